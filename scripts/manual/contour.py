"""A small picture of speech for a web page: its pitch over its loudness and words.

The curves stretch to the page's width and the labels do not, so that a phone's screen can show it.
"""

import math
from html import escape

import numpy as np

from ttsprosody.synthesis.output.picture import voiced_contour

STEP_S = 0.01
PLOT_PX, LABEL_PX = 96, 14
TICKS_HZ = (60, 80, 100, 125, 150, 200, 250, 300, 400, 500)


def trace(speech):
    """What the picture needs, as JSON can hold it. The pitch is 0 where there is no voice."""
    n_samples = round(STEP_S * speech.sample_rate)
    frames = speech.audio[: len(speech.audio) // n_samples * n_samples].reshape(-1, n_samples)
    return {
        "f0_hz": np.nan_to_num(voiced_contour(speech, STEP_S * np.arange(len(frames)))).tolist(),
        "level": np.sqrt(np.mean(frames**2, axis=1)).tolist(),
        "words": [(word.text, word.start, word.end) for word in speech.words],
    }


def _contour(drawn, n_frames, low_hz, high_hz, loudest):
    def height(hz):
        return PLOT_PX * math.log(high_hz / hz) / math.log(high_hz / low_hz)

    def across(time_s):
        return f"{100 * time_s / STEP_S / n_frames:.2f}%"

    f0_hz = drawn["f0_hz"]
    pitch = "".join(
        f"{'L' if frame and f0_hz[frame - 1] else 'M'}{frame} {height(hz):.1f}"
        for frame, hz in enumerate(f0_hz)
        if hz
    )
    level = "".join(
        f"L{frame} {PLOT_PX * (1 - 0.6 * value / loudest):.0f}" for frame, value in enumerate(drawn["level"])
    )
    ticks = [hz for hz in TICKS_HZ if 6 < height(hz) < PLOT_PX - 2]
    parts = [
        f'<line x2="100%" y1="{height(hz):.0f}" y2="{height(hz):.0f}"/>'
        f'<text class="tick" x="-4" y="{height(hz) + 4:.0f}">{hz} Hz</text>'
        for hz in ticks[:: 1 + (len(ticks) > 4)]
    ]
    parts.append(
        f'<svg height="{PLOT_PX}" viewBox="0 0 {n_frames} {PLOT_PX}" preserveAspectRatio="none">'
        f'<path class="level" d="M0 {PLOT_PX}{level}V{PLOT_PX}"/><path class="pitch" d="{pitch}"/></svg>'
    )
    for index, (word, start, end) in enumerate(drawn["words"]):
        parts.append(
            f'<line x1="{across(start)}" x2="{across(start)}" y2="{PLOT_PX}"/>'
            f'<text class="{"odd" if index % 2 else "even"}" x="{across((start + end) / 2)}" '
            f'y="{PLOT_PX + LABEL_PX}">{escape(word)}</text>'
        )
    parts.append(f'<line class="playhead" y2="{PLOT_PX}"/>')
    voiced = [hz for hz in f0_hz if hz]
    described = f"A pitch contour from {voiced[0]:.0f} to {voiced[-1]:.0f} Hz"
    seconds = f"{n_frames * STEP_S:.2f}"
    return f'<svg role="img" aria-label="{described}" data-seconds="{seconds}">{"".join(parts)}</svg>'


def contours(traces):
    """One SVG for each trace, all with the same axes. Pitch is on a scale of semitones."""
    if not traces:
        return []
    f0_hz = [hz for drawn in traces for hz in drawn["f0_hz"] if hz]
    n_frames = max(len(drawn["level"]) for drawn in traces)
    loudest = max(max(drawn["level"]) for drawn in traces)
    return [_contour(drawn, n_frames, min(f0_hz) / 1.06, max(f0_hz) * 1.06, loudest) for drawn in traces]
