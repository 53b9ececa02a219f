"""Refusing to fit with a setting that makes no sense. A constructor only stores, so `fit` asks."""

from collections.abc import Collection
from numbers import Integral, Real
from typing import Any

from ttsprosody.errors import ModelError, unknown_choice
from ttsprosody.features import FEATURES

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
