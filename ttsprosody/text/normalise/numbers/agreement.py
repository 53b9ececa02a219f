"""The form that a number takes beside its neighbours: gender from the noun after it, case from before."""

from functools import cache
from typing import Any

from ttsprosody.core.languages import load_lexicon
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.number_words import number_words

_WORDS_BETWEEN_AMOUNTS = 3


def looks_plural(cursor: Cursor, noun: str) -> bool:
    return bool(pattern(cursor.rules["plural_noun"]).search(noun.lower()))


def noun_after(cursor: Cursor, position: int) -> str:
    """The noun that a number ending at `position` counts or ranks; empty if there is none."""
    rules = cursor.rules
    for word in cursor.next_words(position, 3):
        if cursor.rules.is_function_word(word) or word.lower() in rules.words("not_nouns") or len(word) < 2:
            break
        if not rules.get("adjective") or not pattern(rules["adjective"]).fullmatch(word):
            if rules.get("capitalised_nouns"):
                compound = cursor.match(rf"[^,.]*?{word}(?:-\w+)*-([^\W\d]+)", position)
                return "" if word.islower() else compound[1] if compound else word
            return word
    return ""


def _words_before(cursor: Cursor, skip: int) -> list[str]:
    return [word for word in cursor.clause(skip + 8)[skip:] if word not in cursor.rules.words("case_neutral")]


def governed_case(cursor: Cursor, skip: int = 0) -> str:
    """The case that a preposition or article before the last `skip` words asks for, if there is one."""
    governors = cursor.rules.get("cases", {}).get("directly_after", {})
    nearest = "".join(_words_before(cursor, skip)[:1])
    return next((name for name, words in governors.items() if nearest in words.split()), "")


def _case(cursor: Cursor) -> str:
    """Without a preposition, an amount is the object unless it comes first or follows a verb like "sein"."""
    rules = cursor.rules
    if governed := governed_case(cursor):
        return governed
    first, end = (len(cursor.words) - index for index in cursor.last_number)
    # "mit 1 Koffer und 1 Tasche": amounts that are listed share their preposition.
    is_listed = (
        first > end and end <= _WORDS_BETWEEN_AMOUNTS and cursor.previous() in rules.words("list_words")
    )
    if is_listed and (governed := governed_case(cursor, first)):
        return governed
    measured = cursor.match(r"\d+ ?\S+ (\w+)")
    if measured and measured[1] in rules.words("measure_adjectives"):
        return rules["cases"]["object"]
    before = _words_before(cursor, 0)
    return rules["cases"][
        "object" if before and rules.words("subject_verbs").isdisjoint(before) else "subject"
    ]


def choose(cursor: Cursor, table: str, noun: str = "", **given: Any) -> str:
    """What the first row of a table says whose conditions all hold."""
    facts = {
        "noun": bool(noun),
        "after": cursor.previous(),
        "two_before": cursor.two_before(),
        **given,
    }

    def holds(condition: str, wanted: Any) -> bool:
        if condition == "gender" and condition not in facts:
            facts["gender"] = gender(noun, cursor.rules.lang) if noun else ""
        elif condition == "case" and condition not in facts:
            facts["case"] = _case(cursor)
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
    spoken = pattern(rf"(?i)(\w+)~ +(?={cursor.rules['vowel_onset']})").sub(
        lambda m: forms.get(m[1], f"{m[1]} "), spoken
    )
    return spoken.replace("~", "")


_SHORTEST_HEAD = 4


@cache
def _table(lang: str, name: str, section: str) -> dict[str, str]:
    lists = load_lexicon(lang, name).get(section, {})
    return {word: gender for gender, words in lists.items() for word in words.split()}


def _stems(noun: str, lang: str) -> list[str]:
    """The noun, and each singular that it may be the plural of."""
    plurals = load_lexicon(lang, "genders").get("plurals", {})
    return [noun, *(noun.removesuffix(end) + new for end, new in plurals.items() if noun.endswith(end))]


def gender_by_rule(noun: str, lang: str) -> str:
    """``m``, ``f`` or ``n`` by the hand-written lists, then by the longest ending or head of a compound."""
    data = load_lexicon(lang, "genders")
    words, endings = _table(lang, "genders", "words"), _table(lang, "genders", "endings")
    stems = _stems(noun, lang)
    for stem in stems:
        if stem in words:
            return words[stem]
    for length in range(min(len(noun), 20), 0, -1):
        for ending in (stem[-length:] for stem in stems):
            # "Bruder" is no compound of "Ruder": what comes before a head has a vowel.
            is_head = len(ending) >= _SHORTEST_HEAD and not set(noun[:-length]).isdisjoint("aeiouyäöü")
            if data.get("compounds") and is_head and ending in words:
                return words[ending]
            if ending in endings:
                return endings[ending]
    return "m"


def gender(noun: str, lang: str) -> str:
    """
    Examples
    --------
    >>> gender("Unterrichtsstunde", "de"), gender("días", "es"), gender("pages", "fr")
    ('f', 'm', 'f')
    """
    noun = noun.lower()
    return _table(lang, "treebank_genders", "words").get(noun) or gender_by_rule(noun, lang)
