"""The regular inflections of a listed word, from ``lexicon/<language>/inflections.yaml``."""

import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation, parse_ipa
from ttsprosody.core.script import script

LONGEST_ENDING = 6
_SHORTEST_STEM = 3
"""Unless it is in capitals. An entry for "hi" must not change "his"."""
_UNINFLECTED = ("ADP", "ADV", "AUX", "CCONJ", "DET", "NUM", "PART", "PRON", "SCONJ")
"""The verb "does" is not from "doe"."""


@cache
def _endings(lang: str) -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    endings = load_lexicon(lang, "inflections").get("endings", ())
    return [(re.compile(f"(?:{ending['written']})$"), ending) for ending in endings]


def stems(word: str, lang: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each spelling that a word may be inflected from, with the rule for its ending."""
    for form in dict.fromkeys([word, script(lang).lower(word)]):
        for written, ending in _endings(lang):
            stem, found = written.subn(ending.get("entry", ""), form, count=1)
            if found and (len(stem) >= _SHORTEST_STEM or (len(stem) > 1 and stem.isupper())):
                yield stem, ending


def _without(said: Pronunciation, ipa: str) -> Pronunciation | None:
    """Less its last phones, if they are these."""
    kept = len(said.phones) - len(ipa.split())
    if kept < 1 or list(said.phones[kept:]) != ipa.split():
        return None
    onsets = frozenset(index for index in said.onsets if index < kept)
    return Pronunciation(said.phones[:kept], said.stress[:kept], onsets)


def _before_vowel(stem: str, said: Pronunciation, lang: str) -> Pronunciation:
    for spelling, alone, inside in load_lexicon(lang, "inflections").get("before_vowel", ()):
        if said.phones[-1] == alone and re.search(f"(?:{spelling})$", stem):
            new = parse_ipa(inside, lang).phones
            return said._replace(phones=said.phones[:-1] + new, stress=said.stress + (0,) * (len(new) - 1))
    return said


def _with_ending(stem: str, said: Pronunciation, ending: dict[str, Any], lang: str) -> Pronunciation | None:
    if not (kept := _without(said, ending.get("drops", ""))):
        return None
    last = inventory(lang).phoneme(kept.phones[-1])
    ipa = next(
        (ipa for after, ipa in ending.get("after", {}).items() if last in after.split()), ending["said"]
    )
    if not ipa:
        return kept
    added = parse_ipa(ipa, lang)
    if inventory(lang)[added.phones[0]].is_vowel and kept.phones == said.phones:
        kept = _before_vowel(stem, kept, lang)
    return kept.followed_by(added).with_some_stress(lang)


def inflected(
    word: str, pos: str, lang: str, look_up: Callable[[str], Pronunciation | None]
) -> Pronunciation | None:
    """Say a word as one that `look_up` knows, with an ending."""
    for stem, ending in () if pos in _UNINFLECTED else stems(word, lang):
        said = look_up(stem) if pos in ending.get("pos", [pos]) else None
        if said and (whole := _with_ending(stem, said, ending, lang)):
            return whole
    return None
