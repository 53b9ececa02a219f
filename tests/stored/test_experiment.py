"""A design, and a built folder with its results, as version 1 wrote them. They must open for ever.

The three listeners in study-1/results.sqlite are simulated. All chose the longer version, labelled it `long`,
and rated the versions 2 and 4. But L002 missed the attention check; and L003 chose the shorter `moo` and
left before the ABX phase.

psychopy-1.csv is what the PsychoPy export of study-1 saved, with keys sent by a program. That gave the right
answer where there was one, and otherwise took the last button.
"""

import csv
import itertools
import json
import shutil
from pathlib import Path

import pytest

from ttsprosody import Synthesizer
from ttsprosody.experiment.listening.session import Sessions
from ttsprosody.experiment.listening.store import Store
from ttsprosody.experiment.listening.study import read_study

STORED = Path(__file__).parent


@pytest.fixture
def study(tmp_path):
    return shutil.copytree(STORED / "study-1", tmp_path / "study")


@pytest.fixture
def build(cli, monkeypatch):
    monkeypatch.setattr("ttsprosody.experiment.stimuli.write_contact_sheets", lambda *_: None)

    def run(design, folder):
        result = cli("stimuli", design, "-o", folder)
        assert result.code == 0, result.err

    return run


def header(path):
    with path.open(encoding="utf-8", newline="") as file:
        return set(next(csv.reader(file)))


def test_a_design_with_nearly_every_key_builds(build, tmp_path):
    (tmp_path / "items.csv").write_text("id,text,kind\nrow,Hello.,other\n")
    (tmp_path / "score.pho").write_text("_ 50\nm 80 0 180\ni 120 100 180\n_ 50\n")
    (tmp_path / "lexicon.txt").write_text("will\twil\n")
    with Synthesizer("us1", style="rules") as tts:
        for name in ("take.wav", "take.TextGrid"):
            tts.speak("No more.").save(tmp_path / name)
    build(shutil.copy(STORED / "design-1.yaml", tmp_path), tmp_path / "out")
    built = read_study(tmp_path / "out")
    # The plain condition, six with one stimulus each, the morph, and the continuum.
    assert len(built.stimuli) == 11 + 6 + 2 + 6
    asked = {
        ("mary_question", "text"): "Mary, will you?",
        ("mary_models", "model"): "klatt",
        ("mary_robot", "speech_ms_asked"): "1000.00",
        ("mary_robot", "pitch_hz_asked"): "180.00",
        ("mary_edited", "gap_pause_ms_asked"): "150.00",
        ("mary_between_2", "morph"): "1",
        ("ipa_steps_2_1", "height"): "180",
        ("ipa_steps_2_1", "step_gain_db_asked"): "-7.00",
        ("score_plain", "speech_ms_asked"): "200.00",
        ("A_plain", "duration_ms"): "3050.00",
        ("A-muku_plain", "occurrences"): "3",
        ("row_plain", "spoken_words"): "Hello",
        ("take_copied", "spoken_words"): "No more",
    }
    assert {(id_, column): built.stimuli[id_][column] for id_, column in asked} == asked
    assert [(phase.name, len(phase.units)) for phase in built.protocol.phases] == [
        ("exposure", 1), ("words", 3), ("paper", 1), ("abx", 2), ("identification", 6), ("rating", 3),
        ("escudero", 11), ("mos", 11),
    ]  # fmt: skip


def test_a_design_with_recordings_audio_steps_and_random_edits_builds(build, tmp_path):
    (tmp_path / "ball.svg").write_text("<svg/>")
    with Synthesizer("us1", style="rules") as tts:
        for name in ("take.wav", "take.TextGrid", "rise.PitchTier"):
            tts.speak("No more.").save(tmp_path / name)
    build(shutil.copy(STORED / "design-1-sounds.yaml", tmp_path), tmp_path / "out")
    with (tmp_path / "out/manifest.csv").open(encoding="utf-8", newline="") as file:
        rows = {row["stimulus"]: row for row in csv.DictReader(file)}
    # The plain condition, five with one stimulus each, the variants, and the continuum.
    assert len(rows) == 3 + 5 + 2 + 8
    asked = {
        ("ball_plain", "question"): "Is it green?",
        ("ball_plain", "options"): "yes|no",
        ("ball_plain", "picture"): "pictures/ball.svg",
        ("frames_plain", "duration_ms"): "1550.00",
        ("control_plain", "word_rate_hz"): "4.0000",
        ("take_natural", "rendered_by"): "recording",
        ("take_longer", "word_duration_ms_asked"): "400.00",
        ("ball_accented", "high_pitch_hz_asked"): "250.00",
        ("ball_random_2", "variant"): "2",
        ("ball_spliced", "spoken_words"): "Take the green more",
        ("ball_masked_2_2_1", "noise"): "speech-shaped",
        ("ball_masked_2_2_1", "snr_db_asked"): "6.00",
        ("ball_gated", "snr_db_asked"): "6.99",  # Two noises of one level are 3.01 dB louder than one.
        ("ball_gated", "gate_ms_asked"): "100.00",
    }
    assert {(id_, column): rows[id_][column] for id_, column in asked} == asked


def test_stored_results_are_analysed_whole(cli, study):
    summary = json.loads(cli("listen", "analyse", study, "--json").out)
    assert (summary["format_version"], summary["n_listeners"]) == (1, 3)
    assert summary["excluded"] == {"L002": ["attention"]}
    ab, abx, identification, rating = summary["phases"]
    assert [ab["pairs"][0][key] for key in ("a", "b", "a_wins", "b_wins")] == ["1", "2", 2, 6]
    assert [(group["by"], group["group"]) for group in ab["groups"]] == [("native", "no"), ("native", "yes")]
    assert (abx["accuracy"][0]["right"], abx["accuracy"][0]["n"]) == (4, 4)
    assert identification["curves"][0]["boundary"] == pytest.approx(150)
    assert [mean["mean"] for mean in rating["means"]] == [2, 4]
    assert "(voice us1), at 8000 Hz" in (study / "analysis/report.html").read_text(encoding="utf-8")
    assert header(study / "analysis/answers.csv") >= {
        "listener", "list", "phase", "type", "trial", "item", "a", "b", "x", "choice", "correct",
        "response_ms", "plays", "answered_at", "excluded", "stimulus", "stimulus_a", "stimulus_b",
        "stimulus_x", "length",
    }  # fmt: skip
    assert header(study / "analysis/listeners.csv") >= {
        "listener", "participant", "list", "consented_at", "last_answer_at", "code", "finished",
        "headphones_right", "attention_checks", "attention_missed", "excluded", "native",
    }  # fmt: skip


def test_stored_answers_from_psychopy_are_analysed_whole(cli, study):
    summary = json.loads(cli("listen", "analyse", study, STORED / "psychopy-1.csv", "--json").out)
    assert (summary["n_analysed"], summary["notes"]) == (1, ["Excluded: 1 practice trial."])
    ab, abx, identification, rating = summary["phases"]
    assert (ab["order"]["n"], ab["order"]["share"]) == (4, 0)
    assert (abx["accuracy"][0]["right"], abx["accuracy"][0]["n"]) == (4, 4)
    assert identification["choices"][0]["counts"] == {"short": 0, "long": 4}
    assert [mean["mean"] for mean in rating["means"]] == [5, 5]


def test_a_stored_test_goes_on_where_a_listener_left_it(study):
    sessions, token = Sessions(study, clock=itertools.count(3600, 3600).__next__), "3" * 32
    view = sessions.view(token)
    assert view["slots"] == ["A", "B", "X"]
    assert sessions.audio(token, view["position"], 0) in [
        path.read_bytes() for path in study.glob("audio/me_*")
    ]
    sessions.play(token, {"position": view["position"], "count": 1})
    reply = sessions.answer(token, {"position": view["position"], "response": 0})
    assert reply["position"] == view["position"] + 1
    newcomer = "4" * 32
    for own, view in ((token, reply), (newcomer, sessions.join(newcomer, {"consent": True}))):
        for position in range(view["position"], view["n_steps"]):
            sessions.play(own, {"position": position, "count": 1})
            sessions.answer(own, {"position": position, "response": 0 if position else {"native": "yes"}})
    listeners = Store(study / "results.sqlite").contents()[1]
    assert [listener.position == listener.n_steps for listener in listeners] == [True] * 4


def test_a_new_build_replaces_a_stored_one_and_keeps_its_names(build, study):
    before = read_study(study)
    build(study / "design.yaml", study)
    after = read_study(study)
    assert {id_: row["file"] for id_, row in after.stimuli.items()} == {
        id_: row["file"] for id_, row in before.stimuli.items()
    }
    assert header(study / "manifest.csv") >= header(STORED / "study-1/manifest.csv")
    assert after.record["inputs"] == {}  # The shipped style `rules` is no folder of that name nearby.
    assert after.record.keys() >= before.record.keys()
    assert (study / "results.sqlite").read_bytes() == (STORED / "study-1/results.sqlite").read_bytes()


def test_a_folder_from_a_later_release_is_refused(cli, study):
    (study / "record.json").write_text('{"format_version": 99}')
    for command in (("listen", "power", study), ("stimuli", study / "design.yaml", "-o", study)):
        assert "Upgrade ttsprosody" in cli(*command).err


def test_a_design_that_rotates_and_orders_its_trials_builds(build, cli, tmp_path):
    build(STORED / "design-1-orders.yaml", tmp_path / "study")
    cli("listen", "export", tmp_path / "study", "--to", "csv", "--listeners", "2", "-o", tmp_path / "out")
    lists = sorted((tmp_path / "out/lists").iterdir())
    first, second = (
        [row["stimulus_1"] for row in csv.DictReader(one.read_text("utf-8-sig").splitlines())]
        for one in lists
    )
    assert first == ["cat_high_1", "cat_high_2", "dog_low_1", "dog_low_2", "s-mani_plain"]
    assert second == ["s-nima_plain", "dog_high_1", "dog_high_2", "cat_low_1", "cat_low_2"]
