"""The walk through the text, which offers each place to the readers in turn."""

from collections.abc import Iterator, Sequence

from ttsprosody.text.normalise.chunks import chunks
from ttsprosody.text.normalise.conventions import conventions
from ttsprosody.text.normalise.cursor import Cursor, Word
from ttsprosody.text.normalise.number_words import integer_words
from ttsprosody.text.normalise.patterns import WORD
from ttsprosody.text.normalise.punctuation import read_punctuation
from ttsprosody.text.spoken import Reading


def scan(text: str, lang: str, readings: Sequence[Reading], *, emoji: bool, urls: str) -> Iterator[Word]:
    cursor = Cursor(text, conventions(lang), emoji=emoji, urls=urls)
    for mapped, _ in chunks(text, readings):
        cursor.load(mapped)
        while cursor.position < len(cursor.text):
            if match := cursor.match(WORD):
                cursor.add(match[0], cursor.span_to(match.end()))
            elif match := cursor.match(r"\d+"):
                cursor.say(integer_words(match[0], lang), match.end())
            elif not read_punctuation(cursor):
                cursor.position += 1
    yield from cursor.words
