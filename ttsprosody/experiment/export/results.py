"""What an export has saved, whichever software ran it, as the answers to analyse."""

from collections.abc import Sequence
from pathlib import Path

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.answers import Dataset
from ttsprosody.experiment.analysis.exclusions import listener_name
from ttsprosody.experiment.analysis.from_database import dataset_of
from ttsprosody.experiment.export.jspsych import results as jspsych
from ttsprosody.experiment.export.psychopy import results as psychopy
from ttsprosody.experiment.listening.store import Listener, Response
from ttsprosody.experiment.listening.study import Study


def _psychopy_tables(path: Path) -> list[Path]:
    """PsychoPy saves tables, and jsPsych JSON."""
    if (path / "run.py").is_file():
        if tables := sorted(path.glob("data/*.csv")):
            return tables
        raise InputError(f"{path / 'data'} holds no answers yet. Run run.py, or copy its answers there.")
    if not path.exists():
        raise InputError(f"{path} does not exist. Give the answers that the export has saved.")
    return sorted(path.glob("*.csv")) if path.is_dir() else [path] * (path.suffix.lower() == ".csv")


def _repeats(listeners: Sequence[Listener], responses: Sequence[Response]) -> dict[Listener, Listener]:
    """Each further session of an id, with the one that counts: its first with a trial.

    Only our own server can refuse an id that has started.
    """
    with_trial = {each.listener for each in responses if each.step.kind == "trial"}
    first: dict[str | None, Listener] = {}
    for listener in sorted(listeners, key=lambda one: (one.number not in with_trial, one.consented_at)):
        first.setdefault(listener.participant, listener)
    return {
        one: first[one.participant] for one in listeners if one.participant and first[one.participant] != one
    }


def read_exported(paths: Sequence[Path], study: Study, *, keep_all: bool = False) -> Dataset:
    tables = list(map(_psychopy_tables, paths))
    if all(tables):
        listeners, responses, notes = psychopy.read_results([file for own in tables for file in own], study)
    else:
        listeners, responses, notes = jspsych.read_results(paths, study)
    repeats = {} if keep_all else _repeats(listeners, responses)
    # A note is for the report, which holds no participant's id.
    notes += [
        f"The participant of {listener_name(first.number)} took the test more than once. The session begun "
        f"at {again.consented_at} ({listener_name(again.number)}) is left out."
        for again, first in repeats.items()
    ]
    kept = {listener.number: listener for listener in listeners if listener not in repeats}
    return dataset_of(
        study,
        list(kept.values()),
        [each for each in responses if each.listener in kept],
        keep_all=keep_all,
        venue="PsychoPy" if all(tables) else "a web browser, with jsPsych",
        notes=notes,
        n_repeats=len(repeats),
    )
