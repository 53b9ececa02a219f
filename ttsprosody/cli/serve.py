"""``ttsprosody serve``."""

import argparse
import os
import re
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from ttsprosody.cli import options
from ttsprosody.errors import InputError
from ttsprosody.limits import MAX_TEXT_CHARACTERS

if TYPE_CHECKING:
    from socket import socket

    from ttsprosody.server.service import Service

KEY_VARIABLE = "TTSPROSODY_API_KEY"
_MARY_PORT = 59125

EXAMPLES = """\
  ttsprosody serve
  ttsprosody serve --port 8000 --voice us-bdl --style my-style/
  ttsprosody serve --host 0.0.0.0 --wyoming-port 10200 --zeroconf
  ttsprosody serve --cors https://example.org
"""


def _origin(written: str) -> str:
    """As a browser writes it, for they are compared letter by letter."""
    origin = written.strip().lower().removesuffix("/")
    if not re.fullmatch(r"\*|[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\[[0-9a-f:]+\])(:\d+)?", origin):
        raise argparse.ArgumentTypeError(
            f"{written!r} is not an origin. Give a scheme and a host without a path, "
            "such as http://localhost:3000, or * for all."
        )
    return origin.removesuffix({"http": ":80", "https": ":443"}.get(origin.partition(":")[0], ""))


def add_arguments(parser: argparse.ArgumentParser) -> None:
    port, count = options.between(0, 65535, int), options.between(1, MAX_TEXT_CHARACTERS, int)
    add = parser.add_argument_group("network").add_argument
    add("--host", default="127.0.0.1", help="the address to listen on (default: this computer only)")
    add("--port", type=port, metavar="N", help=f"the HTTP port; 0 takes any free one (default: {_MARY_PORT})")
    add("--wyoming-port", type=port, metavar="N", help="also speak Wyoming, for Home Assistant")
    add("--zeroconf", action="store_true", help="announce the Wyoming port, so that Home Assistant finds it")
    add(
        "--socket", type=Path, metavar="PATH", help="serve HTTP on a Unix socket, and on no port unless named"
    )
    add("--api-key", metavar="KEY", help=f"refuse HTTP requests without it (default: ${KEY_VARIABLE})")
    add(
        "--cors", type=_origin, action="append", default=[], metavar="ORIGIN",
        help="let web pages of this origin call the server; may be repeated; * is any",
    )  # fmt: skip

    group = parser.add_argument_group("speech")
    add = group.add_argument
    add("-v", "--voice", help="the default voice: a name or a path")
    add("--lang", help="the default language")
    add(
        "--style", action="append", default=[], metavar="NAME|DIR",
        help="offer a style under its folder's name; may be repeated; a language's first is its default",
    )  # fmt: skip
    add("--lexicon", metavar="FILE", help="your own pronunciations, for the default voice's language")
    options.add_voice_folders(group)
    options.add_engine(group)

    add = parser.add_argument_group("limits").add_argument
    add(
        "--max-characters",
        type=count,
        default=10_000,
        metavar="N",
        help="the longest text (default: %(default)s)",
    )
    add(
        "--max-seconds",
        type=count,
        default=900,
        metavar="N",
        help="the longest speech (default: %(default)s)",
    )
    add(
        "--max-queue",
        type=count,
        default=64,
        metavar="N",
        help="the most requests at once (default: %(default)s)",
    )


def _service(args: argparse.Namespace) -> "Service":
    from ttsprosody.mbrola.engine import Engine
    from ttsprosody.server.catalogue import Catalogue
    from ttsprosody.server.request_limits import Limits
    from ttsprosody.server.service import Service
    from ttsprosody.server.setups import Setups

    engine = Engine(args.engine, args.mbrola)
    catalogue = Catalogue(
        voice=args.voice, lang=args.lang, styles=args.style, folders=args.voice_dir, engine=engine
    )
    limits = Limits(args.max_characters, args.max_seconds, args.max_queue)
    return Service(Setups(catalogue, limits, lexicon=args.lexicon, engine=args.engine, mbrola=args.mbrola))


def _address(listener: "socket") -> str:
    host, port, *_ = listener.getsockname()
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def run(args: argparse.Namespace) -> None:
    from ttsprosody.server.discovery import announced
    from ttsprosody.server.running import speech_server
    from ttsprosody.server.sockets import listen_on_path, listen_on_port

    key = (args.api_key or os.environ.get(KEY_VARIABLE, "")).strip()
    if args.api_key is not None and not args.api_key.strip():
        raise InputError(
            "--api-key is empty, which would let everyone in. Give a key, or leave the option out."
        )
    if args.zeroconf and args.wyoming_port is None:
        raise InputError(
            "--zeroconf announces the Wyoming port, and there is none. Add --wyoming-port 10200."
        )
    with ExitStack() as stack:
        http, wyoming, addresses = [], None, []
        if args.port is not None or not args.socket:
            port = _MARY_PORT if args.port is None else args.port
            http.append(stack.enter_context(listen_on_port(args.host, port)))
            addresses.append(f"http://{_address(http[0])}/")
        if args.wyoming_port is not None:
            wyoming = stack.enter_context(listen_on_port(args.host, args.wyoming_port))
            addresses.append(f"tcp://{_address(wyoming)}")
        if args.socket:
            http.append(stack.enter_context(listen_on_path(args.socket)))
            addresses.append(f"unix:{args.socket}")
        service = _service(args)
        stack.callback(service.close)
        service.warm()
        if args.zeroconf and wyoming:
            stack.enter_context(announced(wyoming))
        server = speech_server(service, wyoming, api_key=key, origins=args.cors)
        if key and wyoming:
            print("warning: Wyoming has no keys, so its port is open to all who reach it.", file=sys.stderr)
        print(*addresses, sep="\n", flush=True)
        print("The server is ready. Ctrl-C stops it.", file=sys.stderr)
        server.run(http)
