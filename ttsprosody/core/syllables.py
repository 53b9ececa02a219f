"""Syllables, by the principles of Brinckmann and Trouvain (2001), section 2.2.

Every syllabic consonant is a nucleus, and every vowel but an offglide. Between two nuclei the onset is as
long as the language allows, but a short vowel must be closed: a lone consonant after it is ambisyllabic, and
of several the first is its coda. The data is ``rules/<language>/syllables.yaml``.
"""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise, product

from ttsprosody.core.draft import Draft, Segment
from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.inventory import Inventory, inventory
from ttsprosody.core.phonetics.ipa import CODA, NUCLEUS, ONSET, canonical_ipa


def by_sonority(known: Inventory, rise: int) -> set[tuple[str, ...]]:
    """Any consonant but ŋ, and two whose sonority rises enough, but not tl. A glide may follow."""
    consonants = [known[one] for one in known.phonemes if not known[one].syllabic and one != "ŋ"]
    pairs = [
        (first, second)
        for first, second in product(consonants, repeat=2)
        if second.sonority - first.sonority >= rise
        and second.manner != "nasal"
        and not (second.manner == "lateral" and first.place == second.place)
    ]
    glides = [one for one in consonants if one.manner == "glide"]
    onsets = [
        *zip(consonants),
        *pairs,
        *((*pair, one) for pair in pairs for one in glides if pair[1] not in glides),
    ]
    return {tuple(phone.symbol for phone in onset) for onset in onsets}


class Syllabifier:
    def __init__(self, lang: str) -> None:
        rules = load_rules(lang, "syllables")
        self._inventory = inventory(lang)
        given = [*rules.get("onsets", ()), *rules.get("more_onsets", ())]
        self._onsets = {tuple(canonical_ipa(onset).split()) for onset in given}
        if "onsets" not in rules:
            self._onsets |= by_sonority(self._inventory, rules["sonority_rise"])
        self._longest_onset = max(map(len, self._onsets))
        self._short_vowels = set(canonical_ipa(rules.get("short_vowels", "")).split())
        self._offglides = set(canonical_ipa(rules.get("offglides", "")).split())
        self._closes_only_if_stressed = rules.get("short_vowels_close") == "stressed"
        self.across_words: bool = rules.get("across_words", False)

    def _onset_start(self, segments: Sequence[Segment], before: int, nucleus: int) -> int:
        for index in range(before + 1, nucleus + 1):
            if segments[index].known_onset:
                return index
        start = max(before + 1, nucleus - self._longest_onset)
        # A word's first consonants stay together, and only the last consonant of the word before can join
        # them, and only if there are none but glides: "club latino" has no onset /bl/.
        word_start = next(
            (i for i in range(nucleus, before, -1) if segments[i].word is not segments[i - 1].word), None
        )
        phonemes = [self._inventory.phoneme(segment.symbol) for segment in segments[before:nucleus]]
        while start < nucleus and tuple(phonemes[start - before :]) not in self._onsets:
            start += 1
        if word_start is not None and self._inventory[segments[word_start].symbol].sonority < 7:
            return word_start
        if nucleus - start > 1 and start == before + 1 and self._must_close(segments[before]):
            return start + 1
        return start

    def _must_close(self, vowel: Segment) -> bool:
        return vowel.symbol in self._short_vowels and (
            vowel.stress_mark > 0 or not self._closes_only_if_stressed
        )

    def _is_offglide(self, segment: Segment, previous: Segment) -> bool:
        return (
            segment.symbol in self._offglides
            and not (segment.known_onset or segment.stress_mark)
            and segment.word is previous.word
            and self._inventory[previous.symbol].length in ("short", "long")
        )

    def syllabify(self, segments: Sequence[Segment]) -> None:
        """Set the syllable fields of a word's segments or, to join words, of a phrase's."""
        phones = [self._inventory[segment.symbol] for segment in segments]
        nuclei = [
            index
            for index, phone in enumerate(phones)
            if phone.syllabic and not (index and self._is_offglide(segments[index], segments[index - 1]))
        ]
        nuclei = nuclei or [max(range(len(phones)), key=lambda index: (phones[index].sonority, index))]
        starts = [0, *(self._onset_start(segments, *pair) for pair in pairwise(nuclei)), len(segments)]
        for nucleus, (start, end) in zip(nuclei, pairwise(starts), strict=True):
            for index in range(start, end):
                segment = segments[index]
                segment.part = ONSET if index < nucleus else NUCLEUS if index == nucleus else CODA
                segment.starts_syllable = index == start
                segment.stress = segments[nucleus].stress_mark
                segment.ambisyllabic = False
            if start and nucleus == start + 1 and not segments[start].known_onset:
                segments[start].ambisyllabic = self._must_close(segments[start - 1])


@cache
def syllabifier(lang: str) -> Syllabifier:
    return Syllabifier(lang)


def syllabify_words(draft: Draft) -> None:
    """Spell each word's citation form out as segments, in syllables. Foreign phones have stand-ins."""
    known, syllabify = inventory(draft.lang), syllabifier(draft.lang).syllabify
    for word in draft.words:
        word.pronounce(word.citation)
        for segment in word.segments:
            segment.symbol = known.stand_in(segment.symbol)
        syllabify(word.segments)
