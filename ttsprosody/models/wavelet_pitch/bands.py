"""A contour as the sum of three bands of wavelet scales, read at three points of each syllable.

Each band is predicted from terms. A term picks one of its weights for each syllable, and scales it.
"""

from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.landmarks import syllable_times
from ttsprosody.signal.wavelet import SCALE_STEP, WAVELENGTH, scales_from, transform

BANDS = ("phrase", "word", "syllable")
N_POINTS, CENTRE = 3, 1

_FRAME_MS = 10.0
_VOICED_WITHIN_MS = 20.0
_SYLLABLE_OCTAVES, _WORD_OCTAVES = 4, 2


def point_times_ms(utt: Utterance, prosody: Prosody) -> Floats:
    """Early in each vowel, at its centre, and near the end of what can carry a tone: (syllables, 3)."""
    times = syllable_times(utt, prosody)
    vowel_ms = times.vowel_end - times.vowel_start
    early, centre = times.vowel_start + 0.1 * vowel_ms, times.vowel_start + 0.5 * vowel_ms
    return np.stack([early, centre, centre + 0.85 * (times.sonorant_end - centre)], axis=1)


def split_bands(contour: Floats, word_frames: float) -> Floats:
    """A row per band. The word band has periods of one to four words, and the rows add up to the contour."""
    finest = word_frames / WAVELENGTH / 2**_SYLLABLE_OCTAVES
    scales = scales_from(finest, _SYLLABLE_OCTAVES + _WORD_OCTAVES)
    # Mirrored, as the transform would otherwise join the low end of a sentence to its high start.
    rows = np.log(SCALE_STEP) * transform(np.append(contour, contour[::-1]), scales)[:, : len(contour)]
    syllable, word = (part.sum(axis=0) for part in np.split(rows, [2 * _SYLLABLE_OCTAVES]))
    return np.stack([contour - word - syllable, word, syllable])


def measured_bands(utt: Utterance, prosody: Prosody) -> Floats:
    """In semitones, with shape (bands, syllables, points); NaN where the speech is not voiced."""
    time_ms, voiced_ms = point_times_ms(utt, prosody), prosody.f0_time_ms[np.isfinite(prosody.f0_semitones)]
    if not len(voiced_ms):
        return np.full((len(BANDS), *time_ms.shape), np.nan)
    frames_ms = np.arange(voiced_ms[0], voiced_ms[-1] + _FRAME_MS, _FRAME_MS)
    word_frames = max(np.nansum(prosody.duration_ms) / len(utt.words) / _FRAME_MS, 1)
    bands = split_bands(prosody.semitones_at(frames_ms), word_frames)
    first, end = (voiced_ms.searchsorted(time_ms + side * _VOICED_WITHIN_MS) for side in (-1, 1))
    is_known = (end > first) & (prosody.duration_ms[utt.syllable_nucleus] > 0)[:, None]
    return np.where(is_known, [np.interp(time_ms, frames_ms, band) for band in bands], np.nan)


N_WEIGHTS = 153
"""The sizes of all the terms together."""

_STEPS = np.array([0, 1, 2, 3, 4, 4, 5, 5, 6, 6, 6, 7, 7, 7, 7, 8])
"""Counts of syllables in ever wider steps."""
_N_STEPS = 9


class BandTerm(NamedTuple):
    band: str
    name: str
    size: int
    code: Ints
    value: Any = 1.0


def _step(count: Ints) -> Ints:
    return _STEPS[np.minimum(count, len(_STEPS) - 1)]


def _around(values: Floats) -> tuple[Floats, Floats]:
    """The values of the previous and of the next row, with 0 beyond the ends."""
    padded = np.concatenate([[0], values, [0]])
    return padded[:-2], padded[2:]


def word_place(utt: Utterance) -> Ints:
    """Per syllable: 0 before its word's head, 1 on it, 2 just after it, 3 later."""
    return np.minimum(np.maximum(feature_values(utt, "syllables_after_word_head"), -1), 2) + 1


def terms(utt: Utterance, boundary: Floats) -> list[BandTerm]:
    """The same terms for every utterance, from the coarsest band to the finest.

    Stored weights are in this order, so a change here needs a new format version.
    """

    def of(name: str) -> Any:
        return feature_values(utt, name, "syllable")

    word, place, prominence = utt.syllables.word_index, word_place(utt), utt.words.prominence_score
    in_phrase, to_end = of("syllable_in_phrase"), of("syllables_to_phrase_end")
    in_sentence, to_sentence_end = of("syllable_in_sentence"), of("syllables_to_sentence_end")
    is_first, is_last = in_phrase == in_sentence, to_end == to_sentence_end
    has_previous, has_next = of("word_in_sentence") > 0, of("words_to_sentence_end") > 0
    own, (previous, following) = prominence[word], (values[word] for values in _around(prominence))
    before, after = _around(boundary)[0][word] * has_previous, boundary[word] * has_next
    accent = own * (place == 1)
    previous_accent, next_accent = _around(accent)
    edge = np.minimum(of("syllables_to_word_end"), 2)
    opening = np.minimum(of("syllable_in_word"), 2)
    stress = of("stress_level")
    nuclear = np.minimum(np.maximum(of("syllables_after_nucleus"), -3), 3) + 3
    rank = np.minimum(of("accents_before") - (place > 1) * (own >= 0.5), 2).clip(0)
    vowel = utt.syllable_nucleus
    onset = np.where(of("onset_size") > 0, 1 + feature_values(utt, "voiced")[vowel - 1], 0)
    return [
        BandTerm("phrase", "place in the sentence", _N_STEPS, _step(in_sentence)),
        BandTerm("phrase", "distance from the sentence's end", _N_STEPS, _step(to_sentence_end)),
        BandTerm("phrase", "place in a later phrase", _N_STEPS, _step(in_phrase), ~is_first),
        BandTerm("phrase", "distance from a phrase's end", _N_STEPS, _step(to_end), ~is_last),
        BandTerm("phrase", "declination", 4, 2 * is_first + is_last, of("phrase_progress") - 0.5),
        BandTerm("phrase", "declination of the sentence", 1, 0 * word, of("sentence_progress") - 0.5),
        BandTerm("word", "prominence", 12, 3 * place + rank, own),
        BandTerm("word", "place in the word", 8, 2 * place + of("is_function")),
        BandTerm("word", "prominence of the previous word", 3, opening, previous * has_previous),
        BandTerm("word", "prominence of the next word", 3, edge, following * has_next),
        BandTerm("word", "boundary before", 3, opening, before),
        BandTerm("word", "boundary after", 6, 2 * edge + (place == 1), after),
        BandTerm("word", "distance from the nuclear accent", 14, 2 * nuclear + is_last),
        BandTerm("word", "prominence at the start", 4, np.minimum(in_sentence, 3), own),
        BandTerm("word", "start of a phrase", 8, 2 * np.minimum(in_phrase, 3) + is_first),
        BandTerm("word", "end of a phrase", 8, 2 * np.minimum(to_end, 3) + is_last),
        BandTerm("syllable", "accent", 6, 2 * np.minimum(to_end, 2) + is_last, accent),
        BandTerm(
            "syllable", "accent before", 6, 2 * stress + (opening > 0), previous_accent * (in_phrase > 0)
        ),
        BandTerm("syllable", "accent after", 3, stress, next_accent * (to_end > 0)),
        BandTerm("syllable", "stress and onset", 9, 3 * stress + onset),
        BandTerm("syllable", "voiceless coda", 3, stress, of("coda_is_voiceless")),
        BandTerm(
            "syllable",
            "stress of the neighbours",
            16,
            4 * of("previous_stress_level") + of("next_stress_level") + 5,
        ),
    ]
