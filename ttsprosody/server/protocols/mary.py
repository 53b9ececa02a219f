"""MaryTTS's routes."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from ttsprosody import __version__
from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.schema import number
from ttsprosody.limits import PITCH_RANGE_RANGE, VOLUME_RANGE
from ttsprosody.mbrola.voice import Voice
from ttsprosody.server.catalogue import Catalogue
from ttsprosody.server.exchange import read_body, read_form, service_of, spoken
from ttsprosody.server.fields import checked, parsed, required
from ttsprosody.server.orders import Order
from ttsprosody.signal.encoding import encode
from ttsprosody.synthesis.output.praat import textgrid
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.timeline import pho_of
from ttsprosody.synthesis.voice_selection import regional_language

T = TypeVar("T")

_IS_SSML = {"TEXT": False, "SSML": True}
_AUDIO = {"WAVE": ("wav", "audio/x-wav"), "AU": ("au", "audio/basic"), "AIFF": ("aiff", "audio/x-aiff")}
_AUDIO = {name + suffix: kind for name, kind in _AUDIO.items() for suffix in ("_FILE", "_STREAM", "")}
# An effect's parameter, its value if the effect is off, its value if it is on without one, and its bounds.
_EFFECTS = {
    "Rate": ("durScale", 1.0, 1.5, (0.1, 10.0)),
    "F0Add": ("f0Add", 0.0, 50.0, (-300.0, 300.0)),
    "F0Scale": ("f0Scale", 1.0, 2.0, PITCH_RANGE_RANGE),
    "Volume": ("amount", 1.0, 2.0, VOLUME_RANGE),
    "TractScaler": ("amount", 1.0, 1.5, (0.25, 4.0)),
}
_LOWEST_MEDIAN_HZ = 50.0


_TEXT_OUTPUTS: dict[str, Callable[[Speech], str] | None] = {
    "AUDIO": None,
    "MBROLA": pho_of,
    "PRAAT_TEXTGRID": textgrid,
}


def _choice(form: Mapping[str, str], name: str, choices: Mapping[str, T]) -> T:
    """The first choice is the default."""
    value = checked(name, form.get(name) or next(iter(choices))).upper()
    if value not in choices:
        raise InputError(unknown_choice(name, value, choices))
    return choices[value]


def _effect(form: Mapping[str, str], name: str) -> float:
    parameter, neutral, usual, bounds = _EFFECTS[name]
    if form.get(f"effect_{name}_selected") != "on":
        return neutral
    written = form.get(f"effect_{name}_parameters", "").strip()
    if not written:
        return usual
    # A comma may end the value, but one before a digit is a decimal comma, and must not cut the number short.
    given = re.search(rf"(?i){parameter}\s*[:=]((?:[^;,]|,\d)*)", written)
    if not given:
        raise InputError(f"The effect {name} has {written[:40]!r}. Write it as '{parameter}:{usual};'.")
    return float(parsed(f"{name} {parameter}", given[1], number(*bounds)))


def _voice(form: Mapping[str, str], catalogue: Catalogue) -> Voice:
    """Clients name MaryTTS's own voices, and have no locale for Spanish: one of ours wins, or the locale."""
    name = form.get("VOICE", "")
    return catalogue.voices.get(name) or catalogue.voice_for(checked("LOCALE", form.get("LOCALE")), name)


def _audio(speech: Speech, name: str, tract: float) -> bytes:
    """Played faster, speech has higher formants. The order has made up for the change in rate and pitch."""
    faster = replace(speech, sample_rate=round(speech.sample_rate * tract))
    return encode(faster.resampled(speech.sample_rate).audio, speech.sample_rate, name)


async def _process(request: Request) -> Response:
    service = service_of(request)
    # Home Assistant's client gives its form no Content-Type.
    form = read_form(request.scope["query_string"]) | read_form(await read_body(request))
    text, voice = required(form.get("INPUT_TEXT"), "INPUT_TEXT"), _voice(form, service.catalogue)
    as_text = _choice(form, "OUTPUT_TYPE", _TEXT_OUTPUTS)
    tract = 1.0 if as_text else _effect(form, "TractScaler")
    raised = max(voice.pitch_hz + _effect(form, "F0Add"), _LOWEST_MEDIAN_HZ) / voice.pitch_hz
    settings = {
        "voice": voice.name,
        "rate": 1 / (_effect(form, "Rate") * tract),
        "pitch_shift": 12 * math.log2(raised / tract),
        # The same movements in Hz are fewer semitones on a higher voice.
        "pitch_range": min(_effect(form, "F0Scale") / raised, PITCH_RANGE_RANGE[1]),
    }
    order = Order(text, settings, _choice(form, "INPUT_TYPE", _IS_SSML), _effect(form, "Volume"))
    if as_text:
        return PlainTextResponse(await spoken(request, order, as_text))
    name, media_type = _choice(form, "AUDIO", _AUDIO)
    return Response(
        await spoken(request, order, partial(_audio, name=name, tract=tract)), media_type=media_type
    )


def _locale(voice: Voice) -> str:
    return regional_language(voice).replace("-", "_")


async def _voices(request: Request) -> Response:
    voices = service_of(request).catalogue.voices.values()
    return PlainTextResponse("".join(f"{v.name} {_locale(v)} {v.sex or 'unknown'} other\n" for v in voices))


async def _locales(request: Request) -> Response:
    locales = sorted(set(map(_locale, service_of(request).catalogue.voices.values())))
    return PlainTextResponse("".join(f"{locale}\n" for locale in locales))


async def _version(request: Request) -> Response:
    return PlainTextResponse(f"Mary TTS server 5.2 (impl. ttsprosody {__version__})")


ROUTES = [
    Route("/process", _process, methods=["GET", "POST"]),
    Route("/voices", _voices),
    Route("/locales", _locales),
    Route("/version", _version),
]
