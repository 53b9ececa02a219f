"""A text as a reader sees it, without its markup, for subtitles."""

import re
from bisect import bisect_right
from functools import lru_cache

from ttsprosody.core.draft import Span
from ttsprosody.core.languages import DEFAULT_LANGUAGE
from ttsprosody.text.documents.document import format_of
from ttsprosody.text.documents.formats import read_outline

_LONGEST_QUOTED_CHARACTERS = 200
_LINE_MARKER = re.compile(r"(?m)^[ >]*(?:[-*+•](?= +[^\d ])|>(?= ))")


class DisplayedText:
    """What is said in words of ours, such as a formula, is shown as the source has it."""

    def __init__(self, source: str) -> None:
        parts: list[str] = []
        self._places: list[tuple[int, int, int, bool]] = []
        """A start in the source, the span here, and whether the characters match one to one."""
        length, quoted = 0, (-1, -1)
        for block in read_outline(source, DEFAULT_LANGUAGE).blocks:
            for text, span, kind in [*block.pieces(0, block.length), ("\n", (-1, -1), "written")]:
                if kind not in ("", "written"):
                    if span == quoted:
                        continue
                    quoted, text = span, source[slice(*span)]
                    text = "[…]" if len(text) > _LONGEST_QUOTED_CHARACTERS or text[0] == "<" else text
                if text.strip(", \n") or not kind:
                    self._places.append((span[0], length, length + len(text), not kind))
                parts.append(text)
                length += len(text)
        self._places.sort()
        self.text = _LINE_MARKER.sub(lambda marker: " " * len(marker[0]), "".join(parts))

    def _place(self, position: int, *, is_end: bool) -> int:
        index = bisect_right(self._places, position - is_end, key=lambda place: place[0])
        source_start, start, end, is_literal = self._places[index - 1] if index else (0, 0, 0, False)
        return min(start + position - source_start, end) if is_literal else end if is_end else start

    def span(self, span: Span) -> Span:
        """Where a span of the source stands in `text`."""
        return self._place(span[0], is_end=False), self._place(span[1], is_end=True)

    def word_start(self, position: int) -> int:
        """Where the marks begin that open the word at this position of `text`."""
        while position and not self.text[position - 1].isspace():
            position -= 1
        return position


@lru_cache(maxsize=1)
def _displayed(source: str, text_format: str, read_code: bool) -> DisplayedText:
    return DisplayedText(source)


def displayed(source: str) -> DisplayedText:
    """The last is kept, as each chapter of a book asks for it."""
    return _displayed(source, format_of(source), getattr(source, "read_code", False))
