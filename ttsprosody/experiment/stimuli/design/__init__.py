"""Crossing a design's items, conditions and continua into stimuli."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.selection import Selector
from ttsprosody.experiment.stimuli.design.items import Item, read_items
from ttsprosody.experiment.stimuli.design.names import STEP_COLUMNS, VARIANT, check_column, check_name, slugs
from ttsprosody.experiment.stimuli.design.placeholders import Use, placeholders
from ttsprosody.experiment.stimuli.design.voice_selection import SAY_KEYS
from ttsprosody.limits import MAX_CONDITIONS, MAX_CONTINUUM_STEPS, MAX_STIMULI, MAX_VARIANTS
from ttsprosody.mbrola.engine import AUTO, ENGINES
from ttsprosody.mbrola.engine.level import TARGET_DBFS

MORPH = "morph"
_SHARED_KEYS = (
    *(key for key in SAY_KEYS if key != "seed"), "sound", "copy", "keep_pitch", "repair", "delexicalise",
    "isochrony", "flat_pitch", "continuum", "variants",
)  # fmt: skip
"""At the top of a design, these are defaults for its conditions."""
_KEYS = (*_SHARED_KEYS, "seed", "edits", "audio_steps")
_CONDITION_KEYS = (*_KEYS, "text", "timing_from", "melody_from", MORPH, "where", "factors")
_TOP_KEYS = (*_KEYS, "version", "engine", "items", "conditions", "audio", "listening")
_OVERRULED = {
    "timing_from": ("duration", "pauses", "rate"),
    "melody_from": ("pitch", "pitch_range"),
    MORPH: (*SAY_KEYS, "text", "copy", "keep_pitch", "sound"),
}
_IN_SEMITONES = {"semitones", "add_semitones", "pitch_shift"}


class Dimension(NamedTuple):
    name: str
    values: list[str]
    is_ordered: bool = True


@dataclass(frozen=True)
class Stimulus:
    id: str
    item: Item
    condition: str
    steps: tuple[int, ...]
    values: Mapping[str, str]
    """What ``$name`` stands for: the item's columns, and the continuum's values."""
    factors: Mapping[str, str]
    """The first columns of its row in the manifest."""


class AudioSettings(NamedTuple):
    sample_rate: int
    """0 for the highest of the voices."""
    level_dbfs: float
    lead_ms: float
    trail_ms: float


def read_audio_settings(node: Node) -> AudioSettings:
    node.mapping(AudioSettings._fields)
    return AudioSettings(
        node["sample_rate"].integer(minimum=8000, maximum=192_000) if "sample_rate" in node else 0,
        node.get("level_dbfs", TARGET_DBFS).number(minimum=-60, maximum=0),
        node.get("lead_ms", 100).number(minimum=0, maximum=60_000),
        node.get("trail_ms", 100).number(minimum=0, maximum=60_000),
    )


@dataclass(frozen=True)
class Design:
    root: Node
    seed: int
    engine: str
    conditions: Mapping[str, Node]
    """Each with the design's own settings as its defaults."""
    stimuli: Sequence[Stimulus]
    audio: AudioSettings
    tables: Sequence[Path]


def _written(values: Floats) -> list[str]:
    return [np.format_float_positional(round(value, 6) + 0.0, trim="-") for value in values]


def _dimension(name: str, node: Node, keys: set[str]) -> Dimension:
    if node.is_list:
        values = [one.text() for one in node.elements()]
        if not 2 <= len(set(values)) == len(values) <= MAX_CONTINUUM_STEPS:
            raise node.error(f"list 2 to {MAX_CONTINUUM_STEPS:,} values for {name!r}, all different.")
        return Dimension(name, values)
    node.mapping(("from", "to", "steps", "spacing"))
    first, last = node["from"].number(minimum=-1e9, maximum=1e9), node["to"].number(minimum=-1e9, maximum=1e9)
    n_steps = node["steps"].integer(minimum=2, maximum=MAX_CONTINUUM_STEPS)
    spacing = node.get("spacing", "linear").choice(("linear", "semitones", "ratio"))
    # Values that are semitones already have equal steps of semitones when they are linear.
    is_linear = spacing == "linear" or (spacing == "semitones" and bool(keys & _IN_SEMITONES))
    if not is_linear and min(first, last) <= 0:
        raise node["spacing"].error(
            "equal ratios or semitones need both ends above 0, in Hz, ms or as factors. "
            "Otherwise leave 'spacing' out."
        )
    return Dimension(name, _written((np.linspace if is_linear else np.geomspace)(first, last, n_steps)))


def _dimensions(condition: Node, used: set[Use]) -> list[Dimension]:
    if (MORPH in condition) + len(condition.get("continuum").mapping()) > len(STEP_COLUMNS):
        raise condition["continuum"].error(
            "a continuum has up to three dimensions, a morph included. Drop one."
        )
    dimensions = []
    if MORPH in condition:
        condition[MORPH].mapping(("from", "to", "steps", "only"))
        n_steps = condition[MORPH]["steps"].integer(minimum=2, maximum=MAX_CONTINUUM_STEPS)
        dimensions.append(Dimension(MORPH, _written(np.linspace(0, 1, n_steps))))
    for name, node in condition.get("continuum").mapping().items():
        if not (node.is_mapping or node.is_list):
            raise node.error("a continuum has a name, as in `continuum: {rise: {from: 0, to: 6, steps: 7}}`.")
        check_column(name, node)
        places = [keys for one, keys in used if one == name]
        dimensions.append(_dimension(name, node, set().union(*places)))
        if not places:
            raise node.error(
                f"nothing in the condition {condition.name!r} uses ${name}, so all its steps would be alike. "
                f"Write ${name} for a value in an edit, or move the continuum to the condition that has it."
            )
    if "variants" in condition:
        n_variants = condition["variants"].integer(minimum=1, maximum=MAX_VARIANTS)
        if any(one.name == VARIANT for one in dimensions):
            raise condition["variants"].error(f"{VARIANT!r} is also the name of a continuum. Rename that.")
        dimensions.append(
            Dimension(VARIANT, [str(number + 1) for number in range(n_variants)], is_ordered=False)
        )
    return dimensions


def _conditions(root: Node) -> dict[str, Node]:
    defaults = {key: value for key, value in root.mapping(_TOP_KEYS).items() if key in _SHARED_KEYS}
    given = root.get("conditions").mapping() or {"default": root.get("default")}
    if len(given) > MAX_CONDITIONS:
        raise root["conditions"].error(f"there are over {MAX_CONDITIONS:,} conditions. Use a continuum.")
    for name, node in given.items():
        check_name(name, node)
        for source, key in ((source, key) for source, keys in _OVERRULED.items() for key in keys):
            if source in node and key in node:
                raise node[key].error(
                    f"{key!r} would have no effect beside {source!r}. Set it in the condition that "
                    f"{source!r} names, or use an edit."
                )
    return {
        name: replace(node, value={**defaults, **node.mapping(_CONDITION_KEYS)})
        for name, node in given.items()
    }


def _crossed(
    item: Item, condition: Node, dimensions: Sequence[Dimension], stem: str, factors: Mapping[str, str]
) -> Iterator[Stimulus]:
    for name in (*factors, *(one.name for one in dimensions)):
        if name in item.columns:
            raise condition.error(f"{name!r} is also a column of the item {item.name!r}. Rename one.")
    for steps in product(*(range(1, len(one.values) + 1) for one in dimensions)):
        id_, values = stem, {"item": item.name, **item.columns}
        row = {"item": item.name, "condition": condition.name, **item.columns, **factors}
        for index, ((name, levels, is_ordered), step) in enumerate(zip(dimensions, steps, strict=True)):
            id_ += f"_{step:0{len(str(len(levels)))}}"
            values[name] = levels[step - 1]
            row |= ({STEP_COLUMNS[index]: str(step)} if is_ordered else {}) | {name: values[name]}
        yield Stimulus(id_, item, condition.name, steps, values, {"stimulus": id_} | row)


def _factors(condition: Node) -> dict[str, str]:
    for name, value in condition.get("factors").mapping().items():
        check_column(name, value)
        if name in condition.get("continuum"):
            raise value.error(f"{name!r} is also the name of a continuum. Rename one.")
    return {name: value.text() for name, value in condition.get("factors").mapping().items()}


def _extents(
    root: Node, conditions: Mapping[str, Node], items: Sequence[Item]
) -> Iterator[tuple[Node, list[str], list[Dimension]]]:
    """Each condition, with the names of its items and its continua."""
    selector, n_stimuli = Selector([{"item": item.name, **item.columns} for item in items]), 0
    edits = [owner["edits"] for owner in (root, *(item.node for item in items)) if "edits" in owner]
    shared = {use for node in (*edits, root.get("audio_steps")) for use in placeholders(node)}
    for name, condition in conditions.items():
        chosen = [row["item"] for row in selector.select(condition.get("where"))]
        sources = [condition.get(key).written for key in ("timing_from", "melody_from")]
        sources += [condition.get(MORPH).get(end).written for end in ("from", "to")]
        used = shared.union(*(placeholders(conditions[one]) for one in (name, *sources) if one in conditions))
        dimensions = _dimensions(condition, used)
        n_stimuli += len(chosen) * math.prod(len(one.values) for one in dimensions)
        if n_stimuli > MAX_STIMULI:
            raise condition.error(f"the design has over {MAX_STIMULI:,} stimuli. Use fewer steps or items.")
        yield condition, chosen, dimensions


def read_stimuli(root: Node) -> Design:
    """Check what can be checked without speaking, and list the stimuli item by item."""
    conditions = _conditions(root)
    seed = root.get("seed", 0).integer(minimum=0)
    items, tables = read_items(root["items"], seed)
    extents = list(_extents(root, conditions, list(items.values())))  # Counted before any is made.
    item_slugs, condition_slugs = slugs(items), slugs(conditions)
    by_item: dict[str, list[Stimulus]] = {name: [] for name in items}
    for condition, chosen, dimensions in extents:
        factors = _factors(condition)
        ending = f"_{condition_slugs[condition.name]}" if root.get("conditions").mapping() else ""
        for name in chosen:
            by_item[name] += _crossed(items[name], condition, dimensions, item_slugs[name] + ending, factors)
    stimuli = [stimulus for group in by_item.values() for stimulus in group]
    engine = root.get("engine", AUTO).choice(ENGINES)
    return Design(root, seed, engine, conditions, stimuli, read_audio_settings(root.get("audio")), tables)
