"""What each SSML element does to the document."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ttsprosody.core.draft import Span
from ttsprosody.core.languages import DEFAULT_LANGUAGE, resolve_language
from ttsprosody.errors import InputError, TextError
from ttsprosody.limits import MAX_SSML_TOKEN_CHARACTERS
from ttsprosody.text.documents.document import (
    BoundaryTone,
    Delivery,
    Document,
    Phonetic,
    ProsodyElement,
    VoiceRequest,
)
from ttsprosody.text.documents.ssml import pauses, values, vendors
from ttsprosody.text.documents.ssml.passages import SpokenText
from ttsprosody.text.documents.tones import known_tone
from ttsprosody.text.documents.xml_events import XmlEvent, place, warn_at
from ttsprosody.text.normalise.mapped_text import Reading

_ONE_TOKEN = ("say-as", "sub", "phoneme")
_ONE_WORD = ("token", "w")
_OWN_READINGS = ("alias", "word", "formula")


class _Scope(NamedTuple):
    """What holds inside an open element."""

    opening: XmlEvent
    speaker: VoiceRequest = VoiceRequest()
    voice_lang: str = ""
    delivery: Delivery = Delivery()
    is_spoken: bool = True
    in_token: bool = False
    in_word: bool = False
    first_character: int = 0


def _is_formula(event: XmlEvent) -> bool:
    """Azure allows MathML."""
    return event.content.rpartition(":")[2] == "math"


class DocumentBuilder:
    def __init__(self, text: str, vendor: str) -> None:
        self._text, self._vendor = SpokenText(), vendor
        self.document = Document(text, self._text.passages, is_ssml=True)
        self._scopes = [_Scope(XmlEvent("start", "", (0, 0), {}))]
        self._voice_settings: list[list[XmlEvent]] = []
        """Per open ``speak`` or ``voice``, Azure's elements that hold for the whole of it."""
        self._after_tag = False

    def _warn(self, event: XmlEvent, message: str) -> None:
        warn_at(self.document, event.span[0], message)

    @contextmanager
    def _tolerating(self, event: XmlEvent) -> Iterator[None]:
        try:
            yield
        except values.UnknownValueError as error:
            self._warn(event, str(error))

    def end_passage(self, ends: str) -> None:
        self._text.end(ends, self._scopes[-1].speaker, self._scopes[-1].voice_lang)

    def _enter(self, scope: _Scope, event: XmlEvent) -> None:
        """Do what a change from the present scope to this one needs."""
        now = self._scopes[-1]
        is_other = (scope.speaker, scope.voice_lang) != (now.speaker, now.voice_lang)
        if not (now.in_token and scope.in_token) and (event.content in vendors.STRUCTURE or is_other):
            self.end_passage(vendors.STRUCTURE.get(event.content, "speaker"))
        if scope.delivery != now.delivery:
            self.document.deliveries.append((event.span[0], scope.delivery))

    def _known_language(self, event: XmlEvent, tag: str) -> str:
        try:
            return tag and resolve_language(tag) and tag
        except InputError as error:
            self._warn(event, f"{error} The text is spoken in the language around it.")
            return ""

    def _speaker(self, event: XmlEvent) -> tuple[VoiceRequest, str]:
        outer, attributes = self._scopes[-1], event.attributes
        speaker, voice_lang = outer.speaker, outer.voice_lang
        name, gender = (
            attributes.get("name", "").strip(),
            attributes.get("gender", attributes.get("xml:gender")),
        )
        if event.content == "voice" and (name or gender is not None):
            sex, around = "", speaker.lang or voice_lang
            with self._tolerating(event):
                sex = values.label("gender", gender or "", values.GENDERS)
            # Azure's templates name the default language whatever the text's is.
            follows_text = vendors.is_multilingual(name) and around not in ("", DEFAULT_LANGUAGE)
            own = "" if follows_text else self._known_language(event, vendors.locale_of_voice(name))
            speaker, voice_lang = (
                VoiceRequest("" if name else speaker.lang, " ".join(name.split()), sex),
                own or around,
            )
        listed = attributes.get("languages", attributes.get("language", ""))
        tag = attributes.get("xml:lang") or re.split(r"[\s:]", listed.strip())[0].strip("*-")
        return speaker._replace(lang=self._known_language(event, tag) or speaker.lang), voice_lang

    def _open_tobi(self, event: XmlEvent) -> Delivery:
        attributes, outer = event.attributes, self._scopes[-1]
        if not attributes.keys() & {"accent", "boundary"}:
            raise TextError('<tobi> has no tone. Add one, such as accent="H*" or boundary="L-L%".')
        if outer.in_token or outer.in_word:
            raise TextError("<tobi> stands inside what is read as one word. Put it around that element.")
        if "accent" not in attributes:
            return outer.delivery
        return outer.delivery._replace(accent=(event.span[0], known_tone("accent", attributes["accent"])))

    def _close_tobi(self, opening: XmlEvent, position: int) -> None:
        if "accent" in opening.attributes and self._text.last_character < opening.span[0]:
            raise TextError('<tobi> holds no word for its accent. Write <tobi accent="H*">word</tobi>.')
        if "boundary" in opening.attributes:
            name = known_tone("boundary", opening.attributes["boundary"])
            if self._text.last_character < 0:
                raise TextError(f"No word comes before the boundary tone {name}. Put it at a phrase's end.")
            self.document.boundary_tones.append(BoundaryTone(position, self._text.last_letter, name))

    def _delivery(self, event: XmlEvent) -> Delivery:
        if event.content == "tobi":
            return self._open_tobi(event)
        delivery = self._scopes[-1].delivery
        defaults = {"level": "moderate"} if event.content == "emphasis" else {}
        for key, value in (defaults | event.attributes).items():
            with self._tolerating(event):
                delivery = values.changed(delivery, event.content, key, value, self._vendor)
        return delivery

    def _is_usable(self, event: XmlEvent) -> bool:
        name, attributes = event.content, event.attributes
        if name not in vendors.ATTRIBUTES:
            cause = vendors.UNSUPPORTED.get(name, "is not supported, so only its text is spoken")
            self._warn(event, f"<{name[:40]}> {cause}.")
            return False
        for key in attributes:
            if key not in [*vendors.ATTRIBUTES[name].split(), "onlangfailure"] and key[:3] not in (
                "xml",
                "xsi",
            ):
                self._warn(event, f"<{name}> has no attribute {key[:40]!r} here, so it is ignored.")
        if (needed := vendors.REQUIRED.get(name)) and needed not in attributes:
            self._warn(event, f"<{name}> needs the attribute {needed}, so only its text is spoken.")
            return False
        return True

    def start(self, event: XmlEvent) -> None:
        outer = self._scopes[-1]
        if not outer.is_spoken or event.content in vendors.UNSPOKEN or _is_formula(event):
            self._scopes.append(outer._replace(opening=event, is_spoken=False))
            return
        if not self._is_usable(event):
            language = {key: value for key, value in event.attributes.items() if key == "xml:lang"}
            event = event._replace(content="", attributes=language)
        name, attributes, position = event.content, event.attributes, event.span[0]
        is_bleep = name == "say-as" and attributes["interpret-as"].strip().lower() in vendors.BLEEPS
        with self._tolerating(event):
            if pause := pauses.bleep(position) if is_bleep else pauses.pause_of(event, self._vendor):
                self.document.breaks.append(pause)
        if is_bleep or name in ("break", "amazon:breath"):
            self._text.append(" ", (position, position))
        if is_bleep:
            self._scopes.append(outer._replace(opening=event, is_spoken=False))
            return
        if name in ("mark", "bookmark"):
            self.document.marks.append((position, attributes[vendors.REQUIRED[name]]))
        elif name in ("speak", "voice"):
            self._voice_settings.append([])
        elif name in ("mstts:silence", "mstts:audioduration") and self._voice_settings:
            self._voice_settings[-1].append(event)
        in_token, in_word = outer.in_token or name in _ONE_TOKEN, outer.in_word or name in _ONE_WORD
        scope = _Scope(event, *self._speaker(event), self._delivery(event), True, in_token, in_word)
        self._enter(scope, event)
        self._scopes.append(scope._replace(first_character=len(self._text.characters)))

    def _token(self, opening: XmlEvent, first: int, end: int) -> None:
        name, attributes, text = opening.content, opening.attributes, self._text
        written = "".join(text.characters[first:])
        if len(written) > MAX_SSML_TOKEN_CHARACTERS:
            raise TextError(
                f"<{name}> holds over {MAX_SSML_TOKEN_CHARACTERS:,} characters. Close it after its own words."
            )
        if not written.strip():
            if name == "say-as":
                return
            first, written = len(text.characters), "x"  # An empty element stands for its own token.
            text.append("x", (opening.span[0], max(end, opening.span[0] + 1)))
        span = (first + len(written) - len(written.lstrip()), first + len(written.rstrip()))
        if name == "phoneme":
            phonetic = Phonetic(attributes["ph"], attributes.get("alphabet", "ipa"), opening.span[0])
            self.document.phonetics[text.spans[span[0]][0]] = phonetic
            text.readings.append(Reading(span, "word"))
        elif name == "sub":
            text.readings.append(Reading(span, "alias", attributes["alias"]))
        else:
            # A number's `format` is its decimal mark, and its `detail` the mark between its groups.
            form = attributes.get("format") or {".": ",", ",": "."}.get(attributes.get("detail", ""), "")
            kind = attributes["interpret-as"].strip().lower()
            text.readings.append(Reading(span, "name" if kind in _OWN_READINGS else kind, form))

    def _formula(self, span: Span) -> None:
        """It stands as one token, until its language is known."""
        for character in " x ":
            self._text.append(character, span)
        end = len(self._text.characters) - 1
        self._text.readings.append(Reading((end - 1, end), "formula", self.document.text[slice(*span)]))

    def _spread(self, opening: XmlEvent, end: int) -> None:
        """Note what spreads over all the words of an element."""
        span, stretches = (opening.span[0], end), self.document.stretches
        for key, value in opening.attributes.items() if opening.content == "prosody" else ():
            with self._tolerating(opening):
                if key == "contour":
                    stretches.append(ProsodyElement(span, None, values.contour(value, self._vendor)))
                elif key in ("duration", "amazon:max-duration"):
                    duration_ms = values.time_ms(key, value, self._vendor)
                    stretches.append(ProsodyElement(span, duration_ms, (), is_limit=key != "duration"))
        if opening.content in ("speak", "voice"):
            for setting in pauses.in_force(self._voice_settings.pop()):
                with self._tolerating(setting):
                    pauses.apply_setting(self.document, setting, span, self._text.last_character)

    def end(self, event: XmlEvent) -> None:
        scope, outer = self._scopes[-1], self._scopes[-2]
        if scope.is_spoken:
            if scope.in_token and not outer.in_token:
                self._token(scope.opening, scope.first_character, event.span[0])
            if event.content == "tobi":
                self._close_tobi(scope.opening, event.span[0])
            self._spread(scope.opening, event.span[0])
            self._enter(outer, event)
        elif outer.is_spoken and _is_formula(event) and not outer.in_token:
            self._formula((scope.opening.span[0], event.span[0]))
        self._scopes.pop()

    def text(self, event: XmlEvent) -> None:
        if not self._scopes[-1].is_spoken:
            return
        if self._after_tag and not self._scopes[-1].in_token:
            self._text.separate(event)
        self._after_tag = self._after_tag and event.content.isspace()
        start, end = event.span
        for offset, character in enumerate(event.content):
            self._text.append(
                character,
                (start + offset, start + offset + 1) if end - start == len(event.content) else event.span,
            )

    def handle(self, event: XmlEvent) -> None:
        cause = self._scopes[-1].opening if event.kind == "end" else event
        if event.kind != "text":
            around = self._scopes[:-1] if event.kind == "end" else self._scopes
            self._after_tag |= not around[-1].in_word
        try:
            getattr(self, event.kind)(event)
        except TextError as error:
            raise TextError(f"{place(self.document.text, cause.span[0])}: {error}") from None
