"""Writing speech to files, piece by piece, each file whole or not at all."""

import json
import struct
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ttsprosody.core.errors import BackendError, InputError, unknown_choice
from ttsprosody.core.files import PathLike, atomic_file
from ttsprosody.core.phones import SILENCE
from ttsprosody.core.textgrid import Interval, format_textgrid
from ttsprosody.signal.audio import to_pcm16
from ttsprosody.synthesis.speech import Speech, Timeline

# A stream's length is not known when its header is sent. This is the size that eSpeak and SoX declare then.
_UNKNOWN_WAV_BYTES = 0x7FFFF000
_TIME_DECIMALS = 5
# libsndfile's Vorbis encoder overflows its stack on a long block.
_ENCODED_BLOCK = 65536


def wav_header(sample_rate: int, n_bytes: int = _UNKNOWN_WAV_BYTES) -> bytes:
    """The header of a mono 16-bit WAV file."""
    fields = (
        b"RIFF",
        36 + n_bytes,
        b"WAVEfmt ",
        16,
        1,
        1,
        sample_rate,
        2 * sample_rate,
        2,
        16,
        b"data",
        n_bytes,
    )
    return struct.pack("<4sI8sIHHIIHH4sI", *fields)


def timings(speech: Speech | Timeline) -> dict[str, Any]:
    """The content of a ``.json`` file."""

    def rows(table: Iterable[Any]) -> list[dict[str, Any]]:
        return [
            {
                key: round(value, _TIME_DECIMALS) if isinstance(value, float) else value
                for key, value in row._asdict().items()
            }
            for row in table
        ]

    tables = {name: rows(getattr(speech, name)) for name in ("words", "syllables", "phones", "marks")}
    return {
        "format_version": 1,
        "sample_rate": speech.sample_rate,
        "duration": round(speech.duration, _TIME_DECIMALS),
        **tables,
    }


def textgrid(speech: Speech | Timeline) -> str:
    """The content of a ``.TextGrid`` file."""
    tiers = {
        "words": [Interval(word.start, word.end, word.text) for word in speech.words],
        "syllables": [
            Interval(one.start, one.end, ("", "ˈ", "ˌ")[one.stress] + "".join(one.phones))
            for one in speech.syllables
        ],
        "phones": [Interval(one.start, one.end, one.phone) for one in speech.phones if one.phone != SILENCE],
    }
    return format_textgrid(tiers, speech.duration)


class _Writer:
    def __init__(self, file: BinaryIO, path: Path) -> None:
        self.file, self.path = file, path

    def add(self, speech: Speech) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        pass

    def release(self) -> None:
        """Let go of the file, finished or not."""


class _Wav(_Writer):
    sample_rate = n_bytes = 0

    def add(self, speech: Speech) -> None:
        if not self.sample_rate:
            self.sample_rate = speech.sample_rate
            self.file.write(wav_header(self.sample_rate))
        self.n_bytes += self.file.write(to_pcm16(speech.audio).tobytes())
        if self.n_bytes >= 2**32 - 36:
            raise InputError(f"{self.path} would pass the 4 GB that WAV can hold. Write .flac or .mp3.")

    def finish(self) -> None:
        if self.file.seekable():
            self.file.seek(0)
            self.file.write(wav_header(self.sample_rate, self.n_bytes))


class _Encoded(_Writer):
    encoder: Any = None

    def _guarded(self, action: Callable[[], None]) -> None:
        import soundfile

        try:
            action()
        except (soundfile.SoundFileError, AssertionError, ValueError) as error:
            raise BackendError(
                f"Cannot write {self.path}: {error} Check the free space, or write .wav."
            ) from None

    def add(self, speech: Speech) -> None:
        import soundfile

        def encode() -> None:
            if self.encoder is None:
                kind = self.path.suffix[1:].upper()
                self.encoder = soundfile.SoundFile(
                    self.file.fileno(), "w", speech.sample_rate, 1, format=kind, closefd=False
                )
            for start in range(0, len(speech.audio), _ENCODED_BLOCK):
                self.encoder.write(to_pcm16(speech.audio[start : start + _ENCODED_BLOCK]))

        self._guarded(encode)

    def finish(self) -> None:
        self._guarded(self.encoder.close)

    def release(self) -> None:
        if self.encoder is not None:
            self.encoder.close()


class _Pho(_Writer):
    voice = ""

    def add(self, speech: Speech) -> None:
        if speech.pho is None or self.voice not in ("", speech.voice):
            raise InputError(
                f"{self.path}: a .pho is for one voice, and this text has several. Write each part alone."
            )
        self.voice = speech.voice
        self.file.write(speech.pho.encode())


class _Timed(_Writer):
    """A format that needs all the times before it can be written."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.timeline, self.text, self.is_ssml = Timeline(), "", False

    def add(self, speech: Speech) -> None:
        self.timeline.add(speech)
        self.text, self.is_ssml = speech.text, speech.is_ssml


class _Json(_Timed):
    def finish(self) -> None:
        self.file.write(
            json.dumps(timings(self.timeline), ensure_ascii=False).encode(errors="replace") + b"\n"
        )


class _TextGrid(_Timed):
    def finish(self) -> None:
        self.file.write(textgrid(self.timeline).encode(errors="replace"))


class _Subtitles(_Timed):
    def finish(self) -> None:
        from ttsprosody.synthesis.subtitles import format_srt

        self.file.write(format_srt(self.timeline.words, self.text, self.is_ssml).encode(errors="replace"))


class _Picture(_Timed):
    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.audio: list[Any] = []

    def add(self, speech: Speech) -> None:
        super().add(speech)
        self.audio.append(speech.audio)

    def finish(self) -> None:
        from ttsprosody.synthesis.picture import draw

        draw(np.concatenate(self.audio), self.timeline).savefig(self.file, format="png")


FORMATS: dict[str, type[_Writer]] = {
    "wav": _Wav, "flac": _Encoded, "ogg": _Encoded, "mp3": _Encoded, "pho": _Pho, "TextGrid": _TextGrid,
    "json": _Json, "srt": _Subtitles, "png": _Picture,
}  # fmt: skip


def format_named(name: str) -> str:
    """Our spelling of a format's name or extension."""
    found = next((known for known in FORMATS if known.lower() == name.strip().lstrip(".").lower()), None)
    if found is None:
        raise InputError(unknown_choice("output format", name, (f".{known}" for known in FORMATS)))
    return found


def write_speech(speeches: Iterable[Speech], paths: Sequence[PathLike]) -> None:
    """Write consecutive speeches to every path, in the format of its extension.

    Every file is opened before the first speech is asked for, and none is replaced until all are complete.
    """
    kinds = [FORMATS[format_named(Path(path).suffix or Path(path).name)] for path in paths]
    with ExitStack() as stack:
        writers = []
        for kind, path in zip(kinds, paths, strict=True):
            scratch = stack.enter_context(atomic_file(path))
            writers.append(kind(stack.enter_context(scratch.open("wb")), Path(path)))
            stack.callback(writers[-1].release)
        for speech in speeches:
            for writer in writers:
                writer.add(speech)
        for writer in writers:
            writer.finish()
            writer.file.flush()
