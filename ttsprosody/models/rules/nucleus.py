"""The last accent of each phrase, by the rules of ``rules/<language>/nucleus.yaml``."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from ttsprosody.core.columns import Floats
from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.utterance import Utterance
from ttsprosody.core.word_patterns import END, START, Labels, Pattern
from ttsprosody.features import feature_values

ACCENTED, PHRASE_END = 0.5, 1.5
"""The scores from which a word has an accent, and from which a break ends a phrase."""
DEACCENTED, _NUCLEAR = 0.4, 1.0
_LONGEST_ENTRY, _LONGEST_PHRASE = 4, 24
"""In words. Of a longer phrase, only the end counts."""


class _Rules:
    def __init__(self, lang: str) -> None:
        rules = load_rules(lang, "nucleus")
        self.verdicts = [
            (Pattern(text), verdict == "takes", rule.get("anywhere", False))
            for rule in rules["rules"]
            for verdict in rule
            if verdict in ("takes", "passes")
            for text in rule[verdict]
        ]
        self.inner = [(pattern, takes) for pattern, takes, anywhere in self.verdicts if anywhere]
        self.last_resorts = [Pattern(text) for text in rules.get("failing_all", ())]
        self._endings = rules.get("endings", {})
        lists = load_lexicon(lang, "nucleus")
        self._lists = [(f"@{name}", frozenset(words.split())) for name, words in lists.items()]

    def _lists_of(self, entry: str, pos: str) -> list[str]:
        endings = self._endings.items() if pos in ("NOUN", "VERB") else ()
        forms = [entry, *(entry[: -len(end)] + stem for end, stem in endings if entry.endswith(end))]
        return [name for name, entries in self._lists if not entries.isdisjoint(forms)]

    def labels(self, utt: Utterance, first: int, stop: int) -> list[Labels]:
        """Those of a phrase's words, between its edges."""
        words, every = utt.words, feature_values(utt, "word")
        keys = every[first:stop].tolist()
        tune = f":{utt.phrases.tune[words.phrase_index[first]]}"
        sentence_start = first - feature_values(utt, "word_in_sentence")[first]
        labels: list[set[str]] = []
        for index, key in enumerate(keys, first):
            own = {"_", key, words.pos[index], tune, f"-{key[-1:]}", f"-{key[-2:]}", f"-{key[-3:]}"}
            own.add(":function" if words.is_function[index] else ":content")
            if words.is_given[index]:
                own.add(":given")
            if index > sentence_start and words.text[index][0].isupper():
                own.add(":capital")
            if key in every[max(sentence_start, index - _LONGEST_PHRASE) : index]:
                own.add(":repeated")
            labels.append(own)
            for length in range(1, min(len(labels), _LONGEST_ENTRY) + 1):
                for name in self._lists_of(
                    "_".join(keys[len(labels) - length : len(labels)]), words.pos[index]
                ):
                    for covered in labels[-length:]:
                        covered.add(name)
        return [START, *labels, END]


_rules = cache(_Rules)


def _nucleus(
    rules: _Rules, words: Sequence[Labels], scores: Sequence[float], can_carry: Sequence[bool]
) -> int:
    """Go back from the end to the first word that takes it. Indices count the phrase's start as a word."""
    places = [index for index in range(len(scores), 0, -1) if can_carry[index - 1]] or [len(scores)]
    for index in places:
        by_rule = (takes for pattern, takes, _ in rules.verdicts if pattern.matches(words, index))
        if next(by_rule, ":content" in words[index]):
            return index
    for pattern in rules.last_resorts:
        for index in places:
            if pattern.matches(words, index):
                return index
    return max(places, key=lambda index: scores[index - 1])


def place_nuclei(utt: Utterance, prominence: Floats, boundary: Floats) -> list[int]:
    """Accent each phrase's nucleus, and no word after it. Returns the nuclei."""
    rules, nuclei = _rules(utt.lang), []
    can_carry = (feature_values(utt, "word_length") > 0).tolist()
    stops = ((boundary >= PHRASE_END) | (utt.words.boundary == 2)).nonzero()[0] + 1
    for start, stop in pairwise([0, *stops.tolist()]):
        first = max(start, stop - _LONGEST_PHRASE)
        words, scores = rules.labels(utt, first, stop), prominence[first:stop]
        nucleus = _nucleus(rules, words, scores.tolist(), can_carry[first:stop]) - 1
        scores[nucleus] = max(scores[nucleus], _NUCLEAR)
        scores[nucleus + 1 :].clip(max=DEACCENTED, out=scores[nucleus + 1 :])
        for index in range(2, nucleus + 1):
            verdicts = (takes for pattern, takes in rules.inner if pattern.matches(words, index))
            if scores[index - 1] >= ACCENTED and not next(verdicts, True):
                scores[index - 2], scores[index - 1] = max(scores[index - 2], ACCENTED), DEACCENTED
        nuclei.append(first + nucleus)
    return nuclei
