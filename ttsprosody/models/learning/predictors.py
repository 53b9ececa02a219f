"""Features as small whole numbers, as trees and ranked regression read them, and checks on settings.

A model's constructor only stores its settings, so its `fit` asks whether they make sense.
"""

from collections.abc import Collection, Iterable, Sequence
from numbers import Integral, Real
from typing import Any

import numpy as np

from ttsprosody.core.columns import Ints
from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError, unknown_choice
from ttsprosody.features import FEATURES, feature_values
from ttsprosody.features.registry import Values
from ttsprosody.models.learning.observations import column, stand_in
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite

_MOST_STEPS = 16
_PHONE_VALUED = ("phone", "phoneme", "nucleus")


class Predictor:
    """A feature with the values that training saw: its categories, or the steps of a number.

    A number takes the highest step that it reaches. An unseen phone takes the code of its stand-in, and
    any other unseen category the last code, which no training case has.
    """

    def __init__(self, name: str, levels: Sequence[Any]) -> None:
        self.name, self.levels, self.is_category = name, list(levels), FEATURES[name].is_category
        if self.is_category and not all(isinstance(level, str) for level in self.levels):
            raise ValueError(f"not all values of {name} are names")
        self.size = len(self.levels) + self.is_category
        self._codes = {level: code for code, level in enumerate(self.levels)}
        self._steps = finite([] if self.is_category else self.levels[1:])

    @classmethod
    def of(cls, name: str, values: Values) -> "Predictor":
        if FEATURES[name].is_category:
            return cls(name, sorted(set(values.tolist())))
        numbers = values.astype(float)
        if (numbers % 1 == 0).all() and np.ptp(numbers) < _MOST_STEPS:
            steps = np.arange(numbers.min(), numbers.max() + 1)
        else:
            steps = np.quantile(numbers, np.arange(_MOST_STEPS) / _MOST_STEPS, method="lower")
        return cls(name, np.unique(np.floor(steps * 1000) / 1000).tolist())

    def _unseen(self, value: str, lang: str) -> int:
        if self.name.rpartition("_")[2] in _PHONE_VALUED and describe(value):
            return self.levels.index(stand_in(value, self.levels, lang))
        return len(self.levels)

    def encode(self, values: Values, lang: str) -> Any:
        if not self.is_category:
            return self._steps.searchsorted(values, side="right")
        labels, codes = values.tolist(), self._codes
        for value in set(labels).difference(codes):
            codes[value] = self._unseen(value, lang)
        return [codes[value] for value in labels]

    def label(self, code: int) -> str:
        level = self.levels[code]
        return (level or "none") if self.is_category else f"{level:g}"


def encode(predictors: Sequence[Predictor], utt: Utterance, level: str) -> Ints:
    """A row of codes per predictor, with a column per row of `level`."""
    codes = np.empty((len(predictors), len(getattr(utt, f"{level}s"))), np.intp)
    for row, predictor in enumerate(predictors):
        codes[row] = predictor.encode(feature_values(utt, predictor.name, level), utt.lang)
    return codes


def learn_predictors(
    names: Iterable[str], corpus: Examples, level: str, rows: Any
) -> tuple[list[Predictor], Ints]:
    """The predictors as the chosen rows of a corpus show them, and those rows' codes."""
    predictors, codes = [], []
    for name in names:
        values = column(corpus, name, level)[rows]
        predictors.append(Predictor.of(name, values))
        codes.append(np.array(predictors[-1].encode(values, corpus[0][0].lang), dtype=np.int16))
    return predictors, np.array(codes)


def store_predictors(predictors: Sequence[Predictor]) -> dict[str, list[Any]]:
    return {predictor.name: predictor.levels for predictor in predictors}


def restore_predictors(stored: dict[str, list[Any]]) -> list[Predictor]:
    return [Predictor(name, levels) for name, levels in stored.items()]


CROSS = "*"
"""Joins features whose combinations are the values of one term of a regression."""


def check_numbers(model: object, **ranges: tuple[float, float]) -> None:
    """Each named setting must lie in its range, and be a whole number if the range's start is an `int`."""
    for name, (low, high) in ranges.items():
        value: Any = getattr(model, name)
        is_whole = isinstance(low, int)
        if not (isinstance(value, Integral if is_whole else Real) and low <= float(value) <= high):
            raise ModelError(
                f"The setting `{name}` of {type(model).__name__} is {value!r}. "
                f"Give a {'whole ' * is_whole}number from {low:.10g} to {high:.10g}."
            )


def check_features(names: Any, *, known: Collection[str] = FEATURES, crossed: bool = False) -> None:
    if not (isinstance(names, list | tuple) and names and all(isinstance(name, str) for name in names)):
        raise ModelError(f"The setting `features` is {names!r}. Give a list of one or more names.")
    for name in names:
        for part in name.split(CROSS) if crossed else [name]:
            if part not in known:
                raise ModelError(unknown_choice("feature", part, known))
