"""What a document's structure does to the timing: longer pauses, chapter marks, and subtitles' times."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ttsprosody.core.languages import load_rules
from ttsprosody.models.rate import change_rate
from ttsprosody.synthesis.output.chapters import CHAPTER_MARK
from ttsprosody.synthesis.sentence_plan import Cue, SentencePlan
from ttsprosody.text.documents.document import Document

logger = logging.getLogger(__name__)

_FASTEST_CUE_RATE = 2.0
_CUE_TAIL_MS = 20.0
_UNNOTICED_MS = 50.0
_MOST_WARNINGS = 10


class _CueClock:
    """Puts each cue's sentences at its time."""

    def __init__(self) -> None:
        self._elapsed_ms, self.n_overruns = 0.0, 0

    def place(self, plans: list[SentencePlan], start_ms: float, end_ms: float) -> list[SentencePlan]:
        first, last = plans[0], plans[-1]
        first.prosody = replace(first.prosody, lead_ms=0.0)
        last.set_pause(-1, 0.0)
        begins_ms = max(start_ms, self._elapsed_ms)
        needed = sum(plan.prosody.total_ms for plan in plans) / max(end_ms - begins_ms - _CUE_TAIL_MS, 1)
        rate = min(needed, _FASTEST_CUE_RATE / first.setup.options.rate)
        for plan in plans if rate > 1 else ():
            faster = change_rate(plan.utt, plan.prosody, rate, plan.setup.style)
            plan.prosody = replace(faster, lead_ms=plan.prosody.lead_ms / rate)
        first.prosody, first.is_cued = replace(first.prosody, lead_ms=begins_ms - self._elapsed_ms), True
        last.set_pause(-1, _CUE_TAIL_MS)
        self._elapsed_ms += sum(plan.prosody.total_ms for plan in plans)
        if (over_ms := self._elapsed_ms - end_ms) > _UNNOTICED_MS:
            self.n_overruns += 1
            if self.n_overruns <= _MOST_WARNINGS:
                minutes, seconds = divmod(start_ms / 1000, 60)
                logger.warning(
                    "The cue at %02d:%02d:%06.3f does not fit even when spoken fast, and ends %.1f s late. "
                    "Shorten its text, or give it more time.",
                    *divmod(minutes, 60),
                    seconds,
                    over_ms / 1000,
                )
        return plans


def apply_structure(plans: Iterable[SentencePlan], document: Document) -> Iterator[SentencePlan]:
    """A pause goes before what opens, so that nothing has to wait for the text after it."""
    clock, cue, times_ms = _CueClock(), list[SentencePlan](), (0.0, 0.0)
    for plan in plans:
        opening = document.openings.pop(plan.utt.span(0)[0], None) if document.openings else None
        if opening and opening.kind == "cue":
            yield from clock.place(cue, *times_ms) if cue else ()
            cue, times_ms = [plan], opening.times_ms
            continue
        if cue:
            cue.append(plan)
            continue
        if opening and not opening.is_first:
            pause_ms = load_rules(plan.utt.lang, "documents")["pauses_ms"][opening.kind]
            lead_ms = plan.prosody.lead_ms + pause_ms / plan.setup.options.rate
            plan.prosody = replace(plan.prosody, lead_ms=lead_ms)
        if opening and opening.kind == "chapter":
            plan.cues.append(Cue(CHAPTER_MARK + opening.title, 0, False, -float("inf")))
        yield plan
    yield from clock.place(cue, *times_ms) if cue else ()
    if clock.n_overruns > _MOST_WARNINGS:
        logger.warning("In all, %d cues do not fit their times.", clock.n_overruns)
