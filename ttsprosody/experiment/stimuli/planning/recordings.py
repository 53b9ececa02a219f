"""The first plan of a `recording` item: copied to a voice, resynthesised, or as it is."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.items import Item
from ttsprosody.experiment.stimuli.design.placeholders import path_in
from ttsprosody.experiment.stimuli.design.voice_selection import ChosenVoice
from ttsprosody.experiment.stimuli.plan import NaturalSpeech
from ttsprosody.experiment.stimuli.planning.splicing import Spelled, utterance_of
from ttsprosody.signal.audio import Audio, read_audio
from ttsprosody.training.copying import PART_OF_SLOT, PARTS, plan_copy

_SOUNDS = ("voice", "recording", "resynthesis")
_CHANGING = (*PART_OF_SLOT, "copy", "rate", "pitch_shift", "pitch_range")
_CHANGING += ("timing_from", "melody_from", "isochrony", "flat_pitch")
_FRAME_MS, _LEAST_PAUSE_FRAMES = 10, 15
_SILENCE_DB, _ABOVE_ROOM_DB = (-35, -25), 8
"""Silence ends so far below the loudest frame: the higher, the noisier the room is."""


def sound_of(condition: Node) -> str:
    """What is heard of a recording item."""
    sound = condition.get("sound", "voice").choice(_SOUNDS)
    for key in (key for key in _CHANGING if key in condition and sound == "recording"):
        raise condition[key].error(
            f"{key!r} cannot change a recording as it is. Write `sound: resynthesis`, or set {key!r} "
            "only in the other conditions."
        )
    if sound != "voice" and condition.get("delexicalise").value:
        raise condition["delexicalise"].error(
            "only a voice can say other phones. Drop 'sound', or use 'low_pass'."
        )
    return sound


def _copied_parts(condition: Node) -> list[str]:
    """Unless told, everything for which the condition names no model."""
    predicted = {part: slot for slot, part in PART_OF_SLOT.items() if slot in condition}
    if "copy" not in condition:
        return [part for part in PARTS if part not in predicted]
    parts = [part.choice(PARTS, "part of a recording") for part in condition["copy"].elements()]
    for part in parts:
        if part in predicted:
            slot = predicted[part]
            raise condition[slot].error(f"this {slot} model would never run, as 'copy' has {part}. Drop one.")
    return parts


def _unlabelled(path: Path, audio: Audio, sample_rate: int, lang: str) -> tuple[Utterance, Prosody]:
    """Each stretch of sound between pauses counts as a word, which has no text."""
    size = round(_FRAME_MS * sample_rate / 1000)
    power = np.square(audio[: len(audio) // size * size], dtype=float).reshape(-1, size).mean(axis=1)
    if not 0 < power.max(initial=0) < np.inf:
        raise InputError(f"{path} holds no sound. Choose another file.")
    level_db = 10 * np.log10(power / power.max() + 1e-12)
    heard = np.flatnonzero(level_db > np.clip(np.percentile(level_db, 10) + _ABOVE_ROOM_DB, *_SILENCE_DB))
    gaps = np.flatnonzero(np.diff(heard) > _LEAST_PAUSE_FRAMES)
    start_ms, end_ms = (
        frames * size * 1000 / sample_rate
        for frames in (heard[np.append(0, gaps + 1)], heard[np.append(gaps, -1)] + 1)
    )
    utt = utterance_of([Spelled(index, "", "ə", 1, True) for index in range(len(start_ms))], lang)
    pause_ms = np.append(start_ms[1:], 1000 * len(audio) / sample_rate) - end_ms
    return utt, replace(
        Prosody.blank(utt), lead_ms=start_ms[0], duration_ms=end_ms - start_ms, pause_ms=pause_ms
    )


def from_recording(
    item: Item, condition: Node, chosen: ChosenVoice
) -> tuple[Utterance, Prosody, NaturalSpeech | None]:
    sound, path, text = sound_of(condition), path_in(item.node["recording"]), item.columns["text"]
    if sound == "recording" and not text and "textgrid" not in item.node:
        audio, sample_rate = read_audio(path)
        utt, prosody = _unlabelled(path, audio, sample_rate, chosen.setup.lang)
        return utt, prosody, NaturalSpeech(audio, sample_rate, prosody, False)
    utt, prosody, measured = plan_copy(
        chosen.setup,
        path,
        text,
        labels=path_in(item.node["textgrid"]) if "textgrid" in item.node else None,
        parts=_copied_parts(condition),
        keep_pitch=sound != "voice" or condition.get("keep_pitch", False).boolean(),
    )
    if sound == "voice":
        return utt, prosody, None
    audio, sample_rate = read_audio(path)
    trail_ms = max(1000 * len(audio) / sample_rate - measured.end_ms[-1], 0)
    measured = replace(measured, pause_ms=np.append(measured.pause_ms[:-1], trail_ms))
    timed = measured if sound == "recording" else prosody
    # A level model makes up for what a diphone voice lacks, and a speaker needs none.
    prosody = replace(
        prosody,
        lead_ms=measured.lead_ms,
        duration_ms=np.fmax(timed.duration_ms, 0),
        pause_ms=np.fmax(np.append(timed.pause_ms[:-1], trail_ms), 0),
        gain_db=np.zeros(len(utt.phones)),
    )
    return utt, prosody, NaturalSpeech(audio, sample_rate, measured, sound == "resynthesis")
