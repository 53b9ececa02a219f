"""Any text is either refused as a `.pho` or rendered by the real MBROLA, with every phone in its place."""

import subprocess
from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import Voice, render
from ttsprosody.errors import PhoError
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.pho import PhoLine, format_pho, parse_pho

# One has every diphone, two lack many, and one runs at 22,050 Hz, where a ms is no whole number of samples.
VOICES = st.sampled_from(["en1", "us3", "de2", "es2"]).map(cache(Voice.load))
SAMPLE = (
    "; hello\n;; T=1.1\n_ 50\nm 60 0 110\nI 70.5 (50,120)\nl 60\n#\n;; F=0.9\n@U 200 20 130 100 90\n_ 50\n"
)
ODD = [
    "nan", "inf", "-1", "-0", "0", "1e308", "1e-320", "9" * 400, "1,5", ".", "٣", "(", ")", "(1,2)", ";",
    ";; T=", ";; F=", ";; FLUSH ", "#", "_", "\n", "\r", "\t", " ", "\0", "\x1a", "\ufeff", "\xa0", "\u2028",
    "\x85", "\ud800", "%s", "pau",
]  # fmt: skip

DURATIONS_MS = st.sampled_from([0, 0.01, 0.07, 1, 5000]) | st.floats(0, 300)
PERCENTS = st.sampled_from([0, 100, 0.001, 99.999]) | st.floats(0, 100)
PITCHES_HZ = st.sampled_from([0.01, 40, 600, 1e6]) | st.floats(40, 600)


@st.composite
def scripts(draw):
    voice = draw(VOICES)
    points = st.lists(st.tuples(PERCENTS, PITCHES_HZ), max_size=3).map(sorted).map(tuple)
    dense = tuple((step / 2, 100 + step % 7 * 30) for step in range(200))
    names = st.sampled_from(voice.phones) | st.just(voice.silence)
    line = st.builds(
        PhoLine, names, DURATIONS_MS, points | st.just(dense), st.sampled_from([False, False, True])
    )
    lines = draw(st.lists(line, min_size=1, max_size=8))
    bare = [PhoLine(lines[0].name, 10)] * draw(st.sampled_from([0, 0, 0, 260]))
    return voice, lines[:1] + bare + lines[1:]


@st.composite
def mutated(draw):
    text = SAMPLE
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(text)))
        stop = start + draw(st.integers(0, 6))
        new = draw(st.sampled_from(["", text[start:stop] * 2, *ODD]) | st.text(max_size=2))
        text = text[:start] + new + text[stop:]
    return text


def check_rendering(speech, lines, voice):
    """The audio is sound, each phone lasts as asked, and plain MBROLA takes our `.pho` without a word."""
    assert np.abs(speech.audio).max() <= 0.97
    assert [phone.phone for phone in speech.phones] == [line.name for line in lines]
    lengths = [phone.end - phone.start for phone in speech.phones]
    assert lengths == pytest.approx([line.duration_ms / 1000 for line in lines], abs=1 / voice.sample_rate)
    words = [*find_mbrola(), "-v", "0.05", voice.path, "-", "-.raw"]
    plain = subprocess.run(words, input=speech.pho.encode(), capture_output=True)
    assert (plain.returncode, plain.stderr) == (0, b"")
    assert len(plain.stdout) / 2 == pytest.approx(len(speech.audio), abs=0.1 * voice.sample_rate)


@given(scripts())
def test_what_is_written_is_read_back(script):
    _, lines = script
    text = format_pho(lines)
    read = parse_pho(text)
    assert format_pho(read) == text
    assert [(line.name, line.ends_utterance) for line in read] == [(line[0], line[3]) for line in lines]
    assert [line.duration_ms for line in read] == pytest.approx([line[1] for line in lines], abs=1e-3)


@given(scripts())
def test_any_phones_of_a_voice_render(script):
    voice, lines = script
    if max(line.duration_ms for line in lines) * voice.sample_rate > 600:
        check_rendering(render(lines, voice=voice), lines, voice)


@given(scripts())
def test_our_own_pho_needs_no_repair_and_keeps_its_length(script):
    voice, lines = script
    first = render([*lines, (voice.silence, 20)], voice=voice)
    assert len(render(first.pho, voice=voice, strict=True).audio) == len(first.audio)


@given(mutated())
def test_a_damaged_file_is_refused_or_rendered(text):
    voice = Voice.load("en1")
    try:
        speech = render(text + "\n", voice=voice)
    except PhoError:
        return
    check_rendering(speech, parse_pho(text), voice)
