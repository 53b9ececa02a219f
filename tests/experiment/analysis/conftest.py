import itertools
import runpy
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from ttsprosody.experiment.analysis.from_database import dataset_of
from ttsprosody.experiment.listening.study import read_study

BENCHMARKS = Path(__file__).parents[3] / "benchmarks"


@pytest.fixture(autouse=True)
def few_resamples(monkeypatch):
    """The bootstrap is most of the cost of analysing a few answers."""
    monkeypatch.setattr("ttsprosody.experiment.analysis.answers.RESAMPLES", 40)


@pytest.fixture(scope="session")
def simulation():
    names = ("listening.py", "example_studies.py")
    return SimpleNamespace(
        **{k: v for name in names for k, v in runpy.run_path(str(BENCHMARKS / name)).items()}
    )


@pytest.fixture
def folder_of(tmp_path, simulation):
    """A stimulus folder with `rows`, or with every combination of the factors."""

    def build(listening, rows=None, **factors):
        factors = {"item": ["one", "two"], "condition": ["x", "y"]} | factors
        crossed = [dict(zip(factors, values, strict=True)) for values in itertools.product(*factors.values())]
        rows = [{"text": "The dog ran home.", **row} for row in rows or crossed]
        return simulation.write_folder(tmp_path / "stimuli", listening, rows)

    return build


@pytest.fixture
def answered(simulation):
    """The answers of simulated listeners. `edit` changes a response, or gives None for one never made."""

    def run(folder, n_listeners, respond, edit=lambda response: response):
        study, listeners, responses = simulation.simulate(read_study(folder), n_listeners, respond)
        responses = list(filter(None, map(edit, responses)))
        listeners = [
            replace(one, position=sum(each.listener == one.number for each in responses)) for one in listeners
        ]
        return dataset_of(study, listeners, responses)

    return run
