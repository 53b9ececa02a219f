"""What the text tells of each word, as names that a model has weights for."""

from math import log2

from ttsprosody.core.utterance import Utterance
from ttsprosody.features import feature_values

_LONGEST_PATTERN = 5
_MOST_PHONES = 11


def _coarse(count: int) -> int:
    """Exact up to 4, and then in ever wider steps."""
    return min(round(3 * log2(count + 1)), 15)


def word_cues(utt: Utterance) -> list[list[str]]:
    """The same number of cues for every word. They ignore its neighbours, but not its place."""
    words = utt.words
    patterns = [""] * len(words)
    for index, stress in zip(utt.syllables.word_index.tolist(), utt.syllables.stress.tolist(), strict=True):
        patterns[index] += str(stress)
    names = ("word_in_phrase", "words_to_phrase_end", "word_in_sentence", "words_to_sentence_end", "tune")
    rows = zip(
        words.text,
        words.pos,
        words.punctuation,
        words.is_function.tolist(),
        words.is_given.tolist(),
        patterns,
        (utt.word_last_phone - utt.word_first_phone + 1).tolist(),
        *(feature_values(utt, name, "word").tolist() for name in names),
        strict=True,
    )
    return [
        [
            f"word {text.lower()}",
            f"pos {pos} {function:d}",
            f"mark {mark}",
            f"given {given:d}",
            f"capitals {text[:1].isupper() and first > 0:d}{text[1:].isupper():d}",
            f"ending {text[-2:].lower()}",
            f"stress {pattern[:_LONGEST_PATTERN]}",
            f"phones {min(n_phones, _MOST_PHONES)}",
            f"in phrase {_coarse(before)}",
            f"to phrase end {_coarse(after)}",
            f"in sentence {_coarse(first)}",
            f"to sentence end {_coarse(last)}",
            f"tune {tune}",
        ]
        for text, pos, mark, function, given, pattern, n_phones, before, after, first, last, tune in rows
    ]
