"""The phones of one word, and reading them from IPA."""

import re
from typing import NamedTuple

from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import STRESS_MARKS, canonical_ipa
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PRONUNCIATION_CHARACTERS

STRESS_PLACES = {"first": 0, "penultimate": -2, "last": -1}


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


def check_length(transcription: str) -> None:
    """Refuse what cannot be one word, since rules take quadratic time in a word's length."""
    if len(transcription) > MAX_PRONUNCIATION_CHARACTERS:
        raise TextError(
            f"the pronunciation {transcription[:20]!r}… has over {MAX_PRONUNCIATION_CHARACTERS} characters. "
            "Give each word its own."
        )
