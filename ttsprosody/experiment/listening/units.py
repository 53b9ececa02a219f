"""Grouping stimuli into what one trial plays."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.selection import Row, columns, levels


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
    version: tuple[tuple[str, str], ...] = ()
    """Each column that the phase rotates, with each value that its stimuli have there."""
    rank: int = 0
    """Units of a lower rank are played first."""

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


def with_versions(units: Sequence[Unit], rows: Sequence[Row], rotated: Sequence[str]) -> tuple[Unit, ...]:
    by_id = {row["stimulus"]: row for row in rows}

    def version(unit: Unit) -> tuple[tuple[str, str], ...]:
        return tuple(sorted({(name, by_id[one].get(name, "")) for name in rotated for one in unit.stimuli}))

    return tuple(replace(unit, version=version(unit)) for unit in units)


def with_ranks(units: Sequence[Unit], rows: Sequence[Row], column: str) -> tuple[Unit, ...]:
    """By a column's values, in the order of the design. A stimulus that has none comes last."""
    places = {value: place for place, value in enumerate(levels(rows, column))}
    ranks = {row["stimulus"]: places.get(row.get(column, ""), len(places)) for row in rows}
    return tuple(replace(unit, rank=sum(ranks[name] for name in unit.stimuli)) for unit in units)
