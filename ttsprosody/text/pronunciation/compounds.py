"""Compounds of which a dictionary of stems has only one part. The other is a loan, or is left to eSpeak.

eSpeak does not see where the parts of an unknown compound meet, and misreads the letters there.
"""

import re
from collections.abc import Callable, Iterator

from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation, parse_ipa
from ttsprosody.text.pronunciation.dictionary import is_in_list, morphology
from ttsprosody.text.pronunciation.morphology import LONGEST_WORD

_SHORTEST_PART = 4


def _is_lent(part: str, lang: str) -> bool:
    spelling = load_lexicon(lang, "morphology").get("lent_parts", "^$")
    return bool(re.search(spelling, part)) and is_in_list(part, lang, "loans.txt")


def _seams(word: str, lang: str) -> Iterator[tuple[tuple[bool, int], int]]:
    """Each place at which the word may be cut, after how well: a loan counts most, then known letters."""
    rules, stems = load_lexicon(lang, "morphology"), morphology(lang)
    for cut in range(_SHORTEST_PART, len(word) - _SHORTEST_PART + 1):
        head, tail = word[:cut], word[cut:]
        is_head, is_tail = stems.is_part(head, last=False), stems.is_part(tail, last=True)
        lent_head, lent_tail = (_is_lent(part, lang) for part in (head, tail))
        if (is_head or lent_head) and (is_tail or lent_tail) and (lent_head or lent_tail):
            yield (True, max(cut, len(tail))), cut
        elif is_tail and re.search(rules["unknown_heads"], f"{head}+{tail}"):
            yield (False, len(tail)), cut
        elif is_head and re.search(rules.get("unknown_tails", "^$"), f"{head}+{tail}"):
            yield (False, cut), cut


def compound(word: str, lang: str, pronounce: Callable[[str], Pronunciation]) -> Pronunciation | None:
    """A lower-case word as two parts, each said by `pronounce`, if it seems to be a compound."""
    seams = list(_seams(word, lang)) if len(word) <= LONGEST_WORD else []
    if not seams:
        return None
    cut = max(seams)[1]
    head, tail = pronounce(word[:cut]), pronounce(word[cut:])
    onset = load_lexicon(lang, "morphology")["vowel_onset"]
    if onset and inventory(lang)[tail.phones[0]].is_vowel:
        tail = parse_ipa(onset, lang).followed_by(tail)
    return head.followed_by(tail._replace(onsets=tail.onsets | {0})).with_one_primary_stress(keep_last=False)
