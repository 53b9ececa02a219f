"""The exports as tables, and the PsychoPy script's logic with a screen that answers by itself."""

import csv
import io
import json
import shutil
from collections import Counter

import numpy as np
import pytest
import soundfile

from ttsprosody.experiment.export.balance import balanced_round, usual_size
from ttsprosody.experiment.export.psychopy import run as script
from ttsprosody.experiment.export.results import read_exported
from ttsprosody.experiment.listening.plan import SessionPlanner
from ttsprosody.experiment.listening.study import read_study
from ttsprosody.experiment.selection import as_number

TIMED = {
    "item": "s",
    "duration_ms": 100,
    "spoken_words": "tupi =go",
    "word_onsets_ms": "10.0 50.0",
    "word_offsets_ms": "50.0 90.0",
    "spoken_syllables": "tu pi go",
    "syllable_onsets_ms": "10.0 30.0 50.0",
    "syllable_offsets_ms": "30.0 50.0 90.0",
    "mark_names": "cue",
    "mark_times_ms": "50.0",
}


def rows_of(path, delimiter=","):
    return list(csv.DictReader(io.StringIO(path.read_text(encoding="utf-8")), delimiter=delimiter))


def test_the_lists_are_those_of_the_server_and_make_a_latin_square(folder_of, cli, tmp_path):
    folder = folder_of(
        "{type: rating, conditions_per_item: 1}", item="abc", condition="xyz", **{"F0 (Hz)": [9]}
    )
    result = cli("listen", "export", folder, "--to", "csv", "-o", tmp_path / "out", "--listeners", 3)
    assert "Any multiple of 3 is balanced" in result.err
    lists = [rows_of(path) for path in sorted(tmp_path.glob("out/lists/*"))]
    planner = SessionPlanner(read_study(folder).protocol)
    assert [[row["stimulus_1"] for row in rows] for rows in lists] == [
        [step.sounds[0] for step in planner.steps(number) if step.kind == "trial"] for number in (1, 2, 3)
    ]
    assert len({(row["item"], row["condition"]) for rows in lists for row in rows}) == 9
    assert all(name.isidentifier() for name in lists[0][0]) and lists[0][0]["F0__Hz_"] == "9"
    assert (tmp_path / "out" / lists[0][0]["file_1"]).read_bytes() == (
        folder / lists[0][0]["file_1"]
    ).read_bytes()
    assert "not an empty folder" in cli("listen", "export", folder, "--to", "csv", "-o", tmp_path / "out").err


def test_events_and_pulses_fall_on_the_onsets_and_leave_the_speech_as_it_is(folder_of, cli, tmp_path):
    folder = folder_of("{type: rating}", [TIMED])
    cli(
        "listen",
        "export",
        folder,
        "--to",
        "csv",
        "-o",
        tmp_path / "out",
        "--triggers",
        "syllable",
        "--listeners",
        1,
    )
    assert [list(row.values())[:6] for row in rows_of(tmp_path / "out/events/0_events.tsv", "\t")] == [
        ["0.0000", "0.1000", "stimulus", "s0", "n/a", "n/a"],
        ["0.0100", "0.0400", "word", "tupi", "1", "n/a"],
        ["0.0100", "0.0200", "syllable", "tu", "1", "1"],
        ["0.0300", "0.0200", "syllable", "pi", "1", "2"],
        ["0.0500", "0.0400", "word", "'=go", "2", "n/a"],
        ["0.0500", "0.0400", "syllable", "go", "2", "1"],
        ["0.0500", "0.0000", "mark", "cue", "n/a", "n/a"],
    ]
    speech, pulses = soundfile.read(tmp_path / "out/audio/0.wav")[0].T
    assert np.array_equal(speech, soundfile.read(folder / "audio/0.wav")[0])
    assert (np.flatnonzero(np.diff(pulses) > 0) + 1).tolist() == [160, 480, 800]


def test_a_balanced_round_has_every_pair_equally_often_in_each_order(folder_of, cli, tmp_path):
    listening = "{type: ab, both_orders: false, items_per_listener: 2, conditions_per_item: 1}"
    folder = folder_of(listening, item="abcd", condition="xyz")
    result = cli("listen", "export", folder, "--to", "csv", "-o", tmp_path / "out")
    # Four items have three pairs in two orders, and a listener takes two of those 24.
    assert "listeners 1 to 24. Any multiple of 12 is balanced" in result.err
    lists = [rows_of(path) for path in sorted(tmp_path.glob("out/lists/*"))]
    for half in (lists[:12], lists[12:]):
        assert len({(row["stimulus_1"], row["stimulus_2"]) for rows in half for row in rows}) == 24
    assert all(len({row["item"] for row in rows}) == len(rows) == 2 for rows in lists)


@pytest.mark.parametrize(
    ("listening", "n_items", "n_conditions", "round_"),
    [
        ("type: rating, conditions_per_item: 1", 10, 5, 5),
        ("type: rating, conditions_per_item: 2, items_per_listener: 3", 5, 7, 35),
        ("type: ab, conditions_per_item: 1, both_orders: false", 3, 5, 20),
        ("type: abx, both_orders: false, repeats: 2", 2, 2, 4),
    ],
)
def test_the_usual_export_is_balanced_whatever_the_size_of_the_square(
    folder_of, listening, n_items, n_conditions, round_
):
    folder = folder_of(f"{{{listening}}}", item=range(n_items), condition="abcdefg"[:n_conditions])
    protocol = read_study(folder).protocol
    assert balanced_round(protocol) == round_
    planner, numbers = SessionPlanner(protocol), range(1, usual_size(protocol, round_) + 1)
    heard = Counter(tuple(step.sounds) for n in numbers for step in planner.steps(n) if step.kind == "trial")
    (phase,) = protocol.phases
    assert (len(heard), len({*heard.values()})) == (len(phase.units) * len(phase.orders), 1)


def test_a_lists_own_columns_are_named_by_slot_and_none_replaces_another(folder_of, cli, tmp_path):
    rows = [{"item": "i", "condition": c, "hé": c * 2, "hè": c * 3, "option 3": "mine"} for c in "pq"]
    cli(
        "listen",
        "export",
        folder_of("{type: axb}", rows),
        "--to",
        "csv",
        "-o",
        tmp_path / "out",
        "--listeners",
        1,
    )
    for row in rows_of(tmp_path / "out/lists/listener-001.csv"):
        assert [row[f"condition_{slot}"] for slot in "axb"] == [row[f"level_{n}"] for n in (1, 2, 3)]
        assert (row["h__x"], row["h___x"]) == (row["level_2"] * 2, row["level_2"] * 3)
        assert "option_3" not in row


def test_the_pulses_of_real_speech_fall_where_its_words_are_heard_to_begin(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("ttsprosody.experiment.stimuli.write_contact_sheets", lambda *_: None)
    ssml = '<speak>Ah <break time="300ms"/> <mark name="m"/> oh <break time="450ms"/> ah</speak>'
    design = {
        "version": 1, "voice": "us-slt", "style": "rules", "items": {"s": {"ssml": ssml}},
        "audio": {"sample_rate": 44100, "lead_ms": 230}, "listening": {"type": "rating"},
    }  # fmt: skip
    (tmp_path / "design.yaml").write_text(json.dumps(design))
    assert cli("stimuli", tmp_path / "design.yaml", "-o", tmp_path / "s").code == 0
    cli("listen", "export", tmp_path / "s", "--to", "csv", "-o", tmp_path / "out", "--triggers", "word")
    (table,) = tmp_path.glob("out/events/*.tsv")
    events = rows_of(table, "\t")
    onsets = {
        kind: [float(row["onset"]) for row in events if row["trial_type"] == kind]
        for kind in ("word", "mark")
    }
    sound, rate = soundfile.read(tmp_path / "out" / events[0]["stim_file"])
    assert (np.flatnonzero(np.diff(sound[:, 1]) > 0) + 1) / rate == pytest.approx(onsets["word"], abs=1e-4)
    loud = np.flatnonzero(abs(sound[:, 0]) > 0.1 * abs(sound[:, 0]).max()) / rate
    # A vowel fades in after a pause.
    delays = loud[np.diff(loud, prepend=-1) > 0.15] - onsets["word"]
    assert len(delays) == 3 and all(0 <= delay < 0.05 for delay in delays)
    assert onsets["mark"] == onsets["word"][1:2]


@pytest.mark.parametrize(
    ("row", "options", "message"),
    [
        ({"item": "a"}, ["csv", "--triggers", "mark"], "has the time of a mark"),
        (TIMED | {"word_onsets_ms": "10"}, ["csv"], "are damaged"),
        (TIMED, ["psychopy", "--triggers", "word"], "needs both channels"),
        (TIMED, ["jspsych", "--triggers", "word"], "no trigger channel"),
        ({"item": "a", "picture": "a.svg"}, ["psychopy"], "cannot show a.svg"),
    ],
)
def test_an_export_that_cannot_be_right_leaves_nothing(folder_of, cli, tmp_path, row, options, message):
    result = cli(
        "listen", "export", folder_of("{type: rating}", [row]), "-o", tmp_path / "out", "--to", *options
    )
    assert (result.code, message in result.err, (tmp_path / "out").exists()) == (2, True, False)


class Screen:
    """It takes the last button, types the same every time, and rates by place."""

    response_ms, plays = 300, 1

    def begin(self, *_, decide_s=0, **__):
        self.is_late = decide_s

    def choose(self, labels, points=()):
        return None if self.is_late else len(labels) - 1

    def type(self):
        return "=dog"

    def sequence(self, _):
        return [0, 1]

    def slide(self, _, n_versions):
        return [95.0, 20.0][: n_versions or 1]

    def flash(self, _=None):
        pass

    wait = flash


@pytest.fixture
def lab(folder_of, cli, tmp_path):
    staircase = (
        "options: [x, y], correct: condition, staircase: {max_trials: 30, steps: [2, 1], reversals: 4}"
    )
    phases = [
        "type: exposure",
        "type: ab, practice: 1, attention_checks: 1",
        "type: axb, feedback: true, where: {step: 1}",
        "type: rating, scale: {-2: Bad, 10: ''}",
        "type: typed",
        "type: slider",
        "type: mushra, reference: x",
        "type: recall, lengths: 2, sequences: 4",
        "name: late, type: rating, decide_s: 1",
        f"type: identification, {staircase}",
    ]
    start = "exclude: [], questions: {native: {text: x, options: [n, y]}, job: What}"
    folder = folder_of(f"{{{start}, phases: [{{{'}, {'.join(phases)}}}]}}", item=["-a"], step=[1, 2, 3])
    cli("listen", "export", folder, "--to", "psychopy", "-o", tmp_path / "lab", "--listeners", 1)
    script.run(Screen(), tmp_path / "lab", "listener-001.csv", "ann")
    return folder, tmp_path / "lab/data/listener-001.csv"


def test_the_psychopy_scripts_answers_are_analysed_as_they_were_given(lab, cli):
    folder, data = lab
    shutil.copy(data, data.with_name("copy.csv"))
    result = cli("listen", "analyse", folder, data.parents[1])
    assert "given twice" in result.err
    rows = rows_of(folder / "analysis/answers.csv")

    def choices(phase):
        return {row["choice"] for row in rows if row["phase"] == phase}

    assert [choices(phase) for phase in ("rating", "typed", "slider", "mushra", "recall", "late")] == [
        {"10"}, {"'=dog"}, {"95"}, {"95", "20"}, {"x|y"}, {""},
    ]  # fmt: skip
    assert all(row["choice"] == row["b"] for row in rows if row["phase"] in ("ab", "axb"))
    assert {row["item"] for row in rows} == {"'-a"}
    (listener,) = rows_of(folder / "analysis/listeners.csv")
    assert [listener[key] for key in ("participant", "finished", "native", "job")] == [
        "ann",
        "TRUE",
        "y",
        "'=dog",
    ]
    assert "ran in PsychoPy; answers came from 1 listener, of whom 1 finished" in (
        folder / "analysis/report.html"
    ).read_text(encoding="utf-8")


def test_a_participant_who_ran_two_lists_counts_once_and_is_not_named_in_the_report(folder_of, cli, tmp_path):
    folder, lab = folder_of("{type: rating, headphones: false}"), tmp_path / "lab"
    cli("listen", "export", folder, "--to", "psychopy", "-o", lab, "--listeners", 3)
    assert "holds no answers yet" in cli("listen", "analyse", folder, lab).err
    for number, name in enumerate(["Annika", "Bo", "Annika"], 1):
        script.run(Screen(), lab, f"listener-00{number}.csv", name)
    assert json.loads(cli("listen", "analyse", folder, lab, "--json").out)["n_analysed"] == 2
    report = (folder / "analysis/report.html").read_text(encoding="utf-8")
    assert "We left out 1 further session" in report and "(L003) is left out" in report
    assert "Annika" not in report


def test_what_a_spreadsheet_makes_of_an_item_or_a_key_changes_no_score(folder_of, tmp_path, cli):
    folder, lab = (
        folder_of("{type: typed, headphones: false}", [{"item": "007", "text": "dog 1.50"}]),
        tmp_path / "lab",
    )
    cli("listen", "export", folder, "--to", "psychopy", "-o", lab, "--listeners", 1)
    script.run(Screen(), lab, "listener-001.csv")
    data = lab / "data/listener-001.csv"
    data.write_bytes(data.read_bytes().replace(b'"007"', b"7").replace(b"1.50", b"1,5,0"))
    (row,) = read_exported([data], read_study(folder)).rows
    assert (row["item"], row["words_right"], row["n_words"]) == ("007", 1, 3)


def resaved(data):
    """As pandas would, but with every number as a fraction, and with the header in capitals."""
    header, *rows = csv.reader(io.StringIO(data.read_text(encoding="utf-8")))
    rows = [[cell if as_number(cell) is None else float(cell) for cell in row] for row in rows]
    with (path := data.with_name("resaved.csv")).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [["", *map(str.title, header)], *([n, *row] for n, row in enumerate(rows))]
        )
    return path


def test_psychopy_results_are_the_same_after_a_spreadsheet(lab):
    folder, data = lab
    clean, again = (read_exported([path], read_study(folder)) for path in (data, resaved(data)))
    assert (again.rows, again.listeners) == (clean.rows, clean.listeners)


@pytest.mark.parametrize("key", ["12", "012"])
def test_typed_digits_survive_a_spreadsheet_or_are_refused(folder_of, cli, tmp_path, monkeypatch, key):
    row = {"stimulus": "007", "item": "a", "list": "1", "text": key, "Trial": "mine"}
    folder, data = folder_of("{type: typed}", [row]), tmp_path / "lab/data/listener-001.csv"
    cli("listen", "export", folder, "--to", "psychopy", "-o", tmp_path / "lab", "--listeners", 1)
    monkeypatch.setattr(Screen, "type", lambda _: key)
    script.run(Screen(), tmp_path / "lab", data.name, "5")
    clean = read_exported([data], read_study(folder))
    assert clean.rows[0]["score"] == 1
    if key == "012":
        assert "it made 12.0 of 012" in cli("listen", "analyse", folder, resaved(data)).err
    else:
        again = read_exported([resaved(data)], read_study(folder))
        assert (again.rows, again.listeners) == (clean.rows, clean.listeners)


def test_psychopy_results_that_do_not_fit_are_refused(lab, cli):
    folder, data = lab
    content, study = (
        data.read_text(encoding="utf-8"),
        json.loads((data.parents[1] / "test.json").read_bytes())["study"],
    )
    for damaged, message in [
        (content.replace(study, "0"), "another test"),
        (content.replace('"95|20"', '"95|200"'), "'response' holds '95|200'"),
        (content.replace('"trial","typed"', '"trail","typed"'), "'kind' holds 'trail'"),
        (content.replace("stimulus_1", "stimulus 1"), "'stimulus_1' is missing"),
        (content.replace('"300"', '"1,300"'), "thousands separator"),
        (content + content.replace('"95|20"', '"95|21"'), "different answers of listener 1"),
        (content.replace('"y","0","300"', '"x","0","300"'), "staircase leads"),
    ]:
        data.write_text(damaged, encoding="utf-8")
        result = cli("listen", "analyse", folder, data)
        assert (result.code, message in result.err) == (2, True), result.err
