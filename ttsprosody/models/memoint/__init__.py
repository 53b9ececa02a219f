"""MEMOInt, after Escudero and Cardeñoso (2007): melody from a list of dictionaries of F0 patterns."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, ClassVar, NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError, unknown_choice
from ttsprosody.features import FEATURES
from ttsprosody.models.learning.observations import known_rows
from ttsprosody.models.learning.predictors import check_features, check_numbers
from ttsprosody.models.memoint import shapes
from ttsprosody.models.memoint.dictionaries import (
    Choice,
    restore_dictionaries,
    select_classes,
    store_dictionaries,
)
from ttsprosody.models.memoint.labels import FURTHER_FEATURES, PAPER_FEATURES, Label, unit_values
from ttsprosody.models.memoint.units import UNITS, split, time_ms
from ttsprosody.models.protocol import Examples
from ttsprosody.models.storage import finite, load_arrays, load_settings, save_model

if TYPE_CHECKING:
    from numpy.random import Generator

FORMAT_VERSION = 1
_STORED_SETTINGS = ("unit", "shape", "n_parameters", "variability")
_POINTS_PER_SYLLABLE = 5
_WILDEST_DEVIATIONS, _LEAST_RANGE_SEMITONES = 3.5, 5.0


def _plausible_range(corpus: Examples) -> tuple[float, float]:
    """In semitones. Creak and octave errors lie beyond it, and would drag the mean of a small class."""
    values = np.concatenate([np.empty(0), *(prosody.f0_semitones for _, prosody in corpus)])
    low, median, high = np.percentile(values[known_rows(values, "pitch")], [16, 50, 84])
    reach = max(_WILDEST_DEVIATIONS * (high - low) / 2, _LEAST_RANGE_SEMITONES)
    return median - reach, median + reach


@dataclass(kw_only=True)
class MemointPitch:
    """Gives each intonation unit the F0 pattern of a class, from a list of ever finer dictionaries [1]_.

    docs/models.md lists where it departs from the paper.

    Parameters
    ----------
    unit
        ``intonation_group``, ``stress_group_1``, ``stress_group_2``, ``stress_group_3`` or ``syllable``.
    shape
        ``bezier``, ``smoothed_bezier`` or ``linear``.
    n_parameters
        Per unit, from 1 to 7.
    features
        The candidates, of which at most `most_features` are selected.
    least_gain
        Selection ends when the best feature takes less than this share off the validation error.
    shrinkage
        The number of units at which a key's own mean counts as much as what the shorter key predicts.
        With 0 a class's pattern is the mean of its units, as in the paper.
    variability
        The share of a class's standard deviation with which `sample` draws.

    References
    ----------
    .. [1] Escudero-Mancebo and Cardeñoso-Payo (2007). Applying data mining techniques to corpus based
       prosodic modeling. Speech Communication 49.
    """

    NEEDS_TRAINING: ClassVar[bool] = True
    unit: str = "syllable"
    shape: str = "bezier"
    n_parameters: int = 3
    features: tuple[str, ...] = PAPER_FEATURES + FURTHER_FEATURES
    most_features: int = 10
    least_gain: float = 0.001
    shrinkage: float = 40.0
    variability: float = 0.6

    def _check_settings(self) -> None:
        for what, value, valid in (("unit", self.unit, tuple(UNITS)), ("shape", self.shape, shapes.SHAPES)):
            if value not in valid:
                raise ModelError(unknown_choice(f"MEMOInt {what}", value, valid))
        check_features(self.features, known={*FEATURES, *PAPER_FEATURES})
        check_numbers(
            self,
            n_parameters=(1, shapes.MOST_PARAMETERS),
            most_features=(1, 1000),
            least_gain=(-1.0, 1.0),
            shrinkage=(0.0, 1e6),
            variability=(0.0, 10.0),
        )

    def _measure(
        self, utt: Utterance, prosody: Prosody, limits: tuple[float, float]
    ) -> tuple[Floats, Floats]:
        """Per unit, its pattern, and as its weight the number of its vowels that are voiced."""
        units, known = split(utt, self.unit), np.isfinite(prosody.f0_semitones)
        if not known.any():
            return np.zeros((len(units.first), self.n_parameters)), np.zeros(len(units.first))
        point_ms, semitones = prosody.f0_time_ms[known], prosody.f0_semitones[known].clip(*limits)
        if self.shape == "smoothed_bezier":
            semitones = shapes.smooth(point_ms, semitones)
        places = np.outer(units.size, shapes.PLACES).astype(float) + units.first[:, None]
        contours = np.interp(time_ms(utt, prosody, places), point_ms, semitones)
        voiced = np.bincount(prosody.f0_phone_index[known], minlength=len(utt.phones)) > 0
        weight = np.add.reduceat(voiced[utt.syllable_nucleus].astype(float), units.first)
        return shapes.fit_patterns(self.shape, self.n_parameters, contours), weight

    def fit(self, corpus: Examples) -> "MemointPitch":
        from ttsprosody.models.memoint.building import Builder

        self._check_settings()
        limits = _plausible_range(corpus)
        measured = [self._measure(utt, prosody, limits) for utt, prosody in corpus]
        patterns, weight = (np.concatenate(part) for part in zip(*measured, strict=True))
        known = known_rows(np.where(weight > 0, weight, np.nan), "pitch in its vowels")
        patterns, labels, rows = patterns[known], [], []
        for name in self.features:
            values = np.concatenate([unit_values(utt, split(utt, self.unit), name) for utt, _ in corpus])
            labels.append(Label.of(name, values[known]))
            rows.append(labels[-1].encode(values[known]))
        codes, metric = np.array(rows), shapes.contour_metric(self.shape, self.n_parameters)
        builder = Builder(patterns, weight[known], metric, self.shrinkage)
        chosen, levels, alone = builder.select_features(codes, self.most_features, self.least_gain)
        self.labels_ = [labels[index] for index in chosen]
        # Rounded as in storage, so that a loaded model speaks as this one does.
        arrays = store_dictionaries(builder.dictionaries(levels))
        self.dictionaries_ = restore_dictionaries(arrays, len(chosen), self.n_parameters)
        choice = select_classes(self.dictionaries_, codes[chosen])
        self.variation_ = Variation.of((patterns - choice.patterns) / np.maximum(choice.deviations, 0.01))
        self.errors_ = [round(builder.error(level), 3) for level in levels]
        self.errors_alone_ = {self.features[i]: round(alone[i], 3) for i in np.argsort(alone, kind="stable")}
        self.uses_: list[int] = np.bincount(choice.depth, minlength=len(levels)).tolist()
        return self

    def _choose(self, utt: Utterance) -> Choice:
        units = split(utt, self.unit)
        codes = [label.encode(unit_values(utt, units, label.name)) for label in self.labels_]
        return select_classes(self.dictionaries_, np.array(codes))

    def _join(self, utt: Utterance, prosody: Prosody, patterns: Floats) -> Prosody:
        units = split(utt, self.unit)
        places = (np.arange(len(utt.syllables) * _POINTS_PER_SYLLABLE) + 0.5) / _POINTS_PER_SYLLABLE
        owner = units.first.searchsorted(places) - 1
        curves = shapes.basis(
            self.shape, self.n_parameters, (places - units.first[owner]) / units.size[owner]
        )
        point_ms = time_ms(utt, prosody, places)
        return prosody.with_contour(point_ms, shapes.smooth(point_ms, (curves * patterns[owner]).sum(axis=1)))

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        return self._join(utt, prosody, self._choose(utt).patterns)

    def sample(self, utt: Utterance, prosody: Prosody, random: "Generator") -> Prosody:
        _, patterns, deviations = self._choose(utt)
        scores = self.variation_.draw(len(patterns), random)
        return self._join(utt, prosody, patterns + self.variability * deviations * scores)

    def save(self, directory: Path) -> None:
        settings = {name: getattr(self, name) for name in _STORED_SETTINGS} | {
            "labels": [[label.name, label.levels] for label in self.labels_],
            "mixing": self.variation_.mixing.tolist(),
            "persistence": self.variation_.persistence,
            "errors_semitones": self.errors_,
            "errors_alone_semitones": self.errors_alone_,
            "uses": self.uses_,
        }
        save_model(directory, FORMAT_VERSION, settings, store_dictionaries(self.dictionaries_))

    @classmethod
    def load(cls, directory: Path) -> "MemointPitch":
        settings = load_settings(directory, FORMAT_VERSION)
        model = cls(**{name: settings[name] for name in _STORED_SETTINGS})
        model._check_settings()
        size = model.n_parameters
        model.labels_ = [Label(name, levels) for name, levels in settings["labels"]]
        model.dictionaries_ = restore_dictionaries(load_arrays(directory), len(model.labels_), size)
        persistence = float(finite(settings["persistence"], ()).clip(0, 1))
        model.variation_ = Variation(finite(settings["mixing"], (size, size)), persistence)
        model.errors_, model.errors_alone_ = settings["errors_semitones"], settings["errors_alone_semitones"]
        model.uses_ = settings["uses"]
        return model

    def describe(self) -> str:
        lines = [
            f"MEMOInt, from {sum(self.uses_)} units. Unit: {self.unit}; shape: {self.shape}; "
            f"parameters: {self.n_parameters}.",
            "Each dictionary adds the feature that lowers the validation error most, which ranks them.",
            "Errors are in semitones. Use is the share of the training units that a dictionary speaks for.",
            "",
            f"{'':4}{'feature':28}{'error':>6}{'keys':>7}{'classes':>9}{'use':>6}",
        ]
        names = ["none", *(label.name for label in self.labels_)]
        for depth, one in enumerate(self.dictionaries_):
            lines.append(
                f"D{depth:<3}{names[depth]:28}{self.errors_[depth]:6.3f}{len(one.keys):7}{len(one.errors):9}"
                f"{self.uses_[depth] / sum(self.uses_):6.0%}"
            )
        alone = ", ".join(f"{name} {error:.2f}" for name, error in self.errors_alone_.items())
        return "\n".join([*lines, "", f"The error with each feature alone: {alone}."])

    def picture(self) -> bytes:
        """The start of the graph of classes, with each class's pattern, as PNG."""
        from ttsprosody.models.memoint.graph import draw_graph

        return draw_graph(self.dictionaries_, self.labels_, self.shape)


_WILDEST = 2.0
"""In standard deviations. The tails of a class are creak and tracking errors."""


class Variation(NamedTuple):
    """How units stray from their classes, in standard deviations. The paper leaves it as future work."""

    mixing: Floats
    """Turns independent numbers into parameters that move together as the speaker's do."""
    persistence: float
    """The correlation between a unit's mean deviation and the next one's."""

    @classmethod
    def of(cls, scores: Floats) -> "Variation":
        """From the z-scores of the corpus's units, in spoken order."""
        variances, axes = np.linalg.eigh(scores.T @ scores / len(scores))
        level = scores.mean(axis=1)
        persistence = np.clip(level[1:] @ level[:-1] / (level @ level + 1e-9), 0, 0.95)
        mixing = axes * np.sqrt(np.maximum(variances, 0)) @ axes.T
        return cls(mixing.round(3), round(float(persistence), 3))

    def draw(self, n_units: int, random: "Generator") -> Floats:
        noise, fresh = random.standard_normal((n_units, len(self.mixing))), np.sqrt(1 - self.persistence**2)
        for index in range(1, n_units):
            noise[index] = self.persistence * noise[index - 1] + fresh * noise[index]
        return np.clip(noise @ self.mixing, -_WILDEST, _WILDEST)
