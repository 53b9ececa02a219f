"""Writing speech to files, piece by piece, each file whole or not at all."""

import json
import os
import stat
import struct
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ttsprosody.core.errors import BackendError, InputError, unknown_choice
from ttsprosody.core.files import PathLike, atomic_file, writing
from ttsprosody.core.phones import SILENCE
from ttsprosody.core.textgrid import Interval, format_textgrid
from ttsprosody.signal.audio import to_pcm16
from ttsprosody.synthesis.speech import Speech, Timeline, pho_of

# A stream's length is not known when its header is sent. This is the size that eSpeak and SoX declare then.
_UNKNOWN_WAV_BYTES = 0x7FFFF000
_TIME_DECIMALS = 5
_TABLES = ("words", "syllables", "phones", "marks")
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


def _rows(table: Iterable[Any]) -> list[dict[str, Any]]:
    return [
        {
            key: round(value, _TIME_DECIMALS) if isinstance(value, float) else value
            for key, value in row._asdict().items()
        }
        for row in table
    ]


def timings(speech: Speech | Timeline) -> dict[str, Any]:
    """The content of a ``.json`` file."""
    tables = {name: _rows(getattr(speech, name)) for name in _TABLES}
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

    def _check_room(self) -> None:
        """libsndfile hides why a write failed, and on closing that one did. One byte more fails alike."""
        descriptor = self.file.fileno()
        if stat.S_ISREG((status := os.fstat(descriptor)).st_mode):
            os.lseek(descriptor, 0, os.SEEK_END)
            os.write(descriptor, b"\0")
            os.ftruncate(descriptor, status.st_size)

    def _guarded(self, action: Callable[[], None]) -> None:
        import soundfile

        try:
            action()
        except (soundfile.SoundFileError, AssertionError, ValueError) as error:
            self._check_room()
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
        self._check_room()

    def release(self) -> None:
        if self.encoder is not None:
            self.encoder.close()


class _Pho(_Writer):
    voice = ""

    def add(self, speech: Speech) -> None:
        self.file.write(pho_of(speech, self.voice).encode())
        self.voice = speech.voice


class _Timed(_Writer):
    """A format that needs all the times before it can be written."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.timeline, self.text, self.is_ssml = Timeline(), "", False

    def add(self, speech: Speech) -> None:
        self.timeline.add(speech)
        self.text, self.is_ssml = speech.text, speech.is_ssml


class _Json(_Timed):
    """Rows are held as text, as a book of them would fill the memory as objects."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.held = {name: bytearray() for name in _TABLES}

    def _hold(self, n_left: int) -> None:
        for name, held in self.held.items():
            table = getattr(self.timeline, name)
            if done := table[: len(table) - n_left]:
                text = json.dumps(_rows(done), ensure_ascii=False)[1:-1]
                held.extend((f", {text}" if held else text).encode(errors="replace"))
                del table[: len(done)]

    def add(self, speech: Speech) -> None:
        super().add(replace(speech, pitch=()))
        self._hold(n_left=1)  # The next speech may lengthen a closing pause.

    def finish(self) -> None:
        self._hold(n_left=0)
        head = {key: value for key, value in timings(self.timeline).items() if key not in _TABLES}
        self.file.write(json.dumps(head)[:-1].encode())
        for name, held in self.held.items():
            self.file.writelines([f', "{name}": ['.encode(), held, b"]"])
        self.file.write(b"}\n")


class _TextGrid(_Timed):
    def add(self, speech: Speech) -> None:
        super().add(replace(speech, pitch=()))

    def finish(self) -> None:
        self.file.write(textgrid(self.timeline).encode(errors="replace"))


class _Subtitles(_Timed):
    def add(self, speech: Speech) -> None:
        super().add(replace(speech, syllables=(), phones=(), pitch=()))

    def finish(self) -> None:
        from ttsprosody.synthesis.subtitles import format_srt

        self.file.write(format_srt(self.timeline.words, self.text, self.is_ssml).encode(errors="replace"))


class _Picture(_Timed):
    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.audio: list[Any] = []

    def add(self, speech: Speech) -> None:
        from ttsprosody.synthesis.picture import LONGEST_S

        if self.timeline.n_samples < LONGEST_S * speech.sample_rate:
            super().add(speech)
            self.audio.append(speech.audio)
        else:
            self.timeline.n_samples += len(speech.audio)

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


def _format_of(path: PathLike) -> str:
    _, dot, extension = Path(path).name.rpartition(".")
    if not dot:
        known = " ".join(f".{name}" for name in FORMATS)
        raise InputError(f"{os.fspath(path)!r} has no extension to pick the format. Add one of: {known}")
    return format_named(dot + extension)


def write_speech(speeches: Iterable[Speech], paths: Sequence[PathLike]) -> None:
    """Write consecutive speeches to every path, in the format of its extension.

    Every file is opened before the first speech is asked for, and none is replaced until all are complete.
    """
    kinds = [FORMATS[_format_of(path)] for path in paths]
    with ExitStack() as stack:
        writers = []
        for kind, path in zip(kinds, paths, strict=True):
            scratch = stack.enter_context(atomic_file(path))
            writers.append(kind(stack.enter_context(scratch.open("wb")), Path(path)))
            stack.callback(writers[-1].release)
        for speech in speeches:
            for writer in writers:
                with writing(writer.path):
                    writer.add(speech)
        for writer in writers:
            with writing(writer.path):
                writer.finish()
                writer.file.flush()
