"""Our own routes: speech with its timings, the catalogue, and health."""

import base64
import json
from collections.abc import Iterable, Mapping
from typing import Any

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from ttsprosody import __version__
from ttsprosody.files.reading import decode_text
from ttsprosody.server.exchange import (
    StreamedReply,
    encoded,
    json_reply,
    read_body,
    read_form,
    service_of,
    spoken,
)
from ttsprosody.server.fields import json_object, required, speak_fields
from ttsprosody.server.orders import Order
from ttsprosody.signal.encoding import encode
from ttsprosody.synthesis.output.timings import timings
from ttsprosody.synthesis.speech import Speech

_FORMATS = {
    **dict.fromkeys(("audio/wav", "audio/x-wav", "audio/wave", "audio/*"), "wav"),
    "audio/aac": "aac",
    "application/json": None,
}


def _plain_text(content: bytes) -> str:
    """`decode_text` would take a control key that a screen reader echoes for a binary file."""
    is_key = len(content) == 1 and content.isascii()
    return content.decode() if is_key else decode_text(content, "The body")


def _is_plain(request: Request) -> bool:
    return request.headers.get("content-type", "").lower().startswith("text/plain")


async def _fields(request: Request) -> dict[str, Any]:
    query, content = read_form(request.scope["query_string"]), await read_body(request)
    if _is_plain(request) and (content or "text" not in query):
        return speak_fields(query, {"text": _plain_text(content)})
    return speak_fields(query, json_object(content, "The body") if content else {})


def audio_format(request: Request) -> str | None:
    accepted = (one.partition(";")[0].strip().lower() for one in request.headers.get("accept", "").split(","))
    return next((_FORMATS[one] for one in accepted if one in _FORMATS), None)


def order_of(text: str | Iterable[str], fields: Mapping[str, Any], **more: Any) -> Order:
    """`fields` are the checked ones, but for the text and `stream`."""
    settings = dict(fields)
    ssml, volume = settings.pop("ssml", None), settings.pop("volume", 1)
    text_format = settings.pop("text_format", None)
    return Order(text, settings, ssml, volume, text_format=text_format, **more)


def described(speech: Speech, order: Order) -> dict[str, Any]:
    return timings(speech) | {
        "voice": speech.voice,
        "pitch": [(round(time, 4), round(f0_hz, 1)) for time, f0_hz in speech.pitch],
        "pho": speech.pho,
        "warnings": order.warnings,
    }


def with_audio(content: Mapping[str, Any], speech: Speech) -> bytes:
    """A JSON object, with the speech's WAV added."""
    # Base64 needs no escapes, and the JSON encoder would spend longer looking for them than on all the rest.
    audio = base64.b64encode(encode(speech.audio, speech.sample_rate))
    return b'%s, "audio": "%s"}' % (json.dumps(content)[:-1].encode(), audio)


async def _speak(request: Request) -> Response:
    service, fields = service_of(request), await _fields(request)
    text, is_streamed = required(fields.pop("text", None), "text"), fields.pop("stream", False)
    order = order_of(text, fields, allow_empty=is_streamed, names_blanks=is_streamed or _is_plain(request))
    name = audio_format(request)
    if is_streamed:
        return StreamedReply(encoded(service, order, name or "wav"), f"audio/{name or 'wav'}")
    if name:
        audio = await spoken(request, order, lambda said: encode(said.audio, said.sample_rate, name))
        return Response(audio, media_type=f"audio/{name}")
    content = await spoken(request, order, lambda said: with_audio(described(said, order), said))
    return Response(content, media_type="application/json")


async def _voices(request: Request) -> Response:
    service = service_of(request)
    return json_reply(await service.run(service.catalogue.describe))


async def _health(request: Request) -> Response:
    return json_reply({"status": "ok", "version": __version__, "requests": service_of(request).n_requests})


ROUTES = [
    Route("/v1/speak", _speak, methods=["GET", "POST"]),
    Route("/v1/voices", _voices),
    Route("/health", _health),
]
