"""One phase of a listening test: its kind of trial, its stimuli and how they are presented."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.units import Unit, pairs, singles
from ttsprosody.experiment.selection import Row, Selector, as_number, columns, levels

_ANY = ("name", "type", "preset", "where", "instructions", "question", "show_text", "repeats")
_ANSWERED = (
    *_ANY, "compare", "hearings", "decide_s", "blocked", "items_per_listener", "conditions_per_item",
    "practice", "attention_checks",
)  # fmt: skip
_PAIRED = (*_ANSWERED, "pairs", "steps_apart", "match", "both_orders", "gap_ms")
_KEYS = {
    "exposure": _ANY,
    "ab": (*_PAIRED, "correct"),
    "abx": _PAIRED,
    "identification": (*_ANSWERED, "options", "along", "correct"),
    "rating": (*_ANSWERED, "scale"),
}
PHASE_KEYS = frozenset(key for keys in _KEYS.values() for key in keys)
_PRESETS: dict[str, dict[str, Any]] = {
    # Brinckmann and Trouvain (2001), section 4.2.
    "brinckmann-trouvain": {
        "type": "ab", "both_orders": True, "blocked": True, "hearings": 1, "show_text": True, "decide_s": 5,
    },
    # Escudero and Cardeñoso (2007), section 3.7.
    "escudero": {
        "type": "rating", "scale": "escudero", "items_per_listener": 5, "conditions_per_item": 3,
        "blocked": True,
    },
    "mos": {"type": "rating", "scale": "mos"},
}  # fmt: skip
_ORDERS = {"ab": ((0, 1), (1, 0)), "abx": ((0, 1, 0), (1, 0, 0), (0, 1, 1), (1, 0, 1))}
_SCALES = {"mos": range(1, 6), "escudero": range(6)}


@dataclass(frozen=True)
class Phase:
    """A phase with every default filled in. Zero means no limit."""

    name: str
    type: str
    instructions: str
    question: str
    compare: str
    along: str
    options: dict[str, str]
    """Each answer as it is stored, and its label. Empty for pairs."""
    show_text: bool
    hearings: int
    decide_s: float
    gap_ms: int
    both_orders: bool
    blocked: bool
    repeats: int
    items_per_listener: int
    conditions_per_item: int
    attention_checks: int
    n_practice: int
    units: tuple[Unit, ...] = ()
    practice_units: tuple[Unit, ...] = ()
    """Stimuli set aside for practice. Without any, practice draws on `units`."""

    @property
    def orders(self) -> Sequence[Sequence[int]]:
        """The ways in which a trial can play a unit's stimuli."""
        return _ORDERS.get(self.type, ((0,),))


def _with_preset(node: Node) -> Node:
    preset = _PRESETS[node["preset"].choice(_PRESETS)] if "preset" in node else {}
    return replace(node, value={**{key: node.get(key, preset[key]) for key in preset}, **node.mapping()})


def _labelled(node: Node) -> dict[str, str]:
    if node.is_mapping:
        options = {
            value: "" if label.value is None else label.text() for value, label in node.mapping().items()
        }
    else:
        options = {option.text(): "" for option in node.elements()}
    if len(options) < 2 or "" in options:
        raise node.error(f"{node.name!r} needs at least two different answers, none of them empty.")
    return options


def _options(node: Node, kind: str, words: Mapping[str, str]) -> dict[str, str]:
    if kind == "identification":
        return {value: label or value for value, label in _labelled(node["options"]).items()}
    if kind != "rating":
        return {}
    scale = node.get("scale", "mos")
    if not scale.is_mapping and not scale.is_list:
        name = scale.choice(_SCALES)
        return {str(point): words[f"{name}_{point}"] for point in _SCALES[name]}
    options = _labelled(scale)
    if any(as_number(point) is None for point in options):
        raise scale.error("a scale's points are numbers, as in {1: Unnatural, 2: '', 3: Natural}.")
    return options


def _along(node: Node, kind: str, rows: Sequence[Row]) -> str:
    if kind != "identification" or ("along" not in node and not levels(rows, "step")):
        return ""
    along = node.get("along", "step")
    column = along.choice(columns(rows), "column")
    for row in rows:
        if row.get(column) and as_number(row[column]) is None:
            raise along.error(
                f"{column!r} is not a number for the stimulus {row['stimulus']!r}. "
                "Name a continuum's column, or leave that stimulus out under 'where'."
            )
    return column


def _units(node: Node, phase: Phase, rows: Sequence[Row]) -> tuple[Unit, ...]:
    if phase.type in ("ab", "abx"):
        return tuple(pairs(node, rows, phase.compare))
    column = node["correct"].choice(columns(rows), "column") if "correct" in node else ""
    for value in levels(rows, column):
        if value not in phase.options:
            raise node["correct"].error(
                f"the column {column!r} holds {value!r}, which is not among the options "
                f"({', '.join(phase.options)}). Add it there."
            )
    return tuple(singles(rows, phase.compare, column))


def _count(node: Node, key: str) -> int:
    """A limit, which `all` or `unlimited` lifts."""
    limit = node.get(key, "all")
    return 0 if limit.value in ("all", "unlimited") else limit.integer(minimum=1)


def read_phase(node: Node, stimuli: Selector, words: Mapping[str, str]) -> Phase:
    node.mapping(PHASE_KEYS)
    node = _with_preset(node)
    if "type" not in node:
        raise node.error(f"give a 'type' ({', '.join(_KEYS)}) or a 'preset' ({', '.join(_PRESETS)}).")
    kind = node["type"].choice(_KEYS)
    for key, value in node.mapping().items():
        if key not in _KEYS[kind]:
            raise value.error(
                f"the type {kind!r} has no {key!r}. Choose from: {', '.join(sorted(_KEYS[kind]))}."
            )
    rows = stimuli.select(node.get("where"))
    practice = node.get("practice", 0)
    set_aside = stimuli.select(practice) if practice.is_mapping else []
    practised = {row["stimulus"] for row in set_aside}
    rows = [row for row in rows if row["stimulus"] not in practised]
    if not rows:
        raise practice.error("the practice takes every stimulus of this phase. Select fewer.")
    asks = "ab_correct" if kind == "ab" and "correct" in node else kind
    decide = node.get("decide_s", "unlimited")
    phase = Phase(
        name=node.get("name", kind).text(),
        type=kind,
        instructions=node.get("instructions", words[f"{kind}_instructions"]).text(),
        question=node.get("question", words[f"{asks}_question"]).text(),
        compare=node.get("compare", "condition").choice(columns(rows), "column"),
        along=_along(node, kind, rows),
        options=_options(node, kind, words),
        show_text=node.get("show_text", False).boolean(),
        hearings=1 if kind == "exposure" else _count(node, "hearings"),
        decide_s=0 if decide.value == "unlimited" else decide.number(minimum=0.2, maximum=3600),
        gap_ms=node.get("gap_ms", 500).integer(minimum=0, maximum=60_000),
        both_orders=node.get("both_orders", True).boolean(),
        blocked=node.get("blocked", False).boolean(),
        repeats=node.get("repeats", 1).integer(minimum=1, maximum=100),
        items_per_listener=_count(node, "items_per_listener"),
        conditions_per_item=_count(node, "conditions_per_item"),
        attention_checks=node.get("attention_checks", 0).integer(minimum=0, maximum=100),
        n_practice=0 if set_aside else practice.integer(minimum=0, maximum=100),
    )
    if phase.decide_s and "hearings" not in node:
        phase = replace(phase, hearings=1)
    if phase.decide_s and phase.hearings != 1:
        raise decide.error("a time limit needs `hearings: 1`. Set that, or `decide_s: unlimited`.")
    practice_units = _units(node, phase, set_aside) if set_aside else ()
    return replace(phase, units=_units(node, phase, rows), practice_units=practice_units)
