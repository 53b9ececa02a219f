"""Normalised lengthening within the syllable, after Campbell (1992), and a detector built on it."""

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.phonetics.ipa import CODA, NUCLEUS, ONSET
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.elasticity.gamma import fit_gamma, quantile_line
from ttsprosody.models.learning.observations import PhoneTable, durations_ms, phone_samples
from ttsprosody.models.protocol import Examples

_FURTHEST_SCORE = 4.0
_CONTRAST = 0.5
"""How much the lengthening of the syllable's other end counts against a reading."""


def _by_part(utt: Utterance, scores: Floats) -> Floats:
    known, n_cells = np.isfinite(scores), 3 * len(utt.syllables)
    cells = (3 * utt.phones.syllable_index + utt.phones.part)[known]
    counts = np.bincount(cells, minlength=n_cells)
    return (np.bincount(cells, scores[known], n_cells) / np.where(counts, counts, np.nan)).reshape(-1, 3)


def fit_gammas(corpus: Examples) -> PhoneTable | None:
    """The speaker's distribution of each phone's duration; None if none was measured."""
    if not any((prosody.duration_ms > 0).any() for _, prosody in corpus):
        return None
    samples = phone_samples(corpus, durations_ms(corpus))
    return PhoneTable({symbol: fit_gamma(values, weights) for symbol, values, weights in samples}, 2)


def syllable_lengthening(utt: Utterance, prosody: Prosody, gammas: PhoneTable | None) -> Floats:
    """The lengthening of each syllable's onset, nucleus and coda; NaN where it has none.

    A phone's lengthening is its quantile in the speaker's gamma distribution for that phone. It is given as
    a normal score, which can be averaged: 0 is the median, and 1 the 84th percentile.
    """
    if gammas is None:
        return np.full((len(utt.syllables), 3), np.nan)
    root, spread = quantile_line(*gammas.columns(utt))
    scores = (np.cbrt(prosody.duration_ms) - root) / spread
    return _by_part(utt, scores.clip(-_FURTHEST_SCORE, _FURTHEST_SCORE))


def detect(utt: Utterance, lengthening: Floats) -> tuple[Floats, Floats]:
    """Per word, the evidence of durations alone for an accent, and for the end of a phrase.

    Stress stretches the onset and nucleus of the word's head, and a phrase's end the rhyme of its last
    syllable, above all the coda. NaN for a word without a measured nucleus of its own.
    """
    onset, nucleus, coda = lengthening[:, ONSET], lengthening[:, NUCLEUS], lengthening[:, CODA]
    front = (np.where(np.isnan(onset), nucleus, onset) + nucleus) / 2
    back = (2 * np.where(np.isnan(coda), nucleus, coda) + nucleus) / 3
    accent, ending = np.full((2, len(utt.words)), np.nan)
    word, heads = utt.syllables.word_index, feature_values(utt, "is_word_head")
    last = feature_values(utt, "syllables_to_word_end") == 0
    accent[word[heads]] = (front - _CONTRAST * np.maximum(back - front, 0))[heads]
    ending[word[last]] = (back - _CONTRAST * np.maximum(front - back, 0))[last]
    return accent, ending
