"""A language's normalisation data, with its lists as sets."""

import re
from functools import cache
from typing import Any

from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.errors import InputError
from ttsprosody.text.pronunciation.dictionary import in_dictionary


class Conventions:
    """``rules/<language>/normalisation.yaml`` and ``lexicon/<language>/abbreviations.yaml``, by key."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._data = load_rules(lang, "normalisation") | load_lexicon(lang, "abbreviations")
        self._sets: dict[str, frozenset[str]] = {}

    def __getitem__(self, key: str) -> Any:
        if key not in self._data:  # Checking the files cannot tell, as it may be needed only beside another.
            raise InputError(
                f"{self.lang} needs the key {key} in its normalisation.yaml or abbreviations.yaml. "
                "Another language's file shows how."
            )
        return self._data[key]

    def get(self, key: str, default: Any = None) -> Any:
        return self._data.get(key, default)

    def words(self, key: str) -> frozenset[str]:
        """A list written as words between spaces; empty if the language has none."""
        if key not in self._sets:
            self._sets[key] = frozenset(self._data.get(key, "").split())
        return self._sets[key]

    def is_function_word(self, word: str) -> bool:
        """Judged by the part before an apostrophe: "it's", "l'eau"."""
        head, apostrophe, _ = word.lower().partition("'")
        return not self.words("function_words").isdisjoint((head, head + apostrophe))

    def knows(self, word: str) -> bool:
        """Whether the language's dictionary, if it has one, lists the word."""
        return bool(self._data.get("ask_dictionary")) and in_dictionary(word, self.lang)


@cache
def conventions(lang: str) -> Conventions:
    return Conventions(lang)


# Cleaning leaves no other letters than Latin ones and these three, which belong to ordinals and units.
LETTER = r"[^\W\d_ªµΩ]"
WORD = rf"{LETTER}+(?:'{LETTER}+)*"


@cache
def pattern(source: str) -> re.Pattern[str]:
    return re.compile(source)
