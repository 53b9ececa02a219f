"""Parts of speech for spoken words. `docs/tagging.md` has the method and its accuracy."""

from collections.abc import Sequence

from ttsprosody.core.languages import base_language
from ttsprosody.text.spoken import SpokenWord
from ttsprosody.text.word_network import load_network

TAGS = (
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "SCONJ",
    "SYM", "VERB", "X",
)  # fmt: skip


def tag(words: Sequence[SpokenWord], lang: str) -> list[str]:
    """A Universal Dependencies part of speech for each word of one sentence.

    A contraction takes the tag of its first part ("don't", "im", "del"), an elision that of the part after
    the apostrophe ("l'homme"). In a language without a tagger, every word is ``X``.

    Examples
    --------
    >>> tag([SpokenWord(text, (0, 0)) for text in ["Close", "the", "door"]], "en-US")
    ['VERB', 'DET', 'NOUN']
    """
    network = load_network(base_language(lang))
    if network is None or not words:
        return ["X"] * len(words)
    best = network.tag_scores(network.encode(words)).argmax(axis=1)
    return [network.tags[index] for index in best.tolist()]
