"""The fields of a request: one table checks them and describes them in OpenAPI."""

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.limits import (
    MAX_FIELD_CHARACTERS,
    PITCH_RANGE_RANGE,
    PITCH_SHIFT_RANGE_SEMITONES,
    RATE_RANGE,
    VOLUME_RANGE,
)

_TYPES: dict[str, tuple[type, ...]] = {
    "string": (str,), "number": (int, float), "integer": (int,), "boolean": (bool,), "object": (dict,),
}  # fmt: skip
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


class Field(NamedTuple):
    kind: str
    """A type of JSON Schema."""
    description: str = ""
    bounds: tuple[float, float] | None = None
    is_text: bool = False
    """It may be longer than a name."""

    def checked(self, name: str, value: Any) -> Any:
        """The value from a JSON document, if it fits. None stands for a field that was left out."""
        if value is None:
            return None
        if type(value) not in _TYPES[self.kind]:
            raise InputError(f"'{name}' is {json.dumps(value)[:40]}. Give a value of the type {self.kind}.")
        if self.bounds and not self.bounds[0] <= value <= self.bounds[1]:
            low, high = self.bounds
            raise InputError(f"'{name}' is {value!s:.40}. Give a number from {low:.10g} to {high:.10g}.")
        if isinstance(value, str) and not self.is_text and len(value) > MAX_FIELD_CHARACTERS:
            raise InputError(f"'{name}' is too long. Give at most {MAX_FIELD_CHARACTERS} characters.")
        return value

    def parsed(self, name: str, written: str) -> Any:
        """The value from a query or a form, where everything is a string."""
        value: Any
        try:
            readers: dict[str, Any] = {"number": float, "integer": int, "boolean": _TRUTHS.__getitem__}
            value = readers[self.kind](written.lower())
        except (KeyError, ValueError):
            value = written
        return self.checked(name, value)

    def schema(self) -> dict[str, Any]:
        bounds = dict(zip(("minimum", "maximum"), self.bounds or (), strict=False))
        return {"type": self.kind, "description": self.description, **bounds}


NAME, TEXT, OBJECT = Field("string"), Field("string", is_text=True), Field("object")

SPEAK_FIELDS = {
    "text": Field("string", "What to say.", is_text=True),
    "voice": Field("string", "A name from /v1/voices. It implies its language."),
    "lang": Field("string", "A language tag such as en-GB. It implies its default voice."),
    "style": Field("string", "A name from /v1/voices."),
    "prominence": Field("string", "The model for accents and breaks, in place of the style's choice."),
    "pauses": Field("string", "The model for pauses."),
    "duration": Field("string", "The model for duration."),
    "pitch": Field("string", "The model for pitch."),
    "intensity": Field("string", "The model for intensity."),
    "rate": Field("number", "2 is twice as fast.", RATE_RANGE),
    "pitch_shift": Field("number", "In semitones.", PITCH_SHIFT_RANGE_SEMITONES),
    "pitch_range": Field("number", "A factor around the median pitch; 0 is a monotone.", PITCH_RANGE_RANGE),
    "volume": Field("number", "A factor on the amplitude. Peaks are limited, never clipped.", VOLUME_RANGE),
    "register": Field("string", "careful, normal, casual or lexical."),
    "punctuation": Field("string", "The marks to say by name: none, some, most, all, or the marks."),
    "emoji": Field("boolean", "Say the names of emoji."),
    "urls": Field("string", "How much of a web address to read: short or domain."),
    "seed": Field("integer", "Lets a model that can vary its output do so, repeatably.", (0, 2**32 - 1)),
    "ssml": Field("boolean", "Whether the text is SSML. By default it is if it opens with <speak."),
    "stream": Field("boolean", "Send a WAV sentence by sentence. A text without words gives silence."),
}


def speak_fields(query: Mapping[str, str], body: Mapping[str, Any]) -> dict[str, Any]:
    """The checked fields that were given. The body overrides the query."""
    for name in (*query, *body):
        if name not in SPEAK_FIELDS:
            raise InputError(unknown_choice("field", name[:40], SPEAK_FIELDS))
    given = {name: SPEAK_FIELDS[name].parsed(name, written) for name, written in query.items()}
    given |= {name: SPEAK_FIELDS[name].checked(name, value) for name, value in body.items()}
    return {name: value for name, value in given.items() if value is not None}


def json_object(content: bytes, what: str) -> dict[str, Any]:
    try:
        found = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{what} is not JSON ({error}). Send a JSON object in UTF-8.") from None
    if not isinstance(found, dict):
        raise InputError(f"{what} is JSON, but not an object. Put its fields between braces.")
    return found


def required(text: str | None, name: str) -> str:
    if text is None:
        raise InputError(f"'{name}' is missing. Give the text to speak in it.")
    return text
