"""List in lexicon/en/unadapted.txt the words whose British form no rule can make from the American one.

    python -m recipes.british_words

It needs wordfreq. eSpeak has both dialects. Where our adaptations do not lead from its American form of a
common word to its British one, as in "tomato" and "garage", nor from the dictionary's, the word is left to
eSpeak. So is a very common word in whose vowels the two disagree, as eSpeak's makers checked those by hand.
"""

import re
from unittest.mock import patch

from recipes.loans import zipfs
from ttsprosody.core.languages import lexicon_path, load_rules
from ttsprosody.files.writing import write_file
from ttsprosody.text.pronunciation.adaptation import adapt
from ttsprosody.text.pronunciation.dictionary import look_up
from ttsprosody.text.pronunciation.g2p import from_espeak

RAREST_ZIPF = 2.7
COMMON_ZIPF = 3.7


def outline(said):
    """Without secondary stress, length, or the difference between weak vowels."""
    return re.sub(r"(?<![ˈ\w])[ɪi](?!ə)", "ə", re.sub("[ˌː]", "", str(said)))


def vowels(said):
    return re.findall(r"ˈ\S+|(?<!\S)[^\səbdfhjklmnpstvwzðŋɡɹʃʒθ]\S*", outline(said))


def differs(word, zipf):
    listed = look_up(word, "en-US")
    if listed is None:
        return False
    ours, british = adapt(word, listed, "en-US", "en-GB"), from_espeak(word, "en-GB")
    with patch.dict(load_rules("en-GB", "language"), espeak_corrections=()):
        uncorrected = from_espeak(word, "en-GB")
    if outline(ours) in (outline(british), outline(uncorrected)):
        return False
    if zipf >= COMMON_ZIPF and vowels(ours) != vowels(british):
        return True
    return outline(adapt(word, from_espeak(word, "en-US"), "en-US", "en-GB")) != outline(british)


def main():
    counted = ((word, zipf) for word, zipf in zipfs("en").items() if zipf >= RAREST_ZIPF and word.isascii())
    words = sorted(word for word, zipf in counted if differs(word, zipf))
    header = "# Made by recipes/british_words.py."
    write_file(lexicon_path("en", "unadapted.txt"), "\n".join([header, *words, ""]).encode())
    print(f"{len(words)} words.")


if __name__ == "__main__":
    main()
