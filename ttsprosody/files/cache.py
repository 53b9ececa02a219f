"""Finding the shipped data, and keeping compiled forms of it that load at once."""

import marshal
import os
import sys
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from ttsprosody.errors import TtsProsodyError
from ttsprosody.files.reading import read_text
from ttsprosody.files.writing import write_file

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds the data inside the package, a checkout beside it.
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent


def data_path(*parts: str) -> Path:
    """The path of a shipped file or folder, as in ``data_path("rules", "en", "klatt.yaml")``."""
    return _ROOT.joinpath(*parts)


def cache_directory() -> Path:
    """Where things that can be computed again are kept. It may not exist, or be writable."""
    if chosen := os.environ.get("TTSPROSODY_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"), "ttsprosody")  # noqa: PTH111


def compiled(source: Path, kind: str, build: Callable[[], bytes]) -> Path | bytes:
    """The file that holds what `build` makes of `source`, rebuilt when `source` changes.

    Where the cache cannot be written, the bytes themselves are returned.
    """
    status = source.stat()
    place = zlib.crc32(os.fsencode(source))
    state = zlib.crc32(f"{status.st_mtime_ns} {status.st_size} {sys.hexversion >> 16}".encode())
    stem = f"{source.stem}-{place:08x}"
    target = cache_directory() / "compiled" / f"{stem}-{state:08x}.{kind}"
    if os.access(target, os.R_OK):
        return target
    content = build()
    with suppress(OSError, TtsProsodyError):
        target.parent.mkdir(parents=True, exist_ok=True)
        write_file(target, content)
    return content


def parse_yaml(text: str, source: str) -> Any:
    """Parse YAML in which only ``true`` and ``false`` are booleans, so that `no` and `on` stay words."""
    from ttsprosody.files.yaml import load

    return load(text, source)


def load_yaml(path: Path) -> Any:
    """Read a YAML file through the cache: importing the parser alone costs more than speaking."""

    def parse() -> Any:
        return parse_yaml(read_text(path), str(path))

    try:
        cached = compiled(path, "marshal", lambda: marshal.dumps(parse()))
        return marshal.loads(cached if isinstance(cached, bytes) else cached.read_bytes())
    except (EOFError, OSError, TypeError, ValueError):
        return parse()
