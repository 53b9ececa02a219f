"""Features of phones."""

from functools import cache

import numpy as np

from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.utterance import Utterance
from ttsprosody.features.counting import register_counts, register_neighbours
from ttsprosody.features.registry import Values, feature, feature_values

_PARTS = np.array(["onset", "nucleus", "coda", "ambisyllabic"], dtype=object)
_BOUNDARY_MARKS = {";": "semicolon", ":": "colon", ".": "period", "?": "question", "!": "exclamation"}


@cache
def _column(lang: str, name: str) -> Values:
    known = inventory(lang)
    values = [
        known.phoneme(symbol) if name == "phoneme" else getattr(known[symbol], name)
        for symbol in known.phones
    ]
    return np.array(values, dtype=object if isinstance(values[0], str) else None)


@cache
def _codes(lang: str) -> dict[str, int]:
    return {symbol: code for code, symbol in enumerate(inventory(lang).phones)}


def _property(utt: Utterance, name: str) -> Values:
    if "phone codes" not in utt.memo:
        codes = _codes(utt.lang)
        utt.memo["phone codes"] = np.array([codes[symbol] for symbol in utt.phones.symbol], dtype=np.intp)
    return _column(utt.lang, name)[utt.memo["phone codes"]]


@feature(level="phone", category=True)
def phone(utt: Utterance) -> Values:
    """The phone as realised, in IPA."""
    return utt.phones.symbol


@feature(level="phone", category=True)
def phoneme(utt: Utterance) -> Values:
    """The phoneme that it realises: t for tʰ."""
    return _property(utt, "phoneme")


@feature(level="phone")
def is_vowel(utt: Utterance) -> Values:
    """Vowel or consonant."""
    return _property(utt, "is_vowel")


@feature(level="phone", category=True)
def manner(utt: Utterance) -> Values:
    """vowel, stop, affricate, fricative, nasal, lateral, trill, tap, approximant or glide."""
    return _property(utt, "manner")


@feature(level="phone", category=True)
def place(utt: Utterance) -> Values:
    """A consonant's place of articulation; front, central or back for a vowel."""
    return _property(utt, "place")


@feature(level="phone")
def voiced(utt: Utterance) -> Values:
    """Whether it is voiced."""
    return _property(utt, "voiced")


@feature(level="phone")
def sonority(utt: Utterance) -> Values:
    """From 0 for a stop to 8 for a vowel."""
    return _property(utt, "sonority")


@feature(level="phone")
def height(utt: Utterance) -> Values:
    """From 0 for an open vowel to 3 for a close vowel or a glide; 0 for other consonants."""
    return _property(utt, "height")


@feature(level="phone", category=True)
def vowel_length(utt: Utterance) -> Values:
    """short, long or diphthong, as the symbol shows; empty for a consonant."""
    return _property(utt, "length")


@feature(level="phone")
def is_geminate(utt: Utterance) -> Values:
    """Whether it is either half of a long consonant, in a language that has those."""
    symbols = utt.phones.symbol
    doubled = (symbols[:-1] == symbols[1:]) & ~_property(utt, "is_vowel")[1:] & inventory(utt.lang).geminates
    return np.append(doubled, False) | np.append(False, doubled)


@feature(level="phone", category=True)
def syllable_part(utt: Utterance) -> Values:
    """onset, nucleus, coda or ambisyllabic."""
    return _PARTS[np.where(utt.phones.ambisyllabic, 3, utt.phones.part)]


@feature(level="phone", category=True)
def boundary_after(utt: Utterance) -> Values:
    """Keller's boundary after it: none, syllable, word, minor, major, or a stronger one's punctuation."""
    kinds = np.full(len(utt.phones), "none", dtype=object)
    kinds[utt.syllable_last_phone] = "syllable"
    words = zip(
        utt.words.punctuation,
        utt.words.boundary.tolist(),
        feature_values(utt, "words_to_chunk_end").tolist(),
        strict=True,
    )
    kinds[utt.word_last_phone] = [
        _BOUNDARY_MARKS.get(mark, "major") if strength == 2 else "word" if in_chunk else "minor"
        for mark, strength, in_chunk in words
    ]
    return kinds


for _parent in ("syllable", "word", "phrase"):
    register_counts("phone", _parent)
register_neighbours("phone", within="phrase", reach=2)
for _name in ("phoneme", "is_vowel", "manner", "place", "voiced", "sonority", "syllable_part"):
    register_neighbours(_name, within="phrase")
