import http.client
import json
import os
import shutil
import signal
import subprocess
import sys
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest

from ttsprosody import Synthesizer
from ttsprosody.signal.audio import to_pcm16

IS_WINDOWS = sys.platform == "win32"
# The command, with less patience when it stops and less audio held back.
# On Windows a signal needs a console, so a file stands in.
PROGRAM = """
import os, pathlib, signal, sys, threading, time
from ttsprosody import limits
from ttsprosody.cli.main import program

def relay():
    file = pathlib.Path(os.environ["SIGNAL_FILE"])
    while not (file.exists() and file.read_text()):
        time.sleep(0.02)
    signal.raise_signal(int(file.read_text()))

limits.MAX_STOPPING_S = 0.2
from ttsprosody.server.protocols import openai
openai._HELD_S |= {name: 3 for name, held_s in openai._HELD_S.items() if held_s == 15}
if sys.platform == "win32":
    threading.Thread(target=relay, daemon=True).start()
sys.exit(program())
"""


class Server:
    """A real `ttsprosody serve` on free loopback ports."""

    def __init__(self, folder, *arguments, key=None, env=None, n_descriptors=None):
        self.folder, self.log, self.key = folder, folder / "log", key
        self.socket = folder / "ttsprosody.sock"
        places = ("--port", 0, "--wyoming-port", 0, *(() if IS_WINDOWS else ("--socket", self.socket)))
        limit = f"import resource as r; r.setrlimit(r.RLIMIT_NOFILE, 2 * ({n_descriptors},))"
        program = (limit if n_descriptors else "") + PROGRAM
        own = {"TTSPROSODY_API_KEY": key or "", "SIGNAL_FILE": str(folder / "signal")}
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-c", program, "serve", *map(str, (*places, *arguments))],
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
                env=os.environ | own | (env or {}),
            )
        self.url, wyoming = (self.process.stdout.readline().strip() for _ in range(2))
        assert wyoming, self.log.read_text()
        self.port, self.wyoming_port = urlsplit(self.url).port, urlsplit(wyoming).port

    def ask(self, path, body=None, headers=None, method=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        content = json.dumps(body) if isinstance(body, dict) else body
        headers = ({"Authorization": f"Bearer {self.key}"} if self.key else {}) | (headers or {})
        try:
            connection.request(method or ("GET" if body is None else "POST"), path, content, headers)
            reply = connection.getresponse()
            content = reply.read()
        finally:
            connection.close()
        is_json = reply.headers["Content-Type"] == "application/json"
        parsed = json.loads(content) if is_json else None
        return SimpleNamespace(status=reply.status, headers=reply.headers, body=content, json=parsed)

    def wav(self, text, **fields):
        reply = self.ask("/v1/speak", {"text": text, **fields}, {"Accept": "audio/wav"})
        assert reply.status == 200, reply.body
        return reply.body

    def mbrolas(self):
        tasks = Path(f"/proc/{self.process.pid}/task").glob("*/children")
        return [int(pid) for task in tasks for pid in task.read_text().split()]

    def stop(self, number=None):
        if IS_WINDOWS:
            (self.folder / "signal").write_text(str(int(number or signal.SIGBREAK)))
        else:
            self.process.send_signal(number or signal.SIGTERM)
        self.process.communicate(timeout=60)
        assert "Traceback" not in self.log.read_text(), self.log.read_text()
        return self.process.returncode


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    pytest.importorskip("uvicorn")
    running = Server(tmp_path_factory.mktemp("server"))
    yield running
    assert running.stop() == 0


@pytest.fixture(scope="session")
def guarded(tmp_path_factory):
    """One with a key, tight limits, named origins, no ffmpeg, and its own voice, style and lexicon."""
    from ttsprosody import Style

    pytest.importorskip("uvicorn")
    folder = tmp_path_factory.mktemp("guarded")
    Style("en-GB").save(folder / "house")
    (folder / "words.tsv").write_text("cat\t/dɒɡ/\n", encoding="utf-8")
    limits = ("--max-characters", 300, "--max-seconds", 8, "--max-queue", 1)
    own = ("--voice", "gb-emma", "--style", folder / "house", "--lexicon", folder / "words.tsv")
    origins = ("--cors", "HTTPS://Page.test:443/", "--cors", "http://localhost:3000")
    path = os.pathsep.join(one for one in os.get_exec_path() if not shutil.which("ffmpeg", path=one))
    env = {"PATH": path, "TTSPROSODY_VOICES": "", "XDG_DATA_HOME": str(folder)}  # Fewer voices start sooner.
    running = Server(folder, *limits, *own, *origins, "--engine", "builtin", key="sesame", env=env)
    yield running
    running.stop()


@pytest.fixture
def cramped(tmp_path_factory):
    """One of the test's own, which may open 64 files where the system has such a limit."""
    pytest.importorskip("uvicorn")
    running = Server(tmp_path_factory.mktemp("own"), n_descriptors=None if IS_WINDOWS else 64)
    yield running
    running.process.kill()


@pytest.fixture
def ffmpeg():
    """Decodes AAC to samples at a rate."""
    if not shutil.which("ffmpeg"):
        pytest.skip("ffmpeg is not installed.")

    def decode(content, sample_rate):
        command = f"ffmpeg -loglevel error -f aac -i pipe:0 -f s16le -ar {sample_rate} pipe:1"
        return subprocess.run(command.split(), input=content, capture_output=True, check=True).stdout

    return decode


@pytest.fixture(scope="session")
def pcm():
    """The samples that the library gives, as bytes."""

    @cache
    def speak(text, voice=None, **options):
        with Synthesizer(voice, **options) as tts:
            return to_pcm16(tts.speak(text).audio).tobytes()

    return speak
