import numpy as np
import parselmouth
import pytest
import soundfile
from pytest import approx

from ttsprosody import Synthesizer
from ttsprosody.experiment.listening.study import read_study
from ttsprosody.signal.splicing import Cutting, splice


def test_a_target_has_the_same_samples_and_measures_after_any_carrier(build):
    made = build(
        """items: [{id: t, phones: "n y | k O m t | t A k"}]
continuum: {v: [140, 150]}
conditions:
  fast: {edits: {word: [1, 2], duration: {factor: 0.66}}}
  slow: {edits: {word: [1, 2], duration: {factor: 1.33}}}
edits: {name: v, word: -1, phone: vowel, duration: {ms: $v}}""",
        voice="nl2",
    )
    for step in (1, 2):
        fast, slow = (made.samples(f"t_{rate}_{step}", "phones", -2) for rate in ("fast", "slow"))
        assert np.array_equal(fast, slow)
        assert made.value(f"t_fast_{step}", "v_duration_ms_measured") == made.value(
            f"t_slow_{step}", "v_duration_ms_measured"
        )
    assert np.array_equal(made.samples("t_slow_1", "words", 1), made.samples("t_slow_2", "words", 1))
    assert not any(row["same_as"] for row in made.rows.values())


@pytest.mark.parametrize(("voice", "engine"), [("us1", "mbrola"), ("us-slt", "builtin")])
def test_the_words_around_an_edit_keep_their_samples(build, voice, engine):
    made = build(
        f"""engine: {engine}
audio: {{sample_rate: 32000}}
items: {{m: Mary will marry a lawyer.}}
conditions:
  plain:
  edited:
    {{edits: {{word: marry, duration: {{factor: 1.37}}, pitch: {{semitones: 5}}, intensity: {{db: 4}}}}}}
  marked: {{text: '<speak>Mary will <prosody rate="70%">marry</prosody> a lawyer.</speak>'}}""",
        voice=voice,
    )
    for other in ("m_edited", "m_marked"):
        assert np.array_equal(made.samples("m_plain", "words", 0), made.samples(other, "words", 0))
        plain, changed = (made.samples(id_, "words", -1)[80 * 32 :] for id_ in ("m_plain", other))
        assert np.array_equal(plain, changed)
    assert made.rows["m_marked"]["text"] == "Mary will marry a lawyer."


def test_rounding_an_edit_to_samples_does_not_part_the_words_after_it(build):
    made = build("""items: {f: Will we ever forget it.}
conditions:
  plain:
  longer:
    continuum: {ms: {from: 301, to: 399, steps: 7}}
    edits: {word: ever, duration: {ms: $ms}, pitch: {semitones: 3}}""")
    assert len({made.samples(id_, "words", -1).tobytes() for id_ in made.rows}) == 1


def test_an_edited_carrier_takes_the_join_and_leaves_the_target_whole(build):
    made = build("""items: {m: Now we all know Molly.}
continuum: {speed: [1, 0.66, 1.33]}
edits: {word: [1, 4], duration: {factor: $speed}}""")
    assert len({made.samples(id_, "words", -1).tobytes() for id_ in made.rows}) == 1


@pytest.mark.parametrize(
    "step",
    [
        "low_pass: {hz: 300}",
        "noise: {type: speech-shaped, snr_db: 0}",
        "noise: {type: babble, snr_db: 0}",
        "noise: {file: swell.wav, snr_db: 0}",
    ],
)
def test_a_filter_or_noise_does_not_give_a_later_edit_or_gate_away(build, tmp_path, step):
    swell = np.random.default_rng(0).normal(size=64_000) * np.linspace(0.02, 0.2, 64_000)
    soundfile.write(tmp_path / "swell.wav", swell, 16000)
    made = build(f"""items: {{m: Mary will marry., n: No.}}
conditions:
  plain:
  edited: {{where: {{item: m}}, edits: {{word: -1, duration: {{factor: 1.8}}, pitch: {{semitones: 7}}}}}}
  gated: {{where: {{item: m}}, audio_steps: {{gate: {{word: -1, ms: 10}}}}}}
audio_steps: {{{step}}}""")
    for other in ("m_edited", "m_gated"):
        assert made.samples(other, "words", 0) == approx(made.samples("m_plain", "words", 0), abs=2**-15)


@pytest.mark.parametrize(
    ("voice", "engine", "heard_hz"),
    # Periods of 63 and 62 samples. Cut down to whole samples, 254 Hz would get the shorter one.
    [("us1", "mbrola", [16000 / 63, 16000 / 62]), ("us-slt", "builtin", [254, 257])],
)
def test_a_pitch_is_the_nearest_that_the_engine_can_make(build, voice, engine, heard_hz):
    made = build(
        f"""engine: {engine}
items: [{{ipa: mɑ}}]
continuum: {{hz: [254, 257]}}
edits: {{duration: {{ms: 600}}, contour: {{hz: $hz}}}}""",
        voice=voice,
    )
    tracks = [parselmouth.Sound(str(made.folder / row["file"])).to_pitch_cc() for row in made.rows.values()]
    assert [np.median(one.selected_array["frequency"]) for one in tracks] == approx(heard_hz, abs=0.3)


def test_a_join_in_opposite_phase_neither_dips_nor_clicks():
    tone = np.sin(2 * np.pi * np.arange(8000) / 100).astype(np.float32)
    joined = splice([Cutting(tone, 0, 2000, True), Cutting(tone.copy(), 2050, 6000)], 16000)
    assert np.array_equal(joined[:2000], tone[:2000]) and np.array_equal(joined[3300:], tone[3350:6000])
    assert np.abs(np.diff(joined)).max() < 1.1 * 2 * np.pi / 100
    assert np.abs(joined[1900:3500]).reshape(-1, 80).max(axis=1).min() > 0.99


def test_a_measured_duration_comes_from_the_audio(build, monkeypatch):
    # The sound between the two pauses is 60 ms shorter than the plan says.
    audio = np.zeros(16 * 600, np.float32)
    audio[16 * 100 : 16 * 440] = np.sin(np.arange(16 * 340) / 20)
    monkeypatch.setattr("ttsprosody.experiment.stimuli.rendering.Renderer.plain", lambda *_: audio)
    made = build("items: [{ipa: mɑː}]\nedits: {duration: {ms: 400}}")
    assert made.value("1", "edit1_duration_ms_measured") == approx(340, abs=1)


def test_a_glide_holds_the_pitch_to_the_edge_and_returns_outside(build):
    made = build("""items: [{phones: 'm A: . m A: . m A:'}]
isochrony: {unit: phone, ms: 100}
flat_pitch: 100
edits: {syllable: 2, contour: {hz: 200}, glide_ms: [0, 150]}""")
    points = [(100 * row + at, hz) for row, line in enumerate(made.pho("1")[1:]) for at, hz in line[2]]
    heard = np.interp([200, 220, 400, 475, 550, 600], *zip(*points, strict=True))
    assert heard == approx([100, 200, 200, 150, 100, 100], abs=0.1)


def test_a_stream_stays_on_its_grid(build):
    # 90 ms are 1984.5 samples of this voice.
    made = build(
        """items:
  - {id: s, stream: {phones: [t u, p i, d a], repetitions: 8, consonant_ms: 90, vowel_ms: 60, fade_ms: 0}}
audio: {lead_ms: 0, trail_ms: 0}""",
        voice="fr4",
    )
    assert list(made.rows) == ["s"]
    assert soundfile.info(made.folder / "audio/s.wav").frames == 24 * 150 * 22.05
    assert list(map(float, made.rows["s"]["syllable_onsets_ms"].split())) == list(range(0, 3600, 150))


def test_an_item_speaks_its_own_columns_and_keeps_its_money(build):
    made = build("""items:
  - {id: a, adj: salt & pepper, ssml: "Say <mark name='m'/>$adj."}
  - {id: b, text: It is $5 or $price.}""")
    assert made.rows["a"]["spoken_words"] == "Say salt and pepper"
    assert made.rows["a"]["text"] == "Say salt & pepper."
    assert made.rows["a"]["mark_names"] == "m"
    assert made.rows["a"]["mark_times_ms"] == made.rows["a"]["word_onsets_ms"].split()[1]
    assert "five dollars" in made.rows["b"]["spoken_words"] and "no column 'price'" in made.err


def test_listeners_get_an_items_columns_and_not_their_names(build):
    made = build("""items: [{text: Hi., q: Who spoke?, one: Ann, other: Bo}]
listening: {type: identification, question: $q, options: [$one, $other]}""")
    (unit,) = read_study(made.folder).protocol.phases[0].units
    assert (unit.question, [label for _, label in unit.options]) == ("Who spoke?", ["Ann", "Bo"])


def test_a_voice_without_its_file_warns_and_names_the_cure(build):
    assert "`lang: it`" in build("lang: es\nitems: [{ipa: ˈmo.la}]", voice="it3").err
    cured = build("lang: it\nitems: [{ipa: ˈmo.la}]", voice="it3")
    assert "warning" not in cured.err and "o1" in [line[0] for line in cured.pho("1")]


def test_a_saved_pho_gets_its_words_from_its_text(build, tmp_path):
    speech = Synthesizer("en1", style="rules").speak("Mary will marry the lawyer.")
    speech.save(tmp_path / "a.pho")
    made = build("""items:
  - {id: a, pho: a.pho, text: Mary will marry the lawyer., edits: {word: marry, pitch: {semitones: 4}}}
  - {id: b, pho: a.pho, text: Sentence two}""")
    onsets_ms = np.array(made.rows["a"]["word_onsets_ms"].split(), float)
    assert np.diff(onsets_ms) == approx(np.diff([1000 * word.start for word in speech.words]), abs=0.2)
    assert len(made.rows["b"]["spoken_words"].split()) == 1


def test_one_voice_says_sasasa_with_the_timing_of_another_language(build):
    body = "items: [The strongest winds.]\nlang: en-GB\ndelexicalise: sasasa"
    french, english = build(body, voice="fr4"), build(body, out="english")
    assert "warning" not in french.err and french.rows["1"]["mbrola_voice"] == "fr4"
    assert [line[1] for line in french.pho("1")] == approx([line[1] for line in english.pho("1")], abs=0.3)
