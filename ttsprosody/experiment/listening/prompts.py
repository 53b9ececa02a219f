"""A trial's own question, options and picture, from the columns of its stimuli."""

import logging
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.units import Unit
from ttsprosody.experiment.selection import Row, columns

logger = logging.getLogger(__name__)

_PLACEHOLDER = re.compile(r"\$(?:([^\W\d]\w*)|\{([^{}]+)\})")
# A design may also have a factor of such a name, as in `question: polar`, which no listener must see.
_SHOWN = {
    "question": re.compile(r"\S\s+\S|[?？؟。]"),
    "options": re.compile(r"\|"),
    "picture": re.compile(r"\.(svg|png|jpe?g|gif|webp)$", re.IGNORECASE),
}


def _shared(heard: Sequence[Row]) -> dict[str, str]:
    """Anything else would tell which stimulus is which."""
    return {name: value for name, value in heard[0].items() if all(row.get(name) == value for row in heard)}


def _own(name: str, row: Row) -> str:
    return row[name] if _SHOWN[name].search(row.get(name, "")) else ""


def _filled(node: Node, text: str, shared: Row, known: Collection[str]) -> str:
    """A dollar sign before anything but a column's name may be money, so it stays."""

    def value_of(match: re.Match[str]) -> str:
        if (name := match[1] or match[2]) not in known:
            return match[0]
        if not shared.get(name):
            raise node.error(
                f"a trial of the item {shared.get('item', '')!r} has no one value for ${name}. "
                "Give it one, or leave it out under 'where'."
            )
        return shared[name]

    return _PLACEHOLDER.sub(value_of, text)


def _options(
    node: Node, general: Mapping[str, str], shared: Row, known: Collection[str]
) -> tuple[tuple[str, str], ...]:
    if _own("options", shared):
        options = [(label.strip(), label.strip()) for label in shared["options"].split("|")]
    else:
        place = node["options"]
        options = [
            (_filled(place, value, shared, known), _filled(place, label, shared, known))
            for value, label in general.items()
        ]
    if len(dict(options)) < max(len(options), 2) or "" in dict(options):
        raise node.error(
            f"the item {shared['item']!r} needs at least two options, all different and none empty."
        )
    return () if options == list(general.items()) else tuple(options)


def with_prompts(
    node: Node, units: Sequence[Unit], rows: Sequence[Row], question: str, options: Mapping[str, str]
) -> tuple[Unit, ...]:
    """`question` and `options` are the phase's, in which `$name` stands for a column's value."""
    kind, by_id = node["type"].text(), {row["stimulus"]: row for row in rows}
    own_columns, known = {name for name in _SHOWN if any(_own(name, row) for row in rows)}, columns(rows)
    texts = (question, *options, *options.values())
    named = {match[1] or match[2] for text in texts for match in _PLACEHOLDER.finditer(text)}
    for name in sorted(named.difference(known)):
        logger.warning("%s: the stimuli have no column %r, so $%s stays as it is.", node.where, name, name)
    if not own_columns and named.isdisjoint(known):
        return tuple(units)
    prompted, unshared = [], set()
    for unit in units:
        heard = [by_id[name] for name in (*unit.stimuli, *unit.others)]
        shared = _shared(heard)
        unshared |= {name for name in own_columns - shared.keys() if any(_own(name, row) for row in heard)}
        # A question that comes with options is for choosing among those.
        fits = kind == "identification" or (kind != "exposure" and not _own("options", shared))
        own = _own("question", shared) if fits else ""
        own = own or _filled(node.get("question"), question, shared, known)
        prompted.append(
            replace(
                unit,
                question="" if own == question else own,
                options=_options(node, options, shared, known) if kind == "identification" else (),
                picture=_own("picture", shared),
            )
        )
    for name in sorted(unshared - {"options"}):
        logger.warning(
            "%s: where the stimuli of a trial differ in their %s, none is shown.", node.where, name
        )
    return tuple(prompted)
