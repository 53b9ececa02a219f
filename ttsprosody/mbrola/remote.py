"""Finding our voice and program again in a worker that has another working directory, or another disk."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from ttsprosody.core.errors import BackendError, InputError
from ttsprosody.mbrola.program import Command, find_mbrola
from ttsprosody.mbrola.voice import Voice, workings_of

Given = TypeVar("Given")


def anchored(name_or_path: Given) -> Given | str:
    """A file's absolute path. Anything else, such as the name of a voice or a program, stays as it is."""
    if isinstance(name_or_path, str | Path):
        given = str(name_or_path)
        if (path := Path(given)).is_file() or (path.exists() and os.sep in given):
            return str(path.absolute())
    return name_or_path


@lru_cache(maxsize=64)
def fingerprint(voice: Voice) -> str:
    """A hash of the voice's database and of its YAML file."""
    digest = hashlib.sha256(voice.path.read_bytes())
    if described := workings_of(voice).description.path:
        digest.update(described.read_bytes())
    return digest.hexdigest()


@contextmanager
def setting_up(mbrola: Command) -> Iterator[None]:
    """Check for the program. What is wrong here is the worker's fault, as the same settings worked for us."""
    try:
        find_mbrola(mbrola)
        yield
    except InputError as error:
        raise BackendError(str(error)) from None


def check_same(voice: Voice, expected: str) -> None:
    """Refuse a voice that only shares its name with the one that was meant."""
    if fingerprint(voice) != expected:
        raise BackendError(
            f"its voice {voice.name} ({voice.path}) differs from the one where the command was given. "
            "Give both the same database and YAML file."
        )
