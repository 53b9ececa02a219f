"""Building the list of dictionaries by forward feature selection (section 2.3 and figure 4)."""

from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.models.memoint.dictionaries import Dictionary
from ttsprosody.models.memoint.labels import MOST_VALUES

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


_FOLDS = 4
"""Three quarters of the units model and one validates, as in section 3.1; here each quarter has its turn."""
_MOST_KEYS = 36_000
"""In all the dictionaries. At five bytes each, they keep a stored model under 250 kB."""
_MERGING_TOLERANCE = 0.005
"""The share of the squared error that is given up for fewer classes."""
_CLASS_DOUBT = 10.0
"""Imagined average units in every class, which steady a small one's error and deviations."""
_TINY = 1e-9


class Level(NamedTuple):
    """The keys of a list of features, before they are merged into classes."""

    keys: Ints
    row: Ints
    """Per unit, the row of its key."""
    mass: Floats
    """Per fold and key, the weight of the modelling units. One more fold, the last, models with all."""
    points: Floats
    """Per fold and key, what the modelling units predict."""
    errors: Floats
    """Per unit, the squared error of the fold that did not see it."""


class Builder:
    """Holds the tagged corpus. Its points are patterns in the space of `contour_metric`."""

    def __init__(self, patterns: Floats, weight: Floats, metric: Floats, shrinkage: float) -> None:
        self._patterns, self._points, self._metric = patterns, patterns @ metric, metric
        self._weight, self._shrinkage = weight / weight.mean(), shrinkage
        self._weighted = np.column_stack([self._weight, self._points * self._weight[:, None]])
        # Neighbours stay together: the units of a sentence share its pitch, and would give it away.
        self._fold = np.arange(len(weight)) * _FOLDS // len(weight)

    def _sums(self, row: Ints, n_keys: int) -> tuple[Floats, Floats]:
        """Per fold and key, the weight and the weighted sum of the modelling units."""
        held = sum_by(self._fold * n_keys + row, self._weighted, (_FOLDS + 1) * n_keys)
        held = held.reshape(_FOLDS + 1, n_keys, -1)
        sums = held.sum(axis=0) - held
        return sums[..., 0], sums[..., 1:]

    def _level(self, keys: Ints, row: Ints, mass: Floats, points: Floats) -> Level:
        return Level(keys, row, mass, points, ((self._points - points[self._fold, row]) ** 2).sum(axis=1))

    def _root(self) -> Level:
        row = np.zeros(len(self._weight), np.intp)
        mass, total = self._sums(row, 1)
        return self._level(row[:1], row, mass, total / (mass[..., None] + _TINY))

    def _extend(self, level: Level, code: Ints) -> Level:
        """Add a feature. A key starts from its shorter key plus the mean effect of the new value."""
        keys, row = np.unique(level.row * MOST_VALUES + code, return_inverse=True)
        shorter, value = np.divmod(keys, MOST_VALUES)
        mass, total = self._sums(row, len(keys))
        inherited, doubt = level.points[:, shorter], self._shrinkage + _TINY
        excess = total - mass[..., None] * inherited
        has_value = (value == np.arange(MOST_VALUES)[:, None]).astype(float)
        effect = ((has_value @ excess) / (has_value @ mass[..., None] + doubt))[:, value]
        step = (excess + doubt * effect) / (mass[..., None] + doubt)
        return self._level(keys, row, mass, inherited + step * (mass[..., None] > _TINY))

    def error(self, level: Level) -> float:
        """The RMS error in validation, in semitones."""
        return float(np.sqrt(np.average(level.errors, weights=self._weight)))

    def select_features(
        self, codes: Ints, most_features: int, least_gain: float
    ) -> tuple[list[int], list[Level], list[float]]:
        """The chosen rows of `codes`, the levels from no feature on, and each feature's error alone."""
        chosen: list[int] = []
        levels = [self._root()]
        alone = [self.error(self._extend(levels[0], code)) for code in codes]
        while len(chosen) < min(most_features, len(codes)):
            unused = (index for index in range(len(codes)) if index not in chosen)
            trials = ((index, self._extend(levels[-1], codes[index])) for index in unused)
            index, level = min(trials, key=lambda trial: self.error(trial[1]))
            is_large = sum(len(one.keys) for one in (*levels, level)) > _MOST_KEYS
            if chosen and (is_large or self.error(level) >= (1 - least_gain) * self.error(levels[-1])):
                break
            chosen.append(index)
            levels.append(level)
        return chosen, levels, alone

    def _merging_errors(self, level: Level, fold: int) -> Floats:
        """Per number of classes, the squared error on the units that validate this fold."""
        is_seen, errors = level.mass[fold] > _TINY, np.zeros(MOST_CLASSES)
        if not is_seen.any():
            return errors
        points, mass = level.points[fold, is_seen], level.mass[fold, is_seen]
        units = (self._fold == fold) & is_seen[level.row]
        row = (is_seen.cumsum() - 1)[level.row[units]]
        held, weight = self._points[units], self._weight[units]
        for stage, classes in enumerate(agglomerate(points, mass)):
            errors[stage:] = weight @ ((held - _means(classes, points, mass)[classes[row]]) ** 2).sum(axis=1)
        return errors

    def _classes(self, level: Level) -> Ints:
        """Per key, its class, once merging has gone as far as validation allows."""
        errors = np.sum([self._merging_errors(level, fold) for fold in range(_FOLDS)], axis=0)
        stages = agglomerate(level.points[-1], level.mass[-1])
        stage = int((errors <= (1 + _MERGING_TOLERANCE) * errors.min()).argmax())
        return stages[min(stage, len(stages) - 1)]

    def dictionaries(self, levels: list[Level]) -> list[Dictionary]:
        # Some units are hard for every dictionary. Unless that is divided out, a coarse class of easy units
        # has a lower error than the finer classes that predict those same units better.
        difficulty = np.mean([level.errors for level in levels], axis=0) + _TINY
        usual = np.average(difficulty, weights=self._weight)
        dictionaries = []
        for level in levels:
            classes = self._classes(level)
            patterns = _means(classes, level.points[-1], level.mass[-1]) @ np.linalg.inv(self._metric)
            member = classes[level.row]
            variances = self._steady_means(member, (self._patterns - patterns[member]) ** 2)
            own, hard = self._steady_means(member, np.column_stack([level.errors, difficulty])).T
            errors = np.sqrt(usual * own / hard)
            dictionaries.append(
                Dictionary(level.keys, classes, patterns, np.sqrt(variances), errors, np.bincount(member))
            )
        return dictionaries

    def _steady_means(self, member: Ints, values: Floats) -> Floats:
        mass = np.bincount(member, self._weight)[:, None]
        total = sum_by(member, values * self._weight[:, None], len(mass))
        return (total + _CLASS_DOUBT * total.sum(axis=0) / mass.sum()) / (mass + _CLASS_DOUBT)


def _means(classes: Ints, points: Floats, mass: Floats) -> Floats:
    total = np.bincount(classes, mass)
    return sum_by(classes, points * mass[:, None], len(total)) / total[:, None]
