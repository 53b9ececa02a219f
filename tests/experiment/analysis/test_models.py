"""Regressions, groups, d′, thresholds and kernels, on simulated listeners."""

import json
import os
from random import Random

import numpy as np
import pytest
from scipy import stats
from scipy.special import expit

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.logistic import fit_logistic
from ttsprosody.experiment.analysis.mixed import RandomTerm, welch_effect
from ttsprosody.experiment.analysis.report import write_analysis
from ttsprosody.experiment.analysis.sensitivity import d_prime
from ttsprosody.experiment.analysis.summary import as_json, summarise

slow = pytest.mark.skipif(not os.environ.get("TTSPROSODY_NO_SKIPS"), reason="scripts/test-all runs it")
EXAMPLES = """final-lengthening frequency-tagging dutch-vowel-length rhythm-classes contrastive-accent
reverse-correlation speech-in-noise mushra-pitch-models"""
LME4 = [
    (0.46516, 0.32164, 3), (0.88149, 0.29773, 3), (-0.02128, 0.33013, 3),
    (0.95919, 0.35574, 3), (-0.08069, 0.60752, 3), (-0.06163, 0.62325, 3),
    (55.9905, 2.87845, 7.432), (9.6723, 1.0187, 5.128), (0.6443, 1.17218, 258.1),
    (9.00601, 1.17244, 258.3), (1.11445, 1.4356, 258.2), (3.72407, 1.43619, 258.2),
]  # fmt: skip
"""Estimate, error and degrees of freedom: what analysis.R prints for `crossed` with lme4 1.1-31."""


def phase_of(dataset, *predictors):
    return json.loads(as_json(summarise(dataset, predictors)))["phases"][-1]


def test_the_logistic_model_gives_the_published_fit_of_the_cattle_herds():
    # Cases and herd sizes in four periods (Lesnoff et al., 2004), and lme4's well-known fit of them.
    herds = (
        "2/14 3/12 4/9 0/5; 3/22 1/18 1/21; 8/22 2/16 0/16 2/20; 2/10 0/10 2/9 0/6; 5/18 0/25 0/24 1/4; "
        "3/17 0/17 0/18 1/20; 8/16 1/10 3/9 0/5; 12/34; 2/9 0/6 0/8 0/6; 1/22 1/22 0/18 2/22; 0/25 5/27 "
        "3/22 1/22; 2/10 1/8 0/6 0/5; 1/21 2/24 0/19 0/23; 11/19 0/2 0/3 0/2; 1/19 1/15 1/15 0/15 "
    )
    rows = [
        (n, period, *map(int, cell.split("/")))
        for n, herd in enumerate(herds.split(";"))
        for period, cell in enumerate(herd.split())
    ]
    herd, period, hits, totals = np.array(rows).T
    design = np.column_stack([np.ones(len(herd)), *(period == n for n in (1, 2, 3))])
    effects = fit_logistic(1.0 * hits, 1.0 * totals, design, [RandomTerm(herd, design[:, :1])])
    assert [each.estimate for each in effects] == pytest.approx(
        [-1.3983, -0.9919, -1.1282, -1.5797], abs=2e-3
    )
    assert [each.se for each in effects] == pytest.approx([0.2312, 0.3032, 0.3228, 0.4220], rel=0.015)


def test_where_listeners_are_alike_the_logistic_model_is_that_of_statsmodels():
    from statsmodels.api import GLM, families

    design = np.tile([[1, -100], [1, 0], [1, 200.0]], (4, 1))
    hits, totals = np.tile([2.0, 6, 7], 4), np.full(12, 10.0)
    ours = fit_logistic(hits, totals, design, [RandomTerm(np.arange(12) // 3, design[:, :1])])
    theirs = GLM(np.column_stack([hits, totals - hits]), design, families.Binomial()).fit()
    assert [(each.estimate, each.se) for each in ours] == [
        pytest.approx(pair, rel=1e-3) for pair in zip(theirs.params, theirs.bse, strict=True)
    ]


def test_a_condition_that_is_always_right_gives_no_log_odds(folder_of, answered):
    folder = folder_of("{type: identification, options: [n, y], repeats: 3}")
    dataset = answered(folder, 4, lambda t: t.either(99 * (t.heard[0]["condition"] == "x"), "y"))
    assert "hardly vary" in phase_of(dataset)["models"][0]["missing"]


def test_listeners_at_ceiling_give_no_inflated_log_odds(folder_of, answered):
    # 305 of 320 are right, which is 3 in log odds. Laplace's approximation makes that 9.9.
    dataset = answered(
        folder_of("{type: abx}", item="abcdefgh"), 10, lambda t: t.either(1 + 99 * (t.listener > 2))
    )
    assert "hardly vary" in phase_of(dataset)["models"][0]["missing"]


@pytest.mark.parametrize(("n_listeners", "n_items", "df"), [(6, 10, 4), (12, 4, 3)])
def test_the_logistic_test_has_the_degrees_of_freedom_of_the_scarcer_factor(
    folder_of, answered, n_listeners, n_items, df
):
    # Six listeners less the intercept and the group; four items less the intercept.
    folder = folder_of("{type: ab, questions: {native: {text: x, options: [n, y]}}}", item=range(n_items))
    dataset = answered(folder, n_listeners, lambda t: t.either(1, "ab"[t.step.levels.index("x")]))
    for effect in phase_of(dataset, "native")["models"][0]["effects"]:
        assert effect["p"] == pytest.approx(2 * stats.t.sf(abs(effect["estimate"] / effect["se"]), df))


def test_conditions_of_one_item_each_are_compared_as_by_the_paired_t_test(folder_of, answered):
    ratings = {"x": "12324312", "y": "23345334"}
    folder = folder_of("{type: rating}", [{"item": name * 2, "condition": name} for name in ratings])
    phase = phase_of(answered(folder, 8, lambda t: ratings[t.step.levels[0]][t.listener - 1]))
    expected = stats.ttest_rel(*(list(map(int, own)) for own in ratings.values())).pvalue
    found = [phase["differences"][0]["mixed"]["p"], phase["models"][0]["effects"][1]["p"]]
    assert found == pytest.approx([expected] * 2, rel=0.01)
    assert phase["cautions"] == [
        "Each condition has one item of its own, so the results say nothing about other items."
    ]


def test_a_factor_with_the_name_of_one_of_our_columns_is_still_a_predictor(folder_of, answered):
    folder = folder_of("{type: rating, compare: type}", condition="x", type=["word", "part"])
    dataset = answered(folder, 4, lambda t: t.rating(2 + (t.step.levels == ["word"]), 1, 1, 5))
    assert phase_of(dataset)["models"][0]["effects"][1]["effect"] == "stimulus_type: part − word"
    with pytest.raises(InputError, match="'stimulus_type'"):
        summarise(dataset, ["type"])


def test_a_boundary_at_which_everyone_switches_has_no_interval(folder_of, answered):
    folder = folder_of("{type: identification, options: [n, y]}", condition="x", step=range(4))
    (curve,) = phase_of(answered(folder, 3, lambda t: "ny"[int(t.heard[0]["step"]) > 1]))["curves"]
    assert (curve["boundary"], curve["boundary_interval"]) == (pytest.approx(1.5), None)


@pytest.fixture
def crossed(folder_of, answered):
    """Choices and ratings that depend on a number, on three conditions, and on who hears which item."""

    def respond(trial):
        # Seeded by the trial and not by its place, so that the recorded figures hold in any order of trials.
        row = trial.heard[0]
        luck = Random(f"{trial.listener} {row['stimulus']} {trial.step.phase}").random()
        value = (0.01 + 0.004 * np.cos(trial.listener)) * (float(row["Hz"]) - 200) + (
            row["condition"] == 'é"\\'
        )
        value += np.sin(9 * trial.listener) + np.sin(int(row["item"])) / 2
        if trial.step.phase == "ask":
            return "=y" if luck < expit(value) else "n"
        return str(round(36 + 10 * value + 28 * luck))

    phases = "[{name: ask, type: identification, options: [n, =y]}, {type: slider}]"
    folder = folder_of(
        f"{{phases: {phases}}}", item=range(4), condition=["a", "-6 dB", 'é"\\'], Hz=[100, 200, 300]
    )

    def drop_some(each):
        return None if each.listener == 2 and {*each.step.sounds} & {"s1", "s5", "s6", "s20"} else each

    return answered(folder, 8, respond, drop_some)


def test_a_regression_recovers_the_planted_effects_of_a_number_and_a_factor(crossed):
    for phase, unit in zip(summarise(crossed, ["Hz", "condition"])["phases"], (1, 10), strict=True):
        effects = {each["effect"]: each["interval"] for each in phase["models"][0]["effects"]}
        planted = {"Hz, per 100": unit, "condition: -6 dB − a": 0, 'condition: é"\\ − a': unit}
        assert all(effects[name][0] < value < effects[name][1] for name, value in planted.items())
        assert phase["type"] != "slider" or effects["Hz, per 100"][0] > 0


def assert_alike(ours, lme4):
    assert (ours["estimate"], ours["se"]) == pytest.approx(
        (lme4["estimate"], lme4["se"]), abs=0.02 * lme4["se"]
    )
    assert ours["df"] == pytest.approx(lme4["df"], rel=0.02)


def test_the_models_give_the_figures_that_were_recorded_from_lme4(crossed):
    ours = [
        each
        for phase in summarise(crossed, ["Hz:condition"])["phases"]
        for each in phase["models"][0]["effects"]
    ]
    for effect, figures in zip(ours, LME4, strict=True):
        assert_alike(effect, dict(zip(("estimate", "se", "df"), figures, strict=True)))


@slow
def test_the_r_script_gives_the_figures_of_the_report(crossed, simulation, tmp_path):
    write_analysis(tmp_path / "out", crossed, summarise(crossed, ["Hz:condition"]))
    both = simulation.by_lme4(tmp_path / "out")
    assert len(both) == len(LME4)
    for ours, theirs in both:
        assert_alike(ours, theirs)


@pytest.mark.parametrize(
    ("name", "message"), [("conditon", "Unknown column"), ("text", "the same in all"), ("choice", "explains")]
)
def test_a_predictor_that_cannot_be_one_is_refused(folder_of, answered, name, message):
    with pytest.raises(InputError, match=message):
        summarise(answered(folder_of("{type: rating}"), 1, lambda _: "3"), [name])


def test_two_groups_of_one_item_are_compared_as_by_the_t_test(folder_of, answered):
    ratings = "41523341"
    listening = "{type: rating, questions: {native: {text: x, options: [n, y]}}}"
    dataset = answered(
        folder_of(listening, item=["one"], condition=["x"]), 8, lambda t: ratings[t.listener - 1]
    )
    phase = phase_of(dataset)
    (difference,) = phase["group_differences"]
    no, yes = (list(map(int, ratings[start::2])) for start in (1, 0))
    assert (difference["by"], difference["a"], difference["means"]) == ("native", "n", [1.75, 4])
    assert difference["p"] == pytest.approx(stats.ttest_ind(no, yes).pvalue, rel=1e-3)
    assert [row["results"] for row in phase["listeners"]] == [{"rating: x": int(one)} for one in ratings]
    assert [row["native"] for row in dataset.rows] == ["y", "n"] * 4


def test_welchs_test_is_scipys():
    ones, others = [1, 4, 2, 8], [7, 8, 7.5, 9, 6]
    expected = stats.ttest_ind(ones, others, equal_var=False).pvalue
    assert welch_effect(ones, others).summary(0, (-9, 9))["p"] == pytest.approx(expected)


def test_d_prime_of_yes_or_no_and_of_two_intervals_by_hand():
    # z(0.8) = 0.8416 and z(0.4) = -0.2533.
    assert d_prime("identification", 0.8, 0.4) == pytest.approx(1.095, abs=1e-3)
    assert d_prime("ab", 0.4, 0.8) == pytest.approx(-1.095 / 2**0.5, abs=1e-3)


def test_d_prime_is_that_of_an_observer_who_takes_differences():
    a, b, x = np.random.default_rng(0).normal(size=(3, 200_000))
    says_different = [np.mean(abs(a + d - x) > 1.8) for d in (1.5, 0)]
    assert d_prime("same-different", *says_different) == pytest.approx(1.5, abs=0.03)
    right = np.mean(abs(x - a) < abs(x - b - 1.5))
    assert d_prime("abx", right, 1 - right) == pytest.approx(1.5, abs=0.03)


@pytest.mark.parametrize("kind", ["abx", "axb", "same-different"])
def test_a_perfect_listener_has_a_finite_d_prime_and_a_stubborn_one_none(folder_of, answered, kind):
    dataset = answered(
        folder_of(f"{{type: {kind}}}"), 2, lambda t: t.step.correct if t.listener == 1 else t.step.answers[1]
    )
    phase = phase_of(dataset)
    # Four signals and four others: 4.5 / 5 and 0.5 / 5.
    assert phase["d_prime"][0]["by_listener"] == pytest.approx(
        {"L001": d_prime(kind, 0.9, 0.1), "L002": 0}, abs=1e-4
    )
    assert (phase["accuracy"][0]["right"], phase["accuracy"][0]["n"]) == (12, 16)
    assert {row["condition_x"] for row in dataset.rows} == {"x", "y"}


def test_thresholds_are_compared_between_staircases_and_a_broken_off_track_has_none(folder_of, answered):
    rules = "type: identification, options: [x, y], correct: condition, staircase: {down: 1, reversals: 4}"
    folder = folder_of(f"{{phases: [{{name: easy, {rules}}}, {{name: hard, {rules}}}]}}", step=range(1, 9))

    def respond(trial):
        """Right down to a limit, so that the track swings between that and the step below."""
        limit = 3 if trial.step.phase == "easy" else 3 + trial.listener
        return trial.either(99 if trial.step.value >= limit else -99)

    def edit(each):
        return None if (each.listener, each.step.phase) == (4, "hard") and each.step.count[0] > 5 else each

    phase = phase_of(answered(folder, 4, respond, edit))
    assert phase["thresholds"][0]["by_listener"] == {"L001": 3.5, "L002": 4.5, "L003": 5.5, "L004": None}
    assert (phase["threshold_shifts"][0]["estimate"], phase["accuracy"], phase["models"]) == (2, [], [])


def test_a_kernel_finds_the_value_that_listeners_go_by(folder_of, answered):
    from statsmodels.api import OLS, add_constant

    values = np.random.default_rng(0).normal(size=(12, 2))
    values[:, 0] += values[:, 1]
    rows = [
        {"item": "i", "variant": n, "random_pitch_1": a, "random_pitch_2": b}
        for n, (a, b) in enumerate(values)
    ]

    def respond(trial):
        a, b = (float(row["random_pitch_2"]) for row in trial.heard)
        return trial.either(2 * (b - a), "b")

    dataset = answered(folder_of("{type: ab, compare: variant, both_orders: false}", rows), 6, respond)
    phase = phase_of(dataset)
    first, second = phase["kernels"]
    chosen = [
        (float(row["random_pitch_2_a"]) - float(row["random_pitch_2_b"]))
        * (1 if row["choice"] == row["a"] else -1)
        for row in dataset.rows
    ]
    assert second["kernel"] == pytest.approx(np.mean(chosen))
    # The first value goes with the second, so it has a kernel too, but no weight.
    assert first["kernel"] > second["kernel"] / 2 and first["p"] > 0.05 > second["p_holm"]
    own = phase["listeners"][0]["results"]["weight of random_pitch_2"]
    a, b = (
        np.array([[float(row[f"random_pitch_{n}_{slot}"]) for n in (1, 2)] for row in dataset.rows[:66]])
        for slot in "ab"
    )
    second_chosen = [1.0 * (row["choice"] == row["b"]) for row in dataset.rows[:66]]
    assert own == pytest.approx(OLS(second_chosen, add_constant(b - a)).fit().params[2])


def test_typed_answers_score_by_words_and_an_empty_one_counts(folder_of, answered):
    typed = {"-6": "", "-2": "DOG", "2": "the dog, home", "6": "The dog ran home"}
    folder = folder_of("{type: typed}", condition=["x"], snr_db=list(typed))
    dataset = answered(folder, 2, lambda trial: typed[trial.heard[0]["snr_db"]])
    phase = phase_of(dataset)
    assert [point["share"] for point in phase["curves"][0]["points"]] == [0, 0.25, 0.75, 1]
    assert (phase["means"][0]["mean"], phase["curves"][0]["boundary"]) == pytest.approx((0.5, 0), abs=1e-3)
    assert {(row["words_right"], row["excluded"]) for row in dataset.rows} == {(n, "") for n in (0, 1, 3, 4)}


def test_mushra_gives_each_version_its_rating_and_screens_by_the_hidden_reference(folder_of, answered):
    folder = folder_of("{type: mushra, reference: r, anchor: a, exclude: [reference]}", condition="rax")

    def respond(trial):
        return [
            {"r": "89" if trial.listener == 3 else "90", "a": "10", "x": "55"}[one]
            for one in trial.step.levels[1:]
        ]

    summary = summarise(answered(folder, 3, respond))
    assert summary["excluded"] == {"L003": ["reference"]}
    assert [(each["condition"], each["mean"], each["n"]) for each in summary["phases"][0]["means"]] == [
        ("r", 90, 4),
        ("a", 10, 4),
        ("x", 55, 4),
    ]


def test_recall_is_tested_against_the_chance_of_a_whole_sequence(folder_of, answered):
    folder = folder_of("{type: recall, lengths: [2, 3], sequences: 4}", item=["one"])
    phase = phase_of(answered(folder, 2, lambda t: t.step.correct if len(t.heard) == 2 else "x"))
    assert [(each["condition"], each["share"], each["chance"]) for each in phase["accuracy"][1:]] == [
        ("length 2", 1, 1 / 4),
        ("length 3", 0, 1 / 8),
    ]
    assert (phase["models"][0]["n"], phase["models"][0]["needs"]) == (16, ["length"])


def test_items_with_their_own_options_are_pooled_by_the_options_place(folder_of, answered):
    rows = [{"item": item, "condition": c, "options": f"{item}1|{item}2"} for item in "pq" for c in "xy"]
    dataset = answered(
        folder_of("{type: identification}", rows), 2, lambda t: t.step.answers[t.heard[0]["condition"] == "y"]
    )
    assert [each["counts"] for each in phase_of(dataset)["choices"]] == [
        {"option 1": 4, "option 2": 0},
        {"option 1": 0, "option 2": 4},
    ]
    assert {row["choice"] for row in dataset.rows} == {"p1", "p2", "q1", "q2"}


def test_every_example_study_has_its_design(simulation):
    assert list(simulation.STUDIES) == EXAMPLES.split()
    assert all((simulation.DESIGNS / f"{name}.yaml").is_file() for name in simulation.STUDIES)


@slow
@pytest.mark.linux
@pytest.mark.parametrize("name", EXAMPLES.split())
def test_an_example_study_recovers_its_planted_effect(simulation, tmp_path, monkeypatch, name):
    monkeypatch.setattr("ttsprosody.experiment.analysis.answers.RESAMPLES", 400)
    planted, estimate, (low, high) = simulation.run(name, tmp_path)
    # A 95% interval misses once in twenty, so the estimate gets half as much room again.
    assert abs(estimate - planted) < 0.75 * (high - low) and not low < 0 < high
    assert "<h2>Methods</h2>" in (tmp_path / "analysis/report.html").read_text(encoding="utf-8")
