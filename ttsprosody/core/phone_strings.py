"""A sentence that is given as phones: its words, stresses and phrases."""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from ttsprosody.core.draft import Draft, Word
from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.core.phonetics.transcription import Pronunciation
from ttsprosody.errors import TextError

_STRESS_MARKS = {"ˈ": 1, "'": 1, '"': 1, "ˌ": 2, "%": 2}
_WORD_BREAK, _PAUSE = "|", "_"


def draft_of(words: list[Word], text: str, lang: str) -> Draft:
    """Content words that have their phones, as a sentence whose punctuation alone makes phrases and tunes."""
    for word in words:
        word.prominence, word.boundary = 1.0, 2.0 if word.punctuation or word is words[-1] else 0.0
    tunes = {"": "statement", ",": "continuation", "?": "yes_no"}
    return Draft(words, text, lang, tunes=[tunes[word.punctuation] for word in words if word.boundary])


def split_phones(text: str, symbols: Mapping[str, str]) -> list[re.Match[str]]:
    """Cut a phone string into the longest of `symbols` that fit, and marks. Anything else is an error."""
    known = sorted({*symbols, *_STRESS_MARKS, _WORD_BREAK, _PAUSE, "."}, key=len, reverse=True)
    pieces = list(re.finditer("|".join(map(re.escape, known)) + r"|\?\s*$|(?P<strange>\S)", text))
    for piece in pieces:
        if piece["strange"]:
            raise TextError(
                f"{text[:60]!r} has {piece[0]!r} at character {piece.start() + 1}, which starts no phone. "
                f"Choose from: {' '.join(sorted(symbols))}"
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


def read_phones(text: str, symbols: Mapping[str, str], lang: str) -> tuple[Draft, list[str]]:
    """The draft for a phone string, and its phones as they were spelled. `symbols` gives their IPA.

    A dot starts a syllable, a bar a word and ``_`` a phrase; a closing ``?`` asks. Without a stress mark,
    a word's first syllable is stressed.

    Examples
    --------
    >>> draft, spelled = read_phones("b A ' d i | b i", {"b": "b", "d": "d", "A": "ɑ", "i": "i"}, "en-US")
    >>> [(word.text, str(word.citation)) for word in draft.words]
    [('bAdi', 'b ɑ d ˈi'), ('bi', 'b ˈi')]
    """
    pieces = split_phones(text, symbols)
    if not any(piece[0] in symbols for piece in pieces):
        raise TextError(f"{text[:60]!r} holds no phone. Choose from: {' '.join(sorted(symbols))}")
    words = []
    for word in _words(pieces, symbols):
        spelled = [piece[0] for piece in word]
        asks = spelled[-1].strip() == "?" and "?" not in symbols
        name = "".join(piece for piece in spelled if piece in symbols)
        punctuation = "?" if asks else "," if _PAUSE in spelled and word[-1] is not pieces[-1] else ""
        span = word[0].start(), word[-1].end()
        words.append(Word(name, span, punctuation, citation=_pronunciation(spelled, symbols)))
    return draft_of(words, text, lang), [piece[0] for piece in pieces if piece[0] in symbols]
