"""What a writer of speech does, and the writers of audio and of the `.pho`."""

from pathlib import Path
from typing import BinaryIO

from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.synthesis.timeline import TimedAudio, Timeline, pho_of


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


class PhoWriter(Writer):
    voice = ""

    def add(self, speech: TimedAudio) -> None:
        self.file.write(pho_of(speech, self.voice).encode())
        self.voice = speech.voice


class TimedWriter(Writer):
    """A format that needs all the times before it can be written."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.timeline, self.text, self.is_ssml = Timeline(), "", False

    def add(self, speech: TimedAudio) -> None:
        self.timeline.add(speech)
        self.text, self.is_ssml = speech.text, speech.is_ssml
