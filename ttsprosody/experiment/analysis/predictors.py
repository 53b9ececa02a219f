"""Columns of `answers.csv` as the terms of a regression."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.experiment.analysis.answers import codes
from ttsprosody.experiment.analysis.mixed import RandomTerm, is_absorbed, is_identifiable
from ttsprosody.experiment.selection import as_number

Rows = Sequence[Mapping[str, Any]]
_WIDEST_RANGE_PER_ONE = 30


def cell(row: Mapping[str, Any], column: str) -> str:
    value = row.get(column)
    return "" if value is None else str(value).upper() if isinstance(value, bool) else str(value)


@dataclass(frozen=True)
class Regressor:
    """A number, counted from `centre` in steps of `per`; or `levels`, each compared with the first.

    Either way it is centred, so that the intercept and the other effects are those in the design's middle.
    """

    column: str
    variable: str
    """Its name in the formula."""
    levels: Sequence[str] = ()
    centre: float = 0
    per: float = 1

    @classmethod
    def of(cls, column: str, variable: str, values: Sequence[str], *, is_name: bool) -> "Regressor":
        numbers = {number for value in values if (number := as_number(value)) is not None}
        if is_name or len(numbers) < 2 or None in map(as_number, values):
            return cls(column, variable, values)
        span = max(numbers) - min(numbers)
        per = 1 if 1 <= span <= _WIDEST_RANGE_PER_ONE else 10.0 ** math.floor(math.log10(span))
        return cls(column, variable, (), float(f"{np.mean(sorted(numbers)):.10g}"), per)

    @property
    def names(self) -> list[str]:
        differences = [f"{self.column}: {level} − {self.levels[0]}" for level in self.levels[1:]]
        return differences or [f"{self.column}, per {self.per:g}"]

    def indicators(self, rows: Rows) -> Floats:
        return 1.0 * np.equal.outer([cell(row, self.column) for row in rows], self.levels)

    def contrasts(self, rows: Rows) -> Floats:
        if self.levels:
            return self.indicators(rows)[:, 1:] - 1 / len(self.levels)
        return (np.array([[float(row[self.column])] for row in rows]) - self.centre) / self.per


Term = tuple[Regressor, ...]
"""One predictor, or the interaction of several."""


def _products(blocks: Sequence[Floats], n: int) -> Floats:
    """The first block's columns vary fastest, as in R."""
    result = np.ones((n, 1))
    for block in blocks:
        result = (block[:, :, None] * result[:, None, :]).reshape(n, -1)
    return result


def fixed_design(terms: Sequence[Term], rows: Rows) -> Floats:
    return np.hstack([_products([one.contrasts(rows) for one in term], len(rows)) for term in [(), *terms]])


def effect_names(terms: Sequence[Term]) -> list[str]:
    crossed = (names for term in terms for names in product(*(one.names for one in reversed(term))))
    return ["intercept", *(" × ".join(reversed(names)) for names in crossed)]


def random_terms(
    terms: Sequence[Term], rows: Rows, groupings: Sequence[str]
) -> Iterator[tuple[str, RandomTerm]]:
    """An intercept per grouping, and a slope for each term that varies within it, in lme4's notation too.

    A predictor of more than two levels gets one variance for all of them. A grouping whose members the fixed
    effects tell apart is not random.
    """
    design = fixed_design(terms, rows)
    for grouping in groupings:
        factor = codes(cell(row, grouping) for row in rows)
        intercept = RandomTerm(factor, design[:, :1])
        if not is_identifiable(factor) or is_absorbed(intercept, design):
            continue
        yield f"(1 | {grouping})", intercept
        for term in terms:
            many = [one for one in term if len(one.levels) > 2]
            lines = [one for one in term if one not in many]
            slope = _products([one.contrasts(rows) for one in lines], len(rows))
            places = _products([one.indicators(rows) for one in many], len(rows))
            cells = codes(zip(factor.tolist(), places.argmax(axis=1).tolist(), strict=True))
            n_within = (len({(cell(row, grouping), cell(row, one.column)) for row in rows}) for one in term)
            if min(n_within) > factor.max() + 1 and is_identifiable(cells, slope[:, 0] if lines else None):
                effect = f"0 + {':'.join(one.variable for one in lines)}" if lines else "1"
                by = ":".join([grouping, *(one.variable for one in many)])
                yield f"({effect} | {by})", RandomTerm(factor, places * slope)
