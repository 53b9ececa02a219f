"""Marks and line breaks: which word they belong to, and whether the sentence ends there."""

from itertools import takewhile

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.mapped_text import PARAGRAPH_BREAK, SENTENCE_BREAK
from ttsprosody.text.normalise.words.addresses import FILE_ENDING

_QUOTES = "\"'“”„«»"
_SHORT_LINE_CHARACTERS = 50
_BEFORE_A_START = r"[\s\"'“”„«»()\[\]*_—–-]*"
_DOT_THAT_OPENS_A_NAME = rf"(?<!\S)(?:{FILE_ENDING}|\.(?:NET|env|git\w*)\b)|(?<=/)\.[a-z]"


def _clipped_start(cursor: Cursor, position: int) -> str:
    """The capital of a sentence that opens with a clipped word, which keeps its small letter: "'s Avonds"."""
    listed = cursor.rules.words("clipped_words")
    # After an initial it is part of a name: "J. 't Hart".
    match = listed and cursor.match(rf"(?<!\b[A-Z]\.){_BEFORE_A_START}(?<=')(\w+)[ -](\w)", position)
    return match[2] if match and f"'{match[1]}" in listed and match[2].isupper() else ""


def _next_start(cursor: Cursor, position: int) -> str:
    """The first letter, digit or closing mark after any space, quotes and brackets; empty at the end."""
    if capital := _clipped_start(cursor, position):
        return capital
    match = cursor.match(rf"{_BEFORE_A_START}(.?)", position)
    return match[1] if match else ""


def sentence_follows(cursor: Cursor, position: int, *, likely: bool = False) -> bool:
    """Whether the full stop of an abbreviation or ordinal, just before `position`, also ends the sentence.

    It does before a capitalised function word. Where an end is `likely`, it does before a name too.
    """
    first = _next_start(cursor, position)
    if first in ("", "¿", "¡", SENTENCE_BREAK, PARAGRAPH_BREAK):
        return True
    if not first.isupper():
        return False
    if _clipped_start(cursor, position):
        return True
    word = cursor.next_word(cursor.text.index(first, position))
    is_initial = len(word) == 1 and cursor.character(cursor.text.index(first, position) + 1) == "."
    rules = cursor.rules
    if likely and word.istitle():
        return rules.lower(word) not in rules.words("after_times") | rules.words("weekdays") | rules.words(
            "months"
        )
    return not is_initial and rules.is_function_word(word)


def close_if_final(cursor: Cursor, *, likely: bool = False) -> bool:
    """End the sentence if the token just read took a full stop that serves for both."""
    if cursor.character(cursor.position - 1) == "." and sentence_follows(
        cursor, cursor.position, likely=likely
    ):
        cursor.mark(".")
        cursor.end_sentence()
    return True


def _ends_abbreviation(cursor: Cursor, stop: int, following: str) -> bool:
    """Whether a full stop is that of an abbreviation that no list has, judging by what comes after it."""
    rules, word = cursor.rules, cursor.previous()
    if not word or not cursor.character(stop - 1).isalpha():
        return False
    if following and following in ",;:/":
        return True
    if len(word) == 1:
        return (following.islower() or following.isdigit()) and word not in rules.words("one_letter_words")
    sentence = list(takewhile(lambda earlier: not earlier.ends_sentence, reversed(cursor.words)))
    # Chat is often all in lower case, full stops or not.
    uses_capitals = len(sentence) > 1 and sentence[-1].text[0].isupper()
    is_word = rules.is_function_word(word) or rules.knows(word) or word[-1] in rules.vowels or len(word) > 7
    return following.islower() and uses_capitals and not is_word


def _read_terminal(cursor: Cursor) -> None:
    start = cursor.position
    match = cursor.match(r"[.?!…]+(?: [.?!…]+(?!\w))*")
    assert match
    cursor.position = match.end()
    marks = match[0]
    mark = next((m for m in "?!…" if m in marks), "…" if marks.count(".") > 1 else ".")
    following = _next_start(cursor, match.end())
    if mark == "." and cursor.character(start + 1).isalnum() and cursor.match(_DOT_THAT_OPENS_A_NAME, start):
        cursor.say_at(cursor.rules["address_symbols"]["."], cursor.mapped.span(start, match.end()))
        return
    if mark == "." and cursor.character(start - 1).isalnum() and cursor.character(match.end()).islower():
        cursor.mark(",")
        return
    if mark == "." and _ends_abbreviation(cursor, start, following):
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
    opens = (quote in '«„“"' and not cursor.quote_is_open()) if free_before == free_after else free_before
    if quote == "'":
        # Most single quotes are apostrophes, as in "the boys' room" and "'tis".
        opens = opens and bool(cursor.match(r"'[^\n]{1,200}?\S'(?!\w)"))
        if not opens and not cursor.quote_is_open():
            return
    if not opens:
        cursor.mark('"')
        if cursor.words:
            cursor.words[-1].closes_quote = True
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
    is_open = not last or last in cursor.rules.words("function_words") or line.rstrip().endswith(".")
    first = _next_start(cursor, position)
    is_item = line.startswith(SENTENCE_BREAK) and cursor.character(position + 1) != " "
    is_short = len(line) < _SHORT_LINE_CHARACTERS and not first.islower() and not is_open
    starts_item = cursor.match(r"\n *\d{1,2}[.)] ") and (
        not is_open or not last or line.lstrip()[:1].isdigit()
    )
    if is_item or is_short or starts_item:
        cursor.end_sentence()


def _read_clipped_word(cursor: Cursor) -> bool:
    """Dutch "'t" and "'s", which keep their apostrophe so as not to be taken for letters."""
    listed = cursor.rules.words("clipped_words")
    match = listed and cursor.match(r"(?<![\w'])'\w+(?![\w'])")
    if not match or (key := cursor.rules.lower(match[0])) not in listed:
        return False
    cursor.add(key[1:], cursor.span_to(match.end()))
    cursor.words[-1].text = cursor.words[-1].key = key
    return True


def read_punctuation(cursor: Cursor) -> bool:
    character = cursor.text[cursor.position]
    if character == "'" and _read_clipped_word(cursor):
        return True
    if character in ".?!…":
        _read_terminal(cursor)
        return True
    if character in "-–—":
        _read_dash(cursor)
        return True
    if character in ",;:":
        # Inside a word, as in "Lehrer:innen", a colon is no pause.
        inside = (
            cursor.character(cursor.position - 1).isalpha()
            and cursor.character(cursor.position + 1).islower()
        )
        cursor.mark("" if character == ":" and inside else character)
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


def past_stop(cursor: Cursor, end: int) -> int:
    """Past the full stop of an abbreviated unit, if the sentence plainly goes on."""
    stop = cursor.match(r"\.(?: \(?(\w)|[,;:)/])", end)
    goes_on = stop and ((stop[1] or "a").islower() or cursor.only_case() == "upper")
    return end + 1 if goes_on else end


def past_inner_stop(cursor: Cursor, end: int) -> int:
    """Past the full stop of an abbreviation that always has one, unless a sentence seems to start there."""
    stop = cursor.match(r"\.(?: ?[$€£](?! ?\d)|[,;:)/]| ([^\W\d]+)| \d)", end)
    word = stop[1] or "" if stop else ""
    return end + 1 if stop and not (word.istitle() and cursor.rules.is_function_word(word)) else end
