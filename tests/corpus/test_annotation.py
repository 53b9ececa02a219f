import csv
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from ttsprosody import Prosody
from ttsprosody.core.phonetics.ipa import CODA, ONSET
from ttsprosody.corpus.align.alignment import Alignment
from ttsprosody.corpus.annotation import annotate, annotate_examples
from ttsprosody.corpus.annotation.export import format_recording
from ttsprosody.corpus.annotation.recipe import PAPER, TOOLKIT, choose_recipe
from ttsprosody.corpus.annotation.signals import prosodic_signals
from ttsprosody.corpus.annotation.strengths import analyse, centres
from ttsprosody.corpus.measure import Example
from ttsprosody.corpus.measure.audio_file import Tracks
from ttsprosody.corpus.read import Recording
from ttsprosody.files.textgrid import read_textgrid
from ttsprosody.signal.wavelet import WAVELENGTH
from ttsprosody.training import annotate as annotate_recording

TEXT = "Man moon mean mine main moan noon nine"


def spoken(utt, *, high=None, loud=None, long=None, pause_after=None, stretch=1.0):
    """A simulated recording of equal words, but for one that is higher, louder or longer."""
    word, n_phones = utt.phones.word_index, len(utt.phones)
    duration_s = 0.08 * np.where(word == long, 1.8, 1) * stretch
    pause_s = 0.4 * (np.arange(n_phones) == (-1 if pause_after is None else utt.word_last_phone[pause_after]))
    end_s = 0.3 + np.cumsum(duration_s + pause_s) - pause_s
    start_s, time_s = end_s - duration_s, np.arange(0.005, end_s[-1] + 0.3, 0.01)
    edges = np.c_[start_s[utt.word_first_phone], end_s[utt.word_last_phone]]
    swells = np.sin(np.pi * ((time_s - edges[:, :1]) / np.diff(edges)).clip(0, 1))
    inside, index = swells.sum(axis=0) > 1e-6, np.arange(len(edges))
    tracks = Tracks(
        np.where(inside, 100 + (5 + 40 * (index == high)) @ swells, np.nan),
        np.where(inside, -40 + (5 + 15 * (index == loud)) @ swells, -50),
        time_s[-1],
    )
    alignment = Alignment(
        start_s=start_s,
        end_s=end_s,
        measured=np.ones(n_phones, bool),
        duration_s=time_s[-1],
        fit=np.ones(n_phones),
        untranscribed_s=np.zeros(n_phones + 1),
    )
    prosody = replace(Prosody.blank(utt), duration_ms=1000 * duration_s, pause_ms=1000 * pause_s)
    recording = Recording("one", utt.text, Path("one.wav"))
    return Example(
        id="one", utt=utt, prosody=prosody, recording=recording, drafts=[], alignment=alignment, tracks=tracks
    )


@pytest.fixture(scope="module")
def utt(english):
    return english.utterance(TEXT)


@pytest.mark.parametrize(("signal", "word"), [("f0", 2), ("energy", 4), ("duration", 5)])
@pytest.mark.parametrize("recipe", ["toolkit", "paper"])
def test_each_signal_alone_finds_its_own_peak(utt, recipe, signal, word):
    (found,) = annotate([spoken(utt, high=2, loud=4, long=5)], choose_recipe(recipe, (signal,)))
    assert found.peak_strength.argmax() == word
    assert found.prominence[word] >= 1.5


def test_scales_follow_the_speaking_rate(utt):
    fast, slow = annotate(
        [spoken(utt, high=3, stretch=stretch) for stretch in (1, 1.5)], choose_recipe("toolkit", ("f0",))
    )
    assert slow.peak_strength[3] == pytest.approx(fast.peak_strength[3], rel=0.1)


@pytest.mark.parametrize("recipe", [TOOLKIT, PAPER])
def test_the_deepest_valley_follows_a_long_word_and_a_pause(utt, recipe):
    (found,) = annotate([spoken(utt, long=3, pause_after=3)], recipe)
    assert found.valley_strength[:-1].argmax() == 3
    assert (found.boundary >= 1.5).nonzero()[0].tolist() == [3, 7]


@pytest.mark.parametrize(
    ("recipe", "periods", "shared"),
    [(TOOLKIT, np.geomspace(1 / 4, 2, 13), True), (PAPER, np.geomspace(1 / 2, 4, 7), False)],
)
def test_each_recipe_has_its_own_scales_and_signal_for_boundaries(utt, recipe, periods, shared):
    signals = prosodic_signals(spoken(utt), recipe)
    assert analyse(signals, recipe).scales * WAVELENGTH == pytest.approx(
        24 * periods
    )  # A word has 24 frames.
    assert np.array_equal(signals.for_boundary, signals.for_prominence) == shared


def test_durations_alone_are_read_as_in_the_paper(utt):
    heard = spoken(utt, long=5)
    (expected,) = annotate([heard], choose_recipe("paper", ("duration",)))
    for (found,) in (
        annotate([replace(heard, tracks=None)]),
        annotate([heard], choose_recipe("toolkit", ("duration",))),
    ):
        assert np.array_equal(found[:4], expected[:4])


def test_a_level_signal_and_phones_of_no_length_give_numbers(utt):
    example = spoken(utt)
    unvoiced = replace(example, tracks=example.tracks._replace(f0_hz=example.tracks.f0_hz * np.nan))
    assert not annotate([unvoiced], choose_recipe("toolkit", ("f0",)))[0].prominence.any()
    instant = replace(example, alignment=replace(example.alignment, end_s=example.alignment.start_s))
    assert np.isfinite(annotate([instant])[0][:4]).all()


def test_without_audio_durations_serve_and_other_signals_give_nan(utt):
    silent = replace(spoken(utt, long=5), tracks=None)
    assert annotate_examples([silent])[0].prosody.prominence.argmax() == 5
    assert np.isnan(annotate([silent], choose_recipe("toolkit", ("f0",)))[0].prominence).all()


def test_a_single_word_and_an_empty_corpus_are_annotated(english):
    (found,) = annotate([spoken(english.utterance("Oh."))])
    assert np.isfinite([found.prominence, found.boundary]).all()
    assert annotate([]) == []


def test_a_long_onset_reads_as_an_accent_and_a_long_coda_as_an_ending(utt):
    word, part = utt.phones.word_index, utt.phones.part
    longer = ((word == 1) & (part != CODA)) | ((word == 5) & (part != ONSET))
    random = np.random.default_rng(0)
    others = [spoken(utt, stretch=random.uniform(0.8, 1.2, len(word))) for _ in range(10)]
    found = annotate([spoken(utt, stretch=np.where(longer, 1.5, 1)), *others])[0]
    assert (found.accent_lengthening.argmax(), found.final_lengthening.argmax()) == (1, 5)


def test_k_means_finds_the_means_of_separate_groups():
    assert centres(np.array([0, 1, 2, 10, 12, 30, 32, np.nan]), 3).tolist() == [1, 11, 31]


def test_the_sentences_of_a_long_recording_share_one_textgrid(utt, tmp_path):
    examples = [spoken(utt), replace(spoken(utt), id="one_0002", offset_s=10.0)]
    (tmp_path / "one.TextGrid").write_text(
        format_recording(examples, annotate(examples))[0], encoding="utf-8"
    )
    words = [word for word in read_textgrid(tmp_path / "one.TextGrid")["words"] if word.label]
    assert [word.start for word in words[::8]] == [0.3, 10.3]


def test_the_command_writes_textgrids_a_table_and_pictures(cli, folder, tmp_path):
    out = tmp_path / "out"
    assert cli("annotate", folder, "--lang", "en-US", "-o", out, "--scalograms", "--limit", 2).code == 0
    with (out / "words.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert list(rows[0])[:6] == ["id", "word", "start", "end", "prominence", "boundary"]
    by_word = {row["word"]: row for row in rows}
    assert float(by_word["bright"]["prominence"]) > float(by_word["the"]["prominence"])
    assert by_word["watched"]["boundary_class"] == "2"
    assert {"words", "prominence", "boundary", "lengthening"} <= set(read_textgrid(out / "s1.TextGrid"))
    assert (out / "s0.png").read_bytes().startswith(b"\x89PNG")


def test_the_flag_and_the_keyword_choose_the_papers_recipe(cli, folder, tmp_path):
    out = tmp_path / "out"
    assert cli("annotate", folder, "--lang", "en-US", "-o", out, "--limit", 1, "--recipe", "paper").code == 0
    rows = csv.DictReader((out / "words.csv").read_text(encoding="utf-8").splitlines())
    written = pytest.approx([float(row["prominence"]) for row in rows], abs=0.001)
    take = folder / "s0.wav", (folder / "s0.txt").read_text()
    assert annotate_recording(*take, lang="en-US", recipe="paper")[1].prominence == written
    assert annotate_recording(*take, lang="en-US")[1].prominence != written


def test_an_unknown_signal_or_recipe_or_the_corpus_as_output_is_refused(cli, folder, tmp_path):
    unknown = cli("annotate", folder, "--lang", "en-US", "-o", tmp_path / "out", "--signals", "pitch")
    assert unknown.code == 2
    assert "energy" in unknown.err
    unknown = cli("annotate", folder, "--lang", "en-US", "-o", tmp_path / "out", "--recipe", "helsinki")
    assert unknown.code == 2
    assert "toolkit" in unknown.err
    assert cli("annotate", folder, "--lang", "en-US", "-o", folder).code == 2
    assert not list(folder.glob("*.TextGrid"))


def test_recordings_beyond_the_sample_are_annotated_as_those_in_it(cli, folder, tmp_path, monkeypatch):
    (folder / "s1.txt").write_text((folder / "s0.txt").read_text())
    (folder / "s1.wav").write_bytes((folder / "s0.wav").read_bytes())
    (folder / "s2.txt").write_text("Nobody told us about the change of plan.")
    monkeypatch.setattr("ttsprosody.corpus.annotation.export._SAMPLE_CHARACTERS", 1)
    done = cli("annotate", folder, "--lang", "en-US", "-o", tmp_path / "out")
    assert "skipped s2: The text does not match" in done.err and "Annotated 16 words" in done.err
    assert (tmp_path / "out/s1.TextGrid").read_bytes() == (tmp_path / "out/s0.TextGrid").read_bytes()


def test_a_textgrid_from_elsewhere_is_not_replaced(cli, folder, tmp_path):
    (tmp_path / "s1.TextGrid").write_text("corrected by hand")
    assert "s1.TextGrid exists" in cli("annotate", folder, "--lang", "en-US", "-o", tmp_path).err
    assert (tmp_path / "s1.TextGrid").read_text() == "corrected by hand"
