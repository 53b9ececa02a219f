"""The methods section. Each sentence follows from what listeners met, or from what the report shows."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ttsprosody import __version__
from ttsprosody.experiment.analysis.answers import (
    OWN_VENUE,
    RESAMPLES,
    Dataset,
    Result,
    counted,
    listed,
    side_codes,
)
from ttsprosody.experiment.analysis.exclusions import HEADPHONE_PASS, faults_of, worded
from ttsprosody.experiment.analysis.procedure import procedure, span
from ttsprosody.experiment.analysis.sensitivity import MODELS
from ttsprosody.experiment.analysis.tables import has_scores, held_constant, is_padded, model_size, shown
from ttsprosody.experiment.analysis.thresholds import track_faults
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row, as_number, levels

_RECORDED = {"recording": "natural speech", "resynthesis": "natural speech resynthesised by overlap-add"}
_FAMILIES = {
    "accuracy": "accuracy in each condition",
    "pairs": "preferences",
    "d_prime": "d′ in each condition",
    "differences": "differences between conditions",
    "shifts": "boundary shifts",
    "threshold_shifts": "threshold shifts",
    "kernels": "weights",
    "group_differences": "differences between groups",
}


def _numbers(rows: Sequence[Row], column: str) -> list[float]:
    return [number for row in rows if (number := as_number(row.get(column, ""))) is not None]


def _some(number: int, heard: Sequence[Row]) -> str:
    return "All of them" if number == len(heard) else f"{number} of the {len(heard)}"


def _provenance(record: Result, heard: Sequence[Row]) -> Iterator[str]:
    synthetic = [row for row in heard if {*row.get("rendered_by", "mbrola").split()} - {*_RECORDED}]
    try:
        versions, rate = record["versions"], record["audio"]["sample_rate"]
        voices = list(dict.fromkeys(" ".join(levels(synthetic, "mbrola_voice")).split()))
        tools = f"ttsprosody {versions['ttsprosody']}"
        if voices:
            is_builtin = record.get("engine") == "builtin"
            tools += " and its built-in engine" if is_builtin else f" and MBROLA {versions['mbrola']}"
            tools += f" (voice{'s' * (len(voices) > 1)} {listed(voices)})"
    except (LookupError, TypeError):
        return
    yield f"The stimuli were made with {tools}, at {rate} Hz."
    for method, wording in _RECORDED.items():
        if number := sum(method in row.get("rendered_by", "").split() for row in heard):
            yield f"{_some(number, heard)} held {wording}."


def _stimuli(study: Study, dataset: Dataset) -> Iterator[str]:
    steps = (each.step for each in dataset.responses if each.step.is_test_trial)
    has_practice = any(each.step.practice for each in dataset.responses)
    names = {sound for step in steps for sound in step.sounds}
    if not (heard := [row for name, row in study.stimuli.items() if name in names]):
        return
    seconds = span((ms / 1000 for ms in _numbers(heard, "duration_ms")), ".2f")
    size = f"{len(heard)} different stimuli" if len(heard) > 1 else "1 stimulus"
    yield f"{'Apart from practice, they' if has_practice else 'They'} heard {size} in all, {seconds} s long."
    yield from _provenance(study.record, heard)
    if len(measured := _numbers(heard, "level_dbfs_measured")) == len(heard):
        level = span(measured, ".1f")
        yield f"The RMS level of their speech, apart from any noise or filter, measured {level} dBFS."
    if ratios := _numbers(heard, "snr_db_asked"):
        noisy = _some(len(ratios), heard)
        yield f"{noisy} had noise added, at a signal-to-noise ratio of {span(ratios, '.3g')} dB."


def _listeners(dataset: Dataset, study: Study, summary: Result) -> Iterator[str]:
    finished = sum(row["finished"] for row in dataset.listeners)
    people = counted(summary["n_listeners"], "listener")
    # Only our own server knows of everyone who began. A static host keeps nothing of those who leave.
    began = f"{people} began it and" if dataset.venue == OWN_VENUE else f"answers came from {people}, of whom"
    yield f"The test ran in {dataset.venue}; {began} {finished} finished."
    if dataset.n_repeats:
        yield f"We left out {counted(dataset.n_repeats, 'further session')} of the same participants."
    if any(each.step.kind == "volume" for each in dataset.responses):
        yield "Listeners were asked to set a comfortable volume on a noise."
    if marks := [row["headphones_right"] for row in dataset.listeners if row["headphones_right"] is not None]:
        yield (
            f"Of {len(marks)} who took the antiphase headphone check of Woods et al. (2017), "
            f"{sum(mark >= HEADPHONE_PASS for mark in marks)} passed, "
            f"with at least {HEADPHONE_PASS} of 6 right."
        )
    if study.protocol.allowed_misses and any("attention" in each for each in summary["excluded"].values()):
        yield f"A listener could miss {counted(study.protocol.allowed_misses, 'attention check')}."
    for reasons, number in Counter(map(tuple, summary["excluded"].values())).items():
        yield f"We excluded {counted(number, 'listener')} who {worded(reasons)}."
    if not summary["excluded"]:
        yield "No listener was excluded."
    if n_silent := summary["n_listeners"] - len(summary["excluded"]) - summary["n_analysed"]:
        yield f"{counted(n_silent, 'listener')} gave no answer that counts."
    names = {answer.listener for task in dataset.tasks for answer in task.answers}
    analysed = [row for row in dataset.listeners if row["listener"] in names]
    lists = Counter(row["list"] for row in analysed)
    strict = replace(study.protocol, allowed_misses=0)
    faults = Counter(reason for row in analysed for reason in faults_of(row, strict))
    kept = listed([f"{number} {worded([reason])}" for reason, number in faults.items()])
    yield f"The analysis covers {counted(len(analysed), 'listener')}{f', of whom {kept}' * bool(kept)}."
    if len(study.protocol.lists) > 1:
        yield f"Of these, {listed([f'{lists[name]} had list {name}' for name in study.protocol.lists])}."
    if study.protocol.counterbalance:
        orders: dict[int, dict[str, None]] = {}
        for each in (each for each in dataset.responses if each.step.kind == "trial"):
            orders.setdefault(each.listener, {})[f"“{each.step.phase}”"] = None
        tally = Counter(", ".join(order) for order in orders.values())
        yield f"The order of the phases was {'; '.join(f'{order} for {n}' for order, n in tally.items())}."


def _adjusted(summary: Result) -> list[str]:
    """The kinds of test of which some phase or group has several."""
    parts = [part for phase in summary["phases"] for part in (phase, *phase["groups"])]
    return [
        name
        for key, name in _FAMILIES.items()
        if any(
            test.get("n_tests", 1) > 1
            for part in parts
            for result in shown(part, key)
            for test in (result, result.get("mixed") or {})
        )
    ]


def _has(summary: Result, *keys: str, having: str = "") -> list[Result]:
    entries = (phase.get(key) or [] for phase in summary["phases"] for key in keys)
    results = (result for entry in entries for result in (entry if isinstance(entry, list) else [entry]))
    return [result for result in results if not having or result.get(having) is not None]


def _and_items(n_items: Sequence[int]) -> str:
    """Given their number in each phase."""
    return " and items" if min(n_items) > 1 else " and, where there were several, items" * (max(n_items) > 1)


def _mixed_models(dataset: Dataset, summary: Result) -> Iterator[str]:
    kinds = ("pairs", "accuracy", "means", "differences", "order")
    tasks = [
        task
        for task, phase in zip(dataset.tasks, summary["phases"], strict=True)
        if _has({"phases": [phase]}, *kinds, having="mixed")
    ]
    if tasks:
        items = _and_items([len({answer.item for answer in task.answers}) for task in tasks])
        yield (
            "Linear mixed models were fitted by REML to the mean of each listener, item and condition, with "
            f"Satterthwaite's degrees of freedom. They took listeners{items} as random, with each intercept "
            f"{'and uncorrelated slope ' * bool(_has(summary, 'differences', having='mixed'))}"
            "that the design could tell from the residual and the fixed effects."
        )
    if any(task.joins_items for task in tasks):
        yield "Where a trial joined several items, their combination counted as the item."
    if any(side_codes(task.answers) for task in tasks):
        yield "The item on each side of a pair (side1, side2) was random too, where it recurred."
    tests = {each.get("test") for each in _has(summary, "group_differences")}
    if "mixed" in tests:
        yield "Groups of listeners were compared in their mean answers by linear mixed models."
    if "Welch" in tests:
        yield "Figures fitted to each listener were compared between groups by Welch's t test."
    for phase in summary["phases"]:
        for key in ("differences", "group_differences"):
            if held := held_constant(phase.get(key, [])):
                yield (
                    f"In “{phase['name']}”, the mixed models of {_FAMILIES[key]} also allowed for {held}. "
                    "They had a mean for each value of such a predictor, and random slopes for it too if the "
                    "design allowed."
                )
        for model in _has({"phases": [phase]}, "models", having="formula"):
            formula = model["formula"].removeprefix("y ~ ")
            names = {str(each["variable"]): str(each["column"]) for each in model["predictors"]}
            formula = "".join(names.get(part, part) for part in re.split(r"(x\d+)", formula))
            how = (
                "Laplace approximation, t tests with between-within degrees of freedom"
                if model["family"] == "logistic"
                else "REML, Satterthwaite's degrees of freedom"
            )
            yield (
                f"In “{phase['name']}”, a {model['family']} mixed model of {model['outcome']['name']} was "
                f"fitted to {model_size(model)}, with the terms {formula}"
                f"{' and centred predictors' * bool(names)} ({how}; p not adjusted)."
            )


def _analysis(dataset: Dataset, summary: Result) -> Iterator[str]:
    phases = summary["phases"]
    if _has(summary, "pairs", "accuracy", "order"):
        yield (
            "Shares were tested against chance with two-sided exact binomial tests, "
            "with Clopper–Pearson intervals."
        )
    if any(phase["type"] == "typed" and phase["n_answers"] for phase in phases):
        yield "A typed word scored if spelled as in the key, in any order, case and punctuation aside."
    yield from _mixed_models(dataset, summary)
    if models := [f"{MODELS[each['type']][0]} in “{each['name']}”" for each in phases if each["d_prime"]]:
        yield (
            f"Each listener's d′ follows {listed(models)} (Macmillan and Creelman, 2005), with a half added "
            "to each count (Hautus, 1995)."
        )
    for phase in (phase for phase in phases if phase["d_prime"]):
        if n_without := phase["n_listeners"] - phase["d_prime"][0]["n"]:
            yield (
                f"In “{phase['name']}”, {counted(n_without, 'listener')} had no d′, which needs a trial with "
                "each of the two right answers."
            )
    if _has(summary, "thresholds", having="mean"):
        yield "A threshold is the mean of a track's last even number of reversals at the final step size."
    for task in dataset.tasks:
        if faults := [f"{len(names)} {fault}" for fault, names in track_faults(task).items()]:
            yield f"Of {counted(len(task.tracks or ()), 'track')} in “{task.name}”, {'; '.join(faults)}."
    for task in (task for task, phase in zip(dataset.tasks, phases, strict=True) if phase.get("kernels")):
        chosen = (
            "chose"
            if task.type == "ab"
            else "rated above their own mean"
            if task.is_rated
            else f"labelled {list(task.options)[-1]}"
        )
        yield (
            f"In “{task.name}”, a listener's kernel is the mean random value of the stimuli that they "
            f"{chosen}, minus that of the rest."
        )
    if _has(summary, "curves", having="slope"):
        yield (
            "Logistic curves were fitted with Firth's penalty, to the pooled answers and to each listener's. "
            "A boundary is a curve's 50% point, if that lies within the range tested."
        )
    own = {"d_prime": "d′ values", "kernels": "least-squares weights of the random values"}
    if tested := [name for key, name in own.items() if _has(summary, key, having="p")]:
        yield f"Listeners' {listed(tested)} were compared with 0 by t tests."
    own = {"shifts": "boundaries", "threshold_shifts": "thresholds"}
    if paired := [name for key, name in own.items() if _has(summary, key)]:
        yield (
            f"Listeners' own {listed(paired)} were compared between conditions with paired t tests, "
            "over those who had one in both."
        )
    if families := _adjusted(summary):
        each = ", each as a family of its own" * (len(families) > 1)
        yield f"Within a phase, Holm's method adjusted the p values of {listed(families)}{each}."
    scores = [score for phase in phases if has_scores(phase) for score in phase["bradley_terry"]]
    if scores:
        yield "Bradley–Terry scores were fitted by maximum likelihood."
    if padded := [f"“{phase['name']}”" for phase in phases if has_scores(phase) and is_padded(phase)]:
        yield f"In {listed(padded)} that had no maximum, so each pair was given half a win each way."
    drawn = {
        "scores": any(each["interval"] for each in scores),
        "curves": _has(summary, "curves", having="slope_interval"),
    }
    if names := listed([name for name in drawn if drawn[name]]):
        items = _and_items([each["n_items"] for each in phases if each.get("curves") or has_scores(each)])
        yield f"Intervals of {names} come from {RESAMPLES} bootstrap samples of listeners{items}."
    yield f"The analysis was run with ttsprosody {__version__}."


def methods(dataset: Dataset, summary: Result) -> list[str]:
    """Paragraphs of plain text."""
    study = dataset.study
    if study is None:
        choices = counted(len(dataset.tasks[0].answers), "forced choice")
        size = f"{counted(summary['n_analysed'], 'listener')} made {choices}."
        return [" ".join([size, *_analysis(dataset, summary)])]
    return [
        " ".join([*_listeners(dataset, study, summary), *_stimuli(study, dataset)]),
        *(" ".join(procedure(phase, study, dataset.responses)) for phase in study.protocol.phases),
        " ".join(_analysis(dataset, summary)),
    ]
