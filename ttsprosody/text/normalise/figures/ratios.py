"""Ratios and scores."""

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.number_words import integer_words
from ttsprosody.text.normalise.numbers.numerals import numeral_words, parse_numeral

# A set of tennis, before or after another.
_SETS = r"[0-6][-–][67],? \(?\d\d?[-–]\d|(?:(?<=\d[-–]\d[ (])|(?<=\d[-–]\d[, ][ (]))[0-6][-–][67]\b"


def read_ratio(cursor: Cursor) -> bool:
    """A ratio or score: "16:9", "2.35:1", or "3-1", which does not rise as a range does."""
    decimal = cursor.match(r"\d{1,3}[.,]\d{1,3}:(?=\d)")
    if decimal and (numeral := parse_numeral(cursor, cursor.position)) and numeral.end + 1 == decimal.end():
        return cursor.say(f"{numeral_words(cursor, numeral)} {cursor.rules['words']['ratio']}", decimal.end())
    match = cursor.match(
        r"(\d{1,3})([-–:])((?<=:)\d{1,3}(?:[., ]000)+|(?<=:)\d+|\d{1,3})(?![–:\d]|-(?![^\W\d]{3})|[.,]\d| ?=)"
        r"(?![ \xa0]\d\d0\b)"
    )
    if not match:
        return False
    rules = cursor.rules
    is_score = not rules.words("score_cues").isdisjoint(
        [*cursor.clause(6), rules.lower(cursor.next_word(match.end()))]
    )
    if cursor.previous_is_capitalised() and cursor.match(r"\d[-–]\d [A-Z]"):  # Between two teams.
        is_score = is_score or not (rules.get("capitalised_nouns") or parse_unit(cursor, match.end()))
    if cursor.match(_SETS):
        is_score = True
    if match[2] != ":" and cursor.character(match.end()) == "-":
        return False
    if match[2] != ":" and int(match[1]) < int(match[3]) and not is_score:
        return False
    first, second = (
        integer_words("".join(filter(str.isdigit, match[group])), rules.lang) for group in (1, 3)
    )
    if match[2] != ":" and (nil := rules["words"].get("nil")):
        first, second = nil if match[1] == "0" else first, nil if match[3] == "0" else second
    word = rules["words"]["ratio" if match[2] == ":" else "score"]
    if match[2] != ":" and match[1] == match[3]:
        word = rules["words"]["draw"]
    if match[2] == "-" and cursor.previous().rpartition("'")[2] in rules.words("version_cues"):
        word = ""  # "Table 3-1"
    return cursor.say(f"{first} {word} {second}", match.end())
