"""Playing speech through whichever player the system has."""

import os
import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ttsprosody.errors import BackendError, InputError

if TYPE_CHECKING:
    from ttsprosody.synthesis.speech import Speech

PLAYER_SETTING = "TTSPROSODY_PLAYER"
_PLAYERS = ("paplay", "pw-play", "aplay -q", "afplay", "play -q", "ffplay -nodisp -autoexit -loglevel error")
_CURE = f"Write a file with -o FILE.wav, or set {PLAYER_SETTING} to a command that plays a WAV file."


def _players() -> list[list[str]]:
    if not (chosen := os.environ.get(PLAYER_SETTING, "").strip()):
        return [command for command in map(str.split, _PLAYERS) if shutil.which(command[0])]
    with suppress(ValueError):
        if shutil.which((command := shlex.split(chosen))[0]):
            return [command]
    raise InputError(f"{PLAYER_SETTING} is {chosen!r}, which cannot be run. Correct it, or unset it.")


def find_player() -> list[str] | None:
    """The command that plays the WAV file whose path is added to it."""
    return next(iter(_players()), None)


def _play_file(path: Path, players: list[list[str]]) -> None:
    """Drop the players that fail, as one does whose sound server is not running."""
    while True:
        done = subprocess.run(
            [*players[0], str(path)], stdin=subprocess.DEVNULL, capture_output=True, check=False
        )
        if done.returncode == 0:
            return
        name = players.pop(0)[0]
        if not players:
            said = done.stderr.decode(errors="replace").strip().splitlines()[-1:] or [
                f"exit code {done.returncode}"
            ]
            raise BackendError(f"{name} could not play the speech ({said[0]}). {_CURE}")


def play(speeches: Iterable["Speech"]) -> None:
    """Play each sentence as it comes."""
    players = _players()
    with tempfile.TemporaryDirectory(prefix="ttsprosody-") as folder:
        for speech in speeches:
            if not players:
                raise BackendError(
                    f"No audio player was found (install alsa-utils or pulseaudio-utils). {_CURE}"
                )
            speech.save(Path(folder, "sentence.wav"))
            _play_file(Path(folder, "sentence.wav"), players)
