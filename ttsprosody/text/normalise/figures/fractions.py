"""Fractions, and marks out of ten."""

from math import gcd

from ttsprosody.text.normalise.conventions import LETTER
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.measures.names import Name
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.agreement import (
    choose,
    count_words,
    fill,
    form_words,
    looks_plural,
    noun_after,
)
from ttsprosody.text.normalise.numbers.number_words import integer_words, number_words
from ttsprosody.text.normalise.numbers.numerals import Numeral, numeral_words

_USUAL_DENOMINATORS = frozenset((*range(2, 11), 12, 16, 32, 64, 100, 1000))


def _measure(cursor: Cursor, end: int, *, is_mixed: bool) -> tuple[Name, bool, int]:
    """What the fraction is a part of, whether that is a unit, and where it ends."""
    if unit := parse_unit(cursor, end):
        return Name(f"{form} {unit.per}" for form in unit.name), True, unit.end
    noun = noun_after(cursor, end)
    if noun and noun == cursor.next_word(end) and (noun[1:].islower() or cursor.only_case()):
        noun = noun if noun[1:].islower() else cursor.rules.script.capitalise(noun)
        singular = noun.removesuffix("s") if is_mixed else noun
        return (
            Name([singular, noun]),
            singular.lower() in cursor.rules.words("measure_nouns"),
            cursor.text.index(cursor.next_word(end), end) + len(noun),
        )
    return Name([""]), False, end


def say_fraction(cursor: Cursor, whole: str, numerator: int, denominator: int, end: int) -> bool:
    lang = cursor.rules.lang
    name, is_unit, end = _measure(cursor, end, is_mixed=bool(whole))
    noun = name.head if name.singular else ""
    below = form_words(cursor, denominator, "denominator" if numerator == 1 else "denominators")
    template = choose(
        cursor,
        "fractions",
        noun,
        mixed=bool(whole),
        whole=whole or "0",
        half=(numerator, denominator) == (1, 2),
        single=numerator == 1,
        unit=is_unit,
    )
    spoken = fill(
        cursor,
        template,
        whole=number_words(int(whole or 0), lang, "compound"),
        agreeing_whole=count_words(cursor, int(whole or 0), noun),
        part=f"{form_words(cursor, numerator, 'numerator')} {below}",
        denominator=below,
        one=count_words(cursor, 1, noun),
        noun=name.singular,
        nouns=name.counted(f"{whole or 2}.5", cursor.rules),
    )
    return cursor.say(spoken, end)


def _past_ending(cursor: Cursor, end: int) -> int:
    """Past the ordinal's ending of "1/3rd" and "2/5ths"."""
    ending = cursor.match(rf"{LETTER}+", end)
    written = cursor.rules.lower(ending[0]) if ending else ""
    is_ordinal = not cursor.rules["ordinal_suffixes"].keys().isdisjoint((written, written.removesuffix("s")))
    return end + len(written) * (is_ordinal and not parse_unit(cursor, end))


def _is_in_sum(cursor: Cursor, end: int) -> bool:
    return bool(cursor.match(r"(?<=[-+=×*] )|(?<=[-+=×*])") or cursor.match(r" ?[-+=×*]", end))


def read_fraction(cursor: Cursor) -> bool:
    rules = cursor.rules
    if mark := cursor.match(r"(\d\d?)[.,](\d\d?)/(5|10|20|100)(?![/\d]|[.,]\d)"):
        given, most = numeral_words(cursor, Numeral(mark[1], mark[2], 0)), integer_words(mark[3], rules.lang)
        return cursor.say(f"{given} {rules['words']['out_of']} {most}", mark.end())
    match = cursor.match(r"(?:([1-9]\d{0,3})(?: {1,2}|-))?(\d{1,4})([/⁄])([1-9]\d{0,3})(?![/\d]|[.,]\d)")
    if not match:
        return False
    whole, numerator, denominator = match[1] or "", int(match[2]), int(match[4])
    is_season = numerator > 1000 and (numerator + 1 - denominator) % 100 == 0
    if is_season or (1700 < numerator < 2100 and numerator % 100 < denominator < numerator % 100 + 10):
        return False  # Years, such as 2019/20 and 1914/18.
    nearby = {*cursor.clause(5, ":"), rules.lower(cursor.next_word(match.end()))}
    is_mark = (
        match[3] == "/"
        and denominator in (5, 10, 20, 100)
        and not nearby.isdisjoint(rules.words("rating_cues"))
    )
    noun = noun_after(cursor, match.end())
    if match[3] == "/" and not whole and denominator in (5, 10) and noun and looks_plural(cursor, noun):
        is_mark = is_mark or not parse_unit(cursor, match.end())
    end = _past_ending(cursor, match.end())
    is_alone = cursor.text.strip(" .\n") == match[0] and denominator % 10 > 0
    is_cued = whole or is_alone or cursor.next_word(end) in rules.words("part_words")
    if match[3] == "/" and denominator == 10 and numerator > 1 and rules.words("part_words"):
        # Tenths are tenths of something, so without that they are a mark.
        is_part = is_cued or noun or parse_unit(cursor, end)
        is_mark = is_mark or not (is_part or cursor.text.strip(" .\n") == match[0] or _is_in_sum(cursor, end))
    is_usual = denominator in _USUAL_DENOMINATORS or (is_cued and gcd(numerator, denominator) == 1)
    is_usual = is_usual or bool(numerator == 1 and parse_unit(cursor, end))  # "1/125 s"
    if end > match.end() or (not is_mark and (match[3] == "⁄" or (0 < numerator < denominator and is_usual))):
        return say_fraction(cursor, whole, numerator, denominator, end)
    if whole:
        return False
    word = rules["words"]["out_of" if numerator <= denominator and denominator % 5 == 0 else "over"]
    above, below = (integer_words(match[group], rules.lang) for group in (2, 4))
    if parse_unit(cursor, end):  # The second number takes it: "120/80 mmHg".
        is_choice = 10 <= numerator < denominator != 100  # "24/48 h"
        return cursor.say(f"{above} {(is_choice and rules['words'].get('or')) or word}", match.start(4))
    return cursor.say(f"{above} {'' if match[0] == '50/50' else word} {below}", match.end())


def read_range_to_fraction(cursor: Cursor) -> bool:
    """The start of "3-3½ hours"."""
    match = cursor.match(r"(\d\d?) ?[-–] ?(?=\d\d? {1,2}\d[/⁄]\d)")
    if not match:
        return False
    return cursor.say(f"{integer_words(match[1], cursor.rules.lang)} {range_word(cursor)}", match.end())
