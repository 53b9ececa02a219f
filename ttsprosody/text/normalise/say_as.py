"""Stretches that markup says how to read."""

import logging
from collections.abc import Callable

from ttsprosody.text.normalise.conventions import pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.figures.amounts import read_amount, read_money
from ttsprosody.text.normalise.figures.codes import telephone_words
from ttsprosody.text.normalise.figures.dates import date_words
from ttsprosody.text.normalise.figures.fractions import read_fraction, say_fraction
from ttsprosody.text.normalise.figures.ordinals import ordinal_words, read_suffixed
from ttsprosody.text.normalise.figures.roman import roman_value
from ttsprosody.text.normalise.figures.times import field_words, read_time, say_duration
from ttsprosody.text.normalise.mapped_text import UNREADABLE
from ttsprosody.text.normalise.measures.names import Name
from ttsprosody.text.normalise.numbers.agreement import noun_after
from ttsprosody.text.normalise.numbers.number_words import MAX_DIGITS, digit_words
from ttsprosody.text.normalise.numbers.numerals import Numeral, numeral_words, parse_numeral
from ttsprosody.text.normalise.symbols import warn_unreadable

# Each takes a cursor over the stretch alone, the format, and the noun that follows the stretch. It reads
# from the start as far as it can; what is left is read as ordinary text.
Reader = Callable[[Cursor, str, str], bool]
_DURATION_UNITS = {"h": "h", "m": "min", "s": "s", "ms": "ms"}


def _with_decimal_mark(cursor: Cursor, position: int, mark: str) -> Numeral | None:
    """A number whose decimal mark is known, so that any other mark parts groups."""
    match = cursor.match(rf"(\d+(?:(?!\{mark})[.,'\s]\d+)*)(?:\{mark}(\d+))?", position)
    return Numeral(pattern(r"\D").sub("", match[1]), match[2] or "", match.end()) if match else None


def _cardinal(cursor: Cursor, mark: str, noun: str) -> bool:
    if number := roman_value(cursor.text.upper()):
        return cursor.say(numeral_words(cursor, Numeral(str(number), "", 0), noun), len(cursor.text))
    negative = cursor.text.startswith("-")
    numeral = (
        _with_decimal_mark(cursor, negative, mark) if mark in (".", ",") else parse_numeral(cursor, negative)
    )
    if numeral is None:
        return False
    spoken = numeral_words(cursor, numeral._replace(whole=numeral.whole.lstrip("0") or "0"), noun)
    return cursor.say(f"{cursor.rules['words']['minus'] * negative} {spoken}", numeral.end)


def _ordinal(cursor: Cursor, _: str, noun: str) -> bool:
    digits = pattern(r"[., ]").sub("", cursor.text)
    number = int(digits) if digits.isdigit() and len(digits) <= MAX_DIGITS else roman_value(digits.upper())
    if not number:
        return read_suffixed(cursor)
    return cursor.say(ordinal_words(cursor, number, noun), len(cursor.text))


def _digits(cursor: Cursor, _: str, __: str) -> bool:
    rules, match = cursor.rules, cursor.match(r"([-+]?)([\d\s.,/-]*\d)")
    if not match:
        return False

    def group_words(group: str) -> str:
        parts = pattern(r"(?<!\D)[.,](?=\d)").split(group)
        marks = pattern(r"(?<!\D)[.,](?=\d)").findall(group)
        spoken = digit_words(parts[0], rules.lang)
        for mark, part in zip(marks, parts[1:], strict=True):
            if len(marks) == 1 and mark in rules["decimal_marks"]:
                spoken += f" {rules['words']['decimal']}"
            elif mark == "." and any(len(one) != 3 for one in parts[1:]):
                spoken += f" {rules['words']['version_point']}"
            spoken += f" {digit_words(part, rules.lang)}"
        return spoken

    sign = {"-": rules["words"]["minus"], "+": rules["symbols"].get("+", ""), "": ""}[match[1]]
    return cursor.say(f"{sign} {', '.join(map(group_words, match[2].split()))}", match.end())


def _characters(cursor: Cursor, _: str, __: str) -> bool:
    rules, unreadable = cursor.rules, ""
    for position, character in enumerate(cursor.text):
        span = cursor.mapped.span(position, position + 1)
        written = cursor.source[slice(*span)]
        if name := rules["symbols"].get(written.lower() if character == UNREADABLE else character):
            cursor.say_at(name, span)
        elif character.isdigit():
            cursor.say_at(digit_words(character, rules.lang), span)
        elif character.isalpha() or rules.script.owns(character):
            cursor.add(character.replace("ª", "a"), span, is_letter=True)
        elif character.isspace():
            cursor.mark(",")
        else:
            unreadable += written
    if unreadable:
        warn_unreadable(unreadable, cursor)
    cursor.position = len(cursor.text)
    return True


def _packed_date(cursor: Cursor) -> bool:
    """Polly's ``yyyymmdd``, with question marks for what is left out."""
    match = cursor.match(r"(\d{4}|\?{4})-?(\d\d|\?\?)-?(\d\d|\?\?)\Z")
    fields = (
        {name: one for name, one in zip("ymd", match.groups(), strict=True) if one.isdigit()} if match else {}
    )
    spoken = date_words(cursor, fields) if fields else None
    return spoken is not None and cursor.say(spoken, len(cursor.text))


def _date(cursor: Cursor, order: str, _: str) -> bool:
    if (not order or "?" in cursor.text) and _packed_date(cursor):
        return True
    fields = pattern(r"\d+").findall(cursor.text)
    if not fields or any(map(str.isalpha, cursor.text)):
        return False
    order = "".join(dict.fromkeys(letter for letter in order.lower() if letter in "dmy"))
    if not order and len(fields) == 1 and len(fields[0]) == len("ddmmyyyy"):
        order = cursor.rules["date_order"] + "y"
    if len(fields) == 1 and len(order) > 1:
        widths = {"d": 2, "m": 2, "y": len(fields[0]) - 2 * (len(order) - 1)}
        packed = pattern("".join(rf"(\d{{{max(widths[name], 1)}}})" for name in order)).fullmatch(fields[0])
        fields = list(packed.groups()) if packed else fields
    if not order:
        local = "ymd" if len(fields[0]) == 4 else "my" if len(fields[-1]) == 4 and len(fields) == 2 else ""
        order = (local or cursor.rules["date_order"] + "y")[: len(fields)]
    spoken = date_words(cursor, dict(zip(order, fields, strict=True))) if len(order) == len(fields) else None
    return spoken is not None and cursor.say(spoken, len(cursor.text))


def _duration_fields(cursor: Cursor, form: str) -> list[tuple[str, str]]:
    """Each number with its unit; none if the text is not all a duration."""
    number = r"(\d{1,9}(?:[.,]\d{1,9})?)"
    marked = cursor.match(
        rf"(?i)(?:PT)?(?:{number} ?h ?)?(?:{number} ?(?:'(?!')|min|m) ?)?(?:{number} ?(?:\"|''|s))?\Z"
    )
    if marked:
        return [(one, unit) for one, unit in zip(marked.groups(), ("h", "min", "s"), strict=True) if one]
    if not cursor.match(rf"(?:\d{{1,9}}:){{0,3}}{number}\Z"):
        return []
    fields, form = cursor.text.split(":"), form.lower()
    # Google parts its fields by colons, and Azure's "ms" is minutes and seconds.
    names = form.split(":") if ":" in form or len(fields) == 1 else list(dict.fromkeys(form))
    units = [_DURATION_UNITS.get(name if name == "ms" else name[:1], "") for name in names]
    if len(units) != len(fields) or not all(units):
        units = list(_DURATION_UNITS.values())[: len(fields)] if len(fields) > 1 else []
    return list(zip(fields, units, strict=False))


def _duration(cursor: Cursor, form: str, _: str) -> bool:
    rules, fields = cursor.rules, _duration_fields(cursor, form)
    if not fields or any(unit not in rules["units"] for _, unit in fields):
        return False
    parts = []
    for written, unit in [one for one in fields if one[0].strip("0.,")] or fields[-1:]:
        whole, _, decimals = written.replace(",", ".").partition(".")
        parts.append(field_words(cursor, Numeral(str(int(whole)), decimals, 0), unit))
    return say_duration(cursor, parts, len(cursor.text))


def _time(cursor: Cursor, form: str, noun: str) -> bool:
    if (cursor.match(r"\d+ ?['\"]") or form.lower() in ("ms", "m:s", "mm:ss")) and _duration(
        cursor, form, noun
    ):
        return True
    fields = cursor.match(r"(?i)(\d\d?)([:.]?)([0-5]\d)(?:\2([0-5]\d))? ?(?:([ap])(?:\.? ?m\.?)?)?\Z")
    if fields and int(fields[1]) <= 24:
        # Markup may part the fields by full stops or not at all, and shorten "pm" to "p".
        usual = ":".join(filter(None, fields.group(1, 3, 4))) + (f" {fields[5]}m" if fields[5] else "")
        if fields[4] and len(fields[1]) == 1:  # Unpadded, it would be taken for a duration.
            usual = f"0{usual}"
        if usual != cursor.text:
            cursor.load(cursor.mapped.edited([(0, len(cursor.text), usual)]))
    return read_time(cursor, sure=True)


def _telephone(cursor: Cursor, _: str, __: str) -> bool:
    if UNREADABLE in cursor.text:
        return False
    return cursor.say(telephone_words(cursor.text, cursor.rules), len(cursor.text))


def _fraction(cursor: Cursor, _: str, __: str) -> bool:
    match = cursor.match(r"(?:(\d{1,9})[ +]+)?(\d{1,9}) ?[/⁄] ?([1-9]\d{0,8})\b")
    return bool(match and say_fraction(cursor, match[1] or "", int(match[2]), int(match[3]), match.end()))


def _amount(cursor: Cursor, _: str, __: str) -> bool:
    return read_money(cursor) or read_fraction(cursor) or read_amount(cursor)


def _unit(cursor: Cursor, form: str, noun: str) -> bool:
    """A unit that is written out agrees with its number too: "10 foot" is ten feet."""
    if written := cursor.match(r"[\d.,/+ ]*\d ?([^\W\d]{3,})\Z"):
        units = cursor.rules["units"].items()
        if symbol := next(
            (key for key, name in units if len(key) > 1 and Name.parse(name).singular == written[1]), ""
        ):
            cursor.load(cursor.mapped.edited([(*written.span(1), symbol)]))
    return _amount(cursor, form, noun)


def _name(cursor: Cursor, _: str, __: str) -> bool:
    """Capitals do not make it an abbreviation."""
    words = pattern(r"[^\W\d]{2,}").finditer(cursor.text)
    lower = cursor.rules.lower
    cursor.load(
        cursor.mapped.edited(
            (*one.span(), one[0][0] + lower(one[0][1:])) for one in words if one[0].isupper()
        )
    )
    return False


_READERS: dict[str, Reader] = {
    **dict.fromkeys(("cardinal", "number"), _cardinal),
    **dict.fromkeys(("characters", "spell-out", "verbatim", "letters", "alphanumeric"), _characters),
    **dict.fromkeys(("digits", "number_digit"), _digits),
    **dict.fromkeys(("name", "interjection"), _name),
    "address": lambda *_: False,
    "currency": _amount,
    "unit": _unit,
    "duration": _duration,
    "ordinal": _ordinal,
    "date": _date,
    "time": _time,
    "telephone": _telephone,
    "fraction": _fraction,
}


def say_as(stretch: Cursor, kind: str, detail: str, outer: Cursor) -> None:
    """Read as much of `stretch` as is of this kind. `outer` stands just after it in the whole text."""
    kind = kind.removeprefix("vxml:")
    if kind in ("cardinal", "number") and detail in ("ordinal", "digits", "telephone"):
        kind = detail
    if kind not in _READERS:
        logging.getLogger(__name__).warning(
            "Unknown say-as kind %r: %r is read as ordinary text. Choose from: %s.",
            kind,
            stretch.source[:60],
            ", ".join(sorted(_READERS)),
        )
    elif stretch.text:
        _READERS[kind](stretch, detail, noun_after(outer, outer.position))
