"""Units, currencies and words such as "million", as they are written beside a number."""

from typing import Any

from ttsprosody.text.normalise.conventions import LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.currencies import SIGN, other_currency, own_currency
from ttsprosody.text.normalise.figures.names import MeasureUnit, Name
from ttsprosody.text.normalise.figures.rare_units import long_unit, prefixed_unit, rare_unit
from ttsprosody.text.normalise.numbers.agreement import gender, holds, noun_after
from ttsprosody.text.normalise.words.spelling import has_vowel

_UNIT = (
    rf"°\s?[CF]\b|°[cfR]\b|F CF[AP]\b|[$£₤][A-Z]{{2,3}}\b"
    rf"|[A-Z]{{0,3}}{SIGN}|[%‰‱°\"']|(?:{LETTER}|[ªµ\u2126])+"
)
# The smaller unit of "1h5m", "3min20" and "5ft10in", which follows the larger without a space.
_SMALLER_UNIT = r"(?<=h)\d\d?m(?:in)?(?![a-z])|(?:(?<=min)|(?<=mn))\d\d?s?\b|(?<=ft)\d\d?(?:in)?\b"


def past_stop(cursor: Cursor, end: int) -> int:
    """Past the full stop of an abbreviated unit, if the sentence plainly goes on."""
    stop = cursor.match(r"\.(?: \(?(\w)|[,;:)/])", end)
    goes_on = stop and ((stop[1] or "a").islower() or cursor.only_case() == "upper")
    return end + 1 if goes_on else end


def _past_inner_stop(cursor: Cursor, end: int) -> int:
    """Past the full stop of an abbreviation that always has one, unless a sentence seems to start there."""
    stop = cursor.match(r"\.(?: ?[$€£](?! ?\d)|[,;:)/]| ([^\W\d]+)| \d)", end)
    word = stop[1] or "" if stop else ""
    return end + 1 if stop and not (word.istitle() and cursor.rules.is_function_word(word)) else end


def _alike(*names: Name) -> list[tuple[str, ...]]:
    """Each with as many forms as the one that has most."""
    return [name + name[-1:] * (max(map(len, names)) - len(name)) for name in names]


def _own_unit(cursor: Cursor, symbol: str) -> str | None:
    rules = cursor.rules
    if symbol in rules["units"] or len(symbol) == 1:
        return rules["units"].get(symbol)
    if cursor.only_case() and not rules.is_function_word(symbol) and symbol not in rules.words("short_words"):
        return rules["units"].get(symbol.lower()) or rules.in_any_case("units", symbol)
    may_be_word = len(symbol) == 2 and symbol.isalpha() and has_vowel(symbol, rules)
    return rules["units"].get(symbol.lower()) or (None if may_be_word else rules.in_any_case("units", symbol))


def _raised(cursor: Cursor, name: Name, power: int) -> Name:
    """The name of a unit's square or cube."""
    rules = cursor.rules
    is_feminine = rules.get("feminine_powers") and gender(name.head, rules.lang) == "f"
    template = Name.parse(rules["feminine_powers" if is_feminine else "powers"][power])
    return Name(
        form.format(word, rules.lower(word)) for form, word in zip(*_alike(template, name), strict=True)
    )


def _is_shouted(cursor: Cursor, position: int, end: int, amount: str) -> bool:
    """Whether a capital stands for a small letter, as in "KM/H" and "40 M2", but not in "Pro 14 M3"."""
    if cursor.character(position - 1) == "/" or cursor.match(r"\^", end) or cursor.only_case() == "upper":
        return True
    is_power = cursor.match(r"(?<= M)[23]\b(?! [A-Z])", end) and not pattern(r"\d{4}").fullmatch(amount)
    return bool(amount and is_power) and not cursor.previous_is_capitalised()


def _simple_unit(cursor: Cursor, position: int, amount: str = "") -> MeasureUnit | None:
    """`amount` is the figure before it, if any."""
    rules = cursor.rules
    if (amount or cursor.character(position - 1) == "/") and (unit := long_unit(cursor, position)):
        return unit
    match = cursor.match_rule("spaced_units", position) or cursor.match(_UNIT, position)
    if not match:
        return None
    symbol, end = pattern("[-. ·⋅]").sub("", match[0]), match.end()
    if money := own_currency(rules, symbol, end):
        return money
    if symbol in rules.words("shouted_units") and _is_shouted(cursor, position, end, amount):
        symbol = symbol.lower()
    entry = rules["units"].get(symbol) or prefixed_unit(cursor, symbol, end) or _own_unit(cursor, symbol)
    if entry is None and (money := other_currency(cursor, symbol, end, amount)):
        return money
    entry = entry or rare_unit(cursor, symbol, end, amount)
    if entry is None:
        return None
    name = Name.parse(entry)
    if symbol[-1].isalpha() and (power := cursor.match(r"\^?([23])(?!\w|[.,]\d)", end)):
        is_acceleration = cursor.match(r"(?<=/[sS])2", end)
        if "^" in power[0] or symbol.lower() in rules.words("lengths") or is_acceleration:
            name, end = _raised(cursor, name, int(power[1])), power.end()
    elif cursor.text[position : end + 1] in rules.words("elided_words") or (
        cursor.match(r"'[^\W\d]", end) and not cursor.match_rule("ending_joint", end)
    ):
        return None
    return MeasureUnit(name, end)


def _per(cursor: Cursor, name: str) -> str:
    return cursor.rules["rates"].get(name) or f"{cursor.rules['words']['per']} {name}"


def _with_inverse_units(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit:
    """The unit with any that divide it by a negative power, as in "mg kg⁻¹ h⁻¹"."""
    while (inverse := cursor.match(r"[ ·⋅.][^\W\d]{1,3}\^-([123])\b", unit.end)) and (
        under := _simple_unit(cursor, unit.end + 1)
    ):
        name = under.name if inverse[1] == "1" else _raised(cursor, under.name, int(inverse[1]))
        unit = unit._replace(per=f"{unit.per} {_per(cursor, name.singular)}", end=inverse.end())
    return unit


def with_rate(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit:
    """The unit with any "/h" or "/month" that follows it."""
    rules = cursor.rules
    slash = cursor.match(r"\.? ?/ ?(?=[^\W\d_])|/(?=100 ?[a-z])", unit.end)
    if not slash:
        return _with_inverse_units(cursor, unit)
    hundred = cursor.match(r"100 ?", slash.end())
    under = _simple_unit(cursor, hundred.end() if hundred else slash.end())
    word = cursor.next_word(slash.end())
    if hundred and under:
        name, end = f"{rules['words']['hundred']} {under.name.counted(100, rules)}", under.end
    elif under and not rules.in_any_case("periods", word):
        name, end = under.name.singular, under.end
    elif word and " " not in slash[0]:
        name, end = rules.in_any_case("periods", word) or word, slash.end() + len(word)
    else:
        return unit
    return unit._replace(per=_per(cursor, name), end=end)


def bare_rate(cursor: Cursor, position: int) -> MeasureUnit | None:
    """The "/m²" after a number that has no unit of its own."""
    under = _simple_unit(cursor, position + 1) if cursor.character(position) == "/" else None
    if under is None or under.end == position + 2:  # A house may be 12/A.
        return None
    return with_rate(cursor, MeasureUnit(Name([""]), position))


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


def _sense(cursor: Cursor, start: int) -> tuple[str, int] | None:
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
    if not long_unit(cursor, start) and (sense := _sense(cursor, start)):
        entry, end = sense
        if not entry:
            return None
        is_dotted = cursor.text[start:end] in rules.words("dotted_units")
        end = _past_inner_stop(cursor, end) if is_dotted else past_stop(cursor, end)
        name = Name.parse(entry)
        if power := cursor.match(r"\^([23])\b", end):
            name, end = _raised(cursor, name, int(power[1])), power.end()
        return with_rate(cursor, MeasureUnit(name, end))
    unit = _simple_unit(cursor, start, cursor.text[cursor.position : position])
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
        return unit._replace(end=_past_inner_stop(cursor, unit.end))
    return unit._replace(end=past_stop(cursor, unit.end)) if symbol[-1].isalpha() else unit


def say_with_unit(cursor: Cursor, spoken: str, end: int) -> bool:
    """Say a power of ten, and any unit after it."""
    if unit := parse_unit(cursor, end):
        return cursor.say(f"{spoken} {unit.name.counted(100, cursor.rules)} {unit.per}", unit.end)
    return cursor.say(spoken, end)


def parse_scale(cursor: Cursor, position: int, *, is_money: bool) -> tuple[Name, int] | None:
    """A word such as "million", or its abbreviation, after a number ending at `position`."""
    rules = cursor.rules
    match = cursor.match(rf"([ -]?)({LETTER}+)(?!{LETTER}|[\w'])", position)
    if not match or (match[1] == "-" and not (is_money and match[2] in rules["scales"])):
        return None
    is_money = is_money or bool(cursor.match(r" ?[$€£]", match.end()))
    if cursor.match(r"\.[A-Z]\b|(?<=M)[\^⊕☉]", match.end()) or (
        not is_money and _sense(cursor, match.start(2))
    ):
        return None
    has_decimals = cursor.match(r"(?<=\d[.,]\d)|(?<=\d[.,]\d\d)", position)
    in_any_case = len(match[2]) > 1 + bool(match[1] and not (is_money or has_decimals))
    entry = rules["scales"].get(match[2]) or (rules.in_any_case("scales", match[2]) if in_any_case else None)
    # "40K" is forty thousand, but a lamp has 2700K.
    is_thousands = match[0] == "K" and not cursor.text[max(0, position - 4) : position].rjust(4).isdigit()
    if entry is None and (is_money or is_thousands):
        entry = rules["money_scales"].get(match[2]) or rules["money_scales"].get(match[2].lower())
    if entry is None or cursor.text[cursor.position : match.end()] in rules.words("not_amounts"):
        return None
    name = Name.parse(entry)
    is_whole_word = rules.lower(match[2]) in map(rules.lower, name)
    return name, match.end() if is_whole_word else _past_inner_stop(cursor, match.end())


def read_lone_unit(cursor: Cursor) -> bool:
    """A unit without a number, where it can be nothing else: "in km/h", "per kg", "in €"."""
    unit = _simple_unit(cursor, cursor.position)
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
