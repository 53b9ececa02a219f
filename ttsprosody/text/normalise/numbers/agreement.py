"""The form that a number takes beside its neighbours: gender from the noun after it, case from before."""

from functools import cache
from itertools import takewhile
from typing import Any

from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.script import script
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.numbers.number_words import number_words

_WORDS_BETWEEN_AMOUNTS = 3
_WORDS_SEEN = 12
_MOST_TABLES = 5


def looks_plural(cursor: Cursor, noun: str) -> bool:
    return bool(pattern(cursor.rules["plural_noun"]).search(cursor.rules.lower(noun)))


def _is_uncapitalised_noun(cursor: Cursor, word: str) -> bool:
    """In text without capitals, only the lists can tell."""
    lang = cursor.rules.lang
    is_listed = word in _table(lang, "genders", "words") or word in _table(lang, "treebank_genders", "words")
    return word in cursor.rules.words("counted_nouns") or (is_listed and cursor.text[1:].islower())


def noun_after(cursor: Cursor, position: int) -> str:
    """The noun that a number ending at `position` counts or ranks; empty if there is none."""
    rules = cursor.rules
    for word in cursor.next_words(position, 3):
        if rules.is_function_word(word) or rules.lower(word) in rules.words("not_nouns") or len(word) < 2:
            break
        if rules.get("capitalised_nouns") and word.islower() and _is_uncapitalised_noun(cursor, word):
            return word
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
    # In "wir sind müde und brauchen 1 Tisch" only the second verb counts.
    before[1:] = takewhile(lambda word: word not in rules.words("list_words"), before[1:])
    return rules["cases"][
        "object" if before and rules.words("subject_verbs").isdisjoint(before) else "subject"
    ]


def case_by_rules(cursor: Cursor, noun: str = "") -> str:
    """The case that `case_rules` give to the token here. `noun` stands in where none is written after it."""
    links = "|".join(sorted(cursor.rules.words("list_words")))
    figures = cursor.match(rf"[\dIVX]+\b(?:(?:[.,/\s]|\.? ?[-–] ?|\.? (?:{links}) )[\dIVX]+\b){{0,6}}\.?")
    if figures and figures.end() < len(cursor.text):
        ends_sentence = figures[0].endswith(".") and not cursor.next_word(figures.end()).islower()
        noun = "" if ends_sentence else noun_after(cursor, figures.end())
    return choose(cursor, "case_rules", noun, after="".join(_words_before(cursor, 0)[:1]))


def _said_before(cursor: Cursor) -> str:
    """The last words of the sentence so far, in lower case and with their marks."""
    words = takewhile(lambda word: not word.ends_sentence, cursor.words[: -_WORDS_SEEN - 1 : -1])
    return " ".join(word.key + word.punctuation for word in reversed(list(words)))


def _fact(cursor: Cursor, condition: str, noun: str) -> str | bool:
    if condition == "gender":
        return gender(noun, cursor.rules.lang) if noun else ""
    if condition == "case":
        return case_by_rules(cursor, noun) if cursor.rules.get("case_rules") else _case(cursor)
    if condition == "after":
        return cursor.previous()
    if condition == "after_name":
        return bool(cursor.previous("(")) and cursor.words[-1].text[0].isupper()
    if condition == "two_before":
        return cursor.two_before()
    return condition == "noun" and bool(noun)


def holds(cursor: Cursor, row: dict[str, Any], noun: str, facts: dict[str, Any]) -> bool:
    """Whether all the conditions of a row hold. What had to be found out is added to `facts`."""

    def is_met(condition: str, wanted: Any) -> bool:
        if condition == "noun_is":
            return bool(pattern(wanted).fullmatch(cursor.rules.lower(noun)))
        if condition == "written":
            return bool(cursor.match_written(wanted))
        if condition == "follows":
            return bool(pattern(rf"(?<!\S)(?:{wanted})$").search(_said_before(cursor)))
        if condition not in facts:
            facts[condition] = _fact(cursor, condition, noun)
        return facts[condition] in wanted.split() if isinstance(wanted, str) else facts[condition] == wanted

    return all(is_met(*item) for item in row.items() if item[0] != "say")


def choose(cursor: Cursor, table: str, noun: str = "", **facts: Any) -> str:
    """What the first row of a table says whose conditions all hold. A row may hand over to another table."""
    for _ in range(_MOST_TABLES):
        table = next(row["say"] for row in cursor.rules[table] if holds(cursor, row, noun, facts))
        if not table.endswith("_forms"):
            break
    return table


def named_form_words(cursor: Cursor, number: int, name: str, noun: str = "", **facts: Any) -> str:
    """A number in the form with this name, or in the one that the table with this name chooses."""
    form = choose(cursor, name, noun, one=number == 1, **facts) if name.endswith("_forms") else name
    return number_words(number, cursor.rules.lang, form)


def form_words(cursor: Cursor, number: int, form: str, noun: str = "", **facts: Any) -> str:
    """A number in a form such as ``day``, unless the language has a table such as ``day_forms``."""
    table = f"{form}_forms"
    return named_form_words(cursor, number, table if cursor.rules.get(table) else form, noun, **facts)


def count_words(cursor: Cursor, number: int, noun: str) -> str:
    """A whole number as it is said before `noun`, or on its own if that is empty."""
    return named_form_words(cursor, number, "cardinal_forms", noun)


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
    """The noun, and each singular that it may be a form of."""
    plurals = load_lexicon(lang, "genders").get("plurals", {})
    fitting = (end for end in plurals if noun.endswith(end))
    return [noun, *(noun.removesuffix(end) + new for end in fitting for new in plurals[end].split("|"))]


def gender_by_rule(noun: str, lang: str) -> str:
    """A gender such as ``f`` by the lists of words, then by the longest ending or head of a compound."""
    data = load_lexicon(lang, "genders")
    words, endings = _table(lang, "genders", "words"), _table(lang, "genders", "endings")
    stems = _stems(noun, lang)
    for stem in stems:
        if stem in words:
            return words[stem]
    for length in range(min(len(noun), 20), 0, -1):
        for ending in (stem[-length:] for stem in (stems[:1] if data.get("written_endings") else stems)):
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
    noun = script(lang).lower(noun)
    return _table(lang, "treebank_genders", "words").get(noun) or gender_by_rule(noun, lang)
