"""Answers to the trials that came with release 0.2, as the server and a jsPsych export stored them.

All listeners are simulated. Each answered rightly, but typed nothing for the shortest word. They rated the
three steps -50, 0 and 50 with the slider, and 0, 50 and 100 in MUSHRA. In study-2/results.sqlite, L002 left
after two trials of the staircase. jspsych-1.json has one listener, who met the same pages as L001.
"""

import itertools
import json
import shutil
from pathlib import Path

import pytest

from ttsprosody.experiment.listening.session import Sessions
from ttsprosody.experiment.listening.store import Store

STORED = Path(__file__).parent


@pytest.fixture
def study(tmp_path):
    return shutil.copytree(STORED / "study-2", tmp_path / "study")


@pytest.mark.parametrize("results", [[], [STORED / "jspsych-1.json"]], ids=["database", "jspsych"])
def test_stored_answers_are_analysed(cli, study, results, monkeypatch):
    monkeypatch.setattr("ttsprosody.experiment.analysis.report.write_analysis", lambda *_: None)
    summary = json.loads(cli("listen", "analyse", study, *results, "--json").out)
    phases = {phase["name"]: phase for phase in summary["phases"]}
    for name in ("identification", "same-different", "axb", "recall"):
        assert phases[name]["accuracy"][0]["share"] == 1
    # The track goes 160, 120, 80, 120, and turns at the last two.
    assert phases["typed"]["thresholds"][0]["by_listener"]["L001"] == 100
    assert [mean["mean"] for mean in phases["slider"]["means"]] == [-50, 0, 50]
    assert [mean["mean"] for mean in phases["mushra"]["means"]] == [0, 50, 100]


def test_a_stored_staircase_goes_on_where_a_listener_left_it(study):
    sessions, token = Sessions(study, clock=itertools.count(3600, 3600).__next__), "2" * 32
    while (view := sessions.view(token)).get("response") == "typed":
        sessions.play(token, {"position": view["position"], "count": 1})
        sessions.answer(token, {"position": view["position"], "response": "me moo" * (view["count"][0] > 3)})
    responses = Store(study / "results.sqlite").contents()[2]
    track = [each.step.value for each in responses if (each.listener, each.step.phase) == (2, "typed")]
    assert (track, view["heading"]) == ([160, 120, 80, 120], "Part 5 of 7")
