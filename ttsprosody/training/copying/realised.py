"""A recording's own symbolic string: the phones of its TextGrid, and the accents and breaks that it has."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.draft import Draft, Word
from ttsprosody.core.phonetics.ipa import ASPIRATED, NUCLEUS, describe
from ttsprosody.core.phonetics.transcription import Pronunciation
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance, assemble_as_given, join_utterances
from ttsprosody.corpus.align.matching import counterparts
from ttsprosody.corpus.annotation import annotate_examples
from ttsprosody.corpus.measure import Example, measure_prosody
from ttsprosody.corpus.read.labels import UNKNOWN, Labels
from ttsprosody.files.textgrid import Interval
from ttsprosody.text.phonology.phrasing import mark_tunes

_SHORTEST_PHONE_MS = 20.0
_MAJOR_PAUSE_MS = 80.0
_MINOR_BOUNDARY = 1.4
_GLOTTAL_STOP = "ʔ"


class Realised(NamedTuple):
    """Phones with their times in the recording."""

    symbol: list[str]
    word_index: Ints
    start_s: Floats
    end_s: Floats


def aligned_phones(example: Example) -> Realised:
    """The text's phones. One that the recording lacks takes a little time from the rest of its word."""
    utt, start_s, end_s = example.utt, example.alignment.start_s.copy(), example.alignment.end_s.copy()
    for word in np.unique(utt.phones.word_index[end_s <= start_s]):
        phones = slice(utt.word_first_phone[word], utt.word_last_phone[word] + 1)
        lengths = np.maximum(end_s[phones] - start_s[phones], _SHORTEST_PHONE_MS / 1000)
        edges = start_s[phones][0] + np.append(0, lengths.cumsum()) / lengths.sum() * np.ptp(
            [start_s[phones][0], end_s[phones][-1]]
        )
        start_s[phones], end_s[phones] = edges[:-1], edges[1:]
    return Realised(list(utt.phones.symbol), utt.phones.word_index, start_s, end_s)


def _without_attacks(phones: Sequence[Interval], utt: Utterance) -> Iterator[Interval]:
    """Where the language has no glottal stop, one before a vowel is that vowel's start and not a /t/."""
    waiting = None
    for phone, following in zip(phones, [*phones[1:], None], strict=True):
        is_vowel_next = following and getattr(describe(following.label), "is_vowel", False)
        if phone.label == _GLOTTAL_STOP and _GLOTTAL_STOP not in utt.inventory and is_vowel_next:
            waiting = phone
        else:
            yield phone._replace(start=waiting.start) if waiting else phone
            waiting = None


def labelled_phones(example: Example, labels: Labels) -> Realised:
    """The labelled phones as the language spells them, with the text's where a label is unknown."""
    utt, ours = example.utt, aligned_phones(example)
    centres_s = (ours.start_s + ours.end_s) / 2
    rows: list[tuple[str, float, float]] = []
    for start, end, label in _without_attacks(labels.phones, utt):
        inside = utt.phones.symbol[slice(*np.searchsorted(centres_s, [start, end]))]
        # A broad label says nothing against the aspiration that the text's own phone has there.
        finer = [symbol for symbol in inside if symbol == label + ASPIRATED][:1]
        symbols = inside if label == UNKNOWN else finer or utt.inventory.adopt(label)
        edges = np.linspace(start, end, len(symbols) + 1)
        rows += zip(symbols, edges[:-1], edges[1:], strict=True)
    start_s, end_s = np.array([row[1:] for row in rows]).T
    word_start_s, word_end_s = ours.start_s[utt.word_first_phone], ours.end_s[utt.word_last_phone]
    between_words_s = (word_end_s[:-1] + word_start_s[1:]) / 2
    word_index = np.searchsorted(between_words_s, (start_s + end_s) / 2)
    return Realised([row[0] for row in rows], word_index, start_s, end_s)


def with_heard_strengths(example: Example) -> Utterance:
    """Accents by wavelet analysis. As in Brinckmann and Trouvain (section 2.4), a major break has a pause."""
    utt, (heard,) = example.utt, annotate_examples([example])
    is_major = example.prosody.pause_ms[utt.word_last_phone] >= _MAJOR_PAUSE_MS
    boundary = np.where(is_major, 2.0, np.fmin(np.nan_to_num(heard.prosody.boundary), _MINOR_BOUNDARY))
    prominence = np.nan_to_num(heard.prosody.prominence)
    return replace(utt, words=utt.words.replace(prominence_score=prominence, boundary_score=boundary))


def _with_phones(utt: Utterance, phones: Sequence[Pronunciation]) -> Utterance:
    """The same words with other phones, in phrases as their boundary scores say. One without phones goes."""
    drafts = [
        Draft([], utt.text, utt.lang, row.ends_paragraph, position=row.position) for row in utt.sentences
    ]
    for row, citation in zip(utt.words, phones, strict=True):
        word = Word(row.text, utt.span(row.index), row.punctuation, pos=row.pos, citation=citation)
        word.is_function, word.is_given = row.is_function, row.is_given
        word.prominence, word.boundary = row.prominence_score, row.boundary_score
        drafts[utt.phrases.sentence_index[row.phrase_index]].words += [word] if citation.phones else []
    drafts = [draft for draft in drafts if draft.words]
    for draft in drafts:
        draft.words[-1].boundary = max(draft.words[-1].boundary, 2)
        mark_tunes(draft)
    return join_utterances(list(map(assemble_as_given, drafts)))


def spoken_as(utt: Utterance, phones: Realised) -> Utterance:
    """The utterance with these phones, each stressed as its counterpart in the text is."""
    source = counterparts(phones.symbol, list(utt.phones.symbol), (phones.word_index, utt.phones.word_index))
    is_nucleus = (source >= 0) & (utt.phones.part[source] == NUCLEUS)
    stress = np.where(is_nucleus, utt.syllables.stress[utt.phones.syllable_index[source]], 0).tolist()
    edges = np.searchsorted(phones.word_index, np.arange(len(utt.words) + 1))
    words = [slice(first, stop) for first, stop in pairwise(edges)]
    return _with_phones(utt, [Pronunciation(tuple(phones.symbol[one]), tuple(stress[one])) for one in words])


def measured_on(utt: Utterance, phones: Realised, example: Example) -> Prosody:
    """The recording's timing and F0 frames on the phones of `utt`, which has those of `phones`."""
    times = replace(
        example.alignment,
        start_s=phones.start_s,
        end_s=phones.end_s,
        measured=np.ones(len(phones.symbol), bool),
    )
    return measure_prosody(utt, times, example.tracks, example.prosody.reference_hz)
