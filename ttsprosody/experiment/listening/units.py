"""Grouping stimuli into what one trial plays."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.selection import Row, columns, levels
from ttsprosody.limits import MAX_TEST_TRIALS

_TOO_MANY = f"this phase has over {MAX_TEST_TRIALS:,} pairs. Narrow 'where', 'pairs' or 'match'."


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


def _level_pairs(node: Node, found: list[str], compare: str) -> Iterable[tuple[str, str]]:
    if "pairs" in node and "steps_apart" in node:
        raise node["steps_apart"].error("give 'pairs' or 'steps_apart', not both.")
    if "steps_apart" in node:
        apart = node["steps_apart"].integer(minimum=1, maximum=max(len(found) - 1, 1))
        return list(zip(found, found[apart:], strict=False))
    if "pairs" not in node:
        if len(found) * (len(found) - 1) // 2 > MAX_TEST_TRIALS:
            raise node.error(_TOO_MANY)
        return combinations(found, 2)
    entries, known = node["pairs"].elements(), set(found)
    chosen: dict[frozenset[str], tuple[str, str]] = {}
    for entry in entries if any(entry.is_list for entry in entries) else [node["pairs"]]:
        names = [name.choice(known, compare) for name in entry.elements()]
        if len(names) != 2 or names[0] == names[1]:
            raise entry.error(
                f"a pair is two different values of {compare!r}, as in [{', '.join(found[:2])}]."
            )
        chosen.setdefault(frozenset(names), (names[0], names[1]))
    return list(chosen.values())


def _shared_columns(node: Node, rows: Sequence[Row], compare: str) -> list[str]:
    """Unless told, a pair shares its item, and any condition or step that would otherwise be left open."""
    if "match" in node:
        known = columns(rows)
        return [name.choice(known, "column") for name in node["match"].elements()]

    def n_cells(*extra: str) -> int:
        return len({tuple(row.get(column) for column in ("item", compare, *extra)) for row in rows})

    factors = [name for name in columns(rows) if name == "condition" or name.startswith("step")]
    return [
        name
        for name in ("item", *factors)
        if name != compare and (name == "item" or n_cells(name) > n_cells())
    ]


def _meetings(ones: Sequence[Row], others: Sequence[Row]) -> Iterator[tuple[Row, Row]]:
    """Each with each, unless they are of different lists."""
    partners = {"": others}
    for one in ones:
        name = one.get("list", "")
        if name not in partners:
            partners[name] = [other for other in others if other.get("list", "") in ("", name)]
        yield from ((one, other) for other in partners[name])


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
    groups_with: dict[str, list[dict[str, list[Row]]]] = {}
    for group in groups.values():
        for level in group:
            groups_with.setdefault(level, []).append(group)
    correct = node["correct"].choice(found, compare) if "correct" in node else ""
    units: list[Unit] = []
    for first, second in _level_pairs(node, found, compare):
        before, right = len(units), correct if correct in (first, second) else ""
        for group in (group for group in groups_with[first] if second in group):
            for both in _meetings(group[first], group[second]):
                item, list_name = " / ".join(levels(both, "item")), "".join(levels(both, "list"))
                stimuli = (both[0]["stimulus"], both[1]["stimulus"])
                units.append(Unit(item, list_name, stimuli, (first, second), right))
                if len(units) > MAX_TEST_TRIALS:
                    raise node.error(_TOO_MANY)
        if len(units) == before and ("pairs" in node or not units):
            needed = [*shared, "list"] if "list" in columns(rows) else shared
            raise node.error(
                f"no stimuli with {compare} {first!r} and {second!r} share their "
                f"{', '.join(needed)}. Name the columns that a pair shares under 'match'; "
                "`match: []` pairs each with each."
            )
    return units
