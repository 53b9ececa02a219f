"""The pictures of the report, each as SVG."""

import io
import textwrap
import warnings
from collections.abc import Sequence
from itertools import cycle
from typing import Any
from unicodedata import east_asian_width

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from scipy.special import expit

from ttsprosody.experiment.analysis.answers import Result

Results = Sequence[Result]
_COLOURS = ("#0e6470", "#c4531d", "#6a4c9c", "#5b7f1f", "#b03a6b", "#3b6fb6", "#8a6d1d", "#555555")
_GREY = "#9aa5a8"
_STYLE: Any = {
    # A condition's name is text, never TeX; and the viewer's fonts know more scripts than matplotlib's.
    "text.parse_math": False, "svg.fonttype": "none", "svg.hashsalt": "0", "font.size": 10,
    "axes.spines.top": False, "axes.spines.right": False,
}  # fmt: skip


_WIDTH_IN = 4.4
"""Narrow enough for a phone, so a row's label stands above it."""
_CHARACTERS_PER_LINE, _LINE_IN = 48, 0.18


def _label(text: str, n_lines: int = 4) -> str:
    """Wrapped to the picture's width. Capitals and East Asian characters take more of it."""
    printable = "".join(char if char.isprintable() else " " for char in text)
    widths = [1.8 if east_asian_width(char) in "WF" else 1.3 if char.isupper() else 1 for char in printable]
    per_line = int(_CHARACTERS_PER_LINE / np.mean(widths or [1]))
    return textwrap.fill(printable, per_line, max_lines=n_lines, placeholder="…")


def _name(result: Result) -> str:
    """What a row or line is of, with its group of listeners if it has one."""
    own = f"{result['a']} over {result['b']}" if "a" in result else result.get("condition", "all")
    return ": ".join([result["group"], *[own] * (own != "all")]) if "group" in result else str(own)


def _forest(figure: Figure, results: Results, values: Sequence[float]) -> Any:
    """A row per result: its estimate and interval, over a dot per listener."""
    labels = [_label(_name(result)) if len(results) > 1 else "" for result in results]
    # Heights are in inches from the top, so that a label of several lines gets its room.
    rows = np.cumsum([0.36 + _LINE_IN * len(label.splitlines()) for label in labels])
    figure.set_size_inches(_WIDTH_IN, 0.75 + rows[-1])
    axes, jitter = figure.subplots(), np.random.default_rng(0)
    for row, label, value, result in zip(rows, labels, values, results, strict=True):
        axes.axhline(row, color="#e3e7e8", linewidth=0.8, zorder=0)
        dots = [dot for dot in result.get("by_listener", {}).values() if dot is not None]
        heights = row + jitter.uniform(-0.08, 0.08, len(dots))
        axes.plot(dots, heights, ".", color=_GREY, markeredgewidth=0, markersize=8, alpha=0.7)
        if ends := (result["mixed"] or {} if "mixed" in result else result).get("interval"):
            axes.plot(ends, [row, row], color=_COLOURS[0], linewidth=2.5)
        axes.plot(value, row, "o", color=_COLOURS[0], markersize=8)
        if "chance" in result:
            axes.vlines(result["chance"], row - 0.15, row + 0.15, "grey", "dashed", linewidth=0.8)
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
        axes.text(0, row - 0.15, label, va="bottom", transform=axes.get_yaxis_transform(), bbox=backing)
    axes.set(yticks=[], ylim=(rows[-1] + 0.2, 0.15))
    axes.spines["left"].set_visible(False)
    return axes


def _legend(figure: Figure, lines: Sequence[Any], labels: Sequence[str], height_in: float) -> None:
    wrapped = list(map(_label, labels))
    figure.set_size_inches(_WIDTH_IN, height_in + 0.22 * sum(len(label.splitlines()) for label in wrapped))
    if labels:
        figure.legend(lines, wrapped, frameon=False, loc="outside lower left", handlelength=1)


def _shares(figure: Figure, results: Results, _: Result) -> None:
    axes = _forest(figure, results, [result["share"] for result in results])
    chosen = _name(results[0]) if len(results) == 1 else "choices"
    axes.set(
        xlim=(-0.02, 1.02), xlabel="share right" if "right" in results[0] else _label(f"share of {chosen}")
    )


def _means(figure: Figure, means: Results, phase: Result) -> None:
    axes = _forest(
        figure, means, [mean["mixed"]["estimate"] if mean["mixed"] else mean["mean"] for mean in means]
    )
    scale = sorted(phase["options"].items(), key=lambda point: float(point[0])) or [("0", ""), ("1", "")]
    low, high = float(scale[0][0]), float(scale[-1][0])
    axes.set_xlim(low - (high - low) / 40, high + (high - low) / 40)
    if phase["type"] == "rating" and len(scale) <= 11:
        axes.set_xticks([float(point) for point, _ in scale])
    ends = ", ".join(f"{point}: {label}" for point, label in (scale[0], scale[-1]) if label)
    axes.set_xlabel(_label(ends, 2) or ("rating" if phase["options"] else "share of words right"))


def _d_prime(figure: Figure, parts: Results, _: Result) -> None:
    axes = _forest(figure, parts, [each["d_prime"] for each in parts])
    axes.axvline(0, color="grey", linewidth=0.8, linestyle="--", zorder=0)
    axes.set_xlabel("d′")


def _thresholds(figure: Figure, results: Results, _: Result) -> None:
    means = [np.nan if each["mean"] is None else each["mean"] for each in results]
    _forest(figure, results, means).set_xlabel(_label(results[0]["along"]))


def _kernel_line(axes: Any, points: Results, key: str, colour: str) -> Any:
    """Of the `kernel`, or of the weight, which is the `estimate`."""
    x = [int(point["column"].rpartition("_")[2]) for point in points]
    own = [
        list(point["by_listener" if key == "kernel" else "weight_by_listener"].values()) for point in points
    ]
    axes.plot(x, own, color=colour, linewidth=0.5, alpha=0.25)
    if key == "estimate":
        ends = np.array([point.get("interval", [np.nan] * 2) for point in points]).T
        axes.vlines(x, *ends, color=colour, linewidth=2.5)
    return axes.plot(x, [point.get(key, np.nan) for point in points], "o-", color=colour)[0]


def _kernels(figure: Figure, points: Results, _: Result) -> None:
    """Pitch and timing have panels of their own, as their units differ."""
    panels: dict[tuple[str, str], dict[str, list[Result]]] = {}
    for point in points:
        for key in ("kernel", "estimate")[: 1 + any("estimate" in each for each in points)]:
            panel = panels.setdefault((point["column"].rpartition("_")[0], key), {})
            panel.setdefault(_name(point), []).append(point)
    colours, lines = dict(zip(dict.fromkeys(map(_name, points)), cycle(_COLOURS), strict=False)), {}
    for axes, (column, key) in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True):
        for name, own in panels[column, key].items():
            lines[name] = _kernel_line(axes, own, key, colours[name])
        axes.axhline(0, color="grey", linewidth=0.8, linestyle="--", zorder=0)
        axes.xaxis.get_major_locator().set_params(integer=True)
        unit = "semitones" if column.endswith("pitch") else "factor"
        axes.set(xlabel=_label(column), ylabel=f"kernel ({unit})" if key == "kernel" else "weight")
    names = list(lines) if len(lines) > 1 else []
    _legend(figure, [lines[name] for name in names], names, 2.2 * len(panels))


def _bradley_terry(figure: Figure, scores: Results, _: Result) -> None:
    _forest(figure, scores, [each["score"] for each in scores]).set_xlabel("score (log odds)")


def _curves(figure: Figure, curves: Results, _: Result) -> None:
    axes, lines, labels = figure.subplots(), [], []
    for number, curve in enumerate(curves):
        colour, x = _COLOURS[number % len(_COLOURS)], [point["x"] for point in curve["points"]]
        marker = "os^D"[number // len(_COLOURS) % 4]
        lines += axes.plot(x, [point["share"] for point in curve["points"]], marker, color=colour)
        labels.append(f"{_name(curve)}: {curve['option']}")
        if curve["boundary"] is not None:
            dense = np.linspace(x[0], x[-1], 100)
            axes.plot(dense, expit(curve["slope"] * (dense - curve["boundary"])), color=colour)
        if curve["boundary_interval"]:
            axes.plot(np.clip(curve["boundary_interval"], x[0], x[-1]), [0.5, 0.5], "|-", color=colour)
    axes.axhline(0.5, color="grey", linewidth=0.8, linestyle="--", zorder=0)
    if curves[0]["along"].startswith("step"):
        axes.locator_params("x", integer=True)
    axes.set(ylim=(-0.03, 1.03), xlabel=_label(curves[0]["along"]), ylabel="share")
    _legend(figure, lines, labels, 3)


_PLOTS = {
    "pairs": _shares,
    "accuracy": _shares,
    "d_prime": _d_prime,
    "thresholds": _thresholds,
    "kernels": _kernels,
    "means": _means,
    "bradley_terry": _bradley_terry,
    "curves": _curves,
}


def plot(key: str, results: Results, phase: Result) -> bytes | None:
    """The picture of a phase's results of one kind, if that kind has one."""
    if key not in _PLOTS or not results:
        return None
    content = io.BytesIO()
    with rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(layout="constrained")
        _PLOTS[key](figure, results, phase)
        figure.savefig(content, format="svg", metadata={"Date": None, "Creator": None})
    return content.getvalue()
