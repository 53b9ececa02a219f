"""The answers to analyse, wherever they were collected."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.experiment.listening.study import Study

Key = TypeVar("Key", bound=Hashable)
Result = dict[str, Any]
RESAMPLES = 1000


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


def grouped(answers: Iterable[Answer], key: Callable[[Answer], Key]) -> dict[Key, list[Answer]]:
    groups: dict[Key, list[Answer]] = {}
    for answer in answers:
        groups.setdefault(key(answer), []).append(answer)
    return groups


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
