"""Speech that would be too long is refused before it is rendered: here, running mbrola would fail."""

from dataclasses import replace

import pytest

from ttsprosody import InputError, Synthesizer, render
from ttsprosody.limits import MAX_PHO_CHARACTERS, MAX_PHO_LINES

LONG_BREAK = '<break time="600s"/>'


@pytest.fixture(scope="module")
def tts():
    return Synthesizer("us1", style="rules", mbrola="false")


@pytest.mark.parametrize(
    ("pho", "message"),
    [
        ("_ 10\nA 60001\n", "line 2: a phone would last 60.001 s, and the most is 60 s"),
        ("A 10\n_ 600001\n", "line 2: a pause would last"),
        (";; T=1e300\nA 10\n", "line 2: a phone would last"),
        ("_ 600000\n" * 30, "line 25: the speech passes 4 hours"),
        ("A 1\r" * (MAX_PHO_LINES + 1), "200,000 lines"),
        ("A 1" + " 5 99" * (MAX_PHO_CHARACTERS // 5), "8,000,000 characters"),
        ([("A", 10**400)], "Phone 1 is"),
        (None, "is NoneType"),
    ],
    ids=["phone", "pause", "ratio", "whole", "lines", "characters", "overflow", "nothing"],
)
def test_a_pho_past_a_limit_is_refused_with_its_line(pho, message):
    with pytest.raises(InputError, match=message):
        render(pho, voice="us1", mbrola="false")


@pytest.mark.parametrize(
    ("markup", "message"),
    [
        (f"Wait {LONG_BREAK} " * 5, "opens with 'Wait' would last over 30 minutes"),
        (f"<s>Wait {LONG_BREAK}</s>" * 30, r"would make the speech last 5\.0 hours"),
        (f"Wait {LONG_BREAK * 2} here", "In 'Wait': a pause would last 1200 s"),
        (LONG_BREAK * 2, "a pause would last 1200 s"),
        ('<prosody duration="600s">Oh</prosody>', "In 'Oh': a phone would last 600 s"),
    ],
    ids=["sentence", "whole", "pause", "wordless", "phone"],
)
def test_markup_that_asks_for_too_long_is_refused(tts, markup, message):
    with pytest.raises(InputError, match=message):
        tts.speak(markup, ssml=True)


@pytest.mark.parametrize("field", ["duration_ms", "pause_ms", "lead_ms"])
def test_an_endless_prosody_is_refused(tts, field):
    utt, prosody = tts.plan("Go.")
    with pytest.raises(InputError, match=r"In 'Go': a \w+ would last inf s"):
        tts.render(utt, replace(prosody, **{field: getattr(prosody, field) + float("inf")}))


@pytest.mark.parametrize("sample_rate", [0, -8000, 8000.5, 10**9, "8000"])
def test_an_impossible_sample_rate_is_refused(sample_rate):
    with pytest.raises(InputError, match="sample rate"):
        render("A 50\n", voice="us1").resampled(sample_rate)
