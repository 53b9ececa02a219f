"""Grouping stimuli into what one trial plays."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.selection import Row, columns, levels
from ttsprosody.limits import MAX_TEST_TRIALS

_TOO_MANY = f"this phase has over {MAX_TEST_TRIALS:,} pairs. Narrow 'where', 'pairs' or 'match'."


@dataclass(frozen=True)
class Unit:
    """What a trial is about: a stimulus, a sequence, or a pair or MUSHRA page in no order yet."""

    item: str
    list: str
    """Empty if listeners of every list hear it."""
    stimuli: tuple[str, ...]
    levels: tuple[str, ...]
    """Each stimulus's value in the column that the phase compares."""
    correct: str = ""
    """The right level of a pair, or the right option, text or sequence."""
    others: tuple[str, ...] = ()
    """For each of a pair, the other token that is played as X. Without any, X is one of the pair."""
    value: float | None = None
    """Its place on a staircase."""
    question: str = ""
    options: tuple[tuple[str, str], ...] = ()
    """Each answer as it is stored, and its label. Empty, like the question, if it is the phase's."""
    picture: str = ""

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> "Unit":
        def frozen(value: Any) -> Any:
            return tuple(map(frozen, value)) if isinstance(value, list) else value

        return cls(**{key: frozen(value) for key, value in data.items()})


def unit_of(heard: Sequence[Row], compare: str, correct: str = "") -> Unit:
    return Unit(
        " / ".join(levels(heard, "item")),
        "".join(levels(heard, "list")),
        tuple(row["stimulus"] for row in heard),
        tuple(row.get(compare, "") for row in heard),
        correct,
    )


def singles(rows: Sequence[Row], compare: str, correct_column: str = "") -> list[Unit]:
    return [unit_of([row], compare, row.get(correct_column, "")) for row in rows]


def _level_pairs(node: Node, found: list[str], compare: str) -> Iterable[tuple[str, str]]:
    given = [key for key in ("pairs", "steps_apart", "reference") if key in node]
    if len(given) > 1:
        raise node[given[1]].error(f"give {given[0]!r} or {given[1]!r}, not both.")
    if "reference" in node:
        reference = node["reference"].choice(found, compare)
        return [(reference, level) for level in found if level != reference]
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


def shared_columns(node: Node, rows: Sequence[Row], compare: str, token: str = "") -> list[str]:
    """Unless told, a pair shares its item, and any condition or step that would otherwise be left open."""
    if "match" in node:
        known = columns(rows)
        return [name.choice(known, "column") for name in node["match"].elements()]

    def n_cells(*extra: str) -> int:
        return len({tuple(row.get(column) for column in ("item", compare, token, *extra)) for row in rows})

    factors = [name for name in columns(rows) if name == "condition" or name.startswith("step")]
    return [
        name
        for name in ("item", *factors)
        if name != compare and (name == "item" or n_cells(name) > n_cells())
    ]


def matching(rows: Sequence[Row], compare: str, shared: Sequence[str]) -> list[dict[str, list[Row]]]:
    """The stimuli that agree in the columns `shared`, by their value of `compare`."""
    groups: dict[tuple[str, ...], dict[str, list[Row]]] = {}
    for row in rows:
        group = groups.setdefault(tuple(row.get(column, "") for column in shared), {})
        group.setdefault(row.get(compare, ""), []).append(row)
    return list(groups.values())


def _meetings(ones: Sequence[Row], others: Sequence[Row]) -> Iterator[tuple[Row, Row]]:
    """Each with each, unless they are of different lists."""
    partners = {"": others}
    for one in ones:
        name = one.get("list", "")
        if name not in partners:
            partners[name] = [other for other in others if other.get("list", "") in ("", name)]
        yield from ((one, other) for other in partners[name])


def _pairs(node: Node, rows: Sequence[Row], compare: str, shared: Sequence[str]) -> list[Unit]:
    """Every two stimuli of one list that differ in `compare` as the phase asks, and match otherwise."""
    found = levels(rows, compare)
    if len(found) < 2:
        raise node.error(
            f"pairs need two values of {compare!r}, and these stimuli have only {found}. "
            "Add a condition, or name another column under 'compare'."
        )
    groups_with: dict[str, list[dict[str, list[Row]]]] = {}
    for group in matching(rows, compare, shared):
        for level in group:
            groups_with.setdefault(level, []).append(group)
    correct = node["correct"].choice(found, compare) if "correct" in node else ""
    units: list[Unit] = []
    for first, second in _level_pairs(node, found, compare):
        before, right = len(units), correct if correct in (first, second) else ""
        for group in (group for group in groups_with[first] if second in group):
            for both in _meetings(group[first], group[second]):
                units.append(unit_of(both, compare, right))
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


def pairs(node: Node, rows: Sequence[Row], compare: str) -> list[Unit]:
    """With `x_differs_in`, each pair comes once with every like pair that has another value there."""
    if "x_differs_in" not in node:
        return _pairs(node, rows, compare, shared_columns(node, rows, compare))
    token = node["x_differs_in"].choice([name for name in columns(rows) if name != compare], "column")
    shared = [name for name in shared_columns(node, rows, compare, token) if name != token]
    by_id = {row["stimulus"]: row for row in rows}
    alike: dict[tuple[str, ...], list[tuple[str, Unit]]] = {}
    for unit in _pairs(node, rows, compare, [*shared, token]):
        row = by_id[unit.stimuli[0]]
        key = (*unit.levels, unit.list, *(row.get(name, "") for name in shared))
        alike.setdefault(key, []).append((row.get(token, ""), unit))
    units: list[Unit] = []
    for group in alike.values():
        for own, unit in group:
            tokens = [other.stimuli for value, other in group if value != own]
            if not tokens:
                raise node["x_differs_in"].error(
                    f"the pair {' and '.join(unit.stimuli)} has no like pair with another {token}. "
                    "Add one, or name the columns that X shares with A and B under 'match'."
                )
            units += [replace(unit, others=others) for others in tokens]
            if len(units) > MAX_TEST_TRIALS:
                raise node.error(_TOO_MANY)
    return units
