"""A user's own lexicon, which overrides every other source of pronunciations."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Any

from ttsprosody.core.phonetics.transcription import Pronunciation, check_length
from ttsprosody.core.script import script
from ttsprosody.errors import TextError, unknown_choice
from ttsprosody.files.reading import PathLike
from ttsprosody.text.documents.roles import PAST, PRESENT
from ttsprosody.text.lexicon.entries import read_entries
from ttsprosody.text.lexicon.entry import pronunciation_of
from ttsprosody.text.lexicon.inflections import LONGEST_ENDING, inflected, stems
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.conventions import LETTER, conventions
from ttsprosody.text.normalise.mapped_text import Reading
from ttsprosody.text.pronunciation.g2p import inflect, pronounce, without_elisions
from ttsprosody.text.tagging.tagger import TAGS


def _key(word: str) -> str:
    return unicodedata.normalize("NFC", word).replace("’", "'")


def _add_capitals(table: dict[str, Any], lang: str) -> None:
    """Where capitals lose their accents, lower case does not lead back from "ΛΟΓΟΣ" to "λόγος"."""
    for word in [word for word in table if word.islower()]:
        if (capitals := script(lang).in_capitals(word)) != script(lang).upper(word):
            table.setdefault(capitals, table[word])


class Lexicon:
    """Words with their pronunciations in one language. An entry with capitals matches only that spelling."""

    def __init__(self, path: PathLike, lang: str) -> None:
        self._lang = lang
        self._entries: dict[str, dict[str, Pronunciation]] = {}
        self._aliases: dict[str, str] = {}
        """Words that are read as other text."""
        in_any_case = []
        for entry in read_entries(path, lang):
            try:
                if entry.pos and entry.pos not in TAGS and not entry.is_pls:
                    raise TextError(unknown_choice("part of speech", entry.pos, TAGS))
                if entry.alphabet == "alias":
                    check_length(entry.said)
                    self._aliases[_key(entry.word)] = entry.said
                else:
                    self._aliases.pop(_key(entry.word), None)
                    self._entries.setdefault(_key(entry.word), {})[entry.pos] = pronunciation_of(entry, lang)
            except TextError as error:
                raise TextError(f"{entry.where}: {error}") from None
            if entry.word.istitle() and not entry.is_pls and entry.alphabet != "alias":
                in_any_case.append(_key(entry.word))
        # "Paris" at the start of a file's line is still meant for "paris" and "PARIS".
        for word in in_any_case:
            self._entries.setdefault(script(lang).lower(word), self._entries[word])
        for word, alias in list(self._aliases.items()):
            if _key(alias) in self._entries:  # Normalisation might not leave it whole.
                self._entries[word] = self._entries[_key(self._aliases.pop(word))]
        for readings in self._entries.values():
            if (
                PAST in readings and "VERB" in readings
            ):  # The tagger tells no tense, so only a role can choose.
                readings[PRESENT] = readings.pop("VERB")
        _add_capitals(self._entries, lang)
        _add_capitals(self._aliases, lang)
        self._lengths = sorted({len(word) for word in (*self._entries, *self._aliases)}, reverse=True)
        self._initials = {script(lang).lower(word[0]) for word in (*self._entries, *self._aliases)}

    def _readings(self, word: str) -> dict[str, Pronunciation]:
        key = _key(word)
        return self._entries.get(key) or self._entries.get(script(self._lang).lower(key), {})

    def _exact(self, word: str, pos: str) -> Pronunciation | None:
        readings = self._readings(word)
        wider = {"PROPN": "NOUN", "AUX": "VERB", PAST: "VERB", PRESENT: "VERB"}.get(pos, "")
        return readings.get(pos) or readings.get(wider) or readings.get("")

    def look_up(self, word: str, pos: str) -> Pronunciation | None:
        """The entry for a word, or for its stem if it is inflected or ends in a clitic such as ``'s``."""

        def regular(form: str) -> Pronunciation | None:
            return self._exact(form, pos) or inflected(
                form, pos, self._lang, lambda stem: self._exact(stem, pos)
            )

        if (found := regular(word)) or "'" not in word:
            return found
        if (host := without_elisions(word, self._lang)) != word and (found := regular(host)):
            return pronounce(word.removesuffix(host), "", self._lang).followed_by(found)
        return inflect(word, self._lang, regular) or self._with_case_ending(word, pos)

    def _with_case_ending(self, word: str, pos: str) -> Pronunciation | None:
        """As in Turkish "İzmir'de". The ending has the phones that it has in the whole word."""
        stem = word.partition("'")[0]
        if not (conventions(self._lang)["ending_joint"] == "'" and (found := self._exact(stem, pos))):
            return None
        ending = pronounce(word, pos, self._lang).phones[len(pronounce(stem, pos, self._lang).phones) :]
        return found.followed_by(Pronunciation(ending, (0,) * len(ending)))

    def _survives_normalisation(self, written: str) -> bool:
        if not script(self._lang).is_word(written.replace("'", "")) or written.isupper():
            return False
        words = [word for sentence in normalise(written, self._lang) for word in sentence.words]
        return [(word.text, word.is_letter) for word in words] == [(written, False)]

    def _alias(self, word: str) -> str:
        return self._aliases.get(word) or self._aliases.get(script(self._lang).lower(word), "")

    def _claim(self, written: str) -> tuple[str, str] | None:
        """The kind and detail of a listed word's `Reading`. The kind is empty if it needs none."""
        if alias := self._alias(written):
            return "alias", alias
        bases = [stem for stem, _ in stems(written, self._lang)]
        if any(map(self._readings, [written, *bases])):
            return "" if self._survives_normalisation(written) else "word", ""
        for stem in bases:
            if written.startswith(stem) and (alias := self._alias(stem)):
                return "alias", alias + written.removeprefix(stem)
        return None

    def claims(self, text: str) -> Iterator[Reading]:
        """Keep normalisation from spelling, expanding or splitting what is listed: SQL, C++, R2-D2."""
        reached, claim_of = 0, cache(self._claim)
        in_word = rf"(?:{LETTER}|[^\W_])"
        ending = re.compile(rf"{in_word}{{0,{LONGEST_ENDING}}}(?!{in_word})")
        for start in (match.start() for match in re.finditer(rf"(?<!{in_word}|_)\S", text)):
            if (
                start < reached
                or script(self._lang).lower(_key(text[start : start + 3]))[:1] not in self._initials
            ):
                continue
            rests = (
                ending.match(text, start + length) for length in self._lengths if start + length <= len(text)
            )
            for end in dict.fromkeys(rest.end() for rest in rests if rest):
                if claim := claim_of(_key(text[start:end])):
                    if kind := claim[0]:
                        clitic = text[end : end + 2] if re.match(r"['’]s\b", text[end : end + 3]) else ""
                        reached = end + len(clitic)
                        yield Reading((start, reached), kind, claim[1] and claim[1] + clitic)
                    break
