"""From an `Utterance` to its `Prosody`."""

import zlib
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ttsprosody.core.draft import Draft
from ttsprosody.core.languages import load_rules
from ttsprosody.core.prosody import Prosody, join_prosodies
from ttsprosody.core.utterance import Utterance, cut_sentence, relabelled
from ttsprosody.errors import InputError
from ttsprosody.models.protocol import Sampler
from ttsprosody.models.rules.tunes import apply_tunes
from ttsprosody.synthesis.sentence_plan import SentencePlan, share_pauses
from ttsprosody.synthesis.setup import Options, Setup

_CHANGE_OF_SPEAKER_MS = 60.0


def _emphasised(utt: Utterance, prosody: Prosody, key: str) -> Prosody:
    """With the language's ``lengthening`` or ``gain_db`` on each word that markup emphasises."""
    if not (utt.words.emphasis > 0).any():
        return prosody
    levels = np.array([key == "lengthening", *load_rules(utt.lang, "tunes")["focus"][key]])
    values = levels[np.maximum(utt.words.emphasis, 0)[utt.phones.word_index]]
    if key == "lengthening":
        return replace(prosody, duration_ms=prosody.duration_ms * values)
    return replace(prosody, gain_db=prosody.gain_db + values)


def change_pitch(prosody: Prosody, options: Options) -> Prosody:
    """With the pitch shift and range that were asked for."""
    if (options.pitch_range, options.pitch_shift) == (1, 0):
        return prosody
    reference_hz = prosody.reference_hz * 2 ** (options.pitch_shift / 12)
    return replace(
        prosody, f0_semitones=prosody.f0_semitones * options.pitch_range, reference_hz=reference_hz
    )


def predict_prosody(utt: Utterance, setup: Setup) -> Prosody:
    """Run the slots in order. For the models, a phone that the language lacks is the nearest that it has."""
    options, known = setup.options, utt.inventory
    if not known.phones.keys() >= set(utt.phones.symbol):
        utt = relabelled(utt, map(known.stand_in, utt.phones.symbol))

    def run(slot: str, prosody: Prosody) -> Prosody:
        model = setup.models[slot]
        if options.seed is not None and isinstance(model, Sampler):
            # Seeded by the words too, so that a sentence is the same wherever in a text it is spoken.
            words = zlib.crc32(" ".join(utt.words.text).encode(errors="replace"))
            return model.sample(utt, prosody, np.random.default_rng([int(options.seed) % 2**64, words]))
        return model.predict(utt, prosody)

    prosody = run("pauses", Prosody.blank(utt, reference_hz=setup.voice.pitch_hz))
    prosody = _emphasised(utt, run("duration", prosody), "lengthening")
    prosody = apply_tunes(utt, run("pitch", prosody), setup.models["pitch"])
    prosody = _emphasised(utt, run("intensity", prosody), "gain_db")
    if options.rate != 1:
        from ttsprosody.models.rate import change_rate

        prosody = change_rate(utt, prosody, options.rate, setup.style)
    return change_pitch(prosody, options)


def _tones(draft: Draft) -> Iterator[tuple[int, str]]:
    for index, word in enumerate(draft.words):
        if word.accent:
            yield index, word.accent[1]
        if word.boundary_tone:
            yield index, word.boundary_tone


def predict_sentences(sentences: Iterable[tuple[Draft, Utterance]], setup: Setup) -> Iterator[SentencePlan]:
    """The prosody of each sentence, from the voice and models that its markup asks for."""
    setups = {(setup.lang, "", "", ""): setup}
    for draft, utt in sentences:
        if (request := (draft.lang, draft.voice, draft.sex, draft.region)) not in setups:
            setups[request] = setup.for_passage(*request)
        plan = SentencePlan(utt, predict_prosody(utt, setups[request]), setups[request])
        if tones := tuple(_tones(draft)):
            # `apply_markup` draws them, once timing is final.
            plan.prosody = replace(plan.prosody, tones=tones)
        plan.is_followed = draft.ends_paragraph or draft.ends_block
        if draft.continues:
            plan.set_pause(-1, _CHANGE_OF_SPEAKER_MS * (3 if utt.words.punctuation[-1] else 1))
        yield plan


def predict_utterance(utt: Utterance, setup: Setup) -> Prosody:
    """Sentence by sentence, with the silences that speaking puts around them."""
    if not isinstance(utt, Utterance):
        raise InputError(
            f"predict takes an Utterance, not {type(utt).__name__}. For text, use plan or label."
        )
    setup = setup.in_language(utt.lang)
    plans = (
        SentencePlan(one, predict_prosody(one, setup), setup, is_followed=row.ends_paragraph)
        for row in utt.sentences
        for one in cut_sentence(utt, row.index)[:1]
    )
    return join_prosodies([plan.prosody for plan in share_pauses(plans, setup.options.rate)])
