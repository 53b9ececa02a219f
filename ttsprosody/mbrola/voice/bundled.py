"""The free voices that come with the package. Each is kept as spectra, and unpacked on first use."""

import json
import logging
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from ttsprosody.errors import TtsProsodyError, VoiceError
from ttsprosody.files.cache import cache_directory, data_path
from ttsprosody.files.writing import make_directory, write_file
from ttsprosody.mbrola.voice.database import Database, is_database

SUFFIX = ".spectra"
"""Such a file is one line of JSON, then the packed spectra."""
FORMAT_VERSION = 1


def bundled_folder() -> Path:
    return data_path("voices", "bundled")


@cache
def bundled_voices() -> dict[str, Path]:
    """The file of each one's spectra, by its name."""
    return {path.stem: path for path in sorted(bundled_folder().glob(f"*/*{SUFFIX}"))}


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


@dataclass(frozen=True, eq=False)
class BundledDatabase(Database):
    """Its `file` holds the spectra, which tell the index without being unpacked."""

    n_bytes: int
    digest: str

    def _is_at(self, place: Path) -> bool:
        return is_database(place) and place.stat().st_size == self.n_bytes

    @property
    def path(self) -> Path:
        """In the cache. It is made again whenever it is missing or cut short."""
        name = self.file.stem
        place = _spare_places.get(self.file) or cache_directory() / "voices" / self.digest[:12] / name
        if not self._is_at(place):
            from lzma import LZMAError

            try:
                content = expand_spectra(self.file.read_bytes())
            except (OSError, LZMAError):
                raise _damaged(self.file) from None
            try:
                make_directory(place.parent)
                write_file(place, content)
            except TtsProsodyError:
                place = Path(_in_temporary_folder(self.file).name, name)
                write_file(place, content)
                _spare_places[self.file] = place
        return place.absolute()


@cache
def read_bundled(file: Path) -> BundledDatabase:
    try:
        with file.open("rb") as stream:
            header = json.loads(stream.readline())
    except (OSError, ValueError):
        raise _damaged(file) from None
    symbols = header["symbols"]
    return BundledDatabase(
        file,
        header["sample_rate"],
        header["stored_pitch_hz"],
        symbols[-1],
        tuple(sorted(symbols)),
        frozenset(product(symbols, symbols)),
        header["n_bytes"],
        header["sha256"],
    )
