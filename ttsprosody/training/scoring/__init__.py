"""Scoring every model of a style from text alone."""

import logging
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ttsprosody.core.languages import base_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.corpus.measure import Example
from ttsprosody.errors import CorpusError, ModelError, unknown_choice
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
    utts = [utt for utt, _ in pairs]
    predicted = map(model.predict, utts, given)
    return list(map(apply_tunes, utts, predicted) if slot == "pitch" else predicted)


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
