"""Words to their citation forms: our own lists first, then loans, the language's dictionary, and eSpeak.

Each word is looked up alone, so it has its own phones whatever its neighbours are. What neighbours do to
it (weak forms, liaison, linking) is the job of the post-lexical rules.

Three lists in ``language.yaml`` steer eSpeak, each applied in order:

``espeak_respellings``
    ``[pattern, replacement]`` on the word that eSpeak is given; a third item names the parts of speech.
``espeak_corrections``
    ``[pattern, replacement]`` on its IPA, which has ``_`` between phones; a third item is a pattern that the
    spelling must have.
``spelling_corrections``
    The same on a line in which each phone stands with its letters; see `adaptation`.

In ``pronunciations.yaml``, ``elisions`` gives the phones of words that an apostrophe ties to the next one.
"""

import logging
import re
from collections.abc import Callable
from functools import lru_cache

from ttsprosody.core.languages import load_lexicon, load_rules
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation, parse_ipa
from ttsprosody.core.script import script
from ttsprosody.errors import TextError
from ttsprosody.text.pronunciation import dictionary

logger = logging.getLogger(__name__)

_CACHED_WORDS = 20_000
_SHORTEST_STEM = 5
_REPEATED = re.compile(r"(\w)\1{2,}")


def _listed(word: str, pos: str, lang: str, *, loans: bool = True) -> Pronunciation | None:
    words = load_lexicon(lang, "pronunciations").get("words", {})
    entry = words.get(word) or words.get(script(lang).lower(word))
    if isinstance(entry, dict):
        entry = entry.get(pos) or entry.get("default")
    if entry:
        return parse_ipa(entry, lang)
    if said := dictionary.exception(script(lang).lower(word), pos, lang):
        return said
    language = load_rules(lang, "language")
    if loans and "loans_from" in language:
        from ttsprosody.text.pronunciation.loans import loan

        if said := loan(script(lang).lower(word), pos, lang, pronounce):
            return said
    return None if language.get("dictionary_is_foreign") else dictionary.look_up(word, lang)


def _drawn_out(word: str, pos: str, lang: str) -> Pronunciation | None:
    """A known word with a letter repeated for effect: "sooo" is "so", and "goood" is "good"."""
    if not _REPEATED.search(word := word.lower()):
        return None
    single, double = _REPEATED.sub(r"\1", word), _REPEATED.sub(r"\1\1", word)
    is_final_vowel = word[-1] in "aeiou" and word.endswith(word[-1] * 3)
    for plain in (single, double) if is_final_vowel else (double, single):
        if len(plain) > 1 and (
            said := _listed(plain, pos, lang, loans=False) or _unadapted(plain, pos, lang)
        ):
            return said
    return None


def _unadapted(word: str, pos: str, lang: str) -> Pronunciation | None:
    """A word of the dictionary that this dialect says in its own way, and so no form of another word."""
    return _guessed(word, pos, lang) if dictionary.in_dictionary(word, lang) else None


def _with_ending(stem: Pronunciation, ending: str, lang: str) -> Pronunciation:
    for after, ipa in load_lexicon(lang, "pronunciations").get("endings", {}).get(ending, {}).items():
        if after == "default" or stem.phones[-1] in after.split():
            return stem.followed_by(parse_ipa(ipa, lang))
    return stem.followed_by(parse_ipa(ending[-1], lang))


def inflect(word: str, lang: str, look_up: Callable[[str], Pronunciation | None]) -> Pronunciation | None:
    """Say a word as a stem that `look_up` knows plus a regular ending, such as the English ``'s``."""
    for ending in load_lexicon(lang, "pronunciations").get("endings", {}):
        if word.lower().endswith(ending) and (stem := look_up(word[: -len(ending)])):
            return _with_ending(stem, ending, lang)
    return None


def _prefixed(word: str, pos: str, lang: str) -> Pronunciation | None:
    """A new word that is one of the language's ``prefixes`` and a word of its dictionary: "debounce"."""
    for prefix, ipa in load_lexicon(lang, "pronunciations").get("prefixes", {}).items():
        stem = word[len(prefix) :]
        is_prefixed = word.lower().startswith(prefix) and len(stem) >= _SHORTEST_STEM
        if is_prefixed and (said := _listed(stem, pos, lang) or _unadapted(stem, pos, lang)):
            return parse_ipa(ipa, lang).followed_by(said)
    return None


def without_elisions(word: str, lang: str) -> str:
    """A word without those that lean on its start.

    Examples
    --------
    >>> without_elisions("qu'ils", "fr"), without_elisions("aujourd'hui", "fr")
    ('ils', "aujourd'hui")
    """
    head, _, rest = word.partition("'")
    if rest and f"{head.lower()}'" in load_lexicon(lang, "pronunciations").get("elisions", {}):
        return rest
    return word


def _elided(word: str, pos: str, lang: str) -> Pronunciation | None:
    elisions, host = load_lexicon(lang, "pronunciations").get("elisions", {}), word
    said = Pronunciation((), ())
    while (rest := without_elisions(host, lang)) != host:
        said = said.followed_by(parse_ipa(elisions[host[: -len(rest)].lower()], lang))
        host = rest
    if last := elisions.get(host.lower()):
        return said.followed_by(parse_ipa(last, lang))
    return said.followed_by(pronounce(host, pos, lang)) if said.phones else None


def from_espeak(word: str, lang: str) -> Pronunciation | None:
    language, known = load_rules(lang, "language"), inventory(lang)
    from ttsprosody.text.pronunciation.espeak import phonemise

    ipa = phonemise(word, language["espeak"])
    for pattern, replacement, *spellings in language.get("espeak_corrections", ()):
        if all(re.search(spelling, word) for spelling in spellings):
            ipa = re.sub(pattern, replacement, ipa)
    pieces = []
    # Cut as `parse_ipa` cuts, since a stress mark can part a diacritic from its phone.
    for piece in re.findall(r"[ˈˌ.]|[^_\sˈˌ.-]+", ipa):
        try:
            for symbol in known.split(piece.strip("ˈˌ.")):
                known.adopt(symbol)
        except TextError:
            piece = "".join(char for char in piece if char in known)
        pieces.append(piece)
    if not "".join(pieces).strip("ˈˌ.-"):
        return None
    parsed = parse_ipa(" ".join(pieces), lang).with_one_primary_stress(keep_last=False)
    return parsed._replace(phones=tuple(map(known.phoneme, parsed.phones)))


def _compound(word: str, pos: str, lang: str) -> Pronunciation | None:
    if "unknown_heads" not in load_lexicon(lang, "morphology"):
        return None
    from ttsprosody.text.pronunciation.compounds import compound

    return compound(script(lang).lower(word), lang, lambda part: pronounce(part, pos, lang))


def _guessed(word: str, pos: str, lang: str) -> Pronunciation:
    # eSpeak reads a letter that the language lacks by its name or its number.
    written = script(lang)
    plain = "".join(
        char if written.owns(char) else dictionary.unaccented(char) for char in written.lower(word)
    )
    language, respelled = load_rules(lang, "language"), plain
    for pattern, replacement, *tags in language.get("espeak_respellings", ()):
        if all(pos in allowed.split() for allowed in tags):
            respelled = re.sub(pattern, replacement, respelled)
    guess = from_espeak(respelled, lang)
    if guess is None:
        logger.warning("No pronunciation was found for %r, so it is hummed. Add it to a lexicon.", word)
        return parse_ipa("m", lang)
    if "spelling_corrections" not in language:
        return guess
    from ttsprosody.text.pronunciation.adaptation import corrected

    return corrected(plain, guess, lang)


@lru_cache(maxsize=_CACHED_WORDS)
def pronounce(word: str, pos: str, lang: str) -> Pronunciation:
    """The citation form of a word with a given part of speech.

    Examples
    --------
    >>> print(pronounce("forty", "NUM", "en-US"))
    f ˈɔ ɹ t i
    """
    return (
        _listed(word, pos, lang)
        or _unadapted(word, pos, lang)
        or inflect(word, lang, lambda stem: _listed(stem, pos, lang))
        or _prefixed(word, pos, lang)
        or _drawn_out(word, pos, lang)
        or _elided(word, pos, lang)
        or _compound(word, pos, lang)
        or _guessed(word, pos, lang)
    )


@lru_cache(maxsize=_CACHED_WORDS)
def letter_name(letter: str, lang: str) -> Pronunciation:
    """The name of a letter, which may carry an ending: the ``D's`` of "CD's"."""
    name = load_lexicon(lang, "pronunciations").get("letters", {}).get(script(lang).lower(letter[0]))
    said = (
        parse_ipa(name, lang)
        if name
        else from_espeak(script(lang).upper(letter[0]), lang) or _guessed(letter[0], "X", lang)
    )
    ending = letter[1:].lower()
    return _with_ending(said, ending, lang) if ending else said
