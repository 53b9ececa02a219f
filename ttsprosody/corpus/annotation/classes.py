"""Classes by k-means, and the scale on which strengths round to them."""

import numpy as np

from ttsprosody.core.tables import Floats

_MOST_ROUNDS = 200
_HIGHEST_SCORE = 3.0


def centres(values: Floats, n_classes: int) -> Floats:
    """The means of k-means in one dimension, in rising order. An even start makes it repeatable."""
    values = np.sort(values[np.isfinite(values)])
    if not len(values):
        return np.arange(n_classes, dtype=float)
    low, high = np.percentile(values, [5, 95])
    means = np.linspace(low, high, n_classes)
    for _ in range(_MOST_ROUNDS):
        groups = np.split(values, values.searchsorted((means[:-1] + means[1:]) / 2, side="right"))
        moved = np.array([g.mean() if len(g) else mean for g, mean in zip(groups, means, strict=True)])
        if np.array_equal(moved, means):
            break
        means = moved
    return means


def scores(values: Floats, means: Floats) -> Floats:
    """Put three class means at 0, 1 and 2, so that rounding gives the nearest class.

    Examples
    --------
    >>> scores(np.array([0.0, 2.0, 3.0, 5.0, 9.0]), np.array([1.0, 3.0, 7.0])).tolist()
    [0.0, 0.5, 1.0, 1.5, 2.5]
    """
    low, middle, high = means
    step = np.maximum(np.where(values < middle, middle - low, high - middle), 1e-9)
    return (1 + (values - middle) / step).clip(0, _HIGHEST_SCORE) * (high > low)
