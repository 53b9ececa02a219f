"""Files that travel to a worker on another machine, and back from it."""

import os
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import TypeVar

from ttsprosody.errors import InputError
from ttsprosody.files.scratch import files_in
from ttsprosody.files.writing import writing
from ttsprosody.parallel.workers import Item, Result, Workers, in_order, is_remote

Given = TypeVar("Given")


def _write_and_pack(work: Callable[[Path, Item], Result], item: Item) -> tuple[Result, dict[str, bytes]]:
    with tempfile.TemporaryDirectory() as folder:
        try:
            return work(Path(folder), item), contents(Path(folder))
        except InputError as error:
            raise type(error)(str(error).replace(folder + os.sep, "")) from None


def contents(folder: Path) -> dict[str, bytes]:
    """Every file below a folder, by its path from there."""
    return {name: (folder / name).read_bytes() for name in files_in(folder)}


def writing_into(
    folder: Path,
    work: Callable[[Path, Item], Result],
    items: Iterable[Item],
    workers: Workers,
    *,
    characters: Callable[[Item], int] | None = None,
) -> Iterator[Result]:
    """`in_order` for work that writes into a `staged` folder. A cluster sends its files to us."""
    if not is_remote(workers):
        yield from in_order(partial(work, folder), items, workers, characters=characters)
        return
    for result, files in in_order(partial(_write_and_pack, work), items, workers, characters=characters):
        for name, content in files.items():
            with writing(folder / name):
                (folder / name).write_bytes(content)
        yield result


def anchored(name_or_path: Given) -> Given | str:
    """A file's absolute path. Anything else, such as the name of a voice or a program, stays as it is."""
    if isinstance(name_or_path, str | Path):
        given = str(name_or_path)
        if (path := Path(given)).is_file() or (path.exists() and os.sep in given):
            return str(path.absolute())
    return name_or_path


class Parcel:
    """A file or folder with its content, for a worker that cannot reach our disk."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.files = contents(path) if path.is_dir() else {"": path.read_bytes()}

    @contextmanager
    def unpacked(self) -> Iterator[Path]:
        """A temporary copy. An error in the block names the original, which the user knows."""
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, self.path.resolve().name if "" not in self.files else self.path.name)
            for name, content in self.files.items():
                (copy / name).parent.mkdir(parents=True, exist_ok=True)
                (copy / name).write_bytes(content)
            try:
                yield copy
            except InputError as error:
                raise type(error)(str(error).replace(str(copy), str(self.path))) from None
