"""What SSML sets across words and sentences: breaks, durations, contours and marks."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools
from ttsprosody.synthesis.markup.words import shift_semitones
from ttsprosody.synthesis.sentence_plan import LEAD_MS, Cue, SentencePlan
from ttsprosody.text.documents.document import Document, ProsodyElement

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
