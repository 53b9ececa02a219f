"""Reads Universal Dependencies treebanks, and matches their tokens to spoken words by span."""

import lzma
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ttsprosody.core.draft import Span


class Token(NamedTuple):
    span: Span
    tag: str
    detail: tuple[str, ...] = ()
    """The fine tag with some morphology, and the dependency relation."""


class Sentence(NamedTuple):
    text: str
    tokens: list[Token]


def read_treebank(folder: Path, split: str) -> list[Sentence]:
    """The sentences of a split, or none if it is absent. A contraction takes the tag of its first part."""
    sentences = []
    for path in folder.glob(f"*-ud-{split}.conllu.xz"):
        for block in lzma.decompress(path.read_bytes()).decode().strip().split("\n\n"):
            lines = block.split("\n")
            text = next(line for line in lines if line.startswith("# text = ")).removeprefix("# text = ")
            rows = [line.split("\t") for line in lines if not line.startswith("#")]
            tokens, end, covered = [], 0, 0
            for index, (number, form, *_) in enumerate(rows):
                first, _, last = number.partition("-")
                if "." in number or int(first) <= covered:
                    continue
                covered = int(last or first)
                start = text.index(form, end)
                end = start + len(form)
                _, _, _, tag, _, features, _, relation, *_ = rows[index + bool(last)]
                form = "".join(re.findall(r"(?:VerbForm|Mood|Number)=(\w+)", features))
                tokens.append(Token((start, end), tag, (f"{tag} {form}", relation)))
            sentences.append(Sentence(text, tokens))
    return sentences


def match_tokens(sentence: Sentence, words: Sequence[tuple[str, Span]]) -> list[tuple[Token | None, bool]]:
    """For each spoken word, its token unless that is punctuation, and whether it is written as it is said."""
    text = "".join(char.lower()[0] for char in sentence.text).replace("’", "'")
    matches, cursor = [], 0
    for word, (start, end) in words:
        found = text.find(word.lower(), max(start, cursor), end)
        if found >= 0:
            start, end = found, found + len(word)
            cursor = end
        tokens = [t for t in sentence.tokens if t.span[0] < end and start < t.span[1] and t.tag != "PUNCT"]
        # An elided word gives way to its host, and a sign to its number.
        hosts = [t for t in tokens if text[t.span[1] - 1] != "'" and t.tag != "SYM"]
        matches.append((next(iter(hosts or tokens), None), found >= 0))
    return matches
