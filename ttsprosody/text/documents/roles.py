"""The `role` of a word in SSML and PLS: its part of speech, or which of its senses is meant."""

import re

from ttsprosody.core.languages import load_lexicon

PRESENT, PAST, USUAL_SENSE, OTHER_SENSE = "VERB present", "VERB past", "usual", "other"
# Polly's names are the Penn Treebank's, and the standards' examples use CLAWS.
_ROLES = {
    "DEFAULT": USUAL_SENSE,
    r"SENSE_?1": OTHER_SENSE,
    r"V[BV][DN]|PAST.*": PAST,
    r"VB[PZG]?|VV[0BIZG]|VERB": PRESENT,
    r"NNPS?|NP\d?|PROPN": "PROPN",
    r"NN[S\d]?|NOUN": "NOUN",
    r"JJ[RST]?|AJ.|ADJ.*": "ADJ",
    r"RB[RS]?|RR|AV.|ADV.*": "ADV",
    r"DT|AT\d?|DET.*": "DET",
    r"IN|II|ADP|PREP.*": "ADP",
}


def known_roles(written: str) -> list[str]:
    """Our names for those that we know. One that is a part of speech starts with its tag.

    Examples
    --------
    >>> known_roles("amazon:VBD claws:NN1 my:own")
    ['VERB past', 'NOUN']
    """
    names = [name.rpartition(":")[2].upper() for name in written.split()]
    return [role for name in names for pattern, role in _ROLES.items() if re.fullmatch(pattern, name)]


def reading_in_role(word: str, role: str, guess: str, lang: str) -> str:
    """The phones of a homograph in a role. Where that leaves a choice, the sentence's `guess` is kept."""
    homographs = load_lexicon(lang, "homographs")
    readings = [(name.split()[0], ipa) for name, ipa in homographs["words"][word].items()]
    # A reading that any part of speech can have is the common one; the other is a past form or a rare noun.
    is_common = {kind: kind == "any" for kind, _ in readings}
    if role in (USUAL_SENSE, OTHER_SENSE):
        by_use = sorted(readings, key=lambda one: not is_common[one[0]])
        return by_use[min(role == OTHER_SENSE, len(by_use) - 1)][1]

    def fit(reading: tuple[str, str]) -> tuple[bool, ...]:
        kind, ipa = reading
        return (
            role.split()[0] in homographs["kinds"][kind],
            is_common[kind] == (role == PRESENT),
            ipa == guess,
        )

    return max(readings, key=fit)[1]
