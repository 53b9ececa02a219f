"""The writer of each output format."""

import json
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.synthesis.timeline import TimedAudio, Timeline, pho_of, tiers


class Writer:
    """Takes consecutive speeches, and then finishes its file."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        self.file, self.path = file, path

    def add(self, speech: TimedAudio) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        pass

    def release(self) -> None:
        """Let go of the file, finished or not."""


class AudioWriter(Writer):
    encoder: AudioEncoder | None = None

    def add(self, speech: TimedAudio) -> None:
        kind = self.path.name.rpartition(".")[2].lower()
        self.encoder = self.encoder or AudioEncoder(kind, speech.sample_rate, self.file)
        self.encoder.add(speech.audio)

    def finish(self) -> None:
        if self.encoder:
            self.encoder.finish()

    def release(self) -> None:
        if self.encoder:
            self.encoder.release()


_TIME_DECIMALS = 5
_TABLES = ("sentences", "words", "syllables", "phones", "visemes", "marks")


def _rows(table: Iterable[Any]) -> list[dict[str, Any]]:
    return [
        {
            key: round(value, _TIME_DECIMALS) if isinstance(value, float) else value
            for key, value in row._asdict().items()
        }
        for row in table
    ]


def _transcript(*speeches: TimedAudio) -> Timeline:
    from ttsprosody.synthesis.output.transcript import Transcript

    transcript = Transcript()
    for speech in speeches:
        transcript.add(speech)
    return transcript


def timings(speech: TimedAudio | Timeline) -> dict[str, Any]:
    """The content of a ``.json`` file, from a speech or a `Transcript`."""
    speech = _transcript(speech) if isinstance(speech, TimedAudio) else speech
    tables = {name: _rows(getattr(speech, name)) for name in _TABLES}
    return {
        "format_version": 1,
        "engine": speech.engine,
        "sample_rate": speech.sample_rate,
        "duration": round(speech.duration, _TIME_DECIMALS),
        **tables,
    }


def textgrid(speech: TimedAudio) -> str:
    """The content of a ``.TextGrid`` file."""
    from ttsprosody.files.textgrid import format_textgrid

    return format_textgrid(tiers(speech.words, speech.syllables, speech.phones), speech.duration)


class PhoWriter(Writer):
    voice = ""

    def add(self, speech: TimedAudio) -> None:
        self.file.write(pho_of(speech, self.voice).encode())
        self.voice = speech.voice


class _Timed(Writer):
    """A format that needs all the times before it can be written."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.timeline, self.text, self.is_ssml = Timeline(), "", False

    def add(self, speech: TimedAudio) -> None:
        self.timeline.add(speech)
        self.text, self.is_ssml = speech.text, speech.is_ssml


class JsonWriter(_Timed):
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

    def add(self, speech: TimedAudio) -> None:
        self.timeline = self.timeline if self.timeline.sample_rate else _transcript()
        super().add(replace(speech, pitch=()))
        self._hold(n_left=1)  # The next speech may lengthen a closing pause.

    def finish(self) -> None:
        self._hold(n_left=0)
        head = {key: value for key, value in timings(self.timeline).items() if key not in _TABLES}
        self.file.write(json.dumps(head)[:-1].encode())
        for name, held in self.held.items():
            self.file.writelines([f', "{name}": ['.encode(), held, b"]"])
        self.file.write(b"}\n")


class TextGridWriter(_Timed):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, pitch=()))

    def finish(self) -> None:
        from ttsprosody.files.textgrid import textgrid_pieces

        times = self.timeline
        pieces = textgrid_pieces(tiers(times.words, times.syllables, times.phones), times.duration)
        self.file.writelines(piece.encode(errors="replace") for piece in pieces)


class PitchTierWriter(_Timed):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, words=(), syllables=(), phones=()))

    def finish(self) -> None:
        from ttsprosody.files.pitch_tier import pitch_tier_pieces

        self.file.writelines(map(str.encode, pitch_tier_pieces(self.timeline.pitch, self.timeline.duration)))


class SubtitleWriter(_Timed):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, syllables=(), phones=(), pitch=()))

    def finish(self) -> None:
        from ttsprosody.synthesis.output.subtitles import format_srt

        self.file.write(format_srt(self.timeline.words, self.text, self.is_ssml).encode(errors="replace"))


class WebVttWriter(SubtitleWriter):
    def finish(self) -> None:
        from ttsprosody.synthesis.output.subtitles import format_vtt

        pieces = format_vtt([(self.timeline.words, self.text)], self.is_ssml)
        self.file.writelines(piece.encode(errors="replace") for piece in pieces)


class PictureWriter(_Timed):
    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.audio: list[Any] = []

    def add(self, speech: TimedAudio) -> None:
        from ttsprosody.synthesis.output.picture import LONGEST_S

        if self.timeline.n_samples < LONGEST_S * speech.sample_rate:
            super().add(speech)
            self.audio.append(speech.audio)
        else:
            self.timeline.n_samples += len(speech.audio)

    def finish(self) -> None:
        from ttsprosody.synthesis.output.picture import draw

        draw(np.concatenate(self.audio), self.timeline).savefig(self.file, format="png")


FORMATS: dict[str, type[Writer]] = {
    "wav": AudioWriter,
    "flac": AudioWriter,
    "ogg": AudioWriter,
    "mp3": AudioWriter,
    "aac": AudioWriter,
    "pho": PhoWriter,
    "TextGrid": TextGridWriter,
    "PitchTier": PitchTierWriter,
    "json": JsonWriter,
    "srt": SubtitleWriter,
    "vtt": WebVttWriter,
    "png": PictureWriter,
}
