"""What each file in samples/ says: how text is read, how words sound, and which tune a sentence has."""

from pathlib import Path

import pytest

from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.core.utterance import Utterance
from ttsprosody.files.cache import load_yaml
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.text.normalise import normalise


def samples(section):
    """A file is named by its language, and then by anything after a full stop."""
    files = {path.stem: load_yaml(path) for path in sorted(Path(__file__).with_name("samples").iterdir())}
    return [
        pytest.param(name.partition(".")[0], content[section], id=name)
        for name, content in files.items()
        if section in content
    ]


def stressed_phones(utt: Utterance):
    marks = dict(zip(utt.syllable_nucleus.tolist(), utt.syllables.stress.tolist(), strict=True))
    return " ".join("ˈ" * (marks.get(index) == 1) + phone for index, phone in enumerate(utt.phones.symbol))


@pytest.mark.parametrize(("lang", "readings"), samples("readings"))
def test_text_is_read_as_its_speakers_read_it(lang, readings):
    def said(text):
        return " ".join(word.key for sentence in normalise(text, lang) for word in sentence.words)

    assert {text: said(text) for text in readings} == readings


@pytest.mark.parametrize(("lang", "phones"), samples("phones"))
def test_words_have_their_phones_and_stress(lang, phones):
    found = {text: stressed_phones(rule_front_end(lang).utterance(text)) for text in phones}
    assert found == {text: canonical_ipa(ipa) for text, ipa in phones.items()}


@pytest.mark.parametrize(("lang", "tunes"), samples("tunes"))
def test_a_sentence_ends_with_the_tune_of_its_kind(lang, tunes):
    assert {text: rule_front_end(lang).utterance(text).phrases.tune[-1] for text in tunes} == tunes
