"""An adaptive staircase: the transformed up-down method of Levitt (1971)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean
from typing import NamedTuple

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.units import Unit
from ttsprosody.experiment.selection import Row, as_number, columns, levels
from ttsprosody.limits import MAX_STAIRCASE_TRIALS, MAX_STAIRCASE_VALUES

_KEYS = ("along", "harder", "start", "down", "up", "steps", "reversals", "max_trials")


class State(NamedTuple):
    rung: int
    """The index of the value to play."""
    run: int = 0
    """Right answers in a row since the last move, or minus the wrong ones."""
    direction: int = 0
    """Of the last move: 1 to harder, -1 to easier."""
    n_reversals: int = 0


@dataclass(frozen=True)
class Staircase:
    along: str
    values: list[float]
    """From the easiest to the hardest."""
    start: float
    down: int
    up: int
    steps: list[int]
    """How many values a move spans: at first, after one reversal, and so on. The last stays."""
    reversals: int
    max_trials: int

    @property
    def first(self) -> State:
        return State(self.values.index(self.start))

    def after(self, state: State, right: bool) -> State:
        run = max(state.run, 0) + 1 if right else min(state.run, 0) - 1
        if -self.up < run < self.down:
            return state._replace(run=run)
        direction = 1 if right else -1
        n_reversals = state.n_reversals + (direction == -state.direction)
        rung = state.rung + direction * self.steps[min(n_reversals, len(self.steps) - 1)]
        return State(min(max(rung, 0), len(self.values) - 1), 0, direction, n_reversals)

    def is_over(self, state: State) -> bool:
        return state.n_reversals >= self.reversals

    def reversal_values(self, rights: Iterable[bool]) -> list[float]:
        """The values at which a listener's track turned, given every answer in order. A late one is wrong."""
        state, turns = self.first, []
        for right in rights:
            before, state = state, self.after(state, right)
            if state.n_reversals > before.n_reversals:
                turns.append(self.values[before.rung])
        return turns

    def threshold(self, rights: Iterable[bool]) -> float | None:
        """The mean of the last even number of reversals that were reached with the final step."""
        turns = self.reversal_values(rights)[len(self.steps) - 1 :]
        return fmean(turns[len(turns) % 2 :]) if len(turns) > 1 else None


def _value(along: Node, heard: Sequence[Row]) -> float:
    """That of the stimuli, or the distance between a pair's two."""
    numbers = [as_number(value) for value in levels(heard, along.text())]
    known = [number for number in numbers if number is not None]
    if not known or len(known) < len(numbers):
        raise along.error(
            f"{along.text()!r} is not a number for the stimulus {heard[0]['stimulus']!r}. "
            "Name a continuum's column, or leave that stimulus out under 'where'."
        )
    return known[0] if len(known) == 1 else float(f"{max(known) - min(known):.6g}")


def read_staircase(
    node: Node, units: Sequence[Unit], rows: Sequence[Row]
) -> tuple[Staircase, tuple[Unit, ...]]:
    """The staircase, and the units with their values."""
    node.mapping(_KEYS)
    along, by_id = node.get("along", "step"), {row["stimulus"]: row for row in rows}
    column = along.choice(columns(rows), "column")
    measured = [_value(along, [by_id[name] for name in unit.stimuli]) for unit in units]
    values = sorted(set(measured), reverse=node.get("harder", "lower").choice(("lower", "higher")) == "lower")
    if not 2 <= len(values) <= MAX_STAIRCASE_VALUES:
        raise along.error(
            f"a staircase needs from 2 to {MAX_STAIRCASE_VALUES} values of {column!r}, and these trials "
            f"have {len(values)}. Change the continuum, or name another column under 'along'."
        )
    units = tuple(replace(unit, value=value) for unit, value in zip(units, measured, strict=True))
    for name in {unit.list for unit in units}:
        missing = set(values) - {unit.value for unit in units if unit.list in ("", name)}
        if missing and name:
            raise along.error(
                f"the list {name!r} has no trial at {min(missing):g}. Give each list every value."
            )
    start = node.get("start", values[0])
    if start.number() not in values:
        raise start.error(f"'start' must be one of {', '.join(f'{value:g}' for value in values)}.")
    steps = [step.integer(minimum=1, maximum=len(values) - 1) for step in node.get("steps").elements()] or [1]
    staircase = Staircase(
        along=column,
        values=values,
        start=start.number(),
        down=node.get("down", 2).integer(minimum=1, maximum=5),
        up=node.get("up", 1).integer(minimum=1, maximum=5),
        steps=steps,
        reversals=node.get("reversals", len(steps) + 7).integer(minimum=len(steps) + 1, maximum=50),
        max_trials=node.get("max_trials", 60).integer(minimum=2, maximum=MAX_STAIRCASE_TRIALS),
    )
    return staircase, units
