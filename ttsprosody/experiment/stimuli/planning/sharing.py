"""Giving the same samples to what is meant to be the same in several stimuli.

An engine would not: where its pitch periods fall depends on everything that was said before.
"""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.experiment.stimuli.plan import Piece, Plan, level_gauge, plain_prosody
from ttsprosody.synthesis.edits.points import heard_at

_FRACTIONS = np.linspace(0.001, 0.999, 25)
_SAME_HZ = 0.1
"""Rounding an edited phone to whole samples moves the melody beside it by less than this."""


def melody_by_phone(prosody: Prosody) -> Floats:
    """A row of pitches in Hz for each phone."""
    times_ms = prosody.time_ms(np.arange(len(prosody.duration_ms))[:, None], _FRACTIONS)
    return prosody.reference_hz * np.exp2(heard_at(prosody, times_ms) / 12)


class _Contents(NamedTuple):
    """A row for each phone, of all that makes its sound."""

    melody_hz: Floats
    exact: Floats
    """Its length, the pauses on both sides, and its gain."""

    def differs(self, other: "_Contents") -> Bools:
        is_moved = np.abs(self.melody_hz - other.melody_hz) > _SAME_HZ
        return np.asarray(np.hstack([is_moved, self.exact != other.exact]).any(axis=1))


def _contents(prosody: Prosody) -> _Contents:
    before_ms, gain_db = np.append(prosody.lead_ms, prosody.pause_ms[:-1]), np.nan_to_num(prosody.gain_db)
    exact = np.column_stack([prosody.duration_ms, before_ms, prosody.pause_ms, gain_db])
    return _Contents(melody_by_phone(prosody), exact.round(2) + 0.0)


class _Donors:
    """The first plan that has each stretch. They are shelved by mean pitch, as there may be thousands."""

    def __init__(self) -> None:
        self._shelves: dict[tuple[int, bytes, int], list[tuple[_Contents, Plan]]] = {}

    def first_with(self, plan: Plan, contents: _Contents, first: int, stop: int) -> Plan:
        own = _Contents(contents.melody_hz[first:stop], contents.exact[first:stop])
        exact, shelf = own.exact.tobytes(), int(own.melody_hz.mean() / _SAME_HZ)
        for near in (shelf, shelf - 1, shelf + 1):
            for theirs, donor in self._shelves.get((first, exact, near), ()):
                if not own.differs(theirs).any():
                    return donor
        self._shelves.setdefault((first, exact, shelf), []).append((own, plan))
        return plan


def _as_edits(plans: Sequence[Plan]) -> Iterator[Plan]:
    """Markup or punctuation that leaves the first or last words alone counts as an edit of the rest."""
    utt, gauge = plans[0].utt, level_gauge(plans[0])
    contents = _contents(gauge)
    for plan in plans:
        if len(words := utt.phones.word_index[_contents(level_gauge(plan)).differs(contents)]):
            span = int(utt.word_first_phone[words[0]]), int(utt.word_last_phone[words[-1]]) + 1
            if span != (0, len(utt.phones)):
                plan = replace(plan, unedited=gauge, edited=(*plan.edited, span))
        yield plan


def _edges_ms(prosody: Prosody) -> list[float]:
    """Where the audio is cut before each phone, and after the last. A pause is cut in its middle."""
    return [0.0, *((prosody.end_ms[:-1] + prosody.start_ms[1:]) / 2).tolist(), prosody.total_ms]


def _priority(utt: Utterance, first: int, stop: int, spans: Iterable[tuple[int, int]]) -> int:
    """A join would distort a short target. Several edited words can take it, and spare their neighbours."""
    if not any(a <= first < b for a, b in spans):
        return 0
    return -1 if ((first <= utt.word_first_phone) & (utt.word_last_phone < stop)).sum() > 1 else 1


def _shared(plans: Sequence[Plan]) -> list[Plan]:
    """Cut at every edit's edges. Each stretch then comes from the first plan that has it."""
    plans = list(_as_edits(plans)) if len(plans) > 1 else plans
    spans = {span for plan in plans for span in plan.edited}
    if not spans:
        return list(plans)
    utt, donors, result = plans[0].utt, _Donors(), []
    stretches = list(pairwise(sorted({0, len(utt.phones), *(edge for span in spans for edge in span)})))
    priorities = [_priority(utt, *stretch, spans) for stretch in stretches]
    for plan in plans:
        contents = _contents(plain_prosody(plan))
        sources = [donors.first_with(plan, contents, *stretch) for stretch in stretches]
        edges_ms = {source: _edges_ms(source.prosody) for source in set(sources)}
        pieces = [
            Piece(source, edges_ms[source][first], edges_ms[source][stop], priority)
            for source, (first, stop), priority in zip(sources, stretches, priorities, strict=True)
        ]
        result.append(plan if all(one is plan for one in sources) else replace(plan, pieces=tuple(pieces)))
    return result


def _kind(plan: Plan) -> Hashable:
    """Only plans of one kind can sound the same. In a stream, joins at the words would be a cue to them."""
    if plan.is_stream or plan.pieces:
        return id(plan)
    sound = plan.recording.is_resynthesised if plan.recording else (plan.voice, plan.is_bare, plan.merges)
    return sound, plan.utt.lang, plan.symbols, tuple(plan.utt.phones.symbol)


def share_samples(items: Sequence[str], plans: Sequence[Plan]) -> list[Plan]:
    """`items` names the item of each plan. An item's plans stand together."""
    result = list(plans)
    for _, indices in groupby(range(len(plans)), items.__getitem__):
        kinds: dict[Hashable, list[int]] = {}
        for index in indices:
            kinds.setdefault(_kind(plans[index]), []).append(index)
        for alike in kinds.values():
            for index, plan in zip(alike, _shared([plans[index] for index in alike]), strict=True):
                result[index] = plan
    return result
