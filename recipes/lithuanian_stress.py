"""Derive lexicon/lt/liepa.txt: common Lithuanian words with the stress that their spelling does not show.

    python -m recipes.lithuanian_stress

Needs wordfreq, and phonology-engine, which holds the stress dictionary of the LIEPA synthesiser. The phones
are eSpeak's, with our corrections. A word is kept only if those rules would say it otherwise.
"""

import re

from ttsprosody.core.languages import lexicon_path, load_lexicon
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.files.writing import write_file
from ttsprosody.text.pronunciation.g2p import _guessed

LANG = "lt"
N_WORDS = 100_000
NOTICE = (
    "# Stress from the LIEPA synthesiser, Copyright 2013-2015 Vilnius University, through phonology-engine.",
    "# It is under the BSD licence, whose text is in LIEPA-LICENSE.txt.",
    "# Written by recipes/lithuanian_stress.py.",
)
WORD = re.compile("[a-pr-vyząčęėįšųūž]{2,}")
# The letters of one syllable's vowel or diphthong. An i before a back vowel only softens the consonant.
NUCLEI = (
    re.compile("ie|i?uo|i?[ae][iu]|i?ui|i?[aąouųū]|[eęėiįy]"),
    re.compile("ie|i?uo|i?[aąouųū]|[eęėiįy]"),
)
VOWELS = "aɛɪʊɔæeiou"
SHORT, FALLING, RISING = range(3)
LONG = {"a": "aː", "ɛ": "æː", "ɔ": "oː"}
SHORTENED = {long: short for short, long in LONG.items()}


def stressed(word: str, guess: str, letter: int, accent: int) -> str | None:
    """The guessed phones with the stress on this letter, unless their syllables are not the spelling's."""
    phones = guess.replace("ˈ", "").split()
    vowels = [index for index, phone in enumerate(phones) if phone[0] in VOWELS]
    spellings = (list(pattern.finditer(word)) for pattern in NUCLEI)
    if not (nuclei := next((found for found in spellings if len(found) == len(vowels)), None)):
        return None
    head = max((at for at, one in zip(vowels, nuclei, strict=True) if one.start() <= letter), default=None)
    if head is None:
        return None
    for index, nucleus in zip(vowels, nuclei, strict=True):
        # Stress lengthens a and e, unless its accent is short or lies on the second half of a diphthong.
        if re.fullmatch("i?a[iu]?|e[iu]?", nucleus[0]):
            short = SHORTENED.get(phones[index], phones[index])
            is_long = index == head and accent != SHORT and word[letter] in "ae"
            phones[index] = LONG.get(short, short) if is_long else short
        elif index == head and word[letter] == "o" and phones[index] in ("ɔ", "oː"):
            phones[index] = "ɔ" if accent == SHORT else "oː"
    phones[head] = f"ˈ{phones[head]}"
    return " ".join(phones)


def main() -> None:
    from phonology_engine import PhonologyEngine
    from wordfreq import top_n_list

    engine, ours, lines = PhonologyEngine(), load_lexicon(LANG, "pronunciations")["words"], []
    for word in set(filter(WORD.fullmatch, top_n_list(LANG, N_WORDS))) - ours.keys():
        read = [one for phrase, *_ in engine.process(word) for one in phrase]
        # It expands abbreviations, and leaves clitics and unknown words without stress.
        if [one["word"].lower() for one in read] != [word]:
            continue
        readings = read[0]["stress_options"]
        if readings["selected_index"] is None:
            continue
        letter, accent, *_ = readings["options"][readings["selected_index"]]
        guess = str(_guessed(word, "X", LANG))
        if (said := stressed(word, guess, letter, accent)) and said != guess:
            joined = said.replace(" ", "")
            lines.append(f"{word} {joined if str(parse_ipa(joined, LANG)) == said else said}")
    write_file(lexicon_path(LANG, "liepa.txt"), "\n".join([*NOTICE, *sorted(lines), ""]).encode())
    print(f"Kept {len(lines):,} words.")


if __name__ == "__main__":
    main()
