"""What SSML says about single words, which can be settled only once their language is known."""

from bisect import bisect_right, insort

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import load_rules
from ttsprosody.core.phonetics.alphabets import to_ipa
from ttsprosody.core.phonetics.transcription import Pronunciation, check_length, parse_ipa
from ttsprosody.errors import TextError
from ttsprosody.text.documents.document import Break, Document, Passage, Phonetic
from ttsprosody.text.documents.tones import mark_tones
from ttsprosody.text.documents.xml_events import place, warn_at
from ttsprosody.text.normalise.mapped_text import Reading

_RULES_IN_FORCE = 8
"""At most: four kinds of silence, for a voice and for the element around it."""


def _dictated(phonetic: Phonetic, lang: str) -> Pronunciation:
    return parse_ipa(to_ipa(phonetic.phones, phonetic.alphabet, lang), lang).with_some_stress(lang)


def _formula_text(mathml: str, position: int, document: Document, lang: str) -> str:
    from ttsprosody.text.documents.formulas import mathml_words

    if (words := mathml_words(mathml, lang)) is None:
        warn_at(document, position, f"The formula cannot be said in {lang}. Write it in words.")
        return str(load_rules(lang, "documents")["words"].get("formula", ""))
    return " ".join(word.upper() if kind == "characters" else word for word, kind in words)


def settle_readings(passage: Passage, document: Document, lang: str) -> None:
    """Put formulas into words, and leave a ``phoneme`` whose phones are unreadable to be read as text."""
    kept = []
    for reading in passage.readings:
        start = passage.raw_span(reading.span)[0]
        if reading.interpret_as == "formula":
            reading = Reading(reading.span, "alias", _formula_text(reading.detail, start, document, lang))
        if not (phonetic := document.phonetics.get(start)):
            kept.append(reading)
            continue
        try:
            check_length(phonetic.phones)
        except TextError as error:
            raise TextError(f"{place(document.text, phonetic.position)}: {error}") from None
        try:
            _dictated(phonetic, lang)
            kept.append(reading)
        except TextError as error:
            warn_at(document, phonetic.position, f"{error} The element's text is spoken instead.")
            del document.phonetics[start]
            if start == phonetic.position:  # The element is empty.
                kept.append(Reading(reading.span, "alias"))
    passage.readings = kept


def _add_silences(draft: Draft, document: Document) -> None:
    for word, following in zip(draft.words, [*draft.words[1:], None], strict=True):
        if following and following.span == word.span:
            continue
        after = word.punctuation if following or draft.continues else "."
        stop = bisect_right(document.silences, word.span[0], key=lambda one: one.span[0])
        for rule in reversed(document.silences[max(stop - _RULES_IN_FORCE, 0) : stop]):
            if rule.after == after and word.span[1] <= rule.span[1]:
                pause = Break(word.span[1], 2, rule.pause_ms, rule.is_exact, is_extra=not rule.is_exact)
                insort(document.breaks, pause, key=lambda one: one.position)
                break


def mark_words(draft: Draft, document: Document) -> None:
    """Note each word's emphasis, role, phones and tones, and the break after it."""
    for word, following in zip(draft.words, [*draft.words[1:], None], strict=True):
        start, end = word.span
        delivery = document.delivery_at(start)
        word.emphasis, word.role = delivery.emphasis, delivery.role
        if following and (breaks := document.breaks_between(end, following.span[0])):
            word.forced_boundary = max(one.boundary for one in breaks)
        if start in document.phonetics:
            word.citation, word.is_fixed = _dictated(document.phonetics[start], draft.lang), True
    if document.silences:
        _add_silences(draft, document)
    mark_tones(draft, document)
