"""The registry's features as a network's input: a row of a table per category, and scaled numbers."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, count, groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Ints
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import FEATURES, LEVELS, feature_values
from ttsprosody.features.registry import parent_index
from ttsprosody.models.learning.observations import stand_in

Matrix = NDArray[np.float32]
_Groups = list[tuple[str, list[str]]]

N_STRETCHES = 10
_PHONE_FEATURES = ("phone", "nucleus")
_FEWEST_OF_A_WORD = 12
_MOST_WORDS = 120
_WIDEST_NUMBER = 4.0
"""In standard deviations: a sentence far longer than any in training is taken as a long one."""


class Inputs(NamedTuple):
    """One row per phone."""

    rows: Ints
    """Per category feature, the row of the table for its value. Row 0 is for unknown values."""
    numbers: Matrix
    starts: Ints
    """Where each of the phone's `N_STRETCHES` stretches starts, in phones. `stops` are where they end."""
    stops: Ints

    def shares(self) -> Matrix:
        """What one phone weighs in the mean of each stretch."""
        return (1 / np.maximum(self.stops - self.starts, 1, dtype=np.float32))[..., None]


def join_inputs(parts: Sequence[Inputs]) -> Inputs:
    rows, numbers, starts, stops = map(np.concatenate, zip(*parts, strict=True))
    lengths = np.array([len(part.rows) for part in parts])
    before = (lengths.cumsum() - lengths).repeat(lengths)[:, None]
    return Inputs(rows, numbers, starts + before, stops + before)


def _stretches(utt: Utterance) -> tuple[Ints, Ints]:
    """The phones, syllables and words before and after a phone's own, and the rest of its sentence."""
    phone, edges = np.arange(len(utt.phones)), []
    for unit in (phone, utt.phones.syllable_index, utt.phones.word_index):
        edges.append(unit.searchsorted(unit[:, None] + np.arange(-1, 3)))
    phones, syllables, words = edges
    sentence = parent_index(utt, "phone", "sentence")
    first, stop = sentence.searchsorted([sentence[:, None], sentence[:, None] + 1])
    starts = np.concatenate([phones[:, 0:3:2], syllables[:, :3], words[:, :3], first, words[:, 3:]], axis=1)
    stops = np.concatenate([phones[:, 1:4:2], syllables[:, 1:], words[:, 1:], words[:, :1], stop], axis=1)
    return np.minimum(np.maximum(starts, first), stop), np.minimum(np.maximum(stops, first), stop)


def _by_level(names: Iterable[str]) -> _Groups:
    return [(level, list(group)) for level, group in groupby(names, lambda name: FEATURES[name].level)]


def _per_phone(utt: Utterance, blocks: Sequence[NDArray[Any]], groups: _Groups) -> NDArray[Any]:
    """One matrix with a row per phone, from a block per level with a column per row of that level."""
    pairs = zip(blocks, groups, strict=True)
    return np.concatenate(
        [
            block if level == "phone" else block.take(parent_index(utt, "phone", level), axis=1)
            for block, (level, _) in pairs
        ]
    ).T


def _raw_numbers(utt: Utterance, groups: _Groups) -> Matrix:
    """Each number twice: compressed, as counts matter less the larger they are, and whether it is 0."""
    blocks = [np.array([feature_values(utt, name) for name in names], np.float32) for _, names in groups]
    values = _per_phone(utt, blocks, groups)
    return np.concatenate([np.arcsinh(values), values == 0], axis=1)


class _Rows(dict[str, int]):
    """The table's row for each value of one feature."""

    def __missing__(self, value: str) -> int:
        return 0


class FeatureEncoder:
    def __init__(
        self, categories: Mapping[str, Sequence[str]], numbers: Sequence[str], centre: Any, spread: Any
    ) -> None:
        self.categories, self.numbers = categories, numbers
        self.features = (*categories, *numbers)
        self.centre, self.spread = np.asarray(centre, np.float32), np.asarray(spread, np.float32)
        self._category_groups, self._number_groups = _by_level(categories), _by_level(numbers)
        self._rows: dict[str, dict[str, _Rows]] = {}
        self.n_rows = 1 + sum(map(len, categories.values()))

    @classmethod
    def fitted(cls, utts: Sequence[Utterance], names: Iterable[str]) -> "FeatureEncoder":
        categories, numbers = {}, []
        for name in sorted(names, key=lambda name: LEVELS.index(FEATURES[name].level)):
            if not FEATURES[name].is_category:
                numbers.append(name)
                continue
            counts = Counter(value for utt in utts for value in feature_values(utt, name).tolist())
            frequent = [word for word, n in counts.most_common(_MOST_WORDS) if n >= _FEWEST_OF_A_WORD]
            categories[name] = sorted(frequent if name.endswith("word") else counts)
        values = np.concatenate([_raw_numbers(utt, _by_level(numbers)) for utt in utts])
        # What never varied in training has taught nothing, so it must do nothing later.
        spread = np.where(np.ptp(values, axis=0) > 0, np.maximum(values.std(axis=0), 0.3), 1e9)
        return cls(categories, numbers, values.mean(axis=0), spread)

    def number_columns(self, name: str) -> list[int]:
        """The columns of `Inputs.numbers` that a feature fills."""
        return [column for column, other in enumerate([*self.numbers] * 2) if other == name]

    def _rows_for(self, lang: str) -> dict[str, _Rows]:
        """Per feature, its rows, with a stand-in for each phone of the language that training never met."""
        if lang not in self._rows:
            tables, first = {}, 1
            for name, values in self.categories.items():
                rows = tables[name] = _Rows(zip(values, count(first)))
                first += len(values)
                seen = (
                    [value for value in values if value != SILENCE] if name.endswith(_PHONE_FEATURES) else []
                )
                for symbol, phone in inventory(lang).phones.items() if seen else ():
                    if symbol not in rows and (phone.syllabic or name != "nucleus"):
                        rows[symbol] = rows[stand_in(symbol, seen, lang)]
            self._rows[lang] = tables
        return self._rows[lang]

    def encode(self, utt: Utterance) -> Inputs:
        tables, blocks = self._rows_for(utt.lang), []
        for _, names in self._category_groups:
            found = (map(tables[name].__getitem__, feature_values(utt, name).tolist()) for name in names)
            blocks.append(np.fromiter(chain.from_iterable(found), np.intp).reshape(len(names), -1))
        numbers = (_raw_numbers(utt, self._number_groups) - self.centre) / self.spread
        if "stretches" not in utt.memo:
            utt.memo["stretches"] = _stretches(utt)
        rows = _per_phone(utt, blocks, self._category_groups)
        return Inputs(rows, numbers.clip(-_WIDEST_NUMBER, _WIDEST_NUMBER), *utt.memo["stretches"])
