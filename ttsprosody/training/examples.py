"""A corpus's examples, and the pairs of utterance and prosody that models learn from."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from ttsprosody.core.files import PathLike
from ttsprosody.core.joining import join_utterances
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.core.workers import open_workers
from ttsprosody.corpus import Example, Measured, measure_corpus, read_corpus
from ttsprosody.corpus.annotation import annotate_examples
from ttsprosody.corpus.matching import counterparts
from ttsprosody.corpus.parallel import PortableFrontEnd
from ttsprosody.models.protocol import Model
from ttsprosody.models.style import Style
from ttsprosody.synthesis.frontend import FrontEnd

Pair = tuple[Utterance, Prosody]


def load_examples(
    corpus: PathLike,
    lang: str,
    *,
    limit: int | None = None,
    jobs: int | None = 1,
    cluster: str | None = None,
    progress: bool = False,
) -> Measured:
    """Read, align, measure and annotate a corpus. The examples are in its order, and suit any style.

    Parameters
    ----------
    limit
        Take only so many recordings from the start.
    jobs
        The number of processes, or None for one per core. Like `cluster`, it never changes the result.
    cluster
        The address of a Dask scheduler, whose workers then do the work.
    progress
        Show a bar if standard error is a terminal.
    """
    front_end = PortableFrontEnd(lang, Style(lang).model("prominence"))
    with open_workers(jobs, cluster) as workers:
        recordings = read_corpus(corpus, limit=limit)
        examples, skipped = measure_corpus(recordings, front_end, jobs=workers, progress=progress)
        return Measured(annotate_examples(examples, workers, progress), skipped)


def _read_again(examples: Sequence[Example], prominence: Model | None) -> Iterator[Utterance]:
    """Each example's text through the front end; without a prominence model, as one would see it."""
    if not examples:
        return
    lang = examples[0].utt.lang
    front_end = FrontEnd(lang, prominence=prominence or Style(lang).model("prominence"))
    # The sentences of a long recording share its text, which gives each its context.
    for text, group in groupby(examples, key=lambda example: example.utt.text):
        parts = front_end.sentences(text, lexical=prominence is None)
        starts = [part.tokens.start[0] for part in parts]
        for example in group:
            first, end = np.searchsorted(starts, [example.utt.tokens.start[0], example.utt.tokens.end[-1]])
            yield join_utterances(parts[first:end])


def _carry_over(example: Example, utt: Utterance) -> Prosody:
    """The example's measurements on another reading of its words, whose phones may differ a little."""
    old, measured = example.utt, example.prosody
    if not example.is_annotated:
        measured = replace(measured, prominence=utt.words.prominence_score, boundary=utt.words.boundary_score)
    if np.array_equal(old.phones.word_index, utt.phones.word_index):
        return measured
    words = utt.phones.word_index, old.phones.word_index
    source = counterparts(list(utt.phones.symbol), list(old.phones.symbol), words)
    found = source >= 0
    target = np.full(len(old.phones), -1)
    target[source[found]] = np.flatnonzero(found)
    kept = target[measured.f0_phone_index] >= 0
    pause_ms = np.zeros(len(source))
    pause_ms[utt.word_last_phone] = measured.pause_ms[old.word_last_phone]
    return replace(
        measured,
        duration_ms=np.where(found, measured.duration_ms[source], np.nan),
        pause_ms=pause_ms,
        f0_phone_index=target[measured.f0_phone_index][kept],
        f0_fraction=measured.f0_fraction[kept],
        f0_semitones=measured.f0_semitones[kept],
        intensity_db=np.where(found, measured.intensity_db[source], np.nan),
        gain_db=np.zeros(len(source)),
    )


def as_spoken(examples: Sequence[Example], prominence: Model) -> list[Pair]:
    """The utterances that synthesis makes with this prominence model, each with its measured prosody."""
    utts = _read_again(examples, prominence)
    return [(utt, _carry_over(example, utt)) for example, utt in zip(examples, utts, strict=True)]


def as_written(examples: Sequence[Example]) -> list[Pair]:
    """The utterances that a prominence model sees, each with the strengths that its speech shows."""
    heard = [example for example in examples if example.is_annotated]
    return [
        (utt, replace(Prosody.blank(utt), prominence=one.prosody.prominence, boundary=one.prosody.boundary))
        for one, utt in zip(heard, _read_again(heard, None), strict=True)
    ]
