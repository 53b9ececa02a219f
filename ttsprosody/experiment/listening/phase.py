"""One phase of a listening test: its kind of trial, its stimuli and how they are presented."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.listening.groups import mushra_pages, recall_sequences
from ttsprosody.experiment.listening.pairs import pairs
from ttsprosody.experiment.listening.prompts import with_prompts
from ttsprosody.experiment.listening.staircase import Staircase, read_staircase
from ttsprosody.experiment.listening.units import Unit, singles, with_ranks, with_versions
from ttsprosody.experiment.selection import Row, Selector, as_number, columns, levels

_ANY = ("name", "type", "preset", "where", "instructions", "question", "show_text", "repeats", "in_order_of")
_ASKED = (*_ANY, "compare", "blocked", "items_per_listener", "practice", "attention_checks")
_ANSWERED = (*_ASKED, "hearings", "decide_s", "conditions_per_item", "rotate")
_SCORED = (*_ANSWERED, "feedback", "staircase")
_PAIRED = (*_SCORED, "pairs", "steps_apart", "reference", "match", "both_orders", "gap_ms")
_KEYS = {
    "exposure": _ANY,
    "ab": (*_PAIRED, "correct"),
    "abx": (*_PAIRED, "x_differs_in"),
    "axb": (*_PAIRED, "x_differs_in"),
    "same-different": (*_PAIRED, "x_differs_in"),
    "identification": (*_SCORED, "options", "along", "correct"),
    "typed": (*_SCORED, "correct"),
    "rating": (*_ANSWERED, "scale"),
    "slider": (*_ANSWERED, "scale"),
    "mushra": (*_ASKED, "reference", "anchor", "match"),
    "recall": (*_ANSWERED, "feedback", "options", "lengths", "sequences", "match", "gap_ms"),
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
_ORDERS = {
    "ab": ((0, 1), (1, 0)),
    "abx": ((0, 1, 0), (1, 0, 0), (0, 1, 1), (1, 0, 1)),
    "axb": ((0, 0, 1), (1, 0, 0), (0, 1, 1), (1, 1, 0)),
    "same-different": ((0, 1), (0, 0), (1, 0), (1, 1)),
}
SLOTS = {"ab": "AB", "abx": "ABX", "axb": "AXB", "same-different": "AX"}
"""The types that play a pair, and the names of their sounds in playing order."""
_NOT_ON_STAIRCASES = (
    "repeats", "both_orders", "blocked", "in_order_of", "conditions_per_item", "rotate", "along",
    "attention_checks",
)  # fmt: skip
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
    """Each answer as it is stored, and its label. Empty for a choice of A or B, and for typing."""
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
    reference: str = ""
    anchors: Sequence[str] = ()
    x_differs_in: str = ""
    feedback: bool = False
    staircase: Staircase | None = None
    rotate: Sequence[str] = ()
    """The columns whose values make an item's versions. Without any, `compare` does, as in release 0.1."""
    in_order_of: str = ""

    @classmethod
    def from_plain(cls, data: Mapping[str, Any]) -> "Phase":
        parts: dict[str, Any] = {
            **{key: tuple(map(Unit.from_plain, data[key])) for key in ("units", "practice_units")},
            **{key: tuple(data.get(key, ())) for key in ("anchors", "rotate")},
            "staircase": Staircase(**data["staircase"]) if data.get("staircase") else None,
        }
        return cls(**{**data, **parts})

    @property
    def ends(self) -> tuple[float, float]:
        """The lowest and highest rating."""
        return min(map(float, self.options)), max(map(float, self.options))

    @property
    def orders(self) -> Sequence[Sequence[int]]:
        """The ways in which a trial can play a pair. Any other unit has one way."""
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


def _options(node: Node, kind: str, words: Mapping[str, str], found: Sequence[str]) -> dict[str, str]:
    if kind in ("identification", "recall") and "options" in node:
        options = {value: label or value for value, label in _labelled(node["options"]).items()}
        if kind == "recall" and set(options) != set(found):
            raise node["options"].error(f"'options' must label exactly these: {', '.join(found)}.")
        return options
    if kind == "recall":
        return {level: str(number) for number, level in enumerate(found, 1)}
    if kind == "same-different":
        return {answer: words[answer] for answer in ("same", "different")}
    if kind == "mushra":  # Each label of ITU-R BS.1534 stands in the middle of its fifth.
        return {"0": "", **{str(20 * point - 10): words[f"mos_{point}"] for point in range(1, 6)}, "100": ""}
    if kind not in ("rating", "slider"):
        return {}
    scale = node.get("scale", "mos" if kind == "rating" else {"0": words["mos_1"], "100": words["mos_5"]})
    if not scale.is_mapping and not scale.is_list:
        name = scale.choice(_SCALES)
        return {str(point): words[f"{name}_{point}"] for point in _SCALES[name]}
    options = _labelled(scale)
    if len({as_number(point) for point in options} - {None}) < len(options):
        raise scale.error("a scale's points are numbers, as in {1: Unnatural, 2: '', 3: Natural}.")
    return options


def _has_boundary(node: Node, rows: Sequence[Row]) -> bool:
    """Steps that all have the same right answer are tokens of it, and lead to no other."""
    column = node["correct"].text() if "correct" in node else ""
    keys: dict[tuple[str | None, ...], set[str]] = {}
    for row in (row for row in rows if row.get("step")):
        keys.setdefault((row.get("item"), row.get("condition")), set()).add(row.get(column, ""))
    return any(len(own) > 1 or "" in own for own in keys.values())


def _along(node: Node, kind: str, rows: Sequence[Row]) -> str:
    if kind != "identification" or ("along" not in node and not _has_boundary(node, rows)):
        return ""
    along, known = node.get("along", "step"), columns(rows)
    column = along.choice([*known, *["none"] * ("none" not in known)], "column")
    if column not in known:
        return ""
    for row in rows:
        if row.get(column) and as_number(row[column]) is None:
            raise along.error(
                f"{column!r} is not a number for the stimulus {row['stimulus']!r}. "
                "Name a continuum's column, or leave that stimulus out under 'where'."
            )
    return column


def _units(node: Node, phase: Phase, rows: Sequence[Row], has_prompts: bool) -> tuple[Unit, ...]:
    if phase.type in SLOTS:
        units = pairs(node, rows, phase.compare)
    elif phase.type in ("mushra", "recall"):
        units = (mushra_pages if phase.type == "mushra" else recall_sequences)(node, rows, phase.compare)
    else:
        is_scored = "correct" in node or phase.type == "typed"
        column = node.get("correct", "text").choice(columns(rows), "column") if is_scored else ""
        units = singles(rows, phase.compare, column)
    prompted = with_prompts(node, units, rows, phase.question, phase.options) if has_prompts else tuple(units)
    for unit in prompted:
        if phase.type == "identification":
            options = dict(unit.options) or phase.options or node["options"].mapping()
            if unit.correct and unit.correct not in options:
                raise node["correct"].error(
                    f"the column {node['correct'].text()!r} holds {unit.correct!r}, which is not among the "
                    f"options ({', '.join(options)}). Add it there."
                )
        needs = phase.type == "typed" or phase.feedback or "staircase" in node
        has = any(map(str.isalnum, unit.correct)) if phase.type == "typed" else unit.correct
        if needs and not has and "X" not in SLOTS.get(phase.type, ""):
            raise node.error(
                f"the trial of {unit.stimuli[0]!r} has no right answer, which this phase needs. "
                "Give it one under 'correct'."
            )
    return prompted


def _with_units(
    node: Node, phase: Phase, rows: Sequence[Row], set_aside: Sequence[Row], has_prompts: bool
) -> Phase:
    units, staircase, options = _units(node, phase, rows, has_prompts), None, phase.options
    if "staircase" in node:
        for key in _NOT_ON_STAIRCASES:
            if key in node:
                raise node[key].error(f"a staircase chooses its own trials, so it has no {key!r}. Remove it.")
        staircase, units = read_staircase(node["staircase"], units, rows)
    if phase.rotate:
        units = with_versions(units, rows, phase.rotate)
    if phase.in_order_of:
        units = with_ranks(units, rows, phase.in_order_of)
    if any(unit.options for unit in units):
        options = {value: label for unit in units for value, label in unit.options or phase.options.items()}
    practice_units = _units(node, phase, set_aside, has_prompts) if set_aside else ()
    if options != phase.options:
        units, practice_units = (
            tuple(replace(unit, options=unit.options or tuple(phase.options.items())) for unit in each)
            for each in (units, practice_units)
        )
    return replace(phase, units=units, practice_units=practice_units, staircase=staircase, options=options)


def has_variants(rows: Sequence[Row]) -> bool:
    """Whether `variant` numbers random edits, and is not a factor of the designer's."""
    cells = [tuple(row.get(name) for name in ("item", "condition", "step", "step2", "step3")) for row in rows]
    return bool(levels(rows, "variant")) and len(set(cells)) < len(cells)


def _rotated(node: Node, rows: Sequence[Row], compare: str) -> tuple[str, ...]:
    """Release 0.1 had no random variants, so they need not be dealt in its way."""
    if "rotate" in node:
        names = [name.choice(columns(rows), "column") for name in node["rotate"].elements()]
        if not names or {"item", "list"} & set(names):
            raise node["rotate"].error(
                "name the columns in which an item's versions differ, as in `rotate: [condition, step]`."
            )
        return tuple(dict.fromkeys(names))
    return (compare,) if has_variants(rows) and _count(node, "conditions_per_item") else ()


def _count(node: Node, key: str, default: int | str = "all") -> int:
    """A limit, which `all` or `unlimited` lifts."""
    limit = node.get(key, default)
    return 0 if limit.value in ("all", "unlimited") else limit.integer(minimum=1)


def read_phase(node: Node, stimuli: Selector, words: Mapping[str, str], *, has_prompts: bool) -> Phase:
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
    if node.get("compare").is_list:
        raise node["compare"].error(
            "'compare' names one column. For a Latin square over several, use 'rotate'."
        )
    compare = node.get("compare", "condition").choice(columns(rows), "column")
    tokens = "tokens_" if "x_differs_in" in node else ""
    decide = node.get("decide_s", "unlimited")
    phase = Phase(
        name=node.get("name", kind).text(),
        type=kind,
        instructions=node.get("instructions", words[f"{kind}_{tokens}instructions"]).text(),
        question=node.get("question", words[f"{asks}_question"]).text(),
        compare=compare,
        along="" if "staircase" in node else _along(node, kind, rows),
        options=_options(node, kind, words, levels(rows, compare)),
        show_text=node.get("show_text", False).boolean(),
        hearings=1 if kind in ("exposure", "recall") and "hearings" not in node else _count(node, "hearings"),
        decide_s=0 if decide.value == "unlimited" else decide.number(minimum=0.2, maximum=3600),
        gap_ms=node.get("gap_ms", {"recall": 80, "mushra": 0}.get(kind, 500)).integer(
            minimum=0, maximum=60_000
        ),
        both_orders=node.get("both_orders", "staircase" not in node).boolean(),
        blocked=node.get("blocked", False).boolean(),
        repeats=node.get("repeats", 1).integer(minimum=1, maximum=100),
        items_per_listener=_count(node, "items_per_listener"),
        conditions_per_item=_count(node, "conditions_per_item", 1 if "rotate" in node else "all"),
        attention_checks=node.get("attention_checks", 0).integer(minimum=0, maximum=100),
        n_practice=0 if set_aside else practice.integer(minimum=0, maximum=100),
        reference=node.get("reference", "").text(),
        anchors=tuple(anchor.text() for anchor in node.get("anchor").elements()),
        x_differs_in=node.get("x_differs_in", "").text(),
        feedback=node.get("feedback", False).boolean(),
        rotate=_rotated(node, rows, compare),
        in_order_of=node["in_order_of"].choice(columns(rows), "column") if "in_order_of" in node else "",
    )
    if phase.decide_s and "hearings" not in node:
        phase = replace(phase, hearings=1)
    if phase.decide_s and phase.hearings != 1:
        raise decide.error("a time limit needs `hearings: 1`. Set that, or `decide_s: unlimited`.")
    return _with_units(node, phase, rows, set_aside, has_prompts)
