"""The intensity model that leaves MBROLA's levels as they are."""

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.storage import Stateless


class NoIntensity(Stateless):
    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        return prosody

    def describe(self) -> str:
        return "Every phone keeps the level that the voice's diphones have."
