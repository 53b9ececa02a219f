import base64
import io
import json

import pytest
import soundfile

openai = pytest.importorskip("openai", exc_type=ImportError)

SHORT = "Good morning. How are you?"
# Over the 3 s that the tests' server holds back.
LONG = '<speak>Good morning. <break time="2s"/> How are you? Well.</speak>'


@pytest.fixture(scope="module")
def client(server):
    http = openai.DefaultHttpxClient(trust_env=False)
    with openai.OpenAI(base_url=f"{server.url}v1", api_key="none", max_retries=0, http_client=http) as made:
        yield made


def speak(client, text=SHORT, voice="alloy", **options):
    return client.audio.speech.create(model="tts-1", input=text, voice=voice, **options).content


@pytest.mark.parametrize(("voice", "sample_rate"), [("en1", 16_000), ("fr4", 22_050)])
@pytest.mark.linux
def test_pcm_is_headerless_at_24_khz(client, pcm, voice, sample_rate):
    content = speak(client, voice=voice, response_format="pcm")
    assert len(content) / 24_000 == pytest.approx(len(pcm(SHORT, voice)) / sample_rate, abs=1e-3)
    assert content == speak(client, voice=voice, response_format="wav")[44:]


@pytest.mark.parametrize("text", [SHORT, LONG], ids=["short", "long"])
def test_every_format_decodes_to_the_whole_speech(client, pcm, text):
    duration_s = len(pcm(text)) / 2 / 16_000
    for name, kind in {openai.NOT_GIVEN: "MP3", "opus": "OGG", "flac": "FLAC", "wav": "WAV"}.items():
        with soundfile.SoundFile(io.BytesIO(speak(client, text, response_format=name))) as file:
            assert (file.format, file.samplerate) == (kind, 24_000)
            assert len(file.read()) / 24_000 == pytest.approx(duration_s, abs=0.15)


@pytest.mark.parametrize("text", [SHORT, LONG], ids=["short", "long"])
def test_aac_decodes_to_the_whole_speech(client, pcm, ffmpeg, text):
    decoded = ffmpeg(speak(client, text, response_format="aac"), 16_000)
    # The encoder adds a frame of 43 ms before the sound, and fills up the last one.
    assert len(decoded) / 2 / 16_000 == pytest.approx(len(pcm(text)) / 2 / 16_000 + 0.06, abs=0.05)


@pytest.mark.linux
def test_stock_voices_ids_languages_and_speed(client):
    def heard(voice, **options):
        return speak(client, voice=voice, response_format="pcm", **options)

    assert heard("onyx") == heard({"id": "us2"}) != heard("nova")
    assert heard("en-GB") == heard("en1")
    assert len(heard("nova", speed=2)) / len(heard("nova")) == pytest.approx(0.5, abs=0.02)


def test_events_carry_the_audio_sentence_by_sentence(client):
    stream = speak(client, response_format="pcm", stream_format="sse").decode()
    *deltas, done = (json.loads(event.removeprefix("data: ")) for event in stream.split("\n\n") if event)
    assert (len(deltas), done["type"]) == (2, "speech.audio.done")
    assert b"".join(base64.b64decode(one["audio"]) for one in deltas) == speak(client, response_format="pcm")


@pytest.mark.parametrize("line", ["---", "👍👍"])
def test_a_line_without_words_is_a_short_silence(client, line):
    assert set(speak(client, line, response_format="pcm")) == {0}


def test_models_are_listed(client):
    assert "tts-1" in [model.id for model in client.models.list()]


@pytest.mark.parametrize(
    "options", [{"text": ""}, {"voice": "nobody"}, {"speed": 9}, {"response_format": "wma"}]
)
def test_bad_input_is_a_bad_request(client, options):
    with pytest.raises(openai.BadRequestError) as refusal:
        speak(client, **options)
    assert refusal.value.type == "invalid_request_error"
