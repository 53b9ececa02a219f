"""What SSML does to the predicted prosody.

Rate, pitch, range, volume and tones are set word by word.
Breaks, durations, contours and marks span sentences.
"""

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PHO_MS, PITCH_RANGE_RANGE, PITCH_SHIFT_RANGE_SEMITONES, RATE_RANGE
from ttsprosody.models.rate import change_rate
from ttsprosody.synthesis.edits.tones import draw_tones, with_room
from ttsprosody.synthesis.edits.tones.placing import PitchScale
from ttsprosody.synthesis.sentence_plan import LEAD_MS, Cue, SentencePlan
from ttsprosody.text.documents.document import Document, PitchChange, ProsodyElement


def apply_markup(sentences: Iterable[SentencePlan], document: Document) -> Iterator[SentencePlan]:
    """The plans of a whole document, changed as its markup asks."""
    if not (plans := list(sentences)):
        return
    slowest_ms = sum(plan.prosody.total_ms for plan in plans) / RATE_RANGE[0]
    for plan in plans:
        apply_prosody(plan, document)
        if plan.prosody.tones:
            plan.prosody = with_room(plan.utt, plan.prosody, _pitch_scale(plan, document))
    editor = Editor(plans, document)
    editor.breaks()
    for stretch in document.stretches:
        if stretch.duration_ms is not None:
            editor.duration(stretch, stretch.duration_ms)
    for plan in plans:
        if toned := {word for word, _ in plan.prosody.tones}:
            plan.prosody = draw_tones(plan.utt, plan.prosody, toned, _pitch_scale(plan, document))
    for stretch in reversed(document.stretches):
        if stretch.contour:
            editor.contour(stretch)
    editor.marks()
    plans[-1].is_last = True
    if (total_ms := sum(plan.prosody.total_ms for plan in plans)) > slowest_ms + MAX_PHO_MS:
        raise TextError(
            f"The markup would make the speech last {total_ms / 3_600_000:,.1f} hours. "
            "Shorten its breaks and durations, or speak it in parts."
        )
    yield from plans


_SHORTEST_PHONE_MS = 5.0
_CONTOUR_STEP_MS = 40.0


class _Place(NamedTuple):
    """A spoken word."""

    start: int
    end: int
    plan: int
    word: int
    first_phone: int
    last_phone: int


class Editor:
    """Changes the plans of one document in place."""

    def __init__(self, plans: Sequence[SentencePlan], document: Document) -> None:
        self._plans, self._document = plans, document
        self._words = [
            _Place(*plan.utt.span(word), number, word, first, last)
            for number, plan in enumerate(plans)
            for word, (first, last) in enumerate(
                zip(plan.utt.word_first_phone.tolist(), plan.utt.word_last_phone.tolist(), strict=True)
            )
        ]
        # Per plan, the phones (row 0) and pauses (row 1) whose length markup has set.
        self._fixed: list[Bools] = [np.zeros((2, len(plan.utt.phones)), dtype=bool) for plan in plans]

    def _words_before(self, position: int) -> int:
        return bisect_left(self._words, position, key=lambda word: word.start)

    def _gap(self, n_before: int) -> tuple[int, int]:
        """The positions between a word and the one before it."""
        after = self._words[n_before - 1].start + 1 if n_before else 0
        is_end = n_before == len(self._words)
        return after, len(self._document.text) if is_end else self._words[n_before].start + 1

    def breaks(self) -> None:
        for n_before in {self._words_before(one.position) for one in self._document.breaks}:
            breaks = self._document.breaks_between(*self._gap(n_before))
            word = self._words[max(n_before - 1, 0)]
            plan = self._plans[word.plan]
            rate = plan.setup.options.rate * self._document.delivery_at(breaks[0].position).rate
            pause_ms = sum(one.pause_ms / (1 if one.is_timed else rate) for one in breaks)
            if all(one.is_extra for one in breaks):
                pause_ms += plan.prosody.pause_ms[word.last_phone] if n_before else LEAD_MS
            if n_before == 0:
                plan.prosody, plan.timed_lead = replace(plan.prosody, lead_ms=pause_ms), True
                continue
            is_timed = any(one.is_timed for one in breaks)
            if not is_timed and breaks[0].boundary == 2:  # A break by strength never shortens a pause.
                pause_ms = max(pause_ms, plan.prosody.pause_ms[word.last_phone])
            plan.set_pause(word.last_phone, pause_ms)
            self._fixed[word.plan][1, word.last_phone] = is_timed
            plan.timed_tail |= word.word == len(plan.utt.words) - 1

    def _phone_ranges(self, stretch: ProsodyElement) -> dict[int, slice]:
        ranges: dict[int, slice] = {}
        for word in self._words[self._words_before(stretch.span[0]) : self._words_before(stretch.span[1])]:
            first = ranges[word.plan].start if word.plan in ranges else word.first_phone
            ranges[word.plan] = slice(first, word.last_phone + 1)
        return ranges

    def duration(self, stretch: ProsodyElement, wanted_ms: float) -> None:
        ranges, free_ms, masks = self._phone_ranges(stretch), 0.0, {}
        for number, phones in ranges.items():
            prosody, inside = self._plans[number].prosody, np.zeros_like(self._fixed[number])
            inside[:, phones] = True
            inside[1, phones.stop - 1] = number != max(ranges)
            lengths_ms = np.array([prosody.duration_ms, prosody.pause_ms])
            masks[number] = inside & ~self._fixed[number]
            wanted_ms -= lengths_ms[inside & self._fixed[number]].sum()
            free_ms += lengths_ms[masks[number]].sum()
        if stretch.is_limit and free_ms <= wanted_ms:
            return
        for number, free in masks.items() if free_ms else ():
            prosody = self._plans[number].prosody
            duration_ms, pause_ms = np.where(free, max(wanted_ms, 0) / free_ms, 1) * [
                prosody.duration_ms,
                prosody.pause_ms,
            ]
            self._plans[number].prosody = replace(
                prosody, duration_ms=np.maximum(duration_ms, _SHORTEST_PHONE_MS), pause_ms=pause_ms
            )
            self._fixed[number] |= free

    def contour(self, stretch: ProsodyElement) -> None:
        extents, elapsed_ms = [], 0.0
        for number, phones in self._phone_ranges(stretch).items():
            prosody = self._plans[number].prosody
            first_ms, last_ms = prosody.start_ms[phones.start], prosody.end_ms[phones.stop - 1] - 0.01
            extents.append((self._plans[number], first_ms, last_ms, elapsed_ms - first_ms))
            total_ms = elapsed_ms + last_ms - first_ms
            elapsed_ms = total_ms + prosody.pause_ms[phones.stop - 1]
        outer = self._document.delivery_at(stretch.span[0] - 1).pitch
        for plan, first_ms, last_ms, offset_ms in extents:
            prosody = plan.prosody
            target_ms = np.array([fraction for fraction, _ in stretch.contour]) * total_ms - offset_ms
            targets = [
                shift_semitones((*outer, change), prosody.reference_hz) for _, change in stretch.contour
            ]
            new_ms = np.unique(np.clip([first_ms, *target_ms, last_ms], first_ms, last_ms))
            kept = (prosody.f0_time_ms < first_ms - _CONTOUR_STEP_MS) | (
                prosody.f0_time_ms > last_ms + _CONTOUR_STEP_MS
            )
            plan.prosody = prosody.with_contour(
                np.concatenate([prosody.f0_time_ms[kept], new_ms]),
                np.concatenate([prosody.f0_semitones[kept], np.interp(new_ms, target_ms, targets)]),
            )

    def marks(self) -> None:
        for position, name in self._document.marks:
            n_before = self._words_before(position)
            after, before = self._gap(n_before)
            later_ms = sum(one.pause_ms for one in self._document.breaks_between(position, before))
            if n_before == 0 or (n_before < len(self._words) and not later_ms):
                word = self._words[n_before]
                cue = Cue(name, word.word, False, -later_ms)
            else:
                word = self._words[n_before - 1]
                cue = Cue(
                    name,
                    word.word,
                    True,
                    sum(one.pause_ms for one in self._document.breaks_between(after, position)),
                )
            self._plans[word.plan].cues.append(cue)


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


def _per_word(plan: SentencePlan, document: Document) -> Floats:
    """A row for each word: its rate, shift of pitch, factor of range and gain."""
    deliveries = [document.delivery_at(start) for start in plan.utt.tokens.start.tolist()]
    hz = plan.prosody.reference_hz
    per_token = [
        (one.rate, shift_semitones(one.pitch, hz), _range_factor(one.range, hz), one.gain_db)
        for one in deliveries
    ]
    return np.array(per_token)[plan.utt.words.token_index]


def _pitch_scale(plan: SentencePlan, document: Document) -> PitchScale:
    _, shift, factor, _ = _per_word(plan, document).T
    return PitchScale(factor * plan.setup.options.pitch_range, shift)


def apply_prosody(plan: SentencePlan, document: Document) -> None:
    """Apply rate, pitch, range and volume."""
    utt, prosody = plan.utt, plan.prosody
    rate, shift, factor, gain_db = _per_word(plan, document)[utt.phones.word_index].T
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
