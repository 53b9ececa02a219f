"""`ttsprosody annotate`: find word prominence and boundary strength in each recording of a corpus."""

import argparse
import sys
from pathlib import Path

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody annotate recordings/ --lang en-US -o annotated/
  ttsprosody annotate recordings/ --lang de -o annotated/ --signals f0,duration --scalograms --limit 10
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", metavar="DIR", required=True, help="the folder for <id>.TextGrid and words.csv")
    add(
        "--signals",
        metavar="LIST",
        default="f0,energy,duration",
        help="the signals to combine (default: %(default)s)",
    )
    add(
        "--recipe",
        metavar="NAME",
        default="toolkit",
        help="toolkit (the default), to agree with the authors' program, or paper, as they published it",
    )
    add("--scalograms", action="store_true", help="also draw each scalogram with its lines, as <id>.png")
    options.add_corpus(parser)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.corpus.annotation.export import annotate_corpus
    from ttsprosody.corpus.annotation.recipe import choose_recipe
    from ttsprosody.corpus.read import read_corpus, warn_of_skipped
    from ttsprosody.errors import CorpusError
    from ttsprosody.parallel.workers import open_workers
    from ttsprosody.synthesis.frontend import FrontEnd

    recipe = choose_recipe(args.recipe, tuple(name.strip().lower() for name in args.signals.split(",")))
    if Path(args.output).resolve() in (Path(args.corpus).resolve(), Path(args.corpus, "textgrids").resolve()):
        raise CorpusError(
            f"{args.output} would mix new TextGrids with the corpus's own. Give another folder."
        )
    front_end = FrontEnd(args.lang)
    with open_workers(args.jobs, args.cluster) as workers:
        n_words, skipped = annotate_corpus(
            read_corpus(args.corpus, limit=args.limit, encoding=args.encoding),
            front_end,
            args.output,
            recipe=recipe,
            scalograms=args.scalograms,
            jobs=workers,
            progress=True,
        )
    warn_of_skipped(skipped)
    note = f", {len(skipped)} skipped" * bool(skipped)
    print(f"Annotated {n_words} words into {args.output}{note}.", file=sys.stderr)
