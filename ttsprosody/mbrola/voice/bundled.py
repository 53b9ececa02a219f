"""The free voices that come with the package. Each is kept as spectra, and unpacked on first use."""

import json
import logging
import os
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from ttsprosody.errors import TtsProsodyError, VoiceError
from ttsprosody.files.cache import cache_directory, data_path
from ttsprosody.files.reading import check_format_version, file_digest
from ttsprosody.files.writing import atomic_file, make_directory
from ttsprosody.mbrola.voice.database import Database

SUFFIX = ".spectra"
"""Such a file is one line of JSON, then the packed spectra."""
FORMAT_VERSION = 1
_UNTOUCHED_S = 1_600_000_000
"""An unpacked database is given this date. While it keeps it, a start need not read it whole to check it."""


def bundled_folder() -> Path:
    return data_path("voices", "bundled")


@cache
def bundled_voices() -> dict[str, Path]:
    """The file of each one's spectra, by its name."""
    files = (folder / (folder.name + SUFFIX) for folder in sorted(bundled_folder().iterdir()))
    return {file.stem: file for file in files if file.is_file()}


def expand_spectra(content: bytes) -> bytes:
    """The database that a file of spectra stands for."""
    from ttsprosody.mbrola.voice.frames import make_database
    from ttsprosody.mbrola.voice.spectra import unpack

    line, _, packed = content.partition(b"\n")
    header = json.loads(line)
    spectra = unpack(packed, header["sample_rate"], header["pitch_hz"], tuple(header["symbols"]))
    return make_database(spectra, header["notes"])


def _damaged(file: Path) -> VoiceError:
    return VoiceError(f"The bundled voice {file} is damaged. Install ttsprosody again.")


@cache
def _in_temporary_folder(file: Path) -> Any:
    """The folder lasts as long as the process."""
    import tempfile

    logging.getLogger(__name__).warning(
        "Cannot write to %s, so the voice %s takes a few seconds to unpack at every start. "
        "Set TTSPROSODY_CACHE to a folder that you can write to.",
        cache_directory(),
        file.stem,
    )
    return tempfile.TemporaryDirectory(prefix="ttsprosody-")


_spare_places: dict[Path, Path] = {}
_unpacking = threading.Lock()
if hasattr(os, "register_at_fork"):  # A child must not inherit a lock that another thread holds.
    os.register_at_fork(
        before=_unpacking.acquire, after_in_parent=_unpacking.release, after_in_child=_unpacking.release
    )


def _mark_untouched(place: Path) -> None:
    with suppress(OSError):
        os.utime(place, (time.time(), _UNTOUCHED_S))


def _write(place: Path, content: bytes) -> None:
    make_directory(place.parent)
    with atomic_file(place) as scratch:
        scratch.write_bytes(content)
        _mark_untouched(scratch)


@dataclass(frozen=True, eq=False, repr=False)
class BundledDatabase(Database):
    """Its `file` holds the spectra, which tell the index without being unpacked."""

    n_bytes: int
    digest: str

    def _whole_copy(self) -> Path | None:
        place = self._place()
        with suppress(OSError):
            status = place.stat()
            if (status.st_size, status.st_mtime) == (self.n_bytes, _UNTOUCHED_S) and os.access(
                place, os.R_OK
            ):
                return place
            if file_digest(place).hex() == self.digest:  # As in a copy of the cache.
                _mark_untouched(place)
                return place
        return None

    def _place(self) -> Path:
        usual = cache_directory() / "voices" / self.digest[:12] / self.file.stem
        return _spare_places.get(self.file) or usual.absolute()

    def _unpack(self) -> Path:
        from lzma import LZMAError

        try:
            content = expand_spectra(self.file.read_bytes())
        except (OSError, LZMAError):
            raise _damaged(self.file) from None
        try:
            _write(place := self._place(), content)
        except TtsProsodyError:
            if theirs := self._whole_copy():  # Another process was quicker, and has it open.
                return theirs
            _write(place := Path(_in_temporary_folder(self.file).name, self.file.stem), content)
            _spare_places[self.file] = place
        return place

    @property
    def path(self) -> Path:
        """In the cache. It is made again whenever it is missing or damaged."""
        if place := self._whole_copy():
            return place
        with _unpacking:
            return self._whole_copy() or self._unpack()


@cache
def read_bundled(file: Path) -> BundledDatabase:
    try:
        with file.open("rb") as stream:
            header = json.loads(stream.readline())
    except (OSError, ValueError):
        raise _damaged(file) from None
    check_format_version(header["format_version"], FORMAT_VERSION, file)
    symbols = header["symbols"]
    return BundledDatabase(
        file,
        header["sample_rate"],
        header["stored_pitch_hz"],
        symbols[-1],
        tuple(sorted(symbols)),
        frozenset(product(symbols, symbols)),
        is_home_made=True,
        n_bytes=header["n_bytes"],
        digest=header["sha256"],
    )
