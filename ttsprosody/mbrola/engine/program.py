"""Finding and running the `mbrola` program."""

import os
import shutil
import subprocess
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ttsprosody.errors import BackendError, InputError
from ttsprosody.files.cache import data_directory
from ttsprosody.files.reading import PathLike
from ttsprosody.files.shell import command_words
from ttsprosody.mbrola.engine import children
from ttsprosody.mbrola.score import PhoScore
from ttsprosody.mbrola.voice.database import NAME_ENCODING, Database
from ttsprosody.mbrola.voice.folders import expand

COMMAND_VARIABLE = "TTSPROSODY_MBROLA"
HOW_TO_INSTALL = f"Run 'ttsprosody voices install mbrola', or set {COMMAND_VARIABLE} to its path."


class Standby:
    """A command whose next process is always started ahead, as loading a voice takes up to 60 ms."""

    def __init__(self, command: PathLike | Sequence[str] | None) -> None:
        self._command, self.spares = command, children.Spares()

    @cached_property
    def words(self) -> list[str]:
        return find_mbrola(self._command)


Command = PathLike | Sequence[str] | Standby | None

# MBROLA is thousands of times faster than speech, so only a process that hangs can take this long.
_TIMEOUT_S = 300
_FULL_SCALE, _SATURATED = 32768, 32765
# MBROLA clips after applying its volume, so a lower one makes room. The first suits nearly all speech.
_VOLUMES = (0.7, 0.25, 0.05)
# MBROLA ends on a whole pitch period, which lasts 25 ms at the lowest pitch.
_MOST_SHORTFALL_S = 0.1


def own_program() -> Path:
    """Where `voices install` puts the program on a system that lacks it."""
    return data_directory() / "bin" / "mbrola"


def installed_mbrola() -> str | None:
    """The program on the PATH, or else in our own folder."""
    return shutil.which("mbrola") or shutil.which("mbrola", path=own_program().parent)


def _words(command: PathLike | Sequence[str]) -> list[str]:
    if not isinstance(command, str | os.PathLike):
        return list(command)
    whole = os.fspath(command)
    try:
        return [whole] if shutil.which(str(expand(whole))) else command_words(whole)
    except ValueError:
        return [whole]


def find_mbrola(command: Command = None) -> list[str]:
    """The words that start MBROLA: `command`, the environment's, the one on the PATH, or our own."""
    if isinstance(command, Standby):
        return command.words
    chosen = command or os.environ.get(COMMAND_VARIABLE)
    if not chosen:
        if found := installed_mbrola():
            return [found]
        raise BackendError(f"The mbrola program is not installed. {HOW_TO_INSTALL}")
    program, *options = _words(chosen) or [""]
    if found := shutil.which(str(expand(program))) or shutil.which(program):
        return [found, *options]
    setting = "--mbrola (in Python, mbrola=)" if command else COMMAND_VARIABLE
    raise InputError(f"Cannot find or run {program!r}. Set {setting} to the path of the mbrola program.")


def _exchange(
    child: children.Child, words: tuple[str, ...], stdin: bytes, spares: children.Spares | None
) -> subprocess.CompletedProcess[bytes]:
    try:
        is_fed = children.feed(child, stdin)
        if spares is not None:
            spares.prepare(words)
        stdout, stderr = child.communicate(None if is_fed else stdin, _TIMEOUT_S)
        return subprocess.CompletedProcess(child.args, child.returncode, stdout, stderr)
    finally:
        children.end(child)


def _run(
    words: list[str], stdin: bytes, spares: children.Spares | None = None
) -> subprocess.CompletedProcess[bytes]:
    try:
        key = tuple(words)
        spare = spares and spares.take(key)
        # One that was killed as it waited is no reason to fail.
        if spare and (result := _exchange(spare, key, stdin, spares)).returncode >= 0:
            return result
        return _exchange(children.start(key), key, stdin, spares)
    except subprocess.TimeoutExpired:
        cause = f"it did not finish in {_TIMEOUT_S} s"
    except OSError as error:
        cause = error.strerror or str(error)
    raise BackendError(f"Cannot run {words[0]}: {cause}. Run 'ttsprosody doctor' to check the installation.")


def mbrola_version(command: Command = None) -> str:
    """The version that the program gives when run without arguments."""
    words = find_mbrola(command)
    result = _run(words, b"")
    said = (result.stdout + result.stderr).decode(errors="replace").split()
    if "MBROLA" not in said[:-1]:
        raise BackendError(f"{words[0]} does not answer as mbrola does. Set {COMMAND_VARIABLE} to its path.")
    return said[said.index("MBROLA") + 1]


def _run_mbrola(pho: str, database: Path, *, volume: float, command: Command = None) -> bytes:
    """Render a `.pho` as 16-bit little-endian samples, in a process of its own.

    A process that is used twice carries state over, and its output would vary from run to run.
    """
    words = [*find_mbrola(command), "-v", str(volume), str(database), "-", "-.raw"]
    result = _run(words, pho.encode(NAME_ENCODING), command.spares if isinstance(command, Standby) else None)
    if result.returncode < 0:
        raise BackendError(
            f"mbrola was killed by signal {-result.returncode} while rendering with {database}. "
            "Try again; if it recurs, run 'ttsprosody doctor'."
        )
    if result.returncode:
        said = " ".join(result.stderr.decode(errors="replace").split())[-300:] or "no message"
        raise BackendError(
            f"mbrola failed with exit code {result.returncode} on {database} ({said}). "
            "Run 'ttsprosody doctor' to check the installation."
        )
    return result.stdout


def render_with_mbrola(score: PhoScore, database: Database, command: Command) -> NDArray[np.float32]:
    """At a volume that leaves no sample clipped, which is then undone in floating point."""
    for volume in _VOLUMES:
        raw = _run_mbrola(score.pho, database.path, volume=volume, command=command)
        samples = np.frombuffer(raw, "<i2", len(raw) // 2)
        if score.n_samples - len(samples) > _MOST_SHORTFALL_S * database.sample_rate:
            raise BackendError(
                f"mbrola gave {len(samples)} samples of the {score.n_samples} that were due from "
                f"{database.path}. Run 'ttsprosody doctor' to check the installation."
            )
        if samples.max(initial=0) < _SATURATED and samples.min(initial=0) > -_SATURATED:
            audio = samples * np.float32(1 / (volume * _FULL_SCALE))
            audio.resize(score.n_samples, refcheck=False)  # In place, as it may be hours long.
            return audio
    raise BackendError(f"mbrola gives only clipped sound from {database.path}. Install the voice again.")
