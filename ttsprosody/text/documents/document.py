"""Input with its markup taken out and listed beside it. Positions index the raw input."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ttsprosody.core.draft import Span
from ttsprosody.errors import TextError
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.text.normalise.mapped_text import Reading

_PROLOGUE_ITEM = re.compile(r"\s*(?:<\?.*?\?>|<!--.*?-->)", re.DOTALL)


def check_string(text: object) -> None:
    if not isinstance(text, str):
        raise TextError(f"The text must be a string, not {type(text).__name__}. Decode it first.")


def format_of(text: str) -> str:
    """The format of a `FormattedText`, without loading that class. It is empty for a plain string."""
    return getattr(text, "text_format", "")


def ssml_tag_in(text: str) -> str:
    """The name of the first tag that only SSML has, if there is one."""
    names = r"speak|break|prosody|emphasis|say-as|phoneme|tobi|(?:amazon|mstts|google):[\w-]+"
    with_attribute = r"(?:sub|voice|lang|mark|bookmark|w)(?= (?:alias|name|gender|xml:lang|mark|role)=)"
    found = "<" in text and re.search(rf"<({names}|{with_attribute})(?: [\w:-]+ ?=| ?/?>)", text)
    return found[1] if found else ""


def opens_ssml(text: str) -> bool:
    """Whether ``speak`` is the first element, after any declaration and comments."""
    position = int(text.startswith("\ufeff"))
    while item := _PROLOGUE_ITEM.match(text, position):
        position = item.end()
    return bool(re.compile(r"\s*(?:<!DOCTYPE\s+|<)(?:[\w.-]+:)?speak\b").match(text, position))


def stated_language(tag: str) -> str:
    """A document's language tag with the usual two letters. It is empty if the tag names no language."""
    if len(code := tag.strip().lower()) != 3:
        return tag.strip()
    return str(load_yaml(data_path("rules", "iso_639.yaml")).get(code, tag))


class PitchChange(NamedTuple):
    """A value of SSML's ``pitch`` or ``range``."""

    amount: float
    unit: str
    """``hz`` and ``label`` set the value; ``+hz``, ``+st`` and ``+%`` change it."""


class Delivery(NamedTuple):
    """How the words inside ``prosody``, ``emphasis`` and ``tobi`` elements are spoken."""

    rate: float = 1.0
    pitch: tuple[PitchChange, ...] = ()
    """From the outermost element inwards, like `range`."""
    range: tuple[PitchChange, ...] = ()
    gain_db: float = 0.0
    emphasis: int = 0
    accent: tuple[int, str] | None = None
    """As `Word.accent`."""
    role: str = ""


class VoiceRequest(NamedTuple):
    """Who markup asks for. What is empty is left to the synthesiser."""

    lang: str = ""
    voice: str = ""
    sex: str = ""


class Break(NamedTuple):
    position: int
    boundary: int
    pause_ms: float
    is_timed: bool
    """It lasts exactly `pause_ms` at any rate."""
    is_extra: bool = False
    """It adds to the predicted pause."""


class PauseRule(NamedTuple):
    """A pause after each mark of one kind within a span. A full stop stands for any sentence's end."""

    span: Span
    after: str
    pause_ms: float
    is_exact: bool


class BoundaryTone(NamedTuple):
    position: int
    last_letter: int
    """The position of the last letter or digit before it, which tells the sentence that it closes."""
    name: str


class ProsodyElement(NamedTuple):
    """A ``prosody`` element whose ``duration`` or ``contour`` spreads over all its words."""

    span: Span
    duration_ms: float | None
    contour: tuple[tuple[float, PitchChange], ...]
    """Fractions of its time, each with a pitch."""
    is_limit: bool = False
    """The duration is only the longest that it may take."""


class Opening(NamedTuple):
    """What begins with a passage."""

    kind: str
    """``heading``, ``scene``, ``chapter`` or ``cue``."""
    title: str = ""
    times_ms: tuple[float, float] = (0.0, 0.0)
    """When a subtitle's cue starts and ends."""
    is_first: bool = False
    """Nothing is said before it, so it needs no pause."""


@dataclass
class Passage:
    """Plain text for one speaker. No sentence crosses its ends."""

    text: str
    speaker: VoiceRequest = field(default_factory=VoiceRequest)
    spans: list[Span] | None = None
    """Per character, where it stands in the raw input; None if there is no markup."""
    readings: list[Reading] = field(default_factory=list)
    """Their spans index `text`."""
    ends: str = "text"
    """What ends it: ``speaker``, ``sentence``, ``paragraph``, ``block`` or ``text``. See `plain.py`."""
    voice_lang: str = field(default="", kw_only=True)
    """The language to speak if the voice that `speaker` names is not installed."""
    starts_paragraph: bool = True
    offset: int = 0
    """Where `text` starts in the raw input, if there are no `spans`."""
    opening: Opening | None = None
    emphases: list[Span] = field(default_factory=list)
    """Their spans index the raw input."""
    around: tuple[str, str] = ("", "")
    """What stands in for the text on its two sides, unspoken, so that a cut line reads as if whole."""

    def extend(self, text: str, spans: list[Span]) -> None:
        """Add to a passage that came from markup."""
        self.text += text
        self.spans = self.spans or []
        self.spans += spans

    def raw_span(self, span: Span) -> Span:
        if self.spans is None:
            return span[0] + self.offset, span[1] + self.offset
        return self.spans[span[0]][0], self.spans[span[1] - 1][1]


class Phonetic(NamedTuple):
    """The pronunciation that a ``phoneme`` element gives."""

    phones: str
    alphabet: str
    position: int


@dataclass
class Document:
    text: str
    passages: Iterable[Passage]
    """Those of a long or arriving text can be gone through only once."""
    is_ssml: bool = False
    deliveries: list[tuple[int, Delivery]] = field(default_factory=lambda: [(0, Delivery())])
    """Each holds from its position on."""
    phonetics: dict[int, Phonetic] = field(default_factory=dict)
    """By the position at which the word starts."""
    breaks: list[Break] = field(default_factory=list)
    silences: list[PauseRule] = field(default_factory=list)
    warnings: set[str] = field(default_factory=set)
    boundary_tones: list[BoundaryTone] = field(default_factory=list)
    marks: list[tuple[int, str]] = field(default_factory=list)
    stretches: list[ProsodyElement] = field(default_factory=list)
    """Inner elements come before the outer ones."""
    has_structure: bool = False
    """Its passages may have an `Opening`."""
    openings: dict[int, Opening] = field(default_factory=dict)
    """By the position of their first word, from when that is normalised until its sentence is planned."""

    def delivery_at(self, position: int) -> Delivery:
        return self.deliveries[bisect_right(self.deliveries, position, key=lambda run: run[0]) - 1][1]

    def breaks_between(self, after: int, before: int) -> list[Break]:
        first, stop = (
            bisect_right(self.breaks, at - 1, key=lambda one: one.position) for at in (after, before)
        )
        return self.breaks[first:stop]
