"""`align`, `annotate` and `copy` from Python give what the commands write."""

import csv

import numpy as np
import pytest

from ttsprosody import CorpusError, InputError, Synthesizer
from ttsprosody.files.textgrid import read_textgrid
from ttsprosody.training import align, annotate, copy

TEXT = "Ten boats were lost, but nobody drowned."


@pytest.fixture(scope="module")
def recording(tmp_path_factory):
    folder = tmp_path_factory.mktemp("one")
    (folder / "a.txt").write_text(TEXT)
    Synthesizer("us1", rate=0.8).speak(TEXT).save(folder / "a.wav")
    return folder / "a.wav"


def test_align_gives_the_times_of_the_command(recording, cli, tmp_path):
    utt, prosody = align(recording, TEXT, lang="en-US")
    assert cli("align", recording.parent, "--lang", "en-US", "-o", tmp_path).code == 0
    phones = [one for one in read_textgrid(tmp_path / "a.TextGrid")["phones"] if one.label]
    assert [one.label for one in phones] == utt.phones.symbol.tolist()
    assert prosody.start_ms == pytest.approx([1000 * one.start for one in phones], abs=0.01)
    assert 150 < np.median(prosody.f0_hz) < 230


def test_annotate_gives_the_strengths_of_the_command(recording, cli, tmp_path):
    utt, prosody = annotate(recording, TEXT, lang="en-US")
    assert cli("annotate", recording.parent, "--lang", "en-US", "-o", tmp_path).code == 0
    rows = list(csv.DictReader((tmp_path / "words.csv").read_text().splitlines()))
    for name in ("prominence", "boundary"):
        assert getattr(prosody, name) == pytest.approx([float(row[name]) for row in rows], abs=0.001)
    assert not np.allclose(prosody.prominence, utt.words.prominence_score)


@pytest.mark.parametrize("measure", [align, annotate])
def test_another_text_is_refused_unless_unchecked(recording, measure, caplog):
    wrong = "She keeps her yellow bicycle inside."
    with pytest.raises(CorpusError, match=r"does not match.*check=False"):
        measure(recording, wrong, lang="en-US")
    assert len(measure(recording, wrong, lang="en-US", check=False)[0].words) == 6
    assert "does not match" in caplog.text


def test_copy_keeps_the_timing_unless_told_to_copy_only_the_melody(recording):
    original = Synthesizer("us1", rate=0.8).speak(TEXT)
    copied, predicted = copy(recording, TEXT, voice="en1"), copy(recording, TEXT, voice="en1", only="melody")
    assert [word.end for word in copied.words] == pytest.approx(
        [word.end for word in original.words], abs=0.06
    )
    assert copied.voice == "en1" and predicted.duration < 0.9 * copied.duration


@pytest.mark.parametrize(
    "options", [{"only": "rhythm"}, {"only": "melody", "pitch": "cart"}, {"vioce": "en1"}]
)
def test_copy_refuses_mistaken_options(recording, options):
    with pytest.raises(InputError, match=r"Choose from|Drop one"):
        copy(recording, TEXT, **options)
