"""What happens when within a stimulus: a table in the manner of BIDS, and pulses for an EEG amplifier."""

import csv
import io
from bisect import bisect
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ttsprosody.errors import InputError
from ttsprosody.experiment.selection import Row, as_number
from ttsprosody.files.tables import csv_lines

KINDS = ("stimulus", "word", "syllable", "mark")
_COLUMNS = {
    "word": ("spoken_words", "word_onsets_ms", "word_offsets_ms"),
    "syllable": ("spoken_syllables", "syllable_onsets_ms", "syllable_offsets_ms"),
    "mark": ("mark_names", "mark_times_ms", "mark_times_ms"),
}
_PULSE_S, _PULSE_HEIGHT = 0.005, 29_490
DESCRIPTION = {
    "onset": {"Description": "From the first sample of the sound file.", "Units": "s"},
    "duration": {"Description": "Of the event. A mark has none.", "Units": "s"},
    "trial_type": {"Description": f"One of {', '.join(KINDS)}."},
    "value": {"Description": "The stimulus's id, the word, the syllable's phones, or the mark's name."},
    "word": {"Description": "The number of the word in the stimulus, from 1."},
    "syllable": {"Description": "The number of the syllable in its word, from 1."},
    "stim_file": {"Description": "The sound file."},
}


class Event(NamedTuple):
    onset: float
    duration: float
    trial_type: str
    value: str
    word: int | None = None
    syllable: int | None = None


def _stretches(row: Row, kind: str) -> list[Event]:
    names, *times = (row.get(column, "").split() for column in _COLUMNS[kind])
    if any(len(each) != len(names) or None in map(as_number, each) for each in times):
        raise InputError(
            f"manifest.csv: the times of the {kind}s of {row['stimulus']!r} are damaged. "
            "Build the stimuli again with `ttsprosody stimuli`."
        )
    return [
        Event(float(start) / 1000, (float(end) - float(start)) / 1000, kind, name)
        for name, start, end in zip(names, *times, strict=True)
    ]


def events_of(row: Row) -> list[Event]:
    words = [word._replace(word=number) for number, word in enumerate(_stretches(row, "word"), 1)]
    onsets, seen, syllables = [word.onset for word in words], Counter[int](), []
    for syllable in _stretches(row, "syllable"):
        word = bisect(onsets, syllable.onset + syllable.duration / 2)
        seen[word] += 1
        syllables.append(syllable._replace(word=word, syllable=seen[word]))
    whole = Event(0, float(row["duration_ms"]) / 1000, "stimulus", row["stimulus"])
    return sorted([whole, *words, *syllables, *_stretches(row, "mark")], key=lambda event: event.onset)


def events_table(events: Sequence[Event], file: str) -> str:
    rows = [
        [f"{onset:.4f}", f"{duration:.4f}", *("n/a" if cell is None else cell for cell in rest), file]
        for onset, duration, *rest in events
    ]
    guarded = csv.reader(io.StringIO(csv_lines([list(DESCRIPTION), *rows])))
    table = io.StringIO()
    csv.writer(table, delimiter="\t", lineterminator="\n").writerows(guarded)
    return table.getvalue()


def with_triggers(wav: bytes, onsets_s: Sequence[float]) -> bytes:
    """The same samples on the left, and a pulse from each onset on the right. Close pulses stay apart."""
    import soundfile

    sound, sample_rate = soundfile.read(io.BytesIO(wav), dtype="int16", always_2d=True)
    pulses, width = np.zeros(len(sound), dtype=np.int16), round(_PULSE_S * sample_rate)
    starts = sorted({min(round(onset * sample_rate), len(sound) - 1) for onset in onsets_s})
    for start, following in zip(starts, [*starts[1:], 2 * len(sound)], strict=False):
        pulses[start : start + min(width, max((following - start) // 2, 1))] = _PULSE_HEIGHT
    content = io.BytesIO()
    soundfile.write(content, np.column_stack([sound[:, 0], pulses]), sample_rate, "PCM_16", format="WAV")
    return content.getvalue()
