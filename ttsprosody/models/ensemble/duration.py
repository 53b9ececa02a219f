"""Phone durations from an ensemble of networks."""

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.ensemble.base import SHARED_FEATURES, Ensemble
from ttsprosody.models.ensemble.encoding import Matrix

_RANGE_MS = (15.0, 600.0)
_LARGEST_ERROR = 1.0
"""In mean durations. A larger one is the aligner's, and pulls no harder."""


@dataclass(kw_only=True)
class EnsembleDuration(Ensemble):
    """Predicts the logarithm of a phone's duration under a Poisson loss, which keeps its mean right."""

    QUANTITY: ClassVar[str] = "duration"
    FEATURES: ClassVar[tuple[str, ...]] = (
        *SHARED_FEATURES, "second_previous_phone", "second_next_phone", "previous_place", "next_place",
        "previous_syllable_part", "boundary_after", "nucleus", "phones_in_word", "syllables_in_sentence",
    )  # fmt: skip

    def _targets(self, utt: Utterance, prosody: Prosody) -> Floats:
        return np.where(prosody.duration_ms > 0, prosody.duration_ms, np.nan)[:, None]

    def _standardise(self, targets: Matrix) -> Matrix:
        self.speaker_["mean_ms"] = round(float(np.nanmean(targets)), 2)
        return targets / np.float32(self.speaker_["mean_ms"])

    def _gradient(self, outputs: Matrix, targets: Matrix) -> Matrix:
        return (np.exp(np.minimum(outputs, 3)) - targets).clip(-_LARGEST_ERROR, _LARGEST_ERROR)

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        duration_ms = self.speaker_["mean_ms"] * np.exp(self._outputs(utt)[:, 0])
        return replace(prosody, duration_ms=duration_ms.clip(*_RANGE_MS))
