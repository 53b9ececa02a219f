import csv
import re
from itertools import combinations, pairwise

import numpy as np
import pytest
import soundfile

from ttsprosody import Synthesizer
from ttsprosody.corpus.align.aligner import align
from ttsprosody.corpus.align.hmm import TEMPERATURE, expected_edges
from ttsprosody.corpus.measure import measure_corpus
from ttsprosody.corpus.read import read_corpus
from ttsprosody.errors import CorpusError
from ttsprosody.files.textgrid import read_textgrid
from ttsprosody.signal.spectrum import mel_power
from ttsprosody.synthesis.frontend import FrontEnd


def aligned(front_end, text, audio, rate=16000):
    utt = front_end.utterance(text)
    return utt, align(utt, mel_power(audio, rate), len(audio) / rate)


def said(tier):
    return [interval for interval in tier if interval.label]


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("en-US", "The baker sold his last loaf before nine."),
        ("en-GB", "The baker sold his last loaf before nine."),
        ("de", "Der Bäcker verkaufte sein letztes Brot schon am Morgen."),
        ("es", "El panadero vendió su último pan antes de las nueve."),
        ("fr", "Le boulanger a vendu son dernier pain avant midi."),
    ],
)
def test_one_noisy_utterance_is_aligned_in_every_language(lang, text):
    speech = Synthesizer(lang=lang, style="rules").speak(text)
    audio = np.pad(speech.audio, speech.sample_rate)
    audio += np.random.default_rng(0).normal(0, speech.audio.std() / 30, len(audio))
    utt, alignment = aligned(FrontEnd(lang), text, audio, speech.sample_rate)
    true_s = [1 + phone.end for phone in speech.phones if phone.phone != "_"]
    assert np.mean(np.abs(alignment.end_s - true_s) < 0.025) > 0.85
    assert not alignment.mismatch(utt)


def test_a_pause_is_found_where_the_text_has_none_and_not_where_it_has_a_comma(english):
    speech = Synthesizer("us2", style="rules").speak(
        '<speak>My sister <break time="300ms"/> sings very well.</speak>'
    )
    utt, alignment = aligned(english, "My sister sings, very well.", speech.audio)
    words = alignment.tiers(utt)["words"]
    assert [after.start - before.end for before, after in pairwise(words)] == pytest.approx(
        [0, 0.3, 0, 0], abs=0.04
    )


@pytest.mark.parametrize(
    "text",
    [
        "Nobody told us about the change of plan.",
        "The bright yellow kite.",
        "The bright yellow kite drifted over the harbour and vanished behind some clouds.",
    ],
    ids=["another", "too-short", "too-long"],
)
def test_a_transcript_that_does_not_match_is_flagged(english, speeches, text):
    utt, alignment = aligned(english, text, speeches[0].audio)
    assert "does not match" in alignment.mismatch(utt)


def reverberant(audio):
    room = np.random.default_rng(0).normal(size=16000) * 1000 ** -np.linspace(0, 1, 16000)
    return np.fft.irfft(np.fft.rfft(audio, 1 << 17) * np.fft.rfft(room, 1 << 17))[: len(audio)] / 100


@pytest.mark.parametrize(
    ("text", "spoil", "reason"),
    [
        ("", lambda audio: audio[: len(audio) * 3 // 4], "cut off.*harbour.*Record it again"),
        ("", reverberant, "reverberation.*closer"),
        ("", lambda audio: 0.5 * np.clip(15 * audio, -1, 1), "clipped.*lower level"),
        ("The bright yellow kite drifted harbour.", None, "Add the words"),
        ("The bright yellow kite very much drifted over the harbour.", None, "very much.*not said"),
    ],
    ids=["cut", "reverberant", "clipped", "left-out", "added"],
)
def test_a_faulty_recording_is_left_out_with_its_cause(folder, speeches, english, text, spoil, reason):
    soundfile.write(folder / "s0.wav", spoil(speeches[0].audio) if spoil else speeches[0].audio, 16000)
    (folder / "s0.txt").write_text(text or speeches[0].text)
    ((id_, given),) = measure_corpus(read_corpus(folder), english).skipped
    assert id_ == "s0" and re.search(reason, given)


def test_the_wrong_language_is_named(cli, folder, tmp_path):
    done = cli("align", folder, "--lang", "de", "-o", tmp_path / "out")
    assert done.err.count("more like en than de. Check the language") == 3


def test_a_given_alignment_is_checked_against_its_audio(folder, speeches, english):
    for index, speech in enumerate(speeches):
        speech.save(folder / f"s{index}.TextGrid")
    soundfile.write(folder / "s0.wav", np.pad(speeches[0].audio, (8000, 0)), 16000)
    soundfile.write(folder / "s1.wav", np.tile(speeches[2].audio, 2), 16000)
    skipped = dict(measure_corpus(read_corpus(folder), english).skipped)
    assert list(skipped) == ["s0", "s1"]
    assert re.search(r"is 0\.5\d s early", skipped["s0"]) and "belong together" in skipped["s1"]


def test_more_text_than_the_audio_can_hold_is_refused(english, speeches):
    with pytest.raises(CorpusError, match="too short"):
        aligned(english, speeches[0].text, speeches[0].audio[:4000])


def test_expected_edges_equal_a_sum_over_every_segmentation():
    scores, columns = np.random.default_rng(0).normal(0, 3, (9, 9)), np.arange(9).reshape(3, 3)

    def best(unit, start, end):
        head, middle, tail = scores[:, columns[unit]].T
        splits = [(u, v) for u in range(start + 1, end) for v in range(u, end)]
        return max(
            (head[start:u].sum() + middle[u:v].sum() + tail[v:end].sum() for u, v in splits), default=-np.inf
        )

    cuts = list(combinations(range(1, 9), 2))
    weights = [np.exp((best(0, 0, a) + best(1, a, b) + best(2, b, 9)) / TEMPERATURE) for a, b in cuts]
    found = expected_edges(scores, columns, np.array([0, 3, 6, 9]))
    assert found[1:3] == pytest.approx(np.average(cuts, axis=0, weights=weights))


def test_the_command_aligns_from_the_audio_and_reports_each_file(cli, folder, speeches, tmp_path):
    speeches[1].save(folder / "s0.TextGrid")
    (folder / "s1.txt").write_text(speeches[2].text)
    (folder / "s2.wav").write_text("not audio")
    done = cli("align", folder, "--lang", "en-US", "-o", tmp_path / "out")
    assert (done.code, done.out) == (0, "")
    assert "s1: The text does not match" in done.err
    assert "skipped s2" in done.err
    tiers = read_textgrid(tmp_path / "out" / "s0.TextGrid")
    assert list(tiers) == ["words", "syllables", "phones"]
    assert tiers["words"][-1].label == ""
    assert [word.label for word in said(tiers["words"])] == [word.text for word in speeches[0].words]
    for name in tiers:
        true_s = [row.end for row in getattr(speeches[0], name) if row[0] != "_"]
        assert np.abs(np.array([row.end for row in said(tiers[name])]) - true_s).mean() < 0.02
    rows = list(csv.DictReader((tmp_path / "out" / "confidence.csv").read_text().splitlines()))
    assert [row["status"] for row in rows] == ["ok", "mismatch", "skipped"]
    assert float(rows[0]["confidence"]) > float(rows[1]["confidence"])


def test_no_result_at_all_is_a_failure_that_writes_nothing(cli, tmp_path, cache):
    soundfile.write(tmp_path / "a.wav", np.zeros(16000), 16000)
    (tmp_path / "a.txt").write_text("Hello.")
    done = cli("align", tmp_path, "--lang", "en-US", "-o", tmp_path / "out")
    assert done.code == 2
    assert "is silent" in done.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("hum", [0, 1])
def test_noise_without_speech_is_refused(english, hum):
    sound = np.random.default_rng(0).normal(0, 0.01, 48000) + 0.2 * hum * np.sin(np.arange(48000) / 50)
    with pytest.raises(CorpusError, match="no speech"):
        aligned(english, "Seven children watched.", sound.astype(np.float32))


def test_a_textgrid_from_elsewhere_is_not_replaced_but_our_own_is(cli, folder, tmp_path):
    (folder / "s1.TextGrid").write_text("corrected by hand")
    done = cli("align", folder, "--lang", "en-US", "-o", folder)
    assert (done.code, (folder / "s1.TextGrid").read_text()) == (2, "corrected by hand")
    assert "s1.TextGrid exists" in done.err
    assert [cli("align", folder, "--lang", "en-US", "-o", tmp_path / "out").code for _ in range(2)] == [0, 0]


def test_a_format_that_cannot_be_read_is_listed_unless_it_was_converted(cli, folder, tmp_path):
    (folder / "s2.wav").unlink()
    for name in ("s1.m4a", "s2.m4a"):
        (folder / name).write_bytes(b"\0\0\0 ftypM4A ")
    done = cli("align", folder, "--lang", "en-US", "-o", tmp_path / "out")
    assert "s2.m4a is not audio that can be read. Convert it" in done.err
    assert "Aligned 2 of 3" in done.err


def test_every_misread_sentence_of_a_long_recording_is_named(cli, folder, speeches, tmp_path):
    texts = [speech.text for speech in speeches * 4]
    texts[2], texts[9] = "Bring umbrellas along, umbrellas aplenty.", "Lemon jam, more lemon jam."
    (folder / "metadata.csv").write_text(f"book|{' '.join(texts)}")
    pieces = [np.pad(speech.audio, (0, 8000)) for speech in speeches * 4]
    soundfile.write(folder / "book.wav", np.concatenate(pieces), 16000)
    done = cli("align", folder, "--lang", "en-US", "-o", tmp_path / "out")
    places_s = np.array(re.findall(r"(?:at|after) ([\d.]+) s", done.err), float)
    starts_s = np.cumsum([0] + [len(piece) / 16000 for piece in pieces])
    for index in (2, 9):
        assert ((places_s > starts_s[index] - 1.5) & (places_s < starts_s[index + 1])).any()


@pytest.mark.parametrize("name", ["align", "annotate"])
def test_an_id_never_leads_out_of_the_output_folder(name, cli, folder, speeches, tmp_path):
    ids = ["../s0", f"{tmp_path}/s1", "..\\..\\s2"]
    rows = (f"{id_}|{speech.text}\n" for id_, speech in zip(ids, speeches, strict=True))
    (folder / "metadata.csv").write_text("".join(rows))
    assert cli(name, folder, "--lang", "en-US", "-o", tmp_path / "deep/er/out").code == 0
    assert [path.parent.name for path in tmp_path.rglob("*.TextGrid")] == ["out"] * 3
