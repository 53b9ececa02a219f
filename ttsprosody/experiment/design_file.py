"""A design's YAML as nodes that know their line, so that every mistake is named where it stands."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import yaml

from ttsprosody.core.data import check_format_version
from ttsprosody.core.errors import InputError, unknown_choice
from ttsprosody.core.files import PathLike, read_text
from ttsprosody.core.yaml_dialect import Loader, yaml_error

FORMAT_VERSION = 1
_MAX_DEPTH = 40
_MAX_VALUES = 1_000_000
"""Counted with aliases written out, since a few lines of them can stand for billions of values."""


@dataclass(frozen=True)
class Node:
    """One value of a design. Each accessor returns a Python value or raises an `InputError` with the line.

    Examples
    --------
    >>> design = parse_design("version: 1\\nsteps: many", "d.yaml")
    >>> design.get("seed", 7).integer(minimum=0)
    7
    >>> design["steps"].integer()
    Traceback (most recent call last):
    ttsprosody.core.errors.InputError: d.yaml, line 2: 'steps' must be a whole number, not 'many'.
    """

    source: str
    line: int
    name: str
    """The key that this value, or the list that holds it, stands under."""
    value: "dict[str, Node] | list[Node] | str | float | bool | None"
    written: str = ""
    """A scalar as it was typed: `1.10` is also a name."""

    @property
    def where(self) -> str:
        return f"{self.source}, line {self.line}"

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    @property
    def is_list(self) -> bool:
        return isinstance(self.value, list)

    def error(self, message: str) -> InputError:
        """The error to raise for a mistake in this value."""
        return InputError(f"{self.where}: {message}")

    def _must_be(self, expected: str) -> InputError:
        found = "a mapping" if self.is_mapping else "a list" if self.is_list else repr(self.written)
        return self.error(
            f"{self.name!r} must be {expected}, not {'empty' if self.value is None else found}."
        )

    def mapping(self, keys: Iterable[str] | None = None) -> "dict[str, Node]":
        """The entries, in order; an empty value has none. With `keys`, any other key is refused."""
        if self.value is None:
            return {}
        if not isinstance(self.value, dict):
            raise self._must_be("a mapping of `key: value` lines")
        valid = set(self.value if keys is None else keys)
        for key, child in self.value.items():
            if key not in valid:
                raise child.error(unknown_choice("key", key, valid))
        return dict(self.value)

    def __contains__(self, key: str) -> bool:
        return key in self.mapping()

    def __getitem__(self, key: str) -> "Node":
        if key not in self:
            raise self.error(f"{self.name!r} needs the key {key!r}. Add it.")
        return self.mapping()[key]

    def get(self, key: str, default: Any = None) -> "Node":
        """The entry, or `default` (plain data) as a node on this line."""
        return self[key] if key in self else self._wrap(key, default)

    def _wrap(self, name: str, data: Any) -> "Node":
        if isinstance(data, dict):
            return Node(self.source, self.line, name, {key: self._wrap(key, data[key]) for key in data})
        if isinstance(data, list | tuple):
            return Node(self.source, self.line, name, [self._wrap(name, element) for element in data])
        return Node(self.source, self.line, name, data, "" if data is None else str(data))

    def elements(self) -> "list[Node]":
        """A list's elements. A lone value counts as a list of one, and an empty value as none."""
        if isinstance(self.value, list):
            return [replace(element, name=self.name) for element in self.value]
        return [] if self.value is None else [self]

    def text(self) -> str:
        """Any scalar, as typed."""
        if self.value is None:
            raise self._must_be("text")
        if self.is_mapping or self.is_list:
            raise self._must_be("text (in quotes if it holds a colon or starts with a bracket)")
        return self.written

    def choice(self, choices: Iterable[str], what: str | None = None) -> str:
        valid = list(choices)
        if self.text() not in valid:
            raise self.error(unknown_choice(what or self.name, self.written, valid))
        return self.written

    def boolean(self) -> bool:
        if not isinstance(self.value, bool):
            raise self._must_be("true or false")
        return self.value

    def number(self, *, minimum: float = -math.inf, maximum: float = math.inf) -> float:
        if isinstance(self.value, bool) or not isinstance(self.value, int | float):
            raise self._must_be("a number")
        if self.value < minimum:
            raise self._must_be(f"at least {minimum:g}")
        if self.value > maximum:
            raise self._must_be(f"at most {maximum:g}")
        return float(self.value)

    def integer(self, *, minimum: float = -math.inf, maximum: float = math.inf) -> int:
        if isinstance(self.value, bool) or not isinstance(self.value, int):
            raise self._must_be("a whole number")
        self.number(minimum=minimum, maximum=maximum)
        return self.value

    def plain(self) -> Any:
        """The value as dictionaries, lists and scalars."""
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [element.plain() for element in self.value]
        return self.value


def _scalar(event: Any) -> str | float | bool | None:
    written: str = event.value
    is_bare = event.implicit[0]
    for tag, pattern in Loader.yaml_implicit_resolvers.get(written[:1], []) if is_bare else []:
        kind = tag.rpartition(":")[2]
        if not pattern.match(written):
            continue
        if kind == "null":
            return None
        if kind == "bool":
            return written.lower() == "true"
        if kind in ("int", "float") and math.isfinite(float(written)):
            return int(written) if kind == "int" else float(written)
    return written


class _Builder:
    """Nodes from the parser's events. PyYAML's own composer has no bound on depth or on aliases."""

    def __init__(self, events: Iterator[Any], source: str, lines: list[str]) -> None:
        self.events, self.source, self.lines = events, source, lines
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.n_values = 0

    def node(self, event: Any, depth: int) -> Node:
        node = Node(self.source, event.start_mark.line + 1, "the design", None)
        before = self.n_values
        self.n_values += 1
        if depth > _MAX_DEPTH:
            raise node.error(f"this is nested more than {_MAX_DEPTH} deep. Check the brackets.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise node.error(f"*{event.anchor} has no &{event.anchor} before it. Put text in quotes.")
            anchored, size = self.anchors[event.anchor]
            self.n_values += size
            if self.n_values > _MAX_VALUES:
                raise node.error(f"the aliases stand for over {_MAX_VALUES:,} values. Use fewer.")
            return anchored
        if event.tag is not None:
            raise node.error("a value that starts with '!' must be in quotes.")
        if isinstance(event, yaml.ScalarEvent):
            node = replace(node, value=_scalar(event), written=event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = replace(node, value=list(self.children(depth)))
        else:
            node = replace(node, value=self.entries(depth))
        if event.anchor:
            self.anchors[event.anchor] = (node, self.n_values - before)
        return node

    def children(self, depth: int) -> Iterator[Node]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def check_not_cut(self, before: Node, key: Node, key_end: Any) -> None:
        """YAML reads ``{text: Well, yes}`` as the text "Well", and a key "yes" without colon or value."""
        if before.written and not self.lines[key_end.line][key_end.column :].lstrip().startswith(":"):
            raise key.error(
                f"between braces, the comma after {before.written!r} ends {before.name!r}, and "
                f"{key.written!r} is left over. Put text with a comma in quotes; write decimals with a point."
            )

    def entries(self, depth: int) -> dict[str, Node]:
        own: dict[str, Node] = {}
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            key = self.node(event, depth + 1)
            if key.is_mapping or key.is_list:
                raise key.error("a key must be a plain name. Put it in quotes.")
            if key.written in own:
                first = own[key.written].line
                raise key.error(f"{key.written!r} already stands on line {first}. Keep one of the two.")
            entry = replace(self.node(next(self.events), depth + 1), name=key.written, line=key.line)
            if own and entry.value is None:
                self.check_not_cut(own[next(reversed(own))], key, event.end_mark)
            own[key.written] = entry
        merged: dict[str, Node] = {}
        for base in reversed(own.pop("<<").elements()) if "<<" in own else []:
            merged |= base.mapping()
        return merged | own


def parse_design(text: str, source: str) -> Node:
    """The root of a design, with its version checked."""
    events = (
        event
        for event in yaml.parse(text.rstrip("\x1a"), Loader=Loader)
        if isinstance(event, yaml.NodeEvent | yaml.CollectionEndEvent)
    )
    builder = _Builder(events, source, text.splitlines())
    try:
        documents = [node for event in events if (node := builder.node(event, 0)).value is not None]
    except yaml.YAMLError as error:
        raise yaml_error(error, source) from None
    if not documents:
        raise InputError(f"{source} is empty. A design starts with `version: {FORMAT_VERSION}`.")
    if len(documents) > 1:
        raise documents[1].error("a second document starts here. Remove the `---` above it.")
    root = documents[0]
    if "version" not in root:
        raise root.error(f"the design has no version. Start it with `version: {FORMAT_VERSION}`.")
    check_format_version(root["version"].integer(minimum=1), FORMAT_VERSION, root["version"].where)
    return root


def read_design(path: PathLike) -> Node:
    """Read a design file; see `parse_design`."""
    return parse_design(read_text(path), str(path))
