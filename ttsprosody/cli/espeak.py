"""``ttsprosody-espeak``: a stand-in for eSpeak in the scripts that drive MBROLA with it."""

import argparse
import os
import sys
from collections.abc import Sequence

from ttsprosody import __version__
from ttsprosody.cli.espeak_flags import HELP, Flags
from ttsprosody.cli.main import _run
from ttsprosody.core.errors import InputError, TtsProsodyError


def _list_voices(wanted: str) -> None:
    """In eSpeak's columns, which scripts cut up."""
    from ttsprosody.mbrola.voice import Voice, installed_voices, voice_language

    print("Pty Language       Age/Gender VoiceName          File                 Other Languages")
    for name in installed_voices():
        try:
            lang = (voice_language(name) or "").lower()
            if lang and (wanted in ("mb", "mbrola") or lang.startswith(wanted)):
                sex = (Voice.load(name).sex or "-")[0].upper()
                print(f" 5  {lang:<15} --/{sex}      {'mb-' + name:<18} mb/mb-{name}")
        except InputError as error:
            print(f"warning: {error}", file=sys.stderr)


def _obey(args: argparse.Namespace) -> None:
    flags = Flags(args.arguments)
    if "-h" in flags or "--help" in flags:
        print(HELP, end="")
    elif "--version" in flags:
        print(f"ttsprosody-espeak {__version__}")
    elif "--voices" in flags:
        _list_voices(flags["--voices"].lower())
    else:
        from ttsprosody.cli.espeak_speech import speak

        speak(flags)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit code."""
    try:
        return _run(argparse.Namespace(run=_obey, arguments=sys.argv[1:] if argv is None else argv))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes again at exit.
        return 141
    except (TtsProsodyError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1


if __name__ == "__main__":
    sys.exit(main())
