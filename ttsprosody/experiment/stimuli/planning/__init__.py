"""From each stimulus of a design to its plan. Every mistake shows here, before anything is rendered."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design import MORPH, Design, Stimulus
from ttsprosody.experiment.stimuli.design.names import VARIANT
from ttsprosody.experiment.stimuli.design.placeholders import blamed, filled
from ttsprosody.experiment.stimuli.design.voice_selection import ChosenVoice, VoiceSelector
from ttsprosody.experiment.stimuli.plan import Plan, level_gauge
from ttsprosody.experiment.stimuli.planning.audio_steps import AudioStepPlanner
from ttsprosody.experiment.stimuli.planning.editing import EditContext, apply_edit
from ttsprosody.experiment.stimuli.planning.manipulations import delexicalise, flat_pitch, isochrony
from ttsprosody.experiment.stimuli.planning.mixing import MORPHED, morph, with_melody, with_timing
from ttsprosody.experiment.stimuli.planning.recordings import sound_of
from ttsprosody.experiment.stimuli.planning.sharing import share_samples
from ttsprosody.experiment.stimuli.planning.sources import first_plan
from ttsprosody.experiment.stimuli.planning.splicing import in_turns
from ttsprosody.experiment.stimuli.rendering import Renderer
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import MAX_CONDITION_CHAIN
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ
from ttsprosody.signal.audio import Audio
from ttsprosody.synthesis.edits.points import pinned

_SOURCE_KEYS = ("text", "copy", "keep_pitch", "repair", "sound")


def _edited(plan: Plan, nodes: Sequence[Node], context: EditContext) -> Plan:
    for node in nodes:
        plan = apply_edit(plan, node, 1 + len({probe.name for probe in plan.probes} - {"isochrony"}), context)
    return plan


def _is_on(condition: Node, key: str) -> bool:
    return key in condition and condition[key].value is not False


def _unedited(plan: Plan) -> Plan:
    return replace(plan, prosody=level_gauge(plan), edited_gain_db=0.0)


@contextmanager
def _naming(stimulus: Stimulus) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        message = str(error).replace("or allow repair.", "or allow repair with `repair: true`.")
        which = f"item {stimulus.item.name!r}, condition {stimulus.condition!r}"
        raise InputError(f"{message} ({which}{''.join(f', step {n}' for n in stimulus.steps)})") from None


class StimulusPlanner:
    def __init__(self, design: Design, renderer: Renderer, voice_dirs: Sequence[PathLike]) -> None:
        self._design, self._renderer = design, renderer
        ipa_items = {one.item.node["ipa"].text() for one in design.stimuli if one.item.source == "ipa"}
        self._selector = VoiceSelector(voice_dirs, renderer.engine, sorted(ipa_items))
        self._first_plans: dict[tuple[str, ...], Plan] = {}
        self._referred_plans: dict[str, Plan] = {}
        """For the stimulus in hand, by condition."""
        self.chosen_voices: dict[int, ChosenVoice] = {}
        """Every one that has been used."""
        self._turn: dict[str, Node] = {}
        """The voice in hand, of a stream that has several."""
        self.noise_files: dict[Path, tuple[Audio, int]] = {}
        self.edit_context = EditContext(design.audio.lead_ms, {})
        owners = [design.root, *design.conditions.values(), *(one.item.node for one in design.stimuli)]
        self._has_pauses = any("pause" in edit for owner in owners for edit in owner.get("edits").elements())

    def _first(self, stimulus: Stimulus, condition: Node, chosen: ChosenVoice) -> Plan:
        """The steps of a continuum share it, so a recording is measured once."""
        key = (
            stimulus.item.name,
            repr(chosen.options),
            *(repr(condition.get(one).plain()) for one in _SOURCE_KEYS),
        )
        if key not in self._first_plans:
            plan = first_plan(stimulus.item, condition, chosen)
            if self._has_pauses:
                # With a point at the start of every phone, a new pause leaves the melody after it as it was.
                plan = replace(plan, prosody=pinned(plan.prosody, np.arange(len(plan.utt.phones)), 0.0))
            self._first_plans[key] = plan
        return self._first_plans[key]

    def _referred(self, stimulus: Stimulus, node: Node, chain: tuple[str, ...]) -> Plan:
        name = node.choice(self._design.conditions, "condition")
        if name in chain:
            raise node.error(f"the conditions draw on each other in a circle: {', '.join((*chain, name))}.")
        if MORPH in self._design.conditions[name]:
            raise node.error(f"{name!r} is a morph, which has several steps. Name a plain condition.")
        if len(chain) >= MAX_CONDITION_CHAIN:
            raise node.error(f"over {MAX_CONDITION_CHAIN} conditions draw on each other in a row. Use fewer.")
        if name not in self._referred_plans:
            self._referred_plans[name] = self._conditioned(stimulus, (*chain, name))
        return self._referred_plans[name]

    def _morphed(self, stimulus: Stimulus, node: Node, chain: tuple[str, ...]) -> Plan:
        parts = [one.choice(MORPHED, "part") for one in node.get("only", MORPHED).elements()]
        first, last = (self._referred(stimulus, node[end], chain) for end in ("from", "to"))
        if first.recording and not first.recording.is_resynthesised:
            raise node["from"].error("a recording as it is cannot change. Write `sound: resynthesis` there.")
        share = float(stimulus.values[MORPH])
        with blamed(node):
            plan = morph(first, last, share, parts)
            if not (first.unedited or last.unedited):
                return plan
            unedited = morph(_unedited(first), _unedited(last), share, parts).prosody
        edited = last.edited if len(last.utt.phones) == len(plan.utt.phones) else ()
        return replace(plan, unedited=unedited, edited=plan.edited + edited)

    def _conditioned(self, stimulus: Stimulus, chain: tuple[str, ...]) -> Plan:
        """The stimulus's item under the last condition of `chain`, with only that condition's edits."""
        condition = filled(self._design.conditions[chain[-1]], stimulus.values)
        condition = replace(condition, value={**condition.mapping(), **self._turn})
        chosen = self._selector.choose(condition, stimulus.item.source)
        if sound_of(condition) == "voice" and MORPH not in condition:
            self.chosen_voices[id(chosen)] = chosen
        if MORPH in condition:
            plan = self._morphed(stimulus, condition[MORPH], chain)
        else:
            plan = self._first(stimulus, condition, chosen)
        for key, take in (("timing_from", with_timing), ("melody_from", with_melody)):
            if key in condition:
                other = self._referred(stimulus, condition[key], chain)
                with blamed(condition[key]):
                    plain = (
                        take(_unedited(plan), _unedited(other)) if plan.unedited or other.unedited else None
                    )
                    plan = replace(plan, prosody=take(plan, other), unedited=plain)
        if _is_on(condition, "delexicalise"):
            plan = delexicalise(plan, condition["delexicalise"], self._renderer.voice(plan))
        for key, apply in (("isochrony", isochrony), ("flat_pitch", flat_pitch)):
            if _is_on(condition, key):
                plain = plan.unedited and apply(_unedited(plan), condition[key]).prosody
                plan = replace(apply(plan, condition[key]), unedited=plain)
        return _edited(plan, condition.get("edits").elements(), self.edit_context)

    def _framed(self, plan: Plan, prosody: Prosody) -> Prosody:
        """With the set's opening and closing silence. A recording keeps its own, unless one is given."""
        audio, given = self._design.audio, self._design.root.get("audio")
        lead_ms = audio.lead_ms if "lead_ms" in given or not plan.recording else prosody.lead_ms
        trail_ms = audio.trail_ms if "trail_ms" in given or not plan.recording else prosody.pause_ms[-1]
        prosody = replace(prosody, lead_ms=lead_ms, pause_ms=np.append(prosody.pause_ms[:-1], trail_ms))
        return self._renderer.on_samples(plan, prosody)

    def _checked(self, stimulus: Stimulus) -> Plan:
        condition = self._design.conditions[stimulus.condition]
        self._referred_plans.clear()
        seed = f"{self._design.seed} {stimulus.item.name} {stimulus.values.get(VARIANT, 1)}"
        self.edit_context = self.edit_context._replace(seed=seed)
        plan = self._conditioned(stimulus, (stimulus.condition,))
        for owner in (self._design.root, stimulus.item.node):
            plan = _edited(plan, filled(owner.get("edits"), stimulus.values).elements(), self.edit_context)
        if "variants" in condition and not plan.drawn:
            raise condition["variants"].error(
                "no edit is random, so all variants would be alike. Add one, as in "
                "`{each: syllable, random: {semitones: 1}}`."
            )
        prosody, (low, high) = plan.prosody, PITCH_RANGE_HZ
        if not plan.recording and ((prosody.f0_hz < low - 0.01) | (prosody.f0_hz > high + 0.01)).any():
            raise condition.get("pitch_shift").error(
                f"the pitch leaves MBROLA's range of {low:g} to {high:g} Hz. Shift it less."
            )
        unedited = plan.unedited and self._framed(plan, plan.unedited)
        plan = replace(plan, prosody=self._framed(plan, prosody), unedited=unedited)
        if not np.nansum(prosody.duration_ms) > 0:
            raise stimulus.item.node.error("no phone of this item has any length. Give each a duration.")
        if 2 * plan.fade_ms > np.nansum(prosody.duration_ms):
            raise stimulus.item.node.error("the two fades are longer than the stream. Lower 'fade_ms'.")
        may_repair = filled(condition.get("repair", False), stimulus.values).boolean()
        with blamed(stimulus.item.node):
            repairs = () if plan.recording else self._renderer.score(plan, strict=not may_repair).repairs
        return replace(plan, repairs=(*plan.repairs, *dict.fromkeys(map(str, repairs))))

    def plan(self, stimulus: Stimulus) -> Plan:
        """As it would be alone, and before its audio steps."""
        turns = stimulus.item.even.turns if stimulus.item.even else ()
        if (
            stimulus.factors.get("kind") != "stream"
            and "voice" in self._design.conditions[stimulus.condition]
        ):
            turns = ()
        plans = {}
        with _naming(stimulus):
            for name, voice in {voice.text(): voice for voice, _ in turns}.items():
                self._turn = {"voice": voice}
                plans[name] = self._checked(stimulus)
            self._turn = {}
            if len(turns) > 1:
                return in_turns([(plans[voice.text()], syllable) for voice, syllable in turns])
            return plans.popitem()[1] if plans else self._checked(stimulus)

    def plans(self) -> list[Plan]:
        """One for each stimulus of the design."""
        stimuli = self._design.stimuli
        plans = share_samples([one.item.name for one in stimuli], list(map(self.plan, stimuli)))
        steps = AudioStepPlanner(self._design, plans)
        for index, stimulus in enumerate(stimuli):
            with _naming(stimulus):
                plans[index] = steps.plan(stimulus, plans[index])
        self.noise_files = steps.noise_files
        return plans
