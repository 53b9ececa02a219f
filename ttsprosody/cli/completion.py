"""``ttsprosody completion``."""

import argparse
import re
from collections.abc import Iterator, Sequence

from ttsprosody.files.writing import writing

EXAMPLES = """\
  ttsprosody completion bash > ~/.ttsprosody.bash && echo '. ~/.ttsprosody.bash' >> ~/.bashrc
  mkdir -p ~/.zfunc && ttsprosody completion zsh > ~/.zfunc/_ttsprosody   # and put ~/.zfunc in $fpath
  ttsprosody completion fish > ~/.config/fish/completions/ttsprosody.fish
"""

_FILES = re.compile("FILE|PATH|AUDIO|DESIGN")
_FOLDERS = re.compile("DIR|CORPUS|STYLE")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("shell", choices=("bash", "zsh", "fish"), help="the shell to write the script for")


def _arguments(parser: argparse.ArgumentParser) -> Iterator[argparse.Action]:
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for subparser in action.choices.values():
                yield from _arguments(subparser)
        else:
            yield action


def _suggestions() -> dict[str, Sequence[str]]:
    """By destination. The commands also take others, such as a voice's path, so they list no choices."""
    from ttsprosody.core.languages import list_languages
    from ttsprosody.mbrola.voice import installed_voices, packaged_voices
    from ttsprosody.models.protocol import SLOTS
    from ttsprosody.models.registry import list_models
    from ttsprosody.text.phonology.postlexical import REGISTERS

    return {
        "lang": list_languages(),
        "voice": sorted({*installed_voices(), *packaged_voices()}),
        "register": REGISTERS,
        "names": sorted(packaged_voices()),
        **{slot: list_models(slot) for slot in SLOTS},
    }


def run(args: argparse.Namespace) -> None:
    import shtab

    from ttsprosody.cli.main import COMMANDS, build_parser

    parser, suggestions = build_parser(COMMANDS), _suggestions()
    for action in _arguments(parser):
        if action.dest in suggestions and action.nargs != 0:
            action.choices = suggestions[action.dest]
        elif _FILES.search(str(action.metavar)):
            vars(action)["complete"] = shtab.FILE
        elif _FOLDERS.search(str(action.metavar)):
            vars(action)["complete"] = shtab.DIRECTORY
    with writing("standard output"):
        print(shtab.complete(parser, args.shell))
