"""The commands on a real Dask cluster: a scheduler and workers of our own, on the loopback interface."""

import json
import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
import pytest

import ttsprosody
from ttsprosody import Style, Synthesizer
from ttsprosody.core.languages import load_rules
from ttsprosody.errors import BackendError
from ttsprosody.mbrola.voice import Voice
from ttsprosody.parallel.transfer import contents
from ttsprosody.parallel.workers import in_order, open_workers

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The workers are forked.")

SENTENCES = load_rules("en-US", "language")["sample_sentences"][:8]

# Starting Python, Dask and scipy takes seconds, so one process does it and forks a worker per line of input.
# If the file `trap` exists, the worker that finishes the third task is killed before it can answer.
WORKERS = """
import asyncio, os, signal, sys
from contextlib import suppress
import parselmouth, scipy.interpolate, scipy.signal, ttsprosody.experiment.stimuli
from distributed import Worker
from ttsprosody.parallel import cluster

def do_batch(work, batch, real=cluster.do_batch):
    outcome = real(work, batch)
    with open("done", "a") as tally:
        tally.write("x")
    if os.path.getsize("done") > 2:
        with suppress(FileNotFoundError):
            os.remove("trap")
            os.kill(os.getpid(), signal.SIGKILL)
    return outcome

async def work(address):
    async with Worker(address, host="127.0.0.1", nthreads=3, dashboard_address="127.0.0.1:0", dashboard=False,
                      memory_limit=0, local_directory=".", death_timeout=5) as worker:
        await worker.finished()

cluster.do_batch = do_batch
for line in sys.stdin:
    address, fault = line.split()
    if not os.fork():
        if fault == "old":
            cluster._RELEASE = "0.0.1"
        if fault == "bare":
            sys.modules["ttsprosody.parallel.cluster"] = None
        asyncio.run(work(address))
        os._exit(0)
"""
SCHEDULER = """
import asyncio, sys
from distributed import Scheduler
sys.modules["ttsprosody"] = None

async def serve():
    async with Scheduler(host="127.0.0.1", port=0, dashboard_address="127.0.0.1:0", dashboard=False) as one:
        print(one.address, flush=True)
        await one.finished()

asyncio.run(serve())
"""


@contextmanager
def running(code, folder):
    environment = os.environ | {"TTSPROSODY_CACHE": str(folder / "cache"), "OPENBLAS_NUM_THREADS": "1"}
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [sys.executable, "-c", code], cwd=folder, env=environment, text=True, start_new_session=True,
        stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL,
    ) as process:  # fmt: skip
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def until(condition):
    for _ in range(2400):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("It never happened.")


class Farm:
    def __init__(self, folder, scheduler, forker):
        self.folder, self.scheduler, self.forker = folder, scheduler, forker
        self.address = scheduler.stdout.readline().strip()
        self.client = distributed.Client(self.address, set_as_default=False)

    def staff(self, *faults):
        """Replace the workers by one for each of `faults`."""
        for child in psutil.Process(self.forker.pid).children():
            child.kill()
        until(lambda: not self.client.nthreads())
        self.forker.stdin.write("".join(f"{self.address} {fault}\n" for fault in faults))
        self.forker.stdin.flush()
        until(lambda: len(self.client.nthreads()) == len(faults))

    def n_tasks(self):
        return self.client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks))


@pytest.fixture(scope="module")
def farm(tmp_path_factory):
    folder = tmp_path_factory.mktemp("farm")
    with running(SCHEDULER, folder) as scheduler, running(WORKERS, folder) as forker:
        farm = Farm(folder, scheduler, forker)
        yield farm
        farm.client.close()


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    (folder / "corpus").mkdir()
    with Synthesizer("us1", style="rules") as tts:
        for index, text in enumerate(SENTENCES):
            tts.speak(text).save(folder / "corpus" / f"s{index}.wav")
            (folder / "corpus" / f"s{index}.txt").write_text(text)
    (folder / "corpus" / "junk.wav").write_text("not audio")
    (folder / "corpus" / "junk.txt").write_text("Hello.")
    (folder / "lines.txt").write_text("\n".join([*SENTENCES[:5], "?!", "Say tomato.", *SENTENCES[5:]]))
    (folder / "words.tsv").write_text("tomato\tbanana\n")
    Style("en-US").save(folder / "mine")
    design = {
        "version": 1,
        "voice": "us1",
        "style": "rules",
        "items": dict(zip("abcdef", SENTENCES, strict=False)),
    }
    (folder / "design.yaml").write_text(json.dumps(design))
    return folder


@pytest.fixture(autouse=True)
def client_side(inputs, tmp_path, monkeypatch):
    """Paths are relative to a folder that is not the workers', and every item is a task."""
    shutil.copytree(inputs, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        "ttsprosody.corpus.measure.audio_file.cache_directory", lambda: inputs.parent / "measured"
    )
    monkeypatch.setattr("ttsprosody.parallel.workers._CLUSTER_BATCH_CHARACTERS", 1)


SAY = "say --lines -f lines.txt --out-dir"
COMMANDS = {
    "align": "align corpus --lang en-US -o",
    "annotate": "annotate corpus --lang en-US -o",
    "train": "train corpus --lang en-US --prior none --models cart,klatt,fitted --no-summary -o",
    "stimuli": "stimuli design.yaml -o",
    "say": "say --lines -f lines.txt --lexicon words.tsv --style mine --format wav,pho,json --out-dir",
}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_cluster_that_loses_a_worker_midway_gives_the_bytes_of_one_process(name, farm, cli, monkeypatch):
    monkeypatch.setattr("ttsprosody.corpus.annotation.export._SAMPLE_CHARACTERS", 250)
    alone = cli(*COMMANDS[name].split(), "out", "--jobs", 1)
    assert alone.code == 0, alone.err
    Path("out").rename("alone")
    farm.staff("none", "none")
    (farm.folder / "done").write_text("")
    (farm.folder / "trap").touch()
    spread = cli(*COMMANDS[name].split(), "out", "--cluster", farm.address)
    assert len(farm.client.nthreads()) == 1
    assert (spread.code, spread.out, spread.err) == (0, alone.out, alone.err)
    assert len(contents(Path("out"))) > 5
    assert contents(Path("out")) == contents(Path("alone"))
    assert {"say": "Item 6: There is nothing", "stimuli": "Built 6"}.get(
        name, "corpus/junk.wav"
    ) in spread.err


@pytest.mark.parametrize(
    ("fault", "words"), [("old", "it has ttsprosody 0.0.1"), ("bare", "ttsprosody.parallel")]
)
def test_a_worker_without_our_release_is_named_as_the_cause(fault, words, farm, cli):
    farm.staff(fault)
    done = cli(*SAY.split(), "out", "--cluster", farm.address)
    assert (done.code, Path("out").exists()) == (1, False)
    assert words in done.err and f"Install ttsprosody {ttsprosody.__version__}" in done.err


def test_a_worker_without_the_program_or_the_very_voice_says_so(farm, cli, monkeypatch):
    farm.staff("none")
    Path("voices").mkdir()

    for name, content in {"us2": "like: us1\npitch_hz: 90", "zed": "like: us1"}.items():
        Path(f"voices/{name}.yaml").write_text(
            f"format_version: 1\ndatabase: {Voice.load('us1').path}\n{content}"
        )

    monkeypatch.setenv("TTSPROSODY_VOICES", str(Path("voices").absolute()))
    for options, words in {
        "--mbrola absent": "Cannot find or run 'absent'",
        "--voice zed": "Unknown voice 'zed'",
        "--voice us2": "its voice us2",
    }.items():
        done = cli(*SAY.split(), "out", "--cluster", farm.address, *options.split())
        assert (done.code, Path("out").exists()) == (1, False), done.err
        assert "On the cluster's worker at" in done.err and words in done.err
    assert cli(*SAY.split(), "out", "--cluster", farm.address, "--voice", "voices/zed.yaml").code == 0


def test_a_cluster_without_workers_is_waited_for_aloud_and_then_refused(farm, cli, monkeypatch):
    farm.staff()
    monkeypatch.setattr("ttsprosody.parallel.cluster._FIRST_WORKER_S", 0)
    done = cli(*SAY.split(), "out", "--cluster", farm.address)
    assert done.code == 1
    assert "no workers. Waiting" in done.err and "Start some with: dask worker" in done.err
    until(lambda: not farm.n_tasks())


def test_a_workers_own_address_is_not_taken_for_the_schedulers(farm, cli):
    farm.staff("none")
    assert "it is a Dask Worker" in cli(*SAY.split(), "out", "--cluster", *farm.client.nthreads()).err


def test_a_worker_that_joins_late_is_sent_the_work(farm):
    farm.staff("none")
    with open_workers(None, farm.address) as workers:
        results = in_order(abs, range(0, -12, -1), workers)
        head = [next(results) for _ in range(5)]
        farm.staff("none")
        assert [*head, *results] == list(range(12))


def test_ctrl_c_leaves_no_task_on_the_cluster(farm):
    farm.staff("none")
    Path("lines.txt").write_text("\n".join(SENTENCES * 500))
    arguments = [sys.executable, "-m", "ttsprosody", *SAY.split(), "out", "--cluster", farm.address]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE) as process:
        until(lambda: any(Path("out").rglob("0001.wav")))  # It is staged until all the items are done.
        process.send_signal(signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == (b"", 130)
    until(lambda: not farm.n_tasks())
    assert not Path("out").exists()


def test_a_scheduler_that_dies_is_one_message(tmp_path):
    with running(SCHEDULER, tmp_path) as scheduler:
        address = scheduler.stdout.readline().strip()
        arguments = [sys.executable, "-m", "ttsprosody", *SAY.split(), "out", "--cluster", address]
        with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True) as process:
            assert "no workers" in process.stderr.readline()
            scheduler.send_signal(signal.SIGKILL)
            assert (
                process.stderr.read()
                == f"error: The Dask scheduler at {address} has gone. Start it, and run again.\n"
            )
            assert process.wait() == 1


@pytest.mark.parametrize("listens", [False, True])
def test_a_port_that_is_closed_or_keeps_silent_is_refused(listens, monkeypatch):
    monkeypatch.setattr("ttsprosody.parallel.cluster._CONNECT_S", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        if listens:
            ours.listen()
        with (
            pytest.raises(BackendError, match="No Dask scheduler answers"),
            open_workers(None, f"127.0.0.1:{ours.getsockname()[1]}"),
        ):
            pass


@pytest.mark.parametrize(
    "address", ["", "8786", "tcp://", "tcp://127.0.0.1:port", "tcp://[", "file:///a.json"]
)
def test_what_is_no_address_is_refused_before_any_connection(address, cli, monkeypatch):
    monkeypatch.delattr("distributed.Client")
    done = cli(*SAY.split(), "out", "--cluster", address)
    assert (done.code, Path("out").exists()) == (2, False)
    assert "not the address of a Dask scheduler" in done.err


def test_a_missing_extra_is_named(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "needs the 'cluster' extra" in cli(*SAY.split(), "out", "--cluster", "").err
