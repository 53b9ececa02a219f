"""Serving speech until a signal says stop."""

import signal
import socket
from collections.abc import Sequence
from functools import partial

from ttsprosody.server.app import create_app
from ttsprosody.server.protocols.wyoming import WyomingProtocol
from ttsprosody.server.service import Service
from ttsprosody.server.web import WebServer

# Ctrl-Break is how one Windows program asks another to stop.
_STOP_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGBREAK") if hasattr(signal, name)]


def speech_server(
    service: Service, wyoming: socket.socket | None, *, api_key: str | None, origins: Sequence[str]
) -> WebServer:
    """From the moment that it is made, a signal makes its `run` return, after the requests under way."""
    server = WebServer(
        create_app(service, api_key, origins),
        head_bytes=service.limits.body_bytes,
        others={wyoming: partial(WyomingProtocol, service)} if wyoming else None,
    )
    # uvicorn raises the signal again when it is done, and this handler makes that harmless.
    for number in _STOP_SIGNALS:
        signal.signal(number, lambda *_: setattr(server, "should_exit", True))
    return server
