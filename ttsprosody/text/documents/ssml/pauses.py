"""The elements that set pauses and lengths: ``break``, and the vendors' own."""

import re

from ttsprosody.core.draft import Span
from ttsprosody.text.documents.document import Break, Document, PauseRule, ProsodyElement
from ttsprosody.text.documents.ssml import values
from ttsprosody.text.documents.xml_events import XmlEvent

_BREAKS = {
    "none": (0, 0.0),
    "x-weak": (1, 0.0),
    "weak": (2, 120.0),
    "medium": (2, 300.0),
    "strong": (2, 600.0),
    "x-strong": (2, 1000.0),
}
"""Boundary strength and pause in ms."""
_BREATHS_MS = {"x-short": 150, "short": 220, "medium": 300, "default": 300, "long": 420, "x-long": 600}
_BLEEP_MS = 400.0
_SILENCES = {
    "leading": "start",
    "tailing": "end",
    "sentenceboundary": ".",
    "comma": ",",
    "semicolon": ";",
    "enumerationcomma": "、",
}


def bleep(position: int) -> Break:
    """Diphones have no tone to cover a word with, so it leaves a gap."""
    return Break(position, 2, _BLEEP_MS, False)


def pause_of(event: XmlEvent, vendor: str) -> Break | None:
    """The pause that an element makes where it opens."""
    name, attributes, position = event.content, event.attributes, event.span[0]
    if name == "break" and "time" in attributes:
        pause_ms = values.time_ms("time", attributes["time"], vendor)
        boundary, _ = _BREAKS.get(attributes.get("strength", "").strip().lower(), (0, 0.0))
        return Break(position, 2 if pause_ms else boundary, pause_ms, True)
    if name == "break":
        return Break(
            position, *values.label("strength", attributes.get("strength", "medium"), _BREAKS), False
        )
    if name == "amazon:breath":
        return Break(
            position, 2, values.label("duration", attributes.get("duration", "medium"), _BREATHS_MS), False
        )
    if name == "media" and "begin" in attributes:
        # Parts follow each other here, so "question.end+2s" counts from the end of the one before.
        offset = re.sub(r"^.*\.end\s*(?:\+|$)", "", attributes["begin"]).strip() or "0"
        pause_ms = values.time_ms("begin", offset + "s" * offset[-1].isdigit(), vendor)
        return Break(position, 2, pause_ms, True) if pause_ms else None
    return None


def _kind(setting: XmlEvent) -> tuple[str, bool]:
    written = setting.attributes.get("type", "").strip().lower()
    return written.removesuffix("-exact"), written.endswith("-exact")


def in_force(settings: list[XmlEvent]) -> list[XmlEvent]:
    """Of each type of silence the last, but an exact one wins."""
    by_kind = {(one.content, _kind(one)[0]): one for one in sorted(settings, key=lambda one: _kind(one)[1])}
    return list(by_kind.values())


def apply_setting(document: Document, setting: XmlEvent, span: Span, last_character: int) -> None:
    """Azure's ``silence`` or ``audioduration``, which holds for the whole `span` of its voice."""
    time_ms = values.time_ms("value", setting.attributes.get("value", ""), "azure")
    if setting.content == "mstts:audioduration":
        document.stretches.append(ProsodyElement(span, time_ms, ()))
        return
    kind, is_exact = _kind(setting)
    where = values.label("type", kind, _SILENCES)
    if where in ("start", "end"):
        document.breaks.append(Break(span[where == "end"], 2, time_ms, is_exact, is_extra=not is_exact))
    else:
        document.silences.append(PauseRule((span[0], last_character), where, time_ms, is_exact))
