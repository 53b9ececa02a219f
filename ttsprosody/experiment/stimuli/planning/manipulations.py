"""The field's standard manipulations: flat pitch, isochrony and delexicalised speech."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ttsprosody.core.phonetics.ipa import NUCLEUS, ONSET, Phone, describe, phone_distance
from ttsprosody.core.prosody import Prosody, semitones_to_hz
from ttsprosody.core.utterance import Utterance, relabelled
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.placeholders import blamed
from ttsprosody.experiment.stimuli.plan import Plan, Probe
from ttsprosody.experiment.stimuli.planning.scores import own_symbols
from ttsprosody.mbrola.voice import Voice
from ttsprosody.synthesis import edits
from ttsprosody.synthesis.edits.points import extent_ms, heard_at, voiced_times_ms
from ttsprosody.synthesis.edits.targets import with_stretches

_UNITS = ("syllable", "foot", "word", "phone")
_SALTANAJ = {
    "fricative": "s", "stop": "t", "affricate": "t", "nasal": "n", "glide": "j", "lateral": "l", "trill": "l",
    "tap": "l", "approximant": "l",
}  # fmt: skip
_UVULAR_R = "ʁ"


def _delexicalised(phone: Phone | None, part: int, scheme: str) -> str:
    """Ramus and Mehler (1999). As there, a glide after its vowel counts as part of the vowel in sasasa."""
    manner = "stop" if phone is None else "trill" if phone.letters == _UVULAR_R else phone.manner
    if part == NUCLEUS or manner == "vowel" or scheme == "aaaa":
        return "a"
    if scheme == "saltanaj":
        return _SALTANAJ[manner]
    return "a" if manner == "glide" and part != ONSET else "s"


def delexicalise(plan: Plan, node: Node, voice: Voice) -> Plan:
    scheme, phones = node.choice(("sasasa", "saltanaj", "aaaa")), plan.utt.phones
    sounds = [_delexicalised(describe(row.symbol), row.part, scheme) for row in phones]
    ipa = {
        name: phone for name, phone in own_symbols(voice).items() if len(voice.phone_map.reading(name)) == 1
    }
    nearest = {
        sound: min(ipa, key=lambda name: (phone_distance(sound, ipa[name]), len(name)))
        for sound in set(sounds)
    }
    symbols = tuple(nearest[sound] for sound in sounds)
    return replace(plan, utt=relabelled(plan.utt, sounds), symbols=symbols, merges=True)


def _feet(utt: Utterance, prosody: Prosody) -> tuple[slice, ...]:
    """From each stressed syllable of a content word to the next, or to a pause. An anacrusis is in none."""
    is_beat = (utt.syllables.stress == 1) & ~utt.words.is_function[utt.syllables.word_index]
    beats = set(utt.syllable_first_phone[is_beat].tolist())
    edges = sorted({*beats, *(np.flatnonzero(prosody.pause_ms > 0) + 1).tolist(), len(utt.phones)})
    return tuple(slice(first, stop) for first, stop in pairwise(edges) if first in beats)


def isochrony(plan: Plan, node: Node) -> Plan:
    """Give every unit one length: the one asked for, or else their mean, which keeps the whole length."""
    if node.is_mapping:
        node.mapping(("unit", "ms"))
    unit = (node["unit"] if node.is_mapping else node).choice(_UNITS, "unit")
    target = edits.select(plan.utt, each=None if unit == "foot" else unit)
    if unit == "foot":
        target = with_stretches(target, _feet(plan.utt, plan.prosody))
    if not target.stretches:
        raise node.error("there is no stressed syllable to start a foot. Choose another unit.")
    mean_ms = float(np.mean([np.ptp(extent_ms(plan.prosody, one)) for one in target.stretches]))
    with blamed(node):
        ms = node.get("ms", mean_ms).number() if node.is_mapping else mean_ms
        prosody = edits.duration(plan.prosody, target, ms=ms)
    probe = Probe("isochrony", "duration", target)
    return replace(plan, prosody=prosody, probes=(*plan.probes, probe))


def flat_pitch(plan: Plan, node: Node) -> Plan:
    """A monotone, at the pitch asked for or else at the stimulus's own mean."""
    whole = edits.select(plan.utt)
    level = heard_at(plan.prosody, voiced_times_ms(plan.prosody, whole.stretches[0], whole.voiced)).mean()
    hz = float(semitones_to_hz(level, plan.prosody.reference_hz)) if node.value is True else node.number()
    with blamed(node):
        return replace(plan, prosody=edits.contour(plan.prosody, whole, hz=hz))
