"""Tests of a share of answers against chance, and the correction for several tests."""

from collections.abc import Sequence
from statistics import fmean

from scipy import stats

from ttsprosody.experiment.analysis.answers import Answer, Result
from ttsprosody.experiment.analysis.mixed import crossed_effect


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's step-down adjustment. SciPy has none, and statsmodels would bring pandas for four lines.

    Examples
    --------
    >>> holm([0.04, 0.01, 0.03])
    [0.06, 0.03, 0.06]
    """
    adjusted, highest = list(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        adjusted[index] = highest = min(max(highest, (len(p_values) - rank) * p_values[index]), 1.0)
    return adjusted


def with_holm(results: list[Result]) -> list[Result]:
    """Add `p_holm` and `n_tests` beside each `p`. Exact tests are one family, mixed models another."""
    for family in (results, [result.get("mixed") or {} for result in results]):
        tests = [test for test in family if "p" in test]
        for test, adjusted in zip(tests, holm([test["p"] for test in tests]), strict=True):
            test |= {"p_holm": adjusted, "n_tests": len(tests)}
    return results


def listener_means(answers: Sequence[Answer], values: Sequence[float]) -> dict[str, float]:
    own: dict[str, list[float]] = {}
    for answer, value in zip(answers, values, strict=True):
        own.setdefault(answer.listener, []).append(value)
    return {name: fmean(values) for name, values in own.items()}


def against_chance(answers: Sequence[Answer], hits: Sequence[bool], chance: float = 0.5) -> Result:
    """The two-sided exact binomial test with its Clopper-Pearson interval, and the mixed model's test."""
    exact = stats.binomtest(sum(hits), len(hits), chance)
    effect = crossed_effect(answers, hits)
    return {
        "n": len(hits),
        "share": sum(hits) / len(hits),
        "chance": chance,
        "interval": [float(end) for end in exact.proportion_ci()],
        "p": float(exact.pvalue),
        "mixed": effect and effect.summary(chance, (0, 1)),
        "by_listener": listener_means(answers, hits),
    }
