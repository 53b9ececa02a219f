"""A user's own lexicon, which overrides every other source of pronunciations."""

import re
import unicodedata
from collections.abc import Iterator

from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.alphabets import sampa_to_ipa
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.transcription import Pronunciation, check_length, parse_ipa, to_ipa
from ttsprosody.core.script import script
from ttsprosody.errors import TextError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.text.lexicon.entries import Entry, read_entries
from ttsprosody.text.lexicon.respelling import parse_respelling
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.mapped_text import Reading
from ttsprosody.text.pronunciation.g2p import inflect
from ttsprosody.text.tagging.tagger import TAGS


def _key(word: str) -> str:
    return unicodedata.normalize("NFC", word).replace("’", "'")


def _alphabet(said: str, lang: str) -> str:
    """Tell which alphabet an entry is in, if it does not say."""
    if re.search(r"[\u0250-\u02ff\u0303\u0329æðθŋøβχ‿]|œ(?![ui])|^/.*/$|^\[.*\]$", said):
        return "ipa"
    if "ç" in said and "ç" not in load_rules(lang, "language").get("letters", ""):
        return "ipa"
    if re.search(r'[@{"%:=~?\d]|[a-z][A-Z]', said):
        return "sampa"
    pieces = said.split()
    if len(pieces) > 1 and any(piece.islower() for piece in pieces):
        known = {*inventory(lang).phones, *inventory(lang).aliases}
        if all(sampa_to_ipa(piece) in known for piece in pieces):
            return "sampa"
    return "respelling"


def _pronunciation(entry: Entry, lang: str) -> Pronunciation:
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
    for piece in re.split(r"[\sˈˌ'./\[\]‿-]+", ipa):
        for symbol in known.split(piece):
            if not any(form in known or form in known.aliases for form in (symbol, symbol.rstrip("ː"))):
                guess = (
                    "" if entry.alphabet else f" It was read as {alphabet}; if it is not, name its alphabet."
                )
                raise TextError(
                    f"{symbol!r} in {entry.said!r} is not a phone of {lang}. Use: {known}.{guess}"
                )
    return parse_ipa(ipa, lang).with_some_stress(lang)


class Lexicon:
    """Words with their pronunciations in one language. An entry with capitals matches only that spelling."""

    def __init__(self, path: PathLike, lang: str) -> None:
        self._lang = lang
        self._entries: dict[str, dict[str, Pronunciation]] = {}
        for entry in read_entries(path):
            try:
                if entry.pos and entry.pos not in TAGS:
                    raise TextError(unknown_choice("part of speech", entry.pos, TAGS))
                self._entries.setdefault(_key(entry.word), {})[entry.pos] = _pronunciation(entry, lang)
            except TextError as error:
                raise TextError(f"{entry.where}: {error}") from None
        # "Paris" at the start of a file's line is still meant for "paris" and "PARIS".
        for word in [word for word in self._entries if word.istitle()]:
            self._entries.setdefault(script(lang).lower(word), self._entries[word])
        self._lengths = sorted({len(word) for word in self._entries}, reverse=True)

    def _readings(self, word: str) -> dict[str, Pronunciation]:
        key = _key(word)
        return self._entries.get(key) or self._entries.get(script(self._lang).lower(key), {})

    def _exact(self, word: str, pos: str) -> Pronunciation | None:
        readings = self._readings(word)
        return (
            readings.get(pos)
            or readings.get({"PROPN": "NOUN", "AUX": "VERB"}.get(pos, ""))
            or readings.get("")
        )

    def look_up(self, word: str, pos: str) -> Pronunciation | None:
        """The entry for a word, or for its stem if the word ends in a clitic such as ``'s``."""
        found = self._exact(word, pos)
        if found is None and "'" in word:
            return inflect(word, self._lang, lambda stem: self._exact(stem, pos))
        return found

    def _survives_normalisation(self, written: str) -> bool:
        if not written.replace("'", "").isalpha() or written.isupper():
            return False
        words = [word for sentence in normalise(written, self._lang) for word in sentence.words]
        return [(word.text, word.is_letter) for word in words] == [(written, False)]

    def claims(self, text: str) -> Iterator[Reading]:
        """Keep normalisation from spelling, expanding or splitting what is listed: SQL, C++, R2-D2."""
        reached, survives = 0, dict[str, bool]()
        for start in (match.start() for match in re.finditer(r"(?<!\w)\S", text)):
            for end in (start + length for length in self._lengths if start >= reached):
                written = text[start:end]
                if end > len(text) or text[end : end + 1].isalnum() or not self._readings(written):
                    continue
                if written not in survives:
                    survives[written] = self._survives_normalisation(_key(written))
                if not survives[written]:
                    reached = end + 2 * bool(re.match(r"['’]s\b", text[end : end + 3]))
                    yield Reading((start, reached), "word")
                break
