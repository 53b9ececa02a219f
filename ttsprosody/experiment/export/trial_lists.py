"""Each listener's pages as a table: the same ones, in the same order, that `listen serve` would give."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.trial_rows import stimulus_values, with_own
from ttsprosody.experiment.listening import views
from ttsprosody.experiment.listening.phase import SLOTS
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.study import Study
from ttsprosody.files.tables import format_table
from ttsprosody.limits import MAX_EXPORTED_TRIALS

_FIRST = ("listener", "list", "page", "kind", "phase", "type", "practice", "trial", "item", "correct")
_NUMBERED = ("stimulus", "file", "answer", "option")
RESULT_COLUMNS = (
    "participant",
    "response",
    "late",
    "response_ms",
    "plays",
    "answered_at",
    "study",
    "format_version",
)
"""What a run adds to a row."""


def check_file(name: str) -> str:
    return f"checks/{name}.wav"


def _numbered(name: str, values: Sequence[str]) -> dict[str, str]:
    return {f"{name}_{number}": value for number, value in enumerate(values, 1)}


def _row(study: Study, step: Step) -> dict[str, Any]:
    shown = views.view(study, step)
    row: dict[str, Any] = {
        "kind": step.kind,
        "phase": step.phase,
        "trial": step.count[0] if step.count else None,
        "correct": step.correct,
        "question": shown["heading"],
        "shown": shown.get("quote") or step.text,
        "gap_ms": shown["gap_ms"] if len(step.sounds) > 1 else None,
        **_numbered("answer", step.answers),
        **_numbered("option", [f"{one['mark']} {one['label']}".strip() for one in shown.get("options", [])]),
    }
    if step.kind != "trial":
        return row | _numbered("file", list(map(check_file, step.sounds)))
    phase, heard = study.protocol.phase(step.phase), [study.stimuli[name] for name in step.sounds]
    return row | {
        "type": phase.type,
        "practice": int(step.practice),
        "item": step.item,
        "picture": step.picture,
        "hearings": phase.hearings or None,
        "decide_s": phase.decide_s or None,
        **({} if step.value is None else {"staircase_value": step.value}),
        **_numbered("stimulus", step.sounds),
        **_numbered("file", [one["file"] for one in heard]),
        **_numbered("level", step.levels),
    }


def _variables(study: Study) -> dict[str, str]:
    """For each of the design's own columns, a name that can be a variable, as PsychoPy needs."""
    columns = list(next(iter(study.stimuli.values())))
    variables: dict[str, str] = {}
    for column in columns[: columns.index("file")]:
        name = re.sub(r"^(?=[\d_])", "x", re.sub(r"[^A-Za-z0-9]", "_", column))
        # Results are read whatever the case of their header.
        is_ours = name != name.lower() and name.lower() in (*_FIRST, *RESULT_COLUMNS, "staircase_value")
        if is_ours or re.fullmatch(rf"({'|'.join(_NUMBERED)})_\d+", name.lower()):
            name = f"own_{name}"
        # The name is another column's own, or has been made from one with other accents.
        while name != column and (name in columns or name in variables.values()):
            name += "_"
        variables[column] = name
    return {
        column: variables[column] for column in variables if column not in ("question", "options", "picture")
    }


def _values(study: Study, step: Step, variables: Mapping[str, str]) -> dict[str, str]:
    """Of a trial's stimuli, with the endings that they have in `answers.csv`."""
    if step.kind != "trial":
        return {}
    heard = [
        {name: study.stimuli[sound][column] for column, name in variables.items()} for sound in step.sounds
    ]
    return stimulus_values(heard, SLOTS.get(study.protocol.phase(step.phase).type, "").lower())


def _table(study: Study, number: int, planner: SessionPlanner, kinds: Sequence[str]) -> list[dict[str, Any]]:
    """A staircase's page has a row for each value, of which one is played."""
    pages = [step for step in planner.steps(number) if not kinds or step.kind in kinds]
    steps = [(page, each) for page, step in enumerate(pages, 1) for each in step.rungs or [step]]
    start = {"listener": number, "list": planner.list_of(number)}
    rows = [{**start, "page": page, **_row(study, step)} for page, step in steps]
    found = dict.fromkeys(name for row in rows for name in row)
    numbered = [name for stem in _NUMBERED for name in found if re.fullmatch(rf"{stem}_\d+", name)]
    variables = _variables(study)
    blank = dict.fromkeys([*_FIRST, *numbered, *found, *RESULT_COLUMNS])
    rows = [
        with_own(blank | row, _values(study, step, variables), "own")
        for row, (_, step) in zip(rows, steps, strict=True)
    ]
    return [{name: row[name] for name in row if name not in RESULT_COLUMNS} for row in rows]


def trial_lists(study: Study, n_listeners: int, kinds: Sequence[str] = ()) -> Iterator[tuple[str, str]]:
    """Each file's name and content, with the pages of these `kinds`, or all."""
    planner = SessionPlanner(study.protocol)
    for number in range(1, n_listeners + 1):
        rows = _table(study, number, planner, kinds)
        if len(rows) * n_listeners > MAX_EXPORTED_TRIALS:
            raise InputError(f"The lists would have over {MAX_EXPORTED_TRIALS:,} rows. Lower --listeners.")
        yield f"lists/listener-{number:03}.csv", format_table(rows)
