"""Freezing a drafted sentence into an `Utterance`."""

from typing import Any

from ttsprosody.core.utterance import (
    NUCLEUS,
    Phones,
    Phrases,
    RuleChange,
    Sentences,
    Syllables,
    Tokens,
    Utterance,
    Words,
)
from ttsprosody.text.draft import Sentence, Word, strength_class
from ttsprosody.text.phrasing import phrase_tunes

_Rows = list[tuple[Any, ...]]


def _word_row(word: Word, token_index: int, phrase_index: int) -> tuple[Any, ...]:
    return (
        word.spoken.text, token_index, phrase_index, word.pos, word.is_function, word.spoken.punctuation,
        strength_class(word.prominence), strength_class(word.boundary), word.prominence, word.boundary,
        word.emphasis, word.is_given,
    )  # fmt: skip


def assemble(sentence: Sentence, text: str, lang: str) -> Utterance:
    """The tables for a syllabified sentence whose spans index `text`."""
    tokens: _Rows = []
    words: _Rows = []
    syllables: _Rows = []
    phones: _Rows = []
    changes: list[RuleChange] = []
    syllable_index = -1
    for phrase_index, phrase in enumerate(sentence.phrases()):
        for word in phrase:
            if not tokens or tokens[-1] != word.spoken.span:
                tokens.append(word.spoken.span)
            for segment in word.segments:
                syllable_index += segment.starts_syllable
                phones.append(
                    (segment.symbol, len(words), syllable_index, segment.part, segment.ambisyllabic)
                )
                if segment.part == NUCLEUS:
                    syllables.append((len(words), segment.stress))
            changes += [RuleChange(rule, len(words), before, after) for rule, before, after in word.changes]
            words.append(_word_row(word, len(tokens) - 1, phrase_index))
    return Utterance(
        text=text,
        lang=lang,
        tokens=Tokens.from_rows(tokens),
        sentences=Sentences.from_rows([(sentence.position, sentence.ends_paragraph)]),
        phrases=Phrases.from_rows([(0, tune) for tune in phrase_tunes(sentence, lang)]),
        words=Words.from_rows(words),
        syllables=Syllables.from_rows(syllables),
        phones=Phones.from_rows(phones),
        changes=tuple(changes),
    )
