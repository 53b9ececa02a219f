"""What the text tells of each word, as named cues, and a ridge regression of a speaker's offsets on them."""

from collections import Counter
from collections.abc import Sequence
from math import log2

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values

_LONGEST_PATTERN = 5
_LONGEST_WORD = 12


def _coarse(count: int) -> int:
    """Exact up to 4, and then in ever wider steps."""
    return min(round(3 * log2(count + 1)), 15)


def _sounds(utt: Utterance) -> list[list[str]]:
    """The labels come from loudness and length, so a word's own phones bear on them."""
    patterns, vowels, symbols = [""] * len(utt.words), [""] * len(utt.words), utt.phones.symbol
    columns = utt.syllables.word_index, utt.syllables.stress, symbols[utt.syllable_nucleus]
    for index, stress, vowel in zip(*(column.tolist() for column in columns), strict=True):
        patterns[index] += str(stress)
        if stress == 1 or not vowels[index]:
            vowels[index] = vowel
    edges = utt.word_first_phone.tolist(), utt.word_last_phone.tolist()
    return [
        [
            f"stress {pattern[:_LONGEST_PATTERN]}",
            f"phones {min(last - first + 1, _LONGEST_WORD)}",
            f"vowel {vowel}",
            f"first phone {symbols[first]}",
            f"last phone {symbols[last]}",
        ]
        for pattern, vowel, first, last in zip(patterns, vowels, *edges, strict=True)
    ]


def word_cues(utt: Utterance) -> list[list[str]]:
    """The same number of cues for every word. They ignore its neighbours, but not its place."""
    names = (
        "pos", "is_function", "punctuation", "is_given", "word_in_phrase", "words_to_phrase_end",
        "word_in_sentence", "words_to_sentence_end", "tune",
    )  # fmt: skip
    columns = (feature_values(utt, name, "word").tolist() for name in names)
    return [
        [
            f"word {text.lower()}",
            f"pos {pos} {function:d}",
            f"mark {mark}",
            f"given {given:d}",
            f"capitals {text[:1].isupper() and first > 0:d}{text[1:].isupper():d}",
            f"ending {text[-2:].lower()}",
            f"letters {min(len(text), _LONGEST_WORD)}",
            f"in phrase {_coarse(before)}",
            f"to phrase end {_coarse(after)}",
            f"in sentence {_coarse(first)}",
            f"to sentence end {_coarse(last)}",
            f"tune {tune}",
            *sounds,
        ]
        for text, sounds, pos, function, mark, given, before, after, first, last, tune in zip(
            utt.words.text, _sounds(utt), *columns, strict=True
        )
    ]


Offsets = dict[str, list[float]]
"""Per cue, what it adds to prominence and to boundary strength."""

# A cue must be seen this often to get half of its apparent effect, so a small corpus changes little.
_PENALTY = 40.0
_FEWEST_CASES = 3


def context_cues(utt: Utterance, cues: list[list[str]], prior: Floats) -> list[list[str]]:
    """A word's own cues, those of its neighbours, and the prior's opinion of both."""
    names = ("previous_pos", "pos", "next_pos", "next_word")
    levels = (3 * prior).astype(int).tolist()
    following = [level for level, _ in levels[1:]] + [-1]
    columns = (feature_values(utt, name).tolist() for name in names)
    return [
        [
            *own,
            f"after {previous} {pos}",
            f"before {pos} {next_pos}",
            f"next pos {next_pos}",
            f"next word {next_word}",
            f"prior prominence {prominence}",
            f"prior boundary {boundary}",
            f"next prior prominence {next_level}",
        ]
        for own, (prominence, boundary), next_level, previous, pos, next_pos, next_word in zip(
            cues, levels, following, *columns, strict=True
        )
    ]


def fit_offsets(cues: Sequence[list[str]], errors: Floats) -> Offsets:
    """Regress the prior's errors, of shape (words, 2) and NaN where unmeasured, on the cues."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.linalg import lsqr

    counts = Counter(cue for word in cues for cue in word)
    columns = {cue: index for index, cue in enumerate(c for c, n in counts.items() if n >= _FEWEST_CASES)}
    cells = [(row, columns[cue]) for row, word in enumerate(cues) for cue in word if cue in columns]
    if not cells:
        return {}
    design = csr_matrix((np.ones(len(cells)), np.array(cells).T), shape=(len(cues), len(columns)))
    weights = np.zeros((len(columns), 2))
    for index, error in enumerate(errors.T):
        if (known := np.isfinite(error)).any():
            weights[:, index] = lsqr(design[known], error[known], damp=_PENALTY**0.5)[0]
    return dict(zip(columns, weights.round(3).tolist(), strict=True))


def apply_offsets(offsets: Offsets, cues: Sequence[list[str]]) -> Floats:
    """What to add to the prior's scores: shape (words, 2)."""
    nothing = [0.0, 0.0]
    return np.array([[offsets.get(cue, nothing) for cue in word] for word in cues]).sum(axis=1)
