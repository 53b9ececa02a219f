"""What holds for every model that learns from a corpus."""

import inspect
import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

from ttsprosody import Prosody, Style
from ttsprosody.core.languages import load_rules
from ttsprosody.errors import ModelError
from ttsprosody.features import feature_values
from ttsprosody.models.learning.observations import stand_in
from ttsprosody.models.registry import model_class
from ttsprosody.synthesis.frontend import FrontEnd

DURATION = ["cart", "elasticity", "klatt", "regression"]
MODELS = [
    ("pauses", "fitted"),
    *(("duration", name) for name in DURATION),
    ("pitch", "cart"),
    ("pitch", "regression"),
    ("intensity", "regression"),
]
OTHERS = [("duration", "ensemble"), ("pitch", "ensemble"), ("pitch", "memoint"), ("pitch", "wavelet")]
UNSEEN = "The usual beige garage enjoys a joyful thought, oh."


def read(text, lang="en-US"):
    return FrontEnd(lang, prominence=Style(lang).model("prominence")).utterance(text)


def speak(utt):
    """A speaker with long stressed vowels, and pitch and level that fall through the sentence."""
    progress = feature_values(utt, "sentence_progress", "phone")
    stressed = feature_values(utt, "is_vowel") & (feature_values(utt, "stress", "phone") == 1)
    return replace(
        Prosody.blank(utt),
        duration_ms=np.where(stressed, 150.0, 60.0),
        f0_phone_index=np.arange(len(progress)),
        f0_fraction=np.full(len(progress), 0.5),
        f0_semitones=4 - 8 * progress,
        intensity_db=12.0 * feature_values(utt, "is_vowel") - 3 - 6 * progress,
    )


@pytest.fixture(scope="module")
def corpus():
    return [(utt, speak(utt)) for utt in map(read, load_rules("en-US", "language")["sample_sentences"])]


@pytest.fixture(scope="module")
def style(corpus):
    models = {}
    for slot, name in MODELS:
        models.setdefault(slot, {})[name] = model_class(slot, name)().fit(corpus * 2)
    return Style("en-US", models=models)


@pytest.mark.parametrize(("slot", "name"), [*MODELS, *OTHERS])
def test_a_word_that_was_said_before_changes_prosody_only_through_its_accent(corpus, slot, name):
    # A corpus of single sentences repeats so few words that whatever they happen to do would be learned.
    utt, prosody = corpus[0]
    repeated = replace(utt, words=utt.words.replace(is_given=~utt.words.is_function))
    odd = replace(prosody, duration_ms=2 * prosody.duration_ms, f0_semitones=prosody.f0_semitones + 3)
    model = model_class(slot, name)().fit([*corpus[1:5], (repeated, odd)])
    first, again = (vars(model.predict(one, prosody)) for one in (utt, repeated))
    assert all(np.array_equal(first[field], again[field]) for field in first)


@pytest.mark.parametrize(("slot", "name"), [*MODELS, *OTHERS])
def test_a_senseless_setting_or_an_empty_corpus_is_refused(corpus, slot, name):
    kind = model_class(slot, name)
    with pytest.raises(ModelError, match="no measured"):
        kind().fit([])
    for setting in set(inspect.signature(kind).parameters) - {"sonorants_only"}:
        for value in (-2, "many", None, np.nan, ["acent"]):
            with pytest.raises(ModelError, match=f"{setting}|Did you mean 'accent'"):
                kind(**{setting: value}).fit(corpus[:2])


@pytest.mark.parametrize("name", DURATION)
def test_learns_a_speakers_long_stressed_vowels(style, name):
    utt = read("Seven heavy wagons rolled into the valley.")
    predicted, true = (
        style.model("duration", name).predict(utt, Prosody.blank(utt)).duration_ms,
        speak(utt).duration_ms,
    )
    assert predicted[true == 150].mean() > predicted[true == 60].mean() + 40
    assert predicted.sum() == pytest.approx(true.sum(), rel=0.12)


@pytest.mark.parametrize("name", ["cart", "regression"])
def test_learns_a_falling_pitch(style, name):
    utt = read("Seven heavy wagons rolled into the valley.")
    true = speak(utt)
    predicted = style.model("pitch", name).predict(utt, true).semitones_at(true.f0_time_ms)
    assert np.abs(predicted - true.f0_semitones).mean() < 1


def test_gain_leaves_out_the_level_that_a_diphone_already_has(style):
    utt = read("Seven heavy wagons rolled into the valley.")
    prosody = style.model("intensity", "regression").predict(utt, Prosody.blank(utt))
    vowel = feature_values(utt, "is_vowel")
    assert prosody.intensity_db[vowel].mean() - prosody.intensity_db[~vowel].mean() > 8
    assert abs(prosody.gain_db[vowel].mean() - prosody.gain_db[~vowel].mean()) < 1.5
    assert prosody.gain_db[:8].mean() > prosody.gain_db[-8:].mean() + 2


@pytest.mark.parametrize("name", DURATION)
@pytest.mark.parametrize("lang", ["en-US", "en-GB"])
def test_one_syllable_of_training_gives_usable_durations_for_any_phone(name, lang):
    model = model_class("duration", name)().fit([(read("Oh."), speak(read("Oh.")))])
    utt = read(UNSEEN, lang)
    duration_ms = model.predict(utt, Prosody.blank(utt)).duration_ms
    assert ((duration_ms >= 20) & (duration_ms <= 500)).all()


@pytest.mark.parametrize("name", DURATION)
@pytest.mark.parametrize("measured_ms", [10.0, 5000.0])
def test_absurd_measurements_give_no_absurd_durations(corpus, name, measured_ms):
    odd = [(utt, replace(p, duration_ms=np.full(len(utt.phones), measured_ms))) for utt, p in corpus[:3]]
    utt = read(UNSEEN)
    duration_ms = model_class("duration", name)().fit(odd).predict(utt, Prosody.blank(utt)).duration_ms
    assert ((duration_ms >= 20) & (duration_ms <= 500)).all()


@pytest.mark.parametrize(("slot", "name"), MODELS[1:])
def test_nothing_measured_is_refused_by_name(slot, name):
    utt = read("Hello.")
    with pytest.raises(ModelError, match=f"no measured {slot}"):
        model_class(slot, name)().fit([(utt, Prosody.blank(utt))])


@pytest.mark.parametrize(
    ("symbol", "lang", "expected"),
    [("tʰ", "en-US", "t"), ("ʒ", "en-US", "ʃ"), ("əʊ", "en-GB", "oʊ"), ("ɜː", "en-GB", "ɝ")],
)
def test_an_unseen_phone_takes_its_nearest(symbol, lang, expected):
    assert stand_in(symbol, ["d", "t", "ʃ", "ə", "oʊ", "ɝ"], lang) == expected


@pytest.mark.parametrize(("slot", "name"), MODELS)
def test_any_missing_part_of_a_stored_model_is_reported(style, tmp_path, slot, name):
    Style("en-US", models={slot: {name: style.model(slot, name)}}).save(tmp_path / "style")
    path = tmp_path / "style" / slot / name / "model.json"
    whole = json.loads(path.read_bytes())
    for key in whole:
        path.write_text(json.dumps(whole | {key: None}))
        with pytest.raises(ModelError):
            Style.load(tmp_path / "style").model(slot, name)


def test_speaking_needs_no_scipy(style, tmp_path):
    style.save(tmp_path / "style")
    script = f"""
import sys
from ttsprosody import Synthesizer
for slot, name in {MODELS!r}:
    Synthesizer("us-slt", style={str(tmp_path / "style")!r}, rate=2, **{{slot: name}}).plan("Hello there.")
assert not {{"scipy", "sklearn"}} & set(sys.modules)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
