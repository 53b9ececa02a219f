"""The time and memory that `ttsprosody train` takes, with nothing cached. It needs Linux's /proc.

python -m benchmarks.training_cost CORPORA/en/kathleen --lang en-US --limit 1200
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path


def processes(session):
    """Per process of the session, the CPU seconds that it has used and its resident bytes."""
    found = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields = path.read_text().rpartition(")")[2].split()
            if int(fields[3]) == session:
                cpu_s = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
                found[path.parent.name] = cpu_s, int(fields[21]) * os.sysconf("SC_PAGE_SIZE")
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options are passed to `train`.")
    parser.add_argument("corpus")
    args, options = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as scratch:
        style = Path(scratch, "style")
        command = [
            sys.executable,
            "-m",
            "ttsprosody",
            "train",
            args.corpus,
            "-o",
            style,
            "--jobs",
            "2",
            *options,
        ]
        environment = os.environ | {"TTSPROSODY_CACHE": scratch}
        start, cpu_s, peak_bytes = time.perf_counter(), {}, 0
        with subprocess.Popen(command, env=environment, start_new_session=True) as train:
            try:
                while train.poll() is None:
                    running = processes(train.pid)
                    cpu_s |= {pid: seconds for pid, (seconds, _) in running.items()}
                    peak_bytes = max(peak_bytes, sum(size for _, size in running.values()))
                    time.sleep(0.25)
            finally:
                train.terminate()
        if train.returncode:
            sys.exit(train.returncode)
        about = json.loads((style / "style.json").read_text(encoding="utf-8"))["about"]
    print(f"{about['utterances']} utterances, {about['recorded_s']:.0f} s of recordings")
    print(f"{time.perf_counter() - start:.0f} s on the clock, {sum(cpu_s.values()):.0f} s of CPU")
    print(f"{peak_bytes / 1e6:.0f} MB at the peak, all processes together")


if __name__ == "__main__":
    main()
