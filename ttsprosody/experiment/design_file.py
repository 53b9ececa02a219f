"""A design's YAML as nodes that know their line, so that every mistake is named where it stands."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import yaml

from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike, check_format_version, read_text
from ttsprosody.files.schema import Shape, check, check_at, number, one_of
from ttsprosody.files.yaml import Loader, read

FORMAT_VERSION = 1
FIRST_LANGUAGES = ("de", "en", "es", "fr")
"""Those of release 0.1, whose designs must still give the same stimuli and pages."""
_COLON = re.compile(r"\s*:")


@dataclass(frozen=True, slots=True)
class Node:
    """One value of a design. Each accessor returns a Python value or raises an `InputError` with the line.

    Examples
    --------
    >>> design = parse_design("version: 1\\nsteps: many", "d.yaml")
    >>> design.get("seed", 7).integer(minimum=0)
    7
    >>> design["steps"].integer()
    Traceback (most recent call last):
    ttsprosody.errors.InputError: d.yaml, line 2: 'steps' must be a whole number, not 'many'.
    """

    source: str
    line: int
    name: str
    """The key that this value, or the list that holds it, stands under."""
    value: "Mapping[str, Node] | list[Node] | str | float | bool | None"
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

    def renamed(self, name: str, line: int) -> "Node":
        return Node(self.source, line, name, self.value, self.written)

    def error(self, message: str) -> InputError:
        """The error to raise for a mistake in this value."""
        return InputError(f"{self.where}: {message}")

    def _is(self, value: Any, shape: Shape, name: str | None = None) -> Any:
        """The value if it has the shape; if not, the mistake is named with this line."""
        try:
            check(value, shape) if name is None else check_at(name, value, shape)
        except InputError as error:
            raise self.error(str(error)) from None
        return value

    def mapping(self, keys: Iterable[str] | None = None) -> "Mapping[str, Node]":
        """The entries, in order; an empty value has none. With `keys`, any other key is refused."""
        if self.value is None:
            return {}
        entries: dict[str, Node] = self._is(self.value, dict, self.name)
        if keys is not None:
            known = one_of(set(keys), "key")
            for key, child in entries.items():
                child._is(key, known)
        return entries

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
            return [element.renamed(self.name, element.line) for element in self.value]
        return [] if self.value is None else [self]

    def text(self) -> str:
        """Any scalar, as typed."""
        if self.value is None or self.is_mapping or self.is_list:
            self._is(self.value, str, self.name)
        return self.written

    def choice(self, choices: Collection[str], what: str | None = None) -> str:
        return str(self._is(self.text(), one_of(choices, what or self.name)))

    def boolean(self) -> bool:
        return bool(self._is(self.value, bool, self.name))

    def number(self, *, minimum: float = -math.inf, maximum: float = math.inf) -> float:
        return float(self._is(self.value, number(minimum, maximum), self.name))

    def integer(self, *, minimum: float = -math.inf, maximum: float = math.inf) -> int:
        return int(self._is(self.value, number(minimum, maximum, int), self.name))

    def plain(self) -> Any:
        """The value as dictionaries, lists and scalars."""
        if isinstance(self.value, dict):
            return {key: child.plain() for key, child in self.value.items()}
        if isinstance(self.value, list):
            return [element.plain() for element in self.value]
        return self.value


@lru_cache(maxsize=1024)
def _meaning(written: str) -> str | float | bool | None:
    """Of a scalar without quotes. A number copied from a paper may have a real minus sign."""
    if written.startswith("−") and type(number := _meaning(f"-{written[1:]}")) in (int, float):
        return number
    for tag, pattern in Loader.yaml_implicit_resolvers.get(written[:1], []):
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
    """Nodes from the parser's events. PyYAML's composer takes three times the memory, and hides a `!`."""

    def __init__(self, events: Iterator[Any], source: str, lines: list[str]) -> None:
        self.events, self.source, self.lines = events, source, lines
        self.anchors: dict[str, Node] = {}

    def node(self, event: Any, name: str = "the design", line: int = 0) -> Node:
        line = line or event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent) and event.anchor in self.anchors:
            return self.anchors[event.anchor].renamed(name, line)
        if isinstance(event, yaml.AliasEvent) or event.tag is not None:
            raise Node(self.source, line, name, None).error(
                "a value that starts with '!', or with '*' and no name that '&' has set, must be in quotes."
            )
        if isinstance(event, yaml.ScalarEvent):
            value = _meaning(event.value) if event.implicit[0] else event.value
            node = Node(self.source, line, name, value, event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node(self.source, line, name, [self.node(child, name) for child in self.children()])
        else:
            node = Node(self.source, line, name, self.entries(in_braces=event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def check_not_cut(self, before: Node, key: Node, key_end: Any) -> None:
        """YAML reads ``{text: Well, yes}`` as the text "Well", and a key "yes" without colon or value."""
        if before.written and not _COLON.match(self.lines[key_end.line], key_end.column):
            raise key.error(
                f"between braces, the comma after {before.written!r} ends {before.name!r}, and "
                f"{key.written!r} is left over. Put text with a comma in quotes; write decimals with a point."
            )

    def entries(self, *, in_braces: bool) -> dict[str, Node]:
        own: dict[str, Node] = {}
        for event in self.children():
            key = self.node(event)
            if isinstance(key.value, (dict, list)):
                raise key.error("a key must be a plain name. Put it in quotes.")
            if key.written in own:
                first = own[key.written].line
                raise key.error(f"{key.written!r} already stands on line {first}. Keep one of the two.")
            entry = self.node(next(self.events), key.written, key.line)
            if in_braces and own and entry.value is None:
                self.check_not_cut(own[next(reversed(own))], key, event.end_mark)
            own[key.written] = entry
        if "<<" not in own:
            return own
        merged: dict[str, Node] = {}
        for base in reversed(own.pop("<<").elements()):
            merged |= base.mapping()
        return merged | own


def parse_design(text: str, source: str) -> Node:
    """The root of a design, with its version checked."""

    def build(text: str, **options: Any) -> list[Node]:
        events = yaml.parse(text, **options)
        builder = _Builder(events, source, [*text.splitlines(), "", ""])  # The parser may count past the end.
        return [builder.node(event) for event in events if isinstance(event, yaml.NodeEvent)]

    documents = [root for root in read(build, text, source) if root.value is not None]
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
