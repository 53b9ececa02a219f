import csv
import io
import json
import subprocess
import sys
import wave

import pytest
import soundfile
from praatio import textgrid

from ttsprosody.cli.main import COMMANDS
from ttsprosody.parallel.transfer import contents


def test_say_writes_every_format(cli, tmp_path):
    names = ["wav", "flac", "ogg", "mp3", "pho", "TextGrid", "json", "srt", "png"]
    outputs = [part for name in names for part in ("-o", tmp_path / f"a.{name}")]
    assert cli("say", "“Pay $25,” she said. Why?", *outputs).code == 0
    timings = json.loads((tmp_path / "a.json").read_text())
    length = timings["phones"][-1]["end"]
    for name in names[:4]:
        assert soundfile.info(tmp_path / f"a.{name}").duration == pytest.approx(
            length, abs=0.1 if name == "mp3" else 1e-4
        )
    assert sum(
        float(line.split()[1]) for line in (tmp_path / "a.pho").read_text().splitlines()
    ) == pytest.approx(1000 * length, abs=2)
    grid = textgrid.openTextgrid(str(tmp_path / "a.TextGrid"), includeEmptyIntervals=False)
    assert grid.tierNames == ("words", "syllables", "phones")
    assert [entry.label for entry in grid.getTier("words").entries] == [
        word["text"] for word in timings["words"]
    ]
    assert (tmp_path / "a.srt").read_text().split("\n")[2::4] == ["“Pay $25,” she said.", "Why?"]
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_a_pipe_gets_a_wav_with_its_true_length(command):
    done = command("say", "-o", "-", stdin="Hello there.".encode("utf-16"))
    with wave.open(io.BytesIO(done.stdout)) as file:
        assert 2 * file.getnframes() == len(done.stdout) - 44 > 16000
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_closed_pipe_leaves_no_traceback():
    arguments = [sys.executable, "-m", "ttsprosody", "say", "Hello there. " * 20, "-o", "-"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


def test_lines_keep_their_numbers(cli, tmp_path):
    (tmp_path / "lines.txt").write_text("One.\r\n\r\n?!\r\nThree.\r\n")
    done = cli(
        "say", "--lines", "-f", tmp_path / "lines.txt", "--out-dir", tmp_path / "out", "--format", "wav,json"
    )
    assert done.code == 0 and "Item 2: There is nothing to say" in done.err
    assert len(list((tmp_path / "out").iterdir())) == 6
    assert json.loads((tmp_path / "out/0003.json").read_text())["words"][0]["text"] == "Three"


def test_without_an_output_the_speech_goes_to_a_player(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("TTSPROSODY_PLAYER", f"cp -t {tmp_path}")
    assert cli("say", "Hello.").code == 0
    assert soundfile.info(next(tmp_path.glob("*.wav"))).duration > 0.4
    monkeypatch.setenv("TTSPROSODY_PLAYER", "false")
    done = cli("say", "Hello.")
    assert done.code == 1 and "-o FILE.wav" in done.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([""], "the text is empty"),
        (["?! ..."], "nothing to say"),
        (["Привет, мир"], "Привет"),
        (["-f", "binary"], "not a text file"),
        (["-f", "absent.txt"], "No such file"),
        (["Hi", "--voice", "xx9"], "Unknown voice"),
        (["Hi", "--pitch", "sing"], "Unknown pitch model"),
        (["Hi", "-o", "binary/a.wav"], "Cannot write"),
        (["Hi", "-o", "absent/a.wav"], "Cannot write"),
        (["Hi", "-o", "a.aiff"], "Unknown output format"),
        (["Hi", "--lines"], "--out-dir"),
        (["--ssml", 'Hi. <voice name="en1">Ho.</voice>', "-o", "a.pho"], "one voice"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_earlier_files_alone(
    cli, tmp_path, monkeypatch, arguments, message
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "binary").write_bytes(bytes(range(256)))
    (tmp_path / "out.wav").write_text("earlier")
    done = cli("say", "-o", "out.wav", *arguments)
    assert done.code == 2 and done.err.count("error:") == 1 and message in done.err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["binary", "out.wav"]
    assert (tmp_path / "out.wav").read_text() == "earlier"


def test_render_names_the_broken_line(cli, tmp_path):
    (tmp_path / "a.pho").write_text("_ 100\nm 80\nA: long\n")
    done = cli("render", tmp_path / "a.pho", "--voice", "en1", "-o", tmp_path / "a.wav")
    assert done.code == 2 and "line 3" in done.err and not (tmp_path / "a.wav").exists()


def test_render_reports_a_repair_unless_strict_refuses_it(cli, tmp_path):
    (tmp_path / "a.pho").write_text("_ 100\n4 40\nA 200 50 120\n_ 100\n")
    arguments = ("render", tmp_path / "a.pho", "--voice", "us3", "-o", tmp_path / "a.wav")
    refused = cli(*arguments, "--strict")
    assert refused.code == 2 and "_-4" in refused.err
    repaired = cli(*arguments)
    assert repaired.code == 0 and "_-4" in repaired.err
    assert soundfile.info(tmp_path / "a.wav").duration == 0.44


def test_label_gives_the_documented_json(cli):
    first, second = map(json.loads, cli("label", "--lines", "--json", "Did you say 42?\n…").out.splitlines())
    forty = first["words"][3]
    assert (forty["text"], forty["span"], forty["pos"], forty["boundary"]) == ("forty", [12, 14], "NUM", 0)
    assert forty["syllables"][0] == {"stress": 1, "phones": ["f", "ɔ", "ɹ"]}
    assert second == {"format_version": 1, "text": "…", "words": []}


def test_label_explains_rules_and_gives_features(cli):
    assert (
        "nasal_assimilation_to_lips: t ɛ n → t ɛ m"
        in cli("label", "ten pens", "--register", "casual", "--explain").out
    )
    rows = list(csv.DictReader(io.StringIO(cli("label", "Go on", "--features").out)))
    assert [(row["phone"], row["word_in_phrase"]) for row in rows] == [
        ("ɡ", "0"),
        ("oʊ", "0"),
        ("ɑ", "1"),
        ("n", "1"),
    ]


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_examples_and_loads_no_numpy(name):
    code = f"from ttsprosody.cli.main import main; main([{name!r}, '--help'])"
    done = subprocess.run([sys.executable, "-X", "importtime", "-c", code], capture_output=True, text=True)
    assert f"ttsprosody {name}" in done.stdout.partition("examples:")[2]
    assert "numpy" not in done.stderr


def test_speaking_dictionary_words_loads_no_heavy_package(command, tmp_path):
    for _ in range(2):  # The first run may fill the cache.
        done = command(
            "say", "The cat sat on 42 mats.", "-o", tmp_path / "a.wav", env={"PYTHONPROFILEIMPORTTIME": "1"}
        )
    imported = {line.split("|")[-1].strip() for line in done.stderr.decode().splitlines()}
    assert "numpy" in imported and imported.isdisjoint(
        {"scipy", "phonemizer", "yaml", "matplotlib", "soundfile"}
    )


@pytest.mark.parametrize("arguments", [[""], ["--lines", "<speak>Hi"]])
def test_a_failure_leaves_no_empty_folder(cli, tmp_path, arguments):
    assert cli("say", *arguments, "--out-dir", tmp_path / "new" / "out").code == 2
    assert not list(tmp_path.iterdir())


def test_lines_on_several_processes_give_the_files_and_warnings_of_one(cli, tmp_path):
    lines = "\n".join(["The ferry leaves before the shops open, and nobody is ever on it.", "?!"] * 12)
    one, two = (cli("say", "--lines", lines, "--out-dir", tmp_path / n, "--jobs", n) for n in "12")
    assert one == two and "Item 24: There is nothing to say" in two.err
    assert contents(tmp_path / "1") == contents(tmp_path / "2")


def test_a_cluster_is_refused_for_one_whole_text(cli):
    done = cli("say", "Hi", "--cluster", "")
    assert done.code == 2 and "--lines and --out-dir" in done.err


def test_a_list_that_fails_midway_leaves_the_earlier_set_whole(cli, tmp_path):
    assert cli("say", "One.\nTwo.", "--lines", "--out-dir", tmp_path).code == 0
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert cli("say", "Three.\n<broken", "--ssml", "--lines", "--out-dir", tmp_path).code == 2
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_workers_leave_nothing_in_the_temporary_folder(command, tmp_path):
    (tmp_path / "tmp").mkdir()
    lines = b"El zorro salta sobre el perro que duerme.\n" * 30
    arguments = ["--lines", "--lang", "es", "--jobs", 2, "--out-dir", tmp_path / "out"]
    assert command("say", *arguments, stdin=lines, env={"TMPDIR": str(tmp_path / "tmp")}).returncode == 0
    assert list((tmp_path / "tmp").iterdir()) == []
