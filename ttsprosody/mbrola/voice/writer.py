"""Writing a database in MBROLA's own format."""

import struct
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Bools
from ttsprosody.mbrola.voice.database import NAME_ENCODING

MOST_FRAMES = 255
"""In one diphone. It is also the most samples in a frame."""
VOICED, TRANSITIONAL = 2, 1
"""The two bits of a frame's mark."""


class Diphone(NamedTuple):
    """From the middle of one phone to the middle of the next, in frames that are all one period long."""

    left: str
    right: str
    n_left_frames: int
    is_voiced: Bools
    is_steady: Bools
    """MBROLA smooths a join over the frames next to it that are voiced and steady."""
    samples: NDArray[np.int16]
    """A row for each frame, and one more after each run of unvoiced ones, into which its window reaches."""


def database_bytes(diphones: Sequence[Diphone], sample_rate: int, notes: Iterable[str]) -> bytes:
    """A whole database. The last diphone is from silence to silence, and ``mbrola -i`` prints the notes."""
    period = diphones[0].samples.shape[1]
    index = [
        f"{one.left}\0{one.right}\0".encode(NAME_ENCODING)
        + struct.pack("<hBB", one.n_left_frames * period, len(one.is_voiced), len(one.samples))
        for one in diphones
    ]
    is_voiced = np.concatenate([one.is_voiced for one in diphones])
    marks = VOICED * is_voiced + TRANSITIONAL * ~np.concatenate([one.is_steady for one in diphones])
    packed = np.pad(marks, (0, -len(marks) % 4)).reshape(-1, 4) @ (1, 4, 16, 64)
    samples = [np.ascontiguousarray(one.samples, "<i2").data for one in diphones]
    header = struct.pack(
        "<hHiihBB", len(index), 0, len(marks), sum(one.nbytes for one in samples), sample_rate, period, 1
    )
    text = "".join(f"{note}\0" for note in notes).encode(errors="replace")
    return b"".join([b"MBROLA2.060", header, *index, packed.astype(np.uint8).tobytes(), *samples, text])
