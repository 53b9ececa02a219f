"""What an IPA symbol means, in any language, and how far apart two phones sound."""

import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ttsprosody.files.cache import data_path, load_yaml

SILENCE = "_"
ONSET, NUCLEUS, CODA = 0, 1, 2
STRESS_MARKS = ("", "ˈ", "ˌ")
"""By a syllable's stress: none, primary or secondary."""
LONG, NASAL, SYLLABIC, ASPIRATED = "ː", "\u0303", "\u0329", "ʰ"
_UNVOICED = "\u0325\u030a"
CLASSES = frozenset(
    """
    consonant voiced voiceless syllabic nasalised short long diphthong front central back
    vowel stop affricate fricative nasal lateral trill tap approximant glide
    bilabial labiovelar labiodental dental alveolar postalveolar retroflex palatal velar uvular pharyngeal
    glottal
    """.split()  # noqa: SIM905
)


class Phone(NamedTuple):
    """The articulatory description of one IPA phone."""

    symbol: str
    manner: str
    """vowel, stop, affricate, fricative, nasal, lateral, trill, tap, approximant or glide."""
    place: str
    """A consonant's place of articulation; front, central or back for a vowel."""
    voiced: bool
    height: float
    """From 0 (open) to 3 (close), for vowels and glides."""
    backness: float
    """From 0 (front) to 2 (back), for vowels and glides."""
    rounded: bool
    length: str
    """short, long or diphthong for a vowel; empty for a consonant."""
    nasalised: bool
    syllabic: bool
    """Whether it is the nucleus of a syllable: a vowel, or a consonant marked as one."""
    letters: str
    """The symbol without its diacritics."""

    @property
    def is_vowel(self) -> bool:
        return self.manner == "vowel"

    @property
    def sonority(self) -> int:
        return _chart()["sonority"][self.manner]

    @property
    def classes(self) -> set[str]:
        """Those of `CLASSES` that it belongs to."""
        flags = {"consonant": not self.is_vowel, "syllabic": self.syllabic, "nasalised": self.nasalised}
        voicing = "voiced" if self.voiced else "voiceless"
        return {self.manner, self.place, self.length, voicing, *filter(flags.get, flags)} - {""}


@cache
def _chart() -> dict[str, Any]:
    return load_yaml(data_path("rules", "ipa.yaml"))


def _decomposed(symbol: str) -> str:
    # The cedilla of ç is part of the letter, and fonts differ over g.
    return unicodedata.normalize("NFD", symbol).replace("c\u0327", "ç").replace("g", "ɡ")


@lru_cache(maxsize=4096)
def canonical_ipa(text: str) -> str:
    """IPA as our inventories spell it: decomposed, with ɡ and ː, without ties or the non-syllabic mark."""
    text = _decomposed(text).replace(":", LONG)
    for variant, ours in _chart()["spellings"].items():
        text = text.replace(variant, ours)
    return text


@cache
def describe(symbol: str) -> Phone | None:
    """Describe a phone from its letters and diacritics; None if it is not IPA.

    Examples
    --------
    >>> phone = describe("tʃ")
    >>> phone.manner, phone.place, phone.voiced
    ('affricate', 'postalveolar', False)
    """
    vowels, consonants = _chart()["vowels"], _chart()["consonants"]
    spelled = _decomposed(symbol)
    letters = "".join(char for char in spelled if unicodedata.category(char) not in ("Mn", "Lm", "Sk"))
    if not letters or not all(char in vowels or char in consonants for char in letters):
        return None
    nasalised = NASAL in spelled
    if letters[0] in vowels:
        height, backness, rounded = vowels[letters[0]]
        place = ("front", "central", "back")[round(backness)]
        length = "diphthong" if len(letters) > 1 else "long" if LONG in spelled else "short"
        return Phone(
            symbol, "vowel", place, True, height, backness, rounded, length, nasalised, True, letters
        )
    if letters[-1] in vowels:
        return None
    manner, place, voiced = consonants[letters[-1]]
    if len(letters) > 1:
        manner = "affricate"
    if manner in ("nasal", "lateral", "trill", "tap"):
        voiced = set(spelled).isdisjoint(_UNVOICED)
    height, backness, rounded = vowels.get(_chart()["vowel_of"].get(letters), (0.0, 0.0, False))
    return Phone(
        symbol, manner, place, voiced, height, backness, rounded, "", nasalised, SYLLABIC in spelled, letters
    )


def _vowel_distance(first: str, second: str) -> float:
    (h1, b1, r1), (h2, b2, r2) = _chart()["vowels"][first], _chart()["vowels"][second]
    return 0.5 * abs(h1 - h2) + 0.5 * abs(b1 - b2) + 0.25 * (r1 != r2)


def _consonant_distance(first: Phone, second: Phone) -> float:
    places, rhotics = _chart()["places"], _chart()["rhotics"]
    if first.letters in rhotics and second.letters in rhotics:
        return 0.4 * (first.letters != second.letters)
    manner = 0.0
    if first.manner != second.manner:
        manner = 0.5 + 0.25 * abs(first.sonority - second.sonority)
    place = min(0.25 * abs(places[first.place] - places[second.place]), 1.2)
    return manner + place + 0.6 * (first.voiced != second.voiced)


@cache
def phone_distance(first: str, second: str) -> float:
    """How unlike two IPA phones sound: 0 for the same, about 1 for neighbours, 5 for vowel and obstruent.

    Examples
    --------
    >>> phone_distance("t", "tʰ") < phone_distance("t", "d") < phone_distance("t", "m")
    True
    """
    if first == second:
        return 0.0
    one, other = describe(first), describe(second)
    if one is None or other is None:
        return 10.0
    marks = 0.05 + 0.3 * (one.nasalised != other.nasalised) + 0.1 * (one.length != other.length)
    if one.is_vowel and other.is_vowel:
        ends = [
            letters[-1] if letters[-1] in _chart()["vowels"] else "ə"
            for letters in (one.letters, other.letters)
        ]
        return (
            marks + 0.65 * _vowel_distance(one.letters[0], other.letters[0]) + 0.35 * _vowel_distance(*ends)
        )
    if one.is_vowel or other.is_vowel:
        vowel, consonant = (one, other) if one.is_vowel else (other, one)
        kin = _chart()["vowel_of"].get(consonant.letters)
        return marks + 1.2 + _vowel_distance(vowel.letters[0], kin) if kin else 5.0
    return marks + 0.2 * (one.syllabic != other.syllabic) + _consonant_distance(one, other)
