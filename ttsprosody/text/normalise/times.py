"""Times of day and durations."""

from ttsprosody.text.normalise.agreement import count_words
from ttsprosody.text.normalise.amounts import range_word
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.number_words import number_words
from ttsprosody.text.normalise.punctuation import full_stop, sentence_follows
from ttsprosody.text.normalise.units import Name, parse_unit

_HALF_DAY = r" ?([apAP])(?:\. ?[mM]\b\.?|[mM]\b)"


def _measured(cursor: Cursor, count: int, unit: str) -> str:
    name = Name.parse(cursor.rules["units"][unit])
    return f"{count_words(cursor, count, name.head)} {name.form(count == 1)}"


def _clock_words(cursor: Cursor, hour: int, minute: int, suffix: str) -> str:
    lang = cursor.rules.lang
    if not minute:
        return f"{number_words(hour, lang, 'hour' if suffix else 'full_hour')} {suffix}"
    form = "minute" if not suffix or suffix[0].isupper() else "minute_before_word"
    return f"{number_words(hour, lang, 'hour')} {number_words(minute, lang, form)} {suffix}"


def _suffix(cursor: Cursor, position: int, hour: int) -> tuple[str, int] | None:
    """What is said for the "pm" or "Uhr" after a time, and where that ends."""
    rules = cursor.rules
    half = cursor.match(_HALF_DAY, position)
    if (
        half
        and hour <= 12
        and half[0].strip() not in rules.words("function_words") - rules.words("half_days")
    ):
        return f"{half[1].upper()} M", half.end()
    word = cursor.match(r" ?([^\W\d]+)\b(?![/'])", position)
    if word and word[1] in rules["clock_words"]:
        stop = cursor.match(r"\.(?= [a-z]|,)", word.end())
        return rules["clock_words"][word[1]], (stop or word).end()
    return None


def _read_duration(cursor: Cursor, parts: list[tuple[int, str]], end: int) -> bool:
    *first, last = [_measured(cursor, count, unit) for count, unit in parts if count] or [
        _measured(cursor, 0, "s")
    ]
    return cursor.say(f"{' '.join(first)} {cursor.rules['words']['and'] * bool(first)} {last}", end)


def read_time(cursor: Cursor, *, sure: bool = False) -> bool:
    """A time of day. Unless `sure`, figures that could be something else need a word that says so."""
    rules = cursor.rules
    match = cursor.match(
        r"(\d\d?)(?:([:.]| ?[hH] ?)([0-5]\d)(?::([0-5]\d)(?:\.\d+)?Z?)?)?(?![\d:]\d|\d|[.,]\d)"
    )
    if not match:
        return False
    hour, separator, minute, end = (
        int(match[1]),
        (match[2] or "").strip().lower(),
        int(match[3] or 0),
        match.end(),
    )
    suffix = _suffix(cursor, end, hour)
    cued = sure or cursor.previous() in rules.words("time_cues")
    before = cursor.clause(6)
    if separator == ":" and not cued:
        unit = cursor.match(r" ?(?:(min|Min)\w*|Std|Stunden|hours)\b", end)
        if unit or (match[4] and not rules.words("duration_cues").isdisjoint(before)):
            counts = [hour, minute, *([int(match[4])] if match[4] else [])]
            units = ("min", "s") if unit and unit[1] and not match[4] else ("h", "min", "s")
            return _read_duration(cursor, list(zip(counts, units, strict=False)), unit.end() if unit else end)
        if (
            not suffix
            and not rules.words("score_cues").isdisjoint(before)
            and match[1][0] != "0" != match[3][0]
        ):
            return False
    if separator == "h" and not rules.get("h_is_clock"):
        minutes = cursor.match(r" ?m(?:in)?\b", end)
        return _read_duration(cursor, [(hour, "h"), (minute, "min")], minutes.end() if minutes else end)
    if hour > 24:
        return False
    later = cursor.match(r"( ?[-–] ?| [a-z]{1,3} )\d\d?(?:[:.]\d\d)?", end)
    shared = _suffix(cursor, later.end(), 0) if later and not suffix else None
    if separator == "." and not (suffix or shared or sure):
        if not (cued and rules.get("dotted_times")) or parse_unit(cursor, end) or minute % 5:
            return False
    elif not separator and not (
        sure or (suffix and suffix[0].isupper()) or (suffix and not suffix[0] and rules.get("bare_hours"))
    ):
        return False
    if separator == "h" and (minutes := cursor.match(r" ?(?:min|mn)\b", end)):
        return _read_duration(cursor, [(hour, "h"), (minute, "min")], minutes.end())
    said, end = suffix or ("", end)
    if shared and not minute:
        spoken = number_words(hour, rules.lang, "hour" if shared[0] else "cardinal")
    else:
        spoken = _clock_words(cursor, hour, minute, said)
    if match[4] and int(match[4]):
        seconds = f"{rules['words']['and']} {_measured(cursor, int(match[4]), 's')}"
        spoken = f"{_clock_words(cursor, hour, minute, '')} {seconds} {said * said.isupper()}"
    if later and not suffix and not later[1].strip().isalpha():
        spoken, end = f"{spoken} {range_word(cursor)}", later.end(1)
    cursor.say(spoken, end)
    if cursor.character(end - 1) == "." and sentence_follows(cursor, end):
        full_stop(cursor)
    return True
