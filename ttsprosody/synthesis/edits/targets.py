"""Addressing words, syllables and phones."""

import re
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Ints
from ttsprosody.core.phonetics.ipa import canonical_ipa, describe
from ttsprosody.core.script import script
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import InputError, unknown_choice

LEVELS = ("word", "syllable", "phone")
Address = int | str | tuple[int, int]
"""A number from 1, or from -1 at the end; a first and a last number; or a name."""


class _Pair(NamedTuple):
    stretches: tuple[slice, ...]
    """Runs of phones, in order. An edit treats each by itself."""
    voiced: Bools
    """Per phone of the utterance, whether it can carry pitch."""


class Target(_Pair):
    """What an edit acts on. It unpacks as its `stretches` and `voiced`."""

    utt: Utterance | None = None
    """What it is a part of, if `select` made it."""


def with_stretches(target: Target, stretches: tuple[slice, ...]) -> Target:
    """The target's utterance, with other stretches of it."""
    changed = Target(stretches, target.voiced)
    changed.utt = target.utt
    return changed


def _numbered(rows: Ints, address: int | tuple[int, int], level: str) -> list[Ints]:
    ends = (address, address) if isinstance(address, int) else address
    for number in ends:
        if not 1 <= abs(number) <= len(rows):
            raise InputError(
                f"There is no {level} {number}. Choose from 1 to {len(rows)}, or count back from -1."
            )
    first, last = (number - 1 if number > 0 else len(rows) + number for number in ends)
    if first > last:
        raise InputError(f"The {level} {ends[0]} comes after the {level} {ends[1]}. Swap the two.")
    return [rows[first : last + 1]]


def _named_words(utt: Utterance, rows: Ints, name: str, every: bool) -> list[Ints]:
    def parts(text: str) -> list[str]:
        return re.split(r"[\s-]+", script(utt.lang).lower(text.replace("’", "'")).casefold().strip(" .,;!"))

    wanted, words = parts(name), ["".join(parts(text)) for text in utt.words.text[rows]]
    starts = [first for first in range(len(words)) if words[first : first + len(wanted)] == wanted]
    if not starts:
        raise InputError(unknown_choice("word", name, set(utt.words.text[rows])))
    if len(starts) > 1 and not every:
        places = " and ".join(str(first + 1) for first in starts[:5])
        raise InputError(
            f"{name!r} is word {places}. Give the number of the one that you mean, or add each: word for all."
        )
    return [np.unique([rows[first : first + len(wanted)] for first in starts])]


def _named(utt: Utterance, rows: Ints, name: str, level: str, every: bool) -> list[Ints]:
    if level == "word":
        return _named_words(utt, rows, name, every)
    if level == "syllable":
        kinds = {"stressed": 1, "secondary": 2, "unstressed": 0}
        if name not in kinds:
            raise InputError(f"{unknown_choice('syllable', name, kinds)} Or give its number.")
        return list(rows[utt.syllables.stress[rows] == kinds[name], None])

    def names(symbol: str) -> tuple[str, ...]:
        kind = "vowel" if getattr(describe(symbol), "is_vowel", False) else "consonant"
        return symbol, utt.inventory.phoneme(symbol), kind

    return [np.array([row]) for row in rows if {name, canonical_ipa(name)} & {*names(utt.phones.symbol[row])}]


def _narrowed(
    utt: Utterance, stretch: slice, level: str, address: Address | None, split: bool
) -> list[slice]:
    owner = {
        "word": utt.phones.word_index,
        "syllable": utt.phones.syllable_index,
        "phone": np.arange(len(utt.phones)),
    }[level]
    rows = np.unique(owner[stretch])
    if level == "syllable":  # A syllable belongs where its nucleus is, with consonants of other words too.
        nuclei = utt.syllable_nucleus[rows]
        rows = rows[(nuclei >= stretch.start) & (nuclei < stretch.stop)]
    if address is None:
        groups = [rows]
    elif isinstance(address, str):
        groups = _named(utt, rows, address, level, split)
    else:
        groups = _numbered(rows, address, level)
    groups = (
        [group[index : index + 1] for group in groups for index in range(len(group))] if split else groups
    )
    return [slice(*np.searchsorted(owner, [group[0], group[-1] + 1]).tolist()) for group in groups]


def select(
    utt: Utterance,
    *,
    word: Address | None = None,
    syllable: Address | None = None,
    phone: Address | None = None,
    each: str | None = None,
) -> Target:
    """Address a part of an utterance; by default the whole. Each level counts within the one above it.

    Parameters
    ----------
    word
        Its text, which may be several words; its number from 1, or from -1 at the end; or (first, last).
    syllable
        Its number, or ``stressed``, ``secondary`` or ``unstressed`` for all such.
    phone
        Its number, or an IPA symbol, ``vowel`` or ``consonant`` for all such.
    each
        ``word``, ``syllable`` or ``phone``: treat every one of them as a target of its own.
    """
    if each not in (None, *LEVELS):
        raise InputError(unknown_choice("level", each, LEVELS))
    stretches = [slice(0, len(utt.phones))]
    for level, address in zip(LEVELS, (word, syllable, phone), strict=True):
        if address is None and each != level:
            continue
        found = [part for one in stretches for part in _narrowed(utt, one, level, address, each == level)]
        if not found:
            there = " ".join(symbol for one in stretches for symbol in utt.phones.symbol[one])
            raise InputError(f"There is no {level} {address!r} in /{there[:200]}/. Choose one that is there.")
        stretches = found
    voiced = np.array([getattr(describe(symbol), "voiced", False) for symbol in utt.phones.symbol])
    target = Target(tuple(stretches), voiced)
    target.utt = utt
    return target
