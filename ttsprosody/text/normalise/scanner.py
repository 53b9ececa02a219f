"""The walk through the text, which offers each place to the readers in turn."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from ttsprosody.core.limits import MAX_WORD_LETTERS
from ttsprosody.text.normalise.abbreviations import abbreviation_index, read_abbreviation, read_initials
from ttsprosody.text.normalise.addresses import read_address
from ttsprosody.text.normalise.amounts import read_amount, read_height, read_money
from ttsprosody.text.normalise.characters import clean_characters
from ttsprosody.text.normalise.chunks import chunks
from ttsprosody.text.normalise.codes import (
    read_code_digits,
    read_compound,
    read_identifier,
    read_telephone,
    read_version,
)
from ttsprosody.text.normalise.conventions import conventions
from ttsprosody.text.normalise.cursor import Cursor, Word
from ttsprosody.text.normalise.dates import read_date, read_day, read_year
from ttsprosody.text.normalise.emoji_names import EMOJI_RUN, EMOTICON, emoji_names
from ttsprosody.text.normalise.fractions import read_fraction, read_ratio
from ttsprosody.text.normalise.mapped_text import READING, MappedText
from ttsprosody.text.normalise.ordinals import read_dotted_ordinal, read_list_number, read_suffixed
from ttsprosody.text.normalise.patterns import WORD, pattern
from ttsprosody.text.normalise.punctuation import read_punctuation, sentence_follows
from ttsprosody.text.normalise.roman import read_roman
from ttsprosody.text.normalise.say_as import say_as
from ttsprosody.text.normalise.symbols import pass_emoji, read_operator, read_symbol
from ttsprosody.text.normalise.times import read_time
from ttsprosody.text.normalise.units import read_lone_unit
from ttsprosody.text.normalise.words import has_vowel, line_end_hyphens, read_word
from ttsprosody.text.spoken import Reading, Span

# Readers look back this far, and marks still change the last word.
_CONTEXT_WORDS = 40
# From the most particular to the most general; the last takes any digit.
_NUMBER_READERS = (
    read_code_digits,
    read_list_number,
    read_date,
    read_time,
    read_telephone,
    read_version,
    read_day,
    read_dotted_ordinal,
    read_suffixed,
    read_height,
    read_fraction,
    read_ratio,
    read_identifier,
    read_compound,
    read_year,
    read_amount,
)


def _is_plain(cursor: Cursor, word: str, end: int) -> bool:
    """Most words need no reader, and a sentence of them compiles hardly a pattern."""
    rules = cursor.rules
    mark, after = cursor.character(end), cursor.character(end + 1)
    if mark not in " ," and (mark not in ".?!;:" or not after.isspace()):
        return False
    if len(word) == 1:
        return word in rules.words("one_letter_words") and after.isalpha()
    may_be_roman = word[0] in "IVXivx" and (word[1] in "vx" or (len(word) < 5 and word[1] in "eèri"))
    return (
        word[1:].islower()
        and has_vowel(word)
        and not may_be_roman
        and word.lower() not in abbreviation_index(rules.lang)
        and word not in rules.words("spelled_in_lower_case")
        and word not in rules.words("lone_units")
        and not (mark == "." and f"{word}.".endswith(tuple(rules.get("abbreviated_endings", ()))))
    )


def _read_letters(cursor: Cursor, word: str) -> None:
    end = cursor.position + len(word)
    if _is_plain(cursor, word, end):
        cursor.add(word, cursor.span_to(end))
    elif not (
        read_address(cursor)
        or (word == "x" and read_operator(cursor))
        or read_abbreviation(cursor, word.partition("'")[0])
        or (word.isupper() and _read_numeric(cursor, (read_money,)))
        or (word in "vV" and read_version(cursor))
        or (word[0] in "IVXLCDMivx" and read_roman(cursor))
        or (len(word) == 1 and read_initials(cursor))
        or (word in cursor.rules.words("lone_units") and read_lone_unit(cursor))
    ):
        read_word(cursor, word)


def _read_numeric(cursor: Cursor, readers: Sequence[Callable[[Cursor], bool]]) -> bool:
    first = len(cursor.words)
    if not any(read(cursor) for read in readers):
        return False
    cursor.last_number = first, len(cursor.words)
    return True


def _read_emoji(cursor: Cursor) -> bool:
    character = cursor.text[cursor.position]
    is_picture = character >= "\u200d" and character not in cursor.rules["symbols"]
    match = (
        cursor.match(EMOJI_RUN if is_picture else EMOTICON) if is_picture or character in ":;=<^" else None
    )
    if not match:
        return False
    if cursor.emoji and is_picture:
        span = cursor.mapped.span(*match.span())
        for name in emoji_names(match[0], cursor.rules.lang):
            cursor.mark(",")
            _adopt(cursor, _stretch(cursor, name), span)
            cursor.mark("," * bool(cursor.next_word(match.end())))
    pass_emoji(cursor, match.end())
    return True


def _read_sign(cursor: Cursor) -> None:
    before, character, after = (cursor.character(cursor.position + offset) for offset in (-1, 0, 1))
    if character == "." and after.isdigit() and before in " (-" and _read_numeric(cursor, (read_amount,)):
        return
    if character in ",.?!\"'\n":
        read_punctuation(cursor)
    elif arrow := cursor.match(r"[-=]{1,2}>"):
        cursor.mark("—")
        cursor.position = arrow.end()
    elif not (
        _read_emoji(cursor)
        or (character in "+(" and _read_numeric(cursor, (read_telephone,)))
        or (not before.isdigit() and _read_numeric(cursor, (read_money,)))
        or read_operator(cursor)
        or read_punctuation(cursor)
        or read_lone_unit(cursor)
    ):
        read_symbol(cursor)


def _read_to_end(cursor: Cursor, readings: Iterator[Reading]) -> None:
    text, word_at = cursor.text, pattern(WORD).match
    while (position := cursor.position) < len(text):
        character = text[position]
        if character == " ":
            cursor.position += 1
        elif word := word_at(text, position):
            _read_letters(cursor, word[0])
        elif character.isdigit():
            digits = pattern(r"\d+").findall(text, position, position + 4)[0]
            if not (read_address(cursor) or read_abbreviation(cursor, digits)):
                _read_numeric(cursor, _NUMBER_READERS)
        elif character == READING:
            _read_marked(cursor, next(readings))
        else:
            _read_sign(cursor)


def _stretch(cursor: Cursor, text: str) -> Cursor:
    """A cursor over other text, which sees the words before it but cannot change them."""
    inner = Cursor(text, cursor.rules, emoji=cursor.emoji, urls=cursor.urls)
    inner.words = [replace(word, span=(0, 0)) for word in cursor.words[-8:]]
    mapped = clean_characters(MappedText.of(text, 0, len(text)))
    inner.load(
        mapped.edited((*match.span(), "") for match in pattern(r"^\s+|(?<=\S)\s+$").finditer(mapped.text))
    )
    return inner


def _adopt(cursor: Cursor, inner: Cursor, span: Span) -> None:
    """Finish reading a stretch, and take its words as one token."""
    _read_to_end(inner, iter(()))
    for word in inner.words[min(len(cursor.words), 8) :]:
        opening = "".join(dict.fromkeys(cursor.opening + word.opening))
        cursor.words.append(
            replace(word, span=span, opening=opening, ends_sentence=False, ends_paragraph=False)
        )
        cursor.opening = ""


def _read_marked(cursor: Cursor, reading: Reading) -> None:
    span = cursor.span_to(cursor.position + 1)
    kind = reading.interpret_as
    inner = _stretch(cursor, reading.detail if kind == "alias" else cursor.source[slice(*reading.span)])
    if kind == "word":
        # The markup brings the phones, so the word needs a place even if it is written without a letter.
        letters = "".join(pattern(WORD).findall(inner.text))[:MAX_WORD_LETTERS]
        cursor.add(letters or cursor.rules["words"]["placeholder"], span)
        return
    if kind != "alias":
        say_as(inner, kind, reading.detail, cursor)
    count = len(cursor.words)
    _adopt(cursor, inner, span)
    if len(cursor.words) > count and cursor.words[-1].punctuation == ".":
        # The full stop may be that of "p.m.", which only the text after the stretch can tell.
        if sentence_follows(cursor, cursor.position):
            cursor.end_sentence()
        else:
            cursor.words[-1].punctuation = ""


def scan(text: str, lang: str, readings: Sequence[Reading], *, emoji: bool, urls: str) -> Iterator[Word]:
    cursor = Cursor(text, conventions(lang), emoji=emoji, urls=urls)
    for mapped, inside in chunks(text, readings):
        if "\n" in mapped.text and "-" in mapped.text:
            mapped = mapped.edited(line_end_hyphens(mapped.text, cursor.rules))
        cursor.load(mapped)
        _read_to_end(cursor, iter(inside))
        yield from cursor.take_words(keep=_CONTEXT_WORDS)
    yield from cursor.words
