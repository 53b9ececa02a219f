"""Words as they are written: plain, in capitals, in mixed case, or a single letter."""

from collections.abc import Iterator

from ttsprosody.text.normalise.conventions import LETTER, Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.mapped_text import Edit
from ttsprosody.text.normalise.words.acronyms import is_shouted, is_spelled
from ttsprosody.text.pronunciation.dictionary import accented


def has_vowel(word: str, rules: Conventions) -> bool:
    return not rules.vowels.isdisjoint(rules.lower(word)) or not word.isascii()


def is_drawn_out(word: str, rules: Conventions) -> bool:
    return bool(rules["drawn_out"] and pattern(rules["drawn_out"]).search(word))


def line_end_hyphens(text: str, rules: Conventions) -> Iterator[Edit]:
    """Join "nega-" and "tive" across a line break, and keep the hyphen of "well-" and "known"."""
    for match in pattern(rf"(?<!{LETTER})({LETTER}+)- *\n *(?=({LETTER}+))").finditer(text):
        first, second = rules.lower(match[1]), rules.lower(match[2])
        if second in rules.words("after_open_hyphen"):
            yield match.end(1) + 1, match.end(), " "
            continue
        is_compound = not rules.knows(first + second) and (
            (match[2][0].isupper() != match[1].isupper())
            or first in rules.words("before_hyphen")
            or second in rules.words("after_hyphen")
            or (len(second) > 2 and rules.knows(first) and rules.knows(second))
        )
        yield match.end(1) + is_compound, match.end(), ""


def _is_letter(cursor: Cursor, letter: str, end: int) -> bool:
    rules, start = cursor.rules, cursor.position
    before, after = cursor.character(start - 1), cursor.character(end)
    if rules.lower(letter) not in rules.words("one_letter_words"):
        return letter.isascii() or rules.lower(letter) in rules.words("extra_letters")
    if before.isdigit() or after.isdigit() or "&" in (before, after):
        return True
    if letter.lower() == rules.get("pronoun_letter") or not letter.isascii():
        return False
    if letter.islower():
        return after == ")" or bool(cursor.match(r" ?[=+^](?<! \+(?=\d))", end))
    if cursor.previous() in rules.words("letter_labels") or after in "-+)":
        return True
    if (
        rules.lower(letter) in rules.words("letter_conjunctions")
        and not cursor.previous()
        and cursor.match(r", \w\w", end)
    ):
        return False
    following = cursor.next_word(end)
    if cursor.match(r' [\d$€£"“(]', end) and not cursor.previous():
        return False
    if not following:
        return not is_shouted(cursor, start, end)
    in_title = following[0].isupper() and (cursor.previous_is_capitalised() or following.isupper())
    return bool(cursor.previous()) and not cursor.opening and not in_title


def _pieces(word: str) -> list[str]:
    """Split where the case changes, keeping a run of capitals apart: "myHTMLParser"."""
    shape = "".join("A" if letter.isupper() else "a" for letter in word)
    return [word[slice(*match.span())] for match in pattern(r"A+(?!a)|A?a+").finditer(shape)]


def letters_words(cursor: Cursor, word: str, end: int) -> str:
    """How a run of letters without an apostrophe is said."""
    rules, start = cursor.rules, cursor.position
    if len(word) == 1:
        return rules.script.upper(word)
    if word.isupper() or (word.replace("ß", "").isupper() and len(word) > 3):
        if is_spelled(cursor, word, start, end):
            return " ".join(word)
        return rules.script.capitalise(accented(word, rules.lang) or word)
    if word[1:].islower():
        in_code = len(word) == 2 and cursor.character(end).isdigit()
        unsayable = not has_vowel(word, rules) and rules.lower(word) not in rules.words("vowelless_words")
        listed = word in rules.words("spelled_in_lower_case")
        is_hum = pattern(r"(.)\1\1").search(word.lower()) and word.lower() != "www"
        return " ".join(rules.script.upper(word)) if in_code or listed or (unsayable and not is_hum) else word
    if word[-1] == "s" and word[:-1].isupper():
        return _with_ending(cursor, letters_words(cursor, word[:-1], end), "s")
    if len(word) == 3 and word[::2].isupper():  # As AfD is.
        return " ".join(rules.script.upper(word))
    pieces = _pieces(word)
    has_capitals = word[-1].isupper() or any(len(piece) > 1 and piece.isupper() for piece in pieces)
    # "McDonald" and "iPhone" are words, while "getUserName" and a hashtag are several.
    is_phrase = cursor.character(start - 1) == "#" or (word[:3].islower() and not rules.knows(word))
    if len(pieces) == 1 or not (has_capitals or is_phrase):
        return word
    return " ".join(letters_words(cursor, piece, end) for piece in pieces)


def _with_ending(cursor: Cursor, spoken: str, ending: str) -> str:
    if not spoken[-1].isupper():
        return spoken + ending
    return spoken + cursor.rules["possessive"] if cursor.rules.get("letters_take_s") else spoken


def _apostrophe_words(cursor: Cursor, word: str, end: int) -> str:
    rules = cursor.rules
    head, _, tail = word.partition("'")
    # "WHO's" is a possessive, but "WHO'S" is "who is".
    is_possessive = f"'{tail.lower()}" == rules["possessive"]
    if head.isupper() and is_possessive and (tail.islower() or not rules.is_function_word(head)):
        return _with_ending(cursor, letters_words(cursor, head, end), rules["possessive"])
    if head.isupper() and tail.islower() and cursor.match_rule("ending_joint", end - len(tail) - 1):
        return f"{letters_words(cursor, head, end)}-{tail}"
    if (
        head.lower() + "'" in rules.words("function_words")
        and len(tail) > 1
        and tail.isupper()
        and "'" not in tail
    ):
        first, _, rest = letters_words(cursor, tail, end).partition(" ")
        first = first.lower() if head.isupper() and not rest else first
        first = rules.get("letter_names", {}).get(first, first)
        return f"{head.capitalize() if head.isupper() else head}'{first} {rest}"
    return rules.script.capitalise(word) if word.isupper() else word


def read_word(cursor: Cursor, word: str) -> None:
    end = cursor.position + len(word)
    if optional := cursor.match(r"\((?:e?s|e|n|en|in)\)", end):
        ending = optional[0][1:-1] if cursor.rules.get("letters_take_s") else ""
        cursor.add(word + ending, cursor.span_to(optional.end()))
    elif (
        inclusive := cursor.match(r"(?:·[^\W\d_]{1,5}){1,2}\b", end)
        if cursor.rules.get("dotted_endings")
        else None
    ):
        cursor.add(word, cursor.span_to(inclusive.end()))
    elif len(word) == 1:
        is_letter = _is_letter(cursor, word, end)
        cursor.add(word, cursor.span_to(end), is_letter=is_letter)
    elif "'" not in word:
        cursor.say(letters_words(cursor, word, end), end)
    elif (spoken := _apostrophe_words(cursor, word, end)) == word and word[1:] != cursor.rules["possessive"]:
        cursor.add(word, cursor.span_to(end))
    else:
        cursor.say(spoken, end)
