"""Merging the classes of a dictionary, most alike first (equation 19)."""

import numpy as np

from ttsprosody.core.columns import Floats, Ints

MOST_CLASSES = 120

_MOST_INITIAL = 300
"""Merging takes cubic time, so beyond this many a key starts in the class of a key like it."""


def sum_by(group: Ints, values: Floats, n_groups: int) -> Floats:
    """Per group, the sum of its rows."""
    return np.column_stack([np.bincount(group, column, n_groups) for column in values.T])


def _initial_classes(points: Floats, weight: Floats) -> Ints:
    """The key that is served worst by the classes so far founds the next."""
    group, nearest = np.zeros(len(points), np.intp), np.full(len(points), np.inf)
    columns = np.ascontiguousarray(points.T)
    for index in range(_MOST_INITIAL):
        founder = (weight * nearest).argmax()
        if nearest[founder] == 0:
            break
        distance = ((columns - columns[:, founder, None]) ** 2).sum(axis=0)
        group[distance < nearest] = index
        nearest = np.minimum(nearest, distance)
    return group


def agglomerate(points: Floats, weight: Floats) -> Ints:
    """Row n - 1 has each point's class when there are n classes, for n up to `MOST_CLASSES`.

    The two classes to merge are those whose union adds least to the squared error (Ward's criterion).

    Examples
    --------
    >>> agglomerate(np.array([[0.0], [1.0], [5.0]]), np.ones(3))[:2].tolist()
    [[0, 0, 0], [0, 0, 1]]
    """
    group = _initial_classes(points, weight)
    mass = np.bincount(group, weight)
    n_classes = len(mass)
    centre = sum_by(group, points * weight[:, None], n_classes) / mass[:, None]
    cost = ((centre[:, None] - centre) ** 2).sum(axis=2) / (1 / mass[:, None] + 1 / mass)
    np.fill_diagonal(cost, np.inf)
    owner, stages = np.arange(n_classes), []
    for n_left in range(n_classes, 0, -1):
        is_alive = owner == np.arange(n_classes)
        if n_left <= MOST_CLASSES:
            stages.append((is_alive.cumsum() - 1)[owner])
        kept, gone = divmod(int(cost.argmin()), n_classes)
        centre[kept] += (centre[gone] - centre[kept]) * mass[gone] / (mass[kept] + mass[gone])
        mass[kept] += mass[gone]
        owner[owner == gone] = kept
        is_alive[[kept, gone]] = False
        merged = ((centre - centre[kept]) ** 2).sum(axis=1) / (1 / mass + 1 / mass[kept])
        cost[kept] = cost[:, kept] = np.where(is_alive, merged, np.inf)
        cost[gone] = cost[:, gone] = np.inf
    return np.array(stages[::-1])[:, group]
