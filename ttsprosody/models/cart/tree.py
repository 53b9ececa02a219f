"""A fitted regression tree: asking its questions, storing it and printing it."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.models.learning.predictors import Predictor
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
