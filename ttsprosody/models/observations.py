"""Measured prosody as columns to learn from."""

from collections.abc import Iterator

import numpy as np

from ttsprosody.core.errors import ModelError
from ttsprosody.core.tables import Bools, Floats
from ttsprosody.features import feature_values
from ttsprosody.features.registry import Values
from ttsprosody.models.protocol import Examples

PHONE_RANGE_MS = (20.0, 500.0)
"""What a model may predict. Aligners give phones of 10 ms, which a diphone voice cannot make heard."""

_MEASURED_RANGE_MS = (5.0, 600.0)
_CLASS_WEIGHT = 2.0
"""A phone's statistics start from this many imagined cases like its class, since a rare one misleads."""


def column(corpus: Examples, feature: str, level: str) -> Values:
    return np.concatenate([feature_values(utt, feature, level) for utt, _ in corpus])


def known_rows(values: Floats, what: str) -> Bools:
    known = np.isfinite(values)
    if not known.any():
        raise ModelError(f"The corpus has no measured {what}. Train on recordings that have it.")
    return known


def durations_ms(corpus: Examples) -> Floats:
    """Per phone; NaN where it was not measured. One wild alignment must not outweigh the rest."""
    values = np.concatenate([np.empty(0), *(prosody.duration_ms for _, prosody in corpus)])
    values = np.where(values > 0, np.clip(values, *_MEASURED_RANGE_MS), np.nan)
    known_rows(values, "durations")
    return values


def phone_samples(corpus: Examples, values: Floats) -> Iterator[tuple[str, Floats, Floats]]:
    """Each measured phone's symbol, with the values of its class and their weights, which favour its own."""
    known = np.isfinite(values)
    symbols, manner, length = (
        column(corpus, name, "phone")[known].astype(str) for name in ("phone", "manner", "vowel_length")
    )
    values = values[known]
    for symbol, first in zip(*np.unique(symbols, return_index=True), strict=True):
        kin = (manner == manner[first]) & (length == length[first])
        if kin.sum() < 5:
            kin = (manner == "vowel") == (manner[first] == "vowel")
        yield str(symbol), values[kin], (symbols[kin] == symbol) + _CLASS_WEIGHT / kin.sum()
