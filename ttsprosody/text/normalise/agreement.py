"""The form that a number takes beside its neighbours: gender from the noun after it, case from before."""

from typing import Any

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.genders import gender
from ttsprosody.text.normalise.number_words import number_words
from ttsprosody.text.normalise.patterns import pattern


def is_function_word(cursor: Cursor, word: str) -> bool:
    head, apostrophe, _ = word.lower().partition("'")
    return head + apostrophe in cursor.rules.words("function_words") or head in cursor.rules.words(
        "function_words"
    )


def looks_plural(cursor: Cursor, noun: str) -> bool:
    return bool(pattern(cursor.rules["plural_noun"]).search(noun.lower()))


def noun_after(cursor: Cursor, position: int) -> str:
    """The noun that a number ending at `position` counts or ranks; empty if there is none."""
    rules = cursor.rules
    for word in cursor.next_words(position, 3):
        if is_function_word(cursor, word) or word.lower() in rules.words("not_nouns") or len(word) < 2:
            break
        if not rules.get("adjective") or not pattern(rules["adjective"]).fullmatch(word):
            if rules.get("capitalised_nouns"):
                compound = cursor.match(rf"[^,.]*?{word}(?:-\w+)*-([^\W\d]+)", position)
                return "" if word.islower() else compound[1] if compound else word
            return word
    return ""


def case(cursor: Cursor, skip: int = 0) -> str:
    """The case that the words before the last `skip` ask for; empty in a language without cases."""
    rules = cursor.rules
    if not rules.get("cases"):
        return ""
    before = [word for word in cursor.clause(skip + 8)[skip:] if word not in rules.words("case_neutral")]
    for name, governors in rules["cases"]["directly_after"].items():
        if before and before[0] in governors.split():
            return name
    if not before or not rules.words("subject_verbs").isdisjoint(before):
        return rules["cases"]["subject"]
    return rules["cases"]["object"]


def choose(cursor: Cursor, table: str, noun: str = "", **given: Any) -> str:
    """What the first row of a table says whose conditions all hold."""
    facts = {"noun": bool(noun), "after": cursor.previous(), **given}

    def holds(condition: str, wanted: Any) -> bool:
        if condition == "gender" and condition not in facts:
            facts["gender"] = gender(noun, cursor.rules.lang) if noun else ""
        elif condition == "case" and condition not in facts:
            facts["case"] = case(cursor)
        elif condition == "noun_is":
            return bool(pattern(wanted).fullmatch(noun.lower()))
        found = facts.get(condition, False)
        return found in wanted.split() if isinstance(wanted, str) else found == wanted

    rows = cursor.rules[table]
    return next(row["say"] for row in rows if all(holds(*item) for item in row.items() if item[0] != "say"))


def count_words(cursor: Cursor, number: int, noun: str) -> str:
    """A whole number as it is said before `noun`, or on its own if that is empty."""
    return number_words(number, cursor.rules.lang, choose(cursor, "cardinal_forms", noun, one=number == 1))


def fill(cursor: Cursor, template: str, **values: str) -> str:
    """Fill in a template, and give a word marked ``~`` the form that it has before a vowel if one follows."""
    spoken = template.format(**values)
    if "~" not in spoken:
        return spoken
    forms = cursor.rules["before_vowel"]
    spoken = pattern(rf"(?i)(\w+)~ +(?={cursor.rules['vowel_onset']})").sub(lambda m: forms[m[1]], spoken)
    return spoken.replace("~", "")
