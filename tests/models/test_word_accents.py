import subprocess
import sys

import numpy as np
import pytest

from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.errors import InputError
from ttsprosody.files.schema import check
from ttsprosody.models.klatt import KlattDuration
from ttsprosody.models.rules.landmarks import syllable_times
from ttsprosody.models.rules.tunes import apply_tunes
from ttsprosody.models.rules.word_accents import choose_accents
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.text.checking.prosody import TUNES

RULES = load_rules("sv", "tunes")


def melody(text, level=0.0):
    """The pitch by syllable and share of its vowel, over a model that only speaks on one note."""
    utt = rule_front_end("sv").utterance(text)
    prosody = KlattDuration().predict(utt, Prosody.blank(utt))
    prosody = apply_tunes(utt, prosody.with_contour(prosody.start_ms, np.full(len(utt.phones), level)))
    times = syllable_times(utt, prosody)
    return lambda syllable, share: float(prosody.semitones_at(times.in_vowel(syllable, share))), prosody


@pytest.mark.parametrize(
    ("accent", "words"),
    [
        ("one", "bil bilen huset kommer betala studera större typisk måndag"),
        ("two", "bilar flicka komma talade pojken vanlig lärare"),
        ("compound", "sommarlandet fotboll utbildning"),
    ],
)
def test_a_word_has_the_accent_that_its_form_shows(accent, words):
    for word in words.split():
        chosen = choose_accents(rule_front_end("sv").utterance(word), RULES["word_accents"]["rules"])
        assert list(chosen.values()) == [accent], word


def test_accent_1_rises_in_the_stressed_vowel_and_accent_2_falls_and_peaks_again():
    (one, _), (two, _) = melody("Det är bilen."), melody("Det är bilarna.")
    assert one(2, 0.8) > one(2, 0) + 4 and one(3, 0.5) < one(2, 0.8) - 3
    assert two(2, 0.9) < two(2, 0.1) - 4 and two(3, 0.3) > two(2, 0.9) + 4


def test_the_second_peak_of_a_compound_waits_for_its_last_part():
    pitch, _ = melody("Det är sommarlandet.")
    assert pitch(3, 0.5) < min(pitch(2, 0.1), pitch(4, 1)) - 3


def test_accents_follow_the_level_of_the_model():
    (low, _), (high, _) = melody("Mamma lagar maten.", -1), melody("Mamma lagar maten.", 2)
    assert high(2, 0.5) == pytest.approx(low(2, 0.5) + 3)


@pytest.mark.parametrize("text", ["Ja", "Hon såg en katt", "Hon såg flickan", "Hon spelar fotboll", "Å"])
def test_a_phrase_still_ends_as_its_tune_does(text):
    (_, statement), (_, question) = melody(f"{text}."), melody(f"{text}?")
    assert statement.f0_semitones[-1] < -1.4 and question.f0_semitones[-1] > 4


def test_a_rule_must_name_an_accent_that_has_targets():
    section = RULES["word_accents"] | {"rules": [{"accent": "three"}]}
    with pytest.raises(InputError, match="three"):
        check(RULES | {"word_accents": section}, TUNES)


def test_other_languages_do_not_load_the_module():
    code = "import sys, ttsprosody.models.rules.tunes; print('word_accents' in str(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
