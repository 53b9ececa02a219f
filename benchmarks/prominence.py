"""Word prominence from text, through `ttsprosody label`, on the Helsinki Prosody Corpus.

    python -m benchmarks.prominence CORPORA/en/helsinki/test.txt [--style en-US]

A written word that is several spoken ones takes the highest of their classes.
"""

import argparse
import json
import subprocess
import sys
from pathlib import Path

import numpy as np

from recipes.helsinki import overlapping, read_helsinki


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("file", type=Path)
    parser.add_argument("--style", default="en-US")
    args = parser.parse_args()
    items = read_helsinki(args.file)
    command = [sys.executable, "-m", "ttsprosody", "label", "--json", "--lines", "--style", args.style]
    text = "\n".join(item.text for item in items)
    output = subprocess.run(command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    pairs = []
    for item, line in zip(items, output.splitlines(), strict=True):
        words = json.loads(line)["words"]
        spans = [word["span"] for word in words]
        for labelled in item.words:
            ours = max((words[index]["prominence"] for index in overlapping(labelled, spans)), default=0)
            pairs.append((labelled.prominence, ours))
    truth, ours = np.array(pairs).T
    print(f"{len(items)} sentences, {len(truth)} words")
    two, three = 100 * np.mean((truth > 0) == (ours > 0)), 100 * np.mean(truth == ours)
    print("| Model | Prominent or not, % | Three classes, % |\n|---|---|---|")
    print(f"| **ours** | {two:.2f} | {three:.2f} |")


if __name__ == "__main__":
    main()
