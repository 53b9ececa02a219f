"""Keller and Zellner Keller's learning curves: how much speech the ranked regression needs."""

from collections.abc import Sequence
from typing import Any

from ttsprosody.core.prosody import Prosody
from ttsprosody.corpus.measure import Example
from ttsprosody.errors import CorpusError
from ttsprosody.models.protocol import Model
from ttsprosody.models.regression import RegressionDuration, RegressionIntensity, RegressionPitch
from ttsprosody.models.style import Style
from ttsprosody.training.examples import Pair, as_spoken
from ttsprosody.training.scoring import compare, predict_all
from ttsprosody.training.scoring.statistics import rounded
from ttsprosody.training.scoring.targets import has_data

WINDOWS = (8, 20)
FEWEST_UTTERANCES = 25

Curves = dict[str, dict[str, Any]]

_MODELS: dict[str, type[Model]] = {
    "duration": RegressionDuration,
    "pitch": RegressionPitch,
    "intensity": RegressionIntensity,
}
_PAPER_UTTERANCES = 70
_SIZES = (2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 51)
_SLIDE = 5
"""The paper tries every size and every window; these steps show the same in a fraction of the time."""


def _curves(slot: str, pairs: Sequence[Pair], given: Sequence[Prosody]) -> dict[str, Any]:
    def scores(first: int, end: int, **parts: slice) -> dict[str, Any]:
        model = _MODELS[slot]().fit(pairs[first:end])
        point: dict[str, Any] = {"first": first + 1, "utterances": end - first}
        for name, rows in {"fit": slice(first, end), **parts}.items():
            score = compare(slot, pairs[rows], predict_all(slot, model, pairs[rows], given[rows]))
            point[name] = {"r": rounded(score.r), "rmse": rounded(score.rmse), "bias": rounded(score.bias)}
        return point

    sizes = [size for size in _SIZES if size <= len(pairs) - _SLIDE]
    return {
        "growing": [scores(0, size, unseen=slice(sizes[-1], None)) for size in sizes],
        "sliding": [
            scores(first, first + size)
            for size in WINDOWS
            for first in range(0, len(pairs) - size + 1, _SLIDE)
        ],
        "8_against_20": [scores(0, size, unseen=slice(max(WINDOWS), None)) for size in WINDOWS],
    }


def learning_curves(style: Style, examples: Sequence[Example]) -> Curves:
    """Per slot, the ranked regression fitted afresh on parts of the first 70 utterances.

    ``growing`` takes ever more from the start, ``sliding`` moves windows of 8 and 20 through them, and
    ``8_against_20`` scores the first 8 and the first 20 on all after the twentieth. A point has its ``fit``
    to the utterances that it learned from and, except in ``sliding``, its score on ``unseen`` ones.
    """
    spoken, curves = as_spoken(examples[:_PAPER_UTTERANCES], style.model("prominence")), {}
    for slot in _MODELS:
        pairs = [pair for pair in spoken if has_data(slot, [pair])]
        if len(pairs) >= FEWEST_UTTERANCES:
            given = [Prosody.blank(utt) for utt, _ in pairs]
            for earlier in ("pauses", "duration"):
                given = predict_all(earlier, style.model(earlier), pairs, given)
            curves[slot] = _curves(slot, pairs, given)
    if not curves:
        raise CorpusError(
            f"Learning curves need {FEWEST_UTTERANCES} utterances, not {len(examples)}. Give a larger corpus."
        )
    return curves


def comparison_rows(curves: Curves) -> list[list[str]]:
    """A heading, and per slot the models from 8 and from 20 utterances on unseen ones."""
    rows = [["", *(f"{measure} from {size}" for measure in ("r", "RMSE") for size in WINDOWS)]]
    for slot, curve in curves.items():
        values = [point["unseen"][measure] for measure in ("r", "rmse") for point in curve["8_against_20"]]
        rows.append([slot, *("-" if value is None else f"{value:.3f}" for value in values)])
    return rows


def point_rows(curves: Curves, kind: str) -> list[list[str]]:
    """A heading, and per window of the ``growing`` or ``sliding`` kind each slot's r."""
    columns: dict[str, dict[str, str]] = {}
    for slot, curve in curves.items():
        for point in curve[kind]:
            window = f"{point['first']}-{point['first'] + point['utterances'] - 1}"
            for part in ("fit", "unseen"):
                if (r := point.get(part, {}).get("r")) is not None:
                    columns.setdefault(f"{slot} {part}", {})[window] = f"{r:.3f}"
    windows = dict.fromkeys(window for column in columns.values() for window in column)
    return [
        ["utterances", *columns],
        *([one, *(c.get(one, "-") for c in columns.values())] for one in windows),
    ]
