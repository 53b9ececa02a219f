import json
import os
import signal
import socket
import stat
import time
from contextlib import ExitStack, suppress
from pathlib import Path
from urllib.parse import quote

import pytest

from ttsprosody.server.setups import MOST_KEPT

HALF_SENT = b"POST /v1/speak HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n{"


def wait_for_requests(server, count):
    deadline = time.monotonic() + 60
    while server.ask("/health").json["requests"] != count:
        assert time.monotonic() < deadline
        time.sleep(0.02)


def open_stream(server):
    """A client that has the status of a reply which is too large for the buffers, and reads no more."""
    text = '<speak>One. <break time="400s"/> Two. Three.</speak>'
    body = json.dumps({"text": text, "stream": True}).encode()
    client = socket.create_connection(("127.0.0.1", server.port), 60)
    client.sendall(b"POST /v1/speak HTTP/1.1\r\nHost: a\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))
    assert client.recv(12) == b"HTTP/1.1 200"
    return client


def test_it_listens_on_loopback(server):
    assert server.url.startswith("http://127.0.0.1:")


@pytest.mark.linux
def test_its_socket_is_private_and_is_not_taken_over(server, cli):
    done = cli("serve", "--socket", server.socket)
    assert (done.code, "Cannot listen" in done.err) == (2, True)
    assert server.socket.is_socket() and stat.S_IMODE(server.socket.stat().st_mode) == 0o600


def test_a_system_without_unix_sockets_is_told_to_use_a_port(cli, monkeypatch, tmp_path):
    monkeypatch.delattr(socket, "AF_UNIX", raising=False)
    done = cli("serve", "--socket", tmp_path / "socket")
    assert (done.code, "Use --port" in done.err) == (2, True)


def test_the_key_guards_all_but_health_and_the_pages(guarded):
    for wrong in ("", "Bearer sesam", "Bearer é"):
        for path in ("/v1/speak?text=Hi", "/v1/voices", "/v1/models", "/process?INPUT_TEXT=Hi", "/voices"):
            assert guarded.ask(path, headers={"Authorization": wrong}).status == 401
    assert guarded.ask("/voices").status == 200
    for path in ("/health", "/", "/docs", "/openapi.json"):
        assert guarded.ask(path, headers={"Authorization": ""}).status == 200


def test_the_operator_sets_voice_style_and_lexicon(guarded, pcm):
    expected = pcm("cat", "gb-emma", engine="builtin", style="rules", lexicon=guarded.folder / "words.tsv")
    assert guarded.wav("cat")[44:] == guarded.wav("cat", style="house")[44:] == expected
    assert guarded.ask("/v1/speak", {"text": "Katze", "voice": "de-kerstin", "style": "house"}).status == 400


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ({"text": "." * 301}, "300 characters"),
        ({"text": "a" * 20_000}, "too large"),
        ({"text": "A short one, very slowly spoken.", "rate": 0.1, "stream": True}, "8 s"),
        ({"text": "777777 " * 8}, "8 s"),
        ({"text": "Yes. " + "777777 " * 8, "stream": True}, "8 s"),
        ({"text": 'One. Two <break time="600s"/> three.', "ssml": True, "stream": True}, "8 s"),
        ({"text": '<speak><break time="9s"/></speak>'}, "8 s"),
    ],
)
def test_too_much_text_or_speech_gets_413(guarded, body, reason):
    reply = guarded.ask("/v1/speak", body)
    assert (reply.status, reason in reply.json["error"]["message"]) == (413, True)


@pytest.mark.parametrize("name", ["pcm", "opus"])
def test_slow_speech_that_would_pass_the_limit_is_refused_before_it_begins(guarded, name):
    order = {"input": "Oh. Ah. Yes. No. Why? So. Oh. Ah.", "response_format": name}
    assert guarded.ask("/v1/audio/speech", order | {"speed": 0.25}).status == 413


def test_a_stream_that_was_planned_first_is_the_same_speech(guarded):
    assert guarded.wav("Pay 1000. Or 2000.", stream=True)[44:] == guarded.wav("Pay 1000. Or 2000.")[44:]
    assert set(guarded.wav("---- ----", stream=True)[44:]) == {0}


def test_a_stream_that_was_begun_unmeasured_is_not_cut_off(guarded):
    # Each of these letters takes far longer to say than one in a word.
    assert len(guarded.wav("w " * 32, stream=True)) / 2 / 24_000 > 8


def test_aac_without_ffmpeg_names_the_cure(guarded):
    replies = [
        guarded.ask("/v1/audio/speech", {"input": "Hi", "response_format": "aac"}),
        guarded.ask("/v1/speak?text=Hi", headers={"Accept": "audio/aac"}),
    ]
    for reply in replies:
        assert (reply.status, "Install ffmpeg" in reply.json["error"]["message"]) == (400, True)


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
    with open_stream(server):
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


@pytest.mark.linux
def test_it_bounds_its_mbrolas_and_outlives_their_death(server):
    for step in range(MOST_KEPT + 2):
        first = server.wav("Hi.", pitch_shift=step / 10)
    assert len(server.mbrolas()) == MOST_KEPT
    for pid in server.mbrolas():
        os.kill(pid, signal.SIGKILL)
    assert server.wav("Hi.", pitch_shift=step / 10) == first


def test_it_outlasts_more_stalled_clients_than_it_has_descriptors_and_ctrl_c_leaves_nothing_behind(cramped):
    with ExitStack() as stack:

        def stalled(port, content):
            client = stack.enter_context(socket.create_connection(("127.0.0.1", port), 60))
            client.sendall(content)
            return client

        for _ in range(30):
            stalled(cramped.port, HALF_SENT)
            stalled(cramped.wyoming_port, b'{"type": "synth')
        assert cramped.wav("Hi.")
        children = [Path(f"/proc/{pid}") for pid in cramped.mbrolas()]
        stack.close()

        uploading, listening = stalled(cramped.port, HALF_SENT), stack.enter_context(open_stream(cramped))
        stalled(cramped.wyoming_port, b'{"type": "synthesize-start"}\n')
        wait_for_requests(cramped, 2)
        assert cramped.stop(signal.SIGINT) == 0
        assert uploading.recv(12) == b"HTTP/1.1 503"
        with suppress(ConnectionResetError):
            assert not listening.makefile("rb").read().endswith(b"\r\n0\r\n\r\n")
    assert not [path for path in (cramped.socket, *children) if path.exists()]
    _, *crowded, one, other = cramped.log.read_text().splitlines()
    assert ["32 connections are open" in line for line in crowded] == [True] * (os.name == "posix")
    assert one == other == "warning: A request was broken off, as the server is stopping."


def test_a_port_in_use_is_the_users_mistake(server, cli):
    done = cli("serve", "--port", server.port)
    assert (done.code, "Cannot listen" in done.err) == (2, True)


def test_the_described_routes_are_those_that_exist(server):
    from ttsprosody.server.protocols import mary, native, openai, streaming

    paths = server.ask("/openapi.json").json["paths"]
    assert set(paths) == {
        route.path for module in (mary, native, openai, streaming) for route in module.ROUTES
    }
    for path, methods in paths.items():
        for method in methods:
            assert server.ask(path, b"" if method == "post" else None).status in (200, 400)
    assert server.ask("/nowhere").status == 404
