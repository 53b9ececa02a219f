"""Sending a setup to workers, which must have the very voice that we have."""

import hashlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from ttsprosody.errors import BackendError, InputError
from ttsprosody.mbrola.engine import MBROLA, Engine
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.folders import expand
from ttsprosody.models.rate import phone_gammas
from ttsprosody.models.style import holds_style
from ttsprosody.parallel.batches import held_back
from ttsprosody.parallel.transfer import Parcel, anchored
from ttsprosody.synthesis.setup import Setup


class PackedSetup:
    """A setup's options with the user's style and lexicon. Calling it on a worker loads one like it.

    The voice is not sent, as it is large and has a licence of its own. The worker must have the same.
    """

    def __init__(self, setup: Setup) -> None:
        options = setup.options
        self._options = replace(
            options,
            voice=anchored(options.voice) or setup.voice.name,
            lang=setup.lang,
            engine=setup.engine.name,
            mbrola=anchored(options.mbrola),
            voice_dirs=[str(expand(one).absolute()) for one in options.voice_dirs],
        )
        self._fingerprint, self._parcels = fingerprint(setup.voice), dict[str, Parcel]()
        self._loaded: Setup | None = None
        if lexicon := options.lexicon:
            if not Path(lexicon).is_file():
                raise InputError(f"{lexicon} can be read only once. For workers, save the lexicon as a file.")
            self._parcels["lexicon"] = Parcel(Path(lexicon))
        if (style := options.style or setup.voice.style) and holds_style(str(style)):
            self._parcels["style"] = Parcel(Path(str(style)))

    def __call__(self) -> Setup:
        if self._loaded is None:
            engine = Engine(self._options.engine, self._options.mbrola)
            # The user has heard the warnings from the setup that this one copies.
            with ExitStack() as stack, held_back(), setting_up(engine):
                places: dict[str, Any] = {
                    k: stack.enter_context(one.unpacked()) for k, one in self._parcels.items()
                }
                setup = Setup.load(replace(self._options, **places))
                phone_gammas(setup.style, setup.lang)  # A change of rate would read them when they are gone.
            check_same(setup.voice, self._fingerprint)
            setup.engine.close()  # Nobody tells a worker when the work is over, so no mbrola may wait.
            self._loaded = setup
        return self._loaded


@lru_cache(maxsize=64)
def fingerprint(voice: Voice) -> str:
    """A hash of the voice's database and of its YAML file."""
    digest = hashlib.sha256(voice.path.read_bytes())
    if described := voice.description.path:
        digest.update(described.read_bytes())
    return digest.hexdigest()


@contextmanager
def setting_up(engine: Engine) -> Iterator[None]:
    """Check for the program. What is wrong here is the worker's fault, as the same settings worked for us."""
    try:
        if engine.name == MBROLA:
            find_mbrola(engine.command)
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
