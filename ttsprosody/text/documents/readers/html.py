"""HTML and XHTML into an `Outline`. Markdown, books and subtitles pass through here too."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from html import unescape
from html.parser import HTMLParser

from ttsprosody.core.draft import Span
from ttsprosody.core.languages import base_language, resolve_language
from ttsprosody.errors import InputError, TextError
from ttsprosody.limits import MAX_DOCUMENT_DEPTH
from ttsprosody.text.documents.document import Opening, stated_language
from ttsprosody.text.documents.light_markup import TICKS, Stretch, find_stretches
from ttsprosody.text.documents.outline import Outline
from ttsprosody.text.documents.readers.html_elements import (
    EMPHASES,
    ENDS,
    HEADINGS,
    IMPLIED_ENDS,
    MARGINS,
    VOID,
    holds_code,
    reason_for_silence,
)

_REFERENCE_OR_SPACE = re.compile(r"&(?:#?\w{1,32};|nbsp|amp|[lg]t\b|quot)|[ \t\r\n\f]{2,}|[\t\r\n\f]")
_RAISED = str.maketrans("0123456789-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻")
_ORNAMENT = re.compile(r"\s*(?:(?:[*•·~#—]\s*){3,}|[⁂❦❧◆◇§*#]\s*)")
_LINK_END = re.compile(r"\w</a>")
_AMPERSAND = "\x01"


@dataclass
class _Element:
    tag: str
    start: int
    lang: str
    silence: str | None
    """What it is called in the notice, if it is not spoken."""
    n_blocks: int
    n_items: int = 0
    """The number of a list's last item."""


def _number(written: str, default: int) -> int:
    return int(written) if written.isdecimal() and len(written) < 10 else default


class HtmlReader(HTMLParser):
    """`anchors` holds what begins at the element of each id. Only the text within `body` is spoken.

    `lang` is the document's language, and takes the place of the one that it has `stated`.
    """

    def __init__(self, source: str, outline: Outline, body: Span, lang: str, stated: str) -> None:
        super().__init__()
        self.source, self.outline, self.body = source, outline, body
        self.anchors: Mapping[str, Opening] = {}
        self.has_main_part = False
        self._root_lang, self._shift = "", 0
        self._open = [_Element("", 0, "", None, 0)]
        if lang:
            self._open[0].lang = outline.current_lang = self._lang(lang)
        self._root_lang = base_language(stated.lower())
        self._marker: tuple[str, Span] | None = None

    def read(self, start: int, end: int) -> None:
        self.reset()
        self._shift = start
        # As one line without references, each thing that the parser reports has its own place and length.
        line = self.source[start:end].replace("\n", " ").replace("&", _AMPERSAND)
        # What is never closed is text. Older Pythons search the whole rest for the end of each such tag.
        for opener, closer in (("<!--", "-->"), ("<", ">")):
            closed, last, rest = line.rpartition(closer)
            line = closed + last + rest.replace(opener, " " * len(opener))
        self.feed(line)
        self.close()

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        """Older Pythons raise an `AssertionError` here, where a browser sees a comment."""
        if self.rawdata.startswith("<![CDATA[", i) and (end := self.rawdata.find("]]>", i)) > 0:
            self.add_source(self._shift + i + len("<![CDATA["), self._shift + end)
            return end + len("]]>")
        return self.parse_bogus_comment(i)

    def _position(self) -> int:
        return self._shift + self.getpos()[1]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {key: unescape((value or "").replace(_AMPERSAND, "&")) for key, value in attrs}
        start = self._position()
        self.start(tag.rpartition(":")[2], attributes, (start, start + len(self.get_starttag_text() or "")))

    def handle_endtag(self, tag: str) -> None:
        self.end(tag.rpartition(":")[2], self._position())

    def handle_data(self, data: str) -> None:
        self.add_source(self._position(), self._position() + len(data))

    def _lang(self, tag: str) -> str:
        if (base := base_language(tag.lower())) == self._root_lang:
            return self._open[0].lang
        if base == base_language(self.outline.lang):
            return ""
        try:
            resolve_language(tag)
        except InputError:
            warning = f"The language {tag[:20]!r} cannot be spoken, so its text is read like that around it."
            self.outline.warnings[warning] = None
            return self._open[-1].lang
        return tag

    def start(self, tag: str, attributes: Mapping[str, str], span: Span) -> None:
        closes, within = IMPLIED_ENDS.get(tag, (("p",), ()) if tag in ENDS else ((), ()))
        for element in reversed(self._open[1:] if closes else ()):
            if element.tag in closes:
                self.end(element.tag, span[0])
            if element.tag in (*closes, *within) or (not within and element.tag in ENDS):
                break
        if len(self._open) > MAX_DOCUMENT_DEPTH:
            raise TextError(f"Its elements are over {MAX_DOCUMENT_DEPTH} deep. Check that they are closed.")
        outer, outline = self._open[-1], self.outline
        if opening := self.anchors.get(attributes.get("id") or attributes.get("name") or "\0"):
            outline.begin(opening)
        silence = outer.silence
        if silence is None:
            silence = reason_for_silence(tag, attributes, self.source, span)
            if self.has_main_part and tag in MARGINS and all(one.tag != "main" for one in self._open):
                silence = "navigation"
            if silence and self.body[0] <= span[0] < self.body[1]:
                outline.left_out[silence] += 1
            if tag == "math" or (tag == "pre" and holds_code(attributes, self.source, span)):
                silence = silence if silence is not None else tag
                silence = None if silence == "pre" and outline.reads_code else silence
        named = stated_language(attributes.get("xml:lang") or attributes.get("lang", ""))
        lang = self._lang(named) if named and silence is None and tag not in ("pre", "code") else outer.lang
        if silence is None:
            self._begin(tag, attributes, span)
        # Old pages open a font for every line, and close none.
        if tag not in VOID and not (tag == outer.tag == "font" and silence is None and not named):
            n_items = _number(attributes.get("start", ""), 1) - 1
            self._open.append(_Element(tag, span[0], lang, silence, len(outline.blocks), n_items))
            outline.current_lang = lang

    def _begin(self, tag: str, attributes: Mapping[str, str], span: Span) -> None:
        outer, outline = self._open[-1], self.outline
        if tag in HEADINGS or tag == "hr":
            outline.begin(Opening("scene" if tag == "hr" else "heading"))
        elif tag in ENDS:
            self._end_block(tag)
        elif tag == "br":
            outline.add("\n", span, "written")
        elif tag == "img":
            self.add(attributes.get("alt", ""), span, "written")  # An initial that is drawn.
        elif "href" in attributes and _LINK_END.match(self.source, max(span[0] - len("x</a>"), 0)):
            outline.add(" ", span, "written")  # Only their layout parts two links.
        if tag in ("td", "th") and outline.open_block.has_words:
            outline.add(", ", span, "written")
        elif tag == "li" and outer.tag == "ol":
            outer.n_items = _number(attributes.get("value", ""), outer.n_items + 1)
            self._marker = f"{outer.n_items}. ", span

    def _end_block(self, tag: str) -> None:
        if not (tag in ("p", "div") and self._is_in("td", "th", "li", *HEADINGS)):
            block = self.outline.open_block
            if block.length < 80 and _ORNAMENT.fullmatch(block.text):
                block.has_words = False
                self.outline.begin(Opening("scene"))
            self.outline.end(ENDS[tag])
        elif self.outline.open_block.has_words:
            self.outline.end("block")

    def _is_in(self, *tags: str) -> bool:
        return any(element.tag in tags for element in self._open[-4:])

    def end(self, tag: str, position: int) -> None:
        """Close an element and all inside it. An empty `tag` closes all."""
        depth = next((i for i in reversed(range(len(self._open))) if self._open[i].tag == tag), None)
        while depth is not None and len(self._open) > max(depth, 1):
            element, outline = self._open.pop(), self.outline
            outline.current_lang, span = (
                self._open[-1].lang,
                (element.start, max(position, element.start + 1)),
            )
            is_spoken = self._open[-1].silence is None and self.body[0] <= span[0] < self.body[1]
            if element.silence == "math" and is_spoken:
                outline.add_formula(self.source[slice(*span)], span, is_mathml=True)
            elif element.silence == "pre" and is_spoken:
                outline.add_code("", position, span)
            elif element.silence is not None:
                continue
            elif element.tag in HEADINGS:
                outline.end_heading(int(element.tag[1]), element.n_blocks)
            elif element.tag in ENDS:
                self._end_block(element.tag)
            elif element.tag in EMPHASES and not self._is_in(*HEADINGS):
                outline.open_block.emphases.append(span)

    @property
    def is_silent(self) -> bool:
        return self._open[-1].silence is not None

    def add(self, text: str, span: Span, kind: str = "") -> None:
        """Text that stands at `span`: as it is, or with a `kind` in another form."""
        if self.is_silent or not text or not self.body[0] <= span[0] < self.body[1]:
            return
        outline, tag = self.outline, self._open[-1].tag
        if not text.isspace():
            self._number_item()
        if (tick := TICKS.get(text.strip().rstrip("\ufe0f"))) and self._is_in("td", "th"):
            outline.say(tick, span)
        elif tag == "sup" and re.fullmatch(r"[-−]?\d+", text):
            if re.search(r"(?:[^\W\d_]{3}|[.,;:?!\"”’])\s*\Z", outline.open_block.text[-8:]):
                outline.left_out["note mark"] += 1
            else:
                outline.add(text.translate(_RAISED), span, "written")
        else:
            outline.add(text, span, kind)

    def add_stretch(self, stretch: Stretch) -> None:
        if not self.is_silent:
            self._number_item()
            self.outline.add_stretch(stretch)

    def _number_item(self) -> None:
        if self._marker:
            self.outline.add(*self._marker, "written")
            self._marker = None

    def add_source(self, start: int, end: int) -> None:
        """The text between two tags, with its references and its layout."""
        start, end, source = max(start, self.body[0]), min(end, self.body[1]), self.source
        if self.is_silent or start >= end:
            return
        stretches = [Stretch("text", 0, source[start:end])]
        if not (stretches[0].text.isspace() or self._is_in("code", "pre")):
            lang = self.outline.current_lang or self.outline.lang
            stretches = list(find_stretches([stretches[0].text], lang, inline=True))
        for stretch in stretches:
            if stretch.kind == "text":
                self._add_written(start + stretch.start, start + stretch.start + len(stretch.text))
            elif stretch.kind == "formula":
                span = (start + stretch.start, start + stretch.start + len(stretch.text))
                self._number_item()
                self.outline.add_formula(unescape(stretch.text[slice(*stretch.inner)]), span)
            else:
                self.add_stretch(stretch._replace(start=start + stretch.start))

    def _add_written(self, start: int, end: int) -> None:
        source, keeps_lines = self.source, self._is_in("pre")
        for found in _REFERENCE_OR_SPACE.finditer(source, start, end):
            self.add(source[start : found.start()], (start, found.start()))
            space = "\n" * min(found[0].count("\n"), 2) if keeps_lines else ""
            self.add(unescape(found[0]) if found[0][0] == "&" else space or " ", found.span(), "written")
            start = found.end()
        self.add(source[start:end], (start, end))
