"""Homograph accuracy of `ttsprosody label` on the tenth of the Wikipedia data that no model saw.

    python -m benchmarks.homographs CORPORA/en/homographs

A word is right if its phones are nearer to the corpus's transcription of the meant reading than to any other.
A tie is wrong.
"""

import argparse
import re
from collections import Counter, defaultdict
from pathlib import Path

from benchmarks.tagging import label
from recipes.homograph_examples import HELD_OUT_FOLD, fold_of, read_table

_VOWELS = "aeiouæɑɔəɚɛɪʊʌ"
_SPELLINGS = str.maketrans({"ʤ": "dʒ", "ʧ": "tʃ", "ɝ": "ɚ", "ɾ": "t", "ɫ": "l"} | dict.fromkeys("ːʰˌ01", ""))
_MISPRINTS = {"abuses_vrb": "ə'bjuːzəz", "moderate_vrb": "'mɑːdɚˌeɪt"}


def symbols(ipa: str) -> str:
    """IPA in one convention, with the main stress marked just before its vowel."""
    return re.sub(f"'([^{_VOWELS}]*)", r"\1'", ipa.translate(_SPELLINGS))


def distance(first: str, second: str) -> int:
    row = list(range(len(second) + 1))
    for count, ours in enumerate(first, 1):
        above, row = row, [count]
        for index, theirs in enumerate(second):
            row.append(min(above[index] + (ours != theirs), above[index + 1] + 1, row[-1] + 1))
    return row[-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    transcriptions = defaultdict(dict)
    for row in read_table(folder / "wordids.tsv"):
        transcriptions[row["homograph"]][row["wordid"]] = symbols(
            _MISPRINTS.get(row["wordid"], row["pronunciation"])
        )
    table = read_table(folder / "train.tsv")
    rows = [row for row in table if fold_of(row["sentence"]) == HELD_OUT_FOLD]
    counts = Counter(row["wordid"] for row in table if fold_of(row["sentence"]) != HELD_OUT_FOLD)
    n_right = n_commonest = 0
    for row, words in zip(rows, label([row["sentence"] for row in rows], "en-US"), strict=True):
        start = len(row["sentence"].encode()[: int(row["start"])].decode())
        said = "".join(
            "'" * (syllable["stress"] == 1) + "".join(syllable["phones"])
            for word in words
            if word["span"][0] <= start < word["span"][1]
            for syllable in word["syllables"]
        )
        distances = {
            name: distance(symbols(said), ipa) for name, ipa in transcriptions[row["homograph"]].items()
        }
        n_commonest += max(distances, key=counts.__getitem__) == row["wordid"]
        n_right += distances.pop(row["wordid"]) < min(distances.values())
    print(f"{n_right / len(rows):.1%} of {len(rows)} sentences")
    print(f"{n_commonest / len(rows):.1%} with each word's commonest reading")


if __name__ == "__main__":
    main()
