"""The intonation units of section 3.2. Each kind divides all the syllables, and never crosses a phrase."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import counting, feature_values
from ttsprosody.features.registry import parent_index


class Units(NamedTuple):
    """Per unit, in syllables."""

    first: Ints
    size: Ints
    head: Ints
    """Its last stressed syllable, or else its first syllable."""


def stressed_syllables(utt: Utterance) -> Bools:
    """The head of each content word, and of each function word that has an accent."""
    is_stressed = ~utt.words.is_function | (utt.words.prominence > 0)
    return feature_values(utt, "is_word_head") & is_stressed[utt.syllables.word_index]


def _words_up_to_stress(utt: Utterance, stressed: Bools) -> Bools:
    """Unstressed words at the end of a phrase have no stress to lean on, and join the last group."""
    word = utt.syllables.word_index
    in_stressed_word = np.bincount(word, stressed)[word] > 0
    stress_follows = stressed | (counting.count_after(stressed, parent_index(utt, "syllable", "phrase")) > 0)
    return (counting.position(word) == 0) & np.roll(in_stressed_word, 1) & stress_follows


def _around_stress(utt: Utterance, stressed: Bools) -> Bools:
    """The shapes ``_a_``, ``_a``, ``a_`` and ``a`` of section 3.5; what lies between them is a unit too.

    A lone syllable between two stresses goes with the first, unless it belongs to the second's word.
    """
    phrase, word = parent_index(utt, "syllable", "phrase"), utt.syllables.word_index
    follows, precedes = (counting.neighbour(stressed, phrase, offset, False) for offset in (-1, 1))
    leans_ahead = ~stressed & precedes & (~follows | (counting.remaining(word) > 0))
    leans_back = ~stressed & follows & ~leans_ahead
    is_loose = ~(stressed | leans_ahead | leans_back)
    return leans_ahead | (stressed & ~np.roll(leans_ahead, 1)) | (is_loose & ~np.roll(is_loose, 1))


UNITS: dict[str, Callable[[Utterance, Bools], Bools]] = {
    "intonation_group": lambda utt, stressed: np.zeros_like(stressed),
    "stress_group_1": _words_up_to_stress,
    "stress_group_2": lambda utt, stressed: stressed,
    "stress_group_3": _around_stress,
    "syllable": lambda utt, stressed: np.ones_like(stressed),
}
"""Per kind, the syllables that start a unit, besides the first of each phrase."""


def split(utt: Utterance, kind: str) -> Units:
    key = f"memoint {kind}"
    if key not in utt.memo:
        stressed = stressed_syllables(utt)
        starts = UNITS[kind](utt, stressed) | (feature_values(utt, "syllable_in_phrase") == 0)
        first = np.flatnonzero(starts)
        last_stressed = np.maximum.reduceat(np.arange(len(starts)) * stressed, first)
        utt.memo[key] = Units(first, np.diff(first, append=len(starts)), np.maximum(last_stressed, first))
    return utt.memo[key]


def time_ms(utt: Utterance, prosody: Prosody, syllables: Floats) -> Floats:
    """The times of places counted in syllables: 2 is the third one's start, and 2.5 its vowel's centre."""
    start_ms, end_ms, nucleus = prosody.start_ms, prosody.end_ms, utt.syllable_nucleus
    index = syllables.astype(np.intp)
    centre_ms = ((start_ms + end_ms)[nucleus] / 2)[index]
    offset = 2 * (syllables - index) - 1
    edge_ms = np.where(
        offset < 0, start_ms[utt.syllable_first_phone][index], end_ms[utt.syllable_last_phone][index]
    )
    return centre_ms + np.abs(offset) * (edge_ms - centre_ms)
