"""Hidden files and folders for work in progress, and clearing away those that a killed process left.

A writer locks its scratch, and the system lifts the lock when the writer dies, however that happens.
Windows has no such lock, so there a scratch is left until it is old.
"""

import os
import re
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path

NEW, EARLIER = "new", "earlier"
"""In a scratch folder: what is being written, and what it has pushed out of the scratch folder's parent."""

_SCRATCH = re.compile(r"\.writing-[0-9a-f]{8}|\..*\.[0-9a-f]{8}\.part(\.[^.]*)?", re.DOTALL)
_ABANDONED_S = 7 * 24 * 3600


def files_in(folder: Path) -> list[str]:
    """Every file below a folder, by its path from there."""
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


@contextmanager
def _locked(path: Path, *, wait: bool) -> Iterator[bool]:
    """Yield whether we hold the lock, which we never do on a system or disk that has none."""
    descriptor, is_held = None, False
    with suppress(ImportError, OSError):
        import fcntl

        descriptor = os.open(path, os.O_RDONLY | os.O_NOFOLLOW | os.O_NONBLOCK)
        fcntl.flock(descriptor, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
        is_held = True
    try:
        yield is_held
    finally:
        if descriptor is not None:
            os.close(descriptor)


def _remove(scratch: Path) -> None:
    """What an unfinished change pushed aside goes back first. If that fails, it is kept where it is."""
    with suppress(OSError):
        if not scratch.is_dir():
            scratch.unlink()
            return
        for name in files_in(scratch / EARLIER) if files_in(scratch / NEW) else ():
            if not os.path.lexists(place := scratch.parent / name):
                place.parent.mkdir(parents=True, exist_ok=True)
                (scratch / EARLIER / name).rename(place)
        shutil.rmtree(scratch / EARLIER, ignore_errors=True)
        shutil.rmtree(scratch, ignore_errors=True)


@lru_cache(maxsize=1024)  # Once is enough, and thousands of files may be written to one folder.
def _sweep(folder: Path) -> None:
    with suppress(OSError):
        for name in filter(_SCRATCH.fullmatch, os.listdir(folder)):  # noqa: PTH208
            with _locked(folder / name, wait=False) as is_abandoned:
                is_old = os.name == "nt" and time.time() - (folder / name).stat().st_mtime > _ABANDONED_S
                if is_abandoned or is_old:
                    _remove(folder / name)


@contextmanager
def scratch_in(folder: Path, like: Path | None = None) -> Iterator[Path]:
    """Yield a new folder or, with the extension of `like`, an empty file. It is removed afterwards."""
    _sweep(folder.absolute())
    while True:
        mark = os.urandom(4).hex()
        scratch = folder / (f".{like.stem[:80]}.{mark}.part{like.suffix}" if like else f".writing-{mark}")
        try:
            scratch.touch(exist_ok=False) if like else scratch.mkdir(parents=True)
            with _locked(scratch, wait=True):
                if scratch.exists():  # Another process may have swept it away before we had the lock.
                    yield scratch
                    return
        finally:
            _remove(scratch)
