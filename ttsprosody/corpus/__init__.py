"""Recordings with their text: reading, aligning and measuring them."""

from ttsprosody.corpus.alignment import Alignment
from ttsprosody.corpus.analysis import Tracks
from ttsprosody.corpus.labels import Labels, read_labels
from ttsprosody.corpus.measure import Example, Measured, measure_corpus, measure_recording
from ttsprosody.corpus.reader import Corpus, Recording, Skipped, read_corpus
from ttsprosody.corpus.textgrid import read_textgrid

__all__ = [
    "Alignment",
    "Corpus",
    "Example",
    "Labels",
    "Measured",
    "Recording",
    "Skipped",
    "Tracks",
    "measure_corpus",
    "measure_recording",
    "read_corpus",
    "read_labels",
    "read_textgrid",
]
