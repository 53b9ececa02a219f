import logging
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from ttsprosody import InputError, Synthesizer, render

STORY = "The ferry left at 7:05, as usual. Did anyone notice?\n\nNobody did; the harbour slept."


@pytest.fixture(scope="module")
def tts():
    return Synthesizer("us1")


@pytest.mark.parametrize("voice", ["en1", "us1", "us2", "us3"])
def test_every_english_voice_speaks_without_clipping(voice):
    speech = Synthesizer(voice).speak(STORY)
    assert 4 < speech.duration < 10
    assert 0.1 < np.abs(speech.audio).max() < 0.99


def test_a_voice_implies_its_language_and_a_language_its_voice():
    assert Synthesizer("en1").lang == Synthesizer("en1", lang="en").lang == "en-GB"
    assert Synthesizer(lang="en_GB").voice.name == "en1"
    assert Synthesizer().voice.name == "us1"


def test_phones_cover_the_audio_and_words_lie_on_sound(tts):
    speech = tts.speak(STORY)
    edges = [(phone.start, phone.end) for phone in speech.phones]
    assert edges[0][0] == 0 and edges[-1][1] == speech.duration
    assert [end for _, end in edges[:-1]] == pytest.approx([start for start, _ in edges[1:]])

    def level(start, end):
        return speech.audio[round(start * speech.sample_rate) : round(end * speech.sample_rate)].std()

    pauses = [
        level(one.start + 0.04, one.end - 0.04)
        for one in speech.phones
        if one.phone == "_" and one.end - one.start > 0.15
    ]
    assert min(level(word.start, word.end) for word in speech.words) > 3 * max(pauses)


@pytest.mark.parametrize("voice", ["en1", "fr4"])
def test_times_do_not_drift_over_ten_minutes(voice):
    text = "Madame Anna a la banane, " * 20 + "la mamma. "
    tts = Synthesizer(voice, rate=0.5)
    speech = tts.speak(text * int(1 + 600 / tts.speak(text).duration))
    assert speech.duration > 600
    heard = np.flatnonzero(np.abs(speech.audio) > 0.003)[-1] / speech.sample_rate
    assert speech.words[-1].end == pytest.approx(heard, abs=0.1)
    assert speech.phones[-1].end == speech.duration
    assert render(speech.pho, voice=voice).duration == pytest.approx(speech.duration, abs=0.02)


def test_the_words_of_a_token_all_point_at_it(tts):
    text = "Pay $25 by 5 pm"
    spans = {word.text: text[slice(*word.span)] for word in tts.speak(text).words}
    assert spans["twenty"] == spans["dollars"] == "$25"


def test_the_pieces_of_a_stream_make_what_speak_gives(tts):
    pieces = list(tts.stream(STORY))
    assert len(pieces) == 3
    assert np.array_equal(np.concatenate([piece.audio for piece in pieces]), tts.speak(STORY).audio)


def test_a_plan_renders_with_the_same_times_as_speak(tts):
    planned, spoken = tts.render(*tts.plan(STORY)), tts.speak(STORY)
    assert [word.end for word in planned.words] == pytest.approx(
        [word.end for word in spoken.words], abs=0.001
    )


def test_threads_get_the_same_samples_as_one_caller(tts):
    texts = [f"Zorblax number {number} arrives." for number in range(24)]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(tts.speak, texts))
    assert all(
        np.array_equal(speech.audio, tts.speak(text).audio)
        for speech, text in zip(together, texts, strict=True)
    )


def test_rate_shift_and_range_show_in_the_audio(tts, measured_pitch):
    text = "Mary owned a lovely villa near Rome."
    plain = tts.speak(text)
    assert Synthesizer("us1", rate=2).speak(text).duration == pytest.approx(plain.duration / 2, rel=0.08)
    raised = Synthesizer("us1", pitch_shift=3).speak(text)
    assert np.median(measured_pitch(raised)) - np.median(measured_pitch(plain)) == pytest.approx(3, abs=0.4)
    assert (
        measured_pitch(Synthesizer("us1", pitch_range=0).speak(text)).std()
        < 0.3
        < 1.5
        < measured_pitch(plain).std()
    )


def test_nothing_to_say_is_an_error_for_speak_and_a_short_silence_in_a_stream(tts, caplog):
    with pytest.raises(InputError, match="nothing to say"):
        tts.speak(" ?! ")
    with caplog.at_level(logging.WARNING):
        (piece,) = tts.stream("...")
    assert 0 < piece.duration < 0.5 and not piece.audio.any()
    assert "nothing to say" in caplog.text


def test_a_script_that_cannot_be_read_is_reported(tts, caplog):
    assert [word.text for word in tts.speak("Say привет now").words] == ["Say", "now"]
    assert "привет" in caplog.text


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"voice": "us1", "lang": "fr"}, "speaks en-US, not fr"),
        ({"voice": "ar1"}, "Arabic text cannot be spoken yet"),
        ({"duration": "klat"}, "Did you mean 'klatt'"),
        ({"style": "rules", "duration": "cart"}, "no trained duration model"),
        ({"style": "nobody"}, "Unknown style"),
        ({"lang": "xx"}, "Unknown language"),
        ({"rate": 0}, "from 0.1 to 10"),
        ({"rate": float("nan")}, "from 0.1 to 10"),
    ],
)
def test_bad_settings_are_refused_at_once(options, message):
    with pytest.raises(InputError, match=message):
        Synthesizer(**options)
