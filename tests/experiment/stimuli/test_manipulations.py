from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
import soundfile
from pytest import approx

from ttsprosody import Synthesizer
from ttsprosody.experiment.stimuli.design.word_order import transition_counts, word_order
from ttsprosody.files.textgrid import read_textgrid

MARY = "items: {m: Mary will marry the lawyer.}\n"


def test_each_edit_is_found_in_the_audio(build):
    made = build(f"""{MARY}conditions:
  long: {{edits: {{word: marry, phone: 2, duration: {{ms: 220}}}}}}
  high: {{edits: {{word: marry, pitch: {{hz: 160}}}}}}
  wide: {{edits: {{word: marry, range: {{semitones: 5}}}}}}
  late:
    edits: {{word: marry, contour: {{hz: [110, 160, 110]}}, duration: {{ms: 400}}, peak: {{percent: 70}}}}
  loud: {{edits: {{word: marry, intensity: {{db: 6}}}}}}
  gap: {{edits: {{word: 1, pause: {{ms: 250}}}}}}""")
    for id_, quantity, wanted, tolerance in [
        ("m_long", "duration_ms", 220, 15),
        ("m_high", "pitch_hz", 160, 3),
        ("m_wide", "range_semitones", 5, 1),
        ("m_late", "peak_ms", 280, 20),
        ("m_loud", "gain_db", 6, 0.3),
        ("m_gap", "pause_ms", 250, 25),
    ]:
        assert made.value(id_, f"edit1_{quantity}_asked") == approx(wanted, rel=0.01)
        assert made.value(id_, f"edit1_{quantity}_measured") == approx(wanted, abs=tolerance)


def test_measured_pitch_shows_the_quantisation_and_equal_steps_warn(build):
    # At 16 kHz, the nearest period to 400 and 403 Hz is 40 samples, and to 406 Hz 39: 410.3 Hz.
    made = build(
        "items: [{phones: m A m A}]\nflat_pitch: $f\ncontinuum: {f: {from: 400, to: 406, steps: 3}}",
        voice="us1",
    )
    assert [made.value(id_, "pitch_hz_measured") for id_ in made.rows] == approx([400, 400, 410.3], abs=1.5)
    assert [row["same_as"] for row in made.rows.values()] == ["", "1_1", ""]
    assert "1_1 = 1_2" in made.err


@pytest.mark.parametrize(("longest", "warns"), [(102, True), (160, False)])
def test_steps_of_duration_warn_only_if_too_small(build, longest, warns):
    edit = "edits: {word: 1, phone: 2, duration: {ms: $d}}\n"
    made = build(f"{MARY}{edit}continuum: {{d: {{from: 100, to: {longest}, steps: 4}}}}")
    assert ("came out the same" in made.err) == warns


def test_conditions_that_change_nothing_warn(build):
    made = build("items: [{phones: 'm A: m'}]\nconditions: {a: , b: {register: casual}}")
    assert made.rows["1_b"]["same_as"] == "1_a" and "same audio" in made.err


def test_two_dimensions_cross_in_equal_steps(build):
    made = build("""items: [{id: a, ipa: mɑːm}]
continuum:
  f: {from: 100, to: 200, steps: 3, spacing: semitones}
  d: {from: 200, to: 300, steps: 2}
edits: {phone: vowel, duration: {ms: $d}, contour: {hz: $f}}""")
    assert [(row["step"], row["step2"]) for row in made.rows.values()][:3] == [
        ("1", "1"),
        ("1", "2"),
        ("2", "1"),
    ]
    assert made.value("a_2_2", "f") == approx(100 * 2**0.5)
    assert made.value("a_2_2", "edit1_pitch_hz_measured") == approx(141.4, abs=2)
    assert made.pho("a_2_2")[2][:2] == ("A:", 300)


def test_a_morph_ends_on_its_conditions_and_passes_halfway(build):
    made = build(f"""{MARY}conditions:
  low: {{flat_pitch: 100}}
  high: {{flat_pitch: 200, rate: 0.5}}
  mix: {{morph: {{from: low, to: high, steps: 3}}}}""")
    assert made.rows["m_mix_1"]["sha256"] == made.rows["m_low"]["sha256"]
    assert made.rows["m_mix_3"]["sha256"] == made.rows["m_high"]["sha256"]
    assert made.value("m_mix_2", "pitch_hz_measured") == approx(141.4, abs=2)
    assert made.value("m_mix_2", "speech_ms_asked") == approx(
        1.5 * made.value("m_low", "speech_ms_asked"), abs=2
    )


def test_timing_and_melody_come_from_different_conditions(build):
    made = build(f"""{MARY}conditions:
  slow: {{rate: 0.7}}
  asked: {{text: "Mary will marry the lawyer?"}}
  both: {{timing_from: slow, melody_from: asked}}""")
    assert [line[1] for line in made.pho("m_both")] == [line[1] for line in made.pho("m_slow")]
    assert [line[2] for line in made.pho("m_both")] == [line[2] for line in made.pho("m_asked")]


def test_a_borrowed_melody_does_not_jump_where_a_phone_is_deleted(build):
    made = build(
        """items: [Wir haben einen Kuchen.]
conditions:
  full: {register: lexical, edits: {contour: {hz: [280, 140]}}}
  reduced: {register: casual, melody_from: full}""",
        voice="de7",
    )
    assert len(made.pho("1_reduced")) < len(made.pho("1_full"))
    hz = [hz for line in made.pho("1_reduced") for _, hz in line[2]]
    assert (hz[0], hz[-1]) == (280, 140)
    assert np.abs(np.diff(12 * np.log2(hz))).max() < 0.5


def test_isochrony_and_delexicalisation(build):
    made = build("""items: [{id: a, ipa: ˈstɹɒŋ.ɡə wɪl}]
conditions:
  plain:
  even: {isochrony: {unit: syllable, ms: 250}}
  sasasa: {delexicalise: sasasa}
  saltanaj: {delexicalise: saltanaj}""")
    syllables = read_textgrid(made.folder / made.rows["a_even"]["textgrid_file"])["syllables"]
    assert [one.end - one.start for one in syllables if one.label] == approx([0.25] * 3, abs=0.001)
    names = {id_: "".join(line[0] for line in made.pho(id_)).replace("A:", "a") for id_ in made.rows}
    assert (names["a_sasasa"], names["a_saltanaj"]) == ("_sasasas_", "_stlantajal_")
    assert made.rows["a_sasasa"]["duration_ms"] == made.rows["a_plain"]["duration_ms"]


def test_phone_strings_escape_the_rules_and_a_pho_keeps_its_values(build, tmp_path):
    (tmp_path / "a.pho").write_text("_ 30\nm 80 0 120\nA 200 50 150 100 90\n_ 500\n")
    made = build("items: [{id: t, text: butter}, {id: i, ipa: ˈbʌtɚ}, {id: p, pho: a.pho}]", voice="us1")
    assert [line[0] for line in made.pho("t")][3] == "4"
    assert [line[0] for line in made.pho("i")] == ["_", "b", "V", "t", "r=", "_"]
    assert made.pho("p") == [
        ("_", 100, ()),
        ("m", 80, ((0, 120),)),
        ("A", 200, ((50, 150), (100, 90))),
        ("_", 100, ()),
    ]


def test_a_recording_lends_what_no_model_is_named_for(build, tmp_path):
    original = Synthesizer("us1", style="rules", rate=0.6).speak("Seven children watched the harbour?")
    original.save(tmp_path / "r.wav")
    original.save(tmp_path / "r.TextGrid")
    made = build(
        """items: [{id: r, recording: r.wav, textgrid: r.TextGrid}]
conditions:
  original:
  klatt: {duration: klatt}
  tts: {copy: []}
  orig: {copy: [phones, accents, pauses]}""",
        voice="us2",
    )
    spoken_ms = 1000 * (original.words[-1].end - original.words[0].start)
    assert made.value("r_original", "speech_ms_asked") == approx(spoken_ms, abs=2)
    assert made.value("r_klatt", "speech_ms_asked") < 0.75 * spoken_ms
    last_hz = {id_: [hz for line in made.pho(id_) for _, hz in line[2]][-1] for id_ in made.rows}
    assert last_hz["r_original"] == last_hz["r_klatt"] > 1.3 * last_hz["r_tts"]
    assert made.rows["r_original"]["text"] == "Seven children watched the harbour"


def test_a_stream_is_seamless_and_has_its_statistics(build):
    made = build(
        """items:
  - id: s
    stream:
      {phones: [t u.p i.l o, g o.l a.b u, b i.d a.k u], repetitions: 6, fade_ms: 2000, pitch_hz: 125}""",
        voice="it3",
    )
    lines = made.pho("s")
    assert [line[1] for line in lines[1:-1]] == [116] * (18 * 6)
    assert {hz for line in lines for _, hz in line[2]} == {125}
    words = made.rows["s"]["spoken_words"].split()
    assert set(Counter(words).values()) == {6}
    assert all(one != other for one, other in pairwise(words))
    assert Counter(row["kind"] for row in made.rows.values()) == {"stream": 1, "word": 3, "part-word": 3}
    assert made.rows["s-tupilo"]["transitional_probabilities"] == "1.00 1.00"
    assert float(made.rows["s-logola"]["transitional_probabilities"].split()[0]) == approx(0.5, abs=0.11)
    audio, rate = soundfile.read(made.folder / "audio/s.wav")
    assert max(audio[: rate // 2].std(), audio[-rate // 2 :].std()) < 0.2 * audio[3 * rate : -3 * rate].std()


def test_word_order_keeps_the_transitions_that_were_set():
    # With three equally frequent words, one row settles the others.
    weights = np.array([[0, 0.8, 0.2], [np.nan] * 3, [np.nan] * 3])
    order = word_order(transition_counts(np.array([50, 50, 50]), weights), "seed")
    pairs = Counter(pairwise([*order, order[0]]))
    assert pairs == {(0, 1): 40, (1, 2): 40, (2, 0): 40, (0, 2): 10, (1, 0): 10, (2, 1): 10}


def test_frequent_and_rare_words_mix_without_repeats():
    order = word_order(transition_counts(np.array([90, 90, 45, 45]), np.full((4, 4), np.nan)), "seed")
    assert np.bincount(order).tolist() == [90, 90, 45, 45]
    assert np.diff(order).all()
