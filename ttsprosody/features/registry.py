"""Registering features, and reading them at their own level or any below it."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Ints
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError, unknown_choice

LEVELS = ("phone", "syllable", "word", "phrase", "sentence")

Values = NDArray[Any]
Compute = Callable[[Utterance], Values]


class Feature(NamedTuple):
    name: str
    level: str
    is_category: bool
    """Its values are strings. Otherwise they are numbers or booleans, whose order means something."""
    description: str
    compute: Compute


FEATURES: dict[str, Feature] = {}


def register(name: str, level: str, description: str, compute: Compute, *, category: bool = False) -> None:
    FEATURES[name] = Feature(name, level, category, description, compute)


def feature(*, level: str, category: bool = False) -> Callable[[Compute], Compute]:
    """Register a pure function that gives one value per row of `level`, under its name and docstring.

    A value may depend on its own sentence only, so that it is the same however a text is cut up.
    """

    def decorate(compute: Compute) -> Compute:
        register(compute.__name__, level, (compute.__doc__ or "").strip(), compute, category=category)
        return compute

    return decorate


def parent_index(utt: Utterance, level: str, parent: str) -> Ints:
    """For each row of `level`, the row of the higher level `parent` that holds it."""
    key = level, parent
    if key not in utt.memo:
        if (level, parent) == ("phone", "syllable"):
            index = utt.phones.syllable_index
        elif parent == "word" and level in ("phone", "syllable"):
            index = (utt.phones if level == "phone" else utt.syllables).word_index
        elif (level, parent) == ("word", "phrase"):
            index = utt.words.phrase_index
        elif (level, parent) == ("phrase", "sentence"):
            index = utt.phrases.sentence_index
        elif LEVELS.index(level) < LEVELS.index(parent):
            between = LEVELS[LEVELS.index(parent) - 1]
            index = parent_index(utt, between, parent)[parent_index(utt, level, between)]
        else:
            raise ModelError(
                f"A {parent} feature has no single value for a {level}. Ask at the {parent} level."
            )
        utt.memo[key] = index
    return utt.memo[key]


def list_features() -> list[str]:
    """The name of every feature that `feature_values` gives."""
    return list(FEATURES)


def feature_values(utt: Utterance, name: str, level: str | None = None) -> Values:
    """One value per row of `level`, which is the feature's own unless a lower one is given."""
    values = utt.memo.get(name)
    if values is None:
        if name not in FEATURES:
            raise ModelError(unknown_choice("feature", name, FEATURES))
        values = utt.memo[name] = FEATURES[name].compute(utt)
        values.setflags(write=False)
    if level is None or level == (own := FEATURES[name].level):
        return values
    return values[parent_index(utt, level, own)]


def matches(utt: Utterance, conditions: Mapping[str, Any], level: str) -> Bools:
    """The rows where each feature has the given value, one of a list, or one from ``min`` to ``max``."""
    found = None
    for name, wanted in conditions.items():
        try:
            values = feature_values(utt, name, level)
            if isinstance(wanted, dict) and FEATURES[name].is_category:
                raise ModelError("Its values are names, which have no min or max. List them.")
        except ModelError as error:
            files = "klatt.yaml" if level == "phone" else "prominence.yaml or pauses.yaml"
            raise ModelError(f"{files} of {utt.lang}, the condition on {name}: {error}") from None
        if isinstance(wanted, dict):
            fits = (values >= wanted.get("min", -np.inf)) & (values <= wanted.get("max", np.inf))
        elif isinstance(wanted, list):
            fits = np.array([value in wanted for value in values.tolist()], dtype=bool)
        else:
            fits = values == wanted
        found = fits if found is None else found & fits
    return np.ones(len(getattr(utt, f"{level}s")), bool) if found is None else found
