"""The order of a stream's words, with exact counts of each transition."""

import random

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.errors import InputError

_FITTING_ROUNDS = 2000


def _fitted(weights: Floats, row_totals: Floats, column_totals: Floats) -> Floats:
    """Iterative proportional fitting."""
    for _ in range(_FITTING_ROUNDS):
        before, weights = weights, weights * column_totals / np.maximum(weights.sum(axis=0), 1e-12)
        weights *= (row_totals / np.maximum(weights.sum(axis=1), 1e-12))[:, None]
        if np.abs(weights - before).max(initial=0) < 1e-11:
            break
    return weights


def transition_counts(repetitions: Ints, probabilities: Floats) -> Ints:
    """How often each word precedes each other: as near to `probabilities` as the repetitions allow.

    A word whose row is NaN is followed as evenly as is then possible.

    Examples
    --------
    >>> transition_counts(np.array([4, 4, 4]), np.full((3, 3), np.nan)).tolist()
    [[0, 2, 2], [2, 0, 2], [2, 2, 0]]
    """
    from scipy.optimize import LinearConstraint, milp

    size, wanted, is_free = len(repetitions), repetitions.astype(float), np.isnan(probabilities[:, 0])
    ideal = np.nan_to_num(probabilities) * wanted[:, None]
    left = np.maximum(wanted - ideal.sum(axis=0), 1e-6)
    ideal[is_free] = _fitted(1 - np.eye(size)[is_free], wanted[is_free], left)
    ideal = _fitted(ideal, wanted, wanted).ravel().round(6)
    margins = np.vstack([np.kron(np.eye(size), np.ones(size)), np.kron(np.ones(size), np.eye(size))])
    totals, low = np.tile(repetitions, 2), np.floor(ideal)
    # Each count is rounded down or up, so that every word still comes and goes as often as it should.
    result = milp(
        low - ideal,
        integrality=np.ones(size * size),
        bounds=(low, np.ceil(ideal)),
        constraints=LinearConstraint(margins, totals, totals),
    )
    if not result.success:
        raise InputError(
            "No order has these repetitions and transitions without a word following itself. "
            "No word may be more frequent than all that can follow it."
        )
    return np.rint(result.x).astype(np.intp).reshape(size, size)


def word_order(counts: Ints, seed: str) -> list[int]:
    """A random Euler circuit through the transitions, by Hierholzer's method, less its closing step."""
    # Only `random()` is promised to give the same numbers in every release of Python.
    draw = random.Random(seed).random
    onward = [sorted(np.repeat(np.arange(len(row)), row).tolist(), key=lambda _: draw()) for row in counts]
    trail, order = [int(draw() * len(counts))], []
    while trail:
        if onward[trail[-1]]:
            trail.append(onward[trail[-1]].pop())
        else:
            order.append(trail.pop())
    if any(onward):
        raise InputError("Some words never lead to the others. Allow a transition between the groups.")
    return order[:0:-1]
