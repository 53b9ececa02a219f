"""Scores as rows of text, for the terminal and for the report."""

import numpy as np

from ttsprosody.files.tables import aligned
from ttsprosody.models.registry import BEST, is_best
from ttsprosody.training.scoring import BASELINE, Scores
from ttsprosody.training.scoring.statistics import Score

TITLES = {
    "prominence": "Prominence per word, against wavelet analysis of the audio",
    "pauses": "Pauses between words, in ms",
    "duration": "Duration per phone, in ms",
    "pitch": "F0 at vowel centres, in semitones",
    "intensity": "Intensity per phone, in dB",
}


def number(value: float, form: str) -> str:
    return format(value, form) if np.isfinite(value) else "-"


def distinct(slot: str, by_name: dict[str, Score]) -> dict[str, Score]:
    """Each model once, with ``best`` shown beside the name that it stands for."""
    own = next((name for name in by_name if name != BEST and is_best(slot, name)), None)
    return {
        f"{BEST} ({own})" if name == own else name: score
        for name, score in by_name.items()
        if not own or name != BEST
    }


def score_rows(slot: str, by_name: dict[str, Score]) -> list[list[str]]:
    """A heading, and a row per model."""
    rows = [["model", "r", "95% interval", "RMSE", "95% interval", "bias", "95% interval", "spread", "n"]]
    for name, score in distinct(slot, by_name).items():
        row = [name]
        for measure, form in (("r", ".3f"), ("rmse", ".2f"), ("bias", "+.2f")):
            low, high = score.intervals[measure]
            interval = f"{low:{form}} to {high:{form}}" if np.isfinite(low) else "-"
            row += [number(getattr(score, measure), form), interval]
        rows.append([*row, number(score.spread, ".2f"), str(score.n)])
    return rows


def score_tables(scores: Scores) -> str:
    return "\n\n".join(
        f"{TITLES[slot]}\n{aligned(score_rows(slot, by_name))}" for slot, by_name in scores.items()
    )


def short_summary(scores: Scores) -> str:
    """A line per slot that has a model, with each model's r."""
    return "\n".join(
        f"  {slot:10} "
        + ", ".join(f"{name} {number(score.r, '.2f')}" for name, score in distinct(slot, by_name).items())
        for slot, by_name in scores.items()
        if set(by_name) != {BASELINE}
    )
