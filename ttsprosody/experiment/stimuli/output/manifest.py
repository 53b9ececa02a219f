"""The rows of ``manifest.csv``, and the steps of a continuum that came out alike."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from ttsprosody.experiment.selection import as_number, columns
from ttsprosody.experiment.stimuli.design import Stimulus
from ttsprosody.experiment.stimuli.design.names import STEP_COLUMNS
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.experiment.stimuli.rendering.measuring import Analysis
from ttsprosody.experiment.stimuli.rendering.stimulus_files import FILES, RenderedStimulus
from ttsprosody.files.tables import format_table, read_table
from ttsprosody.files.writing import write_file

_LEAST_REALISED_SHARE = 0.2
"""Of the difference that was asked for between two steps."""
_RESOLUTION = {"ms": 1.5, "hz": 0.15, "semitones": 0.02, "db": 0.05, "dbfs": 0.05}
"""By unit, the least difference that the measurement tells from none."""
_OTHER_MELODY_SEMITONES = 0.3
_CHANCE_PEAK_DB = 7.7
"""Noise passes it once in a hundred times: F(2, 20) = 5.85."""


def _figure(value: float, decimals: int = 2) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else ""


def _times_ms(times_s: Iterable[float]) -> str:
    return " ".join(_figure(1000 * time, 1) for time in times_s)


def _melodies_differ(one: Analysis, other: Analysis) -> bool:
    gap = np.abs(12 * np.log2(np.interp(one.time_ms, other.time_ms, other.f0_hz) / one.f0_hz))
    gap = gap[np.isfinite(gap)]
    return bool(len(gap)) and np.percentile(gap, 90) > _OTHER_MELODY_SEMITONES


def _are_alike(one: RenderedStimulus, other: RenderedStimulus) -> bool:
    """Judged by the quantities that the step was most meant to change: the others move by chance."""
    if one.sound_digest == other.sound_digest:
        return True
    changes = [
        np.subtract(other.analysis.values[name], pair) / _RESOLUTION[name.rpartition("_")[2]]
        for name, pair in one.analysis.values.items()
        if name in other.analysis.values
    ]
    asked, measured = np.array([change for change in changes if np.isfinite(change).all()]).reshape(-1, 2).T
    meant = np.abs(asked) > np.abs(asked).max(initial=0) / 2
    moved = measured * np.sign(asked) >= np.maximum(_LEAST_REALISED_SHARE * np.abs(asked), 1)
    return bool(meant.any() and not moved[meant].any()) and not _melodies_differ(one.analysis, other.analysis)


def alike_steps(stimuli: Sequence[Stimulus], results: Sequence[RenderedStimulus]) -> dict[str, str]:
    """Each stimulus that sounds or measures like the step before it, with the id of that step."""
    places = {(one.item.name, one.condition, one.steps): index for index, one in enumerate(stimuli)}
    alike = {}
    for one, result in zip(stimuli, results, strict=True):
        for dimension in range(sum(column in one.factors for column in STEP_COLUMNS)):
            steps = tuple(step - (index == dimension) for index, step in enumerate(one.steps))
            before = places.get((one.item.name, one.condition, steps))
            if before is not None and _are_alike(results[before], result):
                alike[one.id] = stimuli[before].id
    return alike


def alike_conditions(stimuli: Sequence[Stimulus], results: Sequence[RenderedStimulus]) -> dict[str, str]:
    """Each stimulus whose audio an earlier condition gave its item, with that one's id."""
    first: dict[tuple[str, str], str] = {}
    plain = [(one, result) for one, result in zip(stimuli, results, strict=True) if not one.steps]
    earlier = {one.id: first.setdefault((one.item.name, result.sha256), one.id) for one, result in plain}
    return {id_: other for id_, other in earlier.items() if other != id_}


def _facts(result: RenderedStimulus) -> dict[str, str]:
    return {
        **{column: result.files.get(column, "") for column in FILES},
        "sha256": result.sha256,
        "duration_ms": _figure(result.duration_ms),
        "mbrola_voice": result.voice,
        "rendered_by": result.rendered_by,
        "spoken_words": " ".join(word.text for word in result.words),
        "word_onsets_ms": _times_ms(word.start for word in result.words),
        "word_offsets_ms": _times_ms(word.end for word in result.words),
        "spoken_syllables": " ".join("".join(one.phones) for one in result.syllables),
        "syllable_onsets_ms": _times_ms(one.start for one in result.syllables),
        "syllable_offsets_ms": _times_ms(one.end for one in result.syllables),
        "mark_names": " ".join("_".join(mark.name.split()) or "_" for mark in result.marks),
        "mark_times_ms": _times_ms(mark.time for mark in result.marks),
        "peak_dbfs": _figure(result.peak_dbfs),
        "f0_error_semitones": _figure(result.analysis.f0_error_semitones),
        **{name: _figure(value, 4 if name.endswith("_hz") else 1) for name, value in result.rhythm.items()},
    } | {
        f"{name}_{side}": _figure(value)
        for name, pair in result.analysis.values.items()
        for side, value in zip(("asked", "measured"), pair, strict=True)
    }


def rhythm_notes(path: Path) -> Iterator[str]:
    """For each stream whose sound alone marks the rate of its words."""
    for _, row in read_table(path, ["stimulus"]):
        peak_db = as_number(row.get("word_rate_peak_db", "")) or 0
        if peak_db > _CHANCE_PEAK_DB and row["word_rate_hz"] != row["syllable_rate_hz"]:
            yield (
                f"The loudness of {row['stimulus']} has a peak of {peak_db:.0f} dB at the word rate, "
                f"{float(row['word_rate_hz']):.2f} Hz. A brain may follow it without learning a word."
            )


def write_manifest(
    path: Path,
    factors: Sequence[Mapping[str, str]],
    made: Sequence[tuple[Stimulus, Plan, RenderedStimulus]],
    alike: Mapping[str, str],
) -> None:
    facts = [_facts(result) for *_, result in made]
    notes = [{"repairs": " ".join(plan.repairs), "same_as": alike.get(one.id, "")} for one, plan, _ in made]
    rows = [{**a, **b, **c} for a, b, c in zip(factors, facts, notes, strict=True)]
    write_file(path, format_table(rows, columns([*factors, *facts])))
