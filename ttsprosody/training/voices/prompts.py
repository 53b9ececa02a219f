"""Choosing the sentences to record, so that few of them hold many diphones."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

import numpy as np

from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.utterance import Utterance

Pair = tuple[str, str]

_REPEAT_WORTH = 0.3
"""What one more instance of a diphone is worth, as a share of the one before."""
_ENOUGH = 4
_OVERHEAD_PHONES = 10
"""Starting and ending a take costs a speaker about as long as so many phones."""


def pairs_in(utt: Utterance) -> list[Pair]:
    """The neighbouring phones of an utterance, with silence at its ends."""
    return list(pairwise([SILENCE, *utt.phones.symbol.tolist(), SILENCE]))


def coverage_order(utts: Sequence[Utterance], recorded: Mapping[Pair, int] | None = None) -> Iterator[int]:
    """The indices of the utterances, each the one that adds most for its length to those before it.

    With `recorded`, the instances of each diphone that a voice has, they end when none adds a rare one.
    """
    numbers: dict[Pair, int] = {}
    held = [[numbers.setdefault(pair, len(numbers)) for pair in dict.fromkeys(pairs_in(utt))] for utt in utts]
    owner = np.repeat(np.arange(len(utts)), [len(pairs) for pairs in held])
    flat = np.array([number for pairs in held for number in pairs], dtype=np.intp)
    counts = np.array([(recorded or {}).get(pair, 0) for pair in numbers], dtype=float)
    cost = np.array([len(utt.phones) + _OVERHEAD_PHONES for utt in utts], dtype=float)
    for _ in utts:
        worth = _REPEAT_WORTH**counts * (recorded is None or counts < _ENOUGH)
        gain = np.bincount(owner, worth[flat], len(utts)) / cost
        best = int(np.argmax(gain))
        if gain[best] == 0:
            return
        counts[held[best]] += 1
        cost[best] = np.inf
        yield best
