"""Signals, a killed worker and a full disk, for each command that has workers."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from ttsprosody import Style
from ttsprosody.parallel.transfer import contents

resource = pytest.importorskip("resource", reason="Windows has neither these limits nor these signals.")

COMMANDS = {
    "align": "align corpus --lang en-US -o",
    "annotate": "annotate corpus --lang en-US -o",
    "train": "train corpus --lang en-US --prior none --models klatt --no-summary -o",
    "stimuli": "stimuli design.yaml -o",
    "say": "say --lines -f lines.txt --out-dir",
}


@pytest.fixture(autouse=True)
def plenty_to_do(recordings, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = (recordings / "s0.txt").read_text()
    Path("corpus").mkdir()
    for number in range(400):
        Path(f"corpus/t{number}.wav").symlink_to(recordings / "s0.wav")
    Path("corpus/metadata.csv").write_text("".join(f"t{number}|{text}\n" for number in range(400)))
    Path("lines.txt").write_text(f"{text}\n" * 4000)
    items = {f"s{number}": text for number in range(60)}
    Path("design.yaml").write_text(json.dumps({"version": 1, "style": "rules", "items": items}))


def earlier_result(name):
    if name == "train":
        Style("en-US").save("out")
    else:
        Path("out").mkdir()
        for file in ("confidence.csv", "words.csv", "t0.TextGrid", "4000.wav"):
            Path("out", file).write_text("earlier")
    return contents(Path("out"))


def workers_of(process):
    while process.poll() is None:
        ours = psutil.Process(process.pid)
        workers = [child for child in ours.children() if is_fork(child, ours)]
        if len(workers) == 2 and all(sum(one.cpu_times()[:2]) > 0.1 for one in workers):
            return workers
        time.sleep(0.02)
    pytest.fail(process.stderr.read())


def is_fork(child, parent):
    try:
        return child.cmdline() == parent.cmdline()
    except psutil.NoSuchProcess:
        return False


@pytest.mark.skipif(sys.platform != "linux", reason="It looks for forked workers.")
@pytest.mark.parametrize(
    ("name", "stop"),
    [
        ("align", signal.SIGINT),
        ("annotate", signal.SIGTERM),
        ("train", signal.SIGINT),
        ("stimuli", signal.SIGTERM),
        ("align", signal.SIGKILL),
        ("say", signal.SIGKILL),
    ],
)
def test_a_signal_or_a_killed_worker_leaves_the_earlier_result_and_no_process(name, stop):
    before = earlier_result(name)
    arguments = [sys.executable, "-m", "ttsprosody", *COMMANDS[name].split(), "out", "--jobs", "2"]
    environment = os.environ | {"TTSPROSODY_CACHE": str(Path("../interrupted-cache").absolute())}
    with subprocess.Popen(
        arguments, env=environment, stderr=subprocess.PIPE, text=True, start_new_session=True
    ) as process:
        workers = workers_of(process)
        if stop == signal.SIGKILL:
            workers[0].kill()
        else:
            os.killpg(process.pid, stop)
        said = process.stderr.read()
    if stop == signal.SIGKILL:
        assert (process.returncode, said.count("\n")) == (1, 1) and "worker process died" in said
    else:
        assert (process.returncode, said) == (128 + stop, "")
    assert not any(worker.is_running() for worker in workers)
    assert not list(Path().rglob(".*"))
    after = contents(Path("out"))
    assert after.items() >= before.items() if name == "say" else after == before


@pytest.mark.parametrize("name", ["align", "annotate", "train"])
def test_a_full_disk_is_one_message_and_leaves_the_earlier_result(name, cli):
    before, limits = earlier_result(name), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (400, limits[1]))
    try:
        done = cli(*COMMANDS[name].split(), "out", "--limit", 2)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert (done.code, done.err.count("\n")) == (1, 1) and "Free some space" in done.err
    assert contents(Path("out")) == before
    assert not list(Path().rglob(".*"))
