"""Fitting a ranked regression: the four steps of section 2.2 of Keller and Zellner Keller (2003)."""

from collections.abc import Sequence

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.models.learning.predictors import CROSS, Predictor, learn_predictors
from ttsprosody.models.protocol import Examples
from ttsprosody.models.regression.equation import TRANSFORMS, Equation, Term

_ENTER, _LEAVE = 0.05, 0.10
"""The significance levels of SPSS's stepwise procedure, which the paper used."""
_LEAST_TOLERANCE = 0.05
"""A term is collinear if the chosen ones leave less than this share of its variance."""
_LEAST_SHARE = 0.0005
"""In a large corpus everything is significant, so a term must also explain this share of the variance."""
_OUTLIER_RMSES = 2.0
_MEAN_WEIGHT = 1.5
"""Every rank starts from this many imagined cases at the mean that it falls back on."""


def skewness(values: Floats) -> float:
    centred = values - values.mean()
    return float(np.mean(centred**3) / max(np.mean(centred**2) ** 1.5, 1e-30))


def choose_transform(values: Floats) -> str:
    """The transform of positive values whose skewness is nearest to zero.

    Examples
    --------
    >>> choose_transform(np.array([1.0, 4, 9, 16, 25])), choose_transform(np.array([1.0, 10, 100]))
    ('square root', 'log')
    """
    if values.min() <= 0 or np.ptp(values) < 1e-9:
        return "raw"
    return min(TRANSFORMS, key=lambda name: abs(skewness(TRANSFORMS[name][0](values))))


def rank(parts: Sequence[Predictor], codes: Sequence[Ints], deviation: Floats) -> Floats:
    """The mean for each value of a term, which is one feature or the combinations of several.

    An unattested number is interpolated, and an unattested category is average. A rare or unattested
    combination falls back on the rank of its first feature.
    """
    ranks, cell = np.zeros(1), np.zeros(len(deviation), np.intp)
    for part, code in zip(parts, codes, strict=True):
        ranks, cell = ranks.repeat(part.size), cell * part.size + code
        count = np.bincount(cell, minlength=len(ranks))
        ranks = (np.bincount(cell, deviation, len(ranks)) + _MEAN_WEIGHT * ranks) / (count + _MEAN_WEIGHT)
        if len(ranks) == part.size and not part.is_category:
            ranks = np.interp(np.arange(part.size), np.flatnonzero(count), ranks[count > 0])
    return ranks


def _ranks_from_others(
    parts: Sequence[Predictor], codes: Sequence[Ints], deviation: Floats, group: Ints
) -> Floats:
    """Each row's rank without its own utterance, or else a term with many values would rank its own noise."""
    ranks, cell = np.zeros(len(deviation)), np.zeros(len(deviation), np.intp)
    for part, code in zip(parts, codes, strict=True):
        cell = cell * part.size + code
        own = np.unique(cell * (group.max() + 1) + group, return_inverse=True)[1]
        total = np.bincount(cell, deviation)[cell] - np.bincount(own, deviation)[own]
        count = np.bincount(cell)[cell] - np.bincount(own)[own]
        ranks = (total + _MEAN_WEIGHT * ranks) / (count + _MEAN_WEIGHT)
    return ranks


def select_stepwise(design: Floats, target: Floats) -> tuple[list[int], Floats]:
    """The rows of `design` that enter the equation, in order, and their weights.

    Ranks rise with the target by construction, so a negative weight only fits noise, and is refused.
    """
    from scipy.special import fdtrc

    centred = design - design.mean(axis=1, keepdims=True)
    gram, moment, total = centred @ centred.T, centred @ target, len(target) * float(target.var())

    def solve(chosen: list[int]) -> tuple[Floats, float]:
        weights = np.linalg.solve(gram[np.ix_(chosen, chosen)], moment[chosen])
        return weights, total - float(weights @ moment[chosen])

    def p_value(smaller: list[int], larger: list[int]) -> float:
        error, freedom = solve(larger)[1], len(target) - len(larger) - 1
        gain = solve(smaller)[1] - error
        is_worthwhile = freedom > 0 and gain > _LEAST_SHARE * total
        return fdtrc(1, freedom, gain * freedom / max(error, 1e-12)) if is_worthwhile else 1.0

    def promise(chosen: list[int]) -> Floats:
        """Per term, the root of the squared error that it would remove; not above 0 if it may not enter."""
        explained = np.linalg.solve(gram[np.ix_(chosen, chosen)], gram[chosen])
        left = gram.diagonal() - (gram[chosen] * explained).sum(axis=0)
        is_distinct = left > _LEAST_TOLERANCE * gram.diagonal() + 1e-12
        return is_distinct * (moment - moment[chosen] @ explained) / np.sqrt(np.maximum(left, 1e-12))

    chosen: list[int] = []
    is_waiting = np.ones(len(design), bool)
    while (promised := promise(chosen) * is_waiting).max() > 0:
        best = int(promised.argmax())
        if p_value(chosen, [*chosen, best]) >= _ENTER:
            break
        chosen.append(best)
        is_waiting[best] = False
        for old in chosen[:-1]:
            rest = [one for one in chosen if one != old]
            if solve(chosen)[0][chosen.index(old)] < 0 or p_value(rest, chosen) > _LEAVE:
                chosen = rest
    return chosen, solve(chosen)[0]


def fit_equation(names: Sequence[str], corpus: Examples, values: Floats, rounds: int = 1) -> Equation:
    """Transform, rank, select, drop the outliers, and rank and select again. NaN values are left out.

    The paper has one round. A second ranks what the first left unexplained: accents show in F0 only
    once the declination, which goes with them, is taken out.
    """
    known = np.isfinite(values)
    features = list(dict.fromkeys(part for name in names for part in name.split(CROSS)))
    predictors, codes = learn_predictors(features, corpus, "phone", known)
    members = [[features.index(part) for part in name.split(CROSS)] for name in names]
    parts = [[predictors[row] for row in rows] for rows in members]
    group = np.repeat(np.arange(len(corpus)), [len(utt.phones) for utt, _ in corpus])[known]
    if len(corpus) < 3:
        group = np.arange(len(group))
    transform = choose_transform(values[known])
    target = TRANSFORMS[transform][0](values[known])

    def fit(rows: Ints) -> tuple[list[Term], float, Floats]:
        every = [(own, list(codes[member][:, rows])) for own, member in zip(parts, members, strict=True)]
        terms: dict[str, Term] = {}
        residual = target[rows]
        for _ in range(rounds):
            deviation = residual - residual.mean()
            design = np.array([_ranks_from_others(*term, deviation, group[rows]) for term in every])
            for index, weight in zip(*select_stepwise(design, deviation), strict=True):
                ranks = rank(*every[index], deviation)
                table = ranks.reshape([part.size for part in parts[index]])
                residual = residual - weight * table[tuple(every[index][1])]
                name, earlier_weight, earlier = terms.get(names[index], Term(names[index], 0.0, ranks))
                total = earlier_weight + float(weight)
                terms[name] = Term(name, total, (earlier_weight * earlier + weight * ranks) / total)
        return list(terms.values()), float(residual.mean()), residual - residual.mean()

    residual = fit(np.arange(len(target)))[2]
    kept = np.flatnonzero(np.abs(residual) <= _OUTLIER_RMSES * residual.std() + 1e-9)
    terms, constant, _ = fit(kept)
    return Equation.of(
        terms,
        predictors,
        transform=transform,
        skewness=round(skewness(target), 3),
        cases=len(target),
        outliers=len(target) - len(kept),
        constant=float(f"{constant:.6g}"),
        range=[float(f"{end:.6g}") for end in np.percentile(target, [0.5, 99.9])],
    )
