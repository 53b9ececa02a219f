"""Writing annotations as TextGrids and ``words.csv``."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import numpy as np

from ttsprosody.core.files import PathLike, make_directory, write_file
from ttsprosody.core.textgrid import Interval, format_textgrid
from ttsprosody.corpus.annotation.corpus import Annotation
from ttsprosody.corpus.measure import Example
from ttsprosody.features import feature_values

_COLUMNS = (
    "id", "word", "start", "end", "prominence", "boundary", "prominence_class", "boundary_class",
    "peak_strength", "valley_strength", "pause", "onset_lengthening", "nucleus_lengthening",
    "coda_lengthening", "accent_lengthening", "final_lengthening",
)  # fmt: skip


def _numbers(values: Iterable[float], decimals: int = 3) -> list[str]:
    return ["" if np.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}" for value in values]


def _classes(scores: Iterable[float]) -> list[str]:
    return ["" if np.isnan(score) else str(int(score >= 0.5) + int(score >= 1.5)) for score in scores]


def _tiers(example: Example, found: Annotation) -> dict[str, list[Interval]]:
    tiers = example.alignment.tiers(example.utt)
    parts = [" ".join(number or "-" for number in _numbers(row, 1)) for row in found.syllable_lengthening]
    for name, over, labels in (
        ("prominence", "words", _classes(found.prominence)),
        ("boundary", "words", _classes(found.boundary)),
        ("lengthening", "syllables", parts),
    ):
        tiers[name] = [one._replace(label=label) for one, label in zip(tiers[over], labels, strict=True)]
    shift = example.offset_s
    return {
        name: [Interval(a + shift, b + shift, text) for a, b, text in tier] for name, tier in tiers.items()
    }


def _rows(example: Example, found: Annotation, words: Sequence[Interval]) -> Iterator[tuple[str, ...]]:
    utt, heads = example.utt, feature_values(example.utt, "is_word_head")
    of_head = np.full((len(words), 3), np.nan)
    of_head[utt.syllables.word_index[heads]] = found.syllable_lengthening[heads]
    starts, ends, texts = zip(*words, strict=True)
    pause_s = example.prosody.pause_ms[utt.word_last_phone] / 1000
    details = found.peak_strength, found.valley_strength, pause_s, *of_head.T
    return zip(
        [example.recording.id] * len(words),
        texts,
        *map(_numbers, (starts, ends, found.prominence, found.boundary)),
        *map(_classes, (found.prominence, found.boundary)),
        *map(_numbers, (*details, found.accent_lengthening, found.final_lengthening)),
        strict=True,
    )


def write_annotations(directory: PathLike, examples: Sequence[Example], found: Sequence[Annotation]) -> None:
    """One TextGrid per recording, and one table. Times count from the start of the audio file."""
    folder, table = make_directory(directory), io.StringIO()
    rows = csv.writer(table, lineterminator="\n")
    rows.writerow(_COLUMNS)
    for id_, sentences in groupby(zip(examples, found, strict=True), key=lambda pair: pair[0].recording.id):
        joined: dict[str, list[Interval]] = {}
        for example, annotation in sentences:
            tiers = _tiers(example, annotation)
            rows.writerows(_rows(example, annotation, tiers["words"]))
            for name, tier in tiers.items():
                joined.setdefault(name, []).extend(tier)
        duration_s = example.offset_s + example.alignment.duration_s
        write_file(folder / f"{id_}.TextGrid", format_textgrid(joined, duration_s))
    write_file(folder / "words.csv", table.getvalue())
