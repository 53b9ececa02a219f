"""The files that recipes/cldr.py writes."""

import random
import re

import pytest

from ttsprosody.core.languages import load_rules, rules_path
from ttsprosody.files.cache import load_yaml
from ttsprosody.text.normalise.numbers import number_words


@pytest.fixture
def compiled(monkeypatch):
    """Spell a number by a language's cldr/ folder alone, without its own corrections."""

    def cldr_rules(lang, name):
        return (
            load_yaml(rules_path(lang, "cldr", "numbers.yaml"))
            if name == "numbers"
            else load_rules(lang, name)
        )

    monkeypatch.setattr(number_words, "load_rules", cldr_rules)
    return number_words.number_words.__wrapped__


@pytest.mark.parametrize(
    ("lang", "form", "rule_set"),
    [
        ("nl", "cardinal", "spellout-numbering"),
        ("nl", "ordinal", "spellout-ordinal"),
        ("it", "cardinal", "spellout-numbering"),
        ("it", "feminine", "spellout-cardinal-feminine"),
        ("pt-BR", "feminine", "spellout-cardinal-feminine"),
        ("pl", "masculine_genitive", "spellout-cardinal-masculine-genitive"),
        ("pl", "feminine_instrumental", "spellout-cardinal-feminine-instrumental"),
        ("sv", "cardinal", "spellout-numbering"),
        ("hu", "cardinal", "spellout-numbering"),
        ("tr", "ordinal", "spellout-ordinal"),
        ("el", "cardinal", "spellout-numbering"),
    ],
)
def test_compiled_grammars_agree_with_unicodes_engine(compiled, lang, form, rule_set):
    engine = pytest.importorskip("unicode_rbnf").RbnfEngine.for_language(lang[:2])
    chance = random.Random(0)
    for number in [*range(130), *(chance.randrange(10**digits) for digits in range(3, 7) for _ in range(15))]:
        theirs = engine.format_number(number, ruleset_names=[rule_set]).text
        assert re.sub(r"\W", "", compiled(number, lang, form)) == re.sub(r"\W", "", theirs), number


@pytest.mark.parametrize("base", ["pt", "es"])
def test_the_committed_files_are_what_the_recipe_writes(base):
    pytest.importorskip("unicode_rbnf")
    version = pytest.importorskip("babel.core").get_cldr_version()
    committed = {path.name: path.read_text(encoding="utf-8") for path in rules_path(base, "cldr").iterdir()}
    if f"CLDR {version} " not in committed["measures.yaml"]:
        pytest.skip(f"Babel has CLDR {version}")
    from recipes.cldr import files_of

    assert files_of(base) == committed
