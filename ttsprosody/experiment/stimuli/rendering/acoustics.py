"""Finding a boundary between two sounds, and the rhythm of a stream, in the audio itself."""

import numpy as np

from ttsprosody.signal.audio import Audio

_WINDOW_S, _STEP_S = 0.02, 0.001
_BANDS_HZ = (50, 300, 550, 850, 1200, 1600, 2100, 2700, 3500, 4500, 6000, 8000)
_SETTLED_FRAMES = 4
_LEAST_CONTRAST = 0.1
_ENVELOPE_S = 0.01
_NEIGHBOURS = 5


def boundary_ms(audio: Audio, sample_rate: int, near_ms: float, reach_ms: float) -> float:
    """Where the spectrum is halfway between those `reach_ms` before and after; NaN if they are alike."""
    size, n_steps = round(_WINDOW_S * sample_rate), round(reach_ms / 1000 / _STEP_S)
    offsets = np.rint(np.arange(-n_steps, n_steps + 1) * _STEP_S * sample_rate).astype(np.intp)
    index = round(near_ms * sample_rate / 1000) + offsets[:, None] + np.arange(size) - size // 2
    power = np.abs(np.fft.rfft(audio.take(index, mode="clip") * np.hanning(size))) ** 2
    band = np.searchsorted(_BANDS_HZ, np.fft.rfftfreq(size, 1 / sample_rate))
    # The cube root of power is near to loudness.
    spectra = np.cbrt(power @ (band[:, None] == np.arange(1, len(_BANDS_HZ))))
    before, after = spectra[:_SETTLED_FRAMES].mean(axis=0), spectra[-_SETTLED_FRAMES:].mean(axis=0)
    change = after - before
    if change @ change <= _LEAST_CONTRAST**2 * max(before @ before, after @ after):
        return np.nan
    way = ((spectra - before) @ change / (change @ change)).clip(0, 1)
    return float(near_ms + 1000 * _STEP_S * (0.5 - way).sum())


def rhythm_peak_db(audio: Audio, sample_rate: int, n_cycles: int) -> float:
    """How far the envelope's power at `n_cycles` in all stands above that at the ten nearest rates."""
    edges = (
        np.linspace(0, len(audio), round(len(audio) / sample_rate / _ENVELOPE_S) + 1).round().astype(np.intp)
    )
    if not _NEIGHBOURS < n_cycles < len(edges) // 2 - _NEIGHBOURS - 1:
        return np.nan
    envelope = np.sqrt(np.add.reduceat(np.square(audio, dtype=float), edges[:-1]) / np.diff(edges))
    power = np.abs(np.fft.rfft(envelope))[n_cycles - _NEIGHBOURS : n_cycles + _NEIGHBOURS + 1] ** 2 + 1e-30
    return float(10 * np.log10(power[_NEIGHBOURS] / np.delete(power, _NEIGHBOURS).mean()))
