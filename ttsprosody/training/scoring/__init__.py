"""Scoring every model of a style from text alone, and the scores as rows for the terminal and the report."""

import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ttsprosody.core.languages import base_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.corpus.measure import Example
from ttsprosody.errors import CorpusError, ModelError, unknown_choice
from ttsprosody.files.tables import aligned
from ttsprosody.models.protocol import SLOTS, Model
from ttsprosody.models.registry import BEST, is_best
from ttsprosody.models.rules.tunes import apply_tunes
from ttsprosody.models.storage import damaged
from ttsprosody.models.style import Style
from ttsprosody.training.examples import Pair, as_spoken, as_written
from ttsprosody.training.scoring.statistics import Score
from ttsprosody.training.scoring.targets import (
    PHONE_SLOTS,
    has_data,
    measured_values,
    phone_means,
    predicted_values,
)

logger = logging.getLogger(__name__)

BASELINE = "phone_mean"
Scores = dict[str, dict[str, Score]]


def predict_all(slot: str, model: Model, pairs: Sequence[Pair], given: Sequence[Prosody]) -> list[Prosody]:
    """Run one slot as synthesis does. Nothing that was measured reaches the model."""
    predicted = ((utt, model.predict(utt, one)) for (utt, _), one in zip(pairs, given, strict=True))
    return [apply_tunes(utt, one, model) if slot == "pitch" else one for utt, one in predicted]


def compare(slot: str, pairs: Sequence[Pair], predicted: Sequence[Prosody]) -> Score:
    return Score(
        [measured_values(slot, *pair) for pair in pairs],
        [predicted_values(slot, utt, one) for (utt, _), one in zip(pairs, predicted, strict=True)],
    )


def _baseline(slot: str, style: Style, pairs: Sequence[Pair]) -> Score:
    try:
        stored = style.about.get("phone_means", {}).get(slot) or phone_means(slot, pairs)
        means = {symbol: float(stored[symbol]) for symbol in ("", *stored)}
    except (AttributeError, KeyError, TypeError, ValueError):
        raise damaged(Path("style.json"), "its phone_means are not a number per phone") from None
    return Score(
        [measured_values(slot, *pair) for pair in pairs],
        [np.array([means.get(symbol, means[""]) for symbol in utt.phones.symbol]) for utt, _ in pairs],
    )


def _score_slot(slot: str, style: Style, pairs: Sequence[Pair], given: Sequence[Prosody]) -> dict[str, Score]:
    scores = {}
    for name in style.model_names(slot) or [style.defaults[slot]]:
        try:
            score = compare(slot, pairs, predict_all(slot, style.model(slot, name), pairs, given))
            if score.n:
                scores[name] = score
        except Exception as error:  # It may be anyone's code.
            cause = error if isinstance(error, ModelError) else repr(error)
            logger.warning("The %s model %r is not scored: %s", slot, name, cause)
    if best := next((name for name in scores if is_best(slot, name)), None):
        scores[BEST] = scores[best]
    return scores | ({BASELINE: _baseline(slot, style, pairs)} if slot in PHONE_SLOTS else {})


def score_style(style: Style, examples: Sequence[Example], *, slots: Sequence[str] = SLOTS) -> Scores:
    """Per slot and model, the score on these examples, as in ``scores["duration"]["cart"].r``.

    Each model gets what the style's default models make of the text in the earlier slots. Duration is per
    phone, without pauses; F0 is at voiced vowel centres; pauses are those between words. A slot for which
    nothing was measured is left out, and so is a model that predicts nothing, such as intensity ``none``.
    """
    if not examples:
        raise CorpusError("There is nothing to score. Give at least one utterance.")
    if base_language(style.lang) != base_language(lang := examples[0].utt.lang):
        raise ModelError(f"The style is for {style.lang}, not {lang}. Give a style of that language.")
    slots = [slots] if isinstance(slots, str) else slots
    if unknown := sorted(set(slots) - set(SLOTS)):
        raise ModelError(unknown_choice("slot", unknown[0], SLOTS))
    spoken = as_spoken(examples, style.model("prominence"))
    given = [Prosody.blank(utt) for utt, _ in spoken]
    scores: Scores = {}
    if "prominence" in slots and has_data("prominence", written := as_written(examples)):
        scores["prominence"] = _score_slot(
            "prominence", style, written, [Prosody.blank(u) for u, _ in written]
        )
    for slot in SLOTS[1 : max(map(SLOTS.index, slots), default=0) + 1]:
        if slot in slots and has_data(slot, spoken):
            scores[slot] = _score_slot(slot, style, spoken, given)
        given = predict_all(slot, style.model(slot), spoken, given)
    return {slot: models for slot, models in scores.items() if models}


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
