"""Years and spans of years, told from counts by their neighbours."""

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.measures.scales import parse_scale
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.agreement import form_words, looks_plural, noun_after
from ttsprosody.text.normalise.numbers.number_words import number_words


def _is_year(cursor: Cursor, number: int, end: int) -> bool:
    rules = cursor.rules
    previous, noun = cursor.previous(), noun_after(cursor, end)
    if cursor.next_word(end) in rules.words("eras") or previous in rules.words("months"):
        return True
    unit = parse_unit(cursor, end)
    if (unit and not cursor.match(r"['\"]", end)) or parse_scale(cursor, end, is_money=False):
        return False
    if rules.lower(noun) in rules.words("counted_nouns") and previous not in rules.words("sure_year_cues"):
        return False
    if previous in rules.words("year_cues") | rules.words("sure_year_cues"):
        return True
    if previous in rules.words("count_cues") and (noun or not 1700 <= number <= 2050):
        return False
    if not (noun and looks_plural(cursor, noun)):
        return True
    # German puts a year without a preposition anywhere, and so before any noun.
    stands_alone = rules.get("bare_years") or cursor.starts_sentence()
    return bool(stands_alone) and 1800 < number <= 2050 and number % 100 != 0


def read_year(cursor: Cursor) -> bool:
    rules = cursor.rules
    match = cursor.match(
        r"(1\d{3}|20\d\d|2100)(?:( ?[-–] ?|/)(1\d{3}|2[01]\d\d|\d\d))?(?![\dx]|[.,:]\d| [x×] )"
    )
    if not match or cursor.match(r"(?<=\d[x×*])|(?<=\d [x×*] )"):
        return False
    if not _is_year(cursor, int(match[1]), match.end()):
        return False
    spoken = form_words(cursor, int(match[1]), "year", noun_after(cursor, match.end()))
    if cursor.previous() in rules.words("months"):
        spoken = rules.get("year_after_month", "{}").format(spoken)
    if match[2]:
        second = number_words(int(match[3]), rules.lang, "year" if len(match[3]) == 4 else "two_digits")
        is_season = (int(match[3]) - int(match[1])) % 100 == 1 and not rules.words("season_cues").isdisjoint(
            (cursor.previous(), rules.lower(cursor.next_word(match.end())))
        )
        spoken += f" {'' if match[2] == '/' or is_season else range_word(cursor)} {second}"
    return cursor.say(spoken, match.end())
