"""``ttsprosody-espeak``: a stand-in for eSpeak in the scripts that drive MBROLA with it."""

import sys
from collections.abc import Sequence

from ttsprosody import __version__
from ttsprosody.cli.espeak.flags import HELP, Flags, language_tag
from ttsprosody.cli.main import run_command, run_program


def _list_voices(wanted: str) -> None:
    """In eSpeak's columns, which scripts cut up. Without mbrola, the classic voices are left out."""
    from ttsprosody.mbrola.engine import Engine
    from ttsprosody.mbrola.voice import list_voices
    from ttsprosody.synthesis.voice_selection import regional_language

    print("Pty Language       Age/Gender VoiceName          File                 Other Languages")
    for voice in sorted(filter(Engine().may_render, list_voices()), key=lambda one: one.bundled):
        lang, name, sex = regional_language(voice).lower(), voice.name, (voice.sex or "-")[0].upper()
        if lang and (wanted in ("mb", "mbrola") or lang.startswith(wanted) or wanted.startswith(f"{lang}-")):
            print(f" 5  {lang:<15} --/{sex}      {'mb-' + name:<18} mb/mb-{name}")


def _obey(arguments: Sequence[str]) -> None:
    flags = Flags(arguments)
    if "-h" in flags or "--help" in flags:
        print(HELP, end="")
    elif "--version" in flags:
        print(f"ttsprosody-espeak {__version__}")
    elif "--voices" in flags:
        _list_voices(language_tag(flags["--voices"]))
    else:
        from ttsprosody.cli.espeak.speech import speak

        speak(flags)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit code."""
    return run_command(lambda: _obey(sys.argv[1:] if argv is None else argv))


def program() -> int:
    """The entry point of the installed command."""
    return run_program(main)
