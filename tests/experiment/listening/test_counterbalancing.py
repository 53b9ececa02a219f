"""Which trials a listener gets, and in which order."""

from collections import Counter
from itertools import groupby, product

import pytest

from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import parse_design
from ttsprosody.experiment.export.balance import balanced_round
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.protocol import read_protocol


def crossed(**factors):
    """A stimulus's id is its values, with hyphens between."""
    cells = product(*(map(str, values) for values in factors.values()))
    plain = {"item": "i", "condition": "c", "text": "A word."}
    return [plain | dict(zip(factors, cell, strict=True), stimulus="-".join(cell)) for cell in cells]


def protocol(listening, rows):
    return read_protocol(parse_design(f"version: 1\nlistening: {listening}", "d.yaml")["listening"], rows)


def heard(listening, rows, n_listeners=1, practice=False):
    planner = SessionPlanner(protocol(listening, rows))
    return [
        [step for step in planner.steps(number + 1) if step.kind == "trial" and step.practice == practice]
        for number in range(n_listeners)
    ]


def test_a_latin_square_rotates_items_over_condition_and_level():
    rows = crossed(item=range(12), condition="nf", step="123")
    listeners = heard("{type: typed, rotate: [condition, step]}", rows, 6)
    for trials in listeners:
        assert len({step.item for step in trials}) == len(trials) == 12
        assert list(Counter(step.sounds[0][-3:] for step in trials).values()) == [2] * 6
    assert len({step.sounds[0] for trials in listeners for step in trials}) == 72


@pytest.mark.parametrize(("column", "key"), [("variant", ""), ("step", ", rotate: step")])
def test_a_few_of_many_pairs_are_spread_over_all_values_and_listeners(column, key):
    listening = f"{{type: ab, compare: {column}, both_orders: false, conditions_per_item: 29{key}}}"
    listeners = heard(listening, crossed(**{column: range(30)}), 15)
    # 15 listeners of 29 trials hear each of the 435 pairs once. Unspread, one value is in all 29.
    assert len({frozenset(step.sounds) for trials in listeners for step in trials}) == 435
    assert all(max(Counter(name for step in own for name in step.sounds).values()) <= 4 for own in listeners)


def test_without_rotate_versions_move_on_by_one_as_in_the_first_release(caplog):
    listeners = heard("{type: rating, conditions_per_item: 3}", crossed(condition="abcde"), 4)
    assert ["".join(sorted(step.levels[0] for step in own)) for own in listeners] == [
        "abc",
        "bcd",
        "cde",
        "ade",
    ]
    assert not caplog.text
    protocol("{type: ab, compare: step, conditions_per_item: 5}", crossed(step=range(12)))
    assert "add `rotate: step`" in caplog.text


def test_typing_an_item_at_every_level_is_pointed_out(caplog):
    rows = crossed(item="xy", condition="nf", step="123")
    protocol("{type: typed, rotate: condition}", rows)
    assert not caplog.text
    protocol("{type: typed, conditions_per_item: 1}", rows)
    assert "still types it several times" in caplog.text


def test_a_words_gates_come_together_in_one_condition_and_in_the_designs_order():
    rows = crossed(item="xyz", condition="ab", gate=(50, 100, 150))
    (trials,) = heard("{type: typed, rotate: condition, blocked: true, in_order_of: gate}", rows)
    blocks = [
        [step.sounds[0][4:] for step in own] for _, own in groupby(trials, lambda step: step.sounds[0][:3])
    ]
    assert blocks == [["50", "100", "150"]] * 3


def test_blocks_of_phases_change_places_within_each_list():
    phases = ", ".join(f"{{name: {name}, type: rating}}" for name in "sabcde")
    listening = f"{{counterbalance: [[a, b], d], phases: [{phases}]}}"
    orders = ["".join(step.phase for step in own) for own in heard(listening, crossed(list="AB"), 5)]
    assert orders == ["sabcde", "sabcde", "sdcabe", "sdcabe", "sabcde"]
    assert balanced_round(protocol(listening, crossed(list="AB"))) == 4


def test_practice_in_typing_spares_the_listeners_own_items_or_warns(caplog):
    rows, listening = (
        crossed(item=range(6), condition="ab"),
        "{type: typed, practice: 3, rotate: condition%s}",
    )
    tests, practices = (heard(listening % ", items_per_listener: 4", rows, 6, kind) for kind in (False, True))
    for test, practice in zip(tests, practices, strict=True):
        assert len(practice) == 3
        assert {step.item for step in test}.isdisjoint(step.item for step in practice)
    assert not caplog.text
    protocol(listening % "", rows)
    assert "gives away items" in caplog.text


def test_sentences_of_one_language_are_each_others_x():
    rows = [row | {"item": row["stimulus"]} for row in crossed(language="es", number="123")]
    (trials,) = heard("{type: same-different, compare: language, x_differs_in: item}", rows)
    assert Counter(step.correct for step in trials) == {"same": 18, "different": 18}
    for step in trials:
        first, second = step.sounds
        assert first != second
        assert (first[0] == second[0]) == (step.correct == "same")
    assert set(Counter(step.sounds[1] for step in trials).values()) == {6}


def test_a_standard_meets_every_step_and_x_keeps_the_step():
    rows = crossed(condition="s", talker="mf") + crossed(condition="l", talker="mf", step="12")
    (trials,) = heard("{type: abx, x_differs_in: talker}", rows)
    assert {(*sorted(step.sounds[:2]), step.sounds[2]) for step in trials} == {
        (f"l-{own}-{step}", f"s-{own}", x)
        for own, other in ("mf", "fm")
        for step in "12"
        for x in (f"l-{other}-{step}", f"s-{other}")
    }


def test_conditions_that_never_meet_are_named(caplog):
    protocol("{type: ab}", crossed(condition="ab", step="12") + crossed(condition="s"))
    assert "no trial compares a with s" in caplog.text


@pytest.mark.parametrize(
    ("listening", "says"),
    [
        ("{type: typed, compare: [condition, step]}", "use 'rotate'"),
        ("{type: typed, rotate: item}", "versions differ"),
        ("{type: typed, rotate: [condition, stp]}", "Did you mean 'step'"),
        ("{type: typed, rotate: step, staircase: {}}", "has no 'rotate'"),
        ("{type: typed, counterbalance: [typed]}", "two or more phases"),
        ("{type: typed, counterbalance: [typed, quiet]}", "Unknown phase 'quiet'"),
        ("{type: abx, x_differs_in: stimulus, compare: condition, where: {step: 1}}", "can be the X of a-1"),
    ],
)
def test_a_mistake_is_named_with_its_line(listening, says):
    with pytest.raises(InputError, match=f"line 2: .*{says}"):
        protocol(listening, crossed(condition="ab", step="12"))
