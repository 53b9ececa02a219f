"""How many sentences have each clause's last accent on a word that may carry it.

    python -m benchmarks.nuclei benchmarks/accents/held-out.tsv [--errors] [--style rules]

The last column has an entry for each accented stretch between punctuation marks, with | between choices.
"""

import argparse
import csv
from collections import Counter
from pathlib import Path

import ttsprosody


def last_accents(utt: ttsprosody.Utterance) -> list[str]:
    found, last = [], ""
    for word in utt.words:
        last = utt.text[slice(*utt.span(word.index))] if word.prominence else last
        if last and (word.punctuation not in ("", '"') or word.index == len(utt.words) - 1):
            found.append(last.strip(".,?!"))
            last = ""
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file", type=Path)
    parser.add_argument("--style")
    parser.add_argument("--errors", action="store_true")
    args, right, total = parser.parse_args(), Counter(), Counter()
    for row in csv.DictReader(
        args.file.read_text("utf-8").splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE
    ):
        utt = ttsprosody.label(row["text"], lang=row["lang"], style=args.style)
        found, wanted = last_accents(utt), row["last accents"].split()
        is_right = len(found) == len(wanted) and all(
            a in b.split("|") for a, b in zip(found, wanted, strict=True)
        )
        for key in ((row["lang"], row["kind"]), (row["lang"], "all")):
            right[key] += is_right
            total[key] += 1
        if args.errors and not is_right:
            tagged = " ".join(f"{word.text}{word.punctuation}/{word.pos}" for word in utt.words)
            print(f"{tagged}: {' '.join(found)}, not {' '.join(wanted)}")
    for key in sorted(total):
        print(f"{' '.join(key):20} {right[key]:4} of {total[key]:4}  {right[key] / total[key]:.1%}")


if __name__ == "__main__":
    main()
