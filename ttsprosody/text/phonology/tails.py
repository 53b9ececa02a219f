"""Vocatives and reporting clauses, which hang on what precedes them and have no accent of their own."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ttsprosody.core.draft import UNACCENTED, Draft, Word
from ttsprosody.core.languages import listed
from ttsprosody.text.phonology.phrasing import ENDS_CLAUSE, word_tunes

# What stands between speech and its reporter: a closing quotation mark, or the dash of Spanish dialogue.
_AFTER_SPEECH = r"""[,?!…](["”’'“«]|\s?»),?\s|["”’“«»],\s|\s—$"""
_LONGEST_ADDRESS, _LONGEST_REPORT, _LATEST_VERB = 3, 8, 4
_SUBJECTS = ("PRON", "PROPN", "DET", "NOUN")
_ITEMS = ("NOUN", "PROPN", "NUM")
_LONGEST_QUOTATION = 40
_MINOR_BREAK = 0.5


def _ends_list(before: Sequence[Word], is_first: bool) -> bool:
    """Whether the words before a comma are an item without a verb: "…, pears," or "Main Street 5,"."""
    is_item = before[-1].pos in _ITEMS and not any(word.pos in ("VERB", "AUX") for word in before)
    return is_item and (not is_first or before[-1].pos == "NUM")


def _is_address(before: Sequence[Word], words: Sequence[Word], draft: Draft) -> bool:
    """As in "Thank you, John" and "Come in, please", but not in "Paris, France" or "my brother, John"."""
    previous, lang, entry = before[-1], draft.lang, "_".join(word.key for word in words)
    if previous.punctuation != ",":
        return False
    if entry in listed(lang, "tails"):
        return True
    is_greeted = previous.key in listed(lang, "greetings")
    if not is_greeted and _ends_list(before, before[0] is draft.words[0]):
        return False
    if entry in listed(lang, "addresses"):
        return True
    if len(words) > _LONGEST_ADDRESS or previous.key in listed(lang, "named_by_apposition"):
        return False
    times = listed(lang, "names_of_times")
    return (previous.pos != "PROPN" or is_greeted or previous.key in times) and all(
        (word.pos == "PROPN" and word.key not in times) or word.key in listed(lang, "titles")
        for word in words
    )


def _is_quoted_speech(words: Sequence[Word]) -> bool:
    """Whether the quotation that the words end in stands by itself, unlike that of 'press "Start"'."""
    for before, word in reversed(list(pairwise(words))):
        if '"' in word.opening:
            return bool(before.punctuation)
    return True


def _is_report(start: int, stop: int, draft: Draft) -> bool:
    """Whether these words say who spoke the ones before them."""
    previous, words = draft.words[start - 1], draft.words[start:stop]
    if not 1 < len(words) <= _LONGEST_REPORT or words[-1].punctuation in ("?", "!"):
        return False
    if re.search(_AFTER_SPEECH, draft.text[previous.span[1] : words[0].span[0]]):
        has_verb = any(word.pos == "VERB" for word in words[:_LATEST_VERB])
        is_speech = _is_quoted_speech(draft.words[max(start - _LONGEST_QUOTATION, 0) : start])
        if has_verb and is_speech and words[0].pos not in ("CCONJ", "SCONJ"):
            return True
    # Without quotation marks, only the verb shows it, and "…, added the sugar" must not count.
    verbs, ends = listed(draft.lang, "reporting_verbs"), words[-1].punctuation == "."
    if words[0].key not in verbs:
        return ends and len(words) == 2 and words[1].key in verbs and words[0].pos in _SUBJECTS
    opening = draft.text[max(draft.words[0].span[0] - 2, 0) : draft.words[0].span[0]].strip()
    if words[0].joined or previous.punctuation in ("?", "!") or opening in ("—", "–"):
        return words[1].pos in _SUBJECTS
    return ends and all(word.pos in ("PRON", "PROPN") for word in words[1:])


def mark_tails(draft: Draft) -> dict[Word, str]:
    """Take the accents from each tail, and join a vocative to its phrase. Markup has the last word.

    Returns the tunes that this decides, by a phrase's last word.
    """
    starts = [index + 1 for index, word in enumerate(draft.words[:-1]) if word.punctuation]
    edges = [0, *starts, len(draft.words)]
    tunes: dict[Word, str] = {}
    latest_tail = -1
    for first, start, stop in reversed(list(zip(edges, edges[1:], edges[2:], strict=False))):
        previous, words = draft.words[start - 1], draft.words[start:stop]
        if any(word.emphasis > 0 for word in words):
            continue
        ends = words[-1].punctuation in ENDS_CLAUSE or stop == latest_tail
        if _is_report(start, stop, draft):
            if previous.forced_boundary is None:
                previous.boundary = max(previous.boundary, 2.0)
            if previous.forced_boundary in (None, 2):
                tunes |= dict.fromkeys(words, "tail")
                tunes |= {} if previous.punctuation in ("?", "!") else {previous: "statement"}
        elif ends and _is_address(draft.words[first:start], words, draft):
            for word in (previous, *words[:-1]):
                if word.forced_boundary is None:
                    word.boundary = _MINOR_BREAK if word is previous else 0.0
            if previous.forced_boundary == 2:
                tunes[previous] = (word_tunes(draft) | tunes).get(words[-1], "statement")
                tunes[words[-1]] = "yes_no" if tunes[previous] == "yes_no" else "tail"
        else:
            continue
        latest_tail = start
        for word in words:
            word.prominence = min(word.prominence, UNACCENTED)
    return tunes
