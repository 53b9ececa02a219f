"""Growing a regression tree whose questions may be about any set of categories."""

from collections.abc import Sequence

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.models.cart.tree import LEAF, Tree
from ttsprosody.models.learning.predictors import Predictor
from ttsprosody.models.storage import Arrays

_CATEGORY_DOUBT = 4.0
"""Imagined average cases in every category, which keep a rare one from the ends of the order."""
_LEAST_GAIN = 5.0
"""In units of the node's variance: about what the best of many useless questions gains."""


class _Splitter:
    def __init__(self, predictors: Sequence[Predictor], codes: Ints, smallest_leaf: int) -> None:
        self.width = max(predictor.size for predictor in predictors)
        self._is_category = np.array([[predictor.is_category] for predictor in predictors])
        self._cells = (codes + self.width * np.arange(len(predictors))[:, None]).T.astype(np.int32, order="C")
        self._smallest_leaf = smallest_leaf

    def best(self, rows: Ints, deviation: Floats, weight: Floats) -> tuple[int, Bools] | None:
        """The predictor, and its codes on the second side, that most lower the squared error.

        Categories sorted by their mean have their best split between two neighbours (Breiman et al., 1984).
        """
        if len(rows) < 2 * self._smallest_leaf:
            return None
        n_predictors, cells = len(self._is_category), self._cells[rows].ravel()
        count, mass, total = (
            np.bincount(cells, values, n_predictors * self.width).reshape(n_predictors, -1)
            for values in (None, weight.repeat(n_predictors), (weight * deviation).repeat(n_predictors))
        )
        means = total / (mass + _CATEGORY_DOUBT * weight.mean())
        order = np.where(self._is_category, means, 0).argsort(axis=1, kind="stable")
        n_first, mass, total = (
            np.take_along_axis(one, order, 1).cumsum(axis=1) for one in (count, mass, total)
        )
        gain = total**2 * weight.sum() / np.maximum(mass * (weight.sum() - mass), 1e-12)
        variance = np.mean(weight * deviation**2)
        # A split among many categories gains something by chance alone, and is charged for it.
        gain -= variance * self._is_category * ((count > 0).sum(axis=1, keepdims=True) - 2)
        gain[np.minimum(n_first, len(rows) - n_first) < self._smallest_leaf] = -np.inf
        predictor, cut = divmod(int(gain.argmax()), self.width)
        if gain[predictor, cut] <= _LEAST_GAIN * variance + 1e-9:
            return None
        return predictor, np.isin(np.arange(self.width), order[predictor, cut + 1 :])


def grow_tree(
    predictors: Sequence[Predictor],
    codes: Ints,
    target: Floats,
    weight: Floats,
    *,
    smallest_leaf: int,
    shrinkage: float,
) -> Tree:
    """Split while it pays, then shrink each step down the tree by how few cases it rests on.

    A child moves from its parent's value by ``n / (n + shrinkage)`` of the difference of their means, where
    the parent has n cases (Agarwal et al., 2022). This takes the place of pruning.
    """
    splitter, mean = _Splitter(predictors, codes, smallest_leaf), np.average(target, weights=weight)
    nodes = [(np.arange(len(target)), mean, mean)]
    question, child, answers = [], [], []
    for rows, mean, value in nodes:  # The list grows as nodes are split.
        split = splitter.best(rows, target[rows] - mean, weight[rows])
        question.append(split[0] if split else LEAF)
        child.append(len(nodes) if split else 0)
        answers.append(split[1] if split else np.zeros(splitter.width, bool))
        if split:
            is_second, trust = split[1][codes[split[0], rows]], len(rows) / (len(rows) + shrinkage)
            for side in (rows[~is_second], rows[is_second]):
                own = np.average(target[side], weights=weight[side])
                nodes.append((side, own, value + trust * (own - mean)))
    arrays: Arrays = {
        "question": np.array(question, np.int16),
        "child": np.array(child, np.int32),
        "answers": np.packbits(answers, axis=1),
        "value": np.array([value for _, _, value in nodes], np.float32),
        "cases": np.array([len(rows) for rows, _, _ in nodes], np.int32),
    }
    return Tree(arrays, predictors)
