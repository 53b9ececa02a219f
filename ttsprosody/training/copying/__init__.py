"""Copy synthesis: a recording's timing and melody, or parts of them, on a voice."""

import logging
from collections.abc import Collection
from dataclasses import fields, replace
from typing import Any

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.measure import Example, measure_recording
from ttsprosody.errors import InputError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.models.protocol import SLOT_FIELDS
from ttsprosody.models.storage import Stateless
from ttsprosody.synthesis.prosody_prediction import change_pitch, predict_prosody
from ttsprosody.synthesis.rendering import render_plan
from ttsprosody.synthesis.sentence_plan import LEAD_MS, TAIL_MS, SentencePlan
from ttsprosody.synthesis.setup import Options, Setup
from ttsprosody.synthesis.speech import Speech
from ttsprosody.training.copying.comparison import CopiedSpeech
from ttsprosody.training.copying.realised import (
    aligned_phones,
    labelled_phones,
    measured_on,
    spoken_as,
    with_heard_strengths,
)
from ttsprosody.training.copying.stylisation import stylise

logger = logging.getLogger(__name__)

PARTS = ("phones", "accents", "timing", "pauses", "melody")
"""What can be taken from a recording. Its phones are those of its TextGrid, if it has one."""
PART_OF_SLOT = {"prominence": "accents", "duration": "timing", "pauses": "pauses", "pitch": "melody"}
_LEFT_TO_MODELS = {None: (), "timing": ("melody",), "melody": ("timing", "pauses")}


def _taken(prosody: Prosody, source: Prosody, slot: str) -> Prosody:
    return replace(prosody, **{name: getattr(source, name) for name in SLOT_FIELDS[slot]})


class _Recorded(Stateless):
    """Fills a slot with what was measured, so that the later slots are predicted on top of it."""

    def __init__(self, slot: str, measured: Prosody) -> None:
        self.slot, self.measured = slot, measured

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        return _taken(prosody, self.measured, self.slot)

    def describe(self) -> str:
        return f"The {self.slot} of a recording."


def _heard(example: Example, parts: Collection[str]) -> tuple[Utterance, Prosody]:
    utt, given = example.utt, example.recording.alignment if "phones" in parts else None
    phones = labelled_phones(example, given) if given else aligned_phones(example)
    # With timing and melody both copied, no model is left to heed the accents.
    hears_accents = "accents" in parts and not {"timing", "pauses", "melody"} <= set(parts)
    if given or hears_accents:
        utt = spoken_as(with_heard_strengths(example) if hears_accents else utt, phones)
    return utt, measured_on(utt, phones, example)


def plan_copy(
    setup: Setup,
    audio: PathLike,
    text: str = "",
    *,
    labels: PathLike | None = None,
    parts: Collection[str] = PARTS,
    keep_pitch: bool = False,
) -> tuple[Utterance, Prosody, Prosody]:
    """The utterance; a prosody with `parts` of a recording and the rest predicted; the measured one."""
    example = measure_recording(audio, setup.front_end, text=text, labels=labels)
    assert example.tracks
    utt, measured = _heard(example, parts)
    recorded = {
        slot: _Recorded(slot, measured) for slot in ("duration", "pauses") if PART_OF_SLOT[slot] in parts
    }
    prosody = predict_prosody(utt, replace(setup, models={**setup.models, **recorded}))
    if "pauses" in parts:
        prosody = replace(prosody, lead_ms=measured.lead_ms / setup.options.rate)
    else:
        prosody = replace(prosody, lead_ms=LEAD_MS, pause_ms=np.append(prosody.pause_ms[:-1], TAIL_MS))
    melody = stylise(utt, measured, example.tracks.is_clear)
    if not len(melody.f0_semitones):
        if "melody" in parts or keep_pitch:
            logger.warning("%s has no voiced speech, so the melody is the pitch model's.", audio)
        return utt, prosody, measured
    reference_hz = melody.reference_hz if keep_pitch else setup.voice.pitch_hz
    if "melody" in parts:
        prosody = change_pitch(
            replace(_taken(prosody, melody, "pitch"), reference_hz=reference_hz), setup.options
        )
    else:
        prosody = replace(prosody, reference_hz=prosody.reference_hz * reference_hz / setup.voice.pitch_hz)
    return utt, prosody, measured


def copy(
    audio: PathLike,
    text: str = "",
    *,
    textgrid: PathLike | None = None,
    only: str | None = None,
    keep_pitch: bool = False,
    **options: Any,
) -> Speech:
    """Speak a text with a recording's timing and melody. A faulty recording or text gives a warning.

    The result's picture (``.png``) shows the recording's pitch beside the copy's.

    Parameters
    ----------
    text
        What is said. It may be left out if `textgrid` has words.
    textgrid
        A TextGrid or ``.lab`` file, whose phones and times are taken in place of the aligner's.
    only
        ``timing`` or ``melody``: copy that, and let the style predict the other.
    keep_pitch
        Keep the speaker's pitch in Hz. Otherwise the melody moves to the voice's median.
    options
        Any arguments of `Synthesizer`, such as ``voice``. A model that is named predicts its part.
    """
    if only not in _LEFT_TO_MODELS:
        raise InputError(unknown_choice("part to copy", only, ("timing", "melody")))
    predicted = {*_LEFT_TO_MODELS[only], *(part for slot, part in PART_OF_SLOT.items() if options.get(slot))}
    if only in predicted:
        raise InputError(f"--only {only} copies what the model that you named would predict. Drop one.")
    setup, parts = Setup.load(Options().changed(options)), set(PARTS) - predicted
    setup.engine.close()  # There is no next sentence to start a process for.
    utt, prosody, measured = plan_copy(
        setup, audio, text, labels=textgrid, parts=parts, keep_pitch=keep_pitch
    )
    speech = render_plan(SentencePlan(utt, prosody, setup))
    return CopiedSpeech(
        **{one.name: getattr(speech, one.name) for one in fields(speech)},
        _recorded_s=prosody.time_ms(measured.f0_phone_index, measured.f0_fraction) / 1000,
        _recorded_hz=measured.f0_hz,
        _moved_semitones=0.0 if keep_pitch else 12 * np.log2(setup.voice.pitch_hz / measured.reference_hz),
    )
