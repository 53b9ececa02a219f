import io
import json
import re
import shutil
import sqlite3
from collections import Counter
from contextlib import ExitStack, closing
from pathlib import Path

import numpy as np
import pytest
import soundfile

from ttsprosody.errors import BackendError, InputError
from ttsprosody.experiment.analysis.from_database import read_results
from ttsprosody.experiment.listening.session import RefusalError, Sessions
from ttsprosody.experiment.listening.sounds import check_sound
from ttsprosody.experiment.listening.store import Store
from ttsprosody.server.sockets import listen_on_port

ANN, BOB = "a" * 32, "b" * 32
AB = "{type: ab, headphones: false}"


def advance(sessions, token, response=0):
    position = sessions.view(token)["position"]
    sessions.play(token, {"position": position, "count": 1})
    return sessions.answer(token, {"position": position, "response": response, "response_ms": 400})


def to_first_trial(sessions, token, participant=""):
    view = sessions.join(token, {"consent": True, "participant": participant})
    while "options" not in view:
        view = advance(sessions, token)
    return view


def stored(folder):
    responses = Store(folder / "results.sqlite").contents()[2]
    return [(each.listener, each.response) for each in responses if each.step.kind == "trial"]


def status(call, *arguments):
    with pytest.raises(RefusalError) as refusal:
        call(*arguments)
    return refusal.value.status


def test_an_answer_counts_only_once_the_sound_has_had_time_to_end(build, conduct):
    folder, now = build(AB), [1e6]
    position = to_first_trial(conduct(folder), ANN)["position"]
    sessions, answer = Sessions(folder, clock=lambda: now[0]), {"position": position, "response": 1}
    assert status(sessions.answer, ANN, answer) == 409
    sessions.play(ANN, {"position": position, "count": 1})
    now[0] += 0.5  # Two sounds of 40 ms and a gap of 500.
    assert status(sessions.answer, ANN, answer) == 425
    now[0] += 0.08
    sessions.answer(ANN, answer)
    assert stored(folder) == [(1, "b")]


def test_a_resent_request_changes_nothing(build, conduct):
    sessions = conduct(folder := build(AB))
    position = to_first_trial(sessions, ANN)["position"]
    sessions.play(ANN, {"position": position, "count": 1})
    sessions.play(ANN, {"position": position, "count": 1})
    assert sessions.join(ANN, {"consent": True})["plays"] == 1
    views = [sessions.answer(ANN, {"position": position, "response": response}) for response in (0, 0, 1)]
    assert [view["position"] for view in views] == [position + 1] * 3
    assert stored(folder) == [(1, "a")]


@pytest.mark.parametrize(
    "change",
    [
        {"response": None},
        {"response": 2},
        {"response": True},
        {"response_ms": float("nan")},
        {"position": "2"},
    ],
)
def test_an_answer_that_is_not_one_of_the_options_is_refused(build, conduct, change):
    sessions = conduct(folder := build(AB))
    position = to_first_trial(sessions, ANN)["position"]
    sessions.play(ANN, {"position": position, "count": 1})
    assert status(sessions.answer, ANN, {"position": position, "response": 0} | change) == 400
    assert stored(folder) == []


def test_no_page_can_be_skipped_or_heard_early(build, conduct):
    sessions = conduct(build(AB))
    assert status(sessions.join, ANN, {}) == 400
    sessions.join(ANN, {"consent": True})
    assert status(sessions.answer, ANN, {"position": 2, "response": 0}) == 409
    assert status(sessions.audio, ANN, 2, 0) == 409


def test_a_participants_id_opens_nothing_until_the_researcher_releases_it(build, conduct, cli):
    sessions = conduct(folder := build(AB))
    reached = to_first_trial(sessions, ANN, "P7")
    assert status(sessions.join, BOB, {"consent": True, "participant": "P7"}) == 403
    assert status(sessions.view, BOB) == 401
    assert cli("listen", "release", folder, "P8").code == 2
    assert cli("listen", "release", folder, "P7").code == 0
    assert sessions.join(BOB, {"consent": True, "participant": "P7"}) == reached
    assert status(sessions.view, ANN) == 401


def test_nothing_sent_to_a_listener_names_a_condition_or_a_file(build, conduct):
    sessions = conduct(build("{preset: brinckmann-trouvain, practice: 1, attention_checks: 1}"))
    views = [sessions.join(ANN, {"consent": True})]
    while views[-1]["page"] != "done":
        views.append(advance(sessions, ANN))
    assert "Sentence one." in json.dumps(views)
    assert not any(
        word in json.dumps(views) for word in ("klatt", "cart", ".wav", "correct", "beeps-", "antiphase")
    )


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"listening": "{type: ab, headphones: false, repeats: 2}"}, "the phases"),
        ({"duration_ms": [50]}, "the stimulus s0"),
    ],
)
def test_a_test_cannot_change_under_its_answers(build, conduct, change, named):
    to_first_trial(conduct(build(AB)), ANN)
    with pytest.raises(InputError, match=f"changed since: {named}"):
        conduct(build(**{"listening": AB} | change))
    assert conduct(build("{type: ab, headphones: false, completion: {code: NEW}}")).view(ANN)["position"] == 2


def test_a_test_without_answers_may_change(build, conduct):
    conduct(build(AB)).join(ANN, {"consent": True})
    assert status(conduct(build("{preset: mos}")).view, ANN) == 401


def test_a_file_that_is_not_the_manifests_is_never_played(build, conduct):
    sessions = conduct(folder := build(AB, item=["one"]))
    position = to_first_trial(sessions, ANN)["position"]
    shutil.copy(folder / "audio/0.wav", folder / "audio/1.wav")
    for attempt in (
        lambda: [sessions.audio(ANN, position, slot) for slot in (0, 1)],
        lambda: conduct(folder),
    ):
        with pytest.raises(InputError, match=r"1\.wav is not the file"):
            attempt()


def test_a_newer_or_damaged_database_is_refused_and_left_alone(build, conduct, cli):
    conduct(folder := build(AB))
    with closing(sqlite3.connect(folder / "results.sqlite")) as database:
        database.execute("PRAGMA user_version = 99")
    assert "Upgrade ttsprosody" in cli("listen", "analyse", folder).err
    (folder / "results.sqlite").write_text("notes " * 100)
    with pytest.raises(InputError, match="is damaged"):
        conduct(folder)
    assert (folder / "results.sqlite").read_text() == "notes " * 100


def test_damage_inside_the_database_is_named(build, conduct, cli):
    to_first_trial(conduct(folder := build(AB)), ANN)
    with closing(sqlite3.connect(folder / "results.sqlite", isolation_level=None)) as database:
        database.execute("UPDATE steps SET content = '{'")
    assert "is damaged" in cli("listen", "analyse", folder).err


def test_an_answer_that_the_disk_refuses_is_not_acknowledged_and_can_be_sent_again(build, conduct):
    sessions = conduct(folder := build(AB))
    answer = {"position": to_first_trial(sessions, ANN)["position"], "response": 1}
    sessions.play(ANN, answer | {"count": 1})
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    with pytest.raises(BackendError, match="Free some space"), ExitStack() as undo:
        undo.callback(resource.setrlimit, resource.RLIMIT_FSIZE, limits)
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, limits[1]))
        sessions.answer(ANN, answer)
    assert stored(folder) == []
    sessions.answer(ANN, answer)
    assert stored(folder) == [(1, "b")]


def test_a_manifest_may_have_been_through_a_spreadsheet_but_may_not_lead_outside(build):
    folder = build("{type: identification, options: [a, b], along: hz}", step=["1.0"], hz=["89.5"])
    text = (folder / "manifest.csv").read_text().replace('"40"', '"40.5"').replace("audio/", "audio\\")
    (folder / "manifest.csv").write_text(re.sub(r"(\d)\.(\d)", r"\1,\2", text.replace(",", ";")))
    row = Sessions(folder).study.stimuli["s0"]
    assert [row[key] for key in ("duration_ms", "step", "hz", "file")] == ["40.5", "1", "89.5", "audio/0.wav"]
    (folder / "manifest.csv").write_text(text.replace("audio", "../stimuli/audio"))
    with pytest.raises(InputError, match=r"line 2: .* is no file inside the folder"):
        Sessions(folder)


def test_pairs_of_two_items_reach_the_model_with_both(build, conduct):
    rows = [{"item": f"{kind}{n}", "kind": kind} for kind in "wp" for n in range(2)]
    sessions = conduct(folder := build("{type: ab, headphones: false, compare: kind, match: []}", rows))
    view = to_first_trial(sessions, ANN)
    while view["page"] != "done":
        view = advance(sessions, ANN)
    sides = Counter(answer.sides for answer in read_results(folder / "results.sqlite").tasks[0].answers)
    assert sides == {(part, word): 2 for part in ("p0", "p1") for word in ("w0", "w1")}


def test_loudspeakers_cancel_the_antiphase_tone_and_headphones_do_not():
    plain, quiet, antiphase = (
        soundfile.read(io.BytesIO(check_sound(name, 0.1)[0]))[0] for name in ("plain", "quiet", "antiphase")
    )
    assert 20 * np.log10(quiet.std() / plain.std()) == pytest.approx(-6, abs=0.1)
    assert antiphase.std() == pytest.approx(plain.std(), rel=1e-3)
    assert np.abs(antiphase.sum(axis=1)).max() < 1e-4


def test_exclusions_are_applied_and_stated_from_the_database_alone(build, conduct, cli, tmp_path, read_csv):
    listening = (
        "{type: ab, headphones: false, attention_checks: 1, questions: {native: {text: x, options: [y, n]}}}"
    )
    sessions = conduct(folder := build(listening))
    for number, (attentive, native) in enumerate([(True, "y"), (False, "y"), (True, "n"), (True, "n")], 1):
        token = str(number) * 32
        sessions.join(token, {"consent": True})
        view = advance(sessions, token, {"native": native})
        store = Store(folder / "results.sqlite")
        while view["page"] != "done" and (number, view["position"]) != (4, 4):
            step = store.step(store.contents()[1][-1], view["position"])[0]
            if step.kind == "attention":
                view = advance(sessions, token, step.answers.index(step.correct) if attentive else 0)
            else:
                view = advance(
                    sessions,
                    token,
                    step.levels.index("cart" if native == "y" else "klatt") if step.levels else 0,
                )
    database = shutil.move(folder / "results.sqlite", tmp_path / "moved.sqlite")
    shutil.rmtree(folder)
    result = cli("listen", "analyse", database, "--json", "-o", tmp_path / "out")
    summary = json.loads(result.out)
    # Four trials each from L001 and L003, and the one that L004 gave before leaving.
    assert [summary["pairs"][0][key] for key in ("a", "a_wins", "b_wins")] == ["klatt", 5, 4]
    assert [(each["group"], each["pairs"][0]["share"]) for each in summary["phases"][0]["groups"]] == [
        ("n", 1),
        ("y", 0),
    ]
    assert summary["excluded"] == {"L002": ["attention"]}
    for text in (result.err, (tmp_path / "out/report.html").read_text(encoding="utf-8")):
        assert "Excluded: 1 listener missed attention checks (L002)" in text
        assert "1 listener did not finish (L004)" in text
    assert [row["excluded"] for row in read_csv(tmp_path / "out/answers.csv")].count("attention") == 4
    assert (
        json.loads(cli("listen", "analyse", database, "--json", "--keep-all").out)["pairs"][0]["b_wins"] == 8
    )


def test_a_continuum_gets_its_curve_beside_stimuli_that_have_no_step(build, conduct, cli):
    rows = [{"item": "one", "condition": "between", "step": step} for step in range(1, 5)]
    rows += [{"item": "one", "condition": name, "step": ""} for name in ("statement", "question")]
    sessions = conduct(folder := build("{type: identification, options: [s, q], headphones: false}", rows))
    view, store = to_first_trial(sessions, ANN), Store(folder / "results.sqlite")
    while view["page"] != "done":
        step = store.step(store.contents()[1][0], view["position"])[0]
        view = advance(sessions, ANN, int(step.sounds[0] in ("s2", "s3", "s5")))
    (phase,) = json.loads(cli("listen", "analyse", store.path, "--json").out)["phases"]
    (curve,) = phase["curves"]
    assert (phase["n_answers"], curve["n"], curve["boundary"]) == (6, 4, pytest.approx(2.5, abs=1e-3))


def test_power_reads_the_layout_from_the_folder(build, cli):
    folder = build("{preset: brinckmann-trouvain}", item=range(10), condition="abc")
    (phase,) = json.loads(cli("listen", "power", folder, "--json").out)["phases"]
    assert (phase["n_items"], phase["n_trials"], phase["n_tests"]) == (10, 20, 3)


@pytest.mark.parametrize("name", ["klatt-cart", "question-statement", "saffran"])
def test_power_needs_only_the_design(cli, name):
    result = cli("listen", "power", Path(__file__).parents[3] / "examples" / "designs" / f"{name}.yaml")
    assert result.code == 0, result.err


def test_serving_names_a_wrong_folder_and_a_busy_port(build, cli, tmp_path):
    assert "has no manifest.csv" in cli("listen", "serve", tmp_path, "--port", 0).err
    with listen_on_port("127.0.0.1", 0) as busy:
        result = cli("listen", "serve", build(AB), "--port", busy.getsockname()[1])
    assert (result.code, "Choose another port" in result.err) == (2, True)


def test_fifty_listeners_lose_no_answer_when_the_server_is_killed(simulation, tmp_path):
    acknowledged, kept = simulation.crowd(tmp_path, 50, 2)
    assert len(acknowledged) == 200
    assert sorted(kept) == sorted(acknowledged)
