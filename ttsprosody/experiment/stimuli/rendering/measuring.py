"""What a plan asks for, beside what Praat finds in its audio."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import parselmouth
from numpy.lib.stride_tricks import sliding_window_view

from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.prosody import hz_to_semitones, semitones_to_hz
from ttsprosody.experiment.stimuli.plan import Measurements, Plan, Probe
from ttsprosody.experiment.stimuli.rendering import sounding
from ttsprosody.experiment.stimuli.rendering.acoustics import boundary_ms
from ttsprosody.signal.audio import Audio
from ttsprosody.synthesis.edits import Target, select
from ttsprosody.synthesis.edits.points import core_ms, extent_ms, heard_at, voiced_times_ms

_PITCH_STEP_S, _INTENSITY_STEP_S = 0.005, 0.001
_BELOW_ASKED, _ABOVE_ASKED = 0.7, 1.4
_SPEAKERS_HZ = (90.0, 400.0)
_EDGE_DB, _SILENT_PHONES_MS = 20.0, 1000.0
"""Beside a pause, sound starts and ends with a sample within so many dB of the level of the set."""
_REACH_MS = (12.0, 30.0)
"""How far from its planned place a boundary is looked for, in the shortest phones and at most."""
_INTENSITY_FLOOR_HZ = 250.0
"""Gives Praat a window of 13 ms: edges stay sharp, and single periods are no silence."""
_SILENCE_DB = 35.0
"""Below the level of the set."""
_ABOVE_ROOM_DB = 8.0
"""In a recording, sound must also stand out from the noise of the room."""
_PRAAT_FULL_SCALE_DB = 93.98
_PADDING_S = 0.1
_NEIGHBOURS, _STRAY_SEMITONES = 12, 4.0

_PITCH_MEASURES: dict[str, Callable[[Floats, Floats], float]] = {
    "pitch_hz": lambda _, values: values.mean(),
    "min_hz": lambda _, values: values.min(),
    "max_hz": lambda _, values: values.max(),
    "start_hz": lambda _, values: values[0],
    "end_hz": lambda _, values: values[-1],
    "range_semitones": lambda _, values: np.ptp(values),
    "peak_ms": lambda times, values: _summit_ms(times, values),
}
_MEASURES_OF = {
    "pitch": ("pitch_hz",),
    "random": ("pitch_hz",),
    "range": ("range_semitones",),
    "peak": ("peak_ms",),
    "contour": ("pitch_hz", "start_hz", "end_hz"),
    "pitch_tier": ("pitch_hz", "start_hz", "end_hz"),
    "tobi": ("min_hz", "max_hz", "peak_ms", "end_hz"),
}


class Analysis(NamedTuple):
    values: Measurements
    f0_error_semitones: float
    time_ms: Floats
    f0_hz: Floats
    """Per frame, NaN where it is not voiced."""


def _summit_ms(times: Floats, values: Floats) -> float:
    """MBROLA's pitch moves in steps, so a peak is a short plateau."""
    return float(np.median(times[values > values.max() - 0.05]))


def _without_strays(f0_hz: Floats) -> Floats:
    """Unvoice the few frames where the tracker leaps away from its neighbours. The plan has no say in it."""
    voiced = np.flatnonzero(np.isfinite(f0_hz))
    if len(voiced):
        semitones = hz_to_semitones(f0_hz[voiced], 1.0)
        around = sliding_window_view(np.pad(semitones, _NEIGHBOURS, mode="reflect"), 2 * _NEIGHBOURS + 1)
        f0_hz[voiced[np.abs(semitones - np.median(around, axis=1)) > _STRAY_SEMITONES]] = np.nan
    return f0_hz


def _mean(values: list[float]) -> float:
    known = [value for value in values if np.isfinite(value)]
    return float(np.mean(known)) if known else np.nan


class Meter:
    """Measures one stimulus. `plain` is the same without its edits of intensity."""

    def __init__(self, plan: Plan, audio: Audio, sample_rate: int, level_dbfs: float, plain: Audio) -> None:
        self._plan, self._prosody, self._plain = plan, plan.prosody, plain
        self._audio, self._rate, self._level_dbfs = audio, sample_rate, level_dbfs
        self._is_asked = len(self._prosody.f0_hz) > 0 or not plan.recording
        unasked_hz = [plan.voice_hz] if self._is_asked else _SPEAKERS_HZ
        asked_hz = self._prosody.f0_hz if len(self._prosody.f0_hz) else np.array(unasked_hz)
        pitch = self._sound(audio).to_pitch_ac(
            time_step=_PITCH_STEP_S,
            pitch_floor=_BELOW_ASKED * np.nanmin(asked_hz),
            pitch_ceiling=_ABOVE_ASKED * np.nanmax(asked_hz),
        )
        self._time_ms, found_hz = 1000 * pitch.xs(), pitch.selected_array["frequency"]
        self._f0_hz = _without_strays(np.where(found_hz > 0, found_hz, np.nan))
        self._sounding_ms = self._heard_ms(audio)
        self._edited_db = np.broadcast_to(plan.edited_gain_db, plan.prosody.gain_db.shape)

    def _sound(self, audio: Audio) -> parselmouth.Sound:
        # Praat analyses only where its whole window fits.
        padded = np.pad(audio.astype(float), round(_PADDING_S * self._rate))
        return parselmouth.Sound(padded, self._rate, start_time=-_PADDING_S)

    def _heard_ms(self, audio: Audio) -> Floats:
        """The times of the frames that are not silent."""
        intensity = self._sound(audio).to_intensity(_INTENSITY_FLOOR_HZ, _INTENSITY_STEP_S)
        level_db, least_db = intensity.values[0] - _PRAAT_FULL_SCALE_DB - self._level_dbfs, -_SILENCE_DB
        if self._plan.recording:
            is_paused = ~sounding(self._prosody, len(audio), self._rate)
            # Silence that an edit has put in says nothing of the room.
            in_room = (is_paused & (audio != 0)).take((intensity.xs() * self._rate).astype(int), mode="clip")
            room_db = np.median(level_db[in_room]) if in_room.any() else -np.inf
            least_db = np.clip(room_db + _ABOVE_ROOM_DB, least_db, -_EDGE_DB)
        is_heard = level_db > least_db
        return 1000 * intensity.xs()[is_heard] if is_heard.any() else np.array([np.nan])

    def _in_voiced(self, stretch: slice, voiced: Bools) -> Bools:
        prosody, (start, end) = self._prosody, core_ms(self._prosody, stretch)
        inside = (self._time_ms >= start) & (self._time_ms <= end) & np.isfinite(self._f0_hz)
        owner = np.searchsorted(prosody.start_ms, self._time_ms[inside], side="right").clip(1) - 1
        inside[inside] = voiced[owner] & (self._time_ms[inside] <= prosody.end_ms[owner])
        return inside

    def _pitch(self, target: Target, quantity: str) -> tuple[float, float]:
        prosody = self._prosody
        results: tuple[list[float], list[float]] = ([], [])
        for stretch in target.stretches:
            times, frames = (
                voiced_times_ms(prosody, stretch, target.voiced),
                self._in_voiced(stretch, target.voiced),
            )
            found = self._time_ms[frames], hz_to_semitones(self._f0_hz[frames], prosody.reference_hz)
            for result, (time_ms, values) in zip(
                results, ((times, heard_at(prosody, times)), found), strict=True
            ):
                if len(values):
                    result.append(_PITCH_MEASURES[quantity](time_ms - extent_ms(prosody, stretch)[0], values))
        both = np.array([_mean(result) for result in results])
        asked, measured = semitones_to_hz(both, prosody.reference_hz) if quantity.endswith("_hz") else both
        return asked if self._is_asked else np.nan, measured

    def _edge_ms(self, phone: int, side: int) -> float:
        """Where a phone is heard to start (`side` 0) or to end (1)."""
        prosody, per_ms = self._prosody, self._rate / 1000
        planned_ms = (prosody.start_ms, prosody.end_ms)[side][phone]
        reach_ms, before = float(np.clip(prosody.duration_ms[phone] / 2, *_REACH_MS)), phone + side - 1
        if 0 <= before < len(prosody.pause_ms) - 1 and prosody.pause_ms[before] < _REACH_MS[1]:
            return boundary_ms(self._audio, self._rate, planned_ms, reach_ms)
        span_ms = planned_ms + np.array(
            (-_SILENT_PHONES_MS, reach_ms) if side else (-reach_ms, _SILENT_PHONES_MS)
        )
        first, stop = np.rint(span_ms.clip(0) * per_ms).astype(int)
        samples = np.abs(self._audio[first:stop])
        heard = np.flatnonzero(samples > 10 ** ((self._level_dbfs + self._edited_db[phone] - _EDGE_DB) / 20))
        return float((first + heard[-side]) / per_ms) if len(heard) else np.nan

    def _duration(self, target: Target) -> tuple[float, float]:
        asked_ms = [np.ptp(extent_ms(self._prosody, one)) for one in target.stretches]
        found_ms = [self._edge_ms(one.stop - 1, 1) - self._edge_ms(one.start, 0) for one in target.stretches]
        return _mean(asked_ms), _mean([ms for ms in found_ms if ms > 0])

    def _pause(self, target: Target) -> tuple[float, float]:
        """The silence round the middle of the pause, which takes in any closure beside it."""
        last = [stretch.stop - 1 for stretch in target.stretches]
        asked_ms = self._prosody.pause_ms[last]
        edges_ms = np.concatenate([[-np.inf], self._sounding_ms, [1000 * len(self._audio) / self._rate]])
        after = np.searchsorted(edges_ms[:-1], self._prosody.end_ms[last] + asked_ms / 2)
        return asked_ms.mean(), _mean(
            (edges_ms[after] - edges_ms[after - 1] - 1000 * _INTENSITY_STEP_S).tolist()
        )

    def _level(self, audio: Audio, spans_ms: list[tuple[float, float]]) -> float:
        sound, length_ms = self._sound(audio), sum(end - start for start, end in spans_ms)
        energy = sum(sound.get_energy(start / 1000, end / 1000) for start, end in spans_ms if end > start)
        return float(10 * np.log10(1000 * energy / length_ms + 1e-20)) if length_ms > 0 else np.nan

    def _gain(self, target: Target) -> tuple[float, float]:
        spans_ms = [extent_ms(self._prosody, stretch) for stretch in target.stretches]
        asked_db = _mean([self._edited_db[stretch].mean() for stretch in target.stretches])
        return asked_db, self._level(self._audio, spans_ms) - self._level(self._plain, spans_ms)

    def _asked_level(self) -> float:
        """The level of the set, with what the edits of intensity should add to it."""
        if not self._edited_db.any():
            return self._level_dbfs
        sound, spans_s = (
            self._sound(self._plain),
            zip(self._prosody.start_ms, self._prosody.end_ms, strict=True),
        )
        energy = np.array([sound.get_energy(a / 1000, b / 1000) if b > a else 0 for a, b in spans_s])
        return self._level_dbfs + 10 * np.log10(
            energy @ 10 ** (self._edited_db / 10) / max(energy.sum(), 1e-20)
        )

    def _probed(self, probe: Probe) -> Measurements:
        if probe.kind == "duration":
            return {"duration_ms": self._duration(probe.target)}
        if probe.kind == "pause":
            return {"pause_ms": self._pause(probe.target)}
        if probe.kind == "intensity":
            return {"gain_db": self._gain(probe.target)}
        return {quantity: self._pitch(probe.target, quantity) for quantity in _MEASURES_OF[probe.kind]}

    def analyse(self) -> Analysis:
        prosody, whole, fade_ms = self._prosody, select(self._plan.utt), self._plan.fade_ms
        start, end = extent_ms(prosody, whole.stretches[0])
        paused = np.flatnonzero(prosody.pause_ms[:-1] > 0)
        edges_ms = np.sort([start, *prosody.end_ms[paused], *prosody.start_ms[paused + 1], end])
        unfaded_ms = edges_ms.clip(start + fade_ms, max(end - fade_ms, start + fade_ms + 1))
        values = {
            "speech_ms": (end - start, np.ptp(self._sounding_ms)),
            "level_dbfs": (self._asked_level(), self._level(self._audio, unfaded_ms.reshape(-1, 2).tolist())),
            **{quantity: self._pitch(whole, quantity) for quantity in ("pitch_hz", "min_hz", "max_hz")},
        }
        for probe in self._plan.probes:
            values |= {f"{probe.name}_{quantity}": pair for quantity, pair in self._probed(probe).items()}
        frames = self._in_voiced(whole.stretches[0], whole.voiced)
        found = hz_to_semitones(self._f0_hz[frames], prosody.reference_hz)
        error = np.abs(found - heard_at(prosody, self._time_ms[frames]))
        f0_hz = np.where(frames, self._f0_hz, np.nan)
        return Analysis(
            values, float(np.median(error)) if len(error) and self._is_asked else np.nan, self._time_ms, f0_hz
        )
