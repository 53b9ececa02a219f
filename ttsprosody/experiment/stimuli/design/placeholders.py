"""Filling ``$name`` into a design's nodes, and laying a failure at the line that caused it."""

import html
import logging
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.experiment.design_file import Node

logger = logging.getLogger(__name__)

_PLACEHOLDER = re.compile(r"\$\$|\$([^\W\d]\w*)|\$\{([^{}]*)\}")
# A comma before three digits may part thousands, so that stays text and is refused where a number is due.
_NUMBER = re.compile(r"[-+]?\d{1,15}(?P<decimals>(\.\d*|,(?!\d{3}$)\d+)?([eE][-+]?\d\d?)?)", re.ASCII)

Use = tuple[str, tuple[str, ...]]


def typed(text: str) -> str | float | bool | None:
    """What a cell or a filled-in value means, were it written in the design."""
    if number := _NUMBER.fullmatch(unicodedata.normalize("NFKC", text).replace("−", "-")):
        return float(number[0].replace(",", ".")) if number["decimals"] else int(number[0])
    return {"": None, "true": True, "false": False}.get(text.lower(), text)


def _value_of(name: str, values: Mapping[str, str]) -> str | None:
    """A spreadsheet's heading may have gained capitals."""
    alike = [name] if name in values else [one for one in values if one.lower() == name.lower()]
    return values[alike[0]] if len(alike) == 1 else None


def filled(node: Node, values: Mapping[str, str]) -> Node:
    """The node with each ``$name`` or ``${name}`` in it replaced. ``$$`` is a dollar sign."""

    def fill(text: str, place: Node) -> str:
        def value_of(match: re.Match[str]) -> str:
            name = match[1] or match[2]
            if name is None:
                return "$"
            if (value := _value_of(name, values)) is None:
                raise place.error(unknown_choice("column or continuum", name, values))
            return value

        return _PLACEHOLDER.sub(value_of, text)

    if isinstance(node.value, dict):
        return replace(node, value={fill(key, one): filled(one, values) for key, one in node.value.items()})
    if isinstance(node.value, list):
        return replace(node, value=[filled(element, values) for element in node.value])
    if not isinstance(node.value, str) or "$" not in node.value:
        return node
    written = fill(node.value, node)
    return replace(node, value=typed(written), written=written)


def with_columns(node: Node, columns: Mapping[str, str], *, is_markup: bool = False) -> Node:
    """An item's own text with its columns filled in. Any other dollar sign may be money, so it stays."""

    def value_of(match: re.Match[str]) -> str:
        name = match[1] or match[2]
        if name and (value := _value_of(name, columns)) is not None:
            return html.escape(value) if is_markup else value
        if name and not match.string[: match.start()][-1:].isalnum():
            logger.warning("%s: the item has no column %r, so %s stays as it is.", node.where, name, match[0])
        return match[0]

    text = _PLACEHOLDER.sub(value_of, node.text())
    return node if text == node.text() else replace(node, value=text, written=text)


def placeholders(node: Node, keys: tuple[str, ...] = ()) -> set[Use]:
    """The names that `filled` would look up, each with the keys that it stands under."""
    texts = [*node.mapping()] if node.is_mapping else [node.written]
    children = node.mapping().values() if node.is_mapping else node.elements() if node.is_list else []
    uses = {(match[1] or match[2], keys) for text in texts for match in _PLACEHOLDER.finditer(text)}
    return uses.union(*(placeholders(child, (*keys, child.name)) for child in children))


@contextmanager
def blamed(node: Node) -> Iterator[None]:
    """Put the node's line before an error from the library, unless it has a line of that file already."""
    try:
        yield
    except InputError as error:
        if str(error).startswith(f"{node.source}, line "):
            raise
        raise node.error(str(error)) from None


def path_in(node: Node) -> Path:
    """A path, which counts from the file that it is written in."""
    if "\0" in node.text():
        raise node.error(f"{node.name!r} is not a path. Type it again.")
    return Path(node.source).parent / node.text().replace("\\", "/")
