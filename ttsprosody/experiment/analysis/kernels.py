"""Reverse correlation: which random changes of pitch and timing went with an answer."""

from collections.abc import Iterator, Sequence

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.experiment.analysis.answers import Answer, Result, Task, by_level, grouped
from ttsprosody.experiment.analysis.mixed import UNBOUNDED, mean_effect
from ttsprosody.experiment.analysis.proportions import with_holm


def _trials(task: Task, answers: Sequence[Answer], columns: Sequence[str]) -> tuple[Floats, Floats]:
    """Each trial's values, for a pair the second's minus the first's; and its answer as a number."""

    def values(suffix: str) -> Floats:
        return np.array([[float(answer.row[name + suffix]) for name in columns] for answer in answers])

    if task.type == "ab":
        return values("_b") - values("_a"), np.array([float(answer.button == 1) for answer in answers])
    last = list(task.options)[-1]
    return values(""), np.array(
        [one.number if task.is_rated else one.choice == last for one in answers], float
    )


def _kernel(task: Task, values: Floats, response: Floats) -> Floats | None:
    """The mean of what was chosen minus that of the rest. Ratings are split at the listener's mean."""
    if task.type == "ab":
        return (values * (2 * response[:, None] - 1)).mean(axis=0)
    is_high = response > response.mean()
    return values[is_high].mean(axis=0) - values[~is_high].mean(axis=0) if np.ptp(response) else None


def _weights(values: Floats, response: Floats) -> Floats | None:
    """By least squares. Unlike the kernel, they allow for values that go together by chance in the set."""
    design = np.column_stack([np.ones(len(values)), values])
    weights, _, rank, _ = np.linalg.lstsq(design, response, rcond=None)
    return weights[1:] if rank == design.shape[1] < len(design) else None


def _points(task: Task, answers: Sequence[Answer], columns: Sequence[str]) -> Iterator[Result]:
    found = grouped(answers, lambda answer: answer.listener)
    trials = {name: _trials(task, own, columns) for name, own in found.items()}
    kernels = {name: kernel for name in trials if (kernel := _kernel(task, *trials[name])) is not None}
    weights = {name: fit for name in trials if (fit := _weights(*trials[name])) is not None}
    for index, column in enumerate(columns if kernels else ()):
        values, own = ({name: float(each[name][index]) for name in each} for each in (kernels, weights))
        weight = mean_effect(list(own.values()))
        # The kernel gets no interval: all listeners share its error from the chance make-up of the set.
        yield {
            "column": column,
            "n": len(values),
            "kernel": float(np.mean(list(values.values()))),
            **(weight.summary(0, UNBOUNDED) if weight else {}),
            "by_listener": values,
            "weight_by_listener": own,
        }


def kernels(task: Task) -> list[Result]:
    """A row per condition and random value. Items with different numbers of values are kept apart."""
    if not task.noise or not (task.is_rated or task.type in ("ab", "identification")):
        return []
    suffixes = ("_a", "_b") if task.type == "ab" else ("",)

    def filled(answer: Answer) -> tuple[str, ...]:
        return tuple(name for name in task.noise if all(answer.row.get(name + end) for end in suffixes))

    conditions = {} if task.type == "ab" else by_level(task)
    results: list[Result] = []
    for name, answers in (conditions if len(conditions) > 1 else {"all": list(task.answers)}).items():
        sets = {columns: own for columns, own in grouped(answers, filled).items() if columns}
        for columns, own in sets.items():
            label = name if len(sets) == 1 else f"{name}, {len(columns)} values"
            results += [{"condition": label, **point} for point in _points(task, own, columns)]
    return with_holm(results)
