"""One entry of a user's lexicon, and the phones that it stands for."""

import re
from typing import NamedTuple

from ttsprosody.core.phonetics.alphabets import arpabet_to_ipa, sampa_to_ipa, to_ipa
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation, check_length, parse_ipa
from ttsprosody.core.script import script
from ttsprosody.errors import TextError
from ttsprosody.text.lexicon.respelling import parse_respelling


class Entry(NamedTuple):
    word: str
    said: str
    alphabet: str
    """One of `ALPHABETS`, ``respelling`` or ``alias``; empty if the file does not say."""
    pos: str
    where: str
    is_pls: bool = False
    """It was written for other voices, so foreign phones are let in. Its capitals must match."""


def is_arpabet(said: str) -> bool:
    """Whether it is as in CMUdict: in capitals, and with a stress digit."""
    return (
        said.isupper() and bool(re.search(r"[A-Z]{2}[012]", said)) and all(map(arpabet_to_ipa, said.split()))
    )


def _alphabet(said: str, lang: str) -> str:
    """Tell which alphabet an entry is in, if it does not say."""
    if is_arpabet(said):
        return "arpabet"
    foreign = "".join("x" if script(lang).owns(one) and one != "œ" else one for one in said)
    if re.search(r"[\u0250-\u02ff\u0303\u0329æçðθŋøβχ‿]|œ(?![ui])|^/.*/$|^\[.*\]$", foreign):
        return "ipa"
    if re.search(r'[@{"%:=~?\d]|[a-z][A-Z]', said):
        return "sampa"
    pieces = said.split()
    if len(pieces) > 1 and any(piece.islower() for piece in pieces):
        known = {*inventory(lang).phones, *inventory(lang).aliases}
        if all(sampa_to_ipa(piece) in known for piece in pieces):
            return "sampa"
    return "respelling"


def pronunciation_of(entry: Entry, lang: str) -> Pronunciation:
    check_length(entry.said)
    # SAMPA's glottal stop is a question mark too, but it mostly stands before a vowel.
    if "??" in entry.said or (
        not entry.alphabet and re.search(r"\?(?![\"%']?[aeiouyAEIOUY@{QV2369])", entry.said)
    ):
        raise TextError(
            f"{entry.said!r} has question marks where IPA was probably lost in saving. Type it again and "
            "save the file as UTF-8, or if they are glottal stops, name the alphabet sampa."
        )
    alphabet, known = entry.alphabet or _alphabet(entry.said, lang), inventory(lang)
    if alphabet == "respelling":
        return parse_respelling(entry.said, lang)
    ipa = to_ipa(entry.said, alphabet, lang)
    for piece in () if entry.is_pls else re.split(r"[\sˈˌ'./\[\]‿-]+", known.doubled(ipa)):
        for symbol in known.split(piece):
            if not any(form in known or form in known.aliases for form in (symbol, symbol.rstrip("ː"))):
                guess = (
                    "" if entry.alphabet else f" It was read as {alphabet}; if it is not, name its alphabet."
                )
                raise TextError(
                    f"{symbol!r} in {entry.said!r} is not a phone of {lang}. Use: {known}.{guess}"
                )
    return parse_ipa(ipa, lang).with_some_stress(lang)
