"""The order of words in a stream: set frequencies and transitions, and no word twice in a row."""

import random

import numpy as np

from ttsprosody.core.errors import InputError
from ttsprosody.core.tables import Floats, Ints

_FITTING_ROUNDS = 2000


def transition_counts(repetitions: Ints, weights: Floats) -> Ints:
    """How often each word precedes each other: as near to `weights` as the words' frequencies allow.

    Examples
    --------
    >>> transition_counts(np.array([4, 4, 4]), 1 - np.eye(3)).tolist()
    [[0, 2, 2], [2, 0, 2], [2, 2, 0]]
    """
    from scipy.optimize import LinearConstraint, milp

    ideal, size = weights.astype(float), len(repetitions)
    for _ in range(_FITTING_ROUNDS):
        ideal *= repetitions / np.maximum(ideal.sum(axis=0), 1e-12)
        ideal *= (repetitions / np.maximum(ideal.sum(axis=1), 1e-12))[:, None]
    ideal = ideal.ravel().round(6)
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
    """A random Euler circuit through the transitions, by Hierholzer's method, less the step that closes it."""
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
