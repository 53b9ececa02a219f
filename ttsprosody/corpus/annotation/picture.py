"""The scalogram of an example with its lines, over the signals that it comes from."""

import io

import numpy as np
from matplotlib.figure import Figure

from ttsprosody.corpus.annotation import Annotation
from ttsprosody.corpus.annotation.recipe import Recipe
from ttsprosody.corpus.annotation.signals import prosodic_signals
from ttsprosody.corpus.annotation.strengths import analyse
from ttsprosody.corpus.measure import Example
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.signal.wavelet import WAVELENGTH

_INCHES_PER_S, _WIDTH_INCHES = 3.0, (8.0, 60.0)


def scalogram_png(example: Example, found: Annotation, recipe: Recipe) -> bytes | None:
    """Peaks are black and valleys white, wider the stronger. None if the example has none of the signals."""
    recipe = recipe.given(example.tracks is not None)
    signals = prosodic_signals(example, recipe)
    if signals is None:
        return None
    analysis = analyse(signals, recipe)
    time_s = example.offset_s + signals.start_s + FRAME_S * np.arange(len(signals.for_prominence))
    period_s = analysis.scales * WAVELENGTH * FRAME_S
    width = float(np.clip(_INCHES_PER_S * np.ptp(time_s), *_WIDTH_INCHES))
    figure = Figure(figsize=(width, 6), layout="constrained")
    top, middle, bottom = figure.subplots(3, sharex=True, height_ratios=(5, 3, 1))
    limit = max(np.abs(analysis.scalogram).max(), 1e-6)
    top.contourf(time_s, period_s, analysis.scalogram, np.linspace(-limit, limit, 31), cmap="coolwarm")
    octave = recipe.scales_per_octave
    for lines, first_row, colour in ((analysis.peaks, 0, "black"), (analysis.valleys, octave, "white")):
        for frames, strength in lines:
            periods = period_s[first_row:][: len(frames)]
            top.plot(time_s[frames[: len(periods)]], periods, color=colour, linewidth=0.5 + strength / octave)
    top.set(yscale="log", ylabel="period (s)")
    top.set_title(example.id, parse_math=False)
    top.minorticks_off()
    top.set_yticks(period_s[::octave], [f"{period:.2f}" for period in period_s[::octave]])
    for name, signal in signals.parts.items():
        middle.plot(time_s, signal, linewidth=1, label=name)
    middle.plot(time_s, signals.for_prominence, color="black", linewidth=1.6, label="sum")
    middle.set_ylabel("deviations")
    middle.legend(loc="lower center", ncols=4, fontsize=8)
    starts, ends = (time_s[0] + FRAME_S * edge for edge in (signals.word_start, signals.word_end))
    for text, start, end, prominence, boundary in zip(
        example.utt.words.text, starts, ends, found.prominence, found.boundary, strict=True
    ):
        bottom.axvspan(start, end, color="#c8432f", alpha=0.2 * prominence, linewidth=0)
        bottom.axvline(end, color="black", linewidth=0.3 + 1.5 * boundary)
        bottom.text((start + end) / 2, 0.5, text, ha="center", va="center", fontsize=9)
    bottom.set(yticks=[], xlabel="time (s)")
    figure.savefig(content := io.BytesIO(), format="png", dpi=100)
    return content.getvalue()
