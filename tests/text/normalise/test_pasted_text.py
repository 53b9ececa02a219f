import unicodedata

import pytest

from ttsprosody import label
from ttsprosody.errors import InputError


@pytest.mark.parametrize(
    ("lang", "text", "expected"),
    [
        ("en-US", "PLEASE SEND IT TO US NOW", "please send it to us now"),
        ("en-US", "The FBI and NASA met", "the F B I and nasa met"),
        ("en-US", "THE US IS BIG", "the U S is big"),
        ("en-US", "The WHO's IT staff", "the W H O's I T staff"),
        ("en-US", "two CDs are VERY old", "two C D's are very old"),
        ("en-US", "I got an A, a real one", "i got an A a real one"),
        ("de", "DAS IST der TÜV der SPD", "das ist der tüv der S P D"),
        ("es", "la ONU y el DNI, NO TOCAR", "la onu y el D N I no tocar"),
        ("fr", "l'OTAN et la SNCF, C'EST TOUT", "l'otan et la S N C F c'est tout"),
    ],
)
def test_only_initialisms_are_spelled(said, lang, text, expected):
    assert said(text, lang) == expected


def test_an_acronym_is_written_as_a_word(words):
    assert words("NASA")[0].text == "Nasa"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("**Note:** the *oven* is on", "note the oven is on"),
        ("See [the guide](https://example.org/a_(b)) and `code`", "see the guide and code"),
        ("## Title ##\n> quoted\n\n---\n* item\n- [x] done", "title quoted item done"),
        ("| left | right |\n|---|:-:|\n| up | down |", "left right up down"),
        ("2 * 3 is __six__", "two times three is six"),
        ("nega-\ntive", "negative"),
        ("nega\xad\r\ntive", "negative"),
        ("ﬁne ｗｉｄｅ 𝐛𝐨𝐥𝐝 in\u200bvis\xadible\ufeff", "fine wide bold invisible"),
        ("Łódź Þór", "łódź þór"),
    ],
)
def test_markup_and_invisible_marks_are_not_read(said, text, expected):
    assert said(text) == expected


def test_a_compound_keeps_its_hyphen_at_a_line_end(words):
    assert [(word.text, word.joined) for word in words("well-\nknown")] == [("well", True), ("known", False)]


def test_curly_apostrophes_are_straightened(words):
    assert repr(words("I’m sure they don’t know")) == repr(words("I'm sure they don't know"))


def test_decomposed_letters_are_composed_and_keep_their_span(words):
    text = unicodedata.normalize("NFD", "café été")
    assert [(word.text, word.span) for word in words(text, "fr")] == [("café", (0, 5)), ("été", (6, 11))]


def test_emoji_are_passed_over_without_a_warning(said, caplog):
    assert said("Thanks 👍👍 :) ❤️") == "thanks"
    assert not caplog.records


@pytest.mark.parametrize(("lang", "name"), [("en-GB", "thumbs up"), ("de", "daumen hoch")])
def test_emoji_are_named_once_on_request(said, lang, name):
    assert said("👍👍🏽", lang, emoji=True) == name


def test_a_web_address_is_read_without_scheme_and_query(said):
    address = "https://www.example.org/help?id=7."
    assert said(address) == "example dot org slash help"
    assert said(address, urls="domain") == "example dot org"
    with pytest.raises(InputError, match="domain"):
        label("Hi.", urls="long")


def test_each_run_of_unreadable_text_is_quoted_in_one_warning(said, caplog):
    assert said("He said Привет, мир and λόγος μου then ⊕.") == "he said and then"
    quoted = [record.args[0] for record in caplog.records]
    assert quoted == ["Привет, мир", "λόγος μου", "⊕"]


def test_the_words_of_a_token_share_its_span(words):
    text = "Pay $25 by 5 pm"
    assert [(word.text, text[slice(*word.span)]) for word in words(text)] == [
        ("Pay", "Pay"),
        ("twenty", "$25"),
        ("five", "$25"),
        ("dollars", "$25"),
        ("by", "by"),
        ("five", "5 pm"),
        ("P", "5 pm"),
        ("M", "5 pm"),
    ]


def test_spans_survive_markup(words):
    text = "# Hi\r\n\r\n**bold** &amp; [link](x)"
    assert [text[slice(*word.span)] for word in words(text)] == ["Hi", "bold", "&amp;", "link"]


def test_names_in_code_and_hashtags_are_parted_but_brands_are_not(said):
    assert said("getUserName, #MondayBlues") == "get user name hashtag monday blues"
    assert said("McDonald, iPhone, YouTube") == "mcdonald iphone youtube"
