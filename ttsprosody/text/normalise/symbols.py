"""Signs and symbols in running text, and the report of what cannot be read."""

import logging
import threading
import unicodedata

from ttsprosody.core.languages import base_language
from ttsprosody.core.script import cure_for_unreadable
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.figures.fractions import power_words
from ttsprosody.text.normalise.figures.units import say_with_unit
from ttsprosody.text.normalise.mapped_text import UNREADABLE

_LONGEST_QUOTE = 60
_FORMULA_CHARACTERS = 20
_COMPARISON = r"([!<>])==?(?= ?[-\w(\"'])"
# A grade or blood group, but not the first of "A-, B- and C-list".
_GRADE_MINUS = r"(?:(?<= [ABCO])|(?<= AB))-(?=[ ,.)]|$)(?!,? \w\w?-)"
_COMPARISONS = {"!": "≠", "<": "≤", ">": "≥"}


def warn_unreadable(written: str, cursor: Cursor) -> None:
    if cursor.quiet:
        return
    quote = written if len(written) <= _LONGEST_QUOTE else f"{written[:_LONGEST_QUOTE]}…"
    logging.getLogger(__name__).warning(
        "Left out %r, which cannot be read in %s. %s",
        quote,
        cursor.rules.lang,
        cure_for_unreadable(quote, cursor.rules.lang),
    )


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


def pass_emoji(cursor: Cursor, end: int) -> None:
    """In chat an emoji often stands for the full stop."""
    following = cursor.next_word(end)
    cursor.position = end
    if following[:1].isupper() and (
        cursor.rules.is_function_word(following) or not cursor.rules.get("capitalised_nouns")
    ):
        cursor.end_sentence()


def _read_unreadable(cursor: Cursor) -> None:
    rules = cursor.rules
    start = end = last = cursor.position
    while end < len(cursor.text):
        character = cursor.text[end]
        if character == UNREADABLE or character == cursor.text[start]:
            last = end
        elif character not in " ,.-\n":
            break
        end += 1
    first, stop = cursor.mapped.span(start, last + 1)
    written = cursor.source[first:stop].strip()
    if name := rules["symbols"].get(written.lower()):
        cursor.say(name, last + 1)
        return
    warn_unreadable(written, cursor)
    cursor.position = last + 1


def _follows_count(cursor: Cursor) -> bool:
    """Whether at most one written word stands between the last number and here."""
    last = cursor.last_number[1]
    return last > 0 and len({word.span for word in cursor.words[last : last + 8]}) <= 1


def _symbol_words(cursor: Cursor, symbol: str, end: int) -> str:
    rules = cursor.rules
    before, after = cursor.character(cursor.position - 1), cursor.character(end)
    if symbol == "#":
        if before.isupper():
            return rules["words"]["sharp"]
        return rules["words"]["hashtag"] if after.isalpha() else ""
    if symbol in "<>":
        return rules["symbols"][symbol] if before == after == " " and end == cursor.position + 1 else ""
    if symbol == "/" and _follows_count(cursor):
        under = {rules.lower(word) for word in rules.words("counted_periods") | rules.words("lone_units")}
        if rules.lower(cursor.next_word(end)) in under:
            return rules["words"]["per"]
    if symbol == "/" and (before.isdigit() or after.isdigit()):
        return rules["symbols"].get(symbol, ",")
    return "" if symbol in rules["silent_symbols"] else rules["symbols"][symbol]


def read_symbol(cursor: Cursor) -> None:
    """Whatever no other reader took."""
    rules = cursor.rules
    symbol = cursor.text[cursor.position]
    if raised := cursor.match(r"\^(-?\d+)"):
        # A raised figure is a power after a short name such as "x" or "hm", and else marks a footnote.
        is_typed = cursor.source[cursor.mapped.starts[cursor.position]] == "^"
        is_power = is_typed or 0 < len(cursor.previous()) <= 2
        cursor.say(power_words(raised[1], rules) if is_power else "", raised.end())
    elif symbol == "ª" or unicodedata.category(symbol) == "Sk":
        cursor.position += 1
    elif symbol in rules["symbols"] or symbol in rules["silent_symbols"]:
        end = cursor.position + 1
        while cursor.character(end) == symbol:
            end += 1
        count = end - cursor.position
        if symbol in "|·•" or (symbol == "/" and cursor.character(end) == " "):
            cursor.mark(",")
        # A long row of one sign is decoration, but "C++" has two pluses.
        spoken = _symbol_words(cursor, symbol, end) if count < 3 else ""
        cursor.say(f"{spoken} " * (count if symbol == "+" else 1), end)
    else:
        _read_unreadable(cursor)


EMOJI_RUN = "[\u2300-\u23ff\u25aa-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff\u200d]+"
EMOTICON = r"(?<![^\s.!?])(?:[:;=]'?-?(?:[()]+|[DPpO/|*])|<3+|\^_*\^)(?![^\s.,!?])"

# The package fills its shared tables of names and of sequences on first use, and not safely.
_LOADING = threading.Lock()


def emoji_names(run: str, lang: str) -> list[str]:
    """The name of each emoji, said once however often it is repeated; empty if there are no names."""
    import emoji

    language = base_language(lang)
    if language not in emoji.LANGUAGES:
        return []
    with _LOADING:
        emoji.config.load_language(language)
        listed = emoji.emoji_list("".join(c for c in run if not "\U0001f3fb" <= c <= "\U0001f3ff"))
    names: list[str] = []
    for found in listed:
        name = emoji.EMOJI_DATA[found["emoji"]].get(language, "").strip(":").replace("_", " ")
        if name and name not in names[-1:]:
            names.append(name)
    return names
