"""List the English names and loans of a language in lexicon/<language>/loans.txt.

    python -m recipes.loans de es fr

It needs wordfreq. A word is English if it is commonest in English, is spelled more like English words than
like native ones, and is about as common in the language as in others that only borrow it. A native word
that English shares, such as the French "pain", is far commoner. recipes/loans.yaml overrules that for
single words.
"""

import argparse
import math
import re
from collections import Counter
from functools import cache
from pathlib import Path
from statistics import median

from ttsprosody.core.languages import lexicon_path, load_rules
from ttsprosody.files.cache import load_yaml
from ttsprosody.files.writing import write_file
from ttsprosody.text.pronunciation.dictionary import in_dictionary, morphology

BORROWERS = ("de", "es", "fr", "it", "nl", "pl", "pt", "sv")
RAREST_ZIPF = 1.0
ORDER = 4


@cache
def zipfs(lang):
    """Each word's frequency as the base-10 logarithm of its count in a thousand million words."""
    from wordfreq import get_frequency_list

    bands = enumerate(get_frequency_list(lang))
    return {word: 9 - band / 100 for band, words in bands for word in words if word.isalpha()}


def zipf(word, lang):
    return zipfs(lang).get(word, RAREST_ZIPF)


class Spelling:
    """An interpolated model of the letters of a language's own words."""

    def __init__(self, lang, others):
        own = [
            word
            for word, count in zipfs(lang).items()
            if count > 2.3 and all(count - zipf(word, other) > 0.6 for other in others)
        ]
        self._grams = Counter(
            gram[start:] for word in own for gram in self._of(word) for start in range(ORDER)
        )
        self._contexts = Counter()
        for gram, count in self._grams.items():
            self._contexts[gram[:-1]] += count

    @staticmethod
    def _of(word):
        padded = "^" * (ORDER - 1) + word + "$"
        return [padded[start : start + ORDER] for start in range(len(word) + 1)]

    def log_probability(self, word):
        total = 0.0
        for gram in self._of(word):
            probability = 1 / 30
            for part in (gram[start:] for start in reversed(range(ORDER))):
                probability = (self._grams[part] + 8 * probability) / (self._contexts[part[:-1]] + 8)
            total += math.log10(probability)
        return total


def is_english(word, lang, english, native):
    elsewhere = [zipf(word, other) for other in BORROWERS if other != lang]
    lead = zipf(word, "en") - max(elsewhere)
    excess = zipf(word, lang) - median(elsewhere)
    looks = english.log_probability(word) - native.log_probability(word)
    if lead < -0.3 or not (in_dictionary(word, "en-US") or (looks > 2 and zipf(word, "en") > 2.5)):
        return False
    return looks > max(0.7, 4 * excess - 0.6, 2.5 - 4 * lead) or (
        lead > 0.8 and excess < 0.2 and looks > -0.5
    )


def is_in_stems(word, lang):
    if load_rules(lang, "language").get("dictionary") != "stems":
        return False
    return morphology(lang).simple(word) is not None


def loans(lang, english):
    settings = load_yaml(Path(__file__).with_suffix(".yaml"))
    native, by_hand = Spelling(lang, ["en"]), settings.get(lang, {})
    found = {
        word
        for word, count in zipfs(lang).items()
        if count >= 1.6 and zipf(word, "en") >= 2.3 and re.fullmatch("(?=.*[aeiouy])[a-z]{4,}", word)
        if re.search(settings["english_letters"], word) or not re.search(by_hand.get("cognates", "^$"), word)
        if is_english(word, lang, english, native) and not is_in_stems(word, lang)
    }
    return (found | set(by_hand.get("english", "").split())) - set(by_hand.get("native", "").split())


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("languages", nargs="+")
    english = Spelling("en", BORROWERS)
    for lang in parser.parse_args().languages:
        words = sorted(loans(lang, english))
        header = "# Made by recipes/loans.py from wordfreq's lists (CC BY-SA 4.0)."
        write_file(lexicon_path(lang, "loans.txt"), "\n".join([header, *words, ""]).encode())
        print(f"{lang}: {len(words)} words.")


if __name__ == "__main__":
    main()
