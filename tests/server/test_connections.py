"""What the speech server and listening tests share, around a small application and with short waits."""

import asyncio
import errno
import json
import socket
import threading
import time
from functools import partial
from types import SimpleNamespace

import pytest

pytest.importorskip("uvicorn")

from starlette.applications import Starlette
from starlette.requests import ClientDisconnect
from starlette.responses import Response
from starlette.routing import Route

from ttsprosody.server import connections
from ttsprosody.server.protocols.wyoming import WyomingProtocol
from ttsprosody.server.request_limits import Limits
from ttsprosody.server.sockets import listen_on_port
from ttsprosody.server.web import WebServer

WAIT_S = 0.25
HEAD = b"POST / HTTP/1.1\r\nHost: a\r\nContent-Length: %d\r\n\r\n"


async def answer(request):
    request.scope[connections.STREAMS_IN] = "streams" in request.query_params
    try:
        await request.body()
    except ClientDisconnect:
        return Response()
    await asyncio.sleep(float(request.query_params.get("sleep", 0)))
    return Response(bytes(int(request.query_params.get("size", 0))))


@pytest.fixture(scope="module")
def ports():
    http, wyoming = (listen_on_port("127.0.0.1", 0) for _ in range(2))
    service = SimpleNamespace(limits=Limits(100, 1, 1))
    app = Starlette(routes=[Route("/", answer, methods=["GET", "POST"])])
    with pytest.MonkeyPatch.context() as patch:
        for name in ("MAX_REQUEST_S", "MAX_STALL_S"):
            patch.setattr(connections, name, WAIT_S)
        server = WebServer(app, others={wyoming: partial(WyomingProtocol, service)})
        thread = threading.Thread(target=server.run, args=([http],), daemon=True)
        thread.start()
        yield SimpleNamespace(
            http=http.getsockname(), wyoming=wyoming.getsockname(), open=server.server_state.connections
        )
        server.should_exit = True
        thread.join()


def sending(address, content):
    client = socket.create_connection(address, 60)
    client.sendall(content)
    return client


def rest(client):
    """All that comes until the server hangs up."""
    with client, client.makefile("rb") as file:
        return file.read()


def test_a_route_that_streams_text_in_may_wait_longer_for_it(ports):
    head = b"POST /?streams HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: 1\r\n\r\n"
    streaming = sending(ports.http, head)
    assert b"408" in rest(sending(ports.http, HEAD % 1))
    streaming.sendall(b"a")
    assert rest(streaming).startswith(b"HTTP/1.1 200")


def test_every_kind_of_stall_is_ended_and_a_slow_reply_is_not(ports):
    statuses = {
        b"": b"",
        b"GET / HT": b"408",
        HEAD % 9 + b"{": b"408",
        b"POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n5\r\nab": b"408",
        HEAD % 0: b"200",
        b"POST /nowhere HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n": b"404",
        b"GET /?sleep=%f HTTP/1.0\r\n\r\n" % (2 * WAIT_S): b"200",
    }
    events = (b"", b'{"type": "pi', b'{"type": "synthesize", "data_length": 9}\n{', b'{"type": "ping"}\n')
    http, wyoming = (
        [sending(ports.http, one) for one in statuses],
        [sending(ports.wyoming, e) for e in events],
    )
    replies = list(map(rest, http))
    assert [reply[9:12] for reply in replies] == list(statuses.values())
    assert max(reply.count(b"HTTP/1.1") for reply in replies) == 1
    for client in wyoming:
        assert "in time" in json.loads(rest(client).splitlines()[-1])["text"]


def test_a_trickle_does_not_hold_a_connection_but_a_steady_upload_does(ports):
    n_pieces = 20
    with sending(ports.http, b"GET /") as trickle, sending(ports.http, HEAD % (500 * n_pieces)) as steady:
        with pytest.raises(ConnectionError):
            for _ in range(n_pieces):
                steady.sendall(bytes(500))
                time.sleep(WAIT_S / 8)
                n_pieces -= 1
                trickle.sendall(b"a")
        steady.sendall(bytes(500 * n_pieces))
        assert steady.recv(12) == b"HTTP/1.1 200"


@pytest.mark.linux
def test_a_client_that_reads_nothing_of_a_whole_reply_is_dropped(ports):
    with sending(ports.http, b"GET /?size=30000000 HTTP/1.0\r\n\r\n") as client:
        assert client.recv(12) == b"HTTP/1.1 200"
        deadline = time.monotonic() + 60
        while ports.open:
            assert time.monotonic() < deadline
            time.sleep(0.02)


@pytest.mark.linux
def test_a_system_out_of_descriptors_gets_one_warning_and_is_waited_for(ports, monkeypatch, caplog):
    accept, failures = socket.socket.accept, iter(range(3))

    def failing(listener):
        if next(failures, None) is not None:
            raise OSError(errno.ENFILE, "Too many open files in system")
        return accept(listener)

    monkeypatch.setattr(socket.socket, "accept", failing)
    assert rest(sending(ports.http, b"GET / HTTP/1.0\r\n\r\n"))[:12] == b"HTTP/1.1 200"
    assert ["Too many open files" in record.message for record in caplog.records] == [True]
