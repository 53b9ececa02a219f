"""A later run clears away what `kill -9` left, and never what a living one is writing."""

import subprocess
import sys

import pytest

from ttsprosody.files.scratch import files_in

WRITER = """
import os, pathlib, shutil, sys
from ttsprosody.files.writing import staged
from ttsprosody.files.writing import atomic_directory, atomic_file

def wait(*_):
    print(flush=True)
    sys.stdin.read()

def wait_to_move_in(move):
    return lambda old, new: (wait() if "new" in pathlib.Path(old).parts else None, move(old, new))

kind, moment, folder = sys.argv[1:]
os.chdir(folder)
if moment == "swapping":
    shutil.move, pathlib.Path.rename = map(wait_to_move_in, (shutil.move, pathlib.Path.rename))
with {"file": atomic_file("a.txt"), "set": staged("."), "folder": atomic_directory("style")}[kind] as new:
    (new if kind == "file" else new / "a.txt").write_text("new")
    if moment == "writing":
        wait()
"""


def start(kind, moment, folder):
    words = [sys.executable, "-c", WRITER, kind, moment, folder]
    process = subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert process.stdout.readline().isspace()
    return process


def write_another(folder):
    code = f"from ttsprosody.files.writing import write_file; write_file({str(folder / 'b.txt')!r}, 'b')"
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("kind", "moment"),
    [
        ("file", "writing"),
        ("set", "writing"),
        ("folder", "writing"),
        ("set", "swapping"),
        ("folder", "swapping"),
    ],
)
@pytest.mark.linux
def test_a_killed_writer_costs_no_earlier_file_and_leaves_nothing_for_long(kind, moment, tmp_path):
    (tmp_path / "style").mkdir()
    for name in ("a.txt", "style/a.txt", ".notes.part.txt"):
        (tmp_path / name).write_text("earlier")
    with start(kind, moment, tmp_path) as process:
        process.kill()
    assert len(list(tmp_path.glob(".*"))) == 2
    write_another(tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == [".notes.part.txt", "a.txt", "b.txt", "style"]
    assert [(tmp_path / name).read_text() for name in ("a.txt", "style/a.txt")] == ["earlier"] * 2


@pytest.mark.parametrize(("kind", "name"), [("file", "a.txt"), ("set", "a.txt"), ("folder", "style/a.txt")])
def test_a_living_writer_is_left_alone(kind, name, tmp_path):
    with start(kind, "writing", tmp_path) as process:
        write_another(tmp_path)
    assert (process.returncode, files_in(tmp_path)) == (0, sorted([name, "b.txt"]))
