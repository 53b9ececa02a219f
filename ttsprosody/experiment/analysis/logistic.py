"""A logistic mixed model with uncorrelated random terms, by Laplace's approximation as in lme4's glmer."""

from collections.abc import Sequence

import numpy as np
from scipy import linalg, optimize, sparse
from scipy.special import expit

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.experiment.analysis.mixed import Effect, RandomTerm, indicators

_MOST_LOG_ODDS, _STEP = 15.0, 1e-4
_MOST_SD = 5.0
"""Beyond it most listeners or items always get one answer, and the approximation inflates every effect."""


class _Laplace:
    """The parameters are each term's standard deviation, and then the fixed effects."""

    def __init__(self, hits: Floats, totals: Floats, design: Floats, terms: Sequence[RandomTerm]) -> None:
        self._hits, self._totals, self._design, self._n_terms = hits, totals, design, len(terms)
        # Scaled, so that a standard deviation is in log odds whatever the unit of its column.
        parts = [
            indicators(factor, columns / np.sqrt((columns**2).sum(axis=1).mean()))
            for factor, columns in terms
        ]
        self._random = sparse.csr_array(sparse.hstack(parts))
        self._term = np.repeat(np.arange(len(terms)), [part.shape[1] for part in parts])
        self._modes = np.zeros(len(self._term))
        width = sum(term.columns.shape[1] for term in terms)
        self._places, self._values = (
            part.reshape(len(hits), width) for part in (self._random.indices, self._random.data)
        )
        self._pairs = (self._places[:, :, None] * len(self._term) + self._places[:, None, :]).ravel()
        self._products = (self._values[:, :, None] * self._values[:, None, :]).reshape(len(hits), -1)

    def _penalised(self, log_odds: Floats, modes: Floats) -> float:
        return float(2 * (self._totals @ np.logaddexp(0, log_odds) - self._hits @ log_odds) + modes @ modes)

    def deviance(self, parameters: Floats) -> tuple[float, Floats]:
        """Minus twice the log likelihood, and its gradient."""
        sds, fixed = parameters[self._term], self._design @ parameters[self._n_terms :]
        random, modes, size = self._random, self._modes, len(self._term)
        for _ in range(100):
            log_odds = fixed + random @ (sds * modes)
            share, value = expit(log_odds), self._penalised(log_odds, modes)
            weights, residuals = self._totals * share * (1 - share), self._hits - self._totals * share
            cross = np.bincount(self._pairs, (self._products * weights[:, None]).ravel(), size**2)
            cross = cross.reshape(size, size)
            factor = linalg.cho_factor(cross * np.outer(sds, sds) + np.eye(size), check_finite=False)
            scores = residuals @ random
            step = linalg.cho_solve(factor, sds * scores - modes, check_finite=False)
            if np.abs(step).max() < 1e-8:
                break
            while self._penalised(log_odds + random @ (sds * step), modes + step) > value + 1e-8:
                step /= 2
            modes = modes + step
        self._modes = modes
        inverse = linalg.cho_solve(factor, np.eye(size), check_finite=False)
        covariance = (inverse * np.outer(sds, sds)).ravel()[self._pairs].reshape(self._products.shape)
        # The determinant moves with each row's weight, both directly and because the modes move.
        pull = (covariance * self._products).sum(axis=1) * weights * (1 - 2 * share)
        moved = inverse @ (sds * (pull @ random))
        by_row = pull - weights * (random @ (sds * moved)) - 2 * residuals
        by_mode = modes * (by_row @ random) + moved * scores + 2 * (inverse * cross) @ sds
        gradient = np.concatenate([np.bincount(self._term, by_mode), by_row @ self._design])
        return value + 2 * np.log(np.diagonal(factor[0])).sum(), gradient.astype(float)


def is_separated(hits: Floats, totals: Floats, design: Floats) -> bool:
    """Whether some effect could grow without end and fit ever better (Albert and Anderson, 1984)."""
    sides = np.unique(np.vstack([design[hits > 0], -design[hits < totals]]), axis=0)
    best = optimize.linprog(-sides.sum(axis=0), -sides, np.zeros(len(sides)), bounds=(-1, 1))
    return bool(best.fun < -1e-6)


def _between_within_df(design: Floats, factor: Ints) -> int:
    """The factor's levels, less the fixed effects that do not vary within them (Li and Redden, 2015)."""
    members = indicators(factor, np.ones((len(factor), 1)))
    within = design - (members.T @ design / np.bincount(factor)[:, None])[factor]
    return int(factor.max() + 1 - design.shape[1] + np.linalg.matrix_rank(within, tol=1e-6))


def fit_logistic(hits: Floats, totals: Floats, design: Floats, terms: Sequence[RandomTerm]) -> list[Effect]:
    """An effect in log odds per column of `design`. None if there is no finite fit.

    Wald's z would take the variances as known. So the test is a t test, on the degrees of freedom of the
    factor that has the fewest.
    """
    if not terms or is_separated(hits, totals, design):
        return []
    units, k = np.sqrt((design**2).mean(axis=0)), len(terms)
    model = _Laplace(hits, totals, design / units, terms)
    limits = np.array([2 * _MOST_SD] * k + [_MOST_LOG_ODDS] * len(units))
    # The likelihood is even in a standard deviation. A bound at 0, where its slope vanishes, would trap it.
    fitted = optimize.minimize(
        model.deviance,
        np.concatenate([np.full(k, 0.5), np.zeros(len(units))]),
        jac=True,
        bounds=list(zip(-limits, limits, strict=True)),
        options={"ftol": 1e-11, "gtol": 1e-4, "maxcor": 30},
    ).x
    gradient = model.deviance(fitted)[1]
    hessian = np.array([model.deviance(fitted + step)[1] - gradient for step in _STEP * np.eye(len(fitted))])
    hessian = (hessian + hessian.T) / (2 * _STEP)
    free = np.flatnonzero((np.arange(len(fitted)) >= k) | (np.abs(fitted) > 0.02))
    hessian = hessian[np.ix_(free, free)]
    is_extreme = (np.abs(fitted) >= limits).any() or np.abs(fitted[:k]).max() > _MOST_SD
    if is_extreme or np.linalg.eigvalsh(hessian)[0] <= 0:
        return []
    df = min(_between_within_df(design / units, term.factor) for term in terms)
    errors = np.sqrt(2 * np.diagonal(np.linalg.inv(hessian))[-len(units) :])
    return [
        Effect(float(estimate), float(error), df)
        for estimate, error in zip(fitted[k:] / units, errors / units, strict=True)
    ]
