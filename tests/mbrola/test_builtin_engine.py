import json
import pickle
import shutil
from itertools import product

import numpy as np
import parselmouth
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.signal import hilbert

from ttsprosody import BackendError, InputError, Synthesizer, Voice, VoiceError, render
from ttsprosody.mbrola.engine import Engine
from ttsprosody.mbrola.engine.level import level_dbfs
from ttsprosody.mbrola.voice.database import MAKER
from ttsprosody.mbrola.voice.writer import Diphone, database_bytes

RATE, PERIOD, N_HALF = 16000, 120, 8
BANDS_HZ = {"a": (200, 1600), "i": (2400, 4000), "s": (5000, 7500)}


def band(sound, name):
    hz = np.fft.rfftfreq(len(sound), 1 / RATE)
    low, high = BANDS_HZ[name]
    passed = np.sin(np.pi * np.clip((hz - low) / (high - low), 0, 1))
    return np.fft.irfft(np.fft.rfft(sound) * passed, len(sound))


def stored(name, n_frames):
    """Each phone is steady, and has a band of its own. The hiss is a whistle, whose edges can be measured."""
    if name in "ai":
        return np.tile(band(np.eye(PERIOD)[0], name), (n_frames, 1)) * 1e5
    return np.tile(np.sin(2 * np.pi * 47 * np.arange(PERIOD) / PERIOD) * 3000 * (name == "s"), (n_frames, 1))


def write_tones(path, note):
    diphones = []
    for left, right in product("ais_", repeat=2):
        is_voiced = np.repeat([left in "ai", right in "ai"], N_HALF)
        # An unvoiced run has one more frame.
        n_left, n_right = N_HALF + (left in "s_" and right in "ai"), N_HALF + (right in "s_")
        samples = np.vstack([stored(left, n_left), stored(right, n_right)]).astype(np.int16)
        diphones.append(Diphone(left, right, N_HALF, is_voiced, is_voiced, samples))
    path.write_bytes(database_bytes(diphones, RATE, [note]))
    return path


@pytest.fixture(scope="module")
def tones(tmp_path_factory):
    return Voice.load(write_tones(tmp_path_factory.mktemp("tones") / "tones", f"tones: {MAKER}."))


@pytest.fixture
def no_mbrola(monkeypatch):
    monkeypatch.delenv("TTSPROSODY_MBROLA", raising=False)
    monkeypatch.setattr("ttsprosody.mbrola.engine.installed_mbrola", lambda: None)


def builtin(pho, voice="us-slt"):
    return render(pho, voice=voice, engine="builtin")


def cents_off(audio, start_s, end_s, wanted_hz):
    """The errors of Praat's pitch track. `wanted_hz` is a function of time."""
    floor = 0.7 * min(wanted_hz(start_s), wanted_hz(end_s))
    track = parselmouth.Sound(audio.astype(float), RATE).to_pitch_ac(
        0.01, floor, very_accurate=True, pitch_ceiling=1.3 * max(wanted_hz(start_s), wanted_hz(end_s))
    )
    times, hz = track.xs(), track.selected_array["frequency"]
    inside = (times > start_s) & (times < end_s)
    assert inside.sum() > 10
    return np.abs(1200 * np.log2(hz[inside] / wanted_hz(times[inside])))


@pytest.mark.parametrize("voice", ["us-slt", "us-bdl"])
@pytest.mark.parametrize("hz", [61.3, 118.9, 254, 300, 431.7, 590])
def test_a_level_pitch_is_within_3_cents(tones, voice, hz):
    audio = builtin(f"A 300\nA 1000 0 {hz} 100 {hz}\nA 300", voice).audio
    # The speaker's formants move, and with them the phases by which Praat goes.
    assert np.percentile(cents_off(audio, 0.55, 1.05, lambda _: hz), 90) < 3
    assert cents_off(builtin(f"a 600 50 {hz}", tones).audio, 0.1, 0.5, lambda _: hz).max() < 1


def test_a_glide_is_within_3_cents(tones):
    audio = builtin("a 1000 0 150 100 260", tones).audio
    assert cents_off(audio, 0.1, 0.9, lambda time: 150 + 110 * time).max() < 3


@pytest.mark.parametrize("hz", [97.3, 181, 305])
@pytest.mark.parametrize("first_ms", [200, 202.3, 204.9, 207.1])
def test_a_boundary_between_voiced_phones_is_within_1_ms(tones, first_ms, hz):
    audio = builtin(f"a {first_ms} 0 {hz}\ni 200", tones).audio
    # A window with long flanks holds the same energy wherever the pulses fall. This one is 80 ms in effect.
    away_ms = np.abs(np.arange(len(audio)) * 1000 / RATE - first_ms)
    window = np.cos(np.pi / 2 * np.clip((away_ms - 20) / 40, 0, 1)) ** 2
    first, second = (
        80 * (power @ window) / (power @ np.roll(window, shift))
        for power, shift in ((band(audio, "a") ** 2, -1440), (band(audio, "i") ** 2, 1440))
    )
    assert abs(first - second) / 2 < 1


@pytest.mark.parametrize("first_ms", [200, 202.3, 204.9, 207.1])
def test_the_boundaries_of_an_unvoiced_phone_are_within_1_ms(tones, first_ms):
    envelope = np.abs(hilbert(band(builtin(f"a {first_ms} 0 97\ns 120\ni 100", tones).audio, "s")))
    heard_ms = np.flatnonzero(envelope**2 > np.median(envelope[3500:4800]) ** 2 / 2) * 1000 / RATE
    assert heard_ms[[0, -1]] == pytest.approx([first_ms, first_ms + 120], abs=1)


def test_pauses_are_silent_and_sound_reaches_their_edges_after_ten_minutes():
    speech = builtin("_ 4321.7\nA 123.4 50 171\nm 77.7\ns 90.1\n_ 555.5\ns 99\ni 101\n" * 112 + "_ 10")
    assert speech.duration > 600
    for phone in speech.phones:
        if phone.phone == "_":
            start, end = round(phone.start * RATE), round(phone.end * RATE)
            assert not speech.audio[start:end].any()
            assert start == 0 or speech.audio[start - RATE // 1000 : start].any()
            assert end == len(speech.audio) or speech.audio[end : end + RATE // 1000].any()


PHONE = st.tuples(
    st.sampled_from(["A", "i", "m", "l", "z", "s", "t_h", "d", "_"]), st.floats(0, 300), st.floats(60, 500)
)


def lines(phones):
    return "".join(f"{name} {ms:.2f} 40 {hz:.1f}\n" for name, ms, hz in phones)


@given(st.lists(PHONE, max_size=4), st.lists(PHONE, max_size=4), st.lists(PHONE, max_size=4))
def test_lines_after_a_flush_mark_have_the_same_samples_whatever_precedes(one, other, rest):
    stretch = f"m 80\nA 120 50 200\n{lines(rest)}"
    alone = builtin(stretch).audio
    for before in (one, other):
        assert np.array_equal(builtin(f"{lines(before)}#\n{stretch}").audio[-len(alone) :], alone)


@given(st.lists(PHONE, max_size=4), st.lists(PHONE, max_size=4), PHONE)
def test_a_sync_mark_does_that_within_speech_from_its_second_phone(one, other, opening):
    name, ms, _ = opening
    stretch, n_samples = f";; SYNC\n{name} {40 + ms:.2f}\nA 120 50 200\nm 90\ni 200 50 170", 410 * 16
    first, second = (builtin(lines(before) + stretch).audio[-n_samples:] for before in (one, other))
    assert np.array_equal(first, second)


def test_a_sync_mark_is_needed_for_that_and_leaves_no_gap(tones):
    def tail(first_ms, mark):
        return builtin(f"a {first_ms} 0 150\n{mark}\na 100\na 100 100 150", tones)

    assert not np.array_equal(tail(100, "").audio[-1600:], tail(103, "").audio[-1600:])
    for first_ms in (100, 102, 103.3, 105):
        speech = tail(first_ms, ";; SYNC")
        assert ";; SYNC\na 100" in speech.pho
        loud = speech.audio > 0.6 * speech.audio.max()
        periods = np.diff(np.flatnonzero(loud[1:] & ~loud[:-1]))
        assert np.abs(periods / (RATE / 150) - 1).max() < 0.14


def test_pitch_does_not_change_the_level(tones):
    levels = [level_dbfs(builtin(f"a 1000 50 {hz}", tones).audio) for hz in (60, 90, 133, 200, 280)]
    assert np.ptp(levels) < 1


def test_stretched_noise_does_not_hum():
    middle = builtin("s 3000").audio[8000:40000]
    correlation = np.fft.irfft(np.abs(np.fft.rfft(middle)) ** 2)
    assert np.abs(correlation[80:400]).max() < 0.3 * correlation[0]


@pytest.mark.linux
def test_it_is_as_loud_as_mbrola_and_has_its_spectrum_over_time():
    tts = Synthesizer("us-slt", engine="mbrola")
    plan = tts.plan("She sat in the park, and watched the busy geese.")
    ours, theirs = tts.replace(engine="builtin").render(*plan), tts.render(*plan)
    assert (ours.engine, theirs.engine) == ("builtin", "mbrola")
    assert (ours.pho, ours.phones) == (theirs.pho, theirs.phones)
    assert level_dbfs(ours.audio) == pytest.approx(level_dbfs(theirs.audio), abs=0.7)

    def spectrogram(audio):
        frames = audio[: len(audio) // 512 * 512].reshape(-1, 512) * np.hanning(512)
        return np.log(
            (np.abs(np.fft.rfft(frames)[:, 1:]) ** 2).reshape(-1, 16, 16).sum(axis=2) + 1e-3
        ).ravel()

    assert np.corrcoef(spectrogram(ours.audio), spectrogram(theirs.audio))[0, 1] > 0.97


def test_a_database_of_another_maker_is_refused(tmp_path, cli):
    path = write_tones(tmp_path / "other", "Only for use with MBROLA.")
    with pytest.raises(VoiceError, match="licence ties it to the mbrola program"):
        builtin("a 100", path)
    (tmp_path / "a.pho").write_text("a 100")
    result = cli("render", tmp_path / "a.pho", "-v", path, "--engine", "builtin", "-o", tmp_path / "a.wav")
    assert (result.code, "licence" in result.err, (tmp_path / "a.wav").exists()) == (2, True, False)


def test_auto_without_mbrola_speaks_a_bundled_voice_and_explains_the_others(no_mbrola, tmp_path, cli):
    assert Synthesizer(lang="en-US").voice.name == "us-slt"
    assert cli("say", "Hello.", "-o", tmp_path / "a.json").code == 0
    assert json.loads((tmp_path / "a.json").read_text())["engine"] == "builtin"
    with pytest.raises(BackendError, match=r"needs the mbrola program.*bundled voice"):
        render("a 100", voice=write_tones(tmp_path / "classic", ""))
    assert pickle.loads(pickle.dumps(Engine()))._wanted == "builtin"


def test_a_program_that_was_named_is_never_passed_over(no_mbrola):
    with pytest.raises(InputError, match="Cannot find or run"):
        render("A 100", voice="us-slt", mbrola="/no/mbrola")
    with pytest.raises(InputError, match="Did you mean 'builtin'"):
        Synthesizer(engine="built-in")


@pytest.mark.parametrize("kept", [0.5, 0.001])
def test_a_database_that_is_cut_short_after_loading_is_named(tones, tmp_path, kept):
    voice = Voice.load(shutil.copy(tones.path, tmp_path / "cut"))
    voice.path.write_bytes((content := voice.path.read_bytes())[: int(kept * len(content))])
    with pytest.raises(VoiceError, match="damaged"):
        builtin("s 100", voice)


def test_markup_that_names_a_classic_voice_costs_a_warning_and_no_word(caplog):
    with Synthesizer("us-slt", engine="builtin") as tts:
        speech = tts.speak('<speak>One <voice name="us1">two</voice>.</speak>')
    assert [word.text for word in speech.words] == ["One", "two"]
    assert "'us1', which cannot speak here" in caplog.text
