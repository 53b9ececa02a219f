"""The files that a command has read, so that it never writes over one of them."""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar

from ttsprosody.errors import InputError

File = TypeVar("File", bound=str | os.PathLike[str] | int)

_inputs: list[set[tuple[int, int]]] = []
"""A set for the running command. A program that calls the library may write wherever it likes."""


def _identity(file: str | os.PathLike[str] | int) -> tuple[int, int] | None:
    """The same under every name and link. A pipe or a device has none, as writing to it replaces nothing."""
    with suppress(OSError, ValueError):
        if stat.S_ISREG((status := os.stat(file)).st_mode) and status.st_ino:  # noqa: PTH116
            return status.st_dev, status.st_ino
    return None


@contextmanager
def inputs_protected() -> Iterator[None]:
    _inputs.append(set())
    try:
        yield
    finally:
        _inputs.pop()


def note_input(file: File) -> File:
    """Every reader of a user's file calls this, with its path or descriptor."""
    if _inputs and (identity := _identity(file)):
        _inputs[-1].add(identity)
    return file


def is_input(path: str | os.PathLike[str]) -> bool:
    return bool(_inputs) and _identity(path) in _inputs[-1]


def check_not_input(path: str | os.PathLike[str]) -> None:
    if is_input(path):
        raise InputError(f"Cannot write over {path}: this command reads it. Give the output another name.")
