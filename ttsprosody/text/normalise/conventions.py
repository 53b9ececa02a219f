"""A language's normalisation data, with its lists as sets."""

import re
from functools import cache
from typing import Any

from ttsprosody.core.languages import function_tags, load_lexicon, load_rules
from ttsprosody.core.script import script
from ttsprosody.errors import InputError
from ttsprosody.text.pronunciation.dictionary import in_dictionary


class Conventions:
    """``rules/<language>/normalisation.yaml`` and ``lexicon/<language>/abbreviations.yaml``, by key."""

    def __init__(self, lang: str, region: str = "") -> None:
        self.lang = lang
        self.script = script(lang)
        self.lower = self.script.lower
        listed = {"function_words": " ".join(function_tags(lang))}
        locale = f"{lang}-{region}" if region and "-" not in lang else lang
        self._data = listed | load_rules(locale, "normalisation") | load_lexicon(lang, "abbreviations")
        self.vowels = frozenset(self._data["vowel_letters"])
        self._sets: dict[str, frozenset[str]] = {}
        self._folded: dict[str, dict[str, str]] = {}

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

    def in_any_case(self, key: str, written: str) -> str | None:
        """A table's entry, whatever the letter case. Of two that differ only in case, the first."""
        if key not in self._folded:
            self._folded[key] = {self.lower(name): value for name, value in reversed(self[key].items())}
        return self._folded[key].get(self.lower(written))

    def is_function_word(self, word: str) -> bool:
        """Judged by the part before an apostrophe: "it's", "l'eau"."""
        head, apostrophe, _ = self.lower(word).partition("'")
        return not self.words("function_words").isdisjoint((head, head + apostrophe))

    def is_common(self, word: str) -> bool:
        """A function word, or one of `short_words`, which in capitals is still no acronym or unit."""
        return self.is_function_word(word) or self.lower(word) in self.words("short_words")

    def knows(self, word: str) -> bool:
        """Whether the language's dictionary, if it has one, lists the word."""
        return bool(self._data.get("ask_dictionary")) and in_dictionary(word, self.lang)


@cache
def conventions(lang: str, region: str = "") -> Conventions:
    return Conventions(lang, region)


# The three that are left out belong to ordinals and units. Cleaning leaves only the language's own marks.
LETTER = r"(?:[^\W\d_ªµ\u2126]|(?!\w)[\u0300-\u036f\u0900-\u0963\u0981-\u0df3])"
LINK_LETTER = r"[a-z\u0100-\u1fff]"
"""A letter of a short word between two numbers, such as "und", "až" or "και"."""
WORD = rf"{LETTER}+(?:'{LETTER}+)*"


@cache
def pattern(source: str) -> re.Pattern[str]:
    return re.compile(source)
