"""The contract of a prosody model, as a test that anyone can run on their own."""

import copy
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ttsprosody.core.errors import ModelError, unknown_choice
from ttsprosody.core.languages import load_rules, resolve_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.protocol import SLOT_FIELDS, SLOTS, Model
from ttsprosody.models.style import Style
from ttsprosody.synthesis.frontend import FrontEnd

_TAKES = 4
_UNMEASURED_SHARE = 0.05


def _by_rule(utt: Utterance, slots: tuple[str, ...]) -> Prosody:
    prosody, rules = Prosody.blank(utt), Style(utt.lang)
    for slot in slots:
        prosody = prosody if slot == "prominence" else rules.model(slot).predict(utt, prosody)
    return prosody


def _simulated(utt: Utterance, random: np.random.Generator) -> Prosody:
    """Rule prosody with noise, and with gaps as measurement leaves them."""
    prosody = _by_rule(utt, SLOTS)

    def noisy(values: Any, spread: Any) -> Any:
        values = values + spread * random.standard_normal(len(values)).clip(-2, 2)
        return np.where(random.random(len(values)) < _UNMEASURED_SHARE, np.nan, values)

    time_ms = np.arange(0, prosody.end_ms[-1], 10.0)
    prosody = prosody.with_contour(time_ms, noisy(prosody.semitones_at(time_ms), 0.3))
    return replace(
        prosody,
        duration_ms=noisy(prosody.duration_ms, 0.1 * prosody.duration_ms),
        pause_ms=noisy(prosody.pause_ms, 0.1 * prosody.pause_ms),
        intensity_db=noisy(6.0 * (utt.phones.part == 1) - 3, 1.0),
        prominence=noisy(prosody.prominence, 0.1),
        boundary=noisy(prosody.boundary, 0.1),
    )


def _changed_fields(before: Prosody, after: Prosody) -> list[str]:
    return [
        name
        for name, value in vars(before).items()
        if np.shape(value) != np.shape(getattr(after, name))
        or not np.allclose(value, getattr(after, name), equal_nan=True)
    ]


def _fault(slot: str, utt: Utterance, given: Prosody, predicted: object) -> str | None:
    if not isinstance(predicted, Prosody):
        return f"predict returns {type(predicted).__name__}, not a Prosody"
    if foreign := set(_changed_fields(given, predicted)) - set(SLOT_FIELDS[slot]):
        return f"predict changes {', '.join(sorted(foreign))}, which is not its slot's"
    n_rows = {"prominence": len(utt.words), "pitch": len(predicted.f0_semitones)}.get(slot, len(utt.phones))
    for name in SLOT_FIELDS[slot]:
        values = getattr(predicted, name)
        if values.shape != (n_rows,) or not n_rows:
            return f"{name} has {values.size} values where {n_rows or 'some'} are needed"
        if name != "intensity_db" and not np.isfinite(values).all():
            return f"{name} is not finite; fit must mask the NaN in measured prosody"
    if (predicted.duration_ms <= 0).any() or (predicted.pause_ms < 0).any():
        return "a duration is not above 0, or a pause is below 0"
    index, fraction = predicted.f0_phone_index, predicted.f0_fraction
    if ((index < 0) | (index >= len(utt.phones)) | (fraction < 0) | (fraction > 1)).any():
        return "an F0 point lies outside its phone"
    return "the F0 points are not in time order" if (np.diff(index + fraction) < -1e-9).any() else None


def check_model(model: Model | type[Model], slot: str, *, lang: str = "en-US") -> None:
    """Fit a model on a small simulated corpus, and raise `ModelError` at the first breach of the protocol.

    It must cope with NaN, learn afresh in each `fit`, fill only its own slot's fields with usable values for
    unseen sentences, do so repeatably, survive `save` and `load` without pickle, and describe itself.

    Examples
    --------
    >>> from ttsprosody.models.klatt import KlattDuration
    >>> check_model(KlattDuration, "duration")
    """
    if slot not in SLOTS:
        raise ModelError(unknown_choice("slot", slot, SLOTS))
    model = model() if isinstance(model, type) else copy.deepcopy(model)

    def require(holds: object, fault: str | None) -> None:
        if not holds:
            raise ModelError(f"{type(model).__name__} breaks the protocol of the {slot} slot: {fault}.")

    require(isinstance(model, Model), "it needs the methods fit, predict, save, load and describe")
    lang = resolve_language(lang)
    front_end, random = FrontEnd(lang, prominence=Style(lang).model("prominence")), np.random.default_rng(0)
    *texts, unseen, shortest = load_rules(lang, "language")["sample_sentences"]
    is_lexical = slot == "prominence"
    corpus = []
    for text in texts * _TAKES:
        utt, lexical = front_end.utterance(text), front_end.utterance(text, lexical=True)
        measured = _simulated(utt, random)
        if is_lexical:
            utt, measured = (
                lexical,
                replace(Prosody.blank(lexical), prominence=measured.prominence, boundary=measured.boundary),
            )
        corpus.append((utt, measured))
    require(model.fit(corpus) is model, "fit must return the model itself")
    cases = [
        front_end.utterance(text, lexical=is_lexical) for text in (unseen, shortest, f"{shortest} {unseen}")
    ]
    given = [_by_rule(utt, SLOTS[: SLOTS.index(slot)]) for utt in cases]
    predicted = [model.predict(utt, prosody) for utt, prosody in zip(cases, given, strict=True)]
    for case in zip(cases, given, predicted, strict=True):
        fault = _fault(slot, *case)
        require(fault is None, fault)

    def predicts_the_same(other: Model) -> bool:
        again = map(other.predict, cases, given)
        return not any(map(_changed_fields, predicted, again))

    require(predicts_the_same(model), "predict gives different results for the same input")
    require(isinstance(model.describe(), str) and model.describe().strip(), "describe must return some text")
    with tempfile.TemporaryDirectory() as folder:
        model.save(Path(folder))
        kinds = {path.suffix for path in Path(folder).rglob("*") if path.is_file()}
        require(
            ".json" in kinds and kinds <= {".json", ".npz"}, "save must write JSON, and nothing else but .npz"
        )
        require(
            predicts_the_same(type(model).load(Path(folder))), "it predicts differently after save and load"
        )
    require(predicts_the_same(model.fit(corpus)), "a second fit on the same corpus gives another model")
