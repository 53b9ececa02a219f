"""Making sure that a worker on another machine has the program, and the very voice that we have."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from ttsprosody.errors import BackendError, InputError
from ttsprosody.mbrola.engine.program import Command, find_mbrola
from ttsprosody.mbrola.voice import Voice


@lru_cache(maxsize=64)
def fingerprint(voice: Voice) -> str:
    """A hash of the voice's database and of its YAML file."""
    digest = hashlib.sha256(voice.path.read_bytes())
    if described := voice.description.path:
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
