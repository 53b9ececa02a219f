"""Signs before and between numbers: minus, ranges, sums and comparisons."""

from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.figures.powers import power_words
from ttsprosody.text.normalise.measures.units import say_with_unit

_FORMULA_CHARACTERS = 20
_COMPARISON = r"([!<>])==?(?= ?[-\w(\"'])"
# A grade or blood group, but not the first of "A-, B- and C-list".
_GRADE_MINUS = r"(?:(?<= [ABCO])|(?<= AB))-(?=[ ,.)]|$)(?!,? \w\w?-)"
_COMPARISONS = {"!": "≠", "<": "≤", ">": "≥"}


def _is_in_formula(cursor: Cursor) -> bool:
    """Whether the sign stands between short terms, with a sign nearby that only formulas have."""
    before = cursor.text[max(0, cursor.position - _FORMULA_CHARACTERS) : cursor.position]
    after = cursor.text[cursor.position + 1 : cursor.position + _FORMULA_CHARACTERS]
    return bool(
        pattern(r"(?:[()]|\b[a-z](?:\^\d)?|\b\d[a-z]) ?$").search(before)
        and pattern(r" ?(?:[(√]|\d+[a-z]{0,2}\b|[a-z]\b)").match(after)
        and pattern(r"[=±√]|\b[a-z]\^\d(?<!m\^\d)").search(before + after)
    )


def _is_grade_minus(cursor: Cursor) -> bool:
    if not cursor.match(_GRADE_MINUS):
        return False
    following, rules = cursor.next_word(cursor.position + 1), cursor.rules
    is_pause = following and cursor.previous() != "o" and cursor.two_before() in rules.words("letter_labels")
    return not is_pause and following not in rules.words("list_words")


def _read_dash(cursor: Cursor) -> bool:
    """A dash as a minus sign, or between two amounts."""
    rules = cursor.rules
    before = cursor.character(cursor.position - 1)
    if cursor.match(r"(?:(?<==)|(?<== ))-(?=[^\W\d]|\()|(?<=\bUTC|\bGMT)[-–](?=\d)"):
        return cursor.say(rules["words"]["minus"], cursor.position + 1)
    if cursor.match(r"(?<=T\d\d:\d\d:\d\d)-\d\d:\d\d(?!:)"):  # The zone of a time stamp.
        return cursor.say(rules["words"]["minus"], cursor.position + 1)
    if _is_grade_minus(cursor):
        return cursor.say(rules["words"]["minus"], cursor.position + 1)
    later_date = cursor.match(r"[-–] ?(?=([^\W\d]+)\.? \d\d?\b)")
    if later_date and cursor.follows_number() and rules.lower(later_date[1]) in rules.words("months"):
        is_range = not rules.words("months").isdisjoint(cursor.clause(4))  # "Jan 30-Feb 2"
        return is_range and cursor.say(rules["words"]["range"], later_date.end())
    if cursor.follows_number() and cursor.match(r"[-–]-\d"):
        first, last = cursor.last_number
        is_negative = first > 0 and cursor.words[first - 1].key == rules["words"]["minus"]
        return is_negative and cursor.say(
            f"{range_word(cursor, last - first + 1)} {rules['words']['minus']}", cursor.position + 2
        )
    match = cursor.match(r"[-–]( ?)(?=[$€£]?\.?\d)")
    if not match:
        return False
    if cursor.follows_number() and (before != " " or match[1]):
        if cursor.match(r"[-–][\d .,+*/x×-]{1,30}="):
            return cursor.say(rules["words"]["minus"], match.end())
        if cursor.match(r"-0\d+(?![:.,]\d)"):
            return False
        if cursor.match(r"(?<=\d)-\d+-\d") or pattern(r"\d-\d+$").search(
            cursor.text, max(0, cursor.position - 12), cursor.position
        ):
            return cursor.say(",", match.end())  # Three numbers are no range.
        first, last = cursor.last_number
        return cursor.say(range_word(cursor, last - first), match.end())
    if before.isalnum() or before in ".%)" or (match[1] and not cursor.match(r"- [\d.,]+ ?°")):
        return False
    return cursor.say(rules["words"]["minus"], match.end())


def read_operator(cursor: Cursor) -> bool:
    """A sign that has a reading of its own before a number, or between two."""
    rules = cursor.rules
    if arrow := cursor.match(r"[-=]{1,2}>"):
        cursor.mark("—")
        cursor.position = arrow.end()
        return True
    if (comparison := cursor.match(_COMPARISON)) and (
        name := rules["symbols"].get(_COMPARISONS[comparison[1]])
    ):
        return cursor.say(name, comparison.end())
    name = {"-": rules["words"]["minus"], "/": rules["in_sums"].get("/")}.get(cursor.text[cursor.position])
    if name and _is_in_formula(cursor):
        return cursor.say(name, cursor.position + 1)
    if cursor.text[cursor.position] in "-–":
        return _read_dash(cursor)
    if cursor.follows_number():
        if power := cursor.match(r"(?:\^|\*\*)(-?)0?(\d{1,3})\b"):
            return say_with_unit(cursor, power_words(power[1] + power[2], rules), power.end())
        between = cursor.match(r"([xX×*/:]) ?(?=[$€£]?\d)")
        operator = between[1].lower() if between else ""
        if (
            between
            and operator in rules["between_numbers"]
            and (operator != ":" or cursor.match(r": \d+ ?="))
        ):
            if cursor.match(r"(?:(?<=[RVW])|(?<=[RVW] ))/ ?[\d.,]+ ?[A-Z]"):  # Two measures, as in "5V/2A".
                return cursor.say(",", between.end(1))
            if operator == "/" and cursor.match(r"(?<=[^\W\d])|(?<=°[CF] )"):  # "200g/7oz"
                return cursor.say(rules["words"].get("or") or rules["between_numbers"]["/"], between.end(1))
            is_sum = cursor.match(r".[\d .,+*/x×-]{1,30}=|. ?10\^")
            word = rules["in_sums"].get(operator) if is_sum else None
            return cursor.say(word or rules["between_numbers"][operator], between.end(1))
        if times := cursor.match(r"[x×](?!\w)|[·⋅](?= ?10\^)"):
            return cursor.say(rules["words"]["times"], times.end())
    sign = cursor.match(r"([<>]=?|\+/?-|§§|[#~@]) ?(?=[-$€£]?\d)")
    return bool(sign and sign[1] in rules["signs"] and cursor.say(rules["signs"][sign[1]], sign.end(1)))
