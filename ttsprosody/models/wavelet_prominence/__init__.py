"""Accents and breaks from text, learned from wavelet labels. `docs/models.md` has the method."""

from dataclasses import replace
from pathlib import Path
from typing import ClassVar

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.draft import UNACCENTED
from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.protocol import Examples
from ttsprosody.models.rules.contrast import mark_contrasts
from ttsprosody.models.rules.nucleus import ACCENTED, place_nuclei
from ttsprosody.models.rules.prominence import RuleProminence, split_long_phrases
from ttsprosody.models.storage import finite, load_arrays, load_settings, save_model
from ttsprosody.models.wavelet_prominence.cues import (
    Offsets,
    apply_offsets,
    context_cues,
    fit_offsets,
    word_cues,
)
from ttsprosody.models.wavelet_prominence.network import Network

_STRONGEST_MINOR, _STRONGEST_TIGHT = 1.45, 0.45
_TIGHT_PAIRS = {"VERB": ("ADJ", "DET", "NOUN"), "ADJ": ("NOUN", "PROPN"), "NUM": ("NOUN", "NUM")}
"""The wavelets find a valley after any strong accent, but no reader pauses between these."""
_SILENT_COMMA = 0.4
"""A comma whose score is below this, as in "Yes, sir", makes only a minor break."""
_HIGHEST_SCORE = 2.5
_OFFSETS_SHOWN = 8


def _breaks(utt: Utterance, score: Floats) -> Floats:
    """A wrong pause is worse than a missing one, so without punctuation only length can end a phrase."""
    words = utt.words
    pairs = zip(words.pos, feature_values(utt, "next_pos"), strict=True)
    is_tight = np.array([following in _TIGHT_PAIRS.get(pos, ()) for pos, following in pairs])
    is_tight |= words.is_function & (feature_values(utt, "next_is_function") == 0)
    unmarked = np.minimum(score, np.where(is_tight, _STRONGEST_TIGHT, _STRONGEST_MINOR))
    is_last = feature_values(utt, "words_to_sentence_end") == 0
    is_silent = (words.punctuation == ",") & (score < _SILENT_COMMA) & ~is_last
    boundary = np.where(words.boundary == 2, np.where(is_silent, ACCENTED, 2.0), unmarked)
    split_long_phrases(utt, boundary)
    return boundary


class WaveletProminence:
    """Continuous prominence and boundary strength, learned from the wavelet analysis of speech.

    The prior is the language's rules, unless the model is made `over` a network.
    """

    FORMAT_VERSION: ClassVar[int] = 1
    NEEDS_TRAINING: ClassVar[bool] = True

    def __init__(self) -> None:
        self.network_: Network | None = None
        self.offsets_: Offsets = {}

    @classmethod
    def over(cls, network: Network | None) -> "WaveletProminence":
        """A model whose prior is a network, such as `recipes/prominence.py` trains. `fit` keeps it."""
        model = cls()
        model.network_ = network
        return model

    def _prior(self, utt: Utterance, cues: list[list[str]]) -> Floats:
        if self.network_ is not None:
            return self.network_.scores(utt, cues)
        by_rule = RuleProminence().predict(utt, Prosody.blank(utt))
        return np.stack([by_rule.prominence, by_rule.boundary], axis=1)

    def fit(self, corpus: Examples) -> "WaveletProminence":
        """Learn how the measured `prominence` and `boundary` of lexical utterances differ from the prior."""
        cues, errors = [], [np.empty((0, 2))]
        for utt, measured in corpus:
            own = word_cues(utt)
            prior = self._prior(utt, own)
            cues += context_cues(utt, own, prior)
            errors.append(np.stack([measured.prominence, measured.boundary], axis=1) - prior)
        self.offsets_ = fit_offsets(cues, np.concatenate(errors))
        return self

    def adapt(self, corpus: Examples) -> "WaveletProminence":
        """Keep the prior, and add the new speaker's offsets to what was learned before."""
        earlier = []
        for utt, measured in corpus:
            learned = self._scores(utt) - self._prior(utt, word_cues(utt))
            prominence, boundary = measured.prominence - learned[:, 0], measured.boundary - learned[:, 1]
            earlier.append((utt, replace(measured, prominence=prominence, boundary=boundary)))
        adapted = self.over(self.network_).fit(earlier)
        for cue, weights in self.offsets_.items():
            adapted.offsets_[cue] = np.add(weights, adapted.offsets_.get(cue, 0.0)).round(3).tolist()
        return adapted

    def _scores(self, utt: Utterance) -> Floats:
        cues = word_cues(utt)
        prior = self._prior(utt, cues)
        if not self.offsets_:
            return prior
        scores = prior + apply_offsets(self.offsets_, context_cues(utt, cues, prior))
        if not load_rules(utt.lang, "prominence").get("accents_function_words", True):
            is_weak = utt.words.is_function & (prior[:, 0] < ACCENTED)
            scores[is_weak, 0] = scores[is_weak, 0].clip(max=UNACCENTED)
        return scores

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        scores = self._scores(utt).clip(0, _HIGHEST_SCORE)
        prominence, boundary = scores[:, 0].copy(), _breaks(utt, scores[:, 1])
        place_nuclei(utt, prominence, boundary, is_learned=self.network_ is not None)
        mark_contrasts(utt, prominence)
        return replace(prosody, prominence=prominence, boundary=boundary)

    def save(self, directory: Path) -> None:
        # Version 1 of the format calls the offsets "habits".
        settings = {"has_network": self.network_ is not None, "habits": self.offsets_}
        save_model(directory, self.FORMAT_VERSION, settings, self.network_.arrays if self.network_ else None)

    @classmethod
    def load(cls, directory: Path) -> "WaveletProminence":
        settings = load_settings(directory, cls.FORMAT_VERSION)
        model = cls.over(Network(load_arrays(directory)) if settings["has_network"] else None)
        if offsets := settings["habits"].items():
            weights = finite([pair for _, pair in offsets], (len(offsets), 2))
            model.offsets_ = dict(zip(settings["habits"], weights.tolist(), strict=True))
        return model

    def describe(self) -> str:
        prior = "a network trained on wavelet labels" if self.network_ else "the language's prominence.yaml"
        lines = [f"Accents and breaks start from {prior}. Nuclei and contrasts are marked by rule."]
        for index, name in enumerate(("prominence", "boundary strength") if self.offsets_ else ()):
            effects = sorted(((w[index], cue) for cue, w in self.offsets_.items()), key=lambda e: -abs(e[0]))
            shown = ", ".join(f"{cue} {effect:+.2f}" for effect, cue in effects[:_OFFSETS_SHOWN])
            lines.append(f"The speaker's largest departures in {name}: {shown}.")
        return "\n".join(lines)
