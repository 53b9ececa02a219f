"""Opening the sockets, and serving on them until a signal says stop."""

import asyncio
import logging
import signal
import socket
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import uvicorn

from ttsprosody.errors import InputError
from ttsprosody.server.app import create_app
from ttsprosody.server.protocols.wyoming import converse
from ttsprosody.server.service import Service

_GRACE_S = 3
# How uvicorn reports a reply that was broken off. We report it ourselves, with its cause.
_TOLD_ALREADY = ("ASGI callable returned without completing", "Cancel %s running task")


def _is_news(record: logging.LogRecord) -> bool:
    return not str(record.msg).startswith(_TOLD_ALREADY)


def listen_on_port(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        raise InputError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another port or --host."
        ) from None
    # Connections inherit it. Without it, a reply's body can wait 40 ms for its header to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


@contextmanager
def listen_on_path(path: Path) -> Iterator[socket.socket]:
    """A Unix socket for this user alone. It replaces one that a killed server left behind."""
    with socket.socket(socket.AF_UNIX) as listener, socket.socket(socket.AF_UNIX) as probe:
        try:
            if path.is_socket() and probe.connect_ex(str(path)):
                path.unlink()
            probe.close()
            listener.bind(str(path))
            path.chmod(0o600)
            listener.listen()
        except OSError as error:
            raise InputError(f"Cannot listen on {path}: {error}. Choose another --socket.") from None
        try:
            yield listener
        finally:
            path.unlink(missing_ok=True)


class Server:
    """From the moment that it is made, SIGINT and SIGTERM make `run` return, after the requests under way."""

    def __init__(self, service: Service, api_key: str | None) -> None:
        config = uvicorn.Config(
            create_app(service, api_key),
            log_level="warning",
            access_log=False,  # A query holds what was said.
            lifespan="off",
            ws="none",
            proxy_headers=False,
            timeout_graceful_shutdown=_GRACE_S,
            h11_max_incomplete_event_size=service.limits.body_bytes,
        )
        logging.getLogger("uvicorn.error").addFilter(_is_news)
        self._service, self._http = service, uvicorn.Server(config)
        # uvicorn raises the signal again when it is done, and this handler makes that harmless.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: setattr(self._http, "should_exit", True))

    async def _serve(self, http: Sequence[socket.socket], wyoming: socket.socket | None) -> None:
        if wyoming is not None:
            limit = self._service.limits.body_bytes
            events = await asyncio.start_server(partial(converse, self._service), sock=wyoming, limit=limit)
        await self._http.serve(list(http))
        if wyoming is not None:
            events.close()

    def run(self, http: Sequence[socket.socket], wyoming: socket.socket | None) -> None:
        asyncio.run(self._serve(http, wyoming))
