"""The final `.pho` for one voice, with the place of every phone in the audio."""

import logging
import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Any

import numpy as np

from ttsprosody.core.columns import Bools, Floats, Ints, frozen
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import InputError, PhoError, VoiceError
from ttsprosody.limits import MAX_PAUSE_MS, MAX_PHO_MS, MAX_PHONE_MS
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ, PhoLine, check_line, format_pho
from ttsprosody.mbrola.score.contour import Contour, contour_at, points_by_line, with_level_ends
from ttsprosody.mbrola.score.segments import PhoSegment, Repair, divide, repair_segments, split_long
from ttsprosody.mbrola.voice import Voice


@dataclass(frozen=True, eq=False, repr=False)
class PhoScore:
    """Lines that MBROLA renders as they are, each a whole number of samples long."""

    lines: tuple[PhoLine, ...]
    lengths: tuple[int, ...]
    """Of each line, in samples."""
    start: Ints
    """In samples, per phone of the utterance or per given line; so is `end`."""
    end: Ints
    repairs: tuple[Repair, ...]

    @cached_property
    def n_samples(self) -> int:
        return sum(self.lengths)

    @cached_property
    def pho(self) -> str:
        return format_pho(self.lines)


def _samples(duration_ms: Floats, sample_rate: int) -> Ints:
    """Round each length by itself, so that a change to one leaves all others as they were."""
    return np.rint(np.fmax(duration_ms, 0) * (sample_rate / 1000)).astype(np.intp)


def _check_lengths(duration_ms: Floats, is_pause: Bools, place_of: Callable[[int], str]) -> None:
    """Refuse what would last too long, before any memory is spent on it."""
    if np.fmax(duration_ms, 0).sum() <= MAX_PHONE_MS:
        return
    for index in np.flatnonzero(duration_ms > np.where(is_pause, MAX_PAUSE_MS, MAX_PHONE_MS))[:1].tolist():
        kind, most_ms = ("pause", MAX_PAUSE_MS) if is_pause[index] else ("phone", MAX_PHONE_MS)
        raise PhoError(
            f"{place_of(index)}: a {kind} would last {duration_ms[index] / 1000:g} s, and the most is "
            f"{most_ms // 1000} s. Shorten it; durations without a unit are in ms."
        )
    for index in np.flatnonzero(np.cumsum(np.fmax(duration_ms, 0)) > MAX_PHO_MS)[:1].tolist():
        raise PhoError(
            f"{place_of(index)}: the speech passes {MAX_PHO_MS // 3_600_000} hours here. Render it in parts."
        )


def _written_ms(n_samples: int, sample_rate: int) -> float:
    """MBROLA cuts a length down to whole samples, so one that is not exact is written a quarter over."""
    whole_ms, rest = divmod(n_samples * 1000, sample_rate)
    return round((n_samples + 0.25) * 1000 / sample_rate, 3) if rest else whole_ms


def _score(
    segments: list[PhoSegment],
    contour: Contour,
    times: tuple[Ints, Ints],
    voice: Voice,
    place_of: Callable[[int], str],
    strict: bool,
    synced: Collection[int] = (),
) -> PhoScore:
    """`synced` holds the samples at which the pulses start afresh."""
    start, end = (frozen(column, np.intp) for column in times)
    if not any(segment.n_samples for segment in segments):
        return PhoScore((), (), start, end, ())  # MBROLA stops on lines that have no length at all.
    segments = split_long(segments, voice, contour.hz.max(initial=0))
    segments, repairs = repair_segments(segments, voice, place_of, strict=strict)
    lengths = [segment.n_samples for segment in segments]
    silent = [segment.name == voice.silence for segment in segments]
    points, starts = points_by_line(contour, lengths, silent), accumulate(lengths, initial=0)
    lines = tuple(
        PhoLine(name, _written_ms(n_samples, voice.sample_rate), pitch, is_synced=at in synced)
        for (name, n_samples, _), pitch, at in zip(segments, points, starts, strict=False)
    )
    return PhoScore(lines, tuple(lengths), start, end, tuple(repairs))


def _mapped(utt: Utterance, voice: Voice, lengths: list[int], pauses: list[int]) -> list[PhoSegment]:
    segments: list[PhoSegment] = []
    carried = 0
    for span in voice.phone_map.apply(utt, [pause > 0 for pause in pauses]):
        own = lengths[span.first : span.stop]
        if span.joins == "next":
            carried += sum(own)
        elif span.joins:
            segments[-1] = segments[-1]._replace(n_samples=segments[-1].n_samples + sum(own))
        else:
            if span.shares or len(span.names) != len(own):
                own = divide(sum(own), span.shares or [1] * len(span.names))
            own[0], carried = own[0] + carried, 0
            segments += [PhoSegment(name, n, span.first) for name, n in zip(span.names, own, strict=True)]
        if pause := pauses[span.stop - 1]:
            segments.append(PhoSegment(voice.silence, pause, span.stop - 1))
    return segments


def score_utterance(utt: Utterance, prosody: Prosody, voice: Voice, *, strict: bool = False) -> PhoScore:
    """Map an utterance to a voice's symbols, with the prosody's timing and its pitch in Hz.

    A missing diphone is repaired and recorded in `PhoScore.repairs`; with `strict` it is an error.
    """
    if len(prosody.duration_ms) != len(utt.phones) or len(prosody.pause_ms) != len(utt.phones):
        raise InputError(
            f"The prosody is for {len(prosody.duration_ms)} phones, but the utterance has {len(utt.phones)}. "
            "Give the utterance that it was made for."
        )
    if voice.lang is None and len(utt.phones):
        raise VoiceError(
            f"The voice {voice.name} has no phone map, so it renders a .pho but cannot speak text. "
            f"Choose another voice, or describe this one in {voice.name}.yaml beside its database."
        )

    def place_of(phone_index: int) -> str:
        return f"In {utt.words.text[utt.phones.word_index[phone_index]]!r}" if len(utt.phones) else "The lead"

    # The lead, then each phone and its pause.
    timeline_ms = np.empty(1 + 2 * len(utt.phones))
    timeline_ms[0], timeline_ms[1::2], timeline_ms[2::2] = (
        prosody.lead_ms,
        prosody.duration_ms,
        prosody.pause_ms,
    )
    _check_lengths(
        timeline_ms, np.arange(len(timeline_ms)) % 2 == 0, lambda at: place_of(max(at - 1, 0) // 2)
    )
    samples = _samples(timeline_ms, voice.sample_rate)
    lead, lengths, pauses = int(samples[0]), samples[1::2], samples[2::2]
    end = lead + (lengths + pauses).cumsum() - pauses
    start = end - lengths
    segments = [PhoSegment(voice.silence, lead, 0)] if lead else []
    segments += _mapped(utt, voice, lengths.tolist(), pauses.tolist())
    with np.errstate(over="ignore"):
        hz = prosody.f0_hz
    known = ~np.isnan(hz) & np.isfinite(prosody.f0_fraction)
    index = prosody.f0_phone_index[known]
    contour = contour_at(start[index], end[index], prosody.f0_fraction[known], hz[known])
    if len(start):
        level_hz = voice.pitch_hz if math.isnan(prosody.reference_hz) else prosody.reference_hz
        level_hz = float(min(max(level_hz, PITCH_RANGE_HZ[0]), PITCH_RANGE_HZ[1]))
        contour = with_level_ends(contour, start[0], end[-1], level_hz)
    return _score(segments, contour, (start, end), voice, place_of, strict)


def _own_names(lines: list[PhoLine], voice: Voice, place_of: Callable[[int], str]) -> list[str]:
    """The voice's symbol for each line. Festival's names are taken if the whole file is in them."""
    names = [line.name for line in lines]
    own = {SILENCE: voice.silence} | {name: name for name in voice.phones}
    renamed = voice.description.festival_names
    festival = {name: ours for name, ours in own.items() if name not in renamed.values() or name == SILENCE}
    festival |= {name: ours for name, ours in renamed.items() if ours in own}
    table = min((own, festival), key=lambda table: sum(name not in table for name in names))
    for index, name in enumerate(names):
        if name not in table:
            raise PhoError(
                f"{place_of(index)}: the voice {voice.name} has no phone {str(name)[:40]!r}. Choose the "
                f"voice that the file was written for, or one of these: {' '.join(sorted(table))}"
            )
    return [table[name] for name in names]


def _contour_of(lines: list[PhoLine], sounding: list[bool], start: Ints, end: Ints, voice: Voice) -> Contour:
    """The lines' own points, with level ends for each stretch between flush marks."""
    stops = [index + 1 for index, line in enumerate(lines[:-1]) if line.ends_utterance]
    parts = []
    for first, stop in zip([0, *stops], [*stops, len(lines)], strict=True):
        points = [(index, at / 100, hz) for index in range(first, stop) for at, hz in lines[index].pitch]
        for index in (index for index in range(first, stop) if lines[index].is_synced):
            # What precedes a SYNC glides to the next point's pitch by the mark, and no further.
            if (at := bisect_left(points, (index,))) < len(points):
                points.insert(at, (index, 0.0, points[at][2]))
        owner, fraction, hz = np.array(points, dtype=float).reshape(-1, 3).T
        part = contour_at(start[owner.astype(np.intp)], end[owner.astype(np.intp)], fraction, hz)
        if heard := [index for index in range(first, stop) if sounding[index]]:
            part = with_level_ends(part, start[heard[0]], end[heard[-1]], voice.pitch_hz)
        parts.append(part)
    return Contour(*map(np.concatenate, zip(*parts, strict=True)))


def _as_line(row: Sequence[Any], number: int) -> PhoLine:
    if not isinstance(row, str | bytes):
        with suppress(OverflowError, TypeError, ValueError):
            line = PhoLine(*row)
            pitch = tuple((float(percent), float(hz)) for percent, hz in line.pitch)
            return line._replace(name=str(line.name), duration_ms=float(line.duration_ms), pitch=pitch)
    raise PhoError(
        f"Phone {number} is {repr(row)[:60]}. Give its name, its duration in ms and any pairs of percent "
        "and Hz, as in ('a', 120, [(50, 110)])."
    )


def score_lines(lines: Iterable[PhoLine], voice: Voice, *, strict: bool = False) -> PhoScore:
    """Check lines in a voice's own symbols and make them safe to render, keeping their timing and contour.

    Plain tuples such as ``("a", 120, [(50, 110)])`` will do. `strict` is as in `score_utterance`.
    """
    given = [_as_line(row, number) for number, row in enumerate(lines, 1)]

    def place_of(index: int) -> str:
        return given[index].origin or f"Phone {index + 1}"

    for index, line in enumerate(given):
        check_line(line, place_of(index))
    names, silence = _own_names(given, voice, place_of), voice.silence
    duration_ms = np.array([line.duration_ms for line in given], dtype=float)
    _check_lengths(duration_ms, np.array([name == silence for name in names], dtype=bool), place_of)
    low, high = PITCH_RANGE_HZ
    if clamped := [i for i, line in enumerate(given) if any(not low <= hz <= high for _, hz in line.pitch)]:
        logging.getLogger(__name__).warning(
            "%s: pitch is kept within %g to %g Hz, on %d line(s) in all.",
            place_of(clamped[0]),
            low,
            high,
            len(clamped),
        )
    lengths = _samples(duration_ms, voice.sample_rate)
    end = np.cumsum(lengths)
    segments = []
    for index, (name, n_samples) in enumerate(zip(names, lengths.tolist(), strict=True)):
        segments.append(PhoSegment(name, n_samples, index))
        # A flush mark would cost a few ms each time; a pause of no length parts the phones as well.
        if given[index].ends_utterance and index + 1 < len(names) and silence not in names[index : index + 2]:
            segments.append(PhoSegment(silence, 0, index))
    contour = _contour_of(given, [name != silence for name in names], end - lengths, end, voice)
    synced = {at for at, line in zip((end - lengths).tolist(), given, strict=True) if line.is_synced}
    return _score(segments, contour, (end - lengths, end), voice, place_of, strict, synced)
