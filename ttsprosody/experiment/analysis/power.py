"""How many listeners the mixed model's test needs.

The variance of an effect is split among listeners, items and single answers, and the test's statistic follows
a noncentral t with Satterthwaite's degrees of freedom.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from ttsprosody.core.errors import InputError
from ttsprosody.core.tables import Floats
from ttsprosody.experiment.listening.plan import Planner
from ttsprosody.experiment.listening.protocol import Protocol

_LISTENERS = np.arange(3, 2001)
_SAMPLED_LISTENERS = 12


@dataclass(frozen=True)
class Layout:
    """What a phase gives one comparison."""

    n_items: int
    n_trials: float
    """Per listener: the trials of one pair, or the ratings of one condition."""
    n_tests: int = 1
    chance: float | None = 0.5
    """None for ratings, where the effect is a difference in scale points."""


@dataclass(frozen=True)
class Spread:
    """Standard deviations, in the unit of the effect."""

    listener: float
    """Of the effect from one listener to the next."""
    item: float
    rating: float
    """Of a single rating. That of a choice follows from its share."""


def layouts(protocol: Protocol) -> dict[str, Layout]:
    """The layout of each phase with a test. Curves and exposures have none."""
    planner, result = Planner(protocol), {}
    n_listeners = _SAMPLED_LISTENERS * max(len(protocol.lists), 1)
    steps = [step for number in range(n_listeners) for step in planner.steps(number + 1)]
    n_trials = Counter(step.phase for step in steps if step.kind == "trial" and not step.practice)
    for phase in protocol.phases:
        n_levels = len({unit.levels for unit in phase.units})
        n_tests = n_levels * (n_levels - 1) // 2 if phase.type == "rating" else n_levels
        is_scored = phase.type in ("ab", "abx", "rating") or any(unit.correct for unit in phase.units)
        if is_scored and n_tests:
            result[phase.name] = Layout(
                n_items=round(len({(unit.item, unit.levels) for unit in phase.units}) / n_levels),
                n_trials=n_trials[phase.name] / n_listeners / n_levels,
                n_tests=n_tests,
                chance=None if phase.type == "rating" else 1 / (len(phase.options) or 2),
            )
    return result


def _power(layout: Layout, effect: float, spread: Spread, alpha: float) -> Floats:
    """The chance of a significant result with each number of listeners.

    With several tests, `alpha` is divided among them: that is what Holm's method asks of the strongest.
    """
    n_items, item_sd = layout.n_items, spread.item if layout.n_items > 1 else 0
    if layout.chance is None:
        size, noise = effect, 2 * spread.rating**2
    else:
        size, noise = (
            effect - layout.chance,
            max(effect * (1 - effect) - spread.listener**2 - item_sd**2, 1e-6),
        )
    residual = noise / (_LISTENERS * layout.n_trials)
    by_listener, by_item = spread.listener**2 / _LISTENERS + residual, item_sd**2 / n_items + residual
    variance = by_listener + by_item - residual
    df = _LISTENERS - 1.0
    if n_items > 1:
        residual_df = np.maximum(_LISTENERS * min(layout.n_trials, n_items) - _LISTENERS - n_items + 1, 1)
        df = variance**2 / (by_listener**2 / df + by_item**2 / (n_items - 1) + residual**2 / residual_df)
    df = np.maximum(df, 1)
    critical = stats.t.isf(alpha / layout.n_tests / 2, df)
    return stats.nct.sf(critical, df, np.minimum(abs(size) / np.sqrt(variance), 1000))


def plan_size(
    layout: Layout,
    *,
    effects: Sequence[float] | None,
    listener_sd: float | None,
    item_sd: float | None,
    rating_sd: float,
    target: float,
    alpha: float,
) -> dict[str, Any]:
    """The assumptions, with usual values for those not given, and the listeners that each effect needs.

    An effect is a true share, or a difference of two ratings. `listeners` is None if 2000 are not enough.
    """
    chance = layout.chance
    usual_sd = 0.25 if chance is None else 0.1
    spread = Spread(
        usual_sd if listener_sd is None else listener_sd, usual_sd if item_sd is None else item_sd, rating_sd
    )
    usual = (
        [0.25, 0.5, 0.75, 1.0]
        if chance is None
        else [round(chance + gain, 2) for gain in (0.1, 0.15, 0.2, 0.25)]
    )
    sizes = []
    for effect in effects or usual:
        if effect == (chance or 0) or (chance and effect >= 1):
            kind = f"a share below 1 other than {chance:.2g}" if chance else "a difference above 0"
            raise InputError(
                f"An effect of {effect:g} cannot be planned for. Give {kind}, such as {usual[1]}."
            )
        power = _power(layout, effect, spread, alpha)
        enough = np.flatnonzero(power >= target)
        needed = int(_LISTENERS[enough[0]]) if len(enough) else None
        sizes.append(
            {
                "effect": effect,
                "listeners": needed,
                "power": float(power[enough[0]] if needed else power.max()),
            }
        )
    return {**vars(layout), "sd": vars(spread), "alpha": alpha, "target": target, "sizes": sizes}
