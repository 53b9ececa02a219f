"""Listed abbreviations, initials, and letters with full stops."""

import re
from functools import cache
from typing import NamedTuple

from ttsprosody.text.normalise.agreement import choose, is_function_word, noun_after
from ttsprosody.text.normalise.conventions import conventions
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.patterns import LETTER, pattern
from ttsprosody.text.normalise.punctuation import full_stop, sentence_follows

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
            first = first_run.findall(written)[0].lower()
            index.setdefault(first, []).append(_Entry(written, group, spoken))
    for entries in index.values():
        entries.sort(key=lambda entry: -len(entry.written.rstrip(".")))
    return index


def _end_of(cursor: Cursor, written: str) -> int:
    """Where the abbreviation ends if it stands here, else 0. One listed without a final stop may have one."""
    stem = written.removesuffix(".")
    forms = {stem}
    if sum(map(str.isalpha, stem)) > 1:
        forms.add(stem[0].upper() + stem[1:])
        if cursor.match(r"[A-Z.]{2,8} [A-Z]{2}") and stem.upper() not in cursor.rules.words("spelled"):
            forms.add(stem.upper())
    if not any(cursor.text.startswith(form.partition(".")[0], cursor.position) for form in forms):
        return 0
    source = "|".join(re.escape(form).replace(r"\.", r"\. ?") for form in sorted(forms))
    boundary = rf"(?!{LETTER}|'{LETTER}{{2}})" if stem[-1].isalpha() else r"(?![\d/])" * stem[-1].isdigit()
    stop = r"\.(?!\.)" if written.endswith(".") else r"(?:\.(?!\.))?"
    match = cursor.match(rf"(?:{source}){boundary}{stop}")
    return match.end() if match else 0


def _fits(cursor: Cursor, entry: _Entry, end: int) -> bool:
    before_number = bool(cursor.match(r" ?[#§$€£]?(?:\d|[IVX]{2,}\b)", end))
    if entry.group == "before_name":
        name = cursor.next_word(end)
        if particle := cursor.match(r" (?:[dl]'|(?:de la|de|du|le|la|van|von) )(\w)", end):
            name = particle[1]
        in_address = cursor.previous_is_capitalised() and 0 < cursor.last_number[1] >= len(cursor.words) - 2
        is_street = in_address and entry.written in cursor.rules.get("after_name", {})
        starts_sentence = (
            len(name) > 1 and is_function_word(cursor, name) and name.lower() not in ("le", "la", "de")
        )
        is_initial = (
            len(entry.written) == 2 and cursor.previous_is_capitalised() and not cursor.starts_sentence(1)
        )
        return name[:1].isupper() and not (starts_sentence or is_street or is_initial)
    if entry.group == "after_name":
        return cursor.previous_is_capitalised() or cursor.follows_number()
    if entry.group == "before_number":
        return before_number
    if entry.group == "after_number":
        return cursor.follows_number()
    if entry.group == "near_number":
        after_number = 0 < cursor.last_number[1] >= len(cursor.words) - 1 and bool(cursor.previous())
        in_range = cursor.match(r" ?[-–] ?(\w+)", end)
        listed = in_range and in_range[1] + "." * entry.written.endswith(".") in cursor.rules["near_number"]
        ends_range = (
            cursor.previous() == cursor.rules["words"]["range"]
            and cursor.character(cursor.position - 1) in "-–"
        )
        dated = cursor.match(r",? \d|, \w{3,9}\.? \d| [A-Z]\w{2,8}\.? \d", end)
        return bool(before_number or after_number or listed or ends_range or dated)
    return True


def _close(cursor: Cursor, end: int) -> bool:
    if cursor.character(end - 1) == "." and sentence_follows(cursor, end):
        full_stop(cursor)
    return True


def read_abbreviation(cursor: Cursor, first_run: str) -> bool:
    rules = cursor.rules
    for entry in abbreviation_index(rules.lang).get(first_run.lower(), ()):
        end = _end_of(cursor, entry.written)
        if not end or not _fits(cursor, entry, end):
            continue
        spoken = entry.spoken
        if "{ending}" in spoken:
            spoken = spoken.format(
                ending=choose(cursor, "ordinal_forms", noun_after(cursor, end)).rpartition("_")[2]
            )
        if possessive := cursor.match(r"'s\b", end):
            spoken, end = spoken + possessive[0], possessive.end()
        if entry.group == "anywhere" and entry.written in rules.words("without_stop"):
            end -= cursor.character(end - 1) == "."
        cursor.say(spoken, end)
        if entry.group == "near_number" and (dash := cursor.match(r" ?[-–] ?(?=[^\W\d])")):
            if cursor.next_word(dash.end()).lower() in abbreviation_index(rules.lang):
                cursor.say(rules["words"]["range"], dash.end())
        elif entry.group not in _NEVER_FINAL or not cursor.text[end : end + 3].strip():
            _close(cursor, end)
        return True
    for ending, spoken in rules.get("abbreviated_endings", {}).items():
        end = cursor.position + len(first_run) + 1
        if cursor.text.endswith(ending, cursor.position + 2, end):
            stem = cursor.text[cursor.position : end - len(ending)]
            return cursor.say(stem + spoken, end) and _close(cursor, end)
    return False


def read_initials(cursor: Cursor) -> bool:
    """Letters with full stops: "U.S.A." and the "J." of a name."""
    if match := cursor.match(rf"(?:{LETTER}\.){{2,}}(?:{LETTER}\b(?!'))?(?:'s\b)?|[A-Z]\.[A-Z]\b(?!')"):
        letters = " ".join(match[0].removesuffix("'s").replace(".", "").upper())
        return cursor.say(letters + "'s" * match[0].endswith("'s"), match.end()) and _close(
            cursor, match.end()
        )
    match = cursor.match(rf"({LETTER})\.(?= ?-?({LETTER}))")
    if not match or not match[1].isupper() or cursor.previous() in cursor.rules.words("letter_labels"):
        return False
    in_name = cursor.starts_sentence() or cursor.previous_is_capitalised() or cursor.match(r"\w\. ?\w\.")
    if cursor.character(cursor.position - 1).isdigit() or (
        match[1].lower() == cursor.rules.get("pronoun_letter") and not in_name
    ):
        return False
    end = match.end() + (cursor.character(match.end()) == "-")
    return cursor.say(match[1], end) and _close(cursor, end)
