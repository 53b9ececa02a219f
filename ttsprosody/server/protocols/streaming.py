"""Text that streams in over HTTP, and speech that streams out with each sentence's times."""

import asyncio
import codecs
import json
import logging
from collections.abc import AsyncGenerator, Iterator
from contextlib import aclosing
from functools import partial
from queue import SimpleQueue

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import Message

from ttsprosody.errors import InputError, TtsProsodyError
from ttsprosody.limits import MAX_STALL_S
from ttsprosody.server.connections import STREAMS_IN
from ttsprosody.server.exchange import StreamedReply, encoded, read_form, read_json, service_of
from ttsprosody.server.fields import STREAM_FIELDS, required, speak_fields
from ttsprosody.server.orders import Order
from ttsprosody.server.protocols.native import audio_format, order_of, with_audio
from ttsprosody.server.service import Service
from ttsprosody.synthesis.output.detailed_timeline import DetailedTimeline
from ttsprosody.synthesis.output.timings import timeline_content
from ttsprosody.synthesis.speech import Speech

logger = logging.getLogger(__name__)


class _ArrivingBody:
    """A body's text, for the thread that speaks it.

    It is read as it comes, so a client that sends all before it listens is never held up.
    """

    def __init__(self, request: Request) -> None:
        self._request, self._limits = request, service_of(request).limits
        self._pieces: SimpleQueue[str | Exception | None] = SimpleQueue()
        self._has_begun_reading = False

    def __iter__(self) -> Iterator[str]:
        while (piece := self._pieces.get()) is not None:
            if isinstance(piece, Exception):
                raise piece
            yield piece

    async def _read(self) -> None:
        decoder, n_characters, has_more = codecs.getincrementaldecoder("utf-8-sig")(), 0, True
        while has_more:
            try:
                message = await asyncio.wait_for(self._request.receive(), MAX_STALL_S)
                if message["type"] == "http.disconnect":
                    return
                has_more = message.get("more_body", False)
                piece = decoder.decode(message.get("body", b""), final=not has_more)
            except asyncio.TimeoutError:
                raise InputError(
                    f"No text came for {MAX_STALL_S:g} s. End the body once it is sent."
                ) from None
            except UnicodeDecodeError:
                raise InputError("The body is not UTF-8. Send the text in that encoding.") from None
            self._pieces.put(piece[: self._limits.characters - n_characters])
            self._limits.check_characters(n_characters := n_characters + len(piece))
        self._pieces.put(None)

    async def receive(self) -> Message:
        """In place of the request's own: it takes in the whole body, and then gives what follows."""
        if not self._has_begun_reading:
            self._has_begun_reading = True
            try:
                await self._read()
            except InputError as error:
                self._pieces.put(error)
            finally:
                self._pieces.put(ClientDisconnect())  # Frees the thread, unless the text has ended.
        return await self._request.receive()


def _line(timeline: DetailedTimeline, speech: Speech) -> bytes:
    start = round(timeline.n_samples / speech.sample_rate, 5)
    timeline.add(speech)
    content = timeline_content(timeline)
    timeline.clear()
    end = content.pop("duration")
    return with_audio({"type": "speech", "start": start, "end": end, "voice": speech.voice} | content, speech)


async def _lines(service: Service, order: Order) -> AsyncGenerator[bytes, None]:
    timeline = DetailedTimeline()
    try:
        async with aclosing(service.stream(order)) as sentences:
            async for speech in sentences:
                yield await service.run(partial(_line, timeline, speech)) + b"\n"
        last = {"type": "done", "duration": round(timeline.duration, 5)}
    except TtsProsodyError as error:
        if not timeline.n_samples:
            raise
        if not isinstance(error, InputError):
            logger.warning("%s", error)
        last = {"type": "error", "error": {"message": str(error)}}
    yield json.dumps(last | {"warnings": order.warnings}).encode() + b"\n"


async def _stream(request: Request) -> Response:
    service, query, arriving = service_of(request), read_form(request.scope["query_string"]), None
    if request.headers.get("content-type", "").lower().startswith("application/json"):
        fields = speak_fields(query, await read_json(request), STREAM_FIELDS)
        order = order_of(required(fields.pop("text", None), "text"), fields, allow_empty=True)
    else:
        if "text" in (fields := speak_fields(query, {}, STREAM_FIELDS)):
            raise InputError("Here the text is the body. Send it there, or use /v1/speak.")
        request.scope[STREAMS_IN], arriving = True, _ArrivingBody(request)
        order = order_of(arriving, fields, allow_empty=True)
    receive = arriving.receive if arriving else None
    if name := audio_format(request):
        return StreamedReply(encoded(service, order, name), f"audio/{name}", receive)
    return StreamedReply(_lines(service, order), "application/x-ndjson", receive)


ROUTES = [Route("/v1/stream", _stream, methods=["POST"])]
