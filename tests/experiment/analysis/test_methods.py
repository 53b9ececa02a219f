"""Each sentence of the methods, against a design for which the usual one would be wrong."""

from dataclasses import replace

import pytest

from ttsprosody.experiment.analysis.methods import methods
from ttsprosody.experiment.analysis.summary import summarise
from ttsprosody.experiment.listening.study import read_study


def guess(trial):
    if trial.step.phase == "mushra":
        return [trial.rating(50, 20, 0, 100) for _ in trial.heard[1:]]
    return str(trial.rng.choice(trial.step.answers or ["1", "2", "dog"][: 2 + (trial.step.phase == "typed")]))


@pytest.fixture
def text(folder_of, answered):
    def run(listening, n=2, rows=None, edit=lambda each: each, record=None, **factors):
        dataset = answered(folder_of(listening, rows, **factors), n, guess, edit)
        dataset.study.record.update(record or {})
        return " ".join([*methods(dataset, summarise(dataset)), *dataset.notes])

    return run


def test_the_stimuli_are_those_that_were_heard_at_the_levels_measured(text):
    rows = [
        {
            "item": "a",
            "level_dbfs_measured": -23,
            "mbrola_voice": "us1",
            "rendered_by": "builtin",
            "duration_ms": 40,
            "snr_db_asked": 3,
        },
        {
            "item": "b",
            "level_dbfs_measured": -35,
            "rendered_by": "recording",
            "mbrola_voice": "de7",
            "duration_ms": 60,
        },
        {"item": "warm", "level_dbfs_measured": -9, "mbrola_voice": "en1", "duration_ms": 90},
    ]
    record = {"engine": "builtin", "versions": {"ttsprosody": "9"}, "audio": {"sample_rate": 16000}}
    said = text("{type: rating, practice: {item: warm}}", 1, rows, record=record)
    assert "Apart from practice, they heard 2 different stimuli in all, 0.04 to 0.06 s long" in said
    assert (
        "ttsprosody 9 and its built-in engine (voice us1), at 16000 Hz. 1 of the 2 held natural speech."
        in said
    )
    assert "measured −35.0 to −23.0 dBFS" in said and "equal" not in said
    assert "1 of the 2 had noise added, at a signal-to-noise ratio of 3 dB" in said
    assert "Each had 2 trials in their own random order, after 1 practice trial." in said


def test_unequal_lists_are_described_for_all_listeners_and_pairs_are_not_items(text):
    rows = [
        {"item": name, "list": name, "kind": "stream", "duration_ms": ms}
        for name, ms in (("A", 100), ("B", 300))
    ]
    rows += [
        {"item": f"{name}{kind}{n}", "list": name, "kind": kind}
        for name, size in (("A", 2), ("B", 3))
        for kind in "wp"
        for n in range(size)
    ]
    test = "type: ab, where: {kind: [w, p]}, compare: kind, match: [], correct: w, both_orders: false"
    said = text(f"{{phases: [{{type: exposure, where: {{kind: stream}}}}, {{{test}}}]}}", 3, rows)
    assert "Of these, 2 had list A and 1 had list B." in said
    assert "3 listeners heard 0.1 to 0.3 s of audio" in said
    assert "heard 10 stimuli of 10 items, in 13 pairs" in said
    assert "Each had 4 to 9 trials" in said and "Each heard 4 to 6 of the items." in said
    assert "each of their pairs in one order" in said and "each of their items in 2 to 3 trials" in said
    assert "their combination counted as the item" in said


def test_a_listener_with_two_faults_is_excluded_once_and_the_numbers_add_up(text):
    def edit(each):
        if each.listener == 2 and each.step.kind == "attention":
            return replace(each, response="1")
        if each.listener == 1 and each.step.kind == "headphones":
            return replace(each, response="0")
        return None if each.listener == 2 and each.step.kind == "trial" else each

    said = text(
        "{type: rating, attention_checks: 2, allowed_misses: 1, exclude: [attention, unfinished]}",
        3,
        edit=edit,
    )
    assert "3 listeners began it and 2 finished" in said and "Of 3 who took" in said and "2 passed" in said
    assert "We excluded 1 listener who missed attention checks and did not finish." in said
    assert "A listener could miss 1 attention check." in said and "in 2 attention checks" in said
    assert (said.count("We excluded"), said.count("L002")) == (1, 1)
    assert "The analysis covers 2 listeners, of whom 1 failed the headphone check." in said


def test_those_who_left_and_trials_that_went_wrong_are_stated(text):
    def edit(each):
        if each.step.kind != "trial":
            return each
        if each.listener == 1:
            return replace(each, response=None, plays=2) if each.step.count[0] == 1 else each
        return each if (each.listener, each.step.count[0]) == (2, 1) else None

    said = text("{type: ab, decide_s: 2, gap_ms: 70, headphones: false, show_text: true}", 3, edit=edit)
    assert (
        "1 listener gave no answer that counts. The analysis covers 2 listeners, of whom 1 did not finish."
        in said
    )
    assert "Each had 1 to 4 trials" in said and "in both orders in 2 of 3 cases" in said
    assert "played 70 ms apart. A trial could be played once, with its text shown." in said
    assert (
        "2 s to answer; 1 of 5 trials went unanswered. After an interruption, 1 trial started again." in said
    )
    assert "headphone" not in said


def test_a_listener_who_missed_a_check_and_was_kept_is_stated(text):
    def edit(each):
        return replace(each, response="1") if (each.listener, each.step.kind) == (1, "attention") else each

    said = text("{type: rating, attention_checks: 1, allowed_misses: 1}", edit=edit)
    assert (
        "No listener was excluded. The analysis covers 2 listeners, of whom 1 missed attention checks."
        in said
    )


@pytest.mark.parametrize(
    ("listening", "words"),
    [
        ("{type: ab, compare: variant}", "chose"),
        ("{type: rating}", "rated above their own mean"),
        ("{type: identification, options: [flat, rising]}", "labelled rising"),
    ],
)
def test_a_kernel_is_defined_by_the_answer_that_was_given(text, listening, words):
    rows = [{"item": "i", "variant": n, "random_pitch_1": n**2 % 7} for n in range(5)]
    assert f"the stimuli that they {words}, minus" in text(listening, 3, rows)


def test_tracks_that_did_not_converge_are_stated(folder_of, answered):
    staircase = "staircase: {down: 1, reversals: 6, max_trials: 10}"
    rules = f"{{type: identification, options: [x, y], correct: condition, {staircase}}}"
    # Right down to a limit. The tracks: sound, never turning, at the easy end, slow, and with a gap.
    limits = [4, 0, 6, 2, 4]
    dataset = answered(
        folder_of(rules, step=range(7), condition="xy"),
        5,
        lambda t: t.either(99 if t.step.value >= limits[t.listener - 1] else -99),
        lambda each: (
            None if (each.listener, each.step.kind, *each.step.count[:1]) == (5, "trial", 2) else each
        ),
    )
    summary = summarise(dataset)
    assert (
        "Of 5 tracks in “identification”, 1 had too few reversals for a threshold; 1 turned at an end of the "
        "range, beyond which the true threshold may lie; 1 gave a threshold from fewer than 6 reversals; "
        "1 broke off, and gave no threshold." in methods(dataset, summary)[-1]
    )
    assert list(summary["phases"][0]["thresholds"][0]["by_listener"].values()) == [3.5, None, 5.5, 1.5, None]


def test_a_model_is_said_to_be_of_means_and_of_the_answers_that_have_its_predictors(text):
    rows = [{"item": item, "step": step} for item in "ab" for step in (1, 2, 3)] + [{"item": "filler"}]
    said = text("{type: rating, repeats: 2}", 3, rows)
    assert "fitted to 18 means of 36 answers (not the 6 that lack a predictor's value)" in said


def test_every_dimension_of_a_continuum_is_named(text):
    rows = [
        {"item": "pa", "step": a, "step2": b, "hz": 100 + 50 * a, "len": 200 * b}
        for a in (1, 2, 3)
        for b in (1, 2)
    ]
    said = text("{type: identification, options: [low, high]}", 2, rows)
    assert "“hz” took 3 values from 150 to 250. “len” took 2 values from 200 to 400." in said
    assert "bootstrap samples of listeners." in said and "1 + hz + len + (1 | listener)" in said


@pytest.mark.parametrize(
    ("listening", "n", "factors", "present", "absent"),
    [
        (
            "{type: identification, options: [n, y]}",
            1,
            {"step": [1, 2]},
            ["Firth"],
            ["bootstrap", "Holm", "mixed", "paired"],
        ),
        (
            "{type: ab}",
            3,
            {},
            ["binomial", "listeners and items as random", "logistic mixed"],
            ["Holm", "bootstrap", "d′", "slope"],
        ),
        (
            "{type: ab}",
            3,
            {"condition": "xyz", "item": "a"},
            ["p values of preferences.", "took listeners as random"],
            ["and items", "combination"],
        ),
        (
            "{type: rating, scale: {2: Good, -2: Bad, 0: ''}}",
            2,
            {},
            ["3 points from −2 (Bad) to 2 (Good)"],
            ["binomial", "logistic"],
        ),
        ("{type: slider}", 1, {}, ["a slider from 0 (Bad) to 100"], ["mixed", "points"]),
        (
            "{type: axb, x_differs_in: talker, feedback: true}",
            1,
            {"talker": "mf"},
            ["AXB", "X differed from A and B in “talker”", "were told", "differencing"],
            ["t tests"],
        ),
        (
            "{type: rating, rotate: condition, in_order_of: step}",
            2,
            {"step": [1, 2]},
            ["in the order of “step”", "values of “condition” rotated"],
            ["random order", "order of the phases"],
        ),
        (
            "{counterbalance: [rating, slider], phases: [{type: rating}, {type: slider}]}",
            3,
            {},
            ["“rating”, “slider” for 2; “slider”, “rating” for 1."],
            ["rotated"],
        ),
        (
            "{type: axb, compare: step, reference: 1, staircase: {max_trials: 2}}",
            1,
            {"step": [1, 2, 3]},
            ["set the difference in “step”, starting at 2"],
            [],
        ),
        ("{type: same-different}", 1, {}, ["same or different"], ["orders", "differed"]),
        (
            "{type: typed, staircase: {down: 1, max_trials: 4}}",
            1,
            {"step": [1, 2]},
            ["1-down 1-up", "4 trials", "every word", "typed word"],
            ["random order", "binomial", "A threshold"],
        ),
        (
            "{type: mushra, reference: x}",
            1,
            {},
            ["2 versions per page", "reference “x” and no anchor"],
            ["ms apart"],
        ),
        (
            "{type: recall, lengths: [2, 4], sequences: 1}",
            1,
            {},
            ["sequences of 2 to 4 words", "80 ms apart"],
            ["d′"],
        ),
        (
            "{type: identification, question: 'Is it $item?', options: [$item, none]}",
            1,
            {},
            ["question depended", "2 options that depended"],
            ["$", "picture"],
        ),
    ],
)
def test_only_what_was_done_is_claimed(text, listening, n, factors, present, absent):
    said = text(listening, n, **factors)
    assert [claim for claim in (*present, *absent) if claim in said] == present, said


def test_a_difference_in_a_latin_square_is_tested_as_in_the_regression(folder_of, answered):
    def respond(trial):
        heard = trial.heard[0]
        return trial.rating(50 + 5 * float(heard["step"]) + 4 * (heard["condition"] == "x"), 3, 0, 100)

    folder = folder_of("{type: slider, rotate: [condition, step]}", item=range(6), step=[-6, 0, 6])
    dataset = answered(folder, 6, respond)
    summary = summarise(dataset)
    (phase,) = summary["phases"]
    ours, effect = phase["differences"][0]["mixed"], phase["models"][0]["effects"][1]
    assert (-ours["estimate"], ours["p"]) == pytest.approx((effect["estimate"], effect["p"]), rel=1e-3)
    # With the steps' SD of 24 points as error, the interval would be eight times as wide.
    assert 0 < ours["interval"][0] < 4 < ours["interval"][1] < 8
    assert "differences between conditions also allowed for “step”." in methods(dataset, summary)[-1]


def test_listeners_without_a_d_prime_are_counted(text):
    def edit(each):
        return None if (each.listener, each.step.kind, each.step.correct) == (1, "trial", "a") else each

    assert "1 listener had no d′" in text("{type: abx}", edit=edit)
    assert "had no d′" not in text("{type: abx}")


@pytest.mark.parametrize(
    ("keys", "has_curves"),
    [
        ("correct: condition", False),
        ("correct: condition, along: step", True),
        ("correct: end", True),
        ("along: none", False),
    ],
)
def test_tokens_of_one_right_answer_get_no_curves_unless_asked(text, keys, has_curves):
    rows = [
        {"item": "a", "condition": name, "step": step, "end": end}
        for name in "xy"
        for step, end in enumerate(["x", "", "y"])
    ]
    assert (
        "Logistic curves" in text(f"{{type: identification, options: [x, y], {keys}}}", 1, rows)
    ) == has_curves


def test_answers_still_belong_to_a_test_whose_curves_were_switched_off(folder_of):
    before, after = (
        read_study(folder_of(f"{{type: identification, options: [x, y], along: {along}}}", step=[1, 2]))
        for along in ("step", "none")
    )
    assert (after.changes_from(before), after.fingerprint()) == ([], before.fingerprint())
