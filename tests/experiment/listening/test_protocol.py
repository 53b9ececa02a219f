import re
from collections import Counter
from itertools import groupby
from pathlib import Path

import pytest

from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import parse_design
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.protocol import read_protocol


def crossed(n_items, conditions, **more):
    return [
        {"stimulus": f"{item}-{name}", "item": str(item), "condition": name, "text": "", **more}
        for item in range(n_items)
        for name in conditions
    ]


SAFFRAN = [
    {
        "stimulus": f"{name}-{kind}-{n}",
        "item": f"{kind}{n}",
        "condition": "",
        "text": "",
        "kind": kind,
        "list": name,
    }
    for name in "AB"
    for kind, count in (("stream", 1), ("word", 2), ("part-word", 2))
    for n in range(count)
]


def protocol(listening, rows):
    return read_protocol(parse_design(f"version: 1\nlistening: {listening}", "d.yaml")["listening"], rows)


def trials(planner, number):
    return [step for step in planner.steps(number) if step.kind == "trial" and not step.practice]


def test_the_papers_preset_gives_six_pairs_in_each_of_ten_blocks():
    test = protocol("{preset: brinckmann-trouvain}", crossed(10, ["original", "cart", "klatt"]))
    blocks = [list(block) for _, block in groupby(trials(SessionPlanner(test), 1), lambda step: step.item)]
    assert len(blocks) == 10
    assert all(len(block) == len({tuple(step.levels) for step in block}) == 6 for block in blocks)
    assert (test.phases[0].hearings, test.phases[0].decide_s, test.phases[0].show_text) == (1, 5, True)


def test_escuderos_preset_gives_five_sentences_in_three_of_five_versions():
    test = protocol("{preset: escudero}", crossed(20, "abcde"))
    heard = trials(SessionPlanner(test), 1)
    assert list(Counter(step.item for step in heard).values()) == [3] * 5
    assert list(test.phases[0].options) == list("012345")


def test_subsets_differ_between_listeners_and_are_balanced():
    planner = SessionPlanner(
        protocol("{preset: mos, items_per_listener: 12, conditions_per_item: 1}", crossed(60, "abc"))
    )
    heard = [trials(planner, number) for number in range(1, 31)]
    for own in heard:
        assert len({step.item for step in own}) == 12
        assert Counter(step.levels[0] for step in own) == {"a": 4, "b": 4, "c": 4}
    assert len({frozenset(step.item for step in own) for own in heard}) == 30
    # 30 listeners of 12 trials hear each of the 180 stimuli twice.
    assert list(Counter(step.sounds[0] for own in heard for step in own).values()) == [2] * 180


def test_a_listeners_pages_depend_on_the_seed_and_their_number_alone():
    test = protocol("{type: ab, items_per_listener: 3}", crossed(10, "abc"))
    planner = SessionPlanner(test)
    in_turn = [planner.steps(number) for number in (1, 2, 3)]
    assert SessionPlanner(test).steps(3) == in_turn[2] != in_turn[1] == planner.steps(2)
    assert (
        SessionPlanner(protocol("{type: ab, items_per_listener: 3, seed: 1}", crossed(10, "abc"))).steps(3)
        != in_turn[2]
    )


def test_a_single_order_alternates_between_listeners():
    planner = SessionPlanner(protocol("{type: ab, both_orders: false}", crossed(6, "ab")))
    first, second = ({tuple(step.sounds) for step in trials(planner, number)} for number in (1, 2))
    assert len(first) == 6
    assert second == {pair[::-1] for pair in first}
    assert sum(pair[0].endswith("a") for pair in first) == 3


def test_abx_pairs_steps_so_far_apart_and_x_is_the_right_answer():
    rows = [row | {"step": row["condition"], "condition": "c"} for row in crossed(1, "1234")]
    heard = trials(SessionPlanner(protocol("{type: abx, compare: step, steps_apart: 2}", rows)), 1)
    assert sorted("".join(step.levels) for step in heard) == [
        "131",
        "133",
        "242",
        "244",
        "311",
        "313",
        "422",
        "424",
    ]
    assert all(step.sounds["ab".index(step.correct)] == step.sounds[2] for step in heard)


def test_the_manuals_example_exposes_each_list_to_its_own_stream_first():
    manual = (Path(__file__).parents[3] / "docs" / "listening-tests.md").read_text(encoding="utf-8")
    example = next(block for block in re.findall(r"```yaml\n(.*?)```", manual, re.S) if "exposure" in block)
    planner = SessionPlanner(protocol(example.removeprefix("listening:"), SAFFRAN))
    for number, name in ((1, "A"), (2, "B"), (3, "A")):
        exposure, *test = trials(planner, number)
        assert exposure.sounds == [f"{name}-stream-0"]
        assert len(test) == 8
        assert all(step.sounds["ab".index(step.correct)].startswith(f"{name}-word") for step in test)
        assert sum(step.kind == "attention" for step in planner.steps(number)) == 2


def test_stimuli_kept_for_practice_are_not_tested():
    steps = SessionPlanner(protocol("{preset: mos, practice: {item: 0}}", crossed(3, "ab"))).steps(1)
    assert {(step.item, step.practice) for step in steps if step.item} == {
        ("0", True),
        ("1", False),
        ("2", False),
    }


@pytest.mark.parametrize("language", ["de", "es", "fr-CA", "it", "nl", "pl", "pt-BR"])
def test_each_shipped_language_has_every_word_with_its_blanks(language):
    def blanks(tag):
        words = protocol(f"{{preset: mos, language: {tag}}}", crossed(1, "a")).words
        return words["play"], {key: sorted(re.findall(r"{\w+}", text)) for key, text in words.items()}

    assert blanks(language)[0] != "Play"
    assert blanks(language)[1] == blanks("en")[1]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("type: abc", "Unknown type 'abc'.*ab, abx, axb"),
        ("preset: mos\n  hearing: 1", "Did you mean 'hearings'"),
        ("preset: mos\n  gap_ms: 1", "'rating' has no 'gap_ms'"),
        ("type: ab\n  pairs: [[klat, cart]]", "Did you mean 'klatt'"),
        ("type: ab\n  where: {voice: en1}", "Unknown column 'voice'"),
        ("type: ab\n  words: {plai: x}", "Did you mean 'play'"),
        ("type: ab\n  hearings: 2\n  decide_s: 5", "needs `hearings: 1`"),
        ("type: ab\n  completion: {redirect: 'javascript:1'}", "starts with https"),
        ("type: rating\n  scale: [bad, good]", "points are numbers"),
        ("type: identification\n  options: [a, b]\n  along: condition", "not a number"),
        ("type: identification\n  options: [a, b]\n  correct: condition", "not among the options"),
        ("type: exposure", "nothing to answer"),
    ],
)
def test_a_mistake_is_named_with_its_line(line, message):
    number = 2 if "exposure" in line else 3 + line.count("\n")
    with pytest.raises(InputError, match=f"d.yaml, line {number}: .*{message}"):
        protocol(f"\n  {line}", crossed(2, ["klatt", "cart"]))


def test_a_language_without_words_is_a_warning_unless_the_design_brings_its_own(caplog):
    protocol("{preset: mos, language: fi, words: {play: Afspelen}}", crossed(1, "a"))
    assert not caplog.text
    protocol("{preset: mos, language: fi}", crossed(1, "a"))
    assert "line 2: no words ship for 'fi'" in caplog.text


def test_conditions_kept_apart_by_their_lists_are_told_so():
    with pytest.raises(InputError, match="share their item, list"):
        protocol("{type: ab}", crossed(1, "a", list="A") + crossed(1, "b", list="B"))


def test_words_and_part_words_that_share_no_item_suggest_match():
    with pytest.raises(InputError, match=r"`match: \[\]`"):
        protocol("{type: ab, compare: kind, pairs: [word, part-word]}", SAFFRAN)
