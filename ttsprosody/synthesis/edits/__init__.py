"""Edits to a `Prosody`, each addressed to words, syllables or phones, and each returning a copy.

The lines of the ``.pho`` outside the target stay as they were, except under `tobi`. Most edits take their
amount in exactly one of several units: ``ms``, ``hz`` and ``percent`` set a value, ``add_…`` adds to it, and
``factor`` multiplies it. A target's level of pitch is the mean, in semitones, over its voiced phones.

Examples
--------
>>> from ttsprosody import Synthesizer
>>> utt, prosody = Synthesizer("us-slt", style="rules").plan("Say it again.")
>>> vowel = select(utt, word="again", syllable="stressed", phone="vowel")
>>> prosody = pitch(duration(prosody, vowel, ms=200), vowel, semitones=3)
>>> prosody.duration_ms[vowel.stretches[0]].tolist()
[200.0]
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.prosody import Prosody, hz_to_semitones, semitones_to_hz
from ttsprosody.errors import InputError
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import MAX_PAUSE_MS, MAX_PHONE_MS, PITCH_RANGE_RANGE
from ttsprosody.mbrola.pho import PITCH_RANGE_HZ
from ttsprosody.synthesis.edits.melodies import read_melody, with_tier
from ttsprosody.synthesis.edits.points import (
    core_ms,
    corners_ms,
    extent_ms,
    heard_at,
    one_of,
    pinned,
    redrawn,
    voiced_times_ms,
    with_points,
    within,
)
from ttsprosody.synthesis.edits.targets import Target, select
from ttsprosody.synthesis.edits.tones import accented_words, draw_tones, with_tones
from ttsprosody.text.documents.tones import bearer, known_tone, no_syllable

__all__ = [
    "Target",
    "contour",
    "duration",
    "intensity",
    "pause",
    "peak",
    "pitch",
    "pitch_range",
    "pitch_tier",
    "select",
    "tobi",
]


_MOST_GAIN_DB = 36.0
_SHORTEST_MS = 1.0


def _changed(old_ms: float, unit: str, amount: float) -> float:
    return {"ms": amount, "add_ms": old_ms + amount, "factor": old_ms * amount}[unit]


def duration(
    prosody: Prosody,
    target: Target,
    *,
    ms: float | None = None,
    add_ms: float | None = None,
    factor: float | None = None,
) -> Prosody:
    """Stretch the target evenly, with its melody and any pause inside it."""
    unit, amount = one_of("duration", ms=ms, add_ms=add_ms, factor=factor)
    duration_ms, pause_ms = prosody.duration_ms.copy(), prosody.pause_ms.copy()
    for stretch in target.stretches:
        start, end = extent_ms(prosody, stretch)
        longest_ms = MAX_PHONE_MS * (stretch.stop - stretch.start)
        new_ms = within(_changed(end - start, unit, amount), _SHORTEST_MS, longest_ms, "The duration", "ms")
        duration_ms[stretch] *= new_ms / max(end - start, 1e-9)
        pause_ms[stretch.start : stretch.stop - 1] *= new_ms / max(end - start, 1e-9)
    edges = [edge for one in target.stretches for edge in ((one.start, 0.0), (one.stop - 1, 1.0))]
    prosody = pinned(prosody, *zip(*edges, strict=True))
    return replace(prosody, duration_ms=duration_ms.round(9), pause_ms=pause_ms)


def pause(
    prosody: Prosody,
    target: Target,
    *,
    ms: float | None = None,
    add_ms: float | None = None,
    factor: float | None = None,
) -> Prosody:
    """Set the silence after the target. A pitch glide into the next phone then runs through it."""
    unit, amount = one_of("a pause", ms=ms, add_ms=add_ms, factor=factor)
    pause_ms, last = prosody.pause_ms.copy(), [stretch.stop - 1 for stretch in target.stretches]
    for index in last:
        new_ms = _changed(float(np.fmax(pause_ms[index], 0)), unit, amount)
        pause_ms[index] = within(new_ms, 0, MAX_PAUSE_MS, "The pause", "ms")
    return replace(pinned(prosody, last, 1.0), pause_ms=pause_ms)


def intensity(prosody: Prosody, target: Target, *, db: float) -> Prosody:
    """Make the target louder or softer. The gain is in the audio, as a ``.pho`` has no field for it."""
    gain_db = np.nan_to_num(prosody.gain_db)
    for stretch in target.stretches:
        gain_db[stretch] += within(db, -3 * _MOST_GAIN_DB, _MOST_GAIN_DB, "The change of level", "dB")
    return replace(prosody, gain_db=gain_db)


Shape = float | Sequence[float] | Mapping[float, float]
"""One value throughout, values spread evenly from start to end, or values by percent of the target."""

_FLAT_SEMITONES = 0.01
_GLIDE_STEP_MS = 40.0
_MOST_SEMITONES = 96.0


def _semitones(hz: float, prosody: Prosody) -> float:
    return float(hz_to_semitones(within(hz, *PITCH_RANGE_HZ, "The pitch", "Hz"), prosody.reference_hz))


def _redrawn(prosody: Prosody, stretch: slice, time_ms: Floats, semitones: Floats) -> Prosody:
    """MBROLA cannot go beyond its range, and an edit must not quietly give less than was asked."""
    for extreme in (semitones.min(), semitones.max()):
        hz = semitones_to_hz(np.clip(extreme, -_MOST_SEMITONES, _MOST_SEMITONES), prosody.reference_hz)
        within(round(float(hz), 6), *PITCH_RANGE_HZ, "The pitch", "Hz")
    return redrawn(prosody, stretch, time_ms, semitones)


def pitch(
    prosody: Prosody,
    target: Target,
    *,
    semitones: float | None = None,
    hz: float | None = None,
    add_hz: float | None = None,
) -> Prosody:
    """Move the target's melody, with its shape in semitones kept: by an interval, or to a level in Hz."""
    unit, amount = one_of("pitch", semitones=semitones, hz=hz, add_hz=add_hz)
    edited = prosody
    for stretch in target.stretches:
        shift = amount
        if unit != "semitones":
            level = float(heard_at(prosody, voiced_times_ms(prosody, stretch, target.voiced)).mean())
            base_hz = float(semitones_to_hz(level, prosody.reference_hz)) if unit == "add_hz" else 0.0
            shift = _semitones(base_hz + amount, prosody) - level
        time_ms = corners_ms(prosody, *core_ms(prosody, stretch))
        edited = _redrawn(edited, stretch, time_ms, heard_at(prosody, time_ms) + shift)
    return edited


def pitch_range(
    prosody: Prosody, target: Target, *, factor: float | None = None, semitones: float | None = None
) -> Prosody:
    """Scale the melody around the target's level: by a factor, or to a span from lowest to highest."""
    unit, amount = one_of("pitch range", factor=factor, semitones=semitones)
    within(amount, 0, PITCH_RANGE_RANGE[1] if unit == "factor" else _MOST_SEMITONES, "The range", unit)
    edited = prosody
    for stretch in target.stretches:
        heard = heard_at(prosody, voiced_times_ms(prosody, stretch, target.voiced))
        if unit == "semitones" and amount and np.ptp(heard) < _FLAT_SEMITONES:
            raise InputError("The target's pitch is flat, so it has no range to scale. Give it a contour.")
        scale = amount if unit == "factor" else amount / max(np.ptp(heard), _FLAT_SEMITONES)
        time_ms = corners_ms(prosody, *core_ms(prosody, stretch))
        values = heard.mean() + scale * (heard_at(prosody, time_ms) - heard.mean())
        edited = _redrawn(edited, stretch, time_ms, values)
    return edited


def peak(
    prosody: Prosody,
    target: Target,
    *,
    ms: float | None = None,
    add_ms: float | None = None,
    percent: float | None = None,
) -> Prosody:
    """Move the target's highest pitch, counted from its start. The rise and fall stretch to meet it."""
    unit, amount = one_of("a peak", ms=ms, add_ms=add_ms, percent=percent)
    for stretch in target.stretches:
        start, end = extent_ms(prosody, stretch)
        time_ms = corners_ms(prosody, start, end)
        values = heard_at(prosody, time_ms)
        if values.max() < max(values[0], values[-1]) + _FLAT_SEMITONES:
            raise InputError(
                "The target's pitch is highest at its edge, so it has no peak to move. "
                "Widen the target, or first draw a peak with 'contour'."
            )
        old_ms = time_ms[values.argmax()] - start
        new_ms = {"ms": amount, "add_ms": old_ms + amount, "percent": (end - start) * amount / 100}[unit]
        within(new_ms, 1, np.floor(end - start - 1), "The peak", "ms into its target")
        moved_ms = start + np.interp(time_ms - start, [0, old_ms, end - start], [0, new_ms, end - start])
        prosody = with_points(prosody, stretch, moved_ms, values)
    return prosody


def _by_percent(shape: Shape) -> tuple[Floats, Floats]:
    if not isinstance(shape, Mapping):
        values = np.atleast_1d(shape).tolist()
        values *= 2 if len(values) == 1 else 1
        shape = dict(zip(np.linspace(0, 100, len(values)).tolist(), values, strict=True))
    if not shape:
        raise InputError("The contour has no point. Give at least one.")
    percents = [within(percent, 0, 100, "A point of the contour", "percent") for percent in sorted(shape)]
    return np.array(percents, dtype=float), np.array([shape[percent] for percent in percents], dtype=float)


def contour(
    prosody: Prosody,
    target: Target,
    *,
    hz: Shape | None = None,
    semitones: Shape | None = None,
    add_semitones: Shape | None = None,
) -> Prosody:
    """Draw the target's melody, straight in semitones: in Hz, from the median, or on top of what is there.

    Each takes one value, a list that is spread evenly from start to end, or values by percent of the target,
    as in ``hz={25: 110, 100: 170}``.
    Before the first point and after the last, it glides from and to the old pitch at the target's edges.
    """
    unit, shape = one_of("a contour", hz=hz, semitones=semitones, add_semitones=add_semitones)
    percents, values = _by_percent(shape)
    values = np.array([_semitones(value, prosody) for value in values]) if unit == "hz" else values
    edited = prosody
    for stretch in target.stretches:
        start, end = extent_ms(prosody, stretch)
        given_ms = start + percents / 100 * (end - start)
        time_ms = given_ms.clip(*core_ms(prosody, stretch))
        if np.ptp(values):  # MBROLA's glides are straight in Hz, so a long one is drawn in pieces.
            time_ms = np.append(time_ms, np.arange(time_ms[0], time_ms[-1] - 1, _GLIDE_STEP_MS))
        if unit == "add_semitones":
            time_ms = np.append(time_ms, corners_ms(prosody, time_ms.min(), time_ms.max()))
        time_ms = np.unique(time_ms)
        base = heard_at(prosody, time_ms) if unit == "add_semitones" else 0
        edited = _redrawn(edited, stretch, time_ms, base + np.interp(time_ms, given_ms, values))
    return edited


def pitch_tier(prosody: Prosody, target: Target, file: PathLike, *, stretch: bool = False) -> Prosody:
    """Take the target's melody from a Praat PitchTier, in any of its text forms.

    Its times count from the start of the audio. With `stretch`, its time domain is fitted to the target.
    """
    return with_tier(prosody, target.stretches, read_melody(file), fitted=stretch)


def tobi(
    prosody: Prosody, target: Target, *, accent: str | None = None, boundary: str | None = None
) -> Prosody:
    """Put a ToBI pitch accent on the target's word, a boundary tone at its end, or both. Timing stays.

    The melody changes as far as the accents on either side, and for a boundary tone from the last accent on.
    All the tones of the phrase are drawn afresh, so give them before other edits of pitch.

    Parameters
    ----------
    accent
        ``H*``, ``L*``, ``L+H*``, ``L*+H`` or ``!H*``, for the word's stressed syllable. Of several words,
        the last accented one takes it.
    boundary
        ``L-L%``, ``L-H%``, ``H-H%`` or ``H-L%``. It ends a phrase, whose nucleus is then the last accent
        that was asked for, if any was.

    Examples
    --------
    >>> from ttsprosody import Synthesizer
    >>> utt, prosody = Synthesizer("us-slt", style="rules").plan("Mary won.")
    >>> prosody = tobi(prosody, select(utt, word="Mary"), accent="L+H*")
    >>> tobi(prosody, select(utt), boundary="L-H%").tones
    ((0, 'L+H*'), (1, 'L-H%'))
    """
    if accent is None and boundary is None:
        raise InputError("An edit of ToBI tones has none. Give an accent, a boundary or both.")
    utt, accents, ends = target.utt, {}, {}
    if utt is None:
        raise InputError("Tones need the target's words. Make the target with `select`.")
    is_accented = accented_words(utt, prosody)
    has_syllable = np.isin(np.arange(len(utt.words)), utt.syllables.word_index)
    for stretch in target.stretches:
        first, last = utt.phones.word_index[[stretch.start, stretch.stop - 1]].tolist()
        if (stretch.start, stretch.stop - 1) != (utt.word_first_phone[first], utt.word_last_phone[last]):
            raise InputError("ToBI tones go on whole words. Leave 'syllable' and 'phone' out of the target.")
        words = slice(first, last + 1)
        if accent is not None:
            word = first + bearer(is_accented[words].tolist(), has_syllable[words].tolist())
            if not has_syllable[word]:
                raise InputError(no_syllable(utt.words.text[word]))
            accents[word] = known_tone("accent", accent)
        if boundary is not None:
            ends[last] = known_tone("boundary", boundary)
    return draw_tones(utt, with_tones(utt, prosody, accents, ends), {*accents, *ends})
