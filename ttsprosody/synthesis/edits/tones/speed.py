"""Keeping pitch targets, and their joins to the melody around them, within the speed of a voice."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.models.rules.landmarks import FASTEST_SEMITONES_PER_MS
from ttsprosody.synthesis.edits.points import heard_at

Targets = list[tuple[float, float]]
"""Pairs of ms and semitones, in order."""

# MBROLA's glides are straight in Hz, and so steeper at their low end: by 3% over a semitone.
_PIECE_SEMITONES, _ALLOWANCE = 1.0, 1.03
_SEMITONES_PER_MS = FASTEST_SEMITONES_PER_MS / _ALLOWANCE
_HOLD_MS, _CROWDED_HOLD_MS = 50.0, 15.0
"""A level stretch must last to be heard."""
_SEARCH_STEP_MS, _SEARCH_MS = 5.0, 2000.0
_SAME = 1e-6


class Run(NamedTuple):
    """Targets that replace the melody between two times."""

    from_ms: float
    targets: Targets
    until_ms: float


def gaps_ms(targets: Targets, room_ms: float = np.inf) -> Floats:
    """The time that a voice needs from each target to the next. For lack of room, the holds get shorter."""
    moving_ms = np.abs(np.diff([semitones for _, semitones in targets])) / _SEMITONES_PER_MS
    easy, tight = np.maximum(moving_ms, _HOLD_MS), np.maximum(moving_ms, _CROWDED_HOLD_MS)
    return tight + (easy - tight) * np.interp(room_ms, [tight.sum(), easy.sum()], [0, 1])


def spaced(targets: Targets, first_ms: float, last_ms: float) -> Targets:
    """Move crowded targets apart, between two times. If that is not enough, all their movements shrink."""
    (time_ms, semitones), gaps = np.array(targets).T, gaps_ms(targets, last_ms - first_ms)
    share = min(max(last_ms - first_ms, 0) / max(gaps.sum(), _SAME), 1)
    soonest_ms = np.append(0, share * gaps.cumsum())
    slack_ms = np.maximum.accumulate(np.maximum(time_ms - soonest_ms, first_ms))
    time_ms = soonest_ms + np.minimum(slack_ms, max(last_ms - soonest_ms[-1], first_ms))
    semitones = semitones.mean() + share * (semitones - semitones.mean())
    return list(zip(time_ms.tolist(), semitones.tolist(), strict=True))


def _highest_below(time_ms: Floats, semitones: Floats) -> Floats:
    """The highest contour that is nowhere too steep, and nowhere above this one."""
    climb = _SEMITONES_PER_MS * time_ms
    forwards = np.minimum.accumulate(semitones - climb) + climb
    return np.minimum(forwards, np.minimum.accumulate((semitones + climb)[::-1])[::-1] - climb)


def _meeting(prosody: Prosody, target: tuple[float, float], kept_ms: float, way: int) -> Targets:
    """The first place from `kept_ms` outwards where the old melody is within reach of the target."""
    start_ms, end_ms, old_ms = prosody.start_ms, prosody.end_ms, prosody.f0_time_ms
    steps_ms = kept_ms + way * np.arange(0, _SEARCH_MS, _SEARCH_STEP_MS)
    time_ms = np.sort(np.concatenate([steps_ms, old_ms, start_ms, end_ms]))[::way]
    time_ms = time_ms[(way * (time_ms - kept_ms) > -_SAME) & (way * (time_ms - target[0]) > _SAME)]
    time_ms = time_ms[_in_speech(prosody, time_ms)]
    semitones = heard_at(prosody, time_ms)
    reachable = np.abs(semitones - target[1]) <= _SEMITONES_PER_MS * np.abs(time_ms - target[0]) + _SAME
    if reachable.any():
        return [(time_ms[reachable.argmax()], semitones[reachable.argmax()])]
    edge_ms = end_ms[-1] if way > 0 else start_ms[0]
    reach = _SEMITONES_PER_MS * abs(edge_ms - target[0])
    return [(edge_ms, float(np.clip(heard_at(prosody, edge_ms), target[1] - reach, target[1] + reach)))]


def _in_speech(prosody: Prosody, time_ms: Floats) -> Bools:
    owner = np.searchsorted(prosody.start_ms, time_ms + _SAME) - 1
    return (owner >= 0) & (time_ms <= prosody.end_ms[owner] + _SAME)


def _spliced(prosody: Prosody, run: Run) -> Prosody:
    """Points outside the run and its joins are kept to the last digit."""
    before = _meeting(prosody, run.targets[0], min(run.from_ms, run.targets[0][0]), -1)
    after = _meeting(prosody, run.targets[-1], max(run.until_ms, run.targets[-1][0]), 1)
    corners = [*before, *run.targets, *after]
    pieces = [
        np.linspace(start, end, int(abs(last - first) / _PIECE_SEMITONES) + 2)
        for (start, first), (end, last) in pairwise(corners)
    ]
    paused = np.flatnonzero(prosody.pause_ms[:-1] > 0)
    time_ms = np.concatenate([*pieces, prosody.end_ms[paused], prosody.start_ms[paused + 1]])
    time_ms = np.unique(time_ms.clip(corners[0][0], corners[-1][0]).round(7))
    time_ms = time_ms[_in_speech(prosody, time_ms)]
    new, old_ms = prosody.with_contour(time_ms, np.interp(time_ms, *np.array(corners).T)), prosody.f0_time_ms
    earlier, later = old_ms < time_ms[0] - _SAME, old_ms > time_ms[-1] + _SAME
    fields = {
        name: np.concatenate(
            [getattr(prosody, name)[earlier], getattr(new, name), getattr(prosody, name)[later]]
        )
        for name in ("f0_phone_index", "f0_fraction", "f0_semitones")
    }
    return replace(prosody, **fields)  # type: ignore[arg-type]


def with_runs(prosody: Prosody, runs: Sequence[Run]) -> Prosody:
    """Draw runs that are in order. Targets out of each other's reach meet halfway; the old melody yields."""
    time_ms, semitones = np.array([target for run in runs for target in run.targets]).T
    time_ms = np.maximum.accumulate(time_ms)
    semitones = (_highest_below(time_ms, semitones) - _highest_below(time_ms, -semitones)) / 2
    targets = zip(time_ms.tolist(), semitones.tolist(), strict=True)
    reached_ms = -np.inf
    for run in runs:
        own = [next(targets) for _ in run.targets]
        prosody = _spliced(prosody, Run(max(run.from_ms, reached_ms), own, run.until_ms))
        reached_ms = own[-1][0]
    return prosody
