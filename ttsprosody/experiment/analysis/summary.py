"""Every statistic of a test, as plain data for JSON, the tables and the plots."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, takewhile
from statistics import fmean, stdev

from ttsprosody.experiment.analysis.answers import (
    Answer,
    Dataset,
    Result,
    Task,
    by_level,
    by_pair,
    scored_parts,
)
from ttsprosody.experiment.analysis.bradley_terry import bradley_terry
from ttsprosody.experiment.analysis.cautions import cautions
from ttsprosody.experiment.analysis.comparisons import group_differences, own_figures
from ttsprosody.experiment.analysis.consistency import listener_consistency
from ttsprosody.experiment.analysis.kernels import kernels
from ttsprosody.experiment.analysis.mixed import crossed_effect
from ttsprosody.experiment.analysis.proportions import against_chance, listener_means, with_holm
from ttsprosody.experiment.analysis.psychometric import boundary_shifts, psychometric_curves
from ttsprosody.experiment.analysis.regression import check_predictors, mean_difference, regressions
from ttsprosody.experiment.analysis.sensitivity import sensitivity
from ttsprosody.experiment.analysis.thresholds import mean_threshold, threshold_shifts

FORMAT_VERSION = 1
_LEAST_SHARE_OF_AN_ORDER = 0.4


def _preferences(task: Task) -> list[Result]:
    results = []
    for a, b, answers in by_pair(task):
        wins = [answer.choice == a for answer in answers]
        result = {
            "a": a,
            "b": b,
            "a_wins": sum(wins),
            "b_wins": wins.count(False),
            **against_chance(answers, wins),
        }
        for key, first in (("share_when_first", a), ("share_when_second", b)):
            part = [answer.choice == a for answer in answers if answer.levels[0] == first]
            result[key] = fmean(part) if part else None
        results.append(result)
    return with_holm(results)


def _order_effect(task: Task) -> Result | None:
    """How often the first was chosen. In a pair played mostly one way round, that would be a preference."""
    balanced = [
        answer
        for a, _, answers in (by_pair(task) if task.type != "same-different" else ())
        if abs(fmean(answer.levels[0] == a for answer in answers) - 0.5) <= 0.5 - _LEAST_SHARE_OF_AN_ORDER
        for answer in answers
    ]
    return (
        against_chance(balanced, [answer.choice == answer.levels[0] for answer in balanced])
        if balanced
        else None
    )


def _accuracy(task: Task) -> list[Result]:
    """The whole phase first; then, if there are several, each pair or condition."""

    def test(name: str, answers: Sequence[Answer]) -> Result:
        hits = [bool(answer.correct) for answer in answers]
        return {
            "condition": name,
            "right": sum(hits),
            **against_chance(answers, hits, fmean(answer.chance for answer in answers)),
        }

    whole = with_holm([test("all", task.scored)]) if task.scored else []
    return whole + with_holm([test(name, answers) for name, answers in scored_parts(task).items()])


def _choices(task: Task) -> list[Result]:
    tallies = {
        level: Counter(answer.choice for answer in answers) for level, answers in by_level(task).items()
    }
    return [
        {"condition": level, "counts": {option: tally[option] for option in task.options}}
        for level, tally in tallies.items()
    ]


def _means(task: Task) -> list[Result]:
    results = []
    for level, answers in by_level(task).items():
        ratings = [answer.number for answer in answers]
        effect = crossed_effect(answers, ratings)
        results.append(
            {
                "condition": level,
                "n": len(ratings),
                "mean": fmean(ratings),
                "sd": stdev(ratings) if len(ratings) > 1 else None,
                "mixed": effect and effect.summary(None, task.ends),
                "by_listener": listener_means(answers, ratings),
            }
        )
    return results


def _differences(task: Task) -> list[Result]:
    results, span = [], task.ends[1] - task.ends[0]
    for (a, of_a), (b, of_b) in combinations(by_level(task).items(), 2):
        ratings = [answer.number for answer in of_a + of_b]
        effect, held = mean_difference(task, of_a + of_b, ratings, [True] * len(of_a) + [False] * len(of_b))
        difference = fmean(ratings[: len(of_a)]) - fmean(ratings[len(of_a) :])
        mixed = effect and effect.summary(0, (-span, span))
        results.append({"a": a, "b": b, "difference": difference, "mixed": mixed, "held_constant": held})
    return with_holm(results)


def main_results(task: Task) -> Result:
    """The tests that answer the phase's question."""
    result: Result = {
        "n_answers": len(task.answers),
        "n_listeners": len({answer.listener for answer in task.answers}),
        "n_items": len({answer.item for answer in task.answers}),
        "joins_items": task.joins_items,
        "accuracy": _accuracy(task),
        "d_prime": sensitivity(task),
    }
    if task.tracks is not None:
        return result | {"thresholds": mean_threshold(task)}
    if task.type == "ab":
        result["pairs"] = _preferences(task)
    elif task.is_rated or task.type == "typed":
        result |= {"means": _means(task), "differences": _differences(task)}
    elif task.type == "identification":
        result["choices"] = _choices(task)
    if on_continuum := [answer for answer in task.answers if answer.factors.get(task.along)]:
        result["curves"] = psychometric_curves(
            on_continuum, task.along, list(task.options) or ["words right"]
        )
        result["shifts"] = with_holm(boundary_shifts(result["curves"]))
    return result | {"kernels": kernels(task)}


def _by_group(task: Task, groups: Mapping[str, Mapping[str, str]]) -> Iterator[Result]:
    for name, membership in groups.items():
        parts: dict[str, list[Answer]] = {}
        for answer in task.answers:
            parts.setdefault(membership.get(answer.listener, ""), []).append(answer)
        for group in sorted(parts) if len(parts) > 1 else []:
            yield {"by": name, "group": group, **main_results(replace(task, answers=parts[group]))}


def _phase(task: Task, dataset: Dataset, predictors: Sequence[str]) -> Result:
    results = {"name": task.name, "type": task.type, "options": task.options, **main_results(task)}
    figures = own_figures(task, results)
    earlier = takewhile(lambda other: other is not task, dataset.tasks)
    return results | {
        "cautions": list(cautions(task)),
        "threshold_shifts": threshold_shifts(task, list(earlier)),
        "models": regressions(task, predictors),
        "bradley_terry": bradley_terry(task.answers) if results.get("pairs") else [],
        "order": _order_effect(task),
        "groups": list(_by_group(task, dataset.groups)),
        "group_differences": group_differences(task, results, dataset.groups),
        "listeners": [
            row | {"results": {name: own.get(row["listener"]) for name, own in figures.items()}}
            for row in listener_consistency(task)
        ],
    }


def summarise(dataset: Dataset, predictors: Sequence[str] = ()) -> Result:
    """`pairs` gathers the preferences of every phase; `phases` has the rest."""
    check_predictors([answer for task in dataset.tasks for answer in task.answers], predictors)
    phases = [_phase(task, dataset, predictors) for task in dataset.tasks]
    return {
        "pairs": [pair | {"phase": phase["name"]} for phase in phases for pair in phase.get("pairs", [])],
        "format_version": FORMAT_VERSION,
        "n_listeners": len(dataset.listeners),
        "n_analysed": len({answer.listener for task in dataset.tasks for answer in task.answers}),
        "excluded": {
            row["listener"]: row["excluded"].split() for row in dataset.listeners if row["excluded"]
        },
        "notes": list(dataset.notes),
        "phases": phases,
    }


def as_json(summary: Result) -> str:
    return json.dumps(summary, ensure_ascii=False, allow_nan=False)
