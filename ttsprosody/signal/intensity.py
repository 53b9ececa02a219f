"""The level of a signal over time."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ttsprosody.core.columns import Floats
from ttsprosody.signal.audio import Audio
from ttsprosody.signal.spectrum import FRAME_S, count_frames

FLOOR_DB = -100.0

_WINDOW_S = 0.032
"""Two periods of a deep voice, so that single pulses do not show."""
_BLOCK_FRAMES = 1024


def track_intensity(audio: Audio, sample_rate: int) -> Floats:
    """Per frame of `FRAME_S`, the power under a Hann window in dB, where a full-scale sine is -3."""
    window = np.hanning(max(round(_WINDOW_S * sample_rate), 3))
    window /= window.sum()
    frames = sliding_window_view(np.pad(audio, (len(window) // 2, len(window))), len(window))
    centres = ((np.arange(count_frames(len(audio), sample_rate)) + 0.5) * FRAME_S * sample_rate).astype(int)
    power = np.empty(len(centres))
    for first in range(0, len(centres), _BLOCK_FRAMES):
        block = frames[centres[first : first + _BLOCK_FRAMES]].astype(float)
        # A recorder's constant offset is not sound.
        power[first : first + _BLOCK_FRAMES] = block**2 @ window - (block @ window) ** 2
    return 10 * np.log10(np.maximum(power, 10 ** (FLOOR_DB / 10)))
