"""Spellings that imitate speech: "sooo" and "W-what"."""

from ttsprosody.text.normalise.conventions import WORD, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.words.spelling import has_vowel, is_drawn_out


def read_drawn_out(cursor: Cursor, word: str) -> bool:
    """A word with a letter three times or more, as the word that it stands for."""
    rules, lower = cursor.rules, cursor.rules.lower(word)
    if not is_drawn_out(lower, rules) or pattern(r"[ivxlcm]+|(.)\1+").fullmatch(lower):
        return False
    single, double = (pattern(r"(?i)(.)\1{2,}").sub(kept, word) for kept in (r"\1", r"\1\1"))
    if not has_vowel(word, rules):
        spoken = double if rules.lower(double) in rules.words("vowelless_words") else ""
    elif (word.isupper() and len(word) < 5) or "III" in word:  # More often an acronym or a numeral.
        spoken = ""
    else:
        spoken = double if not rules.is_common(single) and rules.knows(rules.lower(double)) else single
    spoken = rules.script.capitalise(spoken) if spoken.isupper() else spoken
    return bool(spoken) and cursor.say(spoken, cursor.position + len(word))


def read_stammer(cursor: Cursor) -> bool:
    """A word with its false starts, as one word. "T-test" and "D-day" have none."""
    match = cursor.match(rf"(?i)([a-z]{{1,2}})-((?:\1-){{0,5}})(?=\1[a-z])({WORD})")
    if not match or has_vowel(match[1], cursor.rules) or not match[3].islower():
        return False
    if not (match[2] or cursor.opening or cursor.rules.is_function_word(match[3])):
        return False
    return cursor.say(match[1] + match[3][len(match[1]) :], match.end())
