"""Derive lexicon/de/dictionary.json from MaryTTS's German lexicon.

    python -m recipes.german_dictionary CORPORA

It keeps the words that our morphology cannot build from shorter ones, gives the last part of a compound a
secondary stress, and lists the short words that mislead as parts. Our own pronunciations.yaml overrides the
lexicon. Held-out words are not used.
"""

import argparse
import json
import re
from collections import Counter

from recipes.german_lexicon import LANG, is_held_out, read_lexicon, syllable_starts
from ttsprosody.core.languages import lexicon_path, load_lexicon, load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.files.writing import write_file
from ttsprosody.text.pronunciation.dictionary import FORMAT_VERSION
from ttsprosody.text.pronunciation.espeak import phonemise
from ttsprosody.text.pronunciation.morphology import Morphology

NOTICE = (
    "Derived from the German lexicon of MaryTTS (marytts/marytts-lexicon-de), Copyright 2009-2010 DFKI GmbH. "
    "It is free software under the GNU Lesser General Public License, version 3, and comes without any "
    "warranty; see <https://www.gnu.org/licenses/>. Changed by recipes/german_dictionary.py."
)
PART_SIZES = range(3, 7)
# The lexicon sometimes ends a syllable after an ambisyllabic consonant, as in "sing-en".
FALSE_BOUNDARY = re.compile(r"(?<=ŋ)\.(?=[əɐʊɪ])|(?<=[ptkfsʃçxmnl])\.(?=ə)")


def spell(pronunciation):
    """Unspaced IPA, with a dot where the syllabifier would go wrong or two phones would read as one."""
    phones, stress, starts = pronunciation
    dots = starts - syllable_starts(pronunciation._replace(onsets=frozenset()))
    dots |= {i for i in starts if phones[i - 1] + phones[i] in inventory(LANG)}
    return "".join("." * (i in dots) + ("", "ˈ", "ˌ")[stress[i]] + phone for i, phone in enumerate(phones))


def bare(ipa):
    return re.sub("[ˈˌ.]", "", ipa)


def agrees(built, listed):
    """The same phones and primary stress, and every syllable start that the listed word marks."""
    return re.fullmatch("[.ˌ]*".join(map(re.escape, listed.replace("ˌ", ""))), built.lstrip("ˌ")) is not None


def outvoted(word, built):
    """Whether eSpeak sides with the morphology against the lexicon, which has many slips."""

    def outline(ipa):
        ipa = re.sub("[_ˌ.ʔ ]", "", ipa).replace("??", "ʊɐ").replace("ɔø", "ɔʏ").replace("ɜ", "əʁ")
        ipa = re.sub("(?<=[aɑeɛiɪoɔuʊyʏøœː])ɐ|[rɾ]", "ʁ", ipa).replace("ɐ", "əʁ")
        return ipa.replace("ɑ", "a").replace("ʏ", "y")

    return outline(phonemise(word, load_rules(LANG, "language")["espeak"])) == outline(built)


def false_parts(words):
    """The short strings that, at the start and at the end of other words, mostly sound unlike themselves."""
    morphology, alone = Morphology(LANG, words), {}
    heads, tails = Counter(), Counter()
    for word, ipa in words.items():
        for size in (size for size in PART_SIZES if size + 2 <= len(word)):
            for part, votes, is_head in ((word[:size], heads, True), (word[-size:], tails, False)):
                if part not in alone:
                    alone[part] = morphology.simple(part)
                if alone[part] is None:
                    continue
                said = alone[part].ipa
                if is_head:
                    fits = ipa.replace(".", "").startswith(said.replace(".", ""))
                else:
                    fits = bare(ipa).endswith(bare(said))
                # Many words start with the letters of another by chance, so a miss says less there.
                votes[part] += 1 if fits else -0.3 if is_head else -1
    return [sorted(part for part, score in votes.items() if score < -0.9) for votes in (heads, tails)]


def with_secondary_stress(word, ipa, morphology, false_tails):
    """Stress the longest word that ends this one, if it follows the primary stress."""
    for start in range(2, len(word) - 3):
        tail = None if word[start:] in false_tails else morphology.simple(word[start:])
        if tail is None or tail.cost >= load_lexicon(LANG, "morphology")["costs"]["bare_stem"]:
            continue
        before, _, after = (bare(half) for half in tail.ipa.partition("ˈ"))
        found = re.search(rf"ˈ.+?{r'[.]?'.join(before)}[.]?(?={r'[.]?'.join(after)}$)", ipa)
        if found and (before or not re.search("[aɔe]$", found[0])):
            return f"{ipa[: found.end()]}ˌ{ipa[found.end() :]}"
    return ipa


def derive(lexicon):
    numeral = "|".join(load_lexicon(LANG, "morphology")["numerals"].split())
    number = re.compile(f"(?:und|{numeral}){{2,}}(?:s?te.?)?")  # Regular, but often wrong in the lexicon.
    words = {}
    for word in sorted(lexicon, key=str.islower):  # The lower-case word wins over the noun.
        if any(lexicon[word].stress) and not number.fullmatch(word.lower()):
            words[word.lower()] = spell(lexicon[word])
    ours = load_lexicon(LANG, "pronunciations")["words"]
    kept = {word: ipa for word, ipa in ours.items() if word.islower() and isinstance(ipa, str)}
    words |= kept
    false_heads, false_tails = false_parts(words)
    whole, morphology = Morphology(LANG, words), Morphology(LANG, kept, false_heads, false_tails)
    pending, misleading = sorted(words.keys() - kept, key=lambda word: (len(word), word)), set(false_tails)
    while True:  # A word that is added can change how another is built.
        for word in pending:
            built = morphology.analyse(word)
            # Infinitives and plurals stay, since they show how a stem ends before a vowel.
            is_stem = len(word) < 9 and word.endswith("en")
            if is_stem or built is None or not (agrees(built.ipa, words[word]) or outvoted(word, built.ipa)):
                kept[word] = with_secondary_stress(word, words[word], whole, misleading)
        remaining = [word for word in pending if word not in kept]
        if len(remaining) == len(pending):
            break
        pending = remaining
    return {
        "format_version": FORMAT_VERSION,
        "notice": NOTICE,
        "false_heads": false_heads,
        "false_tails": false_tails,
        "words": {word: FALSE_BOUNDARY.sub("", kept[word]) for word in sorted(kept)},
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpora")
    lexicon = read_lexicon(parser.parse_args().corpora)
    dictionary = derive({word: said for word, said in lexicon.items() if not is_held_out(word)})
    text = json.dumps(dictionary, ensure_ascii=False, indent=0, separators=(",", ":"))
    write_file(lexicon_path(LANG, "dictionary.json"), f"{text}\n".encode())
    print(f"Kept {len(dictionary['words'])} of {len(lexicon)} words.")


if __name__ == "__main__":
    main()
