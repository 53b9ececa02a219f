"""What a jsPsych export has saved, in the shape of the results database."""

import json
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ttsprosody.errors import InputError
from ttsprosody.experiment.export.saved_trials import SavedTrials
from ttsprosody.experiment.listening.plan import Step
from ttsprosody.experiment.listening.responses import (
    MAX_ID_CHARACTERS,
    RefusalError,
    response_time,
    stored_response,
    typed,
    whole_number,
)
from ttsprosody.experiment.listening.store import Listener, Response
from ttsprosody.experiment.listening.study import Study
from ttsprosody.files.reading import PathLike, check_format_version, read_text

FORMAT_VERSION = 1
_PLUGIN = "ttsprosody"
_SPACE = re.compile(r"\s*")
_LARGEST = 10**9


class _Row(NamedTuple):
    listener: Listener
    """As they stood after this page."""
    response: Response


def _values(text: str, path: Path) -> Iterator[Any]:
    """JATOS joins what was sent, and its listeners, one after the other."""
    decoder, place = json.JSONDecoder(), 0
    while (space := _SPACE.match(text, place)) and space.end() < len(text):
        try:
            value, place = decoder.raw_decode(text, space.end())
        except (RecursionError, ValueError) as error:
            raise InputError(
                f"{path}, line {getattr(error, 'lineno', 1)}: this is not JSON as jsPsych saves it, or it is "
                "cut short. Give the file as it was downloaded."
            ) from None
        yield from value if isinstance(value, list) else [value]


def _trials(path: Path) -> list[dict[str, Any]]:
    if zipfile.is_zipfile(path):
        raise InputError(f"{path} is an archive. Unpack it, and give the folder.")
    values = _values(text, path) if f'"{_PLUGIN}"' in (text := read_text(path)) else ()
    return [value for value in values if isinstance(value, dict) and value.get("trial_type") == _PLUGIN]


def _files(paths: Iterable[PathLike]) -> Iterator[tuple[Path, list[dict[str, Any]]]]:
    for path in map(Path, paths):
        inside = sorted(each for each in path.rglob("*") if each.suffix.lower() in (".json", ".txt"))
        files = [each for each in inside if each.is_file()] if path.is_dir() else [path]
        found = [(file, trials) for file in files if (trials := _trials(file))]
        if not found:
            raise InputError(f"{path} holds no answers from a jsPsych export. Give the files that it saved.")
        yield from found


def _step(data: Any, trials: SavedTrials) -> Step:
    step = Step.from_plain({key: value for key, value in data.items() if value is not None})
    if not all(isinstance(text, str) for text in (step.kind, step.phase, step.correct, *step.answers)):
        raise ValueError
    if step.kind != "trial":
        return step
    number, value = whole_number(step.count[0], "count", _LARGEST), step.value
    value = None if value is None else float(value)
    known = trials.step(step.phase, step.sounds, number=number, practice=bool(step.practice), value=value)
    # A response is a button's place, which means nothing if the page had other buttons.
    if replace(step, count=known.count, state=()).plain() != known.plain():
        raise ValueError
    return step


def _row(trial: dict[str, Any], study: Study, trials: SavedTrials) -> _Row:
    def text(key: str) -> str:
        return typed(trial[key], key)

    step, n_steps = _step(trial["step"], trials), whole_number(trial["n_steps"], "n_steps", _LARGEST)
    trials.check_page(step.kind, text("list"))
    position = whole_number(trial["position"], "position", n_steps)
    participant = text("participant")[:MAX_ID_CHARACTERS] or None
    listener = Listener(0, participant, text("list"), text("code"), n_steps, text("consented_at"), position)
    response = stored_response(study.protocol, step, trial["response"])
    plays = whole_number(trial["plays"], "plays", _LARGEST)
    return _Row(
        listener, Response(0, step, response, response_time(trial["response_ms"]), plays, text("answered_at"))
    )


def _sessions(paths: Iterable[PathLike], study: Study) -> list[list[_Row]]:
    """Each listener's rows in order, and the listeners in the order of their consent."""
    sessions: dict[str, dict[int, _Row]] = {}
    fingerprint, possible = study.fingerprint(), SavedTrials(study)
    for path, trials in _files(paths):
        for number, trial in enumerate(trials, 1):
            check_format_version(trial.get("format_version"), FORMAT_VERSION, path)
            if trial.get("study") != fingerprint:
                raise InputError(
                    f"{path} holds answers to another test, or to an earlier form of this one. "
                    "Give the stimulus folder that was exported, or leave that file out."
                )
            try:
                row, own = (
                    _row(trial, study, possible),
                    sessions.setdefault(typed(trial["session"], "session"), {}),
                )
            except (AttributeError, LookupError, RefusalError, TypeError, ValueError):
                raise InputError(
                    f"{path}: answer {number} is damaged. Give the file as it was saved, or leave it out."
                ) from None
            position = row.listener.position
            # Of two answers to one page, as from two tabs, the first stands.
            if position not in own or row.response.answered_at < own[position].response.answered_at:
                own[position] = row
    ordered = [[rows[position] for position in sorted(rows)] for _, rows in sorted(sessions.items())]
    return sorted(ordered, key=lambda rows: rows[0].listener.consented_at)


def read_results(paths: Iterable[PathLike], study: Study) -> tuple[list[Listener], list[Response], list[str]]:
    """The listeners, their answers, and notes on what was amiss.

    `paths` are downloaded files, JATOS's text export, or folders of either.
    """
    listeners, responses, notes = [], [], []
    for number, rows in enumerate(_sessions(paths, study), 1):
        last = rows[-1].listener
        listeners.append(replace(last, number=number, position=len(rows)))
        responses += [replace(row.response, listener=number) for row in rows]
        if n_missing := last.position + 1 - len(rows):
            notes.append(
                f"The files lack {n_missing} of the pages answered in the session begun at "
                f"{last.consented_at}. JATOS starts a new result at each reload, so export them all."
            )
    return listeners, responses, notes
