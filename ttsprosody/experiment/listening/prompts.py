"""A trial's own question, options and picture, from the columns of its stimuli."""

import logging
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from string import Template

from ttsprosody.errors import unknown_choice
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.units import Unit
from ttsprosody.experiment.selection import Row, columns

logger = logging.getLogger(__name__)


class _Template(Template):
    flags = re.UNICODE
    idpattern = r"[^\W\d]\w*"
    braceidpattern = r"[^{}]+"


def _shared(heard: Sequence[Row]) -> dict[str, str]:
    """Anything else would tell which stimulus is which."""
    return {name: value for name, value in heard[0].items() if all(row.get(name) == value for row in heard)}


def _filled(node: Node, text: str, shared: Row, rows: Sequence[Row]) -> str:
    for match in _Template.pattern.finditer(text):
        if (name := match["named"] or match["braced"]) and not shared.get(name):
            if name not in columns(rows):
                raise node.error(
                    f"{unknown_choice('column', name, columns(rows))} Write $$ for a dollar sign."
                )
            raise node.error(
                f"a trial of the item {shared.get('item', '')!r} has no one value for ${name}. "
                "Give it one, or leave it out under 'where'."
            )
    return _Template(text).safe_substitute(shared)


def _options(
    node: Node, general: Mapping[str, str], shared: Row, rows: Sequence[Row]
) -> tuple[tuple[str, str], ...]:
    if shared.get("options"):
        options = [(label.strip(), label.strip()) for label in shared["options"].split("|")]
    else:
        place = node["options"]
        options = [
            (_filled(place, value, shared, rows), _filled(place, label, shared, rows))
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
    own_columns = {"question", "options", "picture"}.intersection(columns(rows))
    if not own_columns and "$" not in f"{question}{options}":
        return tuple(units)
    prompted, unshared = [], set()
    for unit in units:
        heard = [by_id[name] for name in (*unit.stimuli, *unit.others)]
        shared = _shared(heard)
        unshared |= {name for name in own_columns - shared.keys() if any(row.get(name) for row in heard)}
        # A question that comes with options is for choosing among those.
        fits = kind == "identification" or (kind != "exposure" and not shared.get("options"))
        own = shared.get("question", "") if fits else ""
        own = own or _filled(node.get("question"), question, shared, rows)
        prompted.append(
            replace(
                unit,
                question="" if own == question else own,
                options=_options(node, options, shared, rows) if kind == "identification" else (),
                picture=shared.get("picture", ""),
            )
        )
    for name in sorted(unshared - {"options"}):
        logger.warning(
            "%s: where the stimuli of a trial differ in their %s, none is shown.", node.where, name
        )
    return tuple(prompted)
