"""`ttsprosody align`: write a TextGrid for each recording of a corpus."""

import argparse
import sys

EXAMPLES = """\
  ttsprosody align recordings/ --lang en-US -o aligned/
  ttsprosody align audiobook/ --lang de -o aligned/ --jobs 4
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "corpus",
        metavar="CORPUS",
        help="a folder with metadata.csv and wavs/, or audio with .txt files beside it",
    )
    parser.add_argument(
        "--lang", required=True, help="the language spoken, such as en-US, en-GB, de, es or fr"
    )
    parser.add_argument(
        "-o", "--output", metavar="DIR", required=True, help="the folder for <id>.TextGrid and confidence.csv"
    )
    parser.add_argument("--limit", metavar="N", type=int, help="only the first N recordings")
    parser.add_argument(
        "--jobs", metavar="N", type=int, help="the number of processes (default: one per core)"
    )


def run(args: argparse.Namespace) -> None:
    from ttsprosody.corpus import align_corpus, read_corpus
    from ttsprosody.corpus.export import check_output, write_alignments
    from ttsprosody.synthesis.frontend import FrontEnd

    front_end = FrontEnd(args.lang)
    corpus = read_corpus(args.corpus, limit=args.limit, alignments=False)
    check_output(args.output, corpus.recordings)
    aligned, skipped = align_corpus(corpus, front_end, jobs=args.jobs, progress=True)
    flagged = write_alignments(args.output, aligned, skipped)
    for id_, reason in skipped:
        print(f"warning: skipped {id_}: {reason}", file=sys.stderr)
    for id_, reason in flagged:
        print(f"warning: {id_}: {reason}", file=sys.stderr)
    notes = "".join(
        f", {len(ids)} {what}" for ids, what in ((flagged, "to check"), (skipped, "skipped")) if ids
    )
    print(
        f"Aligned {len(aligned)} of {len(aligned) + len(skipped)} into {args.output}{notes}.", file=sys.stderr
    )
