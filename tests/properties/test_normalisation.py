"""What holds for any text at all."""

import unicodedata
from pathlib import Path

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from ttsprosody.limits import MAX_SENTENCE_WORDS, MAX_WORD_LETTERS
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.documents.arriving import arriving
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.mapped_text import Reading

LANGUAGES = st.sampled_from(["en-US", "en-GB", "de", "es", "fr"])
TOKENS = """
    1 00 000 12 21 30 1990 2024 I V XIV A a h m km min am p.m. Uhr er e st s Dr. St. M. No. May Mai de
    million Mio. the der el l' US FBI Henry Ludwig www. http:// .com ** ``` &amp; <b> İ ß ǆ ﬁ
    1e-5 != <= _000 lun. .NET
"""
# Pieces that the readers look for, so that chance brings them together.
PIECES = [
    *"0123456789.,:;/-–—+*x×%°$€£'\"()[]<>#@&^_~|=?!¿…½²ºªµΩ\n\t\xa0\u0301\u200d\xad👍я",
    *[" "] * 12,
    *TOKENS.split(),
]
SAMPLES = [
    line.split("\t")[1]
    for name in ("cases.tsv", "kinds.tsv")
    for line in (Path(__file__).parents[1] / "text/normalise" / name).read_text(encoding="utf-8").splitlines()
]


@st.composite
def mutated(draw):
    """A real sentence with stretches replaced by pieces, by long runs of one, or by another's end."""
    text = draw(st.sampled_from(SAMPLES))
    for _ in range(draw(st.integers(1, 4))):
        start, piece = draw(st.integers(0, len(text))), draw(st.sampled_from(PIECES))
        new = draw(st.sampled_from(["", piece, piece, piece * 40, draw(st.sampled_from(SAMPLES))[start:]]))
        text = text[:start] + new + text[start + draw(st.integers(0, 3)) :]
    return text


TEXT = st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=30).map("".join), mutated())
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


@given(TEXT, LANGUAGES, st.booleans())
@example("www.µ.org", "es", False)
@example("İZMİR", "en-US", False)
def test_any_text_gives_words_within_the_contract_and_spans_in_order(text, lang, emoji):
    check_contract(text, normalise(text, lang, emoji=emoji))


@given(TEXT, LANGUAGES, st.data())
def test_any_readings_give_words_within_the_contract(text, lang, data):
    offsets = st.integers(0, len(text))
    spans = st.tuples(offsets, offsets).map(sorted).map(tuple)
    details = st.one_of(st.sampled_from(["dmy", "ym", "dd", "d", "", ".", ","]), TEXT)
    readings = data.draw(
        st.lists(st.builds(Reading, spans, st.sampled_from(KINDS.split()), details), max_size=3)
    )
    check_contract(text, normalise(text, lang, readings=readings))


# An address loses its query on purpose, a link its target, and a tag its name.
OUTSIDE_MARKUP = [piece for piece in PIECES if piece not in ("www.", "http://", ".com", "[", "<", "```")]


@given(st.lists(st.sampled_from([*OUTSIDE_MARKUP, *[" zorbal "] * 12]), max_size=30).map("".join), LANGUAGES)
def test_no_word_is_lost_among_numbers_and_signs(text, lang):
    said = " ".join(word.text for sentence in normalise(text, lang) for word in sentence.words)
    assert said.count("zorbal") == text.count("zorbal")


@given(st.text(st.characters(max_codepoint=0x24F, categories=["Ll", "Lu", "Zs"]), max_size=200), LANGUAGES)
def test_every_letter_lies_in_the_span_of_a_word(text, lang):
    spans = [word.span for sentence in normalise(text, lang) for word in sentence.words]
    for index, character in enumerate(text):
        assert character.isspace() or any(start <= index < end for start, end in spans)


@given(TEXT, LANGUAGES, st.sampled_from(["lexical", "normal", "casual"]), st.sampled_from(["none", "all"]))
@example("Stop" + "." * 300, "fr", "normal", "all")
@example("croissant", "en-GB", "normal", "none")
def test_every_word_gets_phones_of_its_language(text, lang, register, punctuation):
    for utt in FrontEnd(lang, register=register, punctuation=punctuation).sentences(
        text, False, allow_empty=True
    ):
        assert len(utt.words) <= MAX_SENTENCE_WORDS
        assert set(utt.phones.word_index.tolist()) == set(range(len(utt.words)))
        assert all(symbol in utt.inventory for symbol in utt.phones.symbol)


@given(st.lists(TEXT, max_size=4).map(". ".join), st.integers(1, 20), LANGUAGES)
def test_the_passages_of_an_arriving_text_follow_each_other(text, size, lang):
    document, reached = arriving((text[i : i + size] for i in range(0, len(text), size)), lang), 0
    for passage in document.passages:
        start, end = passage.raw_span((0, len(passage.text)))
        assert reached <= start < end <= len(document.text)
        assert passage.spans or passage.text == text[start:end]
        reached = end
    assert document.text == text


@pytest.mark.parametrize("piece", ["a", " ", ". ", "я "])
def test_an_arriving_text_that_never_ends_a_sentence_is_not_read_over_and_over(monkeypatch, piece):
    looks = []
    monkeypatch.setattr(
        "ttsprosody.text.documents.arriving._finished", lambda text, _: looks.append(len(text))
    )
    list(arriving([piece * 50] * 10_000, "en-US").passages)
    assert sum(looks) < 10 * len(piece) * 500_000
