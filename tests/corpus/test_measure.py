import shutil

import numpy as np
import pytest
import soundfile

from ttsprosody import Style, Synthesizer
from ttsprosody.corpus.measure import measure_corpus, measure_recording
from ttsprosody.corpus.read import read_corpus
from ttsprosody.signal.audio import resample
from ttsprosody.training import as_spoken


def spoken(speech):
    return [phone for phone in speech.phones if phone.phone != "_"]


def same(first, second):
    return all(
        np.array_equal(value, getattr(other.prosody, name), equal_nan=True)
        for one, other in zip(first.examples, second.examples, strict=True)
        for name, value in vars(one.prosody).items()
    )


def test_given_times_and_the_rendered_pitch_are_recovered(folder, speeches, english):
    for index, speech in enumerate(speeches):
        speech.save(folder / f"s{index}.TextGrid")
    examples, skipped = measure_corpus(read_corpus(folder), english)
    assert not skipped
    for example, speech in zip(examples, speeches, strict=True):
        prosody = example.prosody
        assert prosody.start_ms == pytest.approx([1000 * phone.start for phone in spoken(speech)], abs=0.01)
        assert prosody.total_ms == pytest.approx(1000 * speech.duration, abs=0.01)
        asked_hz = np.interp(prosody.f0_time_ms / 1000, *zip(*speech.pitch, strict=True))
        assert np.percentile(np.abs(prosody.f0_hz / asked_hz - 1), 90) < 0.04
        is_vowel = np.isin(np.arange(len(example.utt.phones)), example.utt.syllable_nucleus)
        assert prosody.intensity_db[is_vowel].mean() > prosody.intensity_db[~is_vowel].mean() + 3
    assert np.median(np.concatenate([e.prosody.f0_semitones for e in examples])) == pytest.approx(0, abs=1e-6)
    assert np.nanmean(np.concatenate([e.prosody.intensity_db for e in examples])) == pytest.approx(
        0, abs=1e-6
    )


@pytest.mark.parametrize(
    ("rate", "container", "subtype"),
    [(44100, "WAV", "FLOAT"), (48000, "WAVEX", "PCM_24"), (8000, "WAV", "ULAW")],
)
def test_any_rate_depth_and_channel_count_measures_alike(folder, speeches, english, rate, container, subtype):
    audio = resample(speeches[0].audio, speeches[0].sample_rate, rate)
    soundfile.write(folder / "x.wav", np.column_stack([audio, 0 * audio]), rate, subtype, format=container)
    plain, other = (
        measure_recording(folder / name, english, text=speeches[0].text).prosody
        for name in ("s0.wav", "x.wav")
    )
    assert other.reference_hz == pytest.approx(plain.reference_hz, rel=0.02)
    assert np.abs(other.start_ms - plain.start_ms).mean() < 8


def test_a_stop_after_a_pause_is_measured_with_its_closure(tmp_path, english, cache):
    speech = Synthesizer("us2", style="rules").speak('<speak>Now <break time="400ms"/> buy some.</speak>')
    speech.save(tmp_path / "a.wav")
    prosody = measure_recording(tmp_path / "a.wav", english, text="Now, buy some.").prosody
    assert prosody.pause_ms[1] == pytest.approx(400, abs=40)
    assert prosody.duration_ms[2] > 60


def test_a_textgrid_alone_gives_the_text_and_the_times(folder, speeches, english):
    speeches[0].save(folder / "s0.TextGrid")
    example = measure_recording(folder / "s0.wav", english, labels=folder / "s0.TextGrid")
    assert example.alignment.end_s == pytest.approx([phone.end for phone in spoken(speeches[0])], abs=1e-5)


def test_files_that_cannot_be_measured_are_listed_and_the_rest_go_on(folder, speeches, english):
    soundfile.write(folder / "quiet.wav", np.zeros(16000), 16000)
    soundfile.write(folder / "cut.wav", speeches[0].audio[:16000], 16000)
    speeches[0].save(folder / "cut.TextGrid")
    for name in ("wrong", "mute"):
        speeches[0].save(folder / f"{name}.wav")
    (folder / "junk.wav").write_text("not audio")
    for name in ("quiet", "junk", "wrong"):
        (folder / f"{name}.txt").write_text(speeches[2].text)
    (folder / "mute.txt").write_text("…")
    examples, skipped = measure_corpus(read_corpus(folder), english)
    assert [example.id for example in examples] == ["s0", "s1", "s2"]
    causes = {
        "quiet": "silent",
        "cut": "ends at",
        "junk": "not audio",
        "wrong": "not match",
        "mute": "nothing",
    }
    assert {id_ for id_, reason in skipped if causes[id_] in reason} == set(causes)


def test_a_second_run_decodes_nothing_even_if_files_were_renamed(folder, english, monkeypatch):
    first = measure_corpus(read_corpus(folder), english)
    monkeypatch.delattr("ttsprosody.corpus.measure.audio_file.read_audio")
    assert same(first, measure_corpus(read_corpus(folder.rename(folder.with_name("moved"))), english))


def test_new_content_or_a_damaged_cache_is_measured_afresh(folder, speeches, english, cache):
    first = measure_corpus(read_corpus(folder), english)
    for path in cache.rglob("*.npz"):
        path.write_bytes(path.read_bytes()[:100])
    assert same(first, measure_corpus(read_corpus(folder), english))
    soundfile.write(folder / "s0.wav", np.pad(speeches[0].audio, (8000, 0)), 16000)
    end_ms = measure_corpus(read_corpus(folder), english).examples[0].prosody.end_ms
    assert np.median(end_ms - first.examples[0].prosody.end_ms) == pytest.approx(500, abs=2)


def test_results_do_not_depend_on_the_number_of_jobs(folder, english, cache, monkeypatch):
    alone = measure_corpus(read_corpus(folder), english, jobs=1)
    shutil.rmtree(cache)
    monkeypatch.setattr("ttsprosody.parallel.workers._BATCH_CHARACTERS", 1)
    assert same(alone, measure_corpus(read_corpus(folder), english, jobs=2))


def test_speech_without_text_between_sentences_leaves_the_rest_in_place(tmp_path, speeches, english, cache):
    audio = np.concatenate([speeches[index].audio for index in (1, 0, 1, 2)])
    soundfile.write(tmp_path / "a.wav", audio, 16000)
    example = measure_recording(tmp_path / "a.wav", english, text=f"{speeches[0].text} {speeches[2].text}")
    said_s = [0, speeches[1].duration, len(audio) / 16000 - speeches[2].duration]
    true_s = [said_s[turn] + word.end for turn, index in ((1, 0), (2, 2)) for word in speeches[index].words]
    assert np.median(np.abs(example.alignment.end_s[example.utt.word_last_phone] - true_s)) < 0.02
    assert "Add the words" in example.alignment.mismatch(example.utt)


def test_a_long_recording_is_cut_into_sentences_and_loses_only_the_misread_one(folder, speeches, english):
    said = speeches * 4
    pieces = [np.pad(speech.audio, (0, 8000)) for speech in said]
    texts = [speech.text for speech in said]
    texts[7] = "Please bring that large umbrella home."
    (folder / "metadata.csv").write_text(f"book|{' '.join(texts)}")
    soundfile.write(folder / "book.wav", np.concatenate(pieces), 16000)
    examples, skipped = measure_corpus(read_corpus(folder), english)
    assert "book_0008" in dict(skipped)
    assert len(examples) >= 10
    offsets_s = np.cumsum([0] + [len(piece) / 16000 for piece in pieces])
    for example in examples[:6] + examples[-3:]:
        index = int(example.id[-4:]) - 1
        true_s = [offsets_s[index] + phone.start for phone in spoken(said[index])]
        assert np.abs(example.offset_s + example.prosody.start_ms / 1000 - true_s).mean() < 0.02
        assert list(example.utt.words.text) == [word.text for word in said[index].words]
        assert list(as_spoken([example], Style("en-US").model("prominence"))[0][0].words.text) == list(
            example.utt.words.text
        )
        assert example.utt.text[slice(*example.utt.span(0))] == said[index].words[0].text
        assert example.utt.phones.syllable_index[0] == example.utt.words.phrase_index[0] == 0
