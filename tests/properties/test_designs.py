"""Designs, their tables and tables of answers: whatever they hold, the result is sound or the error ours."""

import json
import re
from collections import Counter
from contextlib import suppress
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.from_table import read_preferences
from ttsprosody.experiment.analysis.power import layouts
from ttsprosody.experiment.analysis.summary import as_json, main_results
from ttsprosody.experiment.design_file import parse_design
from ttsprosody.experiment.listening.counterbalancing import most_trials
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.protocol import read_protocol
from ttsprosody.experiment.stimuli.design import read_stimuli
from ttsprosody.experiment.stimuli.planning import StimulusPlanner
from ttsprosody.experiment.stimuli.rendering import Renderer
from ttsprosody.files.tables import format_table, read_table
from ttsprosody.mbrola.engine import Engine

ROOT = Path(__file__).parents[2]
EXAMPLES = [path.read_text(encoding="utf-8") for path in sorted(ROOT.glob("examples/designs/*.yaml"))]
SOURCE = str(ROOT / "examples" / "designs" / "design.yaml")
FULL = parse_design((ROOT / "tests/stored/design-1.yaml").read_text(encoding="utf-8"), SOURCE).plain()
# Without the items that need files.
FULL["items"] = [item for item in FULL["items"] if item != "items.csv" and not {"pho", "recording"} & {*item}]
del FULL["conditions"]["copied"]
for condition in FULL["conditions"].values():
    condition.pop("lexicon", None)

ODD_NAMES = [
    "..",
    "../x",
    "a/b",
    "a\\b",
    "C:",
    "con",
    "NUL",
    "com1",
    "a",
    "A",
    "é",
    "e\u0301",
    "ａ",
    "a_1",
    "a" * 300,
]
ODD_VALUES = [
    None,
    True,
    False,
    0,
    1,
    2,
    -1,
    0.5,
    1e-9,
    1e300,
    10**30,
    "",
    " ",
    "nan",
    "$x",
    "${",
    "all",
    [],
    {},
    [[]],
    "\0",
]
names = st.sampled_from(ODD_NAMES) | st.text(min_size=1, max_size=6)


@st.composite
def mutated(draw, texts, pieces):
    text = draw(st.sampled_from(texts))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        end = start + draw(st.integers(0, 30))
        text = (
            text[:start]
            + draw(st.sampled_from([*pieces, "", 2 * text[start:end]]) | st.text(max_size=2))
            + text[end:]
        )
    return text


def places(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data):
        yield data, key
        if isinstance(value, dict | list):
            yield from places(value)


@st.composite
def altered(draw):
    """A sound design in which a value is dropped, odd, or another of its own."""
    design = json.loads(json.dumps(FULL))
    spots = list(places(design))
    (owner, key), (other, other_key) = (spots[draw(st.integers(0, len(spots) - 1))] for _ in range(2))
    how = draw(st.sampled_from(["drop", "odd", "odd", "swap", "add"]))
    borrowed = json.loads(json.dumps(other[other_key]))
    if how == "drop":
        del owner[key]
    elif how == "add" and isinstance(owner, dict):
        owner[str(other_key)] = borrowed
    else:
        owner[key] = draw(st.sampled_from(ODD_VALUES)) if how == "odd" else borrowed
    return yaml.safe_dump(design, sort_keys=False, allow_unicode=True)


def read(text):
    design = read_stimuli(parse_design(text, SOURCE))
    stimuli = {one.id: one.factors for one in design.stimuli}
    assert len(stimuli) == len(design.stimuli) > 0
    if "listening" in design.root:
        protocol = read_protocol(design.root["listening"], list(stimuli.values()))
        trials = [step for step in SessionPlanner(protocol).steps(1) if step.kind == "trial"]
        assert all(sound in stimuli for step in trials for sound in step.sounds)
        counts = Counter(step.phase for step in trials if not step.practice)
        assert all(counts[phase.name] <= most_trials(phase) for phase in protocol.phases)
        assert all(isinstance(one, str) or one.n_trials > 0 for one in layouts(protocol, stimuli).values())
    return design


def test_the_design_that_is_altered_is_sound_to_begin_with():
    assert len(read(yaml.safe_dump(FULL, sort_keys=False)).stimuli) > 20


@given(
    mutated(
        EXAMPLES, [*"[]{},:&*!|>'\"#$-\t\n\r\x85\u2028\ufeff", "&a ", "*a", "<<: ", "\n---\n", "9" * 5000]
    )
)
def test_a_damaged_design_is_read_or_refused_with_its_file(text):
    try:
        read(text)
    except InputError as error:
        assert re.search(r"design\.yaml|\.csv", str(error))


@given(altered())
def test_any_value_in_any_place_gives_finite_plans_or_our_error(text):
    with suppress(InputError):
        design = read(text)
        planner = StimulusPlanner(design, Renderer((), Engine()), ())
        for stimulus in design.stimuli[:40]:
            assert 0 < planner.plan(stimulus).prosody.total_ms < 1e8


@given(st.lists(names, min_size=1, max_size=5, unique=True), st.lists(names, max_size=3, unique=True))
def test_any_names_give_distinct_plain_file_names_and_survive_the_manifest(
    tmp_path_factory, items, conditions
):
    design = {"version": 1, "items": [{"id": name, "text": "Hi"} for name in items]}
    try:
        stimuli = read(yaml.safe_dump(design | {"conditions": dict.fromkeys(conditions)})).stimuli
    except InputError as error:
        assert "cannot be a name" in str(error) or "<<" in conditions
        return
    assert len({one.id.lower() for one in stimuli}) == len(items) * max(len(conditions), 1)
    for one in stimuli:
        assert re.fullmatch(r"(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][a-z0-9_-]{0,150}", one.id.lower())
    path = tmp_path_factory.getbasetemp() / "manifest.csv"
    path.write_bytes(format_table([one.factors for one in stimuli]).encode())
    assert [row for _, row in read_table(path, ["stimulus"])] == [one.factors for one in stimuli]


ANSWERS = "listener,item,a,b,choice\n" + "".join(
    f"L{n % 3},s{n % 2},x,y,{'xy'[n % 5 > 1]}\n" for n in range(9)
)


@given(mutated([ANSWERS], [*",;\t\"'\n\r\0", '""', "NA", "X", "1e999", "1,0", "choice"]))
def test_every_row_of_a_damaged_table_counts_or_has_its_reason(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "answers.csv"
    path.write_bytes(text.encode())
    with suppress(InputError):
        dataset = read_preferences(path)
        pairs = json.loads(as_json(main_results(dataset.tasks[0])))["pairs"]
        assert sum(pair["n"] for pair in pairs) == sum(not row["excluded"] for row in dataset.rows)


@pytest.mark.parametrize("separator", ";\t|")
@given(st.lists(st.tuples(*[st.text('aé1 ,;|"', min_size=1).map(str.strip).filter(bool)] * 2)))
def test_quoted_cells_read_alike_with_any_separator(tmp_path_factory, separator, rows):
    lines = [
        separator.join('"' + cell.replace('"', '""') + '"' for cell in row) for row in [("ID", "Text"), *rows]
    ]
    path = tmp_path_factory.getbasetemp() / "items.csv"
    path.write_bytes("\r\n".join(["My items", *lines]).encode("utf-16"))
    assert [tuple(row.values()) for _, row in read_table(path, ["text"], ["id"])] == rows
