"""Fitting a style to a corpus, and scoring it on another. `__all__` is public."""

from ttsprosody.corpus import Example, Measured, Skipped
from ttsprosody.training.examples import as_spoken, load_examples
from ttsprosody.training.fitting import fit_style
from ttsprosody.training.scoring import score_style
from ttsprosody.training.statistics import Score

__all__ = [
    "Example",
    "Measured",
    "Score",
    "Skipped",
    "as_spoken",
    "fit_style",
    "load_examples",
    "score_style",
]
