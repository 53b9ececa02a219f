from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
import soundfile
from pytest import approx
from scipy.signal import welch

from ttsprosody import Synthesizer
from ttsprosody.experiment.design_file import parse_design
from ttsprosody.experiment.stimuli.design import read_stimuli
from ttsprosody.experiment.stimuli.rendering.acoustics import boundary_ms, rhythm_peak_db
from ttsprosody.signal.noise import excerpt

ITEMS = "items: {a: Mary will marry., b: Lay the yellow rug.}\n"


def stimuli(body):
    return read_stimuli(parse_design(f"version: 1\n{body}", "d.yaml")).stimuli


def level_db(audio):
    return 10 * np.log10(np.mean(audio**2))


def band_db(audio, low, high):
    hz, power = welch(audio, 16000)
    return 10 * np.log10(power[(hz >= low) & (hz < high)].sum())


def test_a_recording_sounds_as_it_is_or_with_new_prosody(build, tmp_path):
    speech = Synthesizer("us1", style="rules").speak("Mary will marry.")
    for name in ("r.wav", "r.TextGrid"):
        speech.save(tmp_path / name)
    made = build("""items: [{id: r, recording: r.wav, textgrid: r.TextGrid}, {id: bare, recording: r.wav}]
conditions:
  same: {sound: recording}
  new:
    where: {item: r}
    sound: resynthesis
    edits: {word: 2, duration: {ms: 700}, contour: {hz: 250}, pause: {ms: 200}}
  slow: {where: {item: r}, sound: resynthesis, rate: 0.25}
listening: {type: typed, where: {item: r}}""")  # Its right answer is known only from the TextGrid.
    for id_ in ("r_same", "bare_same"):
        assert np.corrcoef(made.samples(id_), speech.audio)[0, 1] > 0.99999
    assert [made.rows["r_new"][key] for key in ("rendered_by", "mbrola_voice", "pho_file")] == [
        "resynthesis",
        "",
        "",
    ]
    assert made.value("r_new", "edit1_pitch_hz_measured") == approx(250, abs=2)
    assert made.value("r_new", "edit1_duration_ms_measured") == approx(700, abs=25)
    assert made.value("r_new", "edit1_pause_ms_measured") == approx(200, abs=25)
    assert made.value("r_slow", "speech_ms_measured") > 3.6 * made.value("r_same", "speech_ms_measured")
    assert made.rows["bare_same"]["spoken_words"] == made.rows["bare_same"]["pitch_hz_asked"] == ""
    refused = build("items: [{recording: r.wav}]\nsound: recording\nedits: {pitch: {hz: 99}}")
    assert "sound: resynthesis" in refused.err


def test_the_noise_of_a_room_is_not_measured_as_speech(build, tmp_path):
    audio = np.random.default_rng(0).normal(0, 0.002, 16000)
    audio[4800:12800] += 0.1 * np.sin(np.arange(8000) / 15)
    soundfile.write(tmp_path / "r.wav", audio, 16000)
    made = build("items: [{recording: r.wav}]\nsound: recording")
    assert made.value("1", "speech_ms_measured") == approx(500, abs=25)
    assert "{recording: r.wav}" in build("items: [r.wav]").err


def test_a_short_noise_repeats_without_a_click():
    slope = np.linspace(-1, 1, 4000, dtype=np.float32)
    noise = excerpt(slope, 16000, 16000, np.random.RandomState(0))
    assert np.ptp(noise) > 1.6 and np.abs(np.diff(noise)).max() < 0.01


def test_a_silent_stretch_of_a_noise_file_is_refused(build, tmp_path):
    soundfile.write(tmp_path / "late.wav", np.append(np.zeros(80_000), np.sin(np.arange(8000))), 16000)
    made = build("items: [Hi]\naudio_steps: {noise: {file: late.wav, snr_db: −3}}")
    assert made.code == 2 and "is silent" in made.err and not made.folder.exists()


def test_noise_has_its_level_and_spectrum(build, tmp_path):
    soundfile.write(tmp_path / "hum.wav", 0.1 * np.sin(2 * np.pi * np.arange(800) / 8), 8000)
    made = build(f"""{ITEMS}audio: {{level_dbfs: -30}}
conditions:
  clean:
  white: {{audio_steps: {{noise: {{type: white, snr_db: -3}}}}}}
  shaped: {{audio_steps: {{noise: {{type: speech-shaped, snr_db: -3}}}}}}
  babble: {{audio_steps: {{noise: {{type: babble, snr_db: -3}}}}}}
  file: {{audio_steps: {{noise: {{file: hum.wav, snr_db: -3}}}}}}""")
    clean, noises = made.samples("a_clean")[1600:-1600], {}
    for kind in ("white", "shaped", "babble", "file"):
        noises[kind] = made.samples(f"a_{kind}")[1600:-1600] - clean
        assert level_db(clean) - level_db(noises[kind]) == approx(-3, abs=0.05)
        assert made.value(f"a_{kind}", "snr_db_measured") == approx(-3, abs=0.05)
    noises["speech"] = np.concatenate([clean, made.samples("b_clean")])
    tilts = {kind: band_db(one, 100, 1100) - band_db(one, 2000, 3000) for kind, one in noises.items()}
    assert tilts["white"] == approx(0, abs=1) and tilts["shaped"] == approx(tilts["speech"], abs=2)
    assert band_db(noises["file"], 900, 1100) == approx(band_db(noises["file"], 0, 8000), abs=0.1)


def test_gates_filters_and_splices(build):
    made = build(f"""{ITEMS}conditions:
  plain:
  gated: {{where: {{item: a}}, audio_steps: {{gate: {{word: 2, ms: 80}}}}}}
  low: {{where: {{item: a}}, audio_steps: {{low_pass: {{hz: 400}}}}}}
  cut: {{where: {{item: a}},
    audio_steps: {{splice: {{word: 2, from: {{item: b, condition: plain, word: yellow}}}}}}}}""")
    plain, gated, low = (made.samples(f"a_{name}") for name in ("plain", "gated", "low"))
    stop = round(16 * (float(made.rows["a_plain"]["word_onsets_ms"].split()[1]) + 80))
    assert np.array_equal(gated[: stop - 82], plain[: stop - 82]) and not gated[stop + 2 :].any()
    assert made.rows["a_gated"]["spoken_words"] == "Mary will"
    assert made.value("a_gated", "gate_ms_measured") == approx(80, abs=1)
    assert band_db(low, 600, 8000) < band_db(low, 0, 400) - 50
    assert level_db(low) == approx(level_db(plain), abs=0.1)
    assert made.rows["a_cut"]["text"] == made.rows["a_cut"]["spoken_words"] == "Mary yellow marry"
    assert np.array_equal(made.samples("a_cut", "words", 1), made.samples("b_plain", "words", 2))


def test_random_prosody_is_seeded_and_listed(build):
    body = """items: [{id: a, phones: 'm A: . m A:'}]
isochrony: {unit: syllable, ms: 200}
flat_pitch: 100
variants: 3
edits: {each: syllable, random: {semitones: 2, duration_percent: 20}}"""
    made = build(body)
    for id_, row in made.rows.items():
        lines = made.pho(id_)[1:-1]
        assert lines[0][1] + lines[1][1] == approx(200 * float(row["random_duration_1"]), abs=0.2)
        assert lines[-1][2][-1][1] == approx(100 * 2 ** (float(row["random_pitch_2"]) / 12), abs=0.02)
    assert len({row["random_pitch_1"] for row in made.rows.values()}) == 3
    assert build(body.replace("variants: 3", "variants: 1"), out="fewer").rows["a_1"] == made.rows["a_1"]


def test_three_dimensions_cross_with_listed_values():
    found = stimuli("""items: [Hi]
continuum: {v: [en1, us1], r: [0.5, 1, 4], s: {from: 0, to: 1, steps: 2}}
voice: $v
rate: $r
pitch_shift: $s""")
    assert len(found) == 12
    assert [found[-1].factors[key] for key in ("v", "r", "step2", "step3")] == ["us1", "4", "3", "2"]


def test_an_item_has_its_own_question_options_and_picture(build, tmp_path):
    for folder in ("x", "y"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "p.svg").write_text(folder)
    made = build("""items:
  - {id: a, text: Hi., who: Ann, question: "Is it $who?", options: [$who, Bo], picture: x/p.svg}
  - {id: b, text: Ho., picture: y/p.svg}""")
    assert (made.rows["a"]["question"], made.rows["a"]["options"]) == ("Is it Ann?", "Ann|Bo")
    assert [(made.folder / row["picture"]).read_text() for row in made.rows.values()] == ["x", "y"]


def syllables_of(keys):
    stream = stimuli(f"items: [{{stream: {{{keys}}}}}]")[0].item
    return [word.split(".") for word in stream.node["ipa"].text().split(" | ")]


def test_a_random_control_has_the_syllables_and_no_structure():
    words = syllables_of("ipa: [tu.pi.ro, go.la.bu], repetitions: 20, random: true")
    syllables = [syllable for word in words for syllable in word]
    assert set(Counter(syllables).values()) == {20} and set(map(len, words)) == {3}
    assert set(Counter(pairwise([*syllables, syllables[0]])).values()) == {4}


def test_each_frame_takes_each_middle_equally_often():
    words = syllables_of("ipa: [pu.*.ki, be.*.ga, ta.*.du], middles: [li, fo], repetitions: 6")
    assert Counter(map("".join, words)) == dict.fromkeys(
        ["puliki", "pufoki", "beliga", "befoga", "talidu", "tafodu"], 3
    )


def test_foils_have_the_timing_and_pitch_of_words(build):
    stream = "{ipa: [mɑ.ni, nu.mi], repetitions: 2, fade_ms: 0, part_words: 0, foils: {non-word: [ni.mɑ]}}"
    made = build(f"items: [{{id: s, stream: {stream}}}]", voice="us1")
    word, foil = made.rows["s-mani"], made.rows["s-nima"]
    assert (foil["kind"], foil["occurrences"]) == ("non-word", "0")
    assert all(foil[name] == word[name] for name in ("duration_ms", "min_hz_asked", "max_hz_asked"))


def test_gates_that_add_nothing_are_not_blamed_on_the_engine(build):
    made = build("items: [Me.]\ncontinuum: {ms: [900, 950]}\naudio_steps: {gate: {word: 1, ms: $ms}}")
    assert "A gate adds nothing" in made.err and "builtin" not in made.err


def test_voices_take_turns_in_a_stream_whose_cue_is_reported(build):
    made = build("""items:
  - id: s
    stream: {ipa: [mɑ.ni, nu.mi], repetitions: 6, consonant_ms: 50, vowel_ms: 80, fade_ms: 0,
      voices: [us1, us2], turn_syllables: 5}
conditions: {a: {where: {kind: stream}, edits: {each: word, syllable: 1, intensity: {db: -20}}}}""")
    assert sorted(made.rows["s_a"]["mbrola_voice"].split()) == ["us1", "us2"]
    assert (
        made.value("s_a", "duration_ms") == 24 * 130 + 200 and made.value("s_a", "f0_error_semitones") < 0.2
    )
    assert "at the word rate, 3.85 Hz" in made.err


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ("ipa: [mɑni, numi], random: true", "Put dots between"),
        ("ipa: [mɑ.ni, nu.mi], voices: [us1, us2], turn_syllables: 99", "before every voice"),
        ("ipa: [mɑ.ni, nu.mi], foils: {non-word: [ni.nu]}", "a test item already"),
        ("ipa: [mɑ.ni, nu.mi], foils: [ni.mɑ]", "name each kind"),
    ],
)
def test_a_stream_that_would_not_be_what_it_says_is_refused(build, keys, says):
    made = build(f"items: [{{stream: {{{keys}, repetitions: 4, fade_ms: 0}}}}]", voice="us1")
    assert made.code == 2 and says in made.err


def test_a_boundary_and_a_rhythm_are_found_where_they_were_put():
    noise = np.random.default_rng(0).normal(size=160_000)
    tones = np.sin(2 * np.pi * np.arange(3200) / 16000 * np.where(np.arange(3200) < 1760, 400, 2400))
    assert boundary_ms(tones, 16000, 100, 30) == approx(110, abs=1)
    assert np.isnan(boundary_ms(tones, 16000, 50, 30))
    beating = noise * (1 + 0.1 * np.sin(np.linspace(0, 2 * np.pi * 20, len(noise))))
    assert rhythm_peak_db(beating, 16000, 20) > 20 > 7.7 > rhythm_peak_db(noise, 16000, 20)


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("audio_steps: {noise: {type: babble, snr_db: 0}}", "other items"),
        ("audio_steps: {noise: {file: none.wav, snr_db: 0}}", "none.wav"),
        ("audio_steps: {noise: {type: white}}", "snr_db"),
        ("audio_steps: {gate: {ms: 0}}", "before any speech"),
        ("audio_steps: [gate: {ms: 99}, splice: {from: {item: 1}}]", "Put it before"),
        ("audio_steps: {splice: {word: 1, from: {item: 2}}}", "item '2'"),
        ("variants: 3", "no edit is random"),
        ("sound: recording", "no 'recording'"),
        ("edits: {duration: {ms: 300}, glide_ms: 9}", "glide_ms"),
        ("continuum: {x: [1, 1]}", "all different"),
    ],
)
def test_a_mistake_is_named_with_its_line(build, line, says):
    made = build(f"items: [Hi]\n{line}")
    assert made.code == 2 and "line 5: " in made.err and says in made.err and not made.folder.exists()
