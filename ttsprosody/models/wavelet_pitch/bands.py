"""A measured contour as the sum of three bands of wavelet scales, read at three points of each syllable."""

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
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
