"""The fields of a request: one table checks them and describes them in OpenAPI."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.files.schema import Annotated, Shape, check, check_at, json_schema, nullable, number, one_of
from ttsprosody.limits import (
    MAX_FIELD_CHARACTERS,
    PITCH_RANGE_RANGE,
    PITCH_SHIFT_RANGE_SEMITONES,
    RATE_RANGE,
    VOLUME_RANGE,
)
from ttsprosody.server.orders import FORMATS
from ttsprosody.synthesis.frontend import URL_READINGS
from ttsprosody.text.phonology.postlexical import REGISTERS

_TRUTHS = {"true": True, "1": True, "false": False, "0": False}
_READERS: dict[str, Any] = {"number": float, "integer": int, "boolean": _TRUTHS.__getitem__}

NAME = Annotated(str, maxLength=MAX_FIELD_CHARACTERS)


def field(shape: Shape, description: str) -> Annotated:
    return Annotated(shape, description=description)


def choice(values: Iterable[str], description: str) -> Annotated:
    """What takes the value checks it, and may know other spellings."""
    return Annotated(NAME, description=description, enum=list(values))


def checked(name: str, value: Any, shape: Shape = NAME) -> Any:
    """The value from a JSON document, if it fits. None stands for a field that was left out."""
    check_at(name, value, nullable(shape))
    return value


def parsed(name: str, written: str, shape: Shape) -> Any:
    """The value from a query or a form, where everything is a string."""
    try:
        value = _READERS[json_schema(shape)["type"]](written.lower())
    except (KeyError, ValueError):
        value = written
    return checked(name, value, shape)


SPEAK_FIELDS = {
    "text": field(str, "What to say."),
    "voice": field(NAME, "A name from /v1/voices. It implies its language."),
    "lang": field(NAME, "A language tag such as en-GB or es-MX. It implies a voice, of that region if any."),
    "style": field(NAME, "A name from /v1/voices."),
    "prominence": field(NAME, "The model for accents and breaks. /v1/voices lists every slot's models."),
    "pauses": field(NAME, "The model for pauses."),
    "duration": field(NAME, "The model for duration."),
    "pitch": field(NAME, "The model for pitch."),
    "intensity": field(NAME, "The model for intensity."),
    "rate": field(number(*RATE_RANGE), "2 is twice as fast."),
    "pitch_shift": field(number(*PITCH_SHIFT_RANGE_SEMITONES), "In semitones."),
    "pitch_range": field(number(*PITCH_RANGE_RANGE), "A factor around the median pitch; 0 is a monotone."),
    "volume": field(number(*VOLUME_RANGE), "A factor on the amplitude. Peaks are limited, never clipped."),
    "register": choice(REGISTERS, "How far words run together. lexical gives citation forms."),
    "punctuation": field(NAME, "The marks to say by name: none, some, most, all, or the marks."),
    "emoji": field(bool, "Say the names of emoji."),
    "urls": choice(URL_READINGS, "How much of a web address to read."),
    "seed": field(number(0, 2**32 - 1, int), "Lets a model that can vary its output do so, repeatably."),
    "ssml": field(bool, "Whether the text is SSML. By default it is if it opens with <speak."),
    "text_format": Annotated(
        one_of(FORMATS, "format"),
        type="string",
        enum=FORMATS,
        description="How the text is written. By default its start decides.",
    ),
    "stream": field(bool, "Send the audio sentence by sentence. A text without words gives silence."),
}
STREAM_FIELDS = {name: shape for name, shape in SPEAK_FIELDS.items() if name != "stream"}


def speak_fields(
    query: Mapping[str, str], body: Mapping[str, Any], shapes: Mapping[str, Shape] = SPEAK_FIELDS
) -> dict[str, Any]:
    """The checked fields that were given. The body overrides the query."""
    for name in (*query, *body):
        check(name[:40], one_of(shapes, "field"))
    given = {name: parsed(name, written, shapes[name]) for name, written in query.items()}
    given |= {name: checked(name, value, shapes[name]) for name, value in body.items()}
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
