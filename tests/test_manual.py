"""The manual's commands and code run, and its links lead somewhere.

The `sh` and `python` blocks of a page run in order, in one folder that holds the files which the manual
assumes. A block whose fence has `title="NAME"` is written to that file. A command that ends in `&` is a
server. An `output` block is what the block before it prints, with `…` for anything and any white space for
any other. `console` blocks are not run: they need root, another machine, or the corpora.
A tutorial starts in an empty folder, with only the bundled voices. The site's build runs the gallery.
"""

import io
import itertools
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress
from pathlib import Path

import pytest

import ttsprosody
from ttsprosody import Synthesizer, limits, training
from ttsprosody.core.languages import load_rules
from ttsprosody.experiment.listening.session import Sessions
from ttsprosody.models.protocol import SLOTS

ROOT = Path(__file__).parent.parent
PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md")]
GALLERY = ROOT / "docs/gallery.md"
every_page = pytest.mark.parametrize("page", sorted(PAGES), ids=lambda page: page.name)

# Run by the test command itself, or for minutes on corpora that are not here.
NOT_RUN = re.compile(r"scripts/|python -m (benchmarks|recipes)\.")
READY = re.compile(r"http://|tcp://")
MORE_SENTENCES = [
    "The ferry leaves before the shops open.",
    "She keeps her bicycle behind the shed.",
    "A cold wind came down from the hills.",
    "Nobody noticed the missing page.",
    "We painted the kitchen yellow last June.",
    "His uncle repairs old church clocks.",
    "The soup needs a little more pepper.",
    "They walked home along the canal.",
    "Four geese were asleep on the lawn.",
    "I left your jacket at the station.",
]


def blocks(page):
    text = page.read_text(encoding="utf-8")
    text = re.sub(r"<!-- a listener takes the test in (.*) -->", r"```listener\n\1\n```", text)
    return re.findall(r'^```(\w*)(?: title="(.*?)")?\n(.*?)^```', text, re.DOTALL | re.MULTILINE)


@pytest.fixture(scope="module")
def assumed_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    (folder / "recordings/wavs").mkdir(parents=True)
    sentences = [*load_rules("en-US", "language")["sample_sentences"], *MORE_SENTENCES]
    with Synthesizer("us1", rate=0.9) as tts:
        tts.speak("Did you say forty-two?").save(folder / "take.wav")
        for index, text in enumerate(sentences):
            tts.speak(text).save(folder / f"recordings/wavs/s{index}.wav")
    (folder / "recordings/metadata.csv").write_text("".join(f"s{n}|{s}\n" for n, s in enumerate(sentences)))
    (folder / "book.txt").write_text(" ".join(sentences[:4]))
    (folder / "prompts.txt").write_text("\n".join(sentences[:4]))
    shutil.copytree(ROOT / "examples", folder / "examples")
    return folder


@contextmanager
def serving(line, log):
    with log.open("w") as file:
        server = subprocess.Popen(["bash", "-c", line], stdout=file, stderr=file, start_new_session=True)
    try:
        deadline = time.monotonic() + 120
        while not READY.search(log.read_text()):
            assert server.poll() is None and time.monotonic() < deadline, f"{line}\n{log.read_text()}"
            time.sleep(0.05)
        yield
    finally:
        with suppress(ProcessLookupError):
            os.killpg(server.pid, signal.SIGTERM)
        server.wait()


def run(*command):
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=300)
    assert done.returncode == 0, f"{command[-1]}\n{done.stderr.decode()}"
    return done.stdout.decode() + done.stderr.decode()


def shows(shown, printed):
    pattern = ".*?".join(re.escape(" ".join(part.split())) for part in shown.split("…"))
    return re.fullmatch(pattern, " ".join(printed.split())) is not None


def test_output_must_match_but_for_dots_and_spacing():
    assert shows("a  b\n… d", "a b c\nd\n")
    assert not any(shows("a b … d", printed) for printed in ("a c d", "a b c d e", ""))


def run_shell(block, servers, folder):
    waiting, printed = [], ""
    for line in [*block.replace("\\\n", " ").splitlines(), None]:
        server = line and re.fullmatch(r"(.*[^&])&\s*(#.*)?", line)
        if server or line is None:
            printed += run("bash", "-e", "-o", "pipefail", "-c", "\n".join(waiting))
            waiting = []
        if server:
            servers.enter_context(serving(server[1], folder / f".server-{time.monotonic_ns()}.log"))
        elif line and not NOT_RUN.match(line):
            waiting.append(line)
    return printed


def simulate_listener(folder):
    """Take a test whose trials have two buttons, and press each in turn."""
    sessions, token = Sessions(folder, clock=itertools.count(3600, 3600).__next__), "a" * 32
    view = sessions.join(token, {"consent": True})
    while view["page"] != "done":
        position = view["position"]
        for slot in range(view["n_sounds"]):
            sessions.audio(token, position, slot)
        if view["n_sounds"]:
            sessions.play(token, {"position": position, "count": 1})
        view = sessions.answer(token, {"position": position, "response": position % 2, "response_ms": 500})


@pytest.mark.parametrize("page", sorted(set(PAGES) - {GALLERY}), ids=lambda page: page.name)
@pytest.mark.linux
def test_the_commands_and_code_run(page, request, tmp_path, tmp_path_factory, monkeypatch):
    if page.parent.name == "tutorials":
        monkeypatch.delenv("TTSPROSODY_VOICES", raising=False)
        monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / ".data"))
        monkeypatch.setenv("PYTHONUNBUFFERED", "1")  # Or http.server would not say that it is ready.
    else:
        shutil.copytree(request.getfixturevalue("assumed_files"), tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("TTSPROSODY_PLAYER", "test -s")
    names, printed = {"__name__": "example"}, ""
    with ExitStack() as servers:
        if any(re.search(r"[^&]&\s*(#.*)?$", block, re.MULTILINE) for *_, block in blocks(page)):
            # Pages name the same ports, and other test processes may be running one.
            lock = servers.enter_context((tmp_path_factory.getbasetemp().parent / "ports.lock").open("w"))
            fcntl = pytest.importorskip("fcntl")
            fcntl.flock(lock, fcntl.LOCK_EX)
        for language, title, block in blocks(page):
            if title:
                (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
                (tmp_path / title).write_text(block, encoding="utf-8")
            elif language == "python":
                with redirect_stdout(io.StringIO()) as out:
                    exec(compile(block, page.name, "exec"), names)
                printed = out.getvalue()
            elif language == "sh":
                printed = run_shell(block, servers, tmp_path)
            elif language == "listener":
                simulate_listener(tmp_path / block.strip())
            elif language == "output":
                assert shows(block, printed), f"The page shows:\n{block}\nIt prints:\n{printed}"


@every_page
def test_no_page_shows_output_that_is_not_checked(page):
    kinds = {language for language, title, _ in blocks(page) if not title}
    assert not kinds & {"", "text", "json", "csv"}, "Mark it as output, or else name what it is."


@every_page
def test_the_code_imports_only_what_is_public(page):
    public = {"ttsprosody": ttsprosody.__all__, "ttsprosody.training": training.__all__}
    for module, names in re.findall(r"from (ttsprosody\S*) import (.*)", page.read_text(encoding="utf-8")):
        assert set(re.findall(r"\w+", names.partition("`")[0])) <= set(public.get(module, ())), module


@every_page
def test_the_scripts_that_are_named_exist(page):
    text = page.read_text(encoding="utf-8")
    named = re.findall(r"\b(?:scripts|benchmarks|recipes|examples|integrations|tests)/[\w./-]*\w", text)
    named += [
        f"ttsprosody/{one}"
        for one in re.findall(r"`(?:ttsprosody/)?((?!ttsprosody)\w+/[\w/]+\.py)`", text)
        if not one.startswith(("benchmarks", "recipes", "scripts", "tests"))
    ]
    named += [f"{a}/{b}.py" for a, b in re.findall(r"-m (benchmarks|recipes)\.(\w+)", text)]
    assert [path for path in named if not (ROOT / path).exists()] == []


def test_the_gallery_has_every_model_language_and_bundled_voice():
    shown = set(re.findall(r"(?=--(\w+) ([\w-]+))", GALLERY.read_text(encoding="utf-8")))
    bundled = [voice for voice in ttsprosody.list_voices() if voice.bundled]
    wanted = {("voice", voice.name) for voice in bundled}
    wanted |= {("lang", lang) for lang in set(ttsprosody.list_languages()) - {one.lang for one in bundled}}
    for slot in SLOTS:
        kinds = {name: ttsprosody.model_class(slot, name) for name in ttsprosody.list_models(slot)}
        heard = {kind for name, kind in kinds.items() if (slot, name) in shown}
        ours = {name: kind for name, kind in kinds.items() if kind.__module__.startswith("ttsprosody.")}
        wanted |= {(slot, name) for name, kind in ours.items() if kind not in heard}
    assert wanted - shown == set()


def test_the_committed_samples_are_small():
    assert 0 < sum(path.stat().st_size for path in ROOT.glob("docs/samples/*")) < 250_000


def test_the_manual_states_every_limit():
    stated = re.findall(r"([^|]*) \| `(\w+)` \|$", (ROOT / "docs/limits.md").read_text(), re.MULTILINE)
    assert {name: value.strip() for value, name in stated} == {
        name: "{:g} to {:g}".format(*value) if isinstance(value, tuple) else f"{value:,}"
        for name, value in vars(limits).items()
        if name.isupper()
    }


@every_page
def test_links_lead_to_files_and_headings(page):
    text = page.read_text(encoding="utf-8")
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", text):
        path = page.parent / target if target else page
        assert path.exists(), target
        headings = re.findall(r"^#+ (.*)$", path.read_text(encoding="utf-8"), re.MULTILINE) if anchor else []
        anchors = [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
        assert not anchor or anchor in anchors, f"{target}#{anchor}"
