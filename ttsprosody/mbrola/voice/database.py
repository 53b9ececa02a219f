"""The index of an MBROLA database: which diphones it has, and where its parts lie."""

import struct
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from ttsprosody.errors import VoiceError
from ttsprosody.files.inputs import note_input

_MAGIC = b"MBROLA"
_OLDEST_VERSION = b"2.05"
_HEADER_BYTES = 27
_MOST_ENTRY_BYTES = 96
_PLAIN_CODING = 1
_LOWEST_RATE_HZ = 4000
_HIGHEST_PITCH_HZ = 600
_MOST_NOTE_BYTES = 1000
NAME_ENCODING = "latin-1"
MAKER = "built by ttsprosody"
"""The first note of each database that `voices build` writes has these words."""


@dataclass(frozen=True, eq=False, repr=False)
class Database:
    """What a database's header and index say."""

    file: Path
    sample_rate: int
    stored_pitch_hz: float
    """The one flat pitch at which the samples are kept, which need not be the speaker's."""
    silence: str
    phones: tuple[str, ...]
    diphones: frozenset[tuple[str, str]]
    is_home_made: bool
    """Whether this package built it. The samples of any other are for MBROLA alone to read."""

    @property
    def path(self) -> Path:
        """What MBROLA is given."""
        return self.file


def is_database(path: Path) -> bool:
    """Whether a file starts as a database does."""
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(len(_MAGIC)) == _MAGIC
    except (OSError, ValueError):
        return False


class DatabaseLayout(NamedTuple):
    """A database's header and index."""

    sample_rate: int
    period: int
    """The samples in a frame."""
    diphones: list[tuple[str, str]]
    """Those with samples of their own. The last is from silence to silence."""
    entries: bytes
    """Four for each of them: its boundary, its frames and its stored frames."""
    aliases: list[tuple[str, str]]
    marks_at: int
    samples_at: int
    notes_at: int


def read_layout(path: Path) -> DatabaseLayout:
    """A damaged file raises IndexError, ValueError or struct.error."""
    with path.open("rb") as file:
        data = file.read(_HEADER_BYTES)
        if not data.startswith(_MAGIC):
            raise VoiceError(
                f"{path} is not an MBROLA database. Give a voice's name, its database or its YAML file."
            )
        n_entries, n_marks = struct.unpack_from("<HH", data, 11)
        data += file.read(n_entries * _MOST_ENTRY_BYTES)
    if data[6:11] < _OLDEST_VERSION:
        raise VoiceError(f"{path} is in a format older than MBROLA 2.05. Get a later release of the voice.")
    at = 15
    if not n_marks:  # The count outgrew its 16 bits, and has a field of its own.
        (n_marks,), at = struct.unpack_from("<i", data, at), at + 4
    n_sample_bytes, sample_rate, period, coding = struct.unpack_from("<iHBB", data, at)
    if coding != _PLAIN_CODING:
        raise VoiceError(
            f"{path} is damaged, or in a coding that MBROLA cannot read. Install the voice again."
        )
    text, diphones, entries, n_frames, at = data.decode(NAME_ENCODING), [], [], 0, at + 8
    while n_frames < n_marks:
        middle = text.index("\0", at)
        end = text.index("\0", middle + 1)
        diphones.append((text[at:middle], text[middle + 1 : end]))
        entries.append(data[end + 1 : end + 5])
        n_frames, at = n_frames + data[end + 3], end + 5
    # Each remaining entry is an alias: two names that exist, then two that borrow their samples.
    *names, rest = text[at:].split("\0", 4 * max(n_entries - len(diphones), 0))
    aliases = list(zip(names[2::4], names[3::4], strict=True))
    if n_frames != n_marks or len(diphones) + len(aliases) != n_entries or n_sample_bytes <= 0:
        raise ValueError
    marks_at = len(text) - len(rest)
    samples_at = marks_at + (n_marks + 3) // 4  # Each frame has a mark of two bits.
    return DatabaseLayout(
        sample_rate,
        period,
        diphones,
        b"".join(entries),
        aliases,
        marks_at,
        samples_at,
        samples_at + n_sample_bytes,
    )


def _parse(path: Path, n_bytes: int) -> Database:
    sample_rate, period, own, _, aliases, *_, notes_at = read_layout(path)
    diphones, silence = frozenset(own + aliases), own[-1][0]
    is_sound = sample_rate >= _LOWEST_RATE_HZ and sample_rate / period <= _HIGHEST_PITCH_HZ
    if not (is_sound and n_bytes >= notes_at and (silence, silence) in diphones):
        raise ValueError
    with path.open("rb") as file:
        file.seek(notes_at)
        is_home_made = MAKER.encode() in file.read(_MOST_NOTE_BYTES).partition(b"\0")[0]
    phones = tuple(sorted({name for diphone in diphones for name in diphone}))
    return Database(path, sample_rate, sample_rate / period, silence, phones, diphones, is_home_made)


@lru_cache(maxsize=32)
def _read(path: Path, n_bytes: int, _modified_ns: int) -> Database:
    try:
        return _parse(path, n_bytes)
    except (IndexError, ValueError, ZeroDivisionError, struct.error):
        raise VoiceError(f"The database {path} is damaged or cut short. Install the voice again.") from None


def read_database(path: Path) -> Database:
    """Read a database's index, once for as long as the file stays the same."""
    try:
        status = note_input(path).stat()
        return _read(path, status.st_size, status.st_mtime_ns)
    except OSError as error:
        raise VoiceError(
            f"Cannot read the database {path}: {error.strerror}. Check the path and its permissions."
        ) from None
