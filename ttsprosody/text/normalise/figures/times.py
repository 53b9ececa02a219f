"""Times of day and durations."""

import re

from ttsprosody.text.normalise.conventions import LETTER, LINK_LETTER
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.measures.names import Name
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.agreement import form_words
from ttsprosody.text.normalise.numbers.number_words import number_words
from ttsprosody.text.normalise.numbers.numerals import Numeral, numeral_words
from ttsprosody.text.normalise.words.punctuation import close_if_final, past_stop

_TIME = (
    r"(?P<hour>\d\d?)"
    r"(?:(?P<separator>[:.]| ?[hH] ?)(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d)(?:\.\d+)?)?(?:Z\b)?)?"
    r"(?!\d|[.,:]\d|[ \xa0]000\b)"
)
_HALF_DAY = r" ?([apAP])(?:\. ?[mM]\b\.?|[mM]\b)"
_STOPWATCH = r"(?<![\d:])()(\d\d?):([0-5]\d)[.,](?!000)(\d{1,3})(?![.,:]?\d)(?i: min(?:ut[eo][ns]?)?\b)?"
_ZONE_OFFSET = r"(?:(?<=UTC[-+–])|(?<=GMT[-+–])|(?<=T\d\d:\d\d:\d\d[-+]))(\d\d?):00(?![:\d])"
# A shorter clause, such as "At 5 p.m.", more likely goes on.
_WORDS_OF_A_SENTENCE = 6


def _measured(cursor: Cursor, count: int, unit: str) -> str:
    return field_words(cursor, Numeral(str(count), "", 0), unit)


def field_words(cursor: Cursor, numeral: Numeral, unit: str) -> str:
    """One field of a duration, which may have decimals."""
    name = Name.parse(cursor.rules["units"][unit])
    return f"{numeral_words(cursor, numeral, name.head)} {name.declined(numeral.digits, cursor)}"


def say_duration(cursor: Cursor, fields: list[str], end: int) -> bool:
    """With "and" before the last field."""
    *first, last = fields
    return cursor.say(f"{' '.join(first)} {cursor.rules['words']['and'] * bool(first)} {last}", end)


def _suffix(cursor: Cursor, position: int, hour: int) -> tuple[str, int] | None:
    """What is said for the "pm" or "Uhr" after a time, and where that ends."""
    rules = cursor.rules
    half = cursor.match(_HALF_DAY, position)
    if half and hour <= 12 and half[0].strip().lower() not in rules.words("not_half_days"):
        return f"{half[1].upper()} M", half.end()
    word = cursor.match(rf" ?({LETTER}+)(?!{LETTER}|[\w/'])", position)
    if word and (said := rules.in_any_case("clock_words", word[1])) is not None:
        return said, past_stop(cursor, word.end())
    return None


def _read_duration(cursor: Cursor, time: re.Match[str]) -> bool:
    """Figures that a unit, or a word such as "took", shows to be a length of time."""
    rules, end = cursor.rules, time.end()
    separator = (time["separator"] or "").strip().lower()
    word = cursor.next_word(end)
    unit = rules["duration_words"].get(rules.lower(word))
    if word == "h" and time["second"] and len(time["hour"]) == 1:
        unit = word
    if separator == "h":
        is_duration, units = bool(unit) or not rules.get("h_is_clock"), ("h", "min", "s")
    else:
        cued = bool(time["second"]) and not rules.words("duration_cues").isdisjoint(cursor.clause(4))
        # A clock that shows seconds pads its hours, and seldom shows 00.
        is_clock = cursor.previous() in rules.words("time_cues") or _suffix(cursor, end, 0)
        cued = cued or (
            bool(time["second"]) and cursor.match(r"(?<!T)(?:\d|00):") is not None and not is_clock
        )
        is_duration = separator == ":" and bool(unit or cued)
        units = ("min", "s", "s") if unit == "min" and not time["second"] else ("h", "min", "s")
    if not is_duration:
        return False
    counts = [int(time[name] or 0) for name in ("hour", "minute", "second")]
    parts = [_measured(cursor, count, unit) for count, unit in zip(counts, units, strict=True) if count]
    end = past_stop(cursor, cursor.text.index(word, end) + len(word)) if unit else end
    return say_duration(cursor, parts or [_measured(cursor, 0, "s")], end)


def read_stopwatch(cursor: Cursor) -> bool:
    """Minutes and seconds, as in 3:43.13, 1h02m03s and 1'12", and those of an angle."""
    rules = cursor.rules
    match = cursor.match(_STOPWATCH) or cursor.match(r"(\d\d?)h(\d\d?)m(?:i?n)?(\d\d?)(?:[.,](\d+))?s\b")
    is_height = "feet_and_inches" in rules["words"] and cursor.match(r"(?<!°)(?<!° )\d'")
    if not (match or is_height):
        match = cursor.match(r"(?:(\d\d?) ?h ?)?(\d\d?)' ?([0-5]?\d)(?:[.,](\d+))?(?:\"|'')")
    if not match:
        return False
    seconds = Numeral(str(int(match[3])), match[4] or "", match.end())
    hours = _measured(cursor, int(match[1]), "h") if match[1] else ""
    last = field_words(cursor, seconds, "s")
    return cursor.say(f"{hours} {_measured(cursor, int(match[2]), 'min')} {last}", match.end())


def _is_time_of_day(
    cursor: Cursor, time: re.Match[str], suffix: tuple[str, int] | None, shared: tuple[str, int] | None
) -> bool:
    rules, separator = cursor.rules, time["separator"]
    cued = cursor.previous() in rules.words("time_cues")
    if not separator:
        in_range = shared if cursor.match(r" ?[-–]", time.end()) else None
        is_half_day = (suffix or in_range or ("", 0))[0].isupper()
        return is_half_day or cursor.next_word(time.end()).capitalize() in map(
            str.capitalize, rules.words("bare_hours")
        )
    if suffix or shared:
        return True
    if separator == ".":
        is_round = int(time["minute"]) % 5 == 0
        return bool(cued and rules.get("dotted_times") and is_round and not parse_unit(cursor, time.end()))
    is_padded = "0" in (time["hour"][0], time["minute"][0])
    return cued or is_padded or rules.words("score_cues").isdisjoint(cursor.clause(6))


def _clock_words(cursor: Cursor, time: re.Match[str], suffix: str) -> str:
    rules = cursor.rules
    hour, minute, second = (int(time[name] or 0) for name in ("hour", "minute", "second"))
    if second and not suffix.isupper():
        suffix = ""
    if second and rules.get("clock_with_units"):
        spoken = f"{_measured(cursor, hour, 'h')} {_measured(cursor, minute, 'min') if minute else ''}"
    else:
        spoken = form_words(cursor, hour, "hour" if minute or suffix else "full_hour")
        if minute:
            form = "minute_before_word" if suffix.islower() else "minute"
            spoken += f" {number_words(minute, rules.lang, form)}"
    if second:
        spoken += f" {rules['words']['and']} {_measured(cursor, second, 's')}"
    return f"{spoken} {'U T C' if time[0].endswith('Z') else suffix}"


def read_time(cursor: Cursor, *, sure: bool = False) -> bool:
    """Unless `sure`, figures that could be something else need a word that says that they are a time."""
    time = cursor.match(_TIME)
    if not time:
        return False
    if offset := cursor.match(_ZONE_OFFSET):
        return cursor.say(number_words(int(offset[1]), cursor.rules.lang), offset.end())
    if _read_duration(cursor, time):
        return True
    hour = int(time["hour"])
    suffix = _suffix(cursor, time.end(), hour)
    # In "9:00-11:30 am" one suffix serves both ends.
    later = (
        None
        if suffix or cursor.match(r"(?<=\dT)")  # After a time stamp comes its zone.
        else cursor.match(rf"(?:( ?[-–] ?)| {LINK_LETTER}{{1,3}} )\d\d?(?:[:.]\d\d)?", time.end())
    )
    shared = _suffix(cursor, later.end(), 0) if later else None
    if hour > 24 or not (sure or _is_time_of_day(cursor, time, suffix, shared)):
        return False
    said, end = suffix or ("", time.end())
    if shared and not int(time["minute"] or 0):
        spoken = form_words(cursor, hour, "hour") if shared[0] else number_words(hour, cursor.rules.lang)
    else:
        spoken = _clock_words(cursor, time, said)
    if later and later[1]:
        spoken, end = f"{spoken} {range_word(cursor)}", later.end(1)
    cursor.say(spoken, end)
    return close_if_final(
        cursor, likely=len(cursor.clause(_WORDS_OF_A_SENTENCE, ",")) == _WORDS_OF_A_SENTENCE
    )
