"""Trees that predict three F0 targets per syllable."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.cart.tree import Cart, Tree
from ttsprosody.models.learning.observations import known_rows
from ttsprosody.models.learning.predictors import encode, restore_predictors, store_predictors
from ttsprosody.models.protocol import Examples
from ttsprosody.models.rules.landmarks import syllable_times
from ttsprosody.models.storage import load_arrays, load_settings, save_model

FORMAT_VERSION = 1
_FEATURES = (
    "syllable_in_phrase", "syllables_to_phrase_end", "syllables_to_sentence_end", "sentence_progress",
    "phrase_progress", "phrase_in_sentence", "phrases_to_sentence_end", "stress_level", "accent",
    "previous_accent", "next_accent", "accents_before", "accents_after", "syllables_since_accent",
    "syllables_after_nucleus", "syllables_after_word_head", "syllables_to_word_end", "prominence_score",
    "boundary_score", "is_function", "pos", "word_in_sentence", "words_to_phrase_end", "nucleus",
    "onset_size", "coda_is_voiceless", "tune",
)  # fmt: skip
_TARGETS = ("start", "centre", "end")
_WILDEST_SEMITONES = 15.0


def _target_times(utt: Utterance, prosody: Prosody) -> Floats:
    """Per syllable: early in its vowel, the vowel's centre, and late in the part that can carry a tone."""
    times = syllable_times(utt, prosody)
    centre = (times.vowel_start + times.vowel_end) / 2
    return np.column_stack(
        [0.3 * centre + 0.7 * times.vowel_start, centre, 0.2 * centre + 0.8 * times.sonorant_end]
    )


def _measured_targets(utt: Utterance, prosody: Prosody) -> Floats:
    voiced = np.isin(utt.syllable_nucleus, prosody.f0_phone_index[np.isfinite(prosody.f0_semitones)])
    return np.where(voiced[:, None], prosody.semitones_at(_target_times(utt, prosody)), np.nan)


@dataclass(kw_only=True)
class CartPitch(Cart):
    """One tree gives F0 at each vowel's centre, and two more how far from it the syllable starts and ends.

    Three trees for the three heights would err apart, and make every syllable zigzag.
    """

    features: tuple[str, ...] = _FEATURES
    shrinkage: float = 60.0

    def fit(self, corpus: Examples) -> "CartPitch":
        targets = np.vstack([np.empty((0, 3)), *(_measured_targets(*pair) for pair in corpus)])
        known = known_rows(targets[:, 1], "pitch")
        start, centre, end = targets[known].clip(-_WILDEST_SEMITONES, _WILDEST_SEMITONES).T
        goals = start - centre, centre, end - centre
        self.trees_ = self._grow(corpus, "syllable", known, np.ones(len(centre)), *goals)
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        codes = encode(self.predictors_, utt, "syllable")
        before, centre, after = (tree.predict(codes) for tree in self.trees_)
        semitones = np.column_stack([centre + before, centre, centre + after])
        return prosody.with_contour(_target_times(utt, prosody).ravel(), semitones.ravel())

    def save(self, directory: Path) -> None:
        arrays: dict[str, Any] = {}
        for name, tree in zip(_TARGETS, self.trees_, strict=True):
            arrays |= tree.arrays(f"{name}_")
        save_model(directory, FORMAT_VERSION, {"predictors": store_predictors(self.predictors_)}, arrays)

    @classmethod
    def load(cls, directory: Path) -> "CartPitch":
        model = cls()
        model.predictors_ = restore_predictors(load_settings(directory, FORMAT_VERSION)["predictors"])
        arrays = load_arrays(directory)
        model.trees_ = [Tree(arrays, model.predictors_, f"{name}_") for name in _TARGETS]
        return model

    def describe(self) -> str:
        start, centre, end = self.trees_
        return (
            f"F0 at the vowel's centre, in semitones from the speaker's median. {centre.describe(5)}\n\n"
            f"The vowel's start, relative to its centre. {start.describe(3)}\n\n"
            f"The end of the syllable's sonorant part, relative to the centre. {end.describe(3)}"
        )
