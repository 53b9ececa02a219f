"""``ttsprosody say``."""

import argparse
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ttsprosody.cli import options
from ttsprosody.core.errors import InputError
from ttsprosody.core.files import make_directory

if TYPE_CHECKING:
    from ttsprosody.synthesis.speech import Speech
    from ttsprosody.synthesis.synthesizer import Synthesizer

EXAMPLES = """\
  ttsprosody say "Hello, world."
  ttsprosody say "Did you say forty-two?" --voice en1 -o ask.wav -o ask.pho -o ask.png
  ttsprosody say -f story.txt --rate 1.2 -o story.mp3 -o story.srt
  ttsprosody say --lines -f prompts.txt --out-dir out --format wav,pho,json
  ttsprosody say --ssml 'Wait <break time="1s"/> for it.' -o - | aplay
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    group = parser.add_argument_group("output")
    options.add_output(group)
    group.add_argument("--out-dir", metavar="DIR", help="write 0001.wav, 0002.wav, … here, one set per item")
    group.add_argument(
        "--format", metavar="LIST", help="the formats for --out-dir, with commas (default: wav)"
    )
    options.add_text_options(parser)
    options.add_prosody_options(parser)


def _spoken(tts: "Synthesizer", item: str, args: argparse.Namespace) -> Iterator["Speech"]:
    """One of many lines may have nothing to say; a whole text may not."""
    return tts.stream(item, ssml=args.ssml, allow_empty=args.lines)


def _in_turn(tts: "Synthesizer", items: list[str], args: argparse.Namespace) -> Iterator["Speech"]:
    for number, item in enumerate(items, 1):
        with options.numbered(number if args.lines else None):
            yield from _spoken(tts, item, args)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.cli.delivery import deliver
    from ttsprosody.synthesis.output import format_named, write_speech
    from ttsprosody.synthesis.synthesizer import Synthesizer

    if args.output and (args.lines or args.out_dir):
        raise InputError("-o names one file for the whole text. With --lines, give --out-dir DIR instead.")
    if args.format and not args.out_dir:
        raise InputError("--format goes with --out-dir. With -o, the file's extension picks the format.")
    formats = [format_named(name) for name in (args.format or "wav").split(",")]
    tts = Synthesizer(**options.synthesizer_options(args))
    items = options.read_items(args)
    if not args.out_dir:
        deliver(_in_turn(tts, items, args), args.output)
        return
    directory = make_directory(args.out_dir)
    for number, item in enumerate(items, 1):
        with options.numbered(number if args.lines else None):
            write_speech(_spoken(tts, item, args), [directory / f"{number:04}.{name}" for name in formats])
