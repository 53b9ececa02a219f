"""When each frame sounds, and when each glottal pulse falls.

Times are whole numbers of ticks, and phases whole numbers too. Their sums are then exact, so nothing drifts,
and nothing depends on how far into a score it is.
"""

from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints, counting, distinct, starts_of
from ttsprosody.mbrola.score import PhoScore
from ttsprosody.mbrola.score.contour import HAIR_PERCENT
from ttsprosody.mbrola.voice.samples import Frames

TICKS = 128
"""In a sample. One tick is half a cent of a period at the highest pitch."""
_CYCLE = 1 << 32
_N_BENT_PERIODS = 4
"""Before a SYNC mark, so many periods share the part of a cycle that is left over."""


class Track(NamedTuple):
    """The frames of a score, in time."""

    edges: Ints
    """Where each frame starts, and where the last ends."""
    line: Ints
    """Of each frame. The silence that is assumed before the score counts as line 0."""
    is_pause: Bools
    is_synced: Bools
    """Whether a SYNC mark comes before the frame's line."""
    is_late: Bools
    """Whether it is of its phone's second half, whose diphone does not depend on the phone before."""


class Runs(NamedTuple):
    """Stretches of frames that are all voiced, or all noise."""

    first: Ints
    stop: Ints
    start: Ints
    """In ticks; so is `end`."""
    end: Ints


def track_of(frames: Frames, lengths: Ints, is_pause: Bools, is_synced: Bools) -> Track:
    """Spread each phone's frames, from two diphones, evenly over it. The lines include both outer pauses.

    After a SYNC mark each diphone has half of the phone, so that the first does not move the second's frames.
    """
    halves, spans = np.concatenate([[0], frames.n_in_half, [0]]).reshape(-1, 2), lengths * TICKS
    line, place = counting(counts := halves.sum(axis=1))
    n_early, n_late = halves[line].T
    is_late, span = place >= n_early, spans[line]
    in_halves = span * np.where(is_late, place - n_early + n_late, place)
    in_halves //= 2 * np.where(is_late, n_late, n_early)
    starts = starts_of(spans)[line] + np.where(is_synced[line], in_halves, span * place // counts[line])
    return Track(np.append(starts, spans.sum()), line, is_pause[line], is_synced[line], is_late)


def runs_of(track: Track, is_of_kind: Bools, is_cut: Bools) -> Runs:
    """The runs of frames of a kind that last any time. `is_cut` parts each frame from the next."""
    chosen = is_of_kind & ~track.is_pause
    goes_on = chosen[1:] & chosen[:-1] & ~is_cut
    first = np.flatnonzero(chosen & ~np.append(False, goes_on))
    stop = np.flatnonzero(chosen & ~np.append(goes_on, False)) + 1
    lasts = track.edges[stop] > track.edges[first]
    return Runs(first[lasts], stop[lasts], track.edges[first[lasts]], track.edges[stop[lasts]])


def _pitch_points(score: PhoScore) -> tuple[Ints, Floats]:
    """Of two at one time, the first goes a tick earlier, so that the pitch can jump."""
    points = [
        # Only MBROLA needs a point to keep clear of the start of its line.
        (TICKS * start + round(percent * length * TICKS / 100) * (percent > HAIR_PERCENT), hz)
        for line, start, length in zip(
            score.lines, accumulate(score.lengths, initial=0), score.lengths, strict=False
        )
        for percent, hz in line.pitch
    ]
    (times, pitches), order = zip(*points, strict=True), np.arange(len(points))
    return np.minimum.accumulate((np.array(times, np.int64) - order)[::-1])[::-1] + order, np.array(pitches)


def _origins(track: Track, runs: Runs) -> Ints:
    """When each run's cycles count from: its start, or a SYNC mark if the phone before that can move it."""
    is_movable = track.is_synced[runs.first] & ~track.is_late[runs.first - 1]
    return np.where(is_movable, track.edges[track.line.searchsorted(track.line[runs.first])], runs.start)


def pulses_of(
    score: PhoScore, track: Track, runs: Runs, is_joined: Bools, sample_rate: int
) -> tuple[Ints, Ints, Floats]:
    """The run, time and pitch of every pulse.

    A run has one at its origin, and one more whenever the integral of its pitch has gained a cycle. One that
    `is_joined` to the next is bent at its end to a whole number of cycles.
    """
    (times, pitches), origins = _pitch_points(score), _origins(track, runs)
    corners = distinct(np.concatenate([times, origins, runs.start, runs.end]))
    hz, per_hz = np.interp(corners, times, pitches), _CYCLE / (sample_rate * TICKS)
    steps = np.rint((hz[:-1] + hz[1:]) / 2 * np.diff(corners) * per_hz).astype(np.int64)
    phase = np.append(0, np.cumsum(steps))
    origin, first, last = (phase[np.searchsorted(corners, at)] for at in (origins, runs.start, runs.end))
    first -= (first - origin) % _CYCLE
    counts = np.maximum((last - first + np.where(is_joined, _CYCLE // 2, _CYCLE - 1)) // _CYCLE, 1)
    run, number = counting(counts)
    slack, n_bent = is_joined * (last - first - counts * _CYCLE), np.minimum(counts, _N_BENT_PERIODS)
    bend = slack[run] * np.maximum(number - (counts - n_bent)[run], 0) // n_bent[run]
    wanted = first[run] + number * _CYCLE + bend
    # Between two corners the pitch is linear in time, so its square is linear in phase.
    at = np.minimum(np.searchsorted(phase, wanted, "right"), len(phase) - 1) - 1
    gained = wanted - phase[at]
    pitch = np.sqrt(hz[at] ** 2 + (hz[at + 1] ** 2 - hz[at] ** 2) * gained / steps[at])
    return run, corners[at] + np.rint(2 * gained / per_hz / (hz[at] + pitch)).astype(np.int64), pitch
