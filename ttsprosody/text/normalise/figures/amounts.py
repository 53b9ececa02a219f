"""Counts, measures and money, alone or as ranges."""

from ttsprosody.text.normalise.conventions import LETTER
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.currencies import (
    SIGN,
    named_currency,
    other_currency,
    own_currency,
    price_sign,
)
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.measures.rates import bare_rate, with_rate
from ttsprosody.text.normalise.measures.scales import parse_scale
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.agreement import count_words, fill, looks_plural, noun_after
from ttsprosody.text.normalise.numbers.number_words import number_words
from ttsprosody.text.normalise.numbers.numerals import Numeral, numeral_words, parse_numeral

_MILLION_ZEROS = "000000"
_DOTTED_SIGN = r"(?i:rs|bs|kr|cg|s?fr)\."


def range_word(cursor: Cursor, back: int = 0) -> str:
    """The word for the dash of a range whose first part took the last `back` words."""
    before = "".join(cursor.clause(back + 1)[back:])
    return cursor.rules["range_after"].get(before, cursor.rules["words"]["range"])


def _shared_noun(cursor: Cursor, position: int) -> str:
    """The noun or unit after a second number, as in "200 o 300 personas"."""
    link = cursor.match(r" (\w+) (?=\d)", position)
    second = (
        parse_numeral(cursor, link.end()) if link and link[1] in cursor.rules.words("list_words") else None
    )
    is_day = cursor.previous() in cursor.rules.words("date_cues") & cursor.rules.words("determiners")
    if second is None or is_day:  # "le 21 à 16 h"
        return ""
    if unit := parse_unit(cursor, second.end):
        return "" if unit.name.singular in cursor.rules["bare_number_units"] else unit.name.head
    noun = noun_after(cursor, second.end)
    return noun if looks_plural(cursor, noun) else ""


def _counted_noun(cursor: Cursor, numeral: Numeral, position: int) -> str:
    rules = cursor.rules
    if cursor.previous() in rules.words("labels") and cursor.clause(2)[-1] not in rules.words("rate_words"):
        noun = noun_after(cursor, position)
        return noun if rules.lower(noun) in rules.words("counted_nouns") else ""
    if shared := _shared_noun(cursor, position):
        return shared
    noun = noun_after(cursor, position)
    if not noun and (match := cursor.match_rule("partitive", position)):
        return rules.get("article_nouns", {}).get(match[1], match[1] or "")
    if noun and numeral.value > 1 and not looks_plural(cursor, noun):
        return ""
    return noun or rules.get("article_nouns_before", {}).get(cursor.previous(), "")


def _is_attribute(cursor: Cursor, unit: MeasureUnit) -> bool:
    """Whether the amount describes a noun, as in "a $5 bill", where English has the singular."""
    rules = cursor.rules
    if not rules.words("attribute_cues"):
        return False
    following = cursor.match(rf"\.?\)? ({LETTER}+)(?: ({LETTER}+))?", unit.end)
    noun = noun_after(cursor, unit.end)
    is_size = bool(cursor.match(r"(?<=\d[cm]m)|(?<=\dm)|(?<=\d\")|(?<=\dft)|(?<=\din)", unit.end))
    if is_size and noun and looks_plural(cursor, noun) and cursor.previous():
        return True  # "With 4mm needles".
    is_written_plural = cursor.match(r"(?<=[a-z]{2}s)(?<!ps)|(?<=[a-z]{2}s\.)", unit.end)  # "2 lbs steak"
    if following and not unit.per and not is_written_plural:
        # "A $2bn rescue package", but not "200 g rice flour bags".
        near = following.groups("")[: 2 if (unit.is_currency or is_size) and noun else 1]
        if any(rules.lower(word).removesuffix("s") in rules.words("measured_nouns") for word in near):
            return True
    if cursor.match(r"[\d.,]+-[A-Za-z]") and (
        following or cursor.previous() in rules.words("attribute_cues")
    ):
        return True
    is_large_sum = cursor.match(r"(?i)\D{1,3}[\d.]+ ?(?:[kmb]|bn|[mb]illion) ") and unit.is_currency
    if is_large_sum and noun and not unit.per and not cursor.match_rule("not_measured", unit.end):
        return True
    if cursor.previous() in rules.words("articles"):
        return bool(noun) and not noun.endswith("ed")
    return bool(noun or cursor.match(r" [A-Z]\d", unit.end)) and (
        cursor.previous() in rules.words("attribute_cues") or cursor.character(unit.end - 2) == "-"
    )


def _money_words(cursor: Cursor, numeral: Numeral, unit: MeasureUnit, hundredth: Name) -> str:
    rules = cursor.rules
    whole, cents = int(numeral.whole or 0), int(numeral.decimals.ljust(2, "0"))
    counted = 1 if _is_attribute(cursor, unit) else whole or 100
    major = f"{count_words(cursor, whole, unit.name.head)} {unit.name.declined(counted, cursor)}"
    minor = f"{count_words(cursor, cents, hundredth.head)} {hundredth.declined(cents, cursor)}"
    if not cents or not whole:
        return minor if cents else major
    return rules["money"].format(major=major, minor=minor, cents=number_words(cents, rules.lang))


def _amount_words(
    cursor: Cursor, numeral: Numeral, scale: Name | None, unit: MeasureUnit | None
) -> tuple[str, bool]:
    """The words up to the unit, and whether they end in a noun such as "million"."""
    rules = cursor.rules
    if scale is None:
        noun = unit.name.head if unit and unit.name.singular not in rules["bare_number_units"] else ""
        return numeral_words(cursor, numeral, noun), numeral.is_integer and numeral.whole.endswith(
            _MILLION_ZEROS
        )
    if scale.singular == rules["words"]["thousand"]:
        if numeral.is_integer and len(numeral.whole) <= 3:
            noun = unit.name.head if unit else ""
            return count_words(cursor, int(numeral.whole) * 1000, noun), False
        amount = numeral_words(cursor, numeral, scale.head if numeral.decimals else "")
        return f"{amount} {scale.declined(numeral.digits, cursor)}", False
    return f"{numeral_words(cursor, numeral, scale.head)} {scale.declined(numeral.digits, cursor)}", True


def _measure_words(cursor: Cursor, numeral: Numeral, scale: Name | None, unit: MeasureUnit) -> str:
    rules = cursor.rules
    if unit.hundredth and not scale and 0 < len(numeral.decimals) <= 2 and len(numeral.whole) <= 12:
        return f"{_money_words(cursor, numeral, unit, unit.hundredth)} {unit.per}"
    amount, ends_in_noun = _amount_words(cursor, numeral, scale, unit)
    noun = unit.name.declined(1 if _is_attribute(cursor, unit) else 1000 if scale else numeral.digits, cursor)
    template = rules["millions_of"] if ends_in_noun else "{amount} {noun}"
    return f"{fill(cursor, template, amount=amount, noun=noun)} {unit.per}"


def _say_count(cursor: Cursor, first: str, numeral: Numeral, scale: Name | None, end: int) -> bool:
    noun = _counted_noun(cursor, numeral._replace(whole="2") if scale else numeral, end)
    form = cursor.rules.get("range_start")
    if form and numeral.is_integer and not scale and _shared_noun(cursor, end):
        return cursor.say(f"{first} {number_words(int(numeral.whole), cursor.rules.lang, form)}", end)
    counted = MeasureUnit(Name([noun]), end) if noun else None
    amount, ends_in_noun = _amount_words(cursor, numeral, scale, counted)
    written_out = scale and cursor.text[:end].lower().endswith(tuple(map(str.lower, scale)))
    if rate := bare_rate(cursor, end):
        return cursor.say(f"{first} {amount} {rate.per}", rate.end)
    if ends_in_noun and noun.islower() and not written_out and noun == cursor.next_word(end):
        spoken = fill(cursor, cursor.rules["millions_of"], amount=amount, noun=noun)
        if spoken != f"{amount} {noun}":
            return cursor.say(f"{first} {spoken}", cursor.text.index(noun, end) + len(noun))
    return cursor.say(f"{first} {amount}", end)


def _range_end(cursor: Cursor, first: Numeral) -> Numeral | None:
    dash = cursor.match(rf"( ?)[-–]\1{SIGN}?(?=\d)", first.end)
    second = parse_numeral(cursor, dash.end()) if dash else None
    if second is None or cursor.match(r"[-–/:]\d", second.end) or cursor.match(r" ?= ?\d", second.end):
        return None
    if cursor.match(r"(?<=\d-)\d+-"):  # The end of "1-2-3".
        return None
    ending = cursor.match(r"[a-z]+", second.end)
    if ending and ending[0] in cursor.rules["ordinal_suffixes"]:
        return None
    return second if second.value > first.value else None


def _shares_scale(cursor: Cursor, first: Numeral) -> bool:
    """Whether this is the first amount of "between $10 and $20 million"."""
    link = cursor.match(rf" (\w+) {SIGN}(?=\d)", first.end)
    second = link and link[1] in cursor.rules.words("list_words") and parse_numeral(cursor, link.end())
    return bool(second and first.value < second.value and parse_scale(cursor, second.end, is_money=True))


def read_amount(cursor: Cursor, money: MeasureUnit | None = None) -> bool:
    """A number with its scale and unit. `money` is a currency that was written before it."""
    rules = cursor.rules
    numeral = parse_numeral(cursor, money.end if money else cursor.position)
    if numeral is None:
        return False
    if money and _shares_scale(cursor, numeral):
        return cursor.say(numeral_words(cursor, numeral), numeral.end)
    first = None
    if second := _range_end(cursor, numeral):
        first, numeral = numeral, second
    end = numeral.end
    if no_cents := cursor.match(r"[.,][-–—]{1,2}", end):
        end = no_cents.end() if money or parse_unit(cursor, no_cents.end()) else end
    scale, end = parse_scale(cursor, end, is_money=bool(money)) or (None, end)
    unit = parse_unit(cursor, end)
    if money and not (unit and unit.is_currency):  # "$5 USD" names its currency twice.
        named = named_currency(cursor, end, after_scale=bool(scale))
        unit = with_rate(cursor, named or money._replace(end=end))
    if unit and unit.hundredth and numeral.is_integer and (cents := cursor.match(r"(?<=€)\d\d\b", unit.end)):
        numeral, unit = numeral._replace(decimals=cents[0]), unit._replace(end=cents.end())
    opening = ""
    if first:
        noun = unit.name.head if unit else _counted_noun(cursor, numeral, end)
        if unit and unit.is_currency and first.whole and not first.decimals.strip("0"):
            first = first._replace(decimals="")
        start = numeral_words(cursor, first, "" if scale else noun)
        if unit and unit.hundredth and not scale and len(first.decimals) == 2:
            start = _measure_words(cursor, first, None, unit._replace(per=""))
        if first.is_integer and (noun or scale) and (form := rules.get("range_start")):
            start = number_words(int(first.whole), rules.lang, form)
        opening = f"{start} {range_word(cursor)}"
        if rules.get("case_rules") and not money:  # The word for the dash governs what follows it.
            dash = cursor.match(r"\D+", first.end)
            return bool(dash and cursor.say(opening, dash.end())) and read_amount(cursor)
    if unit:
        spoken = f"{opening} {_measure_words(cursor, numeral, scale, unit)}".rstrip()
        ending = cursor.match_rule("after_percent", unit.end)
        return cursor.say(spoken + ending[0], ending.end()) if ending else cursor.say(spoken, unit.end)
    return _say_count(cursor, opening, numeral, scale, end)


def read_money(cursor: Cursor) -> bool:
    """An amount whose currency stands before it."""
    match = cursor.match(
        rf"([A-Za-z]{{0,3}}{SIGN}|[A-Z]{{2}} \$|{_DOTTED_SIGN}|{LETTER}{{2,4}}(?!-)|S/) ?(-?)(?=\.?\d)"
    )
    if not match:
        return False
    rules, symbol = cursor.rules, match[1].replace(" ", "").rstrip(".")
    is_dotted = match[1].endswith(".")
    is_sure = is_dotted or symbol.isupper() or not symbol.isalpha() or symbol == "kr"
    money = own_currency(rules, symbol, match.end()) if is_sure else None
    money = money or price_sign(cursor)
    if money is None and not rules.in_any_case("units", symbol):
        money = other_currency(cursor, symbol.capitalize() if is_dotted else symbol, match.end())
    if money is None or (symbol.isalpha() and cursor.follows_number()):
        return False
    if match[2]:
        cursor.say(cursor.rules["words"]["minus"], match.end())
    return read_amount(cursor, money)


def read_height(cursor: Cursor) -> bool:
    """Feet and inches, as in 5'11", and metres with centimetres, as in 1m80."""
    rules = cursor.rules
    match = cursor.match(r"(\d)' ?(\d\d?)(?:\"|''|(?![\w']))")
    form = "feet_and_inches"
    if not match:
        match, form = (
            cursor.match(r"([12]) ?m ?(\d\d)\b(?![.,]\d| ?[a-z]{1,2}\b(?<=[ms]))"),
            "metres_and_centimetres",
        )
    if not match or form not in rules["words"]:
        return False
    large, small = (count_words(cursor, int(match[1]), "m"), number_words(int(match[2]), rules.lang))
    return cursor.say(
        Name.parse(rules["words"][form]).counted(match[1], rules).format(large, small), match.end()
    )
