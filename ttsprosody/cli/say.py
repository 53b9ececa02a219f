"""``ttsprosody say``."""

import argparse
from collections import deque
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ttsprosody.cli import options
from ttsprosody.cli.progress import with_progress
from ttsprosody.core.errors import InputError
from ttsprosody.core.files import make_directory

if TYPE_CHECKING:
    from ttsprosody.synthesis.speech import Speech
    from ttsprosody.synthesis.synthesizer import Synthesizer

_LINES_PER_TASK = 8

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
    group.add_argument(
        "--jobs", type=int, metavar="N", help="processes for a long text (default: one per core)"
    )
    options.add_text_options(parser)
    options.add_prosody_options(parser)


def _whole(tts: "Synthesizer", text: str, args: argparse.Namespace) -> Iterator["Speech"]:
    from ttsprosody.synthesis.parallel import stream_in_parallel

    speeches = stream_in_parallel(tts, text, args.ssml, args.jobs)
    return with_progress(speeches, lambda speech: speech.words[-1].span[1] / len(text) if speech.words else 0)


def _in_turn(tts: "Synthesizer", lines: list[str], args: argparse.Namespace) -> Iterator["Speech"]:
    for number, line in enumerate(lines, 1):
        with options.numbered(number):
            yield from tts.stream(line, ssml=args.ssml)


def _write_lines(
    tts: "Synthesizer", lines: list[str], paths: Callable[[int], list[Path]], args: argparse.Namespace
) -> None:
    from ttsprosody.core.workers import in_order
    from ttsprosody.synthesis.output import write_speech

    def write(first: int) -> int:
        for number, line in enumerate(lines[first : first + _LINES_PER_TASK], first + 1):
            with options.numbered(number):
                write_speech(tts.stream(line, ssml=args.ssml), paths(number))
        return number

    done = in_order(write, range(0, len(lines), _LINES_PER_TASK), args.jobs)
    deque(with_progress(done, lambda number: number / len(lines)), maxlen=0)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.cli.delivery import deliver
    from ttsprosody.core.workers import count_jobs
    from ttsprosody.synthesis.output import format_named, write_speech
    from ttsprosody.synthesis.synthesizer import Synthesizer

    if args.output and (args.lines or args.out_dir):
        raise InputError("-o names one file for the whole text. With --lines, give --out-dir DIR instead.")
    if args.format and not args.out_dir:
        raise InputError("--format goes with --out-dir. With -o, the file's extension picks the format.")
    args.jobs = count_jobs(args.jobs)
    formats = [format_named(name) for name in (args.format or "wav").split(",")]

    def paths(number: int) -> list[Path]:
        return [make_directory(args.out_dir) / f"{number:04}.{name}" for name in formats]

    with Synthesizer(**options.synthesizer_options(args)) as tts:
        items = options.read_items(args)
        if args.out_dir and args.lines:
            _write_lines(tts, items, paths, args)
        elif args.out_dir:
            write_speech(_whole(tts, items[0], args), paths(1))
        else:
            deliver(_in_turn(tts, items, args) if args.lines else _whole(tts, items[0], args), args.output)
