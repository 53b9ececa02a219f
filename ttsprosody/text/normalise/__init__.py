"""Text as it is written to sentences of words as they are said. See ``docs/normalisation.md``."""

from collections.abc import Iterable, Iterator, Sequence

from ttsprosody.core.draft import Draft, Word
from ttsprosody.limits import MAX_SENTENCE_LETTERS, MAX_SENTENCE_WORDS
from ttsprosody.text.normalise.mapped_text import Reading
from ttsprosody.text.normalise.scanner import scan


def normalise(
    text: str,
    lang: str,
    *,
    region: str = "",
    readings: Sequence[Reading] = (),
    emoji: bool = False,
    urls: str = "short",
    quiet: bool = False,
) -> Iterator[Draft]:
    """Read `text` aloud, a sentence at a time.

    Parameters
    ----------
    lang
        One of our language names, such as ``en-US``.
    region
        A country such as ``MX``, for a language whose name has none. It decides what ``$`` is.
    readings
        What markup says about stretches of the text.
    emoji
        Name emoji, instead of passing over them.
    urls
        ``short`` reads a web address without its scheme and query; ``domain`` says the domain alone.
    quiet
        Do not warn of what cannot be read, as the text will be normalised again.

    Examples
    --------
    >>> [[word.text for word in sentence.words] for sentence in normalise("Pay Dr. Li $25. Now!", "en-US")]
    [['Pay', 'Doctor', 'Li', 'twenty', 'five', 'dollars'], ['Now']]
    """
    words = scan(text, lang, region, readings, emoji=emoji, urls=urls, quiet=quiet)
    for sentence, ends_paragraph in _sentences(words):
        for word in sentence:
            word.joined = word.joined and not word.punctuation and word is not sentence[-1]
        yield Draft(sentence, text, lang, ends_paragraph)


_CUT_QUALITY = {"": 0, '"': 1, "(": 2, ")": 2, ",": 3, "—": 4, ":": 4}
_BEST_CUT = 5


def _best_cut(words: list[Word]) -> int:
    """How many words to keep: up to the last of the strongest marks, or else to the end of a token."""

    def quality(count: int) -> tuple[int, bool, bool, int]:
        last = words[count - 1]
        mark = _CUT_QUALITY.get(last.punctuation, _BEST_CUT)
        return mark, last.span != words[count].span, not last.joined, count

    return max(range(len(words) // 4, len(words)), key=quality)


def _sentences(words: Iterable[Word]) -> Iterator[tuple[list[Word], bool]]:
    """Sentences of bounded length, and whether each ends a paragraph."""
    held: list[Word] = []
    n_letters = 0
    for word in words:
        if held and held[-1].ends_sentence:
            yield held, held[-1].ends_paragraph
            held, n_letters = [], 0
        held.append(word)
        n_letters += len(word.text)
        if len(held) > MAX_SENTENCE_WORDS or n_letters > MAX_SENTENCE_LETTERS:
            count = _best_cut(held)
            # The comma keeps the voice from falling as if the sentence were over.
            held[count - 1].punctuation = held[count - 1].punctuation or ","
            yield held[:count], False
            held = held[count:]
            n_letters = sum(len(one.text) for one in held)
    if held:
        yield held, False
