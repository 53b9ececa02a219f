"""Patterns over the words of a phrase, such as ``VERB @pronoun [@particle] $``. See docs/accents.md."""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import NamedTuple

from ttsprosody.errors import InputError

Labels = Collection[str]
"""All that a word is: itself, its part of speech, each ``@list`` that it is in, and so on."""
STATES = ("content", "function", "given", "capital", "repeated", "strong")
"""What a word can be besides, as in ``:given``."""
START, END = ("^",), ("$",)
"""The labels that stand before a phrase's first word, and after its last."""


class Element(NamedTuple):
    required: tuple[frozenset[str], ...]
    """A word must have a label from each."""
    forbidden: frozenset[str]
    repeat: str

    def fits(self, labels: Labels) -> bool:
        for one in self.required:
            if one.isdisjoint(labels):
                return False
        return self.forbidden.isdisjoint(labels)


def _element(text: str) -> Element:
    repeat = text[-1] if text[-1] in "?*" else ""
    parts = text.removesuffix(repeat).split("&")
    required = tuple(frozenset(part.split("|")) for part in parts if not part.startswith("!"))
    forbidden = frozenset(name for part in parts if part.startswith("!") for name in part[1:].split("|"))
    return Element(required, forbidden, repeat)


def _follows(elements: Sequence[Element], words: Sequence[Labels], index: int, step: int) -> bool:
    for number, element in enumerate(elements):
        if element.repeat:
            while not _follows(elements[number + 1 :], words, index, step):
                if not (0 <= index < len(words) and element.fits(words[index])):
                    return False
                index += step
                if element.repeat == "?":
                    return _follows(elements[number + 1 :], words, index, step)
            return True
        if not (0 <= index < len(words) and element.fits(words[index])):
            return False
        index += step
    return True


class Pattern:
    """One word in square brackets, with the words that must stand before and after it.

    Examples
    --------
    >>> words = [START, {"sit", "VERB"}, {"right", "ADV"}, {"down", "ADP"}, END]
    >>> [Pattern(text).matches(words, 3) for text in ("VERB ADV? [up|down] $", "VERB [!ADV]")]
    [True, False]
    """

    def __init__(self, text: str) -> None:
        before, _, rest = text.partition("[")
        focus, bracket, after = rest.partition("]")
        if not bracket or len(focus.split()) != 1 or "[" in rest or "]" in before + after:
            raise InputError(f"{text!r} must have exactly one word in square brackets.")
        self.focus = _element(focus.strip())
        self._before, self._after = before.split()[::-1], after.split()

    @cached_property
    def _context(self) -> tuple[list[Element], list[Element]]:
        """From the bracketed word outwards. Few patterns ever need theirs, so it is read late."""
        return list(map(_element, self._before)), list(map(_element, self._after))

    def matches(self, words: Sequence[Labels], index: int) -> bool:
        """Whether the bracketed word can be the one at `index`."""
        if not self.focus.fits(words[index]):
            return False
        before, after = self._context
        return _follows(before, words, index - 1, -1) and _follows(after, words, index + 1, 1)

    def names(self) -> set[str]:
        """Every label that it asks about."""
        elements = [self.focus, *self._context[0], *self._context[1]]
        return {name for one in elements for group in (*one.required, one.forbidden) for name in group}
