"""A PitchTier's melody, laid over a prosody or over the lines of a `.pho`."""

import logging
import os
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.errors import InputError
from ttsprosody.files.pitch_tier import PitchTier, read_pitch_tier
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ, PhoLine
from ttsprosody.mbrola.score import score_lines
from ttsprosody.mbrola.voice import Voice
from ttsprosody.synthesis.edits.points import core_ms, extent_ms, redrawn
from ttsprosody.synthesis.sentence_plan import SentencePlan

_SLACK_MS = 500.0
"""By how much a tier that was drawn for this speech may miss its ends, which are silent or voiceless."""


def read_melody(path: PathLike) -> PitchTier:
    if not isinstance(path, str | os.PathLike):
        raise InputError(
            f"The PitchTier is {type(path).__name__}. Save it as a text file, and give the path."
        )
    return read_pitch_tier(path, PITCH_RANGE_HZ)


def _check_fit(tier: PitchTier, start_ms: float, end_ms: float, total_ms: float) -> None:
    """Warn of a tier that leaves much of a stretch out, or that runs on after the whole speech."""
    if max(1000 * tier.start - start_ms, end_ms - 1000 * tier.end, 1000 * tier.end - total_ms) > _SLACK_MS:
        logging.getLogger(__name__).warning(
            "%s runs from %.2f to %.2f s, and the speech from %.2f to %.2f s. "
            "Draw it for this text, voice and rate, or fit it with an edit's 'stretch'.",
            tier.source, tier.start, tier.end, start_ms / 1000, end_ms / 1000,
        )  # fmt: skip


def _drawn(prosody: Prosody, stretch: slice, time_ms: Floats, f0_hz: Sequence[float] | Floats) -> Prosody:
    """A point in a pause belongs to no phone, so the phones beside it get the pitch that it gave them."""
    first, last = core_ms(prosody, stretch)
    paused = stretch.start + np.flatnonzero(prosody.pause_ms[stretch][:-1] > 0)
    edges_ms = np.sort([first, *prosody.end_ms[paused], *prosody.start_ms[paused + 1], last])
    in_speech = np.searchsorted(edges_ms, time_ms) % 2 == 1
    corners_ms = np.unique(np.concatenate([edges_ms, time_ms[in_speech]]))
    semitones = hz_to_semitones(np.interp(corners_ms, time_ms, f0_hz), prosody.reference_hz)
    return redrawn(prosody, stretch, corners_ms, semitones)


def with_tier(prosody: Prosody, stretches: Sequence[slice], tier: PitchTier, *, fitted: bool) -> Prosody:
    """At the tier's own times, or with its time domain `fitted` to each stretch."""
    edited, time_ms = prosody, 1000 * np.array(tier.times)
    if not fitted:
        whole = slice(stretches[0].start, stretches[-1].stop)
        _check_fit(tier, *extent_ms(prosody, whole), prosody.total_ms)
    for stretch in stretches:
        if fitted:
            start, end = extent_ms(prosody, stretch)
            shares = (np.array(tier.times) - tier.start) / max(tier.end - tier.start, 1e-9)
            time_ms = start + shares * (end - start)
        edited = _drawn(edited, stretch, time_ms, tier.f0_hz)
    return edited


def plans_with_tier(plans: Iterable[SentencePlan], tier: PitchTier) -> Iterator[SentencePlan]:
    """The sentences of one text, whose audio the tier's times count in."""
    time_ms, f0_hz, elapsed_ms = 1000 * np.array(tier.times), np.array(tier.f0_hz), 0.0
    for plan in plans:
        plan.prosody = _drawn(plan.prosody, slice(0, len(plan.utt.phones)), time_ms - elapsed_ms, f0_hz)
        elapsed_ms += plan.prosody.total_ms
        yield plan
    if elapsed_ms:
        _check_fit(tier, 0, elapsed_ms, elapsed_ms)


def lines_with_tier(rows: Sequence[Any], voice: Voice, tier: PitchTier) -> Iterator[PhoLine]:
    """Each line gets a point at both of its ends, as no glide crosses a flush mark."""
    score = score_lines(rows, voice)
    time_ms, f0_hz = 1000 * np.array(tier.times), np.array(tier.f0_hz)
    extents_ms = np.column_stack([score.start, score.end]) * 1000 / voice.sample_rate
    for row, (start_ms, end_ms) in zip(rows, extents_ms.tolist(), strict=True):
        first, stop = np.searchsorted(time_ms, [start_ms, end_ms])
        corners_ms = np.array([start_ms, *time_ms[first:stop], end_ms])
        percents = (100 * (corners_ms - start_ms) / max(end_ms - start_ms, 1e-9)).clip(0, 100)
        pitch = zip(percents.tolist(), np.interp(corners_ms, time_ms, f0_hz).tolist(), strict=True)
        yield PhoLine(*row)._replace(pitch=tuple(pitch))
    _check_fit(tier, 0, extents_ms[-1, 1], extents_ms[-1, 1])
