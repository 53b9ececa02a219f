"""Cutting a long text between sentences, into blocks that can be spoken independently."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

from ttsprosody.core.draft import Draft
from ttsprosody.text.documents.document import Passage
from ttsprosody.text.normalise import normalise

if TYPE_CHECKING:
    from ttsprosody.text.documents.outline import Outline

LONG_TEXT_CHARACTERS = 4000
# Blocks are small, as the audio of several is held at once.
_SHORTEST_BLOCK_CHARACTERS, LONGEST_BLOCK_CHARACTERS = 200, 800
_LONGEST_MARKUP_CHARACTERS = 400
_WHOLE_LINE = r" *(?:\||[-+] \d+(?:[.,]\d+)? ?[°%])"
_LIST_NUMBER = r"(?:[\W_]*\d{1,3}[.)])+"
_OPEN_TAG = r"<\w+ (?:[\w-]+=[^<>]*)?\Z"
_OPEN_MARKUP = rf"{_OPEN_TAG}|(?:\[[^][\n]*|\]\([^)\n]*|(?<![\w*])[*_]{{1,3}}[^\s*_][^*_\n]*)\Z"


def cut_between(text: str, before: Draft, after: Draft) -> int | None:
    """Where to cut between two sentences: at a line end, or else the last space; None if they touch."""
    start, end = before.words[-1].span[1], after.words[0].span[0]
    found = re.compile(r"\n").search(text, start, end) or re.compile(r"\s(?=\S*\Z)").search(text, start, end)
    return found.start() if found else None


def _cuts(text: str, lang: str, ends: str) -> Iterator[tuple[int, int, str]]:
    """Stretches that can be spoken independently, and so by several processes with the same result.

    One ends with a paragraph if that is near. Otherwise it ends a ``block`` with a sentence, and the next
    does not know which words this one has said.
    """
    start = 0
    for before, after in (
        pairwise(normalise(text, lang, quiet=True)) if len(text) > LONG_TEXT_CHARACTERS else ()
    ):
        enough = _SHORTEST_BLOCK_CHARACTERS if before.ends_paragraph else LONGEST_BLOCK_CHARACTERS
        is_long = after.words[0].span[0] - start >= enough
        if is_long and (end := cut_between(text, before, after)) is not None and not is_open(text, end):
            yield start, end, "paragraph" if before.ends_paragraph else "block"
            start = end
    yield start, len(text), ends


def cut_blocks(text: str, lang: str) -> Iterator[Passage]:
    """The passages of a text that has no markup."""
    starts_paragraph = True
    for start, end, ends in _cuts(text, lang, "text"):
        yield Passage(text[start:end], ends=ends, starts_paragraph=starts_paragraph, offset=start)
        starts_paragraph = ends == "paragraph"


def cut_outline(outline: "Outline") -> Iterator[Passage]:
    """The passages of the blocks that are complete, which it takes from the outline."""
    while outline.blocks:
        block = outline.blocks.popleft()
        for start, end, ends in _cuts(block.text, block.lang or outline.lang, block.ends):
            yield block.passage(start, end, ends)
            block.starts_paragraph = ends == "paragraph"


def is_open(text: str, end: int) -> bool:
    """Whether a cut here would fall inside Markdown that is read as a whole: a link, a tag or a row."""
    start = text.rfind("\n", 0, end) + 1
    if text[end : end + 1] in ("\r", "\n"):
        return bool(re.compile(_OPEN_TAG).search(text, max(end - _LONGEST_MARKUP_CHARACTERS, 0), end))
    if re.compile(_LIST_NUMBER).fullmatch(text, start, end):
        return True
    if end - start < LONG_TEXT_CHARACTERS and re.compile(_WHOLE_LINE).match(text, start):
        return True
    return has_open_markup(text, end)


def has_open_markup(text: str, end: int) -> bool:
    """Whether a link, a tag or an emphasis has begun shortly before `end`, and is not closed there."""
    return bool(re.compile(_OPEN_MARKUP).search(text, max(end - _LONGEST_MARKUP_CHARACTERS, 0), end))
