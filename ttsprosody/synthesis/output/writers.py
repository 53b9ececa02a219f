"""The writer of each output format."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count, islice
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.synthesis.timeline import TimedAudio, Timeline, WordTiming, pho_of, tiers


class Writer:
    """Takes consecutive speeches, and then finishes its file."""

    is_part = False
    """The speeches are one chapter of their text."""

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
_BATCH_ROWS = 200
_SECTION_PAUSE_S = 0.35
_TABLES = ("sentences", "words", "syllables", "phones", "visemes", "marks")


def _rows(table: Iterable[Any]) -> list[dict[str, Any]]:
    return [
        {
            key: round(value, _TIME_DECIMALS) if isinstance(value, float) else value
            for key, value in row._asdict().items()
        }
        for row in table
    ]


def _detailed(*speeches: TimedAudio) -> Timeline:
    from ttsprosody.synthesis.output.detailed_timeline import DetailedTimeline

    timeline = DetailedTimeline()
    for speech in speeches:
        timeline.add(speech)
    return timeline


def timings(speech: TimedAudio | Timeline) -> dict[str, Any]:
    """The content of a ``.json`` file, from a speech or a `DetailedTimeline`."""
    speech = _detailed(speech) if isinstance(speech, TimedAudio) else speech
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


class _Spooled(_Timed):
    """Its tables wait in temporary files, as a book's would fill the memory."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        from ttsprosody.synthesis.output.spool import Spool

        super().__init__(file, path)
        self.spools: defaultdict[str, Any] = defaultdict(Spool)

    def release(self) -> None:
        for spool in self.spools.values():
            spool.close()


class JsonWriter(_Spooled):
    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.timeline = _detailed()

    def _hold(self, n_left: int) -> None:
        for name in _TABLES:
            table = getattr(self.timeline, name)
            if done := table[: max(len(table) - n_left, 0)]:
                self.spools[name].extend(done)
                del table[: len(done)]

    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, pitch=()))
        self._hold(n_left=1)  # The next speech may lengthen a closing pause.

    def finish(self) -> None:
        self._hold(n_left=0)
        head = {key: value for key, value in timings(self.timeline).items() if key not in _TABLES}
        self.file.write(json.dumps(head)[:-1].encode())
        for name in _TABLES:
            rows, joint = iter(self.spools[name]), ""
            self.file.write(f', "{name}": ['.encode())
            while batch := _rows(islice(rows, _BATCH_ROWS)):
                self.file.write(
                    (joint + json.dumps(batch, ensure_ascii=False)[1:-1]).encode(errors="replace")
                )
                joint = ", "
            self.file.write(b"]")
        self.file.write(b"}\n")


class TextGridWriter(_Spooled):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, pitch=()))
        times = self.timeline
        for name, intervals in tiers(times.words, times.syllables, times.phones).items():
            self.spools[name].extend(intervals)
        times.words, times.syllables, times.phones, times.sentence_starts = [], [], [], []

    def finish(self) -> None:
        from ttsprosody.files.textgrid import textgrid_pieces

        pieces = textgrid_pieces(self.spools, self.timeline.duration)
        self.file.writelines(piece.encode(errors="replace") for piece in pieces)


class PitchTierWriter(_Spooled):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, words=(), syllables=(), phones=()))
        self.spools["pitch"].extend(self.timeline.pitch)
        self.timeline.pitch = []

    def finish(self) -> None:
        from ttsprosody.files.pitch_tier import pitch_tier_pieces

        pieces = pitch_tier_pieces(self.spools["pitch"], self.timeline.duration)
        self.file.writelines(map(str.encode, pieces))


class SubtitleWriter(_Spooled):
    """A long text is written in sections, each cut at a pause that ends a cue anyway."""

    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, syllables=(), phones=(), pitch=()))
        self.spools["words"].extend(self.timeline.words)
        self.timeline.words, self.timeline.sentence_starts = [], []

    def sections(self) -> Iterator[tuple[list[WordTiming], str]]:
        """Words, and the text without its markup that their spans index."""
        from ttsprosody.text.documents.display import displayed

        if self.is_ssml:
            yield list(self.spools["words"]), self.text
            return
        shown, held, start = displayed(self.text), list[WordTiming](), 0
        for word in self.spools["words"]:
            first, last = shown.span(word.span)
            if len(held) > _BATCH_ROWS and word.start - held[-1].end > _SECTION_PAUSE_S:
                end = shown.word_start(first)
                yield held, shown.text[start:end]
                held, start = [], end
            elif self.is_part and not held:
                start = shown.word_start(first)
            held.append(word._replace(span=(first - start, last - start)))
        end = shown.text.find("\n", start + held[-1].span[1]) if held and self.is_part else len(shown.text)
        yield held, shown.text[start:end]

    def finish(self) -> None:
        from ttsprosody.synthesis.output.subtitles import format_srt

        numbers = count(1)
        for words, text in self.sections():
            cues = format_srt(words, text, self.is_ssml)
            cues = re.sub(r"(?:\A|(?<=\n\n))\d+(?=\n\d+:)", lambda _: str(next(numbers)), cues)
            self.file.write(cues.encode(errors="replace"))


class WebVttWriter(SubtitleWriter):
    def finish(self) -> None:
        from ttsprosody.synthesis.output.subtitles import format_vtt

        pieces = format_vtt(self.sections(), self.is_ssml)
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


AUDIOBOOK_FORMATS = ("flac", "ogg", "opus", "mp3", "m4b")
"""`audiobooks.py` extends their writer, and is loaded only for them."""
FORMATS: dict[str, type[Writer]] = {
    **dict.fromkeys(("wav", *AUDIOBOOK_FORMATS), AudioWriter),
    "aac": AudioWriter,
    "pho": PhoWriter,
    "TextGrid": TextGridWriter,
    "PitchTier": PitchTierWriter,
    "json": JsonWriter,
    "srt": SubtitleWriter,
    "vtt": WebVttWriter,
    "png": PictureWriter,
}
