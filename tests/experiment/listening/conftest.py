import csv
import itertools
import runpy
import threading
from pathlib import Path
from types import SimpleNamespace

import pytest

from ttsprosody.experiment.listening import sounds
from ttsprosody.experiment.listening.session import Sessions
from ttsprosody.experiment.listening.web import create_app
from ttsprosody.server.sockets import listen_on_port
from ttsprosody.server.web import WebServer


@pytest.fixture(scope="session")
def simulation():
    return SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[3] / "benchmarks" / "listening.py")))


@pytest.fixture(autouse=True)
def few_resamples(monkeypatch):
    """The bootstrap is most of the cost of analysing a few answers."""
    monkeypatch.setattr("ttsprosody.experiment.analysis.answers.RESAMPLES", 40)


@pytest.fixture
def build(tmp_path, simulation):
    """`build(listening, item=[…], condition=[…])` makes a folder with every combination, or with `rows`."""

    def run(listening, rows=None, **factors):
        factors = {"item": ["one", "two"], "condition": ["klatt", "cart"]} | factors
        crossed = [dict(zip(factors, values, strict=True)) for values in itertools.product(*factors.values())]
        rows = [{"text": f"Sentence {row['item']}.", **row} for row in rows or crossed]
        return simulation.write_folder(tmp_path / "stimuli", listening, rows)

    return run


@pytest.fixture
def conduct():
    """Sessions on whose clock an hour passes between any two requests."""
    return lambda folder: Sessions(folder, clock=itertools.count(3600, 3600).__next__)


@pytest.fixture
def read_csv():
    def run(path):
        with path.open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return run


@pytest.fixture
def short_checks(monkeypatch):
    for name in ("NOISE_S", "TONE_S", "BEEP_S"):
        monkeypatch.setattr(sounds, name, 0.02)
    monkeypatch.setattr("ttsprosody.experiment.listening.views.CHECK_GAP_MS", 20)


@pytest.fixture
def serve(short_checks):
    """`serve(folder)` runs its test, and `serve(app=…)` any application."""
    running = []

    def start(folder=None, path="", app=None):
        socket, server = listen_on_port("127.0.0.1", 0), WebServer(app or create_app(Sessions(folder), path))
        running.append((server, threading.Thread(target=server.run, args=([socket],), daemon=True)))
        running[-1][1].start()
        return f"http://127.0.0.1:{socket.getsockname()[1]}{path}"

    yield start
    for server, thread in running:
        server.should_exit = True
        thread.join()


@pytest.fixture
def context(browser):
    """A browser profile in which any script error, dialogue or outside request fails the test."""
    context, faults = browser.new_context(viewport={"width": 1100, "height": 720}), []
    context.set_default_timeout(15_000)
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    context.on(
        "request",
        lambda sent: (
            sent.url.startswith(("http://127.0.0.1", "https://127.0.0.1", "file:", "data:", "blob:"))
            or faults.append(sent.url)
        ),
    )
    yield context
    context.close()
    assert faults == []
