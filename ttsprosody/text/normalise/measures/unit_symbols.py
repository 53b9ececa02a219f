"""The unit or currency that one symbol names, with any square or cube."""

from ttsprosody.text.normalise.conventions import LETTER, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.currencies import SIGN, other_currency, own_currency
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.measures.rare_units import long_unit, prefixed_unit, rare_unit
from ttsprosody.text.normalise.numbers.agreement import gender
from ttsprosody.text.normalise.words.spelling import has_vowel

_UNIT = (
    rf"°\s?[CF]\b|°[cfR]\b|F CF[AP]\b|[$£₤][A-Z]{{2,3}}\b"
    rf"|[A-Z]{{0,3}}{SIGN}|[%‰‱°\"']|(?:{LETTER}|[ªµ\u2126])+"
)


def _alike(*names: Name) -> list[tuple[str, ...]]:
    """Each with as many forms as the one that has most."""
    return [name + name[-1:] * (max(map(len, names)) - len(name)) for name in names]


def _own_unit(cursor: Cursor, symbol: str) -> str | None:
    rules = cursor.rules
    if symbol in rules["units"] or len(symbol) == 1:
        return rules["units"].get(symbol)
    if cursor.only_case() and not rules.is_function_word(symbol) and symbol not in rules.words("short_words"):
        return rules["units"].get(symbol.lower()) or rules.in_any_case("units", symbol)
    may_be_word = len(symbol) == 2 and symbol.isalpha() and has_vowel(symbol, rules)
    return rules["units"].get(symbol.lower()) or (None if may_be_word else rules.in_any_case("units", symbol))


def raised(cursor: Cursor, name: Name, power: int) -> Name:
    """The name of a unit's square or cube."""
    rules = cursor.rules
    is_feminine = rules.get("feminine_powers") and gender(name.head, rules.lang) == "f"
    template = Name.parse(rules["feminine_powers" if is_feminine else "powers"][power])
    return Name(
        form.format(word, rules.lower(word)) for form, word in zip(*_alike(template, name), strict=True)
    )


def _is_shouted(cursor: Cursor, position: int, end: int, amount: str) -> bool:
    """Whether a capital stands for a small letter, as in "KM/H" and "40 M2", but not in "Pro 14 M3"."""
    if cursor.character(position - 1) == "/" or cursor.match(r"\^", end) or cursor.only_case() == "upper":
        return True
    is_power = cursor.match(r"(?<= M)[23]\b(?! [A-Z])", end) and not pattern(r"\d{4}").fullmatch(amount)
    return bool(amount and is_power) and not cursor.previous_is_capitalised()


def simple_unit(cursor: Cursor, position: int, amount: str = "") -> MeasureUnit | None:
    """`amount` is the figure before it, if any."""
    rules = cursor.rules
    if (amount or cursor.character(position - 1) == "/") and (unit := long_unit(cursor, position)):
        return unit
    match = cursor.match_rule("spaced_units", position) or cursor.match(_UNIT, position)
    if not match:
        return None
    symbol, end = pattern("[-. ·⋅]").sub("", match[0]), match.end()
    if money := own_currency(rules, symbol, end):
        return money
    if symbol in rules.words("shouted_units") and _is_shouted(cursor, position, end, amount):
        symbol = symbol.lower()
    entry = rules["units"].get(symbol) or prefixed_unit(cursor, symbol, end) or _own_unit(cursor, symbol)
    if entry is None and (money := other_currency(cursor, symbol, end, amount)):
        return money
    entry = entry or rare_unit(cursor, symbol, end, amount)
    if entry is None:
        return None
    name = Name.parse(entry)
    if symbol[-1].isalpha() and (power := cursor.match(r"\^?([23])(?!\w|[.,]\d)", end)):
        is_acceleration = cursor.match(r"(?<=/[sS])2", end)
        if "^" in power[0] or symbol.lower() in rules.words("lengths") or is_acceleration:
            name, end = raised(cursor, name, int(power[1])), power.end()
    elif cursor.text[position : end + 1] in rules.words("elided_words") or (
        cursor.match(r"'[^\W\d]", end) and not cursor.match_rule("ending_joint", end)
    ):
        return None
    return MeasureUnit(name, end)
