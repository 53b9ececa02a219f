"""Annotating one speaker's examples together, since classes and lengthening are relative to the speaker."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.corpus.annotation.lengthening import detect, fit_gammas, syllable_lengthening
from ttsprosody.corpus.annotation.recipe import TOOLKIT, Recipe
from ttsprosody.corpus.annotation.signals import prosodic_signals
from ttsprosody.corpus.annotation.strengths import analyse, centres, scores
from ttsprosody.corpus.measure import Example
from ttsprosody.models.learning.observations import PhoneTable
from ttsprosody.parallel.progress import counted
from ttsprosody.parallel.workers import Workers, in_order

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


def line_strengths(recipe: Recipe, examples: Sequence[Example]) -> list[Floats]:
    """Per example, the strength of each word's peak, and in a second row of the valley after it."""

    def strengths(example: Example) -> Floats:
        own = recipe.given(example.tracks is not None)
        signals = prosodic_signals(example, own)
        if signals is None:
            return np.full((2, len(example.utt.words)), np.nan)
        analysis = analyse(signals, own)
        return np.stack([analysis.prominence, analysis.boundary])

    return list(map(strengths, examples))


def all_strengths(
    examples: Sequence[Example], recipe: Recipe, workers: Workers, progress: bool
) -> list[Floats]:
    """`line_strengths` on workers. The sentences of a long recording go together, as each holds its text."""
    groups = (list(group) for _, group in groupby(examples, lambda example: example.recording.id))
    found = in_order(
        partial(line_strengths, recipe), groups, workers, characters=lambda group: len(group[0].utt.text)
    )
    return list(
        counted((one for group in found for one in group), len(examples), "Analysing", shown=progress)
    )


def _powered(strengths: Floats, recipe: Recipe, has_audio: bool) -> Floats:
    return strengths ** np.array(recipe.given(has_audio).class_powers)[:, None]


def _class_means(
    examples: Sequence[Example], strengths: Sequence[Floats], recipe: Recipe
) -> dict[bool, tuple[Floats, Floats]]:
    means, is_heard = {}, [example.tracks is not None for example in examples]
    for kind in (False, True):
        kin = [one for one, heard in zip(strengths, is_heard, strict=True) if heard == kind] or strengths
        kin = [_powered(one, recipe, kind) for one in kin]
        peaks = np.concatenate([np.empty(0), *(one[0] for one in kin)])
        # The valley after the last word only shows that the recording ends.
        valleys = np.concatenate([np.empty(0), *(one[1, :-1] for one in kin)])
        means[kind] = centres(peaks, 3), centres(valleys, 3)
    return means


class Norms(NamedTuple):
    """What is usual for a speaker."""

    recipe: Recipe
    class_means: dict[bool, tuple[Floats, Floats]]
    """Of peaks and valleys, by whether there is audio: without it there is one signal for three."""
    gammas: PhoneTable | None = None

    @classmethod
    def fit(cls, examples: Sequence[Example], strengths: Sequence[Floats], recipe: Recipe) -> "Norms":
        pairs = [(example.utt, example.prosody) for example in examples]
        return cls(recipe, _class_means(examples, strengths, recipe), fit_gammas(pairs))

    def scores(self, example: Example, strengths: Floats) -> tuple[Floats, Floats]:
        """Each word's prominence and boundary."""
        has_audio = example.tracks is not None
        powered = _powered(strengths, self.recipe, has_audio)
        prominence, boundary = map(scores, powered, self.class_means[has_audio])
        # A silence is the surest boundary of all, however shallow its valley.
        ends_phrase = example.prosody.pause_ms[example.utt.word_last_phone] >= _SURE_PAUSE_MS
        ends_phrase[-1] = True
        return prominence, np.where(ends_phrase, np.maximum(boundary, 2.0), boundary)

    def annotation(self, example: Example, strengths: Floats) -> Annotation:
        parts = syllable_lengthening(example.utt, example.prosody, self.gammas)
        peak, valley = strengths
        return Annotation(*self.scores(example, strengths), peak, valley, *detect(example.utt, parts), parts)


def annotate(examples: Sequence[Example], recipe: Recipe = TOOLKIT) -> list[Annotation]:
    """Find prominence and boundaries in one speaker's examples. One without audio has only duration."""
    strengths = line_strengths(recipe, examples)
    return list(map(Norms.fit(examples, strengths, recipe).annotation, examples, strengths))


def annotate_examples(
    examples: Sequence[Example], jobs: Workers = 1, progress: bool = False, *, recipe: Recipe = TOOLKIT
) -> list[Example]:
    """The examples, with the measured `prominence` and `boundary` in their prosody."""
    strengths = all_strengths(examples, recipe, jobs, progress)
    found = map(Norms(recipe, _class_means(examples, strengths, recipe)).scores, examples, strengths)
    return [
        replace(
            one, prosody=replace(one.prosody, prominence=prominence, boundary=boundary), is_annotated=True
        )
        for one, (prominence, boundary) in zip(examples, found, strict=True)
    ]
