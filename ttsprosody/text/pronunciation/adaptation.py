"""Rewriting phones by the letters that they stand for.

Speakers adapt a word by its spelling as well as by its sound: the schwas of "Boston" and "Dallas" are two
vowels in Spanish. So ``adaptations`` in ``language.yaml`` rewrite a line in which each phone stands with its
letters, and ``spelling_corrections`` mend eSpeak's guesses in the same way. In their patterns ``{V}`` is any
vowel with its letters, and ``{C}`` any consonant with its letters.
"""

import re
from collections.abc import Iterator
from functools import cache

from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import STRESS_MARKS
from ttsprosody.core.phonetics.transcription import Pronunciation, parse_ipa

_VOWELS = "aeiouyæɑɒɔəɛɜɝɚɐɪʊʌœøʏ"
_CLASSES = {"{V}": rf"(?:[ˈˌ]?[{_VOWELS}]\S*)", "{C}": rf"(?:[^ˈˌ{_VOWELS} ]\S*)"}
_AT_A_PHONE = "(?:(?<![^ ˈˌ])|(?= ))"  # Or a rule for ɪ would change the end of eɪ.
_SILENT_LETTER, _UNWRITTEN_PHONE = 1.0, 1.1
_LONGEST_ALIGNED = 70  # Longer strings are no words, and alignment is quadratic.


@cache
def _spellings(lang: str) -> dict[str, re.Pattern[str]]:
    listed = load_lexicon(lang, "pronunciations").get("spellings", {})
    return {phone: re.compile(pattern) for phones, pattern in listed.items() for phone in phones.split()}


def _steps(word: str, start: int, spelling: re.Pattern[str] | None) -> Iterator[tuple[int, float]]:
    """Where a phone's letters can end, and at what cost."""
    yield start, _UNWRITTEN_PHONE
    for stop in range(start + 1, min(start + 4, len(word)) + 1):
        if spelling and spelling.fullmatch(word, start, stop):
            yield stop, 0.0


def align(word: str, phones: tuple[str, ...], lang: str) -> list[range]:
    """The letters of each phone, by the language's ``spellings``. Silent letters belong to none.

    Examples
    --------
    >>> ["knight"[at.start : at.stop] for at in align("knight", ("n", "aɪ", "t"), "en-US")]
    ['n', 'igh', 't']
    """
    paths: dict[int, tuple[float, list[range]]] = {0: (0.0, [])}
    for phone in phones:
        for start in range(min(paths) + 1, len(word) + 1):
            cost, path = paths[start - 1]
            if start not in paths or cost + _SILENT_LETTER < paths[start][0]:
                paths[start] = cost + _SILENT_LETTER, path
        earlier, paths = paths, {}
        for start, (cost, path) in sorted(earlier.items()):
            for stop, more in _steps(word, start, _spellings(lang).get(phone)):
                if stop not in paths or cost + more < paths[stop][0]:
                    paths[stop] = cost + more, [*path, range(start, stop)]
    return paths[min(paths, key=lambda stop: paths[stop][0] + (len(word) - stop) * _SILENT_LETTER)][1]


@cache
def _rules(lang: str, key: str) -> list[tuple[re.Pattern[str], str, list[str]]]:
    def compiled(pattern: str) -> re.Pattern[str]:
        return re.compile(_AT_A_PHONE + re.sub(r"\{[VC]\}", lambda name: _CLASSES[name[0]], f"(?:{pattern})"))

    return [
        (compiled(pattern), replacement, spellings)
        for pattern, replacement, *spellings in load_rules(lang, "language").get(key, ())
    ]


def with_letters(word: str, said: Pronunciation, lang: str) -> str:
    """The line that rules rewrite, with a space at each end. A dot stands where a syllable is known to end.

    Examples
    --------
    >>> with_letters("team", parse_ipa("tˈim", "en-US"), "en-US")
    ' t/t ˈi/ea m/m '
    """
    rows = zip(said.phones, said.stress, align(word, said.phones, lang), strict=True)
    pieces = (f" {STRESS_MARKS[n]}{phone}/{word[at.start : at.stop]}" for phone, n, at in rows)
    return "".join(" ." * (index in said.onsets) + piece for index, piece in enumerate(pieces)) + " "


def _rewritten(word: str, said: Pronunciation, source: str, lang: str, key: str) -> Pronunciation:
    line = with_letters(word, said, source)
    for pattern, replacement, spellings in _rules(lang, key):
        if all(re.search(spelling, word) for spelling in spellings):
            line = pattern.sub(replacement, line)
    new = parse_ipa(re.sub(r"/\S*", "", line if line.strip() else str(said)), lang)
    return new._replace(phones=tuple(map(inventory(lang).phoneme, new.phones)))


def adapt(word: str, said: Pronunciation, source: str, lang: str) -> Pronunciation:
    """What becomes in `lang` of a lower-case word that is `said` so in `source`."""
    return _rewritten(word, said._replace(onsets=frozenset()), source, lang, "adaptations")


def corrected(word: str, said: Pronunciation, lang: str) -> Pronunciation:
    """A guess at a lower-case word, after the language's ``spelling_corrections``."""
    if len(word) > _LONGEST_ALIGNED:
        return said
    return _rewritten(word, said, lang, lang, "spelling_corrections")
