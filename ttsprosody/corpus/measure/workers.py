"""Working on each recording of a corpus, wherever the workers are."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from ttsprosody.corpus.measure.audio_file import AudioFile, CarriedAudioFile
from ttsprosody.corpus.read import Corpus, Recording, Skipped
from ttsprosody.errors import InputError
from ttsprosody.parallel.batches import labelled
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.workers import Workers, in_order, is_remote

Result = TypeVar("Result")


def audio_for(workers: Workers, recording: Recording) -> AudioFile | None:
    """A recording's audio, in a form that these workers can read."""
    kind = CarriedAudioFile if is_remote(workers) else AudioFile
    return kind(recording.audio) if recording.audio else None


def _attempt(work: Callable[..., Result], item: tuple[Any, ...]) -> Result | Skipped:
    try:
        with labelled(item[0].id):
            return work(*item)
    except InputError as error:
        return Skipped(item[0].id, str(error))


def each_recording(
    work: Callable[..., Result],
    items: Iterable[tuple[Any, ...]],
    workers: Workers,
    *,
    total: int,
    title: str,
    progress: bool,
) -> Iterable[Result | Skipped]:
    """``work(*item)`` for items that each start with a `Recording`, or why that one cannot be used."""
    results = in_order(partial(_attempt, work), items, workers, characters=lambda item: len(item[0].text))
    return counted(results, total, title, shown=progress)


def align_each(
    work: Callable[[Recording, AudioFile | None], Result], corpus: Corpus, workers: Workers, progress: bool
) -> Iterable[Result | Skipped]:
    """`each_recording` for a command's first pass, which needs only the recordings and their audio."""
    items = ((recording, audio_for(workers, recording)) for recording in corpus.recordings)
    return each_recording(
        work, items, workers, total=len(corpus.recordings), title="Aligning", progress=progress
    )
