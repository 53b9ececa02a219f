"""What holds for each language, with or without one of its voices."""

import logging

import numpy as np
import pytest

from ttsprosody import InputError, Prosody, Style, Synthesizer, label, list_languages
from ttsprosody.cli.espeak.flags import Flags
from ttsprosody.core.languages import load_rules, postponed_languages
from ttsprosody.core.phonetics.alphabets import ipa_to_sampa
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.syllables import by_sonority
from ttsprosody.features import feature_values
from ttsprosody.files.cache import data_path
from ttsprosody.mbrola.voice import folders, packaged_voices, voice_language
from ttsprosody.models.klatt import phone_table
from ttsprosody.models.protocol import SLOTS
from ttsprosody.text.normalise.numbers.number_words import number_words

every_language = pytest.mark.parametrize("lang", list_languages())


@every_language
def test_figures_are_read_and_get_timing_and_melody(lang, caplog):
    with caplog.at_level(logging.WARNING):
        utt = label("3, 21 km, 50%, 7 €, 12:30, 3/4, 1 + 2 = 3, 2020-03-14?", lang=lang)
    assert not caplog.records
    style, prosody = Style.default(lang), Prosody.blank(utt)
    for slot in SLOTS[1:]:
        prosody = style.model(slot).predict(utt, prosody)
    assert 60 < prosody.duration_ms.mean() < 125 and 2 < np.ptp(prosody.f0_semitones) < 24


@every_language
def test_no_two_numbers_sound_alike(lang):
    numbers = {
        *range(1200),
        *(
            lead * 10**power + rest
            for lead in (1, 2, 5, 21)
            for power in range(3, 13)
            for rest in (0, 1, 100)
        ),
    }
    assert len({number_words(number, lang) for number in numbers}) == len(numbers)


@every_language
def test_its_default_voice_speaks_it(lang):
    assert voice_language(load_rules(lang, "language")["default_voice"]) == lang


def test_every_classic_voice_has_a_file_and_a_language_unless_that_is_postponed():
    postponed = {name for language in postponed_languages().values() for name in language["voices"]}
    assert {name for name in packaged_voices() if not voice_language(name)} == postponed
    assert all(data_path("voices", f"{name}.yaml").is_file() for name in packaged_voices())


@pytest.mark.parametrize("asked", [{"lang": "ja"}, {"lang": "ja-JP"}, {"voice": "jp2"}])
def test_a_postponed_language_says_why_and_what_works(asked):
    with pytest.raises(
        InputError, match=r"Japanese text cannot be spoken yet, as it needs word seg.*'ipa' items"
    ):
        Synthesizer(**asked)


def test_a_language_asked_for_by_name_gives_its_code():
    with pytest.raises(InputError, match="Give its code: nl"):
        label("Hoi", lang="Dutch")


def test_a_long_consonant_is_two_phones_only_where_the_language_has_such():
    assert (inventory("it").adopt("tː"), inventory("es").adopt("tː")) == (("t", "t"), ("t",))
    assert feature_values(label("fatto", lang="it"), "is_geminate").tolist() == [0, 0, 1, 1, 0]
    assert not feature_values(label("hot tea"), "is_geminate").any()


def test_a_long_consonant_is_heard_longer():
    def closure_s(word):
        return sum(end - start for name, start, end in Synthesizer("it3").speak(word).phones if name == "t")

    assert closure_s("fatto") > 1.4 * closure_s("fato")


def test_default_syllables_follow_sonority_and_default_durations_the_class():
    onsets = by_sonority(inventory("es"), 3)
    assert {("t",), ("k", "ɾ"), ("p", "l", "j")} <= onsets
    assert onsets.isdisjoint({("t", "l"), ("ɾ", "k"), ("s", "t"), ("k", "n"), ("t", "t")})
    assert phone_table("la")["aː"][0] > 1.4 * phone_table("la")["a"][0]


@pytest.mark.parametrize(
    ("name", "speaker"),
    [
        ("mb-nl2", {"voice": "nl2"}),
        ("swedish-mbrola-2", {"voice": "sw2"}),
        ("zlw/pl", {"lang": "pl"}),
        ("pt", {"lang": "pt-PT"}),
        ("Portuguese_(Brazil)", {"lang": "pt-BR"}),
        ("Māori", {"lang": "mi"}),
    ],
)
def test_espeaks_names_reach_them(name, speaker):
    assert speaker.items() <= Flags(["-v", name]).synthesizer_options().items()


def spoken_words(tts, lang):
    ssml = f'<speak>Yes. <s xml:lang="{lang}">21</s></speak>'
    return [word.text for word in tts.speak(ssml).words]


def test_ssml_changes_to_a_language_that_has_a_voice_and_warns_of_one_that_has_none(
    tmp_path, monkeypatch, caplog
):
    monkeypatch.setenv("TTSPROSODY_VOICES", "")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    monkeypatch.setattr(folders, "SYSTEM_FOLDERS", ())
    tts = Synthesizer("us-slt", engine="builtin")
    assert spoken_words(tts, "it-IT") == ["Yes", "ventuno"] and not caplog.records
    assert spoken_words(tts, "pl-PL") == ["Yes", "twenty", "one"]
    assert "ttsprosody voices install pl1" in caplog.text


def test_ssml_keeps_the_region_of_another_language():
    speeches = Synthesizer("us1").stream('<speak>Yes. <s xml:lang="es-MX">Sí.</s></speak>')
    assert [speech.voice for speech in speeches] == ["us1", "mx1"]


@every_language
def test_a_built_voices_symbols_are_ascii_and_differ(lang):
    names = [ipa_to_sampa(phone) for phone in inventory(lang).phones]
    assert "".join(names).isascii() and len(set(names)) == len(names)


@pytest.mark.parametrize(
    ("lang", "entry", "text", "phones"),
    [
        ("hi", "ताब: /ɡa/", "किताब", "k ɪ t aː b"),
        ("hi", "Google: {respelling: गूगल}", "Google", "ɡ uː ɡ ə l"),
        ("el", "sea: θάλασσα", "sea", "θ a l a s a"),
        ("tr", "fish: ba-LIK", "fish", "b a l ɯ k"),
        ("tr", "İzmir: /ˈomar/", "İzmir'de", "o m a ɾ d e"),
        ("it", "ancora: /ˈpitːsa/", "l'ancora", "l p i ts ts a"),
    ],
)
def test_a_lexicon_follows_the_languages_writing(tmp_path, lang, entry, text, phones):
    (tmp_path / "words.yaml").write_text(entry, encoding="utf-8")
    assert " ".join(label(text, lang=lang, lexicon=tmp_path / "words.yaml").phones.symbol) == phones


def test_a_users_style_may_be_named_like_the_neutral_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Style("de").save("neutral")
    assert label("Guten Tag", style="neutral").lang == "de"
