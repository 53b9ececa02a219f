from itertools import product

import numpy as np
import pytest

from ttsprosody.errors import PhoError
from ttsprosody.mbrola.engine import render_score
from ttsprosody.mbrola.pho import parse_pho
from ttsprosody.mbrola.score import score_lines, score_utterance
from ttsprosody.mbrola.voice import Voice


def scored(voice, names, **options):
    return score_lines([(name, 80) for name in names.split()], voice, **options)


@pytest.mark.parametrize(
    ("name", "asked", "rendered"),
    [
        ("de2", "a d _", "a t _"),
        ("de2", "a: z", "a: s"),
        ("de2", "N a", "n a"),
        ("us3", "A l=", "A @ l"),
        ("us3", "A h m A", "A h @ m A"),
        ("us3", "A j _", "A i _"),
        ("us3", "A t", "A t"),
    ],
)
def test_the_nearest_sounds_stand_in_even_without_a_description(name, asked, rendered, described):
    score = scored(described(name), asked)
    assert " ".join(line.name for line in score.lines) == rendered
    assert len(score.repairs) == (asked != rendered)


def test_a_phone_does_not_vanish_into_its_neighbour():
    first, second = scored(Voice.load("es2"), "a T s a").lines[1:3]
    assert first.name != second.name


def test_a_repair_is_recorded_in_words():
    (repair,) = score_lines(parse_pho("a 90\nd 60\n_ 50", "x.pho"), Voice.load("de2")).repairs
    assert str(repair) == "x.pho, line 2: de2 has no diphone d-_, so 'd _' is rendered as 't _'."


def test_strict_makes_a_missing_diphone_an_error(spoken):
    with pytest.raises(PhoError, match="Phone 1: us3 has no diphone _-4"):
        scored(Voice.load("us3"), "4 A", strict=True)
    with pytest.raises(PhoError, match="In 'tŋ': us3 has no diphone t-N"):
        score_utterance(*spoken("m i | t ŋ"), Voice.load("us3"), strict=True)


@pytest.mark.parametrize("name", ["us2", "us3", "de2", "de4", "es2", "es3", "it3", "nl2"])
def test_every_missing_pair_is_mended_without_silence_or_a_moved_boundary(name, plain_mbrola):
    voice = Voice.load(name)
    lacking = [pair for pair in product(voice.phones, repeat=2) if pair not in voice.database.diphones]
    names = [name for pair in lacking for name in (*pair, "_")]
    score = score_lines([(name, 20) for name in names], voice)
    reported = {diphone for repair in score.repairs for diphone in repair.missing}
    assert reported == {"-".join(pair) for pair in lacking}
    assert [line.name for line in score.lines].count("_") == names.count("_")
    ends = np.cumsum([int(line.duration_ms * voice.sample_rate / 1000) for line in score.lines])
    assert set(score.end) <= set(ends)
    assert plain_mbrola(score, voice) == pytest.approx(score.n_samples, abs=0.012 * voice.sample_rate)


def test_a_repaired_stretch_is_audible_throughout():
    voice = Voice.load("us3")
    score = scored(voice, "m @ @ m")
    middle = render_score(score, voice)[score.start[1] : score.end[2]].reshape(8, -1)
    assert score.repairs and middle.std(axis=1).min() > 0.01
