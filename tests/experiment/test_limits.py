import pytest

from ttsprosody.errors import InputError
from ttsprosody.experiment.design_file import parse_design
from ttsprosody.experiment.listening.protocol import read_protocol
from ttsprosody.experiment.stimuli.design import read_stimuli
from ttsprosody.experiment.stimuli.planning import StimulusPlanner
from ttsprosody.experiment.stimuli.rendering import Renderer
from ttsprosody.files.tables import read_table
from ttsprosody.mbrola.engine import Engine


def items(count):
    return f"items: [{', '.join(['Hi'] * count)}]\n"


def conditions(count, body=""):
    """In `body`, NEXT names the following condition."""
    lines = (f"  c{n}: {{{body.replace('NEXT', f'c{n + 1}')}}}\n" for n in range(count - 1))
    return f"conditions:\n{''.join(lines)}  c{count - 1}:\n"


def read(body):
    design = read_stimuli(parse_design(f"version: 1\nstyle: rules\n{body}", "d.yaml"))
    if "listening" in design.root:
        read_protocol(design.root["listening"], [one.factors for one in design.stimuli])
    return design


STEPS = "{from: 1, to: 2, steps: 1000}"
BEYOND = {
    "items by conditions": (items(400) + conditions(400), "over 100,000 stimuli"),
    "two continua": (
        items(1) + f"continuum: {{x: {STEPS}, y: {STEPS}}}\nrate: $x\npitch_range: $y",
        "over 100,000 stimuli",
    ),
    "steps": (items(1) + "continuum: {x: {from: 1, to: 2, steps: 1001}}\nrate: $x", "from 2 to 1000"),
    "conditions": (items(1) + conditions(5001), "over 5,000 conditions"),
    "streams": (f"items: [&s {{stream: {{ipa: [a.a, i.i]}}}}{', *s' * 200}]", "over 200 streams"),
    "syllables": ("items: [{stream: {ipa: [a.a, i.i], repetitions: 4000}}]", "over 15,000 syllables"),
    "levels": (items(700) + "listening: {type: ab, compare: item, match: []}", "over 200,000 pairs"),
    "trials": (items(201) + "listening: {preset: mos, repeats: 100}", "over 20,000 trials"),
}


@pytest.mark.parametrize("name", BEYOND)
def test_a_design_past_a_limit_is_refused_with_its_line(name):
    body, message = BEYOND[name]
    with pytest.raises(InputError, match=rf"d\.yaml, line \d+: .*{message}"):
        read(body)


def test_a_subset_for_each_listener_keeps_a_large_test_within_the_limit():
    assert (
        len(read(items(201) + "listening: {preset: mos, repeats: 100, items_per_listener: 9}").stimuli) == 201
    )


def test_too_long_a_table_is_refused(tmp_path):
    (tmp_path / "t.csv").write_text("text\n" + "Hi\n" * 100_001)
    with pytest.raises(InputError, match="over 100,000 items"):
        read(f"items: {tmp_path / 't.csv'}")
    (tmp_path / "t.csv").write_text("text\n" + "Hi\r" * 2_000_001)
    with pytest.raises(InputError, match="over 2,000,000 lines"):
        next(read_table(tmp_path / "t.csv", ["text"]))


def test_conditions_that_draw_on_each_other_are_planned_once_each_and_not_without_end():
    def plan(count):
        design = read(items(1) + conditions(count, "timing_from: NEXT, melody_from: NEXT"))
        planner = StimulusPlanner(design, Renderer((), Engine()), ())
        return [planner.plan(design.stimuli[index]).prosody.total_ms for index in (0, -1)]

    first, last = plan(20)  # Half a million plans, were each made anew.
    assert first == pytest.approx(last)
    with pytest.raises(InputError, match="over 20 conditions draw on each other"):
        plan(500)
