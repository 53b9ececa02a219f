import json
import tracemalloc

import numpy as np
import pytest

from ttsprosody import InputError, Synthesizer, render
from ttsprosody.synthesis.output import picture, write_speech
from ttsprosody.synthesis.output.timings import timings

MARKED = '<speak>One <mark name="é"/>café. <s>Two.</s> Three<mark name="end"/>.</speak>'


@pytest.fixture(scope="module")
def tts():
    with Synthesizer("us1", style="rules") as tts:
        yield tts


def test_json_written_by_sentence_is_that_of_the_whole(tts, tmp_path):
    write_speech(tts.stream(MARKED), [tmp_path / "a.json"])
    assert json.loads((tmp_path / "a.json").read_bytes()) == json.loads(
        json.dumps(timings(tts.speak(MARKED)))
    )


def test_long_json_takes_memory_of_the_order_of_its_text(tts, tmp_path):
    sentence = tts.speak("The birch canoe slid on the smooth planks.")
    tracemalloc.start()
    write_speech([sentence] * 100, [tmp_path / "a.json"])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 3 * (tmp_path / "a.json").stat().st_size


def test_a_picture_keeps_only_the_audio_that_it_shows(tmp_path, monkeypatch):
    drawn = []

    def draw(audio, timeline):
        drawn.append((len(audio) / timeline.sample_rate, timeline.duration))
        return picture.Figure((1, 1))

    monkeypatch.setattr(picture, "draw", draw)
    write_speech([render([("_", 1000)], voice="us1")] * 300, [tmp_path / "a.png"])
    assert drawn == [(120, 300)]


@pytest.mark.parametrize("size", [1, 4, 500])
def test_pieces_that_open_with_speak_are_ssml(tts, size):
    pieces = (MARKED[start : start + size] for start in range(0, len(MARKED), size))
    audio = np.concatenate([speech.audio for speech in tts.stream(pieces)])
    assert np.array_equal(audio, tts.speak(MARKED).audio)


@pytest.mark.parametrize("row", [("m",), ("m", "long"), ("m", 100, (50, 120)), "m1", 7])
def test_a_malformed_row_is_named(row):
    with pytest.raises(InputError, match="Phone 2"):
        render([("_", 100), row], voice="us1")


def test_phones_without_any_length_are_refused():
    with pytest.raises(InputError, match="lasts no time"):
        render("_ 0\nm 0\n", voice="us1")


def test_a_seed_is_a_whole_number():
    with pytest.raises(InputError, match="seed"):
        Synthesizer("us1", seed="7")


@pytest.mark.parametrize(
    ("markup", "shown"),
    [
        ('Say <sub alias="a > b">x</sub> <!-- a > b --> now.', "Say x now."),
        ("Say <![CDATA[R&amp;D <b>]]> &amp; go.", "Say R&amp;D <b> & go."),
        ('Hi<break time="1ms"/>there', "Hi there"),
    ],
)
def test_subtitles_show_all_of_the_text_and_none_of_the_markup(tts, tmp_path, markup, shown):
    tts.speak(markup, ssml=True).save(tmp_path / "a.srt")
    assert (tmp_path / "a.srt").read_text().splitlines()[2:] == [shown, ""]
