"""Whether a model's output can be spoken, and trying a stored model out before it is trusted."""

from dataclasses import replace
from functools import cache
from itertools import cycle, islice

import numpy as np

from ttsprosody.core.draft import Word
from ttsprosody.core.phone_strings import draft_of
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance, assemble_as_given
from ttsprosody.errors import ModelError
from ttsprosody.limits import MAX_PAUSE_MS, MAX_PHONE_MS
from ttsprosody.models.protocol import SLOT_FIELDS, SLOTS, Model

_WILDEST_SEMITONES = 60


def output_fault(slot: str, utt: Utterance, predicted: object) -> str | None:
    """What keeps a slot's prediction from being spoken, if anything does."""
    if not isinstance(predicted, Prosody):
        return f"predict returns {type(predicted).__name__}, not a Prosody"
    n_rows = {"prominence": len(utt.words), "pitch": len(predicted.f0_semitones)}.get(slot, len(utt.phones))
    for name in SLOT_FIELDS[slot]:
        values = getattr(predicted, name)
        if values.shape != (n_rows,) or not n_rows:
            return f"{name} has {values.size} values where {n_rows or 'some'} are needed"
        if name != "intensity_db" and not np.isfinite(values).all():
            return f"{name} is not finite; fit must mask the NaN in measured prosody"
    if (predicted.duration_ms <= 0).any() or (predicted.pause_ms < 0).any():
        return "a duration is not above 0, or a pause is below 0"
    if (predicted.duration_ms > MAX_PHONE_MS).any() or (predicted.pause_ms > MAX_PAUSE_MS).any():
        return "a phone or a pause lasts minutes"
    if (np.abs(predicted.f0_semitones) > _WILDEST_SEMITONES).any():
        return f"an F0 point is over {_WILDEST_SEMITONES} semitones from the median"
    index, fraction = predicted.f0_phone_index, predicted.f0_fraction
    if ((index < 0) | (index >= len(utt.phones)) | (fraction < 0) | (fraction > 1)).any():
        return "an F0 point lies outside its phone"
    return "the F0 points are not in time order" if (np.diff(index + fraction) < -1e-9).any() else None


@cache
def _babble(lang: str) -> Utterance:
    """A sentence of one-syllable non-words, among which is every phone of the language."""
    known = inventory(lang).phones
    onsets, nuclei = ([s for s, phone in known.items() if phone.syllabic == kind] for kind in (False, True))
    pairs = islice(zip(cycle(onsets), cycle(nuclei)), max(len(onsets), len(nuclei)))
    words = [Word("a", (at, at + 1), citation=Pronunciation(pair, (0, 1))) for at, pair in enumerate(pairs)]
    draft = draft_of(words, "a" * len(words), lang)
    for word in words[::2]:
        word.prominence = 0
    words[-1].punctuation = "."
    return assemble_as_given(draft)


def try_out(model: Model, slot: str, lang: str) -> None:
    """Let a model predict and describe itself once, so that a file which only seems whole fails at once."""
    utt = _babble(lang)
    given = Prosody.blank(utt)
    if SLOTS.index(slot) > SLOTS.index("duration"):
        given = replace(given, duration_ms=np.full(len(utt.phones), 80.0))
    if SLOTS.index(slot) > SLOTS.index("pitch"):
        given = given.with_contour([0, given.total_ms], [2, -2])
    with np.errstate(all="ignore"):
        fault = output_fault(slot, utt, model.predict(utt, given))
    if fault:
        raise ModelError(fault.partition(";")[0])
    model.describe()
