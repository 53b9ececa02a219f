"""YAML without the guesses of version 1.1 that corrupt words: `no`, `on`, `2:30`, dates and `=`."""

import re
from typing import Any

import yaml

from ttsprosody.core.errors import InputError

_KEPT = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")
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


def yaml_error(error: yaml.YAMLError, source: str) -> InputError:
    """Our error for the parser's, with the line."""
    mark = getattr(error, "problem_mark", None)
    where = f"{source}, line {mark.line + 1}" if mark else source
    problem = getattr(error, "problem", None) or error
    return InputError(f"{where}: not valid YAML ({problem}). Check the indentation and the quotes.")


def load(text: str, source: str) -> Any:
    """Parse one document."""
    try:
        return yaml.load(text, Loader=Loader)
    except yaml.YAMLError as error:
        raise yaml_error(error, source) from None
