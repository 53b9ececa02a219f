import numpy as np
import pytest

from ttsprosody import Style, Synthesizer
from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.errors import VoiceError
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.pronunciation.g2p import pronounce


def analyse(text, **options):
    return FrontEnd("fr", prominence=Style("fr").model("prominence"), **options).utterance(text)


def said(text, **options):
    """Each word's phones; a liaison consonant ends the word that it is written in."""
    utt = analyse(text, **options)
    return " ".join("".join(utt.phones.symbol[utt.phones.word_index == i]) for i in range(len(utt.words)))


def syllables(text):
    utt = analyse(text)
    return ".".join(
        "ˈ" * stress + "".join(utt.phones.symbol[utt.phones.syllable_index == index])
        for index, stress in enumerate(utt.syllables.stress)
    )


def synthesizer(voice):
    try:
        return Synthesizer(voice=voice, style=Style("fr"))
    except VoiceError:
        if voice in ("fr1", "fr4"):
            raise
        pytest.skip(f"{voice} is not installed")


@pytest.mark.parametrize(
    ("word", "pos", "expected"),
    [
        ("président", "NOUN", "pʁezidɑ̃"),
        ("président", "VERB", "pʁezid"),
        ("couvent", "VERB", "kuv"),
        ("revient", "VERB", "ʁəvjɛ̃"),
        ("portions", "NOUN", "pɔʁsjɔ̃"),
        ("portions", "VERB", "pɔʁtjɔ̃"),
        ("testament", "NOUN", "tɛstamɑ̃"),
        ("l'est", "NOUN", "lɛst"),
        ("l'est", "AUX", "lɛ"),
        ("jusqu'à", "ADP", "ʒyska"),
        ("qu'aujourd'hui", "ADV", "koʒuʁdɥi"),
        ("rythme", "NOUN", "ʁitm"),
        ("huitième", "ADJ", "ɥitjɛm"),
        ("rose", "NOUN", "ʁoz"),
        ("montagne", "NOUN", "mɔ̃taɲ"),
        ("parking", "NOUN", "paʁkiŋ"),
        ("shopping", "NOUN", "ʃɔpiŋ"),
    ],
)
def test_citation_forms_follow_the_part_of_speech(word, pos, expected):
    assert "".join(pronounce(word, pos, "fr").phones) == canonical_ipa(expected)


@pytest.mark.parametrize("register", ["careful", "normal", "casual"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("les amis", "lez ami"),
        ("un grand arbre", "œ̃ ɡʁɑ̃t aʁbʁ"),
        ("qu'ils ont", "kilz ɔ̃"),
        ("les hommes", "lez ɔm"),
        ("les yeux", "lez jø"),
        ("les héroïnes", "lez eʁɔin"),
        ("vient-il", "vjɛ̃t il"),
        ("a-t-elle", "a tɛl"),
        ("allez-y", "alez i"),
        ("deux cents ans", "dø sɑ̃z ɑ̃"),
        ("dix-huit", "diz ɥit"),
        ("dix-sept", "di sɛt"),
        ("vingt et un", "vɛ̃t e œ̃"),
        ("les États-Unis", "lez etaz yni"),
        # Forbidden
        ("les héros", "le eʁo"),
        ("en haut", "ɑ̃ o"),
        ("les onze", "le ɔ̃z"),
        ("les huit jours", "le ɥi ʒuʁ"),
        ("des yaourts", "de jauʁt"),
        ("lui et elle", "lɥi e ɛl"),
        ("cent un", "sɑ̃ œ̃"),
        ("un enfant agile", "œ̃n ɑ̃fɑ̃ aʒil"),
        ("sont-ils ici", "sɔ̃t il isi"),
        ("vous, Anne", "vu an"),
    ],
)
def test_obligatory_and_forbidden_liaisons_hold_in_every_register(text, expected, register):
    assert said(text, register=register) == canonical_ipa(expected)


@pytest.mark.parametrize(
    ("register", "expected"),
    [("careful", "sɛt œ̃ sɔlda"), ("normal", "sɛt œ̃ sɔlda"), ("casual", "sɛ œ̃ sɔlda")],
)
def test_optional_liaison_follows_the_register(register, expected):
    assert said("c'est un soldat", register=register) == canonical_ipa(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Il arrive avec un ami.", "i.la.ˈʁi.va.vɛ.kœ̃.na.ˈmi"),
        ("Le petit chat dort.", "lə.pə.ti.ˈʃa.ˈdɔʁ"),
        ("Une table ronde.", "yn.ˈta.blə.ˈʁɔ̃d"),
        ("Prends-le.", "pʁɑ̃.ˈlə"),
    ],
)
def test_syllables_cross_words_and_only_the_end_of_a_group_is_stressed(text, expected):
    assert syllables(text) == canonical_ipa(expected)


@pytest.mark.parametrize(
    ("text", "tune"),
    [
        ("Qu'est-ce que tu fais ?", "wh"),
        ("À quelle heure part-il ?", "wh"),
        ("Est-ce que tu viens ?", "yes_no"),
        ("Sais-tu comment il va ?", "yes_no"),
        ("Quand il pleut, tu sors ?", "yes_no"),
    ],
)
def test_questions_get_their_tune(text, tune):
    assert analyse(text).phrases.tune[-1] == tune


@pytest.mark.parametrize("words", ["Tu viens demain", "Elle est triste"])
def test_a_question_ends_three_semitones_above_its_statement(words):
    def final_hz(text):
        last = [line for line in synthesizer("fr4").speak(text).pho.splitlines() if len(line.split()) > 3][-1]
        return float(last.split()[-1])

    assert 12 * np.log2(final_hz(f"{words} ?") / final_hz(f"{words}.")) >= 3


@pytest.mark.parametrize("voice", ["fr1", "fr2", "fr3", "fr4", "fr5", "fr6", "fr7", "ca1", "ca2"])
def test_every_voice_has_the_phones_for_french_and_its_loanwords(voice):
    speech = synthesizer(voice).speak("Il fait du shopping, puis un thriller à la montagne.")
    assert len(speech.words) == 10
    assert not speech.repairs
