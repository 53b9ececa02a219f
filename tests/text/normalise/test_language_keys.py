"""The keys by which a language describes its own ways of writing."""

import pytest

from ttsprosody.core.languages import load_rules
from ttsprosody.errors import InputError
from ttsprosody.files.schema import check
from ttsprosody.text.checking.normalisation import normalisation
from ttsprosody.text.normalise import normalise, scanner
from ttsprosody.text.normalise.conventions import Conventions
from ttsprosody.text.normalise.mapped_text import Reading
from ttsprosody.text.normalise.numbers.plurals import plural_class


@pytest.fixture
def with_keys(monkeypatch):
    def change(lang, **keys):
        rules = Conventions(lang)
        rules._data |= keys
        monkeypatch.setattr(scanner, "conventions", lambda *_: rules)

    return change


def sources(text, lang):
    return [(word.key, text[slice(*word.span)]) for one in normalise(text, lang) for word in one.words]


@pytest.mark.parametrize("lang", ["pl", "cs", "lt", "ro", "hr", "pt-BR", "pt-PT"])
def test_plural_classes_agree_with_babels(lang):
    from decimal import Decimal

    locale = pytest.importorskip("babel").Locale.parse(lang, sep="-")
    plurals = load_rules(lang, "normalisation")["plurals"]
    for number in [*map(str, range(125)), "0.5", "1.0", "1.5", "2.25", "21.1", "1001"]:
        assert [*plurals, "other"][plural_class(number, plurals)] == locale.plural_form(Decimal(number)), (
            number
        )


def test_a_rewrite_leaves_unchanged_words_their_own_spans(with_keys):
    with_keys("en-US", rewrites=[[r"(pay) %(\d+) (now)", r"\1 \2% \3"]])
    assert sources("pay %5 now", "en-US") == [
        ("pay", "pay"),
        ("five", "%5"),
        ("percent", "%5"),
        ("now", "now"),
    ]


def test_an_ending_joins_the_last_word_of_its_number(with_keys):
    with_keys("en-US", ending_joint="-(?=ish)")
    assert sources("by 21%-ish", "en-US")[-1] == ("percentish", "21%-ish")


def test_a_phrase_needs_all_its_conditions(with_keys, said):
    row = {"written": r"(\d+)/(\w)", "follows": "flat|unit", "say": "{1:ordinal} floor {2:letters}"}
    with_keys("en-US", number_phrases=[row])
    assert said("Flat 3/b") == "flat third floor B"
    assert "floor" not in said("Flat. 3/b") + said("inflat 3/b")


def test_an_elided_word_shares_the_span_of_its_number():
    assert sources("per l'8% e l'uva", "it") == [
        ("per", "per"),
        *((word, "l'8%") for word in ("l'otto", "per", "cento")),
        ("e", "e"),
        ("l'uva", "l'uva"),
    ]


def test_a_marked_number_agrees_with_the_words_around_it(said):
    assert said("z 3 osobami", "pl", readings=[Reading((2, 3), "cardinal")]) == "z trzema osobami"


@pytest.mark.parametrize(
    ("text", "n_sentences"),
    [
        ("W 2020 r. Polska wygrała.", 1),
        ("Zmarł w 1990 r. Pochowano go tu.", 2),
        ("Tak myśli 75 proc. Polaków.", 1),
        ("To 10 proc. Rząd odmówił.", 2),
    ],
)
def test_the_stop_of_a_polish_abbreviation_may_end_the_sentence(text, n_sentences):
    assert len(list(normalise(text, "pl"))) == n_sentences


@pytest.mark.parametrize(("lang", "text"), [("el", "καλή μέρα"), ("hi", "नमस्ते दुनिया")])
def test_a_script_is_read_only_by_its_own_language(words, lang, text):
    assert [word.text for word in words(text, lang)] == text.split()
    assert not words(text, "en-US", quiet=True)


def test_turkish_capitals_keep_their_dots_apart(words):
    assert [word.key for word in words("Işık İçin ILIK", "tr")] == ["ışık", "için", "ılık"]
    assert [word.key for word in words("a@b.fi", "tr")][-1] == "i"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"number_phrases": [{"written": r"\d", "say": "{1}"}]}, "names no group"),
        ({"number_phrases": [{"written": r"(\d)", "say": "{1:ordnal}"}]}, "ordnal"),
        ({"case_rules": [{"case": "dative", "say": "dative"}, {"say": "dative"}]}, "cannot ask"),
        ({"unit_cases": {"genitive": {"one": {"like": "several"}}}}, "several"),
        ({"day_forms": [{"say": "compound_forms"}]}, "compound_forms"),
    ],
)
def test_a_mistake_in_a_table_is_named(keys, message):
    with pytest.raises(InputError, match=message):
        check(load_rules("pl", "normalisation") | keys, normalisation("pl"))
