import json
import os
import signal
import socket
import stat
import time
from pathlib import Path
from urllib.parse import quote

import pytest

from ttsprosody.server.service import MOST_KEPT


def wait_for_requests(server, count):
    deadline = time.monotonic() + 60
    while server.ask("/health").json["requests"] != count:
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_it_listens_on_loopback_and_its_socket_is_private(server):
    assert server.url.startswith("http://127.0.0.1:")
    assert stat.S_IMODE(server.socket.stat().st_mode) == 0o600


def test_the_key_guards_all_but_health_and_the_pages(guarded):
    for wrong in ("", "Bearer sesam", "Bearer é"):
        for path in ("/v1/speak?text=Hi", "/v1/voices", "/v1/models", "/process?INPUT_TEXT=Hi", "/voices"):
            assert guarded.ask(path, headers={"Authorization": wrong}).status == 401
    assert guarded.ask("/voices").status == 200
    for path in ("/health", "/", "/docs", "/openapi.json"):
        assert guarded.ask(path, headers={"Authorization": ""}).status == 200


def test_the_operator_sets_voice_style_and_lexicon(guarded, pcm):
    expected = pcm("cat", "en1", style="rules", lexicon=guarded.folder / "words.tsv")
    assert guarded.wav("cat")[44:] == guarded.wav("cat", style="house")[44:] == expected
    assert guarded.ask("/v1/speak", {"text": "Katze", "voice": "de4", "style": "house"}).status == 400


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ({"text": "." * 301}, "300 characters"),
        ({"text": "a" * 20_000}, "too large"),
        ({"text": "A short one, very slowly spoken.", "rate": 0.1, "stream": True}, "8 s"),
        ({"text": "777777 " * 8}, "8 s"),
        ({"text": 'One. Two <break time="600s"/> three.', "ssml": True, "stream": True}, "8 s"),
        ({"text": '<speak><break time="9s"/></speak>'}, "8 s"),
    ],
)
def test_too_much_text_or_speech_gets_413(guarded, body, reason):
    reply = guarded.ask("/v1/speak", body)
    assert (reply.status, reason in reply.json["error"]["message"]) == (413, True)


def test_a_body_of_unstated_length_is_limited_too(guarded):
    assert guarded.ask("/v1/speak", iter([b" " * 20_000])).status == 413


def test_a_full_queue_gets_429_until_a_client_leaves(guarded):
    with socket.create_connection(("127.0.0.1", guarded.wyoming_port)) as holder:
        holder.sendall(b'{"type": "synthesize-start"}\n')
        wait_for_requests(guarded, 1)
        for path in ("/v1/speak?text=Hi", "/v1/speak?text=Hi&stream=1", "/process?INPUT_TEXT=Hi"):
            reply = guarded.ask(path)
            assert (reply.status, reply.headers["Retry-After"]) == (429, "1")
    wait_for_requests(guarded, 0)
    assert guarded.wav("Hi")


def test_a_client_that_hangs_up_on_a_stream_frees_its_place(server):
    body = json.dumps({"text": "The ferry leaves the harbour at noon. " * 250, "stream": True}).encode()
    with socket.create_connection(("127.0.0.1", server.port)) as client:
        client.sendall(
            b"POST /v1/speak HTTP/1.1\r\nHost: a\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)
        )
        assert client.recv(12) == b"HTTP/1.1 200"
        assert server.ask("/health").json["requests"] == 1
    wait_for_requests(server, 0)


@pytest.mark.parametrize("path", ["/v1/speak?text=", "/process?INPUT_TEXT="])
def test_a_whole_reply_is_given_up_when_its_client_hangs_up(server, path):
    # Only a server that speaks on to the end warns of the last word.
    last_word = "конец"
    text = "The ferry leaves the harbour at noon.\n\n" * 250 + last_word
    with socket.create_connection(("127.0.0.1", server.port)) as client:
        client.sendall(f"GET {path}{quote(text)} HTTP/1.1\r\nHost: a\r\n\r\n".encode())
        wait_for_requests(server, 1)
    wait_for_requests(server, 0)
    assert last_word not in server.log.read_text()


def test_it_bounds_its_mbrolas_outlives_their_death_and_leaves_nothing_behind(own_server):
    for step in range(MOST_KEPT + 4):
        first = own_server.wav("Hi.", pitch_shift=step / 10)
    assert len(own_server.mbrolas()) == MOST_KEPT
    for pid in own_server.mbrolas():
        os.kill(pid, signal.SIGKILL)
    assert own_server.wav("Hi.", pitch_shift=step / 10) == first
    children = own_server.mbrolas()
    with (
        socket.create_connection(("127.0.0.1", own_server.wyoming_port)) as lingering,
        socket.create_connection(("127.0.0.1", own_server.port)) as stalled,
    ):
        stalled.sendall(b"POST /v1/speak HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n{")
        lingering.sendall(b'{"type": "synthesize-start"}\n')
        wait_for_requests(own_server, 1)
        assert own_server.stop() == 0
        assert stalled.recv(12) == b"HTTP/1.1 503"
    assert not [
        path for path in (own_server.socket, *(Path(f"/proc/{pid}") for pid in children)) if path.exists()
    ]


def test_ctrl_c_ends_an_open_stream_and_says_so_plainly(own_server):
    body = json.dumps({"text": "The ferry leaves the harbour at noon. " * 250, "stream": True}).encode()
    with socket.create_connection(("127.0.0.1", own_server.port)) as client:
        client.sendall(
            b"POST /v1/speak HTTP/1.1\r\nHost: a\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body)
        )
        assert client.recv(12) == b"HTTP/1.1 200"
        own_server.process.send_signal(signal.SIGINT)
        assert own_server.process.wait(60) == 0
        assert not client.makefile("rb").read().endswith(b"\r\n0\r\n\r\n")
    assert own_server.log.read_text().splitlines()[1:] == [
        "warning: A request was broken off, as the server is stopping."
    ]


def test_a_port_or_socket_in_use_is_the_users_mistake(server, cli):
    for place in (("--port", server.port), ("--socket", server.socket)):
        done = cli("serve", *place)
        assert (done.code, "Cannot listen" in done.err) == (2, True)
    assert server.socket.is_socket()


def test_the_described_routes_are_those_that_exist(server):
    from ttsprosody.server.protocols import mary, native, openai

    paths = server.ask("/openapi.json").json["paths"]
    assert set(paths) == {route.path for module in (mary, native, openai) for route in module.ROUTES}
    for path, methods in paths.items():
        for method in methods:
            assert server.ask(path, b"" if method == "post" else None).status in (200, 400)
    assert server.ask("/nowhere").status == 404
