"""Text in capitals, letters typed for others, and scripts other than Latin."""

import pytest

from ttsprosody import TextError, label
from ttsprosody.text.normalise import normalise
from ttsprosody.text.normalise.mapped_text import Reading
from ttsprosody.text.normalise.spoken_punctuation import with_punctuation
from ttsprosody.text.pronunciation import espeak, g2p


def sentences(text, lang, **options):
    return [" ".join(word.key for word in one.words) for one in normalise(text, lang, **options)]


@pytest.mark.parametrize(
    ("lang", "words", "initialisms"),
    [
        ("nl", "UUR MOOI ZEE NIEUW WINST IJS", "KLM WOZ VMBO"),
        ("it", "PUOI MIEI AIUTO", "BCE CGIL"),
        ("pt-BR", "MEIA VEIO IDEIA", "CPF IBGE"),
        ("pl", "NIKT DWIE CHCESZ BRZMI", "PKP ONZ"),
        ("et", "SAA VIIS TUUA", "ERR"),
        ("af", "VUUR GOOI SKRYF NIE", "ANC"),
        ("ro", "CEEA FII VREAU", "PSD"),
        ("mi", "TAUA IWI AUA", "DNA"),
        ("cs", "JSME BYLI TAK", "ODS"),
        ("hr", "MORA DAN", "HRT"),
    ],
)
def test_capitals_are_spelled_only_if_the_language_has_no_such_word(lang, words, initialisms):
    for word in words.split():
        assert sentences(f"mama {word} mama", lang) == [f"mama {word.lower()} mama"]
    for word in initialisms.split():
        assert sentences(f"mama {word} mama", lang) == [f"mama {' '.join(word.lower())} mama"]


@pytest.mark.parametrize(
    ("lang", "text", "expected"),
    [
        ("nl", "Het regent. 's Avonds niet! ’t Is zo.", ["het regent", "'s avonds niet", "'t is zo"]),
        ("nl", "Brood enz. 's Morgens niet.", ["brood enzovoort", "'s morgens niet"]),
        ("nl", "Van J. 't Hart, ca. 'n uur.", ["van j 't hart circa 'n uur"]),
        ("nl", "Bij de NOS. 's Avonds niet.", ["bij de n o s", "'s avonds niet"]),
        ("af", "Dit is goed. 'n Man loop.", ["dit is goed", "'n man loop"]),
    ],
)
def test_a_sentence_may_start_with_a_clipped_word(lang, text, expected):
    assert sentences(text, lang) == expected


def test_a_lexicon_entry_holds_for_capitals_that_have_lost_their_accent(tmp_path):
    (tmp_path / "words.yaml").write_text("λόγος: ˈmama\nάλφαβήτα: {alias: νερό}", "utf-8")
    utt = label("ΛΟΓΟΣ ΑΛΦΑΒΗΤΑ", lang="el", lexicon=tmp_path / "words.yaml")
    assert "".join(utt.phones.symbol) == "mamanero"


@pytest.mark.parametrize(
    ("lang", "text", "said"), [("hi", "काम", "क आ की मात्रा म"), ("te", "గుడి", "గ కొమ్ము డ గుడి")]
)
def test_spelling_names_the_vowel_signs(lang, text, said, caplog):
    assert sentences(text, lang, readings=[Reading((0, len(text)), "characters")]) == [said]
    assert not caplog.records


def test_a_vowel_sign_is_no_punctuation():
    (sentence,) = with_punctuation(normalise("ा काम", "hi"), "ा काम", "hi", "all")
    assert "मात्रा" not in [word.text for word in sentence.words]


@pytest.mark.parametrize(
    ("lang", "text", "cure"),
    [
        ("en-US", "a ∮ sign", "Write it as a word"),
        ("en-US", "the word λόγος", "--lang el"),
        ("hi", "यह Москва है", "Write it in Devanagari letters"),
    ],
)
def test_what_is_left_out_has_a_cure_that_fits_it(lang, text, cure, caplog):
    sentences(text, lang)
    assert cure in caplog.text


@pytest.mark.parametrize("ipa", ["t_ʲ_ˈa", "tˈʲa", "t-ʲ_ˈa"])
def test_a_diacritic_that_espeak_parts_from_its_phone_is_no_error(ipa, monkeypatch):
    monkeypatch.setattr(espeak, "phonemise", lambda *_: ipa)
    assert str(g2p.from_espeak("ta", "hr")) == "t ˈa"


def test_a_text_that_is_all_in_another_script_is_sent_to_its_language():
    with pytest.raises(TextError, match=r"nothing to say.*--lang hi"):
        label("नमस्ते", lang="en-US")
