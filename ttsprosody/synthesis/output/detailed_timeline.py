"""What JSON adds to the times of speech: sentences, each phone's word, and visemes."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.synthesis.output.subtitles import without_tags
from ttsprosody.synthesis.output.visemes import VisemeTiming, time_visemes
from ttsprosody.synthesis.timeline import TimedAudio, Timeline
from ttsprosody.text.documents.document import format_of

_LONGEST_OPENING, _LONGEST_CLOSING = 12, 400
_OPENING_MARKS = re.compile(r"""(?:(?<![^\s>])["'“‘„‚»(\[*_`]|[«¿¡][ \xa0\u202f]?)["'“‘(\[*_`¿¡]*\Z""")
_LINK_TARGET = r"\]\([^()\s]*\)"
_CLOSING_MARKS = re.compile(
    rf"""(?:{_LINK_TARGET}|(?:</\w+>)*[.,…"'”’“«)\]*_`।॥?!]|[ \xa0\u202f]?(?:[?!:;]|»(?!\w)))*"""
)
_MARKDOWN = re.compile(rf"\[([^][]*){_LINK_TARGET}|(?<![\w*])[*_`]+(?=[^\s*])|(?<=[^\s*])[*_`]+(?![\w*])")


class SentenceTiming(NamedTuple):
    """A sentence as it was written. `span` indexes the input, and holds its punctuation."""

    text: str
    span: tuple[int, int]
    start: float
    end: float


class WordPhoneTiming(NamedTuple):
    """A phone with the index of its word, which silence lacks."""

    phone: str
    start: float
    end: float
    word: int | None


def _without_markdown(written: str) -> str:
    """Emphasis may span sentences, so its marks go whether or not they are paired."""
    return _MARKDOWN.sub(lambda found: _without_markdown(found[1] or ""), written)


def _sentences(speech: TimedAudio, offset: float) -> Iterator[SentenceTiming]:
    text, words = speech.text, speech.words
    has_tags = speech.is_ssml or format_of(text) in ("html", "epub")
    for first, stop in pairwise([*speech.sentence_starts, len(words)] if words else ()):
        start = min(word.span[0] for word in words[first:stop])
        end = max(word.span[1] for word in words[first:stop])
        if opening := _OPENING_MARKS.search(text, max(start - _LONGEST_OPENING, 0), start):
            start = opening.start()
        if closing := _CLOSING_MARKS.match(text, end, end + _LONGEST_CLOSING):
            end += len(closing[0])
        written = " ".join((without_tags if has_tags else _without_markdown)(text[start:end]).split())
        yield SentenceTiming(written, (start, end), words[first].start + offset, words[stop - 1].end + offset)


class DetailedTimeline(Timeline):
    """Rows may be taken out of its tables at any time. The last phone and viseme may yet grow."""

    phones: list[Any]

    def __init__(self) -> None:
        super().__init__()
        self.sentences: list[SentenceTiming] = []
        self.visemes: list[VisemeTiming] = []

    def clear(self) -> None:
        """Drop the rows so far. Times and indexes go on counting."""
        for table in vars(self).values():
            if isinstance(table, list):
                table.clear()

    def add(self, speech: TimedAudio) -> None:
        n_before, starts = self.n_words, [word.start for word in speech.words]
        self.sentences += _sentences(speech, self.n_samples / speech.sample_rate)
        super().add(speech)
        self.sentence_starts.clear()
        first = len(self.phones) - len(speech.phones)
        # The phones of a .pho are in the voice's own symbols, which tell us no shapes.
        if starts or all(one.phone == SILENCE for one in speech.phones):
            for viseme in time_visemes(self.phones[first:]):
                if self.visemes and self.visemes[-1].viseme == viseme.viseme:
                    viseme = viseme._replace(start=self.visemes.pop().start)
                self.visemes.append(viseme)
        for index, own in enumerate(speech.phones, first):
            is_in_word = starts and own.phone != SILENCE
            word = n_before + bisect_right(starts, own.start) - 1 if is_in_word else None
            timed = self.phones[index]
            self.phones[index] = WordPhoneTiming(timed.phone, timed.start, timed.end, word)
