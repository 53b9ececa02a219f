"""The OpenAPI description of the HTTP routes."""

from collections.abc import Mapping
from typing import Any

from ttsprosody import __version__
from ttsprosody.files.schema import Annotated, Shape, json_schema
from ttsprosody.server.fields import NAME, SPEAK_FIELDS, STREAM_FIELDS, choice, field
from ttsprosody.server.protocols import openai

Schema = dict[str, Any]

_STRING = json_schema(str)
_REFUSALS = {
    "400": "Bad input. The reply says why.",
    "401": "The server has an API key, and the request lacks it.",
    "408": "The request did not arrive in time.",
    "413": "The text or its speech is too long.",
    "429": "The queue is full. Try again.",
    "500": "mbrola or the installation failed. The reply says how.",
    "503": "The server is stopping, or its system is out of resources.",
}
_KEY = (
    "A server that was started with --api-key needs the header 'Authorization: Bearer KEY' "
    "on every request, except for /health and these pages."
)
_MARY_FIELDS = {
    "INPUT_TEXT": field(str, "What to say."),
    "INPUT_TYPE": choice(("TEXT", "SSML"), "By default TEXT."),
    "OUTPUT_TYPE": choice(("AUDIO", "MBROLA", "PRAAT_TEXTGRID"), "By default AUDIO."),
    "AUDIO": choice(("WAVE_FILE", "AU_FILE", "AIFF_FILE"), "By default WAVE_FILE."),
    "LOCALE": field(NAME, "Such as en_GB. It picks the voice, unless VOICE names one of ours."),
    "VOICE": field(NAME, "A name from /voices, male or female."),
    "effect_Rate_selected": field(NAME, "on. Likewise F0Add, F0Scale, Volume and TractScaler."),
    "effect_Rate_parameters": field(NAME, "As MaryTTS writes them, such as durScale:1.5;"),
}


def _timed(description: str, **shapes: Shape) -> Annotated:
    return field([{**shapes, "start": float, "end": float}], description)


_SPEECH = json_schema(
    {
        "format_version": int,
        "audio": Annotated(str, contentEncoding="base64", description="A mono 16-bit WAV file, in base64."),
        "sample_rate": int,
        "duration": field(float, "In seconds, like all times."),
        "voice": str,
        "engine": field(str, "mbrola or builtin."),
        "sentences": _timed("As they were written.", text=str, span=[int]),
        "words": _timed("A span counts the code points of the text.", text=str, span=[int]),
        "syllables": _timed("Stress is 0, 1 (primary) or 2.", phones=[str], stress=int),
        "phones": _timed(
            "IPA, with _ for silence. They cover the whole audio. A word is given by its index.",
            phone=str,
            word=Annotated(int, type=["integer", "null"]),
        ),
        "visemes": _timed("The 15 mouth shapes of Oculus Lipsync. They cover the whole audio.", viseme=str),
        "marks": field([{"name": str, "time": float}], "SSML's marks."),
        "pitch": field([[float]], "Pairs of a time and a pitch in Hz."),
        "pho": Annotated(
            str, type=["string", "null"], description="What MBROLA rendered; null if several voices speak."
        ),
        "warnings": field([str], "Such as words that could not be read."),
    }
)


def _stream_line() -> Schema:
    own = {
        "type": choice(
            ("speech", "done", "error"), "Each sentence is a speech. The last line is done or error."
        ),
        "start": field(
            float, "Where this line's audio starts. All times count from the start of the stream."
        ),
        "end": float,
        "error": field({"message": str}, "Why the stream ends early."),
    }
    shared = {name: schema for name, schema in _SPEECH["properties"].items() if name not in ("pitch", "pho")}
    return {"type": "object", "properties": json_schema(own)["properties"] | shared, "required": ["type"]}


def _operation(summary: str, replies: Mapping[str, Schema], **more: Any) -> Schema:
    content = {media_type: {"schema": schema} for media_type, schema in replies.items()}
    refusals = {status: {"description": reason} for status, reason in _REFUSALS.items()} if more else {}
    return {
        "summary": summary,
        "responses": {"200": {"description": "Done.", "content": content}, **refusals},
        **more,
    }


def _query(fields: Mapping[str, Shape]) -> list[Schema]:
    """The first field is the text, which is required."""
    return [
        {"name": name, "in": "query", "required": not index, "schema": json_schema(shape)}
        for index, (name, shape) in enumerate(fields.items())
    ]


def _body(media_type: str, fields: Mapping[str, Shape], example: Schema) -> Schema:
    schema = json_schema(fields) | {"required": list(fields)[:1]}
    return {"content": {media_type: {"schema": schema, "example": example}}}


def description() -> Schema:
    text, anything = {"text/plain": _STRING}, {"application/json": {"type": "object"}}
    speech: dict[str, Schema] = {"application/json": _SPEECH, "audio/wav": {}, "audio/aac": {}}
    speech_lines: dict[str, Schema] = {
        "application/x-ndjson": _stream_line(),
        "audio/wav": {},
        "audio/aac": {},
    }
    audio: dict[str, Schema] = {"audio/*": {}}
    speak_body = _body("application/json", SPEAK_FIELDS, {"text": "Did you say forty-two?", "rate": 1.1})
    speak_body["content"] |= {"text/plain": {"schema": _STRING}}
    stream_body = {"content": {"text/plain": {"schema": _STRING, "example": "Hello there. How are you?"}}}
    stream_body["content"] |= _body("application/json", STREAM_FIELDS, {"text": "Hello."})["content"]
    openai_body = _body(
        "application/json", openai.FIELDS, {"input": "Hello.", "voice": "alloy", "model": "tts-1"}
    )
    mary_body = _body("application/x-www-form-urlencoded", _MARY_FIELDS, {"INPUT_TEXT": "Hello."})
    paths = {
        "/v1/speak": {
            "post": _operation(
                "Speech with its timings, or with Accept: audio/wav the audio alone. "
                "Accept: audio/aac needs ffmpeg on the server. "
                "A text/plain body is the text, and the other fields are then in the query.",
                speech,
                requestBody=speak_body,
            ),
            "get": _operation(
                "The same, with every field in the query.", speech, parameters=_query(SPEAK_FIELDS)
            ),
        },
        "/v1/stream": {
            "post": _operation(
                "Speaks a UTF-8 body while it is still arriving. The reply has a line of JSON for each "
                "sentence, with its audio and times, or with Accept: audio/wav is the audio alone.",
                speech_lines,
                parameters=_query(STREAM_FIELDS)[1:],
                requestBody=stream_body,
            )
        },
        "/v1/voices": {"get": _operation("The voices, with their languages, styles and models.", anything)},
        "/health": {
            "get": _operation("Whether the server runs. It needs no key.", anything) | {"security": []}
        },
        "/v1/audio/speech": {"post": _operation("OpenAI: speech, streamed.", audio, requestBody=openai_body)},
        "/v1/models": {"get": _operation("OpenAI: the models.", anything)},
        "/process": {
            "post": _operation("MaryTTS: speech.", audio | text, requestBody=mary_body),
            "get": _operation("MaryTTS: speech.", audio | text, parameters=_query(_MARY_FIELDS)),
        },
        "/voices": {"get": _operation("MaryTTS: a name, locale, gender and type on each line.", text)},
        "/locales": {"get": _operation("MaryTTS: a locale on each line.", text)},
        "/version": {"get": _operation("MaryTTS: the version.", text)},
    }
    return {
        "openapi": "3.1.0",
        "info": {"title": "ttsprosody", "version": __version__, "summary": "Text to speech through MBROLA."},
        "paths": paths,
        "components": {"securitySchemes": {"key": {"type": "http", "scheme": "bearer", "description": _KEY}}},
        "security": [{}, {"key": []}],
    }
