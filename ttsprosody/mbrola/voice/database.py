"""The index of an MBROLA database: which diphones it has. The samples are for MBROLA alone to read."""

import struct
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from ttsprosody.errors import VoiceError
from ttsprosody.files.inputs import note_input

_MAGIC = b"MBROLA"
_OLDEST_VERSION = b"2.05"
_HEADER_BYTES = 27
_MOST_ENTRY_BYTES = 96
_PLAIN_CODING = 1
_LOWEST_RATE_HZ = 4000
_HIGHEST_PITCH_HZ = 600
NAME_ENCODING = "latin-1"


@dataclass(frozen=True, eq=False)
class Database:
    """What a database's header and index say."""

    file: Path
    sample_rate: int
    stored_pitch_hz: float
    """The one flat pitch at which the samples are kept, which need not be the speaker's."""
    silence: str
    phones: tuple[str, ...]
    diphones: frozenset[tuple[str, str]]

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


def _index(data: bytes, at: int, n_entries: int, n_marks: int) -> tuple[list[tuple[str, str]], str, int]:
    """The diphones, the symbol for silence, and where the index ends."""
    text, diphones, n_frames = data.decode(NAME_ENCODING), [], 0
    while n_frames < n_marks:
        middle = text.index("\0", at)
        end = text.index("\0", middle + 1)
        diphones.append((text[at:middle], text[middle + 1 : end]))
        n_frames, at = n_frames + data[end + 3], end + 5
    silence = diphones[-1][0]
    # Each remaining entry is an alias: two names that exist, then two that borrow their samples.
    *names, rest = text[at:].split("\0", 4 * max(n_entries - len(diphones), 0))
    diphones += zip(names[2::4], names[3::4], strict=True)
    if n_frames != n_marks or len(diphones) != n_entries or (silence, silence) not in diphones:
        raise ValueError
    return diphones, silence, len(text) - len(rest)


def _parse(path: Path, n_bytes: int) -> Database:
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
    diphones, silence, n_index_bytes = _index(data, at + 8, n_entries, n_marks)
    # Between the index and the samples, each frame has a mark of two bits.
    is_whole = n_sample_bytes > 0 and n_bytes >= n_index_bytes + (n_marks + 3) // 4 + n_sample_bytes
    if not (is_whole and sample_rate >= _LOWEST_RATE_HZ and sample_rate / period <= _HIGHEST_PITCH_HZ):
        raise ValueError
    phones = tuple(sorted({name for diphone in diphones for name in diphone}))
    return Database(path, sample_rate, sample_rate / period, silence, phones, frozenset(diphones))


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
