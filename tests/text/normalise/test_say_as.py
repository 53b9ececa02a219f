import string

import pytest

from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.mapped_text import Reading


@pytest.mark.parametrize(
    ("lang", "text", "kind", "detail", "expected"),
    [
        ("en-US", "1984", "cardinal", "", "one thousand nine hundred eighty four"),
        ("en-US", " -007.5 ", "number", "", "minus seven point five"),
        ("en-US", "XIV", "cardinal", "", "fourteen"),
        ("en-US", "1,002", "ordinal", "", "one thousand second"),
        ("en-US", "2nd", "ordinal", "", "second"),
        ("en-US", "120", "digits", "", "one two zero"),
        ("en-US", "Hi-5!", "characters", "", "H I dash five exclamation mark"),
        ("de", "Öl", "spell-out", "", "Ö L"),
        ("en-US", "3/9/2026", "date", "dmy", "september third twenty twenty six"),
        ("en-GB", "3.9.2026", "date", "mdy", "the ninth of march twenty twenty six"),
        ("en-US", "20260309", "date", "yyyymmdd", "march ninth twenty twenty six"),
        ("en-US", "3/4", "date", "md", "march fourth"),
        ("es", "3/4", "date", "dm", "tres de abril"),
        ("fr", "03-1999", "date", "my", "mars mille neuf cent quatre vingt dix neuf"),
        ("en-US", "1066", "date", "y", "ten sixty six"),
        ("en-US", "3/4", "date", "", "march fourth"),
        ("en-US", "45", "date", "d", "forty five"),
        ("en-US", "2.30", "time", "", "two thirty"),
        ("en-US", "2:30pm", "time", "hms12", "two thirty P M"),
        ("en-US", "0930", "time", "hms24", "nine thirty"),
        ("en-US", "19.21.30", "time", "hms24", "nineteen twenty one and thirty seconds"),
        ("en-US", "3:15p", "time", "hms12", "three fifteen P M"),
        ("en-US", "1.234,5", "cardinal", ",", "one thousand two hundred thirty four point five"),
        ("en-US", "*53#", "telephone", "", "asterisk five three hash"),
        ("de", "14", "time", "", "vierzehn uhr"),
        ("en-US", "5551200", "telephone", "", "five five five one two zero zero"),
        ("en-US", "$1999", "currency", "", "one thousand nine hundred ninety nine dollars"),
        ("en-US", "2+3/17", "fraction", "", "two and three seventeenths"),
        ("en-US", "1 ft", "unit", "", "one foot"),
        ("en-US", "W3C", "alias", "Web 3 Consortium", "web three consortium"),
        ("en-US", "Dr", "word", "", "dr"),
    ],
)
def test_a_stretch_is_read_as_its_markup_says(said, lang, text, kind, detail, expected):
    assert said(text, lang, readings=[Reading((0, len(text)), kind, detail)]) == expected


def test_a_marked_number_agrees_with_words_outside_the_markup(said):
    assert said("am 3 Mai", "de", readings=[Reading((3, 4), "ordinal")]) == "am dritten mai"
    assert said("21 casas", "es", readings=[Reading((0, 2), "cardinal")]) == "veintiuna casas"


def test_a_stretch_is_one_token_and_leaves_the_punctuation_around_it():
    first, second = normalise('Say "a. b", ok. Go', "en-US", readings=[Reading((5, 9), "alias", "this one")])
    marked = [(word.opening, word.text, word.span, word.punctuation) for word in first.words[1:3]]
    assert marked == [('"', "this", (5, 9), ""), ("", "one", (5, 9), ",")]
    assert second.words[0].text == "Go"


def test_a_word_without_letters_still_has_a_place(words):
    assert [word.span for word in words("a 42 b", readings=[Reading((2, 4), "word")])] == [
        (0, 1),
        (2, 4),
        (5, 6),
    ]


def test_an_unknown_kind_warns_and_is_read_as_text(said, caplog):
    assert said("$5", readings=[Reading((0, 2), "price")]) == "five dollars"
    assert "'price'" in caplog.text


@pytest.mark.parametrize("lang", ["en-US", "en-GB", "de", "es", "fr"])
def test_every_ascii_mark_has_a_name(words, lang):
    for mark in string.punctuation:
        assert words(mark, lang, readings=[Reading((0, 1), "characters")]), mark
