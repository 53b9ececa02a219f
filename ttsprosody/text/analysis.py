"""The stages from a passage to tagged and pronounced words. `FrontEnd.analyse` runs them in order."""

import logging
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import listed, load_lexicon
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.text.documents.document import Document, Passage, ssml_tag_in
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.mapped_text import Reading
from ttsprosody.text.normalise.spoken_punctuation import with_punctuation
from ttsprosody.text.phonology.phrasing import ENDS_CLAUSE
from ttsprosody.text.pronunciation.g2p import letter_name, pronounce
from ttsprosody.text.tagging.homographs import choose_readings
from ttsprosody.text.tagging.tagger import tag

if TYPE_CHECKING:
    from ttsprosody.text.lexicon import Lexicon

_FUNCTION_TAGS = ("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ")
_GIVEN_FOR_WORDS = 30
_SHORTEST_STEM = 4
_MOST_EMPHASISED_WORDS = 4


def _hint_at_ssml(text: str, document: Document) -> None:
    if not document.warnings and (name := ssml_tag_in(text)):
        document.warnings.add(name)
        logging.getLogger(__name__).warning(
            "The text has the SSML tag <%s>, but is read as plain text. Put it between <speak> and </speak>.",
            name,
        )


def _emphasise(draft: Draft, passage: Passage) -> None:
    """Accent the last word of a short emphasis. A long one, such as a letter in italics, is only layout."""
    for start, end in passage.emphases:
        inside = [word for word in draft.words if start <= word.span[0] < end]
        if 0 < len(inside) <= _MOST_EMPHASISED_WORDS and len(inside) < len(draft.words):
            inside[-1].emphasis = 1


def normalise_passage(
    passage: Passage,
    document: Document,
    lang: str,
    lexicon: "Lexicon | None",
    *,
    emoji: bool,
    urls: str,
    punctuation: str,
    region: str = "",
) -> Iterator[Draft]:
    """Each sentence as soon as it is ready, with what the document's markup says about its words."""
    if document.is_ssml:
        from ttsprosody.text.documents.ssml.words import mark_words, settle_readings

        settle_readings(passage, document, lang)
    else:
        _hint_at_ssml(passage.text, document)
    text, shift = passage.text.join(passage.around), len(passage.around[0])
    marked = [one._replace(span=(one.span[0] + shift, one.span[1] + shift)) for one in passage.readings]
    taken = {index for reading in marked for index in range(*reading.span)}
    claims = [one for one in lexicon.claims(text) if taken.isdisjoint(range(*one.span))] if lexicon else []
    headwords = {claim.span[0]: text[slice(*claim.span)] for claim in claims if not claim.detail}
    readings = sorted([*marked, *claims])
    is_all = not (readings or document.is_ssml or passage.offset or passage.spans)
    if letter := is_all and re.fullmatch(r"\s*([^\W\d_])\s*", text):
        readings = [Reading(letter.span(1), "characters")]  # Alone, "a" is a letter and not a word.
    drafts = normalise(text, lang, region=region, readings=readings, emoji=emoji, urls=urls)
    if punctuation != "none":
        drafts = with_punctuation(drafts, text, lang, punctuation)
    if shift:
        own = (replace(one, words=[word for word in one.words if word.span[0] >= shift]) for one in drafts)
        drafts = (draft for draft in own if draft.words)
    if passage.ends != "text" and (finished := list(drafts)):
        last, drafts = finished[-1], iter(finished)
        last.ends_paragraph, last.ends_block = passage.ends == "paragraph", passage.ends == "block"
        last.continues = passage.ends == "speaker" and last.words[-1].punctuation not in ENDS_CLAUSE
    for number, draft in enumerate(drafts):
        draft.text = document.text
        for word in draft.words:
            start, end = (min(max(at - shift, 0), len(passage.text)) for at in word.span)
            word.headword, word.span = headwords.get(word.span[0], ""), passage.raw_span((start, end))
        if passage.opening and not number:
            document.openings[draft.words[0].span[0]] = passage.opening
        _emphasise(draft, passage)
        if document.is_ssml:
            mark_words(draft, document)
        yield draft


def tag_words(draft: Draft) -> None:
    stressed = listed(draft.lang, "stressed_function_words")
    for word, pos in zip(draft.words, tag(draft.words, draft.lang), strict=True):
        word.pos = word.role.split()[0] if word.role[:1].isupper() else pos
        word.is_function = word.pos in _FUNCTION_TAGS and not word.is_letter and word.key not in stressed


def pronounce_words(draft: Draft, lexicon: "Lexicon | None") -> None:
    """Give each word its citation form, unless markup has."""
    lang = draft.lang
    homographs = choose_readings(draft.words, [word.pos for word in draft.words], lang)
    for index, word in enumerate(draft.words):
        if word.is_fixed:
            continue
        if word.is_letter:
            word.citation = letter_name(word.text, lang)
        elif lexicon and (entry := lexicon.look_up(word.headword or word.text, word.role or word.pos)):
            word.citation, word.is_fixed = entry, True
        elif index in homographs:
            if word.role:
                from ttsprosody.text.documents.roles import reading_in_role

                homographs[index] = reading_in_role(word.text.lower(), word.role, homographs[index], lang)
            word.citation = parse_ipa(homographs[index], lang)
        else:
            word.citation = pronounce(word.text, word.pos, lang)


class Discourse:
    """What the sentences of one text have said so far, and how many of them this paragraph has."""

    def __init__(self, *, new_paragraph: bool) -> None:
        self._recent: deque[str] = deque(maxlen=_GIVEN_FOR_WORDS)
        self.forget(new_paragraph=new_paragraph)

    def forget(self, *, new_paragraph: bool) -> None:
        self._position = 0 if new_paragraph else 1
        self._recent.clear()

    def mark_given(self, draft: Draft) -> None:
        """Mark the words that were said shortly before, and note the sentence's place."""
        endings = load_lexicon(draft.lang, "words").get("inflections", "").split()
        for word in draft.words:
            if not (word.is_function or word.is_letter or word.pos == "NUM"):
                stem = reduce(str.removesuffix, endings if len(word.key) >= _SHORTEST_STEM else (), word.key)
                word.is_given = stem in self._recent
                self._recent.append(stem)
        draft.position = self._position
        self._position += 1
        if draft.ends_paragraph:
            self.forget(new_paragraph=True)
