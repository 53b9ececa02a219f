"""Markdown, stray HTML and page layout: what is not read, and the breaks that it stands for."""

import re
from collections.abc import Callable, Iterator

from ttsprosody.core.script import Script
from ttsprosody.text.normalise.cleaning.characters import clean_characters
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.mapped_text import PARAGRAPH_BREAK, SENTENCE_BREAK, Edit, MappedText

_BULLETS = "•◦▪▫‣●○■□►▶·"
_LONG_LINE_CHARACTERS = 60
_EMPHASIS = r"(?<![\w*])(\*{1,3}|_{1,3})(?=[^\s*_])([^*\n]{1,400}?)(?<!\s)\1(?!\w)"
_TAGS = (
    "a|b|i|u|s|em|strong|span|code|kbd|del|ins|sub|sup|small|mark|img|font|"
    "(p|br|div|li|ul|ol|h[1-6]|tr|td|th|table|hr|pre|blockquote|details|summary)"
)


def _line_edits(line: str, start: int, in_list: bool) -> Iterator[Edit]:
    end = start + len(line)
    if pattern(r" *(?:(?:```|~~~)[\w+-]* *|[-=*_|:+ ]{3,})$").match(line) and line.strip():
        yield start, end, SENTENCE_BREAK if "|" in line else PARAGRAPH_BREAK
    elif heading := pattern(r" {0,3}#{1,6} +(?=\S)").match(line):
        yield start, start + heading.end(), PARAGRAPH_BREAK
        yield start + len(line.rstrip("# ")), end + 1, PARAGRAPH_BREAK
    elif line.lstrip().startswith("|") and line.count("|") > 1:
        bars = [start + index for index, character in enumerate(line) if character == "|"]
        for bar in bars:
            yield bar, bar + 1, SENTENCE_BREAK if bar in (bars[0], bars[-1]) else ", "
    elif item := pattern(rf"[ >]*(?:[-*+] +(?:\[[ xX]\] )?|[{_BULLETS}] *)").match(line):
        if in_list or not pattern(r"[-+] \d+(?:[.,]\d+)? ?[°%]").match(line):
            yield start, start + item.end(), SENTENCE_BREAK
    elif quote := pattern(r" *>[> ]*(?![\d=> ])").match(line):
        yield start, start + quote.end(), " "


def _layout(text: str) -> Iterator[Edit]:
    start = 0
    for line in text.split("\n"):
        first = line.lstrip()[:1]
        if not first and start and start + len(line) < len(text):
            yield start, start + len(line) + 1, PARAGRAPH_BREAK
        elif first and not first.isalnum():
            for edit_start, edit_end, new in _line_edits(line, start, "\n" in text):
                if edit_start < len(text):
                    yield edit_start, min(edit_end, len(text)), new
        start += len(line) + 1


def line_stand_in(start: str) -> str:
    """A sentence after which the rest of a line reads as it would after its true start."""
    bullet = "- " if pattern(rf"[ >]*(?:[-*+] |[{_BULLETS}])").match(start) else ""
    number = "1" * start.lstrip()[:1].isdigit()
    return f"{bullet}{number}!".ljust(min(len(start), _LONG_LINE_CHARACTERS), "!")


def _around(match: re.Match[str], group: int) -> Iterator[Edit]:
    yield match.start(), match.start(group), ""
    yield match.end(group), match.end(), ""


def _links(text: str) -> Iterator[Edit]:
    link = r"!?\[([^][\n]{0,300})\]\((?:[^()\s\x01]|\([^()\s\x01]*\)){1,1000}(?: \"[^\"\n\x01]*\")?\)"
    for match in pattern(link).finditer(text):
        yield from _around(match, 1)


def _footnotes(text: str) -> Iterator[Edit]:
    for match in pattern(r"(?<=[^\s(])(?<!\b\w)\[\d{1,3}\]|\[\^\w{1,20}\]:?").finditer(text):
        yield *match.span(), ""


def _tags(text: str) -> Iterator[Edit]:
    for match in pattern(rf"</?(?:{_TAGS})(?: [\w-]+=[^<>\x01]{{0,300}})? ?/?>").finditer(text):
        yield *match.span(), SENTENCE_BREAK if match[1] else ""


def _autolinks(text: str) -> Iterator[Edit]:
    for match in pattern(r"<(https?://[^<>\s]+|[\w.+-]+@[\w.-]+)>").finditer(text):
        yield from _around(match, 1)


def _entities(text: str, script: Script) -> Iterator[Edit]:
    for match in pattern(r"&(?:[a-zA-Z]{2,8}|#\d{1,7}|#x[\da-fA-F]{1,6});").finditer(text):
        from html import unescape

        if len(character := unescape(match[0])) == 1:
            yield *match.span(), clean_characters(MappedText.of(character, 0, 1), script).text


def _strikes(text: str) -> Iterator[Edit]:
    for match in pattern(r"~~+|`+(?<![^\W\d]`)|`+(?![^\W\d])|\\(?=[*_#\[\]()$.!-])").finditer(text):
        yield *match.span(), ""


def _emphasis(text: str) -> Iterator[Edit]:
    for match in pattern(_EMPHASIS).finditer(text):
        yield from _around(match, 2)


def emphasised(text: str) -> list[tuple[int, int]]:
    """The spans between Markdown's marks of emphasis."""
    return (
        [match.span(2) for match in pattern(_EMPHASIS).finditer(text)] if "*" in text or "_" in text else []
    )


def _backticks(text: str) -> Iterator[Edit]:
    """A backtick that is left stands inside a word, for an apostrophe."""
    for match in pattern("`").finditer(text):
        yield *match.span(), "'"


def strip_markup(mapped: MappedText, script: Script) -> MappedText:
    mapped = mapped.edited(_layout(mapped.text))
    inline: tuple[tuple[str, Callable[[str], Iterator[Edit]]], ...] = (
        ("](", _links),
        ("[", _footnotes),
        ("<", _tags),
        ("<", _autolinks),
        ("&", lambda text: _entities(text, script)),
        ("~~", _strikes),
        ("`", _strikes),
        ("\\", _strikes),
        ("`", _backticks),
        ("*", _emphasis),
        ("_", _emphasis),
    )
    for sign, edits in inline:
        if sign in mapped.text:
            mapped = mapped.edited(edits(mapped.text))
    return mapped
