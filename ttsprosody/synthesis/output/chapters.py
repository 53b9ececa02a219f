"""A book's chapters, which travel with its speech as marks."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import TypeVar

from ttsprosody.synthesis.timeline import TimedAudio

CHAPTER_MARK = "chapter:"
"""The start of the name of a mark at which a chapter begins. The rest is its title."""

_Speech = TypeVar("_Speech", bound=TimedAudio)


def chapter_starts(speech: TimedAudio) -> list[tuple[float, str]]:
    return [
        (mark.time, mark.name.removeprefix(CHAPTER_MARK).strip())
        for mark in speech.marks
        if mark.name.startswith(CHAPTER_MARK)
    ]


def by_chapter(speeches: Iterable[_Speech]) -> Iterator[Iterator[_Speech]]:
    """The sentences of each chapter. What comes before the first is one too."""
    number = 0

    def numbered(speech: _Speech) -> int:
        nonlocal number
        return (number := number + bool(chapter_starts(speech)))

    return (chapter for _, chapter in groupby(speeches, numbered))
