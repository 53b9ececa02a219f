"""Listed abbreviations, initials, and letters with full stops."""

import re
from functools import cache
from typing import NamedTuple

from ttsprosody.core.script import script
from ttsprosody.text.normalise.conventions import LETTER, conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.agreement import case_by_rules, choose, looks_plural, noun_after
from ttsprosody.text.normalise.words.punctuation import close_if_final

# In the order in which they are tried.
_GROUPS = ("before_name", "after_name", "before_number", "after_number", "near_number", "leading", "anywhere")
_NEVER_FINAL = ("before_name", "before_number", "leading")


class _Entry(NamedTuple):
    written: str
    group: str
    spoken: str


@cache
def abbreviation_index(lang: str) -> dict[str, list[_Entry]]:
    """The entries by their first run of letters or digits in lower case, longest first."""
    index: dict[str, list[_Entry]] = {}
    first_run = pattern(rf"{LETTER}+|\d+|.")
    for group in _GROUPS:
        for written, spoken in conventions(lang).get(group, {}).items():
            first = script(lang).lower(first_run.findall(written)[0])
            index.setdefault(first, []).append(_Entry(written, group, spoken))
    for entries in index.values():
        entries.sort(key=lambda entry: -len(entry.written.rstrip(".")))
    return index


def _other_cases(cursor: Cursor, entry: _Entry, stem: str) -> set[str]:
    """The abbreviation in capitals and in lower case, where it can hardly be another word."""
    rules = cursor.rules
    upper, lower = rules.script.upper(stem), rules.lower(stem)
    if entry.group == "near_number" and _is_surely_date(cursor, entry, cursor.position + len(stem)):
        return {upper, lower}
    is_shouted = cursor.match(r"[A-Z.]{2,8} [A-Z]{2}|[A-Z]{2,8}\. ?\d") or (
        entry.group == "after_name" and cursor.match(r"(?<=[A-Z]{3} )")
    )
    forms = {upper} if is_shouted and upper not in rules.words("spelled") else set()
    is_no_word = "." in stem or (lower.isascii() and rules.vowels.isdisjoint(lower))
    if is_no_word and entry.group not in ("near_number", "after_number") and lower not in rules["units"]:
        forms.add(lower)
    return forms


def _is_surely_date(cursor: Cursor, entry: _Entry, end: int) -> bool:
    """Whether a month or weekday has so much of a date around it that it may be written in any way."""
    rules = cursor.rules
    if rules.lower(entry.spoken) in rules.words("weekdays"):
        other = cursor.match(r"\.?(?:,? \d\d?[a-z.]* |,? (?=\w+\.? \d)| ?[-–] ?)([^\W\d]+)", end)
        word = rules.lower(other[1]) if other else ""
        return bool(
            word in rules.words("months")
            or any(one.group == "near_number" for one in abbreviation_index(rules.lang).get(word, ()))
            or cursor.match(r"\.?,? \d\d?[./]\d", end)
            or (
                cursor.previous() == rules["words"]["range"]
                and cursor.two_before() in rules.words("weekdays")
            )
        )
    if cursor.match(r"\.?(?: \d\d?\w{0,2},?)?[ -][12]\d{3}\b", end):
        return True
    is_word = rules.lower(entry.written.rstrip(".")) in rules.words("months_only_with_capital")
    return not is_word and bool(_is_near_number(cursor, 1) or cursor.match(r"\.? \d", end))


def _end_of(cursor: Cursor, entry: _Entry) -> int:
    """Where the abbreviation ends if it stands here, else 0. One listed without a final stop may have one."""
    written = entry.written
    stem = written.removesuffix(".")
    forms = {stem}
    if sum(map(str.isalpha, stem)) > 1:
        forms |= {cursor.rules.script.upper(stem[0]) + stem[1:], *_other_cases(cursor, entry, stem)}
    if entry.group == "near_number" and _is_near_number(cursor, 1):
        written = stem if _is_surely_date(cursor, entry, cursor.position + len(stem)) else written
    if not any(cursor.text.startswith(form.partition(".")[0], cursor.position) for form in forms):
        return 0
    source = "|".join(re.escape(form).replace(r"\.", r"\. ?") for form in sorted(forms))
    boundary = rf"(?!{LETTER}|'{LETTER}{{2}})" if stem[-1].isalpha() else r"(?![\d/])" * stem[-1].isdigit()
    stop = r"\.(?!\.)" if written.endswith(".") else r"(?:\.(?!\.))?"
    match = cursor.match(rf"(?:{source}){boundary}{stop}")
    return match.end() if match else 0


def _is_near_number(cursor: Cursor, within: int) -> bool:
    return bool(cursor.previous()) and 0 < cursor.last_number[1] >= len(cursor.words) - within


def _has_lost_capital(cursor: Cursor, entry: _Entry) -> bool:
    """Then the names around it will have lost theirs too."""
    return entry.written[0].isupper() and cursor.text[cursor.position].islower()


def _precedes_name(cursor: Cursor, entry: _Entry, end: int) -> bool:
    rules = cursor.rules
    particle = cursor.match_rule("name_particles", end)
    name = cursor.next_word(particle.end() if particle else end + (cursor.character(end) == "-"))
    if _has_lost_capital(cursor, entry):
        is_address = entry.written in rules.get("after_name", {}) and _is_near_number(cursor, 3)
        return bool(name) and not rules.is_function_word(name) and not is_address
    if not name[:1].isupper():
        return False
    follows_name = cursor.previous_is_capitalised() and not cursor.starts_sentence(1)
    starts_sentence = len(name) > 1 and rules.is_function_word(name)
    if len(entry.written) == len("M.") and entry.written.endswith("."):
        return not (follows_name or starts_sentence or cursor.previous() in rules.words("letter_labels"))
    if entry.written in rules.get("after_name", {}) and (follows_name or cursor.follows_number()):
        after_house_number = cursor.match(r"(?<=\d )")
        return not starts_sentence and bool(after_house_number or not _is_near_number(cursor, 2))
    return not (starts_sentence and cursor.previous() in rules.words("articles"))


def _precedes_number(cursor: Cursor, entry: _Entry, end: int) -> bool:
    if entry.written.islower() and cursor.rules.is_function_word(entry.written[:-1]):
        # In "I said no. 5 people left" the number counts something.
        count = cursor.match(r" \d+", end)
        if count and looks_plural(cursor, noun_after(cursor, count.end())):
            return False
    return bool(cursor.match(r" ?[#§$€£]?(?:\d|[IVX]+\b(?<!\bI))", end))


def _lists_weekdays(cursor: Cursor, entry: _Entry, end: int) -> bool:
    """Whether this is either end of "lun. a vie."."""
    rules = cursor.rules
    weekdays, links = rules.words("weekdays"), rules.words("list_words")
    link, other = [*cursor.next_words(end, 2), "", ""][:2]
    others = abbreviation_index(rules.lang).get(rules.lower(other), ())
    return rules.lower(entry.spoken) in weekdays and (
        (cursor.previous() in links and cursor.two_before() in weekdays)
        or (link in links and any(rules.lower(one.spoken) in weekdays for one in others))
    )


def _is_in_date(cursor: Cursor, entry: _Entry, end: int) -> bool:
    """Whether a month or weekday has a number beside it, or is one end of a range."""
    rules = cursor.rules
    later = cursor.match(r" ?[-–] ?(\w+)", end)
    starts_range = later and any(rules.in_any_case("near_number", later[1] + stop) for stop in ("", "."))
    ends_range = cursor.previous() == rules["words"]["range"] and cursor.match(r"(?<=[-–])|(?<=[-–] )")
    dated = cursor.match(r",? ?'?\d|-[12]\d{3}|,? [^\W\d]{3,9}\.? \d", end)
    return bool(
        _is_near_number(cursor, 1)
        or starts_range
        or ends_range
        or _lists_weekdays(cursor, entry, end)
        or dated
    )


def _fits(cursor: Cursor, entry: _Entry, end: int) -> bool:
    if cursor.character(cursor.position - 1) == cursor.character(end) == "/":
        return False  # A folder, as in /etc/hosts.
    if entry.group == "after_number":
        return cursor.follows_number()
    if entry.group == "near_number":
        return _is_in_date(cursor, entry, end)
    if cursor.character(cursor.position - 1).isdigit() and not (
        entry.written[0].islower() and entry.written[2:]
    ):
        return False  # The "Sr" of 90Sr.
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
        if cursor.text.endswith(ending, cursor.position + 2, end):
            stem = cursor.text[cursor.position : end - len(ending)]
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
