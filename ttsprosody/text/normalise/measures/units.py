"""Whether a symbol is a unit where it stands, and in which of its senses."""

from typing import Any

from ttsprosody.text.normalise.conventions import LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.measures.rare_units import long_unit
from ttsprosody.text.normalise.measures.rates import with_rate
from ttsprosody.text.normalise.measures.unit_symbols import raised, simple_unit
from ttsprosody.text.normalise.numbers.agreement import holds, noun_after
from ttsprosody.text.normalise.words.abbreviation_index import is_slashed_abbreviation
from ttsprosody.text.normalise.words.punctuation import past_inner_stop, past_stop

# The smaller unit of "1h5m", "3min20" and "5ft10in", which follows the larger without a space.
_SMALLER_UNIT = r"(?<=h)\d\d?m(?:in)?(?![a-z])|(?:(?<=min)|(?<=mn))\d\d?s?\b|(?<=ft)\d\d?(?:in)?\b"


def _holds_for_amount(cursor: Cursor, row: dict[str, Any], noun: str) -> bool:
    """Whether a row holds from where the amount starts, or from the second number of a range."""
    if holds(cursor, row, noun, {}):
        return True
    first = cursor.match(r"[\d.,]+ ?[-–] ?(?=\d)")
    if not first:
        return False
    cursor.position = first.end()
    is_met = holds(cursor, row, noun, {})
    cursor.position = first.start()
    return is_met


def unit_sense(cursor: Cursor, start: int) -> tuple[str, int] | None:
    """What `unit_senses` make of a symbol with several meanings, and where it ends."""
    match = cursor.match(rf"{LETTER}+(?!{LETTER}|'{LETTER})|['\"]", start)
    if match:
        senses = cursor.rules["unit_senses"]
        in_lower_case = senses.get(match[0].lower(), ()) if cursor.only_case() == "upper" else ()
        for row in (*senses.get(match[0], ()), *in_lower_case):
            if _holds_for_amount(cursor, row, noun_after(cursor, past_stop(cursor, match.end()))):
                return cursor.rules["units"].get(row["say"], row["say"]), match.end()
    return None


def _names_place(cursor: Cursor) -> bool:
    """Whether the number and its letter name a seat, flat or class. "200m" is a length after any word."""
    label = cursor.rules.get("place_label")
    return bool(
        label
        and cursor.match(r"\d{1,4}-?[A-Za-ln-z](?![\w/^])")
        and pattern(label).fullmatch(cursor.previous())
    )


def parse_unit(cursor: Cursor, position: int) -> MeasureUnit | None:
    """The unit that follows a number ending at `position`."""
    rules = cursor.rules
    gap = cursor.character(position) in " \xa0-"
    start = position + gap
    # The letter may start a name, as in "2019 F-150", unless it ends both parts of "70 F-80 F".
    if _names_place(cursor) or cursor.match(r" ([A-Z])-\d+(?![\d.,]* ?°?\1\b)\b", position):
        return None
    if is_slashed_abbreviation(cursor, start):
        return None
    if not long_unit(cursor, start) and (sense := unit_sense(cursor, start)):
        entry, end = sense
        if not entry:
            return None
        is_dotted = cursor.text[start:end] in rules.words("dotted_units")
        end = past_inner_stop(cursor, end) if is_dotted else past_stop(cursor, end)
        name = Name.parse(entry)
        if power := cursor.match(r"\^([23])\b", end):
            name, end = raised(cursor, name, int(power[1])), power.end()
        return with_rate(cursor, MeasureUnit(name, end))
    unit = simple_unit(cursor, start, cursor.text[cursor.position : position])
    if unit is None:
        return None
    symbol = cursor.text[start : unit.end]
    if symbol in "\"'" and (gap or cursor.quote_is_open() or cursor.match(r"[a-z]{2}", unit.end)):
        return None
    is_sure = cursor.match(r"\. [a-z]|/", unit.end) or cursor.next_word(unit.end) in rules.words(
        "after_units"
    )
    is_sure = is_sure or (cursor.is_alone(unit.end) and not rules.is_function_word(symbol))
    if gap and symbol in rules.words("attached_units") and not is_sure:
        return None
    if cursor.match_rule("street_direction", start):
        return None
    is_oven = cursor.match(r"(?<=\b[1-5]\d[05])", position)  # "180C" is no flat, as "4C" is.
    if not gap and symbol in rules.words("detached_units") and not is_oven:
        return None
    if gap and unit.is_currency and cursor.character(unit.end).isdigit():
        return None
    if symbol.isalpha() and (
        (cursor.character(unit.end).isdigit() and not cursor.match(_SMALLER_UNIT, unit.end))
        or (
            len(symbol) == 1
            and cursor.character(position) != "-"
            and cursor.match(r"-[^\W\d]|\. ?[^\W\d]\.", unit.end)
        )
        or cursor.text[cursor.position : unit.end] in rules.words("not_amounts")
    ):
        return None
    unit = with_rate(cursor, unit)
    if cursor.match_rule("inner_stop", unit.end):
        return unit._replace(end=unit.end + 1)
    if symbol in rules.words("dotted_units"):
        return unit._replace(end=past_inner_stop(cursor, unit.end))
    return unit._replace(end=past_stop(cursor, unit.end)) if symbol[-1].isalpha() else unit


def say_with_unit(cursor: Cursor, spoken: str, end: int) -> bool:
    """Say a power of ten, and any unit after it."""
    if unit := parse_unit(cursor, end):
        return cursor.say(f"{spoken} {unit.name.counted(100, cursor.rules)} {unit.per}", unit.end)
    return cursor.say(spoken, end)


def read_lone_unit(cursor: Cursor) -> bool:
    """A unit without a number, where it can be nothing else: "in km/h", "per kg", "in €"."""
    unit = simple_unit(cursor, cursor.position)
    if unit is None:
        return False
    symbol = cursor.text[cursor.position : unit.end]
    if symbol in ("'", '"'):
        return False
    rate = with_rate(cursor, unit)
    if symbol.isalpha() and symbol not in cursor.rules.words("lone_units"):
        return False
    is_variable = symbol == "$" and bool(cursor.match(r"[^\W\d]|[{(]", unit.end))
    singular = is_variable or cursor.character(cursor.position - 1) == "/"
    singular = singular or cursor.previous() in cursor.rules.words("singular_cues")
    return cursor.say(f"{unit.name.counted(1 if singular else 100, cursor.rules)} {rate.per}", rate.end)
