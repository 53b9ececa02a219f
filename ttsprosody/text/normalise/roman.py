"""Roman numerals, told from words and initialisms by their neighbours."""

from ttsprosody.text.normalise.agreement import case, choose, noun_after
from ttsprosody.text.normalise.amounts import range_word
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.number_words import number_words
from ttsprosody.text.normalise.ordinals import ordinal_words, say_dotted_ordinal
from ttsprosody.text.normalise.patterns import pattern
from ttsprosody.text.normalise.punctuation import full_stop, sentence_follows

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


def _name_length(cursor: Cursor) -> int:
    """How many capitalised words stand just before."""
    count = 0
    while count < len(cursor.clause(3)) and cursor.words[-1 - count].text[0].isupper():
        if cursor.words[-1 - count].text.lower() in cursor.rules.words("function_words"):
            break
        count += 1
    return count


def _say_regnal(cursor: Cursor, number: int, end: int) -> bool:
    rules = cursor.rules
    name = cursor.previous()
    length = _name_length(cursor)
    is_genitive = name not in rules.words("kings") and name[:-1] in rules.words("kings") | rules.words(
        "queens"
    )
    is_queen = name in rules.words("queens") or (is_genitive and name[:-1] in rules.words("queens"))
    governed = case(cursor, length) if rules.get("cases") else ""
    if (
        governed
        and "".join(cursor.clause(length + 1)[length:])
        not in rules["cases"]["directly_after"].get(governed, "").split()
    ):
        governed = rules["cases"]["subject"]
    form = choose(
        cursor, "regnal_forms", gender="f" if is_queen else "m", case="genitive" if is_genitive else governed
    )
    spoken = form.format(*(number_words(number, rules.lang, kind) for kind in rules["regnal_numbers"]))
    if possessive := cursor.match(r"'s\b", end):
        spoken, end = spoken + possessive[0], possessive.end()
    dotted = rules.get("dotted_ordinals") and cursor.character(end) == "."
    cursor.say(spoken, end + bool(dotted))
    if dotted and sentence_follows(cursor, end + 1):
        full_stop(cursor)
    return True


def _is_pronoun(cursor: Cursor, numeral: str, end: int) -> bool:
    """Whether this is the English "I"."""
    rules = cursor.rules
    if numeral.lower() not in rules.words("function_words"):
        return False
    if cursor.character(end) == "'":
        return not cursor.match(r"'s\b", end)
    before = "".join(cursor.clause(2)[1:])
    following = cursor.next_word(end).lower()
    if following in rules.words("first_person_verbs") or before in rules.words("verbs_of_address"):
        return True
    return bool(following) and not cursor.previous_is_capitalised()


def _is_regnal(cursor: Cursor, numeral: str, end: int) -> bool:
    rules = cursor.rules
    length = _name_length(cursor)
    names = cursor.clause(length) if length else []
    if not names or not set(numeral) <= set("IVX"):
        return False
    known = rules.words("kings") | rules.words("queens") | rules.words("royal_titles")
    if len(numeral) == 1:
        is_initial = cursor.match(r"\. [A-ZÀ-Þ]", end) and not sentence_follows(cursor, end + 1)
        titled = len(names) > 1 and names[1] in rules.words("royal_titles")
        return titled or (not is_initial and (names[0] in known or names[0].removesuffix("s") in known))
    return any(name in known or name.removesuffix("s") in known for name in names)


def read_roman(cursor: Cursor) -> bool:
    rules = cursor.rules
    previous = cursor.previous()
    is_label = previous in rules.words("roman_labels")
    match = cursor.match(r"([IVXLCDM]+)([a-zè°ª]{1,4})?(?!\w)") or (
        is_label and cursor.match(r"([ivx]{2,})()\b")
    )
    number = roman_value(match[1].upper()) if match else 0
    if not match or not number:
        return False
    numeral, end = match[1].upper(), match.end()
    small = set(numeral) <= set("IVX")
    if match[2]:
        form = rules["ordinal_suffixes"].get(match[2]) if rules.get("roman_suffixes") else None
        if not form or not (small or len(numeral) > 2) or match[0] in rules.words("not_roman"):
            return False
        return cursor.say(number_words(number, rules.lang, form), end)
    if _is_pronoun(cursor, numeral, end) or (
        len(numeral) == 1 and cursor.match(r"-[^\W\dIVX]|\.\w|'(?!s\b)", end)
    ):
        return False
    if not is_label and _is_regnal(cursor, numeral, end):
        return _say_regnal(cursor, number, end)
    if is_label:
        if not small and (len(numeral) == 1 or numeral in rules.words("spelled")):
            return False
    elif numeral in rules.words("not_roman") and not (small and _name_length(cursor) and len(numeral) > 1):
        if not (
            small
            and rules.get("roman_ordinals")
            and previous in rules.words("determiners")
            and cursor.next_word(end).istitle()
        ):
            return False
    elif not (small and len(numeral) > 1) and len(numeral) < 4:
        ranks = small and previous in rules.words("determiners") and cursor.next_word(end + 1).istitle()
        if not (
            ranks
            and (
                rules.get("roman_ordinals") or (rules.get("dotted_ordinals") and cursor.character(end) == ".")
            )
        ):
            return False
    if not is_label and previous in rules.words("determiners"):
        if rules.get("dotted_ordinals") and cursor.character(end) == ".":
            return say_dotted_ordinal(cursor, number, end + 1)
        if rules.get("roman_ordinals") and (noun := noun_after(cursor, end)):
            return cursor.say(ordinal_words(cursor, number, noun), end)
    spoken = number_words(number, rules.lang, "year")
    if (more := cursor.match(r"[-–]([IVX]+)\b", end)) and roman_value(more[1]):
        spoken += f" {range_word(cursor)} {number_words(roman_value(more[1]), rules.lang)}"
        end = more.end()
    return cursor.say(spoken, end)
