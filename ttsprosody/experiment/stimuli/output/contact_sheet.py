"""Pages of small plots: each stimulus's measured pitch over the pitch that was asked for."""

import warnings
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, MaxNLocator, NullLocator, ScalarFormatter

from ttsprosody.experiment.selection import as_number
from ttsprosody.experiment.stimuli.design import Stimulus
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.experiment.stimuli.rendering.stimulus_files import RenderedStimulus

Made = tuple[Stimulus, Plan, RenderedStimulus]

_COLUMNS, _PER_PAGE = 3, 18
_SHOWN_S = 8.0
_MOST_CONDITIONS, _MOST_LABELS, _MOST_WORDS = 4, 8, 16
_LEAST_SPAN = 1.25


def _short(text: str, length: int) -> str:
    """Dollar signs would make Matplotlib read it as a formula."""
    text = " ".join(text.split())
    return (text if len(text) <= length else f"{text[: length - 1]}…").replace("$", r"\$")


def _label(stimulus: Stimulus) -> str:
    if not stimulus.steps:
        return _short(stimulus.condition, 24)
    name, value = list(stimulus.values.items())[-len(stimulus.steps)]
    number = as_number(value)
    return _short(f"{name} = {value if number is None else format(number, '.4g')}", 24)


def _panels(made: Sequence[Made]) -> dict[tuple[str | int, ...], list[Made]]:
    """An item's plain conditions share a panel, as do the steps of a continuum's first dimension."""
    panels: dict[tuple[str | int, ...], list[Made]] = {}
    counts: Counter[str] = Counter()
    for entry in made:
        one = entry[0]
        second = [
            f"{name} = {value}"
            for name, value in list(one.values.items())[len(one.values) - len(one.steps) + 1 :]
        ]
        key: tuple[str | int, ...] = (one.item.name, one.condition, *second)
        if not one.steps:
            key = (one.item.name, counts[one.item.name] // _MOST_CONDITIONS)
            counts[one.item.name] += 1
        panels.setdefault(key, []).append(entry)
    return panels


def _draw(axes: Any, title: str, entries: Sequence[Made]) -> None:
    is_continuum, lines = bool(entries[0][0].steps), []
    for index, (_, plan, result) in enumerate(entries):
        shade = 0.9 * index / max(len(entries) - 1, 1)
        colour = colormaps["viridis"](shade) if is_continuum else f"C{index}"
        axes.plot(plan.prosody.f0_time_ms / 1000, plan.prosody.f0_hz, color=colour, linewidth=0.6, alpha=0.5)
        lines += axes.plot(result.analysis.time_ms / 1000, result.analysis.f0_hz, color=colour, linewidth=1.7)
    end_s = min(max(result.duration_ms for *_, result in entries) / 1000, _SHOWN_S)
    words = [word for word in entries[0][2].words if word.end <= end_s]
    for word in words:
        axes.axvline(word.start, color="0.88", linewidth=0.6, zorder=0)
        if len(words) <= _MOST_WORDS:
            place, across = (word.start + word.end) / 2, axes.get_xaxis_transform()
            axes.text(place, 0.02, _short(word.text, 14), transform=across, ha="center", fontsize=7)
    hz = np.concatenate([np.append(plan.prosody.f0_hz, result.analysis.f0_hz) for _, plan, result in entries])
    hz = hz if np.isfinite(hz).any() else np.array([entries[0][1].voice_hz])
    low, high = np.nanmin(hz) / _LEAST_SPAN**0.7, np.nanmax(hz) * _LEAST_SPAN
    axes.set(yscale="log", xlim=(0, end_s), ylim=(low, high))
    axes.yaxis.set_major_locator(FixedLocator(list(MaxNLocator(5).tick_values(low, high))))
    axes.yaxis.set_minor_locator(NullLocator())
    axes.yaxis.set_major_formatter(ScalarFormatter())
    axes.tick_params(labelsize=8)
    axes.set_title(_short(title, 60), fontsize=9, loc="left")
    shown = np.unique(np.linspace(0, len(entries) - 1, _MOST_LABELS).round().astype(int))
    labels = [_label(entries[index][0]) for index in shown]
    layout = {"ncols": 4, "loc": "upper left", "frameon": False, "handlelength": 1, "columnspacing": 1}
    axes.legend([lines[index] for index in shown], labels, fontsize=6.5, **layout)


def write_contact_sheets(folder: Path, made: Sequence[Made]) -> None:
    panels = list(_panels(made).items())
    for page, first in enumerate(range(0, len(panels), _PER_PAGE), 1):
        shown = panels[first : first + _PER_PAGE]
        n_columns = min(len(shown), _COLUMNS)
        n_rows = -(-len(shown) // n_columns)
        width, height = 5.4 * n_columns + 0.6, 2.8 * n_rows + 0.5
        figure = Figure(figsize=(width, height), dpi=110)
        figure.subplots_adjust(0.7 / width, 0.6 / height, 1 - 0.15 / width, 1 - 0.35 / height, 0.12, 0.3)
        for number, (key, entries) in enumerate(shown, 1):
            title = ", ".join(part for part in key if isinstance(part, str))
            _draw(figure.add_subplot(n_rows, n_columns, number), title, entries)
        figure.supxlabel("Time (s). Thick: F0 measured by Praat. Thin: as asked.", fontsize=9)
        figure.supylabel("F0 (Hz)", x=0.08 / width, fontsize=9)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing")
            figure.savefig(folder / f"contact-sheet{f'-{page}' if page > 1 else ''}.png")
