from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from ttsprosody import InputError, Synthesizer
from ttsprosody.mbrola.score import score_utterance
from ttsprosody.synthesis import edits
from ttsprosody.synthesis.edits.points import heard_at

EDITS = [
    lambda prosody, target: edits.duration(prosody, target, factor=1.7),
    lambda prosody, target: edits.duration(prosody, target, ms=90),
    lambda prosody, target: edits.pitch(prosody, target, semitones=-3),
    lambda prosody, target: edits.pitch(prosody, target, add_hz=25),
    lambda prosody, target: edits.pitch_range(prosody, target, factor=2),
    lambda prosody, target: edits.contour(prosody, target, hz={30: 90, 80: 200}),
    lambda prosody, target: edits.contour(prosody, target, add_semitones=[2, 5]),
    lambda prosody, target: edits.peak(edits.contour(prosody, target, hz={50: 300}), target, percent=30),
]


@pytest.fixture(scope="module")
def planned():
    tts = Synthesizer("en1", style="rules")
    return tts.voice, *tts.plan("Mary will marry the lawyer, in London.")


def lines_by_phone(voice, utt, prosody):
    lines = [line for line in score_utterance(utt, prosody, voice).lines if line.name != "_"]
    assert len(lines) == len(utt.phones)
    return lines


@given(edit=st.sampled_from(EDITS), first=st.integers(1, 22), n_more=st.integers(0, 3))
def test_lines_and_melody_outside_the_target_stay(planned, edit, first, n_more):
    voice, utt, prosody = planned
    last = min(first + n_more, len(utt.phones) - 1)
    edited = edit(prosody, edits.select(utt, phone=(first, last)))
    before, after = lines_by_phone(voice, utt, prosody), lines_by_phone(voice, utt, edited)
    assert before != after
    assert (before[: first - 1], before[last:]) == (after[: first - 1], after[last:])
    outside = [*range(first - 1), *range(last, len(utt.phones))]
    for fraction in (0.05, 0.5, 0.95):
        melodies = [heard_at(one, one.time_ms(outside, fraction)) for one in (prosody, edited)]
        assert melodies[1] == approx(melodies[0], abs=1e-6)


@pytest.mark.parametrize(
    ("address", "phones"),
    [
        ({"word": "MARRY"}, ["m æ ɹ i"]),
        ({"word": "marry the"}, ["m æ ɹ i ð ə"]),
        ({"word": -1, "syllable": "stressed", "phone": "vowel"}, ["ʌ"]),
        ({"word": 3, "phone": "consonant"}, ["m", "ɹ"]),
        ({"word": (3, 4), "each": "word", "phone": -1}, ["i", "ə"]),
        ({"phone": "m"}, ["m", "m"]),
    ],
)
def test_targets(planned, address, phones):
    utt = planned[1]
    assert [" ".join(utt.phones.symbol[one]) for one in edits.select(utt, **address).stretches] == phones


def test_amounts_by_hand(planned):
    _, utt, prosody = planned
    word = edits.select(utt, word="marry")
    even = replace(prosody, duration_ms=np.full(len(utt.phones), 100.0))
    even = edits.contour(even, edits.select(utt), hz=100)
    middle = even.start_ms[word.stretches[0].start] + 200

    def hz_at(prosody, time_ms):
        return np.interp(time_ms, prosody.f0_time_ms, prosody.f0_hz)

    assert hz_at(edits.pitch(even, word, semitones=12), middle) == approx(200)
    assert hz_at(edits.pitch(even, word, add_hz=30), middle) == approx(130)
    assert edits.duration(even, word, add_ms=100).duration_ms[word.stretches[0]] == approx([125] * 4)
    assert edits.pause(even, word, ms=70).total_ms == approx(even.total_ms + 70)
    moved = edits.peak(edits.contour(even, word, hz={50: 150}), word, add_ms=-60)
    assert moved.f0_time_ms[moved.f0_hz.argmax()] == approx(middle - 60)


def test_an_edit_that_cannot_be_made_is_refused(planned):
    _, utt, prosody = planned
    whole = edits.select(utt)
    for attempt in (
        lambda: edits.select(utt, word=8),
        lambda: edits.duration(prosody, whole, ms=100, factor=2),
        lambda: edits.duration(prosody, whole, ms=float("nan")),
        lambda: edits.pitch(prosody, whole, hz=2000),
        lambda: edits.peak(edits.contour(prosody, whole, hz=100), whole, percent=50),
    ):
        with pytest.raises(InputError):
            attempt()
