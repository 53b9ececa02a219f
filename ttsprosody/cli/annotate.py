"""`ttsprosody annotate`: find word prominence and boundary strength in each recording of a corpus."""

import argparse
import sys
from pathlib import Path

EXAMPLES = """\
  ttsprosody annotate recordings/ --lang en-US -o annotated/
  ttsprosody annotate recordings/ --lang de -o annotated/ --signals f0,duration --scalograms --limit 10
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("corpus", metavar="CORPUS", help="one speaker's recordings, with their text or alignments")
    add("--lang", required=True, help="the language spoken, such as en-US, en-GB, de, es or fr")
    add("-o", "--output", metavar="DIR", required=True, help="the folder for <id>.TextGrid and words.csv")
    add("--signals", metavar="LIST", default="f0,energy,duration", help="what to combine (%(default)s)")
    add("--scalograms", action="store_true", help="also draw each scalogram with its lines, as <id>.png")
    add("--limit", metavar="N", type=int, help="only the first N recordings")
    add("--jobs", metavar="N", type=int, help="the number of processes (default: one per core)")


def run(args: argparse.Namespace) -> None:
    from ttsprosody.core.errors import CorpusError
    from ttsprosody.core.files import write_file
    from ttsprosody.corpus import measure_corpus, read_corpus
    from ttsprosody.corpus.annotation.corpus import annotate, check_signals
    from ttsprosody.corpus.annotation.export import write_annotations
    from ttsprosody.synthesis.frontend import FrontEnd

    signals = [name.strip().lower() for name in args.signals.split(",")]
    check_signals(signals)
    if Path(args.output).resolve() in (Path(args.corpus).resolve(), Path(args.corpus, "textgrids").resolve()):
        raise CorpusError(
            f"{args.output} would mix new TextGrids with the corpus's own. Give another folder."
        )
    front_end, corpus = FrontEnd(args.lang), read_corpus(args.corpus, limit=args.limit)
    examples, skipped = measure_corpus(corpus, front_end, jobs=args.jobs, progress=True)
    if "duration" not in signals and all(example.tracks is None for example in examples):
        raise CorpusError(
            f"{args.corpus} has no audio, so only duration can be measured. Add it to --signals."
        )
    found = annotate(examples, signals=signals, jobs=args.jobs, progress=True)
    write_annotations(args.output, examples, found)
    if args.scalograms:
        from ttsprosody.corpus.annotation.picture import scalogram_png

        for example, annotation in zip(examples, found, strict=True):
            if picture := scalogram_png(example, annotation, signals):
                write_file(Path(args.output, f"{example.id}.png"), picture)
    for id_, reason in skipped:
        print(f"warning: skipped {id_}: {reason}", file=sys.stderr)
    n_words, note = sum(len(one.utt.words) for one in examples), f", {len(skipped)} skipped" * bool(skipped)
    print(f"Annotated {n_words} words into {args.output}{note}.", file=sys.stderr)
