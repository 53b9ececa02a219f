"""What a unit is divided by: "/h", "/month", "kg⁻¹"."""

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.measures.unit_symbols import raised, simple_unit

# Per kelvin or per year as well: "W/m²K", "J/(kg·K)", "kWh/m²a".
_PRODUCT = r"/(\()?(kg|m)(?:\^?([23]))?(?:[·⋅.*]|(?(1) ))?(K|(?(3)(?:an?|yr)|K))(?(1)\))(?![\w'])"


def _per(cursor: Cursor, name: str) -> str:
    return cursor.rules["rates"].get(name) or f"{cursor.rules['words']['per']} {name}"


def _with_inverse_units(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit:
    """The unit with any that divide it by a negative power, as in "mg kg⁻¹ h⁻¹"."""
    while (inverse := cursor.match(r"[ ·⋅.][^\W\d]{1,3}\^-([123])\b", unit.end)) and (
        under := simple_unit(cursor, unit.end + 1)
    ):
        name = under.name if inverse[1] == "1" else raised(cursor, under.name, int(inverse[1]))
        unit = unit._replace(per=f"{unit.per} {_per(cursor, name.singular)}", end=inverse.end())
    return unit


def _with_product(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit | None:
    """The unit divided by two others under one slash."""
    rules, match = cursor.rules, cursor.match(_PRODUCT, unit.end)
    if not match or match[2] not in rules["units"]:
        return None
    first = Name.parse(rules["units"][match[2]])
    first = raised(cursor, first, int(match[3])) if match[3] else first
    names = {"K": rules["units"].get("K", "kelvin"), **rules["periods"]}
    if match[4] not in names and match[4] not in rules.words("counted_periods"):
        return None
    second = names.get(match[4]) or match[4]
    per = f"{_per(cursor, first.singular)} {_per(cursor, Name.parse(second).singular)}"
    return unit._replace(per=per, end=match.end())


def with_rate(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit:
    """The unit with any "/h" or "/month" that follows it."""
    rules = cursor.rules
    if product := _with_product(cursor, unit):
        return product
    slash = cursor.match(r"\.? ?/ ?(?=[^\W\d_])|/(?=100 ?[a-z])", unit.end)
    if not slash:
        return _with_inverse_units(cursor, unit)
    hundred = cursor.match(r"100 ?", slash.end())
    under = simple_unit(cursor, hundred.end() if hundred else slash.end())
    word = cursor.next_word(slash.end())
    if hundred and under:
        name, end = f"{rules['words']['hundred']} {under.name.counted(100, rules)}", under.end
    elif under and not rules.in_any_case("periods", word):
        name, end = under.name.singular, under.end
    elif word and " " not in slash[0]:
        name, end = rules.in_any_case("periods", word) or word, slash.end() + len(word)
    else:
        return unit
    per = _per(cursor, name)
    if (further := cursor.match(r"/([a-z]+)\b", end)) and further[1] in rules["periods"]:  # "kWh/m²/yr"
        per, end = f"{per} {_per(cursor, rules['periods'][further[1]])}", further.end()
    return unit._replace(per=per, end=end)


def bare_rate(cursor: Cursor, position: int) -> MeasureUnit | None:
    """The "/m²" after a number that has no unit of its own."""
    under = simple_unit(cursor, position + 1) if cursor.character(position) == "/" else None
    if under is None or under.end == position + 2:  # A house may be 12/A.
        return None
    return with_rate(cursor, MeasureUnit(Name([""]), position))
