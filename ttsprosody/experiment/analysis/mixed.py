"""A linear mixed model with listeners and items as crossed random effects.

In lme4's notation it is ``y ~ 1 + (1 | listener) + (1 | item)`` for a mean, and
``y ~ x + (1 + x || listener) + (1 + x || item)`` for a difference. Pairs that join two items add an
intercept for the item on each side. It is fitted by REML to one mean per listener, item and condition, and
tested with Satterthwaite's degrees of freedom. statsmodels has no such test, and its z test finds too many
effects in a study of nine listeners. `fit_linear` takes any fixed effects and uncorrelated random terms.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import optimize, sparse, stats

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.experiment.analysis.answers import Answer, codes, side_codes

UNBOUNDED = (-np.inf, np.inf)
_STEP = 1e-3
_LEAST_RESIDUAL = 1e-4
"""As a share of all variation. Listeners who never waver leave no residual, and the fit no optimum."""


@dataclass(frozen=True)
class Effect:
    estimate: float
    se: float
    df: float

    def summary(self, null: float | None, bounds: tuple[float, float]) -> dict[str, object]:
        """The 95% interval, kept within `bounds`, and the two-sided test against `null` if there is one."""
        margin = stats.t.ppf(0.975, self.df) * self.se
        interval = np.clip([self.estimate - margin, self.estimate + margin], *bounds).tolist()
        summary: dict[str, object] = {**vars(self), "interval": interval}
        if null is not None:
            t = (self.estimate - null) / self.se
            summary |= {"t": t, "p": float(2 * stats.t.sf(abs(t), self.df))}
        return summary


class RandomTerm(NamedTuple):
    """One variance: that of each level's effect of each of the `columns`."""

    factor: Ints
    """Each row's level. Terms of one factor share this very array."""
    columns: Floats


def indicators(factor: Ints, columns: Floats) -> sparse.csr_array:
    """A column per level and column."""
    n, width = columns.shape
    places = (factor[:, None] * width + np.arange(width)).ravel()
    return sparse.csr_array((columns.ravel(), (np.repeat(np.arange(n), width), places)))


def is_identifiable(factor: Ints, column: Floats | None = None) -> bool:
    """Whether the factor's intercepts, or its slopes on `column`, can be told from the residual."""
    n_levels = factor.max() + 1
    if column is None:
        return bool(1 < n_levels < len(factor))
    n_cells = codes(zip(factor.tolist(), column.tolist(), strict=True)).max() + 1
    # A line through more than two values leaves a residual, even with one row at each.
    return bool(1 < n_levels < n_cells and min(n_cells, 2 * n_levels) < len(factor))


def is_absorbed(term: RandomTerm, design: Floats) -> bool:
    """Whether the fixed effects hold all that the term could, as when each condition has one item.

    The data then say nothing of its variance, and any value of it would pass into the standard errors.
    """
    if term.factor.max() >= design.shape[1]:
        return False
    return bool(np.linalg.matrix_rank(np.hstack([design, indicators(*term).toarray()])) == design.shape[1])


class _Model:
    """The penalised least squares of Bates et al. (2015), from cross-products.

    The factor with most levels is block-diagonal and is eliminated first, so time is linear in its size.
    """

    def __init__(self, y: Floats, design: Floats, terms: Sequence[RandomTerm]) -> None:
        n, self._n_fixed = design.shape
        self.residual_df = n - self._n_fixed
        n_levels = [term.factor.max() + 1 for term in terms]
        self.per_level = np.array([(term.columns**2).mean() * n for term in terms]) / n_levels
        largest = terms[int(np.argmax(n_levels))].factor if terms else np.zeros(n, dtype=np.intp)
        outer = [k for k, term in enumerate(terms) if term.factor is largest]
        inner = [k for k in range(len(terms)) if k not in outer]
        widths = [term.columns.shape[1] for term in terms]
        self._outer = np.array([k for k in outer for _ in range(widths[k])], dtype=np.intp)
        self._inner = np.array([k for k in inner for _ in range(widths[k] * n_levels[k])], dtype=np.intp)
        fixed = sparse.csr_array(np.column_stack([design, y]))
        rest = sparse.hstack([*(indicators(*terms[k]) for k in inner), fixed])
        self._rest = (rest.T @ rest).toarray()
        self._rest[-1, -1] *= 1 + _LEAST_RESIDUAL
        own = np.hstack([np.zeros((n, 0)), *(terms[k].columns for k in outer)])
        cross = (indicators(largest, own).T @ rest).toarray() if terms else np.zeros(0)
        self._cross = cross.reshape(largest.max() + 1, own.shape[1], rest.shape[1])
        self._blocks = np.zeros((len(self._cross), own.shape[1], own.shape[1]))
        np.add.at(self._blocks, largest, own[:, :, None] * own[:, None, :])

    def solve(self, parameters: Floats) -> tuple[float, Floats]:
        """The REML deviance, and the Cholesky factor of what is left of the fixed effects and the response.

        A parameter is log(1 + a variance over that of a level's mean residual), which optimises evenly.
        """
        relative_sds = np.sqrt(np.expm1(parameters) / self.per_level)
        outer, n_random = relative_sds[self._outer], len(self._inner)
        scale = np.concatenate([relative_sds[self._inner], np.ones(self._n_fixed + 1)])
        blocks = np.linalg.cholesky(self._blocks * np.outer(outer, outer) + np.eye(len(outer)))
        cross = ((np.linalg.inv(blocks) * outer) @ self._cross).reshape(-1, len(scale))
        reduced = (self._rest - cross.T @ cross) * np.outer(scale, scale)
        reduced[np.arange(n_random), np.arange(n_random)] += 1
        factor = np.linalg.cholesky(reduced)
        diagonal = np.diagonal(factor)
        log_det = 2 * (np.log(np.diagonal(blocks, axis1=1, axis2=2)).sum() + np.log(diagonal[:-1]).sum())
        return log_det + 2 * self.residual_df * np.log(diagonal[-1]), factor[n_random:, n_random:]

    def effects(self, parameters: Floats) -> tuple[Floats, Floats]:
        """The fixed effects and their variances."""
        factor = self.solve(parameters)[1]
        inverse = np.linalg.inv(factor[:-1, :-1])
        return factor[-1, :-1] @ inverse, (inverse**2).sum(axis=0) * factor[-1, -1] ** 2 / self.residual_df


def _gradient(function: Callable[[Floats], Floats | float], point: Floats, steps: Floats) -> Floats:
    return np.array([function(point + step) - function(point - step) for step in steps]) / (2 * _STEP)


def _satterthwaite_df(model: _Model, fitted: Floats) -> Floats | float:
    """Two over the variance of the log of each effect's variance. Variances fitted as zero drop out."""
    steps = _STEP * np.eye(len(fitted))[fitted > 2 * _STEP]
    if not len(steps):
        return model.residual_df
    hessian = _gradient(lambda point: _gradient(lambda at: model.solve(at)[0], point, steps), fitted, steps)
    gradients = _gradient(lambda at: np.log(model.effects(at)[1]), fitted, steps)
    from_ratios = np.maximum((gradients * (np.linalg.pinv(hessian) @ gradients)).sum(axis=0), 0)
    return np.maximum(1 / (1 / model.residual_df + from_ratios), 1)


def fit_linear(y: Floats, design: Floats, terms: Sequence[RandomTerm]) -> list[Effect]:
    """An effect per column of `design`, whose first is all ones. None if they leave nothing to explain."""
    centred = y - y.mean()
    if np.ptp(centred - design @ np.linalg.lstsq(design, centred, rcond=None)[0]) < 1e-9:
        return []
    model, fitted = _Model(centred, design, terms), np.full(len(terms), 0.5)
    if len(fitted):
        # No optimum lies beyond these, and rounding there would mislead the search.
        bounds = [(0, np.log(size * 10 / _LEAST_RESIDUAL)) for size in model.per_level]
        options = {"eps": 1e-6, "ftol": 1e-11}
        fitted = optimize.minimize(lambda at: model.solve(at)[0], fitted, bounds=bounds, options=options).x
    estimates, variances = model.effects(fitted)
    estimates[0] += y.mean()
    rows = np.broadcast_arrays(estimates, np.sqrt(variances), _satterthwaite_df(model, fitted))
    return [Effect(*map(float, row)) for row in zip(*rows, strict=True)]


def mean_effect(values: Sequence[float]) -> Effect | None:
    """The one-sample t test, of one value per listener."""
    if len(values) < 2 or np.ptp(values) < 1e-9:
        return None
    return Effect(float(np.mean(values)), float(stats.sem(values)), len(values) - 1)


def welch_effect(ones: Sequence[float], others: Sequence[float]) -> Effect | None:
    """Welch's t test of two groups of listeners."""
    if min(len(ones), len(others)) < 2 or max(np.ptp(ones), np.ptp(others)) < 1e-9:
        return None
    parts = [(np.var(values, ddof=1) / len(values), len(values) - 1) for values in (ones, others)]
    variance = sum(part for part, _ in parts)
    df = variance**2 / sum(part**2 / own for part, own in parts)
    return Effect(float(np.mean(ones) - np.mean(others)), float(np.sqrt(variance)), float(df))


def crossed_effect(
    answers: Sequence[Answer], values: Sequence[float], is_first: Sequence[bool] | None = None
) -> Effect | None:
    """The mean of `values`, or that where `is_first` holds minus that where it does not.

    There is none with a single listener, or if the values leave no variation to estimate an error from.
    """
    side = np.zeros(len(answers)) if is_first is None else np.array(is_first) - 0.5
    listener, item = codes(answer.listener for answer in answers), codes(answer.item for answer in answers)
    cell = codes(zip(listener.tolist(), item.tolist(), side.tolist(), strict=True))
    first = np.unique(cell, return_index=True)[1]
    y = np.bincount(cell, np.array(values, dtype=float)) / np.bincount(cell)
    side = side[first]
    if listener.max() == 0:
        return None
    design = np.column_stack([np.ones(len(y)), side][: 1 if is_first is None else 2])
    terms = [
        RandomTerm(factor, design[:, [k]])
        for factor in (codes(factor[first]) for factor in (listener, item, *side_codes(answers)))
        for k in range(design.shape[1])
        if is_identifiable(factor, side if k else None)
    ]
    effects = fit_linear(y, design, [term for term in terms if not is_absorbed(term, design)])
    return effects[-1] if effects else None
