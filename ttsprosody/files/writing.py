"""Writing a file or a folder whole or not at all."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ttsprosody.errors import BackendError, InputError, TtsProsodyError
from ttsprosody.files.reading import (
    PathLike,
)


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
    """Refuse to put a file in the place of a folder, or of a file that its owner has protected."""
    if Path(path).is_dir():
        raise InputError(f"Cannot write {path}: it is a folder. Give the name of a file.")
    if Path(path).is_file() and not os.access(path, os.W_OK):
        raise InputError(f"Cannot write {path}: it is read-only. Remove it, or choose another name.")


def _scratch_beside(target: Path) -> Path:
    return target.with_name(f".{target.stem[:80]}.{os.urandom(4).hex()}.part{target.suffix}")


@contextmanager
def atomic_file(path: PathLike) -> Iterator[Path]:
    """Yield an empty scratch file that replaces `path` if the block succeeds, and vanishes if not."""
    target = Path(os.path.realpath(path))
    scratch = None
    try:
        check_writable(path)
        if target.exists() and not target.is_file():
            yield target  # A device or a named pipe must not be replaced.
            return
        scratch = _scratch_beside(target)
        scratch.touch(exist_ok=False)
        with suppress(OSError):  # A private file stays private, if there is one and its disk knows modes.
            scratch.chmod(target.stat().st_mode & 0o777)
        yield scratch
        scratch.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise write_failure(path, error) from None
    finally:
        if scratch is not None:
            with suppress(OSError):
                scratch.unlink()


def write_file(path: PathLike, content: str | bytes) -> None:
    """Write bytes, or text as UTF-8, atomically."""
    with atomic_file(path) as scratch:
        scratch.write_bytes(content.encode(errors="replace") if isinstance(content, str) else content)


@contextmanager
def atomic_directory(path: PathLike) -> Iterator[Path]:
    """Yield an empty scratch folder that replaces `path` if the block succeeds.

    Whatever `path` held is deleted then, so the caller first checks that it is ours to replace.
    """
    import shutil

    target = Path(os.path.realpath(path))
    scratch, earlier = _scratch_beside(target), _scratch_beside(target)
    try:
        scratch.mkdir(parents=True)
        yield scratch
        if target.is_dir():
            target.rename(earlier)
        try:
            scratch.rename(target)
        except BaseException:
            if earlier.exists():
                earlier.rename(target)
            raise
        shutil.rmtree(earlier, ignore_errors=True)
    except OSError as error:
        raise write_failure(path, error) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
