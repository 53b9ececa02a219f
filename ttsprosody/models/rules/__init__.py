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
        after_word_ms = np.zeros(len(utt.words))
        for rule in load_rules(utt.lang, "pauses")["pauses"]:
            after_word_ms[matches(utt, rule["when"], "word")] = rule["pause_ms"]
        pause_ms = np.zeros(len(utt.phones))
        pause_ms[utt.word_last_phone] = after_word_ms * (utt.words.boundary == 2)
        return replace(prosody, pause_ms=pause_ms)

    def describe(self) -> str:
        return "Each phrase gets the pause of the last matching rule in the language's pauses.yaml."


class NoIntensity(Stateless):
    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        return prosody

    def describe(self) -> str:
        return "Every phone keeps the level that the voice's diphones have."
