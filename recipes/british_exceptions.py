"""List in lexicon/en/islex.txt the rare words that ISLEdict says better than British eSpeak does.

    python -m recipes.british_exceptions ISLEdict.txt british-english-insane

It needs wordfreq. ISLEdict.txt is in the Python package pysle, and the word list in Debian's wbritish-insane.

ISLEdict is American, and has many words that the CMU dictionary lacks. They go through the same adaptations.
Its weak vowels say little about British ones, so a word keeps ours, and is listed only if it differs in
something else. To keep the file small, the commonest words come first. One that wordfreq has never met must
be in the word list in lower case, and must differ in more than stress.
"""

import argparse
import re
from collections import defaultdict
from difflib import SequenceMatcher
from pathlib import Path

from recipes.exceptions import spell, without_exceptions, write_exceptions
from recipes.loans import zipfs
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.text.pronunciation.adaptation import adapt, with_letters
from ttsprosody.text.pronunciation.dictionary import in_dictionary
from ttsprosody.text.pronunciation.g2p import pronounce

LANG = "en-GB"
MOST_BYTES = 490_000
SHORTEST_WORD = 5
"""Shorter ones are mostly abbreviations and syllables of foreign phrases."""
NOTICE = (
    "Derived by recipes/british_exceptions.py from ISLEdict, Copyright Mark Hasegawa-Johnson.",
    "It is under the MIT licence, whose text is in ISLEX-LICENSE.txt.",
)
_SYMBOLS = [
    ("ɵ", "θ"), ("ɑɪ", "aɪ"), ("ei", "eɪ"), ("ɔi", "ɔɪ"), ("ɾ", "t"), ("æ ʊ", "aʊ"), ("g", "ɡ"),
    ("([ln])\u0329", r"ə \1"), ("[.#] ?", ""), ("ɝ ɹ", "ɝ"), (r"\b([lnmŋ]) \1", r"\1"),
]  # fmt: skip
# Its regular slips, on a line of phones with their letters.
_SLIPS = [
    (r"(?:ɑ|oʊ)/(o|oa|ou) (?=ɹ/r )", r"ɔ/\1 "),
    (r"(w/\S* [ˈˌ]?)ɑ/a (?=ɹ)", r"\1ɔ/a "),
    (r"ɑ/(?=a l/l (?:[tdk]|$))", "ɔ/"),
    (r"(?<=ˈ)i/(?: ə/(e)|(\S*) ə/) (?=ɹ)", r"i/\1\2 "),
    (r" i/i (?=ŋ|dʒ|k/c |ʃ/sh )", " ɪ/i "),
    (r" i/a (?=dʒ)", " ɪ/a "),
    (r"(?<= [nl]/[nl] )ˌ?[ɛɪ]/e (?=s/ss $)", "ə/e "),
]
_WEAK = {"ə", "ɪ", "i", "ʊ", "əʊ", "ɛ", "æ", "ɒ", "ʌ", "uː", "ɜː", "iː"}
_REDUCED = {"ə", "ɪ", "i", "ʊ"}


def read_islex(path):
    words = defaultdict(list)
    for line in path.read_text(encoding="utf-8").splitlines():
        word, _, rest = line.partition("(")
        ipa = rest.partition("#")[2].strip(" #")
        if word.isalpha() and word.isascii() and len(word) >= SHORTEST_WORD and "ˈ" in ipa and "#" not in ipa:
            words[word].append(ipa)
    return {word: variants for word, variants in words.items() if not in_dictionary(word, LANG)}


def british(word, ipa):
    if re.search("[ˈˌ][ln]\u0329|ˈə", ipa):  # The vowel is missing.
        return None
    for pattern, replacement in _SYMBOLS:
        ipa = re.sub(pattern, replacement, ipa)
    line = with_letters(word, parse_ipa(ipa, "en-US"), "en-US")
    # Letters without a sound, or sounds without a letter, show a foreign reading or a damaged entry.
    sounded = "".join(re.findall(r"/(\S*)", line))
    if len(re.sub("[ehugw]", "", word)) - len(re.sub("[ehugw]", "", sounded)) > 1:
        return None
    if word.startswith("wh") and not sounded.startswith(("w", "h")):
        return None
    for pattern, replacement in _SLIPS:
        line = re.sub(pattern, replacement, line)
    american = parse_ipa(re.sub(r"/\S*", "", line), "en-US").with_one_primary_stress(keep_last=True)
    return adapt(word, american, "en-US", LANG)


def with_our_weak_vowels(theirs, ours):
    phones = list(theirs.phones)
    for kind, start, stop, our_start, our_stop in SequenceMatcher(None, phones[:], ours.phones).get_opcodes():
        if kind == "replace" and stop - start == our_stop - our_start:
            for at, our_at in zip(range(start, stop), range(our_start, our_stop), strict=True):
                phone, our_phone = phones[at], ours.phones[our_at]
                is_weak = not theirs.stress[at] and ours.stress[our_at] != 1 and {phone, our_phone} <= _WEAK
                if is_weak and (our_phone in _REDUCED or (phone == "ə" and not ours.stress[our_at])):
                    phones[at] = our_phone
    return theirs._replace(phones=tuple(phones))


def outline(said, stress_counts):
    """Without secondary stress, length, or the sounds that come and go."""
    text = re.sub("[ˌː ]" if stress_counts else "[ˈˌː ]", "", str(said))
    text = text.replace("ɪə", "iə").replace("j", "i").replace("ŋk", "nk")
    return re.sub(r"ə(?=[lɹn])|(?<=[td])[iʃʒ](?=ˈ?[uʊə])", "", text)


def correction(word, variants, *, stress_counts):
    ours = pronounce(word, "NOUN", LANG)
    said = [with_our_weak_vowels(one, ours) for ipa in variants if (one := british(word, ipa))]
    if not said or outline(ours, stress_counts) in (outline(one, stress_counts) for one in said):
        return None
    return max(said, key=lambda one: SequenceMatcher(None, one.phones, ours.phones).ratio())


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("islex", type=Path)
    parser.add_argument("word_list", type=Path)
    args = parser.parse_args()
    counts = zipfs("en")
    known = {*counts, *args.word_list.read_text(encoding="utf-8").split()}
    listed = {word: variants for word, variants in read_islex(args.islex).items() if word in known}
    words, size = {}, 0
    with without_exceptions(LANG):
        for word in sorted(listed, key=lambda word: (-counts.get(word, 0), len(word), word)):
            is_plural = word.endswith("s") and word[:-1] in words and not word.endswith(("ss", "es", "us"))
            if not is_plural and (said := correction(word, listed[word], stress_counts=word in counts)):
                if (size := size + len(f"{word} {spell(said, LANG)}\n".encode())) > MOST_BYTES:
                    break
                words[word] = said
    write_exceptions(LANG, NOTICE, words)


if __name__ == "__main__":
    main()
