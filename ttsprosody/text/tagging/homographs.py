"""Which reading of a homograph a sentence means. `docs/tagging.md` has the method and its accuracy."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.draft import Word
from ttsprosody.core.languages import base_language, lexicon_path, load_lexicon
from ttsprosody.text.tagging.tagger import Arrays, WordNetwork, find_keys, key, load_network, map_arrays

_NEAR_WORDS, _FAR_WORDS = 3, 15
_LEAST_PROBABILITY = 1e-3
_TRUST_IN_TAGGER = 0.5  # Its probabilities are too sure, and would drown what a word's own context says.


def context_features(
    words: Sequence[Word], tags: Sequence[str], index: int, network: WordNetwork
) -> list[str]:
    """What surrounds a word: its neighbours in place, and the words and meanings further off."""

    def at(offset: int) -> tuple[str, str]:
        inside = 0 <= index + offset < len(words)
        return (words[index + offset].text.lower(), tags[index + offset]) if inside else ("", "")

    word = words[index]
    (left, left_tag), (right, right_tag) = at(-1), at(1)
    if word.punctuation:
        right = right_tag = word.punctuation
    features = [
        "prior",
        f"capital {word.text[:1].isupper():d} {index == 0:d}",
        f"tag {tags[index]}",
        f"left {left}",
        f"right {right}",
        f"left tag {left_tag}",
        f"right tag {right_tag}",
        f"left two {at(-2)[0]} {left}",
        f"right two {right} {at(2)[0]}",
        f"around {left} {right}",
    ]
    for offset in range(max(-index, -_FAR_WORDS), min(len(words) - index, _FAR_WORDS + 1)):
        if offset:
            other = at(offset)[0]
            features += [f"far {other}", *(f"topic {topic}" for topic in network.classes[other][1:])]
            if abs(offset) <= _NEAR_WORDS:
                features.append(f"near {other} {offset > 0:d}")
    return list(dict.fromkeys(features))


def kind_evidence(network: WordNetwork, vector: NDArray[np.float32], allowed: Sequence[str]) -> float:
    """How well the word with this vector fits the `allowed` tags: a damped log probability."""
    scores = network.tag_scores(vector)
    odds = np.exp(scores - scores.max())
    probability = odds[[tag in allowed for tag in network.tags]].sum() / odds.sum()
    return _TRUST_IN_TAGGER * float(np.log(probability + _LEAST_PROBABILITY))


@cache
def _load_weights(base: str) -> Arrays:
    """Empty for a language whose homographs are told apart by their parts of speech alone."""
    path = lexicon_path(base, "homographs.npy")
    return map_arrays(path) if path.is_file() else {}


def _learned_score(weights: Arrays, reading: str, features: list[str], vector: NDArray[np.float32]) -> float:
    if not weights:
        return 0.0
    rows, found = find_keys(weights["keys"], (key(f"{reading} {feature}") for feature in features))
    score = weights["weights"][rows[found]].sum(dtype=np.float32)
    rows, found = find_keys(weights["readings"], [key(reading)])
    return float(score + (weights["directions"][rows[found]] @ vector).sum())


def choose_readings(words: Sequence[Word], tags: Sequence[str], lang: str) -> dict[int, str]:
    """The phones of each homograph of a sentence, by its index.

    Examples
    --------
    >>> words = [Word(text, (0, 0)) for text in ["Wind", "the", "clock"]]
    >>> choose_readings(words, ["VERB", "DET", "NOUN"], "en-US")
    {0: 'w ˈaɪ n d'}
    """
    lexicon = load_lexicon(lang, "homographs")
    homographs = lexicon.get("words", {})
    places = [index for index, word in enumerate(words) if word.text.lower() in homographs]
    network = load_network(base_language(lang))
    if not places or network is None:
        return {}
    weights, hidden = _load_weights(base_language(lang)), network.encode(words)
    chosen = {}
    for index in places:
        word, features = words[index].text.lower(), context_features(words, tags, index, network)
        scores = {
            name: _learned_score(weights, f"{word} {name}", features, hidden[index])
            + kind_evidence(network, hidden[index], lexicon["kinds"][name.split()[0]])
            for name in homographs[word]
        }
        chosen[index] = homographs[word][max(scores, key=scores.__getitem__)]
    return chosen
