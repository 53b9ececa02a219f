"""Carrying the times of a given alignment over to our own phones, by weighted edit distance."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cache
from itertools import groupby

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.phonetics.ipa import describe, phone_distance
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.align.alignment import Alignment, Doubt
from ttsprosody.corpus.align.doubts import suspect_stretches
from ttsprosody.corpus.read.labels import UNKNOWN, Labels
from ttsprosody.files.textgrid import Interval

_GAP = 1.3
"""The cost of a phone without a counterpart. Phones more than twice this apart are never paired."""
_ANY_TWO_VOWELS = 1.6
_UNDER_UNKNOWN = 0.5
_OTHER_WORD = 1.2
_BAND = 600
"""How many given phones each of ours is compared with, so that time and memory are linear."""
_TOUCHING_S = 0.001
_MOST_ABSENT = 5
"""Phones of ours in a row that their labels may lack."""
_PAIR, _OURS_ALONE, _THEIRS_ALONE = range(3)


@cache
def _cost(ours: str, theirs: str) -> float:
    one, other = describe(ours), describe(theirs)
    if theirs == UNKNOWN or not one or not other:
        return _UNDER_UNKNOWN
    distance = phone_distance(ours, theirs)
    return min(distance, _ANY_TWO_VOWELS) if one.syllabic and other.syllabic else distance


def _spelling(word: str) -> str:
    return "".join(filter(str.isalnum, word.casefold()))


def _stretches(utt: Utterance, labels: Labels) -> tuple[Ints, Ints]:
    """Number our phones and theirs alike: by word where the texts agree, by stretch where they do not."""
    if not labels.words:
        return np.zeros(len(utt.phones), np.intp), np.zeros(len(labels.phones), np.intp)
    spellings = [_spelling(word) for word in utt.words.text], [_spelling(w.label) for w in labels.words]
    ours, theirs = np.arange(len(utt.words)), np.zeros(len(labels.words), np.intp)
    for tag, first, end, their_first, their_end in SequenceMatcher(None, *spellings).get_opcodes():
        if tag != "equal":
            ours[first:end] = first
        theirs[their_first:their_end] = ours[first:end] if tag == "equal" else first
    centres = [(phone.start + phone.end) / 2 for phone in labels.phones]
    word_index = np.searchsorted([word.start for word in labels.words], centres) - 1
    return ours[utt.phones.word_index], theirs[np.maximum(word_index, 0)]


def counterparts(
    ours: Sequence[str], theirs: Sequence[str], stretches: tuple[Ints, Ints] | None = None
) -> Ints:
    """Per phone of `ours`, the index of its counterpart in `theirs`, or -1. Many may share an `UNKNOWN`.

    Examples
    --------
    >>> counterparts("k æ t s".split(), "kʰ ɛ s".split()).tolist()
    [0, 1, -1, 2]
    """
    our_stretch, their_stretch = stretches or (np.zeros(len(ours), np.intp), np.zeros(len(theirs), np.intp))
    # Column 0 stands before their first phone.
    names, name_index = np.unique(["", *theirs], return_inverse=True)
    costs = {symbol: np.array([_cost(symbol, name) for name in names.tolist()]) for symbol in set(ours)}
    is_unknown, stretch = (names == UNKNOWN)[name_index], np.concatenate([[-1], their_stretch])
    width = min(_BAND, len(theirs) + 1)
    skipping = _GAP * np.arange(width)
    totals = np.full(len(theirs) + 2, np.inf)
    totals[1 : width + 1] = skipping
    moves, lefts = np.empty((len(ours), width), np.int8), np.zeros(len(ours), np.intp)
    left = 0
    for row, symbol in enumerate(ours):
        columns = slice(left, left + width)
        pairing = costs[symbol][name_index[columns]] + _OTHER_WORD * (stretch[columns] != our_stretch[row])
        paired = totals[columns] + pairing
        alone = totals[1:][columns] + np.where(is_unknown[columns], np.minimum(pairing, _GAP), _GAP)
        direct = np.minimum(paired, alone)
        best = np.minimum.accumulate(direct - skipping) + skipping
        moves[row], lefts[row] = np.where(best < direct - 1e-9, _THEIRS_ALONE, alone < paired), left
        totals[left], totals[1:][columns] = np.inf, best
        left = min(left + min(max(int(best.argmin()) - width // 2, 0), width - 1), len(theirs) + 1 - width)
    found = np.full(len(ours), -1)
    row, column = len(ours) - 1, len(theirs)
    while row >= 0:
        column = min(column, lefts[row] + width - 1)
        move = moves[row, column - lefts[row]]
        is_under = is_unknown[column] and stretch[column] == our_stretch[row]
        if move == _PAIR or (move == _OURS_ALONE and is_under):
            found[row] = column - 1
        row, column = row - int(move != _THEIRS_ALONE), column - int(move != _OURS_ALONE)
    return found


def _widened(phones: Sequence[Interval], is_paired: Sequence[bool], stretch: Ints) -> tuple[Floats, Floats]:
    """Their phones' times, after each that we lack has joined a neighbour, so that no time is lost.

    A noise or an unknown word that we lack is left as a pause.
    """
    start_s, end_s = np.array([p.start for p in phones]), np.array([p.end for p in phones])
    touches = np.concatenate([[False], start_s[1:] - end_s[:-1] < _TOUCHING_S, [False]])

    def distance(index: int, host: int) -> float:
        between = touches[min(index, host) + 1 : max(index, host) + 1]
        if not (0 <= host < len(phones) and between.all()) or phones[index].label == UNKNOWN:
            return np.inf
        # A glottal stop is the attack of the vowel after it.
        is_attack = phones[index].label == "ʔ" and host > index
        likeness = 0 if is_attack else phone_distance(phones[index].label, phones[host].label)
        return likeness + 20 * (stretch[index] != stretch[host])

    for paired, group in groupby(range(len(phones)), key=is_paired.__getitem__):
        run = [] if paired else list(group)
        for index in run:
            before, after = distance(index, run[0] - 1), distance(index, run[-1] + 1)
            if after < before:
                start_s[run[-1] + 1] = phones[index].start
                break
            if before < np.inf:
                end_s[run[0] - 1] = phones[index].end
    return start_s, end_s


def _place_absent(start_s: Floats, end_s: Floats, word_index: Ints) -> None:
    """Put each phone that they lack at the edge of a neighbour, on its own word's side of any pause."""
    present = np.flatnonzero(np.isfinite(start_s))
    for index in np.flatnonzero(np.isnan(start_s)):
        place = int(np.searchsorted(present, index))
        before, after = present[max(place - 1, 0)], present[min(place, len(present) - 1)]
        leads = index < after and (before > index or word_index[after] == word_index[index])
        start_s[index] = end_s[index] = start_s[after] if leads else end_s[before]


def match_labels(utt: Utterance, labels: Labels) -> Alignment:
    """Our phones at the times of a given alignment, so that models learn from labels that synthesis has."""
    ours, theirs = list(utt.phones.symbol), [phone.label for phone in labels.phones]
    stretches = _stretches(utt, labels)
    found = counterparts(ours, theirs, stretches)
    is_paired = np.isin(np.arange(len(theirs)), found)
    their_start_s, their_end_s = _widened(labels.phones, is_paired.tolist(), stretches[1])
    start_s, end_s = np.full(len(ours), np.nan), np.full(len(ours), np.nan)
    measured, fit = np.zeros(len(ours), bool), np.zeros(len(ours))
    for index, group in groupby(np.flatnonzero(found >= 0).tolist(), key=found.item):
        rows = list(group)
        edges = np.linspace(their_start_s[index], their_end_s[index], len(rows) + 1)
        start_s[rows], end_s[rows], measured[rows] = edges[:-1], edges[1:], theirs[index] != UNKNOWN
        fit[rows] = max(1 - _cost(ours[rows[0]], theirs[index]) / (1.5 * _GAP), 0)
    if is_paired.any():
        _place_absent(start_s, end_s, utt.phones.word_index)
    extra = np.flatnonzero(~is_paired)
    extra_s = [labels.phones[index].end - labels.phones[index].start for index in extra]
    doubt = np.zeros(len(ours), np.intp)
    for phones in suspect_stretches(np.where(found < 0, 1, -2 * fit), _MOST_ABSENT):
        doubt[phones] = Doubt.UNSAID
    return Alignment(
        start_s=np.nan_to_num(start_s),
        end_s=np.nan_to_num(end_s),
        measured=measured,
        duration_s=labels.duration_s,
        fit=fit,
        doubt=doubt,
        untranscribed_s=np.bincount(
            np.searchsorted(np.maximum.accumulate(found), extra), extra_s, len(ours) + 1
        ).astype(float),
    )
