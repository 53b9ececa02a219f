from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import Prosody, Style
from ttsprosody.features import feature_values
from ttsprosody.models.elasticity import ElasticityDuration
from ttsprosody.models.learning.observations import PhoneTable
from ttsprosody.models.rate import change_rate
from ttsprosody.synthesis.frontend import FrontEnd

RULES = Style("en-US")
UTT = FrontEnd("en-US", prominence=RULES.model("prominence")).utterance(
    "The captain kept a small brown dog, and nobody knew why."
)
PROSODY = RULES.model("duration").predict(UTT, RULES.model("pauses").predict(UTT, Prosody.blank(UTT)))
IS_STOP, IS_VOWEL = (feature_values(UTT, "manner") == manner for manner in ("stop", "vowel"))


@given(st.floats(0.1, 10))
def test_the_length_follows_the_rate_and_no_phone_vanishes(rate):
    changed = change_rate(UTT, PROSODY, rate, RULES)
    assert changed.total_ms == pytest.approx(PROSODY.total_ms / rate)
    assert (changed.duration_ms > 0.3 * PROSODY.duration_ms / rate).all()


@pytest.mark.parametrize(("rate", "least_ms"), [(2, 39), (3, 29)])
def test_fast_speech_keeps_its_stops(rate, least_ms):
    fast_ms = change_rate(UTT, PROSODY, rate, RULES).duration_ms
    assert (fast_ms[IS_STOP] >= np.minimum(least_ms, 0.98 * PROSODY.duration_ms[IS_STOP])).all()
    assert (PROSODY.duration_ms[IS_STOP] / rate < least_ms).any()


def test_slow_speech_stretches_vowels_more_than_stops():
    stretch = change_rate(UTT, PROSODY, 0.5, RULES).duration_ms / PROSODY.duration_ms
    assert stretch[IS_STOP].max() < 1.7 < 2 < stretch[IS_VOWEL].mean()


def test_a_rate_for_some_phones_leaves_the_others_alone():
    is_fast = UTT.phones.word_index >= 7
    changed_ms = change_rate(UTT, PROSODY, np.where(is_fast, 2, 1), RULES).duration_ms
    assert (changed_ms[~is_fast] == PROSODY.duration_ms[~is_fast]).all()
    assert changed_ms[is_fast].sum() == pytest.approx(PROSODY.duration_ms[is_fast].sum() / 2)


def test_a_styles_own_distributions_decide_what_stretches():
    model = ElasticityDuration()
    model.gammas_ = PhoneTable({"æ": [100, 1], "n": [3, 30]}, 2)
    even = replace(PROSODY, duration_ms=np.full(len(UTT.phones), 100.0))
    slow_ms = change_rate(
        UTT, even, 0.8, Style("en-US", models={"duration": {"elasticity": model}})
    ).duration_ms
    assert slow_ms[UTT.phones.symbol == "n"].min() > slow_ms[IS_VOWEL].max() + 20


def test_an_unmeasured_phone_stays_so():
    gappy = replace(PROSODY, duration_ms=np.append(np.nan, PROSODY.duration_ms[1:]))
    assert (
        np.isnan(change_rate(UTT, gappy, 2, RULES).duration_ms).tolist()
        == np.isnan(gappy.duration_ms).tolist()
    )
