import pytest


@pytest.fixture(autouse=True)
def few_resamples(monkeypatch):
    """The bootstrap is most of the cost of analysing a few answers."""
    monkeypatch.setattr("ttsprosody.experiment.analysis.answers.RESAMPLES", 40)
