"""From a voice's spectra to the frames of its database: a vocoder that MBROLA completes."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools
from ttsprosody.mbrola.voice.spectra import (
    ENVELOPE,
    N_POINTS,
    NOISE_BANDS_HZ,
    PERIODICITY,
    STEP,
    VOICING,
    VoiceSpectra,
    envelope_bands_hz,
    interpolation,
)
from ttsprosody.mbrola.voice.writer import MOST_FRAMES, Diphone, database_bytes

Array = NDArray[Any]

_PERIOD_RATIO = 1.2
"""A frame that is longer than the speaker's own period keeps the formants narrower."""
_STRETCH = 1.3
"""Diphones are stored slower than they were spoken, because noise buzzes when MBROLA repeats its frames."""
_LEAST_VOICING = 0.4
_STEADY_SHARE = 0.5
_PULSE_LEAD_S, _PULSE_SPREAD_S = 0.0012, 0.0005
"""A pulse starts before the middle of MBROLA's window, which then holds more of its ringing. Its treble comes
a little later than its bass, at 8 kHz by the second figure, which takes the edge off the buzz."""
_NOISE_ONSET_HZ = (500, 2000)
"""Below, what differs between two periods is the movement of the formants, and not noise."""
_NOISE_PULSATION = 0.4
_RUMBLE_HZ = (60, 120)
_SILENT_DB, _N_SILENT_FRAMES = -200, 2
_HIGHEST_SAMPLE = 0.7
"""Overlapping frames then stay below full scale at any pitch."""
_NEPER_PER_DB = np.log(10) / 20
_N_BINS, _N_PHASES = 1024, 256


class _Vocoder:
    """Makes periods and noise from the points of a `VoiceSpectra`."""

    def __init__(self, sample_rate: int, pitch_hz: float) -> None:
        natural = sample_rate / pitch_hz
        self.period = period = min(2 * round(_PERIOD_RATIO * natural / 2), MOST_FRAMES - 1)
        # MBROLA loses power when it plays a frame at another pitch than the stored one.
        self._voiced_gain = np.sqrt(period * max(period / natural, natural / period))
        bands_hz, hz = envelope_bands_hz(sample_rate), np.fft.rfftfreq(period, 1 / sample_rate)
        self._to_level = _NEPER_PER_DB * interpolation(bands_hz, hz)
        # Minimum phase is linear in the log spectrum, by way of the cepstrum.
        cepstra = np.fft.irfft(interpolation(bands_hz, np.fft.rfftfreq(_N_BINS, 1 / sample_rate)))
        lags = np.arange(_N_BINS // 2)
        sines = np.sin(2 * np.pi * np.outer(lags, hz / sample_rate))
        self._to_phase = -2 * _NEPER_PER_DB * cepstra[:, lags] @ sines
        self._phase = 2 * np.pi * hz * (_PULSE_LEAD_S - _PULSE_SPREAD_S * hz / 16000)
        self._to_periodicity = interpolation(NOISE_BANDS_HZ, hz)
        self._noisy, self._audible = np.interp(hz, _NOISE_ONSET_HZ, (0, 1)), np.interp(hz, _RUMBLE_HZ, (0, 1))
        pulsation = 1 + _NOISE_PULSATION * np.cos(2 * np.pi * np.arange(period) / period)
        self._pulsation = pulsation / np.sqrt(np.mean(pulsation**2))
        self._window = np.sqrt(period) * np.sin(np.pi * (np.arange(period) + 0.5) / period)
        self._turns = np.exp(2j * np.pi * np.arange(_N_PHASES) / _N_PHASES)
        self._random = np.random.PCG64(0)

    def _levels(self, points: Array) -> Array:
        levels = np.exp(points[:, ENVELOPE] @ self._to_level)
        levels[:, 0] = 0
        return levels

    def _scattered(self, levels: Array) -> Array:
        """With random phases. Unlike numpy's distributions, its raw numbers are the same in every version."""
        return np.fft.irfft(levels * self._turns[self._random.random_raw(levels.shape) % _N_PHASES])

    def periods(self, points: Array) -> Array:
        """One period for each point: a pulse through the envelope, with as much noise as the speaker has."""
        levels = self._voiced_gain * self._levels(points)
        noise = np.clip(self._noisy * (1 - points[:, PERIODICITY] @ self._to_periodicity), 0, 1)
        turns = np.exp(1j * (points[:, ENVELOPE] @ self._to_phase + self._phase))
        pulses = np.fft.irfft(levels * np.sqrt(1 - noise) * turns)
        return pulses + self._pulsation * self._scattered(levels * np.sqrt(noise))

    def noise(self, points: Array) -> Array:
        """Frames that run on into each other, from points that are half a period apart."""
        grains, half = self._window * self._scattered(self._levels(points) * self._audible), self.period // 2
        return (grains[:-1, half:] + grains[1:, :half]).reshape(-1, self.period)


def _track(spectra: VoiceSpectra, left: int, right: int, period: int) -> tuple[int, Array]:
    """How many frames the left phone has, and a point for every half frame of the diphone."""
    is_pause = np.array([left, right]) == len(spectra.symbols) - 1
    found = np.zeros((2, *spectra.halves.shape[3:]))
    for half, (own, other) in enumerate(((left, right), (right, left))):
        if not is_pause[half]:
            found[half] = spectra.halves[1 - half, own, other]
    # Both halves end at the boundary, where each has measured the same sound.
    found[:, -1, :STEP] = found[:, -1, :STEP].sum(axis=0) / max(2 - is_pause.sum(), 1)
    first, second = found
    steps = np.exp([first[1:, STEP], second[:0:-1, STEP]]) * _STRETCH * spectra.sample_rate / period
    lengths = np.where(is_pause, _N_SILENT_FRAMES, np.clip(np.rint(steps.sum(axis=1)), 2, MOST_FRAMES // 3))
    times = np.append(0, np.cumsum(steps * (lengths / steps.sum(axis=1))[:, None]))
    # MBROLA centres its window on a frame's end, so everything is stored half a frame late.
    wanted = np.arange(2 * lengths.sum() + 3) / 2 - 0.5
    points, at = np.concatenate([first, second[-2::-1]]), np.interp(wanted, times, range(2 * N_POINTS - 1))
    below = np.minimum(at.astype(np.intp), len(points) - 2)
    track = points[below] + (at - below)[:, None] * (points[below + 1] - points[below])
    is_silent = is_pause.all() | is_pause[0] & (wanted < lengths[0]) | is_pause[1] & (wanted > lengths[0])
    track[is_silent, ENVELOPE], track[is_silent, VOICING] = _SILENT_DB, 0
    return int(lengths[0]), track


def _frames(track: Array, vocoder: _Vocoder) -> tuple[Bools, NDArray[np.int16]]:
    """Which frames are voiced, and the samples as a `Diphone` has them."""
    centres = track[2:-1:2]
    votes = (centres[:, VOICING] > _LEAST_VOICING).astype(int)
    # No single frame differs from both its neighbours.
    is_voiced = np.convolve(np.concatenate([votes[:1], votes, votes[-1:]]), (1, 1, 1), "valid") >= 2
    rows = np.zeros((len(centres) + 1, 2, vocoder.period))
    if not is_voiced.all():
        rows[:, 0] = vocoder.noise(track)
    rows[:-1, 1][is_voiced] = vocoder.periods(centres[is_voiced])
    has_noise = np.append(~is_voiced, False) | np.append(False, ~is_voiced)
    samples = rows[np.column_stack([has_noise, np.append(is_voiced, False)])]
    samples /= np.maximum(np.abs(samples).max(axis=1, keepdims=True) / _HIGHEST_SAMPLE, 1)
    return is_voiced, np.rint(samples * 32767).astype(np.int16)


def _diphones(spectra: VoiceSpectra) -> Iterator[Diphone]:
    vocoder = _Vocoder(spectra.sample_rate, spectra.pitch_hz)
    for (left, left_name), (right, right_name) in product(enumerate(spectra.symbols), repeat=2):
        n_left, track = _track(spectra, left, right, vocoder.period)
        is_voiced, samples = _frames(track, vocoder)
        frames, n_right = np.arange(len(is_voiced)), len(is_voiced) - n_left
        is_steady = is_voiced & ((frames < _STEADY_SHARE * n_left) | (frames[::-1] < _STEADY_SHARE * n_right))
        yield Diphone(left_name, right_name, n_left, is_voiced, is_steady, samples)


def make_database(spectra: VoiceSpectra, notes: Iterable[str]) -> bytes:
    """A database with a diphone for every pair of symbols. The same spectra give the same bytes."""
    return database_bytes(list(_diphones(spectra)), spectra.sample_rate, notes)
