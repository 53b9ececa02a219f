"""Our strongest duration and pitch models: small neural networks, averaged. They need only numpy."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.phonetics.ipa import NUCLEUS
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.features.registry import parent_index
from ttsprosody.models.ensemble.base import SHARED_FEATURES, Ensemble
from ttsprosody.models.ensemble.encoding import Matrix
from ttsprosody.models.protocol import Examples
from ttsprosody.models.rules.landmarks import NASAL_SONORITY
from ttsprosody.models.rules.tunes import tune_names

_LARGEST_ERROR = 1.0
"""In mean durations, or deviations of pitch. A larger one is the aligner's, or creak, and pulls no harder."""
_WEIGHT_OF_LENGTH = 0.7
"""0 is a Poisson loss, and 1 the squared error in ms."""
_RANGE_MS = (15.0, 600.0)


@dataclass(kw_only=True)
class EnsembleDuration(Ensemble):
    """Predicts the logarithm of a phone's duration under a loss that keeps its mean right."""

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
        error = (np.exp(np.minimum(outputs, 3)) - targets).clip(-_LARGEST_ERROR, _LARGEST_ERROR)
        return error * np.exp(_WEIGHT_OF_LENGTH * np.minimum(outputs, 1.5))

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        duration_ms = self.speaker_["mean_ms"] * np.exp(self._outputs(utt)[:, 0])
        return replace(prosody, duration_ms=duration_ms.clip(*_RANGE_MS))


_FRACTIONS = np.array([1, 3, 5]) / 6
_MOST_WIDENING = 2.0
_SHARE_OF_SPREAD = 0.97
_SMOOTHING_MS = 18.0
_NEIGHBOURS = 3
_PHRASES_TO_LEARN_A_TUNE = 30


def _smoothed(time_ms: Floats, semitones: Floats) -> Floats:
    """Each phone is predicted by itself, so the joins are evened out, as the larynx would."""
    near = (np.arange(len(time_ms))[:, None] + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)).clip(
        0, len(time_ms) - 1
    )
    weights = np.exp(-0.5 * ((time_ms[near] - time_ms[:, None]) / _SMOOTHING_MS) ** 2)
    return (weights * semitones[near]).sum(axis=1) / weights.sum(axis=1)


@dataclass(kw_only=True)
class EnsemblePitch(Ensemble):
    """Predicts three points in each phone.

    A prediction is a mean over all the ways to say a sentence, and so flatter than any of them. It is
    widened until its spread over the vowels is the speaker's.
    """

    QUANTITY: ClassVar[str] = "pitch"
    # Not `is_given`: single sentences show it in under 1% of their phones, and running text all the time.
    FEATURES: ClassVar[tuple[str, ...]] = (
        *SHARED_FEATURES, "tune", "phrase_progress", "sentence_progress", "syllable_in_sentence",
        "word_in_sentence", "words_to_sentence_end", "chunk_in_phrase", "chunks_in_phrase", "word_in_chunk",
        "next_boundary",
    )  # fmt: skip

    context: int = 0
    """Its features already tell it of the whole sentence, and it gains nothing by more."""
    epochs: float = 12
    dropout: float = 0.3

    def _targets(self, utt: Utterance, prosody: Prosody) -> Floats:
        known = np.isfinite(prosody.f0_semitones)
        third = 3 * prosody.f0_phone_index[known] + np.minimum(prosody.f0_fraction[known] * 3, 2).astype(
            np.intp
        )
        counts = np.bincount(third, minlength=3 * len(utt.phones))
        means = np.bincount(third, prosody.f0_semitones[known], len(counts)) / np.where(
            counts, counts, np.nan
        )
        return np.where(
            feature_values(utt, "sonority")[:, None] >= NASAL_SONORITY, means.reshape(-1, 3), np.nan
        )

    def _standardise(self, targets: Matrix) -> Matrix:
        # Creak and octave errors would inflate the spread, and are no part of the melody.
        low, high = np.nanpercentile(targets, [0.5, 99.8])
        targets = targets.clip(low, high).astype(np.float32)
        self.speaker_["spread_semitones"] = round(max(float(np.nanstd(targets)), 0.01), 3)
        return targets / np.float32(self.speaker_["spread_semitones"])

    def _gradient(self, outputs: Matrix, targets: Matrix) -> Matrix:
        return (outputs - targets).clip(-_LARGEST_ERROR, _LARGEST_ERROR)

    def _calibrate(self, outputs: Matrix, targets: Matrix, corpus: Examples) -> None:
        vowels = np.concatenate([utt.phones.part == NUCLEUS for utt, _ in corpus]) & np.isfinite(
            targets[:, 1]
        )
        ratio = targets[vowels, 1].std() / max(outputs[vowels, 1].std(), 1e-6) if vowels.sum() > 1 else 1
        self.speaker_["widening"] = round(float(np.clip(_SHARE_OF_SPREAD * ratio, 1, _MOST_WIDENING)), 3)
        counts = Counter(name for utt, _ in corpus for name in tune_names(utt))
        common = {name for name, count in counts.items() if count >= _PHRASES_TO_LEARN_A_TUNE}
        self.learned_tunes = tuple(sorted({*self.learned_tunes, *common}))

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        semitones = self._outputs(utt) * (self.speaker_["spread_semitones"] * self.speaker_["widening"])
        kept = np.zeros(semitones.shape, dtype=bool)
        kept[:, 1] = feature_values(utt, "sonority") >= NASAL_SONORITY
        kept[:, 2] = kept[:, 1] & (feature_values(utt, "next_sonority") < NASAL_SONORITY)
        kept[utt.syllable_nucleus] = True
        phone_index, third = np.nonzero(kept)
        fraction = _FRACTIONS[third]
        # A phrase starts afresh, so nothing is smoothed across its start.
        apart_ms = 1000 * parent_index(utt, "phone", "phrase")[phone_index]
        smooth = _smoothed(prosody.time_ms(phone_index, fraction) + apart_ms, semitones[kept])
        return replace(prosody, f0_phone_index=phone_index, f0_fraction=fraction, f0_semitones=smooth)
