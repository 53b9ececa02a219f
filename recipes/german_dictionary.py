"""Derive lexicon/de/dictionary.json from MaryTTS's German lexicon.

    python -m recipes.german_dictionary CORPORA ngerman

It keeps the words that our morphology cannot build from shorter ones, gives the last part of a compound a
secondary stress, and lists the short words that mislead as parts. Our own pronunciations.yaml overrides the
lexicon. Held-out words are not used.

The lexicon lacks many plain stems, such as "Laub", without which the seams of compounds are missed. They are
taken from `ngerman`, the word list of Debian's wngerman, if wordfreq has met them, and eSpeak says them.
"""

import argparse
import json
import re
from collections import Counter
from pathlib import Path

from recipes.german_lexicon import LANG, is_held_out, read_lexicon, syllable_starts
from recipes.loans import zipfs
from ttsprosody.core.languages import lexicon_path, load_lexicon, load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.files.writing import write_file
from ttsprosody.text.pronunciation.adaptation import corrected
from ttsprosody.text.pronunciation.dictionary import FORMAT_VERSION, is_in_list
from ttsprosody.text.pronunciation.espeak import phonemise
from ttsprosody.text.pronunciation.g2p import _guessed
from ttsprosody.text.pronunciation.morphology import Morphology

NOTICE = (
    "Derived from the German lexicon of MaryTTS (marytts/marytts-lexicon-de), Copyright 2009-2010 DFKI GmbH. "
    "It is free software under the GNU Lesser General Public License, version 3, and comes without any "
    "warranty; see <https://www.gnu.org/licenses/>. Changed by recipes/german_dictionary.py."
)
PART_SIZES = range(3, 7)
# One full vowel, and perhaps a weak ending. eSpeak seldom misreads a word of this shape.
PLAIN_STEM = re.compile(
    "(?:sch[lmnrw]?|s[pt]r?|spl|[bfgkp][lr]?|[dtw]r?|kn|gn|pf[lr]?|zw?|qu|[hjlmnrs])?"
    "(?:[aeiouäöü]h?|ie|ei|au|eu|äu|aa|ee|oo)(?:[lmnr]?(?:[bdfgkpstzßx]|ch|sch|pf|tz|ck|chs|st|ft|cht)?"
    "|([flmnprst])\\1|r[lmn]|lm)(?:e|el|er|en|eln|ern)?"
)
RAREST_STEM_ZIPF = 2.0
# These would be found at the end of learned words: "drama-tisch".
LIKE_AN_ENDING = re.compile(
    "^[^aeiouäöü]{0,2}(?:isch|ist|us|[ae]nt|enz|anz|ell|ier|ik|at|ur|or|al|and)(?:e[nr]?)?$"
)
TRUE_HEADS = ("rot", "ton")
ENDINGS_THAT_ARE_WORDS = ("ist", "sie", "erl", "innig", "innigkeit")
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


def plain_stems(word_list, words):
    """Plain stems of the word list that cannot be built from `words`."""
    counts, morphology = zipfs(LANG), Morphology(LANG, words)
    for word in sorted({word.lower() for word in word_list if not word.isupper()}, key=lambda w: (len(w), w)):
        is_plain = len(word) > 3 and PLAIN_STEM.fullmatch(word) and counts.get(word, 0) >= RAREST_STEM_ZIPF
        is_doubtful = LIKE_AN_ENDING.search(word) or is_in_list(word, LANG, "loans.txt")
        if is_plain and not is_doubtful and not morphology.analyse(word):
            said = _guessed(word, "NOUN", LANG)
            if said.stress.count(0) == len(said.stress) - 1 and not re.search("ˈə", str(said)):
                yield word, spell(said)


def derive(lexicon, word_list):
    numeral = "|".join(load_lexicon(LANG, "morphology")["numerals"].split())
    number = re.compile(f"(?:und|{numeral}){{2,}}(?:s?te.?)?")  # Regular, but often wrong in the lexicon.
    words = {}
    for word in sorted(lexicon, key=str.islower):  # The lower-case word wins over the noun.
        is_stressed = any(lexicon[word].stress) and "ˈə" not in str(lexicon[word])
        if is_stressed and not number.fullmatch(word.lower()):
            words[word.lower()] = spell(corrected(word.lower(), parse_ipa(spell(lexicon[word]), LANG), LANG))
    ours = load_lexicon(LANG, "pronunciations")["words"]
    kept = {word: ipa for word, ipa in ours.items() if word.islower() and isinstance(ipa, str) and "ˈ" in ipa}
    words |= kept
    words |= dict(plain_stems(word_list, words))
    false_heads, false_tails = false_parts(words)
    false_heads = [head for head in false_heads if head not in TRUE_HEADS]
    false_tails = sorted({*false_tails, *ENDINGS_THAT_ARE_WORDS})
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
    parser.add_argument("word_list", type=Path)
    args = parser.parse_args()
    lexicon = read_lexicon(args.corpora)
    word_list = args.word_list.read_text(encoding="utf-8").split()
    dictionary = derive({word: said for word, said in lexicon.items() if not is_held_out(word)}, word_list)
    text = json.dumps(dictionary, ensure_ascii=False, indent=0, separators=(",", ":"))
    write_file(lexicon_path(LANG, "dictionary.json"), f"{text}\n".encode())
    print(f"Kept {len(dictionary['words'])} of {len(lexicon)} words.")


if __name__ == "__main__":
    main()
