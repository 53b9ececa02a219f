"""The HTTP application: the routes, the pages, the API key, other origins, and errors as replies."""

import asyncio
import hmac
import inspect
import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.cors import CORSMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ttsprosody.errors import InputError, TtsProsodyError
from ttsprosody.server import openapi
from ttsprosody.server.exchange import json_reply
from ttsprosody.server.protocols import mary, native, openai, page, streaming
from ttsprosody.server.request_limits import BusyError, TooLargeError
from ttsprosody.server.service import Service

logger = logging.getLogger(__name__)

_STATIC = Path(__file__).with_name("static")
_PAGES = {"index.html": "/", "docs.html": "/docs"}
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "media-src blob:; img-src data:; base-uri 'none'; form-action 'none'",
    "Cache-Control": "no-cache",
}
_MARY_PATHS = {route.path for route in mary.ROUTES}
_STATUSES = ((TooLargeError, 413), (BusyError, 429), (InputError, 400), (TtsProsodyError, 500))
_ADVICE = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "1"}}


def _refusal(path: str, status: int, message: str) -> Response:
    """In OpenAI's shape, but in plain text for MaryTTS's clients, which show it as it is."""
    headers = {"X-Content-Type-Options": "nosniff", **_ADVICE.get(status, {})}
    if path in _MARY_PATHS:
        return PlainTextResponse(f"{message}\n".encode(errors="replace"), status, headers)
    kind = "server_error" if status >= 500 else "invalid_request_error"
    return json_reply(
        {"error": {"message": message, "type": kind, "param": None, "code": None}}, status, headers
    )


async def _on_error(request: Request, error: Exception) -> Response:
    path = request.scope["path"]
    if isinstance(error, HTTPException):
        reply = _refusal(
            path, error.status_code, f"{error.detail}. /docs lists the routes and their methods."
        )
        reply.headers.update(error.headers or {})
        return reply
    if isinstance(error, OSError):  # Such as a system that is out of descriptors or memory.
        logger.warning("A request failed: %s.", error)
        return _refusal(path, 503, f"The server's system failed: {error.strerror}. Try again later.")
    status = next(status for kind, status in _STATUSES if isinstance(error, kind))
    if status >= 500:
        logger.warning("%s", error)
    return _refusal(path, status, str(error))


class _Interruptions:
    """Ends a request quietly if its client has left, and with a reason if the server stops under it."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        has_begun = False

        async def noting(message: Message) -> None:
            nonlocal has_begun
            has_begun = True
            await send(message)

        try:
            await self._app(scope, receive, noting)
        except ClientDisconnect:
            pass
        except asyncio.CancelledError:
            logger.warning("A request was broken off, as the server is stopping.")
            if not has_begun:
                reply = _refusal(scope["path"], 503, "The server is stopping. Try again when it is back.")
                await reply(scope, receive, send)


class _KeyCheck:
    def __init__(self, app: ASGIApp, key: str, open_paths: set[str]) -> None:
        self._app, self._key, self._open_paths = app, key.encode(), open_paths

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        headers, reply = Headers(scope=scope), self._app
        given = headers.get("authorization", "").partition(" ")[2].strip()
        if not (scope["path"] in self._open_paths or hmac.compare_digest(given.encode("latin-1"), self._key)):
            reply = _refusal(
                scope["path"], 401, "The API key is missing or wrong. Send 'Authorization: Bearer KEY'."
            )
        await reply(scope, receive, send)


def _fixed_routes() -> list[Route]:
    """The pages hold nothing of the installation, so they need no key."""
    routes = [Route("/openapi.json", json_reply(openapi.description()), methods=["GET"])]
    for file in _STATIC.iterdir():
        if file.suffix in _MEDIA_TYPES:
            reply = Response(file.read_bytes(), 200, _PAGE_HEADERS, _MEDIA_TYPES[file.suffix])
            routes.append(Route(_PAGES.get(file.name, f"/static/{file.name}"), reply, methods=["GET"]))
    return routes


def _cors(origins: Sequence[str]) -> Middleware:
    # Any header may be sent, as OpenAI's library adds many of its own. No cookie is, as we read none.
    settings: dict[str, Any] = {"allow_methods": ("GET", "POST"), "allow_headers": ("*",)}
    # Chrome may ask this before a public page reaches a local server. Only a recent Starlette answers.
    if "allow_private_network" in inspect.signature(CORSMiddleware).parameters:
        settings["allow_private_network"] = True
    return Middleware(CORSMiddleware, allow_origins=origins, expose_headers=("Retry-After",), **settings)


def create_app(service: Service, api_key: str | None = None, origins: Sequence[str] = ()) -> Starlette:
    fixed = _fixed_routes()
    open_paths = {"/health", *(route.path for route in fixed)}
    guards = [Middleware(_KeyCheck, key=api_key, open_paths=open_paths)] if api_key else []
    app = Starlette(
        routes=[*native.ROUTES, *streaming.ROUTES, *page.ROUTES, *openai.ROUTES, *mary.ROUTES, *fixed],
        # CORS comes first: a preflight carries no key, and a page must be able to read a refusal.
        middleware=[*([_cors(origins)] if origins else []), Middleware(_Interruptions), *guards],
        exception_handlers=dict.fromkeys((TtsProsodyError, HTTPException, OSError), _on_error),
    )
    app.state.service = service
    return app
