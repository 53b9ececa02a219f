import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import Style, Synthesizer
from ttsprosody.errors import VoiceError
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.pronunciation.dictionary import look_up
from ttsprosody.text.pronunciation.morphology import Morphology


def analyse(text, register="normal"):
    return FrontEnd("de", prominence=Style("de").model("prominence"), register=register).utterance(text)


def syllables(text, register="lexical"):
    """A dot between syllables, and a mark before one with primary stress."""
    utt = analyse(text, register)
    return ".".join(
        "ˈ" * int(stress == 1) + "".join(utt.phones.symbol[utt.phones.syllable_index == index])
        for index, stress in enumerate(utt.syllables.stress)
    )


def synthesizer(voice):
    try:
        return Synthesizer(voice=voice, style=Style("de"))
    except VoiceError:
        if voice in ("de2", "de4", "de7"):
            raise
        pytest.skip(f"{voice} is not installed")


def symbols(speech):
    return " ".join(line.split()[0] for line in speech.pho.splitlines() if line[0] != ";")


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Sturm", "ˈʃtʊɐm"),
        ("Bauer", "ˈbaʊ.ɐ"),
        ("eher", "ˈʔeː.ɐ"),
        ("Bürger", "ˈbʏɐ.ɡɐ"),
        ("Beamter", "bə.ˈʔam.tɐ"),
        ("schön", "ˈʃøːn"),
        ("schon", "ˈʃoːn"),
        ("Kisten", "ˈkɪs.tən"),
        ("doch", "ˈdɔx"),
    ],
)
def test_words_have_their_phones_syllables_and_stress(word, expected):
    assert syllables(word) == expected


@pytest.mark.parametrize(("word", "shared"), [("Ratten", ["t"]), ("raten", []), ("singen", ["ŋ"])])
def test_a_lone_consonant_after_a_short_vowel_is_ambisyllabic(word, shared):
    phones = analyse(word, "lexical").phones
    assert phones.symbol[phones.ambisyllabic].tolist() == shared


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("tages", "tˈaːɡəs"),
        ("liebt", "lˈiːpt"),
        ("häuser", None),
        ("hause", "hˈaʊzə"),
        ("wenige", "vˈeːnɪɡə"),
        ("uhren", "ˈuːʁən"),
        ("verliebte", "fɛɐ.lˈiːptə"),
        ("aufzulieben", "ˈaʊf.tsuː.lˌiːbən"),
        ("tagesuhren", "tˈaːɡəs.ʔˌuːʁən"),
    ],
)
def test_unlisted_words_are_built_from_listed_ones(word, expected):
    words = {"tag": "tˈaːk", "lieben": "lˈiːbən", "haus": "hˈaʊs", "wenig": "vˈeːnɪç", "uhr": "ˈuːɐ"}
    built = Morphology("de", words).analyse(word)
    assert (built and built.ipa) == expected


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("Küchentür", "kˈʏçəntˌyːɐ"),
        ("zweitausend", "tsvˈaɪtˌaʊzənt"),
        ("fünfundvierzigsten", "fˈʏnfʔʊntfˌɪɐtsɪçstən"),
        ("Prozeß", "pʁoːtsˈɛs"),
    ],
)
def test_the_dictionary_says_compounds_numbers_and_old_spellings(word, expected):
    assert str(look_up(word, "de")).replace(" ", "") == expected


@given(st.text("abdeghilnrstuzßäü", min_size=1, max_size=30))
def test_whatever_the_dictionary_builds_has_one_primary_stress(word):
    said = look_up(word, "de")
    assert said is None or said.stress.count(1) == 1


def test_registers_reduce_more_and_more():
    def phones(register):
        return "".join(analyse("Sie ist nicht gegangen.", register).phones.symbol)

    assert phones("lexical") == phones("careful") == "ziːʔɪstnɪçtɡəɡaŋən"
    assert phones("normal") == "ziːɪst\u031anɪçt\u031aɡəɡaŋŋ\u0329"
    assert phones("casual") == "ziːɪsnɪçɡəɡaŋŋ\u0329"


@pytest.mark.parametrize(
    ("text", "nucleus"),
    [
        ("Er hat ein Buch gelesen.", "Buch"),
        ("Er hat gelesen.", "gelesen"),
        ("Sie wird den Brief schreiben müssen.", "Brief"),
        ("Er steht früh auf.", "auf"),
        ("Sie macht die Tür zu.", "Tür"),
    ],
)
def test_a_final_verb_or_particle_leaves_the_nucleus_to_its_object(text, nucleus):
    words = analyse(text).words
    assert words.text[words.prominence == 2].tolist() == [nucleus]


@pytest.mark.parametrize(
    ("text", "tunes"),
    [
        ("Kommst du morgen?", ["yes_no"]),
        ("Mit wem kommst du?", ["wh"]),
        ("Willst du Tee oder Kaffee?", ["list", "alternative"]),
        ("Wenn es regnet, bleiben wir hier.", ["continuation", "statement"]),
    ],
)
def test_sentences_get_their_tunes(text, tunes):
    assert analyse(text).phrases.tune.tolist() == tunes


def test_length_tells_vowels_apart():
    tts = synthesizer("de2")
    long, short = (
        next(phone.end - phone.start for phone in tts.speak(word).phones if phone.phone[0] == "a")
        for word in ("Staaten", "Ratten")
    )
    assert 1.6 < long / short < 2.4


@pytest.mark.parametrize(("voice", "expected"), [("de7", "? a l t"), ("de4", "?a l t"), ("de2", "_ a l t")])
def test_each_voice_makes_a_glottal_stop_in_its_own_way(voice, expected):
    assert f"i: {expected}" in symbols(synthesizer(voice).speak("nie alt"))


@pytest.mark.parametrize("voice", [f"de{number}" for number in range(1, 9)])
def test_loans_and_short_u_with_r_need_no_repair(voice):
    speech = synthesizer(voice).speak("Das Team hat ein Update für die Software, trotz Sturm.")
    assert len(speech.words) == 10
    assert not speech.repairs
    assert np.abs(speech.audio).max() > 0.05
