"""Drawing patterns from within their classes, which the paper leaves as future work."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats

if TYPE_CHECKING:
    from numpy.random import Generator

_WILDEST = 2.0
"""In standard deviations. The tails of a class are creak and tracking errors."""


class Variation(NamedTuple):
    """How units stray from their classes, in units of each class's standard deviations."""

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
