import hashlib
import json
import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile
from pytest import approx

from ttsprosody.experiment.design_file import parse_design
from ttsprosody.experiment.stimuli.design import read_stimuli
from ttsprosody.mbrola.voice import Voice

EXAMPLES = sorted((Path(__file__).parents[3] / "examples" / "designs").glob("*.yaml"))
STREAM = "items: [{stream: {ipa: [bɑː.diː, kuː.mɑː, niː.luː], %s}}]"


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


@pytest.mark.parametrize("design", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples_run_from_any_folder(cli, design, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("ttsprosody.experiment.stimuli.write_contact_sheets", lambda *_: None)
    result = cli("stimuli", design, "-o", "out")
    assert (result.code, "warning" in result.err) == (0, False), result.err


@pytest.mark.parametrize("level", [-23, -3])
def test_voices_are_equally_loud_and_never_clip(build, level):
    made = build(f"""items: [{{ipa: mimi}}]
conditions: {{a: {{voice: es1}}, b: {{voice: fr4}}, c: {{voice: it3}}, d: {{voice: us3}}}}
audio: {{sample_rate: 44100, level_dbfs: {level}, lead_ms: 200, trail_ms: 300}}""")
    levels = []
    for row in made.rows.values():
        audio, rate = soundfile.read(made.folder / row["file"])
        assert rate == 44100
        assert np.abs(audio).max() <= 10 ** (-1 / 20)
        assert max(np.abs(audio[: rate // 10]).max(), np.abs(audio[-rate // 5 :]).max()) < 0.01
        levels.append(20 * np.log10(np.sqrt(np.mean(audio[int(0.2 * rate) : -int(0.3 * rate)] ** 2))))
    reached = json.loads((made.folder / "record.json").read_text())["audio"]["level_dbfs"]
    assert levels == approx([reached] * 4, abs=0.05)
    assert ("whole set" in made.err) == (reached < level) == (level == -3)


def test_the_same_design_gives_the_same_bytes_on_any_number_of_cores(build):
    design = STREAM % "repetitions: 2, fade_ms: 100, part_words: 0"
    one, other = build(design, sheets=True), build(design, "--jobs", 2, out="other", sheets=True)
    assert contents(one.folder) == contents(other.folder)
    assert (one.folder / "contact-sheet.png").read_bytes().startswith(b"\x89PNG")
    for row in one.rows.values():
        assert row["sha256"] == hashlib.sha256((one.folder / row["file"]).read_bytes()).hexdigest()
    record = json.loads((one.folder / "record.json").read_text())
    assert (
        record["voices"]["en1"]["sha256"] == hashlib.sha256(Voice.load("en1").path.read_bytes()).hexdigest()
    )


def test_a_rebuild_replaces_only_its_own_files(build):
    folder = build("items: {old: Hello.}").folder
    for name in ("results.sqlite", "results.sqlite-wal", "notes.txt", "audio/mine.wav"):
        (folder / name).write_text("mine")
    record = json.loads((folder / "record.json").read_text())
    record["files"] += ["results.sqlite", "../design.yaml", "audio/../notes.txt"]
    (folder / "record.json").write_text(json.dumps(record))
    made = build("items: {new: Hello.}")
    assert "answers" in made.err
    assert sorted(path.name for path in (folder / "audio").iterdir()) == ["mine.wav", "new.wav"]
    assert list(contents(folder).values()).count(b"mine") == 4
    assert (folder.parent / "design.yaml").exists()
    before = contents(folder)
    assert "not from an earlier build" in build("items: {mine: Hello.}").err
    assert contents(folder) == before


def test_a_build_that_fails_while_moving_in_loses_nothing(build, monkeypatch):
    folder = build("items: {a: Hello.}").folder
    before, move = contents(folder), shutil.move

    def full_disk(source, target):
        if Path(target).name == "b.pho":
            raise OSError(28, "No space left on device")
        move(source, target)

    monkeypatch.setattr(shutil, "move", full_disk)
    assert build("items: {a: Goodbye., b: Again.}").code == 1
    assert contents(folder) == before


def test_a_second_ctrl_c_while_moving_back_deletes_no_earlier_file(build, monkeypatch):
    folder = build("items: {a: Hello.}").folder
    before, move, moved = contents(folder), shutil.move, []

    def interrupted(source, target):
        if len(moved) == 3:
            raise KeyboardInterrupt
        moved.append(move(source, target))

    monkeypatch.setattr(shutil, "move", interrupted)
    assert build("items: {a: Goodbye.}").code == 130
    assert sorted(contents(folder).values()) == sorted(before.values())


def test_names_stay_inside_the_folder_and_stay_text(build, tmp_path):
    made = build('items: {"../../x": Hi., "X": Hi., "=1+1": {text: Hi., note: "@SUM(A1)"}, "日本": Hi.}')
    assert len({row["file"].lower() for row in made.rows.values()}) == 4
    assert {path.parent for path in tmp_path.rglob("*.wav")} == {made.folder / "audio"}
    assert (made.rows["1-1"]["item"], made.rows["1-1"]["note"]) == ("'=1+1", "'@SUM(A1)")


def test_items_come_from_a_spreadsheet(build, tmp_path):
    table = 'My items;;\r\nID;Text;stretch\r\n\r\n01;"Well; a café.";1,5\r\n'
    (tmp_path / "items.csv").write_bytes(table.encode("cp1252"))
    made = build("items: items.csv\nconditions: {a: , b: {edits: {duration: {factor: $stretch}}}}")
    assert made.rows["01_a"]["text"] == "Well; a café."
    assert made.value("01_b", "speech_ms_asked") == approx(1.5 * made.value("01_a", "speech_ms_asked"), abs=1)


def test_a_phone_of_no_length_has_no_measured_gain_and_is_no_stimulus_alone(build, tmp_path):
    (tmp_path / "z.pho").write_text("m 0\ni: 200\n")
    made = build("items: [{pho: z.pho}]\nedits: {phone: 1, intensity: {db: 3}}")
    assert made.rows["1"]["edit1_gain_db_measured"] == ""
    (tmp_path / "z.pho").write_text("_ 10\nm 0\ni: 0\n")
    assert "line 4: no phone" in build("items: [{pho: z.pho}]").err


def test_a_pause_after_each_word_leaves_the_closing_silence(build):
    made = build("items: [Mary will marry]\nedits: {each: word, pause: {ms: 300}}")
    assert made.value("1", "edit1_pause_ms_asked") == 300
    assert made.value("1", "duration_ms") - made.value("1", "speech_ms_asked") == approx(200, abs=1)


@pytest.mark.parametrize(
    ("use", "middle"),
    [
        ("edits: {pitch: {semitones: $x}}", 5),
        ("edits: {contour: {add_semitones: [0, $x]}}", 5),
        ("pitch_shift: $x", 5),
        ("edits: {pitch: {hz: $x}}", 4),
    ],
)
def test_steps_of_semitones_are_equal_whatever_the_unit_of_the_values(use, middle):
    text = "version: 1\nitems: [Hi]\ncontinuum: {x: {from: 2, to: 8, steps: 3, spacing: semitones}}\n"
    stimuli = read_stimuli(parse_design(text + use, "d.yaml")).stimuli
    assert [float(one.values["x"]) for one in stimuli] == [2, middle, 8]


def test_a_missing_diphone_is_an_error_unless_repair_is_allowed(build):
    refused = build("items: [{phones: 'b a d'}]", voice="de2")
    assert refused.code == 2
    assert "line 4" in refused.err and "d-_" in refused.err and "repair: true" in refused.err
    repaired = build("items: [{phones: 'b a d'}]\nrepair: true", voice="de2")
    assert "d-_" in repaired.rows["1"]["repairs"]
    assert repaired.err.count("warning") == 1


@pytest.mark.parametrize(
    ("body", "line", "says"),
    [
        ("items: [Hi]\nconditons: {}", 5, "Did you mean 'conditions'"),
        ("items: [Hi]\nconditions:\n  a:\n    rate: 1\n    duration: klat", 8, "klatt"),
        ("items: [Hi]\nconditions:\n  a: {voice: xx9}", 6, "Voices found"),
        ("items: [Hi there]\nedits:\n  - {word: their, pitch: {hz: 100}}", 6, "Hi, there"),
        ("items: [Hi hi]\nedits: {word: hi, pitch: {hz: 100}}", 5, "word 1 and 2"),
        ("items: [Hi]\nedits: {pitch: 3}", 5, "semitones, hz, add_hz"),
        ("items: [Hi]\nedits: {pitch: {semitones: 40}}", 5, "40 to 600"),
        ("items: [Hi]\nedits: {duration: {factor: -1}}", 5, "duration would be"),
        ("items: [Hi]\nedits: {word: $targt, pause: {ms: 1}}", 5, "'targt'"),
        ("items: [Hi]\ncontinuum: {x: {from: 1, to: 2, steps: 3}}", 5, "uses $x"),
        ("items: [Hi]\nconditions: {a: {timing_from: b}, b: {melody_from: a}}", 5, "circle"),
        ("items: [Hi]\nconditions: {a: , b: {timing_from: a, rate: 2}}", 5, "no effect"),
        ("items:\n  - {ipa: bʁa}", 5, "'ʁ'"),
        ("items:\n  - {text: Hi, textgird: a}", 5, "'textgrid'"),
        ("items:\n  - {text: Hi, sha256: a}", 5, "its own use"),
        ("items:\n  - {id: a, text: Hi}\n  - {id: a, text: Ho}", 6, "line 5"),
        ("items:\n  - {recording: none.wav, text: Hi}", 5, "none.wav"),
        ("items:\n  - {text: Hi, List: a}", 5, "named 'list'"),
        ("items:\n  - {id: ' a', text: Hi}", 5, "cannot be a name"),
        ("items: none.csv", 4, "none.csv"),
        (STREAM % "repetitions: [9, 2, 2]", 4, "following itself"),
        (STREAM % "repetitions: 2", 4, "fade_ms"),
        (STREAM % "part_words: [kuː.mɑː]", 4, "is a word of the stream"),
        ("items: [Hi there]\nedits: {word: there, pause: {ms: 500}}", 5, "trail_ms"),
        ("items: [Hi]\nconditions: {a: {pitch: {semitones: 2}}}", 5, "or an edit"),
        ("items: [Hi]\nlistening: {type: ab}", 5, "two values"),
    ],
)
def test_a_mistake_is_named_with_its_line_before_anything_is_written(build, body, line, says):
    made = build(body)
    assert made.code == 2
    assert f"design.yaml, line {line}: " in made.err and says in made.err
    assert not made.folder.exists()
