import hashlib
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

import numpy as np
import pytest

from ttsprosody.files.cache import cache_directory
from ttsprosody.mbrola import install
from ttsprosody.mbrola.install import licence, upstream
from ttsprosody.mbrola.voice import folders
from ttsprosody.mbrola.voice.writer import Diphone, database_bytes


@pytest.fixture(scope="session")
def database():
    """A made-up one, which takes several blocks to download."""
    flags = np.ones(200, bool)
    samples = np.random.default_rng(0).integers(-999, 999, (200, 128), np.int16)
    diphones = [Diphone(left, right, 100, flags, flags, samples) for left in "a_" for right in "a_"]
    return database_bytes(diphones, 16000, ["Made up."])


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        path = unquote(urlsplit(self.path).path)
        answer = self.server.files.get(path, self.server.otherwise)
        with suppress(OSError):
            if callable(answer):
                answer(self)
            elif isinstance(answer, int):
                self.send_error(answer)
            else:
                self.start(200, {"Content-Length": len(answer)})
                self.wfile.write(answer)

    def start(self, code, headers):
        self.send_response(code)
        for name, value in headers.items():
            self.send_header(name, str(value))
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def listener():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        server.url = f"http://127.0.0.1:{server.server_port}"
        yield server
        server.shutdown()


@pytest.fixture(autouse=True)
def server(listener, database, monkeypatch):
    """Upstream, where every voice is `database`. Its `files` answer with bytes, a code or a function."""
    listener.files, listener.otherwise = {}, 404
    checksum = {"n_bytes": len(database), "sha256": hashlib.sha256(database).hexdigest()}
    table = dict.fromkeys(upstream.checksums(), checksum)
    monkeypatch.setattr(upstream, "checksums", lambda: table)
    monkeypatch.setattr(install, "UPSTREAM", listener.url)
    monkeypatch.setenv("no_proxy", "*")
    return listener


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """A machine without voices, mbrola or apt; gives the user's data folder."""
    monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())
    monkeypatch.setattr(licence, "_SYSTEM_DOCUMENTS", tmp_path / "doc")
    monkeypatch.setenv("PATH", str(tmp_path / "tools"))
    monkeypatch.setenv("TTSPROSODY_CACHE", str(cache_directory()))  # It stays warm though the home moves.
    for variable in ("XDG_DATA_HOME", "WIN_PD_OVERRIDE_LOCAL_APPDATA", "HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "user"))
    for variable in ("TTSPROSODY_VOICES", "TTSPROSODY_MBROLA"):
        monkeypatch.delenv(variable, raising=False)
    assert folders.data_directory().is_relative_to(tmp_path)
    return folders.data_directory()
