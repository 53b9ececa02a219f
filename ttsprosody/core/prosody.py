"""How an utterance is said, whether measured or predicted."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from ttsprosody.core.columns import Floats, Ints, frozen
from ttsprosody.core.utterance import Utterance


def hz_to_semitones(f0_hz: ArrayLike, reference_hz: float) -> Floats:
    return 12 * np.log2(np.asarray(f0_hz, dtype=float) / reference_hz)


def semitones_to_hz(semitones: ArrayLike, reference_hz: float) -> Floats:
    return reference_hz * np.exp2(np.asarray(semitones, dtype=float) / 12)


_FLOATS = "duration_ms pause_ms f0_fraction f0_semitones intensity_db gain_db prominence boundary"
_COLUMNS = (("f0_phone_index", np.dtype(np.intp)), *((name, np.dtype(float)) for name in _FLOATS.split()))


@dataclass(frozen=True, kw_only=True, eq=False)
class Prosody:
    """Timing, melody and loudness for the phones and words of one `Utterance`.

    Immutable: change it with `dataclasses.replace`. What is unknown or could not be measured is NaN,
    and takes no time.
    """

    duration_ms: Floats
    """Per phone, its length."""
    pause_ms: Floats
    """Per phone, the silence after it."""
    lead_ms: float
    """The silence before the first phone."""
    f0_phone_index: Ints
    """Per F0 point, in time order, the phone that it lies in. So a change of duration stays local."""
    f0_fraction: Floats
    """Per F0 point, how far through its phone it lies, from 0 to 1."""
    f0_semitones: Floats
    """Per F0 point, relative to `reference_hz`. Measured prosody has points only in voiced speech."""
    reference_hz: float
    """The median pitch of the speaker or voice."""
    intensity_db: Floats
    """Per phone, its level relative to the speaker's mean. To change the sound, set `gain_db`."""
    gain_db: Floats
    """Per phone, the gain to apply to what MBROLA renders."""
    prominence: Floats
    """Per word, on a scale that rounds to the classes 0, 1 and 2 of `Words.prominence`."""
    boundary: Floats
    """Per word, the strength of the break after it, which rounds likewise to `Words.boundary`."""
    tones: tuple[tuple[int, str], ...] = ()
    """The ToBI tones that were asked for, as word index and tone. Changing it does not change the sound."""

    def __post_init__(self) -> None:
        fields = vars(self)
        for name, dtype in _COLUMNS:
            fields[name] = frozen(fields[name], dtype)

    @classmethod
    def blank(cls, utt: Utterance, *, reference_hz: float = 100.0) -> "Prosody":
        """Prosody with nothing known but the utterance's own accents and breaks."""
        unknown, zeros, none = np.full(len(utt.phones), np.nan), np.zeros(len(utt.phones)), np.empty(0)
        return cls(
            duration_ms=unknown,
            pause_ms=zeros,
            lead_ms=0.0,
            f0_phone_index=none.astype(np.intp),
            f0_fraction=none,
            f0_semitones=none,
            reference_hz=reference_hz,
            intensity_db=unknown,
            gain_db=zeros,
            prominence=utt.words.prominence_score,
            boundary=utt.words.boundary_score,
        )

    @property
    def _known_ms(self) -> Floats:
        return np.fmax(self.duration_ms, 0)

    @property
    def end_ms(self) -> Floats:
        """When each phone ends."""
        pause_ms = np.fmax(self.pause_ms, 0)
        return self.lead_ms + (self._known_ms + pause_ms).cumsum() - pause_ms

    @property
    def start_ms(self) -> Floats:
        """When each phone starts."""
        return self.end_ms - self._known_ms

    @property
    def total_ms(self) -> float:
        """The whole length, with all silences."""
        return float(self.lead_ms + self._known_ms.sum() + np.fmax(self.pause_ms, 0).sum())

    def time_ms(self, phone_index: ArrayLike, fraction: ArrayLike) -> Floats:
        """The times at which these phones are this far through, where 0 is the start and 1 the end."""
        index = np.asarray(phone_index, dtype=np.intp)
        return self.start_ms[index] + np.asarray(fraction) * self._known_ms[index]

    @property
    def f0_time_ms(self) -> Floats:
        """The time of each F0 point."""
        return self.time_ms(self.f0_phone_index, self.f0_fraction)

    @property
    def f0_hz(self) -> Floats:
        """The pitch of each F0 point."""
        return semitones_to_hz(self.f0_semitones, self.reference_hz)

    def semitones_at(self, time_ms: ArrayLike) -> Floats:
        """The contour at any times: straight between points, level outside them, NaN if there are none."""
        times = np.asarray(time_ms, dtype=float)
        known = np.isfinite(self.f0_semitones)
        if not known.any():
            return np.full(times.shape, np.nan)
        return np.interp(times, self.f0_time_ms[known], self.f0_semitones[known])

    def with_contour(self, time_ms: ArrayLike, semitones: ArrayLike) -> "Prosody":
        """A copy whose F0 points are these. A point in a pause moves to the end of the phone before it."""
        order = np.argsort(time_ms, kind="stable")
        times, start_ms = np.asarray(time_ms, dtype=float)[order], self.start_ms
        # A time at the very start of a phone belongs to it, whatever rounding has done.
        index = np.maximum(np.searchsorted(start_ms, times + 1e-6) - 1, 0)
        fraction = np.clip((times - start_ms[index]) / np.maximum(self._known_ms[index], 1e-9), 0, 1)
        values = np.asarray(semitones, dtype=float)[order]
        return replace(self, f0_phone_index=index, f0_fraction=fraction, f0_semitones=values)


def join_prosodies(parts: Sequence[Prosody]) -> Prosody:
    """The prosody of joined utterances, with the reference pitch of the first."""
    first = parts[0]
    fields = {
        name: np.concatenate([getattr(part, name) for part in parts])
        for name, value in vars(first).items()
        if isinstance(value, np.ndarray)
    }
    starts = np.array([0, *accumulate(len(part.duration_ms) for part in parts[:-1])])
    n_points = [len(part.f0_semitones) for part in parts]
    fields["pause_ms"][starts[1:] - 1] += [part.lead_ms for part in parts[1:]]
    fields["f0_phone_index"] += np.repeat(starts, n_points)
    fields["f0_semitones"] += np.repeat(
        [12 * np.log2(part.reference_hz / first.reference_hz) for part in parts], n_points
    )
    word_starts = accumulate((len(part.prominence) for part in parts[:-1]), initial=0)
    tones = tuple(
        (start + word, name)
        for part, start in zip(parts, word_starts, strict=True)
        for word, name in part.tones
    )
    return replace(first, tones=tones, **fields)  # type: ignore[arg-type]
