"""Measuring each phone of a corpus: its spectrum at the same points, however long it is."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.measure import Example
from ttsprosody.mbrola.voice.spectra import N_POINTS, NOISE_BANDS_HZ, envelope_bands_hz
from ttsprosody.signal.audio import Audio
from ttsprosody.signal.envelope import periodicity, spectral_envelope
from ttsprosody.signal.spectrum import FRAME_S

_EVEN = np.linspace(0, 1, 2 * N_POINTS - 1)
_CLOSURE_SHARE = 0.55
_BEFORE_BURST_S, _AFTER_BURST_S = 0.006, 0.003
_SHORTEST_STEP_S = 0.0005


def _rises_db(audio: Audio, rate: int) -> Floats:
    """For each millisecond, how much more treble the next 4 ms have than the last 10."""
    energy = np.append(0, np.cumsum(np.square(np.diff(audio), dtype=float)))
    totals = np.pad(energy[np.arange(0, len(energy) - 1, rate / 1000).astype(np.intp)], (10, 4), mode="edge")
    after, before = (totals[14:] - totals[10:-4]) / 4, (totals[10:-4] - totals[:-14]) / 10
    floor = 1e-4 * after.mean() + 1e-12
    return 10 * np.log10((after + floor) / (before + floor))


def _around_burst(start_s: float, end_s: float, rises_db: Floats) -> Floats:
    """A stop's points. They hang on its burst, which a mean over instances would otherwise smear."""
    first, last = round(1000 * (0.8 * start_s + 0.2 * end_s)), round(1000 * end_s) - 3
    if not len(rises := rises_db[first:last]):
        return start_s + _EVEN * (end_s - start_s)
    burst_s = (first + int(rises.argmax())) / 1000
    closed_s = max(burst_s - _BEFORE_BURST_S, start_s)
    closure = np.linspace(start_s, start_s + _CLOSURE_SHARE * (closed_s - start_s), N_POINTS)
    return np.concatenate([closure, [closed_s], np.linspace(burst_s + _AFTER_BURST_S, end_s, N_POINTS - 2)])


def measure_phones(example: Example, audio: Audio, rate: int) -> NDArray[np.float32]:
    """By phone, point and channel. `audio` is the example's own stretch of its recording."""
    assert example.tracks is not None
    start_s, end_s, utt = example.alignment.start_s, example.alignment.end_s, example.utt
    times_s, rises_db = start_s[:, None] + np.outer(end_s - start_s, _EVEN), _rises_db(audio, rate)
    for index, symbol in enumerate(utt.phones.symbol):
        if utt.inventory[symbol].manner in ("stop", "affricate"):
            times_s[index] = _around_burst(start_s[index], end_s[index], rises_db)
    steps_s = np.maximum(np.diff(times_s, prepend=times_s[:, :1]), _SHORTEST_STEP_S)
    at_s = times_s.ravel()
    f0_hz = example.tracks.f0_hz[np.minimum(at_s / FRAME_S, len(example.tracks.f0_hz) - 1).astype(np.intp)]
    channels = [
        spectral_envelope(audio, rate, at_s, f0_hz, envelope_bands_hz(rate)),
        periodicity(audio, rate, at_s, f0_hz, NOISE_BANDS_HZ),
        np.isfinite(f0_hz),
        np.log(steps_s.ravel()),
    ]
    return np.column_stack(channels).astype(np.float32).reshape(*times_s.shape, -1)
