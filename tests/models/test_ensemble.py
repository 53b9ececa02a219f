from dataclasses import replace

import numpy as np
import pytest

from ttsprosody import Synthesizer, feature_values
from ttsprosody.core.languages import load_rules
from ttsprosody.models.ensemble import EnsembleDuration, EnsemblePitch
from ttsprosody.models.ensemble.encoding import N_STRETCHES, Inputs
from ttsprosody.models.ensemble.network import BATCH, Schedule, Weights, _gradients, forward, initial

TTS = Synthesizer("us1", style="rules")
*TEXTS, UNSEEN, _ = load_rules("en-US", "language")["sample_sentences"]


def speaker(text, vowel_ms, consonant_ms):
    utt, prosody = TTS.plan(text)
    return utt, replace(
        prosody, duration_ms=np.where(feature_values(utt, "is_vowel"), vowel_ms, consonant_ms)
    )


@pytest.fixture(scope="module")
def fitted():
    return EnsembleDuration(n_networks=1).fit([speaker(text, 120, 60) for text in TEXTS])


def test_it_learns_a_planted_pattern_for_an_unseen_sentence(fitted):
    utt, truth = speaker(UNSEEN, 120, 60)
    assert np.corrcoef(fitted.predict(utt, truth).duration_ms, truth.duration_ms)[0, 1] > 0.9


def test_adapting_takes_the_new_pace_and_leaves_the_prior_alone(fitted):
    utt, truth = speaker(UNSEEN, 200, 70)
    before = fitted.predict(utt, truth).duration_ms
    adapted = fitted.adapt([speaker(text, 200, 70) for text in TEXTS[:3]]).predict(utt, truth).duration_ms
    assert np.abs(adapted - truth.duration_ms).mean() < 0.5 * np.abs(before - truth.duration_ms).mean()
    assert np.array_equal(fitted.predict(utt, truth).duration_ms, before)


def test_adapting_starts_from_the_general_networks_and_does_not_keep_them(fitted, tmp_path):
    clear = fitted.adapt([speaker(text, 60, 120) for text in TEXTS])
    clear.keep_general(fitted)
    clear.save(tmp_path)
    few, (utt, truth) = [speaker(TEXTS[0], 120, 60)], speaker(UNSEEN, 120, 60)
    through, direct = (model.adapt(few) for model in (EnsembleDuration.load(tmp_path), fitted))
    assert np.array_equal(through.predict(utt, truth).duration_ms, direct.predict(utt, truth).duration_ms)
    assert through.general_ is None


def test_an_american_model_times_british_vowels_as_vowels(fitted):
    utt, prosody = Synthesizer("en1", style="rules").plan("Go near the hot car.")
    duration_ms, is_vowel = fitted.predict(utt, prosody).duration_ms, feature_values(utt, "is_vowel")
    assert duration_ms[is_vowel].min() > duration_ms[~is_vowel].max()


def test_pitch_keeps_the_spread_of_a_speaker_who_is_partly_unpredictable():
    random, corpus = np.random.default_rng(0), []
    for text in TEXTS * 6:
        utt, prosody = TTS.plan(text)
        time_ms = np.arange(0, prosody.end_ms[-1], 10.0)
        corpus.append(
            (utt, prosody.with_contour(time_ms, prosody.semitones_at(time_ms) + random.normal(0, 2)))
        )
    model = EnsemblePitch(n_networks=1).fit(corpus)

    def spread(pairs):
        return np.concatenate(
            [p.semitones_at(p.time_ms(utt.syllable_nucleus, 0.5)) for utt, p in pairs]
        ).std()

    assert spread((utt, model.predict(utt, p)) for utt, p in corpus) == pytest.approx(
        spread(corpus), rel=0.15
    )


def test_a_tune_is_learned_from_enough_phrases_and_kept_in_adapting(tmp_path):
    question, statement = TTS.plan("Is it?"), TTS.plan("It is.")
    assert EnsemblePitch(n_networks=1, width=8).fit([question] * 10).learned_tunes == ()
    EnsemblePitch(n_networks=1, width=8).fit([question] * 30).adapt([statement]).save(tmp_path)
    assert EnsemblePitch.load(tmp_path).learned_tunes == ("yes_no",)


def test_backpropagation_agrees_with_finite_differences():
    random = np.random.default_rng(0)
    weights = Weights(
        *(array + random.normal(0, 0.3, array.shape) for array in initial(5, 3, 4, 2, 1, random))
    )
    starts, stops = np.sort(random.integers(0, 4, (2, 3, N_STRETCHES)), axis=0)
    inputs = Inputs(np.array([[1, 3], [2, 4], [1, 4]]), random.normal(size=(3, 3)), starts, stops)
    targets = np.array([[0.5], [-1.0], [2.0]])

    def loss():
        return (
            np.sum((forward(Weights(*(array[None] for array in weights)), inputs) - targets) ** 2) / 2 / BATCH
        )

    for array, slope in zip(
        weights,
        _gradients(weights, inputs, targets, np.subtract, Schedule(1, 1, 0, unknown_share=-1), random),
        strict=True,
    ):
        direction, before = random.normal(size=array.shape), loss()
        array += 1e-6 * direction
        assert (loss() - before) / 1e-6 == pytest.approx((slope * direction).sum(), rel=1e-3, abs=1e-7)
