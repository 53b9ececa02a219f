"""Markdown into an `Outline`. The parser gives only lines, so each text is looked up in the source."""

import re
from collections.abc import Sequence

from markdown_it import MarkdownIt
from markdown_it.token import Token

from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_MARKDOWN_DEPTH
from ttsprosody.text.documents.light_markup import Stretch, find_stretches
from ttsprosody.text.documents.readers.html import HtmlReader
from ttsprosody.text.documents.readers.html_elements import EMPHASES, VOID

FRONT_MATTER = re.compile(
    r"\ufeff?(?:---|\+\+\+)[ \t]*\r?\n(?=[\w-]+(?::| ?=))((?:.*\n){1,200}?)[-+.]{3}[ \t]*(?:\r?\n|\Z)"
)
_HIDDEN = "\ufdd0"
"""It stands in for what is not Markdown, and which the parser would take apart. No text has it."""
_LEFT_TO_THE_PARSER = (
    "text", "code", "heading", "chapter", "scene", "ticked", "crossed", "struck-out text", "comment",
    "link's address",
)  # fmt: skip
_TARGET = re.compile(r"\](?:\((?:[^()]|\([^()]*\)){0,2000}\)|\[[^][]*\])?")
_NEED_NO_END = (*VOID, *EMPHASES, "a", "span", "font", "p", "li", "td", "th", "tr")
_HEADING_ID = re.compile(r"(?<= )\{ ?#[\w-]+ ?\}(?=[ \t]*(?:[\r\n]|\Z))")


def _without_lone_tags(text: str, prose: str) -> str:
    """A tag that the `prose` never closes is a word, as in "List<String>" or "the <title> tag"."""
    closed = {name.lower() for name in re.findall(r"</([\w-]+)", prose)}.union(_NEED_NO_END)
    tag = r"<(([a-zA-Z][\w-]*)(?: [\w ]{0,80})?)>"
    return re.sub(tag, lambda found: found[0] if found[2].lower() in closed else f" {found[1]} ", text)


class _MarkdownReader:
    def __init__(self, reader: HtmlReader) -> None:
        self._reader, self._stretches = reader, dict[int, Stretch]()
        source, (start, end) = reader.source, reader.body
        if front := FRONT_MATTER.match(source):
            start = max(start, front.end())
        start += source.startswith("\ufeff", start)
        parts, prose = ["\n" * start], []
        for stretch in find_stretches([source[start:end]], reader.outline.lang):
            is_numeral = stretch.kind == "chapter" and not stretch.text.strip("IVXL.")
            if stretch.kind in _LEFT_TO_THE_PARSER and not is_numeral:
                parts.append(stretch.text)
                prose += [stretch.text] * (stretch.kind != "code" and stretch.text[0] != "`")
            elif "reasoning" in stretch.kind:
                reader.outline.left_out[stretch.kind] += 1
                parts.append("\n" * len(stretch.text))
            else:
                self._stretches[start + stretch.start] = stretch._replace(start=start + stretch.start)
                parts.append(_HIDDEN * len(stretch.text))
        text = _without_lone_tags("".join(parts), "".join(prose))
        self._text = _HEADING_ID.sub(lambda found: " " * len(found[0]), text)
        self._lines = [0, *(one.end() for one in re.finditer(r"\r\n?|\n", self._text)), len(self._text)]
        self._position = self._limit = 0

    def _find(self, written: str) -> int | None:
        """Where these characters next stand in the block."""
        if (start := self._text.find(written, self._position, self._limit)) < 0:
            return None
        self._position = start + len(written)
        return start

    def _here(self) -> tuple[int, int]:
        start = min(self._position, len(self._text) - 1)
        return start, start + 1

    def _add(self, text: str) -> None:
        if (start := self._find(text)) is None:
            # The parser has changed a space or an escape.
            for part in parts if len(parts := re.findall(r"[^\s|]+|.", text, re.DOTALL)) > 1 else ():
                self._add(part)
            if len(parts) == 1:
                self._reader.add(text, self._here(), "written")
            return
        end = start + len(text)
        while start < end:
            if stretch := self._stretches.get(start):
                self._reader.add_stretch(stretch)
                start += len(stretch.text)
            else:
                stop = hidden if (hidden := self._text.find(_HIDDEN, start + 1, end)) > 0 else end
                self._reader.add(self._text[start:stop], (start, stop))
                start = stop

    def _inline(self, tokens: Sequence[Token]) -> None:
        reader = self._reader
        for token in tokens:
            if token.type in ("text", "code_inline"):
                self._add(token.content)
            elif token.type == "text_special":
                start = self._find(token.markup)
                reader.add(
                    token.content, self._here() if start is None else (start, self._position), "written"
                )
            elif token.type in ("softbreak", "hardbreak"):
                reader.add("\n", self._here(), "written")
            elif token.type == "html_inline":
                if (start := self._find(token.content.partition("\n")[0])) is not None:
                    self._position = self._text.find(">", self._position - 1) + 1 or self._position
                    reader.read(start, self._position)
            elif token.type in ("image", "link_close"):
                self._inline(token.children or ())
                if not token.markup and (target := _TARGET.search(self._text, self._position, self._limit)):
                    self._position = target.end()
            elif token.tag != "a":
                self._element(token)

    def _element(self, token: Token) -> None:
        if token.nesting >= 0:
            attributes = {key: str(value) for key, value in token.attrs.items()}
            self._reader.start(token.tag, attributes, self._here())
        else:
            self._reader.end(token.tag, self._position)

    def read(self) -> None:
        parser = MarkdownIt("commonmark", {"maxNesting": MAX_MARKDOWN_DEPTH + 2})
        for token in parser.enable(["table", "strikethrough"]).disable("text_join").parse(self._text):
            if token.level > MAX_MARKDOWN_DEPTH:  # The parser would drop the rest without a word.
                raise TextError(f"Its lists or quotations are over {MAX_MARKDOWN_DEPTH} deep. Flatten them.")
            if token.map:
                start, self._limit = (self._lines[min(line, len(self._lines) - 1)] for line in token.map)
                self._position = max(self._position, start)
            if token.type == "inline":
                if (children := token.children or []) and re.match(r"\[[ xX]\] ", children[0].content):
                    children[0].content = children[0].content[4:]
                self._inline(children)
            elif token.type in ("fence", "code_block"):
                first = self._lines[token.map[0] + 1] if token.map and token.markup else self._position
                code = re.sub(r"(?m)^[ >]*(?:```+|~~~+)\s*\Z", "", self._reader.source[first : self._limit])
                self._reader.outline.add_code(code, first, (self._position, self._limit))
            elif token.type == "html_block":
                self._reader.read(self._position, self._limit)
            elif not token.hidden:
                self._element(token)
                if token.type == "list_item_open":
                    self._find(token.info + token.markup)


def read_markdown(reader: HtmlReader) -> None:
    _MarkdownReader(reader).read()
