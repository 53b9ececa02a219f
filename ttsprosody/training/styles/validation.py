"""How well training is likely to have gone, from utterances that a second fit leaves out."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from ttsprosody.corpus.measure import Example
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.style import Style
from ttsprosody.training.scoring import Scores, score_style
from ttsprosody.training.scoring.statistics import Score
from ttsprosody.training.styles.fitting import count_seen, fit_quietly

FEWEST_UTTERANCES = 6

_FOLDS, _MOST_FOR_FOLDS = 3, 60
_MOST_FITTED, _MOST_SCORED = 240, 60
"""Beyond these, the summary would take as long as the training that it describes."""


class Validation(NamedTuple):
    scores: Scores
    method: str
    n_seen: int
    """How many of the examples the prior has learned from, which flatters the scores."""


def split(n_examples: int) -> list[tuple[list[int], list[int]]]:
    """Per fold, the indices to fit on and those to score. Neighbours stay together, as takes of a text do.

    Examples
    --------
    >>> split(6)[1]
    ([0, 1, 4, 5], [2, 3])
    >>> [(len(fitted), len(scored)) for fitted, scored in split(1000)]
    [(240, 60)]
    """
    every = list(range(n_examples))
    if n_examples <= _MOST_FOR_FOLDS:
        edges = [fold * n_examples // _FOLDS for fold in range(_FOLDS + 1)]
        return [(every[:a] + every[b:], every[a:b]) for a, b in pairwise(edges)]
    cut = n_examples - min(n_examples // 4, _MOST_SCORED)
    return [(every[:cut][-_MOST_FITTED:], every[cut:])]


def cross_validate(examples: Sequence[Example], prior: Style | None, **fitting: Any) -> Validation:
    """Fit as `fit_style` does, and score what was left out: in folds, or once in a large corpus."""
    folds, scores = split(len(examples)), Scores()
    for fitted, scored in folds:
        style = fit_quietly([examples[i] for i in fitted], prior, **fitting)
        for slot, by_name in score_style(style, [examples[i] for i in scored], slots=SLOTS[1:]).items():
            for name, score in by_name.items():
                earlier = scores.setdefault(slot, {}).get(name, Score([], []))
                scores[slot][name] = Score(
                    [*earlier.measured, *score.measured], [*earlier.predicted, *score.predicted]
                )
    once = f"Fitted again on {len(fitted)} utterances and scored on {len(scored)} others"
    method = f"Cross-validated in {len(folds)} folds" if len(folds) > 1 else once
    return Validation(scores, method, count_seen(prior, examples) if prior else 0)
