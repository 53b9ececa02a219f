"""Vocatives and reporting clauses, which hang on what precedes them and have no accent of their own."""

import re
from collections.abc import Sequence
from itertools import pairwise

from ttsprosody.core.draft import Draft, Word
from ttsprosody.core.languages import listed
from ttsprosody.text.phonology.phrasing import ENDS_CLAUSE, UNACCENTED

# What stands between speech and its reporter: a closing quotation mark, or the dash of Spanish dialogue.
_AFTER_SPEECH = r"""[,?!…](["”’'“«]|\s?»),?\s|["”’“«»],\s|\s—$"""
_LONGEST_ADDRESS, _LONGEST_REPORT, _LATEST_VERB = 3, 8, 4
_SUBJECTS = ("PRON", "PROPN", "DET")
_MINOR_BREAK = 0.5


def _is_address(previous: Word, words: Sequence[Word], lang: str) -> bool:
    """As in "Thank you, John" and "Come in, please", but not in "Paris, France" or "my brother, John"."""
    if previous.punctuation != ",":
        return False
    if "_".join(word.key for word in words) in listed(lang, "tails"):
        return True
    if len(words) > _LONGEST_ADDRESS or previous.key in listed(lang, "named_by_apposition"):
        return False
    return (previous.pos != "PROPN" or previous.key in listed(lang, "names_of_times")) and all(
        word.pos == "PROPN" or word.key in listed(lang, "titles") for word in words
    )


def _is_report(previous: Word, words: Sequence[Word], draft: Draft) -> bool:
    """Whether the words say who spoke the ones before them."""
    if not 1 < len(words) <= _LONGEST_REPORT or words[-1].punctuation in ("?", "!"):
        return False
    verbs = listed(draft.lang, "reporting_verbs")
    if words[0].key in verbs and words[1].pos in _SUBJECTS:
        return True
    if len(words) == 2 and words[1].key in verbs and words[1].punctuation == ".":
        return words[0].pos in (*_SUBJECTS, "NOUN")
    return (
        words[0].pos not in ("CCONJ", "SCONJ")
        and any(word.pos == "VERB" for word in words[:_LATEST_VERB])
        and re.search(_AFTER_SPEECH, draft.text[previous.span[1] : words[0].span[0]]) is not None
    )


def mark_tails(draft: Draft) -> dict[Word, str]:
    """Take the accents from each tail, and join a vocative to its phrase. Markup has the last word.

    Returns the tunes that this decides, by a phrase's last word.
    """
    starts = [index + 1 for index, word in enumerate(draft.words[:-1]) if word.punctuation]
    tunes: dict[Word, str] = {}
    reported = -1
    for start, stop in reversed(list(pairwise([*starts, len(draft.words)]))):
        previous, words = draft.words[start - 1], draft.words[start:stop]
        if any(word.emphasis > 0 for word in words):
            continue
        if _is_report(previous, words, draft):
            reported = start
            tunes |= dict.fromkeys(words, "tail")
            if previous.punctuation not in ("?", "!"):
                tunes[previous] = "statement"
            if previous.forced_boundary is None:
                previous.boundary = max(previous.boundary, 2.0)
        elif (words[-1].punctuation in ENDS_CLAUSE or stop == reported) and _is_address(
            previous, words, draft.lang
        ):
            reported = start
            for word in (previous, *words[:-1]):
                if word.forced_boundary is None:
                    word.boundary = _MINOR_BREAK if word is previous else 0.0
            if previous.forced_boundary == 2:
                tunes |= {previous: "statement", words[-1]: "tail"}
        else:
            continue
        for word in words:
            word.prominence = min(word.prominence, UNACCENTED)
    return tunes
