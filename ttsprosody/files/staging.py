"""Writing a set of files into a folder: all of them, or none."""

import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ttsprosody.errors import InputError, TtsProsodyError
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import check_writable, writing


def files_in(folder: Path) -> list[str]:
    """Every file below a folder, by its path from there."""
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def _swap(new: Path, aside: Path, folder: Path, replaces: Collection[str], first: str) -> None:
    """Move the old files aside and the new ones in, and all of them back if that fails."""
    names = sorted(files_in(new), key=first.__ne__)
    for name in names:
        check_writable(folder / name)
    old = sorted(name for name in {*names, *replaces} if (folder / name).is_file())
    moves = [(folder, aside, name) for name in old] + [(new, folder, name) for name in names]
    try:
        for parent in {(target / name).parent for _, target, name in moves}:
            parent.mkdir(parents=True, exist_ok=True)
        for source, target, name in moves:
            shutil.move(source / name, target / name)
    except BaseException:
        for source, target, name in reversed(moves):
            if (target / name).is_file() and not (source / name).exists():
                shutil.move(target / name, source / name)
        shutil.rmtree(aside, ignore_errors=True)  # Not reached, so kept, if moving back is cut short too.
        raise
    shutil.rmtree(aside, ignore_errors=True)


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
    scratch = folder / f".writing-{os.urandom(4).hex()}"
    new = scratch / "new"
    try:
        with writing(folder):
            for name in ("", *subfolders):
                (new / name).mkdir(parents=True)
            yield new
            _swap(new, scratch / "earlier", folder, replaces, first)
    except TtsProsodyError as error:
        error.args = (str(error).replace(str(new), str(folder)),)  # The user knows only the folder.
        raise
    finally:
        shutil.rmtree(new, ignore_errors=True)
        for one in (scratch, *created):
            with suppress(OSError):
                one.rmdir()


def add_to_file(folder: Path, name: str, content: str | bytes) -> None:
    """Write to the end of a file of a staged folder. The name may come from a user."""
    if Path(name).name != name or name == "..":
        raise InputError(f"Cannot write {folder / name}: it leads to another folder. Give another name.")
    with writing(folder / name), (folder / name).open("ab") as file:
        file.write(content.encode(errors="replace") if isinstance(content, str) else content)
