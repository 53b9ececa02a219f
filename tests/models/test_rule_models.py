import numpy as np
import pytest

from ttsprosody import Synthesizer, feature_values
from ttsprosody.core.languages import load_rules

TTS = Synthesizer("us1", style="rules")


def accented(text):
    utt, _ = TTS.plan(text)
    return [word.text for word in utt.words if word.prominence]


def vowel_ms(text, symbol):
    utt, prosody = TTS.plan(text)
    return prosody.duration_ms[list(utt.phones.symbol).index(symbol)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The dog ran to the park.", "dog ran park"),
        ("We met at the bus stop.", "met bus"),
        ("I bought a red car and a blue car.", "bought red car blue"),
        ("Pick it up.", "Pick up"),
        ("Yes, it is.", "Yes is"),
        ("Who is it?", "Who is"),
        ("I saw something yesterday.", "saw"),
        ("It was yesterday.", "yesterday"),
        ("He left when it rained.", "left rained"),
        ("When did he leave?", "When leave"),
    ],
)
def test_accents_fall_on_new_content_words(text, expected):
    assert " ".join(accented(text)) == expected


def test_a_long_clause_is_split_at_its_best_break():
    utt, _ = TTS.plan("The committee rejected the proposal because nobody had considered the consequences.")
    assert [word.text for word in utt.words if word.boundary == 2] == ["proposal", "consequences"]


def test_klatt_rules_multiply_and_spare_the_minimum():
    rules = load_rules("en-US", "klatt")
    (inherent, minimum), factors = (
        rules["phones_ms"]["æ"],
        {rule["name"]: rule["factor"] for rule in rules["rules"]},
    )
    factor = (
        factors["phrase_final_lengthening"] * factors["nuclear_lengthening"] * factors["pre_fortis_clipping"]
    )
    assert vowel_ms("Bat.", "æ") == pytest.approx(minimum + (inherent - minimum) * factor)


def test_vowels_are_longer_before_voiced_codas_and_phrase_ends():
    assert vowel_ms("Bad.", "æ") > vowel_ms("Bat.", "æ") > vowel_ms("Bat wings.", "æ")


def test_pauses_grow_with_the_boundary():
    utt, prosody = TTS.plan("One fine day, she left; he stayed. Time passed.\n\nThe end.")
    after = dict(zip(utt.words.text, prosody.pause_ms[utt.word_last_phone], strict=True))
    assert 0 == after["fine"] < after["day"] < after["left"] < after["stayed"] < after["passed"]


def test_a_longer_sentence_earns_a_longer_pause_and_a_vocative_hardly_any():
    utt, prosody = TTS.plan(
        f"Thank you, John. We all sat down there. {'It rained and ' * 7}it stopped. Good."
    )
    after = dict(zip(utt.words.text, prosody.pause_ms[utt.word_last_phone], strict=True))
    assert after["you"] < 100 < after["John"] < after["there"] < after["stopped"]


def test_accents_step_down_and_the_statement_ends_lowest():
    utt, prosody = TTS.plan("Mary owned a lovely villa.")
    peaks = prosody.semitones_at(
        prosody.time_ms(utt.syllable_nucleus[feature_values(utt, "accent") > 0], 0.6)
    )
    assert (np.diff(peaks[[0, 2, 3]]) < 0).all() and peaks[0] > peaks[1]
    assert prosody.f0_semitones[-1] == prosody.f0_semitones.min() < -3
