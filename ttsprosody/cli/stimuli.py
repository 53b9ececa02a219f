"""``ttsprosody stimuli``."""

import argparse
import sys
from pathlib import Path

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody stimuli examples/designs/question-statement.yaml -o question/
  ttsprosody stimuli design.yaml -o stimuli/ --jobs 4
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "design", metavar="DESIGN.yaml", help="items, conditions and edits; see docs/stimuli.md"
    )
    parser.add_argument(
        "-o", "--output", metavar="DIR", required=True, help="the folder for the stimuli and manifest.csv"
    )
    options.add_voice_folders(parser)
    options.add_mbrola_program(parser)
    options.add_workers(parser)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.experiment.stimuli import build_stimuli
    from ttsprosody.experiment.stimuli.output.manifest import rhythm_notes
    from ttsprosody.parallel.workers import open_workers

    with open_workers(args.jobs, args.cluster) as workers:
        ids = build_stimuli(
            args.design,
            args.output,
            jobs=workers,
            progress=True,
            mbrola=args.mbrola,
            voice_dirs=args.voice_dir,
        )
    for note in rhythm_notes(Path(args.output, "manifest.csv")):
        print(note, file=sys.stderr)
    print(f"Built {len(ids)} {'stimulus' if len(ids) == 1 else 'stimuli'} in {args.output}.", file=sys.stderr)
