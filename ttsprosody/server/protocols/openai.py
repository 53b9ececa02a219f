"""OpenAI's speech routes."""

import base64
import json
import math
from collections.abc import AsyncGenerator
from contextlib import aclosing
from typing import Any

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.schema import number
from ttsprosody.mbrola.voice import Voice
from ttsprosody.server.catalogue import Catalogue
from ttsprosody.server.exchange import StreamedReply, encoded, json_reply, read_json, service_of
from ttsprosody.server.fields import NAME, checked, choice, field, required
from ttsprosody.server.orders import Order

FIELDS = {
    "input": field(str, "What to say."),
    "voice": field(NAME, "One of our voices, a language that they speak, or one of OpenAI's voices."),
    "model": field(NAME, "Any name."),
    "speed": field(number(0.25, 4.0), "2 is twice as fast."),
    "response_format": choice(
        ("mp3", "opus", "flac", "wav", "pcm", "aac"), "By default mp3; mono at 24 kHz. aac needs ffmpeg."
    ),
    "stream_format": choice(("audio", "sse"), "By default audio."),
}
_SAMPLE_RATE = 24_000
# So much is held back to put the true length in the header. Many readers refuse FLAC without one.
_HELD_S = {"mp3": 15, "wav": 15, "aac": 15, "flac": math.inf, "opus": 0, "pcm": 0}
_MEDIA_TYPES = {"mp3": "audio/mpeg", "opus": "audio/ogg"}
_MODELS = ("ttsprosody", "tts-1", "tts-1-hd", "gpt-4o-mini-tts")
_SEXES = {
    "alloy": "",
    **dict.fromkeys(("ash", "ballad", "cedar", "echo", "fable", "onyx", "verse"), "male"),
    **dict.fromkeys(("coral", "marin", "nova", "sage", "shimmer"), "female"),
}


def _voice(name: str, catalogue: Catalogue) -> Voice:
    if name in catalogue.voices:
        return catalogue.voices[name]
    if name.lower() in _SEXES:
        return catalogue.voice_for(None, _SEXES[name.lower()])
    try:
        catalogue.language(name)
    except InputError:
        raise InputError(unknown_choice("voice", name, [*catalogue.voices, *_SEXES])) from None
    return catalogue.voice_for(name)


async def _events(pieces: AsyncGenerator[bytes, None]) -> AsyncGenerator[bytes, None]:
    def event(kind: str, **fields: Any) -> bytes:
        return f"data: {json.dumps({'type': f'speech.audio.{kind}', **fields})}\n\n".encode()

    async with aclosing(pieces):
        async for piece in pieces:
            if piece:
                yield event("delta", audio=base64.b64encode(piece).decode())
    # Clients require the counts, and there are no tokens here.
    yield event("done", usage=dict.fromkeys(("input_tokens", "output_tokens", "total_tokens"), 0))


async def _speech(request: Request) -> Response:
    service, body = service_of(request), await read_json(request)
    if isinstance(body.get("voice"), dict):
        body["voice"] = body["voice"].get("id")
    given = {name: checked(name, body.get(name), shape) for name, shape in FIELDS.items()}
    name, framing = given["response_format"] or "mp3", given["stream_format"] or "audio"
    if name not in _HELD_S:
        raise InputError(unknown_choice("response_format", name, _HELD_S))
    if framing not in ("audio", "sse"):
        raise InputError(unknown_choice("stream_format", framing, ("audio", "sse")))
    settings = {
        "voice": _voice(given["voice"] or "alloy", service.catalogue).name,
        "rate": given["speed"] or 1,
    }
    text = required(given["input"], "input")
    # Chat programs send a reply line by line, and give it up if a rule or an emoji alone is refused.
    order = Order(text, settings, allow_empty=bool(text.strip()))
    pieces = encoded(service, order, name, sample_rate=_SAMPLE_RATE, held_s=_HELD_S[name])
    if framing == "sse":
        return StreamedReply(_events(pieces), "text/event-stream")
    return StreamedReply(pieces, _MEDIA_TYPES.get(name, f"audio/{name}"))


async def _models(request: Request) -> Response:
    models = [{"id": name, "object": "model", "created": 0, "owned_by": "ttsprosody"} for name in _MODELS]
    return json_reply({"object": "list", "data": models})


ROUTES = [
    Route("/v1/audio/speech", _speech, methods=["POST"]),
    Route("/v1/models", _models),
]
