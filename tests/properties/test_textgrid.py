import re
from contextlib import suppress
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody.corpus.align.matching import match_labels
from ttsprosody.corpus.read.labels import Labels, parse_labels
from ttsprosody.errors import CorpusError
from ttsprosody.files.textgrid import Interval, format_textgrid, parse_textgrid
from ttsprosody.limits import MAX_RECORDING_S
from ttsprosody.synthesis.frontend import FrontEnd

WORDS = [Interval(0.1, 0.4, "hi")]
LONG = format_textgrid({"words": WORDS, "phones": [Interval(0.1, 0.2, "HH"), Interval(0.2, 0.4, "AY1")]}, 0.5)
SAMPLES = [
    ("a.TextGrid", LONG),
    (
        "a.TextGrid",
        '"ooTextFile"\n"TextGrid"\n0 1 <exists> 1\n"IntervalTier" "anna" 0 1 2\n0 .5 "ʃ"\n.5 1 "u"',
    ),
    (
        "a.TextGrid",
        '"Praat chronological TextGrid text file"\n0 1 ! Time\n2\n"IntervalTier" "words" 0 1\n'
        '"TextTier" "phones" 0 1\n1 0 0.5\n"hi"\n2 0.3\n"H*"\n1 0.5 1\n""\n',
    ),
    ("a.lab", "0 2000000 sil\n2000000 3000000 x^pau-tcl+t=x -4.5\n3000000 4000000 t\n4000000 5000000 ay\n"),
    ("a.lab", "separator ;\n#\n0.2 125 pau\n0.3 125 hh\n0.5 125 ay ; stress 1\n"),
]
ODD = [
    "",
    "0",
    "-1",
    "0,3",
    "1e308",
    "1e999",
    "nan",
    "9" * 400,
    "٣",
    '"',
    '""',
    '"_"',
    '"epi"',
    "!",
    "#",
    "\0",
]

labels = st.text(st.sampled_from('a "\n!=1.[]<>é\\')) | st.text(st.characters(exclude_characters="\r"))


@st.composite
def intervals(draw, names=labels):
    """In order, with or without gaps between them."""
    edges = sorted(draw(st.sets(st.integers(0, 10_000_000), max_size=12)))
    return [Interval(a / 1e6, b / 1e6, draw(names)) for a, b in pairwise(edges) if draw(st.integers(0, 4))]


@st.composite
def damaged(draw):
    name, text = draw(st.sampled_from(SAMPLES))
    tokens = re.findall(r"\S+\s*", text)
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(tokens)))
        new = draw(st.lists(st.sampled_from(ODD) | st.sampled_from([*tokens, ""]) | st.text(), max_size=2))
        tokens[start : start + draw(st.integers(0, 3))] = [f"{token} " for token in new]
    return name, "".join(tokens)


@pytest.fixture(scope="module")
def utt():
    return FrontEnd("en-US").utterance("Hi, she sat.")


@given(st.dictionaries(labels, intervals(), max_size=3))
def test_tiers_survive_a_write_and_a_read(tiers):
    read = parse_textgrid(format_textgrid(tiers, 10.0), "a")
    assert list(read) == list(tiers)
    for name, tier in read.items():
        assert [one for one in tier if one.label] == [one for one in tiers[name] if one.label]
        assert [0, *(one.end for one in tier)] == [*(one.start for one in tier), 10]


@given(st.integers(0, len(LONG) - 3))
def test_a_textgrid_that_is_cut_short_is_refused(length):
    with pytest.raises(CorpusError):
        parse_textgrid(LONG[:length], "a")


@given(damaged())
def test_a_damaged_file_gives_our_error_or_labels_in_order(sample):
    with suppress(CorpusError):
        found = parse_labels(sample[1], sample[0])
        for tier in (found.words, found.phones) if found else ():
            times = [time for one in tier for time in (one.start, one.end)]
            assert times == sorted(times)
            assert all(-0.001 <= time <= found.duration_s <= MAX_RECORDING_S for time in times)


@given(
    words=intervals(st.sampled_from(["hi", "she", "sat", "oh", "-"])),
    phones=intervals(st.sampled_from(["h", "aɪ", "ʃ", "i", "s", "æ", "t", "ʔ", "spn"])).filter(bool),
)
def test_any_alignment_gives_our_phones_times_in_order(utt, words, phones):
    matched = match_labels(utt, Labels(tuple(words), tuple(phones), 10.0))
    times = np.column_stack([matched.start_s, matched.end_s]).ravel()
    assert len(times) == 2 * len(utt.phones)
    assert (np.diff([0, *times, 10]) >= 0).all()
