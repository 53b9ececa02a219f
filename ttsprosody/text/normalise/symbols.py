"""Signs and symbols in running text, and the report of what cannot be read."""

import logging
import unicodedata

from ttsprosody.core.script import cure_for_unreadable
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.powers import power_words
from ttsprosody.text.normalise.mapped_text import UNREADABLE

_LONGEST_QUOTE = 60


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
