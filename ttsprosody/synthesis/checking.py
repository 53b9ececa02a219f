"""The contract of a prosody model, as a test that anyone can run on their own."""

import copy
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ttsprosody.core.languages import load_rules, resolve_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import ModelError
from ttsprosody.models.protocol import SLOT_FIELDS, SLOTS, Adaptable, Model, Sampler
from ttsprosody.models.registry import check_slot
from ttsprosody.models.style import Style
from ttsprosody.models.validation import output_fault, try_out
from ttsprosody.synthesis.frontend import FrontEnd, rule_front_end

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


def _fault(slot: str, utt: Utterance, given: Prosody, predicted: Any) -> str | None:
    if fault := output_fault(slot, utt, predicted):
        return fault
    foreign = sorted(set(_changed_fields(given, predicted)) - set(SLOT_FIELDS[slot]))
    return f"predict changes {', '.join(foreign)}, which is not its slot's" if foreign else None


def _corpus(front_end: FrontEnd, texts: list[str], *, lexical: bool) -> list[tuple[Utterance, Prosody]]:
    corpus, random = [], np.random.default_rng(0)
    for text in texts * _TAKES:
        utt = front_end.utterance(text)
        measured = _simulated(utt, random)
        if lexical:
            utt = front_end.utterance(text, lexical=True)
            measured = replace(Prosody.blank(utt), prominence=measured.prominence, boundary=measured.boundary)
        corpus.append((utt, measured))
    return corpus


def check_model(model: Model | type[Model], slot: str, *, lang: str = "en-US") -> None:
    """Fit a model on a small simulated corpus, and raise `InputError` at the first breach of the protocol.

    It must cope with NaN, learn afresh in each `fit`, fill only its own slot's fields with usable values for
    unseen sentences, do so repeatably, survive `save` and `load` without pickle, and describe itself.
    `adapt` and `sample` are tried if it has them. An instance is left as it is.

    Examples
    --------
    >>> from ttsprosody import model_class
    >>> check_model(model_class("duration", "klatt"), "duration")
    """
    check_slot(slot)
    model = model() if isinstance(model, type) else copy.deepcopy(model)

    def require(holds: object, fault: str | None) -> None:
        if not holds:
            raise ModelError(f"{type(model).__name__} breaks the protocol of the {slot} slot: {fault}.")

    require(isinstance(model, Model), "it needs the methods fit, predict, save, load and describe")
    lang = resolve_language(lang)
    front_end = rule_front_end(lang)
    *texts, unseen, shortest = load_rules(lang, "language")["sample_sentences"]
    is_lexical = slot == "prominence"
    corpus = _corpus(front_end, texts, lexical=is_lexical)
    cases = [
        front_end.utterance(text, lexical=is_lexical) for text in (unseen, shortest, f"{shortest} {unseen}")
    ]
    given = [_by_rule(utt, SLOTS[: SLOTS.index(slot)]) for utt in cases]

    def usable(predict: Callable[[Utterance, Prosody], Prosody], when: str = "") -> list[Prosody]:
        results = list(map(predict, cases, given))
        for case in zip(cases, given, results, strict=True):
            fault = _fault(slot, *case)
            require(fault is None, f"{when}{fault}")
        return results

    require(model.fit(corpus) is model, "fit must return the model itself")
    predicted = usable(model.predict)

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
        loaded = type(model).load(Path(folder))
    require(predicts_the_same(loaded), "it predicts differently after save and load")
    try:
        try_out(loaded, slot, lang)
    except ModelError as error:
        require(False, f"for non-words, {error}")
    if isinstance(model, Sampler):
        sample, random = model.sample, np.random.default_rng(0)
        usable(lambda utt, prosody: sample(utt, prosody, random), "with sample for predict, ")
    if isinstance(model, Adaptable):
        adapted = model.adapt(corpus[:2])
        require(adapted is not model and predicts_the_same(model), "adapt must leave the model as it is")
        usable(adapted.predict, "after adapt, ")
    require(predicts_the_same(model.fit(corpus)), "a second fit on the same corpus gives another model")
