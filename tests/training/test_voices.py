"""Building a voice from recordings. The speaker is a bundled voice, whose samples are ours to use."""

import json
import re
import shutil
import subprocess
from functools import cache
from itertools import product

import numpy as np
import pytest
import soundfile

from ttsprosody import InputError, Style, Synthesizer, Voice
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.corpus.read import read_corpus
from ttsprosody.mbrola.engine.level import TARGET_DBFS, level_dbfs
from ttsprosody.mbrola.engine.program import find_mbrola
from ttsprosody.mbrola.voice.spectra import ENVELOPE
from ttsprosody.parallel.transfer import contents
from ttsprosody.signal.audio import resample
from ttsprosody.signal.spectrum import mel_power
from ttsprosody.training import build_voice, voices
from ttsprosody.training.voices import learn_speaker, recordings, report
from ttsprosody.training.voices.coverage import Coverage
from ttsprosody.training.voices.prompts import count_pairs, coverage_order, prompts_in, shipped_prompts

UNSEEN = "She sells fresh fish and juicy peaches at the market."
SPEAKER = "us-bdl"
N_SHOWN = 3


@pytest.fixture(scope="module", autouse=True)
def prompts():
    """They are pronounced once for all builds and commands, and a build speaks fewer of them."""
    once = cache(shipped_prompts)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(voices, "shipped_prompts", once)
        patch.setattr("ttsprosody.training.voices.prompts.shipped_prompts", once)
        patch.setattr(voices, "_N_GAIN_SENTENCES", 6)
        patch.setattr(report, "_N_WEAKEST", N_SHOWN)
        yield once("en-US")


@pytest.fixture(scope="module")
def corpus(tmp_path_factory, prompts):
    folder = tmp_path_factory.mktemp("speaker")
    with Synthesizer(SPEAKER) as tts:
        for index, prompt in enumerate(prompts[:12]):
            speech = tts.speak(prompt.text)
            hiss = np.random.default_rng(index).normal(0, 1e-4, len(speech.audio))
            soundfile.write(folder / f"s{index:02}.wav", speech.audio + hiss, speech.sample_rate)
            (folder / f"s{index:02}.txt").write_text(prompt.text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def building(corpus, tmp_path_factory):
    """The one build that the tests share: its voice, and the speaker that it learned on the way."""
    folder, speakers = tmp_path_factory.mktemp("built") / "me", []

    def learn(*arguments):
        speakers.append(learn_speaker(*arguments))
        return speakers[0]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(voices, "learn_speaker", learn)
        return build_voice(corpus, folder, lang="en-US", licence="CC0 <1.0>"), speakers[0]


@pytest.fixture
def built(building):
    return building[0]


def changed(corpus, folder, change):
    """A copy of the corpus, with `change(index, audio)` as each take's samples and rate."""
    shutil.copytree(corpus, folder)
    for index, path in enumerate(sorted(folder.glob("*.wav"))):
        soundfile.write(path, *change(index, soundfile.read(path, dtype="float32")[0]), "FLOAT")
    return folder


def vowels_and_fricatives(speech):
    power = np.log(mel_power(speech.audio, speech.sample_rate) + 1e-7)
    return np.array([power[int(50 * (one.start + one.end))] for one in speech.phones if one.phone != SILENCE])


def test_it_says_a_new_sentence_as_its_speaker_would(built):
    utt, prosody = Synthesizer(SPEAKER).plan(UNSEEN)
    heard = {
        name: vowels_and_fricatives(Synthesizer(voice).render(utt, prosody))
        for name, voice in {"built": built, "speaker": SPEAKER, "other": "us-slt"}.items()
    }
    distances = {name: np.abs(heard[name] - heard["built"]).mean() for name in ("speaker", "other")}
    assert distances["speaker"] < 0.7 * distances["other"]


def test_its_file_has_the_speakers_pitch_level_and_style(built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(built.path.parent, "moved/you")
    tts = Synthesizer("moved/you")
    assert tts.voice.pitch_hz == pytest.approx(Voice.load(SPEAKER).pitch_hz, rel=0.1)
    assert tts.voice.style == str(tmp_path / "moved/you/me.style") and not tts.voice.bundled
    assert Style.load(tts.voice.style).about["utterances"] == 12
    speech = tts.speak(UNSEEN)
    sound = speech.audio[int(speech.words[0].start * 16000) : int(speech.words[-1].end * 16000)]
    assert level_dbfs(sound) == pytest.approx(TARGET_DBFS, abs=2)


@pytest.mark.linux
def test_plain_mbrola_renders_every_pair_and_prints_the_licence(built):
    assert built.database.diphones == set(product(built.phones, repeat=2))
    pho = "".join(f"{left} 60 50 120\n{right} 60\n" for left, right in built.database.diphones)
    done = subprocess.run([*find_mbrola(), built.path, "-", "-.raw"], input=pho.encode(), capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert 3000 < np.abs(np.frombuffer(done.stdout, "<i2")).max() < 32000
    notes = subprocess.run([*find_mbrola(), "-i", built.path, "-", "-.raw"], input=b"", capture_output=True)
    assert b"Licence: CC0 <1.0>" in notes.stdout + notes.stderr


def test_the_command_gives_the_same_bytes_with_more_jobs_and_replaces_an_earlier_build(
    built, corpus, cli, tmp_path
):
    shutil.copytree(built.path.parent, tmp_path / "me")
    (tmp_path / "me/me").write_bytes(b"older")
    done = cli("voices", "build", corpus, "--lang", "en-US", "-o", tmp_path / "me", "--jobs", 2)
    assert done.code == 0 and "pairs of phones" in done.out and "The weakest diphones" in done.out
    assert "hard to understand" in done.err and "voices prompts --lang en-US" in done.err
    first, second = contents(built.path.parent), contents(tmp_path / "me")
    assert second.pop("me") == first.pop("me").replace(b"CC0 <1.0>", b"all rights reserved")
    assert first == second


def test_the_page_plays_and_shows_weak_diphones(built, browser, look):
    page = browser.new_page()
    page.goto(built.path.with_suffix(".html").as_uri())
    page.wait_for_function("[...document.querySelectorAll('audio')].every(one => one.duration > 0.5)")
    assert page.locator("audio").count() == page.locator("img").count() == N_SHOWN
    assert page.evaluate("[...document.images].every(one => one.naturalWidth > 100)")
    look(page, "voice")


def test_level_and_colour_of_single_takes_do_not_reach_the_voice(building, corpus, tmp_path):
    def uneven(index, audio):
        return np.convolve(audio, [1, 0.5 * (-1) ** index], "same") * (0.1 if index % 3 else 1), 16000

    speaker = learn_speaker(read_corpus(changed(corpus, tmp_path / "uneven", uneven)), "en-US")
    even, other = (one.spectra.halves[..., ENVELOPE] for one in (building[1], speaker))
    assert np.median(np.abs(even - other)) < 1.5


def test_the_rate_is_the_usual_one_up_to_24_khz_and_bad_takes_are_left_out(
    corpus, tmp_path, caplog, monkeypatch
):
    def mixed(index, audio):
        rate = 8000 if index == 0 else 44100
        return resample(audio, 16000, rate), rate

    monkeypatch.setattr(recordings, "_LEAST_SPEECH_S", 10)
    folder = changed(corpus, tmp_path / "mixed", mixed)
    (folder / "s01.txt").write_text("Nothing of the kind was ever said by anyone in this room.")
    speaker = learn_speaker(read_corpus(folder, limit=7), "en-US")
    assert speaker.spectra.sample_rate == 24000
    assert set(re.findall(r"skipped (\w+)", caplog.text)) == {"s00", "s01"} and "8000 Hz" in caplog.text


def test_too_little_or_too_noisy_speech_says_what_to_record(corpus, tmp_path, cli):
    def noisy(index, audio):
        return audio + np.random.default_rng(index).normal(0, 0.03, len(audio)), 16000

    for source, options, cure in (
        (corpus, ("--limit", 2), "voices prompts --lang en-US"),
        (changed(corpus, tmp_path / "noisy", noisy), (), "quiet room"),
    ):
        done = cli("voices", "build", source, "--lang", "en-US", "-o", tmp_path / "me", *options)
        assert done.code == 2 and cure in done.err
    assert [path.name for path in tmp_path.iterdir()] == ["noisy"]


def test_nothing_but_an_earlier_build_is_replaced(built, corpus, tmp_path):
    shutil.copytree(built.path.parent, tmp_path / "me")
    (tmp_path / "me/notes.txt").write_text("Mine.")
    (tmp_path / "us1").mkdir()
    (tmp_path / "us1/us1").write_text("A classic voice.")
    for output in (corpus, tmp_path / "me", tmp_path / "us1", tmp_path / "us1/us1"):
        with pytest.raises(InputError, match="holds more than a built voice"):
            build_voice(corpus, output, lang="en-US")


def test_prompts_cover_diphones_faster_than_their_opposite_order(prompts, cli):
    printed = cli("voices", "prompts", "--lang", "en-US", "-n", 30).out.splitlines()
    chosen = [prompt for prompt in prompts if prompt.text in printed]
    assert len(chosen) == 30
    assert len(count_pairs(chosen)) > 1.2 * len(count_pairs(prompts[-30:]))


def test_prompts_that_mend_a_voice_hold_what_it_lacks(built, prompts, cli):
    coverage = Coverage.load(built.path.parent)
    printed = cli("voices", "prompts", "--missing-from", built.path.parent, "-n", 5).out.splitlines()
    new = [sum(not coverage.counts[pair] for pair in one.pairs) for one in prompts if one.text in printed]
    assert len(new) == 5 and min(new) > 10
    assert not list(coverage_order(prompts, dict.fromkeys(count_pairs(prompts), 9)))


def test_prompts_from_a_text_are_its_short_sentences_as_written():
    french = ["— Viens ici tout de suite.", "« Non, je ne veux pas. »", "Il rentra très tard."]
    assert [one.text for one in prompts_in(" ".join(french) + "\n\n* * *\n\nFin.", "fr")] == french
    text = f'"Go home now," he\nsaid. Oh. Is it $5 (or more)? {"Very " * 30}long. Is it $5 (or more)?'
    assert [one.text for one in prompts_in(text, "en-US")] == [
        '"Go home now," he said.',
        "Is it $5 (or more)?",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"format_version": 2}, "version"),
        ({"format_version": 1, "lang": "de", "speech_s": 1, "diphones": []}, "is damaged"),
        ({"format_version": 1, "lang": "de", "speech_s": 1, "diphones": {}}, "speaks de, not fr"),
    ],
)
def test_a_coverage_that_does_not_fit_is_refused(content, message, cli, tmp_path):
    (tmp_path / "me.coverage.json").write_text(json.dumps(content))
    done = cli("voices", "prompts", "--lang", "fr", "--missing-from", tmp_path)
    assert done.code == 2 and message in done.err


def test_a_language_without_prompts_says_how_to_get_some(cli):
    assert "voices prompts --lang sv --file book.txt" in cli("voices", "prompts", "--lang", "sv").err
