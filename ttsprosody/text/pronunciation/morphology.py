"""Saying an unlisted word as listed stems with prefixes and endings, or as a compound of such.

The data is ``lexicon/<language>/morphology.yaml``. Pronunciations are unspaced IPA throughout, with the
stress mark just before its vowel and a dot only where a syllable is known to start.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.inventory import inventory

# Longer strings are no words, and the search is quadratic.
LONGEST_WORD = 70
_SHORT_PART = 4


class Derivation(NamedTuple):
    cost: float
    ipa: str


class Morphology:
    """`words` maps lower-case spellings to IPA. The spellings in `false_heads` and `false_tails` are words,
    but seldom mean that word at the start or the end of a longer one."""

    def __init__(
        self,
        lang: str,
        words: Mapping[str, str],
        false_heads: Collection[str] = (),
        false_tails: Collection[str] = (),
    ) -> None:
        self._words = words
        self._rules = rules = load_lexicon(lang, "morphology")
        self._numerals = set(rules["numerals"].split())
        self._false_heads = set(false_heads) - self._numerals
        self._false_tails = set(false_tails) - self._numerals
        self._costs: dict[str, float] = rules["costs"]
        self._endings = {
            spelling: Derivation(self._costs[kind], ipa)
            for kind in ("inflection", "derivation")
            for spelling, ipa in rules[f"{kind}s"].items()
        }
        self._ending_sizes = sorted({len(ending) for ending in self._endings})
        self._false_seam = re.compile(rules["false_seams"])
        self._alternations = [
            (re.compile(f"(?:{end})$"), closed, opened) for end, closed, opened in rules["alternations"]
        ]
        vowels = {symbol[0] for symbol, phone in inventory(lang).phones.items() if phone.is_vowel}
        self._vowel = re.compile(f"[ˈˌ]?[{''.join(vowels)}]")

    def _stem_end(self, stem: str, ipa: str, *, before_vowel: bool) -> str:
        """Change a stem's last phones from the form that they have in the other position."""
        for spelling, closed, opened in self._alternations:
            old, new = (closed, opened) if before_vowel else (opened, closed)
            if ipa.endswith(old) and spelling.search(stem):
                return ipa.removesuffix(old).removesuffix(".") + new
        return ipa

    def _bare_stem(self, stem: str) -> str | None:
        for ending, said in self._rules["removable_endings"].items():
            ipa = self._words.get(stem + ending)
            if ipa and ipa.endswith(said) and not self._false_seam.search(f"{stem}+{ending[0]}"):
                ipa = re.sub(r"\.(?=[^ˈˌ]{0,2}$)", "", ipa.removesuffix(said).rstrip("ˌ"), count=1)
                if "ˈ" in ipa:
                    return self._stem_end(stem, ipa, before_vowel=False) if self._vowel.match(said) else ipa
        return None

    def _inflected(self, word: str) -> Iterator[Derivation]:
        for size in self._ending_sizes:
            stem, spelling = word[:-size], word[-size:]
            ending = self._endings.get(spelling)
            if ending and (found := self.simple(stem)) and not self._false_seam.search(f"{stem}+{spelling}"):
                ipa = found.ipa.replace("ˈ", "") if "ˈ" in ending.ipa else found.ipa
                if self._vowel.match(ending.ipa):
                    ipa = self._stem_end(stem, ipa, before_vowel=True)
                    ipa += "." * ipa.endswith("ː")  # Or the ending could be taken for an offglide.
                yield Derivation(found.cost + ending.cost, ipa + ending.ipa)

    def simple(self, word: str) -> Derivation | None:
        """The word as one stem and any endings."""
        if len(word) < self._rules["shortest_part"]:
            return None
        if ipa := self._words.get(word):
            return Derivation(self._costs["numeral" if word in self._numerals else "stem"], ipa)
        found = list(self._inflected(word))
        if ipa := self._bare_stem(word):
            found.append(Derivation(self._costs["bare_stem"], ipa))
        return min(found, default=None)

    def _part(self, word: str, false_parts: Collection[str]) -> Derivation | None:
        if (found := self.simple(word)) is None:
            return None
        doubt = self._costs["short_part"] * (len(word) < _SHORT_PART)
        doubt += self._costs["false_part"] * (word in false_parts)
        return found._replace(cost=found.cost + doubt)

    def is_part(self, word: str, *, last: bool) -> bool:
        """Whether it is one stem, with any endings, that can be trusted at that end of a compound."""
        return word not in (self._false_tails if last else self._false_heads) and bool(self.simple(word))

    def _joined(self, head: Derivation, tail: Derivation) -> Derivation:
        onset = self._rules["vowel_onset"] if self._vowel.match(tail.ipa) else ""
        ipa = tail.ipa.replace("ˈ", "ˌ") if "ˈ" in head.ipa else tail.ipa
        return Derivation(
            head.cost + tail.cost + self._costs["vowel_onset"] * bool(onset), f"{head.ipa}.{onset}{ipa}"
        )

    def _heads(self, word: str, start: int, stop: int) -> Iterator[Derivation]:
        head, rules = word[start:stop], self._rules
        if head in rules["infixes"] and word[:start].endswith(tuple(rules["stressed_prefixes"])):
            yield Derivation(self._costs["prefix"], rules["infixes"][head])
        elif ipa := rules["unstressed_prefixes"].get(head) or rules["stressed_prefixes"].get(head):
            yield Derivation(self._costs["prefix"], ipa)
        elif found := self._part(head, self._false_heads):
            is_inflected = head.endswith(tuple(rules["final_only"])) and head not in self._words
            if not is_inflected or self._bare_stem(head):
                yield found

    def analyse(self, word: str) -> Derivation | None:
        """The cheapest way to build a lower-case word, if there is one that can be trusted."""
        if ipa := self._words.get(word):
            return Derivation(self._costs["stem"], ipa)
        if len(word) > LONGEST_WORD:
            return None
        found = [self._cheapest(word)]
        for old, new in self._rules["other_spellings"].items():
            if old in word and (other := self._cheapest(word.replace(old, new))):
                found.append(other._replace(cost=other.cost + self._costs["other_spelling"]))
        best = min(filter(None, found), default=None)
        return best if best and best.cost <= self._rules["highest_cost_per_letter"] * len(word) else None

    def _cheapest(self, word: str) -> Derivation | None:
        tails: dict[int, Derivation] = {}
        for start in reversed(range(len(word))):
            found = [
                self._joined(head, tail)
                for stop, tail in tails.items()
                for head in self._heads(word, start, stop)
            ]
            if whole := self._part(word[start:], self._false_tails if start else ()):
                found.append(whole)
            if found:
                tails[start] = min(found)
        return tails.get(0)
