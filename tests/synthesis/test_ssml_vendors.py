"""SSML as Amazon Polly, Google and Azure write it."""

import numpy as np
import pytest

from ttsprosody import Synthesizer, label
from ttsprosody.synthesis.frontend import FrontEnd
from ttsprosody.text.documents import read_document

TTS = Synthesizer("us1", style="rules")
AZURE = (
    '<speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" '
    'xmlns:mstts="https://www.w3.org/2001/mstts" xml:lang="en-US">'
    '<voice name="en-US-JennyNeural">{}</voice></speak>'
)


def words(markup, lang="en-US"):
    return " ".join(label(markup, lang=lang, ssml=True).words.text).lower()


def phones(markup, lang="en-US"):
    (draft,) = FrontEnd(lang).analyse(read_document(markup, ssml=True))
    return str(draft.words[-1].citation)


def gaps(markup):
    speech = TTS.speak(markup, ssml=True)
    edges = [0, *(time for word in speech.words for time in word[2:]), speech.duration]
    return np.diff(edges)[::2]


@pytest.mark.parametrize(
    ("around", "voice", "lang"),
    [
        ("fr-FR", 'name="fr-FR-DeniseNeural"', "fr"),
        ("en-US", 'name="de-DE-KatjaNeural"', "de"),
        ("en-US", 'name="fr-CA-Wavenet-B"', "fr"),
        ("en-US", 'name="Microsoft Server Speech Text to Speech Voice (es-ES, ElviraNeural)"', "es"),
        ("en-US", 'language="fr-FR" gender="female"', "fr"),
        ("fr-FR", 'name="Celine"', "fr"),
        ("de-DE", 'name="en-US-AvaMultilingualNeural"', "de"),
        ("en-US", 'name="de-DE-FlorianMultilingualNeural"', "de"),
        ("de-DE", 'name="zh-CN-YunxiNeural"', "de"),
        ("fr-FR", 'name="en1"', "en-GB"),
    ],
)
def test_a_voice_that_we_lack_leaves_its_language_or_the_one_around_it(around, voice, lang):
    document = read_document(f'<speak xml:lang="{around}"><voice {voice}>12</voice></speak>')
    assert [draft.lang for draft in FrontEnd("en-US").analyse(document)] == [lang]


@pytest.mark.parametrize(
    ("around", "written", "standard"),
    [
        (AZURE, 'rate="0%" pitch="0%" volume="0%"', 'rate="100%"'),
        ("{}", 'rate="0%" pitch="0%"', 'rate="100%"'),
        (AZURE, 'rate="10%" pitch="60%" volume="20%"', 'rate="110%" pitch="+60%" volume="+20%"'),
        ('<voice name="en-GB-RyanNeural" xml:lang="en-US">{}</voice>', 'rate="10%"', 'rate="+10%"'),
        ("{}", 'pitch="10%"', 'pitch="+10%"'),
        ('<voice name="en-US-Neural2-F">{}</voice>', 'rate="80%" pitch="60%"', 'rate="-20%" pitch="+60%"'),
        ("{}", 'amazon:max-duration="300ms"', 'duration="300ms"'),
        ("{}", 'amazon:max-duration="9s"', 'rate="100%"'),
        ("{}", 'rate="brisk" pitch="+2st"', 'pitch="+2st"'),
    ],
)
def test_vendors_prosody_is_the_standards_in_other_words(around, written, standard):
    ours = TTS.speak(around.format(f"<prosody {written}>Good morning.</prosody>"), ssml=True)
    theirs = TTS.speak(f"<prosody {standard}>Good morning.</prosody>", ssml=True)
    assert ours.pho == theirs.pho and np.allclose(ours.audio, theirs.audio)


@pytest.mark.parametrize(
    ("element", "warning"),
    [
        ('<break time="3"/>two', 'time="3" is not valid'),
        ('<break strength="huge"/>two', "strength="),
        ('<prosody rate="1%" volume="11!" duration="soon" contour="up">two</prosody>', "Stay within 10%"),
        ('<emphasis level="loud">two</emphasis>', "level="),
        ('<voice gender="robot">two</voice>', "gender="),
        ('<w role="my:own">two</w>', "role="),
        ('<phoneme ph="k#t">2</phoneme>', "'#' is not an IPA phone"),
        ('<phoneme ph="#"/>two', "'#' is not an IPA phone"),
        ('<phoneme alphabet="x-amazon-pinyin" ph="bo2">2</phoneme>', "Unknown alphabet"),
        ('<phoneme alphabet="ups" ph="T ZZ">two</phoneme>', "not a phone of ups"),
        ("<sub>two</sub>", "needs the attribute alias"),
        ('<mstts:silence type="Sideways" value="1s"/>two', "type="),
        ('<mstts:express-as style="sad">two</mstts:express-as>', "not supported"),
        ('<amazon:effect name="whispered">two</amazon:effect>', "not supported"),
        ('<lexicon uri="words.pls"/>two', "--lexicon"),
        ('<audio src="two.mp3"><desc>a number</desc>two</audio>', "not fetched"),
    ],
)
def test_what_we_do_not_know_costs_a_warning_and_its_own_effect(caplog, element, warning):
    _, prosody = TTS.plan(f"<speak>One {element} three.</speak>")
    assert np.array_equal(prosody.end_ms, TTS.plan("<speak>One two three.</speak>")[1].end_ms)
    assert warning in caplog.text and "SSML line 1" in caplog.text


@pytest.mark.parametrize(
    ("kind", "form", "text", "expected"),
    [
        ("duration", "", "01:18:30", "one hour eighteen minutes and thirty seconds"),
        ("duration", "ms", "01:18", "one minute and eighteen seconds"),
        ("duration", "h:m", "5:30", "five hours and thirty minutes"),
        ("duration", "s:ms", "2:250", "two seconds and two hundred fifty milliseconds"),
        ("duration", "", "PT2H", "two hours"),
        ("time", "", "1'21\"", "one minute and twenty one seconds"),
        ("time", "hms12", "1:14:32", "one fourteen and thirty two seconds"),
        ("date", "", "????0922", "september twenty second"),
        ("date", "", "20230922", "september twenty second twenty twenty three"),
        ("date", "yyyymmdd", "202309??", "september twenty twenty three"),
        ("number_digit", "", "120", "one two zero"),
        ("digits", "", "-12.5", "minus one two point five"),
        ("digits", "", "1,234", "one two three four"),
        ("unit", "", "10 foot", "ten feet"),
        ("name", "", "ED", "ed"),
    ],
)
def test_vendors_kinds_of_say_as(caplog, kind, form, text, expected):
    assert words(f'<say-as interpret-as="{kind}" format="{form}">{text}</say-as>') == expected
    assert not caplog.text


def test_mathml_is_read_as_its_formula():
    formula = "<msup><mi>x</mi><mn>2</mn></msup><mo>=</mo><mn>9</mn><annotation>no</annotation>"
    assert words(f"So<math>{formula}</math>here") == "so x squared equals nine here"


def test_a_duration_agrees_in_other_languages():
    markup = '<say-as interpret-as="duration">1:01:02</say-as>'
    assert words(markup, "de") == "eine stunde eine minute und zwei sekunden"


@pytest.mark.parametrize("kind", ["expletive", "bleep"])
def test_an_expletive_leaves_a_gap(kind):
    markup = f'Oh <say-as interpret-as="{kind}">darn it</say-as> no'
    assert words(markup) == "oh no" and gaps(markup)[1] > 0.3


@pytest.mark.parametrize(
    ("lang", "alphabet", "written", "expected"),
    [
        ("en-US", "cmu-arpabet", "T AH0 M EY1 T OW2", "t ə m ˈeɪ t ˌoʊ"),
        ("en-US", "sapi", "s ax r - v ey 1", "s ɚ v ˈeɪ"),
        ("en-US", "x-microsoft-sapi", "h er 1 r t", "h ˈɝ t"),
        ("en-US", "ups", "H EH . S1 L O + UH", "h ɛ l ˈoʊ"),
        ("de", "sapi", "n a 1 x t - l ih x - t ax r", "n ˈa x t l ɪ ç t ɐ"),
        ("fr", "sapi", "b on - zh uw 1 r", "b ɔ̃ ʒ ˈu ʁ"),
        ("es", "sapi", "p e 1 - rr o", "p ˈe r o"),
        ("en-US", "ipa", "təmei̥ɾou̥", "t ˈə m eɪ ɾ oʊ"),
        ("en-US", "x-sampa", "he.&quot;lou", "h eɪ l ˈoʊ"),
        ("en-GB", "ipa", "ˈnoizi", "n ˈɔɪ z i"),
        ("de", "ipa", "ˈhaus", "h ˈaʊ s"),
        ("fr", "ipa", "ˈnaif", "n ˈa i f"),
        ("is", "ipa", "ˈn̥iːvʏr̥", "n̥ ˈiː v ʏ r̥"),
        ("is", "x-sampa", "n_0ei", "n̥ ˈei"),
        ("en-US", "ipa", "ˈpl̥eɪ", "p l ˈeɪ"),
    ],
)
def test_phonetic_alphabets(lang, alphabet, written, expected):
    assert phones(f'<phoneme alphabet="{alphabet}" ph="{written}">x</phoneme>', lang) == expected


@pytest.mark.parametrize(
    ("before", "role", "word", "expected"),
    [
        ("I", "amazon:VB", "read", "ɹ ˈi d"),
        ("I will", "amazon:VBD", "read", "ɹ ˈɛ d"),
        ("He plays the", "amazon:SENSE_1", "bass", "b ˈæ s"),
        ("We caught a", "amazon:DEFAULT", "bass", "b ˈeɪ s"),
        ("They will", "claws:NN1", "wind", "w ˈɪ n d"),
        ("We", "amazon:JJ", "live", "l ˈaɪ v"),
    ],
)
def test_a_role_chooses_a_homographs_reading(before, role, word, expected):
    assert phones(f'{before} <w role="{role}">{word}</w>') == expected


def test_azures_silences_hold_for_their_voice():
    kinds = {
        "Leading": 900,
        "Leading-exact": 300,
        "Comma-exact": 50,
        "Sentenceboundary-exact": 700,
        "Tailing-exact": 600,
    }
    settings = "".join(f'<mstts:silence type="{kind}" value="{ms}ms"/>' for kind, ms in kinds.items())
    assert gaps(AZURE.format(f"{settings}Well, yes. Go.")) == pytest.approx([0.3, 0.05, 0.7, 0.6], abs=0.002)
    extra = gaps(AZURE.format('<mstts:silence type="Sentenceboundary" value="1s"/>Yes. Go.'))
    assert extra - gaps(AZURE.format("Yes. Go.")) == pytest.approx([0, 1, 0], abs=0.002)


def test_azures_bookmarks_durations_and_breaks_without_a_unit():
    speech = TTS.speak(
        AZURE.format('<mstts:audioduration value="2s"/>One <break time="500"/><bookmark mark="b"/>two')
    )
    one, two = speech.words
    assert (two.start - one.end, two.end - one.start) == pytest.approx((0.5, 2), abs=0.005)
    assert [tuple(mark) for mark in speech.marks] == [("b", pytest.approx(two.start))]


@pytest.mark.parametrize(("container", "begin"), [("seq", "2.0s"), ("par", "ask.end+2s")])
def test_googles_media_follow_each_other(container, begin):
    parts = '<media xml:id="ask" begin="0.5s"><speak>Who</speak></media>'
    parts += f'<media begin="{begin}"><speak>Cats</speak></media>'
    assert gaps(f"<speak><{container}>{parts}</{container}></speak>")[:2] == pytest.approx(
        [0.5, 2], abs=0.002
    )


@pytest.mark.parametrize(
    ("text", "is_hinted"),
    [
        ('Hello <break time="1s"/> world', True),
        ("Say <emphasis>it</emphasis>", True),
        ("If a <b or w> c", False),
    ],
)
def test_ssml_in_plain_text_gets_a_hint(caplog, text, is_hinted):
    label(text, lang="en-US")
    assert ("<speak>" in caplog.text) == is_hinted
