"""The frames of a database that this package built, for the built-in engine."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools, Ints, counting, starts_of
from ttsprosody.errors import VoiceError
from ttsprosody.mbrola.voice.database import Database, read_layout
from ttsprosody.mbrola.voice.writer import TRANSITIONAL, VOICED

_ENTRY = np.dtype([("boundary", "<i2"), ("n_frames", "u1"), ("n_stored", "u1")])


class Frames(NamedTuple):
    """The frames of some diphones, end to end."""

    samples: NDArray[np.int16]
    """A row for each stored frame. The row after an unvoiced frame's goes on with its sound."""
    row: Ints
    is_voiced: Bools
    is_steady: Bools
    n_in_half: Ints
    """How many frames each half of each diphone has."""


class _Index:
    """Where each diphone lies. A file that stayed open or mapped could not be replaced on Windows."""

    def __init__(self, database: Database) -> None:
        self.layout = layout = read_layout(path := database.path)
        self.numbers = {diphone: number for number, diphone in enumerate(layout.diphones)}
        entries = np.frombuffer(layout.entries, _ENTRY)
        self.n_frames, self.n_stored = (entries[name].astype(np.intp) for name in ("n_frames", "n_stored"))
        self.n_left = entries["boundary"].astype(np.intp) // layout.period
        self.first_frame, self.first_stored = starts_of(self.n_frames), starts_of(self.n_stored)
        packed = np.fromfile(path, np.uint8, layout.samples_at - layout.marks_at, offset=layout.marks_at)
        self.marks = (packed[:, None] >> np.array([0, 2, 4, 6], np.uint8)).ravel()
        if not ((self.n_left > 0) & (self.n_left < self.n_frames)).all():
            raise ValueError


_index = lru_cache(maxsize=32)(_Index)


def _read(database: Database, diphones: Sequence[tuple[str, str]]) -> Frames:
    index = _index(database)
    numbers = np.array([index.numbers[diphone] for diphone in diphones])
    distinct, which = np.unique(numbers, return_inverse=True)
    n_stored, row_bytes, pieces = index.n_stored[distinct], 2 * index.layout.period, []
    with database.path.open("rb", buffering=0) as file:
        for first, count in zip(index.first_stored[distinct].tolist(), n_stored.tolist(), strict=True):
            file.seek(index.layout.samples_at + first * row_bytes)
            pieces.append(file.read(count * row_bytes))
    samples = np.frombuffer(b"".join(pieces), "<i2").reshape(n_stored.sum(), index.layout.period)

    n_frames, n_left = index.n_frames[numbers], index.n_left[numbers]
    owner, place = counting(n_frames)
    marks = index.marks[index.first_frame[numbers][owner] + place]
    is_voiced = marks & VOICED > 0
    # One more frame is stored after each unvoiced run.
    n_more = np.cumsum(np.append(False, is_voiced[1:] & ~is_voiced[:-1]))
    place += n_more - n_more[starts_of(n_frames)][owner]
    if (place + ~is_voiced >= n_stored[which][owner]).any():
        raise ValueError
    row, is_steady = starts_of(n_stored)[which][owner] + place, is_voiced & (marks & TRANSITIONAL == 0)
    return Frames(samples, row, is_voiced, is_steady, np.column_stack([n_left, n_frames - n_left]).ravel())


def read_frames(database: Database, diphones: Sequence[tuple[str, str]]) -> Frames:
    """Only these diphones are read from the file."""
    try:
        return _read(database, diphones)
    except OSError as error:
        raise VoiceError(
            f"Cannot read the database {database.file}: {error.strerror}. Check the path and its permissions."
        ) from None
    except (LookupError, ValueError):
        raise VoiceError(
            f"The database {database.file} is damaged, or has changed since it was loaded. "
            "Start again, and if this recurs, build the voice again."
        ) from None
