"""The ToBI tones that can be asked for, from ``rules/tobi.yaml``, and the words that markup gives them to."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cache
from itertools import groupby
from typing import Any

from ttsprosody.core.draft import UNACCENTED, Draft, strength_class
from ttsprosody.core.phonetics.ipa import NUCLEUS
from ttsprosody.errors import TextError
from ttsprosody.files.cache import data_path, load_yaml
from ttsprosody.text.documents.document import Document
from ttsprosody.text.documents.xml_events import place

ASKED_PROMINENCE = 1.0
"""The least prominence of a word with an accent that was asked for."""
_NAMES = {"accent": ("accents", "pitch accent"), "boundary": ("boundaries", "boundary tone")}
_AS_TYPED = str.maketrans("‐‑–−∗ǃꜜ", "----*!!", " ")


@cache
def tone_rules() -> dict[str, Any]:
    return load_yaml(data_path("rules", "tobi.yaml"))


def known_tone(key: str, written: object) -> str:
    """Our spelling of what was given as ``accent`` or ``boundary``."""
    name, (section, what) = str(written).translate(_AS_TYPED).upper(), _NAMES[key]
    if name in tone_rules()[section]:
        return name
    for other, (its_section, its_what) in _NAMES.items():
        if name in tone_rules()[its_section]:
            raise TextError(f"{name} is a {its_what}, not a {what}. Give it as {other!r}.")
    choices = ", ".join(tone_rules()[section])
    raise TextError(f"Unknown {what} {str(written)[:40]!r}. Choose from: {choices}.")


def mark_tones(draft: Draft, document: Document) -> None:
    """Note each word's tones. A boundary tone ends its phrase, whatever a ``break`` says."""
    tones = document.boundary_tones
    for word, following in zip(draft.words, [*draft.words[1:], None], strict=True):
        start, end = word.span
        word.accent = document.delivery_at(start).accent
        first = bisect_right(tones, start, key=lambda tone: tone.position)
        if following:
            stop = bisect_right(tones, following.span[0], key=lambda tone: tone.position)
        else:
            stop = bisect_right(tones, end - 1, key=lambda tone: tone.last_letter)
        if first < stop:
            word.boundary_tone, word.forced_boundary = tones[stop - 1].name, 2


def bearer(is_accented: Sequence[bool], has_syllable: Sequence[bool]) -> int:
    """Which of several words takes their one accent: the last that has one, or else the last that can."""
    return max(range(len(is_accented)), key=lambda at: (has_syllable[at], is_accented[at], at))


def no_syllable(word: str) -> str:
    return f"{word!r} has no syllable of its own to carry an accent. Give it to the word beside it."


def place_tones(draft: Draft) -> None:
    """Accent the words that markup says. Before a boundary tone, the last of them is the nucleus."""
    for accent, group in groupby(draft.words, lambda word: word.accent):
        if accent:
            words = list(group)
            has_syllable = [any(one.part == NUCLEUS for one in word.segments) for word in words]
            chosen = bearer([strength_class(word.prominence) > 0 for word in words], has_syllable)
            if not has_syllable[chosen]:
                raise TextError(f"{place(draft.text, accent[0])}: {no_syllable(words[chosen].text)}")
            for word in words:
                word.accent = accent if word is words[chosen] else None
            words[chosen].prominence = max(words[chosen].prominence, ASKED_PROMINENCE)
    for phrase in draft.phrases():
        asked = [index for index, word in enumerate(phrase) if word.accent]
        for word in phrase[asked[-1] + 1 :] if asked and phrase[-1].boundary_tone else ():
            word.prominence = min(word.prominence, UNACCENTED)
