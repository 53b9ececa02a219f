"""Read MaryTTS's German lexicon into our phones, and say which of its words are held out."""

import lzma
import re
import zlib
from pathlib import Path

from ttsprosody.core.draft import Segment
from ttsprosody.core.phonetics.alphabets import sampa_to_ipa
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.core.syllables import syllabifier

LANG = "de"
_WORD = re.compile("[A-Za-zÄÖÜäöüé][a-zäöüßé]+")

# Where the lexicon writes one thing in two ways: a pattern on its SAMPA, our way, and a pattern on the word.
_CONVENTIONS = [
    (r"^('?)\?", r"\1", ""),  # We add the first glottal stop by rule.
    (r"(?<=[aEIOUY9:@])R(?![aeiouyEIOUY@269j])", "6", ""),
    (r"@6", "6", ""),
    (r"(?<![aEIOUY9:])6-R(?=[@6]|UN|In|IS|I[Cg]|I-)", "@-R", ""),
    (r"(-[^-']*)i:-g(?=[@6U])", r"\1I-g", "ig(e|ung)"),
    (r"(-[^-']*)E(?=[nl]t?$|n-d[@6][nms]?$|nt-lI)", r"\1@", "^[a-zäöü].*(en|elt|end(e.?)?|entlich.*)$"),
    (r"(?:(?<=[aOU])|(?<=[aou]:))(-?)C(?![@]n)", r"\1x", "[aou]ch(?![aioä])"),
    # Before the stress, the vowel of an open syllable is tense unless a doubled consonant follows it.
    (r"(?<![aEeO])I(?=-.*')", "i:", r"(?i)^(?!.*i(?:([^aeiou])\1|ck|s?ch|ng|x))"),
    (r"O(?=-.*')", "o:", r"(?i)^(?!.*o(?:([^aeiou])\1|ck|s?ch|ng|x))"),
    (r"(?<![a@o])U(?=-.*')", "u:", r"(?i)^(?!.*u(?:([^aeiou])\1|ck|s?ch|ng|x))"),
    (r"k(-'?)j", r"\1gj", "gi[oöu]"),
    (r"b(?=[st]*(-|$))", "p", ""),
    (r"d(?=s?(-|$))", "t", ""),
    (r"g(?=[st]*(-|$))", "k", ""),
    (r"(?<=[^aEIOUY])a$", "a:", ""),
]


def is_held_out(word):
    """One word in twenty, which nothing that ships is derived from."""
    return zlib.crc32(word.lower().encode()) % 20 == 0


def read_lexicon(corpora):
    """Each ordinary word's first pronunciation, with all its syllable starts."""
    lexicon = {}
    with lzma.open(Path(corpora, "de", "lexicon", "de.txt.xz"), "rt", encoding="utf-8") as lines:
        for word, sampa, *_ in (fields for line in lines if len(fields := line.split()) > 1):
            if _WORD.fullmatch(word) and word not in lexicon:
                for pattern, replacement, spelling in _CONVENTIONS:
                    if re.search(spelling, word):
                        sampa = re.sub(pattern, replacement, sampa)
                lexicon[word] = parse_ipa(sampa_to_ipa(sampa), LANG).with_one_primary_stress(keep_last=False)
    return lexicon


def syllable_starts(pronunciation):
    """The phones but the first at which our syllabifier starts a syllable."""
    phones, stress, onsets = pronunciation
    segments = [Segment(phone, None, stress[i], i in onsets) for i, phone in enumerate(phones)]
    syllabifier(LANG).syllabify(segments)
    return frozenset(i for i, segment in enumerate(segments) if i and segment.starts_syllable)
