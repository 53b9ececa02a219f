"""A small notation for what a piece of YAML must look like.

A type stands for itself, ``[shape]`` for a list, a tuple for a list of just so many items, and a dictionary
for a mapping with those keys, which may be left out if they end in ``?``. A function raises `InputError`.
"""

import math
import re
from collections.abc import Callable, Collection
from typing import Any

from ttsprosody.errors import InputError, unknown_choice

Shape = Any
Check = Callable[[Any], None]

_KINDS: dict[type, str] = {
    str: "text; put quotes around it",
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    list: "a list, as in [a, b]",
    dict: "a mapping, as in {key: value}",
}


class _PlacedError(InputError):
    """A mistake with the keys that lead to it."""

    def __init__(self, keys: tuple[object, ...], cause: str) -> None:
        super().__init__(f"{' > '.join(map(str, keys))}: {cause}")
        self.keys, self.cause = keys, cause


def check_at(key: object, value: Any, shape: Shape) -> None:
    try:
        check(value, shape)
    except _PlacedError as error:
        raise _PlacedError((key, *error.keys), error.cause) from None
    except InputError as error:
        raise _PlacedError((key,), str(error)) from None


def _check_record(value: dict[Any, Any], shape: dict[str, Shape]) -> None:
    shapes = {key.removesuffix("?"): inner for key, inner in shape.items()}
    for key, item in value.items():
        if key not in shapes:
            raise InputError(unknown_choice("key", key, shapes))
        check_at(key, item, shapes[key])
    if missing := [key for key in shape if not key.endswith("?") and key not in value]:
        raise InputError(f"{', '.join(missing)} must be given. Another language's file shows how.")


def check(value: Any, shape: Shape) -> None:
    """Raise an `InputError` that says where `value` departs from `shape`."""
    if isinstance(shape, type):
        is_number = type(value) in (int, float) and abs(value) < math.inf
        if not (is_number if shape is float else type(value) is shape):
            shown = "an empty value" if value is None else repr(value)[:40]
            raise InputError(f"{shown} must be {_KINDS[shape]}.")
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


def one_of(choices: Collection[Any]) -> Check:
    def check_choice(value: Any) -> None:
        if value not in list(choices):
            raise InputError(unknown_choice("value", value, map(str, choices)))

    return check_choice


def some(item: Shape, least: int = 1, most: float = math.inf) -> Check:
    """A list with a bounded number of items."""

    def check_some(value: Any) -> None:
        check(value, [item])
        if not least <= len(value) <= most:
            bounds = f"{least} or more" if most == math.inf else f"{least} to {most}"
            raise InputError(f"the list must have {bounds} items, not {len(value)}.")

    return check_some


def number(least: float, most: float) -> Check:
    def check_number(value: Any) -> None:
        check(value, float)
        if not least <= value <= most:
            raise InputError(f"{value} must lie between {least} and {most}.")

    return check_number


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
