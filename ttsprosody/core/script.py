"""How a language is written: which letters it reads, and how they change case."""

import unicodedata
from functools import cache

from ttsprosody.core.languages import load_rules


class Script:
    """The `script`, `letters` and `lower_case` of a language.yaml. Latin letters are always read."""

    def __init__(self, lang: str) -> None:
        rules = load_rules(lang, "language")
        self.name: str = rules["script"]
        self._letters: str = rules["letters"]
        self._lower = str.maketrans(rules["lower_case"])
        self._upper = str.maketrans({small: capital for capital, small in rules["lower_case"].items()})

    def owns(self, character: str) -> bool:
        """Whether it is one of the language's own letters or combining marks, beyond a to z."""
        return character in self._letters or (
            self.name != "Latin"
            and unicodedata.category(character)[0] in "LM"
            and unicodedata.name(character, "").startswith(self.name.upper())
        )

    def is_word(self, text: str) -> bool:
        """Whether it has only letters, and the language's marks on them."""
        return text[:1].isalpha() and all(one.isalpha() or self.owns(one) for one in text)

    def lower(self, text: str) -> str:
        """
        Examples
        --------
        >>> script("tr").lower("ILIK İÇ"), script("de").lower("IST")
        ('ılık iç', 'ist')
        """
        return (text.translate(self._lower) if self._lower else text).lower()

    def upper(self, text: str) -> str:
        return text.translate(self._upper).upper()

    def capitalise(self, text: str) -> str:
        return text[:1].translate(self._upper).title() + self.lower(text)[len(self.lower(text[:1])) :]


@cache
def script(lang: str) -> Script:
    return Script(lang)
