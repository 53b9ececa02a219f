import pytest

from ttsprosody import InputError, Style, feature_values
from ttsprosody.features import FEATURES, matches
from ttsprosody.synthesis.frontend import FrontEnd

FRONT_END = FrontEnd("en-US", prominence=Style("en-US").model("prominence"))


@pytest.fixture(scope="module")
def utt():
    return FRONT_END.utterance("The rabbit sat in a hat, sadly.")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("stress", [0, 1, 0, 1, 0, 0, 1, 1, 0]),
        ("syllables_to_phrase_end", [6, 5, 4, 3, 2, 1, 0, 1, 0]),
        ("syllable_in_word", [0, 0, 1, 0, 0, 0, 0, 0, 1]),
        ("accent", [0, 1, 0, 1, 0, 0, 2, 2, 0]),
        ("accents_before", [0, 0, 1, 1, 2, 2, 2, 0, 1]),
        ("syllables_to_accent", [1, 2, 1, 3, 2, 1, 1, 2, 1]),
        ("syllables_after_nucleus", [-6, -5, -4, -3, -2, -1, 0, 0, 1]),
        ("next_stress_level", [2, 0, 2, 0, 0, 2, -1, 0, -1]),
        ("word_in_chunk", [0, 1, 2, 0, 1, 2, 0]),
        ("chunks_in_phrase", [2, 2, 2, 2, 2, 2, 1]),
        ("phrases_in_sentence", [2, 2]),
        ("sentence_type", ["statement"]),
    ],
)
def test_features_have_the_values_worked_by_hand(utt, name, expected):
    assert feature_values(utt, name).tolist() == expected


def test_phone_features_stop_at_the_phrase_and_show_kellers_boundaries():
    utt = next(FRONT_END.sentences("<speak>Go, <emphasis>Anna</emphasis>?</speak>"))
    assert feature_values(utt, "next_phone").tolist() == ["oʊ", "_", "n", "ə", "_"]
    assert feature_values(utt, "boundary_after").tolist() == ["none", "major", "syllable", "none", "question"]
    assert feature_values(utt, "syllable_part").tolist() == [
        "onset",
        "nucleus",
        "nucleus",
        "ambisyllabic",
        "nucleus",
    ]


def test_a_sentence_has_the_same_features_alone_and_within_a_text():
    alone, within = (
        FRONT_END.utterance(text) for text in ("Birds sing, I think.", "Birds sing, I think. Go on!")
    )
    for name, feature in FEATURES.items():
        values = feature_values(alone, name, "phone").tolist()
        assert feature_values(within, name, "phone").tolist()[: len(values)] == values, name
        assert feature.description and isinstance(values[0], str) == feature.is_category, name


def test_conditions_take_values_lists_and_ranges(utt):
    assert matches(utt, {"pos": ["NOUN", "VERB"], "word_length": {"max": 1}}, "word").nonzero()[
        0
    ].tolist() == [2, 5]


def test_an_unknown_feature_is_an_error_not_a_zero(utt):
    with pytest.raises(InputError, match="Did you mean 'stress'"):
        feature_values(utt, "stres")
