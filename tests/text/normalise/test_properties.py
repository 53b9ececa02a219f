"""What holds for any text at all."""

import unicodedata

from hypothesis import example, given, settings
from hypothesis import strategies as st

from ttsprosody.core.limits import MAX_SENTENCE_WORDS, MAX_WORD_LETTERS
from ttsprosody.text.normalise import normalise
from ttsprosody.text.spoken import Reading

LANGUAGES = st.sampled_from(["en-US", "en-GB", "de", "es", "fr"])
TOKENS = """
    1 00 000 12 21 30 1990 2024 I V XIV A a h m km min am p.m. Uhr er e st s Dr. St. M. No. May Mai de
    million Mio. the der el l' US FBI Henry Ludwig www. http:// .com ** ``` &amp; <b> İ ß ǆ ﬁ
"""
# Pieces that the readers look for, so that chance brings them together.
PIECES = [
    *"0123456789.,:;/-–—+*x×%°$€£'\"()[]<>#@&^_~|=?!¿…½²ºªµΩ\n\t\xa0\u0301\u200d\xad👍я",
    *[" "] * 12,
    *TOKENS.split(),
]
TEXT = st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
KINDS = "cardinal ordinal digits characters date time telephone currency fraction unit alias word other"


def check_contract(text, sentences):
    previous = (0, 0)
    for sentence in sentences:
        assert 0 < len(sentence.words) <= MAX_SENTENCE_WORDS
        assert not sentence.words[-1].joined
        for word in sentence.words:
            letters = word.text.replace("'", "")
            assert letters.isalpha()
            assert all(unicodedata.name(letter).startswith("LATIN") for letter in letters)
            assert unicodedata.is_normalized("NFC", word.text)
            assert len(word.text) <= MAX_WORD_LETTERS
            assert not word.is_letter or word.text[1:] in ("", "'s")
            assert word.punctuation in ("", *'.?!…;:—,)("')
            assert set(word.opening) <= set('¿¡("')
            assert previous[0] <= word.span[0] <= word.span[1] <= len(text)
            assert previous[1] <= word.span[1]
            previous = word.span


@settings(max_examples=400)
@given(TEXT, LANGUAGES, st.booleans())
@example("www.µ.org", "es", False)
def test_any_text_gives_words_within_the_contract_and_spans_in_order(text, lang, emoji):
    check_contract(text, normalise(text, lang, emoji=emoji))


@settings(max_examples=200)
@given(TEXT, LANGUAGES, st.data())
def test_any_readings_give_words_within_the_contract(text, lang, data):
    offsets = st.integers(0, len(text))
    spans = st.tuples(offsets, offsets).map(sorted).map(tuple)
    details = st.one_of(st.sampled_from(["dmy", "ym", "dd", "d", ""]), TEXT)
    readings = data.draw(
        st.lists(st.builds(Reading, spans, st.sampled_from(KINDS.split()), details), max_size=3)
    )
    check_contract(text, normalise(text, lang, readings=readings))


# An address loses its query on purpose, a link its target, and a tag its name.
OUTSIDE_MARKUP = [piece for piece in PIECES if piece not in ("www.", "http://", ".com", "[", "<", "```")]


@settings(max_examples=400)
@given(st.lists(st.sampled_from([*OUTSIDE_MARKUP, *[" zorbal "] * 12]), max_size=30).map("".join), LANGUAGES)
def test_no_word_is_lost_among_numbers_and_signs(text, lang):
    said = " ".join(word.text for sentence in normalise(text, lang) for word in sentence.words)
    assert said.count("zorbal") == text.count("zorbal")


@settings(max_examples=200)
@given(st.text(st.characters(max_codepoint=0x24F, categories=["Ll", "Lu", "Zs"]), max_size=200), LANGUAGES)
def test_every_letter_lies_in_the_span_of_a_word(text, lang):
    spans = [word.span for sentence in normalise(text, lang) for word in sentence.words]
    for index, character in enumerate(text):
        assert character.isspace() or any(start <= index < end for start, end in spans)
