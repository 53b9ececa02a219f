"""What a refusal costs just past each limit, and how cost grows below the limits.

    python -m benchmarks.limits [refusals] [growth]

Each row is one run of the real command with the voice us1. Time is CPU time, its `mbrola` processes
included, and memory is the peak of the largest process. It exits with 1 if a target is missed.
"""

import argparse
import os
import random
import struct
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from itertools import cycle, islice, repeat
from pathlib import Path
from typing import NamedTuple

from ttsprosody import limits

MOST_S, MOST_MB = 10, 1000
GROWTH = 10
MOST_GROWTH = 15
"""Linear, with room for noise."""
SAY = "say --voice us1 --jobs 1 -o out.wav -f"
LEXICON = "label Hello --lexicon"
RENDER = "render --voice us1 -o out.wav"
STIMULI = "stimuli -o out"
SENTENCES = (
    "The ferry leaves at seven, so we should pack tonight. ",
    "Would you like another cup of coffee? ",
    "Dr. Patel paid $18.40 for 3 kg of apples on May 2nd. ",
    "Nobody noticed the boy who was watching from the bridge.\n\n",
)
SSML = (
    '<s>Wait <break time="200ms"/> for <emphasis>this</emphasis>, <prosody rate="fast" pitch="+2st">the '
    '<say-as interpret-as="ordinal">3</say-as> ferry</prosody>.<mark name="m"/></s>\n'
)
SYLLABLES = "h 60\n@ 80 50 190\nl 70\n@U 160 20 210 90 170\n_ 100\n"


class Run(NamedTuple):
    code: int
    cpu_s: float
    peak_mb: float
    message: str


def run(command: str, path: Path) -> Run:
    arguments = [sys.executable, "-m", "ttsprosody", *command.split(), path.name]
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(arguments, cwd=path.parent, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        message = errors.read().decode()
    return Run(process.returncode, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, message)


def write(path: Path, pieces: Iterable[str]) -> Path:
    """Piece by piece, since a child's peak memory starts at this process's."""
    with path.open("w", encoding="utf-8") as file:
        file.writelines(pieces)
    return path


def just_over(limit: int, piece: str) -> Iterator[str]:
    return repeat(piece * 100, limit // len(piece * 100) + 1)


def long_recording(path: Path) -> Path:
    """Silence as a sparse file, a second too long."""
    rate_hz = 8000
    n_bytes = 2 * rate_hz * (limits.MAX_RECORDING_S + 1)
    header = (b"RIFF", 36 + n_bytes, b"WAVEfmt ", 16, 1, 1, rate_hz, 2 * rate_hz, 2, 16, b"data", n_bytes)
    with path.open("wb") as file:
        file.write(struct.pack("<4sI8sIHHIIHH4sI", *header))
        file.truncate(file.tell() + n_bytes)
    return path


def refused_inputs(folder: Path) -> Iterator[tuple[str, str, Path, int]]:
    """Each input with its command, and a figure that its refusal must name."""
    text, pho, yaml = folder / "in.txt", folder / "in.pho", folder / "in.yaml"
    most = limits.MAX_TEXT_FILE_BYTES
    yield "Text file", SAY, write(text, just_over(most, SENTENCES[0])), most // 10**6
    most = limits.MAX_TEXT_CHARACTERS
    yield "Text length", SAY, write(text, just_over(most, SENTENCES[0])), most
    most = limits.MAX_SSML_CHARACTERS
    yield "SSML length", SAY, write(text, ["<speak>", *just_over(most, SSML), "</speak>"]), most
    filler, most = just_over(most * 9 // 10, "<s/>"), limits.MAX_SSML_DEPTH
    yield (
        "SSML depth, at the end of a long document",
        SAY,
        write(text, ["<speak>", *filler, "<s>" * most]),
        most,
    )
    most = limits.MAX_SSML_TOKEN_CHARACTERS
    token = f'<speak><say-as interpret-as="digits">{"1" * (most + 1)}</say-as></speak>'
    yield "SSML token", SAY, write(text, [token]), most
    most = limits.MAX_PRONUNCIATION_CHARACTERS
    yield "Pronunciation", LEXICON, write(yaml, ["a: ", "ə" * (most + 1)]), most
    aliases = ["a0: &a0 [a]\n", *(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 10}]\n" for n in range(12))]
    yield "YAML aliases, in a lexicon", LEXICON, write(yaml, aliases), limits.MAX_YAML_VALUES
    yield "YAML aliases, in a design", STIMULI, yaml, limits.MAX_YAML_VALUES
    yield "YAML depth", LEXICON, write(yaml, ["a: ", "[" * 100 + "]" * 100]), limits.MAX_YAML_DEPTH
    items = (f"  - {{id: i{n}, text: Hello}}\n" for n in range(limits.MAX_STIMULI // 100 + 1))
    design = [
        "version: 1\nvoice: us1\ncontinuum: {x: {from: 1, to: 2, steps: 100}}\nrate: $x\nitems:\n",
        *items,
    ]
    yield "Stimulus count", STIMULI, write(yaml, design), limits.MAX_STIMULI
    most = limits.MAX_PHONE_MS
    yield "Phone length", RENDER, write(pho, [f"_ 50\n@ {most + 1}\n_ 50\n"]), most // 1000
    most = limits.MAX_PAUSE_MS
    yield "Pause length, in a .pho", RENDER, write(pho, [f"@ 50\n_ {most + 1}\n"]), most // 1000
    pause = f'<speak>Hi<break time="{most + 1}ms"/></speak>'
    yield "Pause length, in SSML", SAY, write(text, [pause]), most // 1000
    command = f"copy --voice us1 -o out.wav {long_recording(folder / 'in.wav').name}"
    yield "Recording length", command, folder / "Hello", limits.MAX_RECORDING_S // 3600


def refusals(folder: Path) -> bool:
    print(f"| Just past the limit | CPU s | Peak MB | Within {MOST_S} s and 1 GB |\n|---|---|---|---|")
    verdicts = []
    for name, command, path, figure in refused_inputs(folder):
        result = run(command, path)
        if result.code != 2 or str(figure) not in result.message.replace(",", ""):
            sys.exit(f"{name} was not refused for its limit of {figure}: {result.message}")
        verdicts.append(result.cpu_s < MOST_S and result.peak_mb < MOST_MB)
        verdict = "yes" if verdicts[-1] else "**no**"
        print(f"| {name} | {result.cpu_s:.1f} | {result.peak_mb:.0f} | {verdict} |", flush=True)
    return all(verdicts)


def drawn(pieces: Iterable[str]) -> Callable[[int], list[str]]:
    return lambda count: random.Random(0).choices(list(pieces), k=count)


PLAIN_WORDS = [f"{word} " for word in "".join(SENTENCES).lower().split() if word.isalpha()]
SYLLABLE_SPELLINGS = [onset + vowel for onset in "bdfgklmnprstvz" for vowel in "aeiou"]
GROWING: dict[str, tuple[str, int, str, Callable[[int], Iterable[str]]]] = {
    "Prose": (SAY, 60, "sentences", lambda count: islice(cycle(SENTENCES), count)),
    "No punctuation": (SAY, 500, "words", drawn(PLAIN_WORDS)),
    "One token": (SAY, 500, "syllables", drawn(SYLLABLE_SPELLINGS)),
    "Unknown words": (SAY, 800, "syllables", drawn(SYLLABLE_SPELLINGS + [" "] * 25 + [". "] * 3)),
    "Digits": (SAY, 400, "digits", drawn("0123456789")),
    "Spaces, dots and brackets": (SAY, 20_000, "marks", lambda n: ["Hi", *drawn(" .-\"(')\u0301")(n), "you"]),
    "SSML": (SAY, 50, "sentences", lambda count: ["<speak>", *repeat(SSML, count), "</speak>"]),
    ".pho": (RENDER, 1000, "words", lambda count: repeat(SYLLABLES, count)),
}


def growth(folder: Path) -> bool:
    print(f"| Input | Usual size | CPU s | At {GROWTH} times | Growth | Peak MB | At {GROWTH} times |")
    print("|---" * 7 + "|")
    verdicts = []
    for name, (command, usual, unit, make) in GROWING.items():
        path = folder / ("in.pho" if command == RENDER else "in.txt")
        # The first run fills the caches; the second is the cost of starting.
        results = [run(command, write(path, make(count))) for count in (5, 5, usual, GROWTH * usual)]
        if failed := [result.message for result in results if result.code]:
            sys.exit(f"{name} failed: {failed[0]}")
        _, start, small, large = results
        factor = (large.cpu_s - start.cpu_s) / max(small.cpu_s - start.cpu_s, 0.01)
        verdicts.append(factor < MOST_GROWTH and large.peak_mb < GROWTH * small.peak_mb)
        cells = f"{small.cpu_s:.1f} | {large.cpu_s:.1f} | {factor:.1f}{'' if verdicts[-1] else ' **missed**'}"
        print(
            f"| {name} | {usual:,} {unit} | {cells} | {small.peak_mb:.0f} | {large.peak_mb:.0f} |", flush=True
        )
    print("\nGrowth is that of CPU time, less the time to start.")
    return all(verdicts)


def main() -> None:
    parts = {"refusals": refusals, "growth": growth}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", metavar="PART", help="refusals or growth; both by default")
    chosen = parser.parse_args().parts or list(parts)
    if not set(chosen) <= parts.keys():
        parser.error(f"choose from: {', '.join(parts)}")
    verdicts = []
    with tempfile.TemporaryDirectory() as folder:
        for name in chosen:
            verdicts.append(parts[name](Path(folder)))
            print()
    sys.exit(not all(verdicts))


if __name__ == "__main__":
    main()
