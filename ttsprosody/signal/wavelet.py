"""The continuous wavelet transform with the Mexican hat, and its lines of maximum amplitude.

The method is that of Suni, Aalto and Vainio (2015), "Hierarchical representation of prosody for statistical
speech synthesis", sections 2.1 and 2.2. Times and scales are counted in frames.
"""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints

SCALE_STEP = 2**0.5
WAVELENGTH = 2 * np.pi / 2.5**0.5
"""The period of the wave that a hat of scale 1 answers most to (Torrence and Compo 1998, table 1)."""

_SUPPORT = 5
_ROUNDING = 1e-9


def scales_from(finest: float, n_octaves: int, per_octave: int = 2) -> Floats:
    return finest * (2 ** (1 / per_octave)) ** np.arange(per_octave * n_octaves + 1)


def transform(signal: Floats, scales: Floats) -> Floats:
    """One row per scale, of the signal continued periodically.

    Each row is divided once more by the root of its scale, as in the paper's sums, so that a bump answers
    equally whatever its width, and the rows add up to the signal within their band, times a constant.
    """
    angle = scales[:, None] * 2 * np.pi * np.fft.rfftfreq(len(signal))
    angle = np.minimum(angle, 2 * _SUPPORT)
    return np.fft.irfft(np.fft.rfft(signal) * angle**2 * np.exp(-(angle**2) / 2), len(signal))


class Line(NamedTuple):
    frames: list[int]
    """Where it passes, at each scale from the finest up."""
    strength: float


def _peaks(row: Floats) -> Ints:
    middle = row[1:-1]
    return np.flatnonzero((middle > row[:-2]) & (middle >= row[2:]) & (middle > _ROUNDING)) + 1


def maximum_lines(scalogram: Floats, reach: float) -> list[Line]:
    """Join the peaks of each scale to those of the next, strongest line first, in order of time.

    A peak has one parent at most, no more than `reach` away, and a parent one child. Level j weighs
    log(j + 2), which favours the lines that climb high. For the valleys, pass the scalogram negated.
    """
    growing = [Line([frame], np.log(2) * scalogram[0, frame]) for frame in _peaks(scalogram[0]).tolist()]
    finished = []
    for level, row in enumerate(scalogram[1:], 1):
        peaks, weight, parents = _peaks(row), np.log(level + 2), {}
        for line in sorted(growing, key=lambda line: -line.strength):
            frame = line.frames[-1]
            # The parent is uphill. A peak lies inside the row, so both of its neighbours exist.
            place = peaks.searchsorted(frame)
            is_there = place < len(peaks) and peaks[place] == frame
            place -= not is_there and row[frame + 1] < row[frame - 1]
            parent = int(peaks[place]) if 0 <= place < len(peaks) else None
            if parent is None or parent in parents or abs(parent - frame) > reach:
                finished.append(line)
            else:
                parents[parent] = Line([*line.frames, parent], line.strength + weight * row[parent])
        growing = list(parents.values())
    return sorted(finished + growing)
