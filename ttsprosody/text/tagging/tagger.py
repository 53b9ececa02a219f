"""The small convolutional network behind the tagger and the homographs.

A word is the sum of the embeddings of its features. Residual layers, each three words wide, then mix it with
its neighbours, as in Collobert et al. (2011), "Natural language processing (almost) from scratch".
"""

import zlib
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.draft import Word
from ttsprosody.core.languages import base_language, function_tags, lexicon_path
from ttsprosody.errors import InputError
from ttsprosody.files.reading import check_format_version

FORMAT_VERSION = 1
Arrays = dict[str, NDArray[Any]]


def map_arrays(path: Path) -> Arrays:
    """Map a `.npy` file of one record whose fields are arrays, which is far quicker than reading `.npz`."""
    try:
        record = np.asarray(np.load(path, mmap_mode="r", allow_pickle=False))
        arrays = {name: record[name][0] for name in record.dtype.names or ()}
    except (EOFError, OSError, ValueError):
        raise InputError(f"{path} is missing or damaged. Install ttsprosody again.") from None
    check_format_version(int(arrays.get("format_version", 0)), FORMAT_VERSION, path)
    return arrays


def key(feature: str) -> int:
    """The number that stands for a feature in a model, the same in every process."""
    return zlib.crc32(feature.encode(errors="replace"))


def find_keys(keys: NDArray[np.uint32], wanted: Iterable[int]) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """For each wanted key, a row of the sorted `keys`, and whether that row holds it."""
    sought = np.fromiter(wanted, np.uint32)
    rows = np.minimum(keys.searchsorted(sought), len(keys) - 1)
    return rows, keys[rows] == sought


class WordClasses:
    """Clusters of word vectors, which tell something of words that training never met."""

    def __init__(self, keys: NDArray[np.uint32], classes: NDArray[np.uint8]) -> None:
        self.keys, self.classes = keys, classes

    def __getitem__(self, word: str) -> list[int]:
        """The word's class by grammar and its class by meaning; empty if it has none."""
        wanted = np.uint32(key(word))
        row = int(self.keys.searchsorted(wanted))
        return self.classes[row].tolist() if row < len(self.keys) and self.keys[row] == wanted else []


def spelling_features(text: str, classes: WordClasses) -> list[str]:
    """What can be known of a word without its sentence."""
    word = text.lower()
    features = [f"word {word}", f"case {text[:1].isupper():d}{text[1:] != word[1:]:d}"]
    if "'" in word:
        before, _, after = word.rpartition("'")
        features += [f"before {before}", f"after {after}"]
        word = before if len(before) > len(after) else after
        features.append(f"word {word}")
    features += [f"suffix {word[-n:]}" for n in range(1, min(6, len(word)))]
    features += [f"prefix {word[:n]}" for n in range(2, min(4, len(word)))]
    known = classes[word]
    return features + ([f"class{kind} {number}" for kind, number in enumerate(known)] or ["no class"])


def setting_features(words: Sequence[Word]) -> list[tuple[str, ...]]:
    """For each word: the marks around it, what its capital is worth there, and if it shares a token."""
    tied = [False, *(a.span == b.span != (0, 0) for a, b in pairwise(words)), False]
    capitals = [word.text[:1].isupper() for word in words]
    casing = "none" if not any(capitals) else "all" if all(capitals) else "some"
    sentence = f"sentence {words[-1].punctuation == '?':d}"
    return [
        (
            sentence,
            f"capital {capital:d} {casing} {index == 0:d}",
            f"mark {word.punctuation}{'-' * word.joined}",
            f"opening {word.opening[-1:]} {word.is_letter:d}",
            f"tied {tied[index]:d}{tied[index + 1]:d}",
        )
        for index, (word, capital) in enumerate(zip(words, capitals, strict=True))
    ]


class WordNetwork:
    """Gives each word of a sentence a vector, and from that a score for each part of speech."""

    def __init__(self, arrays: Arrays) -> None:
        self.tags: list[str] = arrays["tags"].tolist()
        self.classes = WordClasses(arrays["class_keys"], arrays["classes"])
        self._arrays = arrays
        self._layers = arrays["layers"].astype(np.float32)
        self._spelling = lru_cache(maxsize=8192)(
            lambda text: self._embed(spelling_features(text, self.classes))
        )
        self._setting = lru_cache(maxsize=1024)(self._embed)

    def _embed(self, features: Iterable[str]) -> NDArray[np.float32]:
        rows, found = find_keys(self._arrays["keys"], map(key, features))
        rows = rows[found]
        return self._arrays["scales"][rows] @ self._arrays["embeddings"][rows]

    def encode(self, words: Sequence[Word]) -> NDArray[np.float32]:
        """One row for each word of a sentence, which must not be empty."""
        embedded = np.array([self._spelling(word.text) for word in words])
        embedded += np.array([self._setting(features) for features in setting_features(words)])
        padded = np.zeros((len(words) + 2, self._layers.shape[-1]), np.float32)
        hidden = padded[1:-1]
        hidden += embedded @ self._arrays["widening"]
        for (left, middle, right), bias in zip(self._layers, self._arrays["biases"], strict=True):
            hidden += np.maximum(padded[:-2] @ left + hidden @ middle + padded[2:] @ right + bias, 0)
        return hidden

    def tag_scores(self, hidden: NDArray[np.float32]) -> NDArray[np.float32]:
        """Log probabilities of `tags`, up to a constant in each row."""
        return hidden @ self._arrays["output"] + self._arrays["output_bias"]


@cache
def load_network(base: str) -> WordNetwork | None:
    """The network of a language without its region, if it has one."""
    path = lexicon_path(base, "tagger.npy")
    return WordNetwork(map_arrays(path)) if path.is_file() else None


TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "SCONJ",
    "SYM", "VERB", "X",
)  # fmt: skip


def tag(words: Sequence[Word], lang: str) -> list[str]:
    """A Universal Dependencies part of speech for each word of one sentence.

    A contraction takes the tag of its first part ("don't", "im", "del"), an elision that of the part after
    the apostrophe ("l'homme"). Without a tagger, a word that is no listed function word is ``X``.

    Examples
    --------
    >>> tag([Word(text, (0, 0)) for text in ["Close", "the", "door"]], "en-US")
    ['VERB', 'DET', 'NOUN']
    """
    network = load_network(base_language(lang))
    if network is None or not words:
        return [function_tags(lang).get(word.key, "X") for word in words]
    best = network.tag_scores(network.encode(words)).argmax(axis=1)
    return [network.tags[index] for index in best.tolist()]
