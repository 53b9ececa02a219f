"""What a unit is divided by: "/h", "/month", "kg⁻¹"."""

from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.measures.names import MeasureUnit, Name
from ttsprosody.text.normalise.measures.unit_symbols import raised, simple_unit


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


def with_rate(cursor: Cursor, unit: MeasureUnit) -> MeasureUnit:
    """The unit with any "/h" or "/month" that follows it."""
    rules = cursor.rules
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
    return unit._replace(per=_per(cursor, name), end=end)


def bare_rate(cursor: Cursor, position: int) -> MeasureUnit | None:
    """The "/m²" after a number that has no unit of its own."""
    under = simple_unit(cursor, position + 1) if cursor.character(position) == "/" else None
    if under is None or under.end == position + 2:  # A house may be 12/A.
        return None
    return with_rate(cursor, MeasureUnit(Name([""]), position))
