"""The last accent of each phrase, by the rules of ``rules/<language>/nucleus.yaml``."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ttsprosody.core.columns import Floats
from ttsprosody.core.draft import UNACCENTED
from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.utterance import Utterance
from ttsprosody.core.word_patterns import END, START, Labels, Pattern
from ttsprosody.features import feature_values

ACCENTED, PHRASE_END = 0.5, 1.5
"""The scores from which a word has an accent, and from which a break ends a phrase."""
_NUCLEAR, _STRONG = 1.0, 1.2
_LONGEST_ENTRY, _LONGEST_PHRASE = 4, 24
"""In words. Of a longer phrase, only the end counts."""


_SHORT_SENTENCE = 16


class _Verdict(NamedTuple):
    pattern: Pattern
    takes: bool
    anywhere: bool
    yields: bool


@cache
def _lists_by_entry(lang: str) -> dict[str, tuple[str, ...]]:
    lists: dict[str, tuple[str, ...]] = {}
    for name, entries in load_lexicon(lang, "nucleus").items():
        label = (f"@{name}",)
        for entry in entries.split():
            lists[entry] = lists.get(entry, ()) + label
    return lists


class _Rules:
    def __init__(self, lang: str, is_yielding: bool) -> None:
        rules = load_rules(lang, "nucleus")
        verdicts = (
            _Verdict(Pattern(text), key == "takes", rule.get("anywhere", False), rule.get("yields", False))
            for rule in rules["rules"]
            for key in rule
            if key in ("takes", "passes")
            for text in rule[key]
        )
        self._verdicts = [one for one in verdicts if not (is_yielding and one.yields)]
        self._inner = [one for one in self._verdicts if one.anywhere]
        self._last_resorts = [Pattern(text) for text in rules.get("failing_all", ())]
        self._endings = rules.get("endings", {})
        self._lists = _lists_by_entry(lang)

    def _lists_of(self, entry: str, pos: str) -> tuple[str, ...]:
        found = self._lists.get(entry, ())
        for end, stem in self._endings.items() if pos in ("NOUN", "VERB") else ():
            if entry.endswith(end):
                found += self._lists.get(entry[: -len(end)] + stem, ())
        return found

    def labels(self, utt: Utterance, prominence: Floats, first: int, stop: int) -> list[Labels]:
        """Those of the words from `first` to `stop`, between a phrase's edges."""
        words, keys = utt.words, feature_values(utt, "word")[:stop]
        tune = f":{utt.phrases.tune[words.phrase_index[first]]}"
        start = max(first - feature_values(utt, "word_in_sentence")[first], stop - 2 * _LONGEST_PHRASE)
        earlier = keys[start:first].tolist()
        labels: list[set[str]] = []
        for index, key in enumerate(keys[first:].tolist(), first):
            pos = words.pos[index]
            own = {"_", key, pos, tune, f"-{key[-1:]}", f"-{key[-2:]}", f"-{key[-3:]}"}
            own.add(":function" if words.is_function[index] else ":content")
            if words.is_given[index]:
                own.add(":given")
            if prominence[index] >= _STRONG:
                own.add(":strong")
            if earlier and words.text[index][0].isupper():
                own.add(":capital")
            if key in earlier:
                own.add(":repeated")
            earlier.append(key)
            labels.append(own)
            for length in range(1, min(len(labels), _LONGEST_ENTRY) + 1):
                if lists := self._lists_of("_".join(earlier[-length:]), pos):
                    for covered in labels[-length:]:
                        covered.update(lists)
        return [START, *labels, END]

    def nucleus(self, words: Sequence[Labels], scores: dict[int, float], is_learned: bool) -> int:
        """Go back from the end to the first word that takes it.

        Where no rule says, an accented word or a content word does, but a learned score may overrule that.
        """
        content_takes = not is_learned
        for index, score in reversed(scores.items()):
            is_content = ":content" in words[index]
            by_rule = (one.takes for one in self._verdicts if one.pattern.matches(words, index))
            if next(by_rule, score >= ACCENTED or (content_takes and is_content)):
                return index
            content_takes |= is_content and (score >= ACCENTED or ":given" in words[index])
        for pattern in self._last_resorts:
            for index in reversed(scores):
                if pattern.matches(words, index):
                    return index
        return max(scores, key=scores.__getitem__)

    def passes_anywhere(self, words: Sequence[Labels], index: int) -> bool:
        return not next((one.takes for one in self._inner if one.pattern.matches(words, index)), True)


_rules = cache(_Rules)


def place_nuclei(
    utt: Utterance, prominence: Floats, boundary: Floats, *, is_learned: bool = False
) -> list[int]:
    """Accent each phrase's nucleus, and no word after it. Returns the nuclei.

    In a long sentence, some rules yield to scores that were learned from speech.
    """
    nuclei, can_carry = [], (feature_values(utt, "word_length") > 0) & (utt.words.emphasis >= 0)
    stops = ((boundary >= PHRASE_END) | (utt.words.boundary == 2)).nonzero()[0] + 1
    for start, stop in pairwise([0, *stops.tolist()]):
        first = max(start, stop - _LONGEST_PHRASE)
        rules = _rules(
            utt.lang, is_learned and feature_values(utt, "words_in_sentence")[first] > _SHORT_SENTENCE
        )
        words, before = rules.labels(utt, prominence, first, stop), first - 1
        carriers = [index for index in range(first, stop) if can_carry[index]] or [stop - 1]
        nucleus = before + rules.nucleus(
            words, {index - before: prominence[index] for index in carriers}, is_learned
        )
        if prominence[nucleus] < ACCENTED:
            prominence[nucleus] = _NUCLEAR
        prominence[nucleus + 1 : stop] = prominence[nucleus + 1 : stop].clip(max=UNACCENTED)
        for index in range(first + 1, nucleus):
            if prominence[index - 1 : index + 1].min() >= ACCENTED and rules.passes_anywhere(
                words, index - before
            ):
                prominence[index] = UNACCENTED
        nuclei.append(nucleus)
    return nuclei
