from dataclasses import replace

import numpy as np
import pytest

from ttsprosody import Prosody, Style
from ttsprosody.core.languages import load_rules
from ttsprosody.errors import ModelError
from ttsprosody.features import feature_values
from ttsprosody.models.wavelet_pitch import WaveletPitch
from ttsprosody.models.wavelet_pitch.bands import split_bands
from ttsprosody.synthesis.frontend import FrontEnd

UNSEEN = "My brother painted the wooden fence on Sunday."


def timed(text):
    rules = Style("en-US")
    utt = FrontEnd("en-US", prominence=rules.model("prominence")).utterance(text)
    return utt, rules.model("duration").predict(utt, Prosody.blank(utt))


def at_vowels(utt, prosody):
    return prosody.semitones_at(prosody.time_ms(utt.syllable_nucleus, 0.5))


def spoken(text):
    """A simulated speaker who falls through the sentence and rises on each accent."""
    utt, prosody = timed(text)
    semitones = 2 - 5 * feature_values(utt, "sentence_progress") + 2 * (feature_values(utt, "accent") > 0)
    time_ms = np.arange(0, prosody.end_ms[-1], 10.0)
    contour = np.interp(time_ms, prosody.time_ms(utt.syllable_nucleus, 0.5), semitones)
    return utt, prosody.with_contour(time_ms, contour)


@pytest.fixture(scope="module")
def model():
    return WaveletPitch().fit([*map(spoken, load_rules("en-US", "language")["sample_sentences"])] * 2)


@pytest.mark.parametrize(("period_in_words", "band"), [(20, 0), (2, 1), (0.3, 2)])
def test_a_wave_goes_to_the_band_of_its_period(period_in_words, band):
    contour = np.cos(2 * np.pi * np.arange(1200) / (30 * period_in_words))
    bands = split_bands(contour, word_frames=30)
    assert bands[band].std() > 0.7 * contour.std()


def test_it_learns_a_speakers_contour_with_its_spread(model):
    utt, prosody = timed(UNSEEN)
    found, truth = at_vowels(utt, model.predict(utt, prosody)), at_vowels(*spoken(UNSEEN))
    assert np.corrcoef(found, truth)[0, 1] > 0.85
    assert 0.7 < found.std() / truth.std() < 1.3


def test_raising_a_words_prominence_lifts_that_word_alone(model):
    utt, prosody = timed(UNSEEN)
    raised = replace(prosody, prominence=prosody.prominence + (utt.words.text == "wooden"))
    lift = at_vowels(utt, model.predict(utt, raised)) - at_vowels(utt, model.predict(utt, prosody))
    inside = utt.words.text[utt.syllables.word_index] == "wooden"
    assert lift[inside][0] >= 1.99
    assert lift[~inside] == pytest.approx(0)


def test_a_corpus_without_pitch_is_refused():
    with pytest.raises(ModelError, match="no measured pitch"):
        WaveletPitch().fit([timed(UNSEEN)])
