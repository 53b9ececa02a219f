"""Digits that name something and count nothing: telephone numbers, versions, postcodes, part numbers."""

from ttsprosody.text.normalise.conventions import LETTER, Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.units import parse_unit
from ttsprosody.text.normalise.numbers.agreement import looks_plural, noun_after
from ttsprosody.text.normalise.numbers.number_words import digit_words, integer_words, number_words

_GROUPS = r"\+?(?:\(\d{1,5}\) ?)?\d+(?:(?:[-. \xa0]| ?/ ?| - | ?\(\d{1,5}\) ?)\d+){0,7}(?![\d:]|,\d)"
# A decimal, an IP address, a round number in groups, or two years.
_NOT_TELEPHONE = (
    r"\d+[.,]\d+|\d{1,3}(?:\.\d{1,3}){3}|\+?\d{1,3}(?:[. \xa0]\d{3})*[. \xa0]000"
    r"|[12]\d{3} ?[-/] ?[12]\d{3}"
)


def telephone_words(written: str, rules: Conventions) -> str:
    """Each group with a pause after it: digit by digit, or in pairs where that is the custom."""

    def group_words(digits: str) -> str:
        if not rules.get("telephone_pairs") or len(digits) in (1, 3):
            return (integer_words if rules.get("telephone_pairs") else digit_words)(digits, rules.lang)
        pairs = pattern(r"\d\d?").findall(digits)
        return ", ".join(integer_words(pair, rules.lang) for pair in pairs)

    groups = pattern(rf"\d+|{LETTER}+|[*#]").findall(written.replace("(0)", " "))
    spoken = ", ".join(
        group_words(group)
        if group.isdigit()
        else rules["symbols"].get(group) or " ".join(rules.script.upper(group))
        for group in groups
    )
    return f"{rules['symbols']['+']} {spoken}" if written.lstrip("( ").startswith("+") else spoken


def read_telephone(cursor: Cursor) -> bool:
    rules = cursor.rules
    if lettered := cursor.match(r"1-8\d\d(?=-[A-Z]{2})"):
        return cursor.say(telephone_words(lettered[0], rules) + ",", lettered.end() + 1)
    match = cursor.match(_GROUPS)
    if not match:
        return False
    written = match[0]
    count = sum(map(str.isdigit, written))
    if count < 3:
        return False
    cued = not rules.words("telephone_cues").isdisjoint(cursor.clause(4, ":,."))
    if written.isdigit() and count < 7:
        cued = not rules.words("telephone_cues").isdisjoint(cursor.clause(8, ":,."))
        counts = rules.lower(cursor.next_word(match.end())) in rules.words("counted_nouns")
        if counts or not (cued and written in rules.words("short_telephone_numbers")):
            return False
        return cursor.say(digit_words(written, rules.lang), match.end())
    is_number = pattern(_NOT_TELEPHONE).fullmatch(written)
    if not 7 <= count <= 17 or is_number or parse_unit(cursor, match.end()):
        return False
    if not (
        cued
        or written[0] in "+0("
        or pattern(r"\d+(?:-\d+){2,}|\d{4}(?: \d{4}){3}").fullmatch(written)
        or pattern(rules["telephone"]).fullmatch(written)
    ):
        return False
    return cursor.say(telephone_words(written, rules), match.end())


def read_version(cursor: Cursor) -> bool:
    """Numbers between full stops: versions, sections and IP addresses."""
    rules = cursor.rules
    match = cursor.match(r"([vV]?)(\d+(?:\.\d+){1,7})(\.x\b)?(?!\d|,\d)")
    if not match:
        return False
    parts = match[2].split(".")
    is_address = len(parts) == 4 and all(
        len(part) <= 3 and int(part) < 256 and part != "000" for part in parts
    )
    is_grouped = all(len(part) == 3 for part in parts[1:]) and not is_address
    cued = not rules.words("version_cues").isdisjoint((cursor.previous(), cursor.previous_as_written()))
    cued = cued and not parse_unit(cursor, match.end())
    if not (match[1] or match[3] or (not is_grouped and (cued or len(parts) > 2))):
        return False
    point = rules["address_symbols"]["."] if is_address and not cued else rules["words"]["version_point"]
    spoken = f" {point} ".join([integer_words(part, rules.lang) for part in parts] + ["X"] * bool(match[3]))
    if match[1] and cursor.previous() != rules["words"]["version"].lower():
        spoken = f"{rules['words']['version']} {spoken}"
    return cursor.say(spoken, match.end())


def _is_announced_code(cursor: Cursor) -> bool:
    """The digits of "your code for the door is 4829", and those that end a masked number, as in "**4417"."""
    rules = cursor.rules
    if cursor.match(r"(?<=[*•])(?<![\d)].)(?<![\d)] .)\d{4}\b"):
        return True
    is_stated = cursor.previous() in rules.words("copulas") or cursor.match(r"(?<=: )")
    cued = not rules.words("distant_code_cues").isdisjoint(cursor.clause(7, ":"))
    return bool(is_stated and cued and cursor.match(r"\d{4,8}\b"))


def read_identifier(cursor: Cursor) -> bool:
    """A code, by the word before it, or by being long, ungrouped and not round."""
    rules = cursor.rules
    match = cursor.match(r"\d{3,}(?:-\d{4}\b)?(?!\d|[.,]\d)")
    if not match or parse_unit(cursor, match.end()):
        return False
    digits, noun = match[0], noun_after(cursor, match.end())
    if rules.lower(noun) in rules.words("counted_nouns"):
        return False
    if len(digits) <= 4 and digits[0] != "0" and cursor.previous() in rules.words("paired_labels"):
        return cursor.say(number_words(int(digits), rules.lang, "pairs"), match.end())
    before = [word for word in cursor.clause(4, ":") if word not in rules.words("copulas")]
    if cursor.previous_as_written() in rules.words("code_cues"):
        before = [cursor.previous_as_written()]
    cued = bool(before) and (
        before[0] in rules.words("code_cues") or before[0].endswith(tuple(rules.words("code_cue_endings")))
    )
    is_long = (
        len(digits) >= 10
        and digits.isdigit()
        and not digits.endswith("000")
        and not looks_plural(cursor, noun)
    )
    postcode = rules.get("postcode")
    is_postcode = postcode and len(digits) >= 5 and not digits.endswith("000") and cursor.match(postcode)
    cued = cued and (len(digits) > 3 or before[0] not in rules.words("labels"))
    if not (is_long or is_postcode or cued or _is_announced_code(cursor)):
        return False
    return cursor.say(digit_words(digits, rules.lang), match.end())


def read_iban(cursor: Cursor) -> bool:
    """An international bank account number, character by character and group by group."""
    match = cursor.match(r"[A-Z]{2}\d\d ?[A-Z\d]{4}(?: ?\d[A-Z\d]{3}){2,6}(?: ?\d{1,3})?(?!\w)")
    if not match:
        return False
    lang, groups = cursor.rules.lang, pattern(r"\w{1,4}").findall(match[0])
    spoken = (" ".join(digit_words(one, lang) or one for one in group) for group in groups)
    return cursor.say(", ".join(spoken), match.end())


def read_code_digits(cursor: Cursor) -> bool:
    """Digits that touch letters before them, as in "MP3", "A380" and "X47219"."""
    if serial := cursor.match(r"(?<=[A-Z]{2}-)((?:19|20)\d\d)-(\d{3,})\b"):  # As in CVE-2021-44228.
        year = number_words(int(serial[1]), cursor.rules.lang, "year")
        return cursor.say(f"{year}, {digit_words(serial[2], cursor.rules.lang)}", serial.end())
    match = cursor.match(r"\d+")
    if not match or not cursor.character(cursor.position - 1).isalpha() or cursor.follows_number():
        return False
    if cursor.match(r"\d+[.,]\d") or cursor.previous() in cursor.rules["between_numbers"].values():
        return False
    digits, lang = match[0], cursor.rules.lang
    if pattern(r"(?:19|20)\d\d").fullmatch(digits):
        return cursor.say(number_words(int(digits), lang, "year"), match.end())
    is_number = len(digits) <= 3 or (len(digits) == 4 and digits.endswith("00"))
    return cursor.say((integer_words if is_number else digit_words)(digits, lang), match.end())


def read_compound(cursor: Cursor) -> bool:
    """A number that starts a word, as in "3-stellig" and "1-Zimmer-Wohnung", and so is not inflected."""
    if times := cursor.match(rf"([1-9]\d{{0,5}}) ?(?i:{cursor.rules['times_sign']})(?!\w| ?[$€£]?\d)"):
        count = number_words(int(times[1]), cursor.rules.lang, "times")
        return cursor.say(count, times.end())
    match = cursor.match(r"([1-9]\d{0,5})(?:-(?=[^\W\d]{3})|(?=[a-zäöü]{3}))")
    if (
        not match
        or parse_unit(cursor, match.end(1))
        or cursor.next_word(match.end()) in cursor.rules["scales"]
    ):
        return False
    return cursor.say(number_words(int(match[1]), cursor.rules.lang, "compound") + "-", match.end(1))
