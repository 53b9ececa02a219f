"""The methods section, filled in from the design and from what happened."""

from collections.abc import Iterator, Sequence

from ttsprosody import __version__
from ttsprosody.experiment.analysis.answers import RESAMPLES, Dataset, Result, counted, side_codes
from ttsprosody.experiment.analysis.from_database import HEADPHONE_PASS, REASONS
from ttsprosody.experiment.analysis.tables import has_scores
from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.study import Study


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def _times(number: int) -> str:
    return {1: "once", 2: "twice"}.get(number, f"{number} times")


def _provenance(record: Result) -> str:
    try:
        versions, audio, voices = record["versions"], record["audio"], list(record["voices"])
        engine = (
            "its built-in engine" if record.get("engine") == "builtin" else f"MBROLA {versions['mbrola']}"
        )
        return (
            f"ttsprosody {versions['ttsprosody']} and {engine} "
            f"(voice{'s' * (len(voices) > 1)} {_listed(voices)}), "
            f"at {audio['sample_rate']} Hz and equal loudness"
        )
    except (LookupError, TypeError):
        return "ttsprosody and MBROLA"


def _stimuli(study: Study) -> str:
    seconds = [float(study.stimuli[name]["duration_ms"]) / 1000 for name in study.used_stimuli()]
    return (
        f"The {len(seconds)} stimuli, {min(seconds):.2f} to {max(seconds):.2f} s long, "
        f"were made with {_provenance(study.record)}."
    )


def _listeners(dataset: Dataset, study: Study, summary: Result) -> Iterator[str]:
    protocol = study.protocol
    finished = sum(row["finished"] for row in dataset.listeners)
    yield (
        f"The test ran in a web browser; {counted(summary['n_listeners'], 'listener')} "
        f"consented and {finished} finished."
    )
    yield "Listeners set a comfortable volume on a noise at the level of the speech."
    if protocol.headphones:
        marks = [row["headphones_right"] for row in dataset.listeners if row["headphones_right"] is not None]
        yield (
            f"Of {len(marks)} who took the antiphase headphone check of Woods et al. (2017), "
            f"{sum(mark >= HEADPHONE_PASS for mark in marks)} passed, "
            f"with at least {HEADPHONE_PASS} of 6 right."
        )
    if len(protocol.lists) > 1:
        yield f"Listeners were assigned in turn to {len(protocol.lists)} lists."
    for reason, wording in REASONS.items():
        if number := sum(reason in reasons for reasons in summary["excluded"].values()):
            yield f"We excluded {counted(number, 'listener')} who {wording}."
    if not summary["excluded"]:
        yield "No listener was excluded."
    yield f"The analysis covers {counted(summary['n_analysed'], 'listener')}."


def _task(phase: Phase, study: Study) -> str:
    if phase.type == "rating":
        ends = [f"{point} ({label})" if label else point for point, label in phase.options.items()]
        return f"rated one stimulus at a time from {ends[0]} to {ends[-1]}"
    if phase.type == "identification":
        steps = {study.stimuli[unit.stimuli[0]].get(phase.along, "") for unit in phase.units} - {""}
        along = f" from a continuum of {len(steps)} steps" if steps else ""
        return (
            f"labelled one stimulus at a time{along}, choosing among {_listed(list(phase.options.values()))}"
        )
    heard = (
        "pairs of stimuli and made a forced choice"
        if phase.type == "ab"
        else "ABX triplets and matched X to A or B"
    )
    order = "each pair in both orders" if phase.both_orders else "the order alternating between listeners"
    return f"heard {heard}, with {phase.gap_ms} ms between stimuli and {order}"


def _procedure(phase: Phase, study: Study) -> Iterator[str]:
    steps = [
        step
        for step in SessionPlanner(study.protocol).steps(1)
        if step.phase == phase.name and step.kind == "trial"
    ]
    trials = [step for step in steps if not step.practice]
    if phase.type == "exposure":
        seconds = sum(float(study.stimuli[step.sounds[0]]["duration_ms"]) for step in trials) / 1000
        yield (
            f"In the phase “{phase.name}”, listeners heard {seconds:.0f} s of "
            "speech that could not be skipped."
        )
        return
    levels = list(dict.fromkeys(level for unit in phase.units for level in unit.levels))
    items = counted(len({unit.item for unit in phase.units}), "item")
    yield f"In the phase “{phase.name}”, listeners {_task(phase, study)}. The question was “{phase.question}”"
    yield f"It covered {items}" + (
        f" at the levels {_listed(levels)} of the factor “{phase.compare}”." if len(levels) > 1 else "."
    )
    if phase.items_per_listener or phase.conditions_per_item:
        versions = (
            f" in {phase.conditions_per_item} of their versions each" if phase.conditions_per_item else ""
        )
        subset = counted(len({step.item for step in trials}), "item")
        yield f"A listener got {subset}{versions}, rotated across listeners."
    practice = (
        f", after {counted(len(steps) - len(trials), 'practice trial')}" if len(steps) > len(trials) else ""
    )
    yield (
        f"Each had {counted(len(trials), 'trial')} in their own random "
        f"order{', blocked by item' * phase.blocked}{practice}."
    )
    plays = _times(phase.hearings) if phase.hearings else "as often as wished"
    yield f"A trial could be played {plays}{', with its text shown' * phase.show_text}."
    if phase.decide_s:
        yield f"Listeners had {phase.decide_s:g} s to answer."
    if phase.attention_checks:
        allowed = study.protocol.allowed_misses
        yield f"Listeners counted beeps in {counted(phase.attention_checks, 'attention check')}."
        if allowed:
            yield f"They could miss {allowed} in the whole test."


def _analysis(dataset: Dataset, summary: Result) -> Iterator[str]:
    """Only what the report shows."""

    def has(*keys: str) -> list[Result]:
        return [result for phase in summary["phases"] for key in keys for result in phase.get(key, [])]

    def is_mixed(*keys: str) -> bool:
        return any(result["mixed"] for result in has(*keys))

    is_scored = any(map(has_scores, summary["phases"]))
    if has("pairs", "accuracy"):
        yield (
            "Shares were tested against chance with two-sided exact binomial tests, "
            "with Clopper–Pearson intervals."
        )
    if is_mixed("pairs", "accuracy", "means", "differences"):
        yield (
            "To generalise over listeners and items, linear mixed models with crossed random intercepts "
            "for both were fitted by REML to the mean of each listener, item and condition, "
            "with Satterthwaite's degrees of freedom."
        )
    if is_mixed("pairs", "accuracy") and any(side_codes(task.answers) for task in dataset.tasks):
        yield "Where pairs joined two items, the item on each side had a random intercept too."
    if is_mixed("differences"):
        yield "The model for a difference between two conditions added uncorrelated random slopes for both."
    if has("shifts"):
        yield "Listeners' own boundaries were compared between conditions with paired t tests."
    if has("pairs", "accuracy", "differences", "shifts"):
        yield "Within each phase, p values were adjusted by Holm's method."
    if is_scored:
        yield "Bradley–Terry scores were fitted by maximum likelihood."
    if has("curves"):
        yield (
            "Logistic curves were fitted to the pooled answers with Firth's penalty; a "
            "boundary is a curve's 50% point."
        )
    if drawn := _listed(["scores"] * is_scored + ["curves"] * bool(has("curves"))):
        yield f"Intervals of {drawn} come from {RESAMPLES} bootstrap samples of listeners and items."
    yield f"The analysis was run with ttsprosody {__version__}."


def methods(dataset: Dataset, summary: Result) -> list[str]:
    """Paragraphs of plain text."""
    study = dataset.study
    if study is None:
        choices = counted(len(dataset.tasks[0].answers), "forced choice")
        size = f"{counted(summary['n_analysed'], 'listener')} made {choices}."
        return [" ".join([size, *_analysis(dataset, summary)])]
    return [
        " ".join([_stimuli(study), *_listeners(dataset, study, summary)]),
        *(" ".join(_procedure(phase, study)) for phase in study.protocol.phases),
        " ".join(_analysis(dataset, summary)),
    ]
