"""Rebuild ``lexicon/<language>/treebank_genders.yaml``: the nouns whose gender our lists and endings miss.

    python -m recipes.noun_genders CORPORA [LANGUAGE ...]

Learns from the development file of each Universal Dependencies treebank, and scores on its test file.
"""

import argparse
import lzma
import textwrap
from collections import Counter, defaultdict
from pathlib import Path

from ttsprosody.core.languages import lexicon_path, load_lexicon
from ttsprosody.files.writing import write_file
from ttsprosody.text.normalise.numbers.agreement import gender, gender_by_rule

GENDERS = {"Masc": "m", "Fem": "f", "Neut": "n", "Com": "m"}
# Each language's treebank, and whether its numbers agree with plurals too.
TREEBANKS = {
    "de": ("GSD", "CC BY-SA 4.0", False),
    "es": ("GSD", "CC BY-SA 4.0", True),
    "fr": ("GSD", "CC BY-SA 4.0", True),
    "it": ("MarkIT", "CC BY 4.0", False),
    "nl": ("Alpino", "CC BY-SA 4.0", False),
    "pl": ("LFG", "GPL-3.0", True),
    "pt": ("Bosque", "CC BY-SA 4.0", True),
}
HEADER = """\
# Nouns whose gender genders.yaml gets wrong. Made by recipes/noun_genders.py; do not edit.
# From the annotations of the Universal Dependencies {} treebank of this language ({}).
words:
"""


def nouns(folder: Path, split: str, *, plurals: bool) -> list[tuple[str, str]]:
    found = []
    with lzma.open(next(folder.glob(f"*-{split}.conllu.xz")), "rt", encoding="utf-8") as lines:
        for fields in (line.split("\t") for line in lines):
            if len(fields) < 6 or fields[3] != "NOUN" or not fields[1].isalpha():
                continue
            features = dict(feature.partition("=")[::2] for feature in fields[5].split("|"))
            if features.get("Gender") in GENDERS and (plurals or features.get("Number") == "Sing"):
                is_man = features.get("SubGender") == "Masc1"
                found.append((fields[1].lower(), "p" if is_man else GENDERS[features["Gender"]]))
    return found


def exceptions(lang: str, examples: list[tuple[str, str]]) -> dict[str, list[str]]:
    counts = defaultdict(Counter)
    for noun, found in examples:
        counts[noun][found] += 1
    listed = " ".join(load_lexicon(lang, "genders")["words"].values()).split()
    words = defaultdict(list)
    for noun, seen in sorted(counts.items()):
        found, count = seen.most_common(1)[0]
        is_clear = count > 2 * (seen.total() - count) and len(noun) > 2
        is_listed = noun in listed or noun.removesuffix("s") in listed
        if is_clear and not is_listed and found != gender_by_rule(noun, lang):
            words[found].append(noun)
    return words


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("languages", nargs="*", default=list(TREEBANKS))
    args = parser.parse_args()
    for lang in args.languages:
        treebank, licence, plurals = TREEBANKS[lang]
        folder = args.corpora / lang / "ud"
        text = HEADER.format(treebank, licence)
        for name, words in sorted(exceptions(lang, nouns(folder, "dev", plurals=plurals)).items()):
            text += f"  {name}: >-\n{textwrap.indent(textwrap.fill(' '.join(words), 106), '    ')}\n"
        write_file(lexicon_path(lang, "treebank_genders.yaml"), text.encode())
        test = nouns(folder, "test", plurals=plurals)
        right = sum(gender(noun, lang) == found for noun, found in test)
        print(f"{lang}: {right / len(test):.1%} of {len(test)} nouns in the test file")


if __name__ == "__main__":
    main()
