"""The units that a language does not list itself, named from Unicode's CLDR."""

from ttsprosody.core.languages import load_rules
from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.words.abbreviation_index import abbreviation_index
from ttsprosody.text.normalise.words.spelling import has_vowel

_LONGEST_SYMBOL = 4
_IN_COMPOUND = r"/(?:[hs]|gal)\b|\^[23]|(?<=/gal)"
LONG_SYMBOL = (
    r"[LMR][⊕☉]|(?:(?:fl oz|c\. à d\.|[a-z]{2,6})[ -][Ii]mp|Imp\. ?(?:fl\.oz|gal|qt|DL)|fl dr|ac[ -](?:ft|pi)"
    r"|oz[ .]tr?|(?:fl[ .]oz\.?|tza) m|lbf[ ⋅](?:ft|pi)|tn\. sh|sh tn|pts? typog|mi esc|a\. l|c\. à d|c/p"
    r"|arc(?:min|sec)s?|[kT]bit|Umdr|BTU-IT|calIT)(?![\w'-])"
)
"""Symbols of several parts or many letters that are no ordinary text. It spares other words the tables."""


def long_unit(cursor: Cursor, position: int) -> MeasureUnit | None:
    """A unit such as "fl dr" or "gal Imp.", whose first part may be another unit."""
    match = cursor.match(LONG_SYMBOL, position)
    if not match or match[0] in cursor.rules["units"]:
        return None
    entry = load_rules(cursor.rules.lang, "measures")["units"].get(match[0])
    return MeasureUnit(Name.parse(entry), match.end()) if entry else None


def rare_unit(cursor: Cursor, symbol: str, end: int, amount: str) -> str | None:
    """One of CLDR's. The more its symbol looks like a word or a label, the more it needs to show."""
    rules = cursor.rules
    is_word = symbol[1:].islower() and has_vowel(symbol, rules)
    if len(symbol) > _LONGEST_SYMBOL - is_word:
        return None
    is_compound = cursor.match(r"/[^\W\d]|\^", end)
    if len(symbol) == 1 and symbol.isalpha():
        is_apart = cursor.character(end - 2) in " /" and not cursor.match(r"\.? ?[A-Z]", end)
        is_label = cursor.match(r"(?<=[^\W\d]-)")  # As in "I-95 N".
        if not is_apart or is_label or rules.lower(symbol) in rules.words("one_letter_words"):
            return None
    elif not (cursor.text == f"{amount} {symbol}" or cursor.match(_IN_COMPOUND, end)) and (
        rules.lower(symbol) in abbreviation_index(rules.lang)
        or rules.is_function_word(symbol)
        or (is_word and cursor.match(r"[ -]+\w", end))
    ):
        return None
    is_doubtful = symbol in rules.words("doubtful_units") or (len(symbol) == 1 and symbol.islower())
    if is_doubtful and not (is_compound or pattern(r"\d[.,]\d").search(amount)):
        return None
    return load_rules(rules.lang, "measures")["units"].get(symbol)


def prefixed_unit(cursor: Cursor, symbol: str, end: int) -> str | None:
    """A unit such as "mSv", from its prefix and its base."""
    rules = cursor.rules
    prefix = rules.get("unit_prefixes", {}).get(symbol[0])
    is_title = rules.lower(symbol) in abbreviation_index(rules.lang) and cursor.match(r"\.? [A-Z][a-z]", end)
    if not prefix or is_title or symbol not in rules.words("prefixed_units"):
        return None
    names = (units.get(symbol[1:]) for units in (load_rules(rules.lang, "measures")["units"], rules["units"]))
    base = next((name for name in names if name and " " not in name), symbol[1:])  # Not "degree Fahrenheit".
    return "|".join(prefix + rules.lower(form) for form in Name.parse(base))
