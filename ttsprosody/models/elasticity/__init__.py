"""Campbell's elasticity: a syllable gets a duration, and its phones share it at equal quantiles."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import ClassVar

import numpy as np

from ttsprosody.core.columns import Ints
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import FEATURES
from ttsprosody.models.elasticity.gamma import at_score, common_score, fit_gamma, quantile_line
from ttsprosody.models.learning.observations import PHONE_RANGE_MS, PhoneTable, durations_ms, phone_samples
from ttsprosody.models.learning.predictors import (
    check_numbers,
    encode,
    learn_predictors,
    restore_predictors,
    store_predictors,
)
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite, load_settings, save_model

FORMAT_VERSION = 1
_FEATURES = (
    "syllables_to_phrase_end", "syllables_to_sentence_end", "syllable_in_phrase", "syllables_to_word_end",
    "syllables_in_word", "stress_level", "next_stress_level", "previous_stress_level", "accent",
    "next_accent", "prominence_score", "boundary_score", "pos", "next_pos", "is_function", "onset_size",
    "coda_size", "coda_is_voiceless",
)  # fmt: skip
_PHONE_FEATURES = ("phone", "previous_phone", "next_phone", "boundary_after")
_SCORE_RANGE = (-3.0, 4.0)


@dataclass(kw_only=True)
class ElasticityDuration:
    """Every phone of a syllable stands at the same quantile of its own gamma distribution [1]_.

    The paper takes the syllable's duration as given. We predict the quantile that it amounts to, as a
    normal score, by ridge regression on the syllable's place, stress and phones.

    References
    ----------
    .. [1] Campbell (1992). Prosodic segmentation of recorded speech.
    """

    NEEDS_TRAINING: ClassVar[bool] = True
    penalty: float = 15.0

    def _cells(self, utt: Utterance) -> tuple[Ints, Ints]:
        """Which weights apply to each syllable, and to each phone."""
        n = sum(FEATURES[predictor.name].level != "phone" for predictor in self.predictors_)
        offsets = np.cumsum([0, *(predictor.size for predictor in self.predictors_[:-1])])[:, None]
        return (
            encode(self.predictors_[:n], utt, "syllable") + offsets[:n],
            encode(self.predictors_[n:], utt, "phone") + offsets[n:],
        )

    def fit(self, corpus: Examples) -> "ElasticityDuration":
        from scipy import sparse

        check_numbers(self, penalty=(1e-3, 1e6))
        measured = durations_ms(corpus)
        known = np.isfinite(measured)
        samples = phone_samples(corpus, measured)
        self.gammas_ = PhoneTable({s: np.round(fit_gamma(x, w), 3).tolist() for s, x, w in samples}, 2)
        root, spread = quantile_line(*np.hstack([self.gammas_.columns(utt) for utt, _ in corpus]))
        sizes = np.concatenate([np.bincount(utt.phones.syllable_index) for utt, _ in corpus])
        syllable = np.repeat(np.arange(len(sizes)), sizes)
        total_ms = np.bincount(syllable[known], measured[known], len(sizes)).astype(float)
        score = common_score(root[known], spread[known], syllable[known], total_ms).clip(*_SCORE_RANGE)
        # Each syllable weighs as the squared error in ms that a unit of score causes, halfway to its own.
        slope = 3 * spread * (root + spread * score[syllable] / 2) ** 2
        weight = np.bincount(syllable[known], slope[known] ** 2, len(sizes)).astype(float)
        weight /= weight.mean()

        self.predictors_ = [
            *learn_predictors(_FEATURES, corpus, "syllable", total_ms > 0)[0],
            *learn_predictors(_PHONE_FEATURES, corpus, "phone", known)[0],
        ]
        of_syllables, of_phones = map(np.hstack, zip(*(self._cells(utt) for utt, _ in corpus), strict=True))
        rows = np.concatenate(
            [np.tile(np.arange(len(sizes)), len(of_syllables)), np.tile(syllable, len(of_phones))]
        )
        columns = np.concatenate([of_syllables.ravel(), of_phones.ravel()])
        shares = np.concatenate(
            [np.ones(of_syllables.size), np.tile(sizes[syllable] ** -0.5, len(of_phones))]
        )
        width = sum(predictor.size for predictor in self.predictors_)
        design = sparse.csr_array((shares, (rows, columns)), shape=(len(sizes), width))
        weighted = design.T.multiply(weight)
        gram = (weighted @ design).toarray() + self.penalty * np.eye(width)
        self.constant_ = round(float(np.average(score, weights=weight)), 3)
        self.weights_ = np.linalg.solve(gram, weighted @ (score - self.constant_)).round(3)
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        syllable = utt.phones.syllable_index
        of_syllables, of_phones = (self.weights_[cells].sum(axis=0) for cells in self._cells(utt))
        score = (
            self.constant_ + of_syllables + np.bincount(syllable, of_phones) / np.sqrt(np.bincount(syllable))
        )
        duration_ms = at_score(
            *quantile_line(*self.gammas_.columns(utt)), score.clip(*_SCORE_RANGE)[syllable]
        )
        return replace(prosody, duration_ms=np.clip(duration_ms, *PHONE_RANGE_MS))

    def save(self, directory: Path) -> None:
        settings = {
            "shape_and_scale_ms": self.gammas_.rows(),
            "predictors": store_predictors(self.predictors_),
            "constant": self.constant_,
            "weights": self.weights_.tolist(),
        }
        save_model(directory, FORMAT_VERSION, settings)

    @classmethod
    def load(cls, directory: Path) -> "ElasticityDuration":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        model.gammas_ = PhoneTable(settings["shape_and_scale_ms"], 2)
        if np.min(list(model.gammas_.rows().values())) <= 0:
            raise ValueError("a gamma distribution has no shape or scale")
        model.predictors_ = restore_predictors(settings["predictors"])
        model.constant_ = float(finite(settings["constant"], ()))
        model.weights_ = finite(settings["weights"], (sum(one.size for one in model.predictors_),))
        return model

    def describe(self) -> str:
        lines = ["A syllable's phones stand at one quantile. The largest parts of its normal score:"]
        labels = [
            f"{one.name} {one.label(code) if code < len(one.levels) else 'unseen'}"
            for one in self.predictors_
            for code in range(one.size)
        ]
        largest = np.argsort(-np.abs(self.weights_), kind="stable")[:15].tolist()
        lines += [f"  {self.weights_[index]:+.2f}  {labels[index]}" for index in largest]
        lines.append("phone   shape  scale ms  mean ms")
        lines += [
            f"{symbol:6}{k:7.1f}{s:10.1f}{k * s:9.0f}" for symbol, (k, s) in self.gammas_.rows().items()
        ]
        return "\n".join(lines)
