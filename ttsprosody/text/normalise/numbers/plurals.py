"""The form of a counted noun, by the language's `plurals`, which are written as Unicode's plural rules."""

from collections.abc import Mapping

from ttsprosody.text.normalise.conventions import pattern

RELATION = r"([nivft])(?: % ([1-9]\d*))? (!?=) (\d+(?:\.\.\d+)?(?:,\d+(?:\.\.\d+)?)*)"
_MOST_DIGITS = 18


def _holds(relation: str, operands: Mapping[str, float]) -> bool:
    operand, modulus, sign, ranges = pattern(RELATION).findall(relation)[0]
    value = operands[operand] % int(modulus) if modulus else operands[operand]
    ends = (one.split("..") for one in ranges.split(","))
    return (value % 1 == 0 and any(int(end[0]) <= value <= int(end[-1]) for end in ends)) == (sign == "=")


def plural_class(number: int | str, plurals: Mapping[str, str]) -> int:
    """The place of the first class that holds for a number such as ``"2.50"``, or else the one after all.

    Examples
    --------
    >>> polish = {"one": "i = 1 and v = 0", "few": "v = 0 and i % 10 = 2..4 and i % 100 != 12..14"}
    >>> [plural_class(number, polish) for number in (1, 22, 12, "1.5")]
    [0, 1, 2, 2]
    """
    whole, _, decimals = str(number).partition(".")
    whole, decimals = "0" + whole[-_MOST_DIGITS:], "0" + decimals[:_MOST_DIGITS]
    operands: dict[str, float] = {"i": int(whole), "v": len(decimals) - 1, "f": int(decimals)}
    operands |= {"t": int(decimals.rstrip("0") or 0), "n": 0.5 if operands["f"] else operands["i"]}
    for index, rule in enumerate(plurals.values()):
        if any(all(_holds(one, operands) for one in option.split(" and ")) for option in rule.split(" or ")):
            return index
    return len(plurals)
