"""The pictures of the report, each as SVG."""

import io
import textwrap
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from scipy.special import expit

from ttsprosody.experiment.analysis.answers import Result

_COLOURS = ("#0e6470", "#c4531d", "#6a4c9c", "#5b7f1f", "#b03a6b", "#3b6fb6", "#8a6d1d", "#555555")
_GREY = "#9aa5a8"
_STYLE: Any = {
    # A condition's name is text, never TeX; and the viewer's fonts know more scripts than matplotlib's.
    "text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "0", "font.size": 10,
    "axes.spines.top": False, "axes.spines.right": False,
}  # fmt: skip


_WIDTH_IN = 4.4
"""Narrow enough for a phone, so a row's label stands above it."""


def _label(text: str, n_lines: int = 1) -> str:
    printable = "".join(char if char.isprintable() else " " for char in text)
    return textwrap.fill(printable, 48, max_lines=n_lines, placeholder="…")


def _forest(figure: Figure, labels: Sequence[str], values: Sequence[float], results: Sequence[Result]) -> Any:
    """A row per result: its estimate and interval, over a dot per listener."""
    figure.set_size_inches(_WIDTH_IN, 0.7 + 0.55 * len(results))
    axes, jitter = figure.subplots(), np.random.default_rng(0)
    for row, (label, value, result) in enumerate(zip(labels, values, results, strict=True)):
        dots = [dot for dot in result.get("by_listener", {}).values() if dot is not None]
        heights = row + jitter.uniform(-0.15, 0.15, len(dots))
        axes.plot(dots, heights, ".", color=_GREY, markeredgewidth=0, markersize=8, alpha=0.7)
        if ends := (result["mixed"] or {} if "mixed" in result else result).get("interval"):
            axes.plot(ends, [row, row], color=_COLOURS[0], linewidth=2.5)
        axes.plot(value, row, "o", color=_COLOURS[0], markersize=8)
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        axes.text(0, row - 0.3, _label(label), transform=axes.get_yaxis_transform(), bbox=backing)
    axes.set(yticks=[], ylim=(len(results) - 0.6, -0.6))
    axes.spines["left"].set_visible(False)
    return axes


def _legend(figure: Figure, lines: Sequence[Any], labels: Sequence[str], height_in: float) -> None:
    figure.set_size_inches(_WIDTH_IN, height_in + 0.22 * len(labels))
    if labels:
        figure.legend(lines, [_label(label) for label in labels], frameon=False, loc="outside lower left")


def _shares(figure: Figure, labels: Sequence[str], results: Sequence[Result], meaning: str) -> None:
    axes = _forest(figure, labels, [result["share"] for result in results], results)
    for row, result in enumerate(results):
        axes.plot([result["chance"]] * 2, [row - 0.5, row + 0.5], "--", color="grey", linewidth=0.8, zorder=0)
    axes.set(xlim=(-0.02, 1.02), xlabel=meaning)


def _pairs(figure: Figure, phase: Result) -> None:
    labels = [f"{pair['a']} over {pair['b']}" for pair in phase["pairs"]]
    _shares(figure, labels, phase["pairs"], "share of choices")


def _accuracy(figure: Figure, phase: Result) -> None:
    _shares(figure, [part["condition"] for part in phase["accuracy"]], phase["accuracy"], "share right")


def _means(figure: Figure, phase: Result) -> None:
    means = phase["means"]
    values = [mean["mixed"]["estimate"] if mean["mixed"] else mean["mean"] for mean in means]
    axes = _forest(figure, [mean["condition"] for mean in means], values, means)
    scale = sorted(phase["options"].items(), key=lambda point: float(point[0])) or [("0", ""), ("1", "")]
    low, high = float(scale[0][0]), float(scale[-1][0])
    axes.set_xlim(low - (high - low) / 40, high + (high - low) / 40)
    if phase["type"] == "rating" and len(scale) <= 11:
        axes.set_xticks([float(point) for point, _ in scale])
    ends = ", ".join(f"{point}: {label}" for point, label in (scale[0], scale[-1]) if label)
    axes.set_xlabel(_label(ends, 2) or ("rating" if phase["options"] else "share of words right"))


def _d_prime(figure: Figure, phase: Result) -> None:
    parts = phase["d_prime"]
    axes = _forest(figure, [each["condition"] for each in parts], [each["d_prime"] for each in parts], parts)
    axes.axvline(0, color="grey", linewidth=0.8, linestyle="--", zorder=0)
    axes.set_xlabel("d′")


def _thresholds(figure: Figure, phase: Result) -> None:
    (each,) = phase["thresholds"]
    mean = np.nan if each["mean"] is None else each["mean"]
    _forest(figure, ["threshold"], [mean], [each]).set_xlabel(_label(each["along"]))


def _kernels(figure: Figure, phase: Result) -> None:
    """A panel for pitch and one for timing, as their units differ."""
    panels: dict[str, dict[str, list[Result]]] = {}
    for point in phase["kernels"]:
        panel = panels.setdefault(point["column"].rpartition("_")[0], {})
        panel.setdefault(point["condition"], []).append(point)
    conditions = list(dict.fromkeys(point["condition"] for point in phase["kernels"]))
    lines = {}
    for axes, name in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True):
        for condition, points in panels[name].items():
            colour = _COLOURS[conditions.index(condition) % len(_COLOURS)]
            x = [int(point["column"].rpartition("_")[2]) for point in points]
            own = [list(point["by_listener"].values()) for point in points]
            axes.plot(x, own, color=colour, linewidth=0.5, alpha=0.25)
            (lines[condition],) = axes.plot(x, [point["kernel"] for point in points], "o-", color=colour)
            for at, ends in zip(x, (point["kernel_interval"] for point in points), strict=True):
                axes.plot([at, at] if ends else [], ends or [], color=colour, linewidth=2.5)
        axes.axhline(0, color="grey", linewidth=0.8, linestyle="--", zorder=0)
        axes.xaxis.get_major_locator().set_params(integer=True)
        axes.set(xlabel=_label(name), ylabel="semitones" if name.endswith("pitch") else "factor")
    shown = conditions if len(conditions) > 1 else []
    _legend(figure, [lines[name] for name in shown], shown, 2.6 * len(panels))


def _bradley_terry(figure: Figure, phase: Result) -> None:
    scores = phase["bradley_terry"]
    axes = _forest(figure, [each["condition"] for each in scores], [each["score"] for each in scores], scores)
    axes.set_xlabel("score (log odds)")


def _curves(figure: Figure, phase: Result) -> None:
    axes, lines, labels = figure.subplots(), [], []
    for number, curve in enumerate(phase["curves"]):
        colour, x = _COLOURS[number % len(_COLOURS)], [point["x"] for point in curve["points"]]
        lines += axes.plot(x, [point["share"] for point in curve["points"]], "o", color=colour)
        labels.append(f"{curve['condition']}: {curve['option']}")
        if curve["boundary"] is not None:
            dense = np.linspace(x[0], x[-1], 100)
            axes.plot(dense, expit(curve["slope"] * (dense - curve["boundary"])), color=colour)
        if curve["boundary_interval"]:
            axes.plot(np.clip(curve["boundary_interval"], x[0], x[-1]), [0.5, 0.5], "|-", color=colour)
    axes.axhline(0.5, color="grey", linewidth=0.8, linestyle="--", zorder=0)
    axes.set(ylim=(-0.03, 1.03), xlabel=_label(phase["curves"][0]["along"]), ylabel="share")
    _legend(figure, lines, labels, 3)


_PLOTS = {
    "pairs": _pairs,
    "accuracy": _accuracy,
    "d_prime": _d_prime,
    "thresholds": _thresholds,
    "kernels": _kernels,
    "means": _means,
    "bradley_terry": _bradley_terry,
    "curves": _curves,
}


def plot(key: str, phase: Result) -> bytes | None:
    """The picture of one entry of a phase's results, if it has one."""
    if key not in _PLOTS:
        return None
    content = io.BytesIO()
    with rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(layout="constrained")
        _PLOTS[key](figure, phase)
        figure.savefig(content, format="svg", metadata={"Date": None, "Creator": None})
    return content.getvalue()
