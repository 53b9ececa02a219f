"""The characters between SSML's tags, gathered into passages."""

import re

from ttsprosody.core.draft import Span
from ttsprosody.text.documents.document import Passage, VoiceRequest
from ttsprosody.text.documents.xml_events import XmlEvent
from ttsprosody.text.normalise.mapped_text import Reading

_ENDS = ("speaker", "sentence", "paragraph")
_CLOSING_MARKS = re.compile(r"(?: *[,;:.?!…)”—–]+[\"'’»]*(?= |\Z))*")
_OPENING_MARKS = "¿¡("
_SILENT_MARKS = ",;:.?!…()—–\"'‘’“”«»¿¡"


class SpokenText:
    """The passages so far, and the characters and readings of the open one."""

    def __init__(self) -> None:
        self.passages: list[Passage] = []
        self.characters: list[str] = []
        self.spans: list[Span] = []
        self.readings: list[Reading] = []
        self.last_character = self.last_letter = -1
        """Positions. The first is of anything that may be spoken."""

    def append(self, character: str, span: Span) -> None:
        # Line ends and indentation are layout here: only <p> makes a paragraph.
        if character not in " \r\n\t" or self.characters[-1:] != [" "]:
            self.characters.append(" " if character in "\r\n\t" else character)
            self.spans.append(span)
        if not (character.isspace() or character in _SILENT_MARKS):
            self.last_character = span[0]
        if character.isalnum():
            self.last_letter = span[0]

    def separate(self, event: XmlEvent) -> None:
        """No word spans a tag, and digits on its two sides are not the groups of one number."""
        last, first = "".join(self.characters[-2:]).rstrip()[-1:], event.content.lstrip()[:1]
        n_spaces = 2 if last.isdigit() and first.isdigit() else int(last.isalpha() and first.isalpha())
        while self.characters[-n_spaces:] != [" "] * n_spaces and n_spaces:
            self.characters.append(" ")
            self.spans.append((event.span[0], event.span[0]))

    def _return_closing_marks(self) -> None:
        """Punctuation after a change of speaker belongs to the words before it."""
        passages, text = self.passages, "".join(self.characters)
        marks = _CLOSING_MARKS.match(text, 0, self.readings[0].span[0] if self.readings else len(text))
        if passages and passages[-1].ends == "speaker" and marks and marks[0]:
            passages[-1].extend(marks[0], self.spans[: marks.end()])
            self.characters[: marks.end()] = " " * marks.end()

    def end(self, ends: str, speaker: VoiceRequest, voice_lang: str) -> None:
        self._return_closing_marks()
        opening: list[tuple[str, Span]] = []
        stop = self.readings[-1].span[1] if self.readings else 0
        while ends == "speaker" and len(self.characters) > stop and self.characters[-1] in _OPENING_MARKS:
            opening.append((self.characters.pop(), self.spans.pop()))
        text, passages = "".join(self.characters), self.passages
        if any(map(str.isalnum, text)) or self.readings or (text.strip() and not passages):
            passages.append(Passage(text, speaker, self.spans, self.readings, ends, voice_lang=voice_lang))
        elif passages:  # Punctuation after a closing tag still ends the sentence inside it.
            passages[-1].extend(text, self.spans)
            passages[-1].ends = ends if ends == "text" else max(ends, passages[-1].ends, key=_ENDS.index)
        self.characters, self.spans, self.readings = [], [], []
        for character, span in reversed(opening):
            self.append(character, span)
