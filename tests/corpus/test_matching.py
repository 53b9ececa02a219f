import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.corpus.align.matching import counterparts, match_labels
from ttsprosody.corpus.measure import measure_corpus
from ttsprosody.corpus.read import Corpus, Recording
from ttsprosody.corpus.read.labels import Labels
from ttsprosody.files.textgrid import Interval

NAN = float("nan")


def labels(script, *, with_words=True):
    """From ``word=a.b.c`` and ``_``; each phone and pause takes 100 ms."""
    words, phones, step = [], [], 0
    for item in script.split():
        word, _, symbols = item.partition("=")
        first = step
        for symbol in symbols.split("."):
            phones += [Interval(step / 10, (step + 1) / 10, symbol)] if symbol else []
            step += 1
        words += [Interval(first / 10, step / 10, word)] if symbols and with_words else []
    return Labels(tuple(words), tuple(phones), step / 10)


@pytest.fixture
def measure(english, tmp_path):
    def run(text, script, **options):
        recording = Recording("a", text, alignment=labels(script, **options))
        return measure_corpus(Corpus(tmp_path, (recording,)), english).examples[0]

    return run


def test_an_alignment_without_audio_gives_durations_and_pauses(measure):
    prosody = measure("Sam, fish.", "_ sam=s.ɛ.m _ _ fish=f.i.ʃ _").prosody
    assert prosody.lead_ms == pytest.approx(100)
    assert prosody.duration_ms == pytest.approx([100] * 6)
    assert prosody.pause_ms == pytest.approx([0, 0, 200, 0, 0, 100])
    assert len(prosody.f0_semitones) == 0
    assert np.isnan(prosody.intensity_db).all()


@pytest.mark.parametrize("with_words", [True, False])
def test_a_phone_that_they_lack_is_nan_and_the_pause_stays_between_the_words(measure, with_words):
    prosody = measure("Fix, small.", "fix=f.ɪ.k _ small=s.m.ɔ.l", with_words=with_words).prosody
    assert prosody.pause_ms.nonzero()[0].tolist() == [3]
    assert np.isnan(prosody.duration_ms).sum() == 1
    assert prosody.total_ms == pytest.approx(800)


def test_a_phone_that_we_lack_joins_its_neighbour_in_the_word(measure):
    prosody = measure("Sam eyes.", "sam=s.æ.m eyes=ʔ.a.ɪ.z").prosody
    assert prosody.duration_ms == pytest.approx([100, 100, 100, 300, 100])


def test_an_unknown_word_has_no_durations_but_its_times_and_pauses(measure):
    example = measure("Sam, moves, fish.", "sam=s.æ.m _ moves=spn _ _ fish=f.ɪ.ʃ")
    assert example.prosody.duration_ms == pytest.approx([100] * 3 + [NAN] * 4 + [100] * 3, nan_ok=True)
    assert example.prosody.pause_ms[[2, 6]] == pytest.approx([100, 200])
    assert example.alignment.tiers(example.utt)["words"][1] == (0.4, 0.5, "moves")


def test_a_long_unknown_word_is_no_mismatch(measure):
    example = measure("Sam, internationalisation.", "sam=s.æ.m internationalisation=spn _")
    assert example.alignment.tiers(example.utt)["words"][1][:2] == (0.3, 0.4)


def test_words_that_are_spelled_otherwise_still_match(measure):
    assert np.isfinite(measure("6 fish.", "6=s.ɪ.k.s fish=f.ɪ.ʃ").prosody.duration_ms).all()


def test_the_alignment_of_another_sentence_is_a_mismatch(english):
    utt = english.utterance("Nobody really knew him.")
    assert "does not match" in match_labels(utt, labels("six=s.ɪ.k.s fat=f.æ.t cats=k.æ.t.s")).mismatch(utt)


def test_matching_keeps_its_place_in_a_long_text_that_drifts():
    ours = np.random.default_rng(0).choice(["a", "s", "m", "t", "i"], 4000).tolist()
    theirs = [symbol for phone in ours[:2000] for symbol in ([phone, "ʔ"] if phone == "a" else [phone])]
    found = counterparts(ours, theirs + ours[2000:])
    assert found[2000:].tolist() == list(range(len(theirs), len(theirs) + 2000))


@given(st.lists(st.sampled_from(["_", "a=spn", "sam=s.æ.m", "fish=f", "x=ʔ.i.t"]), max_size=8))
def test_any_labels_give_times_in_order(english, script):
    alignment = match_labels(english.utterance("Sam has a fish."), labels(" ".join([*script, "x=ʃ"])))
    assert (np.diff(np.column_stack([alignment.start_s, alignment.end_s]).ravel()) >= 0).all()
    assert (alignment.end_s > alignment.start_s)[alignment.measured].all()
