"""From a voice's spectra to the frames of its database: a vocoder that MBROLA completes."""

import os
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Ints, counting, starts_of
from ttsprosody.mbrola.voice.spectra import (
    ENVELOPE,
    NOISE_BANDS_HZ,
    PERIODICITY,
    VOICING,
    VoiceSpectra,
    envelope_bands_hz,
    interpolation,
)
from ttsprosody.mbrola.voice.tracks import FrameTracks, tracks_of
from ttsprosody.mbrola.voice.writer import MOST_FRAMES, Diphone, database_bytes

Array = NDArray[Any]

PERIOD_RATIO = 1.2
"""A frame that is longer than the speaker's own period keeps the formants narrower."""
_STEADY_SHARE = 0.5
PULSE_LEAD_S, _PULSE_SPREAD_S = 0.0012, 0.0005
"""A pulse starts before the middle of MBROLA's window, which then holds more of its ringing. Its treble comes
a little later than its bass, at 8 kHz by the second figure, which takes the edge off the buzz."""
_NOISE_ONSET_HZ = (500, 2000)
"""Below, what differs between two periods is the movement of the formants, and not noise."""
_NOISE_PULSATION = 0.4
_RUMBLE_HZ = (60, 120)
_HIGHEST_SAMPLE = 0.7
"""Overlapping frames then stay below full scale at any pitch."""
_NEPER_PER_DB = np.log(10) / 20
_N_BINS, _N_PHASES = 1024, 256
_BATCH, _MOST_THREADS = 80, 4
"""So many diphones are made at once, as a user waits for them before a bundled voice first speaks."""


def phasors(cycles: Array) -> Array:
    """The points on the unit circle. Wine has no complex exponential."""
    return np.cos(2 * np.pi * cycles) + 1j * np.sin(2 * np.pi * cycles)


class _Vocoder:
    """Makes periods and noise from the points of a `VoiceSpectra`."""

    def __init__(self, sample_rate: int, pitch_hz: float) -> None:
        natural = sample_rate / pitch_hz
        self.period = period = min(2 * round(PERIOD_RATIO * natural / 2), MOST_FRAMES - 1)
        # MBROLA loses power when it plays a frame at another pitch than the stored one.
        self._voiced_gain = np.sqrt(period * max(period / natural, natural / period))
        bands_hz, hz = envelope_bands_hz(sample_rate), np.fft.rfftfreq(period, 1 / sample_rate)
        self._to_level = _NEPER_PER_DB * interpolation(bands_hz, hz)
        # Minimum phase is linear in the log spectrum, by way of the cepstrum.
        cepstra = np.fft.irfft(interpolation(bands_hz, np.fft.rfftfreq(_N_BINS, 1 / sample_rate)))
        lags = np.arange(_N_BINS // 2)
        sines = np.sin(2 * np.pi * np.outer(lags, hz / sample_rate))
        self._to_phase = -2 * _NEPER_PER_DB * cepstra[:, lags] @ sines
        self._phase = 2 * np.pi * hz * (PULSE_LEAD_S - _PULSE_SPREAD_S * hz / 16000)
        self._to_periodicity = interpolation(NOISE_BANDS_HZ, hz)
        self._noisy, self._audible = np.interp(hz, _NOISE_ONSET_HZ, (0, 1)), np.interp(hz, _RUMBLE_HZ, (0, 1))
        pulsation = 1 + _NOISE_PULSATION * np.cos(2 * np.pi * np.arange(period) / period)
        self._pulsation = pulsation / np.sqrt(np.mean(pulsation**2))
        self._window = np.sqrt(period) * np.sin(np.pi * (np.arange(period) + 0.5) / period)
        self._turns = phasors(np.arange(_N_PHASES) / _N_PHASES)

    def _levels(self, points: Array) -> Array:
        levels = np.exp(points[:, ENVELOPE] @ self._to_level)
        levels[:, 0] = 0
        return levels

    def periods(self, points: Array, phases: Array) -> Array:
        """One period for each point: a pulse through the envelope, with as much noise as the speaker has."""
        levels = self._voiced_gain * self._levels(points)
        noise = np.clip(self._noisy * (1 - points[:, PERIODICITY] @ self._to_periodicity), 0, 1)
        # Sine and cosine from the tangent of half the angle, which takes a fraction of their time.
        tangent = np.tan((points[:, ENVELOPE] @ self._to_phase + self._phase) / 2)
        square, pulses = tangent * tangent, np.empty(levels.shape, complex)
        size = levels * np.sqrt(1 - noise) / (1 + square)
        pulses.real, pulses.imag = size * (1 - square), 2 * size * tangent
        scattered = np.fft.irfft(levels * np.sqrt(noise) * self._turns.take(phases))
        return np.fft.irfft(pulses) + self._pulsation * scattered

    def grains(self, points: Array, phases: Array) -> Array:
        """Noise under a window. From points that are half a period apart, they run on into each other."""
        return self._window * np.fft.irfft(self._levels(points) * self._audible * self._turns.take(phases))


def _draws(tracks: FrameTracks) -> Ints:
    """For each diphone, how many rows of random phases its noise takes, and how many its voiced frames."""
    totals = tracks.n_frames.sum(axis=1)
    n_voiced = np.add.reduceat(tracks.is_voiced.astype(int), starts_of(totals))
    return np.column_stack([(2 * totals + 3) * (n_voiced < totals), n_voiced])


def _phases(tracks: FrameTracks, n_bins: int, n_earlier: int) -> tuple[Array, Array]:
    """Those of each point and of each voiced frame, from one sequence, of which `n_earlier` rows are used."""
    # Unlike numpy's distributions, its raw numbers are the same in every version.
    draws, random = _draws(tracks), np.random.PCG64(0).advance(n_earlier * n_bins)
    drawn = random.random_raw((draws.sum(), n_bins)).astype(np.uint8)
    is_of_frame = np.tile([False, True], len(draws)).repeat(draws.ravel())
    of_points = np.zeros((len(tracks.points), n_bins), np.uint8)
    of_points[np.repeat(draws[:, 0] > 0, 2 * tracks.n_frames.sum(axis=1) + 3)] = drawn[~is_of_frame]
    return of_points, drawn[is_of_frame]


def _diphones(spectra: VoiceSpectra, vocoder: _Vocoder, pairs: Ints, n_earlier: int) -> list[Diphone]:
    tracks, half = tracks_of(spectra, pairs, vocoder.period), vocoder.period // 2
    (n_frames, points, centres, is_voiced), phases = tracks, _phases(tracks, half + 1, n_earlier)
    owner, place = counting(totals := n_frames.sum(axis=1))
    n_later, ends = totals[owner] - 1 - place, np.cumsum(totals)[:-1]
    # Each frame is stored, and after a run of unvoiced ones, the noise with which they go on.
    frame, is_more = counting(1 + (~is_voiced & (np.roll(is_voiced, -1) | (n_later == 0))))
    is_period, samples = is_voiced[frame], np.empty((len(frame), vocoder.period))
    samples[is_period] = vocoder.periods(points[centres[is_voiced]], phases[1])
    overlapping = (centres[frame] - 2 + 2 * is_more)[~is_period, None] + np.arange(3)
    needed, at = np.unique(overlapping, return_inverse=True)
    grains, (first, second, third) = vocoder.grains(points[needed], phases[0][needed]), at.reshape(-1, 3).T
    samples[~is_period] = np.hstack([grains[first, half:], grains[third, :half]]) + grains[second]
    samples /= np.maximum(np.abs(samples).max(axis=1, keepdims=True) / _HIGHEST_SAMPLE, 1)
    samples *= 32767
    stored = np.split(np.rint(samples, out=samples).astype(np.int16), frame.searchsorted(ends))

    is_outer = (np.column_stack([place, n_later]) < _STEADY_SHARE * n_frames[owner]).any(axis=1)
    names = np.array(spectra.symbols)[pairs].T.tolist()
    marks = np.split(is_voiced, ends), np.split(is_voiced & is_outer, ends)
    return list(map(Diphone, *names, n_frames[:, 0].tolist(), *marks, stored))


def make_database(spectra: VoiceSpectra, notes: Iterable[str]) -> bytes:
    """A database with a diphone for every pair of symbols. The same spectra give the same bytes."""
    from concurrent.futures import ThreadPoolExecutor

    vocoder = _Vocoder(spectra.sample_rate, spectra.pitch_hz)
    pairs = np.indices(2 * [len(spectra.symbols)]).reshape(2, -1).T
    # Timing and voicing alone tell where in the random sequence the next batch starts.
    outline, n_earlier, batches = replace(spectra, halves=spectra.halves[..., VOICING:]), 0, []
    with ThreadPoolExecutor(min(os.cpu_count() or 1, _MOST_THREADS)) as pool:
        for some in np.split(pairs, range(_BATCH, len(pairs), _BATCH)):
            batches.append(pool.submit(_diphones, spectra, vocoder, some, n_earlier))
            n_earlier += int(_draws(tracks_of(outline, some, vocoder.period)).sum())
    return database_bytes([one for batch in batches for one in batch.result()], spectra.sample_rate, notes)
