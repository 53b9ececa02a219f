from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ttsprosody import BackendError, InputError, Style
from ttsprosody.core.languages import list_languages
from ttsprosody.errors import TextError
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.synthesis.output.labels import word_labels
from ttsprosody.text.pronunciation import espeak
from ttsprosody.text.pronunciation.g2p import pronounce


def analyse(text, lang="en-US", **options):
    return FrontEnd(lang, prominence=Style(lang).model("prominence"), **options).utterance(text)


def said(text, lang="en-US", **options):
    words = word_labels(analyse(text, lang, **options))
    return [".".join("".join(syllable["phones"]) for syllable in word["syllables"]) for word in words]


@pytest.mark.parametrize("lang", ["en-US", "en-GB"])
def test_words_that_espeak_merges_each_have_their_own_phones_and_span(lang):
    text = "There are two keys in the drawer for the shed."
    utt = analyse(text, lang)
    assert [text[slice(*utt.span(index))] for index in range(len(utt.words))] == text[:-1].split()
    assert set(utt.phones.word_index) == set(range(10))


@pytest.mark.parametrize(
    ("word", "lang", "expected"),
    [
        ("extra", "en-US", "ɛk.stɹə"),
        ("athlete", "en-US", "æθ.lit"),
        ("singer", "en-US", "sɪŋ.ɚ"),
        ("mistake", "en-US", "mɪ.steɪk"),
        ("master", "en-US", "mæs.tɚ"),
        ("bath", "en-GB", "bɑːθ"),
        ("happy", "en-GB", "hæ.pi"),
        ("car", "en-GB", "kʰɑː"),
        ("Smith's", "en-US", "smɪθs"),
        ("zorbs", "en-US", "zɔɹbz"),
        ("café", "en-US", "kʰə.feɪ"),
    ],
)
def test_words_have_their_phones_and_syllables(word, lang, expected):
    assert said(word, lang) == [expected]


def test_a_lone_consonant_after_a_short_stressed_vowel_is_ambisyllabic():
    assert analyse("happy").phones.ambisyllabic.tolist() == [False, False, True, False]
    assert not analyse("paper").phones.ambisyllabic.any()


def test_curly_apostrophes_give_the_same_phones():
    assert said("I’m sure they don’t know") == said("I'm sure they don't know")


def test_registers_differ_in_reduction():
    registers = [said("ten pens for his cat", register=name) for name in ("careful", "normal", "casual")]
    assert [" ".join(words) for words in registers] == [
        "tʰɛn pʰɛnz fɔɹ hɪz kʰæt",
        "tʰɛn pʰɛnz fɚ hɪz kʰæt",
        "tʰɛm pʰɛnz fɚ ɪz kʰæt",
    ]
    with pytest.raises(InputError, match="careful, casual"):
        FrontEnd("en-US", register="posh")


@pytest.mark.parametrize(
    ("text", "tunes"),
    [
        ("It rains.", "statement"),
        ("Is it raining?", "yes_no"),
        ("It is raining?", "yes_no"),
        ("Where is the key?", "wh"),
        ("In which year was he born?", "wh"),
        ("When you arrive, will you call?", "continuation yes_no"),
        ("If it rains, where do we go?", "continuation wh"),
        ("Where are you going, John?", "wh"),
        ("Do you want tea or coffee?", "list alternative"),
        ("Can you wait an hour or so?", "yes_no"),
        ("We need eggs, milk and bread.", "list statement"),
        ("The cat (a grey one) slept.", "continuation parenthesis statement"),
        ("What a day!", "exclamation"),
    ],
)
def test_phrases_get_their_tunes(text, tunes):
    assert " ".join(analyse(text).phrases.tune) == tunes


def test_no_word_is_lost_from_a_long_run_without_punctuation():
    assert list(analyse("777777 " * 60).words.text).count("thousand") == 60
    assert len(analyse("b " * 400, "en-GB").words) == 400


def test_threads_get_the_same_phones_from_espeak_as_one_caller():
    words = [
        f"{a}{b}{c}" for a in ("br", "sn", "gl", "th") for b in "aeiou" for c in ("mp", "ndle", "tch", "ver")
    ]
    alone = [espeak.phonemise(word, "en-gb") for word in words] * 5
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda word: espeak.phonemise(word, "en-gb"), words * 5)) == alone


def test_the_espeak_library_is_looked_for_in_turn(tmp_path, monkeypatch):
    monkeypatch.delenv(espeak.LIBRARY_SETTING, raising=False)
    real = espeak.find_library()
    assert espeak.find_library((str(tmp_path / "absent.so"), real)) == real


def test_a_library_that_does_not_load_shows_the_real_error_and_the_setting(tmp_path, monkeypatch):
    (tmp_path / "libespeak-ng.so").write_text("not a library")
    monkeypatch.setenv(espeak.LIBRARY_SETTING, str(tmp_path / "libespeak-ng.so"))
    with pytest.raises(BackendError, match=r"libespeak-ng.so.*PHONEMIZER_ESPEAK_LIBRARY"):
        espeak.find_library()


@given(
    lang=st.sampled_from(list_languages()),
    text=st.text(max_size=40) | st.text("abehlnstéñß'-.,?¿ (12$", max_size=40),
)
def test_any_unicode_gives_a_well_formed_utterance_or_our_error(lang, text):
    try:
        utt = FrontEnd(lang).utterance(text)
    except TextError as error:
        assert "nothing to say" in str(error)
        return
    spans = [utt.span(index) for index in range(len(utt.words))]
    assert spans == sorted(spans) and all(0 <= start < end <= len(text) for start, end in spans)
    assert set(utt.phones.word_index) == set(range(len(utt.words)))
    assert utt.phones.syllable_index[utt.syllable_nucleus].tolist() == list(range(len(utt.syllables)))
    assert all(symbol in utt.inventory for symbol in utt.phones.symbol)


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("we've", "w ˈiː v"),
        ("he'll", "h ˈiː l"),
        ("they're", "ð ˈɛə"),
        ("what", "w ˈɒ t"),
        ("ours", "ˈaʊ ə z"),
    ],
)
def test_british_function_words_have_their_citation_forms(word, expected):
    assert str(pronounce(word, "PRON", "en-GB")) == expected


def test_terminal_colour_codes_are_not_spoken():
    assert said("\x1b[1;32mDr. Lee\x1b[0m left") == said("Dr. Lee left")
