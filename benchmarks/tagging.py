"""Part-of-speech accuracy of `ttsprosody label` on the treebanks' test splits.

    python -m benchmarks.tagging CORPORA [en de es fr it nl pl pt]

Each spoken word is scored against the token at its span, punctuation left out. So every word of "$25" is
held against the number's tag, although "dollars" is rightly a noun.
"""

import argparse
import json
import subprocess
import sys
from collections import Counter
from pathlib import Path

from recipes.treebank import match_tokens, read_treebank


def label(texts: list[str], lang: str) -> list[list[dict]]:
    """The words that the `label` command gives for each text."""
    command = [sys.executable, "-m", "ttsprosody", "label", "--json", "--lines", "--lang", lang]
    done = subprocess.run(command, input="\n".join(texts), capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return [json.loads(line)["words"] for line in done.stdout.rstrip("\n").split("\n")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpora", type=Path)
    parser.add_argument("languages", nargs="*", default=["en", "de", "es", "fr", "it", "nl", "pl", "pt"])
    parser.add_argument("--lower", action="store_true", help="take away all capitals first")
    arguments = parser.parse_args()
    for lang in arguments.languages:
        sentences = read_treebank(arguments.corpora / lang / "ud", "test")
        texts = [sentence.text.lower() if arguments.lower else sentence.text for sentence in sentences]
        outcomes = Counter()
        for sentence, words in zip(sentences, label(texts, lang), strict=True):
            matches = match_tokens(sentence, [(word["text"], word["span"]) for word in words])
            outcomes.update(t.tag == word["pos"] for word, (t, _) in zip(words, matches, strict=True) if t)
        print(f"{lang}: {outcomes[True] / outcomes.total():.1%} of {outcomes.total()} spoken words")


if __name__ == "__main__":
    main()
