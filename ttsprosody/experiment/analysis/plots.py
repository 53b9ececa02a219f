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
_STYLE: Any = {
    # A condition's name is text, never TeX; and the viewer's fonts know more scripts than matplotlib's.
    "text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "0", "font.size": 10,
    "axes.spines.top": False, "axes.spines.right": False,
}  # fmt: skip


def _label(text: str) -> str:
    printable = "".join(char if char.isprintable() else " " for char in text)
    return textwrap.fill(printable, 32, max_lines=2, placeholder="…")


def _forest(figure: Figure, labels: Sequence[str], values: Sequence[float], results: Sequence[Result]) -> Any:
    """A row per result: its estimate and interval, over a dot per listener."""
    figure.set_size_inches(7.5, 0.9 + 0.5 * len(results))
    axes, jitter = figure.subplots(), np.random.default_rng(0)
    for row, (value, result) in enumerate(zip(values, results, strict=True)):
        dots = list(result.get("by_listener", {}).values())
        axes.plot(
            dots,
            row + jitter.uniform(-0.25, 0.25, len(dots)),
            ".",
            color="#9aa5a8",
            markeredgewidth=0,
            markersize=8,
            alpha=0.7,
        )
        if ends := (result["mixed"] or {} if "mixed" in result else result).get("interval"):
            axes.plot(ends, [row, row], color=_COLOURS[0], linewidth=2.5)
        axes.plot(value, row, "o", color=_COLOURS[0], markersize=8)
    axes.set_yticks(range(len(labels)), [_label(label) for label in labels])
    axes.set_ylim(len(results) - 0.5, -0.5)
    axes.tick_params(axis="y", length=0)
    return axes


def _shares(figure: Figure, labels: Sequence[str], results: Sequence[Result], meaning: str) -> None:
    axes = _forest(figure, labels, [result["share"] for result in results], results)
    axes.axvline(results[0]["chance"], color="grey", linewidth=0.8, linestyle="--", zorder=0)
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
    labels = [f"{point}\n{_label(label)}" for point, label in phase["options"].items()]
    axes.set_xticks([float(point) for point in phase["options"]], labels)


def _bradley_terry(figure: Figure, phase: Result) -> None:
    scores = phase["bradley_terry"]
    axes = _forest(figure, [each["condition"] for each in scores], [each["score"] for each in scores], scores)
    axes.set_xlabel("score (log odds)")


def _curves(figure: Figure, phase: Result) -> None:
    figure.set_size_inches(7.5, 3.8)
    axes, lines, labels = figure.subplots(), [], []
    for number, curve in enumerate(phase["curves"]):
        colour, x = _COLOURS[number % len(_COLOURS)], [point["x"] for point in curve["points"]]
        lines += axes.plot(x, [point["share"] for point in curve["points"]], "o", color=colour)
        labels.append(_label(f"{curve['condition']}: {curve['option']}"))
        if curve["boundary"] is not None:
            dense = np.linspace(x[0], x[-1], 100)
            axes.plot(dense, expit(curve["slope"] * (dense - curve["boundary"])), color=colour)
        if curve["boundary_interval"]:
            axes.plot(np.clip(curve["boundary_interval"], x[0], x[-1]), [0.5, 0.5], "|-", color=colour)
    axes.axhline(0.5, color="grey", linewidth=0.8, linestyle="--", zorder=0)
    axes.set(ylim=(-0.03, 1.03), xlabel=_label(phase["curves"][0]["along"]), ylabel="share of answers")
    axes.legend(lines, labels, frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))


_PLOTS = {
    "pairs": _pairs,
    "accuracy": _accuracy,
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
