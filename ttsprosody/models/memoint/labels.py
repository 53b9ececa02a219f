"""The prosodic features of a unit, each reduced to a few values."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ttsprosody.core.columns import Ints
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import counting, feature_values
from ttsprosody.features.registry import Values, parent_index
from ttsprosody.models.memoint.units import Units, split, stressed_syllables
from ttsprosody.models.storage import finite

MOST_VALUES = 8
_QUANTILES = (0.06, 0.14, 0.28, 0.5, 0.72, 0.86, 0.94)
"""Closer at the ends, where the first and last units of a phrase differ most from their neighbours."""


def _parent(utt: Utterance, units: Units, level: str) -> Ints:
    return parent_index(utt, "syllable", level)[units.first]


def _place(utt: Utterance, units: Units, level: str) -> Ints:
    """0 first, 1 second, 2 medial, 3 last but one, 4 last, 5 alone."""
    before, after = (count(_parent(utt, units, level)) for count in (counting.position, counting.remaining))
    return np.select(
        [before + after == 0, after == 0, before == 0, after == 1, before == 1], [5, 4, 0, 3, 1], 2
    )


def _phones_in(utt: Utterance, units: Units, level: str) -> Ints:
    return np.bincount(parent_index(utt, "phone", level))[_parent(utt, units, level)]


def _stresses_in(utt: Utterance, units: Units, level: str) -> Values:
    return np.bincount(parent_index(utt, "syllable", level), stressed_syllables(utt))[
        _parent(utt, units, level)
    ]


def _edge_stress(utt: Utterance, units: Units, *, last: bool) -> Ints:
    """How far the stress of the phrase's first or last stress group is from that group's end."""
    groups = split(utt, "stress_group_1")
    phrase = _parent(utt, groups, "phrase")
    chosen = phrase.searchsorted(_parent(utt, units, "phrase"), "right" if last else "left") - last
    return (groups.first + groups.size - 1 - groups.head)[chosen]


_OF_UNITS: dict[str, Callable[[Utterance, Units], Values]] = {
    "unit_is_stressed": lambda utt, units: stressed_syllables(utt)[units.head],
    "syllables_in_unit": lambda utt, units: units.size,
    "phones_in_unit": lambda utt, units: np.add.reduceat(np.bincount(utt.phones.syllable_index), units.first),
    "syllables_before_stress": lambda utt, units: units.head - units.first,
    "syllables_after_stress": lambda utt, units: units.first + units.size - 1 - units.head,
    "unit_place_in_phrase": lambda utt, units: _place(utt, units, "phrase"),
    "unit_place_in_sentence": lambda utt, units: _place(utt, units, "sentence"),
    "stresses_in_phrase": lambda utt, units: _stresses_in(utt, units, "phrase"),
    "stresses_in_sentence": lambda utt, units: _stresses_in(utt, units, "sentence"),
    "phones_in_phrase": lambda utt, units: _phones_in(utt, units, "phrase"),
    "phones_in_sentence": lambda utt, units: _phones_in(utt, units, "sentence"),
    "first_stress_to_group_end": lambda utt, units: _edge_stress(utt, units, last=False),
    "last_stress_to_group_end": lambda utt, units: _edge_stress(utt, units, last=True),
}
PAPER_FEATURES = (
    *_OF_UNITS, "syllables_in_phrase", "syllables_in_sentence", "phrases_in_sentence", "phrase_in_sentence",
    "phrases_to_sentence_end", "syllables_to_word_end", "syllables_after_word_head", "accent",
)  # fmt: skip
"""Our counterparts of those in section 3.2, but for the type of sentence, which has one value there."""
FURTHER_FEATURES = (
    "sentence_progress", "phrase_progress", "syllable_in_phrase", "syllables_to_phrase_end",
    "syllables_to_sentence_end", "words_to_sentence_end", "accents_before", "accents_after",
    "syllables_after_nucleus", "syllables_since_accent", "syllables_since_stress", "syllables_to_stress",
    "stress_level", "previous_stress_level", "next_stress_level", "previous_accent", "next_accent",
    "prominence_score", "boundary", "is_function", "pos", "height", "previous_voiced", "onset_size",
    "coda_is_voiceless",
)  # fmt: skip


def unit_values(utt: Utterance, units: Units, name: str) -> Values:
    """A feature of the units themselves, or any registered one, as read at the vowel of each unit's head."""
    if name in _OF_UNITS:
        return _OF_UNITS[name](utt, units)
    return feature_values(utt, name, "phone")[utt.syllable_nucleus[units.head]]


class Label:
    """A feature with its commonest categories, or the steps of a number. The last code is for all others."""

    def __init__(self, name: str, levels: Sequence[Any]) -> None:
        if len(levels) >= MOST_VALUES:
            raise ValueError(f"{name} has too many values")
        self.name, self.levels = name, list(levels)
        self._is_category = any(isinstance(level, str) for level in levels)
        self._steps = finite([] if self._is_category else levels)

    @classmethod
    def of(cls, name: str, values: Values) -> "Label":
        if values.dtype == object:
            return cls(name, [value for value, _ in Counter(values.tolist()).most_common(MOST_VALUES - 1)])
        distinct = np.unique(values.astype(float))
        if len(distinct) > MOST_VALUES:
            steps = np.quantile(values.astype(float), _QUANTILES, method="lower")
            distinct = np.unique([*(np.ceil(steps * 1000) / 1000), distinct[-1]])
        return cls(name, distinct[:-1].tolist())

    def encode(self, values: Values) -> Ints:
        if not self._is_category:
            return self._steps.searchsorted(values)
        codes = {level: code for code, level in enumerate(self.levels)}
        return np.array([codes.get(value, len(codes)) for value in values.tolist()], np.intp)

    def text(self, code: int) -> str:
        if self._is_category or not self.levels:
            return [*self.levels, "other"][code] or "none"
        return f"≤ {self.levels[code]:.3g}" if code < len(self.levels) else f"> {self.levels[-1]:.3g}"
