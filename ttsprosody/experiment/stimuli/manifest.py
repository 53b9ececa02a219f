"""The rows of ``manifest.csv``, and the steps of a continuum that came out alike."""

import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from ttsprosody.experiment.listening.spreadsheet import write_table
from ttsprosody.experiment.stimuli.design import Stimulus
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.experiment.stimuli.take import FILES, Take

_LEAST_REALISED_SHARE = 0.2
"""Of the difference that was asked for between two steps."""
_NEGLIGIBLE = 1e-6


def _figure(value: float, decimals: int = 2) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else ""


def _times_ms(times_s: Iterable[float]) -> str:
    return " ".join(_figure(1000 * time, 1) for time in times_s)


def _are_alike(one: Take, other: Take) -> bool:
    if one.sound_digest == other.sound_digest:
        return True
    pairs = [(pair, other.analysis.values[name]) for name, pair in one.analysis.values.items()]
    shares = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairs if abs(b[0] - a[0]) > _NEGLIGIBLE]
    shares = [share for share in shares if math.isfinite(share)]
    return bool(shares) and max(shares) < _LEAST_REALISED_SHARE


def alike_steps(stimuli: Sequence[Stimulus], takes: Sequence[Take]) -> dict[str, str]:
    """Each stimulus that sounds or measures like the step before it, with the id of that step."""
    places = {(one.item.name, one.condition, one.steps): index for index, one in enumerate(stimuli)}
    alike = {}
    for one, take in zip(stimuli, takes, strict=True):
        for dimension in range(len(one.steps)):
            steps = tuple(step - (index == dimension) for index, step in enumerate(one.steps))
            before = places.get((one.item.name, one.condition, steps))
            if before is not None and _are_alike(takes[before], take):
                alike[one.id] = stimuli[before].id
    return alike


def _facts(stimulus: Stimulus, take: Take) -> dict[str, str]:
    return {
        **{column: name.format(stimulus.id) for column, name in FILES.items()},
        "sha256": take.sha256,
        "duration_ms": _figure(take.duration_ms),
        "mbrola_voice": take.voice,
        "spoken_words": " ".join(word.text for word in take.words),
        "word_onsets_ms": _times_ms(word.start for word in take.words),
        "word_offsets_ms": _times_ms(word.end for word in take.words),
        "peak_dbfs": _figure(take.peak_dbfs),
        "f0_error_semitones": _figure(take.analysis.f0_error_semitones),
    } | {
        f"{name}_{side}": _figure(value)
        for name, pair in take.analysis.values.items()
        for side, value in zip(("asked", "measured"), pair, strict=True)
    }


def write_manifest(
    path: Path,
    factors: Sequence[Mapping[str, str]],
    made: Sequence[tuple[Stimulus, Plan, Take]],
    alike: Mapping[str, str],
) -> None:
    facts = [_facts(stimulus, take) for stimulus, _, take in made]
    notes = [{"repairs": " ".join(plan.repairs), "same_as": alike.get(one.id, "")} for one, plan, _ in made]
    columns = list(
        dict.fromkeys(column for rows in (factors, facts, notes) for row in rows for column in row)
    )
    write_table(path, columns, [{**a, **b, **c} for a, b, c in zip(factors, facts, notes, strict=True)])
