"""uvicorn, on connections that are bounded and timed. The speech server and listening tests share it."""

import asyncio
import logging
import socket
from collections.abc import Callable, Mapping
from time import monotonic
from typing import Any

import h11
import uvicorn
from starlette.types import ASGIApp
from uvicorn.protocols.http.h11_impl import H11Protocol

from ttsprosody.limits import MAX_STOPPING_S
from ttsprosody.server.connections import STREAMS_IN, Connections, TimedProtocol

# How uvicorn reports a reply that was broken off. The speech server reports that itself, with its cause.
_TOLD_ALREADY = ("ASGI callable returned without completing", "Cancel %s running task")
_TOO_SLOW = b"The request did not arrive in time. Send it whole, with a true Content-Length.\n"


def _is_news(record: logging.LogRecord) -> bool:
    is_cancelled = record.exc_info and record.exc_info[0] is asyncio.CancelledError
    return not (is_cancelled or str(record.msg).startswith(_TOLD_ALREADY))


def _report(loop: asyncio.AbstractEventLoop, context: dict[str, Any]) -> None:
    """On Windows, asyncio takes a client that resets its connection for a fault."""
    if not isinstance(context.get("exception"), ConnectionError):
        loop.default_exception_handler(context)


class _HttpProtocol(TimedProtocol, H11Protocol):
    def awaits_request(self) -> bool:
        if self.cycle and self.cycle.scope.get(STREAMS_IN) and not self.cycle.response_complete:
            return False
        return self.conn.their_state in (h11.IDLE, h11.SEND_BODY)

    def on_response_complete(self) -> None:
        self.waiting_since = monotonic()
        super().on_response_complete()

    def farewell(self) -> bytes:
        # A browser opens connections ahead of need, and would take this for the reply to its next request.
        has_begun = self.conn.our_state is h11.IDLE and self.conn.trailing_data[0]
        if not (has_begun or self.conn.our_state is h11.SEND_RESPONSE):
            return b""
        head = b"HTTP/1.1 408 Request Timeout\r\nconnection: close\r\ncontent-type: text/plain\r\n"
        return b"%scontent-length: %d\r\n\r\n%s" % (head, len(_TOO_SLOW), _TOO_SLOW)


class WebServer(uvicorn.Server):
    """To `run` on sockets that are listening. It logs no request, and no client's address.

    `others` are sockets that speak another protocol, and count towards the same bound.
    """

    def __init__(
        self,
        app: ASGIApp,
        *,
        head_bytes: int | None = None,
        others: Mapping[socket.socket, Callable[[], TimedProtocol]] | None = None,
    ) -> None:
        config = uvicorn.Config(
            app,
            log_level="warning",
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=MAX_STOPPING_S,
            h11_max_incomplete_event_size=head_bytes,
        )
        super().__init__(config)
        logging.getLogger("uvicorn.error").addFilter(_is_news)
        self._others = dict(others or {})

    def _protocol(self) -> TimedProtocol:
        return _HttpProtocol(config=self.config, server_state=self.server_state, app_state={})

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup([])
        asyncio.get_running_loop().set_exception_handler(_report)
        connections, protocols = Connections(), dict.fromkeys(sockets or (), self._protocol) | self._others
        duties = [connections.drop_stalled(), *(connections.accept(*pair) for pair in protocols.items())]
        self._duties = list(map(asyncio.create_task, duties))

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        for duty in self._duties:
            duty.cancel()
        await asyncio.wait(self._duties)
        await super().shutdown([*(sockets or ()), *self._others])
