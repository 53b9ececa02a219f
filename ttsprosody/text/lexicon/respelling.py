"""Pronunciations written in ordinary letters, such as "toe-MAH-toe" or "engine X"."""

import re

from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation, parse_ipa
from ttsprosody.core.script import script
from ttsprosody.errors import TextError
from ttsprosody.text.normalise.conventions import conventions
from ttsprosody.text.pronunciation.g2p import letter_name, pronounce

# Longer words, such as "rhythm", can rightly have more syllables than vowel letters.
_LONGEST_ABBREVIATION = 3


def _sounded_out(piece: str, sounds: dict[str, str], lang: str) -> Pronunciation:
    """By the longest spellings that `sounds` lists, where ``$`` is the end. Any other letter is IPA."""
    spellings = "|".join([*map(re.escape, sorted(sounds, key=len, reverse=True)), r"\w"])
    ipa = " ".join(sounds.get(spelling, spelling) for spelling in re.findall(spellings, f"{piece}$"))
    return parse_ipa(ipa, lang).with_some_stress(lang) if ipa.strip() else Pronunciation((), ())


def _is_spelled_or_expanded(piece: str, said: Pronunciation, lang: str) -> bool:
    """Dictionaries and eSpeak take "ap" for letters, "feb" for a month and "iv" for a number."""
    offglides = load_rules(lang, "syllables").get("offglides", "").split()
    n_syllables = sum(inventory(lang)[phone].syllabic and phone not in offglides for phone in said.phones)
    n_vowels = sum(letter in conventions(lang).vowels or not letter.isascii() for letter in piece)
    return n_syllables > n_vowels and (len(piece) <= _LONGEST_ABBREVIATION or not n_vowels)


def _piece(written: str, lang: str) -> Pronunciation:
    if len(written) == 1 and written.isupper():
        return letter_name(written, lang)
    piece, sounds = (
        script(lang).lower(written),
        load_lexicon(lang, "pronunciations").get("respelling_sounds", {}),
    )
    said = pronounce(piece, "", lang)
    if (len(piece) > 1 and piece in sounds) or _is_spelled_or_expanded(piece, said, lang):
        return _sounded_out(piece, sounds, lang)
    return said


def _unstressed(piece: Pronunciation, lang: str) -> Pronunciation:
    reduced = load_lexicon(lang, "pronunciations").get("reduced_in_respellings", {})
    phones = tuple(reduced.get(phone, phone) for phone in piece.phones)
    return piece._replace(phones=phones, stress=(0,) * len(phones))


def parse_respelling(respelling: str, lang: str) -> Pronunciation:
    """Capitals mark the stressed piece, and a lone capital is a letter's name.

    Examples
    --------
    >>> print(parse_respelling("AP-ul", "en-US"))
    ˈæ p ə l
    """
    pieces = re.split(r"[\s\u2010\u2011–-]+", respelling.replace("’", "'").strip("- "))
    if not all(script(lang).is_word(piece.replace("'", "")) for piece in pieces):
        raise TextError(
            f"the respelling {respelling!r} may hold only letters. If it is SAMPA or IPA, say so."
        )
    marked = [len(piece) > 1 and piece.isupper() for piece in pieces]
    whole = Pronunciation((), ())
    for piece, stressed in zip(pieces, marked, strict=True):
        part = _piece(piece, lang)
        if any(marked):
            part = part.with_some_stress(lang) if stressed else _unstressed(part, lang)
        whole = whole.followed_by(part)
    if not whole.phones:
        raise TextError(f"the respelling {respelling!r} has only silent letters. Add a vowel.")
    return whole.with_one_primary_stress(keep_last=len(pieces[-1]) == 1)
