"""A fitted ranked regression: a constant, and per term a weight and the rank of each of its values."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.learning.predictors import (
    CROSS,
    Predictor,
    encode,
    restore_predictors,
    store_predictors,
)
from ttsprosody.models.storage import finite

_Function = Callable[[Floats], Floats]
TRANSFORMS: dict[str, tuple[_Function, _Function]] = {
    "raw": (np.asarray, np.asarray),
    "square root": (np.sqrt, np.square),
    "log": (np.log, np.exp),
    "square": (np.square, np.sqrt),
}
"""Each with its inverse."""


class Term(NamedTuple):
    name: str
    weight: float
    ranks: Floats
    """Per value, how far the mean of the transformed measure lies from the overall mean."""


class Equation:
    def __init__(self, stored: Mapping[str, Any]) -> None:
        self.stored = stored
        self.transform, self._inverse = stored["transform"], TRANSFORMS[stored["transform"]][1]
        self.constant, self._low, self._high = finite([stored["constant"], *stored["range"]], (3,))
        self.predictors = restore_predictors(stored["predictors"])
        rows = {predictor.name: row for row, predictor in enumerate(self.predictors)}
        self.terms, tables = [], [np.empty(0)]
        self._strides = np.zeros((len(stored["terms"]), len(rows)), np.intp)
        for index, (name, term) in enumerate(stored["terms"].items()):
            size = 1
            for part in reversed(name.split(CROSS)):
                self._strides[index, rows[part]] = size
                size *= self.predictors[rows[part]].size
            self.terms.append(Term(name, float(term["weight"]), finite(term["ranks"].split(), (size,))))
            tables.append(finite(self.terms[-1].weight * self.terms[-1].ranks))
        self._table = np.concatenate(tables)
        self._offsets = np.cumsum([len(table) for table in tables])[:-1, None]

    @classmethod
    def of(cls, terms: Sequence[Term], predictors: Sequence[Predictor], **facts: Any) -> "Equation":
        used = {part for term in terms for part in term.name.split(CROSS)}
        stored = {
            term.name: {"weight": round(term.weight, 4), "ranks": " ".join(f"{x:.4g}" for x in term.ranks)}
            for term in terms
        }
        kept = store_predictors([predictor for predictor in predictors if predictor.name in used])
        return cls(facts | {"predictors": kept, "terms": stored})

    def contributions(self, utt: Utterance) -> Floats:
        """A row per term, on the transformed scale."""
        return self._table[self._strides @ encode(self.predictors, utt, "phone") + self._offsets]

    def value(self, contributions: Floats) -> Floats:
        """The prediction on the measure's own scale, within the range that training saw."""
        return self._inverse(np.clip(self.constant + contributions.sum(axis=0), self._low, self._high))

    def predict(self, utt: Utterance) -> Floats:
        return self.value(self.contributions(utt))

    def _label(self, term: Term, cell: int) -> str:
        by_name = {predictor.name: predictor for predictor in self.predictors}
        parts = [by_name[name] for name in term.name.split(CROSS)]
        codes = np.unravel_index(cell, [part.size for part in parts])
        return "/".join(
            part.label(int(code)) if code < len(part.levels) else "unseen"
            for part, code in zip(parts, codes, strict=True)
        )

    def describe(self, measure: str) -> str:
        stored = self.stored
        lines = [
            f"Ranked regression on {measure}, as {self.transform} (skewness {stored['skewness']:.2f}).",
            f"{stored['cases']} cases, of which {stored['outliers']} were left out as outliers. "
            f"Constant: {self.constant:.4g}.",
            "Terms in the order of selection, with their lowest and highest values and what those add:",
        ]
        width = max((len(term.name) for term in self.terms), default=0)
        for term in self.terms:
            order, shown = term.ranks.argsort(kind="stable").tolist(), min(2, math.ceil(len(term.ranks) / 3))
            low, high = (
                ", ".join(f"{self._label(term, cell)} {term.weight * term.ranks[cell]:+.3g}" for cell in end)
                for end in (order[:shown], order[-shown:])
            )
            lines.append(f"{term.name:{width}}  weight {term.weight:.2f}  {low} … {high}")
        return "\n".join(lines)
