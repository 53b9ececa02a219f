"""The seams and the stress of a Dutch word, inferred from which other words exist."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from recipes.dutch_spelling import NUCLEUS, sound
from ttsprosody.core.languages import load_lexicon
from ttsprosody.files.cache import load_yaml

LANG = "nl"
LISTS = {name: text.split() for name, text in load_yaml(Path(__file__).with_name("dutch_stems.yaml")).items()}
FALSE_HEADS, FALSE_TAILS = set(LISTS["false_heads"]), set(LISTS["false_tails"])
RULES = load_lexicon(LANG, "morphology")

C = "[bcdfghjklmnpqrstvwxz]"
ONSET = r"(?:s?[ptk]r?|s?[pk]l|schr?|s[lmnjf]|[bfgv][lr]?|[dw]r?|[tdkz]w|kn|[hjlmnrsz]|th)?"
VOWEL = r"(?:aai|ooi|oei|eeu|ieu|aa|ee|oo|uu|ie|oe|eu|ui|ij|ei|[ao]u|[aeiou])"
CODA = r"(?:[lr]?(?:[pbtdkgfvszmnw]|ch)?|ng|nk|m[pbfd]|n[tdsz]|sp|ll|rr|pp|bb|kk|gg|ff|mm|nn|x)s?[td]?s?t?"
WEAK = r"(?:(?:[eë][lrnm]|ig|ing|e?lijk)(?:d|t|s|st)?)*(?:[eë]s?|etjes?|aars?)?"
NATIVE = re.compile(ONSET + VOWEL + CODA + WEAK)
ENDING = re.compile(
    r"(?:e|en|ën|ë|er|ers|ere|eren|end|ende|enden|ing|ingen|ig|ige|s|es|t|d|te|ten|de|den|st|ste|se|sen|n)?"
)
ADJECTIVE = re.compile(
    r"(?:(?<!acht)(?<!jar)(?<!tu)(?<!u)ig|lijk|baar|bar(?=e)|zaam|zam(?=e))(?:e|ere?|ste?|s)?$"
)
LATIN_NAME = re.compile("(?:[aëo]|(?:aan|isch|ees|aans)e?|anen|eze)$")
VOICELESS = str.maketrans("vz", "fs")
INSEPARABLE = re.compile("|".join(LISTS["inseparable"]))
ENGLISH_SPELLING = re.compile(
    r"ea(?!u|[lnct][^hm]|l$)|oa|ow|sh|ck|wh|ght|tch|ay|[eo]y|[^aeiou]y$|ew$|ou(?:n|r$)"
    r"|^[^aeiou]*[aiou][^aeiou]es?$|[^e]le$(?<![aiou]le)(?<!lle)|ss$|ll$"
    r"|^(?:john|james|george|michael|charl|jo?e)|^c[aou].?oo|book"
)
FROM_ARPABET = {
    "AA": "ɔ", "AE": "ɛ", "AH0": "ə", "AH": "ʏ", "AO": "ɔ", "AW": "ɑu", "AY": "ɑj", "EH": "ɛ",
    "ER0": "ər", "ER": "ʏr", "EY": "eː", "IH": "ɪ", "IY": "i", "OW": "oː", "OY": "ɔj", "UH": "u",
    "UW": "u", "CH": "tʃ", "DH": "d", "G": "ɡ", "HH": "ɦ", "JH": "dʒ", "NG": "ŋ", "SH": "ʃ", "TH": "t",
    "W": "ʋ", "Y": "j", "ZH": "ʒ",
}  # fmt: skip
# The group is the stressed vowel. The first pattern that fits holds.
LOAN_STRESS = [
    re.compile(
        pattern.replace(
            "V",
            "(?:aa|ee|oo|uu|ie(?![eu])|oe|eu|ui|ij|[ae]i|[ao]u|[aeioëïéö]|(?<!q)u|(?<![aeiou])y(?![aeou]))",
        ).replace("C", C)
    )
    for pattern in (
        r"(V)C*(?:isch(?:e|er)?|ic(?:us|i|a|um))$",
        r"(i)sme[ns]?$",
        r"(ee)C[std]*(?:en?)?$",
        r"u(e)le$",
        r"(?:log|graf|om|atr|etr|[oa]p|th|fon|[^t]er|[nl]ter|arch|[lr]g|fren|fob|fil|sof|ps|cris)(ie)$",
        r"(a)ris(?:sen)?$",
        r"(eu)s$",
        r"(V)C+[ie](?:um|us|a|o|ër|ë)[sn]?$",
        r"(V)C+ies?$",
        r"(eau|ee|é|ij|ei|oe|eu)s?$",
        r"VC*VC+(e)r(?:en|ing|ingen)$(?<![lnd]deren)(?<![^aeiou]teren)",
        r"(V)C*(?:[eë][lrnm]?|ig|ing|e?lijk)(?:s|e|en|er|ers|de?)?$",
        r"(V)C+i[ck](?:o|a)s?$",
        r"(V)C*(?:[aoiuy]|[ou]r|u[ms]|[aoi]s|[aeio]x)s?$",
        r"(aa|ee|oo|uu|ie|oe|eu|ui|ij|ei|[ao]u|ai)C+$",
        r"(V)(?:C(?<!c)[tdkpfm]|ct)s?$",
        r"(V)C+i[ao]C+$",
        r"(V)C+VC+[aoi][nm]s?$",
        r"^C*(V)C*VC*$",
        r"(V)C*$",
    )
]


def stressed(word: str, at: int) -> str:
    return word[:at] + word[at].upper() + word[at + 1 :]


def stressed_first(word: str) -> str:
    return stressed(word, NUCLEUS.search(word).start())


def joined(head: str, tail: str, *, stress_tail: bool = False) -> str:
    if stress_tail:
        return f"{re.sub('[ˈˌ]', '', head)}.{tail}"
    return f"{head}.{tail.replace('ˈ', 'ˌ') if 'ˈ' in head else tail}"


def before_vowel(stem: str) -> set[str]:
    """The ways in which a stem may be spelt before an ending that starts with a vowel."""
    opened = re.sub(r"(?i)([aeou])\1(?=[^aeiouj]$)", r"\1", stem)
    if opened != stem or re.search(r"(?i)(?:[aeiou]{2}|ij|[lrn])[fs]$", stem):
        return {opened, re.sub("f$", "v", opened), re.sub("s$", "z", opened)}
    if re.search(r"(?<![aeiouAEIOU])(?:[AEIOUaiouàèìòù])[bdfgklmnprst]$", stem) and not stem.endswith("ig"):
        return {stem + stem[-1]}
    return {stem}


def listed_forms() -> dict[str, tuple[str, str]]:
    """Each listed stem's spellings, with their respellings and what may follow them."""
    forms = {}
    for entry in LISTS["stems"]:
        spelling, _, marked = entry.rpartition("=")
        plain = str.maketrans("əàèìòùâêîôû", "eaeiouaeiou", "-_")
        if spelling:
            forms.setdefault(spelling + spelling[-1], (marked + marked[-1], "vowel"))
            forms[spelling] = (marked, "any")
            if spelling.endswith("e"):
                forms.setdefault(spelling[:-1], (marked.removesuffix("ə"), "vowel"))
            continue
        opened = before_vowel(marked)
        for form in opened - {marked}:
            forms.setdefault(form.lower().translate(plain), (form, "vowel"))
        forms[marked.lower().translate(plain)] = (marked, "any" if marked in opened else "consonant")
    return forms


class Analyser:
    """`frequencies` has the Zipf frequency of common words, `words` all words in lower case, and `in_english`
    the ARPAbet of those that are commoner in English."""

    def __init__(
        self, frequencies: dict[str, float], words: set[str], in_english: dict[str, list[str]]
    ) -> None:
        self.frequencies, self.words, self.forms = frequencies, words, listed_forms()
        self.in_english = in_english
        self.ipa = cache(self._ipa)

    def _ipa(self, word: str) -> str:
        return (
            self.listed(word)
            or self.english(word)
            or self.with_s(word)
            or self.prefixed(word)
            or self.native(word)
            or self.suffixed(word)
            or self.compound(word)
            or self.loan(word)
        )

    def listed(self, word: str) -> str | None:
        for size in range(len(word), max(1, len(word) - 6), -1):
            marked, takes = self.forms.get(word[:size], ("", ""))
            ending = word[size:]
            if ending.startswith("er") and word[:size] + "eert" in self.words:
                continue
            kind = "vowel" if re.match("[eëi]", ending) else "consonant"
            if (
                marked
                and takes in ("any", kind)
                and ENDING.fullmatch(ending)
                and (size > 3 or ending in ("", "s"))
            ):
                ipa = ""
                for piece in (marked + ending).split("-"):
                    if not piece.islower():
                        said = sound(piece)
                    elif "ˈ" in ipa and re.search("[aeiou]", piece):
                        said = sound(stressed(piece, re.search("[aeiou]", piece).start()))
                    else:
                        said = sound(re.sub("(?<=[aeioujn][dtvg])e(?=[rn]$)", "ə", piece))
                    ipa = joined(ipa, said) if ipa else said
                return ipa
        return None

    def english(self, word: str) -> str | None:
        """A loan that is spelt as no Dutch word is, from the CMU dictionary."""
        if not ENGLISH_SPELLING.search(word) or word not in self.in_english:
            return None
        closed = re.sub("([aeou])(.)es?$", r"\1\1\2", word)
        if closed != word and self.words & {closed, closed[:-1] + closed[-1].translate(VOICELESS)}:
            return None
        ipa = ""
        for phone in self.in_english[word]:
            name = phone.rstrip("012")
            said = FROM_ARPABET.get(phone) or FROM_ARPABET.get(name, name.lower())
            ipa += "ˈ" * (phone.endswith("1") and "ˈ" not in ipa) + said.replace(
                "ɔ", "ɑ" if name == "AA" and "o" not in word else "ɔ"
            )
        return re.sub("[bdvzɡ]+$", lambda end: end[0].translate(str.maketrans("bdvzɡ", "ptfsk")), ipa)

    def with_s(self, word: str) -> str | None:
        """An -s or -ste after a weak syllable leaves the stress alone: "gegevens", "iets spannends"."""
        found = re.fullmatch("(.+en(?=s$)|.+end)(s|ste?)", word)
        if not found or found[1] not in self.frequencies:
            return None
        said = self.ipa(found[1])
        return said + found[2].replace("e", "ə") if re.search("ənt?$", said) else None

    def shown_stress(self, word: str) -> int | None:
        """Where a related word shows the last vowel of a longer stem to be stressed."""
        for found in reversed(list(re.finditer(rf"(?<=[^aeou])([aeiouëï])(?=({C})(\2?)(.*))", word))):
            start, (vowel, consonant, double, ending) = word[: found.start()], found.groups()
            if not NUCLEUS.search(start) or not ENDING.fullmatch(ending):
                continue
            closed = consonant.translate(VOICELESS)
            if re.match("[ei]", ending) and not double:
                long = start + {"ë": "ee", "i": "ie", "ï": "ïe"}.get(vowel, vowel * 2) + closed
                if self.words & {long, long + "t", f"ge{long}d"} and not (
                    closed == "l" and self.words & {f"{start}elt", f"{start}el"}
                ):
                    return found.start()
            elif (double or ending in ("", "s")) and vowel + consonant not in ("is", "us", "um", "ik"):
                stem = start + vowel + consonant
                if stem in self.words and stem + consonant + "en" in self.words:
                    return found.start()
        return None

    def native(self, word: str) -> str | None:
        """One full vowel, and weak syllables after it."""
        if not NATIVE.fullmatch(word) or self.shown_stress(word) is not None:
            return None
        if (found := re.fullmatch(r"(.*[aeiou].*[^aeiou]e[lrn])t(?:e|en|s)?", word)) and (
            found[1] + "de" not in self.words
        ):
            return None
        if (found := re.fullmatch(r"(.*[aeiou].*[^aeiou]el)d(?:en)?", word)) and found[
            1
        ] + "t" not in self.words:
            return None
        return sound(stressed_first(word))

    def is_germanic(self, word: str) -> bool:
        return bool(self.native(word) or self.prefixed(word) or self.suffixed(word))

    def prefixed(self, word: str) -> str | None:
        """After a prefix without stress."""
        if found := INSEPARABLE.match(word):
            return joined(
                self.ipa(found[found.lastindex]),
                self.ipa(word[found.end(found.lastindex) :]),
                stress_tail=True,
            )
        if found := re.fullmatch(f"(er|daar|hier|waar)({'|'.join(LISTS['prepositions'])})", word):
            return joined(self.ipa(found[1]), self.ipa(found[2]), stress_tail=True)
        found = re.fullmatch(r"(be|ge|ver|ont|her|er(?=[kv]))(.{2,})", word)
        if not found or re.fullmatch(rf"{C}*(?:e[nrs]?|ers|ig|ige|ing|ingen|ie|ies)?", found[2]):
            return None
        prefix, rest = found.groups()
        if prefix in ("be", "ge") and re.match("e|i|u(?!it)", rest):
            return None
        rest = rest[0].translate(str.maketrans("ëïü", "eiu")) + rest[1:]
        is_word = len(rest) > 3 and (rest in self.words or re.sub("d(?:en?)?$", "t", rest) in self.words)
        if NATIVE.fullmatch(rest) or is_word or self.listed(rest) or (len(rest) > 7 and self.compound(rest)):
            return joined(RULES["unstressed_prefixes"][prefix], self.ipa(rest))
        return None

    def suffixed(self, word: str) -> str | None:
        """Before a suffix that leaves its stem as it is said alone."""
        for entry in LISTS["suffixes"]:
            suffix, _, ipa = entry.partition("=")
            stem = word.removesuffix(suffix)
            if stem == word or len(stem) < 3 or not NUCLEUS.search(stem):
                continue
            if suffix.startswith("lijk") and stem.endswith("e") and stem + "n" in self.words:
                stem, ipa = stem + "n", "-" + ipa
            if "je" in suffix:
                stem = stem if stem in self.words else re.sub(r"([aou])\1$", r"\1", stem)
            if stem in self.words or ("je" not in suffix and (NATIVE.fullmatch(stem) or self.prefixed(stem))):
                said = self.ipa(stem)
                if ADJECTIVE.search(word) and "ˌ" in said:
                    before, _, after = said.replace("ˈ", "").rpartition("ˌ")
                    said = f"{before.replace('ˌ', '')}ˈ{after}"
                return (said + ipa).replace("n-", "")
        return None

    def weight(self, part: str, false_parts: set[str]) -> float:
        """How likely a part of a compound is to be this word; 0 if it is not."""
        frequency = self.frequencies.get(part, 1.5 * (part in self.words))
        if len(part) < 4:
            return 3.5 * (part in LISTS["short_parts"] and part not in false_parts)
        if not frequency and re.sub("(?:ing(?:en)?|ers?|ige?)$", "en", part) in self.frequencies:
            frequency = 2
        least = {4: 2.7, 5: 2}.get(len(part), 1)
        return min(frequency, 4.5) if frequency >= least and part not in false_parts else 0

    def splits(self, word: str) -> Iterator[tuple[float, str, str]]:
        for at in range(2, len(word) - 1):
            head, tail = word[:at], word[at:]
            weight = self.weight(tail, FALSE_TAILS)
            if not NUCLEUS.search(tail) or not NUCLEUS.search(head):
                continue
            if head in LISTS["particles"]:
                is_germanic = tail not in FALSE_TAILS and (weight or len(tail) > 3) and self.is_germanic(tail)
                if is_germanic or (weight and (head != "in" or tail.startswith("ge") or self.compound(tail))):
                    yield 5.5 + (weight or 1.5) + len(head) / 10, self.ipa(head), tail
            elif weight and not re.fullmatch(VOWEL, word[at - 1 : at + 1]):
                for link in ("", "s", "e", "er"):
                    stem = head.removesuffix(link)
                    if head.endswith(link) and (first := self.weight(stem, FALSE_HEADS)):
                        if link in ("", "s"):
                            yield first + weight - bool(link), self.ipa(stem) + link, tail
                        elif (plural := head + "n" if link == "e" else head + "en") in self.words and len(
                            stem
                        ) > 3:
                            yield (
                                first + weight - 2,
                                self.ipa(plural).removesuffix(plural[len(head) :].replace("e", "ə")),
                                tail,
                            )

    def compound(self, word: str) -> str | None:
        if not (splits := list(self.splits(word))):
            return None
        _, head, tail = max(splits)
        first = word.removesuffix(tail)
        is_bound = first in LISTS["particles"] or tail not in self.frequencies
        shifts = is_bound and bool(ADJECTIVE.search(tail))
        shifts |= first == "on" and bool(re.match("(?:ge|be|ver).*(?:d|t|en|de|te)$", tail))
        return joined(head, self.ipa(tail), stress_tail=shifts)

    def loan(self, word: str) -> str:
        at = self.shown_stress(word)
        if (
            at is None
            and (found := re.search("ie(?:s|ën)?$", word))
            and word[: found.start()] + "ieën" in self.words
        ):
            at = found.start()
        if at is None:
            at = next((found.start(1) for pattern in LOAN_STRESS if (found := pattern.search(word))), 0)
        return sound(re.sub("^(int|sup|hyp)er", r"\1ər", stressed(word, at)).replace("oIr", "wAr"))
