"""Dates in figures, and days beside the name of a month."""

from unicodedata import normalize

from ttsprosody.text.normalise.conventions import WORD, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.figures.ordinals import ordinal_words
from ttsprosody.text.normalise.figures.roman import roman_value
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.agreement import form_words
from ttsprosody.text.normalise.numbers.number_words import number_words
from ttsprosody.text.normalise.words.abbreviation_index import abbreviation_index
from ttsprosody.text.normalise.words.punctuation import close_if_final

_DAY = r"(3[01]|[12]\d|0?[1-9])"
_MONTH = r"(?P<m>[^\W\d_]{3,10})\.?"
_LETTERED_DATES = (
    rf"(?P<d>\d\d?)[-/.]?{_MONTH}[-/]?(?P<y>\d{{4}}|\d\d)\b",
    r"(?P<d>\d\d?)([-/.]|\. )(?P<m>[IVX]{1,4})\2(?P<y>[12]\d{3})\b",
    r"(?P<d>\d\d?)-(?P<m>[^\W\d_]{3})(?![\w'-]|\.? \d)",
    rf"{_MONTH}([-/])(?P<d>\d\d?)\2(?P<y>\d{{4}}|\d\d)\b",
    rf"(?P<y>[12]\d{{3}})([-/]){_MONTH}\2(?P<d>\d\d?)\b",
    rf"(?P<y>[12]\d{{3}}) {_MONTH} (?P<d>\d\d?)(?=[.,;:)]?(?:$|\n)|[,;)] )",
)
_AFTER_TIME = r"(?<=\d[ap]m, )|(?<=:\d\d, )"


def _month_name(cursor: Cursor, month: int) -> str:
    names = cursor.rules.get("month_names")
    return names[month - 1] if names else number_words(month, cursor.rules.lang)


def _day_words(cursor: Cursor, day: int) -> str:
    if cursor.rules.get("dotted_ordinals") and not cursor.rules.get("day_forms"):
        return ordinal_words(cursor, day, _month_name(cursor, 1))
    return form_words(cursor, day, "day")


def _without_second_article(cursor: Cursor, spoken: str) -> str:
    first, _, rest = spoken.partition(" ")
    return rest if first == cursor.previous() else spoken


def date_words(cursor: Cursor, fields: dict[str, str]) -> str | None:
    """A date from any of the fields ``d``, ``m`` and ``y``; None if there is no such date."""
    rules = cursor.rules
    template = rules["dates"].get("".join(name for name in "dmy" if name in fields))
    day, month, year = (fields.get(name, "1") for name in "dmy")
    if (
        not template
        or max(map(len, fields.values())) > 4
        or not (1 <= int(day) <= 31 and 1 <= int(month) <= 12)
    ):
        return None
    year = "2000" if year == "00" else year
    month_name = _month_name(cursor, int(month))
    before = {"after": rules.lower(month_name)} if "m" in fields else {}
    spoken = template.format(
        day=_day_words(cursor, int(day)) if "d" in fields else "",
        month=month_name,
        year=form_words(cursor, int(year), "two_digits" if len(year) == 2 else "year", "", **before),
    )
    return _without_second_article(cursor, spoken)


def _in_local_order(cursor: Cursor, first: str, second: str, **year: str) -> str | None:
    order = cursor.rules["date_order"]
    return date_words(cursor, {order[0]: first, order[1]: second, **year}) or date_words(
        cursor, {order[1]: first, order[0]: second, **year}
    )


def _has_date_cue(cursor: Cursor, back: int = 0) -> bool:
    """Whether a weekday, or a word such as "on", stands before the last `back` words."""
    before = "".join(cursor.clause(back + 1, ",")[back:])
    return before in cursor.rules.words("date_cues") or before in cursor.rules.words("weekdays")


def _is_in_date_range(cursor: Cursor) -> bool:
    """Whether this is either end of "3/15-3/20" or "30.1.-2.2."."""
    rules = cursor.rules
    if cursor.previous() in (rules["words"]["range"], *rules.words("list_words")):
        return not rules.words("months").isdisjoint(cursor.clause(5))
    if cursor.match(r"\d\d?\.\d\d?\. ?[-–] ?\d\d?\.\d\d?\."):
        return True
    both = cursor.match(r"(\d\d?)/(\d\d?) ?[-–] ?(\d\d?)/(\d\d?)(?![\d\"])")
    # Only a day is above 12, and 16 or 32 is more often part of an inch.
    return bool(both and any(12 < int(part) < 32 and part != "16" for part in both.groups()))


def _short_date(cursor: Cursor) -> bool:
    """A day and month, or a month and year, in figures."""
    rules = cursor.rules
    if rules.get("dotted_ordinals") and (match := cursor.match(r"(\d\d?)\.(\d\d?)\.(?!\d)")):
        plain = (
            len(match[0]) == len("dd.mm.")
            or _has_date_cue(cursor)
            or cursor.previous(",") in rules.words("determiners")
        )
        plain = plain or _is_in_date_range(cursor) or cursor.is_alone(match.end())
        if plain and (spoken := date_words(cursor, {"d": match[1], "m": match[2]})):
            cursor.say(spoken, match.end())
            return close_if_final(cursor)
    match = cursor.match(r"(\d\d?)/(\d\d?|(?:19|20)\d\d)(?![/\d]|[.,]\d|[ \xa0]000\b)")
    if not match:
        return False
    # Where the day comes first, 05/27 is a month and a year.
    is_short_year = match[1][0] == "0" and int(match[2]) > (19 if rules["date_order"] == "dm" else 31)
    if len(match[2]) == 4 or is_short_year:
        spoken = date_words(cursor, {"m": match[1], "y": match[2]})
    else:
        padded = match[1][0] == "0" or match[2][0] == "0"
        cued = _has_date_cue(cursor)
        cued = cued or _is_in_date_range(cursor) or bool(cursor.match(_AFTER_TIME))
        cued = cued or (
            cursor.next_word(match.end()) in rules.words("time_cues")
            and bool(cursor.match(r" \w+ \d\d?(?::\d\d| ?[ap]m|$)", match.end()))
        )
        is_part = int(match[1]) < int(match[2]) <= 4 and cursor.next_word(match.end()) in rules.words(
            "part_words"
        )
        day, month = (int(match[1 + cursor.rules["date_order"].index(field)]) for field in "dm")
        # Alone, "3/15" is a date, but "3/16" is a fraction and "3/20" a mark.
        is_alone = (
            cursor.text.strip(" .\n") == match[0] and month <= 12 < day and match[2] not in ("16", "20")
        )
        is_date = padded or is_alone or (cued and not is_part and not parse_unit(cursor, match.end()))
        spoken = _in_local_order(cursor, match[1], match[2]) if is_date else None
    return spoken is not None and cursor.say(spoken, match.end())


def _month_number(cursor: Cursor, written: str) -> int:
    """From a Roman numeral, or a name that may be cut short or lack its accents. 0 if it is neither."""
    if written.isupper() and (number := roman_value(written)):
        return number
    rules = cursor.rules
    listed = abbreviation_index(rules.lang).get(rules.lower(written), ())
    name = next((one.spoken for one in listed if one.group == "near_number"), written)
    start, *months = (
        pattern("[\u0300-\u036f]").sub("", normalize("NFD", rules.lower(one)))
        for one in (name, *rules.get("month_names", ()))
    )
    return next((number for number, month in enumerate(months, 1) if month.startswith(start)), 0)


def read_lettered_date(cursor: Cursor) -> bool:
    """A date in one piece whose month is in letters: "25-JUL-12", "Jul/25/2012", "25.VII.2012"."""
    for order in _LETTERED_DATES:
        if (match := cursor.match(order)) and (month := _month_number(cursor, match["m"])):
            spoken = date_words(cursor, match.groupdict() | {"m": str(month)})
            return spoken is not None and cursor.say(spoken, match.end())
    return False


def read_date(cursor: Cursor) -> bool:
    if match := cursor.match(r"([12]\d{3})([-/.])(\d\d?)\2(\d\d?)(?!\d|\2\d)(?:T(?=\d\d:))?"):
        spoken = date_words(cursor, {"y": match[1], "m": match[3], "d": match[4]})
    elif match := cursor.match(r"(20(?:1[3-9]|[2-8]\d))-(0[1-9]|1[0-2])(?![-/.:]?\w)"):  # No span of years.
        spoken = date_words(cursor, {"y": match[1], "m": match[2]})
    elif match := cursor.match(r"(\d\d?)([-/.]|\. )(\d\d?)\2([12]\d{3}|\d\d)(?!\d|\2\d)"):
        rules, is_short = cursor.rules, len(match[4]) == 2
        cued = _has_date_cue(cursor)
        cued = cued or len(match[0]) == len("dd.mm.yy")
        # Alone, "3.11.12" may be a version and "2.03.45" a time, unless days are written with a full stop.
        is_dotted = rules.get("dotted_ordinals") or (rules["date_order"] == "dm" and int(match[4]) > 59)
        cued = cued or (cursor.is_alone(match.end()) and bool(is_dotted))
        if cursor.previous() in rules.words("version_cues") or (is_short and match[2] != "/" and not cued):
            return False
        spoken = _in_local_order(cursor, match[1], match[3], y=match[4])
    else:
        return read_lettered_date(cursor) or _short_date(cursor)
    return spoken is not None and cursor.say(spoken, match.end())


def _is_month(cursor: Cursor, word: str, end: int, back: int = 0) -> bool:
    """A word such as "may" needs a year, a cue `back` words before it, or nothing after the date's `end`."""
    rules = cursor.rules
    if word not in rules.words("months_only_with_capital"):
        return rules.lower(word) in rules.words("months")
    before = "".join(cursor.clause(back + 1, ",")[back:])
    is_last = not (back and before) and cursor.match(r"[.?!]?\s*$", end)
    return _has_date_cue(cursor, back) or bool(is_last or cursor.match(r",? [12]\d{3}\b", end))


def read_day(cursor: Cursor) -> bool:
    """The day, or days, before or after the name of a month."""
    rules = cursor.rules
    suffix = rules.get("day_suffix", "")
    joins = "|".join(sorted(rules.words("list_words")))
    match = cursor.match(rf"(?i){_DAY}{suffix}(?:( ?[-–] ?| (?:{joins}) ){_DAY}{suffix})?(?![\w%°]|[.,:/]\d)")
    is_short_year = cursor.character(cursor.position - 1) == "'" and cursor.match(r"\d\d(?! ?[^\W\d])")
    if not match or is_short_year:
        return False
    if rules.get("dotted_ordinals") and not cursor.match(r" [^\W\d]+\.? [12]\d{3}\b", match.end()):
        return False
    link = cursor.match(f"(?i:{rules.get('day_link', '')})", match.end())
    month = cursor.match(rf"\s*({WORD})", link.end() if link else match.end())
    if month and _is_month(cursor, month[1], month.end()):
        each, template = rules["day_before_month"]
        template = "{}" if link and link[0] else template
    elif (
        rules.get("day_after_month")
        and cursor.previous()
        and _is_month(cursor, cursor.words[-1].text, match.end(), 1)
    ):
        if parse_unit(cursor, match.end()) or cursor.next_word(match.end()) in rules.words("counted_nouns"):
            return False
        each, template = rules["day_after_month"]
    else:
        return False
    spoken = each.format(_day_words(cursor, int(match[1])))
    if match[2]:
        join = (
            match[2] if match[2].strip().isalpha() else rules["words"].get("day_range") or range_word(cursor)
        )
        spoken += f" {join} {each.format(_day_words(cursor, int(match[3])))}"
    return cursor.say(_without_second_article(cursor, template.format(spoken)), match.end())
