"""Short-time spectra on the mel scale."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ttsprosody.signal.audio import Audio, resample

FRAME_S = 0.01
"""In every frame track, frame k covers the time from k to k + 1 of these."""
N_BANDS = 40

_RATE, _HOP, _WINDOW, _FFT = 16000, 160, 320, 512
_LOWEST_HZ, _HIGHEST_HZ = 60, 7600
_BLOCK_FRAMES = 4096


def count_frames(n_samples: int, sample_rate: int) -> int:
    """How many whole frames a signal holds."""
    return n_samples * round(1 / FRAME_S) // sample_rate


@cache
def _filters() -> NDArray[np.float32]:
    lowest, highest = np.log1p(np.array([_LOWEST_HZ, _HIGHEST_HZ]) / 700)
    edges_hz = 700 * np.expm1(np.linspace(lowest, highest, N_BANDS + 2))
    bins_hz = np.fft.rfftfreq(_FFT, 1 / _RATE)
    triangles = [np.interp(bins_hz, edges_hz[band : band + 3], [0, 1, 0]) for band in range(N_BANDS)]
    return np.array(triangles, dtype=np.float32).T


def mel_power(audio: Audio, sample_rate: int) -> NDArray[np.float32]:
    """Power per frame and mel band, through a 20 ms window: short, to keep the edges of phones sharp."""
    power = np.empty((count_frames(len(audio), sample_rate), N_BANDS), dtype=np.float32)
    padded = np.pad(resample(audio, sample_rate, _RATE), ((_WINDOW - _HOP) // 2 + 1, _WINDOW))
    frames = sliding_window_view(padded, _WINDOW + 1)[::_HOP][: len(power)]
    window = np.hanning(_WINDOW).astype(np.float32)
    for first in range(0, len(power), _BLOCK_FRAMES):
        block = frames[first : first + _BLOCK_FRAMES]
        spectra = np.fft.rfft((block[:, 1:] - 0.97 * block[:, :-1]) * window, _FFT)
        power[first : first + _BLOCK_FRAMES] = (spectra.real**2 + spectra.imag**2) @ _filters()
    return power
