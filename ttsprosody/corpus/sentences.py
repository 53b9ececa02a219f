"""Cutting a long aligned recording into its sentences."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, TypeVar

import numpy as np

from ttsprosody.core.tables import Ints, Table
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.alignment import Alignment
from ttsprosody.signal.spectrum import FRAME_S

LONG_RECORDING_S = 30.0
_LEAD_S = 0.2

T = TypeVar("T", bound=Table)


class Sentence(NamedTuple):
    utt: Utterance
    alignment: Alignment
    """Its times count from `offset_s`."""
    offset_s: float


def _within(column: Ints, rows: slice) -> slice:
    return slice(*np.searchsorted(column, [rows.start, rows.stop]).tolist())


def _cut(table: T, rows: slice, **linked: slice) -> T:
    columns = {name: column[rows] for name, column in vars(table).items()}
    return type(table)(**columns | {name: columns[name] - kept.start for name, kept in linked.items()})


def _sentence(utt: Utterance, index: int) -> tuple[Utterance, slice]:
    sentences = slice(index, index + 1)
    phrases = _within(utt.phrases.sentence_index, sentences)
    words = _within(utt.words.phrase_index, phrases)
    tokens = slice(utt.words.token_index[words.start], utt.words.token_index[words.stop - 1] + 1)
    syllables, phones = _within(utt.syllables.word_index, words), _within(utt.phones.word_index, words)
    return replace(
        utt,
        tokens=_cut(utt.tokens, tokens),
        sentences=_cut(utt.sentences, sentences),
        phrases=_cut(utt.phrases, phrases, sentence_index=sentences),
        words=_cut(utt.words, words, token_index=tokens, phrase_index=phrases),
        syllables=_cut(utt.syllables, syllables, word_index=words),
        phones=_cut(utt.phones, phones, word_index=words, syllable_index=syllables),
    ), phones


def is_long(utt: Utterance, alignment: Alignment) -> bool:
    """Whether a recording is one to cut."""
    return alignment.duration_s > LONG_RECORDING_S and len(utt.sentences) > 1


def cut_sentences(utt: Utterance, alignment: Alignment) -> Iterator[Sentence]:
    """Each sentence with the whole pause after it, which the short lead of the next one overlaps."""
    for index in range(len(utt.sentences)):
        sentence, phones = _sentence(utt, index)
        earlier_s = alignment.end_s[phones.start - 1] if phones.start else 0.0
        offset_s = float(max(earlier_s, alignment.start_s[phones.start] - _LEAD_S) // FRAME_S * FRAME_S)
        next_s = alignment.start_s[phones.stop] if phones.stop < len(utt.phones) else alignment.duration_s
        times = Alignment(
            start_s=alignment.start_s[phones] - offset_s,
            end_s=alignment.end_s[phones] - offset_s,
            measured=alignment.measured[phones],
            duration_s=float(next_s - offset_s),
            fit=alignment.fit[phones],
            untranscribed_s=np.append(0, alignment.untranscribed_s[1:][phones]),
        )
        yield Sentence(sentence, times, offset_s)
