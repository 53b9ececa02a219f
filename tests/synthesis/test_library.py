"""What the commands do, from Python."""

import json

import numpy as np
import pytest

import ttsprosody as t

TEXT = "Pay $2, please. Is it enough?\n\nThen pay again."


@pytest.fixture(scope="module")
def us1():
    with t.Synthesizer("us1") as tts:
        yield tts


def test_label_gives_the_words_of_the_command_without_a_voice(cli, monkeypatch, tmp_path):
    monkeypatch.setattr("ttsprosody.mbrola.voice.voice_folders", lambda *_: [tmp_path])
    assert {voice.bundled for voice in t.list_voices()} == {True}
    utt = t.label(TEXT, lang="en-GB", register="casual")
    words = json.loads(cli("label", TEXT, "--lang", "en-GB", "--register", "casual", "--json").out)["words"]
    assert [(word["text"], word["prominence"]) for word in words] == [
        (w.text, w.prominence) for w in utt.words
    ]
    assert utt.words.text[:3].tolist() == ["Pay", "two", "dollars"] and len(utt.sentences) == 3


def test_label_follows_markup_but_holds_one_language():
    assert t.label('<speak xml:lang="de">12</speak>').words.text.tolist() == ["zwölf"]
    with pytest.raises(t.TextError, match="one language"):
        t.label('<speak>Good <lang xml:lang="de">Morgen</lang></speak>')
    with pytest.raises(t.TextError, match="nothing to say"):
        t.label("…")


@pytest.mark.parametrize("options", [{}, {"rate": 1.7, "pitch_shift": 3, "pitch": "memoint", "seed": 4}])
def test_label_predict_and_render_are_the_steps_of_speak(us1, options):
    tts, utt = us1.replace(**options), t.label(TEXT)
    assert tts.render(utt, tts.predict(utt)).pho == tts.render(*tts.plan(TEXT)).pho


def test_given_phones_are_spoken_as_they_are(us1):
    utt = t.Utterance.from_phones("/ˈblɪk.ət ɡəˈru:?/", lang="en_us")
    assert utt.phones.symbol.tolist() == ["b", "l", "ɪ", "k", "ə", "t", "ɡ", "ə", "ɹ", "u"]
    assert (utt.syllables.stress.tolist(), utt.phrases.tune.tolist()) == ([1, 0, 0, 1], ["yes_no"])
    speech = us1.render(utt, us1.predict(utt))
    assert [one.phone for one in speech.phones] == ["_", *utt.phones.symbol, "_"]
    assert [utt.text[slice(*word.span)] for word in speech.words] == ["ˈblɪk.ət", "ɡəˈruː?"]


@pytest.mark.parametrize(
    ("phones", "words"), [("", "no phone"), ("bl1k", "'1' at character 3"), (["b"], "string")]
)
def test_what_is_not_phones_is_refused(phones, words):
    with pytest.raises(t.TextError, match=words):
        t.Utterance.from_phones(phones, lang="en-US")


def test_an_utterance_of_another_language_is_predicted_by_that_languages_models(us1):
    utt = t.label("Guten Morgen.", lang="de")
    foreign, native = us1.predict(utt), t.Synthesizer(lang="de").predict(utt)
    assert foreign.duration_ms.tolist() == native.duration_ms.tolist()
    assert foreign.reference_hz == us1.voice.pitch_hz
    with pytest.raises(t.InputError, match="plan or label"):
        us1.predict("Guten Morgen.")


def test_replace_speaks_like_a_new_synthesizer_and_reads_no_file_again(tmp_path):
    (lexicon := tmp_path / "words.tsv").write_text("enough\tˈblɪkət\n", encoding="utf-8")
    tts = t.Synthesizer("us1", lexicon=lexicon, pitch_range=1.5)
    expected = t.Synthesizer("us1", lexicon=lexicon, pitch_range=1.5, rate=2, duration="cart").speak(TEXT)
    before = tts.speak(TEXT)
    lexicon.unlink()
    with tts.replace(rate=2, duration="cart") as faster:
        assert np.array_equal(faster.speak(TEXT).audio, expected.audio)
        assert faster.voice is tts.voice and faster.style is tts.style
    assert tts.speak(TEXT).pho == before.pho


def test_replace_takes_another_voice_and_refuses_mistakes(us1):
    assert us1.replace(voice="de7").lang == "de"
    for options, words in (
        ({"rat": 2}, "Did you mean 'rate'"),
        ({"rate": 0}, "rate is 0"),
        ({"lang": "de"}, "us1"),
    ):
        with pytest.raises(t.InputError, match=words):
            us1.replace(**options)


def test_the_lists_name_what_can_be_chosen(tmp_path, caplog):
    (tmp_path / "broken").write_bytes(b"MBROLA2.060")
    voices = {voice.name: voice for voice in t.list_voices(voice_dirs=[tmp_path])}
    assert voices["gb-emma"].lang == "en-GB" and "broken" not in voices and "broken is damaged" in caplog.text
    assert {"en-US", "en-GB", "de", "es", "fr"} <= set(t.list_languages())
    assert {"klatt", "cart", "best"} <= set(t.list_models("duration"))
    assert len(t.feature_values(t.label("Go."), t.list_features()[0])) > 0
    with pytest.raises(t.ModelError, match="Did you mean 'duration'"):
        t.list_models("durations")


def test_results_and_errors_have_public_types(us1):
    speech = next(stream := us1.stream('<speak>Go <mark name="a"/>on.</speak>'))
    rows = speech.words[0], speech.syllables[0], speech.phones[0], speech.marks[0], speech.pitch[0], stream
    assert list(map(type, rows)) == [
        t.WordTiming,
        t.SyllableTiming,
        t.PhoneTiming,
        t.Mark,
        t.PitchPoint,
        t.Stream,
    ]
    with pytest.raises(t.VoiceError):
        t.Synthesizer("nobody")
    with pytest.raises(t.PhoError):
        t.render("a", voice="us1")


def test_likely_mix_ups_of_arguments_name_the_cure(us1):
    utt, prosody = us1.plan("Hello.")
    for arguments in ((prosody, utt), ("Hello.", prosody), (utt, None)):
        with pytest.raises(t.InputError, match="an Utterance and then its Prosody"):
            us1.render(*arguments)
    for model in (t.model_class("duration", "klatt"), 1.5):
        with pytest.raises(t.ModelError, match="name, or an instance"):
            us1.replace(duration=model)
    with pytest.raises(t.InputError, match=r"Unknown language None.*en-US"):
        t.Utterance.from_phones("bi", lang=None)
