import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.core.draft import Word
from ttsprosody.errors import InputError
from ttsprosody.text.tagging.tagger import FORMAT_VERSION, map_arrays, tag

UPOS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN SCONJ SYM VERB X"
TAGGED = [
    ("en-US", "The old dog sleeps on a mat.", "DET ADJ NOUN VERB ADP DET NOUN"),
    ("en-US", "Book a table for two.", "VERB DET NOUN ADP NUM"),
    ("en-GB", "I don't like John's new car.", "PRON AUX VERB PROPN ADJ NOUN"),
    ("en-US", "i think that we should leave now", "PRON VERB SCONJ PRON AUX VERB ADV"),
    ("en-US", "She blorfed the snargles quimbly.", "PRON VERB DET NOUN ADV"),
    ("de", "Der Hund schläft im Garten.", "DET NOUN VERB ADP NOUN"),
    ("de", "ich habe heute einen neuen wagen gekauft", "PRON AUX ADV DET ADJ NOUN VERB"),
    ("es", "El perro del vecino come mucha carne.", "DET NOUN ADP NOUN VERB DET NOUN"),
    ("es", "Cierra la puerta y la ventana.", "VERB DET NOUN CCONJ DET NOUN"),
    ("es", "no la veo en la calle", "ADV PRON VERB ADP DET NOUN"),
    ("fr", "L'homme du village pense qu'il pleut.", "NOUN ADP NOUN VERB PRON VERB"),
    ("fr", "Il porte la table devant la porte.", "PRON VERB DET NOUN ADP DET NOUN"),
    ("fr", "tu veux un café?", "PRON VERB DET NOUN"),
]
KNOWN_ERROR = pytest.mark.xfail(reason="the shipped model gets this sentence wrong")
MISTAGGED = [
    pytest.param("en-US", "Can you open this can?", "AUX PRON VERB DET NOUN", marks=KNOWN_ERROR),
    pytest.param("de", "Kannst du mir bitte helfen?", "AUX PRON PRON ADV VERB", marks=KNOWN_ERROR),
]


def spoken(text):
    return [Word(found[1], found.span(1), found[2]) for found in re.finditer(r"([\w']+)([.,?]?)", text)]


@pytest.mark.parametrize(("lang", "text", "tags"), TAGGED + MISTAGGED)
def test_everyday_sentences_get_their_tags(lang, text, tags):
    assert tag(spoken(text), lang) == tags.split()


@given(st.lists(st.text(min_size=1), max_size=8), st.sampled_from(["en-US", "de", "es", "fr"]))
def test_every_word_gets_one_tag_and_none_is_punctuation(texts, lang):
    tags = tag([Word(text, (0, 0)) for text in texts], lang)
    assert len(tags) == len(texts)
    assert set(tags) <= set(UPOS.split())


def test_a_language_without_a_tagger_gets_x():
    assert tag(spoken("Fina blommor"), "sv") == ["X", "X"]


def test_threads_get_what_one_thread_gets():
    jobs = [(spoken(text), lang) for lang, text, _ in TAGGED] * 20
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda job: tag(*job), jobs)) == [tag(*job) for job in jobs]


@pytest.mark.parametrize("content", [b"", b"not a model", b"\x93NUMPY\x01\x00"])
def test_a_damaged_model_is_named(tmp_path, content):
    path = tmp_path / "tagger.npy"
    path.write_bytes(content)
    with pytest.raises(InputError, match=r"tagger\.npy is missing or damaged"):
        map_arrays(path)


def test_a_model_of_a_later_format_is_refused(tmp_path):
    np.save(tmp_path / "tagger.npy", np.array([(FORMAT_VERSION + 1,)], [("format_version", "i4")]))
    with pytest.raises(InputError, match="Upgrade"):
        map_arrays(tmp_path / "tagger.npy")
