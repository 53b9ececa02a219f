"""Measuring one recording or a corpus, and the pairs of utterance and prosody that models learn from."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import resolve_language
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance, join_utterances
from ttsprosody.corpus.align.matching import counterparts
from ttsprosody.corpus.annotation import annotate_examples
from ttsprosody.corpus.annotation.recipe import choose_recipe
from ttsprosody.corpus.measure import Example, Measured, measure_corpus, measure_recording
from ttsprosody.corpus.read import Corpus, read_corpus
from ttsprosody.files.reading import PathLike
from ttsprosody.models.protocol import Model
from ttsprosody.parallel.workers import Workers, open_workers
from ttsprosody.synthesis.frontend import FrontEnd, lexical_utterance, rule_front_end

Pair = tuple[Utterance, Prosody]


def load_examples(
    corpus: PathLike,
    lang: str,
    *,
    limit: int | None = None,
    jobs: int | None = 1,
    cluster: str | None = None,
    encoding: str | None = None,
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
    encoding
        That of the corpus's text files, if it is not UTF-8, UTF-16 or Windows-1252.
    progress
        Show a bar if standard error is a terminal.
    """
    lang = resolve_language(lang)
    with open_workers(jobs, cluster) as workers:
        return examples_of(read_corpus(corpus, limit=limit, encoding=encoding), lang, workers, progress)


def examples_of(corpus: Corpus, lang: str, workers: Workers, progress: bool) -> Measured:
    front_end = rule_front_end(lang)
    examples, skipped = measure_corpus(corpus, front_end, jobs=workers, progress=progress)
    return Measured(annotate_examples(examples, workers, progress), skipped)


def align(audio: PathLike, text: str, *, lang: str, check: bool = True) -> Pair:
    """A recording's utterance, and its measured durations, pauses, F0 and intensity.

    The times, such as ``prosody.start_ms``, count from the start of the audio, and are those that the `align`
    command writes. A text that does not match the recording is an error, or without `check` a warning.
    """
    example = measure_recording(audio, FrontEnd(lang), text=text, closures=False, check=check)
    return example.utt, example.prosody


def annotate(
    audio: PathLike,
    text: str = "",
    *,
    lang: str,
    textgrid: PathLike | None = None,
    check: bool = True,
    recipe: str = "toolkit",
) -> Pair:
    """Like `align`, with each word's measured strengths in ``prosody.prominence`` and ``prosody.boundary``.

    They are relative to this recording. The labels in ``utt.words`` stay those that the text suggests.
    A `textgrid` gives the times in place of the aligner, and the text if there is none.
    The `recipe` is ``"toolkit"``, which agrees with the wavelet authors' program, or their ``"paper"``.
    """
    chosen = choose_recipe(recipe)
    example = measure_recording(audio, FrontEnd(lang), text=text, labels=textgrid, check=check)
    return example.utt, annotate_examples([example], recipe=chosen)[0].prosody


def _utterance(example: Example, finish: Callable[[Draft], Utterance]) -> Utterance:
    return join_utterances([finish(draft.copy()) for draft in example.drafts])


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
    front_ends = {lang: FrontEnd(lang, prominence=prominence) for lang in {one.utt.lang for one in examples}}
    utts = (_utterance(example, front_ends[example.utt.lang].realise) for example in examples)
    return [(utt, _carry_over(example, utt)) for example, utt in zip(examples, utts, strict=True)]


def as_written(examples: Sequence[Example]) -> list[Pair]:
    """The utterances that a prominence model sees, each with the strengths that its speech shows."""
    heard = [(_utterance(one, lexical_utterance), one.prosody) for one in examples if one.is_annotated]
    return [
        (utt, replace(Prosody.blank(utt), prominence=found.prominence, boundary=found.boundary))
        for utt, found in heard
    ]
