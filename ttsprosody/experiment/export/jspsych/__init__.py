"""A folder that runs the whole test with jsPsych, on a static host or in JATOS."""

import hashlib
import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.export.jspsych.results import FORMAT_VERSION, read_results
from ttsprosody.experiment.listening import views
from ttsprosody.experiment.listening.page import page_parts
from ttsprosody.experiment.listening.plan import SessionPlanner, Step
from ttsprosody.experiment.listening.responses import words_of
from ttsprosody.experiment.listening.sounds import check_sound, sounding_rms
from ttsprosody.experiment.listening.staircase import Staircase, State
from ttsprosody.experiment.listening.store import CODE_LETTERS
from ttsprosody.experiment.listening.study import Study, read_picture, read_stimulus, read_study
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import staged
from ttsprosody.limits import MAX_EXPORTED_TRIALS

__all__ = ["read_results", "write"]

_MARKER, _FOLDERS = "test.json", ("plans", "media")
_N_PLANS, _MOST_PLAN_BYTES = 120, 50_000_000


def _moves(staircase: Staircase) -> dict[str, list[State | None]]:
    """Every state's successor after a wrong and a right answer, so that the page needs no rule of its own."""
    moves: dict[str, list[State | None]] = {}
    waiting = [staircase.first]
    while waiting:
        state = waiting.pop()
        if (key := ",".join(map(str, state))) not in moves:
            following = (staircase.after(state, right) for right in (False, True))
            moves[key] = [None if staircase.is_over(each) else each for each in following]
            waiting += filter(None, moves[key])
    return moves


def _right(kind: str, step: Step) -> Any:
    """The right answer in the form that the page gives it."""
    if kind == "typed":
        return words_of(step.correct)
    if kind == "recall":
        return [step.answers.index(level) for level in step.levels]
    return step.answers.index(step.correct)


def _page(study: Study, step: Step, file_of: Callable[[str, str], str]) -> dict[str, Any]:
    if step.rungs:
        return {"rungs": [_page(study, rung, file_of) for rung in step.rungs]}
    view = views.view(study, step) | ({"picture": file_of("picture", step.picture)} if step.picture else {})
    page: dict[str, Any] = {
        "step": step.plain(),
        "view": view,
        "files": [file_of(step.kind, name) for name in step.sounds],
    }
    if step.kind == "trial" and ((phase := study.protocol.phase(step.phase)).feedback or phase.staircase):
        page |= {"right": _right(phase.type, step), "feedback": phase.feedback}
    return page


def _earlier_files(folder: Path) -> list[str]:
    ours = [path for name in _FOLDERS for path in folder.glob(f"{name}/*")]
    taken = [path for path in (folder / "index.html", folder / _MARKER, *ours) if path.exists()]
    if taken and not ((folder / _MARKER).is_file() and b'"n_plans"' in (folder / _MARKER).read_bytes()):
        raise InputError(f"{taken[0]} is not from a jsPsych export. Give an empty folder, or a new one.")
    return [path.relative_to(folder).as_posix() for path in ours]


def write(study_folder: PathLike, out_folder: PathLike, *, n_listeners: int | None = None) -> int:
    """Write the page, its sounds, and the pages of each listener as `listen serve` would plan them.

    Returns
    -------
    int
        The number of plans, after which they come again. Every list has equally many.
    """
    study = read_study(study_folder)
    protocol, planner = study.protocol, SessionPlanner(study.protocol)
    with staged(
        out_folder, first=_MARKER, replaces=_earlier_files(Path(out_folder)), subfolders=_FOLDERS
    ) as new:
        first = study.stimuli[study.used_stimuli()[0]]
        read_stimulus(study_folder, first)
        rms = sounding_rms(Path(study_folder, first["file"]))

        @cache
        def file_of(kind: str, name: str) -> str:
            if kind == "picture":
                content, suffix = read_picture(study_folder, name), Path(name).suffix.lower()
            elif kind == "trial":
                content, suffix = read_stimulus(study_folder, study.stimuli[name]), ".wav"
            else:
                content, suffix = check_sound(name, rms)[0], ".wav"
            file = f"media/{hashlib.sha256(content).hexdigest()[:16]}{suffix}"
            (new / file).write_bytes(content)
            return file

        n_plans = n_bytes = 0
        while n_plans % max(len(protocol.lists), 1) or (
            n_plans < (n_listeners or _N_PLANS) and (n_listeners or n_bytes < _MOST_PLAN_BYTES)
        ):
            n_plans += 1
            pages = [_page(study, step, file_of) for step in planner.steps(n_plans)]
            if (
                sum(len(page.get("rungs", [page])) for page in pages) * (n_listeners or 0)
                > MAX_EXPORTED_TRIALS
            ):
                raise InputError(
                    f"The plans would have over {MAX_EXPORTED_TRIALS:,} pages. Lower --listeners."
                )
            plan = json.dumps({"list": planner.list_of(n_plans), "pages": pages}, separators=(",", ":"))
            n_bytes += (new / "plans" / f"{n_plans}.json").write_bytes(plan.encode())
        test = {
            "format_version": FORMAT_VERSION,
            "study": study.fingerprint(),
            "n_plans": n_plans,
            "code": protocol.code,
            "code_letters": CODE_LETTERS,
            "redirect": protocol.redirect,
            "staircases": {each.name: _moves(each.staircase) for each in protocol.phases if each.staircase},
        }
        (new / _MARKER).write_bytes(json.dumps(test).encode())
        (new / "index.html").write_bytes(
            page_parts(protocol, Path(__file__).with_name("runner.js"))[0].encode()
        )
    return n_plans
