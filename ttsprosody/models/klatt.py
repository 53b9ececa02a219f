"""Klatt's duration rules, with the inherent values and rules of ``rules/<language>/klatt.yaml``."""

from dataclasses import replace
from functools import cache

import numpy as np

from ttsprosody.core.inventory import inventory
from ttsprosody.core.languages import load_rules
from ttsprosody.core.phones import canonical_ipa
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import matches
from ttsprosody.models.storage import Stateless


@cache
def phone_table(lang: str) -> dict[str, tuple[float, float]]:
    """Inherent and minimum duration in ms of every phone. An allophone without its own has its phoneme's."""
    given = {
        canonical_ipa(symbol): tuple(ms) for symbol, ms in load_rules(lang, "klatt")["phones_ms"].items()
    }
    known = inventory(lang)
    return {symbol: given.get(symbol) or given[known.phoneme(symbol)] for symbol in known.phones}


class KlattDuration(Stateless):
    """Each rule scales the part of a phone that lies above its minimum duration.

    ``duration = minimum + (inherent - minimum) * product of factors``, where a rule may scale the minimum
    too, as Brinckmann and Trouvain (2001, section 3.2) describe Klatt's model.
    """

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        table = phone_table(utt.lang)
        inherent_ms, minimum_ms = np.array([table[symbol] for symbol in utt.phones.symbol], dtype=float).T
        factor = np.ones(len(utt.phones))
        for rule in load_rules(utt.lang, "klatt")["rules"]:
            applies = matches(utt, rule["when"], "phone")
            factor[applies] *= rule["factor"]
            minimum_ms[applies] *= rule.get("minimum_factor", 1)
        return replace(prosody, duration_ms=minimum_ms + (inherent_ms - minimum_ms) * factor)

    def describe(self) -> str:
        return "Klatt's rules, with the inherent durations and factors of the language's klatt.yaml."
