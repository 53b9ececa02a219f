"""Full disks, signals and odd surroundings."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from ttsprosody import BackendError, InputError, Synthesizer
from ttsprosody.files.writing import write_file
from ttsprosody.synthesis.output import write_speech

PROGRAM = [sys.executable, "-m", "ttsprosody"]


@pytest.fixture(scope="module")
def speech():
    with Synthesizer("us1", style="rules") as tts:
        return tts.speak("The disk is nearly full.")


@contextmanager
def room_for(n_bytes):
    resource = pytest.importorskip("resource")
    earlier = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (n_bytes, earlier[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, earlier)


@pytest.mark.parametrize("name", ["wav", "flac", "ogg", "mp3", "json"])
def test_a_file_that_lacks_room_for_its_last_bytes_is_named_and_not_kept(speech, tmp_path, name):
    path = tmp_path / f"a.{name}"
    speech.save(path)
    size = path.stat().st_size
    path.unlink()
    with pytest.raises(BackendError, match=rf"a\.{name}: File too large"), room_for(size - 20):
        write_speech([speech], [path, tmp_path / "b.srt"])
    assert not list(tmp_path.iterdir())


@pytest.mark.linux
def test_full_standard_output_is_named_once(tmp_path):
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        arguments = [*PROGRAM, "say", "Hi.", "-o", "-", "-o", tmp_path / "a.json"]
        done = subprocess.run(arguments, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (1, 1) and "standard output" in done.stderr
    assert not list(tmp_path.iterdir())


def test_it_speaks_with_standard_output_closed(cli, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        assert cli("say", "Hi.", "-o", tmp_path / "a.wav").code == 0
        sys.stdout.close()


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, getattr(signal, "SIGHUP", 1)])
@pytest.mark.linux
def test_a_signal_to_all_its_processes_leaves_no_scratch_file(tmp_path, stop):
    (tmp_path / "lines.txt").write_text("The birch canoe slid on the smooth planks.\n" * 3000)
    out = tmp_path / "out"
    arguments = [*PROGRAM, "say", "--lines", "-f", tmp_path / "lines.txt", "--out-dir", out, "--jobs", "2"]
    with subprocess.Popen(
        arguments,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(stop, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(out.rglob("0018.wav")):
            time.sleep(0.02)
        os.killpg(process.pid, stop)
        assert process.stderr.read() == b""
    assert process.returncode == 128 + stop and not out.exists()


@pytest.mark.linux
def test_a_replaced_file_keeps_its_mode(tmp_path):
    (tmp_path / "a.txt").touch(0o600)
    write_file(tmp_path / "a.txt", "private")
    assert (tmp_path / "a.txt").stat().st_mode & 0o777 == 0o600


@pytest.mark.linux
def test_a_read_only_file_is_not_replaced(tmp_path, monkeypatch):
    (tmp_path / "a.txt").touch(0o444)
    if os.geteuid() == 0:
        monkeypatch.setattr(os, "access", lambda *_: False)  # Root may write anything.
    with pytest.raises(InputError, match="read-only"):
        write_file(tmp_path / "a.txt", "new")


@pytest.mark.parametrize(
    ("arguments", "message"), [(["-o", "wav"], "no extension"), (["--style", "x" * 300], "Unknown style")]
)
def test_odd_names_are_the_users_mistake(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    done = cli("say", "Hi.", *arguments)
    assert done.code == 2 and message in done.err


@pytest.mark.parametrize("player", ["no-such-player", "cat 'open"])
def test_a_player_that_cannot_be_run_is_named(cli, monkeypatch, player):
    monkeypatch.setenv("TTSPROSODY_PLAYER", player)
    done = cli("say", "Hi.")
    assert done.code == 2 and player in done.err


def test_label_takes_the_style_of_the_voice_as_say_does(cli, tmp_path):
    description = {"format_version": 1, "like": "us1", "database": "us1", "style": "absent"}
    (tmp_path / "mine.yaml").write_text(json.dumps(description))
    for name in ("say", "label"):
        assert "Unknown style 'absent'" in cli(name, "Hi.", "--voice", tmp_path / "mine.yaml").err


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_an_argument_that_the_locale_cannot_decode_keeps_its_letters(cli, encoding):
    argument = "café".encode(encoding).decode("ascii", "surrogateescape")
    assert json.loads(cli("label", "--json", argument).out)["words"][0]["text"] == "café"


def test_an_mbrola_that_is_not_there_is_the_users_mistake(cli, tmp_path):
    done = cli("say", "Hi.", "--mbrola", tmp_path / "nope", "-o", tmp_path / "a.wav")
    assert done.code == 2 and "--mbrola" in done.err and not list(tmp_path.iterdir())


def test_a_killed_mbrola_costs_no_earlier_result(cli, tmp_path):
    earlier = [tmp_path / "a.wav", tmp_path / "a.json"]
    for path in earlier:
        path.write_text("earlier")
    done = cli("say", "Hi.", "--mbrola", "sh -c 'kill -9 $$'", "-o", earlier[0], "-o", earlier[1])
    assert done.code == 1 and "killed by signal 9" in done.err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"] * 2


def test_help_for_a_reader_that_has_gone_gives_no_complaint():
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    with Path("/dev/full").open("w") as full:
        arguments = [sys.executable, "-m", "ttsprosody", "--help"]
        assert subprocess.run(arguments, stdout=full, stderr=subprocess.PIPE, env=environment).stderr == b""
