"""Whether a transcript is in another language. Read by the wrong rules, it still half fits its recording."""

import math
import re
import unicodedata
from collections import Counter
from functools import cache

from ttsprosody.core.languages import base_language, lexicon_path, list_languages
from ttsprosody.files.reading import read_text

_MOST_CHARACTERS = 2000
_SMOOTHING = 5.0
_LEAST_ODDS, _ODDS_PER_CONFIDENCE, _USUAL_CONFIDENCE = 4.0, 100.0, 0.65
"""Natural logarithms. The better a recording fits, the more foreign its spelling must be."""


def _trigrams(text: str) -> list[str]:
    words = [f"  {word} " for word in re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", text).lower())]
    return [word[index : index + 3] for word in words for index in range(len(word) - 2)]


class _Spelling:
    """How likely each letter is after the two before it."""

    def __init__(self, sample: str) -> None:
        trigrams = _trigrams(sample)
        self._counts = Counter(one[start:] for one in trigrams for start in range(3))
        self._contexts = Counter(one[start:2] for one in trigrams for start in range(3))

    def log_likelihood(self, trigrams: list[str]) -> float:
        total = 0.0
        for one in trigrams:
            chance = 0.02
            for start in (2, 1, 0):
                seen = self._counts[one[start:]] + _SMOOTHING * chance
                chance = seen / (self._contexts[one[start:2]] + _SMOOTHING)
            total += math.log(chance)
        return total


@cache
def _spellings() -> dict[str, _Spelling]:
    """Of each language that has prompts to learn it from."""
    paths = {base_language(lang): lexicon_path(lang, "prompts.txt") for lang in list_languages()}
    return {base: _Spelling(read_text(path)) for base, path in paths.items() if path.is_file()}


def doubt_language(text: str, lang: str, confidence: float) -> str:
    """Why `lang` seems wrong for a text whose alignment has this confidence; empty if it does not."""
    trigrams, own = _trigrams(text[:_MOST_CHARACTERS]), base_language(lang)
    scores = {base: spelling.log_likelihood(trigrams) for base, spelling in _spellings().items()}
    if own not in scores:
        return ""
    best = max(scores, key=scores.__getitem__)
    needed = _LEAST_ODDS + _ODDS_PER_CONFIDENCE * max(confidence - _USUAL_CONFIDENCE, 0)
    if scores[best] - scores[own] <= needed:
        return ""
    return f"The text is spelled more like {best} than {lang}. Check the language, which --lang sets."
