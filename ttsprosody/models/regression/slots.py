"""The ranked regression in the slots for duration, pitch and intensity."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features.registry import parent_index
from ttsprosody.models.learning.observations import (
    PHONE_RANGE_MS,
    PhoneTable,
    column,
    durations_ms,
    known_rows,
    phone_samples,
)
from ttsprosody.models.learning.predictors import CROSS, check_features, check_numbers
from ttsprosody.models.protocol import Examples
from ttsprosody.models.regression.equation import Equation
from ttsprosody.models.rules.landmarks import NASAL_SONORITY
from ttsprosody.models.storage import finite, load_settings, save_model

FORMAT_VERSION = 1
PAPER_PREDICTORS = (
    "phone_in_syllable", "syllable_in_word", "word_in_chunk", "chunk_in_phrase", "phrase_in_sentence",
    "phones_in_syllable", "syllables_in_word", "words_in_chunk", "chunks_in_phrase", "phrases_in_sentence",
    "boundary_after", "previous_phone", "phone", "next_phone", "previous_stress_level", "stress_level",
    "next_stress_level", "pos", "is_function",
)  # fmt: skip
"""The 19 of section 2.1. Those that each slot adds follow section 4: accents, and interactions."""
_FOR_DURATION = (
    "prominence_score", "boundary_score*syllables_to_word_end", "syllables_to_phrase_end*syllable_part",
    "phones_to_phrase_end", "phone*stress_level", "phone*next_manner", "phone*previous_manner",
    "phone*boundary_after", "accent*syllable_part", "phone*is_function", "manner*next_phone",
    "manner*previous_phone", "phones_in_word",
)  # fmt: skip
_FOR_PITCH = (
    "sentence_progress", "phrase_progress", "syllable_in_phrase", "syllables_to_sentence_end",
    "syllables_after_nucleus", "prominence_score", "accents_before*accent", "accents_after*accent",
    "accent*syllable_part", "accents_before*syllables_since_accent", "word_in_sentence*is_function",
    "syllables_to_phrase_end*phrases_to_sentence_end", "syllables_after_word_head*prominence",
    "previous_voiced*manner", "phones_to_phrase_end", "pos*word_in_phrase", "sentence_progress*accent",
    "syllable_in_sentence*accent", "syllables_after_nucleus*phrases_to_sentence_end", "pos*previous_pos",
    "accents_before*syllables_after_word_head", "syllable_in_phrase*phrase_in_sentence",
)  # fmt: skip
_FOR_INTENSITY = (
    "sentence_progress", "phrase_progress", "syllables_to_phrase_end", "phones_to_phrase_end",
    "phone_in_phrase", "accent", "prominence_score", "phone*previous_manner", "phone*next_manner",
)  # fmt: skip
_SEGMENTAL = {
    "phone", "previous_phone", "next_phone", "phone_in_syllable", "phone_in_phrase",
    "phones_to_phrase_end", "boundary_after",
}  # fmt: skip
"""What a diphone already shows: its phones, and that one of them is a silence."""

_POINTS = (np.arange(4) + 0.5) / 4
_SAMPLES = (np.arange(10) + 0.5) / 10
_SPEECH_LEVEL_DB = 70.0
"""Our levels are relative to the speaker's mean, and the transforms need the paper's positive scale."""
_GAIN_RANGE_DB = (-6.0, 4.0)


def _fit(model: Any, corpus: Examples, values: Floats) -> Equation:
    from ttsprosody.models.regression.ranking import fit_equation

    check_features(model.features, crossed=True)
    check_numbers(model, rounds=(1, 20))
    return fit_equation(model.features, corpus, values, model.rounds)


@dataclass(kw_only=True)
class RegressionDuration:
    """Phone duration by the ranked regression of [1]_.

    Predictions are scaled to the speaker's tempo, which the transform and the loss of outliers would raise.

    References
    ----------
    .. [1] Keller and Zellner Keller (2003). How much prosody can you learn from twenty utterances?
    """

    NEEDS_TRAINING: ClassVar[bool] = True
    features: tuple[str, ...] = PAPER_PREDICTORS + _FOR_DURATION
    rounds: int = 2

    def fit(self, corpus: Examples) -> "RegressionDuration":
        measured = durations_ms(corpus)
        self.equation_ = _fit(self, corpus, measured)
        fitted = np.concatenate([self.equation_.predict(utt) for utt, _ in corpus])
        self.scale_ = round(float(np.nansum(measured) / fitted[np.isfinite(measured)].sum()), 4)
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        duration_ms = self.scale_ * self.equation_.predict(utt)
        return replace(prosody, duration_ms=np.clip(duration_ms, *PHONE_RANGE_MS))

    def save(self, directory: Path) -> None:
        save_model(directory, FORMAT_VERSION, {"scale": self.scale_, "equation": self.equation_.stored})

    @classmethod
    def load(cls, directory: Path) -> "RegressionDuration":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        model.scale_, model.equation_ = float(finite(settings["scale"], ())), Equation(settings["equation"])
        return model

    def describe(self) -> str:
        return f"{self.equation_.describe('duration in ms')}\nThe result is multiplied by {self.scale_:.3f}."


def mean_semitones(prosody: Prosody) -> Floats:
    """Per phone, the mean of ten samples of a contour that is interpolated where it is not voiced."""
    return prosody.semitones_at(prosody.start_ms[:, None] + prosody.duration_ms[:, None] * _SAMPLES).mean(
        axis=1
    )


def spline_points(utt: Utterance, prosody: Prosody, semitones: Floats) -> Floats:
    """Four values per phone from one: straight lines between phone centres, smoothed by a cubic B-spline.

    Neither step reaches across the end of a phrase, so a reset stays sharp.
    """
    phrase, length = parent_index(utt, "phone", "phrase"), np.fmax(prosody.duration_ms, 1)
    rows = np.arange(len(phrase))[:, None]
    other = np.clip(rows + np.where(_POINTS < 0.5, -1, 1), 0, len(phrase) - 1)
    other = np.where(phrase[other] == phrase[rows], other, rows)
    share = 2 * np.abs(_POINTS - 0.5) * length[rows] / (length[rows] + length[other])
    points = (semitones[rows] + share * (semitones[other] - semitones[rows])).ravel()
    step = np.diff(points) * (np.diff(phrase.repeat(len(_POINTS))) == 0)
    # At a knot, a uniform cubic B-spline weighs its control points 1 : 4 : 1.
    return points + np.diff(step, prepend=0, append=0) / 6


@dataclass(kw_only=True)
class RegressionPitch:
    """One F0 value per phone by ranked regression, spoken as four points joined by a spline."""

    NEEDS_TRAINING: ClassVar[bool] = True
    features: tuple[str, ...] = PAPER_PREDICTORS + _FOR_PITCH
    rounds: int = 2
    sonorants_only: bool = True
    """F0 in an obstruent is interpolated or perturbed, and should not be copied into diphones."""

    def fit(self, corpus: Examples) -> "RegressionPitch":
        semitones = np.concatenate([np.empty(0), *(mean_semitones(prosody) for _, prosody in corpus)])
        if self.sonorants_only and corpus:
            semitones[column(corpus, "sonority", "phone") < NASAL_SONORITY] = np.nan
        known_rows(semitones, "pitch")
        self.equation_ = _fit(self, corpus, 100 * np.exp2(semitones / 12))
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        semitones = 12 * np.log2(self.equation_.predict(utt) / 100)
        return replace(
            prosody,
            f0_phone_index=np.arange(len(semitones)).repeat(len(_POINTS)),
            f0_fraction=np.tile(_POINTS, len(semitones)),
            f0_semitones=spline_points(utt, prosody, semitones),
        )

    def save(self, directory: Path) -> None:
        save_model(directory, FORMAT_VERSION, {"equation": self.equation_.stored})

    @classmethod
    def load(cls, directory: Path) -> "RegressionPitch":
        model = cls()
        model.equation_ = Equation(load_settings(directory, FORMAT_VERSION)["equation"])
        return model

    def describe(self) -> str:
        return self.equation_.describe("F0 in percent of the speaker's median")


@dataclass(kw_only=True)
class RegressionIntensity:
    """Each phone's level by ranked regression.

    The diphones already have the levels of a phone and its neighbours, so the gain is only what the other
    terms add, less what they add to that phone on average.
    """

    NEEDS_TRAINING: ClassVar[bool] = True
    features: tuple[str, ...] = PAPER_PREDICTORS + _FOR_INTENSITY
    rounds: int = 2

    def _levels(self, utt: Utterance) -> tuple[Floats, Floats]:
        """The level, and the part of it that prosody causes."""
        equation = self.equation_
        parts = equation.contributions(utt)
        is_segmental = [not _SEGMENTAL.isdisjoint(term.name.split(CROSS)) for term in equation.terms]
        level_db = equation.value(parts)
        return level_db - _SPEECH_LEVEL_DB, level_db - equation.value(parts[np.array(is_segmental, bool)])

    def fit(self, corpus: Examples) -> "RegressionIntensity":
        level_db = np.concatenate([np.empty(0), *(prosody.intensity_db for _, prosody in corpus)])
        known_rows(level_db, "intensity")
        self.equation_ = _fit(self, corpus, np.maximum(level_db + _SPEECH_LEVEL_DB, 1))
        samples = phone_samples(corpus, np.concatenate([self._levels(utt)[1] for utt, _ in corpus]))
        usual = {symbol: [round(np.average(db, weights=weights), 2)] for symbol, db, weights in samples}
        self.usual_db_ = PhoneTable(usual, 1)
        return self

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        level_db, prosodic_db = self._levels(utt)
        gain_db = np.clip(prosodic_db - self.usual_db_.columns(utt)[0], *_GAIN_RANGE_DB)
        return replace(prosody, intensity_db=level_db, gain_db=gain_db)

    def save(self, directory: Path) -> None:
        settings = {"usual_db": self.usual_db_.rows(), "equation": self.equation_.stored}
        save_model(directory, FORMAT_VERSION, settings)

    @classmethod
    def load(cls, directory: Path) -> "RegressionIntensity":
        settings, model = load_settings(directory, FORMAT_VERSION), cls()
        model.usual_db_, model.equation_ = PhoneTable(settings["usual_db"], 1), Equation(settings["equation"])
        return model

    def describe(self) -> str:
        return self.equation_.describe(f"intensity in dB, with the speaker's mean at {_SPEECH_LEVEL_DB:g}")
