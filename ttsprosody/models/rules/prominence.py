"""Accents and breaks by rule, from ``rules/<language>/prominence.yaml``."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values, matches
from ttsprosody.models.rules.contrast import mark_contrasts
from ttsprosody.models.rules.nucleus import ACCENTED, PHRASE_END, place_nuclei
from ttsprosody.models.storage import Stateless


def _scores(utt: Utterance, rules: Sequence[Mapping[str, Any]]) -> Floats:
    """Each word takes the score of the last rule that matches it."""
    scores = np.zeros(len(utt.words))
    for rule in rules:
        scores[matches(utt, rule["when"], "word")] = rule["score"]
    return scores


def split_long_phrases(utt: Utterance, boundary: Floats) -> None:
    """Raise the best minor break of every phrase that is too long, preferring one near its middle."""
    rules, syllables = load_rules(utt.lang, "prominence"), feature_values(utt, "word_length").astype(float)
    longest, shortest = rules["longest_phrase_syllables"], rules["shortest_phrase_syllables"]
    ends = (boundary >= PHRASE_END).nonzero()[0].tolist()
    pending = list(zip([0, *(end + 1 for end in ends[:-1])], ends, strict=True))
    while pending:
        first, last = pending.pop()
        before = syllables[first : last + 1].cumsum()
        if before[-1] < 2 * shortest:
            continue
        smaller, strength = np.minimum(before, before[-1] - before), boundary[first : last + 1]
        merit = np.where(
            (smaller >= shortest) & (strength >= ACCENTED), strength * (1 + smaller / before[-1]), 0
        )
        # The stronger the syntactic break, the shorter the phrase that it will split.
        if merit.any() and before[-1] * strength[merit.argmax()] > longest:
            cut = first + int(merit.argmax())
            boundary[cut] = 1.6
            pending += [(first, cut), (cut + 1, last)]


class RuleProminence(Stateless):
    """Content words are accented unless they are given or end a compound; punctuation and syntax break."""

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        rules = load_rules(utt.lang, "prominence")
        boundary = np.where(utt.words.boundary == 2, 2.0, _scores(utt, rules["breaks"]))
        split_long_phrases(utt, boundary)
        prominence = _scores(utt, rules["accents"])
        prominence[place_nuclei(utt, prominence, boundary)] = rules["nuclear_score"]
        mark_contrasts(utt, prominence)
        return replace(prosody, prominence=prominence, boundary=boundary)

    def describe(self) -> str:
        return (
            "Accents and minor breaks follow the language's prominence.yaml. Punctuation ends a phrase, "
            "a long phrase is split at its best minor break, and the last accent of each phrase is nuclear."
        )
