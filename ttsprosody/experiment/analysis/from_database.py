"""Stored responses as the answers to analyse, with the design's exclusions applied."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from ttsprosody.experiment.analysis.answers import OWN_VENUE, Answer, Dataset, Task
from ttsprosody.experiment.analysis.exclusions import (
    faults_of,
    listener_name,
    listener_notes,
    listener_row,
    trial_notes,
)
from ttsprosody.experiment.analysis.thresholds import read_tracks
from ttsprosody.experiment.analysis.trial_rows import TrialReader, with_own
from ttsprosody.experiment.listening.phase import SLOTS, Phase
from ttsprosody.experiment.listening.store import Listener, Response, Store
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row, as_number, levels

_RANDOM_VALUE = re.compile(r".+_(pitch|duration)_\d+")


def dimensions(rows: Sequence[Row]) -> list[str]:
    """For each continuum that these stimuli differ along, the column of its values, or else of its steps."""
    found: list[str] = []
    names = list(rows[0]) if rows else []
    for step in (name for name in names if re.fullmatch(r"step\d?", name) and len(levels(rows, name)) > 1):
        own = [row for row in rows if row[step]]
        values = (
            name
            for name in names[names.index("step") : names.index("file")]
            if not re.fullmatch(r"step\d?", name)
            and all(row[name] for row in own)
            and len(levels(own, name)) == len(levels(own, step)) == len({(r[name], r[step]) for r in own})
        )
        found.append(next(values, step))
    return found


def _is_numeric(rows: Sequence[Row], column: str) -> bool:
    values = levels(rows, column)
    return len(values) > 1 and None not in map(as_number, values)


def _task(phase: Phase, study: Study, answers: Sequence[Answer], responses: Sequence[Response]) -> Task:
    names = dict.fromkeys(name for unit in phase.units for name in unit.stimuli)
    rows, options, is_pair = [study.stimuli[name] for name in names], phase.options, phase.type in SLOTS
    noise = [name for name in rows[0] if _RANDOM_VALUE.fullmatch(name) and _is_numeric(rows, name)]
    units = () if noise and phase.compare == "variant" else phase.units
    found = [level for unit in units for level in unit.levels]
    if phase.type == "recall":
        found = [f"length {length}" for length in sorted({len(unit.levels) for unit in units})]
    if answers and answers[0].choice != answers[0].row["choice"]:
        options = {f"option {n + 1}": "" for n in range(max(len(unit.options) for unit in phase.units))}
    varied, along = dimensions(rows), phase.staircase.along if phase.staircase else phase.along
    if phase.type == "typed" and not along:
        along = next((name for name in ("snr_db", *varied, "snr_db_asked") if _is_numeric(rows, name)), "")
    compare, *others = (
        # A factor such as `type` has the name of one of our own columns, and another in `answers.csv`.
        f"stimulus_{name}" if any(f"stimulus_{name}" in answer.row for answer in answers) else name
        for name in (phase.compare, "condition", *[along] * (not along.startswith("step")), *varied)
    )
    first = {"recall": "length", "same-different": "right_answer"}.get(
        phase.type, "pair" if is_pair else compare
    )
    if is_pair or phase.type == "recall":
        # A trial has a value only if its stimuli share it, and a model of just those trials would mislead.
        others = [name for name in others if name != compare and all(each.row.get(name) for each in answers)]
    predictors = [*[first] * bool(units), *others, "list"]
    return Task(
        phase.name,
        phase.type,
        answers,
        list(dict.fromkeys((unit.levels[0], unit.levels[1]) for unit in units if is_pair)),
        list(dict.fromkeys(found)),
        options,
        along,
        compare,
        list(filter(None, dict.fromkeys(predictors))),
        noise,
        read_tracks(phase, responses),
    )


def _exposure(study: Study, responses: Sequence[Response]) -> str:
    """The conditions of what a listener was exposed to."""
    steps = (each.step for each in responses if each.step.kind == "trial")
    sounds = (step.sounds[0] for step in steps if study.protocol.phase(step.phase).type == "exposure")
    return " + ".join(sorted({study.stimuli[sound]["condition"] for sound in sounds}))


def _is_new_grouping(groups: Mapping[str, str], lists: Mapping[str, str]) -> bool:
    return 1 < len({*groups.values()} - {""}) < len({lists[name] for name in groups if groups[name]})


def dataset_of(
    study: Study,
    listeners: Sequence[Listener],
    responses: Sequence[Response],
    *,
    keep_all: bool = False,
    venue: str = OWN_VENUE,
    notes: Sequence[str] = (),
    n_repeats: int = 0,
) -> Dataset:
    """`venue` ends the sentence "The test ran in", and `notes` say what was amiss in reading."""
    protocol = study.protocol
    exclude = [] if keep_all else protocol.exclude
    by_listener: dict[int, list[Response]] = {listener.number: [] for listener in listeners}
    for response in responses:
        by_listener[response.listener].append(response)
    readers = {phase.name: TrialReader(phase, study) for phase in protocol.phases if phase.type != "exposure"}
    lists = {listener_name(listener.number): listener.list for listener in listeners}
    exposures = {listener_name(number): _exposure(study, own) for number, own in by_listener.items()}
    exposed = {"exposure": exposures} if _is_new_grouping(exposures, lists) else {}
    groups: dict[str, dict[str, str]] = {q.name: {} for q in protocol.questions if q.type == "choice"}
    free_text = {question.name for question in protocol.questions if question.type == "text"}
    answers: list[Answer] = []
    people, faults, kept = [], {}, []
    for listener in listeners:
        own = by_listener[listener.number]
        person = listener_row(listener, own, protocol)
        name = person["listener"]
        faults[name] = faults_of(person, protocol)
        person["excluded"] = " ".join(reason for reason in faults[name] if reason in exclude)
        replies: dict[str, str] = next((each.response for each in own if each.step.kind == "questions"), {})
        people.append(with_own(person, replies, "reply"))
        for question in groups.keys() & replies.keys():
            groups[question][name] = replies[question]
        # Free text could tell who the listener is.
        facts = {key: replies[key] for key in replies if key not in free_text}
        facts |= dict.fromkeys(exposed, exposures[name])
        given = [
            answer
            for each in own
            if each.step.kind == "trial" and each.step.phase in readers
            for answer in readers[each.step.phase].answers(each, person, facts)
        ]
        answers += given
        kept += own if any(not answer.row["excluded"] for answer in given) else []
    tasks = [
        _task(
            protocol.phase(name),
            study,
            [answer for answer in answers if answer.row["phase"] == name and not answer.row["excluded"]],
            kept,
        )
        for name in readers
    ]
    trials = (each for each in kept if each.step.is_test_trial)
    n_replayed = sum(0 < protocol.phase(each.step.phase).hearings < each.plays for each in trials)
    rows = [answer.row for answer in answers]
    notes = [*notes, *listener_notes(faults, exclude), *trial_notes(rows, n_replayed)]
    groups = with_own({"list": lists, **exposed}, groups, "reply")
    return Dataset(protocol.words["title"], tasks, rows, people, groups, notes, study, kept, venue, n_repeats)


def read_results(path: Path, *, keep_all: bool = False) -> Dataset:
    """Everything comes from the database, so the stimuli need not be at hand."""
    return dataset_of(*Store(path).contents(), keep_all=keep_all)
