"""Units, currencies and words such as "million", as they are written beside a number."""

from typing import NamedTuple

from ttsprosody.text.normalise.conventions import LETTER, Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import case_by_rules
from ttsprosody.text.normalise.numbers.number_words import with_ending
from ttsprosody.text.normalise.numbers.plurals import plural_class

_UNIT = r"°\s?[CF]\b|[A-Z]{0,3}[$€£¥₹₽₩₿¢₺]|[%‰°\"']|" + rf"(?:{LETTER}|[ªµ\u2126])+"


class Name(tuple[str, ...]):
    """A noun's form for each of the language's plural classes. The last also serves those after it."""

    @classmethod
    def parse(cls, entry: str) -> "Name":
        """From ``mile(s) per hour``, ``foot|feet`` or ``metr|metry|metrów|metra``."""
        if "|" in entry:
            return cls(entry.split("|"))
        return cls((pattern(r"\(\w+\)").sub("", entry), entry.replace("(", "").replace(")", "")))

    @property
    def singular(self) -> str:
        return self[0]

    def counted(self, number: int | str, rules: Conventions) -> str:
        """The form after a number, which may be written with a decimal point."""
        return self[min(plural_class(number, rules["plurals"]), len(self) - 1)]

    def declined(self, number: int | str, cursor: Cursor) -> str:
        """The form after a number, in the case of the amount that is being read."""
        rules = cursor.rules
        # "Thousand" and "zero" are nouns, which take the case themselves.
        if not rules.get("unit_cases") or pattern(r"(?:^0|000)\.?$").search(str(number)):
            return self.counted(number, rules)
        classes = [*rules["plurals"], "other"]
        by_class = rules["unit_cases"].get(case_by_rules(cursor), {})
        change = by_class.get(classes[plural_class(number, rules["plurals"])])
        if change is None:
            return self.counted(number, rules)
        words = self[min(classes.index(change["like"]), len(self) - 1)].split()
        return " ".join(with_ending(word, change.get("endings", {})) for word in words)

    @property
    def head(self) -> str:
        """The word that a number agrees with."""
        return self.singular.split()[0]


class MeasureUnit(NamedTuple):
    name: Name
    end: int
    is_currency: bool = False
    hundredth: Name | None = None
    per: str = ""
    """What follows the whole amount, as in "per hour"."""


def currency(rules: Conventions, symbol: str, end: int) -> MeasureUnit | None:
    """The currency with this sign, code or name."""
    currencies = rules["currencies"]
    entry = currencies.get(rules["currency_aliases"].get(symbol, symbol))
    if entry is None:
        return None
    return MeasureUnit(Name.parse(entry[0]), end, True, Name.parse(entry[1]) if entry[1:] else None)


def past_stop(cursor: Cursor, end: int) -> int:
    """Past the full stop of an abbreviated unit, if the sentence plainly goes on."""
    stop = cursor.match(r"\.(?: \(?(\w)|[,;:)/])", end)
    return end + 1 if stop and (stop[1] or "a").islower() else end


def _past_inner_stop(cursor: Cursor, end: int) -> int:
    """Past the full stop of an abbreviation that always has one, unless a sentence seems to start there."""
    stop = cursor.match(r"\.(?: ?[$€£](?! ?\d)|[,;:)/]| ([^\W\d]+)| \d)", end)
    word = stop[1] or "" if stop else ""
    return end + 1 if stop and not (word.istitle() and cursor.rules.is_function_word(word)) else end


def _alike(*names: Name) -> list[tuple[str, ...]]:
    """Each with as many forms as the one that has most."""
    return [name + name[-1:] * (max(map(len, names)) - len(name)) for name in names]


def _simple_unit(cursor: Cursor, position: int) -> MeasureUnit | None:
    rules = cursor.rules
    match = cursor.match_rule("spaced_units", position) or cursor.match(_UNIT, position)
    if not match:
        return None
    symbol, end = match[0].replace(" ", "").replace(".", ""), match.end()
    if money := currency(rules, symbol, end):
        return money
    entry = rules["units"].get(symbol) or (rules["units"].get(symbol.lower()) if len(symbol) > 1 else None)
    if entry is None:
        return None
    name = Name.parse(entry)
    if symbol[-1].isalpha() and (power := cursor.match(r"\^?([23])(?!\w|[.,]\d)", end)):
        if "^" not in power[0] and symbol not in rules.words("lengths"):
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
    elif under and word not in rules["periods"]:
        name, end = under.name.singular, under.end
    elif word and " " not in slash[0]:
        name, end = rules["periods"].get(word, word), slash.end() + len(word)
    else:
        return unit
    return unit._replace(per=rules["rates"].get(name) or f"{rules['words']['per']} {name}", end=end)


def parse_unit(cursor: Cursor, position: int) -> MeasureUnit | None:
    """The unit that follows a number ending at `position`."""
    rules = cursor.rules
    gap = cursor.character(position) in " \xa0-"
    start = position + gap
    unit = _simple_unit(cursor, start)
    if unit is None:
        return None
    symbol = cursor.text[start : unit.end]
    if symbol in "\"'" and (gap or cursor.quote_is_open()):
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
        cursor.character(unit.end).isdigit()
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


def parse_scale(cursor: Cursor, position: int, *, is_money: bool) -> tuple[Name, int] | None:
    """A word such as "million", or its abbreviation, after a number ending at `position`."""
    rules = cursor.rules
    match = cursor.match(rf"([ -]?)({LETTER}+)(?!{LETTER}|[\w'])", position)
    if not match or (match[1] == "-" and not (is_money and match[2] in rules["scales"])):
        return None
    entry = rules["scales"].get(match[2])
    # "40K" is forty thousand, but a lamp has 2700K.
    is_thousands = match[0] == "K" and not cursor.text[max(0, position - 4) : position].rjust(4).isdigit()
    if entry is None and (is_money or is_thousands or cursor.match(r" ?[$€£]", match.end())):
        entry = rules["money_scales"].get(match[2])
    if entry is None or cursor.text[cursor.position : match.end()] in rules.words("not_amounts"):
        return None
    name = Name.parse(entry)
    return name, match.end() if match[2] in name else _past_inner_stop(cursor, match.end())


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
    singular = is_variable or cursor.previous() in cursor.rules.words("singular_cues")
    return cursor.say(f"{unit.name.counted(1 if singular else 100, cursor.rules)} {rate.per}", rate.end)
