"""Listed abbreviations, initials, and letters with full stops."""

import re

from ttsprosody.text.normalise.conventions import LETTER
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import case_by_rules, choose, looks_plural, noun_after
from ttsprosody.text.normalise.words.abbreviation_index import Abbreviation, abbreviation_index
from ttsprosody.text.normalise.words.calendar_words import is_in_date, is_near_number, is_surely_date
from ttsprosody.text.normalise.words.punctuation import close_if_final

_NEVER_FINAL = ("before_name", "before_number", "leading")


def _is_free_of_case(cursor: Cursor, entry: Abbreviation) -> bool:
    """Whether the text has one letter case, and the language has listed the words that this could be."""
    rules, stem = cursor.rules, cursor.rules.lower(entry.written.rstrip("."))
    words = rules.words("ordinary_words")
    is_word = stem in words or rules.is_function_word(stem)
    return bool(words and not is_word and entry.group != "near_number" and cursor.only_case())


def _other_cases(cursor: Cursor, entry: Abbreviation, stem: str) -> set[str]:
    """The abbreviation in capitals and in lower case, where it can hardly be another word."""
    rules = cursor.rules
    upper, lower = rules.script.upper(stem), rules.lower(stem)
    if entry.group == "near_number" and is_surely_date(cursor, entry, cursor.position + len(stem)):
        return {upper, lower}
    is_shouted = cursor.match(r"[A-Z.]{2,8} [A-Z]{2}|[A-Z]{2,8}\. ?\d") or (
        entry.group == "after_name" and cursor.match(r"(?<=[A-Z]{3} )")
    )
    if _is_free_of_case(cursor, entry):
        return {lower} if upper in rules.words("spelled") else {upper, lower}
    forms = {upper} if is_shouted and upper not in rules.words("spelled") else set()
    is_no_word = "." in stem or (lower.isascii() and rules.vowels.isdisjoint(lower))
    if is_no_word and entry.group not in ("near_number", "after_number") and lower not in rules["units"]:
        forms.add(lower)
    if entry.group == "before_number" and cursor.match(rf"{re.escape(lower)}\. ?\d"):
        return forms if rules.is_function_word(lower) or rules.knows(lower) else forms | {lower}
    return forms


def _end_of(cursor: Cursor, entry: Abbreviation) -> int:
    """Where the abbreviation ends if it stands here, else 0. One listed without a final stop may have one."""
    written = entry.written
    stem = written.removesuffix(".")
    forms = {stem}
    if sum(map(str.isalpha, stem)) > 1:
        forms |= {cursor.rules.script.upper(stem[0]) + stem[1:], *_other_cases(cursor, entry, stem)}
    if entry.group == "near_number" and (is_near_number(cursor, 1) or cursor.only_case()):
        written = stem if is_surely_date(cursor, entry, cursor.position + len(stem)) else written
    if len(stem) > 2 and _is_free_of_case(cursor, entry) and not cursor.rules.knows(stem.lower()):
        written = stem
    if not any(cursor.text.startswith(form.partition(".")[0], cursor.position) for form in forms):
        return 0
    source = "|".join(re.escape(form).replace(r"\.", r"\. ?") for form in sorted(forms))
    boundary = rf"(?!{LETTER}|'{LETTER}{{2}})" if stem[-1].isalpha() else r"(?![\d/])" * stem[-1].isdigit()
    stop = r"\.(?!\.)" if written.endswith(".") else r"(?:\.(?!\.))?"
    match = cursor.match(rf"(?:{source}){boundary}{stop}")
    return match.end() if match else 0


def _has_lost_capital(cursor: Cursor, entry: Abbreviation) -> bool:
    """Then the names around it will have lost theirs too."""
    return entry.written[0].isupper() and cursor.text[cursor.position].islower()


def _precedes_name(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    rules = cursor.rules
    particle = cursor.match_rule("name_particles", end)
    name = cursor.next_word(particle.end() if particle else end + (cursor.character(end) == "-"))
    if _has_lost_capital(cursor, entry) or (rules.words("ordinary_words") and cursor.only_case() == "lower"):
        is_address = entry.written in rules.get("after_name", {}) and is_near_number(cursor, 3)
        return bool(name) and not rules.is_function_word(name) and not is_address
    if not name[:1].isupper():
        return False
    follows_name = cursor.previous_is_capitalised() and not cursor.starts_sentence(1)
    starts_sentence = len(name) > 1 and rules.is_function_word(name)
    if len(entry.written) == len("M.") and entry.written.endswith("."):
        return not (follows_name or starts_sentence or cursor.previous() in rules.words("letter_labels"))
    if entry.written in rules.get("after_name", {}) and (follows_name or cursor.follows_number()):
        after_house_number = cursor.match(r"(?<=\d )|(?<=\d [NSEW]\. )\w+\. [A-Z][a-z]+ [A-Z]")
        return not starts_sentence and bool(after_house_number or not is_near_number(cursor, 2))
    return not (starts_sentence and cursor.previous() in rules.words("articles"))


def _precedes_number(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    if entry.written.islower() and cursor.rules.is_function_word(entry.written[:-1]):
        # In "I said no. 5 people left" the number counts something.
        count = cursor.match(r" \d+", end)
        if count and looks_plural(cursor, noun_after(cursor, count.end())):
            return False
    return bool(cursor.match(r" ?[#§$€£]?(?:\d|[IVX]+\b(?<!\bI))", end))


def _fits(cursor: Cursor, entry: Abbreviation, end: int) -> bool:
    if cursor.character(cursor.position - 1) == cursor.character(end) == "/":
        return False  # A folder, as in /etc/hosts.
    if entry.group == "after_number":
        return cursor.follows_number()
    if entry.group == "near_number":
        return is_in_date(cursor, entry, end)
    if cursor.character(cursor.position - 1).isdigit() and not (
        entry.written[0].islower() and entry.written[2:] and not cursor.match(r"[A-Z][a-z]+(?![.\w])")
    ):
        return False  # The "Sr" of 90Sr.
    starts_code = cursor.character(end - 1).isalpha() and cursor.character(end).isdigit()
    if starts_code and (entry.written in cursor.rules.words("without_stop") or entry.group == "before_name"):
        return False  # The "OK" of OK67.
    if entry.group == "before_name":
        return _precedes_name(cursor, entry, end)
    if entry.group == "after_name":
        if _has_lost_capital(cursor, entry):
            return bool(cursor.previous()) and not cursor.rules.is_function_word(cursor.previous())
        return cursor.previous_is_capitalised() or cursor.follows_number()
    return entry.group != "before_number" or _precedes_number(cursor, entry, end)


def _declined(cursor: Cursor, spoken: str) -> str:
    """One of ``a|b|c``, which are in the order of `case_names`. The last also serves the cases after it."""
    if "|" not in spoken:
        return spoken
    forms = spoken.split("|")
    return forms[min(cursor.rules["case_names"].index(case_by_rules(cursor)), len(forms) - 1)]


def read_abbreviation(cursor: Cursor, first_run: str) -> bool:
    rules = cursor.rules
    for entry in abbreviation_index(rules.lang).get(rules.lower(first_run), ()):
        end = _end_of(cursor, entry)
        if not end or not _fits(cursor, entry, end):
            continue
        spoken = _declined(cursor, entry.spoken)
        if "{ending}" in spoken:
            spoken = spoken.format(
                ending=choose(cursor, "ordinal_forms", noun_after(cursor, end)).rpartition("_")[2]
            )
        if cursor.two_before() in rules.words("genitive_articles"):
            spoken = rules.get("genitives", {}).get(spoken, spoken)
        if possessive := cursor.match(r"'s\b", end):
            spoken, end = spoken + possessive[0], possessive.end()
        if entry.group == "anywhere" and entry.written in rules.words("without_stop"):
            end -= cursor.character(end - 1) == "."
        cursor.say(spoken, end)
        if entry.group == "near_number" and (dash := cursor.match(r" ?[-–] ?(?=[^\W\d])")):
            if rules.lower(cursor.next_word(dash.end())) in abbreviation_index(rules.lang):
                cursor.say(rules["words"]["range"], dash.end())
        elif entry.group not in _NEVER_FINAL or not cursor.text[end : end + 3].strip():
            close_if_final(cursor, likely=entry.written in rules.words("often_final"))
        return True
    for ending, spoken in rules.get("abbreviated_endings", {}).items():
        end = cursor.position + len(first_run) + 1
        if cursor.text[cursor.position + 2 : end].lower().endswith(ending):
            stem = cursor.text[cursor.position : end - len(ending)]
            stem = rules.script.capitalise(stem) if stem.isupper() else stem
            return cursor.say(stem + spoken, end) and close_if_final(cursor)
    return False


def read_initials(cursor: Cursor) -> bool:
    """Letters with full stops: "U.S.A." and the "J." of a name."""
    possessive = cursor.rules["possessive"]
    if match := cursor.match(
        rf"(?:{LETTER}\.){{2,}}(?:{LETTER}\b(?!'))?(?:{possessive}\b)?|[A-Z]\.[A-Z]\b(?!')"
    ):
        letters = " ".join(cursor.rules.script.upper(match[0].removesuffix(possessive).replace(".", "")))
        return cursor.say(
            letters + possessive * match[0].endswith(possessive), match.end()
        ) and close_if_final(cursor)
    if cursor.follows_number() and (direction := cursor.match_rule("street_direction")):
        return cursor.say(cursor.rules["directions"].get(direction[0][:1], direction[0]), direction.end())
    match = cursor.match(rf"({LETTER})\.(?= ?-?({LETTER}))")
    if not match or not match[1].isupper() or cursor.previous() in cursor.rules.words("letter_labels"):
        return False
    in_name = cursor.starts_sentence() or cursor.previous_is_capitalised() or cursor.match(r"\w\. ?\w\.")
    if cursor.character(cursor.position - 1).isdigit() or (
        match[1].lower() == cursor.rules.get("pronoun_letter") and not in_name
    ):
        return False
    end = match.end() + (cursor.character(match.end()) == "-")
    return cursor.say(match[1], end) and close_if_final(cursor)
