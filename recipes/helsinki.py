"""The Helsinki Prosody Corpus (Talman et al. 2019, CC BY 4.0) as running text with labelled spans."""

from pathlib import Path
from typing import NamedTuple

_MARKS = ",.;:?!"


class Labelled(NamedTuple):
    span: tuple[int, int]
    prominence: int
    boundary: int
    prominence_value: float
    boundary_value: float


class Item(NamedTuple):
    speaker: str
    text: str
    words: list[Labelled]


def _item(block: str) -> Item:
    name, *lines = block.strip().splitlines()
    text, words = "", []
    for word, *labels in (line.split("\t") for line in lines):
        text += ("" if word in _MARKS or not text else " ") + word
        if "NA" not in labels:
            span = len(text) - len(word), len(text)
            words.append(Labelled(span, *map(int, labels[:2]), *map(float, labels[2:])))
    return Item(name.partition("_")[0], text, words)


def read_helsinki(path: Path) -> list[Item]:
    return [item for item in map(_item, path.read_text("utf-8").split("<file>")[1:]) if item.words]


def overlapping(labelled: Labelled, spans: list[tuple[int, int]]) -> list[int]:
    """Which of our spoken words came from a word of the corpus."""
    start, end = labelled.span
    return [index for index, span in enumerate(spans) if span[0] < end and span[1] > start]
