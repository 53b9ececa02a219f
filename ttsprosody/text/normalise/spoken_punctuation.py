"""Saying punctuation by name, as the users of screen readers ask."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from ttsprosody.core.draft import Draft, Word
from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.limits import MAX_SENTENCE_WORDS
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.mapped_text import Reading

LEVELS = ("none", "some", "most", "all")
_SENTENCE_MARKS = ".,?!¿¡'’"
_CLAUSE_MARKS = ';:…-–—()"“”„«»‘'


def spoken_marks(level: str) -> Callable[[str], bool]:
    """Which characters a level names. A level may also be the marks themselves."""
    if level not in LEVELS and any(map(str.isalnum, level)):
        raise InputError(unknown_choice("punctuation level", level, LEVELS))
    if level not in LEVELS or level == "none":
        return lambda char: level != "none" and char in level
    silent = {"some": _SENTENCE_MARKS + _CLAUSE_MARKS, "most": _SENTENCE_MARKS, "all": ""}[level]
    return lambda char: char.isprintable() and unicodedata.category(char)[0] in "PS" and char not in silent


@lru_cache(maxsize=1024)
def _name(char: str, lang: str) -> list[Word]:
    sentences = normalise(char, lang, readings=[Reading((0, 1), "characters")], quiet=True)
    return [replace(word, punctuation="") for sentence in sentences for word in sentence.words]


def with_punctuation(sentences: Iterable[Draft], text: str, lang: str, level: str) -> Iterator[Draft]:
    """Add the names of the marks between words. Those inside a token, as in 3.5, are read with it."""
    is_spoken = spoken_marks(level)

    def names(start: int, end: int) -> list[Word]:
        found = (index for index in range(start, end) if is_spoken(text[index]))
        return [
            replace(word, span=(index, index + 1)) for index in found for word in _name(text[index], lang)
        ]

    def bounded(words: list[Word], ends_paragraph: bool) -> Iterator[Draft]:
        """A long row of marks has more names than a sentence may have words."""
        for start in range(0, len(words), MAX_SENTENCE_WORDS):
            stop = start + MAX_SENTENCE_WORDS
            yield Draft(words[start:stop], text, lang, ends_paragraph and stop >= len(words))

    listed = list(sentences)
    starts = [word.span[0] for sentence in listed for word in sentence.words] + [len(text)]
    following, opening = iter(starts[1:]), names(0, starts[0])
    if opening and not listed:
        yield from bounded(opening, False)
    for sentence in listed:
        words, opening = opening, []
        for word in sentence.words:
            # The break and the tune that a mark stands for come after its name.
            run = [word, *names(word.span[1], next(following))]
            words += [
                *(replace(one, punctuation="") for one in run[:-1]),
                replace(run[-1], punctuation=word.punctuation),
            ]
        yield from bounded(words, sentence.ends_paragraph)
