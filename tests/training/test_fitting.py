import sys
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from ttsprosody import Style
from ttsprosody.errors import InputError, ModelError
from ttsprosody.models import registry
from ttsprosody.models.rules.prominence import RuleProminence
from ttsprosody.models.storage import Stateless, load_settings, save_model
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.training import as_spoken, fit_style, score_style
from ttsprosody.training.styles.fitting import choose_models, count_seen


class Counting:
    """Remembers its seed, and how many utterances it and its priors saw."""

    NEEDS_TRAINING = True
    seed, seen = None, 0

    def fit(self, corpus):
        self.seen = len(corpus)
        return self

    def adapt(self, corpus):
        model = Counting()
        model.seed, model.seen = self.seed, self.seen + len(corpus)
        return model

    def predict(self, utt, prosody):
        return replace(prosody, duration_ms=np.full(len(utt.phones), 80.0))

    def save(self, directory):
        save_model(directory, 1, {"seed": self.seed, "seen": self.seen})

    @classmethod
    def load(cls, directory):
        model = cls()
        vars(model).update(load_settings(directory, 1))
        return model

    def describe(self):
        return "80 ms"


class BadFit(Counting):
    def fit(self, corpus):
        raise RuntimeError("no luck")


class BadSave(Counting):
    def save(self, directory):
        raise TypeError("not JSON")


class Staccato(Stateless):
    """Makes every word a phrase of its own."""

    def predict(self, utt, prosody):
        return replace(prosody, prominence=np.ones(len(utt.words)), boundary=np.full(len(utt.words), 2.0))


@pytest.fixture
def third_party(monkeypatch):
    classes = {"counting": Counting, "badfit": BadFit, "badsave": BadSave}
    monkeypatch.setitem(sys.modules, "third_party", SimpleNamespace(**classes))
    points = registry._entry_points() | {
        f"duration.{name}": f"third_party:{name}" for name in [*classes, "gone"]
    }
    monkeypatch.setattr(registry, "_entry_points", lambda: points)


def test_a_faulty_model_is_reported_and_the_rest_go_on(examples, third_party, caplog):
    style = fit_style(examples, models=["counting", "badfit", "badsave", "gone", "klatt"])
    assert style.model_names("duration") == ["counting", "klatt"]
    for words in ("duration.badfit is left out", "no luck", "not JSON", "'gone' does not load"):
        assert words in caplog.text


def test_a_prior_is_adapted_with_the_seed_and_left_as_it_was(examples, third_party):
    prior = fit_style(examples[:3], models=["counting"], seed=1)
    style = fit_style(examples[3:5], models=["counting"], prior=prior, seed=7)
    old, new = prior.model("duration"), style.model("duration")
    assert (old.seen, old.seed, new.seen, new.seed) == (3, 1, 5, 7)
    assert (count_seen(prior, examples), count_seen(style, examples)) == (3, 5)


def test_without_audio_pitch_is_kept_from_the_prior(examples, caplog):
    none = np.empty(0)
    silent = [
        replace(
            one,
            tracks=None,
            prosody=replace(one.prosody, f0_phone_index=none, f0_fraction=none, f0_semitones=none),
        )
        for one in examples
    ]
    prior = fit_style(examples, models=["pitch.cart"])
    style = fit_style(silent, prior=prior, models=["cart", "pitch.regression"])
    assert style.model("pitch") is prior.model("pitch", "cart")
    assert style.defaults["duration"] == "cart"
    assert "pitch.cart is kept from the prior" in caplog.text
    assert "pitch.regression is left out" in caplog.text
    assert "pitch" not in score_style(style, silent)


def test_models_are_chosen_by_name_slot_or_both():
    chosen = choose_models(["cart", "pitch.best", "pauses"])
    assert (chosen["duration"], sorted(chosen["pitch"])) == (["cart"], ["cart", "ensemble"])
    assert (chosen["pauses"], chosen["intensity"]) == (["fitted", "rules"], [])
    with pytest.raises(ModelError, match="Did you mean 'klatt'"):
        choose_models(["klat"])


def test_measurements_carry_over_to_another_prominence_model(examples):
    for example, (utt, prosody) in zip(examples, as_spoken(examples, Staccato()), strict=True):
        assert len(utt.phrases) == len(utt.words)
        assert len(prosody.duration_ms) == len(utt.phones)
        first, old_first = utt.syllable_nucleus, example.utt.syllable_nucleus
        assert prosody.duration_ms[first] == pytest.approx(
            example.prosody.duration_ms[old_first], nan_ok=True
        )


def test_training_reads_each_text_once(recordings, cli, tmp_path, monkeypatch):
    read, real = [], FrontEnd.analyse
    monkeypatch.setattr(
        FrontEnd, "analyse", lambda self, document: read.append(document.text) or real(self, document)
    )
    done = cli(
        "train",
        recordings,
        "--lang",
        "en-US",
        "--models",
        "klatt,prominence",
        "--jobs",
        1,
        "-o",
        tmp_path / "me",
    )
    assert "Cross-validated" in done.out
    assert len(read) == len(set(read)) >= 6


def test_training_learns_the_tempo_that_the_rules_miss(examples):
    trained = score_style(fit_style(examples[:6], models=["klatt"]), examples[6:])
    untrained = score_style(Style("en-US"), examples[6:])
    # The recordings are a quarter slower than the rules, whose phones last about 80 ms.
    assert untrained["duration"]["klatt"].bias == pytest.approx(-20, abs=5)
    assert abs(trained["duration"]["klatt"].bias) < 3
    assert trained["duration"]["klatt"].r > trained["duration"]["phone_mean"].r
    assert untrained["pitch"]["rules"].r > 0.9


def test_a_model_cannot_see_what_was_measured(examples, third_party):
    class Peeking(Counting):
        def predict(self, utt, prosody):
            return prosody

    style = Style("en-US", models={"duration": {"counting": Peeking()}})
    assert list(score_style(style, examples[:2], slots=["duration"])["duration"]) == ["phone_mean"]


def test_a_prior_hands_on_its_credits_and_no_other_facts(examples):
    prior = Style("en-US", about={"credit": "Read by Ann.", "prominence_credit": "By Bo.", "age": 40})
    about = fit_style(examples[:2], prior=prior, models=["klatt"]).about
    assert (about["credit"], about["prominence_credit"]) == ("Read by Ann.", "By Bo.")
    assert "age" not in about


@pytest.mark.parametrize("means", [3, {"duration": {"a": 1}}, {"duration": {"": "long"}}])
def test_damaged_phone_means_are_called_so(examples, means):
    with pytest.raises(ModelError, match="damaged"):
        score_style(Style("en-US", about={"phone_means": means}), examples[:1], slots=["duration"])


def test_scoring_refuses_nothing_an_unknown_slot_and_another_language(examples):
    assert as_spoken([], RuleProminence()) == []
    for style, given, slots, words in (
        (Style("en-US"), [], ["pitch"], "nothing to score"),
        (Style("en-US"), examples, ["pich"], "Did you mean 'pitch'"),
        (Style("de"), examples, ["pitch"], "The style is for de"),
    ):
        with pytest.raises(InputError, match=words):
            score_style(style, given, slots=slots)
