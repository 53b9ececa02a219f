"""The answers to analyse, wherever they were collected."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.experiment.listening.store import Response
from ttsprosody.experiment.listening.study import Study

Key = TypeVar("Key", bound=Hashable)
Member = TypeVar("Member")
Result = dict[str, Any]
RESAMPLES = 1000
OWN_VENUE = "a web browser"
"""Where a test of `listen serve` runs."""


@dataclass(frozen=True)
class Answer:
    listener: str
    item: str
    levels: tuple[str, ...]
    """The conditions heard, in playing order."""
    choice: str
    """The condition, option or scale point chosen."""
    correct: bool | None = None
    response_ms: float | None = None
    stimuli: Sequence[str] = ()
    factors: Mapping[str, str] = field(default_factory=dict)
    """The manifest's row of the first stimulus."""
    sides: tuple[str, ...] = ()
    """A pair's two items, in the same order however it was played."""
    row: Mapping[str, Any] = field(default_factory=dict)
    """Its row of `answers.csv`."""
    button: int | None = None
    """The place of the one that was pressed, from 0."""
    chance: float = 0.5
    """That a guess is right."""
    words: tuple[int, int] | None = None
    """Of a typed answer: the words that are right, and all that were said."""

    @property
    def number(self) -> float:
        """The rating, or the share of words right."""
        return self.words[0] / self.words[1] if self.words else float(self.choice)


@dataclass(frozen=True)
class StaircaseRun:
    """One listener's way along a staircase."""

    threshold: float | None
    faults: Sequence[str]


@dataclass(frozen=True)
class Task:
    """A phase's answers that count."""

    name: str
    type: str
    answers: Sequence[Answer]
    pairs: Sequence[tuple[str, str]] = ()
    """In the order and direction of the report."""
    levels: Sequence[str] = ()
    options: Mapping[str, str] = field(default_factory=dict)
    along: str = ""
    compare: str = ""
    predictors: Sequence[str] = ()
    """The columns of `answers.csv` that the design varies."""
    noise: Sequence[str] = ()
    """The columns that hold random pitch or timing."""
    tracks: Mapping[str, StaircaseRun] | None = None
    """On a staircase, each listener's."""

    @property
    def is_rated(self) -> bool:
        return self.type in ("rating", "slider", "mushra")

    @property
    def joins_items(self) -> bool:
        """Whether a trial plays several items, so that `Answer.item` names their combination."""
        return any(answer.item != answer.factors.get("item", answer.item) for answer in self.answers)

    @property
    def ends(self) -> tuple[float, float]:
        """Of `Answer.number`."""
        return (min(map(float, self.options)), max(map(float, self.options))) if self.is_rated else (0, 1)

    @property
    def scored(self) -> list[Answer]:
        """The answers that can be tested against chance. A staircase holds that share constant."""
        can = self.tracks is None and self.type != "typed"
        return [answer for answer in self.answers if can and answer.correct is not None]


@dataclass(frozen=True)
class Dataset:
    title: str
    tasks: Sequence[Task]
    rows: Sequence[Mapping[str, Any]]
    """Every trial, also those left out, for `answers.csv`."""
    listeners: Sequence[Mapping[str, Any]]
    """A row per listener. `excluded` gives the reasons, if any."""
    groups: Mapping[str, Mapping[str, str]]
    """For each way of grouping, each listener's group."""
    notes: Sequence[str]
    """Whatever was left out or is amiss, in words."""
    study: Study | None = None
    responses: Sequence[Response] = ()
    """Every page that the listeners in the analysis answered."""
    venue: str = OWN_VENUE
    n_repeats: int = 0
    """Further sessions of the same participants, which are in none of the above."""


def grouped(members: Iterable[Member], key: Callable[[Member], Key]) -> dict[Key, list[Member]]:
    groups: dict[Key, list[Member]] = {}
    for member in members:
        groups.setdefault(key(member), []).append(member)
    return groups


def by_pair(task: Task) -> Iterator[tuple[str, str, list[Answer]]]:
    found = grouped(task.answers, lambda answer: frozenset(answer.levels))
    return ((a, b, found[frozenset((a, b))]) for a, b in task.pairs if frozenset((a, b)) in found)


def by_level(task: Task) -> dict[str, list[Answer]]:
    found = grouped(task.answers, lambda answer: answer.levels[0])
    return {level: found[level] for level in task.levels if level in found}


def scored_parts(task: Task) -> dict[str, list[Answer]]:
    """Each pair or condition, if there are several. A trial of two like stimuli belongs to no one pair."""
    task = replace(task, answers=task.scored)
    parts = {f"{a} – {b}": answers for a, b, answers in by_pair(task)} if task.pairs else by_level(task)
    return parts if len(parts) > 1 and task.type != "same-different" else {}


def codes(values: Iterable[Hashable]) -> Ints:
    """Number the values from 0, equal ones alike."""
    seen: dict[Hashable, int] = {}
    return np.array([seen.setdefault(value, len(seen)) for value in values], dtype=np.intp)


def side_codes(answers: Sequence[Answer]) -> list[Ints]:
    """The items of each side that recur in several pairs, as a word does against each part-word."""
    n_items = len({answer.item for answer in answers})
    sides = map(codes, zip(*(answer.sides for answer in answers), strict=True))
    return [side for side in sides if 1 < side.max() + 1 < n_items]


def resampled_weights(answers: Sequence[Answer]) -> Iterator[Floats]:
    """How often each answer counts when listeners and items are each drawn again with replacement."""
    random = np.random.default_rng(0)
    items = side_codes(answers) or [codes(answer.item for answer in answers)]
    factors = [codes(answer.listener for answer in answers), *items]
    for _ in range(RESAMPLES if factors[0].max() else 0):
        weights = np.ones(len(answers))
        for factor in factors:
            size = factor.max() + 1
            weights *= np.bincount(random.integers(size, size=size), minlength=size)[factor]
        yield weights


def percentile_interval(draws: Iterable[float]) -> list[float] | None:
    known = [draw for draw in draws if np.isfinite(draw)]
    return np.percentile(known, [2.5, 97.5]).tolist() if known else None


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
