"""The models that need no training, and the tunes. They read the files in ``rules/<language>/``."""

from dataclasses import replace

import numpy as np

from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import matches
from ttsprosody.models.storage import Stateless


class RulePauses(Stateless):
    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        pause_ms, last_phone = np.zeros(len(utt.phones)), utt.word_last_phone
        is_open = utt.words.boundary == 2
        for rule in reversed(load_rules(utt.lang, "pauses")["pauses"]):
            if len(words := (is_open & matches(utt, rule["when"], "word")).nonzero()[0]):
                pause_ms[last_phone[words]], is_open[words] = rule["pause_ms"], False
                if not is_open.any():
                    break
        return replace(prosody, pause_ms=pause_ms)

    def describe(self) -> str:
        return "Each phrase gets the pause of the last matching rule in the language's pauses.yaml."


class NoIntensity(Stateless):
    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        return prosody

    def describe(self) -> str:
        return "Every phone keeps the level that the voice's diphones have."
