import json
from itertools import pairwise

import pytest

from ttsprosody import Synthesizer, list_languages, render
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.synthesis.output.timings import timings
from ttsprosody.synthesis.output.visemes import mouth_shapes

# The examples of Meta's viseme reference, and then phones that English lacks.
SHAPES = {
    "PP": "p b m β",
    "FF": "f v pf ʋ",
    "TH": "θ ð",
    "DD": "t d ʈ",
    "kk": "k ɡ ŋ x ç",
    "CH": "tʃ dʒ ʃ ʂ tɕ",
    "SS": "s z ts",
    "nn": "n l ɲ ʎ",
    "RR": "ɹ ɝ r ʁ",
    "aa": "ɑː a ɑ̃",
    "E": "ɛ e ə",
    "ih": "ɪ i j ɨ",
    "oh": "ɔ o œ",
    "ou": "u ʊ w y ɥ",
}


@pytest.fixture(scope="module")
def tts():
    with Synthesizer("us-slt", style="rules") as tts:
        yield tts


@pytest.mark.parametrize(("viseme", "phones"), SHAPES.items())
def test_a_phone_has_the_viseme_of_its_features(viseme, phones):
    assert {mouth_shapes(phone) for phone in phones.split()} == {(viseme,)}


def test_no_phone_of_any_language_closes_the_mouth():
    phones = {phone for lang in list_languages() for phone in inventory(lang).phones}
    assert {shape for phone in phones for shape in mouth_shapes(phone)} == set(SHAPES)


def test_visemes_cover_the_audio_and_h_takes_its_vowels_shape(tts):
    times = timings(tts.speak("Hi. Who?"))
    visemes = times["visemes"]
    assert [one["viseme"] for one in visemes] == ["sil", "aa", "ih", "sil", "ou", "sil"]
    assert (visemes[0]["start"], visemes[-1]["end"]) == (0, times["duration"])
    assert all(one["end"] == other["start"] for one, other in pairwise(visemes))


def test_json_has_sentences_as_written_and_each_phones_word(tts, tmp_path):
    text = 'Pay $2, Dr. Lee.  "Why me?" (Go!)'
    tts.speak(text).save(tmp_path / "a.json")
    times = json.loads((tmp_path / "a.json").read_bytes())
    written = ["Pay $2, Dr. Lee.", '"Why me?"', "(Go!)"]
    assert [one["text"] for one in times["sentences"]] == written
    assert [text[slice(*one["span"])] for one in times["sentences"]] == written
    assert times["sentences"][1]["start"] == times["words"][5]["start"]
    for index, word in enumerate(times["words"]):
        own = [one for one in times["phones"] if one["word"] == index]
        assert (own[0]["start"], own[-1]["end"]) == (word["start"], word["end"])
    assert all((one["word"] is None) == (one["phone"] == "_") for one in times["phones"])


@pytest.mark.parametrize(
    "text",
    [
        "<speak>R&amp;D is <emphasis>so</emphasis> fun. <s>Is <emphasis>2 * 3</emphasis>?</s></speak>",
        "**R&D** is _so_ [**fun**](http://a.b/c). *Is 2 * 3?*",
    ],
)
def test_a_sentence_is_shown_without_its_markup(tts, text):
    assert [one["text"] for one in timings(tts.speak(text))["sentences"]] == ["R&D is so fun.", "Is 2 * 3?"]


def test_a_pho_has_no_words_to_give_sentences_or_visemes():
    times = timings(render([("_", 100), ("m", 100)], voice="us-slt"))
    assert (times["sentences"], times["visemes"], times["phones"][1]["word"]) == ([], [], None)


def test_webvtt_has_the_cues_of_subrip_and_keeps_text_as_text(tts, tmp_path):
    speech = tts.speak("<speak>Say &lt;b&gt; --&gt; R&amp;D. Then stop.</speak>")
    speech.save(tmp_path / "a.vtt")
    speech.save(tmp_path / "a.srt")
    head, *cues = (tmp_path / "a.vtt").read_text().strip().split("\n\n")
    times = [line.replace(",", ".") for line in (tmp_path / "a.srt").read_text().splitlines()[1::4]]
    assert head == "WEBVTT"
    assert cues == [f"{times[0]}\nSay &lt;b&gt; --&gt; R&amp;D.", f"{times[1]}\nThen stop."]


@pytest.mark.parametrize("name", ["a.srt", "a.vtt"])
def test_a_headings_mark_is_in_no_subtitle(tts, tmp_path, name):
    tts.speak("# One\n\nIt is #1.\n\n## Two\n\nThe end.").save(tmp_path / name)
    cues = (tmp_path / name).read_text().removeprefix("WEBVTT").strip().split("\n\n")
    assert [cue.splitlines()[-1] for cue in cues] == ["One", "It is #1.", "Two", "The end."]


def test_a_rendered_plan_keeps_its_sentences(tts):
    speech = tts.render(*tts.plan("We sat down. It rained."))
    assert [one["text"] for one in timings(speech)["sentences"]] == ["We sat down.", "It rained."]
