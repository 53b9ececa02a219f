"""``ttsprosody say``."""

import argparse
from collections.abc import Iterator
from contextlib import closing
from typing import TYPE_CHECKING

from ttsprosody.cli import options, reading
from ttsprosody.errors import InputError
from ttsprosody.parallel.progress import with_progress

if TYPE_CHECKING:
    from ttsprosody.synthesis.setup import Setup
    from ttsprosody.synthesis.speech import Speech

EXAMPLES = """\
  ttsprosody say "Hello, world."
  ttsprosody say "Did you say forty-two?" --voice us-bdl -o ask.wav -o ask.pho -o ask.png
  ttsprosody say -f story.txt --rate 1.2 -o story.mp3 -o story.srt
  ttsprosody say -f book.epub -o book.m4b
  ttsprosody say --lines -f prompts.txt --out-dir out --format wav,pho,json
  ttsprosody say --ssml 'Wait <break time="1s"/> for it.' -o - | aplay
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    group = parser.add_argument_group("output")
    options.add_output(group)
    group.add_argument(
        "--out-dir", metavar="DIR", help="write 0001.wav, 0002.wav, … here, per item or chapter"
    )
    group.add_argument(
        "--format", metavar="LIST", help="the formats for --out-dir, with commas (default: wav)"
    )
    options.add_pitch_tier(group)
    options.add_text_options(parser)
    options.add_prosody_options(parser)
    options.add_workers(parser)


def _whole(setup: "Setup", text: str, args: argparse.Namespace) -> Iterator["Speech"]:
    from ttsprosody.synthesis.batch import stream_in_parallel

    speeches = stream_in_parallel(setup, text, args.ssml, args.jobs, args.pitch_tier)
    return with_progress(speeches, lambda speech: speech.words[-1].span[1] / len(text) if speech.words else 0)


def _in_turn(setup: "Setup", lines: list[str], args: argparse.Namespace) -> Iterator["Speech"]:
    from ttsprosody.parallel.batches import numbered
    from ttsprosody.synthesis.pipeline import open_stream

    for number, line in enumerate(lines, 1):
        with numbered(number):
            yield from open_stream(line, setup, args.ssml, allow_empty=True)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.cli.delivery import deliver
    from ttsprosody.files.writing import staged
    from ttsprosody.parallel.workers import count_jobs, open_workers
    from ttsprosody.synthesis.batch import numbered_paths, write_chapters, write_lines
    from ttsprosody.synthesis.output import format_named, write_speech
    from ttsprosody.synthesis.setup import Options, Setup
    from ttsprosody.text.documents.document import format_of

    if args.output and (args.lines or args.out_dir):
        raise InputError("-o names one file for the whole text. With --lines, give --out-dir DIR instead.")
    if args.pitch_tier is not None and args.lines:
        raise InputError("A PitchTier holds the melody of one text. Leave out --lines, or --pitch-tier.")
    if args.format and not args.out_dir:
        raise InputError("--format goes with --out-dir. With -o, the file's extension picks the format.")
    if args.cluster is not None and not (args.lines and args.out_dir):
        raise InputError("A cluster speaks separate items. With --cluster, give --lines and --out-dir DIR.")
    args.jobs = count_jobs(args.jobs)
    formats = [format_named(name) for name in (args.format or "wav").split(",")]
    # A file may name the language. A pipe may be slow, so other mistakes are found before it is read.
    items = reading.read_documents(args) if args.file else None
    setup = Setup.load(Options(**options.synthesizer_options(args)))
    with closing(setup.engine):
        items = items or reading.read_documents(args)
        if not args.out_dir:
            deliver(
                _in_turn(setup, items, args) if args.lines else _whole(setup, items[0], args), args.output
            )
            return
        with open_workers(args.jobs, args.cluster) as workers, staged(args.out_dir) as folder:
            if args.lines:
                write_lines(setup, items, folder, formats=formats, ssml=args.ssml, workers=workers)
            elif format_of(items[0]) in ("markdown", "html", "epub"):
                write_chapters(_whole(setup, items[0], args), folder, formats)
            else:
                write_speech(_whole(setup, items[0], args), numbered_paths(folder, 1, formats))
