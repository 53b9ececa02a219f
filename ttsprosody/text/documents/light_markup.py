"""What plain text holds besides prose: reasoning, code, formulas, headings and the marks of a printed page.

A text gives the same stretches whether it is whole or arrives in pieces, as each decision waits for all
the characters that it depends on.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ttsprosody.core.draft import Span
from ttsprosody.core.languages import load_rules
from ttsprosody.limits import MAX_FORMULA_CHARACTERS, MAX_TEXT_CHARACTERS
from ttsprosody.text.normalise.conventions import conventions, pattern
from ttsprosody.text.normalise.words.abbreviation_index import abbreviation_index

REASONING_TAGS = ("think", "thinking", "thought", "reasoning", "reflection", "scratchpad")
TICKS = {**dict.fromkeys("✅✓✔☑", "ticked"), **dict.fromkeys("❌✗✘✖❎☒", "crossed")}
_CONTEXT_CHARACTERS = 200


class Stretch(NamedTuple):
    kind: str
    """``text``, a kind that `Outline.add_stretch` knows, or else the name of what is left out."""
    start: int
    text: str
    inner: Span = (0, 0)
    """Its content, within `text`."""


class _Construct(NamedTuple):
    kind: str
    opener: str
    """It holds no space, so it is whole in any text that is cut at one."""
    decided_by: str
    """Nothing after the first match of this matters. ``OPENER`` stands for what opened."""
    whole: str
    """From the opener on. The group ``inner`` is the content."""
    most: int = 400
    starts: str = ""
    """``line`` or ``paragraph``, if it must start one."""


_TAG = "|".join(REASONING_TAGS)
_LINE_END, _BLANK_LINE = r"(?=[\r\n]|\Z)", r"\n[ \t\r]*\n"
_ANY, _TEX = MAX_TEXT_CHARACTERS, MAX_FORMULA_CHARACTERS
_IN_PARAGRAPH = rf"(?:(?!{_BLANK_LINE})[\s\S])"
_ENVIRONMENTS = r"(?:equation|align|gather|multline|eqnarray|displaymath)\*?"
_FENCE_END = r"\n[ \t>]{0,40}OPENER[`~]{0,40}[ \t\r]{0,40}"
_CONSTRUCTS = (
    _Construct("stretch of reasoning", rf"(?i:<(?:{_TAG})>)", rf"(?i)</(?:{_TAG})>",
               "(?s).*", _ANY),
    _Construct("reasoning tag", rf"(?i:</(?:{_TAG})>)", "", "OPENER"),
    _Construct("code", r"`{3,40}|~{3,40}", rf"{_FENCE_END}\n",
               rf"OPENER(?!.*?OPENER).*(?P<inner>(?s:.*?))(?:{_FENCE_END}(?=\n|\Z)|\Z)", _ANY, "line"),
    _Construct("text", r"(?<![\w`])`{1,2}(?!`)", r"`|\n", r"`+[^`\n]+`"),
    _Construct("struck-out text", r"~~(?=[^\s~])", rf"~~|{_BLANK_LINE}", rf"~~{_IN_PARAGRAPH}+?(?<!\s)~~"),
    _Construct("struck-out text", r"<(?:del|s|strike)>", rf"</(?:del|s|strike)>|{_BLANK_LINE}",
               r"(?s)<(\w+)>.*?</\1>"),
    _Construct("formula", r"(?<![\\$])\$\$(?!\$)", rf"\$\$|{_BLANK_LINE}",
               r"\$\$(?P<inner>(?:\\\$|[^$])+)\$\$", _TEX),
    _Construct("formula", r"(?<![\w\\$])\$(?!\$)", r"(?<!\\)\$[\s\S]|\n|[.?]\s|!\s[^-+=<>*/\\]",
               r"\$(?P<inner>(?:\\\$|[^$\n])+)(?<!\\)\$(?![\d$])", _TEX),
    _Construct("formula", r"\\\(", rf"\\\)|{_BLANK_LINE}", r"(?s)\\\((?P<inner>.+?)\\\)", _TEX),
    _Construct("formula", r"\\\[", rf"\\\]|{_BLANK_LINE}", r"(?s)\\\[(?P<inner>.+?)\\\]", _TEX),
    _Construct("formula", rf"\\begin\{{{_ENVIRONMENTS}\}}", rf"\\end\{{{_ENVIRONMENTS}\}}",
               rf"(?s)(?P<inner>.+?\\end\{{{_ENVIRONMENTS}\}})", _TEX),
    _Construct("note mark", r"【(?=[^\s】]*†|\d+】)", r"】|\n", r"【[^】\n]*】"),
    _Construct("note mark", r"\ue200cite[^\s\ue201]*\ue201|\[\^\w{1,20}\]:?", "", "OPENER"),
    _Construct("note mark", r"(?:(?<=\w\w)|(?<=[.,;:?!\"”’)]))(?:\[\d{1,3}\])+(?![(\[])", "", "OPENER"),
    _Construct("note mark", r"\[(?=citation\b)", r"\]|\n", r"\[citation needed\]"),
    _Construct("comment", "<!--", "-->", r"(?s)<!--.*?-->", 1000),
    _Construct("link's address", r"\[[^][\s^]{1,40}\]:(?= )", r"\n",
               rf"OPENER +<?https?://\S+(?: +[\"'(][^\r\n]*)?[ \t]*{_LINE_END}", 1000, "line"),
    _Construct("page number", r"\[(?=(?i:pg|page)(?:\b|\d))", r"\][\s\S]|\n",
               r"(?i)\[(?:pg|page)\.? ?(?:\d+|[ivxlc]+)\](?![(\[])"),
    _Construct("picture", r"\[(?=Illustration[\]:.])", r"\]", r"\[[^]]*\]", 1000),
    _Construct("bare note", r"(?<=[.?!\"”’)])\d{1,3}(?!\S)", r"[^ ]\S*\s|\n",
               r"\d+(?=[ ]*(?:[\r\n]|\Z)|[ ]+[\"“‘]?(?P<next>[^\W\d_]+))"),
    _Construct("tick", rf"[{''.join(TICKS)}]\ufe0f?", r"[^ ]", r".\ufe0f?(?=(?P<bar> *\|)| *(?:[\r\n]|\Z))"),
    _Construct("heading", r"#{1,6}(?=[ \t])", r"\n",
               rf"#+[ \t]+(?P<inner>\S[^\r\n]*?)(?:[ \t]+#+)?[ \t]*{_LINE_END}", 1000, "line"),
    _Construct("scene", r"[*⁂]", r"[^* \t\r⁂]", rf"(?:(?:\*[ \t]*){{3,}}|⁂[ \t]*){_LINE_END}", 200, "line"),
    _Construct("scene", r"[-_]", r"[^-_ \t\r]", rf"(?:[-_][ \t]*){{3,}}{_LINE_END}", 200, "paragraph"),
    _Construct("chapter", r"[IVXL]{1,8}\.?(?=[\r\n])", rf"\S|{_BLANK_LINE}",
               rf"(?P<inner>\S+)(?=\r?{_BLANK_LINE})", 200, "paragraph"),
)  # fmt: skip


@cache
def _constructs(lang: str, inline: bool) -> tuple[re.Pattern[str], tuple[_Construct, ...]]:
    found = tuple(one for one in _CONSTRUCTS if not (inline and one.starts))
    if (words := load_rules(lang, "documents")["chapter_words"].split()) and not inline:
        opener = "|".join(re.escape(form) for word in words for form in (word.capitalize(), word.upper()))
        title = r"(?:[.:]| [—–-])? +[^\sa-zß-ÿ][^\r\n]{0,80}"
        line = rf"(?P<inner>\S+ (?:(?:\d+|[IVXLC]+)(?:{title})?|[^\W\d_]+(?:-\w+)?)[.:]? *)"
        whole = rf"{line}(?<![a-z][.?!,])(?=(?:\r?\n[^\r\n]{{1,80}})?\r?{_BLANK_LINE})"
        found += (_Construct("chapter", rf"(?:{opener})(?= )", _BLANK_LINE, whole, 200, "paragraph"),)
    return re.compile("|".join(f"({one.opener})" for one in found)), found


def _is_formula(opener: str, latex: str) -> bool:
    """Dollars are more often money, and a bracket after a backslash may be Markdown's escape."""
    if not latex.strip() or (opener == "$" and latex[0].isspace() != latex[-1].isspace()):
        return False
    if pattern(r"\\[a-zA-Z]|\^|_\{").search(latex):
        return True
    if pattern(r"[^\W\d_]{4}|[-/,(:]\Z").search(latex) or (opener == "\\[" and latex.isdigit()):
        return False
    if opener == "$" and latex[0].isspace():
        return bool(pattern(r"[a-z] ?[=<>]").search(latex))
    has_operator = bool(pattern(r"[=<>+*/(_-]").search(latex))
    return has_operator or opener != "$" or not pattern(r"\d.*\s[^\W\d_]{2}|\A\d\S*\s").search(latex)


def _is_note(before: str, following: str, lang: str) -> bool:
    """As in "It rained.14 They left", but not in "Fig.3 Results"."""
    word = pattern(r"(?<![^\s\"“‘(])([^\W\d_]{3,})[\"”’)]?[.?!][\"”’)]?\Z").search(before)
    if (
        not word
        or (len(word[1]) == 3 and not word[1].islower())
        or word[1].lower() in abbreviation_index(lang)
    ):
        return False
    rules = conventions(lang)
    if following and rules.get("capitalised_nouns") and not rules.is_function_word(following):
        return False
    return not following or following[0].isupper()


def _kind(construct: _Construct, opener: str, found: re.Match[str], before: str, lang: str) -> str | None:
    """What the match is, if its surroundings agree."""
    kind, groups = construct.kind, found.groupdict()
    line = before.rpartition("\n")[2]
    if kind == "formula":
        return kind if _is_formula(opener, found["inner"]) else None
    if kind == "bare note":
        return "note mark" if _is_note(before, groups["next"] or "", lang) else None
    if kind == "tick":
        in_cell = line.rstrip().endswith("|") or (groups["bar"] and not line.strip())
        return TICKS[opener[0]] if in_cell else None
    return "chapter" if opener == "#" else kind


class _Window:
    """The part of an arriving text that is still needed."""

    def __init__(self, pieces: Iterable[str]) -> None:
        self._pieces = iter(pieces)
        self.text, self.offset, self.is_complete = "", 0, False
        self.settled = 0
        """The end of the last word that is known to be whole."""
        self._ahead: dict[re.Pattern[str], Span] = {}
        """The last match of each closer that may be far off, so that the text is searched only once."""

    def grow(self) -> None:
        new = []
        for piece in self._pieces:
            new.append(piece)
            if words := pattern(r"(?s).*\s").match(piece):
                self.text += "".join(new)
                self.settled = len(self.text) - len(piece) + words.end()
                return
        self.text += "".join(new)
        self.settled, self.is_complete = len(self.text), True

    def forget(self, position: int) -> int:
        """Drop what is long before `position`, and give that anew."""
        n_dropped = max(position - _CONTEXT_CHARACTERS, 0)
        self.text, self.offset = self.text[n_dropped:], self.offset + n_dropped
        return position - n_dropped

    def wait_for(self, wanted: re.Pattern[str], start: int, most: int) -> int:
        """The end of the first match, or else of all that may be looked at."""
        ahead = self._ahead.get(wanted, (-1, -1))
        if ahead[0] >= self.offset + start:
            return ahead[1] - self.offset
        first, end = self._search(wanted, start, most)
        if most == _ANY:
            self._ahead[wanted] = self.offset + first, self.offset + end
        return end

    def _search(self, wanted: re.Pattern[str], start: int, most: int) -> Span:
        searched = start
        while not (found := wanted.search(self.text, searched, start + most)):
            if self.is_complete or len(self.text) >= start + most:
                return (min(len(self.text), start + most),) * 2
            searched = max(start, len(self.text) - _CONTEXT_CHARACTERS) if most == _ANY else start
            self.grow()
        return found.span()


def _read(window: _Window, opener: re.Match[str], construct: _Construct, lang: str) -> Stretch | None:
    start = opener.start()
    before = window.text[max(start - _CONTEXT_CHARACTERS, 0) : start].removeprefix("\ufeff")
    # What follows reasoning starts the answer.
    fresh = pattern(rf"(?is).*</(?:{_TAG})>").sub("", before) if "</" in before else before
    lines = {"line": r"(?:\A|\n)[ \t]*\Z", "paragraph": rf"(?:\A\s*|{_BLANK_LINE}[ \t]*)\Z"}
    if construct.starts and not pattern(lines[construct.starts]).search(fresh):
        return None
    if construct.whole == "OPENER":
        return Stretch(construct.kind, window.offset + start, opener[0])
    decided_by, whole = (pattern(source.replace("OPENER", re.escape(opener[0]))) for source in construct[2:4])
    end = window.wait_for(decided_by, opener.end(), construct.most)
    if construct is _CONSTRUCTS[0] and fresh.rpartition("\n")[2].strip():
        is_closed = decided_by.search(window.text, max(start, end - _CONTEXT_CHARACTERS), end)
        if not is_closed:  # The text only speaks of the tag.
            return None
    found = whole.match(window.text, start, end)
    if not found or not (kind := _kind(construct, opener[0], found, fresh, lang)):
        return None
    first, last = found.span("inner") if "inner" in whole.groupindex else (start, start)
    return Stretch(kind, window.offset + start, found[0], (first - start, last - start))


def find_stretches(pieces: Iterable[str], lang: str, *, inline: bool = False) -> Iterator[Stretch]:
    """Stretches that cover the text, each as soon as it is sure. With `inline`, it is part of a line."""
    (openers, constructs), window, position = _constructs(lang, inline), _Window(pieces), 0
    while True:
        opener = openers.search(window.text, position, window.settled)
        end = opener.start() if opener else window.settled
        if end > position:
            yield Stretch("text", window.offset + position, window.text[position:end])
            position = end
        if opener:
            stretch = _read(window, opener, constructs[(opener.lastindex or 1) - 1], lang)
            stretch = stretch or Stretch("text", window.offset + position, opener[0])
            position += len(stretch.text)
            yield stretch
        elif window.is_complete:
            return
        else:
            position = window.forget(position)
            window.grow()


def gutenberg_body(text: str) -> Span:
    """Where the book stands between Project Gutenberg's header and its licence; all of any other text."""
    mark = r"\*\*\* ?{} OF (?:THE|THIS) PROJECT GUTENBERG[^*]{{0,300}}\*\*\*"
    start, end = (pattern(mark.format(word)).search(text) for word in ("START", "END"))
    is_one_book = not (end and pattern(mark.format("START")).search(text, end.end()))
    return start.end() if start else 0, end.start() if end and is_one_book else len(text)
