"""The share of lines that are read right in each table of benchmarks/sentences, and the time for a line.

    python -m benchmarks.normalisation [TABLE.tsv ...]

The sentences and their readings are model-labelled. ` | ` parts whole readings that are equally right, and
`{a|b}` parts within one. Case, punctuation, hyphens and spaces do not count.
"""

import argparse
import re
import time
from collections import Counter
from pathlib import Path

from ttsprosody.text.normalise import normalise

TABLES = Path(__file__).with_name("sentences")
PLAIN_SENTENCE = "The birch canoe slid on the smooth planks."
REPEATS = 1000


def is_right(said: str, readings: str) -> bool:
    choices = re.sub(r"[^\w{|}]", "", readings.lower()).replace("{", "(?:").replace("}", ")")
    return bool(re.fullmatch(choices, re.sub(r"\W", "", said.lower())))


def read(text: str, lang: str) -> str:
    return " ".join(word.text for sentence in normalise(text, lang) for word in sentence.words)


def milliseconds(items: list[tuple[str, str]]) -> float:
    start = time.process_time()
    for lang, text in items:
        read(text, lang)
    return 1000 * (time.process_time() - start) / len(items)


def score(table: Path) -> None:
    """Print each sentence that is misread, with what was said, and then the scores."""
    rows = [line.split("\t") for line in table.read_text("utf-8").splitlines()[1:]]
    right, total = Counter(), Counter()
    for lang, text, readings in rows:
        said = read(text, lang)
        total[lang] += 1
        if is_right(said, readings):
            right[lang] += 1
        else:
            print(f"{lang}: {text}\n    {said}")
    for lang in total:
        print(f"{lang}: {right[lang]} of {total[lang]}")
    print(f"all: {right.total() / total.total():.1%}")
    print(f"a sentence of the table: {milliseconds([(lang, text) for lang, text, _ in rows]):.2f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", type=Path, nargs="*", default=sorted(TABLES.glob("*.tsv")))
    for table in parser.parse_args().tables:
        print(f"== {table.name}")
        score(table)
    print(f"a plain sentence: {milliseconds([('en-US', PLAIN_SENTENCE)] * REPEATS):.2f} ms")


if __name__ == "__main__":
    main()
