"""The phones of a language, from ``rules/<language>/inventory.yaml``."""

import unicodedata
from functools import cache

from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.ipa import LONG, Phone, canonical_ipa, describe, phone_distance
from ttsprosody.errors import TextError


class Inventory:
    """The phonemes and allophones of one language, and the way of any other phone into them."""

    def __init__(self, lang: str) -> None:
        rules = load_rules(lang, "inventory")
        self.lang = lang
        self.phonemes: tuple[str, ...] = tuple(
            canonical_ipa(f"{rules['vowels']} {rules['consonants']}").split()
        )
        self.allophones: dict[str, str] = {
            canonical_ipa(phone): canonical_ipa(base) for phone, base in rules.get("allophones", {}).items()
        }
        """Phones that only post-lexical rules make, each with the phoneme that stands in for it."""
        self.aliases: dict[str, tuple[str, ...]] = {
            canonical_ipa(other): tuple(canonical_ipa(ours).split())
            for other, ours in rules.get("aliases", {}).items()
        }
        """Phones of other transcriptions and languages, and ours for them."""
        self.geminates: bool = rules.get("geminates", False)
        """Whether the language has long consonants, which we write as two."""
        self.phones: dict[str, Phone] = {}
        for symbol in (*self.phonemes, *self.allophones):
            phone = describe(symbol)
            if phone is None:
                raise TextError(f"The inventory of {lang} lists {symbol!r}, which is not an IPA phone.")
            self.phones[symbol] = phone
        self._longest = max(map(len, [*self.phones, *self.aliases]))

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.phones

    def __getitem__(self, symbol: str) -> Phone:
        return self.phones[symbol]

    def phoneme(self, symbol: str) -> str:
        """The phoneme that a phone realises: ``t`` for ``tʰ``."""
        return self.allophones.get(symbol, symbol)

    def doubled(self, ipa: str) -> str:
        """IPA with each long consonant written twice, if the language has such. An affricate may be tːs."""
        if not (self.geminates and LONG in ipa):
            return ipa
        for one in sorted((one for one in self.phones if not self[one].syllabic), key=len, reverse=True):
            ipa = ipa.replace(one + LONG, one * 2)
            if self[one].manner == "affricate":
                ipa = ipa.replace(one[0] + LONG + one[1:], one * 2)
        return ipa

    def adopt(self, symbol: str) -> tuple[str, ...]:
        """Our phones for any one IPA phone: itself, its alias, or the nearest phoneme."""
        symbol = canonical_ipa(symbol)
        if symbol in self.phones:
            return (symbol,)
        if symbol in self.aliases:
            return self.aliases[symbol]
        phone = describe(symbol)
        if self.geminates and phone and not phone.syllabic and symbol.endswith(LONG):
            *first, last = self.adopt(symbol.rstrip(LONG))
            return (*first, last, last)
        if phone is None or len(phone.letters) > 1:
            parts = self.split(symbol)
            if len(parts) > 1:
                return tuple(ours for part in parts for ours in self.adopt(part))
        if phone is None:
            raise TextError(f"{symbol!r} is not an IPA phone. The phones of {self.lang} are: {self}.")
        return (min(self.phonemes, key=lambda ours: phone_distance(symbol, ours)),)

    def stand_in(self, symbol: str) -> str:
        """The one phone that takes the place of any other in a syllable: itself, or the nearest phoneme."""
        if symbol in self.phones:
            return symbol
        is_nucleus = getattr(describe(symbol), "syllabic", False)
        alike = [ours for ours in self.phonemes if self.phones[ours].syllabic == is_nucleus]
        return min(alike, key=lambda ours: phone_distance(symbol, ours))

    def split(self, ipa: str) -> list[str]:
        """Cut unspaced IPA into symbols: the longest that we know, or else one letter with its diacritics.

        Examples
        --------
        >>> inventory("en-US").split("ˈtʃeɪn")
        ['ˈ', 'tʃ', 'eɪ', 'n']
        """
        ipa, symbols, start = canonical_ipa(ipa), [], 0
        while start < len(ipa):
            ends = range(min(start + self._longest, len(ipa)), start, -1)
            end = next(
                (e for e in ends if ipa[start:e] in self.phones or ipa[start:e] in self.aliases), start + 1
            )
            while end < len(ipa) and ipa[start] not in "ˈˌ." and _is_diacritic(ipa[end]):
                end += 1
            symbols.append(ipa[start:end])
            start = end
        return symbols

    def __str__(self) -> str:
        return " ".join(self.phones)


def _is_diacritic(char: str) -> bool:
    return char not in "ˈˌ" and unicodedata.category(char) in ("Mn", "Lm", "Sk")


@cache
def inventory(lang: str) -> Inventory:
    """The inventory of a language."""
    return Inventory(lang)
