"""Correlation, error and bias, with intervals from resampling whole utterances."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats

_RESAMPLES = 1000
_MEASURES = ("r", "rmse", "bias", "spread")


def _measures(sums: Floats) -> Floats:
    with np.errstate(divide="ignore", invalid="ignore"):
        x, y, xx, yy, xy = sums[1:] / sums[0]
        # Rounding leaves a constant a trace of variance, which would pass for a correlation.
        vary_x, vary_y = (np.where(v > 1e-10 * s, v, 0) for v, s in ((xx - x * x, xx), (yy - y * y, yy)))
        r = np.where(vary_x * vary_y > 0, (xy - x * y) / np.sqrt(vary_x * vary_y), np.nan)
        return np.array([r, np.sqrt(np.maximum(xx - 2 * xy + yy, 0)), y - x, np.sqrt(vary_y / vary_x)])


@dataclass(frozen=True, eq=False)
class Score:
    """Predictions against measurements, with one array of each per utterance. NaN in either is left out.

    Examples
    --------
    >>> score = Score([np.array([1.0, 2.0, 3.0, np.nan])], [np.array([2.0, 4.0, 6.0, 8.0])])
    >>> score.n, round(score.r, 6), score.bias, round(score.spread, 6)
    (3, 1.0, 2.0, 2.0)
    """

    measured: Sequence[Floats]
    predicted: Sequence[Floats]

    @cached_property
    def _sums(self) -> Floats:
        rows = []
        for x, y in zip(self.measured, self.predicted, strict=True):
            known = np.isfinite(x + y)
            x, y = x[known], y[known]
            rows.append([len(x), x.sum(), y.sum(), x @ x, y @ y, x @ y])
        return np.array(rows, dtype=float).reshape(-1, 6)

    def _measure(self, name: str) -> float:
        return float(_measures(self._sums.sum(axis=0))[_MEASURES.index(name)])

    @property
    def n(self) -> int:
        """The number of values that were compared."""
        return int(self._sums[:, 0].sum())

    @property
    def r(self) -> float:
        """Pearson's correlation; NaN if either side is constant."""
        return self._measure("r")

    @property
    def rmse(self) -> float:
        """The root mean square error."""
        return self._measure("rmse")

    @property
    def bias(self) -> float:
        """The mean of predicted minus measured."""
        return self._measure("bias")

    @property
    def spread(self) -> float:
        """The standard deviation of the predictions over that of the measurements."""
        return self._measure("spread")

    @cached_property
    def intervals(self) -> dict[str, tuple[float, float]]:
        """95% percentile bootstrap intervals. Phones of one utterance err together, so they stay together."""
        sums, random = self._sums, np.random.default_rng(0)
        draws = [sums[random.integers(len(sums), size=len(sums))].sum(axis=0) for _ in range(_RESAMPLES)]
        intervals = {}
        for name, values in zip(_MEASURES, _measures(np.array(draws).T), strict=True):
            known = values[np.isfinite(values)]
            low, high = (
                np.percentile(known, [2.5, 97.5]) if len(known) and len(sums) > 1 else (np.nan, np.nan)
            )
            intervals[name] = float(low), float(high)
        return intervals


def as_json(score: Score) -> dict[str, Any]:
    content: dict[str, Any] = {"n": score.n}
    for name in _MEASURES:
        content[name] = rounded(getattr(score, name))
        content[f"{name}_interval"] = [rounded(end) for end in score.intervals[name]]
    return content


def rounded(value: float) -> float | None:
    """A number for JSON, which has no NaN."""
    return round(value, 4) if np.isfinite(value) else None
