"""A voice as spectra: what `voices build` learns, and what a database is made from."""

from dataclasses import dataclass

import numpy as np

from ttsprosody.core.columns import Floats

N_POINTS = 8
"""In half a phone, from its middle to its edge."""
NOISE_BANDS_HZ = np.array([0.0, 1000, 2000, 3200, 4800, 7000])
ENVELOPE, PERIODICITY, VOICING, STEP = slice(0, -8), slice(-8, -2), -2, -1
"""What is known at a point: the power density in dB in each of `envelope_bands_hz`, the periodicity in each
of `NOISE_BANDS_HZ`, the share of instances that are voiced, and the log of the seconds since the point before.
"""
_BANDS_PER_NEPER = 36


def envelope_bands_hz(sample_rate: int) -> Floats:
    """Evenly spaced in mel."""
    top = np.log1p(sample_rate / 2000)
    return 1000 * np.expm1(np.linspace(0, top, int(top * _BANDS_PER_NEPER) + 1))


@dataclass(frozen=True, kw_only=True, eq=False)
class VoiceSpectra:
    """Every half of every phone, beside every neighbour."""

    sample_rate: int
    pitch_hz: float
    symbols: tuple[str, ...]
    """Silence is the last."""
    halves: Floats
    """By side (the start of a phone, or its end), symbol, neighbour on that side, point and channel."""
