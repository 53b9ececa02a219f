"""Sentences with a homograph of known reading: Wikipedia's, our own, and others with the word swapped in."""

import csv
import random
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from recipes.tagger_training import Example
from ttsprosody.core.languages import load_lexicon
from ttsprosody.files.cache import load_yaml
from ttsprosody.text.tagging.tagger import key

N_FOLDS, HELD_OUT_FOLD = 10, 0
_SWAPS_PER_READING, _SWAPS_PER_TENSE = 14, 300
_LONGEST_HOST = 16
# Verbs that take the objects that "read" takes, and show their tense.
_LIKE_READ = re.compile(
    "wr[io]te|written|s(ee|aw|een)|stud(y|ied)|hear(d)?|b(uy|ought)|t(ake|ook|aken)|s(ing|ang|ung)|sen[dt]"
    "|(watch|check|learn|print|finish|review|play|open|post|enjoy|visit)(ed)?|eat|ate|eaten|f(ind|ound)"
)


class Labelled(NamedTuple):
    text: str
    start: int
    word: str
    reading: str
    fold: int | None = None

    @property
    def allowed_tags(self) -> tuple[str, ...]:
        return tuple(load_lexicon("en-US", "homographs")["kinds"][self.reading.split()[0]])


def readings() -> dict[str, dict[str, str]]:
    return load_lexicon("en-US", "homographs")["words"]


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def fold_of(text: str) -> int:
    return key(text) % N_FOLDS


def wikipedia(folder: Path) -> list[Labelled]:
    """The corpus, in folds by a hash of the sentence. No model ever sees `HELD_OUT_FOLD`."""
    names, name_of = {word: iter(found) for word, found in readings().items()}, {}
    for row in read_table(folder / "wordids.tsv"):
        name_of[row["wordid"]] = next(names[row["homograph"]])
    examples = []
    for row in read_table(folder / "train.tsv"):
        text = row["sentence"]
        start = len(text.encode()[: int(row["start"])].decode())
        name = name_of[row["wordid"]]
        # The corpus files the adjective of "she is upset" under the noun, but it is stressed like the verb.
        if row["homograph"] == "upset" and not re.search(
            r"(?i)\b(an?|the|his|her|their) (\w+ ){0,2}$", text[:start]
        ):
            name = "any distress"
        examples.append(Labelled(text, start, row["homograph"], name, fold_of(text)))
    return examples


def own_sentences() -> Iterator[Labelled]:
    for word, senses in load_yaml(Path(__file__).with_name("homograph_sentences.yaml")).items():
        for name, sentences in zip(readings()[word], senses, strict=True):
            for text in filter(None, re.split(r"(?<=[.?!]) ", sentences)):
                yield Labelled(text, re.search(rf"(?i)\b{word}\b", text).start(), word, name)


def swapped(hosts: list[Example]) -> Iterator[tuple[Example, int, str]]:
    """Short sentences with a homograph in another word's place, with its index and reading.

    Wikipedia has one verb "contrast" for 89 nouns. These teach the tagger to trust the context instead.
    """
    chance, slots = random.Random(0), defaultdict(list)
    for host in hosts:
        for index, (word, (tag, fine, _)) in enumerate(zip(host.words, host.labels, strict=True)):
            if len(host.words) <= _LONGEST_HOST and tag in ("NOUN", "VERB", "ADJ") and word.text.isalpha():
                fine = fine.partition(" ")[0]
                slots[fine].append((host, index))
                if _LIKE_READ.fullmatch(word.text.lower()):
                    slots[f"read {fine}"].append((host, index))

    def swap(word: str, name: str, fine_tags: str, count: int):
        for host, index in chance.sample([s for fine in fine_tags.split(",") for s in slots[fine]], count):
            words = list(host.words)
            words[index] = replace(words[index], text=word.title() if words[index].text.istitle() else word)
            yield Example(words, host.labels), index, name

    for modal in ("can", "will"):  # As nouns these have no weak form.
        yield from swap(modal, "noun", "NN", 4 * _SWAPS_PER_READING)
    for word, names in readings().items():
        if word.endswith("read"):
            count = _SWAPS_PER_TENSE if word == "read" else _SWAPS_PER_TENSE // 6
            yield from swap(word, "verb past", "read VBD,read VBN", count)
            yield from swap(word, "any present", "read VB,read VBP", count)
        elif list(names) == ["nominal", "verb"] and not word.endswith(("ed", "dove")):
            inflected = word.endswith("s") and not word.endswith("ss")
            yield from swap(word, "nominal", "NNS" if inflected else "NN", _SWAPS_PER_READING // 2)
            yield from swap(word, "verb", "VBZ" if inflected else "VB,VBP", _SWAPS_PER_READING)
