"""Selecting stimuli by their columns, and grouping them into what one trial plays."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, product

from ttsprosody.core.errors import unknown_choice
from ttsprosody.experiment.design_file import Node

Row = Mapping[str, str]
_MAX_UNITS = 200_000


@dataclass(frozen=True)
class Unit:
    """The stimulus, or the pair in no order yet, that a trial is about."""

    item: str
    list: str
    """Empty if listeners of every list hear it."""
    stimuli: tuple[str, ...]
    levels: tuple[str, ...]
    """Each stimulus's value in the column that the phase compares."""
    correct: str = ""
    """The right level of a pair, or the right option of an identification."""


def columns(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(column for row in rows for column in row))


def levels(rows: Iterable[Row], column: str) -> list[str]:
    """A column's values that are not empty, in the order of the design."""
    return list(dict.fromkeys(row[column] for row in rows if row.get(column)))


def as_number(text: str) -> float | None:
    try:
        return float(text) if math.isfinite(float(text)) else None
    except ValueError:
        return None


def select(node: Node, rows: Sequence[Row]) -> list[Row]:
    """The rows that have, in every column that `node` names, one of the values given."""
    chosen = list(rows)
    for column, values in node.mapping().items():
        if column not in columns(rows):
            raise values.error(unknown_choice("column", column, columns(rows)))
        wanted = {value.choice(levels(rows, column), column) for value in values.elements()}
        chosen = [row for row in chosen if row.get(column) in wanted]
    if not chosen:
        raise node.error(f"no stimulus has all the values under {node.name!r}. Loosen the selection.")
    return chosen


def singles(rows: Sequence[Row], compare: str, correct_column: str = "") -> list[Unit]:
    return [
        Unit(
            row["item"],
            row.get("list", ""),
            (row["stimulus"],),
            (row.get(compare, ""),),
            row.get(correct_column, ""),
        )
        for row in rows
    ]


def _level_pairs(node: Node, found: list[str], compare: str) -> list[tuple[str, str]]:
    if "pairs" in node and "steps_apart" in node:
        raise node["steps_apart"].error("give 'pairs' or 'steps_apart', not both.")
    if "steps_apart" in node:
        apart = node["steps_apart"].integer(minimum=1, maximum=max(len(found) - 1, 1))
        return list(zip(found, found[apart:], strict=False))
    if "pairs" not in node:
        return list(combinations(found, 2))
    entries = node["pairs"].elements()
    chosen: dict[frozenset[str], tuple[str, str]] = {}
    for entry in entries if any(entry.is_list for entry in entries) else [node["pairs"]]:
        names = [name.choice(found, compare) for name in entry.elements()]
        if len(names) != 2 or names[0] == names[1]:
            raise entry.error(
                f"a pair is two different values of {compare!r}, as in [{', '.join(found[:2])}]."
            )
        chosen.setdefault(frozenset(names), (names[0], names[1]))
    return list(chosen.values())


def _shared_columns(node: Node, rows: Sequence[Row], compare: str) -> list[str]:
    """Unless told, a pair shares its item, and any condition or step that would otherwise be left open."""
    if "match" in node:
        return [name.choice(columns(rows), "column") for name in node["match"].elements()]

    def n_cells(*extra: str) -> int:
        return len({tuple(row.get(column) for column in ("item", compare, *extra)) for row in rows})

    factors = [name for name in columns(rows) if name == "condition" or name.startswith("step")]
    return [
        name
        for name in ("item", *factors)
        if name != compare and (name == "item" or n_cells(name) > n_cells())
    ]


def pairs(node: Node, rows: Sequence[Row], compare: str) -> list[Unit]:
    """Every two stimuli of one list that differ in `compare` as the phase asks, and match otherwise."""
    found = levels(rows, compare)
    if len(found) < 2:
        raise node.error(
            f"pairs need two values of {compare!r}, and these stimuli have only {found}. "
            "Add a condition, or name another column under 'compare'."
        )
    shared = _shared_columns(node, rows, compare)
    groups: dict[tuple[str, ...], dict[str, list[Row]]] = {}
    for row in rows:
        group = groups.setdefault(tuple(row.get(column, "") for column in shared), {})
        group.setdefault(row.get(compare, ""), []).append(row)
    correct = node["correct"].choice(found, compare) if "correct" in node else ""
    units: list[Unit] = []
    for first, second in _level_pairs(node, found, compare):
        before = len(units)
        for group in groups.values():
            for one, other in product(group.get(first, []), group.get(second, [])):
                lists = levels((one, other), "list")
                if len(lists) < 2:
                    item = " / ".join(levels((one, other), "item"))
                    stimuli = (one["stimulus"], other["stimulus"])
                    right = correct if correct in (first, second) else ""
                    units.append(Unit(item, "".join(lists), stimuli, (first, second), right))
                if len(units) > _MAX_UNITS:
                    raise node.error(f"this phase has over {_MAX_UNITS:,} pairs. Narrow 'pairs' or 'match'.")
        if len(units) == before and ("pairs" in node or not units):
            needed = [*shared, "list"] if "list" in columns(rows) else shared
            raise node.error(
                f"no stimuli with {compare} {first!r} and {second!r} share their "
                f"{', '.join(needed)}. Name the columns that a pair shares under 'match'; "
                "`match: []` pairs each with each."
            )
    return units
