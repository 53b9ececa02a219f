"""The spectrum of speech without its pitch, and how much of it is noise."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats
from ttsprosody.mbrola.voice.spectra import interpolation
from ttsprosody.signal.audio import Audio

Spectra = NDArray[np.float32]

_LONGEST_WINDOW_S = 0.042
_UNVOICED_HZ = 330.0
"""Where there is no pitch this stands in, for a window of 9 ms: short enough to show a burst."""
_FINE_HZ = 120.0
"""The transform is as long as three periods of this, or of any lower pitch."""
_FLOOR = 1e-11
_RECOVERY = 0.3


def _spectra(audio: Audio, rate: int, times_s: Floats, f0_hz: Floats) -> NDArray[np.complex64]:
    """Through a Hann window of three periods, whose power hardly depends on where in a period it lies."""
    from scipy.fft import next_fast_len, rfft

    size = 2 * next_fast_len(
        int(1.5 * rate / np.clip(f0_hz.min(), 3 / _LONGEST_WINDOW_S, _FINE_HZ)) + 1, True
    )
    centres = np.clip(np.rint(times_s * rate).astype(np.intp), 0, len(audio))
    frames = sliding_window_view(np.pad(audio, size // 2), size)[centres]
    periods = np.outer(f0_hz / rate, np.arange(size) - size // 2).astype(np.float32)
    windows = 1 + np.cos(np.clip(periods / 1.5, -1, 1) * np.float32(np.pi))
    windows /= np.sqrt(np.square(windows).sum(axis=1, keepdims=True))
    offsets = (frames * windows).sum(axis=1, keepdims=True) / windows.sum(axis=1, keepdims=True)
    return rfft((frames - offsets) * windows)


def _at(values: Floats, positions: Floats) -> Floats:
    """Each row at its own fractional positions."""
    below = np.clip(positions.astype(np.intp), 0, values.shape[1] - 2)
    first, second = (np.take_along_axis(values, below + step, axis=1) for step in (0, 1))
    return first + (positions - below) * (second - first)


def spectral_envelope(audio: Audio, rate: int, times_s: Floats, f0_hz: Floats, bands_hz: Floats) -> Spectra:
    """The power density in dB at each time and band; `f0_hz` is NaN where there is no voice.

    The steps are those of Morise's CheapTrick (2015): a window that follows the pitch, a mean over two thirds
    of the harmonic spacing, and a lifter that removes the harmonics and restores the level at each.
    """
    from scipy.fft import irfft, rfft

    f0_hz = np.maximum(np.nan_to_num(f0_hz, nan=_UNVOICED_HZ), 3 / _LONGEST_WINDOW_S)
    power = np.square(np.abs(_spectra(audio, rate, times_s, f0_hz)), dtype=float)
    bins = np.arange(power.shape[1])
    size = 2 * bins[-1]
    spacing = (f0_hz * size / rate)[:, None]
    # Below the first harmonic there is nothing to measure, so the spectrum is mirrored into the gap.
    low = bins[: int(spacing.max()) + 1]
    power[:, low] += _at(power, np.maximum(spacing - low, 0)) * (low < spacing)
    margin = len(low)
    totals = np.cumsum(np.pad(power, ((0, 0), (margin, margin)), mode="reflect"), axis=1)
    upper, lower = (_at(totals, bins + margin - 0.5 + side * spacing / 3) for side in (1, -1))
    smooth_db = 10 * np.log10(np.maximum(upper - lower, 0) * 1.5 / spacing + _FLOOR).astype(np.float32)
    lags = (np.minimum(np.arange(size), size - np.arange(size)) * spacing / size).astype(np.float32)
    lifter = np.sinc(lags) * (1 + _RECOVERY - _RECOVERY * np.cos(np.float32(2 * np.pi) * lags))
    envelope_db = rfft(irfft(smooth_db) * lifter).real
    return _at(envelope_db, np.tile(bands_hz * size / rate, (len(f0_hz), 1))).astype(np.float32)


def periodicity(audio: Audio, rate: int, times_s: Floats, f0_hz: Floats, bands_hz: Floats) -> Spectra:
    """From 0 to 1 at each time and band: how like the next period a period is. It is 0 without a voice."""
    found, voiced = np.zeros((len(times_s), len(bands_hz)), np.float32), np.isfinite(f0_hz)
    if voiced.any():
        times_s, f0_hz = times_s[voiced], f0_hz[voiced]
        first, second = (_spectra(audio, rate, times_s + side / f0_hz, f0_hz) for side in (-0.5, 0.5))
        bins_hz = np.linspace(0, rate / 2, first.shape[1])
        bands = interpolation(bands_hz, bins_hz).astype(np.float32).T
        # The size of the sum does not mind the small error in the period, which turns a whole band alike.
        shared = np.abs((first * second.conj()) @ bands)
        powers = [np.square(np.abs(spectra)) @ bands for spectra in (first, second)]
        found[voiced] = shared / (np.sqrt(powers[0]) * np.sqrt(powers[1]) + _FLOOR)
    return found
