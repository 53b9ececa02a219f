"""From recordings: aligning, annotating and copying one, and making a style or a voice from many."""

from ttsprosody.corpus.measure import Example, Measured
from ttsprosody.corpus.read import Skipped
from ttsprosody.training.copying import copy
from ttsprosody.training.examples import align, annotate, as_spoken, load_examples
from ttsprosody.training.scoring import score_style
from ttsprosody.training.scoring.statistics import Score
from ttsprosody.training.styles.fitting import fit_style
from ttsprosody.training.voices import build_voice

__all__ = [
    "Example",
    "Measured",
    "Score",
    "Skipped",
    "align",
    "annotate",
    "as_spoken",
    "build_voice",
    "copy",
    "fit_style",
    "load_examples",
    "score_style",
]
