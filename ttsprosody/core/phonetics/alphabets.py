"""SAMPA, ARPAbet and Microsoft's phone sets, turned into IPA, and IPA into X-SAMPA."""

import re
from functools import cache, lru_cache

from ttsprosody.core.languages import base_language, load_rules
from ttsprosody.core.phonetics.inventory import inventory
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


def labels_to_ipa(text: str, alphabet: str, lang: str) -> str:
    """Convert the labels of ``arpabet``, ``sapi`` or ``ups``, which stand between spaces.

    Examples
    --------
    >>> labels_to_ipa("b er 1 r - g ax r", "sapi", "en"), labels_to_ipa("S1 JH AU", "ups", "en")
    ('b ˈɝ . ɡ ɚ', 'ˈ dʒ aʊ')
    """
    table = _table("arpabet") | {"-": ".", ".": "."}
    if alphabet != "arpabet":
        table = table | _table(alphabet) | _table(f"{alphabet} {base_language(lang)}")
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
        return labels_to_ipa(text, alphabet, lang)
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
