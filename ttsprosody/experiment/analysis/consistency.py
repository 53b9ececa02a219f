"""How each listener agrees with themselves and with the others."""

from collections import Counter
from collections.abc import Hashable, Sequence
from statistics import StatisticsError, correlation, fmean, median
from typing import Any

from ttsprosody.experiment.analysis.answers import Answer, Result, Task, grouped


def _question(answer: Answer) -> Hashable:
    """What makes two trials the same question, whichever way round it was played."""
    if answer.row.get("type") == "recall":
        return tuple(answer.stimuli)
    return frozenset(answer.stimuli) or (answer.item, frozenset(answer.levels))


def _outcome(task: Task, answer: Answer) -> Hashable:
    return answer.correct if task.type in ("abx", "axb", "typed") else answer.choice


def _share(parts: Sequence[tuple[int, int]]) -> float | None:
    total = sum(whole for _, whole in parts)
    return sum(part for part, _ in parts) / total if total else None


def _correlation(tallies: Sequence[tuple[Counter[Any], Counter[Any]]]) -> float | None:
    """Of a listener's mean rating of each stimulus with the others' mean."""
    means = [
        [sum(float(point) * n for point, n in tally.items()) / tally.total() for tally in both]
        for both in tallies
        if both[1]
    ]
    try:
        return correlation([own for own, _ in means], [others for _, others in means])
    except StatisticsError:
        return None


def listener_consistency(task: Task) -> list[Result]:
    """`consistency` is the share of a listener's repeats of a question that got the same answer.

    `agreement` is the share of the others' answers to the same questions that equal this listener's.
    """

    def tallies(answers: Sequence[Answer]) -> dict[Hashable, Counter[Hashable]]:
        questions = grouped(answers, _question)
        return {key: Counter(_outcome(task, answer) for answer in own) for key, own in questions.items()}

    is_continuous = task.type in ("slider", "mushra")
    everyone, results = tallies(task.answers), []
    for name, answers in grouped(task.answers, lambda answer: answer.listener).items():
        within, between, compared = [], [], []
        for question, own in tallies(answers).items():
            others = everyone[question] - own
            compared.append((own, others))
            within.append((sum(n * (n - 1) for n in own.values()), own.total() * (own.total() - 1)))
            between.append((sum(own[key] * others[key] for key in own), own.total() * others.total()))
        times = [answer.response_ms for answer in answers if answer.response_ms is not None]
        marks = [answer.correct for answer in answers if answer.correct is not None]
        firsts = [
            answer.choice == answer.levels[0] for answer in answers if task.type in ("ab", "abx", "axb")
        ]
        results.append(
            {
                "listener": name,
                "n": len(answers),
                "consistency": None if is_continuous else _share(within),
                "agreement": None if is_continuous else _share(between),
                "correlation": _correlation(compared) if task.is_rated else None,
                "chose_first": fmean(firsts) if firsts else None,
                "accuracy": fmean(marks) if marks and task.type != "typed" else None,
                "median_response_ms": median(times) if times else None,
            }
        )
    return results
