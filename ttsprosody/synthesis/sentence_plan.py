"""A sentence that is ready to render, and the silence between such sentences."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.synthesis.setup import Setup

LEAD_MS = 50.0
"""The silence before the first sentence: players swallow the start of a sound."""
TAIL_MS = 200.0
"""The most silence that a sentence keeps. The rest of its pause opens the next, so none follows the last."""
_LEAST_LEAD_MS = 20.0


class Cue(NamedTuple):
    """An SSML mark, some time after the start or the end of a word."""

    name: str
    word_index: int
    at_end: bool
    offset_ms: float


@dataclass(eq=False, repr=False)
class SentencePlan:
    utt: Utterance
    prosody: Prosody
    setup: Setup
    """That of the voice which says it."""
    cues: list[Cue] = field(default_factory=list)
    timed_lead: bool = False
    """Markup has set the silence before it, as it has the silence after it if `timed_tail`."""
    timed_tail: bool = False
    is_followed: bool = False
    """It ends a paragraph or block, and keeps its pause: what follows may be spoken by another process."""
    is_last: bool = False
    """It is known to end the text."""
    is_cued: bool = False
    """Its lead is the wait for a subtitle's time, which may be very long."""

    def set_pause(self, phone_index: int, duration_ms: float) -> None:
        pause_ms = self.prosody.pause_ms.copy()
        pause_ms[phone_index] = duration_ms
        self.prosody = replace(self.prosody, pause_ms=pause_ms)


def share_pauses(plans: Iterable[SentencePlan], rate: float) -> Iterator[SentencePlan]:
    """Split each pause between the sentences on its two sides, without waiting for the second."""
    carried_ms = lead_ms = LEAD_MS / max(rate, 1)
    for plan in plans:
        pause_ms = float(plan.prosody.pause_ms[-1])
        if not plan.timed_lead:
            plan.prosody = replace(plan.prosody, lead_ms=carried_ms)
        if plan.timed_tail:
            carried_ms = 0.0 if plan.is_last else min(_LEAST_LEAD_MS, pause_ms / 2)
        elif plan.is_followed and not plan.is_last:
            carried_ms, pause_ms = lead_ms, max(pause_ms, lead_ms)
        else:
            carried_ms = max(pause_ms / 2, pause_ms - TAIL_MS / max(rate, 1))
        plan.set_pause(-1, pause_ms - carried_ms)
        yield plan
