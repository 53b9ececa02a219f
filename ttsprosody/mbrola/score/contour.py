"""Placing pitch points on the lines of a `.pho`, within what MBROLA can take."""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ

# MBROLA cuts a line at 1023 bytes, and a point takes up to 14.
_MOST_POINTS_PER_LINE = 64
# MBROLA can crash after some 240 phones without a point.
_MOST_BARE_LINES = 99
_NUDGE_SAMPLES = 1e-3
HAIR_PERCENT = 0.01
# For a score of nothing but pauses, which needs points all the same.
_SILENT_HZ = 100.0

Points = tuple[tuple[float, float], ...]


class Contour(NamedTuple):
    """Pitch points in time order."""

    sample: Floats
    hz: Floats


def contour_at(start: Ints, end: Ints, fraction: Floats, hz: Floats) -> Contour:
    """Points at fractions of stretches of samples, clamped to `PITCH_RANGE_HZ`."""
    # A point on an edge is moved a hair inwards, so that it stays on the line of its own phone.
    inset = np.minimum(_NUDGE_SAMPLES, (end - start) / 2)
    sample = start + (fraction * (end - start)).clip(inset, end - start - inset)
    order = sample.argsort(kind="stable")
    return Contour(sample[order], hz[order].clip(*PITCH_RANGE_HZ))


def with_level_ends(contour: Contour, start: int, end: int, default_hz: float) -> Contour:
    """Hold the first and last pitch out to `start` and `end`, where MBROLA would glide to its stored one."""
    sample, hz = contour.sample.tolist(), contour.hz.tolist()
    if not sample or sample[0] > start + 2 * _NUDGE_SAMPLES:
        sample, hz = [start + _NUDGE_SAMPLES, *sample], [hz[0] if hz else default_hz, *hz]
    if sample[-1] < end - 2 * _NUDGE_SAMPLES:
        sample, hz = [*sample, end - _NUDGE_SAMPLES], [*hz, hz[-1]]
    return Contour(np.array(sample), np.array(hz))


def _thinned(points: list[tuple[float, float]]) -> Points:
    """Keep the ends, then again and again the point that lies farthest from the line through those kept."""
    percent, hz = np.array(points).T
    kept: Bools = np.zeros(len(points), bool)
    kept[[0, -1]] = True
    for _ in range(_MOST_POINTS_PER_LINE - 2):
        error = np.abs(np.log(np.interp(percent, percent[kept], hz[kept]) / hz))
        kept[np.argmax(np.where(kept, -1, error))] = True
    return tuple(points[index] for index in np.flatnonzero(kept))


def _part_from_empty_lines(
    lines: list[list[tuple[float, float]]], n_samples: list[int], silent: list[bool]
) -> None:
    """Keep points a hair away from any phone of no length, or MBROLA may give that one 0 Hz and stop.

    MBROLA itself puts such a phone before each pause, and after the last line.
    """
    for line, points in enumerate(lines):
        if line and points and points[0][0] == 0 and (silent[line] or not n_samples[line - 1]):
            points[:] = [(max(at, HAIR_PERCENT), hz) for at, hz in points]
        if points and points[-1][0] == 100 and not any(n_samples[line + 1 : line + 2]):
            points[:] = [(min(at, 100 - HAIR_PERCENT), hz) for at, hz in points]


def points_by_line(contour: Contour, n_samples: list[int], silent: list[bool]) -> list[Points]:
    """Give each line, whose lengths are `n_samples` and not all 0, its points as percent and Hz."""
    lines: list[list[tuple[float, float]]] = [[] for _ in n_samples]
    length = np.array(n_samples)
    end, timed = length.cumsum(), length.nonzero()[0]
    index = timed[np.minimum(end[timed].searchsorted(contour.sample), len(timed) - 1)]
    offset = contour.sample - (end - length)[index]
    # Rounding twice makes the figure independent of how far into the utterance the phone is.
    percent = (100 * offset / length[index]).round(5).round(2).clip(0, 100)
    for line, at, hz in zip(index.tolist(), percent.tolist(), contour.hz.round(2).tolist(), strict=True):
        if (at, hz) not in lines[line][-1:]:
            lines[line].append((at, hz))
    n_bare = 0
    for line, points in enumerate(lines):
        n_bare = 0 if points else n_bare + 1
        if n_bare > _MOST_BARE_LINES:
            hz = float(np.interp(end[line] - length[line] / 2, *contour)) if len(index) else _SILENT_HZ
            points.append((50.0, round(hz, 2)))
            n_bare = 0
    _part_from_empty_lines(lines, n_samples, silent)
    return [tuple(points) if len(points) <= _MOST_POINTS_PER_LINE else _thinned(points) for points in lines]
