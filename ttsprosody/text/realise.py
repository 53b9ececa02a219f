"""The second half of the text pipeline: accents and breaks make phrases, and phrases connected speech."""

from collections.abc import Iterable, Sequence
from functools import cache

from ttsprosody.core.errors import InputError, unknown_choice
from ttsprosody.text.checking import check_language
from ttsprosody.text.draft import Sentence, Word, strength_class
from ttsprosody.text.postlexical import REGISTERS, Rule, rule_specs
from ttsprosody.text.syllabify import syllabifier

_EMPHATIC_PROMINENCE = {-1: 0.0, 1: 2.0, 2: 2.5}


def set_strengths(sentence: Sentence, prominence: Iterable[float], boundary: Iterable[float]) -> None:
    """Take a model's accents and breaks, except where markup or syntax has decided."""
    for word, accent, strength in zip(sentence.words, prominence, boundary, strict=True):
        word.prominence = _EMPHATIC_PROMINENCE.get(word.emphasis, accent)
        forced = word.forced_boundary
        word.boundary = strength if forced in (None, strength_class(strength)) else forced or 0
    for phrase in sentence.phrases():
        _deaccent_after_focus(phrase)


def _deaccent_after_focus(phrase: Sequence[Word]) -> None:
    focus = max((index for index, word in enumerate(phrase) if word.emphasis > 0), default=len(phrase))
    for word in phrase[focus + 1 :]:
        word.prominence = min(word.prominence, 0.4)


@cache
def postlexical_rules(lang: str, register: str) -> list[Rule]:
    """The rules that apply in a register, in order. Every front end starts here, so the files are checked."""
    if register not in REGISTERS:
        raise InputError(unknown_choice("register", register, REGISTERS))
    check_language(lang)
    return [Rule(spec, lang) for spec in rule_specs(lang) if register in spec.get("registers", REGISTERS[1:])]


def connect(sentence: Sentence, rules: Sequence[Rule], lang: str) -> None:
    """Apply post-lexical rules to each phrase, and let syllables cross words if the language does."""
    for phrase in sentence.phrases():
        segments = [segment for word in phrase for segment in word.segments]
        for rule in rules:
            rule.apply(segments)
        if syllabifier(lang).across_words:
            syllabifier(lang).syllabify(segments)
