"""Choose the sentences that `voices prompts` offers, from Common Voice's CC0 text.

    python -m recipes.prompts CORPORA [en de fr nl]

The Dutch ones are from the CC0 prompts that Rhasspy's speakers read.
The Spanish ones were written for the project, as that language's set is not all CC0.
"""

import argparse
import re
from itertools import islice
from pathlib import Path

from ttsprosody.core.languages import base_language, lexicon_path, list_languages
from ttsprosody.training.voices.prompts import coverage_order, prompts_of

N_PROMPTS = 400
RUDE = re.compile(r"\bdamn|kann mich mal|seks|\bneuk|\bkut|klote")
RECORDED = {"nl": "nl/nathalie/metadata-all.csv"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("languages", nargs="*", default=["en", "de", "fr", "nl"])
    args = parser.parse_args()
    for base in args.languages:
        lines = (args.corpora / base / "sentences/sentences.txt").read_text(encoding="utf-8").splitlines()
        if base in RECORDED:
            rows = (args.corpora / RECORDED[base]).read_text(encoding="utf-8").splitlines()
            lines = sorted({row.partition("|")[2] for row in rows} - set(lines))
        short = [line for line in lines if 4 <= len(line.split()) <= 14 and not RUDE.search(line)]
        # The accents of a language share one file, and take turns to choose.
        accents = [lang for lang in list_languages() if base_language(lang) == base]
        turns = zip(*(coverage_order(prompts_of(short, lang)) for lang in accents), strict=True)
        chosen = islice(dict.fromkeys(prompt.text for turn in turns for prompt in turn), N_PROMPTS)
        lexicon_path(accents[0], "prompts.txt").write_text("\n".join(chosen) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
