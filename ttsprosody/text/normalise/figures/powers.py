"""Raised numbers and scientific notation."""

from ttsprosody.text.normalise.conventions import Conventions
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.units import say_with_unit
from ttsprosody.text.normalise.numbers.number_words import integer_words, number_words
from ttsprosody.text.normalise.numbers.numerals import Numeral, numeral_words

# Without a sign or decimals only a small e counts, since "4E2" is more often a seat or a room.
_SCIENTIFIC = (
    r"(?<![\w.])(\d{1,3})(?:[.,](\d+))?(?:[eE](?=[-+])|(?(2)[eE]|e))([-+]?)0?(\d{1,3})(?!\w|[-.,]\d)"
)


def power_words(exponent: str, rules: Conventions) -> str:
    """What follows the base, as "squared". `exponent` is digits, perhaps after a minus sign."""
    digits = exponent.removeprefix("-")
    number = f"{rules['words']['minus'] * (digits != exponent)} {integer_words(digits, rules.lang)}"
    return rules["exponents"].get(exponent) or rules["exponents"]["other"].format(number)


def read_scientific(cursor: Cursor) -> bool:
    """A number as programs write it: "1e-5", "6.02E+23"."""
    match = cursor.match(_SCIENTIFIC)
    if not match:
        return False
    rules = cursor.rules
    mantissa = numeral_words(cursor, Numeral(match[1], match[2] or "", 0))
    power = power_words(match[3].strip("+") + match[4], rules)
    spoken = f"{mantissa} {rules['words']['times']} {number_words(10, rules.lang)} {power}"
    return say_with_unit(cursor, spoken, match.end())
