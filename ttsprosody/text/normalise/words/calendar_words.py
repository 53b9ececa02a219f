"""Whether an abbreviation such as "Sat" or "mar." stands for a weekday or month."""

from ttsprosody.text.normalise.conventions import LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.words.abbreviation_index import Abbreviation, abbreviation_index


def is_near_number(cursor: Cursor, within: int) -> bool:
    last = cursor.last_number[1]
    is_near = bool(cursor.previous()) and 0 < last >= len(cursor.words) - within
    return is_near and not any(word.ends_sentence for word in cursor.words[last - 1 :])


def _follows_day(cursor: Cursor) -> bool:
    """Whether the number just before could be a day, as that of "6.9% APR" could not."""
    if not is_near_number(cursor, 1):
        return False
    written = cursor.source[slice(*cursor.words[cursor.last_number[1] - 1].span)]
    return not pattern(r"[%$€£]|\d[.,]\d").search(written)


def _names_weekday(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    """Whether a word such as "next" stands before it, or a day or time after it. `end` is before any stop."""
    rules, stem = cursor.rules, cursor.rules.lower(entry.written.rstrip("."))
    if rules.lower(entry.spoken) not in rules.words("weekdays") or cursor.match(r"[-']", end):
        return False
    if cursor.previous() in rules.words("weekday_cues") and not rules.is_function_word(stem):
        return True
    is_word = stem in rules.words("ordinary_words") or rules.is_function_word(stem)
    later = cursor.match(rf"(\.?),? (?:({LETTER}+) )?\d", end)
    if not later or not rules.words("ordinary_words") or (is_word and not later[1]):
        return False
    if not later[2]:
        return not is_word or cursor.previous() not in rules.words("articles")
    return (rules.lower(later[2]) in rules.words("time_cues") and not later[2].istitle()) or (
        len(later[2]) == 1 and cursor.only_case() == "upper"
    )


def is_surely_date(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    """Whether a month or weekday has so much of a date around it that it may be written in any way."""
    rules = cursor.rules
    if rules.lower(entry.spoken) in rules.words("weekdays"):
        other = cursor.match(r"\.?(?:,? \d\d?[a-z.]* |,? (?=\w+\.? \d)| ?[-–] ?)([^\W\d]+)", end)
        word = rules.lower(other[1]) if other else ""
        return bool(
            word in rules.words("months")
            or _names_weekday(cursor, entry, end)
            or any(one.group == "near_number" for one in abbreviation_index(rules.lang).get(word, ()))
            or cursor.match(r"\.?,? \d\d?[./]\d", end)
            or (
                cursor.previous() == rules["words"]["range"]
                and cursor.two_before() in rules.words("weekdays")
            )
        )
    if cursor.match(r"\.?(?: \d\d?\w{0,2},?)?[ -][12]\d{3}\b", end):
        return True
    is_word = rules.lower(entry.written.rstrip(".")) in rules.words("months_only_with_capital")
    return not is_word and bool(_follows_day(cursor) or cursor.match(r"\.? '?\d", end))


def _lists_weekdays(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    """Whether this is either end of "lun. a vie."."""
    rules = cursor.rules
    weekdays, links = rules.words("weekdays"), rules.words("list_words")
    link, other = [*cursor.next_words(end, 2), "", ""][:2]
    others = abbreviation_index(rules.lang).get(rules.lower(other), ())
    return rules.lower(entry.spoken) in weekdays and (
        (cursor.previous() in links and cursor.two_before() in weekdays)
        or (link in links and any(rules.lower(one.spoken) in weekdays for one in others))
    )


def is_in_date(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    """Whether a month or weekday has a number beside it, or is one end of a range."""
    rules = cursor.rules
    later = cursor.match(r" ?[-–] ?(\w+)", end)
    starts_range = later and any(rules.in_any_case("near_number", later[1] + stop) for stop in ("", "."))
    ends_range = cursor.previous() == rules["words"]["range"] and cursor.match(r"(?<=[-–])|(?<=[-–] )")
    dated = cursor.match(r",? ?'?\d|-[12]\d{3}|,? [^\W\d]{3,9}\.? \d", end)
    return bool(
        is_near_number(cursor, 1)
        or starts_range
        or ends_range
        or _lists_weekdays(cursor, entry, end)
        or dated
        or _names_weekday(cursor, entry, end - (cursor.character(end - 1) == "."))
    )
