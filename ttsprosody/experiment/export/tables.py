"""The `csv` export: trial lists, events and sounds, for any software that can follow a table."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from ttsprosody.errors import InputError
from ttsprosody.experiment.export.events import DESCRIPTION, events_of, events_table, with_triggers
from ttsprosody.experiment.export.trial_lists import check_file, trial_lists
from ttsprosody.experiment.listening.sounds import MOST_BEEPS, check_sound, sounding_rms
from ttsprosody.experiment.listening.study import Study, read_picture, read_stimulus
from ttsprosody.files.writing import make_directory, staged, write_file

Files = Iterator[tuple[str, str | bytes]]


def media(study: Study, folder: Path, triggers: str, checks: Sequence[str] = ()) -> Files:
    """Each stimulus with its events, the pictures, and the sounds of the checks."""
    rows, has_pulses = [study.stimuli[name] for name in study.used_stimuli()], False
    for row in rows:
        sound, events = read_stimulus(folder, row), events_of(row)
        onsets = [event.onset for event in events if event.trial_type == triggers]
        has_pulses |= bool(onsets)
        yield row["file"], with_triggers(sound, onsets) if triggers else sound
        yield f"events/{Path(row['file']).stem}_events.tsv", events_table(events, row["file"])
    if triggers and not has_pulses:
        raise InputError(
            f"No stimulus in {folder} has the time of a {triggers}. Choose other --triggers, or build the "
            "stimuli again, with <mark> in their SSML if you want marks."
        )
    yield "events/events.json", json.dumps(DESCRIPTION, indent=2) + "\n"
    for name in study.used_pictures():
        yield name, read_picture(folder, name)
    has_beeps = any(phase.attention_checks for phase in study.protocol.phases)
    rms = sounding_rms(folder / rows[0]["file"])
    for name in [*checks, *(f"beeps-{count}" for count in range(2, MOST_BEEPS + 1) if has_beeps)]:
        sound = check_sound(name, rms)[0]
        yield check_file(name), with_triggers(sound, []) if triggers else sound


def write_files(output: Path, files: Iterable[tuple[str, str | bytes]]) -> None:
    """An earlier export may have been edited, or hold answers, so none is replaced."""
    if output.exists() and (not output.is_dir() or any(output.iterdir())):
        raise InputError(f"{output} is not an empty folder. Give a new one, or remove it first.")
    with staged(output) as scratch:
        for name, content in files:
            make_directory((scratch / name).parent)
            write_file(scratch / name, content)


def files(study: Study, folder: Path, n_listeners: int, triggers: str) -> Files:
    yield from trial_lists(study, n_listeners, ("trial", "attention"))
    yield from media(study, folder, triggers)
