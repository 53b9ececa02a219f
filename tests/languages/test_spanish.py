import numpy as np
import pytest

from ttsprosody import Style, Synthesizer
from ttsprosody.errors import VoiceError
from ttsprosody.synthesis.frontend import FrontEnd


def analyse(text, **options):
    return FrontEnd("es", prominence=Style("es").model("prominence"), **options).utterance(text)


def syllables(text, **options):
    """As dictionaries print it: a dot between syllables, and a mark before a stressed one."""
    utt = analyse(text, **options)
    return ".".join(
        ("", "ˈ", "ˌ")[stress] + "".join(utt.phones.symbol[utt.phones.syllable_index == index])
        for index, stress in enumerate(utt.syllables.stress)
    )


def synthesizer(voice):
    try:
        return Synthesizer(voice=voice, style=Style("es"))
    except VoiceError:
        if voice in ("es1", "es2", "es3"):
            raise
        pytest.skip(f"{voice} is not installed")


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("ciudad", "θju.ˈðað"),
        ("país", "pa.ˈis"),
        ("trueno", "ˈtɾwe.no"),
        ("baile", "ˈbaj.le"),
        ("hielo", "ˈʝe.lo"),
        ("cónyuge", "ˈkon.ʝu.xe"),
        ("ser", "ˈseɾ"),
        ("honra", "ˈon.ra"),
        ("subrayar", "suβ.ra.ˈʝaɾ"),
        ("instrumento", "ins.tɾu.ˈmen.to"),
        ("fácilmente", "ˌfa.θil.ˈmen.te"),
        ("dieciséis", "dje.θi.ˈsejs"),
        ("show", "ˈtʃow"),
    ],
)
def test_words_have_their_phones_syllables_and_stress(word, expected):
    assert syllables(word) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("los ojos", "lo.ˈso.xos"),
        ("pan y agua", "ˈpa.ˈnja.ɣwa"),
        ("un vaso de vino", "ˈum.ˈba.so.ðe.ˈβi.no"),
        ("club latino", "ˈkluβ.la.ˈti.no"),
        ("para mi hijo", "pa.ɾa.mi.ˈi.xo"),
    ],
)
def test_words_run_together(text, expected):
    assert syllables(text) == expected


def test_a_pause_keeps_a_stop_a_stop():
    assert syllables("Sí, vale") == "ˈsi.ˈba.le"


def test_letters_have_their_spanish_names():
    assert syllables("DNI", register="lexical") == "ˈde.ˈe.ne.ˈi"


@pytest.mark.parametrize(
    ("text", "tunes"),
    [
        ("Si llueve, ¿vienes? ¡Claro!", ["continuation", "yes_no", "exclamation"]),
        ("Y tú ¿dónde vives?", ["continuation", "wh"]),
        ("¿Sabes qué hora es?", ["yes_no"]),
        ("¿De dónde eres?", ["wh"]),
        ("¿Quieres té o café?", ["list", "alternative"]),
    ],
)
def test_the_opening_mark_shows_where_a_question_starts(text, tunes):
    assert list(analyse(text).phrases.tune) == tunes


@pytest.mark.parametrize("words", ["Vienes mañana", "Quieres café", "Es un pájaro"])
def test_a_question_ends_three_semitones_above_its_statement(words):
    def final_hz(text):
        last = [line for line in synthesizer("es1").speak(text).pho.splitlines() if len(line.split()) > 3][-1]
        return float(last.split()[-1])

    assert 12 * np.log2(final_hz(f"¿{words}?") / final_hz(f"{words}.")) >= 3


@pytest.mark.parametrize("voice", ["es1", "es2", "es3", "es4", "mx1", "mx2", "vz1"])
def test_every_phone_is_audible_on_every_voice(voice):
    speech = synthesizer(voice).speak("El tren llega tarde y el niño va a hacer mucho ejercicio.")
    assert not speech.repairs
    for phone in speech.phones:
        samples = speech.audio[int(phone.start * speech.sample_rate) : int(phone.end * speech.sample_rate)]
        assert phone.phone == "_" or np.abs(samples).max() > 1e-3, phone


@pytest.mark.parametrize(
    ("voice", "expected"),
    [("es1", "T i L a"), ("es2", "s i L a"), ("es3", "z i Y a"), ("mx1", "s i jj a"), ("vz1", "s i* L a")],
)
def test_each_voice_uses_the_phones_that_it_has(voice, expected):
    names = [line.split()[0] for line in synthesizer(voice).speak("cilla").pho.splitlines() if line.strip()]
    assert [name for name in names if name[0] not in "_;#"] == expected.split()
