"""What differs between systems. Where Windows cannot be had, its behaviour is played by a stand-in."""

import io
import json
import os
import subprocess
import sys
from pathlib import Path

import platformdirs
import pytest

from ttsprosody import InputError, Synthesizer
from ttsprosody.cli.main import main
from ttsprosody.files import writing
from ttsprosody.files.cache import cache_directory, data_directory
from ttsprosody.files.shell import command_words, quoted
from ttsprosody.parallel.progress import counted


@pytest.mark.parametrize(
    ("directory", "kind", "earlier"),
    [(data_directory, "data", ".local/share"), (cache_directory, "cache", ".cache")],
)
def test_a_folder_is_the_systems_unless_an_earlier_release_made_one(
    tmp_path, monkeypatch, directory, kind, earlier
):
    for name in ("XDG_DATA_HOME", "XDG_CACHE_HOME", "TTSPROSODY_CACHE"):
        monkeypatch.delenv(name, raising=False)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.setattr(platformdirs, f"user_{kind}_path", lambda name, appauthor: Path("Library", name))
    assert directory() == Path("Library/ttsprosody")
    (tmp_path / earlier / "ttsprosody").mkdir(parents=True)
    assert directory() == tmp_path / earlier / "ttsprosody"


def test_commands_keep_the_backslashes_of_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert command_words(r'"C:\Program Files\a.exe" -I \\nas\b') == [
        r"C:\Program Files\a.exe",
        "-I",
        r"\\nas\b",
    ]
    assert (quoted("a\\b\\"), quoted("my voice\\")) == ("a\\b\\", '"my voice/"')


@pytest.mark.parametrize(("n_refusals", "kept"), [(2, "new"), (99, "old")])
def test_a_file_that_is_open_elsewhere_is_waited_for_and_then_named(tmp_path, monkeypatch, n_refusals, kept):
    refusals, replace = iter(range(n_refusals)), Path.replace

    def refuse(source, target):
        if next(refusals, None) is None:
            return replace(source, target)
        (error := PermissionError()).winerror = 32
        raise error

    (path := tmp_path / "a.txt").write_text("old")
    monkeypatch.setattr(Path, "replace", refuse)
    monkeypatch.setattr(writing, "_WAITS_S", (0.001,) * 3)
    try:
        writing.write_file(path, "new")
    except InputError as error:
        assert "a.txt: it is open in another program" in str(error) and kept == "old"
    assert [one.read_text() for one in tmp_path.iterdir()] == [kept]


def test_a_set_of_files_stays_whole_while_one_of_them_is_open(tmp_path):
    for name in "ab":
        (tmp_path / name).write_text("old")
    try:
        with (tmp_path / "b").open(), writing.staged(tmp_path) as new:
            for name in "ab":
                (new / name).write_text("new")
    except InputError as error:
        assert "open in another program" in str(error)
    assert [one.read_text() for one in tmp_path.iterdir()] == ["old" if os.name == "nt" else "new"] * 2


def console(monkeypatch, name, encoding, *, is_terminal):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, name, stream)
    return stream.buffer


@pytest.mark.parametrize(("is_terminal", "shown"), [(True, rb"\u0283"), (False, "ʃ".encode())])
def test_a_terminal_that_lacks_ipa_gets_escapes_and_a_pipe_gets_utf_8(monkeypatch, is_terminal, shown):
    out = console(monkeypatch, "stdout", "cp437", is_terminal=is_terminal)
    with pytest.raises(SystemExit, match="0"):
        main(["say", "--help"])
    assert main(["label", "She"]) == 0 and shown in out.getvalue()


def test_the_progress_bar_suits_a_terminal_without_blocks_or_escape_codes(monkeypatch):
    err = console(monkeypatch, "stderr", "ascii", is_terminal=True)
    monkeypatch.setattr("ttsprosody.parallel.progress._FIRST_S", 0)
    list(counted("ab", 2, ""))
    assert b"###..." in err.getvalue() and b"\x1b" not in err.getvalue()


def test_without_fork_other_processes_speak_the_same_bytes(cli, tmp_path, monkeypatch):
    text = "The ferry that leaves the harbour at noon is waiting for Zorblat."
    (tmp_path / "mine.tsv").write_text("Zorblat\tˈzɔɹblæt\n", encoding="utf-8")
    (tmp_path / "lines.txt").write_text(f"{text}\n" * 12)
    Synthesizer("us-slt", lexicon=tmp_path / "mine.tsv").speak(text).save(tmp_path / "own.wav")
    monkeypatch.setattr("ttsprosody.parallel.workers._CAN_FORK", False)
    monkeypatch.setattr("ttsprosody.synthesis.pipeline.render_plan", None)  # This process cannot speak now.
    options = "-v", "us-slt", "--lexicon", tmp_path / "mine.tsv", "--jobs", 2, "--out-dir", tmp_path / "out"
    result = cli("say", "--lines", "-f", tmp_path / "lines.txt", *options)
    assert (result.code, result.err) == (0, "")
    assert [one.read_bytes() for one in (tmp_path / "out").iterdir()] == [
        (tmp_path / "own.wav").read_bytes()
    ] * 12


def test_without_the_systems_espeak_the_wheels_pronounces_one_language_after_another():
    code = """
from ttsprosody.text.pronunciation import espeak
assert "espeakng_loader" in espeak.find_library(())
assert (espeak.phonemise("chat", "fr-fr"), espeak.phonemise("si", "es")) == ("ʃ_ˈa", "s_ˈi")
print("said")
"""
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).stdout.strip() == b"said"


def test_a_design_names_its_engine_and_so_does_the_record(cli, tmp_path):
    (tmp_path / "design.yaml").write_text("version: 1\nengine: builtin\nitems: [Hello.]\n")
    assert cli("stimuli", tmp_path / "design.yaml", "-o", tmp_path / "study", "--jobs", 1).code == 0
    record = json.loads((tmp_path / "study/record.json").read_bytes())
    assert (record["engine"], list(record["voices"])) == ("builtin", ["us-slt"])
    assert "mbrola" not in record["versions"]
