"""Whole numbers as words, by the grammar in ``rules/<language>/numbers.yaml``.

The notation follows the idea of Unicode's rule-based number formats; ``docs/normalisation.md`` describes it.
"""

import re
from functools import lru_cache

from ttsprosody.core.languages import load_rules, rules_path
from ttsprosody.errors import InputError
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.numbers.plurals import plural_class

MAX_DIGITS = 15
"""A longer number is read digit by digit."""
_DEEPEST_RULE = 60


def with_ending(words: str, endings: dict[str, str]) -> str:
    """With the longest of the endings that it has replaced."""
    old = max((ending for ending in endings if words.endswith(ending)), key=len, default=None)
    return words if old is None else words.removesuffix(old) + endings[old]


def _gap(lang: str, cause: str) -> InputError:
    return InputError(f"{rules_path(lang, 'numbers.yaml')}: {cause}")


def _spell(number: int, lang: str, form: str, depth: int) -> str:
    rules = load_rules(lang, "numbers").get(form)
    if rules is None:
        raise _gap(lang, f"the form {form} is missing. Another language's file shows how to add it.")
    if depth > _DEEPEST_RULE:
        raise _gap(lang, f"{form} leads back to itself for {number}. Give that number a row of its own.")
    if "like" in rules:
        model = _spell(number, lang, rules["like"], depth + 1)
        parts = model.split() if rules.get("every_word") else [model]
        return " ".join(with_ending(part, rules["endings"]) for part in parts)
    base = max((base for base in rules if 0 <= base <= number), default=None)
    if base is None:
        raise _gap(lang, f"{form} has no row for {number}. Add one.")
    rule = rules[base]
    if divisor := pattern(r"\{(?:count|rest)/(\d+)").search(rule):
        count, rest = divmod(number, int(divisor[1]))
    elif "{count" in rule:
        count, rest = divmod(number, 10 ** (len(str(base)) - 1))
    else:
        count, rest = 0, number - base
    values = {"count": count, "rest": rest, "same": number}

    def spell_part(match: re.Match[str]) -> str:
        return _spell(values[match[1]], lang, match[2] or form, depth + 1)

    def counted(match: re.Match[str]) -> str:
        forms = match[1].split("|")
        return forms[min(plural_class(count, load_rules(lang, "normalisation")["plurals"]), len(forms) - 1)]

    rule = pattern(r"<(.*?)>").sub(counted, rule)
    rule = pattern(r"\[([^]|]*)\|?([^]]*)\]").sub(r"\1" if rest else r"\2", rule)
    return pattern(r"\{(count|rest|same)(?:/\d+)?:?(\w*)\}").sub(spell_part, rule)


@lru_cache(maxsize=4096)
def number_words(number: int, lang: str, form: str = "cardinal") -> str:
    """Spell a number from 0 up to `MAX_DIGITS` digits.

    Examples
    --------
    >>> number_words(121, "en-GB", "ordinal")
    'one hundred and twenty-first'
    """
    return _spell(number, lang, form, 0)


def digit_words(digits: str, lang: str) -> str:
    """Each digit by its name; anything else is passed over."""
    return " ".join(number_words(int(digit), lang) for digit in digits if digit.isdigit())


def integer_words(digits: str, lang: str, form: str = "cardinal") -> str:
    """A run of digits as one number, unless it is too long or starts with a zero."""
    if len(digits) > MAX_DIGITS or (digits[0] == "0" and len(digits) > 1):
        return digit_words(digits, lang)
    return number_words(int(digits), lang, form)
