"""The one way to say what data must look like: a language's files, a voice's, a design and a request.

A type stands for itself, ``[shape]`` for a list, a tuple for a list of just so many items, and a dictionary
for a mapping with those keys, which may be left out if they end in ``?``. A function raises `InputError`.

Every start checks a voice's file, and importing jsonschema or pydantic takes 65 to 100 ms.
Their messages also name no cure, so each would have to be reworded here.
"""

import math
import re
from collections.abc import Callable, Collection
from typing import Any

from ttsprosody.errors import InputError, unknown_choice

Shape = Any
Check = Callable[[Any], None]

_KINDS: dict[type, tuple[str, str]] = {
    str: ("string", "text in quotes"),
    bool: ("boolean", "true or false"),
    int: ("integer", "a whole number"),
    float: ("number", "a number"),
    list: ("array", "a list, as in [a, b]"),
    dict: ("object", "a mapping, as in {key: value}"),
}


class SchemaError(InputError):
    """A mistake, with the keys that lead to it. With `is_about_key` the cause goes on from them."""

    def __init__(self, cause: str, keys: tuple[object, ...] = (), is_about_key: bool = False) -> None:
        place = " > ".join(map(str, keys))
        lead = (f"'{place}' " if keys else "This ") if is_about_key else f"{place}: " * bool(keys)
        super().__init__(lead + cause)
        self.cause, self.keys, self.is_about_key = cause, keys, is_about_key


def must_be(expected: str, value: object) -> SchemaError:
    found = {dict: "a mapping", list: "a list", type(None): "empty"}.get(type(value)) or repr(value)[:40]
    return SchemaError(f"must be {expected}, not {found}.", is_about_key=True)


class Annotated:
    """A shape with keywords of JSON Schema. ``minimum``, ``maximum`` and ``maxLength`` are checked."""

    def __init__(self, shape: Shape, **keywords: Any) -> None:
        self.shape, self.keywords = shape, keywords

    def __call__(self, value: Any) -> None:
        least, most = self.keywords.get("minimum", -math.inf), self.keywords.get("maximum", math.inf)
        is_within = type(value) in (int, float) and least <= value <= most
        if math.isfinite(most - least) and not is_within:
            raise must_be(f"{_KINDS[self.shape][1]} from {least:.10g} to {most:.10g}", value)
        check(value, self.shape)
        if type(value) in (int, float) and not is_within:
            raise must_be(f"at least {least:.10g}" if value < least else f"at most {most:.10g}", value)
        if isinstance(value, str) and len(value) > self.keywords.get("maxLength", math.inf):
            raise must_be(f"at most {self.keywords['maxLength']} characters long", value)


def json_schema(shape: Shape) -> dict[str, Any]:
    """A shape in JSON Schema, as far as that can say it.

    Examples
    --------
    >>> json_schema([number(0, 1)])
    {'type': 'array', 'items': {'type': 'number', 'minimum': 0, 'maximum': 1}}
    """
    if isinstance(shape, Annotated):
        return json_schema(shape.shape) | shape.keywords
    if isinstance(shape, dict):
        properties = {key.removesuffix("?"): json_schema(inner) for key, inner in shape.items()}
        return {"type": "object", "properties": properties, "required": [k for k in properties if k in shape]}
    if isinstance(shape, list):
        return {"type": "array", "items": json_schema(shape[0])}
    return {"type": _KINDS[shape][0]} if isinstance(shape, type) else {}


def check_at(key: object, value: Any, shape: Shape) -> None:
    """Like `check`, for the value that stands under `key`."""
    try:
        check(value, shape)
    except SchemaError as error:
        raise SchemaError(error.cause, (key, *error.keys), error.is_about_key) from None
    except InputError as error:
        raise SchemaError(str(error), (key,)) from None


def _check_record(value: dict[Any, Any], shape: dict[str, Shape]) -> None:
    shapes = {key.removesuffix("?"): inner for key, inner in shape.items()}
    for key, item in value.items():
        if key not in shapes:
            raise InputError(unknown_choice("key", key[:40] if isinstance(key, str) else key, shapes))
        check_at(key, item, shapes[key])
    if missing := [key for key in shape if not key.endswith("?") and key not in value]:
        raise InputError(f"{', '.join(missing)} must be given. Add it.")


def check(value: Any, shape: Shape) -> None:
    """Raise an `InputError` that says where `value` departs from `shape`."""
    if isinstance(shape, type):
        is_number = type(value) in (int, float) and abs(value) < math.inf
        if not (is_number if shape is float else type(value) is shape):
            raise must_be(_KINDS[shape][1], value)
    elif isinstance(shape, dict):
        check(value, dict)
        _check_record(value, shape)
    elif isinstance(shape, list | tuple):
        check(value, list)
        if isinstance(shape, tuple) and len(value) != len(shape):
            raise InputError(f"the list must have {len(shape)} items, not {len(value)}.")
        for index, item in enumerate(value):
            name = item.get("name") if isinstance(item, dict) else None
            check_at(name or f"item {index + 1}", item, shape[index if isinstance(shape, tuple) else 0])
    else:
        shape(value)


def optional(names: str, shape: Shape) -> dict[str, Shape]:
    return {f"{name}?": shape for name in names.split()}


def required(names: str, shape: Shape) -> dict[str, Shape]:
    return dict.fromkeys(names.split(), shape)


def table(values: Shape = str, keys: Shape = str) -> Check:
    """A mapping with keys of the author's choice."""

    def check_table(value: Any) -> None:
        check(value, dict)
        for key, item in value.items():
            check_at(key, key, keys)
            check_at(key, item, values)

    return check_table


def both(first: Shape, second: Shape) -> Check:
    def check_both(value: Any) -> None:
        check(value, first)
        check(value, second)

    return check_both


def either(*shapes: Shape) -> Check:
    """The first shape that is a list or mapping as the value is, or else the last."""

    def check_either(value: Any) -> None:
        kinds: dict[type, type] = {list: list, tuple: list, dict: dict}
        check(value, next((one for one in shapes if kinds.get(type(one)) is type(value)), shapes[-1]))

    return check_either


def one_of(choices: Collection[Any], what: str = "value") -> Check:
    def check_choice(value: Any) -> None:
        if value not in list(choices):
            raise InputError(unknown_choice(what, value, map(str, choices)))

    return check_choice


def some(item: Shape, least: int = 1, most: float = math.inf) -> Check:
    """A list with a bounded number of items."""

    def check_some(value: Any) -> None:
        check(value, [item])
        if not least <= len(value) <= most:
            bounds = f"{least} or more" if most == math.inf else f"{least} to {most}"
            raise InputError(f"the list must have {bounds} items, not {len(value)}.")

    return check_some


def number(least: float, most: float, kind: type = float) -> Annotated:
    return Annotated(kind, minimum=least, maximum=most)


def nullable(shape: Shape) -> Check:
    """An empty value stands for one that was left out."""
    return lambda value: None if value is None else check(value, shape)


def word(value: Any) -> None:
    """Text that has something in it."""
    check(value, str)
    if not value.strip(" .|()"):
        raise InputError("this is empty. Fill it in, or remove it.")


def regex(value: Any) -> None:
    check(value, str)
    try:
        re.compile(f"(?:{value})")  # Some become part of a longer pattern.
        re.compile(value)
    except (re.error, OverflowError) as error:
        raise InputError(f"{value[:60]!r} is not a regular expression: {error}.") from None


def rewrite(value: Any) -> None:
    """A pattern, its replacement, and perhaps a condition."""
    check(value, some(str, 2, 3))
    for pattern in value[::2]:
        regex(pattern)
    try:
        re.sub(value[0], value[1], "")
    except (re.error, IndexError) as error:
        raise InputError(f"{value[1]!r} cannot replace {value[0]!r}: {error}.") from None


def template(names: str = "", *, n_unnamed: int = 0) -> Check:
    """Text in which braces hold one of the `names`, or stand for one of `n_unnamed` values."""

    def check_template(value: Any) -> None:
        check(value, str)
        try:
            if re.search(r"\{\w*[^\w}]", value):
                raise ValueError
            value.format(*[""] * n_unnamed, **dict.fromkeys(names.split(), ""))
        except (IndexError, KeyError, ValueError):
            fields = ", ".join(f"{{{field}}}" for field in [*names.split(), *range(n_unnamed)])
            raise InputError(f"{value!r} has braces that cannot be filled. Use: {fields}.") from None

    return check_template
