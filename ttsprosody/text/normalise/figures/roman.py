"""Roman numerals, told from words and initialisms by their neighbours."""

import re

from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import range_word
from ttsprosody.text.normalise.figures.ordinals import ordinal_words, say_dotted_ordinal
from ttsprosody.text.normalise.numbers.agreement import choose, form_words, governed_case, noun_after
from ttsprosody.text.normalise.numbers.number_words import number_words
from ttsprosody.text.normalise.words.punctuation import close_if_final, sentence_follows

_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def roman_value(numeral: str) -> int:
    """0 for anything but a well-formed numeral.

    Examples
    --------
    >>> roman_value("MCMXIV"), roman_value("DID")
    (1914, 0)
    """
    if not pattern(r"M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})").fullmatch(numeral):
        return 0
    values = [_VALUES[letter] for letter in numeral]
    return sum(
        -value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=False)
    )


def _is_monarch(cursor: Cursor, name: str) -> bool:
    return name in cursor.rules.words("kings") or name in cursor.rules.words("queens")


def _name_before(cursor: Cursor) -> list[str]:
    """The capitalised words that stand just before, in lower case and nearest first."""
    names = []
    for back, word in enumerate(cursor.clause(3), 1):
        is_name = cursor.words[-back].text[0].isupper() or (
            _is_monarch(cursor, word) and cursor.match("[ivx]")
        )
        if not is_name or cursor.rules.is_function_word(word):
            break
        names.append(word)
    return names


def _is_pronoun(cursor: Cursor, numeral: str, end: int) -> bool:
    """Whether this is the English "I"."""
    rules = cursor.rules
    if numeral.lower() != rules.get("pronoun_letter"):
        return False
    if cursor.character(end) == "'":
        return False
    following = cursor.next_word(end).lower()
    if following in rules.words("first_person_verbs") or cursor.two_before() in rules.words(
        "verbs_of_address"
    ):
        return True
    return bool(following) and not cursor.previous_is_capitalised()


def _is_regnal(cursor: Cursor, numeral: str, end: int) -> bool:
    rules, names = cursor.rules, _name_before(cursor)
    known = rules.words("kings") | rules.words("queens") | rules.words("royal_titles")
    royal = pattern(rules.get("royal_names", "(?!)"))
    is_known = [
        name in known or name.removesuffix("s") in known or bool(royal.fullmatch(name)) for name in names
    ]
    if len(numeral) > 1 or not names:
        return any(is_known)
    is_dotted = cursor.text.startswith(". ", end) and cursor.character(end + 2).isupper()
    is_initial = is_dotted and not sentence_follows(cursor, end + 1)
    is_titled = not rules.words("royal_titles").isdisjoint(names[1:])
    return is_titled or (is_known[0] and (not is_initial or bool(rules.get("dotted_ordinals"))))


def _regnal_words(cursor: Cursor, number: int) -> str:
    rules, names = cursor.rules, _name_before(cursor)
    name, grammatical_case = names[0], governed_case(cursor, len(names))
    if name not in rules.words("kings") and name[:-1] in rules.words("kings") | rules.words("queens"):
        name, grammatical_case = name[:-1], "genitive"
    gender = "f" if name in rules.words("queens") else "m"
    template = choose(cursor, "regnal_forms", gender=gender, case=grammatical_case)
    return template.format(*(number_words(number, rules.lang, form) for form in rules["regnal_numbers"]))


def _say(cursor: Cursor, spoken: str, end: int) -> bool:
    possessive = cursor.match(rf"{cursor.rules['possessive']}\b", end)
    return cursor.say(spoken + possessive[0], possessive.end()) if possessive else cursor.say(spoken, end)


def _read_ordinal(cursor: Cursor, numeral: str, end: int) -> bool:
    """A numeral between an article and a noun: "el XX Congreso", "der II. Weltkrieg"."""
    rules, number = cursor.rules, roman_value(numeral)
    if cursor.previous() not in rules.words("determiners"):
        return False
    if rules.get("dotted_ordinals") and cursor.character(end) == ".":
        noun = cursor.next_word(end + 1)
        is_noun = noun.istitle() or rules.lower(noun) in rules.words("ranked_nouns")
        return is_noun and say_dotted_ordinal(cursor, number, end + 1)
    noun = noun_after(cursor, end) if rules.get("roman_ordinals") else ""
    is_doubtful = len(numeral) == 1 or numeral in rules.words("not_roman")
    if not noun or (is_doubtful and not (noun.istitle() and rules.get("roman_ordinals") == "always")):
        return False
    return cursor.say(ordinal_words(cursor, number, noun), end)


def _is_cardinal(cursor: Cursor, numeral: str, is_small: bool) -> bool:
    rules = cursor.rules
    if cursor.previous() in rules.words("roman_labels"):
        return is_small or (len(numeral) > 1 and numeral not in rules.words("spelled"))
    if numeral in rules.words("not_roman"):
        return is_small and bool(_name_before(cursor))
    return len(numeral) >= (2 if is_small else 4)


def _in_one_case(cursor: Cursor) -> re.Match[str] | None:
    """A numeral in lower case, or with an ending in capitals, where it can hardly be a word."""
    rules = cursor.rules
    match = cursor.match(r"(?i)([ivx]+)([a-zè]{0,4})\b")
    if not match or match[0].istitle():
        return None
    numeral, suffix = match[1].lower(), match[2].lower()
    following, is_royal = rules.lower(cursor.next_word(match.end())), _is_monarch(cursor, cursor.previous())
    if suffix:
        is_word, is_ranked = (
            match[0].capitalize() in rules.words("not_roman"),
            following in rules.words("ranked_nouns"),
        )
        is_cued = (is_ranked and suffix == "e") if is_word else (is_ranked or is_royal)
        is_sure = is_cued or numeral.startswith(("xx", "xv", "xii", "xiv", "xix", "ii"))
    else:  # Spanish "vi" is a verb.
        is_regnal = is_royal and not (numeral == "vi" and following)
        is_sure = len(numeral) > 1 and (is_regnal or cursor.previous() in rules.words("roman_labels"))
        is_sure = is_sure or (len(numeral) > 2 and cursor.is_alone(match.end()))
    return match if is_sure else None


def read_roman(cursor: Cursor) -> bool:
    rules = cursor.rules
    is_label = cursor.previous() in rules.words("roman_labels")
    match = cursor.match(r"([IVXLCDM]+)([a-zè]{1,4})?(?!\w)") or _in_one_case(cursor)
    number = roman_value(match[1].upper()) if match else 0
    if not match or not number:
        return False
    numeral, end = match[1].upper(), match.end()
    # With L, C, D or M, a short one is more often a word or an initialism: MIX, CD, Le.
    is_small = set(numeral) <= set("IVX")
    if match[2]:
        form = rules["ordinal_suffixes"].get(match[2].lower()) if rules.get("roman_suffixes") else None
        if not form or not (is_small or len(numeral) > 2) or match[0] in rules.words("not_roman"):
            return False
        first = len(cursor.words)
        cursor.say(number_words(number, rules.lang, form), end)
        cursor.last_number = first, len(cursor.words)
        return True
    is_letter = len(numeral) == 1 and cursor.match(r"-[^\W\dIVX]|\.\w|'(?!s\b)", end)
    if is_letter or _is_pronoun(cursor, numeral, end):
        return False
    if is_small and not is_label and _is_regnal(cursor, numeral, end):
        dotted = bool(rules.get("dotted_ordinals")) and cursor.character(end) == "."
        return _say(cursor, _regnal_words(cursor, number), end + dotted) and close_if_final(cursor)
    if is_small and _read_ordinal(cursor, numeral, end):
        return True
    if not _is_cardinal(cursor, numeral, is_small):
        return False
    label = cursor.previous() if is_label else ""
    spoken = form_words(cursor, number, "roman", label)
    if (more := cursor.match(r"[-–]([IVX]+)\b", end)) and roman_value(more[1]):
        spoken += f" {range_word(cursor)} {form_words(cursor, roman_value(more[1]), 'roman', label)}"
        end = more.end()
    return _say(cursor, spoken, end)
