"""A few small convolutional networks from the cues of a sentence's words to their classes."""

import zlib
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.columns import Floats, Ints
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values
from ttsprosody.models.storage import Arrays

REACHES = (1, 1, 2, 1)
"""For each layer, how far away the two neighbours are that it mixes into a word."""

# Helsinki's boundary classes are noisy, so that even a sure break has an expected class well below 2.
_BOUNDARY_STRETCH = 1.1
_COMPUTED_WITH = ("cue_vectors", "projection", "layers", "biases", "output", "output_bias")


@lru_cache(maxsize=4096)
@lru_cache(maxsize=4096)
def key(name: str) -> int:
    """The number that stands for a word or a cue, the same in every process."""
    return zlib.crc32(name.encode(errors="replace"))


def table_rows(keys: NDArray[np.uint32], names: Sequence[str]) -> Ints:
    """Each name's row in a table for the sorted `keys`, whose extra first row is for unknown names."""
    wanted = np.fromiter(map(key, names), np.uint32)
    rows = np.minimum(keys.searchsorted(wanted), len(keys) - 1)
    return np.where(keys[rows] == wanted, rows + 1, 0)


def stems(utt: Utterance) -> list[str]:
    """The words as the table of word vectors lists them."""
    return [text.lower().partition("'")[0] for text in utt.words.text]


def prominence_scores(probability: Floats) -> Floats:
    """Scores that round to the best guess at "prominent or not", and then at "how prominent".

    An expected class would not: it reaches 0.5 while no accent is still the likelier.

    Examples
    --------
    >>> prominence_scores(np.array([[0.6, 0.1, 0.3], [0.2, 0.55, 0.25], [0, 0, 1]])).round(2).tolist()
    [0.4, 1.0, 2.5]
    """
    accented = 1 - probability[:, 0]
    margin, strong = accented - 0.5, probability[:, 2] - probability[:, 1]
    between = 0.5 + margin / (np.abs(margin) + np.abs(strong) + 1e-9)
    return np.where(margin < 0, accented, np.where(strong < 0, between, 1.5 + strong))


class Network:
    """Sums the vectors of each word and its cues, and mixes neighbours in residual layers.

    The labels are noisy, so several members are trained and averaged. They are the weights' first axis.
    """

    def __init__(self, arrays: Arrays) -> None:
        self.arrays = arrays
        self._weights = {name: arrays[name].astype(np.float32) for name in _COMPUTED_WITH}
        n_rows = arrays["cue_vectors"].shape[1], len(arrays["word_vectors"])
        if n_rows != (len(arrays["cue_keys"]) + 1, len(arrays["word_keys"]) + 1):
            raise ValueError("its vectors do not fit its keys")

    def _sentence(self, embedded: NDArray[np.float32]) -> NDArray[np.float32]:
        margin, (n_members, n_words, width) = max(REACHES), embedded.shape
        padded = np.zeros((n_members, n_words + 2 * margin, width), np.float32)
        hidden, layers, biases = padded[:, margin:-margin], self._weights["layers"], self._weights["biases"]
        hidden += embedded
        for number, reach in enumerate(REACHES):
            around = [
                padded[:, start : start + n_words] for start in (margin - reach, margin, margin + reach)
            ]
            hidden += np.maximum(np.concatenate(around, axis=2) @ layers[:, number] + biases[:, number], 0)
        return hidden

    def probabilities(self, utt: Utterance, cues: list[list[str]]) -> Floats:
        """Per word, of the three classes of prominence and the three of boundary: shape (words, 2, 3)."""
        arrays, weights = self.arrays, self._weights
        cue_rows = table_rows(arrays["cue_keys"], [cue for word in cues for cue in word])
        vectors = arrays["word_vectors"][table_rows(arrays["word_keys"], stems(utt))] * arrays["word_scale"]
        embedded = vectors @ weights["projection"]
        embedded += weights["cue_vectors"].take(cue_rows.reshape(len(cues), -1).T, axis=1).sum(axis=1)
        edges = [*(feature_values(utt, "word_in_sentence") == 0).nonzero()[0].tolist(), len(cues)]
        hidden = np.concatenate([self._sentence(embedded[:, start:end]) for start, end in pairwise(edges)], 1)
        logits = (np.add.reduce(hidden @ weights["output"] + weights["output_bias"]) / len(hidden)).reshape(
            -1, 2, 3
        )
        odds = np.exp(logits - logits.max(axis=2, keepdims=True), dtype=float)
        return odds / odds.sum(axis=2, keepdims=True)

    def scores(self, utt: Utterance, cues: list[list[str]]) -> Floats:
        """Prominence and boundary strength: shape (words, 2)."""
        probability = self.probabilities(utt, cues)
        boundary = _BOUNDARY_STRETCH * probability[:, 1] @ np.arange(3)
        return np.array([prominence_scores(probability[:, 0]), boundary]).T
