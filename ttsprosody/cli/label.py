"""``ttsprosody label``."""

import argparse
import sys

from ttsprosody.cli import options, reading

EXAMPLES = """\
  ttsprosody label "Pay $25 by 5 pm."
  ttsprosody label "ten pens" --register casual --explain
  ttsprosody label --lines -f sentences.txt --lang de --json
  ttsprosody label -f story.txt --features > features.csv
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_input(parser)
    group = parser.add_argument_group("output")
    shape = group.add_mutually_exclusive_group()
    shape.add_argument("--json", action="store_true", help="one JSON object per line and item")
    shape.add_argument("--features", action="store_true", help="every predictor as CSV, one row per phone")
    group.add_argument("--explain", action="store_true", help="show which post-lexical rule changed what")
    options.add_text_options(parser)


def run(args: argparse.Namespace) -> None:
    import csv
    import json

    from ttsprosody.features import FEATURES
    from ttsprosody.parallel.batches import numbered
    from ttsprosody.synthesis.output.labels import feature_rows, format_table, word_labels
    from ttsprosody.synthesis.setup import Options, load_front_end

    items = reading.read_documents(args)
    front_end = load_front_end(Options(**options.synthesizer_options(args)))
    table, headers = csv.writer(sys.stdout, lineterminator="\n"), [["item", *FEATURES]]
    for number, item in enumerate(items, 1):
        with numbered(number if args.lines else None):
            utts = front_end.sentences(item, args.ssml, allow_empty=args.lines)
            if args.features:
                for utt in utts:
                    table.writerows([*headers, *([number, *row] for row in feature_rows(utt))])
                    headers = []
                continue
            words = [word for utt in utts for word in word_labels(utt, explain=args.explain)]
        if args.json:
            # Some readers of lines also break at these, so they are escaped.
            line = json.dumps({"format_version": 1, "text": item, "words": words}, ensure_ascii=False)
            print(line.translate({code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}))
        else:
            print(("\n" if number > 1 else "") + format_table(words))
