"""XML as a stream of events with their character positions. Entities and outside references are refused."""

import logging
import re
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from ttsprosody.core.draft import Span
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_SSML_DEPTH, MAX_SSML_TOKEN_CHARACTERS
from ttsprosody.text.documents.document import Document, opens_ssml

_ROOT = "<speak>"
_NAMESPACE = re.compile(
    r"https?://www\.w3\.org/(?:2001/10/synthesis|2005/01/pronunciation-lexicon|2001/(mstts))"
)
_MOST_WARNINGS = 50


class XmlEvent(NamedTuple):
    kind: str
    """``start``, ``end`` or ``text``."""
    content: str
    """The element's name, or the text."""
    span: Span
    """A tag has only its start. Text that is shorter than its span was a reference like ``&amp;``."""
    attributes: dict[str, str]
    """Their names are in lower case."""


def place(text: str, position: int, source: str = "SSML") -> str:
    """A position in words."""
    position = min(max(position, 0), len(text))
    line_start = text.rfind("\n", 0, position) + 1
    return f"{source} line {text.count(chr(10), 0, position) + 1}, column {position - line_start + 1}"


def warn_at(document: Document, position: int, message: str) -> None:
    """Give each warning once for a document, with its place."""
    if message not in document.warnings and len(document.warnings) < _MOST_WARNINGS:
        document.warnings.add(message)
        logging.getLogger(__name__).warning("%s: %s", place(document.text, position), message)


def _cure(character: str) -> str:
    """Markup that was copied from a page or a word processor has faults that cannot be seen."""
    if character in tuple("“”„‘’"):
        return f'Write the curly quote {character} around a value as ".'
    if not (character.isprintable() or character in "\t\r\n"):
        return f"Replace the invisible character U+{ord(character):04X} there with a plain space."
    return "Close every tag, quote every value, and write & as &amp; and < as &lt;."


class _Reader:
    def __init__(self, text: str, source: str) -> None:
        self._text, self._source = text, source
        body = text.lstrip("\ufeff \t\r\n")
        opening, closing = (
            ("", "") if body.startswith(("<?xml", "<!DOCTYPE")) or opens_ssml(body) else (_ROOT, "</speak>")
        )
        self._data = (opening + body + closing).encode(errors="replace")
        self._byte, self._position = 0, len(text) - len(body) - len(opening)
        self._open: list[str] = []
        self._prefixes: dict[str, str] = {}
        """Those of known namespaces, each with the one that we use."""
        self._events: list[XmlEvent] = []
        self._parser = expat.ParserCreate("utf-8")

    def _at(self, byte: int) -> int:
        """The position of a byte that is not before the last one asked for."""
        self._position += len(self._data[self._byte : max(byte, self._byte)].decode(errors="ignore"))
        self._byte = max(byte, self._byte)
        return self._position

    def _here(self) -> int:
        return min(max(self._at(self._parser.CurrentByteIndex), 0), len(self._text))

    def _refuse(self, cause: str) -> NoReturn:
        raise TextError(f"{place(self._text, self._here(), self._source)}: {cause}")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        for key, value in attributes.items():
            if len(value) > MAX_SSML_TOKEN_CHARACTERS and key != "src":  # A sound may be given as data.
                self._refuse(f"{key[:40]} has over {MAX_SSML_TOKEN_CHARACTERS:,} characters. Shorten it.")
            if key.startswith("xmlns:") and (known := _NAMESPACE.fullmatch(value)):
                self._prefixes[key.removeprefix("xmlns:")] = f"{known[1]}:" if known[1] else ""
        prefix, _, local_name = name.rpartition(":")
        name = self._prefixes[prefix] + local_name if prefix in self._prefixes else name
        attributes = {key.lower(): value for key, value in attributes.items()}
        self._open.append(name)
        if len(self._open) > MAX_SSML_DEPTH:
            self._refuse(f"tags are nested more than {MAX_SSML_DEPTH} deep. Close some of them.")
        self._events.append(XmlEvent("start", name, (self._here(),) * 2, attributes))

    def _end(self, _name: str) -> None:
        self._events.append(XmlEvent("end", self._open.pop(), (self._here(),) * 2, {}))

    def _characters(self, data: str) -> None:
        start = self._here()
        reference = re.compile(r"&#?\w+;").match(self._text, start) if len(data) == 1 else None
        self._events.append(
            XmlEvent("text", data, (start, reference.end() if reference else start + len(data)), {})
        )

    def _doctype(self, _name: str, _system: str | None, _public: str | None, has_declarations: bool) -> None:
        if has_declarations:
            self._entity()

    def _entity(self, *_: object) -> NoReturn:
        self._refuse("entities and outside references are refused. Remove the DOCTYPE and write them out.")

    def read(self) -> list[XmlEvent]:
        parser = self._parser
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        parser.StartDoctypeDeclHandler = self._doctype
        parser.SkippedEntityHandler = parser.ExternalEntityRefHandler = self._entity
        try:
            parser.Parse(self._data, True)
        except expat.ExpatError as error:
            position = self._at(parser.ErrorByteIndex)
            raise TextError(
                f"{place(self._text, position, self._source)}: "
                f"broken XML ({expat.ErrorString(error.code)}). {_cure(self._text[position : position + 1])}"
            ) from None
        return self._events


def read_events(text: str, source: str = "SSML") -> list[XmlEvent]:
    """Parse a document, or a fragment without ``speak`` around it."""
    return _Reader(text, source).read()
