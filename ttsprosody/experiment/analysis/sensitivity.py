"""d′, after Macmillan and Creelman (2005), Detection Theory: A User's Guide, chapters 1, 7 and 9."""

import math
from collections.abc import Callable, Iterator, Sequence
from statistics import NormalDist, fmean

from scipy.optimize import brentq

from ttsprosody.experiment.analysis.answers import Answer, Result, Task, grouped, scored_parts
from ttsprosody.experiment.analysis.mixed import UNBOUNDED, mean_effect
from ttsprosody.experiment.analysis.proportions import with_holm

_z, _phi = NormalDist().inv_cdf, NormalDist().cdf
_ROOT_2 = math.sqrt(2)


def _solve(rate: Callable[[float], float], observed: float) -> float:
    return 0.0 if rate(0) >= observed else float(brentq(lambda d: rate(d) - observed, 0, 40))


def _same_different(hits: float, false_alarms: float) -> float:
    k = -_ROOT_2 * _z(false_alarms / 2)
    return _solve(lambda d: _phi((d - k) / _ROOT_2) + _phi((-d - k) / _ROOT_2), hits)


def _matching(hits: float, false_alarms: float) -> float:
    def unbiased_share(d: float) -> float:
        return _phi(d / _ROOT_2) * _phi(d / math.sqrt(6)) + _phi(-d / _ROOT_2) * _phi(-d / math.sqrt(6))

    return _solve(unbiased_share, _phi((_z(hits) - _z(false_alarms)) / 2))


_DIFFERENCING = "the differencing model"
MODELS: dict[str, tuple[str, Callable[[float, float], float]]] = {
    "identification": ("the yes–no model", lambda hits, false_alarms: _z(hits) - _z(false_alarms)),
    "ab": ("the two-interval model", lambda hits, false_alarms: (_z(hits) - _z(false_alarms)) / _ROOT_2),
    "abx": (_DIFFERENCING, _matching),
    "axb": (_DIFFERENCING, _matching),
    "same-different": (_DIFFERENCING, _same_different),
}


def d_prime(kind: str, hits: float, false_alarms: float) -> float:
    """Below chance it is negative, so that a mean over listeners who only guess is 0."""
    model = MODELS[kind][1]
    return model(hits, false_alarms) if hits >= false_alarms else -model(false_alarms, hits)


def _listener(kind: str, answers: Sequence[Answer]) -> Result | None:
    """A signal is a trial whose second button is right. Each count gains a half (Hautus, 1995)."""
    trials = grouped(answers, lambda answer: (answer.button == 1) == answer.correct)
    if len(trials) < 2:
        return None
    hits, false_alarms = (
        (sum(answer.button == 1 for answer in trials[is_signal]) + 0.5) / (len(trials[is_signal]) + 1)
        for is_signal in (True, False)
    )
    return {"hits": hits, "false_alarms": false_alarms, "d_prime": d_prime(kind, hits, false_alarms)}


def _parts(task: Task) -> Iterator[tuple[str, list[Answer]]]:
    yield "all", task.scored
    yield from scored_parts(task).items()
    if task.type == "same-different" and len(task.pairs) > 1:
        for a, b in task.pairs:
            yield f"{a} – {b}", [answer for answer in task.scored if {*answer.levels} <= {a, b}]


def sensitivity(task: Task) -> list[Result]:
    """The mean of the listeners' own d′, with its t test against 0."""
    if task.type not in MODELS or any(answer.chance != 0.5 for answer in task.scored):
        return []
    results = []
    for name, answers in _parts(task):
        found = grouped(answers, lambda answer: answer.listener)
        own = {key: value for key in found if (value := _listener(task.type, found[key]))}
        if own:
            means = {key: fmean(each[key] for each in own.values()) for key in next(iter(own.values()))}
            values = {key: each["d_prime"] for key, each in own.items()}
            effect = mean_effect(list(values.values()))
            test = effect.summary(0, UNBOUNDED) if effect else {}
            results.append({"condition": name, "n": len(own), **means, **test, "by_listener": values})
    return with_holm(results[:1]) + with_holm(results[1:])
