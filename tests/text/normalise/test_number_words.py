import random
import re

import pytest

from ttsprosody.text.normalise.numbers.number_words import number_words


@pytest.mark.parametrize(
    ("number", "lang", "form", "expected"),
    [
        (1_000_005, "en-GB", "cardinal", "one million and five"),
        (1905, "en-US", "year", "nineteen oh five"),
        (101_000, "de", "cardinal", "einhundert-eintausend"),
        (101_000_000, "de", "cardinal", "einhundert-eine Millionen"),
        (108, "de", "ordinal_en", "einhundert-achten"),
        (20, "de", "denominator", "zwanzigstel"),
        (21_000_000, "es", "cardinal", "veintiún millones"),
        (2_000_000_000, "es", "cardinal", "dos mil millones"),
        (500_500, "es", "feminine", "quinientas mil quinientas"),
        (200_000_200, "es", "feminine", "doscientos millones doscientas"),
        (23, "es", "ordinal_short", "vigésimo tercer"),
        (80_000, "fr", "cardinal", "quatre-vingt mille"),
        (200_000_000, "fr", "cardinal", "deux cents millions"),
        (71, "fr", "ordinal", "soixante et onzième"),
        (200, "fr", "ordinal", "deux centième"),
    ],
)
def test_number_words_follow_the_grammar(number, lang, form, expected):
    assert number_words(number, lang, form) == expected


@pytest.mark.parametrize(
    ("lang", "form", "rule_set"),
    [
        ("en-US", "cardinal", "spellout-cardinal"),
        ("en-US", "ordinal", "spellout-ordinal"),
        ("de", "cardinal", "spellout-numbering"),
        ("es", "cardinal", "spellout-numbering"),
        ("es", "masculine", "spellout-cardinal-masculine"),
        ("fr", "cardinal", "spellout-cardinal-masculine"),
        ("fr", "feminine", "spellout-cardinal-feminine"),
    ],
)
def test_number_words_agree_with_unicodes_rules(lang, form, rule_set):
    engine = pytest.importorskip("unicode_rbnf").RbnfEngine.for_language(lang[:2])
    chance = random.Random(0)
    for number in [
        *range(320),
        *(chance.randrange(10**digits) for digits in range(3, 13) for _ in range(30)),
    ]:
        theirs = engine.format_number(number, ruleset_names=[rule_set]).text
        # Million and milliard are nouns, before which the Académie keeps the s.
        theirs = re.sub(
            r"(quatre-vingt|(?:deux|trois|quatre|cinq|six|sept|huit|neuf) cent)(?= milli)", r"\1s", theirs
        )
        assert re.sub(r"\W", "", number_words(number, lang, form)) == re.sub(r"\W", "", theirs)
