"""A plan whose audio is cut together from those of others."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.draft import Word
from ttsprosody.core.phone_strings import draft_of
from ttsprosody.core.phonetics.ipa import NUCLEUS
from ttsprosody.core.phonetics.transcription import Pronunciation
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance, assemble_as_given
from ttsprosody.experiment.stimuli.plan import Piece, Plan
from ttsprosody.synthesis.edits.points import pinned


class Part(NamedTuple):
    """Some phones of a plan."""

    plan: Plan
    phones: slice


class Spelled(NamedTuple):
    """A phone, with what it takes to make words and syllables again."""

    word_index: int
    word: str
    symbol: str
    stress: int
    opens_syllable: bool


def spelled(utt: Utterance) -> list[Spelled]:
    phones, onsets = utt.phones, set(utt.syllable_first_phone.tolist())
    stresses = (utt.syllables.stress[phones.syllable_index] * (phones.part == NUCLEUS)).tolist()
    return [
        Spelled(word, utt.words.text[word], phones.symbol[index], stresses[index], index in onsets)
        for index, word in enumerate(phones.word_index.tolist())
    ]


def utterance_of(phones: Sequence[Spelled], lang: str) -> Utterance:
    words = []
    for (_, text), group in groupby(phones, lambda one: one[:2]):
        *_, symbols, stresses, opens = zip(*group, strict=True)
        onsets = frozenset(index for index, is_first in enumerate(opens) if is_first and index)
        words.append(Word(text, (0, 0), citation=Pronunciation(symbols, stresses, onsets)))
    return assemble_as_given(draft_of(words, " ".join(word.text for word in words), lang))


def _prosody(parts: Sequence[Part], utt: Utterance, host: Prosody) -> Prosody:
    columns: dict[str, list[Floats]] = {}
    offset = 0
    for plan, phones in parts:
        own = pinned(plan.prosody, [phones.start, phones.stop - 1], [0.0, 1.0])
        inside = (own.f0_phone_index >= phones.start) & (own.f0_phone_index < phones.stop)
        values = {name: getattr(own, name)[phones] for name in ("duration_ms", "pause_ms", "gain_db")}
        values["f0_phone_index"] = own.f0_phone_index[inside] - phones.start + offset
        values["f0_fraction"] = own.f0_fraction[inside]
        values["f0_semitones"] = hz_to_semitones(own.f0_hz[inside], host.reference_hz)
        for name, value in values.items():
            columns.setdefault(name, []).append(value)
        offset += phones.stop - phones.start
    joined = {name: np.concatenate(values) for name, values in columns.items()}
    return replace(Prosody.blank(utt, reference_hz=host.reference_hz), lead_ms=host.lead_ms, **joined)  # type: ignore[arg-type]


def _joined(host: Plan, parts: Sequence[Part], pieces: Sequence[Piece], utt: Utterance) -> Plan:
    gains_db = [np.broadcast_to(plan.edited_gain_db, len(plan.utt.phones))[phones] for plan, phones in parts]
    return replace(
        host,
        utt=utt,
        prosody=_prosody(parts, utt, host.prosody),
        symbols=host.symbols if utt is host.utt else None,
        edited_gain_db=np.concatenate(gains_db),
        pieces=tuple(pieces),
        is_spliced=True,
        repairs=tuple(dict.fromkeys(repair for part in parts for repair in part.plan.repairs)),
    )


def in_turns(turns: Sequence[tuple[Plan, int]]) -> Plan:
    """A stream whose voice changes. Each turn is the stream in that voice, and its first syllable."""
    host, parts, pieces = turns[0][0], [], []
    firsts = host.utt.syllable_first_phone.tolist()
    turns = [turn for turn in turns if turn[1] < len(firsts)]
    edges = [*(firsts[syllable] for _, syllable in turns), len(host.utt.phones)]
    times_ms = [0.0, *host.prosody.start_ms[edges[1:-1]].tolist(), host.prosody.total_ms]
    for index, (plan, _) in enumerate(turns):
        parts.append(Part(plan, slice(*edges[index : index + 2])))
        pieces.append(Piece(plan, times_ms[index], times_ms[index + 1]))
    plan = _joined(host, parts, pieces, host.utt)
    timing = {name: getattr(host.prosody, name) for name in ("duration_ms", "pause_ms")}
    return replace(plan, prosody=replace(plan.prosody, **timing))


def _gaps_ms(part: Part) -> Floats:
    """The silence before and after."""
    prosody, phones = part.plan.prosody, part.phones
    return np.append(prosody.lead_ms, prosody.pause_ms)[[phones.start, phones.stop]]


def _extent_ms(part: Part, margins_ms: Floats) -> tuple[float, float]:
    prosody, phones = part.plan.prosody, part.phones
    return prosody.start_ms[phones.start] - margins_ms[0], prosody.end_ms[phones.stop - 1] + margins_ms[1]


def spliced(old: Part, new: Part) -> Plan:
    """The plan of `old`, with `new` in that place. The pauses around it stay."""
    host, first, stop = old.plan, old.phones.start, old.phones.stop
    ours, theirs = spelled(host.utt), spelled(new.plan.utt)[new.phones]
    is_alike = [one.symbol for one in ours[old.phones]] == [one.symbol for one in theirs]
    if first in host.utt.word_first_phone and stop - 1 in host.utt.word_last_phone:
        theirs = [one._replace(word_index=-1 - one.word_index) for one in theirs]
    else:
        theirs = [one._replace(word_index=ours[first].word_index, word=ours[first].word) for one in theirs]
    utt = host.utt if is_alike else utterance_of([*ours[:first], *theirs, *ours[stop:]], host.utt.lang)
    # A sound rings on into a pause, so half of the silence that both have comes along.
    margins_ms = np.minimum(_gaps_ms(old), _gaps_ms(new)) / 2
    start_ms, end_ms = _extent_ms(old, margins_ms)
    pieces = [
        Piece(host, 0, start_ms),
        Piece(new.plan, *_extent_ms(new, margins_ms), priority=1),
        Piece(host, end_ms, host.prosody.total_ms),
    ]
    parts = [Part(host, slice(0, first)), new, Part(host, slice(stop, len(ours)))]
    plan = _joined(host, [part for part in parts if part.phones.stop > part.phones.start], pieces, utt)
    pause_ms = plan.prosody.pause_ms.copy()
    pause_ms[first + len(theirs) - 1] = host.prosody.pause_ms[stop - 1]
    plan = replace(plan, prosody=replace(plan.prosody, pause_ms=pause_ms))
    if is_alike:
        return plan
    before, after = ours[first].word_index, ours[stop - 1].word_index
    n_more = len(utt.words) - len(host.utt.words)
    cues = [
        cue._replace(word_index=cue.word_index + n_more * (cue.word_index + cue.at_end > after))
        for cue in host.cues
        if not before < cue.word_index + cue.at_end <= after
    ]
    probes = [one for one in host.probes if one.target.stretches[-1].stop <= first]
    return replace(plan, probes=tuple(probes), cues=tuple(cues))
