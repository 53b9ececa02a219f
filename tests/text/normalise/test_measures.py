"""The currencies and units from Unicode's CLDR, and notation that depends on the country."""

import re
import unicodedata

import pytest

import ttsprosody
from ttsprosody.core.languages import list_languages, load_rules
from ttsprosody.files.cache import data_path
from ttsprosody.text.normalise.measures import currencies, rare_units
from ttsprosody.text.normalise.measures.names import Name


@pytest.mark.parametrize("lang", ["en-US", "de", "es", "fr"])
def test_no_currency_that_cldr_names_is_spelled_or_left_out(said, lang, caplog):
    measures = load_rules(lang, "measures")
    assert len(measures["currencies"]) > 140
    bare = said("250", lang)
    for symbol in (*measures["currencies"], *measures["currency_signs"]):
        if unicodedata.category(symbol[0]) == "Cn":  # Newer than this Python's Unicode.
            continue
        assert said(f"250 {symbol}", lang) not in (bare, f"{bare} {' '.join(symbol)}"), symbol
    assert not caplog.records


@pytest.mark.parametrize("lang", ["en-US", "de", "es", "fr"])
def test_symbols_of_several_parts_are_one_unit(said, lang):
    units = load_rules(lang, "measures")["units"]
    symbols = [symbol for symbol in units if re.fullmatch(rare_units.LONG_SYMBOL, symbol)]
    assert len(symbols) > 12
    for symbol in symbols:
        name = Name.parse(units[symbol])[-1].replace("-", " ")
        assert said(f"3 {symbol}", lang).lower().endswith(name.lower()), symbol


def test_every_language_reads_a_round_number_past_the_trillions(said):
    for lang in list_languages():
        assert len(said("9_000_000_000_000_000_000", lang).split()) < 8, lang


def test_every_language_with_names_reads_a_rare_currency(said):
    for lang in list_languages():
        if name := load_rules(lang, "measures")["currencies"].get("THB"):
            assert name.lower()[:3] in said("7 THB", lang), lang


def test_the_tables_stay_small():
    assert sum(path.stat().st_size for path in data_path("rules").glob("*/cldr/measures.yaml")) < 1_500_000


def test_common_notation_does_not_load_the_tables(said, monkeypatch):
    for module in (currencies, rare_units):
        monkeypatch.delattr(module, "load_rules")
    assert said("Pay $5 for 2 kg and 3 apples in 2020 at 5 pm.").startswith("pay five dollars")


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("$35", {"lang": "es-MX"}, "treinta y cinco pesos"),
        ("$35", {"lang": "es"}, "treinta y cinco dólares"),
        ("$20 dólares", {"lang": "es-MX"}, "veinte dólares"),
        ("2.5", {"lang": "es-MX"}, "dos punto cinco"),
        ('<speak><s xml:lang="es-MX">$2</s></speak>', {"lang": "es"}, "dos pesos"),
    ],
)
def test_a_dollar_sign_follows_the_country(text, options, expected):
    utt = ttsprosody.label(text, **options)
    assert (" ".join(word.text for word in utt.words), utt.lang) == (expected, "es")


def test_a_party_with_a_small_letter_is_spelled(said):
    assert said("die AfD", "de") == "die A F D"


def test_greek_letters_in_a_formula_are_named_not_spelled():
    utt = ttsprosody.label(r"Take $\eta + \omicron + \psi$ here.", lang="en-US")
    assert [word.text.lower() for word in utt.words][1:-1:2] == ["eta", "omicron", "psi"]
