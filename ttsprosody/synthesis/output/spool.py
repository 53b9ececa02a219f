"""A temporary file that keeps a book's rows out of the memory."""

import pickle
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any, BinaryIO

from ttsprosody.synthesis.output.writers import TimedWriter

_HELD_ROWS = 200


class Spool:
    """Rows that are added in order, and can be gone through again. Only the latest are in memory."""

    def __init__(self) -> None:
        self._file: BinaryIO | None = None
        self._held: list[Any] = []
        self._n_batches = 0

    def extend(self, rows: Sequence[Any]) -> None:
        self._held += rows
        if len(self._held) > _HELD_ROWS:
            self._file = self._file or TemporaryFile()  # noqa: SIM115
            pickle.dump(self._held, self._file)
            self._held, self._n_batches = [], self._n_batches + 1

    def __iter__(self) -> Iterator[Any]:
        if self._file:
            self._file.seek(0)
            for _ in range(self._n_batches):
                yield from pickle.load(self._file)
        yield from self._held

    def close(self) -> None:
        if self._file:
            self._file.close()


class SpooledWriter(TimedWriter):
    """Its tables wait in temporary files, as a book's would fill the memory."""

    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.spools: defaultdict[str, Any] = defaultdict(Spool)

    def release(self) -> None:
        for spool in self.spools.values():
            spool.close()
