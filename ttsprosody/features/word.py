"""Features of words, and of Keller's minor phrases, which we call chunks."""

import numpy as np

from ttsprosody.core.columns import Ints
from ttsprosody.core.script import script
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import counting
from ttsprosody.features.counting import register_counts, register_neighbours
from ttsprosody.features.registry import Values, feature, register

for _name, _is_category, _description in (
    ("pos", True, "The Universal Dependencies part of speech."),
    ("punctuation", True, "The mark that follows it, or empty."),
    ("is_function", False, "Function word or content word."),
    ("is_given", False, "Whether it was said shortly before."),
    ("emphasis", False, "What markup asks for: -1 reduced, 0 nothing, 1 moderate, 2 strong."),
    ("prominence", False, "0 unaccented, 1 accented, 2 strongly accented."),
    ("prominence_score", False, "Continuous prominence."),
    ("boundary", False, "The break after it: 0 none, 1 minor, 2 the end of a phrase."),
    ("boundary_score", False, "Continuous strength of the break after it."),
):

    def _column(utt: Utterance, name: str = _name) -> Values:
        return getattr(utt.words, name)

    register(_name, "word", _description, _column, category=_is_category)


@feature(level="word", category=True)
def word(utt: Utterance) -> Values:
    """The word itself, in lower case."""
    return np.array(list(map(script(utt.lang).lower, utt.words.text)), dtype=object)


@feature(level="word")
def word_length(utt: Utterance) -> Values:
    """Its syllables; 0 if it leans wholly on a neighbour."""
    return np.bincount(utt.syllables.word_index, minlength=len(utt.words))


@feature(level="word")
def shares_token(utt: Utterance) -> Values:
    """Whether the next word comes from the same written token, as within a number."""
    return counting.remaining(utt.words.token_index) > 0


def _chunks(utt: Utterance) -> tuple[Ints, ...]:
    """Each word's chunk, and its `counts` there.

    A chunk ends with its phrase, and where a content word is followed by a function word.
    """
    if "chunks" not in utt.memo:
        is_function, chunk = utt.words.is_function, np.zeros(len(utt.words), np.intp)
        chunk[1:] = ((utt.words.boundary[:-1] == 2) | (is_function[:-1] < is_function[1:])).cumsum()
        utt.memo["chunks"] = chunk, *counting.counts(chunk)
    return utt.memo["chunks"]


def _chunk_phrase(utt: Utterance) -> tuple[Ints, Ints]:
    chunk, position, *_ = _chunks(utt)
    return chunk, utt.words.phrase_index[position == 0]


@feature(level="word")
def word_in_chunk(utt: Utterance) -> Values:
    """Words that precede it in its chunk: a run of function words with the content words after them."""
    return _chunks(utt)[1]


@feature(level="word")
def words_to_chunk_end(utt: Utterance) -> Values:
    """Words that follow it in its chunk."""
    return _chunks(utt)[2]


@feature(level="word")
def words_in_chunk(utt: Utterance) -> Values:
    """The length of its chunk in words."""
    return _chunks(utt)[3]


@feature(level="word")
def chunk_in_phrase(utt: Utterance) -> Values:
    """Chunks that precede its own in the phrase."""
    chunk, phrase = _chunk_phrase(utt)
    return counting.position(phrase)[chunk]


@feature(level="word")
def chunks_in_phrase(utt: Utterance) -> Values:
    """The length of its phrase in chunks."""
    chunk, phrase = _chunk_phrase(utt)
    return np.bincount(phrase)[phrase[chunk]]


for _parent in ("phrase", "sentence"):
    register_counts("word", _parent)
for _name in ("pos", "word", "is_function", "prominence", "boundary"):
    register_neighbours(_name, within="sentence")
