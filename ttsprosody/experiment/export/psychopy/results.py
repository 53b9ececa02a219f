"""What the PsychoPy script has saved, in the shape of the results database."""

import json
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import count, takewhile
from pathlib import Path
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.export.saved_trials import PAGE_KINDS, SavedTrials
from ttsprosody.experiment.export.trial_lists import RESULT_COLUMNS
from ttsprosody.experiment.listening.plan import Step
from ttsprosody.experiment.listening.responses import RefusalError, is_right, response_time, stored_response
from ttsprosody.experiment.listening.store import Listener, Response
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row, as_number
from ttsprosody.files.reading import check_format_version
from ttsprosody.files.tables import read_table

FORMAT_VERSION = 1
_COLUMNS = ("listener", "list", "page", "kind", "phase", "practice", "trial", "correct", *RESULT_COLUMNS)
_OWN = re.compile(r"(stimulus|answer)_\d+|staircase_value", re.IGNORECASE)
"""The further columns that are read, where a test has them."""
_MOST_QUOTED = 40


class _CellError(Exception):
    """Says which cell cannot be read, and why."""

    def __init__(self, row: Row, column: str, why: str = "which the script cannot have saved") -> None:
        super().__init__(f"the column {column!r} holds {row[column][:_MOST_QUOTED]!r}, {why}")


def _as_number(cell: str) -> float | None:
    """A spreadsheet may have saved it with a decimal comma."""
    return as_number(cell.replace(",", "."))


def _number(row: Row, column: str, part: str | None = None) -> float:
    if (number := _as_number(row[column] if part is None else part)) is None:
        raise _CellError(row, column, "which is no number")
    return number


def _whole(cell: str) -> str:
    """pandas saves 1 as 1.0 if its column has gaps."""
    return re.sub(r"^(-?\d+)[.,]0+$", r"\1", cell)


def _one_of(row: Row, column: str, known: Collection[str], part: str | None = None) -> str:
    """The name that was saved, although a spreadsheet may have made 7.0 of 007, or TRUE of true."""
    cell = row[column] if part is None else part
    if cell in known:
        return cell
    number = _as_number(cell)
    alike = [
        name
        for name in known
        if name.lower() == cell.lower() or (number is not None and _as_number(name) == number)
    ]
    if len(alike) > 1:
        raise _CellError(row, column, f"which a spreadsheet may have made of {' or '.join(map(repr, alike))}")
    if not alike:
        raise _CellError(row, column, "which the test does not have there")
    return alike[0]


def _time_ms(row: Row) -> float | None:
    """The script writes whole milliseconds, so 1.254 or 1,254 is a spreadsheet's work, and ambiguous."""
    if re.fullmatch(r"\d{1,3}[.,]\d{3}", row["response_ms"]):
        raise _CellError(row, "response_ms", "where a spreadsheet may have put a thousands separator")
    return response_time(_number(row, "response_ms")) if row["response_ms"] else None


def _numbered(row: Row, stem: str) -> list[str]:
    """The columns that are filled."""
    return list(takewhile(row.get, (f"{stem}_{number}" for number in count(1))))


def _step(row: Row, trials: SavedTrials, study: Study) -> Step:
    kind = _one_of(row, "kind", PAGE_KINDS)
    phase = row["phase"] and _one_of(row, "phase", [each.name for each in study.protocol.phases])
    if kind != "trial":
        answers = [_whole(row[column]) for column in _numbered(row, "answer")]
        if kind in ("headphones", "attention") and not answers:
            raise _CellError(row, "kind", "but its buttons in the column 'answer_1' are missing")
        return Step(kind, phase=phase, answers=answers, correct=_whole(row["correct"]))
    if not (played := _numbered(row, "stimulus")):
        raise _CellError(row, "kind", "but its sound in the column 'stimulus_1' is missing")
    return trials.step(
        phase,
        [_one_of(row, column, study.stimuli) for column in played],
        number=int(_number(row, "trial")),
        practice=bool(_number(row, "practice")),
        value=_number(row, "staircase_value") if row.get("staircase_value") else None,
    )


def _typed(row: Row, key: str) -> str:
    """Digits that were read as a number have lost any zeros in front, which matters if the key has them."""
    response, number = row["response"], _as_number(key)
    if number is not None and _whole(row["correct"]) != key and _as_number(response) is not None:
        raise _CellError(
            row, "response", f"but a spreadsheet has changed digits: it made {row['correct']} of {key}"
        )
    # A listener may have typed 2.0, but the script never writes such a `practice`.
    return response if row["practice"] == _whole(row["practice"]) else _whole(response)


def _as_a_page_sends_it(row: Row, step: Step, study: Study) -> Any:
    kind = study.protocol.phase(step.phase).type if step.kind == "trial" else step.kind
    if row["late"] and _number(row, "late"):
        return None
    if kind == "questions":
        return json.loads(row["response"])
    if kind == "typed":
        return _typed(row, step.correct)
    parts = row["response"].split("|") if kind in ("mushra", "recall") else [row["response"]]
    if kind in ("slider", "mushra"):
        values = [_number(row, "response", part) for part in parts]
    elif step.answers:
        values = [step.answers.index(_one_of(row, "response", step.answers, part)) for part in parts]
    else:
        return None
    return values if kind in ("mushra", "recall") else values[0]


def _response(row: Row, trials: SavedTrials, study: Study) -> Response:
    try:
        step = _step(row, trials, study)
    except LookupError:
        raise _CellError(row, "phase", "which has no trial of these stimuli") from None
    try:
        response = stored_response(study.protocol, step, _as_a_page_sends_it(row, step, study))
    except (RecursionError, RefusalError, ValueError):
        raise _CellError(row, "response") from None
    try:
        time = _time_ms(row)
    except RefusalError:
        raise _CellError(row, "response_ms") from None
    plays = int(_number(row, "plays")) if row["plays"] else 0
    return Response(int(_number(row, "listener")), step, response, time, plays, row["answered_at"])


def _check_staircases(responses: Sequence[Response], study: Study, place: str) -> None:
    """A threshold is worked out from the answers, which holds only if the trials followed from them."""
    for phase in study.protocol.phases:
        if staircase := phase.staircase:
            state = staircase.first
            for each in responses:
                if each.step.is_test_trial and each.step.phase == phase.name:
                    if each.step.value != staircase.values[state.rung]:
                        raise InputError(
                            f"{place}: trial {each.step.count[0]} of {phase.name!r} is not where the "
                            "staircase leads. Give the file as the script saved it, or leave it out."
                        )
                    state = staircase.after(state, is_right(phase, each.step, each.response))


def _rows(paths: Iterable[Path], study: Study) -> Iterator[tuple[str, dict[str, str], Response]]:
    fingerprint, trials = study.fingerprint(), SavedTrials(study)
    for path in paths:
        for line, written in read_table(path, _COLUMNS):
            place = f"{path}, line {line}"
            if written["study"] != f"s{fingerprint}":
                raise InputError(
                    f"{place} is an answer to another test, or to an earlier form of this one. "
                    "Give the stimulus folder that was exported, or leave that file out."
                )
            row = {name.lower() if _OWN.fullmatch(name) else name: cell for name, cell in written.items()}
            try:
                check_format_version(int(_number(row, "format_version")), FORMAT_VERSION, path)
                row |= {
                    "list": _one_of(row, "list", study.protocol.lists or [""]),
                    "page": str(int(_number(row, "page"))),
                    "participant": _whole(row["participant"]),
                }
                response = _response(row, trials, study)
            except _CellError as error:
                raise InputError(
                    f"{place} is damaged: {error}. Give the file as the script saved it, or leave it out."
                ) from None
            yield place, row, response


def read_results(paths: Iterable[Path], study: Study) -> tuple[list[Listener], list[Response], list[str]]:
    """The listeners and their responses, from the script's files, and what was amiss in words."""
    sessions: dict[int, dict[int, tuple[str, Row, Response]]] = {}
    n_repeated = 0
    for place, row, response in _rows(paths, study):
        pages = sessions.setdefault(response.listener, {})
        first_place, _, first = pages.setdefault(int(row["page"]), (place, row, response))
        if first != response:
            raise InputError(
                f"{first_place} and {place} are different answers of listener {response.listener} to one "
                "page. If two people had that number, give one of them another in the column 'listener'."
            )
        n_repeated += first is not response
    listeners, responses = list[Listener](), list[Response]()
    for number, pages in sorted(sessions.items()):
        places, rows, own = zip(*(pages[page] for page in sorted(pages)), strict=True)
        _check_staircases(own, study, places[0].rpartition(",")[0])
        n_steps, start = len(own) + (own[-1].step.kind != "done"), rows[0]
        listeners.append(
            Listener(
                number,
                start["participant"] or None,
                start["list"],
                "",
                n_steps,
                start["answered_at"],
                len(own),
            )
        )
        responses += own
    return (
        listeners,
        responses,
        [f"Counted once: {n_repeated} rows that were given twice."] * bool(n_repeated),
    )
