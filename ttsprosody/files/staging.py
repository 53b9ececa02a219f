"""Writing a set of files into a folder: all of them, or none."""

import filecmp
import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ttsprosody.errors import InputError, TtsProsodyError
from ttsprosody.files.inputs import check_not_input, is_input
from ttsprosody.files.reading import PathLike
from ttsprosody.files.scratch import EARLIER, NEW, files_in, scratch_in
from ttsprosody.files.writing import check_writable, writing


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
            shutil.move(source / name, target / name)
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
