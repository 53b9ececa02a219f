"""The export's folder, and the reading of what it saves. test_trial_pages.py runs it in a browser."""

import json
import shutil
from pathlib import Path

import pytest

from ttsprosody.errors import InputError
from ttsprosody.experiment.export import jspsych
from ttsprosody.experiment.listening.study import read_study

STORED = Path(__file__).parents[2] / "stored"
TEXT = (STORED / "jspsych-1.json").read_text(encoding="utf-8")
ROWS = json.loads(TEXT)


@pytest.fixture(scope="module")
def study():
    return read_study(STORED / "study-2")


def save(path, *batches):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n".join(map(json.dumps, batches)), encoding="utf-8")
    return path


def changed(**changes):
    return [row | changes for row in ROWS]


def test_the_pieces_of_a_jatos_archive_are_joined_and_a_repeated_one_counts_once(study, tmp_path):
    save(tmp_path / "study_result_1/comp-result_1/data.txt", ROWS[:4], ROWS[3:9])
    later = save(tmp_path / "study_result_1/comp-result_2/data.txt", ROWS[9:])
    save(tmp_path / "metadata.json", {"data": [{"studyTitle": "ttsprosody"}]})
    assert jspsych.read_results([tmp_path], study) == jspsych.read_results([STORED / "jspsych-1.json"], study)
    (listener,), _, (note,) = jspsych.read_results([later], study)
    assert listener.position < listener.n_steps
    assert "lack 9 of the pages" in note


def test_a_participants_second_session_is_left_out_and_the_report_says_so(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("ttsprosody.experiment.analysis.report.write_analysis", lambda *_: None)
    again = changed(session="2", consented_at="2100-01-01T00:00:00.000Z")
    file = save(tmp_path / "all.txt", again, ROWS, changed(session="3", participant="other"))
    summary = json.loads(
        cli("listen", "analyse", STORED / "study-2", file, "-o", tmp_path / "a", "--json").out
    )
    assert summary["n_listeners"] == 2
    assert "more than once. The session begun at 2100-01-01" in " ".join(summary["notes"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TEXT[:-50], "cut short"),
        ("[]", "holds no answers"),
        ("PK\x05\x06" + "\0" * 18, "Unpack it"),
        (json.dumps(changed(format_version=2)), "Upgrade ttsprosody"),
        (json.dumps(changed(study="0")), "another test"),
        (TEXT.replace('"response":50', '"response":51'), r"answer \d+ is damaged"),
        (TEXT.replace('"age":"30"', '"age":"-5"'), "answer 1 is damaged"),
        (TEXT.replace("moo_2", "mow_2"), "is damaged"),
        (TEXT.replace('"levels":["1"', '"levels":["2"'), "is damaged"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_trusted_is_refused(study, tmp_path, text, message):
    (file := tmp_path / "answers.json").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        jspsych.read_results([file], study)


def test_an_export_replaces_only_an_earlier_export(build, tmp_path):
    folder, site = build("{preset: mos}", list=["A", "B"]), tmp_path / "site"
    assert jspsych.write(folder, site, n_listeners=3) == 4
    (site / "jspsych.js").write_text("// the researcher's copy")
    jspsych.write(folder, site, n_listeners=2)
    assert [json.loads(path.read_bytes())["list"] for path in sorted(site.glob("plans/*"))] == ["A", "B"]
    assert {path.name for path in site.iterdir()} == {
        "index.html",
        "jspsych.js",
        "media",
        "plans",
        "test.json",
    }
    (other := tmp_path / "other").mkdir()
    shutil.copy(site / "jspsych.js", other / "index.html")
    with pytest.raises(InputError, match="not from a jsPsych export"):
        jspsych.write(folder, other)


def test_an_export_that_would_be_too_large_writes_nothing(build, tmp_path):
    with pytest.raises(InputError, match="Lower --listeners"):
        jspsych.write(build("{preset: mos, repeats: 100}"), tmp_path / "site", n_listeners=10_000)
    assert not (tmp_path / "site").exists()
