"""A number as it is written: digit groups and decimals in each local form."""

from typing import NamedTuple

from ttsprosody.text.normalise.conventions import Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import choose, count_words
from ttsprosody.text.normalise.numbers.number_words import MAX_DIGITS, digit_words, integer_words


class Numeral(NamedTuple):
    whole: str
    decimals: str
    end: int
    grouped: bool = False

    @property
    def is_integer(self) -> bool:
        """Whether it is a whole number that can be said as one: not too long, and without a leading zero."""
        return (
            not self.decimals
            and (len(self.whole) <= MAX_DIGITS or (self.grouped and self.whole.endswith("000000")))
            and (self.whole[0] != "0" or self.whole == "0")
        )

    @property
    def digits(self) -> str:
        return f"{self.whole}.{self.decimals}"

    @property
    def value(self) -> float:
        return float(f"{self.whole[:300] or 0}.{self.decimals[:20]}")


def _grouped(cursor: Cursor, position: int) -> tuple[str, int] | None:
    match = cursor.match(
        r"[1-9]\d{0,2}([.,'_\xa0 ])\d{3}(?:\1\d{3}){0,6}(?!\d)|[1-9]\d?(,)(?:\d\d,){1,3}\d{3}\b", position
    )
    if not match or (match[2] and "," not in cursor.rules["group_separators"]):
        return None
    separator = match[1] or match[2]
    after = cursor.match(r"([.,])\d", match.end())
    if after and after[1] == separator:
        return None
    rules = cursor.rules
    is_price = cursor.text[max(0, position - 2) : position].rstrip().endswith("$")
    is_whole = separator != " " and (
        is_price or cursor.next_word(match.end()) in rules.words("counted_nouns")
    )
    # No list of numbers looks like "12 345 678" or "2 050".
    is_whole = is_whole or (separator == " " and bool(pattern(r"\d\d?(?: \d+){2}|.* 0").match(match[0])))
    if (
        separator in rules["group_separators"]
        or (separator in rules["round_group_separators"] and (match[0].endswith("00") or is_whole))
        or (separator == "_" and match[0].endswith("000"))
        or (separator != " " and (after or match[0].count(separator) > 1))
    ):
        return match[0].replace(separator, ""), match.end()
    return None


def parse_numeral(cursor: Cursor, position: int) -> Numeral | None:
    match = cursor.match(r"\d+|(?=\.\d)", position)
    if not match:
        return None
    grouped = _grouped(cursor, position) if cursor.character(match.end() + 2).isdigit() else None
    whole, end = grouped or (match[0], match.end())
    decimals = cursor.match(r"([.,'])(\d+)(?!\d|\1\d)", end)
    in_list = cursor.character(position - 1) == "," and cursor.character(position - 2).isdigit()
    is_price = (
        decimals and len(decimals[2]) == 2 and "€" in cursor.text[max(0, position - 1) : decimals.end() + 2]
    )
    if (
        decimals
        and (decimals[1] in cursor.rules["decimal_marks"] or is_price)
        and not (in_list and decimals[1] == ",")
    ):
        return Numeral(whole, decimals[2], decimals.end(), bool(grouped))
    return Numeral(whole, "", end, bool(grouped)) if whole else None


def _decimal_words(digits: str, rules: Conventions) -> str:
    significant = digits.lstrip("0")
    if not significant or len(significant) > rules["decimals_as_number"]:
        return digit_words(digits, rules.lang)
    zeros = digit_words(digits.removesuffix(significant), rules.lang)
    return f"{zeros} {integer_words(significant, rules.lang)}"


def numeral_words(cursor: Cursor, numeral: Numeral, noun: str = "") -> str:
    """The number in words, agreeing with `noun`."""
    rules = cursor.rules
    if numeral.is_integer:
        return count_words(cursor, int(numeral.whole), noun)
    whole = integer_words(numeral.whole, rules.lang) if numeral.whole else ""
    if not numeral.decimals:
        return whole
    decimals = _decimal_words(numeral.decimals, rules)
    if rules.get("decimals") and numeral.whole and numeral._replace(decimals="").is_integer:
        template = choose(cursor, "decimals", noun, whole=numeral.whole, half=numeral.decimals == "5")
        agreeing = count_words(cursor, int(numeral.whole), noun)
        return template.format(whole=whole, agreeing_whole=agreeing, decimals=decimals)
    return f"{whole} {rules['words']['decimal']} {decimals}"
