"""The pictures of the report, each as PNG bytes."""

import io
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ttsprosody.core.utterance import Utterance
from ttsprosody.training.scoring import BASELINE, distinct
from ttsprosody.training.scoring.curves import WINDOWS, Curves
from ttsprosody.training.scoring.statistics import Score
from ttsprosody.training.scoring.targets import UNITS

_WIDTH_INCHES, _MOST_DOTS, _COLUMNS = 10.0, 3000, 4


def _panels(rows: int, columns: int, height_inches: float, **shared: Any) -> tuple[Figure, Any]:
    figure = Figure(figsize=(_WIDTH_INCHES, rows * height_inches), layout="constrained")
    axes = figure.subplots(rows, columns, squeeze=False, **shared)
    for panel in axes.flat:
        panel.spines[["top", "right"]].set_visible(False)
        panel.tick_params(labelsize=8)
    return figure, axes


def _png(figure: Figure) -> bytes:
    content = io.BytesIO()
    figure.savefig(content, format="png", dpi=110)
    return content.getvalue()


def scatter(slot: str, by_name: dict[str, Score]) -> bytes:
    """Each model's predictions against the measurements."""
    scores = distinct(slot, by_name)
    figure, axes = _panels(-(-len(scores) // _COLUMNS), _COLUMNS, 2.7)
    for panel in axes.flat[len(scores) :]:
        panel.set_visible(False)
    for panel, (name, score) in zip(axes.flat, scores.items(), strict=False):
        measured, predicted = np.concatenate(list(score.measured)), np.concatenate(list(score.predicted))
        low, high = np.nanpercentile(measured, [0.2, 99.8]) + np.array([-1, 1])
        step = len(measured) // _MOST_DOTS + 1
        panel.plot(measured[::step], predicted[::step], ".", markersize=2.5, alpha=0.3)
        panel.plot([low, high], [low, high], color="grey", linewidth=0.8)
        panel.set(xlim=(low, high), ylim=(low, high), aspect="equal")
        panel.set_title(name, fontsize=10)
        panel.set_xlabel(f"measured ({UNITS[slot]})", fontsize=8)
        panel.set_ylabel("predicted", fontsize=8)
    return _png(figure)


def sentence(utt: Utterance, index: int, scores: dict[str, dict[str, Score]]) -> bytes:
    """One utterance phone by phone, as measured and as each model has it."""
    slots = [slot for slot in ("duration", "pitch") if slot in scores]
    figure, axes = _panels(len(slots), 1, 2.3, sharex=True)
    for panel, slot in zip(axes[:, 0], slots, strict=True):
        models = {name: score for name, score in distinct(slot, scores[slot]).items() if name != BASELINE}
        lines: list[tuple[str, Any, dict[str, Any]]] = [
            (name, score.predicted[index], {"linewidth": 1}) for name, score in models.items()
        ]
        measured = scores[slot][BASELINE].measured[index]
        for name, values, look in [*lines, ("speaker", measured, {"color": "black", "marker": "."})]:
            known = np.flatnonzero(np.isfinite(values))
            panel.plot(known, values[known], label=name, **look)
        panel.set_ylabel(f"{slot} ({UNITS[slot]})", fontsize=9)
        panel.legend(fontsize=8, frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
    axes[-1, 0].set_xticks(
        utt.word_first_phone, utt.words.text, rotation=35, ha="right", rotation_mode="anchor"
    )
    return _png(figure)


def learning(curves: Curves) -> bytes:
    """Growing windows above, as in the paper's figure 2, and sliding ones below, as in its figure 4."""
    figure, axes = _panels(2, len(curves), 2.6)
    for (above, below), (slot, curve) in zip(axes.T, curves.items(), strict=True):
        sizes = [point["utterances"] for point in curve["growing"]]
        for part in ("fit", "unseen"):
            above.plot(sizes, [point[part]["r"] for point in curve["growing"]], ".-", label=part)
        for size in WINDOWS:
            points = [point for point in curve["sliding"] if point["utterances"] == size]
            errors = [point["fit"]["rmse"] for point in points]
            below.plot([point["first"] for point in points], errors, ".-", label=f"window of {size}")
        above.set(title=slot, xlabel="utterances learned from", ylabel="r")
        below.set(xlabel="first utterance of the window", ylabel=f"RMSE of the fit ({UNITS[slot]})")
        for panel in (above, below):
            panel.locator_params(axis="x", integer=True)
            panel.legend(fontsize=8, frameon=False)
    return _png(figure)
