"""`ttsprosody align`: write a TextGrid for each recording of a corpus."""

import argparse
import sys

from ttsprosody.cli import options

EXAMPLES = """\
  ttsprosody align recordings/ --lang en-US -o aligned/
  ttsprosody align audiobook/ --lang de -o aligned/ --jobs 4
  ttsprosody align archive/ --lang fr -o aligned/ --cluster tcp://HOST:8786
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o", "--output", metavar="DIR", required=True, help="the folder for <id>.TextGrid and confidence.csv"
    )
    options.add_corpus(parser)


def run(args: argparse.Namespace) -> None:
    from ttsprosody.corpus.measure.export import align_corpus
    from ttsprosody.corpus.read import read_corpus, warn_of_skipped
    from ttsprosody.parallel.workers import open_workers
    from ttsprosody.synthesis.frontend import FrontEnd

    front_end = FrontEnd(args.lang)
    with open_workers(args.jobs, args.cluster) as workers:
        corpus = read_corpus(args.corpus, limit=args.limit, encoding=args.encoding, alignments=False)
        n_aligned, flagged, skipped = align_corpus(
            corpus, front_end, args.output, jobs=workers, progress=True
        )
    warn_of_skipped(skipped)
    for id_, reason in flagged:
        print(f"warning: {id_}: {reason}", file=sys.stderr)
    notes = "".join(
        f", {len(ids)} {what}" for ids, what in ((flagged, "to check"), (skipped, "skipped")) if ids
    )
    print(f"Aligned {n_aligned} of {n_aligned + len(skipped)} into {args.output}{notes}.", file=sys.stderr)
