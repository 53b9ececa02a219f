"""Ordered rules from citation forms to connected speech, in ``rules/<language>/postlexical.yaml``."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from ttsprosody.core.draft import Draft, Segment
from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.core.syllables import syllabifier
from ttsprosody.errors import InputError
from ttsprosody.text.phonology.conditions import Condition
from ttsprosody.text.phonology.phrasing import split_after

REGISTERS = ("lexical", "careful", "normal", "casual")
_MATCHED = "$"
CONTEXTS = ("preceded_by", "followed_by", "not_preceded_by", "not_followed_by")


class Rule:
    """One rule. It runs through a phrase from left to right, and sees its own earlier changes."""

    def __init__(self, spec: Mapping[str, Any], lang: str) -> None:
        self.name: str = spec["name"]
        self._lang = lang
        self._automatic: bool = spec.get("automatic", False)
        self._match = Condition(spec.get("match", {}), lang)
        self._contexts = [
            (key.startswith("not_"), "preceded" in key, [Condition(one, lang) for one in _listed(spec[key])])
            for key in CONTEXTS
            if key in spec
        ]
        self._forms = {word: parse_ipa(ipa, lang) for word, ipa in spec.get("forms", {}).items()}
        self._stress: int | None = spec.get("stress")
        becomes = spec.get("becomes", _MATCHED)
        if not isinstance(becomes, dict):
            becomes = dict.fromkeys(self._match.phones, becomes)
        self._becomes = {
            old: canonical_ipa(new).split()
            for olds, new in becomes.items()
            for old in canonical_ipa(olds).split()
            if old in self._match.phones
        }
        for symbol in {new for news in self._becomes.values() for new in news} - {_MATCHED}:
            if symbol not in inventory(lang):
                raise InputError(f"The phone {symbol!r} is not in the inventory. Add it there.")

    def _applies(self, phrase: Sequence[Segment], first: int, last: int) -> bool:
        if (phrase[first].word.is_fixed and not self._automatic) or not self._match.holds(
            phrase, first, first
        ):
            return False
        for negated, before, conditions in self._contexts:
            start = first - len(conditions) if before else last + 1
            if negated == all(one.holds(phrase, start + i, first) for i, one in enumerate(conditions)):
                return False
        return True

    def _rewrite_phone(self, old: Segment) -> None:
        word, known = old.word, inventory(self._lang)
        symbols = [old.symbol if symbol == _MATCHED else symbol for symbol in self._becomes[old.symbol]]
        new = [Segment(symbol, word) for symbol in symbols]
        place = word.segments.index(old)
        if not new and len(word.segments) == 1:
            return  # No word may vanish.
        word.segments[place : place + 1] = new
        if place < len(word.segments):
            word.segments[place].known_onset |= old.known_onset
        for nucleus in [segment for segment in new if known[segment.symbol].syllabic][:1]:
            nucleus.stress_mark = old.stress_mark if self._stress is None else self._stress

    def apply(self, phrase: list[Segment]) -> None:
        """Change the phrase's segments, and those of its words, in place."""
        if not self._forms and self._becomes.keys().isdisjoint([segment.symbol for segment in phrase]):
            return
        index = 0
        while index < len(phrase):
            segment, last = phrase[index], index
            word = segment.word
            if self._forms:
                last = index + len(word.segments) - 1
                concerned = word.key in self._forms and not word.is_letter
            else:
                concerned = segment.symbol in self._becomes
            if concerned and self._applies(phrase, index, last):
                before, word_start = word.symbols, index - word.segments.index(segment)
                if self._forms:
                    word.pronounce(self._forms[word.key])
                else:
                    self._rewrite_phone(segment)
                syllabifier(self._lang).syllabify(word.segments)
                phrase[word_start : word_start + len(before)] = word.segments
                last += len(word.segments) - len(before)
                if word.symbols != before:
                    word.changes += ((self.name, before, word.symbols),)
            index = last + 1


def _listed(given: Any) -> list[Any]:
    return given if isinstance(given, list) else [given]


def rule_specs(lang: str) -> list[dict[str, Any]]:
    """The rules of a locale, as written."""
    return [spec for spec in load_rules(lang, "postlexical")["rules"] if lang in spec.get("locales", [lang])]


@cache
def _rules(lang: str, register: str) -> list[Rule]:
    return [Rule(spec, lang) for spec in rule_specs(lang) if register in spec.get("registers", REGISTERS[1:])]


def apply_postlexical_rules(draft: Draft, register: str) -> None:
    """Apply a register's rules, and let syllables cross words if the language does.

    Neither goes beyond a phrase, nor beyond a comma that is too weak to end one.
    """
    for phrase in (part for whole in draft.phrases() for part in split_after(whole, (",",))):
        segments = [segment for word in phrase for segment in word.segments]
        for rule in _rules(draft.lang, register):
            rule.apply(segments)
        if syllabifier(draft.lang).across_words:
            syllabifier(draft.lang).syllabify(segments)
