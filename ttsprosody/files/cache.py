"""Where the shipped data and the user's folders are, and keeping compiled forms that load at once."""

import marshal
import os
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ttsprosody.errors import TtsProsodyError
from ttsprosody.files.inputs import note_input
from ttsprosody.files.reading import read_text
from ttsprosody.files.writing import write_file

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the data inside the package, a checkout beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
_CHECKSUM_BYTES = 8


def data_path(*parts: str) -> Path:
    """The path of a shipped file or folder, as in ``data_path("rules", "en", "klatt.yaml")``."""
    return _ROOT.joinpath(*parts)


def _user_directory(kind: str, variable: str, in_home: str) -> Path:
    """The system's place, unless the folder is where Linux has it. Release 0.1 put it there everywhere."""
    earlier = os.path.expanduser(os.environ.get(variable) or in_home)  # noqa: PTH111
    if os.path.isdir(folder := os.path.join(earlier, "ttsprosody")):  # noqa: PTH112, PTH118
        return Path(folder)
    import platformdirs

    return getattr(platformdirs, f"user_{kind}_path")("ttsprosody", appauthor=False)


def data_directory() -> Path:
    """The user's own folder, in which `voices install` keeps voices and the program."""
    return _user_directory("data", "XDG_DATA_HOME", "~/.local/share")


def cache_directory() -> Path:
    """Where things that can be computed again are kept. It may not exist, or be writable."""
    chosen = os.environ.get("TTSPROSODY_CACHE")
    return Path(chosen) if chosen else _user_directory("cache", "XDG_CACHE_HOME", "~/.cache")


def _checksum(content: bytes) -> bytes:
    return b"%08x" % zlib.crc32(content)


def compiled(source: Path, kind: str, build: Callable[[], bytes]) -> bytes:
    """What `build` makes of `source`, kept until `source` changes or the kept file is damaged."""
    status = source.stat()
    place = zlib.crc32(os.fsencode(source))
    state = zlib.crc32(f"{status.st_mtime_ns} {status.st_size} {sys.hexversion >> 16} checksum".encode())
    target = cache_directory().joinpath("compiled", f"{source.stem}-{place:08x}-{state:08x}.{kind}")
    with suppress(OSError), target.open("rb", buffering=0) as file:
        stated, content = file.read(_CHECKSUM_BYTES), file.readall()
        if stated == _checksum(content):
            return content
    content = build()
    with suppress(OSError, TtsProsodyError):
        target.parent.mkdir(parents=True, exist_ok=True)
        write_file(target, _checksum(content) + content)
    return content


def parse_yaml(text: str, source: str) -> Any:
    """Parse YAML in which only ``true`` and ``false`` are booleans, so that `no` and `on` stay words."""
    from ttsprosody.files.yaml import load

    return load(text, source)


def load_yaml(path: Path) -> Any:
    """Read a YAML file through the cache: importing the parser alone costs more than speaking."""

    def parse() -> Any:
        is_shipped = any(path.is_relative_to(_ROOT / top) for top in ("rules", "lexicon", "voices"))
        return parse_yaml(read_text(path, "utf-8" if is_shipped else None), str(path))

    try:
        return marshal.loads(compiled(note_input(path), "marshal", lambda: marshal.dumps(parse())))
    except (EOFError, OSError, TypeError, ValueError):
        return parse()
