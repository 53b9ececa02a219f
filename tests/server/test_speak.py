import base64
import io
import wave
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from ttsprosody import Style, Voice, render

TEXT = "Pay $25 by noon. Will you?"


def samples(wav):
    return np.frombuffer(wav[44:], "<i2").astype(float)


def test_json_holds_the_librarys_audio_with_timings_and_pho(server, pcm):
    speech = server.ask("/v1/speak", {"text": TEXT, "voice": "gb-emma"}).json
    with wave.open(io.BytesIO(base64.b64decode(speech["audio"]))) as file:
        assert file.getnframes() / file.getframerate() == pytest.approx(speech["duration"], abs=1e-4)
        assert file.readframes(file.getnframes()) == pcm(TEXT, "gb-emma")
    assert [word["span"] for word in speech["words"][1:4]] == [[4, 7]] * 3
    assert render(speech["pho"], voice="gb-emma").duration == pytest.approx(speech["duration"], abs=0.01)
    described = server.ask("/openapi.json").json["paths"]["/v1/speak"]["post"]["responses"]["200"]
    assert set(speech) == set(described["content"]["application/json"]["schema"]["properties"])


@pytest.mark.linux
def test_settings_reach_the_synthesizer_by_body_or_query(server, pcm):
    expected = pcm("Schön, oder?", "de4", style="rules", rate=1.5, punctuation="all")
    assert (
        server.wav("Schön, oder?", voice="de4", style="rules", rate=1.5, punctuation="all")[44:] == expected
    )
    query = "/v1/speak?voice=de4&style=rules&rate=150e-2&punctuation=all&stream=true"
    streamed = server.ask(query, "Schön, oder?".encode(), {"Content-Type": "text/plain"})
    assert (streamed.headers["Transfer-Encoding"], streamed.body[44:]) == ("chunked", expected)


@pytest.mark.parametrize("key", [b"", b"\x08", "😀".encode()])
def test_a_stream_answers_a_key_without_a_name_without_failing(server, key):
    reply = server.ask("/v1/speak?stream=true", key, {"Content-Type": "text/plain"})
    assert (reply.status, reply.body[:4]) == (200, b"RIFF")


@pytest.mark.parametrize(
    ("key", "lang", "name"),
    [(" ", "en", "space"), ("\t", "es", "tabulador"), ("\xa0", "fr", "espace insécable")],
)
def test_a_lone_blank_is_named(server, key, lang, name):
    reply = server.ask(f"/v1/speak?lang={lang}", key.encode(), {"Content-Type": "text/plain"})
    assert " ".join(word["text"] for word in reply.json["words"]) == name


def test_aac_is_given_whole_or_streamed_and_written_by_say(server, ffmpeg, cli, tmp_path):
    whole, streamed = (
        server.ask("/v1/speak", {"text": TEXT, "stream": stream}, {"Accept": "audio/aac"})
        for stream in (False, True)
    )
    assert whole.headers["Content-Type"] == streamed.headers["Content-Type"] == "audio/aac"
    assert cli("say", TEXT, "-o", tmp_path / "a.aac").code == 0
    assert whole.body == streamed.body == (tmp_path / "a.aac").read_bytes()
    # ffmpeg's AAC comes one frame of 1,024 samples late.
    sent, heard = samples(server.wav(TEXT)), np.frombuffer(ffmpeg(whole.body, 16_000), "<i2")[1024:]
    assert np.corrcoef(sent, heard[: len(sent)])[0, 1] > 0.95


@pytest.mark.linux
def test_an_ffmpeg_that_fails_is_quoted_and_leaves_no_file(cli, monkeypatch, tmp_path):
    (tmp_path / "ffmpeg").write_text("#!/bin/sh\necho Unknown encoder >&2; exit 1\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    done = cli("say", "Hi", "-o", tmp_path / "a.aac")
    assert (done.code, "Unknown encoder" in done.err, len(list(tmp_path.iterdir()))) == (1, True, 1)


def test_an_empty_plain_body_leaves_the_text_of_the_query(server):
    reply = server.ask("/v1/speak?text=Hi", b"", {"Content-Type": "text/plain"})
    assert [word["text"] for word in reply.json["words"]] == ["Hi"]


def test_volume_scales_the_samples(server):
    assert samples(server.wav("Hi.", volume=0.5)) == pytest.approx(samples(server.wav("Hi.")) / 2, abs=1)


@pytest.mark.linux
def test_a_language_implies_its_voice_and_a_region_without_one_the_usual_voice(server):
    voices = [
        server.ask("/v1/speak", {"text": "12", "lang": tag}).json["voice"] for tag in ("en_GB", "fr-CH")
    ]
    assert voices == ["en1", "fr4"]


def test_a_lone_mark_is_named_and_an_unread_word_is_reported(server):
    assert [word["text"] for word in server.ask("/v1/speak", {"text": ","}).json["words"]] == ["comma"]
    assert "мир" in server.ask("/v1/speak", {"text": "Hello мир \ud800"}).json["warnings"][0]
    assert server.ask("/v1/speak", {"text": "Hello"}).json["warnings"] == []


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        (b"{", "not JSON"),
        (b"\xff\xfe\xfd", "not JSON"),
        (b"[" * 50_000, "not JSON"),
        (b"[1]", "not an object"),
        (b'{"text": "Hi", "rate": NaN}', "from 0.1 to 10"),
        ({}, "'text' is missing"),
        ({"text": 5}, "must be text"),
        ({"text": " "}, "nothing to say"),
        ({"text": "<speak>Hi"}, "line 1"),
        ({"text": "<speak>Hi", "stream": True}, "line 1"),
        ({"text": "Hi", "rate": 0}, "from 0.1 to 10"),
        ({"text": "Hi", "rate": True}, "must be a number"),
        ({"text": "Hi", "voise": "en1"}, "Did you mean 'voice'"),
        ({"text": "Hi", "voice": "xx3"}, "Unknown voice"),
        ({"text": "Hi", "voice": "gb-emma", "lang": "de"}, "speaks en-GB"),
        ({"text": "Hi", "lang": "xx"}, "Unknown language"),
        ({"text": "Hi", "pitch": "nope"}, "Unknown pitch model"),
        ({"text": "Hi", "register": "posh"}, "posh"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_input_gets_400_and_a_reason(server, body, reason):
    reply = server.ask("/v1/speak", body)
    assert reply.status == 400
    assert reason.lower() in reply.json["error"]["message"].lower()


def test_a_request_cannot_name_a_path(server, tmp_path):
    Style("en-US").save(tmp_path / "style")
    (tmp_path / "words.tsv").write_text("hi\thello\n")
    paths = {
        "voice": Voice.load("gb-emma").path,
        "style": tmp_path / "style",
        "lexicon": tmp_path / "words.tsv",
    }
    for field, path in paths.items():
        reply = server.ask("/v1/speak", {"text": "Hi", field: str(path)})
        assert (reply.status, reply.json["error"]["message"][:7]) == (400, "Unknown")


def test_every_model_on_offer_speaks(server):
    catalogue = server.ask("/v1/voices").json
    voice = next(one for one in catalogue["voices"] if one["name"] == catalogue["default_voice"])
    for slot, models in voice["models"].items():
        assert all(catalogue["models"][slot].values())
        for name in models["choices"]:
            assert samples(server.wav("Hi.", **{slot: name})).any()


@pytest.mark.linux
def test_parallel_clients_get_what_they_would_get_alone(server):
    orders = [(f"Zorblax{'ia' * (n % 5)} has {n} quoggles.", ("us1", "en1", "fr1")[n % 3]) for n in range(24)]

    def speak(order):
        return server.wav(order[0], voice=order[1])

    with ThreadPoolExecutor(len(orders)) as threads:
        together = list(threads.map(speak, orders))
    assert together == list(map(speak, orders))
    assert len(set(together)) == len(orders)


def test_a_long_run_without_punctuation_loses_nothing(server):
    words = server.ask("/v1/speak", {"text": "777777 " * 30, "rate": 3}).json["words"]
    assert len({tuple(word["span"]) for word in words}) == 30
