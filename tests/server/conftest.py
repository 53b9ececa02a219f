import http.client
import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest

from ttsprosody import Synthesizer
from ttsprosody.signal.audio import to_pcm16


class Server:
    """A real `ttsprosody serve` on free loopback ports."""

    def __init__(self, folder, *arguments, key=None):
        self.folder, self.log, self.key = folder, folder / "log", key
        self.socket = folder / "ttsprosody.sock"
        places = ("--port", 0, "--wyoming-port", 0, "--socket", self.socket)
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [sys.executable, "-m", "ttsprosody", "serve", *map(str, (*places, *arguments))],
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
                env=os.environ | {"TTSPROSODY_API_KEY": key or ""},
            )
        self.url, wyoming = (self.process.stdout.readline().strip() for _ in range(2))
        assert wyoming, self.log.read_text()
        self.port, self.wyoming_port = urlsplit(self.url).port, urlsplit(wyoming).port

    def ask(self, path, body=None, headers=None):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        content = json.dumps(body) if isinstance(body, dict) else body
        headers = ({"Authorization": f"Bearer {self.key}"} if self.key else {}) | (headers or {})
        try:
            connection.request("GET" if body is None else "POST", path, content, headers)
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

    def stop(self):
        self.process.terminate()
        self.process.communicate(timeout=60)
        assert "Traceback" not in self.log.read_text(), self.log.read_text()
        return self.process.returncode


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    pytest.importorskip("uvicorn")
    running = Server(tmp_path_factory.mktemp("server"))
    yield running
    running.stop()


@pytest.fixture(scope="session")
def guarded(tmp_path_factory):
    """One with a key, tight limits, and the operator's own voice, style and lexicon."""
    from ttsprosody import Style

    pytest.importorskip("uvicorn")
    folder = tmp_path_factory.mktemp("guarded")
    Style("en-GB").save(folder / "house")
    (folder / "words.tsv").write_text("cat\t/dɒɡ/\n", encoding="utf-8")
    limits = ("--max-characters", 300, "--max-seconds", 8, "--max-queue", 1)
    own = ("--voice", "en1", "--style", folder / "house", "--lexicon", folder / "words.tsv")
    running = Server(folder, *limits, *own, key="sesame")
    yield running
    running.stop()


@pytest.fixture
def own_server(tmp_path_factory):
    pytest.importorskip("uvicorn")
    running = Server(tmp_path_factory.mktemp("own"))
    yield running
    running.process.kill()


@pytest.fixture(scope="session")
def pcm():
    """The samples that the library gives, as bytes."""

    def speak(text, voice="us1", **options):
        with Synthesizer(voice, **options) as tts:
            return to_pcm16(tts.speak(text).audio).tobytes()

    return speak
