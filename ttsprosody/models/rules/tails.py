"""The stretches that take a tune: phrases, with vocatives and reporting clauses set apart as tails."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.rules.landmarks import PhraseSyllables, phrase_syllables

_ENDS_CLAUSE = (".", "?", "!")
# What stands between speech and its reporter: a closing quotation mark, or the dash of Spanish dialogue.
_AFTER_SPEECH = r"""[,?!…](["”’'“«]|\s?»),?\s|["”’“«»],\s|\s—$"""
_LONGEST_ADDRESS, _LONGEST_REPORT, _LATEST_VERB = 3, 8, 4
_SUBJECTS = ("PRON", "PROPN", "DET")


class Stretch(NamedTuple):
    syllables: PhraseSyllables
    tune: str
    """A key of ``tunes.yaml``."""


def _is_address(utt: Utterance, words: range, rules: Mapping[str, Any]) -> bool:
    """As in "Thank you, John" and "Come in, please", but not in "Paris, France"."""
    if utt.words.punctuation[words.start - 1] != "," or len(words) > _LONGEST_ADDRESS:
        return False
    keys, pos = feature_values(utt, "word"), utt.words.pos
    if " ".join(keys[words.start : words.stop]) in rules["addresses"]:
        return True
    return pos[words.start - 1] != "PROPN" and all(
        pos[index] == "PROPN" or keys[index] in rules["addresses"] for index in words
    )


def _is_report(utt: Utterance, words: range, rules: Mapping[str, Any]) -> bool:
    """Whether the words say who spoke the ones before them."""
    first, pos = words.start, utt.words.pos
    if not 1 < len(words) <= _LONGEST_REPORT or utt.words.punctuation[words[-1]] in ("?", "!"):
        return False
    if feature_values(utt, "word")[first] in rules.get("inverted_verbs", ()) and pos[first + 1] in _SUBJECTS:
        return True
    between = utt.text[utt.span(first - 1)[1] : utt.span(first)[0]]
    return (
        pos[first] not in ("CCONJ", "SCONJ")
        and "VERB" in pos[first : words.stop][:_LATEST_VERB]
        and re.search(_AFTER_SPEECH, between) is not None
    )


def _tails(utt: Utterance, rules: Mapping[str, Any]) -> Iterator[tuple[range, str]]:
    """From the last to the first, the words of each tail and the tune of what it hangs on."""
    marks, tunes = utt.words.punctuation, utt.phrases.tune[utt.words.phrase_index]
    starts_sentence = feature_values(utt, "word_in_sentence") == 0
    starts = np.flatnonzero(starts_sentence | np.append(False, marks[:-1] != "")).tolist()
    reported = -1
    for start, stop in reversed(list(pairwise([*starts, len(marks)]))):
        words = range(start, stop)
        if starts_sentence[start] or (utt.words.emphasis[start:stop] > 0).any():
            continue
        if _is_report(utt, words, rules):
            reported = start
            yield words, tunes[start - 1] if marks[start - 1] in ("?", "!") else "statement"
        elif (marks[stop - 1] in _ENDS_CLAUSE or stop == reported) and _is_address(utt, words, rules):
            yield words, tunes[stop - 1] if marks[stop - 1] in _ENDS_CLAUSE else "statement"


def _phrases(utt: Utterance) -> list[Stretch]:
    last_words = utt.words.phrase_index.searchsorted(np.arange(len(utt.phrases)), side="right") - 1
    return [
        Stretch(phrase, "unpunctuated" if tune == "continuation" and not mark else tune)
        for phrase, tune, mark in zip(
            phrase_syllables(utt), utt.phrases.tune, utt.words.punctuation[last_words], strict=True
        )
    ]


def stretches(utt: Utterance, rules: Mapping[str, Any]) -> list[Stretch]:
    """Each phrase with its tune. A tail hands the sentence's tune and main accent to what precedes it."""
    phrases = _phrases(utt)
    if not (utt.words.punctuation[:-1] != "").any():
        return phrases
    tune_at = {phrase.last: tune for phrase, tune in phrases}
    for words, tune in _tails(utt, rules):
        first, stop = utt.syllables.word_index.searchsorted([words.start, words.stop]).tolist()
        if not 0 < first < stop:
            continue
        asks = tune == "yes_no" and utt.words.punctuation[words[-1]] == "?"
        ends = [last for last in range(first, stop - 1) if last in tune_at]
        tune_at |= dict.fromkeys([*ends, stop - 1], "rising_tail" if asks else "tail")
        tune_at[first - 1] = "before_tail" if tune == "statement" else tune
    rank = (feature_values(utt, "accent") > 0) + feature_values(utt, "is_word_head").astype(np.intp)
    return [
        Stretch(
            PhraseSyllables(before + 1, last - int(rank[before + 1 : last + 1][::-1].argmax()), last),
            tune_at[last],
        )
        for before, last in pairwise([-1, *sorted(tune_at)])
    ]
