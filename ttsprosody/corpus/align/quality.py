"""Whether a recording's sound is too poor to be measured, whatever it says."""

import numpy as np

from ttsprosody.corpus.align.acoustic import Frames
from ttsprosody.signal.audio import Audio

CLIPPED = "The recording is badly clipped. Record it again at a lower level."
REVERBERANT = (
    "The recording has heavy reverberation, which blurs where sounds end. "
    "Record it closer to the microphone or in a softer room, or give a TextGrid with its phones."
)

_MOST_SAMPLES = 1_000_003
_MOST_CLIPPED = 0.08
"""Of the loud samples. Clean speech has up to 0.02 near its peak."""
_N_BANDS, _BAND_WIDTH = 4, 7
"""In mel bands: up to about 3.5 kHz, which a telephone has too."""
_STEP_FRAMES, _RANGE_DB, _LOUD_DB = 5, 35.0, 20.0
_LEAST_FALL_DB, _LEAST_FALL_PER_RISE = 8.0, 0.7


def is_clipped(audio: Audio) -> bool:
    """Whether samples pile up at the peak. That may lie below full scale, and be blurred by a codec."""
    samples = audio[:: len(audio) // _MOST_SAMPLES + 1]
    sizes = np.abs(samples - np.median(samples))
    peak = np.percentile(sizes, 99.9)
    return bool(np.sum(sizes > 0.9 * peak) > _MOST_CLIPPED * np.sum(sizes > 0.1 * peak))


def is_reverberant(power: Frames) -> bool:
    """Whether sounds start quickly but never end so. Noise slows both alike."""
    if len(power) < 10 * _STEP_FRAMES:
        return False
    bands = power[:, : _N_BANDS * _BAND_WIDTH].reshape(len(power), _N_BANDS, -1).sum(axis=2, dtype=float)
    bands = bands[:-2] + bands[1:-1] + bands[2:]
    level_db = 10 * np.log10(bands / (np.percentile(bands, 95, axis=0) + 1e-14) + 10 ** (-_RANGE_DB / 10))
    earlier, later = level_db[:-_STEP_FRAMES], level_db[_STEP_FRAMES:]
    steps_db = (later - earlier)[np.maximum(earlier, later).max(axis=1) > -_LOUD_DB]
    if not len(steps_db):
        return False
    fall_db, rise_db = np.percentile([-steps_db, steps_db], 97, axis=1).mean(axis=1)
    return bool(fall_db < min(_LEAST_FALL_DB, _LEAST_FALL_PER_RISE * rise_db))
