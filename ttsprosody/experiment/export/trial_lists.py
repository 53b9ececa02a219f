"""Each listener's pages as a table: the same ones, in the same order, that `listen serve` would give."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.trial_rows import stimulus_values, with_own
from ttsprosody.experiment.listening import views
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.protocol import Protocol
from ttsprosody.experiment.listening.study import Study
from ttsprosody.files.tables import format_table
from ttsprosody.limits import MAX_EXPORTED_TRIALS

_FEWEST_LISTENERS, _LONGEST_ROUND = 24, 48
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


def balanced_round(protocol: Protocol) -> int | None:
    """The fewest listeners among whom each list's trials are all heard equally often, in each order."""
    planner, n_lists = SessionPlanner(protocol), len(protocol.lists) or 1
    fixed = {phase.name: phase.type == "mushra" for phase in protocol.phases if not phase.staircase}
    heard: dict[tuple[str, str], Counter[tuple[str, ...]]] = {}
    candidates = []
    for number in range(1, max(_LONGEST_ROUND, 2 * n_lists) + 1):
        order = tuple(phase.name for phase in planner.phases_of(number))
        heard.setdefault(("", planner.list_of(number)), Counter())[order] += 1
        for step in planner.steps(number):
            if step.kind == "trial" and step.phase in fixed and not step.practice:
                sounds = sorted(step.sounds) if fixed[step.phase] else step.sounds
                heard.setdefault((step.phase, planner.list_of(number)), Counter())[tuple(sounds)] += 1
        if number % n_lists == 0:
            candidates.append((number, {key: Counter(tally) for key, tally in heard.items()}))

    def is_even(part: Counter[Any], whole: Counter[Any]) -> bool:
        return all(part[key] * whole.total() == whole[key] * part.total() for key in whole)

    even = (n for n, part in candidates[:-1] if all(is_even(part[key], heard[key]) for key in heard))
    return next(even, None)


def usual_size(protocol: Protocol, round_: int | None) -> int:
    size = round_ or len(protocol.lists) or 1
    return size * -(-_FEWEST_LISTENERS // size)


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


def _values(study: Study, step: Step) -> dict[str, str]:
    """The design's own columns, under names that can be variables, as PsychoPy needs."""
    if step.kind != "trial":
        return {}
    names = list(study.stimuli[step.sounds[0]])
    own = [name for name in names[: names.index("file")] if name not in ("question", "options", "picture")]
    heard = [{name: study.stimuli[sound][name] for name in own} for sound in step.sounds]
    values = stimulus_values(heard, "abc"[: len(heard)] if len(heard) <= 3 else "")
    return {re.sub(r"^(?=[\d_])", "x", re.sub(r"[^A-Za-z0-9]", "_", name)): values[name] for name in values}


def _table(study: Study, number: int, planner: SessionPlanner, kinds: Sequence[str]) -> list[dict[str, Any]]:
    """A staircase's page has a row for each value, of which one is played."""
    pages = [step for step in planner.steps(number) if not kinds or step.kind in kinds]
    steps = [(page, each) for page, step in enumerate(pages, 1) for each in step.rungs or [step]]
    start = {"listener": number, "list": planner.list_of(number)}
    rows = [{**start, "page": page, **_row(study, step)} for page, step in steps]
    found = dict.fromkeys(name for row in rows for name in row)
    numbered = [name for stem in _NUMBERED for name in found if re.fullmatch(rf"{stem}_\d+", name)]
    blank = dict.fromkeys([*_FIRST, *numbered, *found, *RESULT_COLUMNS])
    rows = [
        with_own(blank | row, _values(study, step), "own") for row, (_, step) in zip(rows, steps, strict=True)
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
