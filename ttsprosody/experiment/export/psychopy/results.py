"""What the PsychoPy script has saved, in the shape of the results database."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, takewhile
from pathlib import Path
from typing import Any

from ttsprosody.errors import InputError
from ttsprosody.experiment.export.saved_trials import SavedTrials
from ttsprosody.experiment.export.trial_lists import RESULT_COLUMNS
from ttsprosody.experiment.listening.plan import Step
from ttsprosody.experiment.listening.responses import RefusalError, is_right, response_time, stored_response
from ttsprosody.experiment.listening.store import Listener, Response
from ttsprosody.experiment.listening.study import Study
from ttsprosody.experiment.selection import Row
from ttsprosody.files.reading import check_format_version
from ttsprosody.files.tables import read_table

FORMAT_VERSION = 1
_COLUMNS = ("listener", "list", "page", "kind", "phase", "practice", "trial", "correct", *RESULT_COLUMNS)


def _number(cell: str) -> float:
    """A spreadsheet may have saved it with a decimal comma."""
    return float(cell.replace(",", "."))


def _time_ms(cell: str) -> float | None:
    """The script writes whole milliseconds, so 1.254 or 1,254 is a spreadsheet's work, and ambiguous."""
    if re.fullmatch(r"\d{1,3}[.,]\d{3}", cell):
        raise ValueError
    return response_time(_number(cell)) if cell else None


def _numbered(row: Row, stem: str) -> list[str]:
    return list(takewhile(bool, (row.get(f"{stem}_{number}", "") for number in count(1))))


def _step(row: Row, trials: SavedTrials) -> Step:
    trials.check_page(row["kind"], row["list"])
    if row["kind"] != "trial":
        return Step(row["kind"], phase=row["phase"], answers=_numbered(row, "answer"), correct=row["correct"])
    return trials.step(
        row["phase"],
        _numbered(row, "stimulus"),
        number=int(_number(row["trial"])),
        practice=bool(_number(row["practice"])),
        value=_number(row["staircase_value"]) if row.get("staircase_value") else None,
    )


def _as_a_page_sends_it(row: Row, step: Step, study: Study) -> Any:
    kind, response = (
        study.protocol.phase(step.phase).type if step.kind == "trial" else step.kind,
        row["response"],
    )
    if row["late"] and _number(row["late"]):
        return None
    if kind == "questions":
        return json.loads(response)
    if kind in ("slider", "mushra"):
        ratings = list(map(_number, response.split("|")))
        return ratings if kind == "mushra" else ratings[0]
    if kind == "recall":
        return list(map(step.answers.index, response.split("|")))
    return step.answers.index(response) if step.answers else response


def _check_staircases(responses: Sequence[Response], study: Study, place: str) -> None:
    """A threshold is worked out from the answers, which holds only if the trials followed from them."""
    for phase in study.protocol.phases:
        if staircase := phase.staircase:
            state = staircase.first
            for each in responses:
                if each.step.kind == "trial" and each.step.phase == phase.name and not each.step.practice:
                    if each.step.value != staircase.values[state.rung]:
                        raise InputError(
                            f"{place}: trial {each.step.count[0]} of {phase.name!r} is not where the "
                            "staircase leads. Give the file as the script saved it, or leave it out."
                        )
                    state = staircase.after(state, is_right(phase, each.step, each.response))


def _rows(paths: Iterable[Path], study: Study) -> Iterator[tuple[str, dict[str, str], Response]]:
    fingerprint, trials = study.fingerprint(), SavedTrials(study)
    for path in paths:
        for line, row in read_table(path, _COLUMNS):
            place = f"{path}, line {line}"
            if row["study"] != f"s{fingerprint}":
                raise InputError(
                    f"{place} is an answer to another test, or to an earlier form of this one. "
                    "Give the stimulus folder that was exported, or leave that file out."
                )
            try:
                check_format_version(int(_number(row["format_version"])), FORMAT_VERSION, path)
                step = _step(row, trials)
                response = stored_response(study.protocol, step, _as_a_page_sends_it(row, step, study))
                time = _time_ms(row["response_ms"])
                number, page, plays = (
                    int(_number(cell)) for cell in (row["listener"], row["page"], row["plays"] or "0")
                )
            except (ArithmeticError, LookupError, RecursionError, RefusalError, ValueError):
                raise InputError(
                    f"{place} is damaged. Give the file as the script saved it, or leave it out."
                ) from None
            yield (
                place,
                row | {"page": str(page)},
                Response(number, step, response, time, plays, row["answered_at"]),
            )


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
