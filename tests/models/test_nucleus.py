import re

import pytest

from ttsprosody import label, list_languages
from ttsprosody.core.languages import base_language, load_rules
from ttsprosody.core.script import script
from ttsprosody.core.word_patterns import END, START, Pattern
from ttsprosody.errors import InputError

EXAMPLES = [
    (lang, text)
    for lang in {base_language(lang): lang for lang in list_languages()[::-1]}.values()
    for rule in load_rules(lang, "nucleus")["rules"]
    for text in rule["examples"]
]
UPPER = "".join(filter(str.isupper, map(chr, range(0x400))))
CAPITALS = rf"\b(?!I\b|^\w\b)[{UPPER}]+(?:'T)?\b(?!')"


def nuclei(utt):
    last = {word.phrase_index: script(utt.lang).lower(word.text) for word in utt.words if word.prominence}
    return list(last.values())


def test_each_rule_places_the_nuclei_of_its_examples():
    wrong = []
    for lang, example in EXAMPLES:
        plain = str.capitalize if lang == "de" else script(lang).lower
        text = re.sub(
            CAPITALS, lambda found, plain=plain: plain(found[0]) if found[0][1:] else found[0], example
        )
        wanted = [script(lang).lower(word) for word in re.findall(CAPITALS, example)] or ["i"]
        text = script(lang).upper(text[0]) + text[1:]
        for style in (None, "rules"):
            if (found := nuclei(label(text, lang=lang, style=style))) != wanted:
                wrong.append((example, style, found))
    assert wrong == []


@pytest.mark.parametrize("style", [None, "rules"])
def test_a_compound_has_one_accent_inside_a_phrase_too(style):
    assert label("The bus stop is very far.", style=style).words.prominence[1:3].astype(bool).tolist() == [
        True,
        False,
    ]


def test_emphasis_overrules_the_rules():
    assert nuclei(label("<speak>Give it to <emphasis>me</emphasis>.</speak>")) == ["me"]


@pytest.mark.parametrize(
    ("text", "fits"),
    [
        ("^ a _* [c] $", True),
        ("^ a [c]", False),
        ("a b? b? x? [c]", True),
        ("a b? [c]", False),
        ("[c&NOUN]", True),
        ("[c&!NOUN|VERB]", False),
        ("[x|c] _", False),
    ],
)
def test_patterns(text, fits):
    words = [START, {"_", "a"}, {"_", "b"}, {"_", "b"}, {"_", "c", "NOUN"}, END]
    assert Pattern(text).matches(words, 4) == fits


@pytest.mark.parametrize("text", ["a b", "[a b]", "[a] [b]", "[]", "a] [b"])
def test_a_pattern_needs_one_word_in_brackets(text):
    with pytest.raises(InputError, match="square brackets"):
        Pattern(text)


def test_a_word_that_markup_reduces_hands_the_nucleus_on():
    assert nuclei(label('<speak>We waited at the <emphasis level="none">gate</emphasis>.</speak>')) == [
        "waited"
    ]


@pytest.mark.parametrize(("lang", "text"), [("de", "Ein Mann kam herein."), ("fr", "Elle a une voiture.")])
def test_a_sentence_does_not_open_with_an_accent_on_a_function_word(lang, text):
    assert label(text, lang=lang).words.prominence[0] == 0


def test_french_does_not_link_across_the_comma_of_a_vocative():
    utt = label("Prenez-en deux, Alice.", lang="fr")
    assert len(utt.phrases) == 1 and "z" not in utt.phones.symbol[utt.phones.word_index >= 2]
