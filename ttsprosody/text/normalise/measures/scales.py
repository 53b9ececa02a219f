"""Words such as "million", and their abbreviations."""

from ttsprosody.text.normalise.conventions import LETTER
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.names import Name
from ttsprosody.text.normalise.measures.units import unit_sense
from ttsprosody.text.normalise.words.abbreviation_index import is_slashed_abbreviation
from ttsprosody.text.normalise.words.punctuation import past_inner_stop


def parse_scale(cursor: Cursor, position: int, *, is_money: bool) -> tuple[Name, int] | None:
    """A word such as "million", or its abbreviation, after a number ending at `position`."""
    rules = cursor.rules
    match = cursor.match(rf"([ -]?)({LETTER}+)(?!{LETTER}|[\w'])", position)
    if not match or (match[1] == "-" and not (is_money and match[2] in rules["scales"])):
        return None
    if is_slashed_abbreviation(cursor, match.start(2)):
        return None
    is_money = is_money or bool(cursor.match(r" ?[$€£]", match.end()))
    if cursor.match(r"\.[A-Z]\b|(?<=M)[\^⊕☉]", match.end()) or (
        not is_money and unit_sense(cursor, match.start(2))
    ):
        return None
    has_decimals = cursor.match(r"(?<=\d[.,]\d)|(?<=\d[.,]\d\d)", position)
    in_any_case = len(match[2]) > 1 + bool(match[1] and not (is_money or has_decimals))
    entry = rules["scales"].get(match[2]) or (rules.in_any_case("scales", match[2]) if in_any_case else None)
    # "40K" is forty thousand, but a lamp has 2700K.
    is_thousands = match[0] == "K" and not cursor.text[max(0, position - 4) : position].rjust(4).isdigit()
    if entry is None and (is_money or is_thousands):
        entry = rules["money_scales"].get(match[2]) or rules["money_scales"].get(match[2].lower())
    if entry is None or cursor.text[cursor.position : match.end()] in rules.words("not_amounts"):
        return None
    name = Name.parse(entry)
    is_whole_word = rules.lower(match[2]) in map(rules.lower, name)
    return name, match.end() if is_whole_word else past_inner_stop(cursor, match.end())
