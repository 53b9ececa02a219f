"""The Wyoming protocol, by which Home Assistant reaches speech services: events over plain TCP.

The `wyoming` package serves as the client in the tests, but not here: its reader takes a payload of any
stated length, and treats a malformed event as a closed connection, so a client could get neither a limit
nor a reason.
"""

import asyncio
import json
import logging
from collections.abc import AsyncIterator
from contextlib import aclosing
from time import monotonic
from typing import Any

from ttsprosody import __version__
from ttsprosody.errors import InputError, TtsProsodyError
from ttsprosody.files.schema import number
from ttsprosody.limits import MAX_STALL_S
from ttsprosody.server.catalogue import Catalogue
from ttsprosody.server.connections import TimedProtocol
from ttsprosody.server.fields import checked, json_object, required
from ttsprosody.server.orders import FORMATS, Order
from ttsprosody.server.request_limits import TooLargeError
from ttsprosody.server.service import Service
from ttsprosody.signal.audio import to_pcm16
from ttsprosody.synthesis.voice_selection import regional_language

logger = logging.getLogger(__name__)

Data = dict[str, Any]

_PROTOCOL_VERSION = "1.7.0"
_CHUNK_BYTES = 4096
_LENGTH = number(0, 2**31, int)


def _event(kind: str, data: Data, payload: bytes = b"") -> bytes:
    content = json.dumps(data).encode()
    header = {"type": kind, "version": _PROTOCOL_VERSION, "data_length": len(content)}
    header |= {"payload_length": len(payload)} if payload else {}
    return json.dumps(header).encode() + b"\n" + content + payload


def _info(catalogue: Catalogue) -> Data:
    def artifact(name: str, description: str) -> Data:
        credit = {"name": "MBROLA", "url": "https://github.com/numediart/MBROLA"}
        facts = {"attribution": credit, "installed": True, "version": __version__}
        return {"name": name, "description": description, **facts}

    voices = [
        artifact(voice.name, f"{voice.name} {voice.sex or ''}".strip())
        | {"languages": [regional_language(voice)]}
        for voice in catalogue.voices.values()
    ]
    program = artifact("ttsprosody", "Text to speech through MBROLA")
    return {"tts": [program | {"voices": voices, "supports_synthesize_streaming": True}]}


class WyomingProtocol(TimedProtocol, asyncio.StreamReaderProtocol):
    """Answers one client until it leaves or stalls, or the server stops."""

    def __init__(self, service: Service) -> None:
        self._reader = asyncio.StreamReader(service.limits.body_bytes)
        super().__init__(self._reader, self._attend)
        self._service = service
        self._is_streaming = self._is_answering = self._is_sounding = False

    def awaits_request(self) -> bool:
        return not self._is_answering

    def farewell(self) -> bytes:
        return _event("error", {"text": "No whole event arrived in time. Connect again."})

    async def _receive(self) -> tuple[str | None, Data]:
        try:
            line = await self._reader.readuntil()
        except asyncio.LimitOverrunError as error:
            self._service.limits.check_bytes(error.consumed + 1)
            raise
        header = json_object(line, "The event")
        n_data, n_payload = (
            checked(key, header.get(key), _LENGTH) or 0 for key in ("data_length", "payload_length")
        )
        self._service.limits.check_bytes(n_data + n_payload)
        rest = await self._reader.readexactly(n_data + n_payload)
        data = checked("data", header.get("data"), dict) or {}
        data |= json_object(rest[:n_data], "The event's data") if n_data else {}
        return checked("type", header.get("type")), data

    async def _send(self, *events: bytes) -> None:
        self._writer.write(b"".join(events))
        await self._writer.drain()

    async def _refuse(self, error: TtsProsodyError) -> None:
        """Home Assistant shows no error event, so what cuts a text short goes into the log too."""
        cause = f"The speech was cut short. {error}" if self._is_sounding else str(error)
        if self._is_sounding or isinstance(error, TooLargeError) or not isinstance(error, InputError):
            logger.warning("%s", cause)
        await self._send(_event("error", {"text": cause}))
        await self._end_audio()

    async def _end_audio(self) -> None:
        if self._is_sounding:
            self._is_sounding = False
            await self._send(_event("audio-stop", {}))

    async def _answer_aside(self, kind: str | None, data: Data) -> None:
        """An event of another kind is for a service that we are not, and is passed over."""
        if kind == "describe":
            await self._send(_event("info", _info(self._service.catalogue)))
        elif kind == "ping":
            await self._send(_event("pong", {"text": data.get("text")}))

    def _order(self, text: str | AsyncIterator[str], data: Data) -> Order:
        voice = checked("voice", data.get("voice"), dict) or {}
        name, lang = (checked(key, voice.get(key)) for key in ("name", "language"))
        catalogue = self._service.catalogue
        # A name that is left over from another service is no reason to fail, if the language is known.
        is_by_name = name and (name in catalogue.voices or not lang)
        chosen = catalogue.voice_named(name) if is_by_name else catalogue.voice_for(lang)
        named = checked("text_format", data.get("text_format"))
        text_format = named if named in FORMATS else None
        return Order(text, {"voice": chosen.name}, allow_empty=True, text_format=text_format)

    async def _speak(self, order: Order) -> None:
        form: Data = {}
        async with aclosing(self._service.stream(order)) as sentences:
            async for speech in sentences:
                if not form:
                    form = {"rate": speech.sample_rate, "width": 2, "channels": 1}
                    self._is_sounding = True
                    await self._send(_event("audio-start", form))
                pcm = to_pcm16(speech.audio).tobytes()
                starts = range(0, len(pcm), _CHUNK_BYTES)
                await self._send(*(_event("audio-chunk", form, pcm[at : at + _CHUNK_BYTES]) for at in starts))
        await self._end_audio()

    async def _arriving_text(self) -> AsyncIterator[str]:
        """The chunks of a stream. For older servers, clients repeat them all in one `synthesize`."""
        n_characters, whole = 0, ""
        while self._is_streaming:
            kind, data = await asyncio.wait_for(self._receive(), MAX_STALL_S)
            text = checked("text", data.get("text"), str) or ""
            if kind == "synthesize-chunk":
                yield text[: self._service.limits.characters - n_characters]
                self._service.limits.check_characters(n_characters := n_characters + len(text))
            elif kind == "synthesize":
                whole = text
            elif kind == "synthesize-stop":
                self._is_streaming = False
            else:
                await self._answer_aside(kind, data)
        if not n_characters:
            self._service.limits.check_characters(len(whole))
            yield whole

    async def _answer(self, kind: str | None, data: Data) -> None:
        if self._is_streaming and kind != "synthesize-start":  # The rest of a stream that was refused.
            self._is_streaming = kind != "synthesize-stop"
        elif kind == "synthesize":
            await self._speak(self._order(required(checked("text", data.get("text"), str), "text"), data))
        elif kind == "synthesize-start":
            self._is_streaming = True
            await self._speak(self._order(self._arriving_text(), data))
        else:
            await self._answer_aside(kind, data)

    async def _converse(self) -> None:
        while True:
            self._is_answering, self.waiting_since = False, monotonic()
            try:
                kind, data = await self._receive()
            except InputError as error:
                await self._refuse(error)
                return  # Where the next event begins is not known.
            self._is_answering = True
            was_streaming = self._is_streaming or kind == "synthesize-start"
            try:
                await self._answer(kind, data)
            except TtsProsodyError as error:
                await self._refuse(error)
                if not was_streaming:
                    return  # Home Assistant passes over errors, and waits for audio while the line is open.
            if was_streaming and not self._is_streaming:
                await self._send(_event("synthesize-stopped", {}))

    async def _attend(self, _: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        self._writer = writer
        try:
            await self._converse()
        except EOFError:
            pass
        except (OSError, asyncio.LimitOverrunError, asyncio.TimeoutError, asyncio.CancelledError):
            writer.transport.abort()  # Closing would wait for a stalled client to read what is left.
        finally:
            writer.close()
