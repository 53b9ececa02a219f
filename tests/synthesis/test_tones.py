from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from ttsprosody import InputError, Synthesizer, TextError, edits, label
from ttsprosody.synthesis.edits.points import heard_at

ACCENTS, BOUNDARIES = ["H*", "L*", "L+H*", "L*+H", "!H*"], ["L-L%", "L-H%", "H-H%", "H-L%"]


@pytest.fixture(scope="module")
def tts():
    return Synthesizer("us1", style="rules")


@pytest.fixture(scope="module")
def planned(tts):
    return tts.plan("Pick it up, Marianna made a pot of marmalade. Is it hot?")


def toned(utt, prosody, *tones):
    for word, tone in tones:
        key = "boundary" if tone.endswith("%") else "accent"
        prosody = edits.tobi(prosody, edits.select(utt, word=word), **{key: tone})
    return prosody


def in_vowel(utt, prosody, word, fraction, syllable="stressed"):
    vowel = edits.select(utt, word=word, syllable=syllable, phone="vowel").stretches[0]
    return float(heard_at(prosody, prosody.time_ms(vowel.start, fraction)))


def fastest(prosody):
    """In semitones a second, from each ms of speech to the next, and across each pause."""
    extents = zip(prosody.start_ms, prosody.end_ms, strict=True)
    time_ms = np.concatenate([np.arange(start, end - 0.01) for start, end in extents])
    return 1000 * np.abs(np.diff(heard_at(prosody, time_ms)) / np.diff(time_ms)).max()


@pytest.mark.parametrize(
    ("accent", "fraction", "syllable", "semitones"),
    [
        ("H*", 0.6, 1, 4.5),
        ("L*", 0.9, 1, -4),
        ("L+H*", 0.9, 1, 6.5),
        ("L*+H", 0.6, 1, -3.5),
        ("L*+H", 0, 2, 5.5),
    ],
)
def test_an_accent_reaches_its_target_in_its_syllable(tts, accent, fraction, syllable, semitones):
    utt, prosody = tts.replace(rate=0.7).plan("A normal man will know.")
    prosody = toned(utt, prosody, ("normal", accent))
    assert in_vowel(utt, prosody, "normal", fraction, syllable) == approx(semitones, abs=0.4)


def test_each_downstep_keeps_a_share_of_the_last_height(tts):
    utt, prosody = tts.plan("Mary will marry a lawyer.")
    prosody = toned(utt, prosody, (5, "!H*"), (1, "H*"), (3, "!H*"))
    assert [in_vowel(utt, prosody, word, 0.6) for word in (1, 3, 5)] == approx([4.5, 1.5, -0.3], abs=0.3)


@pytest.mark.parametrize(
    ("boundary", "tail", "end"), [("L-L%", -4, -5.5), ("L-H%", -4, 2), ("H-H%", 4.5, 9.5), ("H-L%", 4.5, 4)]
)
def test_praat_hears_the_phrase_accent_spread_and_then_the_boundary(tts, measured_pitch, boundary, tail, end):
    speech = tts.speak(
        f'<speak><tobi accent="H*">Mary</tobi> will know a lawyer.<tobi boundary="{boundary}"/></speak>'
    )
    median, know = 12 * np.log2(tts.voice.pitch_hz / 100), speech.words[2]
    assert measured_pitch(speech, know.start + 0.05, know.end) - median == approx(tail, abs=0.5)
    assert np.median(measured_pitch(speech, 0, speech.words[-1].end)[-4:]) - median == approx(end, abs=1)


@settings(max_examples=40)
@given(
    tones=st.lists(
        st.tuples(st.integers(1, 12), st.sampled_from(ACCENTS + BOUNDARIES)), min_size=1, max_size=6
    ),
    factor=st.sampled_from([0.3, 1, 2]),
    level=st.sampled_from([-10, 0, 12]),
)
def test_no_tone_or_join_is_faster_than_a_voice(planned, tones, factor, level):
    utt, prosody = planned
    flat = edits.contour(
        edits.duration(prosody, edits.select(utt), factor=factor), edits.select(utt), semitones=level
    )
    edited = toned(utt, flat, *tones)
    assert 0 < fastest(edited) <= 70.1
    assert (np.diff(edited.f0_time_ms) >= 0).all() and (np.diff(edited.f0_phone_index) >= 0).all()
    assert np.array_equal(edited.duration_ms, flat.duration_ms)


def test_the_melody_beyond_the_neighbouring_accents_stays(planned):
    utt, prosody = planned
    edited = toned(utt, prosody, ("made", "L*"))
    for word in ("Pick", "marmalade", "hot"):
        assert in_vowel(utt, edited, word, 0.5) == approx(in_vowel(utt, prosody, word, 0.5), abs=1e-9)


def test_a_nucleus_without_a_boundary_tone_ends_as_its_sentence_does(planned):
    utt, prosody = planned
    for word, ending in (("marmalade", "L-L%"), ("hot", "H-H%")):
        alone, both = toned(utt, prosody, (word, "L*")), toned(utt, prosody, (word, ending), (word, "L*"))
        time_ms = prosody.time_ms(edits.select(utt, word=word).stretches[0].stop - 2, [0.2, 0.6, 1])
        assert heard_at(alone, time_ms) == approx(heard_at(both, time_ms))


def test_measured_prosody_takes_tones_too(planned):
    utt, prosody = planned
    unknown = replace(
        prosody, f0_semitones=prosody.f0_semitones * np.nan, prominence=prosody.prominence * np.nan
    )
    assert in_vowel(utt, toned(utt, unknown, ("made", "H*")), "made", 0.6) == approx(4.5, abs=0.3)


def test_a_short_word_grows_in_ssml_and_warns_in_an_edit(tts, caplog):
    utt, prosody = tts.plan("Pit.")
    toned(utt, prosody, (1, "L*+H"), (1, "L-H%"))
    assert "'Pit' is too short for L*+H L-H%" in caplog.text
    _, marked = tts.plan('<tobi accent="L*+H" boundary="L-H%">Pit</tobi>.', ssml=True)
    assert marked.duration_ms[1] > 1.5 * prosody.duration_ms[1]


def test_label_shows_accents_and_phrases_as_asked():
    text = 'I <tobi accent="L*">can</tobi> buy bread<tobi boundary="H-H%"/><break strength="none"/> '
    text += 'for you, <tobi accent="H*">John</tobi>.'
    words = label(text, ssml=True, style="rules").words
    assert (words.prominence[[1, 2, 3, 6]] > 0).tolist() == [True, False, False, True]
    assert words.boundary[3] == 2


@pytest.mark.parametrize(
    ("text", "tones"),
    [
        ('<tobi accent="h*" boundary="L–H%">42</tobi> men.', ((1, "H*"), (1, "L-H%"))),
        ('Go.<tobi boundary="H-L%"/> Stop now. <tobi boundary="H-H%"/>', ((0, "H-L%"), (2, "H-H%"))),
        ('Go. <tobi accent="H*">Stop</tobi> <tobi accent="H*">it</tobi>.', ((1, "H*"), (2, "H*"))),
        ('<s>Go</s><s>50%<tobi boundary="L-H%"/></s><s>Stop</s>', ((2, "L-H%"),)),
    ],
)
def test_each_tone_finds_its_word(tts, text, tones):
    assert tts.plan(text, ssml=True)[1].tones == tones


def test_tones_follow_the_pitch_and_range_around_them_at_any_rate(tts):
    text = '<prosody pitch="+2st" rate="200%">A <tobi accent="H*" boundary="H-L%">normal</tobi></prosody>.'
    assert tts.replace(pitch_range=0.5).plan(text, ssml=True)[1].f0_semitones.max() == approx(4.25, abs=0.2)
    fast = '<prosody rate="300%"><tobi accent="L+H*" boundary="L-H%">Emily</tobi></prosody>.'
    assert fastest(tts.plan(fast, ssml=True)[1]) <= 70.1


@pytest.mark.parametrize(("lang", "text"), [("de", "Banane"), ("es", "mañana"), ("fr", "l'ananas")])
def test_other_languages_rise_and_fall_as_asked(lang, text):
    tts = Synthesizer(lang=lang, style="rules")
    for tones, sign in (('accent="L*" boundary="H-H%"', 1), ('accent="H*" boundary="L-L%"', -1)):
        assert sign * tts.plan(f"<tobi {tones}>{text}</tobi>.", ssml=True)[1].f0_semitones[-1] > 3


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('A <tobi accent="H+L*">b</tobi>', r"column 3: Unknown pitch accent 'H\+L\*'. Choose from: H\*, L\*"),
        (
            'A <tobi accent="L-L%">b</tobi>',
            "L-L% is a boundary tone, not a pitch accent. Give it as 'boundary'",
        ),
        ('A<tobi boundary="H%"/>', "Unknown boundary tone 'H%'. Choose from: L-L%"),
        ('A <tobi accent="H*">?</tobi> b', "holds no word"),
        ('<tobi boundary="L-L%"/>A', "No word comes before"),
        ("<tobi>A</tobi>", "has no tone"),
        ('<w>a<tobi accent="H*">b</tobi></w>', "Put it around"),
    ],
)
def test_a_mistake_in_markup_is_named(text, message):
    with pytest.raises(TextError, match=message):
        label(text, ssml=True, style="rules")


def test_a_mistake_in_an_edit_is_named(planned):
    utt, prosody = planned
    with pytest.raises(InputError, match="go on whole words"):
        edits.tobi(prosody, edits.select(utt, word="Marianna", syllable=1), accent="H*")
    with pytest.raises(InputError, match="Give an accent, a boundary or both"):
        edits.tobi(prosody, edits.select(utt))
