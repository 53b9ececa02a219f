from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ttsprosody.errors import InputError, PhoError, VoiceError
from ttsprosody.mbrola.pho import parse_pho, read_pho
from ttsprosody.mbrola.score import score_lines, score_utterance
from ttsprosody.mbrola.voice import Voice

SAMPLES = Path(__file__).parent / "samples"


@pytest.mark.parametrize(
    ("name", "n_phones", "total_ms"),
    [
        ("en1-espeak", 8, 813),
        ("us1-festival", 8, 1100),
        ("de7-marytts", 13, 1260),
        ("fr1-crlf-commands", 8, 826),
        ("es1-flush", 15, 1380),
        ("us2-tabs-decimals", 7, 882.675),
    ],
)
def test_other_programs_files_keep_their_phones_and_length(name, n_phones, total_ms, plain_mbrola):
    voice = Voice.load(name[:3])
    score = score_lines(read_pho(SAMPLES / f"{name}.pho"), voice, strict=True)
    assert len(score.lines) == n_phones
    assert 1000 * score.n_samples / voice.sample_rate == pytest.approx(total_ms, abs=0.2)
    assert 1000 * plain_mbrola(score, voice) / voice.sample_rate == pytest.approx(total_ms, abs=12)


def test_prosody_becomes_lines_with_level_ends(spoken):
    utt, prosody = spoken(
        "s i | m i",
        lead_ms=50,
        pause_ms=[0, 200, 0, 30],
        reference_hz=110,
        f0_phone_index=[1, 1, 2, 3],
        f0_fraction=[0.25, 1, 0.5, 0],
        f0_semitones=[0, 12, np.nan, -12],
    )
    score = score_utterance(utt, prosody, Voice.load("us1"))
    assert score.pho == "_ 50\ns 100 0 110\ni 100 25 110 100 220\n_ 200\nm 100\ni 100 0 55 100 55\n_ 30\n"
    assert score.start.tolist() == [800, 2400, 7200, 8800]
    assert score.end.tolist() == [2400, 4000, 8800, 10400]
    assert score.n_samples == 10880


@pytest.mark.parametrize("name", ["us3", "fr4"])
def test_an_edit_to_one_phone_changes_only_its_line(name, spoken, described):
    rng = np.random.default_rng(0)
    utt, prosody = spoken(
        "|".join(["m ɑ s", "l i"] * 8),
        duration_ms=rng.uniform(40, 140, 40),
        f0_phone_index=range(40),
        f0_fraction=rng.uniform(0, 1, 40),
        f0_semitones=rng.uniform(-4, 4, 40),
    )
    voice, is_target = described(name, "lang: en-US"), np.arange(40) == 6
    edited = replace(
        prosody,
        duration_ms=prosody.duration_ms + 13.37 * is_target,
        f0_semitones=prosody.f0_semitones + 2 * is_target,
    )
    before, after = (score_utterance(utt, each, voice).pho.splitlines() for each in (prosody, edited))
    assert [at for at, (one, other) in enumerate(zip(before, after, strict=True)) if one != other] == [6]


@pytest.mark.parametrize("name", ["us1", "fr4"])
def test_ten_minutes_of_odd_lengths_do_not_drift(name, plain_mbrola):
    voice, lengths_ms = Voice.load(name), np.random.default_rng(0).uniform(40, 140, 6700)
    lengths_ms[::3] = np.round(lengths_ms[::3] / 20) * 20
    score = score_lines([("mi"[at % 2], ms) for at, ms in enumerate(lengths_ms)], voice)
    assert 0 <= score.n_samples - plain_mbrola(score, voice) < 0.01 * voice.sample_rate
    assert 1000 * score.end[-1] / voice.sample_rate == pytest.approx(lengths_ms.sum(), abs=5)


def test_our_own_pho_is_read_back_unchanged():
    voice = Voice.load("fr4")
    score = score_lines([("_", 33.3), ("a", 77.77, [(33.3, 200)]), ("m", 101), ("_", 9)], voice)
    assert score_lines(parse_pho(score.pho), voice).pho == score.pho


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("es2", [("a", 100), ("_", 60_000), ("a", 100)]),
        ("us1", [("A", 40_000, [(0, 600)]), ("i", 20_000)]),
        ("us3", [("O", 20_000, [(0, 400)])]),
        ("us1", [("A", 900, [(at / 10, 100 + at % 7) for at in range(1001)])]),
        ("us1", [("A", 20), ("_", 20)] * 400),
        ("us1", [("_", 5)] * 123),
        ("fr1", [("b", 85), ("O", 85, [(100, 133)]), ("a", 0)]),
        ("en1", [("@", 85, [(0, 40)]), ("_", 30), ("w", 30)]),
    ],
    ids=["pause", "vowels", "no O-O", "points", "no points", "only pauses", "no length", "no last pause"],
)
def test_what_is_beyond_mbrolas_limits_still_has_its_full_length(name, lines, plain_mbrola):
    voice = Voice.load(name)
    score = score_lines(lines, voice)
    assert score.n_samples == round(sum(line[1] for line in lines) * voice.sample_rate / 1000)
    assert plain_mbrola(score, voice) == pytest.approx(score.n_samples, abs=0.026 * voice.sample_rate)


def test_a_held_vowel_is_bridged_rather_than_replaced():
    lines = score_lines([("O", 12_000)], Voice.load("us3")).lines
    assert sum(line.duration_ms for line in lines if line.name != "O") <= 25


def test_thinning_keeps_a_narrow_peak():
    pitch = [(at / 10, 300 if at == 371 else 100) for at in range(1001)]
    line = score_lines([("A", 900, pitch), ("_", 50)], Voice.load("us1")).lines[0]
    assert {(37, 100), (37.1, 300), (37.2, 100)} <= set(line.pitch)


def test_extreme_pitch_is_clamped_with_a_warning(caplog):
    score = score_lines(parse_pho("A 100 0 5 100 20000\n_ 10", "x.pho"), Voice.load("us1"))
    assert score.lines[0].pitch == ((0, 40), (100, 600))
    assert "x.pho, line 1" in caplog.text


def test_no_glide_or_diphone_crosses_a_flush():
    score = score_lines(parse_pho("A 100 50 100\n#\ni 100 50 200\n_ 10"), Voice.load("us1"))
    assert [line.name for line in score.lines] == ["A", "_", "i", "_"]
    assert [[hz for _, hz in line.pitch] for line in score.lines] == [[100] * 3, [], [200] * 3, []]


@pytest.mark.parametrize(
    ("name", "text", "own"),
    [("us1", "pau 50\nsh 90\niy 90", "_ S i"), ("en1", "# 50\nb 60\ni 90\nll 70", "_ b I 5")],
)
def test_festivals_names_are_understood(name, text, own):
    assert [line.name for line in score_lines(parse_pho(text), Voice.load(name)).lines] == own.split()


def test_mistakes_in_lines_name_their_place():
    voice = Voice.load("us1")
    with pytest.raises(PhoError, match=r"x\.pho, line 3: the voice us1 has no phone 'Q'.* EI "):
        score_lines(parse_pho("_ 50\nS 50\nQ 50", "x.pho"), voice)
    with pytest.raises(PhoError, match="Phone 2: the duration is nan"):
        score_lines([("A", 50), ("A", float("nan"))], voice)
    with pytest.raises(PhoError, match=r"Phone 1: .* the most is 60 s"):
        score_lines([("A", 1e12)], voice)


def test_unusable_prosody_or_voice_is_refused(spoken, described):
    utt, prosody = spoken("s i")
    with pytest.raises(InputError, match="prosody is for 1 phones"):
        score_utterance(utt, spoken("i")[1], Voice.load("us1"))
    with pytest.raises(InputError, match="the most is 60 s"):
        score_utterance(utt, replace(prosody, duration_ms=[np.inf, 1]), Voice.load("us1"))
    with pytest.raises(VoiceError, match="no phone map"):
        score_utterance(utt, prosody, described("nl2"))


POINTS = st.lists(st.tuples(st.sampled_from([0, 100]) | st.floats(0, 100), st.floats(1, 5000)), max_size=3)
LENGTHS = st.sampled_from([0, 0.1, 1, 30, 85]) | st.floats(0, 3000)


@settings(max_examples=120)
@given(data=st.data(), name=st.sampled_from(["us3", "de2", "es2", "fr1", "it3"]))
def test_any_valid_lines_render_in_plain_mbrola(data, name, plain_mbrola):
    voice = Voice.load(name)
    names = st.sampled_from(voice.phones) | st.just("_")
    score = score_lines(
        data.draw(st.lists(st.tuples(names, LENGTHS, POINTS, st.booleans()), max_size=6)), voice
    )
    assert plain_mbrola(score, voice) == pytest.approx(score.n_samples, abs=0.03 * voice.sample_rate)
