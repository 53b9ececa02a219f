"""Items and stimuli as rows, chosen by the values in their columns."""

import math
from collections.abc import Iterable, Mapping, Sequence

from ttsprosody.errors import unknown_choice
from ttsprosody.experiment.design_file import Node

Row = Mapping[str, str]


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


class Selector:
    """Indexes a column when it is first named, so that a selection costs no pass over all the rows."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self._rows, self._columns = rows, set(columns(rows))
        self._indices: dict[str, dict[str, list[int]]] = {}

    def _index(self, column: str) -> dict[str, list[int]]:
        if column not in self._indices:
            index = self._indices[column] = {}
            for number, row in enumerate(self._rows):
                if row.get(column):
                    index.setdefault(row[column], []).append(number)
        return self._indices[column]

    def select(self, node: Node) -> Sequence[Row]:
        """The rows that have, in every column that `node` names, one of the values given."""
        wanted = {}
        for column, values in node.mapping().items():
            if column not in self._columns:
                raise values.error(unknown_choice("column", column, self._columns))
            wanted[column] = {value.choice(self._index(column), column) for value in values.elements()}
        if not wanted:
            return self._rows
        matches = ([self._index(column)[value] for value in wanted[column]] for column in wanted)
        fewest = min(matches, key=lambda groups: sum(map(len, groups)))
        rows = (self._rows[number] for number in sorted(number for group in fewest for number in group))
        chosen = [row for row in rows if all(row.get(column) in wanted[column] for column in wanted)]
        if not chosen:
            raise node.error(f"no stimulus has all the values under {node.name!r}. Loosen the selection.")
        return chosen
