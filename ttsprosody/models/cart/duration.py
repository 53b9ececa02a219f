"""A tree that predicts how long a phone is for its kind."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.cart.tree import Cart, Tree
from ttsprosody.models.learning.observations import PHONE_RANGE_MS, PhoneTable, durations_ms, phone_samples
from ttsprosody.models.learning.predictors import encode, restore_predictors, store_predictors
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import load_arrays, load_settings, save_model

FORMAT_VERSION = 1
PAPER_FACTORS = (
    "phone", "is_vowel", "manner", "phone_in_syllable", "syllable_part", "stress_level", "syllable_in_word",
    "syllables_to_word_end", "is_function", "prominence", "syllables_in_word", "word_in_phrase",
    "words_to_phrase_end", "previous_is_vowel", "previous_manner", "next_is_vowel", "next_manner",
    "next_voiced", "next_syllable_part",
)  # fmt: skip
"""The 19 factors of section 3.1."""
_FURTHER_FACTORS = (
    "previous_phone", "next_phone", "phones_to_phrase_end", "syllables_to_phrase_end", "phones_to_word_end",
    "phones_in_syllable", "boundary_score", "words_to_sentence_end", "phone_in_phrase", "next_stress_level",
)  # fmt: skip
_LEAST_DEVIATION_MS = 5.0


@dataclass(kw_only=True)
class CartDuration(Cart):
    """Predicts each phone's z-score among the durations of that phone, as in section 3.3 of [1]_.

    The paper's tree has leaves of 50 cases or more. Ours has smaller ones, whose values are shrunk, and
    weighs each case by its phone's variance, so that it minimises the error in ms.

    References
    ----------
    .. [1] Brinckmann and Trouvain (2001). On the role of duration prediction and symbolic representation
       for the evaluation of synthetic speech.
    """

    features: tuple[str, ...] = PAPER_FACTORS + _FURTHER_FACTORS

    def fit(self, corpus: Examples) -> "CartDuration":
        measured, rows = durations_ms(corpus), {}
        for symbol, values, weights in phone_samples(corpus, measured):
            mean = np.average(values, weights=weights)
            deviation = np.sqrt(np.average((values - mean) ** 2, weights=weights))
            rows[symbol] = [round(mean, 2), round(max(deviation, _LEAST_DEVIATION_MS), 2)]
        self.phones_ = PhoneTable(rows, 2)
        known = np.isfinite(measured)
        mean, deviation = np.hstack([self.phones_.columns(utt) for utt, _ in corpus])[:, known]
        z_score = (measured[known] - mean) / deviation
        (self.tree_,) = self._grow(corpus, "phone", known, deviation**2, z_score)
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        mean, deviation = self.phones_.columns(utt)
        z_score = self.tree_.predict(encode(self.predictors_, utt, "phone"))
        return replace(prosody, duration_ms=np.clip(mean + z_score * deviation, *PHONE_RANGE_MS))

    def save(self, directory: Path) -> None:
        settings = {"phones_ms": self.phones_.rows(), "predictors": store_predictors(self.predictors_)}
        save_model(directory, FORMAT_VERSION, settings, self.tree_.arrays())

    @classmethod
    def load(cls, directory: Path) -> "CartDuration":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        model.phones_ = PhoneTable(settings["phones_ms"], 2)
        model.predictors_ = restore_predictors(settings["predictors"])
        model.tree_ = Tree(load_arrays(directory), model.predictors_)
        return model

    def describe(self) -> str:
        phones = ", ".join(f"{symbol} {m:.0f}±{s:.0f}" for symbol, (m, s) in self.phones_.rows().items())
        return (
            "A phone lasts its mean plus its standard deviation times the z-score that the tree gives.\n"
            f"{self.tree_.describe(5)}\n\nMeans and deviations in ms: {phones}"
        )
