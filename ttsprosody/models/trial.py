"""Whether a model's output can be spoken, and trying a stored model out before it is trusted."""

from dataclasses import replace
from functools import cache

import numpy as np

from ttsprosody.core.errors import ModelError
from ttsprosody.core.inventory import inventory
from ttsprosody.core.limits import MAX_PAUSE_MS, MAX_PHONE_MS
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import (
    NUCLEUS,
    ONSET,
    Phones,
    Phrases,
    Sentences,
    Syllables,
    Tokens,
    Utterance,
    Words,
)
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
    rows = np.arange(max(len(onsets), len(nuclei)))
    is_last, zeros = rows == rows[-1], np.zeros_like(rows)
    return Utterance(
        text="a" * len(rows),
        lang=lang,
        tokens=Tokens(start=rows, end=rows + 1),
        sentences=Sentences(position=[0], ends_paragraph=[False]),
        phrases=Phrases(sentence_index=[0], tune=["statement"]),
        words=Words(
            text=["a"] * len(rows),
            token_index=rows,
            phrase_index=zeros,
            pos=["NOUN"] * len(rows),
            is_function=zeros,
            punctuation=["." * last for last in is_last.tolist()],
            prominence=rows % 2,
            boundary=2 * is_last,
            prominence_score=rows % 2,
            boundary_score=2 * is_last,
            emphasis=zeros,
            is_given=zeros,
        ),
        syllables=Syllables(word_index=rows, stress=zeros + 1),
        phones=Phones(
            symbol=[kind[row % len(kind)] for row in rows for kind in (onsets, nuclei)],
            word_index=rows.repeat(2),
            syllable_index=rows.repeat(2),
            part=[ONSET, NUCLEUS] * len(rows),
            ambisyllabic=zeros.repeat(2),
        ),
    )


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
