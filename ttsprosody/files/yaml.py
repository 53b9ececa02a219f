"""YAML without the guesses of version 1.1 that corrupt words: `no`, `on`, `2:30`, dates and `=`."""

import re
from collections.abc import Callable
from typing import Any

import yaml

from ttsprosody.errors import InputError
from ttsprosody.limits import MAX_YAML_DEPTH, MAX_YAML_VALUES

_KEPT = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")
_CURE = "Check the quotes, and indent with plain spaces, not tabs or no-break spaces."
_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Loader(_SafeLoader):  # type: ignore[misc]
    """A safe loader with the scalars of YAML 1.2."""


Loader.yaml_implicit_resolvers = {
    first: [(tag, pattern) for tag, pattern in resolvers if tag in _KEPT]
    for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
}
for _kind, _pattern, _first in (
    ("bool", r"true|false|True|False", "tfTF"),
    ("int", r"[-+]?(0|[1-9][0-9]*)", "-+0123456789"),
    ("float", r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?", "-+.0123456789"),
):
    Loader.add_implicit_resolver(f"tag:yaml.org,2002:{_kind}", re.compile(f"^(?:{_pattern})$"), list(_first))


def _place(source: str, mark: Any) -> str:
    return f"{source}, line {mark.line + 1}" if mark else source


def _check_size(text: str, source: str) -> None:
    """Refuse what is nested or aliased beyond our limits, for PyYAML's composer has no bound on either."""
    n_values = 0
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    for event in yaml.parse(text, Loader=Loader):
        problem = ""
        if isinstance(event, yaml.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = n_values - before
        elif isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, n_values))
            n_values += 1
        elif isinstance(event, yaml.AliasEvent):
            n_values += sizes.get(event.anchor, 1)
            if any(anchor == event.anchor for anchor, _ in opened):
                problem = f"*{event.anchor} stands inside the value that it names. Move it out."
        else:
            n_values += isinstance(event, yaml.ScalarEvent)
        if len(opened) > MAX_YAML_DEPTH:
            problem = f"this is nested more than {MAX_YAML_DEPTH} deep. Check the brackets."
        if n_values > MAX_YAML_VALUES:
            problem = f"with any aliases written out, there are over {MAX_YAML_VALUES:,} values. Use fewer."
        if problem:
            raise InputError(f"{_place(source, event.start_mark)}: {problem}")


def read(parse: Callable[..., Any], text: str, source: str) -> Any:
    """What a function of PyYAML, or one like them, makes of a text. A mistake is named with its line."""
    text = text.rstrip("\x1a")  # DOS's end of file.
    try:
        _check_size(text, source)
        return parse(text, Loader=Loader)
    except (yaml.YAMLError, ValueError) as error:  # A ValueError is a tag's, as in `!!int x`.
        where = _place(source, getattr(error, "problem_mark", None))
        problem = getattr(error, "problem", None) or error
        is_tag = (getattr(error, "context", None) or "").endswith(" a tag")
        cure = "A value that starts with '!' must be in quotes." if is_tag else _CURE
        raise InputError(f"{where}: not valid YAML ({problem}). {cure}") from None


def compose(text: str, source: str) -> Any:
    """One document as PyYAML's nodes, which know their lines; None if it is empty."""
    return read(yaml.compose, text, source)


def load(text: str, source: str) -> Any:
    """One document as Python values."""
    return read(yaml.load, text, source)
