"""Text as it is written to sentences of words as they are said. See ``docs/normalisation.md``."""

from collections.abc import Iterator, Sequence

from ttsprosody.text.normalise.scanner import scan
from ttsprosody.text.normalise.sentences import sentences
from ttsprosody.text.spoken import Reading, SpokenSentence

__all__ = ["normalise"]


def normalise(
    text: str,
    lang: str,
    *,
    readings: Sequence[Reading] = (),
    emoji: bool = False,
    urls: str = "short",
    quiet: bool = False,
) -> Iterator[SpokenSentence]:
    """Read `text` aloud, a sentence at a time.

    Parameters
    ----------
    lang
        One of our language names, such as ``en-US``.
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
    return sentences(scan(text, lang, readings, emoji=emoji, urls=urls, quiet=quiet))
