"""Marks and line breaks: which word they belong to, and whether the sentence ends there."""

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.mapped_text import PARAGRAPH_BREAK, SENTENCE_BREAK

_QUOTES = "\"'“”„«»"
_SHORT_LINE_CHARACTERS = 50


def _next_start(cursor: Cursor, position: int) -> str:
    """The first letter, digit or closing mark after any space, quotes and brackets; empty at the end."""
    match = cursor.match(r"[\s\"'“”„«»()\[\]*_—–-]*(.?)", position)
    return match[1] if match else ""


def sentence_follows(cursor: Cursor, position: int) -> bool:
    """Whether the full stop of an abbreviation or ordinal, just before `position`, also ends the sentence."""
    first = _next_start(cursor, position)
    if first in ("", "¿", "¡", SENTENCE_BREAK, PARAGRAPH_BREAK):
        return True
    if not first.isupper():
        return False
    word = cursor.next_word(cursor.text.index(first, position))
    is_initial = len(word) == 1 and cursor.character(cursor.text.index(first, position) + 1) == "."
    return not is_initial and word.lower().partition("'")[0] in cursor.rules.words("function_words")


def full_stop(cursor: Cursor) -> None:
    cursor.mark(".")
    cursor.end_sentence()


def _read_terminal(cursor: Cursor) -> None:
    start = cursor.position
    match = cursor.match(r"[.?!…]+(?: [.?!…]+(?!\w))*")
    assert match
    cursor.position = match.end()
    marks = match[0]
    mark = next((m for m in "?!…" if m in marks), "…" if marks.count(".") > 1 else ".")
    following = _next_start(cursor, match.end())
    if mark == "." and cursor.character(match.end()).islower():
        if cursor.character(start - 1).isspace():
            cursor.say_at(cursor.rules["address_symbols"]["."], cursor.mapped.span(start, match.end()))
            return
        if cursor.character(start - 1).isalnum():
            cursor.mark(",")
            return
    cursor.mark(mark)
    closed = cursor.match(r" ?[\"'“”«»)\]]| ?[—–]|\s-")
    if following and following in ",;:":
        return
    if mark == "…":
        goes_on = not (following.isupper() or following in "¿¡")
    else:
        goes_on = following.islower() and bool(closed) and mark != "."
    if not goes_on:
        cursor.end_sentence()


def _read_quote(cursor: Cursor) -> None:
    quote = cursor.text[cursor.position]
    before, after = cursor.character(cursor.position - 1), cursor.character(cursor.position + 1)
    free_before = before.isspace() or before in "([—–:¿¡'" or before < " "
    free_after = after.isspace() or after in ".,;:?!)]"
    opens = quote in "«„“" if free_before == free_after else free_before
    if quote == "'":
        # Most single quotes are apostrophes, as in "the boys' room" and "'tis".
        opens = opens and bool(cursor.match(r"'[^\n]{1,200}?\S'(?!\w)"))
        if not opens and not any('"' in word.opening for word in cursor.words[-40:]):
            return
    if not opens:
        cursor.mark('"')
    elif '"' not in cursor.opening:
        cursor.opening += '"'


def _read_dash(cursor: Cursor) -> None:
    match = cursor.match(r"[-–—]+")
    assert match
    before, after = cursor.character(match.start() - 1), cursor.character(match.end())
    if match[0] in "-–" and before.isalnum() and after.isalnum() and cursor.words:
        if match[0] == "-" or after.isupper() or after.isdigit():
            cursor.words[-1].joined = True
        else:
            cursor.mark("—")
    elif (match[0] != "-" or before.isalnum() == after.isalnum()) and not cursor.starts_sentence():
        cursor.mark("—")
    cursor.position = match.end()


def _read_line_break(cursor: Cursor) -> None:
    """A short line, or a list item, is a sentence of its own; a long one is wrapped prose."""
    text, position = cursor.text, cursor.position
    line = text[text.rfind("\n", 0, position) + 1 : position]
    last = cursor.previous()
    if not last or last in cursor.rules.words("function_words"):
        if cursor.match(r"\n *\d+[.)] ") and not last:
            cursor.end_sentence()
        return
    first = _next_start(cursor, position)
    is_item = line.startswith(SENTENCE_BREAK) and cursor.character(position + 1) != " "
    is_short = len(line) < _SHORT_LINE_CHARACTERS and not first.islower()
    if is_item or is_short or cursor.match(r"\n *\d{1,2}[.)] "):
        cursor.end_sentence()


def read_punctuation(cursor: Cursor) -> bool:
    character = cursor.text[cursor.position]
    if character in ".?!…":
        _read_terminal(cursor)
        return True
    if character in "-–—":
        _read_dash(cursor)
        return True
    if character in ",;:":
        cursor.mark(character)
    elif character in _QUOTES:
        _read_quote(cursor)
    elif character in "([{":
        cursor.mark("(")
        cursor.opening += "(" * ("(" not in cursor.opening)
    elif character in ")]}":
        cursor.mark(")")
        cursor.opening = cursor.opening.replace("(", "")
    elif character in "¿¡":
        cursor.opening += character * (character not in cursor.opening)
    elif character == "\n":
        _read_line_break(cursor)
    elif character in (SENTENCE_BREAK, PARAGRAPH_BREAK):
        cursor.end_sentence()
        cursor.opening = ""
        if cursor.words and character == PARAGRAPH_BREAK:
            cursor.words[-1].ends_paragraph = True
    elif not character.isspace():
        return False
    cursor.position += 1
    return True
