"""One voice with its models: from an `Utterance` to its `Prosody`."""

import zlib
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ttsprosody.core.errors import InputError
from ttsprosody.core.languages import load_rules
from ttsprosody.core.limits import PITCH_RANGE_RANGE, PITCH_SHIFT_RANGE_SEMITONES, RATE_RANGE
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.tables import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.mbrola.voice import Voice
from ttsprosody.models.protocol import Model, Sampler
from ttsprosody.models.rate import change_rate
from ttsprosody.models.style import Style
from ttsprosody.models.tunes import apply_tunes


@dataclass(frozen=True)
class Manner:
    """The user's settings that hold under every model."""

    rate: float = 1.0
    pitch_shift: float = 0.0
    pitch_range: float = 1.0
    seed: int | None = None

    def __post_init__(self) -> None:
        for name, value, (low, high) in (
            ("rate", self.rate, RATE_RANGE),
            ("pitch shift", self.pitch_shift, PITCH_SHIFT_RANGE_SEMITONES),
            ("pitch range", self.pitch_range, PITCH_RANGE_RANGE),
        ):
            if not (isinstance(value, int | float | np.number) and low <= value <= high):
                raise InputError(f"The {name} is {value!r}. Give a number from {low:g} to {high:g}.")
        if not isinstance(self.seed, int | np.integer | None):
            raise InputError(f"The seed is {self.seed!r}. Give a whole number.")


def _emphasised(utt: Utterance, key: str, neutral: float) -> Floats:
    """Per phone, the language's value of `key` for its word's level of emphasis."""
    levels = np.array([neutral, *load_rules(utt.lang, "tunes")["focus"][key]])
    return levels[np.maximum(utt.words.emphasis, 0)[utt.phones.word_index]]


class Performer:
    def __init__(self, voice: Voice, style: Style, models: Mapping[str, Model], manner: Manner) -> None:
        self.voice, self.style, self.manner = voice, style, manner
        self.models = {
            slot: models.get(slot) or style.model(slot)
            for slot in ("pauses", "duration", "pitch", "intensity")
        }

    def _run(self, slot: str, utt: Utterance, prosody: Prosody) -> Prosody:
        model = self.models[slot]
        if self.manner.seed is not None and isinstance(model, Sampler):
            # Seeded by the words too, so that a sentence is the same wherever in a text it is spoken.
            words = zlib.crc32(" ".join(utt.words.text).encode(errors="replace"))
            return model.sample(utt, prosody, np.random.default_rng([int(self.manner.seed) % 2**64, words]))
        return model.predict(utt, prosody)

    def predict(self, utt: Utterance) -> Prosody:
        """Run the slots in order, with the tunes laid over the pitch, and then apply the manner."""
        prosody = Prosody.blank(utt, reference_hz=self.voice.pitch_hz)
        prosody = self._run("duration", utt, self._run("pauses", utt, prosody))
        has_emphasis = bool((utt.words.emphasis > 0).any())
        if has_emphasis:
            prosody = replace(prosody, duration_ms=prosody.duration_ms * _emphasised(utt, "lengthening", 1))
        prosody = self._run("intensity", utt, apply_tunes(utt, self._run("pitch", utt, prosody)))
        if has_emphasis:
            prosody = replace(prosody, gain_db=prosody.gain_db + _emphasised(utt, "gain_db", 0))
        manner = self.manner
        if manner.rate != 1:
            prosody = change_rate(utt, prosody, manner.rate, self.style)
        if (manner.pitch_range, manner.pitch_shift) != (1, 0):
            semitones = prosody.f0_semitones * manner.pitch_range
            prosody = replace(
                prosody,
                f0_semitones=semitones,
                reference_hz=prosody.reference_hz * 2 ** (manner.pitch_shift / 12),
            )
        return prosody
