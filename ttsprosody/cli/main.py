"""The `ttsprosody` command: choose a subcommand, run it, and turn errors into messages and exit codes."""

import argparse
import os
import sys
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from importlib import import_module

from ttsprosody import __version__
from ttsprosody.errors import InputError, TtsProsodyError, require_extra

# Each is a module of this package with `add_arguments(parser)`, `run(args) -> int | None` and `EXAMPLES`.
# Only the chosen one is imported, and it imports the library inside `run`, so that `--help` is quick.
COMMANDS = {
    "say": "speak text, or write it as audio, .pho, timings or a picture",
    "label": "show the words, syllables and phones that text becomes",
    "render": "render a .pho file on any installed voice",
    "voices": "list, install or build voices",
    "doctor": "check the installation",
    "align": "align recordings with their text, as TextGrids",
    "train": "learn a speaker's style from recordings",
    "evaluate": "score a style's models on a corpus",
    "annotate": "find word prominence and boundaries in recordings",
    "copy": "speak a text with a recording's timing and melody",
    "stimuli": "build a stimulus set from a design file",
    "listen": "run or analyse a listening test",
    "serve": "run the speech server",
    "completion": "print the script that completes these commands in a shell",
}
_EXTRAS = dict.fromkeys(("align", "train", "evaluate", "annotate", "copy"), "train")
_EXTRAS |= {"stimuli": "experiment", "listen": "experiment", "serve": "server"}

EXAMPLES = """\
  ttsprosody say "Hello, world."
  ttsprosody say -f story.txt --voice us-bdl -o story.mp3 -o story.srt
  ttsprosody COMMAND --help
"""


def build_parser(filled: Collection[str]) -> argparse.ArgumentParser:
    """The parser, with only some commands and their arguments, or else with the names of all."""
    layout = argparse.RawDescriptionHelpFormatter
    parser = argparse.ArgumentParser(
        prog="ttsprosody",
        description="Text to speech through MBROLA.",
        epilog=f"examples:\n{EXAMPLES}",
        formatter_class=layout,
    )
    parser.add_argument("--version", action="version", version=f"ttsprosody {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        if name not in filled and not set(filled).isdisjoint(COMMANDS):
            continue
        subparser = commands.add_parser(
            name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.", formatter_class=layout
        )
        if name in filled:
            module = import_module(f"ttsprosody.cli.{name}")
            module.add_arguments(subparser)
            subparser.epilog = f"examples:\n{module.EXAMPLES}"
            subparser.set_defaults(run=module.run)
    return parser


def _run(work: Callable[[], int | None]) -> int:
    import logging

    from ttsprosody.files.inputs import inputs_protected
    from ttsprosody.files.writing import writing
    from ttsprosody.parallel.stopping import unwinding_when_stopped

    handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("warning: %(message)s"))
    handler.setLevel(logging.WARNING)
    logger = logging.getLogger("ttsprosody")
    logger.addHandler(handler)
    try:
        with unwinding_when_stopped(), inputs_protected():
            status = work() or 0
        with writing("standard output"):
            sys.stdout.flush()
        return status
    finally:
        logger.removeHandler(handler)


def _settle_output() -> None:
    try:
        sys.stdout.flush()
    except OSError:
        # Python flushes standard output once more at exit, and would report the same failure again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _prepare_output() -> None:
    """Files and pipes get UTF-8 on every system. A terminal gets escapes for what it cannot show."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # A daemon may start us with them closed.
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_WRONLY), "w"))
    if hasattr(sys.stdout, "reconfigure"):
        if sys.stdout.isatty():
            sys.stdout.reconfigure(errors="backslashreplace")
        else:
            sys.stdout.reconfigure(encoding="utf-8", errors="replace")


def run_command(work: Callable[[], int | None]) -> int:
    """Do a command's work, print its warnings and errors, and return its exit code."""
    _prepare_output()
    try:
        return _run(work)
    except TtsProsodyError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        return 141
    except MemoryError:
        print("error: There is not enough memory. Cut the input up, or use fewer --jobs.", file=sys.stderr)
        return 1
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"error: {place}{error.strerror or error}.", file=sys.stderr)
        return 1
    finally:
        _settle_output()


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit code."""
    arguments = list(sys.argv[1:] if argv is None else argv) or ["--help"]
    _prepare_output()
    try:
        args = build_parser(arguments[:1]).parse_args(arguments)
    finally:
        _settle_output()  # It may hold the help.

    def work() -> int | None:
        if arguments[0] in _EXTRAS:
            require_extra(_EXTRAS[arguments[0]], f"`ttsprosody {arguments[0]}`")
        return args.run(args)

    return run_command(work)


def run_program(command: Callable[[], int]) -> int:
    """Run a command in a process that is ours alone. Its settings save a quarter of a short one's time."""
    import atexit
    import gc

    statuses: list[int] = []

    @atexit.register  # The first that is registered is the last to run.
    def leave() -> None:
        """Python would now free every object, one by one."""
        with suppress(AttributeError, OSError):
            sys.stderr.flush()
        for status in statuses:
            os._exit(status)

    # Our matrices are too small to gain from threads, which take long to start and then compete with workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)  # Importing makes many objects and no garbage.
    try:
        statuses.append(command())
    except KeyboardInterrupt:  # While the arguments are being read.
        return 130
    return statuses[0]


def program() -> int:
    """The entry point of the installed command."""
    return run_program(main)
