import io
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from ttsprosody import Prosody, Style, Synthesizer
from ttsprosody.core.languages import load_rules
from ttsprosody.errors import ModelError
from ttsprosody.features import feature_values
from ttsprosody.models.memoint import MemointPitch
from ttsprosody.models.memoint.building import Builder, agglomerate
from ttsprosody.models.memoint.dictionaries import Dictionary, select_classes
from ttsprosody.models.memoint.graph import graph_nodes
from ttsprosody.models.memoint.shapes import PLACES, SHAPES, contour_metric, fit_patterns
from ttsprosody.models.memoint.units import UNITS, split
from ttsprosody.models.storage import load_arrays
from ttsprosody.synthesis.checking import check_model
from ttsprosody.synthesis.frontend import FrontEnd

UNSEEN = "My brother painted the wooden fence on Sunday."
FEW = ("is_function", "syllables_in_unit", "unit_place_in_phrase", "syllables_before_stress", "pos")


@cache
def timed(text, lang="en-US"):
    rules = Style(lang)
    utt = FrontEnd(lang, prominence=rules.model("prominence")).utterance(text)
    return utt, rules.model("duration").predict(utt, Prosody.blank(utt))


def at_vowels(utt, prosody):
    return prosody.semitones_at(prosody.time_ms(utt.syllable_nucleus, 0.5))


def spoken(text, offset=0.0):
    """A simulated speaker who falls through the sentence and rises on each accent."""
    utt, prosody = timed(text)
    semitones = 3 - 8 * feature_values(utt, "sentence_progress") + 3 * (feature_values(utt, "accent") > 0)
    time_ms = np.arange(0, prosody.end_ms[-1], 10.0)
    contour = np.interp(time_ms, prosody.time_ms(utt.syllable_nucleus, 0.5), semitones + offset)
    return utt, prosody.with_contour(time_ms, contour)


@pytest.fixture(scope="module")
def corpus():
    texts = load_rules("en-US", "language")["sample_sentences"]
    return [spoken(text, offset) for offset in (-1, 1, 1, -1) for text in texts]


@pytest.fixture(scope="module")
def model(corpus):
    return MemointPitch(features=(*FEW, "accent", "sentence_progress")).fit(corpus)


@pytest.mark.parametrize(
    ("unit", "sizes"),
    [
        # la-CA-sa-de-la-mon-TA-ña-TIE-ne-LUZ
        ("intonation_group", [11]),
        ("stress_group_1", [3, 5, 2, 1]),  # la casa | de la montaña | tiene | luz
        ("stress_group_2", [1, 5, 2, 2, 1]),  # la | casa de la mon | taña | tiene | luz
        ("stress_group_3", [3, 2, 3, 2, 1]),  # la casa | de la | montaña | tiene | luz
        ("syllable", [1] * 11),
    ],
)
def test_units_divide_a_sentence_as_the_paper_defines_them(unit, sizes):
    assert split(timed("La casa de la montaña tiene luz.", "es")[0], unit).size.tolist() == sizes


def test_a_syllable_between_two_stresses_stays_with_its_word():
    assert split(timed("Café azul.", "es")[0], "stress_group_3").size.tolist() == [2, 2]


@pytest.mark.parametrize("unit", UNITS)
def test_no_unit_crosses_a_phrase(unit):
    utt, _ = timed("If it rains on us, we stay in; or do we?")
    units, phrase = split(utt, unit), feature_values(utt, "phrase_in_sentence", "syllable")
    assert phrase.max() > 0
    assert (phrase[units.first] == phrase[units.first + units.size - 1]).all()


def test_parameters_are_heights_at_equal_distances():
    # 27t³ at 0, 1/3, 2/3 and 1; a roof with its ridge in the middle; and the mean of a slope.
    assert fit_patterns("bezier", 4, 27 * PLACES**3) == pytest.approx([0, 1, 8, 27], abs=1e-9)
    assert fit_patterns("linear", 3, 2 - np.abs(4 * PLACES - 2)) == pytest.approx([0, 2, 0], abs=1e-9)
    assert fit_patterns("bezier", 1, 6 * PLACES) == pytest.approx([3])


def test_the_distance_of_two_patterns_is_that_of_their_contours():
    # The RMS of a line from 0 to 3 is √3.
    assert np.linalg.norm(np.array([0, 3]) @ contour_metric("linear", 2)) == pytest.approx(3**0.5, abs=1e-3)


def test_a_rare_class_is_merged_before_two_common_ones_that_are_closer():
    # Merging 0 and 1 adds 50 * 1² to the squared error; merging 1 and 4 adds 100/101 * 3².
    assert agglomerate(np.array([[0.0], [1.0], [4.0]]), np.array([100.0, 100.0, 1.0]))[1].tolist() == [
        0,
        1,
        1,
    ]


def test_thousands_of_keys_are_merged_into_their_true_groups():
    group = np.arange(3000) % 3
    points = 20.0 * group[:, None] + np.random.default_rng(0).standard_normal((3000, 2))
    assert len({*zip(group, agglomerate(points, np.ones(3000))[2], strict=True)}) == 3


def test_selection_ranks_features_skips_a_copy_and_merges_values_that_sound_alike():
    random = np.random.default_rng(0)
    noise, weak, strong = random.integers(0, 4, (3, 4000))
    heights = 6.0 * (strong > 1) + 2.0 * (weak == 0) + 0.5 * random.standard_normal(4000)
    builder = Builder(heights[:, None], np.ones(4000), np.eye(1), shrinkage=0)
    chosen, levels, _ = builder.select_features(np.array([noise, weak, strong, strong]), 4, 0.001)
    assert chosen == [2, 1]
    last = builder.dictionaries(levels)[-1]
    assert len(last.keys) == 16
    assert sorted(last.patterns[:, 0]) == pytest.approx([0, 2, 6, 8], abs=0.1)
    assert last.deviations == pytest.approx(0.5, abs=0.1)


def dictionary(keys, heights, errors):
    rows = np.arange(len(keys))
    patterns = np.array(heights, float)[:, None]
    return Dictionary(np.array(keys), rows, patterns, 0 * patterns, np.array(errors), rows + 1)


BY_HAND = [
    dictionary([0], [0], [3.0]),
    dictionary([0, 1], [10, 11], [1.0, 2.0]),
    dictionary([0, 8, 9], [20, 21, 22], [1.5, 0.5, 2.5]),  # The codes (0, 0), (1, 0) and (1, 1).
]


@pytest.mark.parametrize(
    ("codes", "height"), [((1, 0), 21), ((0, 0), 10), ((1, 1), 11), ((1, 5), 11), ((5, 0), 0)]
)
def test_the_matching_class_with_the_lowest_error_speaks_whatever_its_dictionary(codes, height):
    assert select_classes(BY_HAND, np.array(codes)[:, None]).patterns.item() == height


def test_the_graph_marks_the_classes_that_never_speak():
    beaten = {node.path: node.is_beaten for node in graph_nodes(BY_HAND)}
    assert len(beaten) == 6
    assert [path for path in beaten if beaten[path]] == [(0, 0, 0), (0, 1, 2)]


def test_it_learns_a_speakers_contour(model):
    utt, prosody = timed(UNSEEN)
    found, truth = at_vowels(utt, model.predict(utt, prosody)), at_vowels(*spoken(UNSEEN))
    assert np.corrcoef(found, truth)[0, 1] > 0.9


def test_the_description_ranks_the_features(model):
    ranking = [line.split()[1] for line in model.describe().splitlines() if line[:2] in ("D1", "D2")]
    assert ranking == ["sentence_progress", "accent"]


def test_the_picture_is_a_png_with_something_on_it(model):
    from matplotlib.image import imread

    assert 0.005 < (imread(io.BytesIO(model.picture()))[..., :3] < 0.9).mean() < 0.5


def test_a_step_between_units_becomes_a_glide(corpus):
    def stepped(utt, prosody):
        high = feature_values(utt, "is_function", "syllable")[utt.phones.syllable_index]
        return utt, replace(prosody, f0_semitones=8.0 * high[prosody.f0_phone_index])

    model = MemointPitch(features=("is_function",), n_parameters=1, shrinkage=0)
    found = model.fit([stepped(*pair) for pair in corpus]).predict(*timed(UNSEEN))
    assert np.ptp(found.f0_semitones) > 6
    # A step of 8 semitones, spread over 11 frames of 10 ms.
    assert np.abs(np.diff(found.f0_semitones) / np.diff(found.f0_time_ms)).max() <= 8 / 110


def test_creak_does_not_drag_the_patterns_down(corpus):
    def creaky(utt, prosody):
        is_creak = np.arange(len(prosody.f0_semitones)) % 20 == 0
        return utt, replace(prosody, f0_semitones=np.where(is_creak, -20.0, 0.0))

    found = MemointPitch(features=FEW).fit([creaky(*pair) for pair in corpus]).predict(*timed(UNSEEN))
    assert found.f0_semitones.mean() > -0.5  # The plain mean is -1.


def test_samples_scatter_smoothly_around_the_prediction(model):
    utt, prosody = timed(UNSEEN)
    random = np.random.default_rng(0)
    strays = np.array([at_vowels(utt, model.sample(utt, prosody, random)) for _ in range(200)])
    strays -= at_vowels(utt, model.predict(utt, prosody))
    assert np.abs(strays.mean(axis=0)).max() < 0.25
    # The speaker's takes lie a semitone to either side, and `variability` is 0.6.
    assert 0.4 < strays.std() < 0.9
    assert np.corrcoef(strays[:, :-1].ravel(), strays[:, 1:].ravel())[0, 1] > 0.5


def test_a_seed_repeats_a_reading_and_another_seed_changes_it(model):
    first, again, other = (
        Synthesizer("us1", style="rules", pitch=model, seed=seed).speak(UNSEEN).pho for seed in (1, 1, 2)
    )
    assert first == again != other


@pytest.mark.parametrize("lang", ["de", "es", "fr"])  # test_protocol.py has English.
def test_the_defaults_meet_the_protocol(lang):
    check_model(MemointPitch, "pitch", lang=lang)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("unit", "n_parameters"), list(zip(UNITS, (7, 5, 4, 2, 1), strict=True)))
def test_every_unit_and_shape_learns_the_fall_of_a_sentence(corpus, unit, shape, n_parameters):
    model = MemointPitch(unit=unit, shape=shape, n_parameters=n_parameters, features=FEW, most_features=2)
    utt, prosody = timed(UNSEEN)
    found = at_vowels(utt, model.fit(corpus).predict(utt, prosody))
    assert found[:3].mean() > found[-3:].mean() + 1


def test_one_syllable_is_enough_to_fit():
    found = MemointPitch().fit([spoken("Yes.")]).sample(*timed(UNSEEN), np.random.default_rng(0))
    assert found.f0_semitones == pytest.approx(3 - 8 * 0.5 + 3, abs=0.01)


def test_a_corpus_without_pitch_is_refused():
    with pytest.raises(ModelError, match="no measured pitch"):
        MemointPitch().fit([timed(UNSEEN)])


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"unit": "foot"}, "stress_group_3"),
        ({"shape": "spline"}, "smoothed_bezier"),
        ({"n_parameters": 8}, "1 to 7"),
        ({"features": ()}, "one or more names"),
        ({"features": ("acent",)}, "accent"),
        ({"shrinkage": -1}, "from 0 to"),
    ],
)
def test_a_wrong_setting_is_refused_with_the_valid_ones(corpus, settings, message):
    with pytest.raises(ModelError, match=message):
        MemointPitch(**settings).fit(corpus)


@pytest.mark.parametrize("part", ["keys", "classes", "patterns", "errors", "cases", "sizes"])
def test_a_style_with_a_damaged_dictionary_says_so(model, tmp_path, part):
    Style("en-US", models={"pitch": {"memoint": model}}).save(tmp_path / "style")
    folder = tmp_path / "style" / "pitch" / "memoint"
    arrays = load_arrays(folder)
    np.savez(folder / "arrays.npz", **arrays | {part: arrays[part][:-1]})
    with pytest.raises(ModelError, match="damaged"):
        Style.load(tmp_path / "style").model("pitch", "memoint")
