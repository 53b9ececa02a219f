"""What every writer is, and the temporary files that keep a book out of the memory."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, BinaryIO

from ttsprosody.synthesis.timeline import TimedAudio

_HELD_ROWS = 200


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


def temporary_file() -> BinaryIO:
    from tempfile import TemporaryFile

    return TemporaryFile()


class Spool:
    """Rows that are added in order, and can be gone through again. Only the latest are in memory."""

    def __init__(self) -> None:
        self._file: BinaryIO | None = None
        self._held: list[Any] = []
        self._n_batches = 0

    def extend(self, rows: Sequence[Any]) -> None:
        self._held += rows
        if len(self._held) > _HELD_ROWS:
            import pickle

            self._file = self._file or temporary_file()
            pickle.dump(self._held, self._file)
            self._held, self._n_batches = [], self._n_batches + 1

    def __iter__(self) -> Iterator[Any]:
        if self._file:
            import pickle

            self._file.seek(0)
            for _ in range(self._n_batches):
                yield from pickle.load(self._file)
        yield from self._held

    def close(self) -> None:
        if self._file:
            self._file.close()
