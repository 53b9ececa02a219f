import io

import numpy as np
import pytest
import soundfile

from ttsprosody.mbrola.pho import parse_pho

speak2mary = pytest.importorskip("speak2mary")


@pytest.fixture
def speak(server):
    return lambda text, effects=None, **options: speak2mary.MaryTTS(
        "127.0.0.1", server.port, **options
    ).speak(text, effects)


def test_post_and_get_speak_only_the_text(server, speak, pcm):
    form = "INPUT_TEXT=Good+morning&INPUT_TYPE=TEXT&LOCALE=en_US&OUTPUT_TYPE=AUDIO&AUDIO=WAVE_FILE"
    reply = server.ask(f"/process?{form}")
    assert reply.headers["Content-Type"] == "audio/x-wav"
    assert speak("Good morning")[44:] == reply.body[44:] == pcm("Good morning")


@pytest.mark.linux
def test_a_known_voice_overrides_the_locale_and_an_unknown_one_yields_to_it(speak, pcm):
    assert speak("El año", voice="es1")[44:] == pcm("El año", "es1")
    assert speak("Hello", locale="en_GB")[44:] == pcm("Hello", "en1")
    assert speak("Hello", voice="male")[44:] == pcm("Hello", "us2")
    with pytest.raises(Exception, match=r"400.*Unknown language"):
        speak("Hej", locale="xx")


@pytest.mark.parametrize("codec", ["AU", "AIFF"])
def test_other_codecs_hold_the_same_samples(speak, pcm, codec):
    with soundfile.SoundFile(io.BytesIO(speak("Hello", codec=f"{codec}_FILE"))) as file:
        assert (file.format, file.read(dtype="int16").tobytes()) == (codec, pcm("Hello"))


def test_effects_change_rate_pitch_volume_and_tract(server, speak, pcm):
    text = "We were all away a year."

    def audio(**effects):
        return soundfile.read(io.BytesIO(speak(text, effects)))[0]

    def centroid(sound):
        return np.average(np.fft.rfftfreq(len(sound)), weights=np.abs(np.fft.rfft(sound)))

    def pitches(effect=""):
        pho = server.ask(f"/process?INPUT_TEXT=Hello&OUTPUT_TYPE=MBROLA&{effect}").body.decode()
        return np.array([hz for line in parse_pho(pho) for _, hz in line.pitch])

    plain, larger = audio(Robot="amount:100.0;"), audio(TractScaler="amount:0.7;")
    assert speak(text, {"Rate": "durScale:2.0;"})[44:] == pcm(text, rate=0.5)
    assert audio(Volume="amount:0.5;") == pytest.approx(plain / 2, abs=1e-4)
    assert len(larger) == pytest.approx(len(plain), rel=0.1)
    assert centroid(larger) / centroid(plain) == pytest.approx(0.7, abs=0.1)
    assert np.median(pitches("effect_F0Add_selected=on")) - np.median(pitches()) == pytest.approx(50, abs=5)
    assert np.ptp(pitches("effect_F0Scale_selected=on&effect_F0Scale_parameters=f0Scale:0;")) == 0


@pytest.mark.parametrize(
    "form",
    [
        "LOCALE=de",
        "INPUT_TEXT=Hi&AUDIO=MP9",
        "INPUT_TEXT=Hi&INPUT_TYPE=RAWMARYXML",
        "INPUT_TEXT=Hi&effect_Rate_selected=on&effect_Rate_parameters=durScale:0;",
        "INPUT_TEXT=Hi&effect_Rate_selected=on&effect_Rate_parameters=durScale:1,5;",
        "INPUT_TEXT=Hi&effect_Rate_selected=on&effect_Rate_parameters=0.7",
    ],
)
def test_a_bad_form_gets_400(server, form):
    assert server.ask("/process", form).status == 400


def test_the_lists_have_marys_form(server):
    assert "gb-emma en_GB female other" in server.ask("/voices").body.decode().splitlines()
    assert {"de", "en_GB", "en_US", "es", "fr"} <= set(server.ask("/locales").body.decode().split())
    assert server.ask("/version").body.startswith(b"Mary TTS server ")
