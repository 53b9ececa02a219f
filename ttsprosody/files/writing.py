"""Writing a file, a folder, or a set of files into a folder: whole or not at all."""

import errno
import filecmp
import os
import shutil
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ttsprosody.errors import BackendError, InputError, TtsProsodyError
from ttsprosody.files.inputs import check_not_input, is_input
from ttsprosody.files.reading import PathLike
from ttsprosody.files.scratch import EARLIER, NEW, files_in, scratch_in

_IN_USE = (5, 32, 33)
"""The errors by which Windows refuses to move or replace a file that is open, or a folder that holds one."""
_WAITS_S = (0.01, 0.03, 0.1, 0.3, 0.6)
"""A virus scanner or an indexer opens each new file for a moment."""


class _InUseError(OSError):
    pass


def _patiently(move: Callable[[Path, Path], object], source: Path, target: Path) -> None:
    for wait_s in (0, *_WAITS_S):
        if wait_s:
            time.sleep(wait_s)
        try:
            move(source, target)
            return
        except OSError as error:
            if getattr(error, "winerror", None) not in _IN_USE:
                raise
    raise _InUseError


@contextmanager
def writing(path: PathLike) -> Iterator[None]:
    """Blame `path` for a write that fails in the block. A reader that has gone away is no failure."""
    try:
        yield
    except BrokenPipeError:
        raise
    except _InUseError:
        raise InputError(
            f"Cannot write {path}: it is open in another program. Close it there, or choose another name."
        ) from None
    except OSError as error:
        if error.errno == errno.EINVAL and path == "standard output":  # As Windows says it.
            raise BrokenPipeError from None
        cause = f"Cannot write {path}: {error.strerror or error}."
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):  # No mistake of the user's.
            raise BackendError(f"{cause} Free some space or choose another disk.") from None
        raise InputError(f"{cause} Choose a folder that you can write to.") from None


def make_directory(path: PathLike) -> None:
    """Create a folder and its parents unless they exist."""
    with writing(path):
        Path(path).mkdir(parents=True, exist_ok=True)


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
            _patiently(Path.replace, scratch, target)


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
            _patiently(Path.rename, target, scratch / EARLIER / target.name)
        _patiently(Path.rename, scratch / NEW, target)


def _swap(new: Path, aside: Path, folder: Path, replaces: Collection[str], first: str) -> None:
    """Move the old files aside and the new ones in, and all of them back if that fails."""
    # A file that already holds the very bytes stays. It may be an input, as a design is beside its stimuli.
    same = {
        name
        for name in files_in(new)
        if is_input(folder / name) and filecmp.cmp(new / name, folder / name, shallow=False)
    }
    names, replaces = (
        sorted(set(files_in(new)) - same, key=lambda name: (name != first, name)),
        set(replaces) - same,
    )
    for name in same:
        (new / name).unlink()
    for name in names:
        check_writable(folder / name)
    for name in replaces:
        check_not_input(folder / name)
    old = sorted(name for name in {*names, *replaces} if (folder / name).is_file())
    moves = [(folder, aside, name) for name in old] + [(new, folder, name) for name in names]
    try:
        for parent in {(target / name).parent for _, target, name in moves}:
            parent.mkdir(parents=True, exist_ok=True)
        for source, target, name in moves:
            _patiently(shutil.move, source / name, target / name)
    except BaseException:
        for source, target, name in reversed(moves):
            if (target / name).is_file() and not (source / name).exists():
                shutil.move(target / name, source / name)
        raise


@contextmanager
def staged(
    path: PathLike, *, first: str = "", replaces: Collection[str] = (), subfolders: Collection[str] = ()
) -> Iterator[Path]:
    """Yield a hidden folder, whose files move into `path` if the block succeeds, and vanish if not.

    Parameters
    ----------
    first
        The file that marks the folder as ours. It moves first, in case the process is killed midway.
    replaces
        Earlier files that go even if no new one has their name.
    """
    folder = Path(path)
    needed = (*(folder / name for name in subfolders), folder, *folder.parents)
    created = [one for one in needed if not os.path.lexists(one)]
    try:
        with writing(folder), scratch_in(folder) as scratch:
            for name in ("", *subfolders):
                (scratch / NEW / name).mkdir()
            try:
                yield scratch / NEW
                _swap(scratch / NEW, scratch / EARLIER, folder, replaces, first)
            except TtsProsodyError as error:
                error.args = (
                    str(error).replace(str(scratch / NEW), str(folder)),
                )  # The user knows only that.
                raise
    finally:
        for one in created:
            with suppress(OSError):
                one.rmdir()


def add_to_file(folder: Path, name: str, content: str | bytes) -> None:
    """Write to the end of a file of a staged folder. The name may come from a user."""
    if Path(name).name != name or name == "..":
        raise InputError(f"Cannot write {folder / name}: it leads to another folder. Give another name.")
    with writing(folder / name), (folder / name).open("ab") as file:
        file.write(content.encode(errors="replace") if isinstance(content, str) else content)
