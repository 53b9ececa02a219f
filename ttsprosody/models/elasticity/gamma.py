"""A gamma distribution of durations per phone, and moving phones along theirs together."""

from functools import cache

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.models.klatt import phone_table
from ttsprosody.models.learning.observations import PhoneTable

_SHAPE_RANGE = (2.0, 100.0)
_RULE_SHAPE_RANGE = (6.0, 12.0)
"""About that of measured phones, from vowels to stops."""
_FURTHEST_SCORE = 32.0
_HALVINGS = 14


def fit_gamma(values: Floats, weights: Floats) -> tuple[float, float]:
    """Shape and scale by maximum likelihood: equation 11 in the appendix of Campbell (1992)."""
    from scipy.optimize import brentq
    from scipy.special import digamma

    mean = float(np.average(values, weights=weights))
    gap = np.log(mean) - np.average(np.log(values), weights=weights)

    def excess(shape: float) -> float:
        return np.log(shape) - digamma(shape) - gap

    low, high = _SHAPE_RANGE
    shape = low if excess(low) <= 0 else high if excess(high) >= 0 else brentq(excess, low, high)
    return shape, mean / shape


def quantile_line(shape: Floats, scale: Floats) -> tuple[Floats, Floats]:
    """The cube root of a gamma variable is all but normal (Wilson and Hilferty, 1931): its mean and spread.

    The duration at the quantile whose normal score is z is ``(mean + z * spread) ** 3``, without scipy.
    """
    root = np.cbrt(shape * scale)
    return root * (1 - 1 / (9 * shape)), root / (3 * np.sqrt(shape))


def at_score(root: Floats, spread: Floats, score: Floats) -> Floats:
    moved = np.maximum(root + score * spread, 0)
    return moved * moved * moved


def common_score(
    root: Floats, spread: Floats, group: Ints, total_ms: Floats, limits: tuple[Floats, Floats] | None = None
) -> Floats:
    """Per group, the one score at which its phones, each kept within its limits, add up to its total."""
    score, step = np.zeros(len(total_ms)), _FURTHEST_SCORE
    for _ in range(_HALVINGS):
        duration_ms = at_score(root, spread, score[group])
        if limits:
            duration_ms = np.minimum(np.maximum(duration_ms, limits[0]), limits[1])
        step /= 2
        score += np.copysign(step, total_ms - np.bincount(group, duration_ms, len(total_ms)))
    return score


@cache
def rule_gammas(lang: str) -> PhoneTable:
    """Shape and scale without training: a phone mostly lies between Klatt's minimum and inherent values."""
    rows = {}
    for symbol, (inherent_ms, minimum_ms) in phone_table(lang).items():
        mean_ms = (inherent_ms + minimum_ms) / 2
        shape = float(np.clip((2 * mean_ms / max(inherent_ms - minimum_ms, 1)) ** 2, *_RULE_SHAPE_RANGE))
        rows[symbol] = shape, mean_ms / shape
    return PhoneTable(rows, 2)
