"""A design's `edits`, applied to a plan."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import relabelled
from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.placeholders import blamed, path_in, typed
from ttsprosody.experiment.stimuli.plan import Plan, Probe, level_gauge
from ttsprosody.experiment.stimuli.planning.random_prosody import randomised
from ttsprosody.experiment.stimuli.planning.sharing import melody_by_phone
from ttsprosody.files.pitch_tier import PitchTier
from ttsprosody.synthesis import edits
from ttsprosody.synthesis.edits.melodies import read_melody, with_tier
from ttsprosody.synthesis.edits.points import with_glides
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
_GLIDING = ("pitch", "range", "contour", "pitch_tier")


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


def target_of(plan: Plan, node: Node) -> edits.Target:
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


def _glides_ms(node: Node) -> tuple[float, float]:
    glides = [one.number(minimum=0, maximum=10_000) for one in node.get("glide_ms", 0).elements()]
    if len(glides) not in (1, 2) or ("glide_ms" in node and not any(kind in node for kind in _GLIDING)):
        raise node["glide_ms"].error(
            f"'glide_ms' is a time, or two as in [0, 120], and goes with one of: {', '.join(_GLIDING)}."
        )
    return glides[0], glides[-1]


def _reach(before: Prosody, after: Prosody, target: edits.Target, kind: str) -> tuple[int, int]:
    """The first phone whose sound a change alters, and the one after the last."""
    first, stop = target.stretches[0].start, target.stretches[-1].stop
    if kind == "pause":
        return target.stretches[0].stop - 1, stop + 1
    moved = np.flatnonzero(
        np.abs(melody_by_phone(after) - melody_by_phone(before)).max(axis=1) > 0.01
    ).tolist()
    return min([first, *moved]), max([stop - 1, *moved]) + 1


def apply_edit(plan: Plan, node: Node, number: int, context: EditContext) -> Plan:
    """One entry: a target, and the changes to it in the order in which they are written."""
    entries = node.mapping((*LEVELS, "each", "name", "glide_ms", *_KINDS))
    changes = {key: value for key, value in entries.items() if key in _KINDS}
    if not changes:
        raise node.error(f"this edit changes nothing. Add one of: {', '.join(_KINDS)}.")
    name = node.get("name", "random" if "random" in changes and not plan.drawn else f"edit{number}").text()
    if not re.fullmatch(r"[^\W\d_]\w*", name) or any(probe.name == name for probe in plan.probes):
        raise node.error(f"{name!r} cannot name this edit. Use letters and digits, and each name once.")
    if plan.recording and not plan.recording.is_resynthesised and changes.keys() - {"intensity", "pause"}:
        raise node.error(
            "a recording as it is takes only 'intensity' and 'pause'. Write `sound: resynthesis`."
        )
    target, glides_ms = target_of(plan, node), _glides_ms(node)
    last_gliding = [kind for kind in changes if kind in _GLIDING][-1:]

    def changed(prosody: Prosody, kind: str, own: edits.Target) -> tuple[Prosody, dict[str, float]]:
        if kind == "random":
            return randomised(prosody, own, changes[kind], f"{context.seed} {name}")
        prosody = _changed(prosody, own, kind, changes[kind], context)
        for stretch in own.stretches if kind in last_gliding and any(glides_ms) else ():
            prosody = with_glides(prosody, stretch, glides_ms)
        return prosody, {}

    for kind, change in changes.items():
        own = _before_the_end(target, change) if kind == "pause" else target
        with blamed(change):
            prosody, drawn = changed(plan.prosody, kind, own)
        unedited, edited = plan.unedited, plan.edited
        is_local = kind == "pause" or sum(one.stop - one.start for one in own.stretches) < len(own.voiced)
        # A change of intensity is laid over the finished sound.
        if is_local and kind != "intensity":
            reach = _reach(plan.prosody, prosody, own, kind)
            unedited, edited = level_gauge(plan), (*edited, reach)
        elif unedited and kind != "intensity":
            with suppress(InputError):  # Such as a peak that only an earlier edit has drawn.
                unedited, _ = changed(unedited, kind, own)
        plan = replace(
            plan,
            prosody=prosody,
            unedited=unedited,
            edited=edited,
            edited_gain_db=plan.edited_gain_db + prosody.gain_db - plan.prosody.gain_db,
            probes=(*plan.probes, Probe(name, kind, own)),
            drawn=(*plan.drawn, *((f"{name}_{key}", value) for key, value in drawn.items())),
        )
    return plan
