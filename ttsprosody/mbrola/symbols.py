"""What a database's symbols sound like when no description says so."""

import re
from functools import cache

from ttsprosody.core.phone_sets import sampa_to_ipa
from ttsprosody.core.phones import canonical_ipa, describe

# Voices mark variants with a word (a:_loud), a digit (a1) or a sign (a*).
_DECORATION = re.compile(r"_[a-z]{2,}$|(?<=[A-Za-z])[01]$|(?<=[^AEIOUYaeiouy:])2$|[*^]")


@cache
def guess_ipa(symbol: str) -> tuple[str, ...]:
    """Read a symbol as SAMPA. It may be several phones, or none that we can tell.

    Examples
    --------
    >>> guess_ipa("aI"), guess_ipa("?a:"), guess_ipa("E1"), guess_ipa("$")
    (('aɪ',), ('ʔ', 'aː'), ('ɛ',), ())
    """
    ipa = canonical_ipa(sampa_to_ipa(_DECORATION.sub("", symbol)))
    phones: list[str] = []
    while ipa:
        size = next((n for n in range(len(ipa), 0, -1) if _is_one_phone(ipa[:n])), 0)
        if size:
            phones.append(ipa[:size])
        ipa = ipa[size or 1 :]
    return tuple(phones)


def _is_one_phone(ipa: str) -> bool:
    phone = describe(ipa)
    if phone is None or ipa[0] != phone.letters[0]:
        return False
    kinds = [described.manner for letter in phone.letters if (described := describe(letter))]
    return len(kinds) == 1 or set(kinds) == {"vowel"} or kinds == ["stop", "fricative"]
