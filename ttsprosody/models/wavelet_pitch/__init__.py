"""Pitch scale by scale, from prominence and boundary strength. `docs/models.md` has the method."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.learning.observations import known_rows
from ttsprosody.models.learning.predictors import check_numbers
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite, load_settings, save_model
from ttsprosody.models.wavelet_pitch.bands import (
    BANDS,
    CENTRE,
    N_POINTS,
    N_WEIGHTS,
    BandTerm,
    measured_bands,
    point_times_ms,
    terms,
    word_place,
)

FORMAT_VERSION = 1
_MOST_STRETCH = 2.0
_JOIN_MS = 40.0
_OUTLIER_SPREADS = 3.5
_AUDIBLE_ACCENT = np.array([[0, 0, 0], [1.2, 2, 2], [1, 0.5, 0], [0, 0, 0]])
"""The least that a unit of added prominence does, in semitones, at each point of each `word_place`."""


def _cells(found: list[BandTerm]) -> tuple[Ints, Floats]:
    """For each term and syllable, the row of its weights and their factor."""
    rows, values = (
        np.empty((len(found), len(found[0].code)), np.intp),
        np.empty((len(found), len(found[0].code))),
    )
    offset = 0
    for index, term in enumerate(found):
        rows[index], values[index] = term.code + offset, term.value
        offset += term.size
    return rows, values


@dataclass(kw_only=True)
class WaveletPitch:
    """The sum of a phrase, a word and a syllable band, each a ridge regression on its own terms.

    The bands learn from the strengths that the text suggests, as those are what speaking gives them.
    Where `Prosody.prominence` differs from the text's, an accent is added in proportion; its shape is
    learned from the words that the speaker stressed more or less than the text suggests.

    Parameters
    ----------
    spread
        The share of the speaker's F0 spread that the prediction is stretched to.
    """

    NEEDS_TRAINING: ClassVar[bool] = True
    penalty: float = 10.0
    spread: float = 0.9

    def _solve(self, design: Any, target: Floats) -> Floats:
        weights = np.empty((design.shape[1], N_POINTS))
        for point, values in enumerate(target.T):
            known = np.isfinite(values)
            gram = (design[known].T @ design[known]).toarray() + self.penalty * np.eye(len(weights))
            weights[:, point] = np.linalg.solve(gram, design[known].T @ values[known])
        return weights

    def fit(self, corpus: Examples) -> "WaveletPitch":
        from scipy import sparse

        check_numbers(self, penalty=(1e-3, 1e6), spread=(0.0, _MOST_STRETCH))
        empty = np.empty((len(BANDS), 0, N_POINTS))
        bands = np.concatenate([empty, *(measured_bands(*pair) for pair in corpus)], axis=1)
        contour = bands.sum(axis=0)
        known = known_rows(contour[:, CENTRE], "pitch")
        centres = contour[known, CENTRE]
        # Creak and octave errors would pull a least-squares fit far more than they are heard.
        bands[:, np.abs(contour - np.median(centres)) > _OUTLIER_SPREADS * centres.std() + 1] = np.nan
        found = [terms(utt, utt.words.boundary_score) for utt, _ in corpus]
        rows, values = map(np.hstack, zip(*map(_cells, found), strict=True))
        band_of = np.repeat([term.band for term in found[0]], [term.size for term in found[0]])
        syllables = np.tile(np.arange(len(contour)), len(rows))
        design = sparse.csr_array((values.ravel(), (syllables, rows.ravel())), (len(contour), len(band_of)))

        weights, missed = np.zeros((len(band_of), N_POINTS)), np.zeros_like(contour)
        for name, band in zip(BANDS, bands, strict=True):
            # What a coarser band has no terms for is passed down to the next.
            own = design[:, np.flatnonzero(band_of == name)]
            weights[band_of == name] = self._solve(own, band + missed)
            missed += band - own @ weights[band_of == name]

        predicted = (design @ weights)[known, CENTRE]
        stretch = np.clip(self.spread * centres.std() / max(predicted.std(), 1e-9), 1, _MOST_STRETCH)
        self.weights_ = (stretch * weights).round(3)
        self.level_ = round(float(centres.mean() - stretch * predicted.mean()), 3)
        surprise = np.concatenate([self._surprise(*pair) for pair in corpus])
        places = np.concatenate([word_place(utt) for utt, _ in corpus])
        accents = sparse.csr_array(np.eye(len(_AUDIBLE_ACCENT))[places] * surprise[:, None])
        self.accent_ = np.maximum(stretch * self._solve(accents, missed), _AUDIBLE_ACCENT).round(3)
        self.ranges_ = {
            name: round(float((design @ (self.weights_[:, CENTRE] * (band_of == name))).std()), 2)
            for name in BANDS
        }
        return self

    @staticmethod
    def _surprise(utt: Utterance, prosody: Prosody) -> Floats:
        """Per syllable, how much more prominent its word is than the text suggests."""
        surprise = prosody.prominence - utt.words.prominence_score
        return np.where(np.isfinite(surprise), surprise, 0)[utt.syllables.word_index]

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        boundary = np.where(np.isfinite(prosody.boundary), prosody.boundary, utt.words.boundary_score)
        rows, values = _cells(terms(utt, boundary))
        semitones = self.level_ + np.einsum("tsp,ts->sp", self.weights_[rows], values)
        semitones += self.accent_[word_place(utt)] * self._surprise(utt, prosody)[:, None]
        time_ms = point_times_ms(utt, prosody)
        # Where two vowels meet, the voice has no time to step from one syllable's pitch to the next's.
        closeness = np.exp(-(((time_ms[1:, 0] - time_ms[:-1, -1]) / _JOIN_MS) ** 2))
        half_step = closeness * (semitones[1:, 0] - semitones[:-1, -1]) / 2
        semitones[:-1, -1] += half_step
        semitones[1:, 0] -= half_step
        return prosody.with_contour(time_ms.ravel(), semitones.ravel())

    def save(self, directory: Path) -> None:
        settings = {
            "level_semitones": self.level_,
            "spread_semitones": self.ranges_,
            "accent_semitones": self.accent_.tolist(),
            "weights": self.weights_.tolist(),
        }
        save_model(directory, FORMAT_VERSION, settings)

    @classmethod
    def load(cls, directory: Path) -> "WaveletPitch":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        model.level_ = float(finite(settings["level_semitones"], ()))
        model.ranges_ = {name: float(settings["spread_semitones"][name]) for name in BANDS}
        model.accent_ = finite(settings["accent_semitones"], _AUDIBLE_ACCENT.shape)
        model.weights_ = finite(settings["weights"], (N_WEIGHTS, N_POINTS))
        return model

    def describe(self) -> str:
        spreads = ", ".join(f"{name} {spread:.2f}" for name, spread in self.ranges_.items())
        return (
            f"The contour is the sum of three bands, whose spreads in semitones are: {spreads}. "
            f"A unit of added prominence raises a word's stressed vowel by {self.accent_[1, CENTRE]:.1f}."
        )
