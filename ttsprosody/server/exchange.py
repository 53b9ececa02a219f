"""Reading HTTP requests within the limits, and sending replies that stop when their client goes."""

import asyncio
import json
import logging
from collections.abc import AsyncGenerator, Callable, Coroutine, Mapping
from contextlib import aclosing
from functools import partial
from typing import Any, TypeVar
from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from ttsprosody.errors import InputError, TtsProsodyError
from ttsprosody.limits import MAX_REQUEST_FIELDS
from ttsprosody.server.fields import json_object
from ttsprosody.server.orders import Order
from ttsprosody.server.service import Service
from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.synthesis.speech import Speech

logger = logging.getLogger(__name__)

T = TypeVar("T")


def service_of(request: Request) -> Service:
    return request.app.state.service


async def read_body(request: Request) -> bytes:
    limits, content = service_of(request).limits, bytearray()
    limits.check_bytes(int(request.headers.get("content-length", 0)))
    async for chunk in request.stream():
        content += chunk
        limits.check_bytes(len(content))
    return bytes(content)


async def read_json(request: Request) -> dict[str, Any]:
    return json_object(await read_body(request), "The body")


def read_form(content: bytes) -> dict[str, str]:
    """A query or a form body. Old clients escape Latin-1, and those by hand escape nothing."""
    try:
        pairs = parse_qsl(
            content.decode("latin-1"), True, encoding="latin-1", max_num_fields=MAX_REQUEST_FIELDS
        )
    except ValueError:
        raise InputError("The form has too many fields. Write each & in the text as %26.") from None

    def decoded(value: str) -> str:
        try:
            return value.encode("latin-1").decode()
        except UnicodeDecodeError:
            return value

    return {name: decoded(value) for name, value in pairs}


def json_reply(content: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    # In ASCII, as it may quote a lone surrogate from the request.
    return Response(json.dumps(content), status, headers, "application/json")


async def _while_connected(receive: Receive, work: Coroutine[Any, Any, T]) -> T:
    """The result of the work, which is given up if the client leaves first."""

    async def until_gone() -> None:
        while (await receive())["type"] != "http.disconnect":
            pass

    working, watching = asyncio.create_task(work), asyncio.create_task(until_gone())
    try:
        await asyncio.wait([working, watching], return_when=asyncio.FIRST_COMPLETED)
        if not working.done():
            raise ClientDisconnect
        return working.result()
    finally:
        working.cancel()
        watching.cancel()


async def spoken(request: Request, order: Order, finish: Callable[[Speech], T]) -> T:
    """What `finish` makes of the whole speech. The request's body must have been read."""
    return await _while_connected(request.receive, service_of(request).speak(order, finish))


def _add(encoder: AudioEncoder, speech: Speech) -> None:
    encoder.add(speech.resampled(encoder.sample_rate).audio)


async def encoded(
    service: Service, order: Order, name: str, *, sample_rate: int | None = None, held_s: float = 0
) -> AsyncGenerator[bytes, None]:
    """The speech in a format. The first `held_s` go as one piece, so that a short text has a true header."""
    encoder = None
    try:
        async with aclosing(service.stream(order)) as sentences:
            async for speech in sentences:
                encoder = encoder or AudioEncoder(name, sample_rate or speech.sample_rate)
                await service.run(partial(_add, encoder, speech))
                if (held_s := held_s - speech.duration) < 0:
                    yield encoder.take()
        if encoder is not None:
            yield await service.run(encoder.finish)
    finally:
        if encoder is not None:
            encoder.stop()


class StreamedReply(Response):
    """Its status waits for the first piece, so that a refusal up to then is an ordinary error reply.

    `receive` is given if it has yet to take in the request's body.
    """

    def __init__(
        self, pieces: AsyncGenerator[bytes, None], media_type: str, receive: Receive | None = None
    ) -> None:
        self._pieces, self._receive = pieces, receive
        self.raw_headers = [(b"content-type", media_type.encode())]

    async def _send_pieces(self, send: Send) -> None:
        async with aclosing(self._pieces) as pieces:
            piece: bytes | None = await anext(pieces)
            await send({"type": "http.response.start", "status": 200, "headers": self.raw_headers})
            try:
                while piece is not None:
                    await send({"type": "http.response.body", "body": piece, "more_body": True})
                    piece = await anext(pieces, None)
            except (TtsProsodyError, OSError) as error:
                # Without its last chunk, the client knows that the reply is incomplete.
                logger.warning("A reply was broken off. %s", error)
                return
            await send({"type": "http.response.body"})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        await _while_connected(self._receive or receive, self._send_pieces(send))
