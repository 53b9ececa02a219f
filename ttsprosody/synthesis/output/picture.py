"""A picture of speech: waveform, pitch, words and phones on one time axis."""

import logging
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from ttsprosody.core.columns import Floats
from ttsprosody.core.phonetics.ipa import SILENCE, describe
from ttsprosody.signal.audio import Audio
from ttsprosody.synthesis.output.writers import TimedWriter
from ttsprosody.synthesis.timeline import TimedAudio, Timeline

logger = logging.getLogger(__name__)

_ROW_S = 6.0
_LONGEST_S = 20 * _ROW_S
_INK, _PITCH, _RULE, _SHADE = "#33415c", "#c8432f", "#b8bfcc", "#eef1f6"
_RECORDED = "#1f6fb5"


class Recorded(NamedTuple):
    """The voiced frames of a recording that the speech copies. They are drawn moved as the copy is."""

    time_s: Floats
    f0_hz: Floats
    moved_semitones: float


def voiced_contour(timeline: Timeline, times: Any) -> Any:
    """The pitch in Hz at these times, and NaN in voiceless phones and silence."""
    contour = np.interp(times, *np.array(timeline.pitch).T)
    ends = [phone.end for phone in timeline.phones]
    # A phone in a voice's own symbols may not be IPA; it is drawn unless it is silence.
    voiced = [
        phone.phone != SILENCE and getattr(describe(phone.phone), "voiced", True) for phone in timeline.phones
    ]
    return np.where(np.array(voiced)[np.searchsorted(ends, times).clip(max=len(ends) - 1)], contour, np.nan)


def _draw_tier(
    axes: Any, name: str, rows: Sequence[tuple[str, float, float]], start: float, stop: float, size: int
) -> None:
    for label, left, right in rows:
        if label != SILENCE and right > start and left < stop:
            axes.axvspan(left, right, facecolor=_SHADE, edgecolor=_RULE, linewidth=0.6)
            middle = (max(left, start) + min(right, stop)) / 2
            axes.text(
                middle, 0.45, label, ha="center", va="center", fontsize=size, clip_on=True, parse_math=False
            )
    axes.set_yticks([])
    axes.set_ylabel(name, rotation=0, ha="right", va="center")


def _draw_recorded(axes: Any, recorded: Recorded) -> None:
    time_s, f0_hz, moved = recorded
    f0_hz = f0_hz * 2 ** (moved / 12)
    note = f", moved {abs(moved):.1f} semitones {'up' if moved > 0 else 'down'}" if abs(moved) >= 0.05 else ""
    axes.plot(time_s, f0_hz, ".", color=_RECORDED, markersize=3.5, label=f"recording{note}")
    low, high = axes.get_ylim()
    axes.set_ylim(min(low, 0.95 * f0_hz.min()), max(high, 1.05 * f0_hz.max()))
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, frameon=False, borderpad=0, fontsize=9)


def _draw_row(
    figure: Any, audio: Audio, timeline: Timeline, recorded: Recorded | None, start: float, stop: float
) -> None:
    wave, pitch, words, phones = figure.subplots(4, sharex=True, height_ratios=[2, 2.6, 0.6, 0.6])
    first, rate = round(start * timeline.sample_rate), timeline.sample_rate
    samples = audio[first : round(stop * rate)]
    wave.plot((first + np.arange(len(samples))) / rate, samples, color=_INK, linewidth=0.4)
    peak = 1.05 * max(np.abs(audio).max(initial=0), 0.01)
    wave.set(xlim=(start, stop), ylim=(-peak, peak), yticks=[])
    wave.set_ylabel("waveform", rotation=0, ha="right", va="center")
    if timeline.pitch:
        times, hz = (
            np.arange(start, min(stop, timeline.duration), 0.002),
            [point.f0_hz for point in timeline.pitch],
        )
        pitch.plot(times, voiced_contour(timeline, times), color=_PITCH, linewidth=2.2, label="copy")
        pitch.plot(*np.array(timeline.pitch).T, color=_PITCH, linewidth=0.5, alpha=0.4)
        pitch.set_ylim(0.85 * min(hz), 1.1 * max(hz))
    if recorded and len(recorded.time_s):
        _draw_recorded(pitch, recorded)
    pitch.set_ylabel("pitch (Hz)", rotation=0, ha="right", va="center")
    pitch.grid(axis="y", color=_SHADE)
    _draw_tier(
        words, "words", [(word.text, word.start, word.end) for word in timeline.words], start, stop, 10
    )
    _draw_tier(phones, "phones", timeline.phones, start, stop, 9)
    phones.set_xlabel("time (s)")
    for axes in (wave, pitch, words, phones):
        axes.spines[["top", "right"]].set_visible(False)
        axes.tick_params(bottom=axes is phones)


def draw(audio: Audio, timeline: Timeline, recorded: Recorded | None = None) -> Figure:
    """Draw up to two minutes, in rows."""
    shown_s = max(min(timeline.duration, _LONGEST_S), 0.01)
    if shown_s < timeline.duration:
        logger.warning("The picture shows only the first %d of %d seconds.", shown_s, timeline.duration)
    n_rows = math.ceil(shown_s / _ROW_S)
    row_s = shown_s / n_rows
    figure = Figure(figsize=(max(8, 2 + 2.8 * row_s), 4.2 * n_rows), dpi=100, layout="constrained")
    for row, subfigure in enumerate(figure.subfigures(n_rows, squeeze=False)[:, 0]):
        _draw_row(subfigure, audio, timeline, recorded, row * row_s, (row + 1) * row_s)
    return figure


class PictureWriter(TimedWriter):
    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.audio: list[Any] = []

    def add(self, speech: TimedAudio) -> None:
        if self.timeline.n_samples < _LONGEST_S * speech.sample_rate:
            super().add(speech)
            self.audio.append(speech.audio)
        else:
            self.timeline.n_samples += len(speech.audio)

    def finish(self) -> None:
        draw(np.concatenate(self.audio), self.timeline).savefig(self.file, format="png")
