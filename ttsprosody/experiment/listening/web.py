"""The listening test over HTTP: one page, and the calls that it makes."""

import base64
import hashlib
import json
import logging
from collections.abc import Awaitable, Callable
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from ttsprosody.errors import TtsProsodyError
from ttsprosody.experiment.listening.page import STATIC, page_parts
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.responses import RefusalError
from ttsprosody.experiment.listening.session import Sessions

logger = logging.getLogger(__name__)

_MAX_BODY_BYTES = 200_000
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


def _digest(source: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()}'"


def _page(protocol: Protocol) -> tuple[str, str]:
    """The page and its content security policy. It is one file, so that it loads under any path."""
    html, style, script = page_parts(protocol, STATIC / "connection.js")
    policy = (
        f"default-src 'none'; script-src {_digest(script)}; style-src {_digest(style)}; "
        "connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'"
    )
    return html, policy


async def _body(request: Request) -> dict[str, Any]:
    content = b""
    try:
        async for chunk in request.stream():
            content += chunk
            if len(content) > _MAX_BODY_BYTES:
                raise RefusalError(413, "The request is too long.")
        body = json.loads(content)
    except (ValueError, RecursionError, ClientDisconnect):
        body = None
    if not isinstance(body, dict):
        raise RefusalError(400, "The request must be a JSON object.")
    return body


def _endpoint(action: Callable[..., Any]) -> Callable[[Request], Awaitable[Response]]:
    async def respond(request: Request) -> Response:
        token = request.headers.get("X-Listener-Token", "")
        try:
            arguments = [await _body(request)] if request.method == "POST" else request.path_params.values()
            result = await run_in_threadpool(action, token, *arguments)
        except RefusalError as refusal:
            return JSONResponse({"error": str(refusal)}, refusal.status, _HEADERS)
        except TtsProsodyError as error:
            # The message may name a stimulus, so only the researcher sees it. The page tries again.
            logger.warning("%s", error)
            return JSONResponse({"error": "The test is not available at the moment."}, 503, _HEADERS)
        if isinstance(result, bytes):
            return Response(result, headers=_HEADERS, media_type="application/octet-stream")
        return JSONResponse(result, headers=_HEADERS)

    return respond


def base_path(path: str) -> str:
    """With a slash before it and none after; empty for the root."""
    return f"/{path.strip('/')}".rstrip("/")


def create_app(sessions: Sessions, path: str = "") -> Starlette:
    """The application, at the root or under `path`."""
    html, policy = _page(sessions.study.protocol)
    base = base_path(path)

    async def page(request: Request) -> Response:
        return HTMLResponse(html, headers=_HEADERS | {"Content-Security-Policy": policy})

    app = Starlette(
        routes=[
            Route(f"{base}/", page),
            Route(base or "/", page),
            Route(f"{base}/api/view", _endpoint(sessions.view)),
            Route(f"{base}/api/audio/{{position:int}}/{{slot:int}}", _endpoint(sessions.audio)),
            Route(f"{base}/api/join", _endpoint(sessions.join), methods=["POST"]),
            Route(f"{base}/api/play", _endpoint(sessions.play), methods=["POST"]),
            Route(f"{base}/api/answer", _endpoint(sessions.answer), methods=["POST"]),
        ]
    )
    # A redirect would name the address behind the proxy.
    app.router.redirect_slashes = False
    return app
