"""From a voice's spectra to the frames of its database: a vocoder that MBROLA completes."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Ints, counting, starts_of
from ttsprosody.mbrola.voice.spectra import (
    ENVELOPE,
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

PERIOD_RATIO = 1.2
"""A frame that is longer than the speaker's own period keeps the formants narrower."""
_STRETCH = 1.3
"""Diphones are stored slower than they were spoken, because noise buzzes when MBROLA repeats its frames."""
_LEAST_VOICING = 0.4
_STEADY_SHARE = 0.5
PULSE_LEAD_S, _PULSE_SPREAD_S = 0.0012, 0.0005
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
_BATCH, _N_THREADS = 40, 4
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


class _Tracks(NamedTuple):
    """Some diphones, end to end. Each has a point for every half frame, and three more."""

    pairs: Ints
    n_frames: Ints
    """Of each diphone's left and right phone."""
    points: Array
    centres: Ints
    """The point in the middle of each frame."""
    is_voiced: Bools


def _tracks(spectra: VoiceSpectra, pairs: Ints, period: int) -> _Tracks:
    is_pause = pairs == len(spectra.symbols) - 1
    found = spectra.halves[(1, 0), pairs * ~is_pause, pairs[:, ::-1]] * ~is_pause[..., None, None]
    found = found.astype(float, copy=False)
    # Both halves end at the boundary, where each has measured the same sound.
    n_measured = np.maximum(2 - is_pause.sum(axis=1), 1)[:, None]
    found[:, 0, -1, :STEP] = found[:, :, -1, :STEP].sum(axis=1) / n_measured
    steps = np.exp(found[:, :, 1:, STEP]) * _STRETCH * spectra.sample_rate / period
    steps[:, 1] = steps[:, 1, ::-1]
    natural = steps.sum(axis=2)
    n_frames = np.where(is_pause, _N_SILENT_FRAMES, np.clip(np.rint(natural), 2, MOST_FRAMES // 3)).astype(
        int
    )
    times = np.cumsum((steps * (n_frames / natural)[..., None]).reshape(len(pairs), -1), axis=1)
    times, knots = np.pad(times, ((0, 0), (1, 0))), np.hstack([found[:, 0], found[:, 1, -2::-1]])
    owner, place = counting(n_points := 2 * n_frames.sum(axis=1) + 3)
    # MBROLA centres its window on a frame's end, so everything is stored half a frame late.
    wanted = place / 2 - 0.5
    below = (times[owner, 1:-1] <= wanted[:, None]).sum(axis=1)
    way = np.clip((wanted - times[owner, below]) / np.diff(times)[owner, below], 0, 1)
    points = np.diff(knots, axis=1)[owner, below]
    points *= way[:, None]
    points += knots[owner, below]
    after_left, (opens, closes) = wanted - n_frames[owner, 0], is_pause[owner].T
    is_silent = opens & closes | opens & (after_left < 0) | closes & (after_left > 0)
    points[is_silent, ENVELOPE], points[is_silent, VOICING] = _SILENT_DB, 0

    owner, place = counting(totals := n_frames.sum(axis=1))
    centres = starts_of(n_points)[owner] + 2 * place + 2
    # No single frame differs from both its neighbours.
    voters = centres + 2 * np.array([-1 * (place > 0), 0 * place, place < totals[owner] - 1])
    return _Tracks(
        pairs, n_frames, points, centres, (points[voters, VOICING] > _LEAST_VOICING).sum(axis=0) >= 2
    )


def _phases(tracks: _Tracks, n_bins: int, random: np.random.PCG64) -> tuple[Array, Array]:
    """Random ones for the noise at each point, and for that in each voiced frame.

    Unlike numpy's distributions, its raw numbers are the same in every version.
    """
    totals = tracks.n_frames.sum(axis=1)
    n_voiced, n_points = np.add.reduceat(tracks.is_voiced.astype(int), starts_of(totals)), 2 * totals + 3
    counts = np.column_stack([n_points * (n_voiced < totals), n_voiced]).ravel()
    drawn = random.random_raw((counts.sum(), n_bins)).astype(np.uint8)
    of_points = np.zeros((len(tracks.points), n_bins), np.uint8)
    is_of_frame = counting(counts)[0] % 2 == 1
    of_points[np.repeat(n_voiced < totals, n_points)] = drawn[~is_of_frame]
    return of_points, drawn[is_of_frame]


def _diphones(
    tracks: _Tracks, phases: tuple[Array, Array], vocoder: _Vocoder, symbols: tuple[str, ...]
) -> list[Diphone]:
    totals, is_voiced, centres, half = (
        tracks.n_frames.sum(axis=1),
        tracks.is_voiced,
        tracks.centres,
        vocoder.period // 2,
    )
    owner, place = counting(totals)
    left_over = totals[owner] - 1 - place
    # Each frame is stored, and after a run of unvoiced ones, the noise with which they go on.
    ends_run = ~is_voiced & (np.roll(is_voiced, -1) | (left_over == 0))
    frame, is_more = counting(1 + ends_run)
    is_period, samples = is_voiced[frame], np.empty((len(frame), vocoder.period))
    samples[is_period] = vocoder.periods(tracks.points[centres[is_voiced]], phases[1])
    needed, at = np.unique(
        (centres[frame] - 2 + 2 * is_more)[~is_period, None] + np.arange(3), return_inverse=True
    )
    grains, (first, second, third) = (
        vocoder.grains(tracks.points[needed], phases[0][needed]),
        at.reshape(-1, 3).T,
    )
    samples[~is_period] = np.hstack([grains[first, half:], grains[third, :half]]) + grains[second]
    samples /= np.maximum(np.abs(samples).max(axis=1, keepdims=True) / _HIGHEST_SAMPLE, 1)
    samples *= 32767
    stored = np.split(
        np.rint(samples, out=samples).astype(np.int16), np.searchsorted(frame, np.cumsum(totals)[:-1])
    )

    is_outer = np.column_stack([place, left_over]) < _STEADY_SHARE * tracks.n_frames[owner]
    marks = (np.split(one, np.cumsum(totals)[:-1]) for one in (is_voiced, is_voiced & is_outer.any(axis=1)))
    return [
        Diphone(symbols[left], symbols[right], *parts)
        for (left, right), *parts in zip(
            tracks.pairs.tolist(), tracks.n_frames[:, 0].tolist(), *marks, stored, strict=True
        )
    ]


def make_database(spectra: VoiceSpectra, notes: Iterable[str]) -> bytes:
    """A database with a diphone for every pair of symbols. The same spectra give the same bytes."""
    vocoder, random = _Vocoder(spectra.sample_rate, spectra.pitch_hz), np.random.PCG64(0)
    pairs = np.indices(2 * [len(spectra.symbols)]).reshape(2, -1).T
    with ThreadPoolExecutor(_N_THREADS) as pool:
        batches = []
        for first in range(0, len(pairs), _BATCH):
            tracks = _tracks(spectra, pairs[first : first + _BATCH], vocoder.period)
            phases = _phases(tracks, vocoder.period // 2 + 1, random)
            batches.append(pool.submit(_diphones, tracks, phases, vocoder, spectra.symbols))
    return database_bytes([one for batch in batches for one in batch.result()], spectra.sample_rate, notes)
