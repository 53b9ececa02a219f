"""Positions, sizes and neighbours within groups. A group column is sorted, as rows are in spoken order."""

from typing import Any

import numpy as np

from ttsprosody.core.columns import Bools, Ints
from ttsprosody.core.utterance import Utterance
from ttsprosody.features.registry import FEATURES, Values, feature_values, parent_index, register


def position(group: Ints) -> Ints:
    """How many rows of its group precede each row."""
    return np.arange(len(group)) - group.searchsorted(group)


def remaining(group: Ints) -> Ints:
    """How many rows of its group follow each row."""
    return group.searchsorted(group, side="right") - 1 - np.arange(len(group))


def size(group: Ints) -> Ints:
    return np.bincount(group)[group]


def count_before(flags: Bools, group: Ints) -> Ints:
    """How many flagged rows of its group precede each row."""
    total = flags.cumsum() - flags
    return total - total[group.searchsorted(group)]


def count_after(flags: Bools, group: Ints) -> Ints:
    total = flags.cumsum()
    return total[group.searchsorted(group, side="right") - 1] - total


def distance_back(flags: Bools, group: Ints) -> Ints:
    """Rows since the last flagged one before each row, or since just before its group's start."""
    rows = np.arange(len(group))
    last = np.concatenate([[-1], np.maximum.accumulate(np.where(flags, rows, -1))[:-1]])
    return rows - np.maximum(last, group.searchsorted(group) - 1)


def distance_ahead(flags: Bools, group: Ints) -> Ints:
    return distance_back(flags[::-1], -group[::-1])[::-1]


def neighbour(values: Values, group: Ints, offset: int, outside: Any) -> Values:
    """The value `offset` rows away, or `outside` where that is beyond the group."""
    shifted = np.full(len(values), outside, dtype=values.dtype)
    here, there = slice(None, -abs(offset)), slice(abs(offset), None)
    if offset < 0:
        here, there = there, here
    np.copyto(shifted[here], values[there], where=group[here] == group[there])
    return shifted


def _neighbour_rows(utt: Utterance, level: str, within: str, offset: int) -> Ints:
    """For each row, the row `offset` away, or -1 where that is beyond its `within`."""
    key = f"{level}{offset:+} in {within}"
    if key not in utt.memo:
        group = parent_index(utt, level, within)
        utt.memo[key] = neighbour(np.arange(len(group)), group, offset, -1)
    return utt.memo[key]


def register_counts(level: str, parent: str) -> None:
    """Register where a `level` stands in its `parent`, from both ends, and how many the parent has."""
    for name, description, count in (
        (f"{level}_in_{parent}", f"{level.title()}s that precede it in its {parent}.", position),
        (f"{level}s_to_{parent}_end", f"{level.title()}s that follow it in its {parent}.", remaining),
        (f"{level}s_in_{parent}", f"The length of its {parent} in {level}s.", size),
    ):

        def compute(utt: Utterance, count: Any = count) -> Values:
            return count(parent_index(utt, level, parent))

        register(name, level, description, compute)


def register_neighbours(name: str, *, within: str, reach: int = 1) -> None:
    """Register ``previous_<name>`` and ``next_<name>``, and with a reach of 2 ``second_next_<name>`` too."""
    level, is_category = FEATURES[name].level, FEATURES[name].is_category
    outside = np.array(["_"], dtype=object) if is_category else np.array([-1])
    offsets = (("previous", -1), ("next", 1), ("second_previous", -2), ("second_next", 2))
    for prefix, offset in offsets[: 2 * reach]:

        def compute(utt: Utterance, offset: int = offset) -> Values:
            values = np.concatenate([feature_values(utt, name), outside])
            return values[_neighbour_rows(utt, level, within, offset)]

        description = f"`{name}` of the {prefix.replace('_', ' ')} {level}; {outside[0]} beyond the {within}."
        register(f"{prefix}_{name}", level, description, compute, category=is_category)
