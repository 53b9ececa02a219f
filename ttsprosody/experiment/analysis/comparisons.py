"""Each listener's own figures, and groups of listeners compared with each other."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from statistics import fmean

from ttsprosody.experiment.analysis.answers import Answer, Result, Task, by_level, by_pair, scored_parts
from ttsprosody.experiment.analysis.mixed import UNBOUNDED, welch_effect
from ttsprosody.experiment.analysis.proportions import listener_means, with_holm
from ttsprosody.experiment.analysis.regression import mean_difference
from ttsprosody.limits import MAX_COMPARED_GROUPS


def _averaged(task: Task) -> Iterator[tuple[str, Sequence[Answer], list[float]]]:
    """The figures that are a mean over answers: the name of each, its answers, and their values."""
    if task.tracks is not None:
        return
    if task.scored:
        for name, answers in {"": task.scored, **scored_parts(task)}.items():
            yield _named("share right", name), answers, [float(bool(one.correct)) for one in answers]
    elif task.type == "ab":
        for a, b, answers in by_pair(task):
            yield f"{a} over {b}", answers, [float(answer.choice == a) for answer in answers]
    for level, answers in by_level(task).items():
        if task.is_rated or task.type == "typed":
            name = _named("rating" if task.is_rated else "words right", level)
            yield name, answers, [answer.number for answer in answers]
        elif task.type == "identification" and not task.scored:
            for option in list(task.options)[len(task.options) == 2 :]:
                yield (
                    _named(f"share of {option}", level),
                    answers,
                    [float(a.choice == option) for a in answers],
                )


def _named(figure: str, condition: str) -> str:
    return f"{figure}: {condition}" if condition not in ("", "all", "default") else figure


def _fitted(results: Result) -> Iterator[tuple[str, Mapping[str, float | None]]]:
    """The figures that are fitted to each listener."""
    for each in results.get("d_prime", []):
        yield _named("d′", each["condition"]), each["by_listener"]
    for each in results.get("thresholds", []):
        yield "threshold", each["by_listener"]
    for curve in results.get("curves", []):
        figure = "50% point" if results["type"] == "typed" else f"boundary of {curve['option']}"
        yield _named(figure, curve["condition"]), {k: v["boundary"] for k, v in curve["by_listener"].items()}
    for point in results.get("kernels", []):
        figure, own = ("weight", "weight_by_listener") if "estimate" in point else ("kernel", "by_listener")
        yield _named(f"{figure} of {point['column']}", point["condition"]), point[own]


def own_figures(task: Task, results: Result) -> dict[str, Mapping[str, float | None]]:
    """Each figure's value for each listener who has one."""
    means = {name: listener_means(answers, values) for name, answers, values in _averaged(task)}
    return {**means, **dict(_fitted(results))}


def _compared(task: Task, results: Result, groups: Mapping[str, str], a: str, b: str) -> Iterator[Result]:
    for name, answers, values in _averaged(task):
        ones, others = (
            [pair for pair in zip(answers, values, strict=True) if groups.get(pair[0].listener) == group]
            for group in (a, b)
        )
        if ones and others:
            both, numbers = zip(*ones, *others, strict=True)
            # With one listener in a group, a difference between groups is one between two people.
            can = all(len({answer.listener for answer, _ in part}) > 1 for part in (ones, others))
            is_first = [True] * len(ones) + [False] * len(others)
            effect, held = mean_difference(task, both, numbers, is_first) if can else (None, [])
            means = [fmean(value for _, value in part) for part in (ones, others)]
            test = effect.summary(0, UNBOUNDED) | {"test": "mixed", "held_constant": held} if effect else {}
            yield {"figure": name, "means": means, **test}
    for name, own in _fitted(results):
        parts = [
            [v for key, v in own.items() if groups.get(key) == group and v is not None] for group in (a, b)
        ]
        if all(parts):
            effect = welch_effect(*parts)
            test = effect.summary(0, UNBOUNDED) | {"test": "Welch"} if effect else {}
            yield {"figure": name, "means": list(map(fmean, parts)), **test}


def group_differences(
    task: Task, results: Result, groupings: Mapping[str, Mapping[str, str]]
) -> list[Result]:
    """Each two groups, in each figure. The tests of one way of grouping are a family."""
    differences = []
    for by, groups in groupings.items():
        names = sorted({groups.get(answer.listener, "") for answer in task.answers} - {""})
        differences += with_holm(
            [
                {"by": by, "a": a, "b": b, **result}
                for a, b in combinations(names if len(names) <= MAX_COMPARED_GROUPS else (), 2)
                for result in _compared(task, results, groups, a, b)
            ]
        )
    return differences
