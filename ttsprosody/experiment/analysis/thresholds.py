"""Each listener's threshold on a staircase, how far it can be trusted, and its mean over listeners."""

from collections.abc import Sequence
from statistics import fmean, stdev

from ttsprosody.experiment.analysis.answers import Result, StaircaseRun, Task, grouped
from ttsprosody.experiment.analysis.exclusions import listener_name
from ttsprosody.experiment.analysis.mixed import UNBOUNDED, mean_effect
from ttsprosody.experiment.analysis.proportions import with_holm
from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.responses import is_right
from ttsprosody.experiment.listening.staircase import Staircase
from ttsprosody.experiment.listening.store import Response


def _track(phase: Phase, staircase: Staircase, trials: Sequence[Response]) -> StaircaseRun:
    rights = [is_right(phase, each.step, each.response) for each in trials]
    turns = staircase.reversal_values(rights)
    is_short = len(turns) < staircase.reversals
    has_gap = [each.step.count[0] for each in trials] != list(range(1, len(trials) + 1))
    if has_gap or (is_short and len(trials) < staircase.max_trials):
        return StaircaseRun(None, ["broke off, and gave no threshold"])
    if (threshold := staircase.threshold(rights)) is None:
        return StaircaseRun(None, ["had too few reversals for a threshold"])
    ends = {staircase.values[0], staircase.values[-1]}
    faults = {
        f"gave a threshold from fewer than {staircase.reversals} reversals": is_short,
        "turned at an end of the range, beyond which the true threshold may lie": any(
            # The first turn may be a lapse on the way from the easiest value.
            turn in ends
            for turn in turns[max(len(staircase.steps) - 1, 2) :] or turns
        ),
    }
    return StaircaseRun(threshold, [fault for fault, applies in faults.items() if applies])


def read_tracks(phase: Phase, responses: Sequence[Response]) -> dict[str, StaircaseRun] | None:
    if not (staircase := phase.staircase):
        return None
    counted = (each for each in responses if each.step.is_test_trial and each.step.phase == phase.name)
    trials = grouped(counted, lambda each: listener_name(each.listener))
    return {name: _track(phase, staircase, own) for name, own in trials.items()}


def track_faults(task: Task) -> dict[str, list[str]]:
    """Each fault, in words that go on from "the track", with the listeners who have it."""
    faults: dict[str, list[str]] = {}
    for name, track in (task.tracks or {}).items():
        for fault in track.faults:
            faults.setdefault(fault, []).append(name)
    return faults


def _by_listener(task: Task) -> dict[str, float | None]:
    heard = {answer.listener for answer in task.answers}
    return {name: track.threshold for name, track in (task.tracks or {}).items() if name in heard}


def mean_threshold(task: Task) -> list[Result]:
    own = _by_listener(task)
    known = [value for value in own.values() if value is not None]
    effect = mean_effect(known)
    result = {
        "along": task.along,
        "n": len(known),
        "n_without": len(own) - len(known),
        "mean": fmean(known) if known else None,
        "sd": stdev(known) if len(known) > 1 else None,
        "interval": effect and effect.summary(None, UNBOUNDED)["interval"],
        "by_listener": own,
    }
    return [result] if own else []


def threshold_shifts(task: Task, earlier: Sequence[Task]) -> list[Result]:
    """Paired t tests against each earlier staircase along the same column."""
    shifts = []
    for other in (other for other in earlier if other.along == task.along):
        theirs = _by_listener(other)
        both = [(own, theirs.get(name)) for name, own in _by_listener(task).items()]
        differences = [a - b for a, b in both if a is not None and b is not None]
        if effect := mean_effect(differences):
            shifts.append(
                {"a": task.name, "b": other.name, "n": len(differences)} | effect.summary(0, UNBOUNDED)
            )
    return with_holm(shifts)
