import asyncio
import json
import socket
from concurrent.futures import ThreadPoolExecutor
from itertools import groupby

import pytest

pytest.importorskip("wyoming")

from wyoming.client import AsyncTcpClient
from wyoming.info import Describe, Info
from wyoming.tts import Synthesize, SynthesizeChunk, SynthesizeStart, SynthesizeStop, SynthesizeVoice

AUDIO = ["audio-start", "audio-chunk", "audio-stop"]


def talk(server, *steps):
    """Send each event, and for each string read up to an event of that type."""

    async def converse():
        heard = []
        async with AsyncTcpClient("127.0.0.1", server.wyoming_port) as client:
            for step in steps:
                if not isinstance(step, str):
                    await client.write_event(step.event())
                    continue
                heard.append(await client.read_event())
                while heard[-1].type != step:
                    heard.append(await client.read_event())
        return heard

    # Playwright may have left an event loop running in this thread.
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(asyncio.run, asyncio.wait_for(converse(), 120)).result()


def kinds(events):
    return [kind for kind, _ in groupby(event.type for event in events)]


def audio(events):
    return b"".join(event.payload or b"" for event in events)


def test_it_describes_its_voices(server):
    (program,) = Info.from_event(*talk(server, Describe(), "info")).tts
    assert program.supports_synthesize_streaming
    assert {voice.name: voice.languages for voice in program.voices if voice.installed}["gb-emma"] == [
        "en-GB"
    ]


@pytest.mark.linux
def test_every_protocol_lists_and_picks_a_regional_voice(server, pcm):
    (program,) = Info.from_event(*talk(server, Describe(), "info")).tts
    listed = {voice.name: voice.languages for voice in program.voices}
    assert [listed[name] for name in ("mx1", "es1", "es-dora")] == [["es-MX"], ["es"], ["es"]]
    assert "mx1 es_MX male other" in server.ask("/voices").body.decode()

    def openai(voice):
        return server.ask("/v1/audio/speech", {"input": "Sí", "voice": voice, "response_format": "pcm"}).body

    heard = talk(server, Synthesize("Sí", SynthesizeVoice(language="es-MX")), "audio-stop")
    mary = server.ask("/process?INPUT_TEXT=S%C3%AD&LOCALE=es_MX").body
    assert audio(heard) == mary[44:] == server.wav("Sí", lang="es-mx")[44:] == pcm("Sí", "mx1")
    assert openai("es-MX") == openai("mx1")


@pytest.mark.linux
def test_a_lone_synthesize_is_spoken(server, pcm):
    heard = talk(server, Synthesize("Bonjour. Ça va ?", SynthesizeVoice(language="fr_FR")), "audio-stop")
    assert (kinds(heard), heard[0].data) == (AUDIO, {"rate": 22_050, "width": 2, "channels": 1})
    assert audio(heard) == pcm("Bonjour. Ça va ?", "fr4")


def test_a_stream_is_spoken_once_and_before_it_ends(server, pcm):
    text = "Hello there. How are you?"
    heard = talk(
        server,
        SynthesizeStart(SynthesizeVoice("gb-emma")),
        SynthesizeChunk("Hello th"),
        SynthesizeChunk("ere. How "),
        "audio-chunk",
        SynthesizeChunk("are you?"),
        Synthesize(text),
        SynthesizeStop(),
        "synthesize-stopped",
        Describe(),
        "info",
    )
    assert kinds(heard) == [*AUDIO, "synthesize-stopped", "info"]
    assert len(audio(heard)) == pytest.approx(len(pcm(text, "gb-emma")), rel=0.1)


def test_an_empty_stream_ends(server):
    heard = talk(server, SynthesizeStart(), SynthesizeStop(), "synthesize-stopped")
    assert kinds(heard) == [*AUDIO, "synthesize-stopped"]


@pytest.mark.parametrize(
    ("voice", "text"), [("nobody", "Hi"), ("gb-emma", "a" * 301)], ids=["voice", "length"]
)
def test_a_refused_stream_ends_and_the_connection_goes_on(guarded, voice, text):
    stream = (
        SynthesizeStart(SynthesizeVoice(voice)),
        SynthesizeChunk(text),
        Synthesize(text),
        SynthesizeStop(),
    )
    heard = talk(guarded, *stream, "synthesize-stopped", Synthesize("Hi"), "audio-stop")
    assert kinds(heard) == ["error", "synthesize-stopped", *AUDIO]


@pytest.mark.parametrize(
    ("rest", "cure"),
    [(" " * 300, "--max-characters"), ("777777 777777 777777 777777.", "--max-seconds")],
    ids=["characters", "seconds"],
)
def test_a_stream_that_passes_a_limit_ends_its_audio_and_tells_client_and_log(guarded, rest, cure):
    stream = SynthesizeStart(), SynthesizeChunk(f"Hello there. Next {rest}"), SynthesizeStop()
    heard = talk(guarded, *stream, "synthesize-stopped")
    assert kinds(heard) == ["audio-start", "audio-chunk", "error", "audio-stop", "synthesize-stopped"]
    assert cure in heard[-3].data["text"]
    assert heard[-3].data["text"] in guarded.log.read_text()


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        (b'{"type": "synthesize", "data": {"text": "Hi"}}', "audio-start"),
        (b'{"type": "ping"}', "pong"),
        (b'{"type": "synthesize", "data": {"text": 5}}', "error"),
        (b'{"type": "synthesize", "data_length": 999999999}', "error"),
        (b"GET / HTTP/1.1", "error"),
    ],
)
def test_inline_data_is_read_and_a_broken_event_gets_an_error(server, line, kind):
    with socket.create_connection(("127.0.0.1", server.wyoming_port), 120) as client:
        client.sendall(line + b"\n")
        assert json.loads(client.makefile("rb").readline())["type"] == kind


def test_a_refused_synthesize_hangs_up_so_that_no_client_waits_for_audio(server):
    event = {"type": "synthesize", "data": {"text": "Hi", "voice": {"name": "nobody"}}}
    with socket.create_connection(("127.0.0.1", server.wyoming_port), 60) as client:
        client.sendall(json.dumps(event).encode() + b"\n")
        header, data = map(json.loads, client.makefile("rb").read().splitlines())
    assert (header["type"], "Unknown voice" in data["text"]) == ("error", True)
