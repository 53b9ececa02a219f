"""How many listeners the mixed model's test needs.

The variance of an effect is split among listeners, items and single answers, and the test's statistic follows
a noncentral t with Satterthwaite's degrees of freedom.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from ttsprosody.core.columns import Floats
from ttsprosody.errors import InputError
from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.selection import Row

_LISTENERS = np.arange(3, 2001)
_SAMPLED_LISTENERS, _SAMPLED_LISTS = 12, 8
_SHARE, _RATING, _BOUNDARY = "share", "difference in rating", "boundary shift in steps"
_USUAL_SDS = {
    _SHARE: {"listener": 0.1, "item": 0.1},
    _RATING: {"listener": 0.25, "item": 0.25, "answer": 0.8},
    # With one answer per step, a boundary's variance is one over the slope: here one log odds per step.
    _BOUNDARY: {"listener": 0.5, "answer": 1.0},
}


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


def _per_side(phase: Phase, stimuli: Mapping[str, Row], n_levels: int, n_items: int) -> tuple[int, ...]:
    sides = zip(
        *([(unit.levels, stimuli[id_]["item"]) for id_ in unit.stimuli] for unit in phase.units), strict=True
    )
    return tuple(size for side in sides if 1 < (size := round(len(set(side)) / n_levels)) < n_items)


def _layout(phase: Phase, stimuli: Mapping[str, Row], n_trials: float) -> Layout | None:
    n_levels = len({unit.levels for unit in phase.units})
    n_items = round(len({(unit.item, unit.levels) for unit in phase.units}) / n_levels)
    n_differences = n_levels * (n_levels - 1) // 2
    if phase.type in ("ab", "abx") or any(unit.correct for unit in phase.units):
        chance, per_side = 1 / (len(phase.options) or 2), _per_side(phase, stimuli, n_levels, n_items)
        return Layout(n_items, n_trials / n_levels, n_levels, _SHARE, chance, per_side)
    if phase.along:
        stimuli_per_item = len(phase.units) / len({unit.item for unit in phase.units})
        return Layout(n_items, n_trials / stimuli_per_item, max(n_differences, 1), _BOUNDARY, 0)
    if phase.type == "rating" and n_differences:
        return Layout(n_items, n_trials / n_levels, n_differences, _RATING, 0)
    return None


def layouts(protocol: Protocol, stimuli: Mapping[str, Row]) -> dict[str, Layout]:
    """The layout of each phase that has a test."""
    planner, result = SessionPlanner(protocol), {}
    n_listeners = _SAMPLED_LISTENERS * min(len(protocol.lists) or 1, _SAMPLED_LISTS)
    steps = (step for number in range(n_listeners) for step in planner.steps(number + 1))
    n_trials = Counter(step.phase for step in steps if step.kind == "trial" and not step.practice)
    for phase in protocol.phases:
        if n_trials[phase.name] and (layout := _layout(phase, stimuli, n_trials[phase.name] / n_listeners)):
            result[phase.name] = layout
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
        name: usual if (given := sds.get(name)) is None else given
        for name, usual in _USUAL_SDS[layout.measure].items()
        if name != "item" or layout.n_items > 1
    }
    is_share = layout.measure == _SHARE
    gains = (0.1, 0.15, 0.2, 0.25) if is_share else (0.25, 0.5, 0.75, 1.0)
    examples, sizes = [round(layout.null + gain, 2) for gain in gains], []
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
