"""Start-up, latency, throughput and memory, with the peers in the same run on us1.

    python -m benchmarks.speed CORPORA/en/harvard/sentences.txt

Run it on an idle machine. Needs Festival, as benchmarks/intelligibility.py does, and the `server` extra.
"""

import argparse
import compileall
import http.client
import json
import os
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import ttsprosody
from benchmarks.peers import festival_script
from ttsprosody import Synthesizer

VOICE, BUNDLED = "us1", "us-slt"
SPEAKERS = {"us1": (VOICE, "mbrola"), "us-slt": (BUNDLED, "mbrola"), "us-slt, built-in": (BUNDLED, "builtin")}
COMMAND = str(Path(sys.executable).with_name("ttsprosody"))
N_COLD, N_WARM, N_BATCH = 15, 200, 3
NOVEL_COPIES = 20
"""Of the 600 sentences: 95,000 words."""


def run(*command, **variables: str) -> None:
    words = [str(word) for word in command]
    subprocess.run(words, input=b"", check=True, capture_output=True, env=os.environ | variables)


def say(speaker: str, *arguments, **variables: str) -> None:
    voice, engine = SPEAKERS[speaker]
    run(COMMAND, "say", "--voice", voice, "--engine", engine, *arguments, **variables)


def medians_ms(n: int, **actions: Callable[[int], object]) -> dict[str, float]:
    """The actions take turns, so that a busy moment costs them alike. The first round is not counted."""
    times = {name: [] for name in actions}
    for number in range(n + 1):
        for name, action in actions.items():
            start = time.perf_counter()
            action(number)
            times[name].append(1000 * (time.perf_counter() - start))
    return {name: statistics.median(values[1:]) for name, values in times.items()}


def peak_mb(*command) -> float:
    """Of the largest process: the command or one of its workers."""
    process = subprocess.Popen([str(word) for word in command])
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, command
    return usage.ru_maxrss / 1024


def row(measure: str, ours: float, peer: str, theirs: float, most: float | None, unit: str = "ms") -> None:
    verdict = "" if most is None else f"≤ {most:g}, {'met' if ours <= most * theirs else '**missed**'}"
    print(
        f"| {measure} | {ours:.4g} {unit} | {peer} {theirs:.4g} {unit} | {ours / theirs:.2f} | {verdict} |",
        flush=True,
    )


def rows(measure: str, ms: dict[str, float], peer: str, theirs: float, most: float) -> None:
    """The peers need mbrola, so the targets are for that engine."""
    for speaker, (_, engine) in SPEAKERS.items():
        row(f"{measure}: {speaker}", ms[speaker], peer, theirs, most if engine == "mbrola" else None)


def first(sentences: list[str], folder: Path) -> None:
    def ours(speaker: str, number: int) -> None:
        with tempfile.TemporaryDirectory() as cache:
            say(speaker, sentences[number], "-o", folder / "one.wav", TTSPROSODY_CACHE=cache)

    speakers = [name for name, (voice, _) in SPEAKERS.items() if voice == BUNDLED]
    for speaker, ms in medians_ms(N_BATCH, **{one: partial(ours, one) for one in speakers}).items():
        row(f"The very first sentence, with nothing cached: {speaker}", ms, "the limit,", 3000, 1)


def cold(sentences: list[str], folder: Path) -> None:
    def festival(number: int) -> None:
        (folder / "one.scm").write_text(festival_script([sentences[number]], VOICE, folder))
        run("festival", "-b", folder / "one.scm")

    def ours(speaker: str, number: int, opening: str = "") -> None:
        say(speaker, opening + sentences[number], "-o", folder / "one.wav")

    ms = medians_ms(
        N_COLD,
        festival=festival,
        **{speaker: partial(ours, speaker) for speaker in SPEAKERS},
        unknown=partial(ours, VOICE, opening="Zorblax "),
        python=lambda _: run(sys.executable, "-c", "pass"),
        help=lambda _: run(COMMAND, "--help"),
    )
    rows("One sentence from a cold command", ms, "Festival", ms["festival"], 0.85)
    row("The same on us1, where phonemizer must load", ms["unknown"], "Festival", ms["festival"], 2)
    row("`--help`", ms["help"], "a bare Python", ms["python"], 4)


def _connect(port: int) -> http.client.HTTPConnection:
    for _ in range(300):
        try:
            connection = http.client.HTTPConnection("127.0.0.1", port)
            connection.connect()
            return connection
        except ConnectionRefusedError:
            time.sleep(0.1)
    raise SystemExit("The server did not start.")


def warm(sentences: list[str], folder: Path) -> None:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    server = subprocess.Popen(
        [COMMAND, "serve", "--port", str(port)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    try:
        connection = _connect(port)
        loaded = {name: Synthesizer(voice, engine=engine) for name, (voice, engine) in SPEAKERS.items()}

        def over_http(number: int) -> None:
            body = json.dumps({"text": sentences[number], "voice": VOICE})
            connection.request(
                "POST", "/v1/speak", body, {"Content-Type": "application/json", "Accept": "audio/wav"}
            )
            assert connection.getresponse().read().startswith(b"RIFF")

        ms = medians_ms(
            N_WARM,
            espeak=lambda number: run(
                "espeak-ng", "-v", f"mb-{VOICE}", "-w", folder / "one.wav", sentences[number]
            ),
            **{name: lambda number, tts=tts: tts.speak(sentences[number]) for name, tts in loaded.items()},
            http=over_http,
        )
    finally:
        server.terminate()
        server.wait()
    rows("A new sentence from a warm `Synthesizer`", ms, "eSpeak and `mbrola`, cold,", ms["espeak"], 0.4)
    row("The same on us1, over HTTP", ms["http"], "eSpeak and `mbrola`, cold,", ms["espeak"], 1)


def batch(sentences: list[str], path: Path, folder: Path) -> None:
    (folder / "all.scm").write_text(festival_script(sentences, VOICE, folder))

    def ours(speaker: str, _: int) -> None:
        say(speaker, "--lines", "-f", path, "--out-dir", tempfile.mkdtemp(dir=folder))

    actions = {speaker: partial(ours, speaker) for speaker in SPEAKERS}
    ms = medians_ms(N_BATCH, festival=lambda _: run("festival", "-b", folder / "all.scm"), **actions)
    each = {name: total / len(sentences) for name, total in ms.items()}
    rows(f"{len(sentences)} sentences to WAV files, each", each, "Festival", each["festival"], 0.4)


def memory(sentences: list[str], folder: Path) -> None:
    paragraphs = [" ".join(sentences[start : start + 5]) for start in range(0, len(sentences), 5)]
    (folder / "novel.txt").write_text("\n\n".join(paragraphs * NOVEL_COPIES))
    one = peak_mb(
        COMMAND, "say", f"Zorblax {sentences[0].lower()}", "--voice", VOICE, "-o", folder / "one.mp3"
    )
    novel = peak_mb(COMMAND, "say", "-f", folder / "novel.txt", "--voice", VOICE, "-o", folder / "novel.mp3")
    row("Peak memory, one sentence with phonemizer, to MP3", one, "the limit,", 150, 1, "MB")
    row("Peak memory, a novel's length to MP3", novel, "one sentence,", one, 1.2, "MB")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--parts", nargs="+", default=["first", "cold", "warm", "batch", "memory"])
    args = parser.parse_args()
    sentences = args.sentences.read_text(encoding="utf-8").splitlines()
    compileall.compile_dir(Path(ttsprosody.__file__).parent, quiet=1)  # As pip does on installing.
    print("| Measure | ttsprosody | Against | Ratio | Target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        parts = {
            "first": first,
            "cold": cold,
            "warm": warm,
            "memory": memory,
            "batch": lambda *both: batch(both[0], args.sentences, both[1]),
        }
        for name in args.parts:
            parts[name](sentences, folder)


if __name__ == "__main__":
    main()
