"""The writers of the audio files that hold a title, an author and chapters."""

from pathlib import Path
from tempfile import TemporaryFile
from typing import BinaryIO

from ttsprosody.signal.audio import resample
from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.signal.ffmpeg import find_ffmpeg, pack_m4b
from ttsprosody.signal.tags import Chapter, Tags, ffmetadata, write_tags
from ttsprosody.synthesis.output.chapters import chapter_starts
from ttsprosody.synthesis.output.writers import AudioWriter
from ttsprosody.synthesis.timeline import TimedAudio

_OPUS_RATES_HZ = (8000, 12_000, 16_000, 24_000, 48_000)


class TaggedAudioWriter(AudioWriter):
    """It adds a document's title, author and chapters, if there are any."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.kind = path.name.rpartition(".")[2].lower()
        self.text, self.starts, self.elapsed_s = "", list[tuple[float, str]](), 0.0

    def encode(self, speech: TimedAudio) -> None:
        super().add(speech)

    def add(self, speech: TimedAudio) -> None:
        self.encode(speech)
        self.starts += [(self.elapsed_s + time, title) for time, title in chapter_starts(speech)]
        self.text, self.elapsed_s = speech.text, self.elapsed_s + speech.duration

    def tags(self) -> Tags:
        book, author, starts = getattr(self.text, "name", ""), getattr(self.text, "author", ""), self.starts
        if self.is_part:
            return Tags(starts[0][1] if starts else book, book, author, [])
        starts = [(0.0, book)] * bool(starts and starts[0][0]) + starts
        times_ms = [round(1000 * time) for time, _ in [*starts, (self.elapsed_s, "")]]
        chapters = [Chapter(title or str(i + 1), *times_ms[i : i + 2]) for i, (_, title) in enumerate(starts)]
        return Tags(book, book, author, chapters)

    def finish(self) -> None:
        super().finish()
        if any(tags := self.tags()) and Path(self.file.name).is_file():
            write_tags(self.file.name, self.kind, tags)


class OpusWriter(TaggedAudioWriter):
    """Opus has only a few sample rates."""

    def encode(self, speech: TimedAudio) -> None:
        rate = next((one for one in _OPUS_RATES_HZ if one >= speech.sample_rate), _OPUS_RATES_HZ[-1])
        self.encoder = self.encoder or AudioEncoder("opus", rate, self.file)
        self.encoder.add(resample(speech.audio, speech.sample_rate, rate))


class M4bWriter(TaggedAudioWriter):
    """The audio waits in a temporary file, as the chapters must be known before it is packed."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        find_ffmpeg("m4b")
        self.frames = TemporaryFile()  # noqa: SIM115

    def encode(self, speech: TimedAudio) -> None:
        self.encoder = self.encoder or AudioEncoder("aac", speech.sample_rate, self.frames)
        self.encoder.add(speech.audio)

    def finish(self) -> None:
        AudioWriter.finish(self)
        pack_m4b(self.frames, ffmetadata(self.tags()), self.file.name)

    def release(self) -> None:
        super().release()
        self.frames.close()
