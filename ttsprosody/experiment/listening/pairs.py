"""Which two stimuli meet in a trial, and which other token is played as X."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from ttsprosody.errors import some_of
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.units import Unit, matching, shared_columns, unit_of
from ttsprosody.experiment.selection import Row, columns, levels
from ttsprosody.limits import MAX_TEST_TRIALS

logger = logging.getLogger(__name__)

_TOO_MANY = f"this phase has over {MAX_TEST_TRIALS:,} pairs. Narrow 'where', 'pairs' or 'match'."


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


def _meetings(ones: Sequence[Row], others: Sequence[Row]) -> Iterator[tuple[Row, Row]]:
    """Each with each, unless they are of different lists."""
    partners = {"": others}
    for one in ones:
        name = one.get("list", "")
        if name not in partners:
            partners[name] = [other for other in others if other.get("list", "") in ("", name)]
        yield from ((one, other) for other in partners[name])


def _across_steps(
    ones: Sequence[Row], others: Sequence[Row], shared: Sequence[str]
) -> Iterator[tuple[Row, Row]]:
    """A standard that is on no continuum meets each step of the other."""
    kept = [
        name
        for name in shared
        if not name.startswith("step") or (levels(ones, name) and levels(others, name))
    ]
    partners: dict[tuple[str, ...], list[Row]] = {}
    for row in others:
        partners.setdefault(tuple(row.get(name, "") for name in kept), []).append(row)
    for row in ones:
        yield from _meetings([row], partners.get(tuple(row.get(name, "") for name in kept), []))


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
    is_each_wanted = "pairs" in node or "reference" in node or len(found) == 2

    def meetings(first: str, second: str) -> Iterator[tuple[Row, Row]]:
        groups = [group for group in groups_with[first] if second in group]
        for group in groups:
            yield from _meetings(group[first], group[second])
        if not groups and is_each_wanted and "match" not in node:
            ones, others = (
                [row for group in groups_with[one] for row in group[one]] for one in (first, second)
            )
            yield from _across_steps(ones, others, shared)

    units: list[Unit] = []
    unmet = []
    for first, second in _level_pairs(node, found, compare):
        before, right = len(units), correct if correct in (first, second) else ""
        for both in meetings(first, second):
            units.append(unit_of(both, compare, right))
            if len(units) > MAX_TEST_TRIALS:
                raise node.error(_TOO_MANY)
        if len(units) == before and (is_each_wanted or not units):
            needed = [*shared, "list"] if "list" in columns(rows) else shared
            raise node.error(
                f"no stimuli with {compare} {first!r} and {second!r} share their "
                f"{', '.join(needed)}. Name the columns that a pair shares under 'match'; "
                "`match: []` pairs each with each."
            )
        if len(units) == before:
            unmet.append(f"{first} with {second}")
    if unmet:
        logger.warning(
            "%s: no trial compares %s, as no two of their stimuli match. "
            "List the pairs that you want under 'pairs'.",
            node.where,
            some_of(unmet, 3),
        )
    return units


def _with_own_tokens(
    node: Node, rows: Sequence[Row], compare: str, shared: Sequence[str], token: str
) -> list[Unit]:
    """For tokens that have one value of `compare`, as a sentence has a language. They take turns as X."""
    others: dict[str, list[str]] = {}
    for alike in (alike for group in matching(rows, compare, shared) for alike in group.values()):
        if len(alike) ** 2 > MAX_TEST_TRIALS:
            raise node.error(_TOO_MANY)
        for index, row in enumerate(alike):
            others[row["stimulus"]] = [
                other["stimulus"]
                for other in (*alike[index:], *alike[:index])
                if other.get(token) != row.get(token) and other.get("list", "") in ("", row.get("list", ""))
            ]
    turns: Counter[str] = Counter()
    units = []
    for unit in _pairs(node, rows, compare, shared):
        if alone := [name for name in unit.stimuli if not others[name]]:
            raise node["x_differs_in"].error(
                f"no stimulus with another {token} can be the X of {alone[0]}. Add one."
            )
        tokens = tuple(others[name][turns[name] % len(others[name])] for name in unit.stimuli)
        units.append(replace(unit, others=tokens))
        turns.update(unit.stimuli)
    return units


def pairs(node: Node, rows: Sequence[Row], compare: str) -> list[Unit]:
    """With `x_differs_in`, each pair comes once with every like pair that has another value there."""
    if "x_differs_in" not in node:
        return _pairs(node, rows, compare, shared_columns(node, rows, compare))
    token = node["x_differs_in"].choice([name for name in columns(rows) if name != compare], "column")
    shared = [name for name in shared_columns(node, rows, compare, token) if name != token]
    if all(len(group) == 1 for group in matching(rows, compare, [token])):
        return _with_own_tokens(node, rows, compare, shared, token)
    by_id = {row["stimulus"]: row for row in rows}
    alike: dict[tuple[str, ...], list[tuple[str, Unit]]] = {}
    for unit in _pairs(node, rows, compare, [*shared, token]):
        heard = [by_id[name] for name in unit.stimuli]
        key = (*unit.levels, unit.list, *(row.get(name, "") for row in heard for name in shared))
        alike.setdefault(key, []).append((heard[0].get(token, ""), unit))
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
