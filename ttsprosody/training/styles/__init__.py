"""A training run: from a folder of recordings to a saved style."""

import tempfile
from collections.abc import Callable, Sequence
from itertools import pairwise
from math import isfinite
from pathlib import Path
from typing import Any, NamedTuple

from ttsprosody.corpus.measure import Example
from ttsprosody.corpus.read import warn_of_skipped
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import writing
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.registry import BEST, is_best
from ttsprosody.models.style import RULE_MODELS, Style, check_replaceable
from ttsprosody.training.examples import load_examples
from ttsprosody.training.scoring import BASELINE, Scores, score_style
from ttsprosody.training.scoring.statistics import Score
from ttsprosody.training.styles.fitting import (
    check_prior,
    choose_models,
    count_seen,
    fit_and_record,
    fit_quietly,
)

FEWEST_UTTERANCES = 6

_FOLDS, _MOST_FOR_FOLDS = 3, 60
_MOST_FITTED, _MOST_SCORED = 240, 60
"""Beyond these, the summary would take as long as the training that it describes."""


class Validation(NamedTuple):
    scores: Scores
    method: str
    n_seen: int
    """How many of the examples the prior has learned from, which flatters the scores."""


def train(
    corpus: PathLike,
    output: PathLike,
    *,
    lang: str,
    prior: Style | None,
    models: Sequence[str] | None,
    seed: int,
    summary: bool,
    jobs: int | None,
    on_saved: Callable[[Style], None],
    **reading: Any,
) -> Validation | None:
    """Every stage, in order. Each text is read once, and each recording is measured once."""
    # Every mistake in the options shows before the slow work starts.
    check_prior(prior, lang)
    choose_models(models)
    check_replaceable(output)
    with writing(output):
        tempfile.TemporaryFile(dir=next(filter(Path.exists, Path(output).resolve().parents), None)).close()

    # Read the corpus, analyse each text, align it, measure its prosody, and find the prominent words.
    examples, skipped = load_examples(corpus, lang, jobs=jobs, progress=True, **reading)
    warn_of_skipped(skipped)
    is_compared = summary and len(examples) >= FEWEST_UTTERANCES
    fitting: dict[str, Any] = {"seed": seed, "models": models, "jobs": jobs, "progress": True}
    # The other slots learn from the accents of the default prominence model, so that is chosen first.
    accents = cross_validate(examples, prior, SLOTS[:1], **fitting).scores if is_compared else {}
    fitting["defaults"] = winners(accents)
    # Fit prominence, realise the texts with it as synthesis will, and fit every other slot to those.
    style = fit_and_record(examples, prior, **fitting)
    try:
        if not is_compared:
            return None
        validation = cross_validate(examples, prior, SLOTS[1:], **fitting)
        style.defaults |= winners(validation.scores, style)
        return validation._replace(scores=accents | validation.scores)
    finally:  # Whoever tires of the summary still gets the style.
        style.save(output)
        on_saved(style)


def winners(scores: Scores, style: Style | None = None) -> dict[str, str]:
    """Per slot, the model with the highest r, of those that the style holds."""
    chosen = {}
    for slot, by_name in scores.items():
        rivals = {name: score.r for name, score in by_name.items() if isfinite(score.r) and name != BEST}
        baseline = rivals.pop(BASELINE, -1)
        rivals = {name: r for name, r in rivals.items() if style is None or name in style.model_names(slot)}
        if slot == "intensity":  # Diphones already have each phone's mean level.
            rivals[RULE_MODELS[slot]] = baseline
        if rivals:
            name = max(rivals, key=rivals.__getitem__)
            chosen[slot] = BEST if is_best(slot, name) else name
    return chosen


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


def cross_validate(
    examples: Sequence[Example], prior: Style | None, slots: Sequence[str], **fitting: Any
) -> Validation:
    """Fit as `fit_style` does, and score what was left out: in folds, or once in a large corpus."""
    folds, scores = split(len(examples)), Scores()
    for fitted, scored in folds:
        style = fit_quietly([examples[i] for i in fitted], prior, slots=slots, **fitting)
        for slot, by_name in score_style(style, [examples[i] for i in scored], slots=slots).items():
            for name, score in by_name.items():
                earlier = scores.setdefault(slot, {}).get(name, Score([], []))
                scores[slot][name] = Score(
                    [*earlier.measured, *score.measured], [*earlier.predicted, *score.predicted]
                )
    once = f"Fitted again on {len(fitted)} utterances and scored on {len(scored)} others"
    method = f"Cross-validated in {len(folds)} folds" if len(folds) > 1 else once
    return Validation(scores, method, count_seen(prior, examples) if prior else 0)
