"""Measured prosody as columns to learn from, and what stands in for a phone that training never met."""

from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import phone_distance
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError
from ttsprosody.features import feature_values
from ttsprosody.features.registry import Values
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite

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


def stand_in(symbol: str, known: Collection[str], lang: str) -> str:
    """The phone itself if it is known, or else its phoneme, or else the known phone that sounds nearest.

    Examples
    --------
    >>> stand_in("tʰ", ["t", "s"], "en-US"), stand_in("ʒ", ["t", "ʃ", "i"], "en-US")
    ('t', 'ʃ')
    """
    for candidate in (symbol, inventory(lang).phoneme(symbol)):
        if candidate in known:
            return candidate
    # What the language takes for this phone in other accents is nearer than it may look: oʊ for əʊ.
    equivalents = [other for other in known if inventory(lang).aliases.get(other) == (symbol,)]
    return min(equivalents or known, key=lambda other: phone_distance(symbol, other))


class PhoneTable:
    """A row of numbers per phone, for any phone."""

    def __init__(self, rows: Mapping[str, Sequence[float]], width: int) -> None:
        self._index = {symbol: row for row, symbol in enumerate(rows)}
        self._stand_ins = dict(self._index)
        self._values = finite(list(rows.values()), (len(rows), width))

    def columns(self, utt: Utterance) -> Floats:
        """Per column of the table, the value of each of the utterance's phones."""
        symbols, rows = utt.phones.symbol.tolist(), self._stand_ins
        for symbol in set(symbols).difference(rows):
            rows[symbol] = self._index[stand_in(symbol, self._index, utt.lang)]
        return self._values[[rows[symbol] for symbol in symbols]].T

    def rows(self) -> dict[str, list[float]]:
        return dict(zip(self._index, self._values.tolist(), strict=True))
