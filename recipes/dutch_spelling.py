"""The sounds of a Dutch stem and its endings, from a spelling whose stressed vowel is a capital.

A grave accent makes a vowel lax and a circumflex tense, ``ə`` is a schwa, and ``_`` parts two vowels.
IPA letters that Dutch does not write, such as ``ʃ`` and ``ɡ``, stand for themselves.
"""

import re

NUCLEUS = re.compile(
    r"eau|i(?=ee|eu(?!w)|oe)|aa|ee|oo|uu|ie|oe|eu|ui|ij|e[iy]|[ao]u|ai|[ɛœɔ]ː|[ɛɑɔ]\u0303"
    r"|(?<![aeiou])y(?![aeou])|(?<=[^aeiou])y|[aeiouəàèìòùâêîôûé]",
    re.IGNORECASE,
)

_FIXED = {
    "eau": "oː", "aa": "aː", "ee": "eː", "oo": "oː", "uu": "y", "ie": "i", "oe": "u", "eu": "øː", "ui": "œy",
    "ij": "ɛi", "ei": "ɛi", "ey": "ɛi", "au": "ɑu", "ou": "ɑu", "ai": "eː", "é": "eː", "à": "ɑ", "è": "ɛ",
    "ì": "ɪ", "ò": "ɔ", "ù": "ʏ", "â": "aː", "ê": "eː", "î": "i", "ô": "oː", "û": "y",
}  # fmt: skip
_LAX_AND_TENSE = {
    "a": ("ɑ", "aː"), "e": ("ɛ", "eː"), "i": ("ɪ", "i"), "o": ("ɔ", "oː"), "u": ("ʏ", "y"), "y": ("ɪ", "i"),
}  # fmt: skip
_LEAVES_SYLLABLE_OPEN = re.compile(r"[^x]?|[pbtdkcgf]r|[pbkcgf]l|th|ph|kw|t?sj|[ʦç]j")

_RESPELLINGS = [
    (r"(?i)qu", "kw"),
    (r"c(?=[eiyEIYéë])", "ç"),
    (r"(?i)(?<=aa|oo|oe)i", "j"),
    (r"(?i)(?<=ee|ie)uw", "w"),
    (r"(?<=[aoAO]u)w", ""),
    (r"isch(?=e?[nrs]?e?$|e?t?$)", "iess"),
    (r"Isch(?=e?$)", "Iess"),
    (r"(?<=[aeiounrAEIOU])t(?=[iI]es?$|i[aeoAEOëu](?<!i[eE])|i[Ee]e|iEu)", "TS"),
    (r"(?<=[cp])t(?=[iI]es?$|i[aoAOëu]|iE[eu])", "ss"),
    (r"(?:(?<=TS)|(?<=ss)|(?<=ç))i(?=[oO]n|[aA]a?l|E[eu]|Ë)", "j"),
    (r"TS", "ʦ"),
    (r"(?<=A)g(?=es?$)", "ʒ"),
    (r"(?i)ai(?=r)", lambda found: "Ɛː" if found[0][0] == "A" else "ɛː"),
    (r"(?:(?<=[aeiouyAEIOUYë])(?<![eEuU]i)(?<![oO]u))s(?=[aeiouAEIOU])", "z"),
    (r"^ch(?=[aeioAEIO])", "ʃ"),
]
_CONSONANTS = [
    (r"sch$", "s"), (r"x", "ks"), (r"ch", "x"), (r"ç", "s"), (r"ʦ", "ts"), (r"s+[jh]", "ʃ"), (r"ph", "f"),
    (r"th", "t"), (r"[cq]", "k"), (r"ng", "ŋ"), (r"n(?=k)", "ŋ"), (r"g", "ɣ"), (r"h", "ɦ"), (r"y", "j"),
    (r"wr", "vr"), (r"w", "ʋ"), (r"dt", "t"), (r"(.)\1", r"\1"),
]  # fmt: skip
_VOICELESS = str.maketrans("bdvzɣ", "ptfsx")
_DIAERESES = str.maketrans(
    {marked: f"_{plain}" for marked, plain in zip("ëïöüËÏÖÜ", "eiouEIOU", strict=True)}
)


def _consonants(letters: str, *, is_first: bool, is_last: bool) -> str:
    letters = letters.replace("_", "")
    for pattern, replacement in _CONSONANTS[0 if is_last else 1 :]:
        letters = re.sub(pattern, replacement, letters)
    if is_first:
        return letters
    onset = "" if is_last else re.search(r"(?:[bdvɣ]r|[bvɣ]l|[dz]ʋ|dʒ|.?)$", letters)[0]
    return letters.removesuffix(onset).translate(_VOICELESS) + onset


def sound(marked: str) -> str:
    """
    Examples
    --------
    >>> sound("mAken"), sound("polItie"), sound("gəlUkkig")
    ('mˈaːkən', 'poːlˈitsi', 'ɣəlˈʏkəx')
    """
    for pattern, replacement in _RESPELLINGS:
        marked = re.sub(pattern, replacement, marked)
    marked = marked.translate(_DIAERESES)
    vowels, between = NUCLEUS.findall(marked), NUCLEUS.split(marked)
    stressed = next((index for index, vowel in enumerate(vowels) if not vowel.islower()), len(vowels))
    ipa = _consonants(between[0], is_first=bool(vowels), is_last=not vowels)
    for index, (letters, after) in enumerate(zip(map(str.lower, vowels), between[1:], strict=True)):
        is_last = index == len(vowels) - 1
        is_open = not after if is_last else bool(_LEAVES_SYLLABLE_OPEN.fullmatch(after))
        is_open = (is_open or letters + after[:1] == "uw") and letters + after[:1] not in ("aj", "oj")
        vowel = (
            _LAX_AND_TENSE[letters][is_open] if letters in _LAX_AND_TENSE else _FIXED.get(letters, letters)
        )
        if index > stressed:
            is_weak = (
                (letters == "e" and not re.match("x|ct|$", after + "." * (is_last or bool(after))))
                or (letters == "i" and after.startswith("g"))
                or (letters == "ij" and between[index].endswith("l") and after.startswith("k"))
            )
        else:
            is_weak = letters == "e" and 0 < index < stressed and is_open and after.strip("_") != ""
        vowel = "ə" if is_weak else vowel
        following = _consonants(after, is_first=False, is_last=is_last)
        if after.startswith("w") and letters in ("ee", "ie", "u") and (is_last or index >= stressed):
            following = "w" + following[1:]
        if after == "ng" and not is_last and vowels[index + 1].lower()[0] in "aou":
            following += "ɣ"
        # A dot keeps two vowels from being read as one.
        ipa += "ˈ" * (index == stressed) + vowel + (following or "." * (not is_last))
    return ipa
