import io
import shlex
import subprocess
import sys
import wave
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
import soundfile

from ttsprosody import Synthesizer, Voice
from ttsprosody.cli import render
from ttsprosody.cli.espeak import main, program
from ttsprosody.cli.main import main as ttsprosody
from ttsprosody.mbrola.pho import parse_pho
from ttsprosody.signal.audio import to_pcm16

COMMAND = [sys.executable, "-m", "ttsprosody.cli.espeak"]
# Nearly all of these name classic voices, which need mbrola.
pytestmark = pytest.mark.linux

TEXT = "We were away a year."


@pytest.fixture
def espeak(capsysbinary, monkeypatch):
    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        code = main([str(argument) for argument in arguments])
        out, err = capsysbinary.readouterr()
        return SimpleNamespace(code=code, out=out, err=err.decode())

    return run


@pytest.fixture
def pho(espeak):
    return lambda *arguments, **options: espeak(
        "-v", "mb-en1", "-q", "--pho", *arguments, **options
    ).out.decode()


@cache
def expected(text, voice="en1", **options):
    return Synthesizer(voice, **options).speak(text).pho


@cache
def plain_hi():
    return to_pcm16(Synthesizer().speak("Hi").audio).tobytes()


def test_speech_dispatchers_own_pipeline_runs_unchanged(espeak, tmp_path):
    flags = ["-v", "mb-es1", "-s", "160.00", "-p", "-5.00", "--punct=()[]{};:", "-q", "--stdin", "--pho"]
    pho = espeak(*flags, stdin="El tren llega (mañana).".encode())
    mbrola = subprocess.run(
        ["mbrola", Voice.load("es1").path, "-", tmp_path / "out.wav"], input=pho.out, capture_output=True
    )
    assert (pho.code, pho.err, mbrola.returncode, mbrola.stderr) == (0, "", 0, b"")
    assert soundfile.info(tmp_path / "out.wav").duration > 1.5


def test_the_pipe_that_render_suggests_runs_wherever_the_voice_is_installed(espeak, monkeypatch, tmp_path):
    source, target = map(shlex.split, render.EXAMPLES.splitlines()[-1].split("|"))
    assert source[0] == "ttsprosody-espeak"
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(espeak(*source[1:]).out)))
    assert ttsprosody([*target[1:], "-o", str(tmp_path / "a.wav")]) == 0


def test_a_line_is_answered_before_the_next_is_sent():
    pipe = subprocess.PIPE
    with subprocess.Popen([*COMMAND, "-vmb-en1", "--pho"], stdin=pipe, stdout=pipe, bufsize=0) as process:
        process.stdin.write(b"Hello\n")
        assert process.stdout.readline().startswith(b"_")
        process.communicate()
    assert process.returncode == 0


@pytest.mark.parametrize(
    ("name", "voice"),
    [
        ("mb/mb-us2", "us2"),
        ("mb-en1+f3", "en1"),
        ("us3", "us3"),
        ("en", "en1"),
        ("en-us", "us1"),
        ("MB-EN1", "en1"),
        ("us-mbrola-2", "us2"),
        ("german-mbrola-4", "de4"),
        ("gmw/en-US", "us1"),
        ("en-gb-x-rp", "en1"),
        ("en-uk", "en1"),
        ("German", "de7"),
        ("English_(America)", "us1"),
        ("English (Great Britain)", "en1"),
        ("english", "en1"),
        ("Spanish_(Latin_America)", "mx1"),
        ("es-419", "mx1"),
    ],
)
def test_voices_have_espeaks_names(pho, name, voice):
    assert pho("Hi", "-v", name) == expected("Hi", voice)


def test_text_comes_from_arguments_a_file_or_standard_input(pho, tmp_path):
    (tmp_path / "text").write_text(TEXT)
    broken = TEXT.replace(" a ", "\na ").encode()
    assert pho(TEXT) == pho("-f", tmp_path / "text") == pho("--stdin", stdin=broken) == expected(TEXT)
    assert pho("--stdin", "Passed over.", stdin=b"One") == expected("One")
    assert pho(stdin=b"One\n\nTwo\n") == expected("One") + expected("Two")


def test_speed_pitch_and_gaps(pho):
    def median_hz(*flags):
        return np.median([hz for line in parse_pho(pho(*flags, TEXT)) for _, hz in line.pitch])

    def length_ms(*flags):
        return sum(line.duration_ms for line in parse_pho(pho(*flags, TEXT))[:-1])

    assert pho("-s350", TEXT) == expected(TEXT, rate=2)
    assert pho("-s", 10, TEXT) == pho("-s", 80, TEXT)
    # eSpeak gives 168 Hz at -p 99 and 98 Hz at -p 50.
    assert median_hz("-p", 99) / median_hz() == pytest.approx(168 / 98, rel=0.06)
    assert length_ms("-g", 10) - length_ms() == pytest.approx(400, abs=1)


@pytest.mark.parametrize("flag", ["-p", "-P", "-a", "-s", "-g"])
def test_a_negative_number_leaves_the_default_as_in_espeak(espeak, flag):
    assert espeak("--stdout", flag, -5, "Hi").out[44:] == plain_hi()


def test_pitch_range_is_in_fiftieths_and_determinism_is_given(pho):
    assert pho("-D", "-P", 25, TEXT) == expected(TEXT, pitch_range=0.5)


def test_timed_breaks_are_scaled_and_others_are_not(pho):
    ssml = 'One <break time="%s"/> two <break strength="strong"/> three <break time=\'%s\'/> four'
    scaled = pho("-m", "--ssml-break=50", ssml % ("1.5s", "600ms"))
    assert scaled == expected(f"<speak>{ssml}</speak>" % ("750ms", "300ms"))


def test_split_starts_a_numbered_file_after_the_sentence_that_passes_the_time(espeak, tmp_path):
    text = f"{TEXT} Oh. {TEXT} Oh."
    assert espeak(f"--split={1 / 60}", "-w", tmp_path / "a.wav", text).code == 0
    assert espeak("--split", "-w", tmp_path / "b.wav", text).code == 0
    parts = {path.name: soundfile.read(path)[0] for path in sorted(tmp_path.iterdir())}
    assert list(parts) == ["a_01.wav", "a_02.wav", "a_03.wav", "b_01.wav"]
    assert np.array_equal(parts.pop("b_01.wav"), np.concatenate(list(parts.values())))


def test_punct_takes_an_optional_value_and_never_the_text(pho):
    assert pho("--punct", "Well, yes!") == expected("Well, yes!", punctuation="all")
    assert pho("--punct=,", "Well, yes!") == expected("Well, yes!", punctuation=",")


def test_markup_is_obeyed_and_broken_markup_is_still_read(pho):
    assert 1500 in [line.duration_ms for line in parse_pho(pho("-m", 'One <break time="1500ms"/> two'))]
    assert pho("-m", "<p>One<br>two") == expected("One two")


def test_audio_and_pho_go_where_the_flags_say(espeak, tmp_path):
    assert espeak("--pho", f"--phonout={tmp_path / 'pho'}", "-w", tmp_path / "sound", TEXT).out == b""
    assert (tmp_path / "pho").read_text() == expected(TEXT, "us1")
    with wave.open(str(tmp_path / "sound")) as file:
        samples = np.frombuffer(file.readframes(file.getnframes()), "<i2")
        assert len(samples) == file.getnframes()
    for amplitude in (0, 50):
        piped = espeak("--stdout", "-a", amplitude, TEXT).out
        assert np.frombuffer(piped[44:], "<i2") == pytest.approx(samples * (amplitude / 100), abs=1.5)
    assert vars(espeak("-q", TEXT)) == {"code": 0, "out": b"", "err": ""}


def test_voices_are_listed_in_espeaks_columns(espeak):
    rows = [line.split() for line in espeak("--voices=en-gb").out.decode().splitlines()[1:]]
    assert rows == [
        ["5", "en-gb", "--/M", "mb-en1", "mb/mb-en1"],
        ["5", "en-gb", "--/F", "mb-gb-emma", "mb/mb-gb-emma"],
    ]
    regional = {line.split()[3]: line.split()[1] for line in espeak("--voices=es-mx").out.splitlines()}
    assert (regional[b"mb-mx1"], regional[b"mb-es1"]) == (b"es-mx", b"es")


def test_without_mbrola_only_voices_that_can_speak_are_listed(espeak, monkeypatch):
    monkeypatch.delenv("TTSPROSODY_MBROLA", raising=False)
    monkeypatch.setattr("ttsprosody.mbrola.engine.installed_mbrola", lambda: None)
    assert [line.split()[3] for line in espeak("--voices=en-gb").out.splitlines()[1:]] == [b"mb-gb-emma"]


def test_english_on_a_german_voice_is_refused_for_what_it_is(espeak):
    assert "de4 speaks de" in espeak("-q", "-v", "mb-de4-en", "Hi").err


def test_only_the_installed_command_tunes_its_process(espeak, monkeypatch):
    calls = []
    monkeypatch.setattr("ttsprosody.cli.espeak.run_program", lambda main: calls.append("tuned") or main())
    monkeypatch.setattr(sys, "argv", ["ttsprosody-espeak", "--version"])
    assert (espeak("--version").code, calls) == (0, [])
    assert (program(), calls) == (0, ["tuned"])


def test_it_runs_with_its_output_closed(monkeypatch, tmp_path):
    with monkeypatch.context() as closed:
        closed.setattr(sys, "stdout", None)
        assert main(["-w", str(tmp_path / "out.wav"), "Hi"]) == 0
        sys.stdout.close()


@pytest.mark.parametrize("flags", [["-v", "mb-zz9"], ["-s", "fast"], ["--ipa"], ["-f", "no such file"]])
def test_a_mistake_gets_a_message_and_leaves_no_file(espeak, tmp_path, flags):
    done = espeak("-w", tmp_path / "out.wav", *flags, "Hi")
    assert (done.code, done.err[:6], list(tmp_path.iterdir())) == (2, "error:", [])
