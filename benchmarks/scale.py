"""What an hour of speech costs each command that can be spread over workers. It needs Linux.

    python -m benchmarks.scale CORPORA/en/kathleen

Each command runs on a few items and on many, with no measurement cached. The difference leaves out start-up.
"""

import argparse
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import numpy as np
import psutil
import soundfile
from distributed import Client

from ttsprosody.corpus.read import read_corpus

SIZES = {"align": (30, 150), "annotate": (30, 150), "train": (30, 150), "stimuli": (18, 90), "say": (40, 600)}
N_LISTED = 40_000
LISTING = """
import sys, time, psutil
from ttsprosody.corpus.read import read_corpus
before, start = psutil.Process().memory_info().rss, time.process_time()
read_corpus(sys.argv[1])
peak = next(int(line.split()[1]) for line in open("/proc/self/status") if line.startswith("VmHWM"))
print(time.process_time() - start, (1024 * peak - before) / 1e6)
"""


def run(arguments):
    """A command's own CPU seconds, those of its children, and its own peak memory in MB."""
    command, peak_mb = [sys.executable, "-m", "ttsprosody", *map(str, arguments)], 0.0
    with tempfile.TemporaryFile("w+") as log, subprocess.Popen(command, stdout=log, stderr=log) as process:
        while not os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT | os.WNOHANG):
            with suppress(IndexError):
                status = Path(f"/proc/{process.pid}/status").read_text()
                peak_mb = int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6
            time.sleep(0.05)
        own_s, children_s = np.reshape(psutil.Process(process.pid).cpu_times()[:4], (2, 2)).sum(axis=1)
        if process.wait():
            log.seek(0)
            sys.exit(log.read())
    return own_s, children_s, peak_mb


def tree_cpu_s(process):
    return sum(sum(one.cpu_times()[:4]) for one in (process, *process.children(recursive=True)))


@contextmanager
def local_cluster(folder):
    """The address, and the processes of the scheduler and of two workers."""
    common = ["--scheduler-file", folder / "scheduler.json", "--host", "127.0.0.1", "--no-dashboard"]
    common += ["--dashboard-address", "127.0.0.1:0"]
    with ExitStack() as stack:
        processes = []
        for role in (["scheduler", "--port", "0"], ["worker", "--nworkers", "2", "--nthreads", "1"]):
            command = [sys.executable, "-m", "dask", *role, *common]
            process = subprocess.Popen(command, cwd=folder, stderr=subprocess.DEVNULL, start_new_session=True)
            stack.enter_context(process)
            stack.callback(os.killpg, process.pid, signal.SIGKILL)
            processes.append(psutil.Process(process.pid))
        with Client(scheduler_file=str(folder / "scheduler.json")) as client:
            client.wait_for_workers(2, timeout=120)
            address = client.scheduler.address
        yield address, *processes


def job(name, args, recordings, folder):
    """The arguments of a command on so many recordings or texts, up to its output folder."""
    texts = [one.text for one in recordings]
    if name == "say":
        (folder / "lines.txt").write_text("\n".join(texts), encoding="utf-8")
        return ["say", "--lines", "-f", folder / "lines.txt", "--lang", args.lang, "--out-dir"]
    if name == "stimuli":
        design = {
            "version": 1,
            "lang": args.lang,
            "items": {f"s{number}": text for number, text in enumerate(texts[::6])},
            "continuum": {"factor": {"from": 1, "to": 2, "steps": 6}},
            "edits": [{"word": -1, "duration": {"factor": "$factor"}}],
        }
        (folder / "design.yaml").write_text(json.dumps(design), encoding="utf-8")
        return ["stimuli", folder / "design.yaml", "-o"]
    options = ["--no-summary"] * (name == "train")
    return [name, args.corpus, "--lang", args.lang, "--limit", len(texts), *options, "-o"]


def hours(paths):
    return sum(soundfile.info(path).duration for path in paths) / 3600


def measure(name, args, recordings, folder, options, cluster):
    """Hours of speech, wall seconds, CPU seconds of client, scheduler and workers, and the client's MB."""
    out, (_, *servers) = folder / "out", cluster
    for stale in (out, folder / "cache" / "measured"):
        shutil.rmtree(stale, ignore_errors=True)
    arguments = [*job(name, args, recordings, folder), out, *options]
    before, start = np.array([tree_cpu_s(one) for one in servers]), time.perf_counter()
    client_s, children_s, peak_mb = run(arguments)
    wall_s = time.perf_counter() - start
    scheduler_s, workers_s = ([tree_cpu_s(one) for one in servers] - before) * ("--cluster" in options)
    speech_h = hours(list(out.rglob("*.wav")) or [one.audio for one in recordings])
    return np.array([speech_h, wall_s, client_s, scheduler_s, children_s + workers_s, peak_mb])


def listing_cost(recordings, folder):
    """CPU seconds and MB per hour, for reading the names and texts of a large corpus."""
    (folder / "listed/wavs").mkdir(parents=True)
    with (folder / "listed/metadata.csv").open("w", encoding="utf-8") as table:
        for number in range(N_LISTED):
            one = recordings[number % len(recordings)]
            (folder / f"listed/wavs/take_{number:07}{one.audio.suffix}").symlink_to(one.audio.absolute())
            table.write(f"take_{number:07}|{one.text}\n")
    printed = subprocess.check_output([sys.executable, "-c", LISTING, folder / "listed"], text=True)
    speech_h = hours(one.audio for one in recordings) * N_LISTED / len(recordings)
    return speech_h, *(float(value) / speech_h for value in printed.split())


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("corpus", help="at least 600 recordings with text")
    parser.add_argument("--lang", default="en-US")
    parser.add_argument("--commands", nargs="*", choices=SIZES, default=list(SIZES))
    args = parser.parse_args()
    recordings = read_corpus(args.corpus, limit=SIZES["say"][1]).recordings
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        os.environ |= {"TTSPROSODY_CACHE": str(folder / "cache"), "DASK_TEMPORARY_DIRECTORY": scratch}
        print(
            "Per hour of speech:\n\n| Command | Workers | Clock s | CPU s | Client's share | Scheduler's |",
            end="",
        )
        print(" Client's peak MB | and its growth |\n" + "|---" * 8 + "|")
        with local_cluster(folder) as cluster:
            modes = {"1 job": ["--jobs", 1], "2 jobs": ["--jobs", 2], "cluster": ["--cluster", cluster[0]]}
            for name in args.commands:
                # Once unmeasured, to compile the dictionaries and let both workers import what they need.
                measure(name, args, recordings[: 2 * SIZES[name][0]], folder, modes["cluster"], cluster)
                for mode, options in modes.items():
                    few, many = (
                        measure(name, args, recordings[:size], folder, options, cluster)
                        for size in SIZES[name]
                    )
                    _, wall_s, *cpu_s, growth_mb = (many - few) / (many - few)[0]
                    shares = [
                        f"{one / sum(cpu_s):.0%}" if one > sum(cpu_s) / 100 else "<1%" for one in cpu_s[:2]
                    ]
                    cells = [f"`{name}`", mode, f"{wall_s:.0f}", f"{sum(cpu_s):.0f}", shares[0]]
                    cells += [shares[1] * (mode == "cluster"), f"{many[-1]:.0f}", f"{growth_mb:.0f}"]
                    print(f"| {' | '.join(cells)} |", flush=True)
        speech_h, cpu_s, size_mb = listing_cost(recordings, folder)
        print(
            f"\nListing {N_LISTED} recordings ({speech_h:.0f} h): {cpu_s:.2f} s and {size_mb:.1f} MB per hour"
        )


if __name__ == "__main__":
    main()
