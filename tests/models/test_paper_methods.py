"""The steps of the papers' methods, on cases worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from ttsprosody import Prosody, Style
from ttsprosody.core.languages import load_rules
from ttsprosody.features import matches
from ttsprosody.models.cart.tree import Tree, grow_tree
from ttsprosody.models.elasticity import ElasticityDuration
from ttsprosody.models.elasticity.gamma import at_score, common_score, fit_gamma, quantile_line
from ttsprosody.models.fitted_pauses import FittedPauses
from ttsprosody.models.klatt import KlattDuration
from ttsprosody.models.learning.predictors import Predictor
from ttsprosody.models.regression.ranking import choose_transform, fit_equation, rank, select_stepwise
from ttsprosody.models.regression.slots import spline_points
from ttsprosody.synthesis.frontend import FrontEnd

read = FrontEnd("en-US", prominence=Style("en-US").model("prominence")).utterance


@pytest.fixture(scope="module")
def by_rule():
    utts = map(read, load_rules("en-US", "language")["sample_sentences"])
    return [(utt, KlattDuration().predict(utt, Prosody.blank(utt))) for utt in utts]


@pytest.mark.parametrize(
    ("name", "inverse"), [("raw", np.array), ("square root", np.square), ("log", np.exp), ("square", np.sqrt)]
)
def test_the_transform_that_undoes_the_skew_is_chosen(name, inverse):
    assert choose_transform(inverse(np.linspace(1, 5, 50))) == name


def test_an_unattested_number_is_interpolated_and_an_unattested_category_is_average():
    codes, deviation = np.repeat([0, 2], 3000), np.repeat([-1.0, 3.0], 3000)
    assert rank([Predictor("stress_level", [0, 1, 2])], [codes], deviation) == pytest.approx(
        [-1, 1, 3], abs=0.01
    )
    assert rank([Predictor("pos", ["ADJ", "ADP", "X"])], [codes], deviation) == pytest.approx(
        [-1, 0, 3, 0], abs=0.01
    )


def test_an_unattested_combination_has_the_rank_of_its_first_feature():
    codes, deviation = np.repeat([0, 1], 3000), np.repeat([-1.0, 1.0], 3000)
    parts = [Predictor("stress_level", [0, 1]), Predictor("accent", [0, 1])]
    assert rank(parts, [codes, codes], deviation) == pytest.approx([-1, -1, 1, 1], abs=0.01)


def test_stepwise_selection_drops_noise_copies_and_what_later_terms_explain():
    a, b, noise, blur, error = np.random.default_rng(0).standard_normal((5, 2000))
    # The blurred sum is the best single predictor, so it enters first and has to leave again.
    chosen, weights = select_stepwise(
        np.array([a + b + 0.6 * blur, noise, a, b, a]), 2 * a + 1.5 * b + 0.1 * error
    )
    assert dict(zip(chosen, weights, strict=True)) == pytest.approx({2: 2, 3: 1.5}, abs=0.02)


def test_outliers_do_not_move_the_regression(by_rule):
    vowel = np.concatenate([utt.phones.part == 1 for utt, _ in by_rule])
    values = np.where(vowel, 100.0, 50.0)
    values[np.flatnonzero(vowel)[::30]] = 2000
    utt = by_rule[0][0]
    predicted = fit_equation(["is_vowel"], by_rule, values).predict(utt)
    assert predicted[utt.phones.part == 1] == pytest.approx(100, abs=1)


def test_four_points_per_phone_follow_a_smoothed_line():
    utt = read("See.")
    prosody = replace(Prosody.blank(utt), duration_ms=[100, 100])
    # The straight lines give 0 0 1 3 5 7 8 8, and the spline weighs neighbours 1 : 4 : 1.
    expected = [0, 1 / 6, 7 / 6, 3, 5, 41 / 6, 47 / 6, 8]
    assert spline_points(utt, prosody, np.array([0.0, 8.0])) == pytest.approx(expected)


def small_tree(**settings):
    predictors = [Predictor("stress_level", [0, 1]), Predictor("pos", ["ADJ", "ADP", "NOUN", "VERB"])]
    codes = np.array([np.tile([0, 1], 100), np.repeat([0, 1, 2, 3], 50)])
    return grow_tree(predictors, codes, np.repeat([1.0, -1, 1, -1], 50), np.ones(200), **settings), predictors


def test_a_tree_asks_about_a_set_of_categories_in_one_question():
    tree, _ = small_tree(smallest_leaf=10, shrinkage=0)
    assert tree.predict(np.array([[0, 0, 1, 1], [0, 1, 2, 3]])).tolist() == [1, -1, 1, -1]
    assert "2 leaves" in tree.describe(3)
    assert "pos in [ADJ NOUN]: +1.00 (n=100)" in tree.describe(3)


def test_a_tree_names_a_set_before_it_speaks_of_the_others():
    predictors, codes = [Predictor("pos", ["ADJ", "ADP", "NOUN"])], np.repeat([[0, 1, 2]], 50, axis=1)
    for odd_one in (1.0, -1.0):
        target = np.repeat([odd_one, 0, 0], 50)
        text = grow_tree(predictors, codes, target, np.ones(150), smallest_leaf=10, shrinkage=0).describe(1)
        assert text.index("pos in [ADJ]") < text.index("pos is any other")


def test_a_tree_shrinks_its_steps_and_keeps_its_leaves_large():
    codes = np.array([[0], [0]])
    assert small_tree(smallest_leaf=10, shrinkage=200)[0].predict(codes) == pytest.approx(200 / 400)
    assert small_tree(smallest_leaf=101, shrinkage=0)[0].predict(codes) == pytest.approx(0)


def test_a_stored_tree_that_loops_is_refused():
    tree, predictors = small_tree(smallest_leaf=10, shrinkage=0)
    with pytest.raises(ValueError, match="tree"):
        Tree(tree.arrays() | {"child": np.zeros(3, int)}, predictors)


def test_gamma_fit_and_quantiles_agree_with_scipy():
    values = np.random.default_rng(0).gamma(5, 16, 500)
    shape, scale = fit_gamma(values, np.ones(500))
    assert (shape, scale) == pytest.approx(stats.gamma.fit(values, floc=0)[::2], rel=1e-3)
    quantiles = np.array([0.05, 0.5, 0.99])
    ours = at_score(*quantile_line(shape, scale), stats.norm.ppf(quantiles))
    assert ours == pytest.approx(stats.gamma.ppf(quantiles, shape, scale=scale), rel=0.005)


def test_a_syllable_is_shared_out_at_equal_quantiles():
    shape, scale = np.array([20.0, 4.0]), np.array([4.0, 30.0])
    total_ms = stats.gamma.ppf(0.9, shape, scale=scale).sum(keepdims=True)
    score = common_score(*quantile_line(shape, scale), np.array([0, 0]), total_ms)
    assert stats.norm.cdf(score) == pytest.approx(0.9, abs=0.003)


def test_elasticity_predicts_one_quantile_per_syllable(by_rule):
    model, utt = ElasticityDuration().fit(by_rule), read("Strange plants grow.")
    shape, scale = model.gammas_.columns(utt)
    quantile = stats.gamma.cdf(model.predict(utt, Prosody.blank(utt)).duration_ms, shape, scale=scale)
    assert quantile == pytest.approx(quantile[utt.syllable_nucleus][utt.phones.syllable_index], abs=0.01)
    assert np.ptp(quantile) > 0.1


def test_klatt_learns_a_slower_tempo_and_a_stronger_rule(by_rule):
    rule = load_rules("en-US", "klatt")["rules"][0]

    def speak(utt):
        usual = KlattDuration().predict(utt, Prosody.blank(utt))
        return replace(
            usual, duration_ms=usual.duration_ms * np.where(matches(utt, rule["when"], "phone"), 1.7, 1.2)
        )

    model, utt = (
        KlattDuration().fit([(utt, speak(utt)) for utt, _ in by_rule] * 5),
        read("Seven wagons rolled on."),
    )
    assert model.predict(utt, Prosody.blank(utt)).duration_ms == pytest.approx(
        speak(utt).duration_ms, rel=0.12
    )
    assert model.rules_[0]["factor"] > rule["factor"]
    assert rule["name"] in model.describe()


def pausing(comma_ms, takes=30):
    utt = read("When the music stopped, everyone turned away.")
    pause_ms = np.zeros(len(utt.phones))
    pause_ms[utt.word_last_phone[[3, -1]]] = comma_ms, 45
    return [(utt, replace(Prosody.blank(utt), pause_ms=pause_ms))] * takes


def pauses_of(model):
    utt = read("If the weather clears up, we will all go sailing.")
    return model.predict(utt, Prosody.blank(utt)).pause_ms[utt.word_last_phone]


def test_pauses_follow_the_speaker_but_not_where_files_were_cut():
    slow, fluent = (pauses_of(FittedPauses().fit(pausing(comma_ms))) for comma_ms in (450, 0))
    assert slow[4] == pytest.approx(450, rel=0.12)
    assert fluent[4] == 0
    assert slow[-1] > slow[4]
    assert fluent[-1] > 300
    assert not slow[:4].any()


def test_adapted_pauses_lie_between_the_prior_and_the_new_speaker():
    prior = FittedPauses().fit(pausing(600))
    before = pauses_of(prior)[4]
    assert 300 < pauses_of(prior.adapt(pausing(200, takes=1)))[4] < before == pauses_of(prior)[4]
