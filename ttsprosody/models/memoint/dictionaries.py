"""The list of dictionaries (equations 11 to 13): storing it, and looking units up in it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.models.memoint.labels import MOST_VALUES
from ttsprosody.models.storage import Arrays, finite


class Dictionary(NamedTuple):
    """The classes that the first k features tell apart. With no feature there is one key and one class."""

    keys: Ints
    """Sorted. Each is the shorter key's row, times `MOST_VALUES`, plus the k-th feature's code."""
    classes: Ints
    """Per key."""
    patterns: Floats
    """Per class, its parameters in semitones."""
    deviations: Floats
    """Per class, the standard deviation of each parameter."""
    errors: Floats
    """Per class, its prediction error w in semitones."""
    cases: Ints
    """Per class, the units that it was learned from."""


_STORED_TYPES = (np.int32, np.uint8, np.float16, np.float16, np.float32, np.int32)


def store_dictionaries(dictionaries: Sequence[Dictionary]) -> dict[str, NDArray[Any]]:
    """Each part of all the dictionaries as one array, since every array costs time to load."""
    parts = zip(Dictionary._fields, zip(*dictionaries, strict=True), _STORED_TYPES, strict=True)
    sizes = np.array([(len(one.keys), len(one.errors)) for one in dictionaries], np.int32)
    return {"sizes": sizes} | {name: np.concatenate(part).astype(kind) for name, part, kind in parts}


def restore_dictionaries(arrays: Arrays, n_features: int, n_parameters: int) -> list[Dictionary]:
    key_ends, class_ends = arrays["sizes"].cumsum(axis=0).T
    keys, classes = (
        np.split(arrays[name].astype(np.intp).reshape(key_ends[-1]), key_ends[:-1])
        for name in ("keys", "classes")
    )
    per_class = (
        finite(arrays["patterns"], (class_ends[-1], n_parameters)),
        finite(arrays["deviations"], (class_ends[-1], n_parameters)),
        finite(arrays["errors"], (class_ends[-1],)),
        arrays["cases"].reshape(class_ends[-1]),
    )
    parts = zip(keys, classes, *(np.split(part, class_ends[:-1]) for part in per_class), strict=True)
    dictionaries = [Dictionary(*part) for part in parts]
    if len(dictionaries) != n_features + 1 or not all(
        len(one.keys) and 0 <= one.classes.min() <= one.classes.max() < len(one.errors)
        for one in dictionaries
    ):
        raise ValueError("its keys and classes do not make a list of dictionaries")
    return dictionaries


class Choice(NamedTuple):
    """Per unit, the class that speaks for it."""

    depth: Ints
    """The number of features of its dictionary."""
    patterns: Floats
    deviations: Floats


def select_classes(dictionaries: Sequence[Dictionary], codes: Ints) -> Choice:
    """Of the classes that match a unit, the one with the lowest error (equation 12).

    `codes` has a row per feature and a column per unit.
    """
    row = np.zeros(codes.shape[1], np.intp)
    found, errors = [row], [dictionaries[0].errors[row]]
    for dictionary, code in zip(dictionaries[1:], codes, strict=True):
        key = row * MOST_VALUES + code
        row = np.minimum(dictionary.keys.searchsorted(key), len(dictionary.keys) - 1)
        row[dictionary.keys[row] != key] = -1  # Its longer keys are negative, and match nothing either.
        found.append(dictionary.classes[row])
        errors.append(np.where(row < 0, np.inf, dictionary.errors[found[-1]]))
    depth = np.argmin(errors, axis=0)
    first_class = np.cumsum([0, *(len(one.errors) for one in dictionaries)])
    chosen = first_class[depth] + np.array(found)[depth, np.arange(len(depth))]
    return Choice(
        depth,
        np.concatenate([one.patterns for one in dictionaries])[chosen],
        np.concatenate([one.deviations for one in dictionaries])[chosen],
    )
