import pytest

from ttsprosody import Synthesizer
from ttsprosody.core.languages import load_rules
from ttsprosody.training import load_examples


@pytest.fixture(scope="session")
def recordings(tmp_path_factory):
    """Nine sentences at 0.8 times the rate of the rules, with their text and true alignments."""
    folder = tmp_path_factory.mktemp("recordings")
    synthesizer = Synthesizer("us1", style="rules", rate=0.8)
    for index, text in enumerate(load_rules("en-US", "language")["sample_sentences"][:9]):
        speech = synthesizer.speak(text)
        for suffix in ("wav", "TextGrid"):
            speech.save(folder / f"s{index}.{suffix}")
        (folder / f"s{index}.txt").write_text(text)
    return folder


@pytest.fixture(scope="package", autouse=True)
def own_cache(tmp_path_factory):
    cache = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("ttsprosody.corpus.measure.audio_file.cache_directory", lambda: cache)
        yield


@pytest.fixture(scope="module")
def examples(recordings):
    return load_examples(recordings, "en-US").examples
