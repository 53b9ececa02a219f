"""Bradley-Terry scores: one scale on which a difference is the log odds of a preference."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse.csgraph import connected_components
from scipy.special import expit

from ttsprosody.core.columns import Floats
from ttsprosody.experiment.analysis.answers import Answer, Result, percentile_interval, resampled_weights


def _reaches_all(beats: Floats) -> bool:
    return connected_components(beats > 0, connection="strong")[0] == 1


def _scores(wins: Floats) -> Floats:
    """Maximum likelihood by Newton's method, with mean zero. `wins[i, j]` counts i chosen over j."""
    meetings, scores = wins + wins.T, np.zeros(len(wins))
    for _ in range(100):
        expected = expit(scores[:, None] - scores)
        weights = meetings * expected * expected.T
        information = np.diag(weights.sum(axis=1)) - weights
        # The likelihood ignores a common shift; adding a constant pins the mean.
        step = np.linalg.solve(information + 1, (wins - meetings * expected).sum(axis=1))
        scores += step / max(np.abs(step).max(), 1)
        if np.abs(step).max() < 1e-6:
            break
    return scores


def bradley_terry(answers: Sequence[Answer]) -> list[Result]:
    """Each condition's score, best first; none if some conditions were never compared, even through others.

    Where some never won or never lost, no maximum exists, and each pair gets half a win each way.
    Such scores are `padded`. They have no interval, as every resample would only repeat the padding.
    """
    names = {name: None for answer in answers for name in answer.levels}
    index, size = {name: number for number, name in enumerate(names)}, len(names)
    losers = (answer.levels[answer.choice == answer.levels[0]] for answer in answers)
    cells = np.array(
        [index[answer.choice] * size + index[loser] for answer, loser in zip(answers, losers, strict=True)]
    )

    def table(weights: Floats) -> Floats:
        return np.bincount(cells, weights, size * size).astype(float).reshape(size, size)

    observed = table(np.ones(len(answers)))
    halves = np.where(observed + observed.T > 0, 0.5, 0.0)
    if not _reaches_all(halves):
        return []

    def fit(wins: Floats) -> Floats:
        return _scores(wins if wins[halves > 0].all() or _reaches_all(wins) else wins + halves)

    scores, padded = fit(observed), not _reaches_all(observed)
    resamples = () if padded else resampled_weights(answers)
    draws = np.array([fit(table(weights)) for weights in resamples]).reshape(-1, size)
    results = [
        {
            "condition": name,
            "score": float(scores[number]),
            "interval": percentile_interval(draws[:, number]),
            "padded": padded,
        }
        for name, number in index.items()
    ]
    return sorted(results, key=lambda result: -scores[index[str(result["condition"])]])
