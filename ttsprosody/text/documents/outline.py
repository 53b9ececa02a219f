"""The one structure that every format is read into: blocks of text that know their place in the source."""

import logging
import re
from bisect import bisect_right
from collections import Counter, deque
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ttsprosody.core.draft import Span
from ttsprosody.core.languages import load_rules
from ttsprosody.text.documents.document import Opening, Passage, VoiceRequest
from ttsprosody.text.documents.light_markup import Stretch, find_stretches
from ttsprosody.text.normalise.cleaning.markup import emphasised, line_stand_in
from ttsprosody.text.normalise.figures.roman import roman_value
from ttsprosody.text.normalise.mapped_text import Reading

_ENDS = ("speaker", "sentence", "block", "paragraph", "text")
_OPENINGS = ("heading", "scene", "chapter", "cue")
_READINGS = ("characters", "alias", "fraction")
_CLOSING_MARKS = re.compile(r"[\s,;:.?!…)\]”’»—–]*")
_ROMAN = re.compile(r"(?=[IVXLC])C{0,3}(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})(?=\W*\Z|\s*[.:—–]\s|\s*\n)")
_LONGEST_TITLE = 200


class CharacterRun(NamedTuple):
    """Characters of a block from `at` up to the next run."""

    at: int
    span: Span
    kind: str = ""
    """Empty if they are the source's own. Otherwise each stands for the whole span: they are ``written``
    there in another way, ``added`` by us, or one of the kinds of `Reading`."""


@dataclass
class Block:
    """A heading, paragraph, item, row or cue, or the part of one that is in one language."""

    lang: str = ""
    ends: str = "speaker"
    starts_paragraph: bool = True
    opening: Opening | None = None
    level: int = 0
    """Of a heading."""
    before: str = ""
    """As in `Passage.around`."""
    runs: list[CharacterRun] = field(default_factory=list)
    emphases: list[Span] = field(default_factory=list)
    parts: list[str] = field(default_factory=list)
    length: int = 0
    has_words: bool = False

    @property
    def text(self) -> str:
        self.parts[:] = ["".join(self.parts)]
        return self.parts[0]

    def add(self, text: str, span: Span, kind: str = "") -> None:
        last = self.runs[-1] if self.runs else None
        if last and not (kind or last.kind) and last.span[1] == span[0]:
            self.runs[-1] = CharacterRun(last.at, (last.span[0], span[1]))
        else:
            self.runs.append(CharacterRun(self.length, span, kind))
        self.parts.append(text)
        self.length += len(text)
        self.has_words = self.has_words or not text.isspace()

    def pieces(self, start: int, end: int) -> list[tuple[str, Span, str]]:
        """The arguments of `add` that would give these characters."""
        first, stop = (bisect_right(self.runs, at, key=lambda run: run.at) for at in (start, end - 1))
        runs, text, found = self.runs[max(first - 1, 0) : stop], self.text, []
        for run, limit in zip(runs, [*(run.at for run in runs[1:]), end], strict=False):
            at, shift = max(run.at, start), run.span[0] - run.at
            if at < limit:
                found.append(
                    (text[at:limit], run.span if run.kind else (at + shift, limit + shift), run.kind)
                )
        return found

    def passage(self, start: int, end: int, ends: str) -> Passage:
        pieces, text = self.pieces(start, end), self.text[start:end]
        passage = Passage(text, VoiceRequest(self.lang), ends=ends, starts_paragraph=self.starts_paragraph)
        if len(pieces) == 1 and not pieces[0][2]:
            passage.offset = pieces[0][1][0]
        else:
            passage.spans = []
            for piece, (first, last), kind in pieces:
                if kind in _READINGS:
                    place = (len(passage.spans), len(passage.spans) + len(piece))
                    passage.readings.append(Reading(place, kind, piece if kind == "alias" else ""))
                passage.spans += [
                    (first, last) if kind else (first + i, first + i + 1) for i in range(len(piece))
                ]
        passage.opening = None if start else self.opening
        passage.emphases = self.emphases + [passage.raw_span(span) for span in emphasised(text)]
        passage.around = ("" if start else self.before, "\n" * self.text.startswith(("\n", "\r"), end))
        return passage


class Outline:
    """Readers add text and say where blocks end. `lang` is the language that no markup needs to name."""

    def __init__(self, lang: str, *, reads_code: bool = False) -> None:
        self.lang, self.reads_code = lang, reads_code
        self.blocks: deque[Block] = deque()
        self.open_block = Block()
        self.current_lang = ""
        self.left_out: Counter[str] = Counter()
        self.warnings: dict[str, None] = {}
        self._last: Block | None = None

    def add(self, text: str, span: Span, kind: str = "") -> None:
        if self.open_block.lang != self.current_lang:
            # Marks that close the words before a change of language stay with those.
            marks = "" if kind in _READINGS else _CLOSING_MARKS.match(text)[0]  # type: ignore[index]
            if marks:
                self.open_block.add(marks, span if kind else (span[0], span[0] + len(marks)), kind)
                text, span = text[len(marks) :], span if kind else (span[0] + len(marks), span[1])
            if text:
                self.end("speaker")
                self.open_block.lang = self.current_lang
        if text:
            self.open_block.add(text, span, kind)

    def end(self, ends: str) -> None:
        """End the open block. If it is empty, the end counts for the one before."""
        block = self.open_block
        if block.has_words:
            block.ends, self._last = ends, block
            self.blocks.append(block)
            self.open_block = Block(block.lang)
            if block.opening and block.opening.kind != "cue" and not any(map(str.isalnum, block.text)):
                self.open_block.opening, block.opening = block.opening, None
        else:
            self.open_block = Block(block.lang, opening=block.opening, emphases=block.emphases)
            if self._last:
                self._last.ends = max(self._last.ends, ends, key=_ENDS.index)
        self.open_block.starts_paragraph = not self._last or self._last.ends == "paragraph"

    def begin(self, opening: Opening) -> None:
        """Of two that begin at one place, the greater counts, and then the later."""
        self.end("speaker" if opening.kind == "cue" else "paragraph")
        held = self.open_block.opening
        if not held or _OPENINGS.index(opening.kind) >= _OPENINGS.index(held.kind):
            self.open_block.opening = opening._replace(is_first=self._last is None)

    def end_heading(self, level: int, n_blocks_before: int) -> None:
        """Close a heading, which began when there were so many blocks."""
        self.end("paragraph")
        if not (blocks := [self.blocks[index] for index in range(n_blocks_before, len(self.blocks))]):
            return
        first, title = blocks[0], " ".join("".join(block.text for block in blocks).split())
        first.level = level
        if first.opening and not first.opening.title:
            first.opening = first.opening._replace(title=title[:_LONGEST_TITLE])
        start = first.length - len(first.text.lstrip())
        if (numeral := _ROMAN.match(first.text, start)) and numeral[0] and numeral[0] not in "L C":
            own, rest = first.pieces(*numeral.span()), first.pieces(numeral.end(), first.length)
            first.runs, first.parts, first.length = [], [], 0
            for piece in [(str(roman_value(numeral[0])), (own[0][1][0], own[-1][1][1]), "alias"), *rest]:
                first.add(*piece)

    def say(self, key: str, span: Span) -> None:
        """One of the language's own words for what cannot be read out."""
        if word := load_rules(self.current_lang or self.lang, "documents")["words"].get(key):
            self.add(word, span, "added")

    def add_code(self, code: str, start: int, span: Span) -> None:
        self.end("paragraph")
        if self.reads_code:
            for line in re.finditer(r"\S[^\n\r]*", code):
                self.add(line[0], (start + line.start(), start + line.end()))
                self.end("block")
        else:
            self.left_out["block of code"] += 1
            self.say("code", span)
        self.end("paragraph")

    def add_formula(self, formula: str, span: Span, *, is_mathml: bool = False) -> None:
        from ttsprosody.text.documents.formulas import latex_words, mathml_words

        words = (mathml_words if is_mathml else latex_words)(formula, self.current_lang or self.lang)
        if words is None:
            self.left_out["formula"] += 1
            self.say("formula", span)
        for index, (word, kind) in enumerate(words or ()):
            if index and word[0] not in ",.;":
                self.add(" ", span, "added")
            self.add(word, span, kind)

    def add_stretch(self, stretch: Stretch) -> None:
        kind, start, text, inner = stretch
        span, content = (start, start + len(text)), text[slice(*inner)]
        if kind == "text":
            self.add(text, span)
        elif kind == "formula":
            self.add_formula(content, span)
        elif kind == "code":
            self.add_code(content, start + inner[0], span)
        elif kind == "scene":
            self.begin(Opening("scene"))
        elif kind in ("heading", "chapter"):
            self.begin(Opening(kind))
            n_blocks = len(self.blocks)
            self.add_text(content, start + inner[0])
            self.end_heading(1, n_blocks)
        elif kind in ("ticked", "crossed"):
            self.say(kind, span)
        else:
            self.left_out[kind] += 1
            if kind == "stretch of reasoning":
                self.add(" ", span, "written")

    def add_text(self, text: str, start: int) -> None:
        """Text from inside a block, which may hold formulas and marks."""
        for stretch in find_stretches([text], self.current_lang or self.lang, inline=True):
            self.add_stretch(stretch._replace(start=start + stretch.start))

    def take(self, length: int, ends: str) -> Passage:
        """The start of the open block, for a text that is still arriving."""
        block = self.open_block
        passage, self._last = block.passage(0, length, ends), replace(block, ends=ends)
        line = (block.before + passage.text).rpartition("\n")[2]
        self.open_block = Block(block.lang, before="" if passage.around[1] else line_stand_in(line))
        self.open_block.starts_paragraph = ends == "paragraph"
        for piece in block.pieces(length, block.length):
            self.open_block.add(*piece)
        return passage

    def finish(self) -> None:
        self.end("text")

    def report(self) -> None:
        """Tell the user what is not spoken."""
        logger = logging.getLogger(__name__)
        for warning in self.warnings:
            logger.warning("%s", warning)
        counts = [kind if count == 1 else f"{kind} ({count} times)" for kind, count in self.left_out.items()]
        if counts:
            cure = " To hear code, give --read-code." if "block of code" in self.left_out else ""
            logger.warning("Left out: %s.%s", ", ".join(counts), cure)
