"""Names, loans, British forms and drawn-out words. The expected phones are written by hand."""

import re

import pytest

from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.text.pronunciation.adaptation import with_letters
from ttsprosody.text.pronunciation.g2p import pronounce


def table(**languages):
    return [
        (lang.replace("_", "-"), *pair.split("="))
        for lang, pairs in languages.items()
        for pair in pairs.split()
    ]


def says(lang, word, expected, pos="NOUN"):
    """Secondary stress is left out."""
    assert re.sub("[ ˌ]", "", str(pronounce(word, pos, lang))) == canonical_ipa(expected)


@pytest.mark.parametrize(
    ("lang", "word", "expected"),
    table(
        de="""Spotify=spˈɔtɪfaɪ Streaming=stʁˈiːmɪŋ iPhone=ˈaɪfoːn Trump=tʁˈamp Trumps=tʁˈamps
            gecancelt=ɡəkˈɛnsəlt eingeloggt=ˈaɪnɡəlɔkt googeln=ɡˈuːɡəln Streamingdienst=stʁˈiːmɪŋdiːnst""",
        es="Shakespeare=tʃˈejkspiɾ smartphone=esmˈaɾtfon hackear=xakeˈaɾ Boston=bˈoston",
        fr="burger=bœʁɡœʁ burgers=bœʁɡœʁ liké=lajke",
    ),
)
def test_an_english_word_has_the_nearest_native_phones(lang, word, expected):
    says(lang, word, expected)


@pytest.mark.parametrize(
    ("lang", "word", "expected"),
    table(
        de="""Mutter=mˈʊtɐ Daten=dˈaːtən Fakten=fˈaktən handeln=hˈandəln Gift=ɡˈɪft bald=bˈalt
            Saustall=zˈaʊʃtal""",
        es="come=kˈome once=ˈonθe pie=pjˈe sale=sˈale sean=sˈean date=dˈate David=dabˈid",
        fr="pain=pɛ̃ chair=ʃɛʁ chatte=ʃat four=fuʁ budget=bydʒɛ segment=sɛɡmɑ̃",
    ),
)
def test_a_native_word_that_looks_english_stays_native(lang, word, expected):
    says(lang, word, expected)


@pytest.mark.parametrize(
    ("lang", "word", "expected"),
    table(
        de="""Schwerin=ʃveːʁˈiːn Zucchini=tsʊkˈiːniː Bordeaux=bɔɐdˈoː Komet=koːmˈeːt Lagunen=laɡˈuːnən
            Artischocke=aɐtiːʃˈɔkə Kleid=klˈaɪt August=aʊɡˈʊst Wildschwein=vˈɪltʃvaɪn""",
        fr="""cursus=kyʁsys typhus=tifys Reims=ʁɛ̃s perdus=pɛʁdy promus=pʁɔmy pédagogue=pedaɡɔɡ rubis=ʁybi
            chrétien=kʁetjɛ̃ triomphe=tʁijɔ̃f marchand=maʁʃɑ̃ trentième=tʁɑ̃tjɛm""",
    ),
)
def test_words_that_spelling_rules_miss(lang, word, expected):
    says(lang, word, expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("Il est fier.", "fjɛʁ"), ("Il faut s'y fier.", "fje"), ("Nous portions.", "pɔʁtjɔ̃")],
)
def test_french_neighbours_overrule_the_tagger(text, expected):
    assert "".join(rule_front_end("fr").utterance(text).phones.symbol).endswith(canonical_ipa(expected))


@pytest.mark.parametrize(
    ("lang", "word", "expected"),
    table(
        en_US="""résumé=ɹˈɛzəmeɪ résumés=ɹˈɛzəmeɪz rosé=ɹoʊzˈeɪ pâté=pætˈeɪ exposé=ɛkspoʊzˈeɪ blasé=blɑzˈeɪ
            déjà=deɪʒˈɑ divorcé=dɪvɔɹsˈeɪ café=kəfˈeɪ rose=ɹˈoʊz Siobhan=ʃɪvˈɔn""",
        en_GB="rosé=ɹəʊzˈeɪ",
    ),
)
def test_accents_count_in_english(lang, word, expected):
    says(lang, word, expected)


@pytest.mark.parametrize(
    ("lang", "word", "expected"),
    table(
        en_GB="""bath=bˈɑːθ plastic=plˈæstɪk hot=hˈɒt water=wˈɔːtə car=kˈɑː carry=kˈæɹi tune=tjˈuːn here=hˈɪə
            shared=ʃˈɛəd tomato=təmˈɑːtəʊ husband=hˈʌzbənd faced=fˈeɪst Nike=nˈaɪki"""
    ),
)
def test_british_forms(lang, word, expected):
    says(lang, word, expected)


@pytest.mark.parametrize(
    ("lang", "word", "expected"),
    table(
        en_US="shhh=ʃ Brrr=bɹˈɝ Hmm=hm hmmm=hm sooo=sˈoʊ goood=ɡˈʊd yesss=jˈɛs th'=ð d'you=dʒˈu",
        en_GB="sooo=sˈəʊ",
        de="jaaa=jˈaː Brrr=bʁ Schifffahrt=ʃˈɪfaːɐt",
        es="holaaa=ˈola shhh=tʃ",
        fr="nooon=nɔ̃ Hmm=m",
    ),
)
def test_sounds_and_drawn_out_words_are_not_spelled(lang, word, expected):
    says(lang, word, expected, "INTJ")


def test_a_phone_without_letters_and_a_silent_letter_do_not_shift_the_others():
    line = with_letters("excuse", parse_ipa("ɪkskjˈus", "en-US"), "en-US")
    assert line.startswith(" ɪ/e k/x ")
    assert line.endswith(" ˈu/u s/s ")
