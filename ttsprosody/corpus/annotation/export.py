"""Annotations as TextGrids and rows of ``words.csv``."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ttsprosody.corpus.annotation import Annotation
from ttsprosody.corpus.measure import Example
from ttsprosody.features import feature_values
from ttsprosody.files.textgrid import Interval, format_textgrid

COLUMNS = (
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


def format_recording(
    sentences: Sequence[Example], found: Sequence[Annotation]
) -> tuple[str, list[tuple[str, ...]]]:
    """The TextGrid and the rows of one recording. Times count from the start of the audio file."""
    joined: dict[str, list[Interval]] = {}
    rows: list[tuple[str, ...]] = []
    for example, annotation in zip(sentences, found, strict=True):
        tiers = _tiers(example, annotation)
        rows += _rows(example, annotation, tiers["words"])
        for name, tier in tiers.items():
            joined.setdefault(name, []).extend(tier)
    return format_textgrid(joined, sentences[-1].offset_s + sentences[-1].alignment.duration_s), rows
