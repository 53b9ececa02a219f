"""Whole numbers as words, by the grammar in ``rules/<language>/numbers.yaml``.

The notation follows the idea of Unicode's rule-based number formats; ``docs/normalisation.md`` describes it.
"""

import re
from functools import lru_cache

from ttsprosody.core.languages import load_rules
from ttsprosody.text.normalise.patterns import pattern

MAX_DIGITS = 15
"""A longer number is read digit by digit."""


def _with_ending(words: str, endings: dict[str, str]) -> str:
    old = max((ending for ending in endings if words.endswith(ending)), key=len, default=None)
    return words if old is None else words.removesuffix(old) + endings[old]


@lru_cache(maxsize=4096)
def number_words(number: int, lang: str, form: str = "cardinal") -> str:
    """Spell a number from 0 up to `MAX_DIGITS` digits.

    Examples
    --------
    >>> number_words(121, "en-GB", "ordinal")
    'one hundred and twenty-first'
    """
    rules = load_rules(lang, "numbers")[form]
    if "like" in rules:
        return _with_ending(number_words(number, lang, rules["like"]), rules["endings"])
    base = max(base for base in rules if base <= number)
    rule = rules[base]
    count, rest = divmod(number, 10 ** (len(str(base)) - 1)) if "{count" in rule else (0, number - base)
    values = {"count": count, "rest": rest, "same": number}

    def spell(match: re.Match[str]) -> str:
        return number_words(values[match[1]], lang, match[2] or form)

    rule = pattern(r"\[([^]|]*)\|?([^]]*)\]").sub(r"\1" if rest else r"\2", rule)
    return pattern(r"\{(\w+):?(\w*)\}").sub(spell, rule)


def digit_words(digits: str, lang: str) -> str:
    """Each digit by its name; anything else is passed over."""
    return " ".join(number_words(int(digit), lang) for digit in digits if digit.isdigit())


def integer_words(digits: str, lang: str, form: str = "cardinal") -> str:
    """A run of digits as one number, unless it is too long or starts with a zero."""
    if len(digits) > MAX_DIGITS or (digits[0] == "0" and len(digits) > 1):
        return digit_words(digits, lang)
    return number_words(int(digits), lang, form)
