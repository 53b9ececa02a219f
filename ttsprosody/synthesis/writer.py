"""What each output format implements."""

from pathlib import Path
from typing import BinaryIO

from ttsprosody.synthesis.speech import Speech


class Writer:
    """Takes consecutive speeches, and then finishes its file."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        self.file, self.path = file, path

    def add(self, speech: Speech) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        pass

    def release(self) -> None:
        """Let go of the file, finished or not."""
