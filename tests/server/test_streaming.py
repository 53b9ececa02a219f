import base64
import http.client
import json
import socket
from contextlib import contextmanager

import pytest

TEXT = "Pay €2 now. Will you? Thanks."


@contextmanager
def upload(server, query=""):
    """A function that sends a chunk of the body, and the reply, which is yet to begin."""
    with socket.create_connection(("127.0.0.1", server.port), 60) as client:
        head = f"POST /v1/stream{query} HTTP/1.1\r\nHost: here\r\nTransfer-Encoding: chunked\r\n"
        client.sendall(f"{head}Authorization: Bearer {server.key}\r\n\r\n".encode())
        with http.client.HTTPResponse(client) as reply:
            yield lambda piece: client.sendall(b"%x\r\n%s\r\n" % (len(piece), piece)), reply


def lines(content):
    return list(map(json.loads, content.splitlines()))


def test_a_sentence_is_heard_before_the_rest_is_sent_and_times_run_on(server):
    content = TEXT.encode()
    with upload(server, "?voice=gb-emma") as (send, reply):
        send(content[:5])  # In the middle of the euro sign.
        send(content[5:19])
        reply.begin()
        first = json.loads(reply.readline())
        send(content[19:])
        send(b"")
        *rest, last = lines(reply.read())
    said, whole = [first, *rest], server.ask("/v1/speak", {"text": TEXT, "voice": "gb-emma"}).json
    assert [line["sentences"][0]["text"] for line in said] == ["Pay €2 now.", "Will you?", "Thanks."]
    words = [word for line in said for word in line["words"]]
    assert [(one["text"], one["span"]) for one in words] == [
        (one["text"], one["span"]) for one in whole["words"]
    ]
    reached = 0
    for line in said:
        assert line["start"] == line["phones"][0]["start"] == line["visemes"][0]["start"] == reached
        reached = line["end"]
        n_samples = len(base64.b64decode(line["audio"])[44:]) / 2
        assert n_samples / line["sample_rate"] == pytest.approx(reached - line["start"], abs=1e-4)
        assert words[line["phones"][1]["word"]] == line["words"][0]
    assert last == {"type": "done", "duration": reached, "warnings": []}
    described = server.ask("/openapi.json").json["paths"]["/v1/stream"]["post"]["responses"]["200"]["content"]
    assert {*first, *last, "error"} == set(described["application/x-ndjson"]["schema"]["properties"])


def test_a_whole_text_in_json_gives_the_librarys_audio_as_lines_or_alone(server, pcm):
    body, kind = {"text": TEXT, "voice": "gb-emma"}, {"Content-Type": "application/json"}
    said = lines(server.ask("/v1/stream", body, kind).body)[:-1]
    alone = server.ask("/v1/stream", body, kind | {"Accept": "audio/wav"}).body
    assert (
        b"".join(base64.b64decode(line["audio"])[44:] for line in said) == alone[44:] == pcm(TEXT, "gb-emma")
    )


@pytest.mark.parametrize(
    ("text_format", "text"),
    [
        ("markdown", "# Tea\n\nIt is [**hot**](http://a.b/c).\n"),
        ("html", "<h1>Tea</h1><p>It is <b>hot</b>.<script>no()</script></p>"),
        ("ssml", "Tea. It is <emphasis>hot</emphasis>."),
        ("srt", "1\n00:00:00,500 --> 00:00:02,000\nTea. It is hot.\n"),
    ],
)
def test_a_request_names_its_format_whether_whole_or_streamed(server, text_format, text):
    with upload(server, f"?text_format={text_format}") as (send, reply):
        for start in [*range(0, len(text), 5), len(text)]:
            send(text[start : start + 5].encode())
        reply.begin()
        streamed = [word for line in lines(reply.read())[:-1] for word in line["words"]]
    whole = server.ask("/v1/speak", {"text": text, "text_format": text_format}).json["words"]
    for words in (streamed, whole):
        assert [text[slice(*word["span"])] for word in words] == ["Tea", "It", "is", "hot"]


def test_a_page_is_spoken_in_the_language_that_it_states(server):
    page = {"text": '<html lang="es"><p>12</p></html>', "text_format": "html"}
    assert server.ask("/v1/speak", page).json["words"][0]["text"] == "doce"


def test_a_late_subtitle_counts_towards_the_limit(guarded):
    cue = "1\n00:50:00,000 --> 00:50:01,000\nHi\n"
    assert (
        guarded.ask("/v1/speak", {"text": cue, "stream": True, "rate": 10, "text_format": "srt"}).status
        == 413
    )


def test_the_last_line_has_the_warnings(server):
    assert "мир" in lines(server.ask("/v1/stream", "Hello мир.".encode()).body)[-1]["warnings"][0]


@pytest.mark.parametrize(
    ("rest", "cure"),
    [
        (b" " * 300, "--max-characters"),
        (b"777777 777777 777777 777777.", "--max-seconds"),
        (b"\xff", "UTF-8"),
    ],
    ids=["characters", "seconds", "encoding"],
)
def test_a_stream_that_fails_says_why_in_its_last_line(guarded, rest, cure):
    with upload(guarded) as (send, reply):
        send(b"Hello there. Next ")
        reply.begin()
        send(rest)
        send(b"")
        first, last = lines(reply.read())
    assert (first["type"], last["type"], cure in last["error"]["message"]) == ("speech", "error", True)


@pytest.mark.parametrize(
    ("query", "body"),
    [("?voice=nobody", b"Hi"), ("?text=Hi", b""), ("", b"\xff"), ("?text_format=epub", b"Hi")],
)
def test_a_mistake_before_the_first_sentence_gets_400(server, query, body):
    assert server.ask(f"/v1/stream{query}", body).status == 400


def test_a_client_that_leaves_in_mid_text_frees_its_place(guarded):
    with upload(guarded) as (send, reply):
        send(b"Hello there. Next ")
        reply.begin()
    while guarded.ask("/health").json["requests"]:
        pass
    assert guarded.wav("Hi")
