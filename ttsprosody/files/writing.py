"""Writing a file or a folder whole or not at all."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ttsprosody.errors import BackendError, InputError, TtsProsodyError
from ttsprosody.files.inputs import check_not_input
from ttsprosody.files.reading import (
    PathLike,
)
from ttsprosody.files.scratch import EARLIER, NEW, files_in, scratch_in


def write_failure(path: PathLike, error: OSError) -> TtsProsodyError:
    """Turn a failed write into our error: a full disk is a failure, the rest are the user's to correct."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):
        return BackendError(f"Cannot write {path}: {error.strerror}. Free some space or choose another disk.")
    return InputError(
        f"Cannot write {path}: {error.strerror or error}. Choose a folder that you can write to."
    )


@contextmanager
def writing(path: PathLike) -> Iterator[None]:
    """Blame `path` for a write that fails in the block. A reader that has gone away is no failure."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise write_failure(path, error) from None


def make_directory(path: PathLike) -> Path:
    """Create a folder and its parents unless they exist."""
    with writing(path):
        Path(path).mkdir(parents=True, exist_ok=True)
    return Path(path)


def check_writable(path: PathLike) -> None:
    """Refuse to put a file in the place of a folder, an input, or a file that its owner has protected."""
    check_not_input(path)
    if Path(path).is_dir():
        raise InputError(f"Cannot write {path}: it is a folder. Give the name of a file.")
    if Path(path).is_file() and not os.access(path, os.W_OK):
        raise InputError(f"Cannot write {path}: it is read-only. Remove it, or choose another name.")


@contextmanager
def atomic_file(path: PathLike) -> Iterator[Path]:
    """Yield an empty scratch file that replaces `path` if the block succeeds, and vanishes if not."""
    target = Path(os.path.realpath(path))
    with writing(path):
        check_writable(path)
        if target.exists() and not target.is_file():
            yield target  # A device or a named pipe must not be replaced.
            return
        with scratch_in(target.parent, like=target) as scratch:
            with suppress(OSError):  # A private file stays private, if there is one and its disk knows modes.
                scratch.chmod(target.stat().st_mode & 0o777)
            yield scratch
            check_not_input(path)  # The block may have read it.
            scratch.replace(target)


def write_file(path: PathLike, content: str | bytes) -> None:
    """Write bytes, or text as UTF-8, atomically."""
    with atomic_file(path) as scratch:
        scratch.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)


@contextmanager
def atomic_directory(path: PathLike) -> Iterator[Path]:
    """Yield an empty scratch folder that replaces `path` if the block succeeds.

    Whatever `path` held is deleted then, so the caller first checks that it is ours to replace.
    """
    target = Path(os.path.realpath(path))
    with writing(path), scratch_in(target.parent) as scratch:
        for name in (NEW, EARLIER):
            (scratch / name).mkdir()
        yield scratch / NEW
        if target.is_dir():
            for name in files_in(target):
                check_not_input(Path(path, name))
            target.rename(scratch / EARLIER / target.name)
        (scratch / NEW).rename(target)
