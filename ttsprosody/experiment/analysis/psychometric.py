"""Logistic curves of an answer's share along a continuum."""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import numpy as np
from scipy.special import expit

from ttsprosody.core.columns import Floats
from ttsprosody.experiment.analysis.answers import (
    Answer,
    codes,
    grouped,
    percentile_interval,
    resampled_weights,
)
from ttsprosody.experiment.analysis.logistic import is_separated
from ttsprosody.experiment.analysis.mixed import UNBOUNDED, mean_effect


def boundary_and_slope(x: Floats, hits: Floats, totals: Floats) -> tuple[float, float]:
    """Where the curve crosses one half, and its slope in log odds per unit of `x`.

    Firth's penalty keeps both finite for a listener who switches answers cleanly between two steps.
    """
    x, hits, totals = x[totals > 0], hits[totals > 0], totals[totals > 0]
    if len(x) < 2:
        return np.nan, np.nan
    design = np.column_stack([np.ones(len(x)), (x - x.mean()) / x.std()])
    weights = np.zeros(2)
    for _ in range(200):
        share = expit(design @ weights)
        variance = totals * share * (1 - share)
        covariance = np.linalg.inv(design.T * variance @ design)
        leverage = variance * (design @ covariance * design).sum(axis=1)
        # Each leverage acts as half an answer of either kind, and the step allows for those answers too.
        padded = (totals + leverage) * share * (1 - share)
        step = np.linalg.solve(
            design.T * padded @ design, design.T @ (hits + leverage / 2 - (totals + leverage) * share)
        )
        weights += step / max(np.abs(step).max() / 2, 1)
        if np.abs(step).max() < 1e-5:
            break
    if abs(weights[1]) < 1e-9:
        return np.nan, 0.0
    slope = float(weights[1] / x.std())
    return float(x.mean() - weights[0] / slope), slope


def _curve(answers: Sequence[Answer], along: str, option: str) -> dict[str, Any]:
    x, step = np.unique([float(answer.factors[along]) for answer in answers], return_inverse=True)
    n_hits, n_tries = np.array([answer.words or (answer.choice == option, 1) for answer in answers]).T

    def counts(weights: Any) -> tuple[Any, Any]:
        return np.bincount(step, weights * n_hits), np.bincount(step, weights * n_tries)

    def fitted(weights: Any) -> dict[str, float | None]:
        boundary, slope = boundary_and_slope(x, *counts(weights))
        return {
            "boundary": boundary if x[0] <= boundary <= x[-1] else None,
            "slope": slope if np.isfinite(slope) else None,
        }

    everyone = np.ones(len(answers))
    pooled = fitted(everyone)
    hits, totals = counts(everyone)
    # If all switch at one place, every resample does too, and an interval would have no width.
    is_step = is_separated(hits, totals, np.column_stack([np.ones(len(x)), np.arange(len(x))]))
    resamples = () if is_step else resampled_weights(answers)
    draws = np.array([boundary_and_slope(x, *counts(weights)) for weights in resamples]).reshape(-1, 2)
    listener, names = (
        codes(answer.listener for answer in answers),
        dict.fromkeys(answer.listener for answer in answers),
    )
    return {
        "option": option,
        "along": along,
        "n": len(answers),
        **pooled,
        "boundary_interval": None if pooled["boundary"] is None else percentile_interval(draws[:, 0]),
        "slope_interval": percentile_interval(draws[:, 1]),
        "points": [
            {"x": float(at), "n": int(n), "share": float(k / n)}
            for at, k, n in zip(x, hits, totals, strict=True)
        ],
        "by_listener": {name: fitted(1.0 * (listener == number)) for number, name in enumerate(names)},
    }


def psychometric_curves(
    answers: Sequence[Answer], along: str, options: Sequence[str]
) -> list[dict[str, Any]]:
    """A curve per condition, and per step of any second dimension.

    It is that of the last option; with more than two options, the first has one too. Of typed answers
    it is that of the words right, which the only option names.
    """

    def n_cells(*columns: str) -> int:
        return len({(answer.levels, *(answer.factors[column] for column in columns)) for answer in answers})

    others = [
        name
        for name in answers[0].factors
        if re.fullmatch(r"step\d?", name) and n_cells(along, name) > n_cells(along)
    ]
    is_continuum = n_cells(along) > n_cells()

    def label(answer: Answer) -> str:
        parts = [answer.levels[0]] * is_continuum + [f"{name} {answer.factors[name]}" for name in others]
        return ", ".join(filter(None, parts)) or "all"

    return [
        {"condition": name, **_curve(own, along, option)}
        for name, own in sorted(grouped(answers, label).items())
        for option in ([options[-1]] if len(options) <= 2 else [options[0], options[-1]])
    ]


def boundary_shifts(curves: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
    """Paired t tests of each two curves, over the listeners who have a boundary of their own in both."""
    shifts = []
    for a, b in combinations(curves, 2):
        both = [
            (own["boundary"], b["by_listener"].get(name, {}).get("boundary"))
            for name, own in a["by_listener"].items()
        ]
        differences = [first - second for first, second in both if None not in (first, second)]
        if a["option"] == b["option"] and (effect := mean_effect(differences)):
            names = {"a": a["condition"], "b": b["condition"], "option": a["option"], "n": len(differences)}
            shifts.append(names | effect.summary(0, UNBOUNDED))
    return shifts
