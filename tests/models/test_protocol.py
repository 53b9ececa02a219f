import json
from dataclasses import replace
from importlib.metadata import entry_points

import numpy as np
import pytest

from ttsprosody import InputError, Style, Synthesizer, check_model
from ttsprosody.models.registry import ENTRY_POINT_GROUP, model_class
from ttsprosody.models.storage import load_settings, save_model


class MeanDuration:
    def fit(self, corpus):
        self.mean_ms_ = float(np.nanmean(np.concatenate([prosody.duration_ms for _, prosody in corpus])))
        return self

    def predict(self, utt, prosody):
        return replace(prosody, duration_ms=np.full(len(utt.phones), self.mean_ms_))

    def save(self, directory):
        save_model(directory, 1, {"mean_ms": self.mean_ms_})

    @classmethod
    def load(cls, directory):
        model = cls()
        model.mean_ms_ = load_settings(directory, 1)["mean_ms"]
        return model

    def describe(self):
        return f"Every phone lasts {self.mean_ms_:.0f} ms."


class IgnoresNan(MeanDuration):
    def fit(self, corpus):
        self.mean_ms_ = float(np.mean(np.concatenate([prosody.duration_ms for _, prosody in corpus])))
        return self


class TouchesPauses(MeanDuration):
    def predict(self, utt, prosody):
        return replace(super().predict(utt, prosody), pause_ms=prosody.pause_ms + 1)


class Forgets(MeanDuration):
    def save(self, directory):
        save_model(directory, 1, {"mean_ms": 1})


class Accumulates(MeanDuration):
    mean_ms_ = 0

    def fit(self, corpus):
        self.mean_ms_ += 50
        return self


class AdaptsInPlace(MeanDuration):
    adapt = MeanDuration.fit


class SamplesNonsense(MeanDuration):
    def sample(self, utt, prosody, random):
        return replace(prosody, duration_ms=random.standard_normal(len(utt.phones)))


@pytest.mark.parametrize(
    "name", [one.name for one in entry_points(group=ENTRY_POINT_GROUP) if not one.name.endswith(".best")]
)
def test_every_registered_model_meets_the_protocol(name):
    slot, model = name.split(".")
    check_model(model_class(slot, model), slot)


@pytest.mark.parametrize(
    ("model", "fault"),
    [(IgnoresNan, "mask the NaN"), (TouchesPauses, "changes pause_ms"), (Forgets, "after save and load"),
     (Accumulates, "second fit"), (object, "needs the methods"), (AdaptsInPlace, "adapt must leave"),
     (SamplesNonsense, "with sample")],
)  # fmt: skip
def test_check_model_names_each_breach(model, fault):
    with pytest.raises(InputError, match=fault):
        check_model(model, "duration")


def test_a_model_of_ones_own_passes_and_speaks():
    check_model(MeanDuration, "duration")
    model = MeanDuration()
    model.mean_ms_ = 100.0
    phones = Synthesizer("en1", duration=model).speak("Hello").phones[1:-1]
    assert [phone.end - phone.start for phone in phones] == pytest.approx([0.1] * 4)


@pytest.fixture
def saved(tmp_path):
    Style("en-US", models={"pitch": {"rules": model_class("pitch", "rules")()}}, about={"by": "me"}).save(
        tmp_path / "me"
    )
    return tmp_path / "me"


def test_a_style_opens_as_it_was_saved(saved):
    style = Style.load(saved)
    assert (style.lang, style.about, style.model_names("pitch")) == ("en-US", {"by": "me"}, ["rules"])


@pytest.mark.parametrize(
    ("file", "content", "message"),
    [
        ("style.json", json.dumps({"format_version": 99}), "Upgrade ttsprosody"),
        ("style.json", json.dumps({"format_version": 1}), "damaged"),
        ("style.json", "{", "damaged"),
        ("pitch/rules/model.json", "", "damaged"),
    ],
)
def test_a_damaged_or_newer_style_gets_a_clear_message(saved, file, content, message):
    (saved / file).write_text(content)
    with pytest.raises(InputError, match=message):
        Synthesizer(style=saved)


@pytest.mark.parametrize(
    "use",
    [
        lambda: Style("en-US").model("durations"),
        lambda: Style("en-US").model_names("durations"),
        lambda: Style("en-US", models={"durations": {}}),
        lambda: Style("en-US", defaults={"durations": "cart"}),
    ],
)
def test_a_misspelt_slot_is_refused(use):
    with pytest.raises(InputError, match="Did you mean 'duration'"):
        use()


def test_a_style_that_cannot_be_stored_leaves_the_earlier_one(saved):
    with pytest.raises(InputError, match="what JSON can hold"):
        Style("en-US", about={"by": {1, 2}}).save(saved)
    assert Style.load(saved).about == {"by": "me"}


def test_saving_a_style_never_deletes_other_files(saved):
    (saved / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match="more than a style"):
        Style("en-US").save(saved)
    assert (saved / "notes.txt").read_text() == "mine"


def test_a_folder_named_like_a_shipped_style_does_not_replace_the_default(saved, monkeypatch):
    monkeypatch.chdir(saved.rename(saved.with_name("en-US")).parent)
    assert "ARCTIC" in Style.default("en-US").about["credit"]
