"""Use an installed ttsprosody as on a bare computer: with an empty PATH, a new home and no mbrola.

    python scripts/check_portable.py [base | extras]

It runs on any system. `base` is the half that needs no extra. The other half needs `experiment` and `server`.
"""

import array
import json
import os
import subprocess
import sys
import tempfile
import urllib.request
import wave
import zipfile
from pathlib import Path

STORED = Path(__file__).resolve().parent.parent / "tests" / "stored"
COMMAND = [sys.executable, "-m", "ttsprosody"]
# Each has a word that only eSpeak can pronounce.
TEXTS = {
    "en": "Zorblat paid $2.",
    "de": "Grüße an Zorblat.",
    "es": "¿Qué dijo Zorblat?",
    "fr": "Où est Zorblat ?",
    "it": "Dov'è andato Zorblat?",
    "nl": "Waar is Zorblat gebleven?",
    "pt": "Onde está o Zorblat?",
}
EVERY_LANGUAGE = """\
import ttsprosody
for lang in ttsprosody.list_languages():
    print(lang, len(ttsprosody.label("21 zorblat", lang=lang).phones))
"""
# Each says "Good tea" first.
DOCUMENTS = {
    "tea.md": "Good **tea** costs $x^2$.",
    "tea.html": "<main><p>Good <b>tea</b>.</p></main>",
    "tea.srt": "1\n00:00:00,500 --> 00:00:02,000\nGood tea.\n",
    "tea.vtt": "WEBVTT\n\n00:00.500 --> 00:02.000\nGood tea.\n",
    "tea.ssml": '<speak>Good <tobi accent="L+H*">tea</tobi>.</speak>',
}
BOOK = {
    "mimetype": "application/epub+zip",
    "META-INF/container.xml": '<container><rootfiles><rootfile full-path="a.opf"/></rootfiles></container>',
    "a.opf": '<package><manifest><item id="a" href="a.xhtml" media-type="application/xhtml+xml"/>'
    '<item id="b" href="b.xhtml" media-type="application/xhtml+xml"/></manifest>'
    '<spine><itemref idref="a"/><itemref idref="b"/></spine></package>',
    "a.xhtml": "<html><body><h1>Good tea</h1><p>We sat down.</p></body></html>",
    "b.xhtml": "<html><body><h1>Rain</h1><p>We went home.</p></body></html>",
}
DESIGN = """\
version: 1
voice: us-slt
items: [The ferry leaves at nine., Did Zorblat call?]
conditions:
  plain: {}
  higher: {pitch_shift: 2}
listening: {type: ab, question: Which is better?}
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


def check_languages() -> None:
    done = subprocess.run([sys.executable, "-c", EVERY_LANGUAGE], stdout=subprocess.PIPE, check=True)
    n_phones = [int(line.split()[1]) for line in done.stdout.splitlines()]
    check(len(n_phones) >= 25 and min(n_phones) > 7, "every language")
    os.environ["TTSPROSODY_LANGUAGES"] = str(STORED / "language-1")
    run("say", "--lang", "eo", "Ĉu vi marŝis 21 km?", "-o", "eo.wav")
    del os.environ["TTSPROSODY_LANGUAGES"]
    check(is_speech("eo.wav"), "a language pack")


def check_readers() -> None:
    for name, text in DOCUMENTS.items():
        Path(name).write_text(text)
    with zipfile.ZipFile("tea.epub", "w") as book:
        for name, text in BOOK.items():
            book.writestr(name, text)
    for name in [*DOCUMENTS, "tea.epub"]:
        run("say", "-f", name, "-o", "a.json", "-o", "a.mp3", "-o", "a.vtt", "-o", "a.PitchTier")
        check([word["text"] for word in read_json("a.json")["words"][:2]] == ["Good", "tea"], name)
    check(Path("a.mp3").read_bytes().count(b"CHAP") == 2, "an audiobook's chapters")
    run("say", "-f", "tea.epub", "--pitch-tier", "a.PitchTier", "--out-dir", "chapters")
    check(
        [is_speech(str(path)) for path in Path("chapters").iterdir()] == [True] * 2, "a file for each chapter"
    )
    for lexicon in sorted(STORED.glob("lexicon-1.*")):
        check("ɑ" in run("label", "tomato", "--lexicon", str(lexicon)), lexicon.name)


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
    for kind, pattern in (("csv", "lists/*.csv"), ("psychopy", "run.py"), ("jspsych", "index.html")):
        run("listen", "export", "study", "--to", kind, "-o", kind)
        check(list(Path(kind).glob(pattern)), f"listen export --to {kind}")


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


HALVES = {
    "base": (check_speaking, check_languages, check_readers, check_jobs),
    "extras": (check_stimuli, check_server),
}


def main() -> None:
    if set(sys.argv[1:]) - set(HALVES):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory(prefix="zoë's ") as home:
        for name in [name for name in os.environ if name.startswith(("XDG_", "TTSPROSODY_", "PHONEMIZER_"))]:
            del os.environ[name]
        # Windows does not find its folders through variables, so the cache is named.
        cache = {"TTSPROSODY_CACHE": str(Path(home, "cache"))} if sys.platform == "win32" else {}
        os.environ.update(PATH="", HOME=home, USERPROFILE=home, **cache)
        os.chdir(home)
        try:
            for half in sys.argv[1:] or HALVES:
                for step in HALVES[half]:
                    step()
        finally:
            os.chdir(Path(home).parent)


if __name__ == "__main__":
    main()
