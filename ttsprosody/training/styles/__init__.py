"""A training run: from a folder of recordings to a saved style."""

import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from ttsprosody.corpus.read import warn_of_skipped
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import writing
from ttsprosody.models.style import Style, check_replaceable
from ttsprosody.training.examples import load_examples
from ttsprosody.training.styles.fitting import check_prior, choose_models, fit_style
from ttsprosody.training.styles.validation import FEWEST_UTTERANCES, Validation, cross_validate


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
    # Fit prominence, realise the texts with it as synthesis will, and fit every other slot to those.
    style = fit_style(examples, prior=prior, seed=seed, models=models, jobs=jobs, progress=True)
    try:
        if summary and len(examples) >= FEWEST_UTTERANCES:
            return cross_validate(examples, prior, seed=seed, models=models, jobs=jobs, progress=True)
        return None
    finally:  # Whoever tires of the summary still gets the style.
        style.save(output)
        on_saved(style)
