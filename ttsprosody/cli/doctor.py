"""`ttsprosody doctor`: check each thing that speaking needs, and say how to mend what is wrong."""

import argparse
import sys
from collections.abc import Callable, Iterator

from ttsprosody import __version__
from ttsprosody.errors import TtsProsodyError

EXAMPLES = """\
  ttsprosody doctor
  TTSPROSODY_VOICES=~/mbrola ttsprosody doctor
"""

OK, NOTE, PROBLEM = "ok", "note", "PROBLEM"
_NEED_MBROLA = "silent without mbrola"
Findings = Iterator[tuple[str, str]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = "Check the installation. Exits with 1 if something that speaking needs is wrong."


def _mbrola() -> Findings:
    from ttsprosody.mbrola.engine import BUILTIN, Engine
    from ttsprosody.mbrola.engine.program import HOW_TO_INSTALL, find_mbrola, mbrola_version

    if Engine().name == BUILTIN:
        yield (
            NOTE,
            f"It is not installed, so the built-in engine speaks. Classic voices need it. {HOW_TO_INSTALL}",
        )
        return
    yield OK, f"{mbrola_version()}, {' '.join(find_mbrola())}"


def _espeak() -> Findings:
    from ttsprosody.text.pronunciation.espeak import espeak_version, find_library

    yield OK, f"{espeak_version()}, {find_library()}"


def _folders() -> Findings:
    import os

    from ttsprosody.mbrola.voice.folders import VOICES_VARIABLE, expand, voice_folders

    chosen = [
        expand(path).absolute() for path in os.environ.get(VOICES_VARIABLE, "").split(os.pathsep) if path
    ]
    for folder in voice_folders():
        if os.access(folder, os.R_OK | os.X_OK) and folder.is_dir():
            yield OK, str(folder)
        elif folder in chosen:
            yield NOTE, f"{folder} is in {VOICES_VARIABLE}, but is not a folder that can be read."
        else:
            yield "", f"{folder} (absent)"


def _try_voice(name: str, *, has_mbrola: bool) -> str:
    """Load a voice and have it make a sound; gives its language, or what it can do in place of one."""
    from ttsprosody.errors import BackendError
    from ttsprosody.mbrola.engine import BUILTIN, MBROLA, Engine, render_score
    from ttsprosody.mbrola.engine.level import syllable_probe
    from ttsprosody.mbrola.pho import parse_pho
    from ttsprosody.mbrola.score import score_lines
    from ttsprosody.mbrola.voice import Voice

    voice = Voice.load(name)
    if not (has_mbrola or voice.database.is_home_made):
        return _NEED_MBROLA
    lines = parse_pho(syllable_probe(voice.database, voice.pitch_hz))[:6]
    if not render_score(score_lines(lines, voice), voice, Engine(MBROLA if has_mbrola else BUILTIN)).any():
        raise BackendError(f"{voice.path} gives only silence. Install the voice again.")
    return voice.lang or ".pho only"


def _voices() -> Findings:
    from ttsprosody.mbrola.engine.program import mbrola_version
    from ttsprosody.mbrola.voice import installed_voices

    try:
        has_mbrola = bool(mbrola_version())
    except TtsProsodyError:
        has_mbrola = False  # It has been reported, and would be again for every voice.
    by_language: dict[str, list[str]] = {}
    for name in installed_voices():
        try:
            by_language.setdefault(_try_voice(name, has_mbrola=has_mbrola), []).append(name)
        except TtsProsodyError as error:
            yield PROBLEM, f"{name}: {error}"
    for lang in sorted(by_language, key=lambda lang: (lang.startswith("."), lang)):
        yield NOTE if lang == _NEED_MBROLA else OK, f"{lang}: {' '.join(by_language[lang])}"


def _extras() -> Findings:
    from ttsprosody.errors import require_extra

    for extra in ("train", "experiment", "server", "cluster"):
        try:
            require_extra(extra, extra)
        except TtsProsodyError:
            yield NOTE, f'{extra} is not installed. To add it, in the source folder: pip install ".[{extra}]"'
        else:
            yield OK, extra


def _player() -> Findings:
    from ttsprosody.cli.playback import find_player

    if player := find_player():
        yield OK, player
    else:
        yield NOTE, "No audio player was found, so 'say' needs -o FILE. Install one, such as alsa-utils."


_CHECKS: dict[str, Callable[[], Findings]] = {
    "mbrola": _mbrola,
    "espeak-ng": _espeak,
    "folders": _folders,
    "voices": _voices,
    "extras": _extras,
    "player": _player,
}


def _findings(check: Callable[[], Findings]) -> Findings:
    try:
        yield from check()
    except TtsProsodyError as error:
        yield PROBLEM, str(error)


def run(args: argparse.Namespace) -> int:
    print(f"ttsprosody {__version__} on Python {sys.version.split()[0]} ({sys.executable})")
    n_problems = 0
    for subject, check in _CHECKS.items():
        for status, text in _findings(check):
            print(f"{status:8}{subject:11}{text}")
            n_problems += status == PROBLEM
    print(f"{n_problems} problem(s) to mend." if n_problems else "Ready to speak.")
    return 1 if n_problems else 0
