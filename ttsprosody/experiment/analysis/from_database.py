"""Answers from a served test, with the design's exclusions applied."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ttsprosody.experiment.analysis.answers import Answer, Dataset, Task, counted
from ttsprosody.experiment.listening.phase import Phase
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.store import Listener, Response, Store
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row, levels

HEADPHONE_PASS = 5
"""Right answers of six, as Woods et al. (2017) ask."""
REASONS = {
    "attention": "missed attention checks",
    "headphones": "failed the headphone check",
    "unfinished": "did not finish",
}
_SHARED_BY_A_PAIR = ("condition", "step", "step2")
_NOT_FACTORS = ("stimulus", "item", "list", "file", "sha256")


def _with_own(row: dict[str, Any], own: Mapping[str, Any], prefix: str) -> dict[str, Any]:
    """Add the designer's columns, under another name where one is taken."""
    return row | {f"{prefix}_{name}" if name in row else name: value for name, value in own.items()}


def _listener_row(listener: Listener, responses: Sequence[Response], protocol: Protocol) -> dict[str, Any]:
    def right(kind: str) -> list[bool]:
        return [each.response == each.step.correct for each in responses if each.step.kind == kind]

    headphones, attention = right("headphones"), right("attention")
    return {
        "listener": f"L{listener.number:03}",
        "participant": listener.participant,
        "list": listener.list,
        "consented_at": listener.consented_at,
        "last_answer_at": responses[-1].answered_at if responses else None,
        "code": protocol.code or listener.code,
        "finished": listener.position == listener.n_steps,
        "headphones_right": sum(headphones) if len(headphones) == 6 else None,
        "attention_checks": len(attention),
        "attention_missed": attention.count(False),
    }


def _faults(row: Mapping[str, Any], protocol: Protocol) -> list[str]:
    faults = {
        "attention": row["attention_missed"] > protocol.allowed_misses,
        "headphones": row["headphones_right"] is not None and row["headphones_right"] < HEADPHONE_PASS,
        "unfinished": not row["finished"],
    }
    return [reason for reason, applies in faults.items() if applies]


def _answer(name: str, each: Response, phase: Phase, study: Study) -> Answer:
    step, is_pair = each.step, phase.type in ("ab", "abx")
    choice = step.levels["ab".index(each.response)] if is_pair and each.response else each.response or ""
    correct = each.response == step.correct if step.correct and choice else None
    heard = [study.stimuli[sound] for sound in step.sounds]
    by_level = dict(zip(step.levels, heard, strict=True))
    sides = tuple(by_level[level]["item"] for level in sorted(by_level))
    return Answer(
        name, step.item, tuple(step.levels), choice, correct, each.response_ms, step.sounds, heard[0], sides
    )


def _trial_row(
    answer: Answer, each: Response, phase: Phase, listener: Mapping[str, Any], heard: Sequence[Row]
) -> dict[str, Any]:
    step = each.step
    reason = "practice" if step.practice else listener["excluded"] or ("" if answer.choice else "too late")
    row = {
        "listener": answer.listener,
        "list": listener["list"],
        "phase": phase.name,
        "type": phase.type,
        "trial": step.count[0],
        "item": answer.item,
        **dict(zip("abx", step.levels if len(step.levels) > 1 else (), strict=False)),
        "choice": answer.choice,
        "correct": answer.correct,
        "response_ms": answer.response_ms,
        "plays": each.plays,
        "answered_at": each.answered_at,
        "excluded": reason,
    }
    if len(step.sounds) > 1:
        row |= {name: answer.factors.get(name) for name in _SHARED_BY_A_PAIR if len(levels(heard, name)) == 1}
        return row | dict(zip(("stimulus_a", "stimulus_b", "stimulus_x"), step.sounds, strict=False))
    factors = {name: value for name, value in answer.factors.items() if name not in _NOT_FACTORS}
    return _with_own(row | {"stimulus": step.sounds[0]}, factors, "stimulus")


def _task(phase: Phase, answers: Sequence[Answer]) -> Task:
    pairs = dict.fromkeys((unit.levels[0], unit.levels[1]) for unit in phase.units if len(unit.levels) == 2)
    found = dict.fromkeys(level for unit in phase.units for level in unit.levels)
    return Task(phase.name, phase.type, answers, list(pairs), list(found), phase.options, phase.along)


def _listener_notes(faults: Mapping[str, list[str]], exclude: Sequence[str]) -> Iterator[str]:
    for reason, wording in REASONS.items():
        names = [name for name in faults if reason in faults[name]]
        if names:
            fate = "Excluded" if reason in exclude else "Not a ground for exclusion here"
            yield f"{fate}: {counted(len(names), 'listener')} {wording} ({', '.join(names)})."


def _trial_notes(rows: Sequence[Mapping[str, Any]], n_replayed: int) -> Iterator[str]:
    reasons = Counter(row["excluded"] for row in rows)
    if reasons["practice"]:
        yield f"Excluded: {counted(reasons['practice'], 'practice trial')}."
    if reasons["too late"]:
        yield f"Excluded: {counted(reasons['too late'], 'trial')} not answered in time."
    if n_replayed:
        yield (
            f"Kept: {counted(n_replayed, 'trial')} started more often than "
            "allowed, after the page was reloaded."
        )


def read_results(path: Path, *, keep_all: bool = False) -> Dataset:
    """Everything comes from the database, so the stimuli need not be at hand."""
    study, listeners, responses = Store(path).contents()
    protocol = study.protocol
    exclude = [] if keep_all else protocol.exclude
    phases = {phase.name: phase for phase in protocol.phases}
    by_listener: dict[int, list[Response]] = {listener.number: [] for listener in listeners}
    for response in responses:
        by_listener[response.listener].append(response)
    groups: dict[str, dict[str, str]] = {q.name: {} for q in protocol.questions if q.type == "choice"}
    answers: dict[str, list[Answer]] = {name: [] for name in phases if phases[name].type != "exposure"}
    rows, people, faults, n_replayed = [], [], {}, 0
    for listener in listeners:
        own = by_listener[listener.number]
        person = _listener_row(listener, own, protocol)
        name = person["listener"]
        faults[name] = _faults(person, protocol)
        person["excluded"] = " ".join(reason for reason in faults[name] if reason in exclude)
        replies: dict[str, str] = next((each.response for each in own if each.step.kind == "questions"), {})
        people.append(_with_own(person, replies, "reply"))
        for question in groups.keys() & replies.keys():
            groups[question][name] = replies[question]
        for each in (each for each in own if each.step.kind == "trial"):
            phase = phases[each.step.phase]
            n_replayed += 0 < phase.hearings < each.plays and not (person["excluded"] or each.step.practice)
            if phase.name in answers:
                answer = _answer(name, each, phase, study)
                rows.append(
                    _trial_row(answer, each, phase, person, [study.stimuli[id_] for id_ in each.step.sounds])
                )
                if not rows[-1]["excluded"]:
                    answers[phase.name].append(answer)
    groups = _with_own({"list": {person["listener"]: person["list"] for person in people}}, groups, "reply")
    tasks = [_task(phases[name], kept) for name, kept in answers.items()]
    notes = [*_listener_notes(faults, exclude), *_trial_notes(rows, n_replayed)]
    return Dataset(protocol.words["title"], tasks, rows, people, groups, notes, study)
