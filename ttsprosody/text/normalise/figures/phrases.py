"""A language's own notation, as its `number_phrases`, `word_phrases` and `elided_words` describe them."""

import re
from collections.abc import Callable

from ttsprosody.text.normalise.conventions import LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.roman import roman_value
from ttsprosody.text.normalise.numbers.agreement import holds, named_form_words, noun_after
from ttsprosody.text.normalise.numbers.number_words import MAX_DIGITS, digit_words, integer_words
from ttsprosody.text.normalise.words.punctuation import close_if_final


def _field_words(cursor: Cursor, written: str, form: str, noun: str) -> str:
    rules = cursor.rules
    if form == "letters":
        return " ".join(rules.script.upper(written))
    digits = pattern(r"\D").sub("", written) or (str(roman_value(written) or "") if form else "")
    if not digits:
        return written
    if form == "digits" or len(digits) > MAX_DIGITS:
        return digit_words(digits, rules.lang)
    if form == "month":
        names = rules["month_names"]
        return names[int(digits) - 1] if 0 < int(digits) <= len(names) else integer_words(digits, rules.lang)
    return named_form_words(cursor, int(digits), form, noun) if form else integer_words(digits, rules.lang)


def _phrase_words(cursor: Cursor, template: str, match: re.Match[str], noun: str) -> str:
    return pattern(r"\{(\d):?(\w*)\}").sub(
        lambda field: _field_words(cursor, match[int(field[1])] or "", field[2], noun), template
    )


def read_phrase(cursor: Cursor, word: str = "") -> bool:
    """What the first row says whose `written` stands here, and whose other conditions hold.

    The rows are those for `word`, or without one those for numbers.
    """
    for row in cursor.rules["word_phrases"].get(word, ()) if word else cursor.rules["number_phrases"]:
        match = cursor.match_written(row["written"])
        if match and match[0] and holds(cursor, row, noun := noun_after(cursor, match.end()), {}):
            cursor.say(_phrase_words(cursor, row["say"], match, noun), match.end())
            return not word or close_if_final(cursor)
    return False


def read_elided(cursor: Cursor, read_number: Callable[[Cursor], bool]) -> bool:
    """A word that loses its vowel to a number, and makes one word with it: "l'8", "dell'XI", "l'art. 5"."""
    match = cursor.match(rf"({LETTER}{{1,20}})'(?=\d|[IVX]+\b|[^\W\d]{{2,5}}\.)")
    if not match or cursor.rules.lower(match[0]) not in cursor.rules.words("elided_words"):
        return False
    first, opening = len(cursor.words), cursor.opening
    cursor.add(match[1], cursor.span_to(match.end()))
    if not read_number(cursor) or len(cursor.words) == first + 1:
        del cursor.words[first:]
        cursor.position, cursor.opening = match.start(), opening
        return False
    elided, number = cursor.words.pop(first), cursor.words[first]
    number.text, number.key = f"{elided.text}'{number.text}", f"{elided.key}'{number.key}"
    number.opening = opening
    for word in cursor.words[first:]:
        word.span = elided.span[0], cursor.words[-1].span[1]
    if cursor.character(match.end()).isdigit() or cursor.next_word(match.end()).isupper():
        cursor.last_number = first, len(cursor.words)
    return True
