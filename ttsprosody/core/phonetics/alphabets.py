"""SAMPA and ARPAbet, turned into IPA, and IPA into X-SAMPA."""

from functools import cache, lru_cache

from ttsprosody.files.cache import data_path, load_yaml


@cache
def _table(name: str) -> dict[str, str]:
    return load_yaml(data_path("rules", "phone_sets.yaml"))[name]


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
    return "".join(spellings.get(letter, letter) for letter in ipa)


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
