"""A design's `audio_steps`: what is done to a stimulus's sound once it has been spoken."""

import zlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design import Design, Stimulus
from ttsprosody.experiment.stimuli.design.placeholders import blamed, filled, path_in
from ttsprosody.experiment.stimuli.plan import AudioStep, Gate, LowPass, Noise, Plan
from ttsprosody.experiment.stimuli.planning.editing import target_of
from ttsprosody.experiment.stimuli.planning.splicing import Part, spliced
from ttsprosody.limits import MAX_AUDIO_STEPS, MAX_BABBLE_TALKERS, MAX_PHO_MS
from ttsprosody.signal.audio import Audio, read_audio
from ttsprosody.synthesis.edits.points import extent_ms
from ttsprosody.synthesis.edits.targets import LEVELS

_KEYS = {
    "splice": (*LEVELS, "from"),
    "gate": (*LEVELS, "ms", "percent", "fade_ms"),
    "low_pass": ("hz", "smoothing_hz"),
    "noise": ("type", "file", "snr_db", "talkers"),
}
_NOISES = ("white", "speech-shaped", "babble")


def _phones(plan: Plan, node: Node) -> slice:
    stretches = target_of(plan, node).stretches
    if len(stretches) > 1:
        raise node.error(f"this names {len(stretches)} places. Narrow it to one by 'word' or 'syllable'.")
    return stretches[0]


def _gate(plan: Plan, node: Node) -> Gate:
    start, end = extent_ms(plan.prosody, _phones(plan, node))
    if "ms" in node and "percent" in node:
        raise node.error("a gate has 'ms' or 'percent'. Keep one.")
    length_ms = node.get("percent", 100).number(minimum=0, maximum=100) * (end - start) / 100
    length_ms = node["ms"].number(minimum=0, maximum=MAX_PHO_MS) if "ms" in node else length_ms
    if start + length_ms < plan.prosody.lead_ms + 1:
        raise node.error("this gate would close before any speech. Let it last longer.")
    length_ms = min(length_ms, plan.prosody.end_ms[-1] - start)
    return Gate(start, length_ms, node.get("fade_ms", 5).number(minimum=0, maximum=1000))


class AudioStepPlanner:
    def __init__(self, design: Design, plans: Sequence[Plan]) -> None:
        self._design = design
        self._plans = {
            (one.item.name, one.condition, one.steps): plan
            for one, plan in zip(design.stimuli, plans, strict=True)
        }
        self._items = {one.item.name for one in design.stimuli}
        self.noise_files: dict[Path, tuple[Audio, int]] = {}

    def _spliced(self, stimulus: Stimulus, plan: Plan, node: Node) -> Plan:
        source = node["from"]
        if not source.mapping(("item", "condition", *LEVELS)):
            raise source.error("name the 'item' or 'condition' that the sound comes from.")
        item = source.get("item", stimulus.item.name).choice(self._items, "item")
        condition = source.get("condition", stimulus.condition).choice(self._design.conditions, "condition")
        donor = self._plans.get((item, condition, stimulus.steps)) or self._plans.get((item, condition, ()))
        if donor is None:
            raise source.error(
                f"the item {item!r} has no stimulus in the condition {condition!r}, or none with this one's "
                "steps. Name another, or change that condition's 'where'."
            )
        place = source if any(level in source for level in LEVELS) else node
        with blamed(node):
            return spliced(Part(plan, _phones(plan, node)), Part(donor, _phones(donor, place)))

    def _noise(self, stimulus: Stimulus, node: Node, number: int) -> Noise:
        if ("type" in node) == ("file" in node):
            raise node.error(f"give the noise a 'file', or else a 'type': {', '.join(_NOISES)}.")
        kind = path_in(node["file"]) if "file" in node else node["type"].choice(_NOISES, "type of noise")
        if isinstance(kind, Path) and kind not in self.noise_files:
            with blamed(node["file"]):
                self.noise_files[kind] = read_audio(kind)
            if not 0 < abs(self.noise_files[kind][0]).max(initial=0) < float("inf"):
                raise node["file"].error(f"{kind} holds no sound. Choose another file.")
        if kind == "babble" and len(self._items) < 2:
            raise node.error(
                "babble is made of the other items, and there is none. Add some, or give a 'file'."
            )
        if kind != "babble" and "talkers" in node:
            raise node["talkers"].error("only babble has talkers. Drop them, or write `type: babble`.")
        return Noise(
            kind,
            node["snr_db"].number(minimum=-40, maximum=80),
            node.get("talkers", 6).integer(minimum=1, maximum=MAX_BABBLE_TALKERS),
            stimulus.item.name,
            zlib.crc32(ascii((self._design.seed, stimulus.item.name, number)).encode()),
        )

    def plan(self, stimulus: Stimulus, plan: Plan) -> Plan:
        """The condition's steps, and then the design's."""
        owners = self._design.conditions[stimulus.condition], self._design.root
        nodes = [
            node for one in owners for node in filled(one.get("audio_steps"), stimulus.values).elements()
        ]
        if len(nodes) > MAX_AUDIO_STEPS:
            raise nodes[-1].error(f"there are over {MAX_AUDIO_STEPS} audio steps. Use fewer.")
        steps: list[AudioStep] = []
        for entry in nodes:
            if len(entry.mapping(_KEYS)) != 1:
                raise entry.error(
                    f"an audio step is one of: {', '.join(_KEYS)}. Give each a line of its own."
                )
            ((kind, node),) = entry.mapping().items()
            node.mapping(_KEYS[kind])
            if kind == "splice":
                if steps:
                    raise node.error("a splice joins clean speech. Put it before the other audio steps.")
                plan = self._spliced(stimulus, plan, node)
            elif kind == "gate":
                steps.append(_gate(plan, node))
            elif kind == "low_pass":
                hz = node["hz"].number(minimum=100, maximum=96_000)
                steps.append(LowPass(hz, node.get("smoothing_hz", 100).number(minimum=1, maximum=hz)))
            else:
                steps.append(self._noise(stimulus, node, sum(isinstance(one, Noise) for one in steps)))
        if sum(isinstance(one, Gate) for one in steps) > 1:
            raise nodes[-1].error("a stimulus has one gate. Drop the others.")
        return replace(plan, audio_steps=tuple(steps))
