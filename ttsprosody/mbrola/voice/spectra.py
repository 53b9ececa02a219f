"""A voice as spectra: what `voices build` learns, and the compact form in which a voice is bundled."""

import lzma
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats

N_POINTS = 8
"""In half a phone, from its middle to its edge."""
NOISE_BANDS_HZ = np.array([0.0, 1000, 2000, 3200, 4800, 7000])
ENVELOPE, PERIODICITY, VOICING, STEP = slice(0, -8), slice(-8, -2), -2, -1
"""What is known at a point: the power density in dB in each of `envelope_bands_hz`, the periodicity in each
of `NOISE_BANDS_HZ`, the share of instances that are voiced, and the log of the seconds from the point that
is next towards the middle."""

_BANDS_PER_NEPER = 36
_PACKING_STEP_DB, _PACKING_STEP = 2.0, 0.08


def envelope_bands_hz(sample_rate: int) -> Floats:
    """Evenly spaced in mel."""
    top = np.log1p(sample_rate / 2000)
    return 1000 * np.expm1(np.linspace(0, top, int(top * _BANDS_PER_NEPER) + 1))


def interpolation(known_hz: NDArray[np.floating], wanted_hz: NDArray[np.floating]) -> Floats:
    """The matrix that takes values from one set of frequencies to another."""
    return np.array([np.interp(wanted_hz, known_hz, row) for row in np.eye(len(known_hz))])


def cosines(size: int) -> Floats:
    """The orthonormal cosine transform, a wave to each column."""
    waves = np.cos(np.pi * np.outer(np.arange(size) + 0.5, np.arange(size)) / size)
    return waves / np.linalg.norm(waves, axis=0)


@dataclass(frozen=True, kw_only=True, eq=False)
class VoiceSpectra:
    """Both halves of every phone, beside every neighbour."""

    sample_rate: int
    pitch_hz: float
    symbols: tuple[str, ...]
    """Silence is the last. It is a neighbour, but has no halves."""
    halves: NDArray[np.floating]
    """By side (the start of a phone, or its end), symbol, neighbour on that side, point and channel."""


def _packing(sample_rate: int) -> Floats:
    """From channels to numbers that lose little by rounding."""
    n_bands = len(envelope_bands_hz(sample_rate))
    matrix = np.eye(n_bands - ENVELOPE.stop) / _PACKING_STEP
    matrix[ENVELOPE, ENVELOPE] = cosines(n_bands) / _PACKING_STEP_DB
    return matrix


def pack(spectra: VoiceSpectra) -> bytes:
    """The halves, in a small part of their database's size."""
    waves = cosines(N_POINTS).T @ spectra.halves @ _packing(spectra.sample_rate)
    usual = np.rint(np.median(waves, axis=2, keepdims=True))
    numbers = np.concatenate([usual, np.rint(waves - usual)], axis=2)
    # With each wave's numbers side by side, the zeros of the finer waves make long runs.
    ordered = numbers.transpose(3, 4, 0, 1, 2).astype("<i2").tobytes()
    return lzma.compress(ordered, filters=[{"id": lzma.FILTER_LZMA2, "lc": 0, "lp": 1, "pb": 1}])


def unpack(packed: bytes, sample_rate: int, pitch_hz: float, symbols: tuple[str, ...]) -> VoiceSpectra:
    numbers = np.frombuffer(lzma.decompress(packed), "<i2")
    numbers = numbers.reshape(N_POINTS, -1, 2, len(symbols) - 1, len(symbols) + 1).transpose(2, 3, 4, 0, 1)
    halves, unpacking = np.empty(numbers[:, :, 1:].shape), np.linalg.inv(_packing(sample_rate))
    waves = cosines(N_POINTS)
    for at in np.ndindex(halves.shape[:2]):  # Piece by piece, as fresh memory costs more than the sums.
        halves[at] = waves @ (np.add(numbers[at][1:], numbers[at][:1], dtype=float, order="C") @ unpacking)
    return VoiceSpectra(sample_rate=sample_rate, pitch_hz=pitch_hz, symbols=symbols, halves=halves)
