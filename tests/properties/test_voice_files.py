"""A voice file is either refused with our error, or speaks every word."""

import json
from itertools import count

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import InputError, Synthesizer, Voice

TEXT, WORDS = "A bad, little cat.", ["A", "bad", "little", "cat"]
SAMPLE = """\
format_version: 1
database: us1
like: us1
lang: en-US
sex: female
pitch_hz: 180
gain: 1.4
phone_map:
  æ: "{"
  l: {becomes: "@ l", shares: [1, 3]}
  b: {joins: next}
rules:
  - {match: k|kʰ vowel, becomes: "k $2", stress: [1, 2]}
  - {match: voiced+stop, followed_by: _, part: coda, becomes: t}
symbols: {"4": ɾ}
festival_names: {pau: _}
"""
ODD = [
    ".nan", ".inf", "-1", "0", "1.0e400", "9" * 400, "null", "true", "[]", "{}", "''", "[", "}", ":", ": ",
    "- ", "\n", "\n  ", "\t", "|", "+", "$9", "_", "&a ", "*a", "!!binary ", "!!set ", "? ", '"\\0"',
    "\u0301", "\ufeff",
]  # fmt: skip

PHONES = st.sampled_from(["æ", "ə", "b", "d", "l", "t", "k", "kʰ", "ɪ", "ɾ"])
PATTERNS = PHONES | st.sampled_from(["vowel", "consonant", "voiced+stop", "vowel|consonant", "_"])
SYMBOLS = st.sampled_from(["@", "{", "t", "l", "N", "h", "_"])


def results(symbols):
    def becomes(names):
        shares = st.lists(st.sampled_from([0.0001, 1, 3, 9e5]), min_size=len(names), max_size=len(names))
        return st.fixed_dictionaries({"becomes": st.just(" ".join(names))}, optional={"shares": shares})

    joins = st.sampled_from([{"joins": "next"}, {"joins": "previous"}])
    return joins | st.lists(symbols, min_size=1, max_size=3).flatmap(becomes)


CONDITIONS = st.fixed_dictionaries(
    {"match": st.lists(PATTERNS, min_size=1, max_size=3).map(" ".join)},
    optional={"followed_by": PATTERNS, "stress": st.integers(0, 2), "word_final": st.booleans()},
)
VALID = st.fixed_dictionaries(
    {"database": st.sampled_from(["us1", "us3"]), "lang": st.just("en-US"), "gain": st.floats(0.001, 1000)},
    optional={
        "like": st.just("us1"),
        "pitch_hz": st.floats(40, 600),
        "phone_map": st.dictionaries(PHONES, results(SYMBOLS), max_size=6),
        "rules": st.lists(st.builds(dict.__or__, CONDITIONS, results(SYMBOLS | st.just("$1"))), max_size=4),
    },
)
ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4) | PATTERNS | SYMBOLS,
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(
            PHONES | st.sampled_from(["match", "becomes", "joins", "shares", "part"]), inner, max_size=3
        )
    ),
    max_leaves=5,
)
KEYS = st.sampled_from([row.partition(":")[0] for row in SAMPLE.splitlines() if row[0] != " "] + ["style"])


@st.composite
def mutated(draw):
    text = SAMPLE
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        stop = start + draw(st.integers(0, 8))
        text = text[:start] + draw(st.sampled_from(["", text[start:stop] * 2, *ODD])) + text[stop:]
    return text


def as_yaml(content):
    return json.dumps(content, ensure_ascii=False)


@pytest.fixture(scope="module")
def speak(tmp_path_factory):
    """Speak with the voice that a file describes, and check that the result is whole."""
    folder, numbers = tmp_path_factory.mktemp("voices"), count()

    def run(content):
        path = folder / f"v{next(numbers)}.yaml"
        path.write_text(content, encoding="utf-8")
        with Synthesizer(Voice.load(path), style="rules") as tts:
            speech = tts.speak(TEXT)
        assert [word.text for word in speech.words] == WORDS
        assert all(0 < word.start < word.end <= speech.duration for word in speech.words)
        assert np.abs(speech.audio).max() <= 0.97

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TTSPROSODY_CACHE", str(folder / "cache"))  # Each file would leave a compiled copy.
        run(SAMPLE)
        yield run


@given(VALID)
def test_any_well_formed_map_speaks(speak, content):
    speak(as_yaml(content))


@given(mutated() | st.builds(lambda valid, key, value: as_yaml(valid | {key: value}), VALID, KEYS, ANYTHING))
def test_a_damaged_file_speaks_or_is_refused_in_a_few_words(speak, content):
    try:
        speak(content)
    except InputError as error:
        assert 0 < len(str(error)) < 3000
