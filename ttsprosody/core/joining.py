"""Putting utterances, and their prosodies, end to end."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

import numpy as np

from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance

_TABLES = ("tokens", "sentences", "phrases", "words", "syllables", "phones")


def join_utterances(parts: Sequence[Utterance]) -> Utterance:
    """One utterance from several of the same language and text."""
    if len(parts) == 1:
        return parts[0]
    offsets = {name: [0, *accumulate(len(getattr(utt, name)) for utt in parts[:-1])] for name in _TABLES}
    tables: dict[str, Any] = {}
    for name in _TABLES:
        columns = {}
        for column in vars(getattr(parts[0], name)):
            values = [getattr(getattr(utt, name), column) for utt in parts]
            if column.endswith("_index"):
                shifts = offsets[column.removesuffix("_index") + "s"]
                values = [value + shift for value, shift in zip(values, shifts, strict=True)]
            columns[column] = np.concatenate(values)
        tables[name] = getattr(parts[0], name).replace(**columns)
    changes = tuple(
        change._replace(word_index=change.word_index + shift)
        for utt, shift in zip(parts, offsets["words"], strict=True)
        for change in utt.changes
    )
    return replace(parts[0], changes=changes, **tables)


def join_prosodies(parts: Sequence[Prosody]) -> Prosody:
    """The prosody of joined utterances, with the reference pitch of the first."""
    first = parts[0]
    fields = {
        name: np.concatenate([getattr(part, name) for part in parts])
        for name, value in vars(first).items()
        if isinstance(value, np.ndarray)
    }
    starts = np.array([0, *accumulate(len(part.duration_ms) for part in parts[:-1])])
    n_points = [len(part.f0_semitones) for part in parts]
    fields["pause_ms"][starts[1:] - 1] += [part.lead_ms for part in parts[1:]]
    fields["f0_phone_index"] += np.repeat(starts, n_points)
    fields["f0_semitones"] += np.repeat(
        [12 * np.log2(part.reference_hz / first.reference_hz) for part in parts], n_points
    )
    return replace(first, **fields)  # type: ignore[arg-type]
