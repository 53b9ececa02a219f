"""The registry's features as a network's input: a row of a table per category, and scaled numbers."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.phones import SILENCE, phone_distance
from ttsprosody.core.tables import Ints
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import FEATURES, LEVELS, feature_values
from ttsprosody.features.registry import parent_index

Matrix = NDArray[np.float32]

_PHONE_FEATURES = ("phone", "phoneme", "nucleus")
_FEWEST_OF_A_WORD = 12
_MOST_WORDS = 120
_WIDEST_NUMBER = 4.0
"""In standard deviations: a sentence far longer than any in training is taken as a long one."""


class Inputs(NamedTuple):
    """One row per phone."""

    rows: Ints
    """Per category feature, the row of the table for its value. Row 0 is for unknown values."""
    numbers: Matrix


def _is_about_phones(name: str) -> bool:
    return name.rpartition("_")[2] in _PHONE_FEATURES


def _raw_numbers(utt: Utterance, names: Sequence[str]) -> Matrix:
    """Each number twice: compressed, as counts matter less the larger they are, and whether it is 0."""
    blocks = []
    for level in dict.fromkeys(FEATURES[name].level for name in names):
        block = np.array(
            [feature_values(utt, name) for name in names if FEATURES[name].level == level], np.float32
        )
        blocks.append(block if level == "phone" else block[:, parent_index(utt, "phone", level)])
    values = np.concatenate(blocks).T
    return np.concatenate([np.arcsinh(values), values == 0], axis=1)


class Encoder:
    def __init__(
        self, categories: Mapping[str, Sequence[str]], numbers: Sequence[str], centre: Any, spread: Any
    ) -> None:
        self.categories, self.numbers = categories, numbers
        self.centre, self.spread = np.asarray(centre, np.float32), np.asarray(spread, np.float32)
        self._rows: dict[str, dict[str, int]] = {}
        self.n_rows = 1
        for name, values in categories.items():
            self._rows[name] = {value: self.n_rows + index for index, value in enumerate(values)}
            self.n_rows += len(values)

    @classmethod
    def fitted(cls, utts: Sequence[Utterance], names: Iterable[str]) -> "Encoder":
        categories, numbers = {}, []
        for name in names:
            if not FEATURES[name].is_category:
                numbers.append(name)
                continue
            counts = Counter(value for utt in utts for value in feature_values(utt, name).tolist())
            if name.endswith("word"):
                counts = Counter(
                    {word: n for word, n in counts.most_common(_MOST_WORDS) if n >= _FEWEST_OF_A_WORD}
                )
            categories[name] = sorted(counts)
        numbers.sort(key=lambda name: LEVELS.index(FEATURES[name].level))
        values = np.concatenate([_raw_numbers(utt, numbers) for utt in utts])
        # What never varied in training has taught nothing, so it must do nothing later.
        spread = np.where(np.ptp(values, axis=0) > 0, np.maximum(values.std(axis=0), 0.3), 1e9)
        return cls(categories, numbers, values.mean(axis=0), spread)

    def number_columns(self, name: str) -> list[int]:
        """The columns of `Inputs.numbers` that a feature fills."""
        return [column for column, other in enumerate([*self.numbers] * 2) if other == name]

    def _row(self, name: str, value: str) -> int:
        """An unseen phone stands in for the nearest one that was seen."""
        rows = self._rows[name]
        known = (
            [phone for phone in self.categories[name] if phone != SILENCE] if _is_about_phones(name) else []
        )
        if not known or value == SILENCE:
            return 0
        rows[value] = rows[min(known, key=lambda phone: phone_distance(value, phone))]
        return rows[value]

    def encode(self, utt: Utterance) -> Inputs:
        rows = np.empty((len(self._rows), len(utt.phones)), np.intp)
        for column, (name, table) in zip(rows, self._rows.items(), strict=True):
            values, level = feature_values(utt, name).tolist(), FEATURES[name].level
            found = [table.get(value) or self._row(name, value) for value in values]
            column[:] = found if level == "phone" else np.array(found)[parent_index(utt, "phone", level)]
        numbers = (_raw_numbers(utt, self.numbers) - self.centre) / self.spread
        return Inputs(rows.T, numbers.clip(-_WIDEST_NUMBER, _WIDEST_NUMBER))
