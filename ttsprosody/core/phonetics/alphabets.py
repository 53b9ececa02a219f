"""SAMPA, ARPAbet and Microsoft's phone sets, turned into IPA, and IPA into X-SAMPA."""

import re
from functools import cache, lru_cache

from ttsprosody.core.phonetics.ipa import STRESS_MARKS
from ttsprosody.errors import TextError, unknown_choice
from ttsprosody.files.cache import data_path, load_yaml

ALPHABETS = {
    **{name: name for name in ("ipa", "sampa", "x-sampa", "arpabet", "sapi", "ups")},
    **dict.fromkeys(("cmu-arpabet", "x-arpabet", "x-cmu", "cmu"), "arpabet"),
    "xsampa": "x-sampa",
    "x-microsoft-sapi": "sapi",
    "x-microsoft-ups": "ups",
}
"""Each name that is in use, with ours."""


def known_alphabet(name: str) -> str:
    if name.strip().lower() not in ALPHABETS:
        raise TextError(unknown_choice("alphabet", name[:40], set(ALPHABETS.values())))
    return ALPHABETS[name.strip().lower()]


@cache
def _table(name: str) -> dict[str, str]:
    return load_yaml(data_path("rules", "phone_sets.yaml")).get(name, {})


def sampa_to_ipa(sampa: str) -> str:
    """Convert SAMPA or X-SAMPA. Characters that are the same in both, or in neither, are kept.

    Examples
    --------
    >>> sampa_to_ipa('"tSu:z')
    'ˈtʃuːz'
    """
    table, pieces, start = _table("sampa"), [], 0
    while start < len(sampa):
        size = next((n for n in (3, 2) if sampa[start : start + n] in table), 1)
        piece = sampa[start : start + size]
        pieces.append(table.get(piece, piece))
        start += size
    return "".join(pieces)


def ipa_to_sampa(ipa: str) -> str:
    """Spell a phone in X-SAMPA.

    Examples
    --------
    >>> ipa_to_sampa("tʃ"), ipa_to_sampa("pʰ"), ipa_to_sampa("r")
    ('tS', 'p_h', 'r')
    """
    # Of two spellings the table has X-SAMPA's first, but that of a plain letter goes without saying.
    spellings = {ours: sampa for sampa, ours in reversed(_table("sampa").items()) if not ours.isascii()}
    # A database's names are ASCII, so a letter that X-SAMPA lacks goes by its number.
    return "".join(spellings.get(one, one if one.isascii() else f"_{ord(one):x}") for one in ipa)


@lru_cache(maxsize=512)
def arpabet_to_ipa(label: str) -> str | None:
    """Convert one ARPAbet or TIMIT phone, in either case; None if it is not one.

    A stress digit becomes a leading stress mark, and reduces AH0 and ER0.

    Examples
    --------
    >>> arpabet_to_ipa("AY1"), arpabet_to_ipa("AH0"), arpabet_to_ipa("ng")
    ('ˈaɪ', 'ə', 'ŋ')
    """
    table, label = _table("arpabet"), label.lower()
    if label in table:
        return table[label]
    mark = {"0": "", "1": "ˈ", "2": "ˌ"}.get(label[-1:])
    return mark + table[label[:-1]] if mark is not None and label[:-1] in table else None


def labels_to_ipa(text: str, alphabet: str, base_language: str) -> str:
    """Convert the labels of ``arpabet``, ``sapi`` or ``ups``, which stand between spaces.

    Examples
    --------
    >>> labels_to_ipa("b er 1 r - g ax r", "sapi", "en"), labels_to_ipa("S1 JH AU", "ups", "en")
    ('b ˈɝ . ɡ ɚ', 'ˈ dʒ aʊ')
    """
    table = _table("arpabet") | {"-": ".", ".": "."}
    if alphabet != "arpabet":
        table = table | _table(alphabet) | _table(f"{alphabet} {base_language}")
    labels: list[str] = []
    marks: list[str] = []
    # A stress digit follows its vowel, with or without a space.
    for label, digit in re.findall(r"(\S+?)(?: ?(?<!\bs)([012]))?(?:\s+|$)", text.lower()):
        label += digit * (label + digit in table)
        if labels and f"{labels[-1]} {label}" in table and not digit:
            labels[-1] += f" {label}"
        elif label in table:
            labels.append(label)
            marks.append(STRESS_MARKS[int(digit or 0)])
        else:
            raise TextError(
                f"{label[:40]!r} in {text[:40]!r} is not a phone of {alphabet}. Part phones by spaces."
            )
    spaced = " ".join(mark + table[label] for mark, label in zip(marks, labels, strict=True))
    return re.sub(r" \+ | (?=[ː\u0303\u0329])", "", spaced)
