"""From a voice's spectra to the frames of its database."""

from collections.abc import Iterator

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.mbrola.voice.spectra import (
    ENVELOPE,
    N_POINTS,
    NOISE_BANDS_HZ,
    PERIODICITY,
    STEP,
    VOICING,
    VoiceSpectra,
    envelope_bands_hz,
)
from ttsprosody.mbrola.voice.writer import MOST_FRAMES, Diphone

T = dict(ratio=1.0, stretch=1.3, noise=1.0, lo=1000, hi=2500, voiced=0.5, steady=0.0, shift=0.0, anti=0.0, antiq=1.0, ugain=0.0, disp=0.0, nfloor=0.0, pmax=1.0, nmod=0.0, fade=25, hp=60)
_NEPER_PER_DB = np.log(10) / 20
_FINE = 1024
_N_PHASES = 256


def _weights(wanted_hz: Floats, known_hz: Floats) -> Floats:
    """The matrix that interpolates from one set of frequencies to another."""
    return np.array([np.interp(wanted_hz, known_hz, row) for row in np.eye(len(known_hz))])


class _Vocoder:
    """Makes periods and noise from spectra."""

    def __init__(self, sample_rate: int, pitch_hz: float) -> None:
        natural = sample_rate / pitch_hz
        self.period = period = min(2 * round(T["ratio"] * natural / 2), MOST_FRAMES - 1)
        # MBROLA loses so much power when it plays a frame at the speaker's pitch.
        self._voiced_gain = np.sqrt(period * max(period / natural, natural / period))
        bands_hz, harmonics_hz = envelope_bands_hz(sample_rate), np.fft.rfftfreq(period, 1 / sample_rate)
        self._to_level = _NEPER_PER_DB * _weights(harmonics_hz, bands_hz)
        cepstra = np.fft.irfft(_NEPER_PER_DB * _weights(np.fft.rfftfreq(_FINE, 1 / sample_rate), bands_hz))
        lags = np.arange(_FINE // 2)
        causal = 1 - T["anti"] * np.exp(-np.square(lags / sample_rate * 1000 / T["antiq"]))
        self._to_phase = -2 * (cepstra[:, lags] * causal) @ np.sin(2 * np.pi * np.outer(lags, harmonics_hz / sample_rate))
        self._phase = 2 * np.pi * harmonics_hz * T["shift"] / 1000 - 2 * np.pi * T["disp"] / 1000 * harmonics_hz**2 / 16000
        self._to_periodicity = _weights(harmonics_hz, NOISE_BANDS_HZ)
        self._noisy = T["noise"] * np.interp(harmonics_hz, [T["lo"], T["hi"]], [0, 1])
        self._passed = harmonics_hz > 0
        self._noise_passed = np.interp(harmonics_hz, [0, T["hp"], 2 * T["hp"]], [0, 0, 1])
        self._turns = np.exp(2j * np.pi * np.arange(_N_PHASES) / _N_PHASES)
        self._random = np.random.PCG64(0)

    def _scattered(self, shape: tuple[int, ...]) -> Floats:
        """Random phases. Unlike numpy's distributions, its raw numbers are the same in every version."""
        return self._turns[self._random.random_raw(shape) % _N_PHASES]

    def periods(self, points: Floats) -> Floats:
        """One period for each point: a pulse through the envelope, with as much noise as the speaker has."""
        level = np.exp(points[:, ENVELOPE] @ self._to_level) * self._passed
        noise = np.clip(self._noisy * (T["nfloor"] + 1 - points[:, PERIODICITY] @ self._to_periodicity / T["pmax"]), 0, 1)
        pulse = np.exp(1j * (points[:, ENVELOPE] @ self._to_phase + self._phase))
        mod = 1 + T["nmod"] * np.cos(2 * np.pi * np.arange(self.period) / self.period)
        return self._voiced_gain * (np.fft.irfft(level * np.sqrt(1 - noise) * pulse) + mod / np.sqrt(np.mean(mod**2)) * np.fft.irfft(level * np.sqrt(noise) * self._scattered(level.shape)))

    def noise(self, points: Floats) -> Floats:
        """Rows of noise that run on into each other, from points that are half a period apart."""
        level = np.exp(points[:, ENVELOPE] @ self._to_level) * self._noise_passed
        window = np.sqrt(self.period) * np.sin(np.pi * (np.arange(self.period) + 0.5) / self.period)
        grains = 10 ** (T["ugain"] / 20) * window * np.fft.irfft(level * self._scattered(level.shape))
        half = self.period // 2
        return (grains[:-1, half:] + grains[1:, :half]).reshape(-1, self.period)


def _between(points: Floats, positions: Floats) -> Floats:
    below = np.minimum(positions.astype(np.intp), len(points) - 2)
    return points[below] + (positions - below)[:, None] * (points[below + 1] - points[below])


def _voicing(shares: Floats) -> Bools:
    """No single frame differs from both its neighbours."""
    return np.convolve(np.pad(shares > T["voiced"], 1, mode="edge"), [1, 1, 1], "valid") >= 2


def _diphone(spectra: VoiceSpectra, left: int, right: int, vocoder: _Vocoder) -> tuple[int, Bools, Bools, Floats]:
    silence = len(spectra.symbols) - 1
    first, second = spectra.halves[1, left, right], spectra.halves[0, right, left]
    steps = np.exp([first[1:, STEP], second[:0:-1, STEP]]) * T["stretch"] * spectra.sample_rate / vocoder.period
    lengths = np.clip(np.rint(steps.sum(axis=1)), 2, MOST_FRAMES // 3)
    lengths[[left == silence, right == silence]] = 2
    times = np.append(0, np.cumsum(steps * (lengths / steps.sum(axis=1))[:, None]))
    points = np.concatenate([first[:-1], (first[-1:] + second[-1:]) / 2, second[-2::-1]])
    n_left, n_frames = int(lengths[0]), int(lengths.sum())
    # A frame's window is centred on its end, so everything is stored half a frame late.
    halfway = np.arange(2 * n_frames + 3) / 2 - 0.5
    track = _between(points, np.interp(halfway, times, np.arange(2 * N_POINTS - 1)))
    is_silent = (left == silence) & (halfway < n_left) | (right == silence) & (halfway > n_left)
    track[is_silent, ENVELOPE], track[is_silent, VOICING] = -200, 0
    centres = track[2:-1:2]
    is_voiced = _voicing(centres[:, VOICING])
    frames = np.arange(n_frames)
    is_steady = is_voiced & ((frames < T["steady"] * n_left) | (frames[::-1] < T["steady"] * (n_frames - n_left)))
    rows = np.zeros((n_frames + 1, 2, vocoder.period))
    if not is_voiced.all():
        rows[:, 0] = vocoder.noise(track)
    rows[:-1, 1][is_voiced] = vocoder.periods(centres[is_voiced])
    has_noise = np.append(~is_voiced, False) | np.append(False, ~is_voiced)
    return n_left, is_voiced, is_steady, rows[np.column_stack([has_noise, np.append(is_voiced, False)])]


def diphones_of(spectra: VoiceSpectra, only=None) -> Iterator[Diphone]:
    """One for every pair of symbols."""
    vocoder = _Vocoder(spectra.sample_rate, spectra.pitch_hz)
    for left, left_name in enumerate(spectra.symbols):
        for right, right_name in enumerate(spectra.symbols):
            if only and (left_name, right_name) not in only: continue
            n_left, is_voiced, is_steady, samples = _diphone(spectra, left, right, vocoder)
            pcm = np.rint(np.clip(samples, -1, 1) * 32767).astype(np.int16)
            yield Diphone(left_name, right_name, n_left, is_voiced, is_steady, pcm)
