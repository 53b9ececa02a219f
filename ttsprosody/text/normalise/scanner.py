"""The walk through the text, which offers each place to the readers in turn.

Readers that a plain sentence does not need are imported on first use, to save start-up time.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ttsprosody.core.draft import Span, Word
from ttsprosody.limits import MAX_WORD_LETTERS
from ttsprosody.text.normalise.cleaning.characters import clean_characters
from ttsprosody.text.normalise.cleaning.chunks import chunks, rewritten
from ttsprosody.text.normalise.conventions import WORD, conventions, pattern
from ttsprosody.text.normalise.cursor import Cursor
from ttsprosody.text.normalise.mapped_text import READING, MappedText, Reading
from ttsprosody.text.normalise.words.abbreviation_index import abbreviation_index
from ttsprosody.text.normalise.words.abbreviations import read_abbreviation, read_initials
from ttsprosody.text.normalise.words.addresses import read_address, read_hash
from ttsprosody.text.normalise.words.punctuation import read_punctuation, sentence_follows
from ttsprosody.text.normalise.words.spelling import has_vowel, is_drawn_out, line_end_hyphens, read_word

# Readers look back this far, and marks still change the last word.
_CONTEXT_WORDS = 40
_STRETCH_CONTEXT_WORDS = 8


def _is_plain(cursor: Cursor, word: str, end: int) -> bool:
    """Most words need no reader, and a sentence of them compiles hardly a pattern."""
    rules = cursor.rules
    mark, after = cursor.character(end), cursor.character(end + 1)
    if mark not in " ," and (mark not in ".?!;:" or not after.isspace()):
        return False
    lower = rules.lower(word)
    if lower in rules["word_phrases"]:
        return False
    if len(word) == 1:
        # A capital may be a letter's name or a Roman numeral, but not at the start of a sentence.
        is_word = word.islower() or (cursor.starts_sentence() and after.islower())
        return is_word and lower in rules.words("one_letter_words") and mark == " " and after.isalpha()
    may_be_roman = word[0] in "IVXivx" and (
        word[1] in "vx" or word[1:3] == "ii" or (len(word) < 5 and word[1] in "eèri")
    )
    return (
        word[1:].islower()
        and has_vowel(word, rules)
        and not may_be_roman
        and lower not in abbreviation_index(rules.lang)
        and not (len(word) <= 3 and after.isdigit())  # It may be a currency.
        and not (mark == "." and lower[: lower.find("'") + 1] in rules.words("elided_words"))
        and not is_drawn_out(word, rules)
        and word not in rules.words("spelled_in_lower_case")
        and word not in rules.words("lone_units")
        and not (mark == "." and f"{word}.".endswith(tuple(rules.get("abbreviated_endings", ()))))
    )


def _read_letters(cursor: Cursor, word: str) -> None:
    from ttsprosody.text.normalise.figures import read_elided_figures, read_figures, read_roman_figures
    from ttsprosody.text.normalise.figures.dates import read_lettered_date
    from ttsprosody.text.normalise.figures.operators import read_operator
    from ttsprosody.text.normalise.figures.phrases import read_phrase
    from ttsprosody.text.normalise.measures.units import read_lone_unit
    from ttsprosody.text.normalise.words.compass import read_compass_point
    from ttsprosody.text.normalise.words.expressive import read_drawn_out, read_stammer

    head = word.partition("'")[0]
    before_figure = len(word) <= 3 and cursor.match(r"[.$]? ?\d", cursor.position + len(word))
    if not (
        read_address(cursor)
        or read_hash(cursor)
        or read_phrase(cursor, cursor.rules.lower(head))
        or (cursor.match(r"\w+\.?[-/]\d") and read_lettered_date(cursor))
        or read_compass_point(cursor, word)
        or read_elided_figures(cursor)
        or (word in ("x", "X") and read_operator(cursor))
        or read_abbreviation(cursor, head)
        or ((word.isupper() or before_figure) and read_figures(cursor))
        or (word[0] in "IVXLCDMivx" and read_roman_figures(cursor))
        or read_stammer(cursor)
        or read_drawn_out(cursor, word)
        or (len(word) == 1 and read_initials(cursor))
        or (word in cursor.rules.words("lone_units") and read_lone_unit(cursor))
    ):
        read_word(cursor, word)


def _read_digits(cursor: Cursor) -> None:
    from ttsprosody.text.normalise.figures import read_figures

    digits = pattern(r"\d+").findall(cursor.text, cursor.position, cursor.position + 4)[0]
    if not (read_address(cursor) or read_hash(cursor) or read_abbreviation(cursor, digits)):
        read_figures(cursor)


def _read_emoji(cursor: Cursor) -> bool:
    from ttsprosody.text.normalise.emojis import EMOJI_RUN, EMOTICON, emoji_names, pass_emoji

    character = cursor.text[cursor.position]
    is_picture = character >= "\u200d" and character not in cursor.rules["symbols"]
    match = cursor.match(EMOJI_RUN if is_picture else EMOTICON)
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
    from ttsprosody.text.normalise.figures import read_figures
    from ttsprosody.text.normalise.figures.operators import read_operator
    from ttsprosody.text.normalise.measures.units import read_lone_unit
    from ttsprosody.text.normalise.symbols import read_symbol

    before, character = cursor.character(cursor.position - 1), cursor.text[cursor.position]
    may_start_number = before in " (-=<>" if character == "." else not before.isdigit()
    if not (
        _read_emoji(cursor)
        or (may_start_number and read_figures(cursor))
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
            if _is_plain(cursor, word[0], word.end()):
                cursor.add(word[0], cursor.span_to(word.end()))
            else:
                _read_letters(cursor, word[0])
        elif character.isdigit():
            _read_digits(cursor)
        elif character == READING:
            _read_marked(cursor, next(readings))
        elif character in ",.?!\"'\n" and cursor.character(position + 1) not in "0123456789=":
            read_punctuation(cursor)
        else:
            _read_sign(cursor)


def _stretch(cursor: Cursor, text: str) -> Cursor:
    """A cursor over other text, which sees the words before it but cannot change them."""
    inner = Cursor(text, cursor.rules, emoji=cursor.emoji, urls=cursor.urls, quiet=cursor.quiet)
    inner.words = [replace(word, span=(0, 0)) for word in cursor.words[-_STRETCH_CONTEXT_WORDS:]]
    mapped = rewritten(clean_characters(MappedText.of(text, 0, len(text)), cursor.rules.script), cursor.rules)
    inner.load(
        mapped.edited((*match.span(), "") for match in pattern(r"^\s+|(?<=\S)\s+$").finditer(mapped.text))
    )
    return inner


def _adopt(cursor: Cursor, inner: Cursor, span: Span) -> None:
    """Finish reading a stretch, and take its words as one token."""
    _read_to_end(inner, iter(()))
    for word in inner.words[min(len(cursor.words), _STRETCH_CONTEXT_WORDS) :]:
        opening = "".join(dict.fromkeys(cursor.opening + word.opening))
        cursor.words.append(
            replace(word, span=span, opening=opening, ends_sentence=False, ends_paragraph=False)
        )
        cursor.opening = ""


def _read_marked(cursor: Cursor, reading: Reading) -> None:
    from ttsprosody.text.normalise.say_as import say_as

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


def scan(
    text: str, lang: str, region: str, readings: Sequence[Reading], *, emoji: bool, urls: str, quiet: bool
) -> Iterator[Word]:
    cursor = Cursor(text, conventions(lang, region), emoji=emoji, urls=urls, quiet=quiet)
    for mapped, inside in chunks(text, readings, cursor.rules):
        if "\n" in mapped.text and "-" in mapped.text:
            mapped = mapped.edited(line_end_hyphens(mapped.text, cursor.rules))
        cursor.load(mapped)
        _read_to_end(cursor, iter(inside))
        yield from cursor.take_words(keep=_CONTEXT_WORDS)
    yield from cursor.words
