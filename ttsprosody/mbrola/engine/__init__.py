"""From a score to audio that is as loud on every voice, and never clipped."""

import os
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.errors import BackendError, InputError, VoiceError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.engine.level import gain_for, limit_peaks, syllable_probe
from ttsprosody.mbrola.engine.program import (
    COMMAND_VARIABLE,
    HOW_TO_INSTALL,
    Command,
    Standby,
    installed_mbrola,
    render_with_mbrola,
)
from ttsprosody.mbrola.pho import parse_pho
from ttsprosody.mbrola.score import PhoScore, score_lines
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.database import Database

ENGINES = AUTO, MBROLA, BUILTIN = "auto", "mbrola", "builtin"


class Engine:
    """What turns scores into samples: the `mbrola` program, or our own renderer. Threads may share it.

    With `standby`, a process waits for the next score until `close` is called.
    """

    def __init__(
        self, wanted: str = AUTO, mbrola: PathLike | Sequence[str] | None = None, *, standby: bool = False
    ) -> None:
        if wanted not in ENGINES:
            raise InputError(unknown_choice("engine", wanted, ENGINES))
        self._wanted, self._mbrola = wanted, mbrola
        self.command: Command = Standby(mbrola) if standby else mbrola

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process or machine renders as this one does, whatever is installed there."""
        return Engine, (self.name, self._mbrola)

    @cached_property
    def name(self) -> str:
        """``mbrola`` or ``builtin``. A program that the user names is wanted, even if it cannot be run."""
        if self._wanted != AUTO:
            return self._wanted
        return MBROLA if self._mbrola or os.environ.get(COMMAND_VARIABLE) or installed_mbrola() else BUILTIN

    def may_render(self, voice: Voice) -> bool:
        return voice.database.is_home_made or self.name == MBROLA

    def check(self, voice: Voice) -> None:
        """Refuse a voice that this engine may not render."""
        if self.may_render(voice):
            return
        terms = (
            "The built-in engine renders only bundled voices and those from 'ttsprosody voices build': "
            "a classic voice's licence ties it to the mbrola program."
        )
        if self._wanted == BUILTIN:
            raise VoiceError(f"{terms} For {voice.name}, choose the engine mbrola or auto.")
        raise BackendError(
            f"{voice.name} needs the mbrola program, which is not installed. {HOW_TO_INSTALL} "
            f"Or choose a bundled voice, such as us-slt. {terms}"
        )

    def render(self, score: PhoScore, voice: Voice) -> NDArray[np.float32]:
        """Exactly `score.n_samples` samples at the database's own level, where a sample may pass 1."""
        self.check(voice)
        if not score.n_samples:
            return np.zeros(0, np.float32)
        if self.name == MBROLA:
            return render_with_mbrola(score, voice.database, self.command)
        from ttsprosody.mbrola.engine.builtin import overlap_add

        return overlap_add(score, voice.database)

    def close(self) -> None:
        """End the processes that wait, and start no more ahead."""
        if isinstance(self.command, Standby):
            self.command.spares.close()


_measured: dict[tuple[Database, float, str], float] = {}


def gain_of(voice: Voice, engine: Engine) -> float:
    """The factor that makes a voice as loud as every other: its YAML's, or else measured once."""
    if voice.description.gain:
        return voice.description.gain
    if (key := (voice.database, voice.pitch_hz, engine.name)) not in _measured:
        probe = score_lines(parse_pho(syllable_probe(voice.database, voice.pitch_hz)), voice)
        _measured[key] = gain_for(engine.render(probe, voice))
    return _measured[key]


def render_score(score: PhoScore, voice: Voice, engine: Engine | None = None) -> NDArray[np.float32]:
    """Render as loud as on any other voice, and never clipped. Equal scores give equal samples."""
    audio = (engine := engine or Engine()).render(score, voice)
    if len(audio):
        audio *= np.float32(gain_of(voice, engine))
    return limit_peaks(audio, voice.sample_rate)
