"""What each type of trial plays, shows and accepts."""

import json
from collections import Counter
from itertools import pairwise

import pytest

from ttsprosody.errors import InputError
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.responses import RefusalError, stored_response, words_right
from ttsprosody.experiment.listening.staircase import Staircase
from ttsprosody.experiment.listening.study import read_study


@pytest.fixture
def plan(build):
    """The study, and the first listener's trials."""

    def run(listening, rows=None, **factors):
        study = read_study(build(listening, rows, **factors))
        return study, [step for step in SessionPlanner(study.protocol).steps(1) if step.kind == "trial"]

    return run


def heard(study, step, column):
    return [study.stimuli[name][column] for name in step.sounds]


@pytest.mark.parametrize(("kind", "places"), [("abx", (0, 1, 2)), ("axb", (0, 2, 1))])
def test_x_is_another_talkers_token_of_the_right_answer(plan, kind, places):
    study, trials = plan(f"{{type: {kind}, x_differs_in: talker}}", item=["ba"], talker=["ann", "bo", "cy"])
    for step in trials:
        a, b, x = (study.stimuli[step.sounds[place]] for place in places)
        assert a["talker"] == b["talker"] != x["talker"]
        assert a["condition"] != b["condition"]
        assert x["condition"] == {"a": a, "b": b}[step.correct]["condition"]
    # Three talkers with two others each, in four orders.
    assert Counter(step.correct for step in trials) == {"a": 12, "b": 12}


def test_half_of_the_pairs_are_the_same_and_the_talker_does_not_tell(plan):
    study, trials = plan("{type: same-different, x_differs_in: talker}", item=["ba"], talker=["ann", "bo"])
    kinds = [
        (step.correct, *(len(set(heard(study, step, c))) for c in ("condition", "talker"))) for step in trials
    ]
    assert Counter(kinds) == {("same", 1, 2): 4, ("different", 2, 2): 4}


def test_a_mushra_page_hides_the_reference_among_shuffled_versions(plan):
    _, trials = plan("{type: mushra, reference: r, anchor: a}", item=range(6), condition="arxy")
    assert {(step.levels[0], "".join(sorted(step.levels[1:]))) for step in trials} == {("r", "arxy")}
    assert len({step.levels.index("r", 1) for step in trials}) > 1


def test_recall_has_each_sequence_once_and_never_one_token_twice_running(plan):
    study, trials = plan("{type: recall, lengths: [2, 3], sequences: 4}", item=["ba"], token=[1, 2])
    assert Counter(map(len, {tuple(step.levels) for step in trials})) == {2: 4, 3: 4}
    for step in trials:
        assert step.correct == "|".join(heard(study, step, "condition"))
        assert all(one != other for one, other in pairwise(step.sounds))


def test_a_two_down_staircase_turns_where_it_does_by_hand():
    staircase = Staircase(
        "step", [9, 8, 7, 6, 5, 4, 3], 9, down=2, up=1, steps=[2, 1], reversals=5, max_trials=60
    )
    # Plays 9 9 7 7 5, then in single steps 6 6 5 5 4, 5 5, 4, 5 6 6.
    rights = [mark == "+" for mark in "++++-++++-++--++"]
    assert staircase.reversal_values(rights) == [5, 6, 4, 5, 4, 6]
    # The first turn was reached by the larger step, and the second would make their number odd.
    assert staircase.threshold(rights) == (4 + 5 + 4 + 6) / 4


@pytest.mark.parametrize(
    ("typed", "n_right"),
    [("CAFE\u0301, dont!", 2), ("cafe don’t", 1), ("2 2", 0), ("two two two", 2), ("", 0)],
)
def test_a_typed_word_counts_as_often_as_it_was_said(typed, n_right):
    assert words_right(typed, "Don't, café: two, two.") == (n_right, 4)


@pytest.mark.parametrize(
    ("listening", "response"),
    [
        ("type: slider", 101),
        ("type: slider", float("nan")),
        ("type: mushra, reference: cart", [100]),
        ("type: recall", []),
        ("type: recall", [2]),
        ("type: typed", 7),
    ],
)
def test_an_answer_that_the_page_cannot_give_is_refused(plan, listening, response):
    study, trials = plan(f"{{{listening}}}")
    with pytest.raises(RefusalError):
        stored_response(study.protocol, trials[0], response)


def test_the_server_refuses_a_negative_age(build, conduct):
    sessions = conduct(build("{preset: mos, questions: {age: {text: Age, type: number}}}"))
    sessions.join(token := "a" * 32, {"consent": True})
    with pytest.raises(RefusalError, match="'age' needs a valid reply"):
        sessions.answer(token, {"position": 0, "response": {"age": "-5"}})


def test_a_question_takes_the_values_of_columns_and_keeps_other_dollar_signs(plan, caplog):
    _, trials = plan(
        '{type: identification, question: "Is $item worth $5 or $ten?", options: [$, $$, $item]}'
    )
    assert {(step.heading, *step.answers) for step in trials} == {
        (f"Is {item} worth $5 or $ten?", "$", "$$", item) for item in ("one", "two")
    }
    assert "no column 'ten'" in caplog.text


def test_a_factor_that_is_named_like_a_prompt_is_not_shown(plan):
    listening = "{type: identification, options: [a, b]}"
    _, trials = plan(listening, question=["polar"], options=["few"], picture=["dog"])
    assert {(step.heading, step.picture, *step.answers) for step in trials} == {("", "", "a", "b")}


def test_a_folder_from_the_first_release_keeps_its_pages(build):
    folder = build("{preset: mos, language: nl}", question=["Wie at de bonen?"])

    def shown(release):
        record = {"format_version": 1, "versions": {"ttsprosody": release}, "files": []}
        (folder / "record.json").write_text(json.dumps(record))
        protocol = read_study(folder).protocol
        return protocol.words["play"], protocol.phases[0].units[0].question

    assert (shown("0.1.0"), shown("0.2.0")) == (("Play", ""), ("Afspelen", "Wie at de bonen?"))


@pytest.mark.parametrize(
    ("listening", "message"),
    [
        ("type: mushra", "reference"),
        ("type: mushra, reference: cart, anchor: cart", "must be different versions"),
        ("type: abx, x_differs_in: file", "no stimulus with another file"),
        ("type: ab, feedback: true", "no right answer"),
        ("type: typed, staircase: {along: condition}", "is not a number"),
        ("type: typed, staircase: {along: duration_ms}", "from 2 to 100 values"),
        ("type: recall, lengths: 17", "16"),
        ("type: ab, question: Is it $condition?", "no one value for"),
    ],
)
def test_a_mistake_in_a_phase_is_named(plan, listening, message):
    with pytest.raises(InputError, match=f"line 2: .*{message}"):
        plan(f"{{{listening}}}")
