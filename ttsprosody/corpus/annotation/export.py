"""Annotating a corpus of any size into a folder of TextGrids and ``words.csv``.

A sample gives the speaker's norms and stays in memory. Every other recording passes through a worker once.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import Any, NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.annotation import Annotation, Norms, all_strengths, line_strengths
from ttsprosody.corpus.annotation.recipe import Recipe
from ttsprosody.corpus.measure import Example, PitchRange, measure_further, measure_speaker
from ttsprosody.corpus.measure.audio_file import AudioFile
from ttsprosody.corpus.measure.export import check_output
from ttsprosody.corpus.measure.workers import audio_for, each_recording
from ttsprosody.corpus.read import Corpus, Recording, Skipped
from ttsprosody.errors import CorpusError
from ttsprosody.features import feature_values
from ttsprosody.files.reading import PathLike
from ttsprosody.files.tables import csv_lines
from ttsprosody.files.textgrid import Interval, format_textgrid
from ttsprosody.files.writing import add_to_file, staged
from ttsprosody.parallel.workers import Workers
from ttsprosody.synthesis.frontend import FrontEnd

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


_TABLE = "words.csv"
_SAMPLE_CHARACTERS = 300_000
"""About five hours of speech."""

_Analysed = list[tuple[Example, Floats]]


class _AnnotationFiles(NamedTuple):
    files: dict[str, str | bytes]
    """With the recording's part of the table."""
    n_words: int
    skipped: list[Skipped]


@dataclass(frozen=True)
class _Annotator:
    front_end: FrontEnd
    pitch_range: PitchRange
    norms: Norms
    scalograms: bool

    def __call__(
        self, recording: Recording, audio: AudioFile | None, known: _Analysed | None
    ) -> _AnnotationFiles:
        skipped: list[Skipped] = []
        if known is None:
            examples, skipped = measure_further(self.front_end, self.pitch_range, recording, audio)
            known = list(zip(examples, line_strengths(self.norms.recipe, examples), strict=True))
        if not known:
            return _AnnotationFiles({}, 0, skipped)
        examples, found = [example for example, _ in known], [self.norms.annotation(*one) for one in known]
        textgrid, rows = format_recording(examples, found)
        files: dict[str, str | bytes] = {f"{recording.id}.TextGrid": textgrid, _TABLE: csv_lines(rows)}
        if self.scalograms:
            from ttsprosody.corpus.annotation.picture import scalogram_png

            for example, annotation in zip(examples, found, strict=True):
                if picture := scalogram_png(example, annotation, self.norms.recipe):
                    files[f"{example.id}.png"] = picture
        return _AnnotationFiles(files, len(rows), skipped)


def _sample(recordings: Sequence[Recording]) -> tuple[Recording, ...]:
    """All, or of too many an even spread of those with audio and of those without."""
    chosen = set()
    for has_audio in (True, False):
        kin = [one for one in recordings if bool(one.audio) == has_audio]
        step = ceil(sum(len(one.text) for one in kin) / _SAMPLE_CHARACTERS) or 1
        chosen |= {one.id for one in kin[::step]}
    return tuple(one for one in recordings if one.id in chosen)


def annotate_corpus(
    corpus: Corpus,
    front_end: FrontEnd,
    directory: PathLike,
    *,
    recipe: Recipe,
    scalograms: bool = False,
    jobs: Workers = 1,
    progress: bool = False,
) -> tuple[int, list[Skipped]]:
    """Write ``<id>.TextGrid`` and ``words.csv``. Returns the number of words, and what was skipped."""
    check_output(directory, corpus.recordings, _TABLE)
    if "duration" not in recipe.signals and not any(recording.audio for recording in corpus.recordings):
        raise CorpusError(
            f"{corpus.path} has no audio, so only duration can be measured. Add it to --signals."
        )
    with staged(directory, first=_TABLE) as scratch:
        sample = replace(corpus, recordings=_sample(corpus.recordings))
        (examples, skipped), pitch_range = measure_speaker(sample, front_end, jobs, progress)
        strengths = all_strengths(examples, recipe, jobs, progress)
        annotator = _Annotator(front_end, pitch_range, Norms.fit(examples, strengths, recipe), scalograms)
        known: dict[str, _Analysed] = {recording.id: [] for recording in sample.recordings}
        for example, one in zip(examples, strengths, strict=True):
            known[example.recording.id].append((example, one))

        def items() -> Iterator[tuple[Any, ...]]:
            for recording in corpus.recordings:
                analysed = known.get(recording.id)
                yield recording, audio_for(jobs, recording) if analysed is None else None, analysed

        n_words = 0
        add_to_file(scratch, _TABLE, csv_lines([COLUMNS]))
        for result in each_recording(
            annotator, items(), jobs, total=len(corpus.recordings), title="Annotating", progress=progress
        ):
            written = _AnnotationFiles({}, 0, [result]) if isinstance(result, Skipped) else result
            for name, content in written.files.items():
                add_to_file(scratch, name, content)
            n_words += written.n_words
            skipped += written.skipped
    return n_words, skipped
