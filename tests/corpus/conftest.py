import pytest

from ttsprosody import Synthesizer
from ttsprosody.synthesis.frontend import FrontEnd

SENTENCES = (
    "The bright yellow kite drifted over the harbour.",
    "Seven children watched, and nobody spoke.",
    "My uncle keeps fresh peaches in a wooden box.",
)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """The folder of measurements, empty at first."""
    monkeypatch.setattr("ttsprosody.corpus.measure.audio_file.cache_directory", lambda: tmp_path / "cache")
    return tmp_path / "cache"


@pytest.fixture(scope="session")
def english():
    return FrontEnd("en-US")


@pytest.fixture(scope="session")
def speeches():
    """Three sentences whose true times and pitch are known."""
    synthesizer = Synthesizer("us1", style="rules")
    return [synthesizer.speak(text) for text in SENTENCES]


@pytest.fixture
def folder(tmp_path, speeches, cache):
    """A corpus of `speeches`, as s0.wav with s0.txt and so on."""
    root = tmp_path / "corpus"
    root.mkdir()
    for index, speech in enumerate(speeches):
        speech.save(root / f"s{index}.wav")
        (root / f"s{index}.txt").write_text(speech.text)
    return root
