"""Units, currencies and words such as "million", as they are written beside a number."""

from typing import Any

from ttsprosody.core.languages import load_rules
from ttsprosody.text.normalise.conventions import LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.currencies import SIGN, other_currency, own_currency
from ttsprosody.text.normalise.figures.names import MeasureUnit, Name
from ttsprosody.text.normalise.numbers.agreement import holds, noun_after
from ttsprosody.text.normalise.words.abbreviation_index import abbreviation_index
from ttsprosody.text.normalise.words.spelling import has_vowel

_UNIT = rf"°\s?[CF]\b|°[cfR]\b|[$£][A-Z]{{2,3}}\b|[A-Z]{{0,3}}{SIGN}|[%‰‱°\"']|(?:{LETTER}|[ªµ\u2126])+"
_LONGEST_SYMBOL = 4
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


def _rare_unit(cursor: Cursor, symbol: str, end: int, amount: str) -> str | None:
    """One of CLDR's. The more its symbol looks like a word or a label, the more it needs to show."""
    rules = cursor.rules
    is_word = symbol[1:].islower() and has_vowel(symbol, rules)
    if len(symbol) > _LONGEST_SYMBOL - is_word:
        return None
    is_compound = cursor.match(r"/[^\W\d]|\^", end)
    if len(symbol) == 1 and symbol.isalpha():
        is_apart = cursor.character(end - 2) in " /" and not cursor.match(r"\.? ?[A-Z]", end)
        is_label = cursor.match(r"(?<=[^\W\d]-)")  # As in "I-95 N".
        if not is_apart or is_label or rules.lower(symbol) in rules.words("one_letter_words"):
            return None
    elif not (cursor.text == f"{amount} {symbol}" or (amount and cursor.match(r"/[hs]\b", end))) and (
        rules.lower(symbol) in abbreviation_index(rules.lang)
        or rules.is_function_word(symbol)
        or (is_word and cursor.match(r"[ -]+\w", end))
    ):
        return None
    is_doubtful = symbol in rules.words("doubtful_units") or (len(symbol) == 1 and symbol.islower())
    if is_doubtful and not (is_compound or pattern(r"\d[.,]\d").search(amount)):
        return None
    return load_rules(rules.lang, "measures")["units"].get(symbol)


def _prefixed_unit(cursor: Cursor, symbol: str, end: int) -> str | None:
    """A unit such as "mSv", from its prefix and its base."""
    rules = cursor.rules
    prefix = rules.get("unit_prefixes", {}).get(symbol[0])
    is_title = rules.lower(symbol) in abbreviation_index(rules.lang) and cursor.match(r"\.? [A-Z][a-z]", end)
    if not prefix or is_title or symbol not in rules.words("prefixed_units"):
        return None
    names = (units.get(symbol[1:]) for units in (load_rules(rules.lang, "measures")["units"], rules["units"]))
    base = next((name for name in names if name and " " not in name), symbol[1:])  # Not "degree Fahrenheit".
    return "|".join(prefix + rules.lower(form) for form in Name.parse(base))


def _simple_unit(cursor: Cursor, position: int, amount: str = "") -> MeasureUnit | None:
    """`amount` is the figure before it, if any."""
    rules = cursor.rules
    match = cursor.match_rule("spaced_units", position) or cursor.match(_UNIT, position)
    if not match:
        return None
    symbol, end = pattern("[-. ·⋅]").sub("", match[0]), match.end()
    if money := own_currency(rules, symbol, end):
        return money
    is_shouted = symbol in rules.words("shouted_units") and (
        cursor.character(position - 1) == "/" or cursor.match(r"\^", end) or cursor.only_case() == "upper"
    )
    symbol = symbol.lower() if is_shouted else symbol
    entry = rules["units"].get(symbol) or _prefixed_unit(cursor, symbol, end) or _own_unit(cursor, symbol)
    if entry is None and (money := other_currency(cursor, symbol, end, amount)):
        return money
    entry = entry or _rare_unit(cursor, symbol, end, amount)
    if entry is None:
        return None
    name = Name.parse(entry)
    if symbol[-1].isalpha() and (power := cursor.match(r"\^?([23])(?!\w|[.,]\d)", end)):
        if "^" not in power[0] and symbol.lower() not in rules.words("lengths"):
            return MeasureUnit(name, end)
        template = Name.parse(rules["powers"][int(power[1])])
        name = Name(
            form.format(word, rules.lower(word)) for form, word in zip(*_alike(template, name), strict=True)
        )
        end = power.end()
    elif cursor.text[position : end + 1] in rules.words("elided_words") or (
        cursor.match(r"'[^\W\d]", end) and not cursor.match_rule("ending_joint", end)
    ):
        return None
    return MeasureUnit(name, end)


def with_rate(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit:
    """The unit with any "/h" or "/month" that follows it."""
    rules = cursor.rules
    slash = cursor.match(r"\.? ?/ ?(?=[^\W\d_])|/(?=100 ?[a-z])", unit.end)
    if not slash:
        return unit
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
    return unit._replace(per=rules["rates"].get(name) or f"{rules['words']['per']} {name}", end=end)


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
    if sense := _sense(cursor, start):
        entry, end = sense
        if not entry:
            return None
        is_dotted = cursor.text[start:end] in rules.words("dotted_units")
        end = _past_inner_stop(cursor, end) if is_dotted else past_stop(cursor, end)
        return with_rate(cursor, MeasureUnit(Name.parse(entry), end))
    unit = _simple_unit(cursor, start, cursor.text[cursor.position : position])
    if unit is None:
        return None
    symbol = cursor.text[start : unit.end]
    if symbol in "\"'" and (gap or cursor.quote_is_open() or cursor.match(r"[a-z]{2}", unit.end)):
        return None
    is_sure = cursor.match(r"\. [a-z]|/", unit.end) or cursor.next_word(unit.end) in rules.words(
        "after_units"
    )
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
    if cursor.match(r"\.[A-Z]\b|(?<=M)\^", match.end()) or (not is_money and _sense(cursor, match.start(2))):
        return None
    in_any_case = len(match[2]) > 1 + bool(match[1])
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
