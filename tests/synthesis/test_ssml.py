import numpy as np
import pytest

from ttsprosody import InputError, Synthesizer

TTS = Synthesizer("us1")


def speak(markup):
    return TTS.speak(markup, ssml=True)


def word(speech, text):
    return next(one for one in speech.words if one.text == text)


def length(speech, first, last):
    return word(speech, last).end - word(speech, first).start


def level_db(speech, text):
    start, end = (round(time * speech.sample_rate) for time in word(speech, text)[2:])
    return 20 * np.log10(speech.audio[start:end].std() + 1e-9)


def test_spans_index_the_raw_markup():
    text = '<?xml version="1.0"?>\r\n<speak>Café &amp; <emphasis>tea</emphasis>\r\n'
    text += 'for <sub alias="two">2</sub></speak>'
    assert [text[slice(*one.span)] for one in TTS.speak(text).words] == ["Café", "&amp;", "tea", "for", "2"]


def test_punctuation_beside_a_tag_does_not_change_what_it_does():
    plain = speak("This part is quick. That one takes its time.")
    for gap in (". </prosody>", "</prosody>. ", ".</prosody> "):
        speech = speak(
            f'<prosody rate="x-fast">This part is quick{gap}'
            '<prosody rate="x-slow">That one takes its time.</prosody>'
        )
        assert length(speech, "This", "quick") < 0.65 * length(plain, "This", "quick")
        assert length(speech, "That", "time") > 1.6 * length(plain, "That", "time")


@pytest.mark.parametrize("rate", ["50%", "100%", "200%"])
@pytest.mark.parametrize("text", ["one {} two", "one. {} Then two", "<s>one</s>{}<s>Then two</s>"])
def test_a_timed_break_lasts_exactly_that_long(rate, text):
    speech = speak(f'<prosody rate="{rate}">' + text.format('<break time="1s"/>') + "</prosody>")
    assert speech.words[1].start - speech.words[0].end == pytest.approx(1, abs=0.001)


def test_breaks_at_the_edges_add_up_and_stand_alone():
    speech = speak('<break time="300ms"/><break time="0.2s"/>Go<break time="2s"/>')
    assert (speech.words[0].start, speech.duration - speech.words[0].end) == pytest.approx(
        (0.5, 2), abs=0.001
    )
    assert speak('<speak><break time="750ms"/></speak>').duration == 0.75


def test_break_strengths_are_ordered_and_none_removes_a_pause():
    strengths = ("none", "medium", "strong", "x-strong")
    speeches = [speak(f'well, <break strength="{strength}"/> yes') for strength in strengths]
    pauses = [speech.words[1].start - speech.words[0].end for speech in speeches]
    assert pauses[0] == 0 and pauses == sorted(set(pauses))


def test_nested_pitch_and_volume_add_up_and_end_with_their_tags(measured_pitch):
    plain = speak("many lovely yellow lemons")
    speech = speak(
        'many <prosody pitch="+2st" volume="-3dB">lovely '
        '<prosody pitch="+3st" volume="-6dB">yellow</prosody></prosody> lemons'
    )
    # Pitch changes MBROLA's level too, so the volume is measured against the same melody.
    unscaled = speak(
        'many <prosody pitch="+2st">lovely <prosody pitch="+3st">yellow</prosody></prosody> lemons'
    )
    for text, semitones, gain_db in (("many", 0, 0), ("lovely", 2, -3), ("yellow", 5, -9), ("lemons", 0, 0)):
        ours, theirs = (np.median(measured_pitch(one, *word(one, text)[2:])) for one in (speech, plain))
        assert ours - theirs == pytest.approx(semitones, abs=0.6)
        assert level_db(speech, text) - level_db(unscaled, text) == pytest.approx(gain_db, abs=0.5)


def test_silent_is_silent_and_loud_never_clips():
    speech = speak('<prosody volume="silent">hush</prosody> <prosody volume="+24dB">now</prosody>')
    assert not speech.audio[: round((speech.words[0].end - 0.01) * speech.sample_rate)].any()
    assert np.abs(speech.audio).max() < 0.99


def test_range_scales_the_melody(measured_pitch):
    spreads = [
        measured_pitch(speak(f'<prosody range="{name}">Mary owned a villa.</prosody>')).std()
        for name in ("x-low", "medium", "x-high")
    ]
    assert spreads[0] * 2 < spreads[1] < spreads[2] / 1.4


def test_duration_spreads_over_sentences_and_spares_timed_breaks():
    speech = speak('So <prosody duration="4s">one <break time="500ms"/> two. Three four</prosody> five')
    assert length(speech, "one", "four") == pytest.approx(4, abs=0.005)
    assert word(speech, "two").start - word(speech, "one").end == pytest.approx(0.5, abs=0.001)


def test_a_contour_is_followed(measured_pitch):
    semitones = measured_pitch(
        speak('<prosody contour="(0%,150Hz) (50%,300Hz) (100%,150Hz)">we were all alone</prosody>')
    )
    hz = 100 * 2 ** (semitones / 12)
    assert (hz[2], hz.max(), hz[-3]) == pytest.approx((150, 300, 150), rel=0.12)


def test_emphasis_lengthens_and_raises_its_word(measured_pitch):
    plain, stressed = (
        speak(f"Anna owned a {one} villa.") for one in ("lovely", "<emphasis>lovely</emphasis>")
    )
    assert length(stressed, "lovely", "lovely") > 1.15 * length(plain, "lovely", "lovely")
    peaks = [measured_pitch(one, *word(one, "lovely")[2:]).max() for one in (plain, stressed)]
    assert (
        peaks[1] > peaks[0] + 2
        and peaks[1] > measured_pitch(stressed, *word(stressed, "villa")[2:]).max() + 5
    )


def test_marks_come_back_with_their_times():
    speech = speak(
        '<mark name="a"/>One. <mark name="b"/>Two<mark name="c"/>'
        '<break time="1s"/><mark name="d"/>three<mark name="e"/>'
    )
    one, two, three = speech.words
    assert [mark.name for mark in speech.marks] == list("abcde")
    assert [mark.time for mark in speech.marks] == pytest.approx(
        [one.start, two.start, two.end, three.start, three.end]
    )


@pytest.mark.parametrize(
    ("markup", "words"),
    [
        ('<say-as interpret-as="characters">cat</say-as>', "c a t"),
        ('<say-as interpret-as="ordinal">21</say-as>', "twenty first"),
        ('<say-as interpret-as="cardinal">1900</say-as>', "one thousand nine hundred"),
        ('<sub alias="World Wide Web">WWW</sub>', "world wide web"),
        ("<audio src='bell.wav'>ding<desc>a bell</desc></audio>", "ding"),
    ],
)
def test_readings(markup, words):
    assert " ".join(one.text.lower() for one in speak(markup).words) == words


@pytest.mark.parametrize("attributes", ['ph="ˈlɛd"', 'alphabet="x-sampa" ph="&quot;lEd"'])
@pytest.mark.parametrize("content", ["lead", "3 big words", ""])
def test_phoneme_overrides_any_text(attributes, content):
    assert [one.phone for one in speak(f"<phoneme {attributes}>{content}</phoneme>").phones[1:-1]] == [
        "l",
        "ɛ",
        "d",
    ]


def test_paragraphs_pause_longer_than_sentences():
    one, two, three = speak("<p><s>One</s><s>Two</s></p><p>Three</p>").words
    assert three.start - two.end > two.start - one.end > 0.3


def test_a_change_of_voice_or_language_gives_parts_at_the_first_rate():
    speech = speak(
        'Hello. <voice name="en1">Hello.</voice> '
        '<lang xml:lang="fr-FR">Il a 2 ans.</lang> <voice gender="male">Bye.</voice>'
    )
    assert [part.voice for part in speech.parts] == ["us1", "en1", "fr4", "us2"]
    assert speech.pho is None and all(part.pho for part in speech.parts)
    assert speech.sample_rate == 16000 and speech.phones[-1].end == speech.duration
    assert "deux" in [one.text for one in speech.words]


def test_an_unsupported_tag_or_voice_warns_and_its_text_is_spoken(caplog):
    speech = speak('<blink>Go</blink> <voice name="/etc/passwd">on</voice>')
    assert [one.text for one in speech.words] == ["Go", "on"]
    assert "<blink> is not supported" in caplog.text and "cannot speak here" in caplog.text


@pytest.mark.parametrize(
    ("markup", "message"),
    [
        ("<speak>\n  Hello <emphasis>there</speak>", r"line 2, column 2\d: broken XML \(mismatched tag"),
        ("Fish & chips", "line 1, column [67]: broken XML"),
        (
            '<!DOCTYPE speak [<!ENTITY a "aaaa">]><speak>&a;</speak>',
            "entities and outside references are refused",
        ),
        (
            '<!DOCTYPE speak SYSTEM "speak.dtd"><speak>&a;</speak>',
            "entities and outside references are refused",
        ),
        ('Go <break time="9999s"/>', 'column 4: time="9999s" is too long'),
        ("<s>" * 300 + "Go" + "</s>" * 300, "nested more than"),
    ],
)
def test_bad_markup_is_named_with_its_place(markup, message):
    with pytest.raises(InputError, match=message):
        speak(markup)


def texts(speech):
    return " ".join(one.text for one in speech.words)


def gap(speech, first, second):
    return word(speech, second).start - word(speech, first).end


@pytest.mark.parametrize(
    "text",
    [
        '<?xml version="1.0"?>\n<!-- a > b -->\n<!DOCTYPE speak>\n<speak>one <break time="1s"/> two</speak>',
        '<!-- first --><!-- second --><speak>one <break time="1s"/> two</speak>',
        '<s:speak xmlns:s="http://www.w3.org/2001/10/synthesis">one <s:break time="1s"/> two</s:speak>',
    ],
)
def test_comments_and_prefixes_do_not_hide_that_a_text_is_ssml(text):
    speech = TTS.speak(text)
    assert texts(speech) == "one two"
    assert gap(speech, "one", "two") == pytest.approx(1, abs=0.002)


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        ('<w>one</w><w>two</w><br/>three<mark name="a"/>four', "one two three four"),
        ('<lang xml:lang="fr">2 <break time="1s"/> 100</lang>', "deux cent"),
        ('2<break time="1s"/>000', "two zero zero zero"),
        ("<emphasis>5</emphasis>th", "fifth"),
        ("\n  $\n  <emphasis>\n    5\n  </emphasis>\n  million", "five million dollars"),
    ],
)
def test_tags_part_words_and_numbers_but_indentation_does_not(markup, expected):
    assert texts(speak(markup)) == expected


def test_markup_inside_metadata_does_nothing():
    speech = speak('one <metadata><break time="3s"/><mark name="x"/><s>no</s></metadata> two')
    assert (texts(speech), len(speech.marks)) == ("one two", 0)
    assert gap(speech, "one", "two") < 0.01


@pytest.mark.parametrize("mark", [",", ".", "?"])
def test_punctuation_after_a_change_of_language_counts_as_it_does_inside(mark):
    inside = speak(f'Say <lang xml:lang="fr">bonjour{mark}</lang> I left.')
    outside = speak(f'Say <lang xml:lang="fr">bonjour</lang>{mark} I left.')
    assert np.array_equal(inside.audio, outside.audio)
    assert gap(outside, "bonjour", "I") > 0.1


def test_an_opening_mark_before_a_change_of_language_counts_as_it_does_inside():
    inside = speak('Ask: <lang xml:lang="es">¿vienes?</lang>')
    assert np.array_equal(inside.audio, speak('Ask: ¿<lang xml:lang="es">vienes</lang>?').audio)


def test_the_first_installed_voice_of_a_list_speaks(caplog):
    assert speak('<voice name="nope us2 en1">Hello.</voice>').voice == "us2"
    assert not caplog.text


def test_a_gender_counts_in_any_case_and_an_unused_attribute_warns(caplog):
    assert speak('<voice gender="Male" age="9">Hello.</voice>').voice == "us2"
    assert "'age'" in caplog.text
