"""What SSML sets word by word: rate, pitch, range and volume."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.limits import PITCH_RANGE_RANGE, PITCH_SHIFT_RANGE_SEMITONES
from ttsprosody.models.rate import change_rate
from ttsprosody.synthesis.sentence_plan import SentencePlan
from ttsprosody.text.documents.document import Document, PitchChange

# What a range in Hz or semitones is measured against: about the span of a read sentence.
_USUAL_RANGE_SEMITONES = 8.0
_MOST_GAIN_DB = 24.0


def shift_semitones(changes: Sequence[PitchChange], reference_hz: float) -> float:
    """What nested changes of pitch come to, from the outermost inwards."""
    semitones = 0.0
    for amount, unit in changes:
        if unit in ("label", "+st"):
            semitones = amount + semitones * (unit == "+st")
        else:
            now_hz = reference_hz * 2 ** (semitones / 12)
            hz = {"hz": amount, "+hz": now_hz + amount, "+%": now_hz * (1 + amount / 100)}[unit]
            semitones = 12 * math.log2(max(hz, 1) / reference_hz)
        semitones = float(np.clip(semitones, *PITCH_SHIFT_RANGE_SEMITONES))
    return semitones


def _range_factor(changes: Sequence[PitchChange], reference_hz: float) -> float:
    usual_hz = reference_hz * 2 * math.sinh(math.log(2) * _USUAL_RANGE_SEMITONES / 24)
    factor = 1.0
    for amount, unit in changes:
        factors = {
            "label": amount,
            "hz": amount / usual_hz,
            "+hz": factor + amount / usual_hz,
            "+st": factor + amount / _USUAL_RANGE_SEMITONES,
            "+%": factor * (1 + amount / 100),
        }
        factor = float(np.clip(factors[unit], *PITCH_RANGE_RANGE))
    return factor


class WordDelivery(NamedTuple):
    """Per word, what the elements around it come to."""

    rate: Floats
    shift_semitones: Floats
    range_factor: Floats
    gain_db: Floats


def word_delivery(plan: SentencePlan, document: Document) -> WordDelivery:
    deliveries = [document.delivery_at(start) for start in plan.utt.tokens.start.tolist()]
    hz = plan.prosody.reference_hz
    per_token = [
        (one.rate, shift_semitones(one.pitch, hz), _range_factor(one.range, hz), one.gain_db)
        for one in deliveries
    ]
    return WordDelivery(*np.array(per_token)[plan.utt.words.token_index].T)


def apply_delivery(plan: SentencePlan, delivery: WordDelivery) -> None:
    utt, prosody = plan.utt, plan.prosody
    rate, shift, factor, gain_db = (column[utt.phones.word_index] for column in delivery)
    if np.ptp(shift) or np.ptp(factor):
        # Pin the contour at each word's edges, so that a change stays inside.
        edges_ms = [prosody.start_ms[utt.word_first_phone], prosody.time_ms(utt.word_last_phone, 0.8)]
        time_ms = np.unique(np.concatenate([prosody.f0_time_ms, *edges_ms]))
        prosody = prosody.with_contour(time_ms, prosody.semitones_at(time_ms))
    owner = prosody.f0_phone_index
    prosody = replace(
        prosody,
        f0_semitones=prosody.f0_semitones * factor[owner] + shift[owner],
        gain_db=np.minimum(prosody.gain_db + gain_db, _MOST_GAIN_DB),
    )
    plan.prosody = change_rate(utt, prosody, rate, plan.setup.style) if (rate != 1).any() else prosody
