import pytest

from ttsprosody.core.draft import Word
from ttsprosody.core.languages import load_lexicon
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.text.normalise import normalise
from ttsprosody.text.tagging.homographs import choose_readings
from ttsprosody.text.tagging.tagger import tag


def readings(text, lang="en-US"):
    return [
        phones.replace(" ", "")
        for sentence in normalise(text, lang)
        for phones in choose_readings(sentence.words, tag(sentence.words, lang), lang).values()
    ]


def test_the_reported_homographs_are_right():
    text = "The show is now live. Pipes made of lead. Yesterday I read it. Wind the clock."
    assert readings(text) == ["lˈaɪv", "lˈɛd", "ɹˈɛd", "wˈaɪnd"]


# None of these sentences is in the training data.
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We record a new record.", "ɹɪkˈɔɹd ɹˈɛkɚd"),
        ("She records old records.", "ɹɪkˈɔɹdz ɹˈɛkɚdz"),
        ("He was too close to the door to close it.", "klˈoʊs klˈoʊz"),
        ("My cousins live near a club with live jazz.", "lˈɪv lˈaɪv"),
        ("She lives to save lives.", "lˈɪvz lˈaɪvz"),
        ("You must read what she has read.", "ɹˈid ɹˈɛd"),
        ("The nurse wound a cloth around the wound.", "wˈaʊnd wˈund"),
        ("The wind was too strong to wind the sail.", "wˈɪnd wˈaɪnd"),
        ("He used to drive a used van.", "jˈust jˈuzd"),
        ("can you close the window", "klˈoʊz"),
        ("The soil was polluted with lead and mercury.", "lˈɛd"),
        ("Our team has a narrow lead.", "lˈid"),
        ("We fished for bass in the pond.", "bˈæs"),
        ("Please update the app when an update arrives.", "əpdˈeɪt ˈʌpdˌeɪt"),
    ],
)
def test_context_picks_the_reading(text, expected):
    assert readings(text) == expected.split()


def test_british_english_has_its_own_phones():
    assert readings("We record a new record.", "en-GB") == ["ɹɪkˈɔːd", "ɹˈɛkɔːd"]


@pytest.mark.parametrize("lang", ["en-US", "en-GB"])
def test_every_reading_has_a_known_kind_known_phones_and_one_main_stress(lang):
    lexicon = load_lexicon(lang, "homographs")
    for word, senses in lexicon["words"].items():
        assert len(set(senses.values())) > 1, word
        for name, phones in senses.items():
            assert name.split()[0] in lexicon["kinds"], word
            assert phones.count("ˈ") == 1, word
            for phone in phones.split():
                assert inventory(lang)[phone.lstrip("ˈˌ")].syllabic or phone[0] not in "ˈˌ", word


def test_a_language_without_homographs_has_no_readings():
    assert choose_readings([Word("Wind", (0, 4))], ["NOUN"], "de") == {}
