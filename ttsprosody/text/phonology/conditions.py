"""The conditions that a post-lexical rule can put on a phone, compiled from YAML.

Besides the keys that read one property of the phone, its syllable or its word:

``word``, ``word_list``
    The word is one of these, or of this list of ``words.yaml``. An elided word before it does not count, so
    ``ils`` holds for "qu'ils".
``prefix_list``
    The word starts with an entry of this list of ``words.yaml``; an entry that ends in ``$`` is a whole word.
``spelling``
    A regular expression is found in the word.
``previous_word``, ``next_word``
    A condition holds for the nearest phone of that neighbour in the phrase.
``earlier``
    A condition holds for some phone before it in the phrase.
``last_full_vowel``
    It is the word's last vowel, not counting a schwa that follows another vowel.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ttsprosody.core.draft import Segment, strength_class
from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import NUCLEUS, canonical_ipa
from ttsprosody.text.pronunciation.g2p import without_elisions

# The phrase's segments, the one in question, and the one that the rule matches.
Test = Callable[[Sequence[Segment], int, int], bool]
_Reader = Callable[[Sequence[Segment], int, int], object]

_PARTS = ("onset", "nucleus", "coda")
_PHONE_PROPERTIES = ("manner", "place", "voiced", "length", "nasalised", "rounded", "syllabic")


def _same_syllable(phrase: Sequence[Segment], index: int, matched: int) -> bool:
    low, high = sorted((index, matched))
    return not any(segment.starts_syllable for segment in phrase[low + 1 : high + 1])


def _is_last_full_vowel(phrase: Sequence[Segment], index: int, _: int) -> bool:
    nuclei = [segment for segment in phrase[index].word.segments if segment.part == NUCLEUS]
    full = [segment for segment in nuclei if segment.symbol != "ə"]
    return phrase[index] in (full or nuclei)[-1:]


_READERS: dict[str, _Reader] = {
    "syllable_part": lambda phrase, i, _: _PARTS[phrase[i].part],
    "syllable_initial": lambda phrase, i, _: phrase[i].starts_syllable,
    "syllable_final": lambda phrase, i, _: i + 1 == len(phrase) or phrase[i + 1].starts_syllable,
    "ambisyllabic": lambda phrase, i, _: phrase[i].ambisyllabic,
    "stress": lambda phrase, i, _: phrase[i].stress,
    "word_initial": lambda phrase, i, _: phrase[i] is phrase[i].word.segments[0],
    "word_final": lambda phrase, i, _: phrase[i] is phrase[i].word.segments[-1],
    "phrase_initial": lambda phrase, i, _: i == 0,
    "phrase_final": lambda phrase, i, _: i + 1 == len(phrase),
    "word_syllables": lambda phrase, i, _: sum(s.starts_syllable for s in phrase[i].word.segments),
    "last_full_vowel": _is_last_full_vowel,
    "pos": lambda phrase, i, _: phrase[i].word.pos,
    "function_word": lambda phrase, i, _: phrase[i].word.is_function,
    "letter": lambda phrase, i, _: phrase[i].word.is_letter,
    "hyphen": lambda phrase, i, _: phrase[i].word.joined,
    "accented": lambda phrase, i, _: strength_class(phrase[i].word.prominence) > 0,
    "boundary": lambda phrase, i, _: strength_class(phrase[i].word.boundary),
    "same_word": lambda phrase, i, matched: phrase[i].word is phrase[matched].word,
    "same_phone": lambda phrase, i, matched: phrase[i].symbol == phrase[matched].symbol,
    "same_syllable": _same_syllable,
}


def _values(given: Any) -> frozenset[Any]:
    return frozenset(
        given.split() if isinstance(given, str) else given if isinstance(given, list) else [given]
    )


def _allowed_phones(key: str, given: Any, lang: str) -> set[str]:
    known = inventory(lang)
    if key in ("phone", "phoneme"):
        symbols = {canonical_ipa(symbol) for symbol in _values(given)}
        return {
            ours for ours in known.phones if (known.phoneme(ours) if key == "phoneme" else ours) in symbols
        }
    name = "is_vowel" if key == "vowel" else key
    return {symbol for symbol, phone in known.phones.items() if getattr(phone, name) in _values(given)}


def _neighbour_test(condition: "Condition", step: int) -> Test:
    def test(phrase: Sequence[Segment], index: int, matched: int) -> bool:
        word = phrase[index].word
        while 0 <= index < len(phrase) and phrase[index].word is word:
            index += step
        return condition.holds(phrase, index, matched)

    return test


def _test(key: str, given: Any, lang: str) -> Test:
    if key == "not":
        unwanted = Condition(given, lang)
        return lambda *where: not unwanted.holds(*where)
    if key == "any":
        choices = [Condition(choice, lang) for choice in given]
        return lambda *where: any(choice.holds(*where) for choice in choices)
    if key == "spelling":
        return lambda phrase, i, _: re.search(given, phrase[i].word.key) is not None
    if key in ("previous_word", "next_word"):
        return _neighbour_test(Condition(given, lang), 1 if key == "next_word" else -1)
    if key == "earlier":
        wanted = Condition(given, lang)
        return lambda phrase, i, matched: any(wanted.holds(phrase, j, matched) for j in range(i))
    if key == "prefix_list":
        prefixes = tuple(load_lexicon(lang, "words")[given].split())
        return lambda phrase, i, _: f"{phrase[i].word.key}$".startswith(prefixes)
    if key in ("word", "word_list"):
        words = _values(given if key == "word" else load_lexicon(lang, "words")[given])
        return lambda phrase, i, _: (
            phrase[i].word.key in words or without_elisions(phrase[i].word.key, lang) in words
        )
    read, values = _READERS[key], _values(given)
    return lambda phrase, i, matched: read(phrase, i, matched) in values


class Condition:
    """Holds for a phone if all its keys do. A key holds if any of its values does."""

    def __init__(self, spec: Mapping[str, Any], lang: str) -> None:
        self.phones = set(inventory(lang).phones)
        self._tests: list[Test] = []
        for key, given in spec.items():
            if key in (*_PHONE_PROPERTIES, "phone", "phoneme", "vowel"):
                self.phones &= _allowed_phones(key, given, lang)
            else:
                self._tests.append(_test(key, given, lang))

    def holds(self, phrase: Sequence[Segment], index: int, matched: int) -> bool:
        """Whether it holds at `index`; never outside the phrase."""
        if not 0 <= index < len(phrase) or phrase[index].symbol not in self.phones:
            return False
        return all(test(phrase, index, matched) for test in self._tests)
