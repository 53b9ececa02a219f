"""SSML 1.1, read into a `Document`."""

import logging
import re
from typing import NamedTuple

from ttsprosody.core.draft import Span
from ttsprosody.core.languages import resolve_language
from ttsprosody.errors import InputError, TextError
from ttsprosody.limits import MAX_SSML_TOKEN_CHARACTERS
from ttsprosody.text.documents import ssml_values as values
from ttsprosody.text.documents.document import (
    BoundaryTone,
    Break,
    Delivery,
    Document,
    Passage,
    Phonetic,
    ProsodyElement,
    VoiceRequest,
)
from ttsprosody.text.documents.tones import known_tone
from ttsprosody.text.documents.xml_events import Event, place, read_events
from ttsprosody.text.normalise.mapped_text import Reading

logger = logging.getLogger(__name__)

_ATTRIBUTES = {
    "speak": ("version",),
    "p": (),
    "s": (),
    "token": ("role",),
    "w": ("role",),
    "break": ("time", "strength"),
    "prosody": ("rate", "pitch", "range", "volume", "duration", "contour"),
    "emphasis": ("level",),
    "say-as": ("interpret-as", "format", "detail"),
    "sub": ("alias",),
    "phoneme": ("ph", "alphabet", "type"),
    "voice": ("name", "gender", "languages"),
    "lang": (),
    "mark": ("name",),
    "tobi": ("accent", "boundary"),
}
_REQUIRED = {"say-as": "interpret-as", "sub": "alias", "phoneme": "ph", "mark": "name", "lang": "xml:lang"}
_UNSPOKEN = ("desc", "meta", "metadata")
_ONE_TOKEN = ("say-as", "sub", "phoneme")
_ALPHABETS = {name: name for name in ("ipa", "x-sampa", "sampa")}
_GENDERS = {name: name for name in ("", "female", "male", "neutral")}
_ONE_WORD = ("token", "w")
_STRUCTURE = {"s": "sentence", "p": "paragraph"}
_ENDS = ("speaker", "sentence", "paragraph")
_CLOSING_MARKS = re.compile(r"(?: *[,;:.?!…)”—–]+[\"'’»]*(?= |\Z))*")
_OPENING_MARKS = "¿¡("
_SILENT_MARKS = ",;:.?!…()—–\"'‘’“”«»¿¡"
_MOST_WARNINGS = 50


class _Scope(NamedTuple):
    """What holds inside an open element."""

    opening: Event | None = None
    speaker: VoiceRequest = VoiceRequest()
    delivery: Delivery = Delivery()
    is_spoken: bool = True
    in_token: bool = False
    in_word: bool = False
    first_character: int = 0


class _DocumentBuilder:
    def __init__(self, text: str) -> None:
        self._passages: list[Passage] = []
        self.document = Document(text, self._passages, is_ssml=True)
        self._scopes = [_Scope()]
        self._characters: list[str] = []
        self._spans: list[Span] = []
        self._readings: list[Reading] = []
        self._warned: set[str] = set()
        self._after_tag = False
        self._last_character = self._last_letter = -1
        """Positions. The first is of anything that may be spoken."""

    def _warn(self, event: Event, message: str) -> None:
        if message not in self._warned and len(self._warned) < _MOST_WARNINGS:
            self._warned.add(message)
            logger.warning("%s: %s", place(self.document.text, event.span[0]), message)

    def _append(self, character: str, span: Span) -> None:
        # Line ends and indentation are layout here: only <p> makes a paragraph.
        if character not in " \r\n\t" or self._characters[-1:] != [" "]:
            self._characters.append(" " if character in "\r\n\t" else character)
            self._spans.append(span)
        if not (character.isspace() or character in _SILENT_MARKS):
            self._last_character = span[0]
        if character.isalnum():
            self._last_letter = span[0]

    def _separate(self, event: Event) -> None:
        """No word spans a tag, and digits on its two sides are not the groups of one number."""
        last, first = "".join(self._characters[-2:]).rstrip()[-1:], event.content.lstrip()[:1]
        n_spaces = 2 if last.isdigit() and first.isdigit() else int(last.isalpha() and first.isalpha())
        while self._characters[-n_spaces:] != [" "] * n_spaces and n_spaces:
            self._characters.append(" ")
            self._spans.append((event.span[0], event.span[0]))

    def _return_closing_marks(self) -> None:
        """Punctuation after a change of speaker belongs to the words before it."""
        passages, text = self._passages, "".join(self._characters)
        marks = _CLOSING_MARKS.match(text, 0, self._readings[0].span[0] if self._readings else len(text))
        if passages and passages[-1].ends == "speaker" and marks and marks[0]:
            passages[-1].extend(marks[0], self._spans[: marks.end()])
            self._characters[: marks.end()] = " " * marks.end()

    def end_passage(self, ends: str) -> None:
        self._return_closing_marks()
        opening: list[tuple[str, Span]] = []
        stop = self._readings[-1].span[1] if self._readings else 0
        while ends == "speaker" and len(self._characters) > stop and self._characters[-1] in _OPENING_MARKS:
            opening.append((self._characters.pop(), self._spans.pop()))
        text, passages = "".join(self._characters), self._passages
        if any(map(str.isalnum, text)) or self._readings or (text.strip() and not passages):
            passages.append(Passage(text, self._scopes[-1].speaker, self._spans, self._readings, ends))
        elif passages:  # Punctuation after a closing tag still ends the sentence inside it.
            passages[-1].extend(text, self._spans)
            passages[-1].ends = ends if ends == "text" else max(ends, passages[-1].ends, key=_ENDS.index)
        self._characters, self._spans, self._readings = [], [], []
        for character, span in reversed(opening):
            self._append(character, span)

    def _enter(self, scope: _Scope, event: Event) -> None:
        """Do what a change from the present scope to this one needs."""
        now = self._scopes[-1]
        if not (now.in_token and scope.in_token) and (
            event.content in _STRUCTURE or scope.speaker != now.speaker
        ):
            self.end_passage(_STRUCTURE.get(event.content, "speaker"))
        if scope.delivery != now.delivery:
            self.document.deliveries.append((event.span[0], scope.delivery))

    def _speaker(self, event: Event) -> VoiceRequest:
        speaker, attributes = self._scopes[-1].speaker, event.attributes
        if event.content == "voice" and attributes.keys() & {"name", "gender"}:
            name, gender = " ".join(attributes.get("name", "").split()), attributes.get("gender", "")
            # A voice that is named brings its own language.
            speaker = VoiceRequest(
                "" if name else speaker.lang, name, values.label("gender", gender, _GENDERS)
            )
        first_language = re.split(r"[\s:]", attributes.get("languages", "").strip())[0].strip("*-")
        if tag := attributes.get("xml:lang") or first_language:
            try:
                resolve_language(tag)
                speaker = speaker._replace(lang=tag)
            except InputError as error:
                self._warn(event, f"{error} The text is spoken in the language around it.")
        return speaker

    def _break(self, event: Event) -> None:
        attributes, position = event.attributes, event.span[0]
        boundary, pause_ms = values.label("strength", attributes.get("strength", "medium"), values.BREAKS)
        if "time" in attributes:
            pause_ms = values.time_ms("time", attributes["time"])
            boundary = 2 if pause_ms else boundary * ("strength" in attributes)
        self.document.breaks.append(Break(position, boundary, pause_ms, "time" in attributes))
        self._append(" ", (position, position))

    def _open_tobi(self, event: Event) -> Delivery:
        attributes, outer = event.attributes, self._scopes[-1]
        if not attributes.keys() & {"accent", "boundary"}:
            raise TextError('<tobi> has no tone. Add one, such as accent="H*" or boundary="L-L%".')
        if outer.in_token or outer.in_word:
            raise TextError("<tobi> stands inside what is read as one word. Put it around that element.")
        if "accent" not in attributes:
            return outer.delivery
        return outer.delivery._replace(accent=(event.span[0], known_tone("accent", attributes["accent"])))

    def _close_tobi(self, opening: Event, position: int) -> None:
        if "accent" in opening.attributes and self._last_character < opening.span[0]:
            raise TextError('<tobi> holds no word for its accent. Write <tobi accent="H*">word</tobi>.')
        if "boundary" in opening.attributes:
            name = known_tone("boundary", opening.attributes["boundary"])
            if self._last_character < 0:
                raise TextError(f"No word comes before the boundary tone {name}. Put it at a phrase's end.")
            self.document.boundary_tones.append(BoundaryTone(position, self._last_letter, name))

    def start(self, event: Event) -> None:
        name, attributes, outer = event.content, event.attributes, self._scopes[-1]
        if not outer.is_spoken or name in _UNSPOKEN:
            self._scopes.append(outer._replace(opening=event, is_spoken=False))
            return
        if name not in _ATTRIBUTES:
            self._warn(event, f"<{name}> is not supported, so only its text is spoken.")
        for key in attributes if name in _ATTRIBUTES else ():
            if key not in (*_ATTRIBUTES[name], "onlangfailure") and not key.startswith(("xml", "xsi:")):
                self._warn(event, f"<{name}> has no attribute {key!r} here, so it is ignored.")
        if name in _REQUIRED and _REQUIRED[name] not in attributes:
            raise TextError(f"<{name}> needs the attribute {_REQUIRED[name]}. Add it.")
        delivery = outer.delivery
        if name == "prosody":
            delivery = values.with_prosody(delivery, attributes)
        elif name == "emphasis":
            delivery = delivery._replace(
                emphasis=values.label("level", attributes.get("level", "moderate"), values.EMPHASES)
            )
        elif name == "tobi":
            delivery = self._open_tobi(event)
        elif name == "break":
            self._break(event)
        elif name == "mark":
            self.document.marks.append((event.span[0], attributes["name"]))
        in_token, in_word = outer.in_token or name in _ONE_TOKEN, outer.in_word or name in _ONE_WORD
        scope = _Scope(event, self._speaker(event), delivery, True, in_token, in_word)
        self._enter(scope, event)
        self._scopes.append(scope._replace(first_character=len(self._characters)))

    def _token(self, opening: Event, first: int, end: int) -> None:
        name, attributes = opening.content, opening.attributes
        written = "".join(self._characters[first:])
        if len(written) > MAX_SSML_TOKEN_CHARACTERS:
            raise TextError(
                f"<{name}> holds over {MAX_SSML_TOKEN_CHARACTERS:,} characters. Close it after its own words."
            )
        if not written.strip():
            if name == "say-as":
                return
            first, written = len(self._characters), "x"  # An empty element stands for its own token.
            self._append("x", (opening.span[0], max(end, opening.span[0] + 1)))
        span = (first + len(written) - len(written.lstrip()), first + len(written.rstrip()))
        if name == "phoneme":
            alphabet = values.label("alphabet", attributes.get("alphabet", "ipa"), _ALPHABETS)
            self.document.phonetics[self._spans[span[0]][0]] = Phonetic(
                attributes["ph"], alphabet, opening.span[0]
            )
            self._readings.append(Reading(span, "word"))
        elif name == "sub":
            self._readings.append(Reading(span, "alias", attributes["alias"]))
        else:
            # A number's `format` is its decimal mark, and its `detail` the mark between its groups.
            form = attributes.get("format") or {".": ",", ",": "."}.get(attributes.get("detail", ""), "")
            self._readings.append(Reading(span, attributes["interpret-as"].strip().lower(), form))

    def end(self, event: Event) -> None:
        scope, outer = self._scopes[-1], self._scopes[-2]
        if not scope.is_spoken:
            self._scopes.pop()
            return
        opening = scope.opening or event
        attributes = opening.attributes
        if scope.in_token and not outer.in_token:
            self._token(opening, scope.first_character, event.span[0])
        if event.content == "tobi":
            self._close_tobi(opening, event.span[0])
        if event.content == "prosody" and attributes.keys() & {"duration", "contour"}:
            duration_ms = (
                values.time_ms("duration", attributes["duration"]) if "duration" in attributes else None
            )
            contour = values.contour(attributes["contour"]) if "contour" in attributes else ()
            self.document.stretches.append(
                ProsodyElement((opening.span[0], event.span[0]), duration_ms, contour)
            )
        self._enter(outer, event)
        self._scopes.pop()

    def text(self, event: Event) -> None:
        if not self._scopes[-1].is_spoken:
            return
        if self._after_tag and not self._scopes[-1].in_token:
            self._separate(event)
        self._after_tag = self._after_tag and event.content.isspace()
        start, end = event.span
        for offset, character in enumerate(event.content):
            self._append(
                character,
                (start + offset, start + offset + 1) if end - start == len(event.content) else event.span,
            )

    def handle(self, event: Event) -> None:
        cause = (self._scopes[-1].opening or event) if event.kind == "end" else event
        if event.kind != "text":
            around = self._scopes[:-1] if event.kind == "end" else self._scopes
            self._after_tag |= not around[-1].in_word
        try:
            getattr(self, event.kind)(event)
        except TextError as error:
            raise TextError(f"{place(self.document.text, cause.span[0])}: {error}") from None


def parse_ssml(text: str) -> Document:
    """Read an SSML document or fragment."""
    builder = _DocumentBuilder(text)
    for event in read_events(text):
        builder.handle(event)
    builder.end_passage("text")
    return builder.document
