"""Currencies by sign, code or name: the language's own, and then all that Unicode's CLDR names."""

from ttsprosody.core.languages import load_rules
from ttsprosody.text.normalise.conventions import LETTER, Conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.numbers.agreement import noun_after
from ttsprosody.text.normalise.words.abbreviation_index import abbreviation_index

SIGN = "[$¢£¥֏؋৳฿៛\u20a0-\u20c0]"
_PRICE = r"\d[.,]\d\d\b|\d[., \xa0]\d{3}"


def _listed(entry: list[str], end: int) -> MeasureUnit:
    return MeasureUnit(Name.parse(entry[0]), end, True, Name.parse(entry[1]) if entry[1:] else None)


def own_currency(rules: Conventions, symbol: str, end: int) -> MeasureUnit | None:
    """The currency that the language's `currencies` or `currency_aliases` list just so."""
    entry = rules["currencies"].get(rules["currency_aliases"].get(symbol, symbol))
    return _listed(entry, end) if entry else None


def _shows_money(cursor: Cursor, code: str, end: int, amount: str) -> bool:
    """Whether a code that is also a word, as in "TOP 10" and "3 CUP", stands by what looks like a price."""
    if not code.isupper():
        return False
    if later := not amount and cursor.match(r"\d+(?:[.,\xa0]\d+)*", end):
        return bool(pattern(_PRICE).search(later[0])) and not noun_after(cursor, later.end())
    if amount and not cursor.rules.knows(code.lower()) and (cursor.is_alone(end) or cursor.match(" ?=", end)):
        return True
    return bool(pattern(r"\d\d").search(amount)) and not noun_after(cursor, end)


def other_currency(cursor: Cursor, symbol: str, end: int, amount: str = "") -> MeasureUnit | None:
    """An own currency in another letter case, or one of CLDR's. `amount` is the figure before it, if any."""
    rules, code = cursor.rules, symbol.upper()
    if symbol.isalpha():
        is_word = rules.is_function_word(symbol) or rules.lower(symbol) in abbreviation_index(rules.lang)
        if len(symbol) == 1 or (is_word and not symbol.isupper()):
            return None
        if code in rules.words("doubtful_codes") and not _shows_money(cursor, symbol, end, amount):
            return None
    if len(symbol) > 2 or not pattern("[A-Za-z]+").fullmatch(symbol):
        listed = rules.in_any_case("currency_aliases", symbol) or code
        if own := own_currency(rules, listed, end):
            return own
    if symbol.isalpha() and len(symbol) > 3 + symbol.isupper():
        return None
    measures = load_rules(rules.lang, "measures")
    entry = measures["currency_signs"].get(symbol) or measures["currency_signs"].get(code)
    if not (entry or symbol.istitle()):
        entry = measures["currencies"].get(code)
    if not entry and _shows_money(cursor, symbol, end, amount):
        entry = measures["former_currencies"].get(code)
    return MeasureUnit(Name.parse(entry), end, True) if entry else None


def price_sign(cursor: Cursor) -> MeasureUnit | None:
    """One of `price_signs`, which are currencies only before certain figures: "RM50", but not "RM 101"."""
    for code, source in cursor.rules["price_signs"].items():
        if match := cursor.match(source):
            entry = load_rules(cursor.rules.lang, "measures")["currencies"].get(code)
            return MeasureUnit(Name.parse(entry), match.end(), True) if entry else None
    return None


def named_currency(cursor: Cursor, position: int, *, after_scale: bool) -> MeasureUnit | None:
    """The word that repeats or settles a sign: "$500 pesos", "$3 millones de pesos"."""
    rules = cursor.rules
    for link in ("", rf"{LETTER}{{1,2}}[ ']")[: 1 + after_scale]:
        if match := cursor.match(rf" {link}({LETTER}+)", position):
            for entry in rules["currencies"].values():
                if rules.lower(match[1]) in map(rules.lower, Name.parse(entry[0])):
                    return _listed(entry, match.end())
    return None
