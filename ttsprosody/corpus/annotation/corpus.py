"""Annotating one speaker's examples together, since classes and lengthening are relative to the speaker."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ttsprosody.core.errors import InputError, unknown_choice
from ttsprosody.core.tables import Floats
from ttsprosody.corpus.annotation.classes import centres, scores
from ttsprosody.corpus.annotation.lengthening import detect, syllable_lengthening
from ttsprosody.corpus.annotation.signals import SIGNALS, prosodic_signals
from ttsprosody.corpus.annotation.strengths import analyse
from ttsprosody.corpus.measure import Example
from ttsprosody.corpus.parallel import run_each

_SURE_PAUSE_MS = 150.0


class Annotation(NamedTuple):
    """Values per word, NaN where they could not be measured."""

    prominence: Floats
    """On the scale that rounds to the classes 0, 1 and 2, like `boundary`."""
    boundary: Floats
    peak_strength: Floats
    """The strength of the word's line of maximum amplitude; `valley_strength` is of the minimum after it."""
    valley_strength: Floats
    accent_lengthening: Floats
    """What durations alone say, as a normal score, like `final_lengthening`."""
    final_lengthening: Floats
    syllable_lengthening: Floats
    """Per syllable, not word: of its onset, nucleus and coda."""


def check_signals(signals: Collection[str]) -> None:
    for name in signals or [""]:
        if name not in SIGNALS:
            raise InputError(unknown_choice("signal", name, SIGNALS))


def _line_strengths(example: Example, names: Collection[str]) -> Floats:
    signals = prosodic_signals(example, names)
    if signals is None:
        return np.full((2, len(example.utt.words)), np.nan)
    analysis = analyse(signals)
    return np.stack([analysis.prominence, analysis.boundary])


def _scaled(examples: Sequence[Example], strengths: Sequence[Floats]) -> list[Floats]:
    """Examples without audio have one signal for three, and so get classes of their own."""
    # Peaks are so skewed that k-means on them as they are would split the accents, not find them.
    strengths, means = [np.stack([np.sqrt(peak), valley]) for peak, valley in strengths], {}
    for is_silent in {example.tracks is None for example in examples}:
        kin = [one for one, ex in zip(strengths, examples, strict=True) if (ex.tracks is None) == is_silent]
        # The valley after the last word only shows that the recording ends.
        peaks, valleys = np.concatenate([one[0] for one in kin]), np.concatenate([one[1, :-1] for one in kin])
        means[is_silent] = centres(peaks, 3), centres(valleys, 3)
    return [
        np.stack([*map(scores, one, means[example.tracks is None])])
        for one, example in zip(strengths, examples, strict=True)
    ]


def annotate(
    examples: Sequence[Example],
    *,
    signals: Collection[str] = SIGNALS,
    jobs: int | None = 1,
    progress: bool = False,
) -> list[Annotation]:
    """Find prominence and boundaries in one speaker's examples.

    Parameters
    ----------
    signals
        Which of `SIGNALS` to combine. An example without audio has only duration.
    jobs
        The number of processes, or None for one per core. It never changes the results.
    """
    check_signals(signals)
    items, title = [(example, signals) for example in examples], "Annotating" if progress else None
    strengths = []
    for result in run_each(_line_strengths, items, jobs=jobs, title=title):
        if isinstance(result, InputError):
            raise result
        strengths.append(result)
    lengthening = syllable_lengthening([(example.utt, example.prosody) for example in examples])
    annotations = []
    for example, (peak, valley), (prominence, boundary), parts in zip(
        examples, strengths, _scaled(examples, strengths), lengthening, strict=True
    ):
        # The duration signal passes over pauses, but a silence is the surest boundary of all.
        ends_phrase = example.prosody.pause_ms[example.utt.word_last_phone] >= _SURE_PAUSE_MS
        ends_phrase[-1] = True
        boundary = np.where(ends_phrase, np.maximum(boundary, 2.0), boundary)
        annotations.append(Annotation(prominence, boundary, peak, valley, *detect(example.utt, parts), parts))
    return annotations


def annotate_examples(examples: Sequence[Example]) -> list[Example]:
    """The examples, with the measured `prominence` and `boundary` in their prosody."""
    return [
        replace(one, prosody=replace(one.prosody, prominence=found.prominence, boundary=found.boundary))
        for one, found in zip(examples, annotate(examples), strict=True)
    ]
