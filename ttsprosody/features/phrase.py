"""Features of phrases and sentences."""

import numpy as np

from ttsprosody.core.utterance import Utterance
from ttsprosody.features.counting import register_counts, remaining
from ttsprosody.features.registry import Values, feature, parent_index


@feature(level="phrase", category=True)
def tune(utt: Utterance) -> Values:
    """statement, continuation, list, parenthesis, yes_no, wh, alternative, exclamation or tail."""
    return utt.phrases.tune


@feature(level="phrase")
def phrase_length(utt: Utterance) -> Values:
    """Its syllables."""
    return np.bincount(parent_index(utt, "syllable", "phrase"))


register_counts("phrase", "sentence")


@feature(level="sentence", category=True)
def sentence_type(utt: Utterance) -> Values:
    """The tune of its last phrase."""
    return utt.phrases.tune[remaining(utt.phrases.sentence_index) == 0]


@feature(level="sentence")
def sentence_in_paragraph(utt: Utterance) -> Values:
    """Sentences that precede it in its paragraph."""
    return utt.sentences.position


@feature(level="sentence")
def ends_paragraph(utt: Utterance) -> Values:
    """Whether a new paragraph follows."""
    return utt.sentences.ends_paragraph
