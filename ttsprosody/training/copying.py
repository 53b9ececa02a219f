"""Copy synthesis: a recording's timing and melody, or parts of them, on a voice."""

import logging
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ttsprosody.core.errors import InputError, unknown_choice
from ttsprosody.core.files import PathLike
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus import measure_recording
from ttsprosody.models.protocol import SLOT_FIELDS, Model
from ttsprosody.models.storage import Stateless
from ttsprosody.synthesis.performer import Performer
from ttsprosody.synthesis.piece import LEAD_MS, TAIL_MS
from ttsprosody.synthesis.synthesizer import Synthesizer
from ttsprosody.text.from_phones import in_inventory
from ttsprosody.training import realised
from ttsprosody.training.stylisation import stylise

logger = logging.getLogger(__name__)

PARTS = ("phones", "accents", "timing", "pauses", "melody")
"""What can be taken from a recording. Its phones are those of its TextGrid, if it has one."""
_SLOT_OF = {"timing": "duration", "pauses": "pauses"}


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


class Copier(Synthesizer):
    """A `Synthesizer` that can also start from a recording, or from an utterance that no text gave."""

    def predict(self, utt: Utterance) -> Prosody:
        """The models' prosody for an utterance in any phones."""
        return self._pipeline.performer.predict(in_inventory(utt))

    def in_manner(self, prosody: Prosody) -> Prosody:
        """A melody that no model made, with the pitch shift and range that were asked for."""
        manner = self._pipeline.performer.manner
        return replace(
            prosody,
            f0_semitones=prosody.f0_semitones * manner.pitch_range,
            reference_hz=prosody.reference_hz * 2 ** (manner.pitch_shift / 12),
        )

    def _heard(
        self, audio: PathLike, text: str, labels: PathLike | None, parts: Collection[str]
    ) -> tuple[Utterance, Prosody]:
        example = measure_recording(audio, self._pipeline.front_end, text=text, labels=labels)
        utt, given = example.utt, example.recording.alignment if "phones" in parts else None
        phones = realised.labelled_phones(example, given) if given else realised.aligned_phones(example)
        # With timing and melody both copied, no model is left to heed the accents.
        hears_accents = "accents" in parts and not {"timing", "pauses", "melody"} <= set(parts)
        if given or hears_accents:
            utt = realised.spoken_as(realised.with_heard_strengths(example) if hears_accents else utt, phones)
        return utt, realised.measured_on(utt, phones, example)

    def plan_copy(
        self,
        audio: PathLike,
        text: str = "",
        *,
        labels: PathLike | None = None,
        parts: Collection[str] = PARTS,
        keep_pitch: bool = False,
    ) -> tuple[Utterance, Prosody]:
        """What `render` needs to speak like a recording. The models predict whatever is not copied.

        Parameters
        ----------
        text
            What is said. It may be left out if `labels` has words.
        labels
            A TextGrid or ``.lab`` file, whose times are taken in place of the aligner's.
        parts
            Any of `PARTS`.
        keep_pitch
            Keep the speaker's pitch in Hz. Otherwise the melody moves to the voice's median.
        """
        for part in parts:
            if part not in PARTS:
                raise InputError(unknown_choice("part of a recording", part, PARTS))
        utt, measured = self._heard(audio, text, labels, parts)
        recorded: dict[str, Model] = {
            slot: _Recorded(slot, measured) for part, slot in _SLOT_OF.items() if part in parts
        }
        usual = self._pipeline.performer
        performer = Performer(self.voice, self.style, usual.models | recorded, usual.manner)
        prosody = performer.predict(utt)
        if "pauses" in parts:
            prosody = replace(prosody, lead_ms=measured.lead_ms / performer.manner.rate)
        else:
            prosody = replace(prosody, lead_ms=LEAD_MS, pause_ms=np.append(prosody.pause_ms[:-1], TAIL_MS))
        melody = stylise(utt, measured)
        if not len(melody.f0_semitones):
            if "melody" in parts or keep_pitch:
                logger.warning("%s has no voiced speech, so the melody is the pitch model's.", audio)
            return utt, prosody
        reference_hz = melody.reference_hz if keep_pitch else self.voice.pitch_hz
        if "melody" not in parts:
            return utt, replace(
                prosody, reference_hz=prosody.reference_hz * reference_hz / self.voice.pitch_hz
            )
        return utt, self.in_manner(replace(_taken(prosody, melody, "pitch"), reference_hz=reference_hz))
