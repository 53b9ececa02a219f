"""A duration model that lives outside ttsprosody, and uses only its public interface."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import ClassVar

import numpy as np

from ttsprosody import InputError, Prosody, Utterance, feature_values

FORMAT_VERSION = 1
TERMS = ("constant", "vowel", "stressed vowel", "last syllable of a phrase")


def _design(utt: Utterance) -> np.ndarray:
    """A row per phone, and a column per term. `ttsprosody label --features` shows all the features."""
    is_vowel = feature_values(utt, "is_vowel")
    is_stressed = feature_values(utt, "stress", "phone") == 1
    is_last = feature_values(utt, "syllables_to_phrase_end", "phone") == 0
    return np.column_stack([np.ones(len(is_vowel)), is_vowel, is_vowel & is_stressed, is_last])


@dataclass(kw_only=True)
class StressTiming:
    """Ridge regression on the logarithm of each phone's duration."""

    NEEDS_TRAINING: ClassVar[bool] = True
    penalty: float = 1.0

    def fit(self, corpus: Sequence[tuple[Utterance, Prosody]]) -> "StressTiming":
        design = np.vstack([_design(utt) for utt, _ in corpus])
        duration_ms = np.concatenate([prosody.duration_ms for _, prosody in corpus])
        known = duration_ms > 0  # What could not be measured is NaN.
        gram = design[known].T @ design[known] + self.penalty * np.eye(len(TERMS))
        self.weights_ = np.linalg.solve(gram, design[known].T @ np.log(duration_ms[known]))
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        return replace(prosody, duration_ms=np.exp(_design(utt) @ self.weights_))

    def save(self, directory: Path) -> None:
        stored = {"format_version": FORMAT_VERSION, "weights": self.weights_.tolist()}
        (directory / "model.json").write_text(json.dumps(stored))

    @classmethod
    def load(cls, directory: Path) -> "StressTiming":
        stored, model = json.loads((directory / "model.json").read_bytes()), cls()
        if stored["format_version"] > FORMAT_VERSION:
            raise InputError(f"{directory} is from a later release. Upgrade stress-timing.")
        model.weights_ = np.array(stored["weights"])
        return model

    def describe(self) -> str:
        usual_ms, *factors = np.exp(self.weights_)
        lines = (f"{term}: ×{factor:.2f}" for term, factor in zip(TERMS[1:], factors, strict=True))
        return "\n".join([f"A consonant lasts {usual_ms:.0f} ms.", *lines])
