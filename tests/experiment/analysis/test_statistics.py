import json
import runpy
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

from ttsprosody.experiment.analysis.answers import Answer, Task
from ttsprosody.experiment.analysis.bradley_terry import bradley_terry
from ttsprosody.experiment.analysis.consistency import listener_consistency
from ttsprosody.experiment.analysis.mixed import crossed_effect
from ttsprosody.experiment.analysis.proportions import holm
from ttsprosody.experiment.analysis.psychometric import (
    boundary_and_slope,
    boundary_shifts,
    psychometric_curves,
)

SIMULATION = runpy.run_path(str(Path(__file__).parents[3] / "benchmarks" / "listening.py"))


def grid(n_listeners, n_items):
    return [
        Answer(str(listener), str(item), (), "") for listener in range(n_listeners) for item in range(n_items)
    ]


@pytest.mark.parametrize("shape", [(9, 10), (14, 5)])
def test_in_a_balanced_design_the_mixed_model_is_the_quasi_f_of_the_textbooks(shape):
    rng = np.random.default_rng(0)
    n, m = shape
    y = rng.normal(size=(n, 1)) + rng.normal(size=m) + rng.normal(size=shape)
    residual = y - y.mean(axis=0) - y.mean(axis=1, keepdims=True) + y.mean()
    df = np.array([n - 1, m - 1, (n - 1) * (m - 1)])
    squares = np.array(
        [m * y.mean(axis=1).var(ddof=1), n * y.mean(axis=0).var(ddof=1), -(residual**2).sum() / df[2]]
    )
    effect = crossed_effect(grid(n, m), y.ravel())
    assert effect.estimate == pytest.approx(y.mean())
    assert effect.se == pytest.approx(np.sqrt(squares.sum() / y.size), rel=1e-3)
    assert effect.df == pytest.approx(squares.sum() ** 2 / (squares**2 / df).sum(), rel=1e-2)


def test_with_one_item_a_difference_is_the_paired_t_test():
    first, second = [4, 5, 3, 2, 5, 4], [3, 5, 1, 1, 3, 4]
    effect = crossed_effect(grid(6, 1) * 2, first + second, [True] * 6 + [False] * 6)
    assert effect.summary(0, (-9, 9))["p"] == pytest.approx(stats.ttest_rel(first, second).pvalue, rel=1e-2)


def test_an_unbalanced_difference_agrees_with_statsmodels():
    import pandas as pd
    from statsmodels.formula.api import mixedlm

    rng = np.random.default_rng(3)
    listener, item, side = np.indices((8, 6, 2)).reshape(3, -1)[:, rng.random(96) < 0.8]
    x = side - 0.5
    y = rng.normal(0, 0.5, len(x)) + sum(
        rng.normal(size=8)[by] * term for by in (listener, item) for term in (1, x)
    )
    terms = {
        f"{by}{len(slope)}": f"0 + C({by}){slope}" for by in ("listener", "item") for slope in ("", ":x")
    }
    data = pd.DataFrame({"y": y, "x": x, "listener": listener, "item": item, "all": 1})
    theirs = mixedlm("y ~ x", data, groups="all", vc_formula=terms, re_formula="0").fit()
    ours = crossed_effect(
        [Answer(str(n), str(m), (), "") for n, m in zip(listener, item, strict=True)], y, side == 1
    )
    assert (ours.estimate, ours.se) == pytest.approx((theirs.params["x"], theirs.bse["x"]), abs=0.005)


def test_items_that_recur_in_pairs_count_once_each_as_in_statsmodels():
    import pandas as pd
    from statsmodels.formula.api import mixedlm

    rng = np.random.default_rng(0)
    listener, word, part = np.indices((6, 4, 4)).reshape(3, -1)
    data = pd.DataFrame({"listener": listener, "word": word, "part": part, "pair": 4 * word + part})
    y = rng.normal(0, 0.5, len(data)) + sum(rng.normal(size=16)[data[by]] for by in data)
    terms = {by: f"0 + C({by})" for by in data}
    theirs = mixedlm("y ~ 1", data.assign(y=y, all=1), groups="all", vc_formula=terms, re_formula="0").fit()
    answers = [Answer(str(n), f"{w} / {p}", (), "", sides=(w, p)) for n, w, p, _ in data.to_numpy()]
    assert crossed_effect(answers, y).se == pytest.approx(theirs.bse["Intercept"], rel=0.01)


def test_holms_adjustment_agrees_with_statsmodels():
    from statsmodels.stats.multitest import multipletests

    p_values = [0.04, 0.001, 0.6, 0.04, 0.012, 0.3]
    assert holm(p_values) == pytest.approx(multipletests(p_values, method="holm")[1])


@pytest.mark.parametrize("n_items", [2, 5, 20, 100])
def test_listeners_who_never_waver_count_once_each(n_items):
    own = [1, 1, 1, 1, 0, 1]
    effect = crossed_effect(grid(6, n_items), np.repeat(own, n_items))
    assert (effect.se, effect.df) == pytest.approx((stats.sem(own), 5), rel=0.01)


def test_one_listener_or_no_variation_gives_no_model():
    assert crossed_effect(grid(1, 4), [0, 1, 1, 1]) is None
    assert crossed_effect(grid(3, 2), [1] * 6) is None


def test_without_an_effect_only_the_mixed_model_keeps_to_five_percent():
    rng = np.random.default_rng(0)
    studies = [SIMULATION["preference_study"](rng, 9, 0.5, 0.1) for _ in range(200)]
    # 99% of samples of 200 at a true 5% have between 3 and 19.
    assert 3 <= sum(study["mixed"]["p"] < 0.05 for study in studies) <= 19
    assert sum(study["p"] < 0.05 for study in studies) > 19


def test_planted_effects_are_recovered():
    rng = np.random.default_rng(0)
    preference = SIMULATION["preference_study"](rng, 60, 0.7, 0.1, n_items=40)["mixed"]
    rating = SIMULATION["rating_study"](rng, 40, 0.5, 0.25, n_items=40)["mixed"]
    curve = SIMULATION["identification_study"](rng, 40, 4.4, 1.5)
    assert (preference["estimate"], rating["estimate"]) == (
        pytest.approx(0.7, abs=0.06),
        pytest.approx(0.5, abs=0.2),
    )
    assert max(preference["p"], rating["p"]) < 0.001
    assert (curve["boundary"], curve["slope"]) == pytest.approx((4.4, 1.5), abs=0.3)


def duels(wins):
    return [Answer("L", "i", (a, b), a) for (a, b), count in wins.items() for _ in range(count)]


def test_bradley_terry_scores_reproduce_odds_that_are_consistent():
    # Strengths 4 : 2 : 1.
    scores = bradley_terry(duels({"ab": 2, "ba": 1, "bc": 2, "cb": 1, "ac": 4, "ca": 1}))
    assert {each["condition"]: each["score"] for each in scores} == pytest.approx(
        {"a": np.log(2), "b": 0, "c": -np.log(2)}, abs=1e-6
    )


def test_bradley_terry_scores_are_those_of_a_logistic_regression():
    from statsmodels.api import GLM, families

    scores = bradley_terry(duels({"ab": 7, "ba": 2, "bc": 5, "cb": 4, "ac": 3, "ca": 6}))
    a, b, c = (each["score"] for each in sorted(scores, key=lambda each: each["condition"]))
    theirs = GLM([[7, 2], [5, 4], [3, 6]], [[1, -1], [0, 1], [1, 0]], families.Binomial()).fit()
    assert [a - c, b - c] == pytest.approx(theirs.params, abs=1e-5)


def test_bradley_terry_copes_with_an_unbeaten_condition_and_declines_unconnected_ones():
    best, worst = bradley_terry(duels({"ab": 4}))
    assert best["score"] - worst["score"] == pytest.approx(np.log(4.5 / 0.5))
    assert bradley_terry(duels({"ab": 1, "ba": 1, "cd": 1, "dc": 1})) == []


def test_a_clean_switch_between_two_steps_has_a_finite_slope():
    # With two points, Firth's estimate adds half an answer of each kind to each.
    fitted = boundary_and_slope(np.array([10.0, 20.0]), np.array([0.0, 4.0]), np.array([4.0, 4.0]))
    assert fitted == pytest.approx((15, 2 * np.log(4.5 / 0.5) / 10), rel=1e-4)


def test_a_curve_that_never_crosses_one_half_has_no_boundary():
    answers = [Answer("L", "i", ("c",), "no", factors={"step": str(step)}) for step in (1, 2, 3) * 4]
    assert psychometric_curves(answers, "step", ["no", "yes"])[0]["boundary"] is None


def test_a_boundary_shift_is_tested_on_the_listeners_own_boundaries():
    # Each switches cleanly after the step given, in a continuum that is symmetric about that point.
    switches = {"slow": (3, 4, 5), "fast": (2, 2, 2)}
    answers = [
        Answer(str(listener), "i", (rate,), "ny"[step > switch], factors={"step": str(step)})
        for rate, own in switches.items()
        for listener, switch in enumerate(own)
        for step in range(switch - 1, switch + 3)
    ]
    (shift,) = boundary_shifts(psychometric_curves(answers, "step", ["n", "y"]))
    assert (shift["a"], shift["estimate"], shift["se"]) == ("fast", pytest.approx(-2), pytest.approx(3**-0.5))


def test_a_listener_who_always_picks_the_first_is_inconsistent():
    answers = [
        Answer(name, "i", order, choice or order[0])
        for name, choice in (("steady", "x"), ("lazy", ""))
        for order in (("x", "y"), ("y", "x"))
    ]
    rows = listener_consistency(Task("", "ab", answers))
    assert [(row["consistency"], row["chose_first"], row["agreement"]) for row in rows] == [
        (1, 0.5, 0.5),
        (0, 1, 0.5),
    ]


def test_a_rater_who_turns_the_scale_round_correlates_negatively():
    ratings = {"one": "135", "two": "135", "three": "135", "reversed": "531", "flat": "333"}
    answers = [
        Answer(name, str(n), ("c",), point) for name, own in ratings.items() for n, point in enumerate(own)
    ]
    rows = listener_consistency(Task("", "rating", answers))
    assert [row["correlation"] for row in rows] == pytest.approx([1, 1, 1, -1, None])


def sizes(cli, *arguments):
    return [
        size["listeners"]
        for size in json.loads(cli("listen", "power", "--json", *arguments).out)["phases"][0]["sizes"]
    ]


def test_with_one_item_power_is_that_of_the_t_test(cli):
    # A listener's mean of two answers has the variance 0.7 * 0.3 / 2, so d = 0.617, for which tables give 23.
    assert sizes(cli, "--items", 1, "--effect", 0.7, "--listener-sd", 0) == [23]


def test_power_says_when_no_number_of_listeners_makes_up_for_few_items(cli):
    assert sizes(cli, "--items", 5, "--effect", 0.6) == [None]
    assert "add items" in cli("listen", "power", "--items", 5, "--effect", 0.6).out
    assert cli("listen", "power", "--effect", 65).code == 2


def test_power_counts_words_and_part_words_and_not_their_pairs(cli):
    design = Path(__file__).parents[3] / "examples" / "designs" / "saffran.yaml"
    (phase,) = json.loads(cli("listen", "power", design, "--json", "--effect", 0.58).out)["phases"]
    # With endless listeners the error is 0.1 / sqrt(8) on 14 df, so 0.08 is t = 2.26: a power of 0.56.
    assert (phase["n_items"], phase["n_per_side"]) == (32, [8, 8])
    assert phase["sizes"] == [{"effect": 0.58, "listeners": None, "power": pytest.approx(0.56, abs=0.02)}]


def test_a_listener_who_never_changes_answer_has_no_boundary_and_no_slope():
    boundary, slope = boundary_and_slope(np.arange(1.0, 5), np.ones(4), np.ones(4))
    assert np.isnan(boundary) and slope == 0


@pytest.mark.parametrize(
    ("listening", "expected"),
    [
        ("typed, rotate: condition", ("difference in share of words", 0, 2, 3, 0.25)),
        ("slider", ("difference in rating", 0, 6, 3, 16)),
        ("mushra, reference: x", ("difference in rating", 0, 6, 3, 16)),
        ("axb", ("share", 0.5, 24, 3, None)),
        ("same-different", ("share", 0.5, 72, 1, None)),
        ("identification, options: [$item, none], correct: item", ("share", 0.5, 6, 3, None)),
    ],
)
def test_power_plans_the_test_that_the_report_makes(cli, folder_of, listening, expected):
    folder = folder_of(f"{{type: {listening}}}", item="abcdef", condition="xyz")
    (plan,) = json.loads(cli("listen", "power", folder, "--json").out)["phases"]
    found = [plan[key] for key in ("measure", "null", "n_trials", "n_tests")]
    assert (*found, plan["sd"].get("answer"), plan["n_items"]) == (*expected, 6)


@pytest.mark.parametrize(
    ("listening", "factors", "reason"),
    [
        ("typed, staircase: {}", {"step": [1, 2]}, "A staircase gives thresholds"),
        ("recall", {}, "Recall is far above chance"),
        ("ab, compare: variant", {"condition": "x", "variant": [1, 2]}, "give a kernel"),
        ("identification, options: [a, b]", {}, "no right answer and no curve"),
        ("typed", {"condition": "x"}, "Add a condition"),
        ("slider, rotate: condition", {"item": "a"}, "No listener hears two"),
    ],
)
def test_power_says_why_it_cannot_plan_a_phase(cli, folder_of, listening, factors, reason):
    result = cli("listen", "power", folder_of(f"{{type: {listening}}}", **factors))
    assert (result.code, reason in result.err) == (2, True)


def test_power_names_the_phase_that_it_leaves_out(cli, folder_of):
    result = cli("listen", "power", folder_of("{phases: [{type: ab}, {type: recall}]}"))
    assert result.out.startswith("ab: ") and "warning: The phase 'recall' cannot be planned" in result.err
