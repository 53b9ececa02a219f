"""Word prominence and boundary strength found in speech. `docs/wavelets.md` has the methods."""

from ttsprosody.corpus.annotation.corpus import Annotation, annotate, annotate_examples
from ttsprosody.corpus.annotation.signals import SIGNALS

__all__ = ["SIGNALS", "Annotation", "annotate", "annotate_examples"]
