"""The symbols of a new voice: one for each phone of its language, and one more for a frequent coda."""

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

_CODA_SUFFIX = "_coda"
_FEWEST_FOR_CODA = 40
"""A consonant is told apart by its place in the syllable only if it was recorded so often in both."""


def _placed(utt: Utterance) -> list[tuple[str, bool]]:
    return list(zip(utt.phones.symbol.tolist(), (utt.phones.part == CODA).tolist(), strict=True))


class Symbols:
    """Numbered from 0, with silence last."""

    def __init__(self, lang: str, utts: Iterable[Utterance]) -> None:
        self.lang, phones = lang, list(inventory(lang).phones)
        counts = Counter(placed for utt in utts for placed in _placed(utt))
        codas = [one for one in phones if min(counts[one, False], counts[one, True]) >= _FEWEST_FOR_CODA]
        self.ipa = (*phones, *codas, SILENCE)
        self.names = (
            *map(ipa_to_sampa, phones),
            *(ipa_to_sampa(one) + _CODA_SUFFIX for one in codas),
            SILENCE,
        )
        self.silence = len(self.ipa) - 1
        self._numbers = {(one, is_coda): at for at, one in enumerate(phones) for is_coda in (False, True)}
        self._numbers |= {(one, True): at for at, one in enumerate(codas, len(phones))}

    def of(self, utt: Utterance) -> Ints:
        """The symbol of each phone, as the voice's file will choose it."""
        return np.array([self._numbers[placed] for placed in _placed(utt)], dtype=np.intp)

    def description(self) -> dict[str, Any]:
        """The keys of a voice file that lead to these symbols, from any accent of the language."""
        own, base = inventory(self.lang), base_language(self.lang)
        others = [inventory(lang).phones for lang in list_languages() if base_language(lang) == base]
        phones = dict.fromkeys(phone for accent in (own.phones, *others) for phone in accent)
        return {
            "phone_map": {phone: " ".join(map(ipa_to_sampa, own.adopt(phone))) for phone in phones},
            "rules": [{"match": "consonant", "part": "coda", "becomes": f"$1{_CODA_SUFFIX}"}],
        }
