"""Names, loans, British forms and drawn-out words. The expected phones are written by hand."""

import re

import pytest

from ttsprosody.core.languages import lexicon_path, load_rules
from ttsprosody.core.phonetics.ipa import canonical_ipa
from ttsprosody.core.phonetics.transcription import parse_ipa
from ttsprosody.synthesis.frontend import rule_front_end
from ttsprosody.text.pronunciation.adaptation import with_letters
from ttsprosody.text.pronunciation.dictionary import exception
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
    ("lang", "word", "expected"),
    table(
        en_GB="""Hipparchus=hɪpˈɑːkəs cichlids=sˈɪklɪdz Shropshire=ʃɹˈɒpʃə opinion=əpˈɪnjən debounce=diːbˈaʊns
            kidnapping=kˈɪdnæpɪŋ aircraft=ˈɛəkɹɑːft locally=lˈəʊkəli""",
        de="""Serbien=zˈɛɐbjən Zugverkehr=tsˈuːkfɛɐkeːɐ wichtigste=vˈɪçtɪçstə Aktivisten=aktiːvˈɪstən
            Transport=tʁanspˈɔɐt dramatische=dʁamˈaːtɪʃə Nuß=nˈʊs""",
        fr="""psyché=psiʃe oued=wɛd ottoman=otomɑ̃ corpulent=kɔʁpylɑ̃ Mandela=mɑ̃dela revenus=ʁəvny preuve=pʁœv
            Dufresne=dyfʁɛn Jean=ʒɑ̃""",
    ),
)
def test_exceptions_and_corrections_mend_rare_words_and_spare_common_ones(lang, word, expected):
    says(lang, word, expected)


def test_a_french_word_with_one_reading_does_not_hang_on_the_tagger():
    says("fr", "corpulent", "kɔʁpylɑ̃", "VERB")
    says("fr", "président", "pʁezid", "VERB")
    says("fr", "président", "pʁezidɑ̃", "NOUN")


@pytest.mark.parametrize("lang", ["en-GB", "fr"])
def test_halving_finds_the_exceptions_from_the_first_to_the_last(lang):
    path = lexicon_path(lang, load_rules(lang, "language")["exceptions"])
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    for line in (*lines[::50], lines[-1]):
        key, ipa = line.split(" ", 1)
        word, _, pos = key.partition("/")
        assert exception(word, pos or "X", lang) == parse_ipa(ipa, lang)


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
