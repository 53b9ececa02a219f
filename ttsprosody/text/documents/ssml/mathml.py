"""MathML, which Azure allows in SSML, written as a line of text."""

from collections.abc import Iterable, Iterator

from ttsprosody.text.documents.ssml.vendors import UNSPOKEN
from ttsprosody.text.documents.xml_events import Event

_JOINTS = {"msup": "^", "mfrac": "/"}
_INVISIBLE = str.maketrans("", "", "\u2061\u2062\u2063\u2064")


def _line(name: str, parts: list[str]) -> str:
    if name in UNSPOKEN:
        return ""
    if name in _JOINTS:
        return _JOINTS[name].join(f"({part})" if " " in part else part for part in parts)
    if name == "msubsup" and len(parts) == 3:
        return f"{parts[0]} {parts[1]}^{parts[2]}"
    return "√ " * (name == "msqrt") + " ".join(parts)


def with_formulas_as_text(events: Iterable[Event]) -> Iterator[Event]:
    """Each ``math`` element becomes one text, which spans all of it."""
    opened: list[list[str]] = []
    start = 0
    for event in events:
        name = event.content.rpartition(":")[2]
        if event.kind == "start" and (opened or name == "math"):
            start = start if opened else event.span[0]
            opened.append([])
        elif not opened:
            yield event
        elif event.kind == "text":
            opened[-1].append(event.content.translate(_INVISIBLE).strip())
        else:
            line = _line(name, list(filter(None, opened.pop())))
            if opened:
                opened[-1].append(line)
            elif line:
                yield Event("text", f" {line} ", (start, event.span[0]), {})
