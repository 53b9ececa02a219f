from dataclasses import replace

import numpy as np
import pytest

from ttsprosody import Prosody, Style, check_model
from ttsprosody.core.languages import load_rules
from ttsprosody.models.rules.prominence import RuleProminence
from ttsprosody.models.wavelet_prominence import WaveletProminence
from ttsprosody.synthesis.frontend import FrontEnd

SAMPLES = load_rules("en-US", "language")["sample_sentences"]


@pytest.fixture(scope="module")
def shipped():
    return Style.load("en-US").model("prominence", "wavelet")


@pytest.fixture(scope="module")
def read(shipped):
    return FrontEnd("en-US", prominence=shipped).utterance


def accents(utt):
    return dict(zip(utt.words.text, utt.words.prominence.tolist(), strict=True))


def test_content_words_are_accented_and_articles_are_not(read):
    found = accents(read("A thin layer of frost covered the garden path."))
    assert min(found["thin"], found["frost"], found["garden"]) >= 1
    assert found["A"] == found["of"] == found["the"] == 0


@pytest.mark.parametrize(
    ("text", "contrasted"),
    [
        ("The door is not red but green.", "red green"),
        ("That is my book, not yours.", "my yours"),
        ("Put it in the box, not on the box.", "in on"),
    ],
)
def test_contrasted_words_are_strongly_accented(read, text, contrasted):
    found = accents(read(text))
    assert [found[word] for word in contrasted.split()] == [2, 2]
    assert found.get("book", 0) == found.get("box", 0) == 0


def test_a_word_loses_its_accent_only_when_it_is_given(read):
    assert accents(read("My wife hates the dog."))["dog"] > 0
    assert accents(read("I bought a dog. My wife hates the dog."))["dog"] == 0


@pytest.mark.parametrize("text", [*SAMPLES, "Of the, to a; it.", "and " * 40])
def test_every_phrase_has_an_accent(read, text):
    words = read(text).words
    assert np.bincount(words.phrase_index, words.prominence).min() > 0


def test_phrases_end_at_punctuation_and_otherwise_only_when_long(read):
    short = read("When the music stopped, everyone turned; then it rained.").words
    assert short.text[short.boundary == 2].tolist() == ["stopped", "turned", "rained"]
    long = read(
        "The old fisherman carried his heavy basket down to the harbour because nobody in the village "
        "would lend him a cart."
    ).words
    assert "harbour" in long.text[long.boundary == 2]


def test_a_sentence_is_the_same_alone_and_among_others(shipped, read):
    alone, both = read(SAMPLES[1], lexical=True), read(f"{SAMPLES[0]} {SAMPLES[1]}", lexical=True)
    expected, found = (shipped.predict(utt, Prosody.blank(utt)).prominence for utt in (alone, both))
    assert found[-len(expected) :] == pytest.approx(expected, abs=1e-4)


def stressing_articles(read, prior, n_utterances):
    corpus = []
    for text in (SAMPLES * n_utterances)[:n_utterances]:
        utt = read(text, lexical=True)
        usual = prior.predict(utt, Prosody.blank(utt))
        corpus.append((utt, replace(usual, prominence=np.where(utt.words.pos == "DET", 2, usual.prominence))))
    return corpus


def test_a_habit_is_learned_as_far_as_the_corpus_supports_it(read):
    unseen = read("We painted the fence.", lexical=True)
    models = (WaveletProminence().fit(stressing_articles(read, RuleProminence(), n)) for n in (2, 200))
    few, many = (model.predict(unseen, Prosody.blank(unseen)).prominence[2] for model in models)
    assert few < 1 < 1.5 < many


def test_adapting_keeps_the_network_and_leaves_the_prior_as_it_was(shipped, read):
    unseen = read("We painted the fence.", lexical=True)
    adapted = shipped.adapt(stressing_articles(read, shipped, 40))
    assert adapted.network_ is shipped.network_
    assert adapted.predict(unseen, Prosody.blank(unseen)).prominence[2] >= 0.5
    assert shipped.predict(unseen, Prosody.blank(unseen)).prominence[2] < 0.5


@pytest.mark.parametrize("lang", ["de", "es", "fr"])
def test_it_can_be_fitted_in_other_languages(lang):
    check_model(WaveletProminence, "prominence", lang=lang)


def test_the_shipped_model_meets_the_protocol(shipped):
    check_model(shipped, "prominence")


@pytest.mark.parametrize("text", ["Who is it?", "Where are they?", "How are you?"])
def test_a_short_question_accents_its_verb_and_not_its_pronoun(read, text):
    _, verb, pronoun, *_ = read(text).words.prominence
    assert verb > 0 == pronoun


@pytest.mark.parametrize("text", ["What is that?", "It was me.", "So am I."])
def test_a_closing_pronoun_that_carries_the_news_keeps_its_accent(read, text):
    assert read(text).words.prominence[-1] > 0
