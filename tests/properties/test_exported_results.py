"""What PsychoPy and jsPsych have saved: however it is damaged, the analysis is sound or the error ours."""

import csv
import io
import json
from contextlib import suppress
from functools import cache
from pathlib import Path
from unittest.mock import patch

from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.errors import InputError
from ttsprosody.experiment.analysis.methods import methods
from ttsprosody.experiment.analysis.summary import as_json, summarise
from ttsprosody.experiment.analysis.tables import detail_tables, main_tables
from ttsprosody.experiment.export.results import read_exported
from ttsprosody.experiment.listening.study import read_study

STORED = Path(__file__).parents[1] / "stored"
TABLE = list(csv.reader(io.StringIO((STORED / "psychopy-1.csv").read_text(encoding="utf-8"))))
PAGES = (STORED / "jspsych-1.json").read_text(encoding="utf-8")
ODD_CELLS = [
    "",
    "0",
    "-1",
    "2",
    "1e999",
    "nan",
    "1,5",
    "a",
    "b",
    "trial",
    "questions",
    "[]",
    "null",
    "=1",
    "é|",
    '"',
]
ODD_VALUES = [None, True, 0, -1, 1, 1.5, 10**30, "", "a", "trial", "\ud800", [], [0], ["a"], [[]], {}]
study_of = cache(lambda name: read_study(STORED / name))
places = st.integers(0, 10_000)


def analyse(path, study):
    with suppress(InputError), patch("ttsprosody.experiment.analysis.answers.RESAMPLES", 0):
        dataset = read_exported([path], study_of(study))
        summary = summarise(dataset)
        as_json(summary).encode()
        "".join(methods(dataset, summary)).encode()
        for phase in summary["phases"]:
            assert all(table.title for table in (*main_tables(phase), *detail_tables(phase)))
        assert sum(phase["n_answers"] for phase in summary["phases"]) == sum(
            not row["excluded"] for row in dataset.rows
        )


@given(
    st.lists(
        st.tuples(places, places, st.sampled_from(ODD_CELLS) | places | st.none()), min_size=1, max_size=2
    )
)
def test_any_psychopy_table(tmp_path_factory, edits):
    """A cell gets an odd value, or that of another row; or its row goes."""
    rows = [list(row) for row in TABLE]
    for line, column, value in edits:
        line, column = line % len(rows), column % len(rows[0])
        if value is None:
            del rows[line]
        else:
            rows[line][column] = value if isinstance(value, str) else rows[value % len(rows)][column]
    path = tmp_path_factory.getbasetemp() / "listener-001.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    analyse(path, "study-1")


def slots(value):
    """Each container, with each of its keys."""
    keys = value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ()
    return [slot for key in keys for slot in [(value, key), *slots(value[key])]]


@given(
    st.lists(
        st.tuples(places, st.sampled_from([*ODD_VALUES, ...]) | st.tuples(places)), min_size=1, max_size=2
    )
)
def test_any_jspsych_file(tmp_path_factory, edits):
    """A value becomes an odd one, or that of the same key in another page; or it goes."""
    pages = json.loads(PAGES)
    for place, value in edits:
        every = slots(pages)
        container, key = every[place % len(every)]
        if value is ...:
            del container[key]
        else:
            alike = [other[key] for other, name in every if name == key]
            container[key] = json.loads(
                json.dumps(alike[value[0] % len(alike)] if isinstance(value, tuple) else value)
            )
    path = tmp_path_factory.getbasetemp() / "answers.json"
    path.write_text(json.dumps(pages), encoding="utf-8")
    analyse(path, "study-2")
