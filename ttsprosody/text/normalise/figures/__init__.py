"""The order in which the readers of numbers are tried."""

from collections.abc import Callable

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import read_amount, read_height, read_money
from ttsprosody.text.normalise.figures.codes import (
    read_code_digits,
    read_compound,
    read_iban,
    read_identifier,
    read_telephone,
    read_version,
)
from ttsprosody.text.normalise.figures.dates import read_date, read_day
from ttsprosody.text.normalise.figures.fractions import read_fraction, read_range_to_fraction
from ttsprosody.text.normalise.figures.ordinals import read_dotted_ordinal, read_list_number, read_suffixed
from ttsprosody.text.normalise.figures.phrases import read_elided, read_phrase
from ttsprosody.text.normalise.figures.powers import read_scientific
from ttsprosody.text.normalise.figures.ratios import read_ratio
from ttsprosody.text.normalise.figures.roman import read_roman
from ttsprosody.text.normalise.figures.times import read_stopwatch, read_time
from ttsprosody.text.normalise.figures.years import read_year
from ttsprosody.text.normalise.words.abbreviations import read_abbreviation

_Readers = tuple[Callable[[Cursor], bool], ...]

# From the most particular to the most general; the last takes any digit.
_AT_DIGIT: _Readers = (
    read_phrase,
    read_code_digits,
    read_scientific,
    read_list_number,
    read_date,
    read_stopwatch,
    read_time,
    read_telephone,
    read_version,
    read_day,
    read_dotted_ordinal,
    read_suffixed,
    read_height,
    read_range_to_fraction,
    read_fraction,
    read_ratio,
    read_identifier,
    read_compound,
    read_year,
    read_amount,
)
_AT_SIGN: dict[str, _Readers] = {
    ".": (read_phrase, read_amount),
    **dict.fromkeys("+(", (read_telephone,)),
    **dict.fromkeys("vV", (read_version, read_money)),
}


def read_figures(cursor: Cursor) -> bool:
    """A token with digits in it, which may start with a currency, a "v" or a sign."""
    character, first = cursor.text[cursor.position], len(cursor.words)
    readers = _AT_DIGIT if character.isdigit() else _AT_SIGN.get(character, (read_iban, read_money))
    if not any(read(cursor) for read in readers):
        return False
    cursor.say_ending()
    cursor.last_number = first, len(cursor.words)
    return True


def read_roman_figures(cursor: Cursor) -> bool:
    """A Roman numeral, in one of the language's phrases or by the general rules."""
    first = len(cursor.words)
    if not read_phrase(cursor):
        return read_roman(cursor)
    cursor.last_number = first, len(cursor.words)
    return True


def read_elided_figures(cursor: Cursor) -> bool:
    """A number or abbreviation with the elided word before it."""

    def read_rest(cursor: Cursor) -> bool:
        if cursor.text[cursor.position].isdigit():
            return read_figures(cursor)
        word = cursor.next_word(cursor.position)
        return read_roman_figures(cursor) if word.isupper() else read_abbreviation(cursor, word)

    return bool(cursor.rules.words("elided_words")) and read_elided(cursor, read_rest)
