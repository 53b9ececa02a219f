"""Words to sentences of bounded length."""

from collections.abc import Iterable, Iterator

from ttsprosody.core.limits import MAX_SENTENCE_LETTERS, MAX_SENTENCE_WORDS
from ttsprosody.text.normalise.cursor import Word
from ttsprosody.text.spoken import SpokenSentence, SpokenWord

_CUT_QUALITY = {"": 0, '"': 1, "(": 2, ")": 2, ",": 3, "—": 4, ":": 4}
_BEST_CUT = 5


def _best_cut(words: list[Word]) -> int:
    """How many words to keep: up to the last of the strongest marks, or else to the end of a token."""

    def quality(count: int) -> tuple[int, bool, bool, int]:
        last = words[count - 1]
        mark = _CUT_QUALITY.get(last.punctuation, _BEST_CUT)
        return mark, last.span != words[count].span, not last.joined, count

    return max(range(len(words) // 4, len(words)), key=quality)


def _frozen(words: list[Word]) -> tuple[SpokenWord, ...]:
    words[-1].joined = False
    return tuple(
        SpokenWord(w.text, w.span, w.punctuation, w.opening, w.is_letter, w.joined and not w.punctuation)
        for w in words
    )


def sentences(words: Iterable[Word]) -> Iterator[SpokenSentence]:
    held: list[Word] = []
    n_letters = 0
    for word in words:
        if held and held[-1].ends_sentence:
            yield SpokenSentence(_frozen(held), held[-1].ends_paragraph)
            held, n_letters = [], 0
        held.append(word)
        n_letters += len(word.text)
        if len(held) > MAX_SENTENCE_WORDS or n_letters > MAX_SENTENCE_LETTERS:
            count = _best_cut(held)
            # The comma keeps the voice from falling as if the sentence were over.
            held[count - 1].punctuation = held[count - 1].punctuation or ","
            yield SpokenSentence(_frozen(held[:count]))
            held = held[count:]
            n_letters = sum(len(one.text) for one in held)
    if held:
        yield SpokenSentence(_frozen(held))
