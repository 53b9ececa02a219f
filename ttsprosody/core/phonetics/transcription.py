"""The phones of one word, and reading them from IPA or SAMPA."""

import re
from typing import NamedTuple

from ttsprosody.core.languages import base_language, load_rules
from ttsprosody.core.phonetics.alphabets import known_alphabet, labels_to_ipa, sampa_to_ipa
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import STRESS_MARKS, canonical_ipa
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PRONUNCIATION_CHARACTERS

STRESS_PLACES = {"first": 0, "penultimate": -2, "last": -1}
_DICTIONARY_DETAIL = (
    (r"\([rɹ]\)|ʳ", ""),  # A linking r is a post-lexical rule's to add.
    ("[()\u031d\u031e\u032cˑ]", ""),
    ("ᵊ", "ə"),
    # As vowels, these would add a syllable and could take the stress.
    ("(?<=a)i\u032f", "ɪ"),
    ("(?<=a)u\u032f", "ʊ"),
    ("i\u032f", "j"),
    ("u\u032f", "w"),
)


class Pronunciation(NamedTuple):
    phones: tuple[str, ...]
    stress: tuple[int, ...]
    """Per phone: 1 or 2 on a stressed nucleus, otherwise 0."""
    onsets: frozenset[int] = frozenset()
    """The phones at which a syllable is known to start. The syllabifier finds the rest."""

    def followed_by(self, other: "Pronunciation") -> "Pronunciation":
        onsets = self.onsets | {index + len(self.phones) for index in other.onsets}
        return Pronunciation(self.phones + other.phones, self.stress + other.stress, onsets)

    def with_one_primary_stress(self, *, keep_last: bool) -> "Pronunciation":
        """Turn all primary stresses but one into secondary ones."""
        primary = [index for index, stress in enumerate(self.stress) if stress == 1]
        if len(primary) < 2:
            return self
        demoted = primary[:-1] if keep_last else primary[1:]
        return self._replace(stress=tuple(2 if i in demoted else s for i, s in enumerate(self.stress)))

    def with_some_stress(self, lang: str) -> "Pronunciation":
        """If no stress is marked, stress the nucleus where the language mostly has it."""
        nuclei = [index for index, phone in enumerate(self.phones) if inventory(lang)[phone].syllabic]
        if any(self.stress) or not nuclei:
            return self
        stressed = nuclei[STRESS_PLACES[load_rules(lang, "language")["stress"]] :][0]
        return self._replace(stress=tuple(int(index == stressed) for index in range(len(self.phones))))

    def __str__(self) -> str:
        return " ".join(STRESS_MARKS[n] + phone for phone, n in zip(self.phones, self.stress, strict=True))


def parse_ipa(ipa: str, lang: str) -> Pronunciation:
    """Read IPA, spaced or not. A stress mark holds for the next nucleus, and a dot starts a syllable.

    A phone of another language becomes the nearest of ours; anything else is a `TextError`.

    Examples
    --------
    >>> print(parse_ipa("/təˈmɑːtəʊ/", "en-US"))
    t ə m ˈɑ t oʊ
    """
    known = inventory(lang)
    phones: list[str] = []
    stress: list[int] = []
    onsets, pending = set(), 0
    for piece in re.findall(r"[ˈˌ.]|[^\sˈˌ./\[\]‿-]+", known.doubled(canonical_ipa(ipa))):
        if piece == ".":
            onsets.add(len(phones))
        elif piece in STRESS_MARKS:
            pending = STRESS_MARKS.index(piece)
        else:
            is_ours = piece in known
            for phone in (
                (piece,) if is_ours else [ours for one in known.split(piece) for ours in known.adopt(one)]
            ):
                phones.append(phone)
                stress.append(pending if known[phone].syllabic else 0)
                pending -= stress[-1]
    if not phones:
        raise TextError(f"{ipa!r} holds no phone. The phones of {lang} are: {known}.")
    return Pronunciation(tuple(phones), tuple(stress), frozenset(onsets))


def parse_sampa(sampa: str, lang: str) -> Pronunciation:
    """Read X-SAMPA as it stands, like `parse_ipa`."""
    return parse_ipa(sampa_to_ipa(sampa), lang)


def check_length(transcription: str) -> None:
    """Refuse what cannot be one word, since rules take quadratic time in a word's length."""
    if len(transcription) > MAX_PRONUNCIATION_CHARACTERS:
        raise TextError(
            f"the pronunciation {transcription[:20]!r}… has over {MAX_PRONUNCIATION_CHARACTERS} characters. "
            "Give each word its own."
        )


def _with_rings_of(ipa: str, lang: str) -> str:
    """Keep the mark of a voiceless sound only where the language has that phone."""

    def kept(match: re.Match[str]) -> str:
        return next(
            (match[1] + ring for ring in "\u0325\u030a" if match[1] + ring in inventory(lang)), match[1]
        )

    # The standard's own examples write the ring for the arch of a non-syllabic vowel.
    ipa = re.sub("(?<=[aeoɑɔəɛ][iu])\u0325", "\u032f", ipa)
    return re.sub("(.)[\u0325\u030a]", kept, ipa)


def _with_diphthongs_of(ipa: str, lang: str) -> str:
    """Read "ei" and "ou" as one vowel, where the language has it as "eɪ" and "oʊ"."""
    known = inventory(lang)

    def joined(match: re.Match[str]) -> str:
        if match[1] + match[2] in known:
            return match[1] + match[2]
        for first in (match[1], {"ɑ": "a", "o": "ɔ", "ɛ": "e"}.get(match[1], "")):
            ours = first + {"i": "ɪ", "u": "ʊ"}.get(match[2], match[2])
            if first and (ours in known or len(known.aliases.get(ours, ())) == 1):
                return ours
        return match[0]

    return re.sub("([aeoɑɔəɛ])([iu])(?![ː:])\u032f?", joined, ipa)


def to_ipa(transcription: str, alphabet: str, lang: str) -> str:
    """A user's phones in any of `ALPHABETS` as IPA, without the detail that dictionaries add.

    Examples
    --------
    >>> to_ipa("pero", "sampa", "es"), to_ipa("pero", "x-sampa", "es"), to_ipa("wɔːtə(r)", "ipa", "en-GB")
    ('peɾo', 'pero', 'wɔːtə')
    """
    text, alphabet = transcription, known_alphabet(alphabet)
    if alphabet in ("arpabet", "sapi", "ups"):
        return labels_to_ipa(text, alphabet, base_language(lang))
    if alphabet == "sampa":
        for pattern, replacement in load_rules(lang, "language").get("sampa_to_x_sampa", ()):
            text = re.sub(pattern, replacement, text)
    if alphabet != "ipa":
        text = sampa_to_ipa(text.replace("_^", "\u032f").replace("_0", "\u0325").replace("_d", ""))
        text = text.replace("_", "")  # What is left of them ties two letters.
    text = _with_diphthongs_of(_with_rings_of(text, lang), lang)
    for pattern, replacement in _DICTIONARY_DETAIL:
        text = re.sub(pattern, replacement, text)
    return text
