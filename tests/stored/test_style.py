"""A style of the first format opens and predicts as it did when it was made. Never change its files.

The utterance is stored as tables, so that the text pipeline may improve. What is held fixed is how a model's
files are read and what each feature means. The rule models store nothing, and follow each release's rules.
"""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from ttsprosody import Prosody, Style, Synthesizer, Utterance
from ttsprosody.core import utterance

FOLDER = Path(__file__).with_name("style-1")
STORED = json.loads(FOLDER.with_name("style-1.json").read_bytes())
TABLES = ("tokens", "sentences", "phrases", "words", "syllables", "phones")
MODELS = {
    "prominence": {"rules", "wavelet"},
    "pauses": {"rules", "fitted"},
    "duration": {"klatt", "regression", "cart", "elasticity", "ensemble"},
    "pitch": {"rules", "regression", "cart", "memoint", "wavelet", "ensemble"},
    "intensity": {"none", "regression"},
}
LEARNED = [(slot, name) for slot, names in MODELS.items() for name in sorted(names - {"rules", "none"})]


@pytest.fixture(scope="module")
def case():
    tables = {name: getattr(utterance, name.title())(**STORED[name]) for name in TABLES}
    utt = Utterance(text=STORED["text"], lang="en-US", **tables)
    return utt, replace(Prosody.blank(utt), **STORED["given"])


def assert_predicts_as_stored(model, key, case):
    predicted = model.predict(*case)
    for field, values in STORED[key].items():
        assert getattr(predicted, field) == pytest.approx(values, abs=0.002), field


def test_it_opens_whole_and_speaks_with_its_defaults():
    style = Style.load(FOLDER)
    assert {slot: set(style.model_names(slot)) for slot in MODELS} == MODELS
    assert all(style.model(slot, name).describe() for slot in MODELS for name in MODELS[slot])
    with Synthesizer("us1", style=FOLDER, rate=1.2) as tts:
        assert [word.text for word in tts.speak("It still speaks.").words] == ["It", "still", "speaks"]


@pytest.mark.parametrize(("slot", "name"), LEARNED)
def test_each_learned_model_predicts_what_it_did(case, slot, name):
    assert_predicts_as_stored(Style.load(FOLDER).model(slot, name), f"{slot}.{name}", case)


@pytest.mark.parametrize("slot", ["duration", "pitch"])
def test_best_means_the_model_that_was_best_when_the_style_was_trained(case, slot):
    style = Style.load(FOLDER)
    assert style.defaults[slot] == "best"
    assert_predicts_as_stored(style.model(slot), f"{slot}.ensemble", case)


def test_saving_it_again_loses_nothing(case, tmp_path):
    Style.load(FOLDER).save(tmp_path / "again")
    again = Style.load(tmp_path / "again")
    assert again.about == Style.load(FOLDER).about
    for slot, name in LEARNED:
        assert_predicts_as_stored(again.model(slot, name), f"{slot}.{name}", case)


def test_it_can_still_be_a_prior(case):
    utt, given = case
    slow = [(utt, replace(given, duration_ms=np.full(len(utt.phones), 200.0)))]
    adapted = Style.load(FOLDER).model("duration", "ensemble").adapt(slow)
    assert adapted.predict(utt, given).duration_ms.mean() == pytest.approx(200, rel=0.2)


@pytest.mark.parametrize("slot", ["duration", "pitch"])
def test_an_ensemble_of_the_second_format_predicts_what_it_did(slot, tmp_path):
    stored = json.loads(FOLDER.with_name("style-2.json").read_bytes())
    tables = {name: getattr(utterance, name.title())(**stored[name]) for name in TABLES}
    utt = Utterance(text=stored["text"], lang="en-US", **tables)
    Style.load(FOLDER.with_name("style-2")).save(tmp_path / "again")
    model = Style.load(tmp_path / "again").model(slot, "best")
    predicted = model.predict(utt, replace(Prosody.blank(utt), **stored["given"]))
    for field, values in stored[f"{slot}.ensemble"].items():
        assert getattr(predicted, field) == pytest.approx(values, abs=0.002), field
