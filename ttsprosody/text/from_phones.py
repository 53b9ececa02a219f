"""Utterances from phones that are given. They get syllables, but no rule changes them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

import numpy as np

from ttsprosody.core.errors import TextError
from ttsprosody.core.inventory import inventory
from ttsprosody.core.joining import join_utterances
from ttsprosody.core.phones import describe, phone_distance
from ttsprosody.core.utterance import Utterance
from ttsprosody.text.assemble import assemble
from ttsprosody.text.draft import Sentence, Word
from ttsprosody.text.pronunciation import Pronunciation
from ttsprosody.text.spoken import SpokenWord
from ttsprosody.text.syllabify import syllabifier

_STRESS_MARKS = {"ˈ": 1, "'": 1, '"': 1, "ˌ": 2, "%": 2}
_WORD_BREAK, _PAUSE = "|", "_"


@cache
def _stand_in(symbol: str, lang: str) -> str:
    known, phone = inventory(lang), describe(symbol)
    if symbol in known:
        return symbol
    alike = [ours for ours in known.phonemes if known[ours].syllabic == bool(phone and phone.syllabic)]
    return min(alike, key=lambda ours: phone_distance(symbol, ours))


def relabelled(utt: Utterance, symbols: Sequence[str]) -> Utterance:
    """The same utterance with another symbol for each phone."""
    return replace(utt, phones=utt.phones.replace(symbol=list(symbols)))


def in_inventory(utt: Utterance) -> Utterance:
    """The utterance as models need it: each phone that its language lacks is the nearest that it has."""
    return relabelled(utt, [_stand_in(symbol, utt.lang) for symbol in utt.phones.symbol])


def _assembled(sentence: Sentence, phones: Sequence[Pronunciation], text: str, lang: str) -> Utterance:
    for word, given in zip(sentence.words, phones, strict=True):
        word.pronounce(given._replace(phones=tuple(_stand_in(symbol, lang) for symbol in given.phones)))
        syllabifier(lang).syllabify(word.segments)
    sentence.words[-1].boundary = max(sentence.words[-1].boundary, 2)
    return relabelled(assemble(sentence, text, lang), [symbol for one in phones for symbol in one.phones])


def utterance_from_phones(
    words: Sequence[SpokenWord], phones: Sequence[Pronunciation], text: str, lang: str
) -> Utterance:
    """One sentence of content words in any IPA phones. `lang` lends its syllable structure."""
    drafts = [Word(word, "NOUN", prominence=1.0, boundary=2.0 if word.punctuation else 0.0) for word in words]
    return _assembled(Sentence(drafts), phones, text, lang)


def with_phones(utt: Utterance, phones: Sequence[Pronunciation]) -> Utterance:
    """The same words with other phones, in phrases as their boundary scores say. One without phones goes."""
    sentence_index, parts = utt.phrases.sentence_index[utt.words.phrase_index], []
    for row in utt.sentences:
        kept = [
            index for index in np.flatnonzero(sentence_index == row.index).tolist() if phones[index].phones
        ]
        drafts = [
            Word(
                SpokenWord(word.text, utt.span(word.index), word.punctuation),
                word.pos,
                is_function=word.is_function,
                is_given=word.is_given,
                prominence=word.prominence_score,
                boundary=word.boundary_score,
            )
            for word in map(utt.words.__getitem__, kept)
        ]
        if drafts:
            sentence = Sentence(drafts, row.position, row.ends_paragraph)
            parts.append(_assembled(sentence, [phones[index] for index in kept], utt.text, utt.lang))
    return join_utterances(parts)


def split_phones(text: str, symbols: Mapping[str, str]) -> list[re.Match[str]]:
    """Cut a phone string into the longest of `symbols` that fit, and marks. Anything else is an error."""
    known = sorted({*symbols, *_STRESS_MARKS, _WORD_BREAK, _PAUSE, "."}, key=len, reverse=True)
    pieces = list(re.finditer("|".join(map(re.escape, known)) + r"|\?\s*$|(?P<strange>\S)", text))
    for piece in pieces:
        if piece["strange"]:
            raise TextError(
                f"{text[:60]!r} has {piece[0]!r} at character {piece.start() + 1}, which starts no phone of "
                f"this voice. Choose from: {' '.join(sorted(symbols))}"
            )
    return pieces


def _words(pieces: Sequence[re.Match[str]], symbols: Mapping[str, str]) -> list[list[re.Match[str]]]:
    """Spaces part words, unless they part every phone or bars do the job."""
    phones = [piece for piece in pieces if piece[0] in symbols]
    text = pieces[0].string
    is_packed = _WORD_BREAK not in text and any(
        not re.search(r"\s", text[one.end() : other.start()]) for one, other in pairwise(phones)
    )
    words: list[list[re.Match[str]]] = [[]]
    for piece in pieces:
        is_spaced = is_packed and text[piece.start() - 1 : piece.start()].isspace()
        has_phone = any(one[0] in symbols for one in words[-1])
        opens = piece[0] in symbols or piece[0] in _STRESS_MARKS
        if has_phone and opens and (is_spaced or any(one[0] in (_WORD_BREAK, _PAUSE) for one in words[-1])):
            words.append([])
        if piece[0] not in (_WORD_BREAK, _PAUSE) or has_phone:
            words[-1].append(piece)
    return [word for word in words if any(piece[0] in symbols for piece in word)]


def _pronunciation(pieces: Sequence[str], symbols: Mapping[str, str]) -> Pronunciation:
    phones: list[str] = []
    stress, onsets, pending = [], set(), 0
    for piece in pieces:
        if piece in symbols:
            is_nucleus = getattr(describe(symbols[piece]), "syllabic", False)
            phones.append(symbols[piece])
            stress.append(pending if is_nucleus else 0)
            pending = 0 if is_nucleus else pending
        elif piece == ".":
            onsets.add(len(phones))
        else:
            pending = _STRESS_MARKS.get(piece, pending)
    if not any(stress):
        nuclei = (index for index, ipa in enumerate(phones) if getattr(describe(ipa), "syllabic", False))
        stress[next(nuclei, 0)] = 1
    return Pronunciation(tuple(phones), tuple(stress), frozenset(onsets))


def read_phones(text: str, symbols: Mapping[str, str], lang: str) -> tuple[Utterance, list[str]]:
    """The utterance for a phone string, and its phones as they were spelled. `symbols` gives their IPA.

    A dot starts a syllable, a bar a word and ``_`` a phrase; a closing ``?`` asks. Without a stress mark,
    a word's first syllable is stressed.

    Examples
    --------
    >>> utt, spelled = read_phones("b A ' d i | b i", {"b": "b", "d": "d", "A": "ɑ", "i": "i"}, "en-US")
    >>> utt.words.text.tolist(), utt.syllables.stress.tolist()
    (['bAdi', 'bi'], [0, 1, 1])
    """
    pieces = split_phones(text, symbols)
    if not any(piece[0] in symbols for piece in pieces):
        raise TextError(f"{text[:60]!r} holds no phone. Choose from: {' '.join(sorted(symbols))}")
    words, phones = [], []
    for word in _words(pieces, symbols):
        spelled = [piece[0] for piece in word]
        asks = spelled[-1].strip() == "?" and "?" not in symbols
        name = "".join(piece for piece in spelled if piece in symbols)
        punctuation = "?" if asks else "," if _PAUSE in spelled and word[-1] is not pieces[-1] else ""
        words.append(SpokenWord(name, (word[0].start(), word[-1].end()), punctuation))
        phones.append(_pronunciation(spelled, symbols))
    utt = utterance_from_phones(words, phones, text, lang)
    return utt, [piece[0] for piece in pieces if piece[0] in symbols]
