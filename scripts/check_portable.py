"""Use an installed ttsprosody as on a bare computer: with an empty PATH, a new home and no mbrola.

    python scripts/check_portable.py

It runs on any system, and needs the extras `experiment` and `server`.
"""

import array
import json
import os
import subprocess
import sys
import tempfile
import urllib.request
import wave
from pathlib import Path

COMMAND = [sys.executable, "-m", "ttsprosody"]
# Each has a word that only eSpeak can pronounce.
TEXTS = {
    "en": "Zorblat paid $2.",
    "de": "Grüße an Zorblat.",
    "es": "¿Qué dijo Zorblat?",
    "fr": "Où est Zorblat ?",
}
DESIGN = """\
version: 1
voice: us-slt
items: [The ferry leaves at nine., Did Zorblat call?]
conditions:
  plain: {}
  higher: {pitch_shift: 2}
"""


def run(*arguments: str) -> str:
    done = subprocess.run([*COMMAND, *arguments], input=b"", capture_output=True)
    if done.returncode or b"warning" in done.stderr:
        sys.exit(f"ttsprosody {' '.join(arguments)!a} ended with {done.returncode}: {done.stderr!r}")
    return done.stdout.decode()


def check(is_right: object, what: str) -> None:
    print("ok    " if is_right else "FAILED", what, flush=True)
    if not is_right:
        sys.exit(1)


def is_speech(path: str) -> bool:
    with wave.open(path) as file:
        samples = array.array("h", file.readframes(file.getnframes()))
        return len(samples) > file.getframerate() / 2 and 2000 < max(samples) < 32767


def read_json(path: str) -> dict:
    return json.loads(Path(path).read_bytes())


def check_speaking() -> None:
    voices = [voice for voice in json.loads(run("voices", "--json"))["voices"] if voice["bundled"]]
    check(len(voices) >= 6, "voices")
    for voice in voices:
        name, text = voice["name"], TEXTS[voice["lang"][:2]]
        run("say", "--voice", name, text, "-o", "a.wav", "-o", "a.json", "-o", "a.pho")
        check(is_speech("a.wav") and read_json("a.json")["engine"] == "builtin", f"say --voice {name}")
    run("render", "a.pho", "--voice", name, "-o", "b.wav", "-o", "b.mp3", "-o", "b.png")
    check(is_speech("b.wav"), "render")
    check("ʁ" in run("label", "--lang", "fr", TEXTS["fr"]), "label")
    check("Ready to speak" in run("doctor"), "doctor")
    check("--engine" in run("say", "--help"), "--help")


def check_jobs() -> None:
    Path("lines.txt").write_text("The ferry leaves at nine, and nobody saw the missing page.\n" * 16)
    for jobs in "12":
        run("say", "--lang", "en-US", "--lines", "-f", "lines.txt", "--out-dir", jobs, "--jobs", jobs)
    one, two = ([path.read_bytes() for path in sorted(Path(jobs).iterdir())] for jobs in "12")
    check(len(one) == 16 and one == two, "--jobs")


def check_stimuli() -> None:
    Path("design.yaml").write_text(DESIGN)
    for _ in range(2):  # The second build replaces the first.
        run("stimuli", "design.yaml", "-o", "study")
    sounds = [is_speech(str(path)) for path in Path("study", "audio").iterdir()]
    check(sounds == [True] * 4 and read_json("study/record.json")["engine"] == "builtin", "stimuli")


def check_server() -> None:
    pipe = subprocess.PIPE
    with subprocess.Popen([*COMMAND, "serve", "--port", "0"], stdin=pipe, stdout=pipe, stderr=pipe) as server:
        try:
            address = server.stdout.readline().decode().strip().rstrip("/")
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            Path("served.wav").write_bytes(direct.open(f"{address}/process?INPUT_TEXT=Hello+there.").read())
        finally:
            server.terminate()
    check(is_speech("served.wav"), "serve")


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="zoë's ") as home:
        for name in [name for name in os.environ if name.startswith(("XDG_", "TTSPROSODY_", "PHONEMIZER_"))]:
            del os.environ[name]
        # Windows does not find its folders through variables, so the cache is named.
        cache = {"TTSPROSODY_CACHE": str(Path(home, "cache"))} if sys.platform == "win32" else {}
        os.environ.update(PATH="", HOME=home, USERPROFILE=home, **cache)
        os.chdir(home)
        try:
            for step in (check_speaking, check_jobs, check_stimuli, check_server):
                step()
        finally:
            os.chdir(Path(home).parent)


if __name__ == "__main__":
    main()
