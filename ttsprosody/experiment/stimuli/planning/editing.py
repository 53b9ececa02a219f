"""A design's `edits`, applied to a plan."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import relabelled
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.placeholders import blamed, path_in, typed
from ttsprosody.experiment.stimuli.plan import Plan, Probe
from ttsprosody.experiment.stimuli.planning.random_prosody import randomised
from ttsprosody.files.pitch_tier import PitchTier
from ttsprosody.synthesis import edits
from ttsprosody.synthesis.edits.melodies import read_melody, with_tier
from ttsprosody.synthesis.edits.targets import LEVELS, Address, with_stretches

_EDITS: dict[str, tuple[Callable[..., Prosody], tuple[str, ...]]] = {
    "duration": (edits.duration, ("ms", "add_ms", "factor")),
    "pause": (edits.pause, ("ms", "add_ms", "factor")),
    "pitch": (edits.pitch, ("semitones", "hz", "add_hz")),
    "range": (edits.pitch_range, ("factor", "semitones")),
    "peak": (edits.peak, ("ms", "add_ms", "percent")),
    "contour": (edits.contour, ("hz", "semitones", "add_semitones")),
    "intensity": (edits.intensity, ("db",)),
}
_KINDS = (*_EDITS, "tobi", "pitch_tier", "random")


class EditContext(NamedTuple):
    """What the edits of one design share."""

    lead_ms: float
    """The silence that opens every stimulus, and that a PitchTier's times include."""
    tiers: dict[Path, PitchTier]
    """Those that have been read."""
    seed: str = ""
    """Of the stimulus in hand, for its random edits."""


def _address(node: Node) -> Address:
    if not node.is_list:
        return node.integer() if type(node.value) in (int, float) else node.text()
    if len(node.elements()) != 2:
        raise node.error(f"a range of {node.name}s is its first and last number, as in [2, 4].")
    first, last = node.elements()
    return first.integer(), last.integer()


def _target(plan: Plan, node: Node) -> edits.Target:
    addresses: dict[str, Any] = {level: _address(node[level]) for level in LEVELS if level in node}
    utt = plan.utt
    if plan.symbols and addresses.get("phone") in plan.symbols:
        # The voice's own symbol is meant. Only the search sees these labels.
        found = ["a" if symbol == addresses["phone"] else "s" for symbol in plan.symbols]
        utt, addresses["phone"] = relabelled(utt, found), "a"
    each = node["each"].choice(LEVELS, "level") if "each" in node else None
    with blamed(node):
        return with_stretches(edits.select(plan.utt), edits.select(utt, each=each, **addresses).stretches)


def _before_the_end(target: edits.Target, change: Node) -> edits.Target:
    """The silence at the end is the same in the whole set, so no edit sets it."""
    stretches = tuple(one for one in target.stretches if one.stop < len(target.voiced))
    if not stretches:
        raise change.error(
            "this pause would follow the last sound, where every stimulus has the same silence. "
            "Name an earlier 'word', or set `audio: {trail_ms: …}`."
        )
    return with_stretches(target, stretches)


def _amount(node: Node, is_shape: bool) -> Any:
    if not (is_shape and (node.is_list or node.is_mapping)):
        return node.number()
    if node.is_list:
        return [element.number() for element in node.elements()]
    percents = {key: key.removesuffix("%").strip() for key in node.mapping()}
    return {
        replace(
            value, name="a point's percent", value=typed(percents[key]), written=key
        ).number(): value.number()
        for key, value in node.mapping().items()
    }


def _with_tobi(prosody: Prosody, target: edits.Target, change: Node) -> Prosody:
    if not (change.is_mapping and change.mapping(("accent", "boundary"))):
        raise change.error(
            "'tobi' takes an accent, a boundary or both, as in `tobi: {accent: H*, boundary: L-L%}`."
        )
    # An empty cell of a table asks for no tone.
    tones = {key: one.text() for key, one in change.mapping().items() if one.value is not None}
    return edits.tobi(prosody, target, **tones) if tones else prosody


def _with_pitch_tier(prosody: Prosody, target: edits.Target, change: Node, context: EditContext) -> Prosody:
    is_plain = not (change.is_mapping and change.mapping(("file", "stretch")))
    path = path_in(change if is_plain else change["file"])
    if path not in context.tiers:
        context.tiers[path] = read_melody(path)
    fitted = not is_plain and change.get("stretch", False).boolean()
    return with_tier(
        replace(prosody, lead_ms=context.lead_ms), target.stretches, context.tiers[path], fitted=fitted
    )


def _changed(
    prosody: Prosody, target: edits.Target, kind: str, change: Node, context: EditContext
) -> Prosody:
    if kind == "tobi":
        return _with_tobi(prosody, target, change)
    if kind == "pitch_tier":
        return _with_pitch_tier(prosody, target, change, context)
    function, units = _EDITS[kind]
    if not change.is_mapping or len(change.mapping(units)) != 1:
        raise change.error(f"{kind!r} takes one of {', '.join(units)}, as in `{kind}: {{{units[0]}: …}}`.")
    return function(
        prosody,
        target,
        **{unit: _amount(value, kind == "contour") for unit, value in change.mapping().items()},
    )


def apply_edit(plan: Plan, node: Node, number: int, context: EditContext) -> Plan:
    """One entry: a target, and the changes to it in the order in which they are written."""
    changes = {
        key: value for key, value in node.mapping((*LEVELS, "each", "name", *_KINDS)).items() if key in _KINDS
    }
    if not changes:
        raise node.error(f"this edit changes nothing. Add one of: {', '.join(_KINDS)}.")
    name = node.get("name", "random" if "random" in changes and not plan.drawn else f"edit{number}").text()
    if not re.fullmatch(r"[^\W\d_]\w*", name) or any(probe.name == name for probe in plan.probes):
        raise node.error(f"{name!r} cannot name this edit. Use letters and digits, and each name once.")
    target = _target(plan, node)
    for kind, change in changes.items():
        own = _before_the_end(target, change) if kind == "pause" else target
        with blamed(change):
            if kind == "random":
                prosody, drawn = randomised(plan.prosody, own, change, f"{context.seed} {name}")
                plan = replace(plan, drawn=(*plan.drawn, *((f"{name}_{key}", drawn[key]) for key in drawn)))
            else:
                prosody = _changed(plan.prosody, own, kind, change, context)
        plan = replace(
            plan,
            prosody=prosody,
            edited_gain_db=plan.edited_gain_db + prosody.gain_db - plan.prosody.gain_db,
            probes=(*plan.probes, Probe(name, kind, own, plan.prosody)),
        )
    return plan
