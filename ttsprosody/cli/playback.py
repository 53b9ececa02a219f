"""Playing speech through whichever player the system has."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ttsprosody.errors import BackendError, InputError
from ttsprosody.files.shell import command_words

if TYPE_CHECKING:
    from ttsprosody.synthesis.speech import Speech

PLAYER_SETTING = "TTSPROSODY_PLAYER"
_PLAYERS = {
    "paplay": ["paplay"],
    "pw-play": ["pw-play"],
    "aplay": ["aplay", "-q"],
    "afplay": ["/usr/bin/afplay"],
    "play": ["play", "-q"],
    "ffplay": ["ffplay", "-nodisp", "-autoexit", "-loglevel", "error"],
}
if sys.platform == "win32":
    # In a process of its own, as Ctrl-C cannot stop a thread that plays.
    _CODE = "import sys, winsound as w; w.PlaySound(sys.argv[1], w.SND_FILENAME | w.SND_NODEFAULT)"
    _PLAYERS = {"Windows": [sys.executable, "-I", "-S", "-c", _CODE], "ffplay": _PLAYERS["ffplay"]}
_CURE = f"Write a file with -o FILE.wav, or set {PLAYER_SETTING} to a command that plays a WAV file."


def _players() -> dict[str, list[str]]:
    """Each one's command, which plays the WAV file whose path is added to it."""
    if not (chosen := os.environ.get(PLAYER_SETTING, "").strip()):
        return {name: command for name, command in _PLAYERS.items() if shutil.which(command[0])}
    with suppress(ValueError):
        if shutil.which((command := [chosen] if shutil.which(chosen) else command_words(chosen))[0]):
            return {command[0]: command}
    raise InputError(f"{PLAYER_SETTING} is {chosen!r}, which cannot be run. Correct it, or unset it.")


def find_player() -> str | None:
    """The name of the one that is tried first."""
    return next(iter(_players()), None)


def _play_file(path: Path, players: dict[str, list[str]]) -> None:
    """Drop the players that fail, as one does whose sound server is not running."""
    for name, command in list(players.items()):
        done = subprocess.run(
            [*command, str(path)], stdin=subprocess.DEVNULL, capture_output=True, check=False
        )
        if done.returncode == 0:
            return
        del players[name]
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
