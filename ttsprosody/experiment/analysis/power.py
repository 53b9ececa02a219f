"""How many listeners the mixed model's test needs.

The variance of an effect is split among listeners, items and single answers, and the test's statistic follows
a noncentral t with Satterthwaite's degrees of freedom.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import Any

import numpy as np
from scipy import stats

from ttsprosody.core.columns import Floats
from ttsprosody.errors import InputError
from ttsprosody.experiment.listening.phase import SLOTS, Phase, has_variants
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.selection import Row

_LISTENERS = np.arange(3, 2001)
_SAMPLED_LISTENERS, _SAMPLED_LISTS = 12, 8
_SHARE, _RATING, _BOUNDARY = "share", "difference in rating", "boundary shift in steps"
_WORDS = "difference in share of words"
_USUAL_SDS = {
    _SHARE: {"listener": 0.1, "item": 0.1},
    _RATING: {"listener": 0.25, "item": 0.25, "answer": 0.8},
    _WORDS: {"listener": 0.05, "item": 0.05, "answer": 0.25},
    # With one answer per step, a boundary's variance is one over the slope: here one log odds per step.
    _BOUNDARY: {"listener": 0.5, "answer": 1.0},
}
_USUAL_GAINS = {_SHARE: (0.1, 0.15, 0.2, 0.25), _WORDS: (0.05, 0.1, 0.15, 0.2)}
_POINTS = 5
"""Of the scale that the usual figures for a rating are meant for."""
_PILOT = "Run a pilot, and plan a t test from how much the listeners' own {} differ in its report."


@dataclass(frozen=True)
class Layout:
    """What a phase gives one comparison."""

    n_items: int
    n_trials: float
    """Per listener: the trials of one pair, of one condition, or of one step of a curve."""
    n_tests: int = 1
    measure: str = _SHARE
    null: float = 0.5
    n_per_side: tuple[int, ...] = ()
    """Where items recur in several pairs, how many each side has. They, not the pairs, limit the power."""
    unit: float = 1
    """What the usual effects and SDs are multiplied by, for a slider's longer scale."""


def _per_side(phase: Phase, stimuli: Mapping[str, Row], n_levels: int, n_items: int) -> tuple[int, ...]:
    sides = zip(
        *([(unit.levels, stimuli[id_]["item"]) for id_ in unit.stimuli] for unit in phase.units), strict=True
    )
    return tuple(size for side in sides if 1 < (size := round(len(set(side)) / n_levels)) < n_items)


def _obstacle(phase: Phase, stimuli: Mapping[str, Row]) -> str:
    if phase.staircase:
        return (
            "A staircase gives thresholds, whose error depends on its steps and on the listeners. "
            + _PILOT.format("thresholds")
        )
    if phase.type == "recall":
        return (
            "Recall is far above chance, and differences between phases or groups are not planned. "
            + _PILOT.format("shares")
        )
    rows = [stimuli[name] for name in {name for unit in phase.units for name in unit.stimuli}]
    is_plain = len({unit.levels for unit in phase.units}) == 1 and len(phase.units[0].levels) == 1
    if has_variants(rows) and (phase.compare == "variant" or is_plain):
        return "Random variants give a kernel, which is not planned. " + _PILOT.format("weights")
    return ""


def _share(phase: Phase, stimuli: Mapping[str, Row], n_trials: float) -> Layout:
    # Half the trials of same-different belong to no one pair, so it has one test of all.
    n_levels = 1 if phase.type == "same-different" else len({unit.levels for unit in phase.units})
    n_items = round(len({(unit.item, unit.levels * (n_levels > 1)) for unit in phase.units}) / n_levels)
    chance = fmean(1 / (len(unit.options or phase.options) or 2) for unit in phase.units)
    per_side = _per_side(phase, stimuli, n_levels, n_items)
    return Layout(n_items, n_trials / n_levels, n_levels, _SHARE, round(chance, 12), per_side)


def _layout(phase: Phase, stimuli: Mapping[str, Row], sessions: Sequence[Sequence[Step]]) -> Layout | str:
    """`sessions` has the trials of some listeners."""
    n_trials = fmean(map(len, sessions))
    if obstacle := _obstacle(phase, stimuli):
        return obstacle
    if phase.type in SLOTS or (phase.type == "identification" and any(unit.correct for unit in phase.units)):
        return _share(phase, stimuli, n_trials)
    n_levels = len({level for unit in phase.units for level in unit.levels})
    n_items = round(len({(unit.item, level) for unit in phase.units for level in unit.levels}) / n_levels)
    n_differences = n_levels * (n_levels - 1) // 2
    if phase.along:
        stimuli_per_item = len(phase.units) / len({unit.item for unit in phase.units})
        return Layout(n_items, n_trials / stimuli_per_item, max(n_differences, 1), _BOUNDARY, 0)
    if phase.type == "identification":
        return "Its labels have no right answer and no curve. Give it 'correct', or a continuum and 'along'."
    if not n_differences:
        return f"It has one value of {phase.compare!r}, and so no difference. Add a condition to compare."
    if all(len({level for step in own for level in step.levels}) < 2 for own in sessions):
        return (
            f"No listener hears two values of {phase.compare!r}, and differences between groups are not "
            "planned. " + _PILOT.format("means")
        )
    if phase.type == "typed":
        return Layout(n_items, n_trials / n_levels, n_differences, _WORDS, 0)
    if phase.type == "mushra":
        n_trials *= fmean(len(unit.levels) for unit in phase.units)
    unit = 1 if phase.type == "rating" else (phase.ends[1] - phase.ends[0]) / _POINTS
    return Layout(n_items, n_trials / n_levels, n_differences, _RATING, 0, unit=unit)


def layouts(protocol: Protocol, stimuli: Mapping[str, Row]) -> dict[str, Layout | str]:
    """The layout of each phase that takes answers, or why it cannot be planned."""
    planner, result = SessionPlanner(protocol), {}
    n_listeners = _SAMPLED_LISTENERS * min(len(protocol.lists) or 1, _SAMPLED_LISTS)
    trials = [
        [step for step in planner.steps(number + 1) if step.is_test_trial] for number in range(n_listeners)
    ]
    for phase in protocol.phases:
        sessions = [[step for step in own if step.phase == phase.name] for own in trials]
        if phase.type != "exposure" and any(sessions):
            result[phase.name] = _layout(phase, stimuli, sessions)
    return result


def _power(layout: Layout, effect: float, sds: dict[str, float], alpha: float) -> Floats:
    """The chance of a significant result with each number of listeners.

    With several tests, `alpha` is divided among them: that is what Holm's method asks of the strongest.
    """
    n_items, listener, item = layout.n_items, sds["listener"] ** 2, sds.get("item", 0) ** 2
    noise = 2 * sds["answer"] ** 2 if "answer" in sds else effect * (1 - effect) - listener - item
    residual = max(noise, 1e-6) / (_LISTENERS * layout.n_trials)
    # The items' variance is taken to lie in equal parts on the sides, and none in the pairing.
    sizes = layout.n_per_side or (n_items,)
    by_listener, by_items = (
        listener / _LISTENERS + residual,
        [item / len(sizes) / n + residual for n in sizes],
    )
    variance = by_listener + sum(by_items) - len(sizes) * residual
    df = _LISTENERS - 1.0
    if "item" in sds:
        residual_df = np.maximum(_LISTENERS * min(layout.n_trials, n_items) - _LISTENERS - n_items + 1, 1)
        of_items = sum(part**2 / (n - 1) for part, n in zip(by_items, sizes, strict=True))
        df = variance**2 / (by_listener**2 / df + of_items + (len(sizes) * residual) ** 2 / residual_df)
    df = np.maximum(df, 1)
    critical = stats.t.isf(alpha / layout.n_tests / 2, df)
    return stats.nct.sf(critical, df, np.minimum(abs(effect - layout.null) / np.sqrt(variance), 1000))


def plan_size(
    layout: Layout,
    *,
    effects: Sequence[float] | None,
    sds: dict[str, float | None],
    target: float,
    alpha: float,
) -> dict[str, Any]:
    """The listeners that each effect needs, or None if 2000 are not enough, with the assumptions made.

    `sds` has the effect's standard deviation by `listener` and by `item`, and that of one `answer`, which
    for a choice follows from its share. Usual values stand in for None.
    """
    assumed = {
        name: usual * layout.unit if (given := sds.get(name)) is None else given
        for name, usual in _USUAL_SDS[layout.measure].items()
        if name != "item" or layout.n_items > 1
    }
    is_share = layout.measure in (_SHARE, _WORDS)
    gains = _USUAL_GAINS.get(layout.measure, (0.25, 0.5, 0.75, 1.0))
    examples, sizes = [round(layout.null + gain * layout.unit, 2) for gain in gains], []
    for effect in effects or examples:
        if effect == layout.null or (is_share and effect >= 1):
            raise InputError(
                f"{effect:g} is no {layout.measure} to plan for. Give one such as {examples[1]}."
            )
        power = _power(layout, effect, assumed, alpha)
        best = np.argmax(power >= target) if power.max() >= target else np.argmax(power)
        needed = int(_LISTENERS[best]) if power[best] >= target else None
        sizes.append({"effect": effect, "listeners": needed, "power": float(power[best])})
    return {**vars(layout), "sd": assumed, "alpha": alpha, "target": target, "sizes": sizes}
