"""The symbols of a new voice: one for each phone of its language, and more for their frequent variants."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np

from ttsprosody.core.columns import Ints
from ttsprosody.core.languages import base_language, list_languages
from ttsprosody.core.phonetics.alphabets import ipa_to_sampa
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import CODA, SILENCE
from ttsprosody.core.utterance import Utterance

_RULES: dict[str, dict[str, Any]] = {
    "_coda": {"match": "consonant", "part": "coda"},
    "_rhotic": {"match": "vowel", "followed_by": "approximant", "word_final": False},
}
"""The variants, by their suffixes. They differ throughout, as the vowels of "core" and "caught" may."""
_FEWEST = {"_coda": 40, "_rhotic": 15}
"""A variant is told apart only if it was recorded so often, and the plain phone too."""


def _variants(utt: Utterance) -> list[tuple[str, str]]:
    """Each phone, with the suffix of the rule that it fits."""
    ipa, word = utt.phones.symbol.tolist(), utt.phones.word_index
    manner = np.array([utt.inventory[one].manner for one in ipa])
    is_coloured = np.append((manner[1:] == "approximant") & (word[1:] == word[:-1]), False)
    is_vowel = manner == "vowel"
    suffixes = np.select([~is_vowel & (utt.phones.part == CODA), is_vowel & is_coloured], list(_RULES), "")
    return list(zip(ipa, suffixes.tolist(), strict=True))


class Symbols:
    """Numbered from 0, with silence last."""

    def __init__(self, lang: str, utts: Iterable[Utterance]) -> None:
        counts, phones = Counter(one for utt in utts for one in _variants(utt)), inventory(lang).phones
        chosen = [
            (phone, suffix)
            for suffix in ("", *_RULES)
            for phone in phones
            if min(counts[phone, ""], counts[phone, suffix]) >= _FEWEST.get(suffix, 0)
        ]
        self.lang, self.silence = lang, len(chosen)
        self.ipa = (*(phone for phone, _ in chosen), SILENCE)
        self.names = (*(ipa_to_sampa(phone) + suffix for phone, suffix in chosen), SILENCE)
        self._numbers = {one: number for number, one in enumerate(chosen)}

    def of(self, utt: Utterance) -> Ints:
        """The symbol of each phone, as the voice's file will choose it."""
        numbers = [self._numbers.get(one, self._numbers[one[0], ""]) for one in _variants(utt)]
        return np.array(numbers, dtype=np.intp)

    def description(self) -> dict[str, Any]:
        """The keys of a voice file that lead to these symbols, from any accent of the language."""
        own, base = inventory(self.lang), base_language(self.lang)
        others = [inventory(lang).phones for lang in list_languages() if base_language(lang) == base]
        phones = dict.fromkeys(phone for accent in (own.phones, *others) for phone in accent)
        return {
            "phone_map": {phone: " ".join(map(ipa_to_sampa, own.adopt(phone))) for phone in phones},
            "rules": [rule | {"becomes": f"$1{suffix}"} for suffix, rule in _RULES.items()],
        }
