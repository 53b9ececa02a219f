"""What the text tells of each word, as names that a model has weights for."""

from math import log2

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
