import csv
import itertools
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

from ttsprosody.experiment.listening.session import Sessions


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
