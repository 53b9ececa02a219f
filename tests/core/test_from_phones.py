import pytest

from ttsprosody import InputError
from ttsprosody.core.phone_strings import read_phones
from ttsprosody.core.utterance import assemble_as_given

SYMBOLS = {ipa: ipa for ipa in ("b", "t", "s", "tʃ", "ʃ", "ɑ", "i", "y")}


def read(string):
    return assemble_as_given(read_phones(string, SYMBOLS, "en-US")[0])


@pytest.mark.parametrize(
    ("string", "words"),
    [
        ("b ɑ t i", ["bɑti"]),
        ("bɑti tʃi", ["bɑti", "tʃi"]),
        ("b ɑ | ˈ t i", ["bɑ", "ti"]),
        ("_ b ɑ _ t i _", ["bɑ", "ti"]),
        ("bɑ . ti |", ["bɑti"]),
    ],
)
def test_words_of_a_phone_string(string, words):
    assert read(string).words.text.tolist() == words


def test_marks_set_syllables_stress_and_tune():
    utt = read("bɑs.ˈti?")
    assert utt.phones.syllable_index.tolist() == [0, 0, 0, 1, 1]
    assert (utt.syllables.stress.tolist(), utt.phrases.tune.tolist()) == ([0, 1], ["yes_no"])


def test_a_foreign_phone_stays_but_models_see_a_native_one():
    utt = read("by")
    assert (utt.phones.symbol[1], utt.inventory.stand_in("y")) == ("y", "i")


@pytest.mark.parametrize("string", ["", "| .", "bɑx"])
def test_a_string_that_is_not_phones_is_refused_with_the_choices(string):
    with pytest.raises(InputError, match="Choose from: b i s"):
        read_phones(string, SYMBOLS, "en-US")
