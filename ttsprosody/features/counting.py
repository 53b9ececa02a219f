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
    start = group.searchsorted(group)
    np.maximum(start[1:], np.maximum.accumulate(flags[:-1] * rows[1:]), out=start[1:])
    return rows - start + 1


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
    key = level, within, offset
    if key not in utt.memo:
        room = _counts(utt, level, within)[offset > 0]
        utt.memo[key] = rows = np.arange(offset, len(room) + offset)
        rows[room < abs(offset)] = -1
    return utt.memo[key]


def counts(group: Ints) -> tuple[Ints, Ints, Ints]:
    """`position`, `remaining`, and the size of each row's group."""
    before, size = position(group), np.bincount(group)[group]
    return before, size - before - 1, size


def _counts(utt: Utterance, level: str, parent: str) -> tuple[Ints, Ints, Ints]:
    if (key := (level, parent, "counts")) not in utt.memo:
        utt.memo[key] = counts(parent_index(utt, level, parent))
    return utt.memo[key]


def register_counts(level: str, parent: str) -> None:
    """Register where a `level` stands in its `parent`, from both ends, and how many the parent has."""
    for name, description, kind in (
        (f"{level}_in_{parent}", f"{level.title()}s that precede it in its {parent}.", 0),
        (f"{level}s_to_{parent}_end", f"{level.title()}s that follow it in its {parent}.", 1),
        (f"{level}s_in_{parent}", f"The length of its {parent} in {level}s.", 2),
    ):

        def compute(utt: Utterance, kind: int = kind) -> Values:
            return _counts(utt, level, parent)[kind]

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
