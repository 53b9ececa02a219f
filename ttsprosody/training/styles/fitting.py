"""Fitting a style: every model of every slot, over a prior or from nothing."""

import copy
import hashlib
import logging
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from ttsprosody.core.languages import base_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.corpus.measure import Example
from ttsprosody.errors import (
    BackendError,
    CorpusError,
    ModelError,
    TtsProsodyError,
    require_extra,
    unknown_choice,
)
from ttsprosody.files.reading import file_digest
from ttsprosody.files.writing import writing
from ttsprosody.models.protocol import SLOTS, Adaptable, Examples, Model
from ttsprosody.models.registry import BEST, is_best, list_models, model_class
from ttsprosody.models.style import RULE_MODELS, Style
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.workers import count_jobs, in_order
from ttsprosody.training.examples import Pair, as_spoken, as_written
from ttsprosody.training.scoring.targets import PHONE_SLOTS, has_data, phone_means

logger = logging.getLogger(__name__)

_PREFERRED = {"pauses": ("fitted",), "duration": ("cart", "regression"), "pitch": ("cart", "regression")}
"""Failing ``best``, the default of each slot whose default does not come from the prior."""
_UTTERANCES_WORTH_WORKERS = 300
_FINGERPRINT_DIGITS = 10
_MOST_WORKERS = 4
"""Each holds its own features of the whole corpus."""


def _fit_and_save(corpus: Examples, prior: Style, seed: int, task: tuple[str, str, Path]) -> str | None:
    """Try all that the style will ask of the model, so that a faulty one cannot spoil the rest.

    Returns what went wrong, if anything.
    """
    slot, name, folder = task
    try:
        kind = model_class(slot, name)
        model: Any = prior.model(slot, name) if name in prior.model_names(slot) else None
        adapts = isinstance(model, Adaptable)
        model = copy.copy(model) if adapts else kind()
        if hasattr(model, "seed"):
            model.seed = seed
        model = model.adapt(corpus) if adapts else model.fit(corpus)
        with writing(folder):
            folder.mkdir()
            model.save(folder)
        utt = corpus[0][0]
        given = Prosody.blank(utt)
        for earlier in SLOTS[1 : SLOTS.index(slot)]:
            given = Style(utt.lang).model(earlier).predict(utt, given)
        kind.load(folder).predict(utt, given)
    except (BackendError, MemoryError):  # A full disk or memory is no fault of the model.
        raise
    except Exception as error:  # It may be anyone's code.
        return str(error) if isinstance(error, TtsProsodyError) else repr(error)
    return None


class _Fitter:
    """Gathers the models of a new style."""

    def __init__(
        self, prior: Style, wanted: Iterable[str] | None, seed: int, jobs: int, progress: bool
    ) -> None:
        self._prior, self._names = prior, choose_models(wanted)
        self._seed, self._jobs, self._progress = seed, jobs, progress
        self._fitted: set[tuple[str, str]] = set()
        self.models: dict[str, dict[str, Model]] = {slot: {} for slot in SLOTS}
        self.not_fitted: dict[str, str] = {}

    def _inherit(self, slot: str, name: str) -> bool:
        held = self._prior.model_names(slot)
        name = next((one for one in held if is_best(slot, one)), name) if name == BEST else name
        if name not in held or name in self.models[slot]:
            return name in held
        try:
            self.models[slot][name] = self._prior.model(slot, name)
        except ModelError:
            return False
        return True

    def _give_up(self, slot: str, names: Sequence[str], reason: str) -> None:
        for name in names:
            fate = "kept from the prior" if self._inherit(slot, name) else "left out"
            self.not_fitted[f"{slot}.{name}"] = f"{fate}: {reason}"

    def fit(self, slots: Sequence[str], corpus: Sequence[Pair]) -> None:
        tasks = []
        for slot in slots:
            if has_data(slot, corpus):
                tasks += [(slot, name) for name in self._names[slot]]
            else:
                names = [name for name in self._names[slot] if name != RULE_MODELS[slot]]
                self._give_up(slot, names, f"the corpus has no measured {slot}, which needs audio.")
        with tempfile.TemporaryDirectory() as scratch:
            items = [(*task, Path(scratch, str(number))) for number, task in enumerate(tasks)]
            done = in_order(partial(_fit_and_save, corpus, self._prior, self._seed), items, self._jobs)
            faults = list(counted(done, len(items), "Fitting", shown=self._progress))
            for (slot, name, folder), fault in zip(items, faults, strict=True):
                if fault is not None:
                    self._give_up(slot, [name], fault)
                else:
                    self.models[slot][name] = model_class(slot, name).load(folder)
                    self._fitted.add((slot, name))

    def wants(self, slot: str) -> bool:
        return bool(self._names[slot])

    def default(self, slot: str) -> str:
        """The slot's default model, which is taken over from the prior if need be."""
        fitted = [name for name in self.models[slot] if (slot, name) in self._fitted]
        if any(is_best(slot, name) for name in fitted):
            return BEST
        if slot in _PREFERRED:
            # Klatt's rules learn, but the other rule models would say nothing of this speaker.
            for name in (*_PREFERRED[slot], *fitted):
                if name in fitted and name != "rules":
                    return name
        name = self._prior.defaults[slot]
        return name if self._inherit(slot, name) or name in self.models[slot] else RULE_MODELS[slot]


def _warn_of_unfitted(style: Style) -> None:
    by_reason: dict[str, list[str]] = {}
    for name, reason in style.about["not_fitted"].items():
        by_reason.setdefault(reason, []).append(name)
    for reason, names in by_reason.items():
        logger.warning("%s %s %s", ", ".join(names), "is" if len(names) == 1 else "are", reason)


def check_prior(prior: Style | None, lang: str) -> None:
    if prior is not None and base_language(prior.lang) != base_language(lang):
        raise ModelError(
            f"The prior is for {prior.lang}, not {lang}. Give a style of that language, or none."
        )


def fit_style(
    examples: Sequence[Example],
    *,
    prior: Style | None = None,
    seed: int = 0,
    models: Iterable[str] | None = None,
    jobs: int | None = 1,
    progress: bool = False,
) -> Style:
    """Fit the registered models. The same examples, prior and seed give the same style.

    A model that fails, or has nothing to learn from, is kept from the prior or left out, with a warning.

    Parameters
    ----------
    prior
        The style whose `Adaptable` models are adapted; the others are fitted afresh. The default, None,
        is no prior. The `train` command differs: it adapts ``Style.default(lang)`` unless told otherwise.
    seed
        Set on every model that has an attribute ``seed``.
    models
        Names such as ``cart``, ``duration`` or ``pitch.best``; by default all.
    jobs
        The number of processes, or None for as many as help. It never changes the result.
    progress
        Show a bar if standard error is a terminal.
    """
    return fit_and_record(examples, prior, seed=seed, models=models, jobs=jobs, progress=progress)


def fit_and_record(examples: Sequence[Example], prior: Style | None, **fitting: Any) -> Style:
    style = fit_quietly(examples, prior, **fitting)
    seen = {*fingerprints(examples), *(known_fingerprints(prior) if prior else ())}
    style.about["trained_on"] = " ".join(sorted(seen))
    _warn_of_unfitted(style)
    return style


def fit_quietly(
    examples: Sequence[Example],
    prior: Style | None,
    *,
    seed: int,
    models: Iterable[str] | None,
    jobs: int | None,
    progress: bool,
    defaults: Mapping[str, str] | None = None,
    slots: Sequence[str] = SLOTS,
) -> Style:
    """`fit_style` without its warnings, and without the record of what it has seen.

    `defaults` are those that are already chosen, and `slots` those that are needed.
    """
    require_extra("train", "Training")
    if not examples:
        raise CorpusError("There is nothing to train on. Give at least one utterance.")
    lang = examples[0].utt.lang
    check_prior(prior, lang)
    prior = prior or Style(lang)
    if jobs is None:
        jobs = min(count_jobs(None), _MOST_WORKERS) if len(examples) >= _UTTERANCES_WORTH_WORKERS else 1
    fitter = _Fitter(prior, models, seed % 2**31, jobs, progress)
    if fitter.wants("prominence"):
        fitter.fit(["prominence"], as_written(examples))
    defaults = {"prominence": fitter.default("prominence"), **(defaults or {})}
    accents = Style(lang, models=fitter.models, defaults=defaults)
    if set(slots) == {"prominence"}:
        return accents
    spoken = as_spoken(examples, accents.model("prominence"))
    fitter.fit(SLOTS[1:], spoken)
    defaults = {slot: fitter.default(slot) for slot in SLOTS} | defaults
    about = {
        "utterances": len(examples),
        "recorded_s": round(sum(example.alignment.duration_s for example in examples), 1),
        "median_f0_hz": round(spoken[0][1].reference_hz, 1) if has_data("pitch", spoken) else None,
        "seed": seed,
        "not_fitted": fitter.not_fitted,
        "phone_means": {slot: phone_means(slot, spoken) for slot in PHONE_SLOTS},
    }
    # Parameters that come from the prior stay under the licences of what it learned from.
    about |= {key: value for key, value in prior.about.items() if key.endswith("credit")}
    return Style(lang, models=fitter.models, defaults=defaults, about=about)


def choose_models(wanted: Iterable[str] | None) -> dict[str, list[str]]:
    """Per slot, the names that `wanted` selects: each is a model, a slot or ``slot.model``; None is all.

    ``best`` gives way to the name of the model that it stands for.
    """
    registered = [(slot, name) for slot in SLOTS for name in list_models(slot)]
    spellings = {(slot, name): {slot, name, f"{slot}.{name}"} for slot, name in registered}
    valid = set().union(*spellings.values())
    selection = valid if wanted is None else {wanted} if isinstance(wanted, str) else set(wanted)
    if unknown := sorted(selection - valid):
        raise ModelError(unknown_choice("model", unknown[0], valid))
    chosen: dict[str, list[str]] = {slot: [] for slot in SLOTS}
    for slot, name in registered:
        if spellings[slot, name] & selection:
            if name == BEST:
                name = next((one for one in list_models(slot) if one != BEST and is_best(slot, one)), name)
            if name not in chosen[slot]:
                chosen[slot].append(name)
    return chosen


def fingerprints(examples: Sequence[Example]) -> list[str]:
    """A short hash per example: of its audio file or, without one, of its phone times. Names do not count."""
    of_file = cache(file_digest)

    def content(example: Example) -> bytes:
        audio, labels = example.recording.audio, example.recording.alignment
        whole = (
            of_file(audio)
            if audio
            else repr([tuple(one) for one in labels.phones] if labels else "").encode()
        )
        return whole + str(example.utt.tokens.start[0]).encode()

    return [hashlib.sha256(content(example)).hexdigest()[:_FINGERPRINT_DIGITS] for example in examples]


def known_fingerprints(style: Style) -> set[str]:
    """Those of everything that the style, or a prior under it, was fitted on."""
    return set(str(style.about.get("trained_on", "")).split())


def count_seen(style: Style, examples: Sequence[Example]) -> int:
    known = known_fingerprints(style)
    return sum(one in known for one in fingerprints(examples)) if known else 0
