"""What is compared in each slot: one value per phone or word, NaN where nothing counts."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.training.examples import Pair

UNITS = {"prominence": "", "pauses": "ms", "duration": "ms", "pitch": "semitones", "intensity": "dB"}
PHONE_SLOTS = ("duration", "pitch", "intensity")

_VOICED_WITHIN_MS = 10.0


def predicted_values(slot: str, utt: Utterance, prosody: Prosody) -> Floats:
    if slot == "pitch":
        centre_ms = prosody.start_ms + prosody.duration_ms / 2
        return np.where(feature_values(utt, "is_vowel"), prosody.semitones_at(centre_ms), np.nan)
    if slot == "pauses":  # The silence after the last word shows how the file was cut.
        return np.append(prosody.pause_ms[utt.word_last_phone[:-1]], np.nan)
    return getattr(prosody, {"duration": "duration_ms", "intensity": "intensity_db"}.get(slot, slot))


def measured_values(slot: str, utt: Utterance, prosody: Prosody) -> Floats:
    """As `predicted_values`, but F0 counts only in vowels whose centre is voiced."""
    values = predicted_values(slot, utt, prosody)
    if slot != "pitch":
        return values
    owner = prosody.f0_phone_index
    is_central = np.abs(prosody.f0_fraction - 0.5) * prosody.duration_ms[owner] <= _VOICED_WITHIN_MS
    voiced = np.bincount(owner[is_central & np.isfinite(prosody.f0_semitones)], minlength=len(values)) > 0
    return np.where(voiced, values, np.nan)


def has_data(slot: str, pairs: Sequence[Pair]) -> bool:
    return slot == "pauses" or any(np.isfinite(measured_values(slot, *pair)).any() for pair in pairs)


def phone_means(slot: str, pairs: Sequence[Pair]) -> dict[str, float]:
    """The baseline that a model must beat: the mean of each phone, and under "" that of all."""
    values = defaultdict(list)
    for utt, prosody in pairs:
        measured = measured_values(slot, utt, prosody)
        known = np.isfinite(measured)
        for symbol, value in zip(utt.phones.symbol[known], measured[known].tolist(), strict=True):
            values[symbol].append(value)
            values[""].append(value)
    return {symbol: round(float(np.mean(values[symbol])), 2) for symbol in sorted(values)}
