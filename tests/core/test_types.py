from dataclasses import replace

import numpy as np
import pytest

from ttsprosody import Prosody
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.prosody import join_prosodies
from ttsprosody.synthesis.frontend import FrontEnd


@pytest.fixture(scope="module")
def utt():
    return FrontEnd("en-US").utterance("Go on.")


@pytest.fixture
def prosody(utt):
    timed = replace(Prosody.blank(utt), duration_ms=[50, 150, 100, 100], pause_ms=[0, 200, 0, 0], lead_ms=10)
    return timed.with_contour([135, 460], [4, -2])


def test_tables_are_immutable_and_have_row_views(utt):
    assert [(word.text, word.boundary) for word in utt.words] == [("Go", 0), ("on", 2)]
    with pytest.raises(ValueError, match="read-only"):
        utt.words.boundary[0] = 1
    with pytest.raises(AttributeError, match="immutable"):
        utt.words.text = ("a", "b")


def test_times_include_the_lead_and_the_pauses(prosody):
    assert prosody.start_ms.tolist() == [10, 60, 410, 510]
    assert prosody.total_ms == 610


def test_pitch_points_move_with_their_phones(prosody):
    assert (prosody.f0_phone_index.tolist(), prosody.f0_fraction.tolist()) == ([1, 2], [0.5, 0.5])
    assert replace(prosody, duration_ms=[50, 350, 100, 100]).f0_time_ms.tolist() == [235, 660]


def test_what_was_not_measured_takes_no_time(prosody):
    assert replace(prosody, duration_ms=[np.nan, 150, 100, 100]).start_ms.tolist() == [10, 10, 360, 460]


def test_joined_prosody_keeps_times_and_hertz(prosody):
    joined = join_prosodies([prosody, replace(prosody, reference_hz=200)])
    assert joined.f0_time_ms.tolist() == [135, 460, 745, 1070]
    assert joined.f0_hz[2:] == pytest.approx(2 * joined.f0_hz[:2])


@pytest.mark.parametrize(
    ("foreign", "ours"), [("ʁ", "ɹ"), ("ɲ", "n j"), ("t͡s", "t s"), ("ʂ", "ʃ"), ("g", "ɡ")]
)
def test_foreign_phones_become_the_nearest_of_the_language(foreign, ours):
    assert " ".join(inventory("en-US").adopt(foreign)) == ours
