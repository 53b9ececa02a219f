"""A linear mixed model with listeners and items as crossed random effects.

In lme4's notation it is ``y ~ 1 + (1 | listener) + (1 | item)`` for a mean, and
``y ~ x + (1 + x || listener) + (1 + x || item)`` for a difference. Pairs that join two items add an
intercept for the item on each side. It is fitted by REML to one mean per listener, item and condition, and
tested with Satterthwaite's degrees of freedom. statsmodels has no such test, and its z test finds too many
effects in a study of nine listeners.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import optimize, sparse, stats

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.experiment.analysis.answers import Answer, codes, side_codes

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


def _indicators(factor: Ints, design: Floats) -> sparse.csr_array:
    """A column per level and term."""
    n, n_terms = design.shape
    columns = (factor[:, None] * n_terms + np.arange(n_terms)).ravel()
    return sparse.csr_array((design.ravel(), (np.repeat(np.arange(n), n_terms), columns)))


def _identifiable(factor: Ints, design: Floats) -> list[bool]:
    """Whether the factor's intercepts, and its slopes, can be told from the residual and from each other."""
    n_levels, n_cells = factor.max() + 1, codes(zip(factor, design[:, -1], strict=True)).max() + 1
    return [1 < n_levels < len(factor), 1 < n_levels < n_cells < len(factor)][: design.shape[1]]


class _Model:
    """The penalised least squares of Bates et al. (2015), from cross-products.

    The factor with most levels is block-diagonal and is eliminated first, so time is linear in its size.
    """

    def __init__(self, y: Floats, design: Floats, factors: Sequence[Ints]) -> None:
        n, n_terms = design.shape
        largest, *others = factors = sorted(factors, key=lambda factor: -factor.max())
        self.residual_df = n - n_terms
        self.free = np.array([_identifiable(factor, design) for factor in factors])
        self._n_levels = np.array([factor.max() + 1 for factor in factors])
        self.per_level = np.outer(n / self._n_levels, (design**2).mean(axis=0))
        fixed = sparse.csr_array(np.column_stack([design, y]))
        rest = sparse.hstack([*(_indicators(factor, design) for factor in others), fixed])
        self._rest = (rest.T @ rest).toarray()
        self._rest[-1, -1] *= 1 + _LEAST_RESIDUAL
        self._cross = (_indicators(largest, design).T @ rest).toarray().reshape(-1, n_terms, rest.shape[1])
        self._blocks = np.zeros((len(self._cross), n_terms, n_terms))
        np.add.at(self._blocks, largest, design[:, :, None] * design[:, None, :])

    def solve(self, parameters: Floats) -> tuple[float, float, float]:
        """The REML deviance, and the last fixed effect with its variance.

        A parameter is log(1 + a variance over that of a level's mean residual), which optimises evenly.
        """
        ratios = np.zeros(self.free.shape)
        ratios[self.free] = np.expm1(parameters)
        relative_sds = np.sqrt(ratios / self.per_level)
        outer, inner = relative_sds[0], relative_sds[1:].repeat(self._n_levels[1:], axis=0).ravel()
        n_terms, n_random = len(outer), len(inner)
        scale = np.concatenate([inner, np.ones(n_terms + 1)])
        blocks = np.linalg.cholesky(self._blocks * np.outer(outer, outer) + np.eye(n_terms))
        cross = ((np.linalg.inv(blocks) * outer) @ self._cross).reshape(-1, len(scale))
        reduced = (self._rest - cross.T @ cross) * np.outer(scale, scale)
        reduced[np.arange(n_random), np.arange(n_random)] += 1
        factor = np.linalg.cholesky(reduced)
        diagonal = np.diagonal(factor)
        log_det = 2 * (np.log(np.diagonal(blocks, axis1=1, axis2=2)).sum() + np.log(diagonal[:-1]).sum())
        variance = (diagonal[-1] / diagonal[-2]) ** 2 / self.residual_df
        return log_det + 2 * self.residual_df * np.log(diagonal[-1]), factor[-1, -2] / diagonal[-2], variance


def _gradient(function: Callable[[Floats], float], point: Floats, steps: Floats) -> Floats:
    return np.array([function(point + step) - function(point - step) for step in steps]) / (2 * _STEP)


def _satterthwaite_df(model: _Model, fitted: Floats) -> float:
    """Two over the variance of the log of the effect's variance. Variances fitted as zero drop out."""
    steps = _STEP * np.eye(len(fitted))[fitted > 2 * _STEP]
    if not len(steps):
        return model.residual_df

    def slope(point: Floats) -> Floats:
        return _gradient(lambda at: model.solve(at)[0], point, steps)

    hessian = np.array([slope(fitted + step) - slope(fitted - step) for step in steps]) / (2 * _STEP)
    gradient = _gradient(lambda at: np.log(model.solve(at)[2]), fitted, steps)
    from_ratios = max(gradient @ np.linalg.pinv(hessian) @ gradient, 0)
    return max(1 / (1 / model.residual_df + from_ratios), 1)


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
    if listener.max() == 0 or all(np.ptp(y[side == value]) < 1e-9 for value in set(side)):
        return None
    design = np.column_stack([np.ones(len(y)), side][: 1 if is_first is None else 2])
    model = _Model(y - y.mean(), design, [factor[first] for factor in (listener, item, *side_codes(answers))])
    fitted = np.full(model.free.sum(), 0.5)
    if len(fitted):
        # No optimum lies beyond these, and rounding there would mislead the search.
        bounds = [(0, np.log(size * 10 / _LEAST_RESIDUAL)) for size in model.per_level[model.free]]
        options = {"eps": 1e-6, "ftol": 1e-11}
        fitted = optimize.minimize(lambda at: model.solve(at)[0], fitted, bounds=bounds, options=options).x
    _, estimate, variance = model.solve(fitted)
    df = _satterthwaite_df(model, fitted)
    return Effect(
        float(estimate + (y.mean() if is_first is None else 0)), float(np.sqrt(variance)), float(df)
    )
