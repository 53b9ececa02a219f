"""A regression tree whose questions may be about any set of categories: growing, asking and printing it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.models.learning.predictors import Predictor, check_features, check_numbers, learn_predictors
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import Arrays, finite

LEAF = -1
_PARTS = ("question", "child", "answers", "value", "cases")


class Tree:
    """Per node: the predictor that it asks about, or `LEAF`; its first child, which the second follows; the
    codes that lead to the second, as packed bits; its value; and its number of training cases."""

    def __init__(self, arrays: Arrays, predictors: Sequence[Predictor], prefix: str = "") -> None:
        self._arrays = {part: arrays[prefix + part] for part in _PARTS}
        question, child, answers, value, cases = self._arrays.values()
        self._predictors, self._width = predictors, 8 * answers.shape[1]
        self._value = finite(value, question.shape)
        is_forward = (child > np.arange(len(child))) & (child < len(child) - 1)
        if not (
            0 < len(question) == len(answers) == len(cases)
            and ((question == LEAF) | ((question >= 0) & (question < len(predictors)) & is_forward)).all()
            and all(predictor.size <= self._width for predictor in predictors)
        ):
            raise ValueError("its nodes do not make a tree")
        self._question, self._child = question.tolist(), child.tolist()
        self._answers = np.unpackbits(answers, axis=1).tobytes()

    def arrays(self, prefix: str = "") -> dict[str, NDArray[Any]]:
        return {prefix + part: array for part, array in self._arrays.items()}

    def predict(self, codes: Ints) -> Floats:
        # For the few dozen rows of a sentence, plain Python is several times quicker than arrays.
        question, child, answers, width = self._question, self._child, self._answers, self._width
        leaves = []
        for row in codes.T.tolist():
            node = 0
            while (asked := question[node]) != LEAF:
                node = child[node] + answers[node * width + row[asked]]
            leaves.append(node)
        return self._value[leaves]

    def _conditions(self, node: int) -> dict[int, str]:
        """What leads to each child, in the order to print: a set of categories before all the others."""
        predictor = self._predictors[self._question[node]]
        answers = self._answers[node * self._width :][: len(predictor.levels)]
        if not predictor.is_category:
            step = predictor.label(answers.index(1))
            return {0: f"{predictor.name} < {step}", 1: f"{predictor.name} ≥ {step}"}
        fewer = int(2 * sum(answers) <= len(answers))
        listed = " ".join(predictor.label(code) for code, answer in enumerate(answers) if answer == fewer)
        return {fewer: f"{predictor.name} in [{listed}]", 1 - fewer: f"{predictor.name} is any other"}

    def _lines(self, node: int, condition: str, depth: int, deepest: int) -> Iterator[str]:
        is_inner = self._question[node] != LEAF
        more = " …" if is_inner and depth == deepest else ""
        yield f"{'│ ' * depth}{condition}: {self._value[node]:+.2f} (n={self._arrays['cases'][node]}){more}"
        if is_inner and depth < deepest:
            for offset, text in self._conditions(node).items():
                yield from self._lines(self._child[node] + offset, text, depth + 1, deepest)

    def describe(self, levels: int) -> str:
        heading = f"{self._question.count(LEAF)} leaves; the first {levels} levels:"
        return "\n".join([heading, *self._lines(0, "all", 0, levels)])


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


@dataclass(kw_only=True)
class Cart:
    """The settings of a model that is made of trees."""

    NEEDS_TRAINING: ClassVar[bool] = True
    features: tuple[str, ...]
    smallest_leaf: int = 10
    shrinkage: float = 50.0

    def _grow(self, corpus: Examples, level: str, rows: Bools, weight: Floats, *goals: Floats) -> list[Tree]:
        """A tree for each goal, which has a value for each of the chosen rows of `level`."""
        check_features(self.features)
        check_numbers(self, smallest_leaf=(1, 10**6), shrinkage=(0.0, 1e6))
        self.predictors_, codes = learn_predictors(self.features, corpus, level, rows)
        return [
            grow_tree(self.predictors_, codes, goal, weight, self.smallest_leaf, self.shrinkage)
            for goal in goals
        ]
