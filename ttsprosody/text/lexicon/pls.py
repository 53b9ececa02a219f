"""The entries of a W3C Pronunciation Lexicon (PLS 1.0)."""

import logging
from collections.abc import Iterator

from ttsprosody.core.languages import base_language
from ttsprosody.errors import TextError
from ttsprosody.limits import MAX_PLS_CHARACTERS
from ttsprosody.text.documents.roles import PRESENT, USUAL_SENSE, known_roles
from ttsprosody.text.documents.xml_events import XmlEvent, read_events
from ttsprosody.text.lexicon.entry import Entry


def _lexeme(role: str, parts: list[tuple[XmlEvent, str]], alphabet: str, where: str) -> Iterator[Entry]:
    words = [text for part, text in parts if part.content == "grapheme" and text]
    readings = [(part, text) for part, text in parts if part.content in ("phoneme", "alias") and text]
    if not (words and readings):
        raise TextError(f"{where}: a <lexeme> needs a <grapheme>, and a <phoneme> or an <alias>.")
    part, said = max(readings, key=lambda one: one[0].attributes.get("prefer") == "true")
    alphabet = "alias" if part.content == "alias" else part.attributes.get("alphabet", alphabet)
    for word in words:
        for pos in known_roles(role) or [""]:
            yield Entry(
                word, said, alphabet, {PRESENT: "VERB", USUAL_SENSE: ""}.get(pos, pos), where, is_pls=True
            )


def pls_entries(text: str, source: str, lang: str) -> Iterator[Entry]:
    """Last lexeme first, as the standard prefers the first of two and a later `Entry` wins."""
    if len(text) > MAX_PLS_CHARACTERS:
        raise TextError(f"{source} has over {MAX_PLS_CHARACTERS:,} characters. Keep the words that you need.")
    events = read_events(text, f"{source},")
    root = next((one for one in events if one.content == "lexicon" and one.kind == "start"), None)
    if root is None:
        raise TextError(f"{source} is XML, but has no <lexicon>. Give a W3C PLS file.")
    stated = root.attributes.get("xml:lang") or lang
    if base_language(stated.lower().replace("_", "-")) != base_language(lang):
        logging.getLogger(__name__).warning(
            "The lexicon %s is for %s, but is used for %s. Name its language with --lang.",
            source,
            stated[:40],
            lang,
        )
    lexemes: list[list[Entry]] = []
    opened: list[tuple[XmlEvent, list[str]]] = []
    parts: list[tuple[XmlEvent, str]] = []
    line, counted = 1, 0
    for event in events:
        if event.kind == "start":
            opened.append((event, []))
        elif event.kind == "text":
            opened[-1][1].append(event.content)
        else:
            opening, pieces = opened.pop()
            if event.content == "lexeme":
                line, counted = (
                    line + text.count("\n", counted, opening.span[0]),
                    max(counted, opening.span[0]),
                )
                role, alphabet = opening.attributes.get("role", ""), root.attributes.get("alphabet", "ipa")
                lexemes.append(list(_lexeme(role, parts, alphabet, f"{source}, line {line}")))
                parts = []
            elif opened and opened[-1][0].content == "lexeme":
                parts.append((opening, " ".join("".join(pieces).split())))
    for entries in reversed(lexemes):
        yield from entries
