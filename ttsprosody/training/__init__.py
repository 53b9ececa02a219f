"""Fitting a style to a corpus, and scoring it on another."""

from ttsprosody.training.examples import as_spoken, load_examples
from ttsprosody.training.fitting import fit_style
from ttsprosody.training.scoring import score_style
from ttsprosody.training.statistics import Score

__all__ = ["Score", "as_spoken", "fit_style", "load_examples", "score_style"]
