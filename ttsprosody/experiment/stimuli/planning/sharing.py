"""Giving the same samples to what is meant to be the same in several stimuli.

An engine would not: where its pitch periods fall depends on everything that was said before.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody
from ttsprosody.experiment.stimuli.plan import Piece, Plan, level_gauge, plain_prosody
from ttsprosody.synthesis.edits.points import heard_at

_FRACTIONS = np.linspace(0.001, 0.999, 25)


def melody_by_phone(prosody: Prosody) -> Floats:
    """A row of pitches in Hz for each phone."""
    times_ms = prosody.time_ms(np.arange(len(prosody.duration_ms))[:, None], _FRACTIONS)
    return prosody.reference_hz * np.exp2(heard_at(prosody, times_ms) / 12)


def _contents(prosody: Prosody) -> Floats:
    """A row for each phone, of all that makes its sound, with the pauses on both sides."""
    before_ms, gain_db = np.append(prosody.lead_ms, prosody.pause_ms[:-1]), np.nan_to_num(prosody.gain_db)
    columns = [melody_by_phone(prosody), prosody.duration_ms, before_ms, prosody.pause_ms, gain_db]
    return np.column_stack(columns).round(2) + 0.0


def _as_edits(plans: Sequence[Plan]) -> Iterator[Plan]:
    """Markup or punctuation that leaves the first or last words alone counts as an edit of the rest."""
    utt, gauge = plans[0].utt, level_gauge(plans[0])
    contents, n_phones = _contents(gauge), len(utt.phones)
    for plan in plans:
        words = utt.phones.word_index[(_contents(level_gauge(plan)) != contents).any(axis=1)]
        span = (
            (int(utt.word_first_phone[words[0]]), int(utt.word_last_phone[words[-1]]) + 1)
            if len(words)
            else ()
        )
        yield (
            replace(plan, unedited=gauge, edited=(*plan.edited, span))
            if span and span != (0, n_phones)
            else plan
        )


def _edges_ms(prosody: Prosody) -> list[float]:
    """Where the audio is cut before each phone, and after the last. A pause is cut in its middle."""
    return [0.0, *((prosody.end_ms[:-1] + prosody.start_ms[1:]) / 2).tolist(), prosody.total_ms]


def _shared(plans: Sequence[Plan]) -> list[Plan]:
    """Cut at every edit's edges. Each stretch then comes from the first plan that has it."""
    plans = list(_as_edits(plans)) if len(plans) > 1 else plans
    spans = {span for plan in plans for span in plan.edited}
    if not spans:
        return list(plans)
    stretches = list(
        pairwise(sorted({0, len(plans[0].utt.phones), *(edge for span in spans for edge in span)}))
    )
    is_target = [any(a <= first < b for a, b in spans) for first, _ in stretches]
    donors: dict[tuple[int, bytes], Plan] = {}
    result = []
    for plan in plans:
        contents = _contents(plain_prosody(plan))
        sources = [donors.setdefault((a, contents[a:b].tobytes()), plan) for a, b in stretches]
        pieces = [
            Piece(source, *(_edges_ms(source.prosody)[edge] for edge in stretch), target)
            for source, stretch, target in zip(sources, stretches, is_target, strict=True)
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
