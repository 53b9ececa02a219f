"""Choosing the sentences to record, so that few of them hold many diphones."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.languages import lexicon_path, load_rules
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import InputError
from ttsprosody.files.reading import read_text
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.training.voices.coverage import Pair

_REPEAT_WORTH = 0.3
"""What one more instance of a diphone is worth, as a share of the one before."""
_ENOUGH = 4
_OVERHEAD_PHONES = 10
"""Starting and ending a take costs a speaker about as long as so many phones."""
_FEWEST_WORDS, _MOST_WORDS = 3, 20
_OPENING, _MOST_OPENING = re.compile(r"(?<!\S)([«‹—–][^\S\n]+)*\S*\Z"), 20
_BLANK_LINE = re.compile(r"\n\s*\n")


class Prompt(NamedTuple):
    text: str
    pairs: list[Pair]


def pairs_in(utt: Utterance) -> list[Pair]:
    """The neighbouring phones of an utterance, with silence at its ends."""
    return list(pairwise([SILENCE, *utt.phones.symbol.tolist(), SILENCE]))


def prompts_in(text: str, lang: str) -> list[Prompt]:
    """The sentences of a text that can be read in one breath, each once."""
    front_end, starts, wanted = rule_front_end(lang), [], []
    for utt in front_end.sentences(text, ssml=False) if text.strip() else ():
        start = int(utt.tokens.start[0])
        # What opens a sentence belongs to it: marks that touch its first word, and spaced quotes and dashes.
        opening = _OPENING.search(text, max(start - _MOST_OPENING, 0), start)
        starts.append(opening.start() if opening else start)
        wanted.append(pairs_in(utt) if _FEWEST_WORDS <= len(utt.words) <= _MOST_WORDS else None)
    texts = (_BLANK_LINE.split(text[start:end])[0] for start, end in pairwise([*starts, len(text)]))
    found = {" ".join(one.split()): pairs for one, pairs in zip(texts, wanted, strict=True) if one and pairs}
    if not found:
        raise InputError(
            f"The text has no sentence of {_FEWEST_WORDS} to {_MOST_WORDS} words. "
            "End each sentence with a full stop, or give another text."
        )
    return [Prompt(*item) for item in found.items()]


def prompts_of(lines: Sequence[str], lang: str) -> list[Prompt]:
    """One for each line, whatever it holds."""
    front_end = rule_front_end(lang)
    return [Prompt(line, pairs_in(front_end.utterance(line))) for line in lines]


def shipped_prompts(lang: str) -> list[Prompt]:
    """The language's own sentences to record, or else its few samples."""
    path = lexicon_path(lang, "prompts.txt")
    lines = [line.strip() for line in read_text(path).splitlines() if line.strip()] if path.is_file() else []
    return prompts_of(lines or load_rules(lang, "language")["sample_sentences"], lang)


def count_pairs(prompts: Sequence[Prompt]) -> Counter[Pair]:
    return Counter(pair for prompt in prompts for pair in prompt.pairs)


def coverage_order(prompts: Sequence[Prompt], recorded: Mapping[Pair, int] | None = None) -> Iterator[Prompt]:
    """The prompts, each the one that adds most for its length to those before it.

    With `recorded`, the instances of each diphone that a voice has, they end when none adds a rare one.
    """
    numbers: dict[Pair, int] = {}
    held = [[numbers.setdefault(pair, len(numbers)) for pair in dict.fromkeys(one.pairs)] for one in prompts]
    owner = np.repeat(np.arange(len(prompts)), [len(pairs) for pairs in held])
    flat = np.array([number for pairs in held for number in pairs], dtype=np.intp)
    counts = np.array([(recorded or {}).get(pair, 0) for pair in numbers], dtype=float)
    cost = np.array([len(one.pairs) - 1 + _OVERHEAD_PHONES for one in prompts], dtype=float)
    for _ in prompts:
        worth = _REPEAT_WORTH**counts * (recorded is None or counts < _ENOUGH)
        gain = np.bincount(owner, worth[flat], len(prompts)) / cost
        best = int(np.argmax(gain))
        if gain[best] == 0:
            return
        counts[held[best]] += 1
        cost[best] = np.inf
        yield prompts[best]
