"""From a document's passages to drafted sentences, with what its markup says about their words."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ttsprosody.core.errors import InputError, TextError, unknown_choice
from ttsprosody.core.limits import MAX_TEXT_CHARACTERS
from ttsprosody.text.analyse import Analyser
from ttsprosody.text.cutting import cut_blocks
from ttsprosody.text.document import Document, Passage, opens_ssml
from ttsprosody.text.draft import Sentence
from ttsprosody.text.lexicon import Lexicon
from ttsprosody.text.normalise import normalise
from ttsprosody.text.phrasing import ENDS_CLAUSE, mark_breaks
from ttsprosody.text.pronunciation import Pronunciation, check_length, parse_ipa, to_ipa
from ttsprosody.text.spoken import Reading
from ttsprosody.text.spoken_punctuation import spoken_marks, with_punctuation

URL_READINGS = ("short", "domain")


def read_document(text: str, *, ssml: bool | None = None, lang: str | None = None) -> Document:
    """Take the markup out of a text. With `ssml` None, a text that opens with ``<speak`` is SSML.

    Given its language, a long plain text is cut into blocks.
    """
    if not isinstance(text, str):
        raise TextError(f"The text must be a string, not {type(text).__name__}. Decode it first.")
    if len(text) > MAX_TEXT_CHARACTERS:
        raise TextError(f"The text has over {MAX_TEXT_CHARACTERS:,} characters. Speak it in parts.")
    if ssml or (ssml is None and opens_ssml(text)):
        from ttsprosody.text.ssml import parse_ssml

        return parse_ssml(text)
    return Document(text, cut_blocks(text, lang) if lang else [Passage(text)])


@dataclass(frozen=True)
class Reader:
    """The text pipeline's settings for one language."""

    lang: str
    lexicon: Lexicon | None = None
    emoji: bool = False
    urls: str = "short"
    punctuation: str = "none"

    def __post_init__(self) -> None:
        if self.urls not in URL_READINGS:
            raise InputError(unknown_choice("way to read URLs", self.urls, URL_READINGS))
        spoken_marks(self.punctuation)

    def _claims(self, passage: Passage) -> list[Reading]:
        """The stretches that the lexicon lists, except where markup says how to read them."""
        if self.lexicon is None:
            return []
        taken = {index for reading in passage.readings for index in range(*reading.span)}
        return [claim for claim in self.lexicon.claims(passage.text) if taken.isdisjoint(range(*claim.span))]

    def _dictated(self, document: Document, start: int) -> Pronunciation:
        phones, alphabet, position = document.phonetics[start]
        try:
            check_length(phones)
            return parse_ipa(to_ipa(phones, alphabet, self.lang), self.lang).with_some_stress(self.lang)
        except TextError as error:
            from ttsprosody.text.xml_events import place

            raise TextError(f"{place(document.text, position)}: {error}") from None

    def _drafts(self, document: Document, passage: Passage, analyser: Analyser) -> Iterator[Sentence]:
        claims = self._claims(passage)
        dictated: dict[int, Pronunciation | str] = {
            passage.raw_span(claim.span)[0]: passage.text[slice(*claim.span)] for claim in claims
        }
        readings = sorted([*passage.readings, *claims])
        if letter := not (readings or document.is_ssml) and re.fullmatch(r"\s*([^\W\d_])\s*", passage.text):
            readings = [Reading(letter.span(1), "characters")]  # Alone, "a" is a letter and not a word.
        sentences = normalise(passage.text, self.lang, readings=readings, emoji=self.emoji, urls=self.urls)
        if self.punctuation != "none":
            sentences = with_punctuation(sentences, passage.text, self.lang, self.punctuation)
        for spoken in sentences:
            if passage.spans is not None or passage.offset:
                words = tuple(word._replace(span=passage.raw_span(word.span)) for word in spoken.words)
                spoken = spoken._replace(words=words)
            for start in document.phonetics.keys() & {word.span[0] for word in spoken.words}:
                dictated[start] = self._dictated(document, start)
            yield analyser.analyse(spoken, dictated)

    def sentences(self, document: Document, passage: Passage, analyser: Analyser) -> Iterator[Sentence]:
        """The sentences of one passage, each as soon as it is ready."""
        drafts = self._drafts(document, passage, analyser)
        is_plain = not document.is_ssml and passage.ends == "text"
        for sentence in drafts if is_plain else _with_markup(list(drafts), document, passage):
            mark_breaks(sentence, self.lang)
            yield sentence
        if passage.ends in ("paragraph", "block"):
            analyser.forget(new_paragraph=passage.ends == "paragraph")


def _with_markup(sentences: list[Sentence], document: Document, passage: Passage) -> Iterator[Sentence]:
    for sentence in sentences:
        for word, following in zip(sentence.words, [*sentence.words[1:], None], strict=True):
            start, end = word.spoken.span
            word.emphasis = document.delivery_at(start).emphasis
            if following and (breaks := document.breaks_between(end, following.spoken.span[0])):
                word.forced_boundary = max(one.boundary for one in breaks)
        if sentence is sentences[-1]:
            sentence.ends_paragraph = passage.ends == "paragraph"
            sentence.ends_block = passage.ends == "block"
            is_closed = sentence.words[-1].spoken.punctuation in ENDS_CLAUSE
            sentence.continues = passage.ends == "speaker" and not is_closed
        yield sentence
