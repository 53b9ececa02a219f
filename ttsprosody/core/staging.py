"""Output folders that a failed command leaves as they were."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import PathLike, make_directory, writing


@contextmanager
def output_folder(path: PathLike) -> Iterator[Path]:
    """Yield the folder. If it had to be made and stays empty, it is removed again."""
    folder = Path(path)
    created = [one for one in (folder, *folder.parents) if not os.path.lexists(one)]
    try:
        yield make_directory(folder)
    finally:
        for one in created:
            with suppress(OSError):
                one.rmdir()


class Staged:
    """Files that wait in a hidden folder; see `staged_files`."""

    def __init__(self, folder: Path, table: str) -> None:
        self._folder, self._table = folder, table
        self.scratch = folder / f".writing-{os.urandom(4).hex()}"

    def write(self, name: str, content: str | bytes) -> None:
        """Write a file, or add to the table."""
        target = self._folder / name
        with writing(target):
            if Path(name).name != name or target.is_dir():
                raise InputError(
                    f"Cannot write {target}: it names a folder. Move it, or give another output."
                )
            if target.exists() and not os.access(target, os.W_OK):
                raise InputError(
                    f"Cannot write {target}: it is read-only. Remove it, or give another output."
                )
            with (self.scratch / name).open("ab" if name == self._table else "wb") as file:
                file.write(content.encode(errors="replace") if isinstance(content, str) else content)


@contextmanager
def staged_files(path: PathLike, table: str) -> Iterator[Staged]:
    """Gather files that move into a folder if the block succeeds, and vanish if not.

    The table moves first, so that it marks the folder as ours even if the moving is cut short.
    """
    import shutil

    with output_folder(path) as folder:
        staged = Staged(folder, table)
        try:
            with writing(folder):
                staged.scratch.mkdir()
            yield staged
            with writing(folder):
                for name in sorted(os.listdir(staged.scratch), key=table.__ne__):  # noqa: PTH208
                    (staged.scratch / name).replace(folder / name)
        finally:
            shutil.rmtree(staged.scratch, ignore_errors=True)
