"""Where voices and their descriptions are looked for."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from ttsprosody.core.languages import packs
from ttsprosody.files.cache import data_directory
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.voice.bundled import bundled_folder
from ttsprosody.mbrola.voice.database import is_database

VOICES_VARIABLE = "TTSPROSODY_VOICES"
SYSTEM_FOLDERS = (
    "/usr/share/mbrola",
    "/usr/share/mbrola/voices",
    "/usr/local/share/mbrola",
    "/opt/homebrew/share/mbrola",
    "/opt/mbrola",
) * (os.name == "posix")
YAML_SUFFIXES = (".yaml", ".yml")


def expand(path: PathLike) -> Path:
    """A user's path, with ``~`` resolved if it can be."""
    return Path(os.path.expanduser(path))  # noqa: PTH111


def voice_folders(directories: Iterable[PathLike] = ()) -> list[Path]:
    """The folders that are searched, in order."""
    given = [directories] if isinstance(directories, str | os.PathLike) else directories
    from_environment = filter(None, os.environ.get(VOICES_VARIABLE, "").split(os.pathsep))
    folders = (*given, *from_environment, data_directory() / "voices", *SYSTEM_FOLDERS)
    return list(dict.fromkeys(expand(folder).absolute() for folder in folders))


def _places(name: str, folders: Iterable[Path]) -> list[Path]:
    return [place for folder in folders for place in (folder / name, folder)]


def find_database(name: str, folders: Iterable[Path]) -> Path | None:
    """The first ``<folder>/<name>/<name>`` or ``<folder>/<name>`` that is a file."""
    return _first_file(place / name for place in _places(name, folders))


def pack_folders() -> Iterator[Path]:
    """Where each pack of languages, ours among them, describes its voices."""
    return (pack / "voices" for pack in packs())


def find_description(name: str, folders: Iterable[Path]) -> Path | None:
    """The first ``<name>.yaml`` beside a database or in a folder, or else in a pack."""
    places = chain(_places(name, folders), [bundled_folder() / name], pack_folders())
    return _first_file(place / f"{name}{suffix}" for place in places for suffix in YAML_SUFFIXES)


def _first_file(paths: Iterable[Path]) -> Path | None:
    # Unlike Path.is_file, this passes over a folder that may not be read and a name that is too long.
    return next(filter(os.path.isfile, paths), None)


def names_in(folder: Path) -> set[str]:
    """The names of the databases and descriptions in one folder."""
    try:
        entries = [entry for entry in folder.iterdir() if not entry.name.startswith(".")]
    except OSError:
        return set()
    described = {entry.stem for entry in entries if entry.suffix in YAML_SUFFIXES}
    return described | {e.name for e in entries if is_database(e) or is_database(e / e.name)}
