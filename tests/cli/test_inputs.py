"""No command writes over a file that it reads."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from ttsprosody import Synthesizer
from ttsprosody.cli import espeak
from ttsprosody.parallel.transfer import contents

TEXT = "The ferry leaves at nine."


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    speech = Synthesizer("us1").speak(TEXT)
    for name in ("corpus", "out"):
        Path(name).mkdir()
    for name in ("corpus/a.wav", "a.TextGrid", "a.pho"):
        speech.save(name)
    for name in ("corpus/a.txt", "a.srt", "out/0001.json"):
        Path(name).write_text(TEXT)
    Path("words.json").write_text("ferry\tFEH-ree\n")
    Path("link.wav").symlink_to("corpus/a.wav")
    shutil.copytree(Path(__file__).parent.parent / "stored/style-1", "me")
    return tmp_path


@pytest.mark.parametrize(
    "line",
    [
        "copy corpus/a.wav -f corpus/a.txt -o b.pho -o corpus/a.wav",
        "copy corpus/a.wav -f corpus/a.txt -o link.wav",
        "copy corpus/a.wav --textgrid a.TextGrid -o out/../a.TextGrid",
        "render a.pho --voice us1 -o a.pho",
        "say -f a.srt -o a.srt",
        "say -f out/0001.json --out-dir out --format wav,json",
        "say Hi --lexicon words.json -o words.json",
        "say Hi --style me -o me/duration/klatt/model.json",
        "evaluate rules corpus --report corpus/a.txt",
        "evaluate rules corpus --report corpus/a.wav",
        "train corpus --lang en-US --prior me -o me",
    ],
)
def test_an_output_that_is_an_input_is_refused_and_nothing_changes(line, folder, cli):
    before, done = contents(folder), cli(*line.split())
    assert (done.code, "this command reads it" in done.err) == (2, True), done.err
    assert contents(folder) == before


def test_nor_is_a_file_on_standard_input_or_espeaks_text(folder):
    with Path("a.srt").open() as file:
        done = subprocess.run([sys.executable, "-m", "ttsprosody", "say", "-o", "a.srt"], stdin=file)
    assert (done.returncode, espeak.main(["-f", "a.srt", "-w", "a.srt"])) == (2, 2)
    assert Path("a.srt").read_text() == TEXT


def test_a_rebuild_keeps_the_earlier_stimulus_that_its_design_reads(folder, cli):
    Path("out/design.yaml").write_text("version: 1\nconditions: {a: {voice: us1}}\nitems: {one: Hello.}\n")
    for _ in range(2):  # The design lies where its copy goes.
        assert cli("stimuli", "out/design.yaml", "-o", "out").code == 0
    (pho,) = Path("out/pho").iterdir()
    Path("d.yaml").write_text(
        f"version: 1\nconditions: {{b: {{voice: us1}}}}\nitems: {{two: {{pho: {pho}}}}}\n"
    )
    done = cli("stimuli", "d.yaml", "-o", "out")
    assert (done.code, "this command reads it" in done.err, pho.exists()) == (2, True, True)
