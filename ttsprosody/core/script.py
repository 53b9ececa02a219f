"""How a language is written: which letters it reads, and how they change case."""

import unicodedata
from contextlib import suppress
from functools import cache

from ttsprosody.core.languages import list_languages, load_rules
from ttsprosody.errors import InputError


class Script:
    """The `script`, `letters` and `lower_case` of a language.yaml. Latin letters are always read."""

    def __init__(self, lang: str) -> None:
        rules = load_rules(lang, "language")
        self.name: str = rules["script"]
        self._letters: str = rules["letters"]
        self._lost = dict.fromkeys(map(ord, rules["marks_lost_in_capitals"]))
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
        # Python would keep the dot of İ, as a combining mark on the i.
        return (text.translate(self._lower) if self._lower else text).replace("İ", "i").lower()

    def upper(self, text: str) -> str:
        return text.translate(self._upper).upper()

    def in_capitals(self, text: str) -> str:
        """As it is written in a text of capitals.

        Examples
        --------
        >>> script("el").in_capitals("λόγος"), script("fr").in_capitals("été")
        ('ΛΟΓΟΣ', 'ÉTÉ')
        """
        if not self._lost:
            return self.upper(text)
        return unicodedata.normalize(
            "NFC", unicodedata.normalize("NFD", self.upper(text)).translate(self._lost)
        )

    def capitalise(self, text: str) -> str:
        return text[:1].translate(self._upper).title() + self.lower(text)[len(self.lower(text[:1])) :]


@cache
def script(lang: str) -> Script:
    return Script(lang)


@cache
def _languages_by_script() -> dict[str, str]:
    found: dict[str, str] = {}
    with suppress(InputError):  # A fault in another language's files must not stop this one.
        for lang in list_languages():
            found.setdefault(str(load_rules(lang, "language")["script"]).upper(), lang)
    found.pop("LATIN", None)
    return found


def cure_for_unreadable(text: str, lang: str) -> str:
    """How to have text spoken that `lang` cannot read: symbols, or letters of another script."""
    letter = next(filter(str.isalpha, text), "")
    if not letter:
        return "Write it as a word to have it spoken."
    respelled = f"Write it in {script(lang).name} letters"
    other = _languages_by_script().get(unicodedata.name(letter, "").partition(" ")[0])
    if other and other != lang:
        return f"{respelled}, or give it its own language: --lang {other}, or xml:lang in SSML."
    return f"{respelled} to have it spoken."
