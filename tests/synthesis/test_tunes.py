"""Tunes over every pitch model of every shipped style, measured in the rendered audio."""

from functools import cache
from types import SimpleNamespace

import numpy as np
import parselmouth
import pytest

from ttsprosody import Prosody, Style, Synthesizer, label
from ttsprosody.files.cache import data_path
from ttsprosody.models.protocol import SLOTS
from ttsprosody.models.registry import list_models
from ttsprosody.models.rules.tunes import apply_tunes

PITCH_MODELS = ["rules", "regression", "cart", "memoint", "wavelet", "best"]
# A clause, a wh-question, a choice, a list, and a word of the clause to emphasise.
ENGLISH = (
    "Mary owned a lovely villa",
    "Where will Mary live in June?",
    "Will you have melon or lemon?",
    "We need melon, lemon and wine.",
    "Mary",
)
TEXTS = {
    "en-US": ENGLISH,
    "en-GB": ENGLISH,
    "de": (
        "Maria wohnt in einer Villa",
        "Wo will Maria im Juni wohnen?",
        "Willst du Melone oder Mango?",
        "Wir wollen Melone, Mango und Wein.",
        "Maria",
    ),
    "es": (
        "Marina vive en una villa",
        "¿Dónde vive Marina en enero?",
        "¿Quieres melón o vino?",
        "Quiero melón, mango y vino.",
        "Marina",
    ),
    "fr": (
        "Marina vit dans une villa",
        "Où va Marina le lundi?",
        "Veux-tu du melon ou du vin?",
        "Il y a du melon, du vin et du lait.",
        "Marina",
    ),
}

everywhere = pytest.mark.parametrize(
    ("lang", "model"), [(lang, model) for lang in TEXTS for model in PITCH_MODELS]
)


@cache
def synthesizer(lang, model):
    tts = Synthesizer(lang=lang, pitch=model)
    tts.close()
    return tts


def ending(speech, index=-1):
    """Where a word's last steady voicing ends, in semitones above 100 Hz. Bursts of creak do not count."""
    start, end = speech.words[index][2:]
    start, rate = max(start - 0.1, 0), speech.sample_rate
    samples = speech.audio[int(start * rate) : int((end + 0.04) * rate)].astype(float)
    hz = parselmouth.Sound(samples, rate).to_pitch(0.005, 60, 500).selected_array["frequency"]
    runs = [run[run > 0] for run in np.split(hz, np.flatnonzero(hz == 0))]
    steady = [run for run in runs if len(run) >= 10] or [hz[hz > 0]]
    return np.median(12 * np.log2(steady[-1][-7:] / 100))


def planned(text, lang="en-US", model="best"):
    """Per word, the planned pitch in the middle of its vowels."""
    utt, prosody = synthesizer(lang, model).plan(text)
    semitones = prosody.semitones_at(prosody.time_ms(utt.syllable_nucleus, 0.5))
    return [semitones[utt.syllables.word_index == index] for index in range(len(utt.words))]


def last_of_first_phrase(tts, text):
    return int(np.argmax(tts.plan(text)[0].words.boundary == 2))


@everywhere
def test_only_a_yes_no_question_ends_high(lang, model):
    tts, (clause, wh, choice, _, _) = synthesizer(lang, model), TEXTS[lang]
    question = ending(tts.speak(f"{'¿' * (lang == 'es')}{clause}?"))
    for falling in (f"{clause}.", f"{clause}!", wh, choice):
        assert question >= ending(tts.speak(falling)) + 3, falling


@everywhere
def test_an_unfinished_phrase_ends_above_the_sentence(lang, model):
    tts, (clause, _, choice, items, _) = synthesizer(lang, model), TEXTS[lang]
    for text in (choice, items, f"{clause}, {clause}."):
        speech = tts.speak(text)
        assert ending(speech, last_of_first_phrase(tts, text)) >= ending(speech) + 1.5, text


@everywhere
def test_focus_and_exclamation_raise_and_a_parenthesis_lowers(lang, model, measured_pitch):
    tts, (clause, *_, word) = synthesizer(lang, model), TEXTS[lang]
    plain = tts.speak(f"{clause}.")
    focused = tts.speak(f"<speak>{clause.replace(word, f'<emphasis>{word}</emphasis>')}.</speak>")

    def lead(speech):
        on_word, after = (
            measured_pitch(speech, *speech.words[0][2:]),
            measured_pitch(speech, speech.words[2].start),
        )
        return np.percentile(on_word, 90) - np.percentile(after, 90)

    assert lead(focused) > lead(plain) + 2
    assert np.median(measured_pitch(tts.speak(f"{clause}!"))) > np.median(measured_pitch(plain)) + 0.5
    asides = [
        tts.speak(f"{word}{opening}{clause}{closing} {clause}.")
        for opening, closing in ((" (", ")"), (", ", ","))
    ]
    aside, main = (measured_pitch(speech, speech.words[1].start, speech.words[5].end) for speech in asides)
    assert np.median(aside) < np.median(main) - 0.5


# One word, a stressed last syllable, a voiceless coda, an unaccented pronoun.
ENDINGS = {
    "en": ("Oh", "He went away", "She took the boat", "We saw it"),
    "de": ("Oh", "Er geht ins Büro", "Sie nimmt das Boot", "Wir sehen es"),
    "es": ("Oh", "Ella comió", "Come arroz", "Quiero verlo"),
    "fr": ("Oh", "Il est parti", "Elle prend la route", "Prends-le"),
}


@pytest.mark.parametrize("voice", ["us1", "us2", "us3", "en1", "de2", "de7", "es1", "es2", "fr1", "fr4"])
def test_a_question_ends_high_and_a_statement_low_whatever_the_last_syllable(voice):
    with Synthesizer(voice) as tts:
        median = 12 * np.log2(tts.voice.pitch_hz / 100)
        for clause in ENDINGS[tts.lang[:2]]:
            statement = ending(tts.speak(f"{clause}."))
            assert statement < median - 1, clause
            assert ending(tts.speak(f"{'¿' * (tts.lang == 'es')}{clause}?")) >= statement + 5, clause


@everywhere
def test_a_statement_of_one_word_ends_low(lang, model):
    assert synthesizer(lang, model).plan("Oh.")[1].f0_semitones[-1] < -1.5


def test_a_statement_that_ends_low_is_left_as_the_model_made_it():
    utt, prosody = synthesizer("en-US", "best").plan("Mary owned a lovely villa.")
    modelled = Style.default("en-US").model("pitch").predict(utt, prosody)
    assert apply_tunes(utt, modelled) is modelled


@pytest.mark.parametrize(
    ("lang", "text", "tunes", "n_unaccented"),
    [
        ("en-US", "Thank you, John.", "statement", 2),
        ("en-US", "What's your name, please?", "wh", 1),
        ("en-US", "Are you coming, Mary?", "yes_no", 1),
        ("en-US", '"Why?" she asked.', "wh tail", 2),
        ("en-US", '"Thank you, John," she said.', "statement tail", 4),
        ("en-US", '"I know," he said, "but why?"', "statement tail wh", 0),
        ("en-US", "We visited Paris, France.", "continuation statement", 0),
        ("en-US", "This is my brother, John.", "continuation statement", 0),
        ("en-US", 'He said, "Come here."', "continuation statement", 0),
        ("en-US", "If it rains, he says nothing.", "continuation statement", 0),
        ("en-US", "It's cold today, isn't it?", "statement yes_no", 1),
        ("en-US", "<speak>Shut the door, <emphasis>John</emphasis>.</speak>", "continuation statement", 0),
        ("en-US", '<speak>Thank you,<break time="1s"/> John.</speak>', "statement tail", 2),
        ("en-US", '<speak>Are you coming,<break time="1s"/> John?</speak>', "yes_no yes_no", 1),
        ("en-US", '<speak>"Stop the car,"<break strength="none"/> she said.</speak>', "statement", 2),
        ("en-US", 'If he says "no", we leave.', "continuation statement", 0),
        ("en-US", "She sat down, added the sugar.", "continuation statement", 0),
        ("en-US", "Strawberries, bananas, children.", "continuation continuation statement", 0),
        ("en-US", "It's cold, isn't it, John?", "statement yes_no", 2),
        ("de", "Kommst du morgen, oder nicht?", "list alternative", 0),
        ("es", "Vienes mañana, ¿no?", "statement yes_no", 0),
        ("es", "Hola, Daniel.", "statement", 1),
        ("fr", "Elle se leva, fit la vaisselle.", "continuation statement", 0),
        ("fr", "— Non, dit le capitaine.", "statement tail", 3),
        ("de", "„Nein“, sagte der Arzt.", "statement tail", 3),
        ("de", "Du kommst morgen, oder?", "statement yes_no", 0),
        ("es", "—No —dijo el doctor.", "statement tail", 3),
        ("fr", "— Non, dit-il.", "statement tail", 2),
        ("fr", "Tu viens, s'il te plaît ?", "yes_no", 3),
    ],
)
def test_the_labels_show_tails_and_tags(lang, text, tunes, n_unaccented):
    utt, _ = synthesizer(lang, "best").plan(text)
    assert " ".join(utt.phrases.tune) == tunes
    assert np.argmax(utt.words.prominence[::-1] > 0) == n_unaccented


@pytest.mark.parametrize("model", PITCH_MODELS)
def test_a_compound_is_heard_with_its_accent_on_the_first_word(model):
    *_, before, rail, station = planned("We waited at the railway station.", model=model)
    assert rail[0] > station.max() + 3 and rail[0] > before[0] - 1.5


def test_the_conversational_style_moves_more_and_drives_a_british_voice():
    text = "I really wanted to see the new film, but nobody would come."
    reading, lively = (Synthesizer("en1", style=name).plan(text)[1] for name in ("en-US", "conversational"))
    assert lively.f0_semitones.std() > reading.f0_semitones.std()


def test_a_tune_that_the_model_has_learned_is_left_to_it():
    utt, prosody = synthesizer("en-US", "rules").plan("Is it a lovely villa?")
    modelled = Style("en-US").model("pitch").predict(utt, prosody)
    assert apply_tunes(utt, modelled, SimpleNamespace(learned_tunes=("yes_no",))) is modelled
    assert apply_tunes(utt, modelled, SimpleNamespace(learned_tunes=("wh",))).f0_semitones[-1] > 5


@pytest.mark.parametrize("model", PITCH_MODELS)
def test_speech_falls_before_a_tail_which_stays_low_and_level(model, measured_pitch):
    speech = synthesizer("en-US", model).speak('"No," said Dr. Lee.')
    spoken, tail = (
        measured_pitch(speech, *speech.words[0][2:]),
        measured_pitch(speech, speech.words[1].start + 0.1),
    )
    peak, (low, high) = np.percentile(spoken, 90), np.percentile(tail, [10, 90])
    assert ending(speech, 0) < peak - 3 and high < peak - 3 and high - low < 3


@everywhere
def test_a_paragraph_opens_high_varies_and_closes_low(lang, model):
    sentence = f"{TEXTS[lang][0]}."
    utt, prosody = synthesizer(lang, model).plan(f"{sentence} {sentence} {sentence} {sentence}\n\n{sentence}")
    modelled, vowel_ms = (
        Style.default(lang).model("pitch", model).predict(utt, prosody),
        prosody.time_ms(utt.syllable_nucleus, 0.5),
    )
    shift = apply_tunes(utt, modelled).semitones_at(vowel_ms) - modelled.semitones_at(vowel_ms)
    # A statement's last syllables may be lowered for being a statement's.
    first, second, third, last, next_first = shift.reshape(5, -1)[:, :-2].mean(axis=1)
    assert [first, next_first] == pytest.approx([0, 0], abs=1e-6)
    assert last + 0.3 < second < third - 0.3 < -0.5


@pytest.mark.parametrize("lang", TEXTS)
def test_successive_commas_do_not_repeat_one_tune(lang):
    clause = TEXTS[lang][0]
    words, n_words = planned(f"{clause}, {clause}, {clause}.", lang), len(clause.split())
    assert np.abs(words[n_words - 1] - words[2 * n_words - 1]).max() > 1


def test_a_spanish_question_mark_scopes_its_tune():
    utt, _ = Synthesizer(lang="es").plan("Si llueve, ¿vienes? ¡Claro!")
    assert list(utt.phrases.tune) == ["continuation", "yes_no", "exclamation"]


@pytest.mark.parametrize("lang", ["en-US", "en-GB", "de", "es", "fr", "nl", "it", "pt-BR", "pl"])
def test_a_shipped_style_is_the_default_and_has_every_model_and_a_credit(lang):
    style = Style.default(lang)
    assert (style.lang, style.defaults["duration"], style.defaults["pitch"]) == (lang, "best", "best")
    assert style.about["credit"]
    for slot in SLOTS:
        for name in list_models(slot):
            utt = label("21, 22, 3.", lang=lang, style=style, prominence=name if slot == SLOTS[0] else None)
            prosody = Prosody.blank(utt)
            for one in SLOTS[1:]:
                prosody = style.model(one, name if one == slot else None).predict(utt, prosody)
            assert 1 < prosody.total_ms / 1000 < 4.5


def test_the_shipped_styles_stay_under_24_mb():
    assert (
        sum(path.stat().st_size for path in data_path("voices", "styles").rglob("*") if path.is_file()) < 24e6
    )


@pytest.mark.parametrize("model", PITCH_MODELS)
@pytest.mark.parametrize("text", ["Il fait beau.", "Le train arrive à la gare demain matin."])
def test_a_french_statement_falls_but_not_into_creak(model, text):
    assert -6.2 < synthesizer("fr", model).plan(text)[1].f0_semitones.min() < -2
