"""Annotating a corpus of any size into a folder.

A sample gives the speaker's norms and stays in memory. Every other recording passes through a worker once.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import Any, NamedTuple

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.annotation import Norms, all_strengths, line_strengths
from ttsprosody.corpus.annotation.export import COLUMNS, format_recording
from ttsprosody.corpus.measure import Example, PitchRange, measure_further, measure_speaker
from ttsprosody.corpus.measure.audio_file import AudioFile
from ttsprosody.corpus.measure.export import check_output
from ttsprosody.corpus.measure.workers import audio_for, each_recording
from ttsprosody.corpus.read import Corpus, Recording, Skipped
from ttsprosody.errors import CorpusError
from ttsprosody.files.reading import PathLike
from ttsprosody.files.staging import add_to_file, staged
from ttsprosody.files.tables import csv_lines
from ttsprosody.parallel.workers import Workers
from ttsprosody.synthesis.frontend import FrontEnd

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
    signals: Collection[str]
    scalograms: bool

    def __call__(
        self, recording: Recording, audio: AudioFile | None, known: _Analysed | None
    ) -> _AnnotationFiles:
        skipped: list[Skipped] = []
        if known is None:
            examples, skipped = measure_further(self.front_end, self.pitch_range, recording, audio)
            known = list(zip(examples, line_strengths(self.signals, examples), strict=True))
        if not known:
            return _AnnotationFiles({}, 0, skipped)
        examples, found = [example for example, _ in known], [self.norms.annotation(*one) for one in known]
        textgrid, rows = format_recording(examples, found)
        files: dict[str, str | bytes] = {f"{recording.id}.TextGrid": textgrid, _TABLE: csv_lines(rows)}
        if self.scalograms:
            from ttsprosody.corpus.annotation.picture import scalogram_png

            for example, annotation in zip(examples, found, strict=True):
                if picture := scalogram_png(example, annotation, self.signals):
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
    signals: Collection[str],
    scalograms: bool = False,
    jobs: Workers = 1,
    progress: bool = False,
) -> tuple[int, list[Skipped]]:
    """Write ``<id>.TextGrid`` and ``words.csv``. Returns the number of words, and what was skipped."""
    check_output(directory, corpus.recordings, _TABLE)
    if "duration" not in signals and not any(recording.audio for recording in corpus.recordings):
        raise CorpusError(
            f"{corpus.path} has no audio, so only duration can be measured. Add it to --signals."
        )
    with staged(directory, first=_TABLE) as scratch:
        sample = replace(corpus, recordings=_sample(corpus.recordings))
        (examples, skipped), pitch_range = measure_speaker(sample, front_end, jobs, progress)
        strengths = all_strengths(examples, signals, jobs, progress)
        annotator = _Annotator(front_end, pitch_range, Norms.fit(examples, strengths), signals, scalograms)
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
