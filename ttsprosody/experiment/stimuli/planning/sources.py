"""An item's first plan: from text, phones, a ``.pho`` or a recording."""

from dataclasses import replace

import numpy as np

from ttsprosody.core.draft import Draft
from ttsprosody.core.phone_strings import read_phones
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import NUCLEUS
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance, assemble_as_given
from ttsprosody.errors import TextError
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.items import Item
from ttsprosody.experiment.stimuli.design.placeholders import blamed, path_in
from ttsprosody.experiment.stimuli.design.streams import Even
from ttsprosody.experiment.stimuli.design.voice_selection import ChosenVoice, plain_ipa, sounds_of
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.experiment.stimuli.planning.recordings import from_recording
from ttsprosody.experiment.stimuli.planning.scores import from_pho, own_symbols
from ttsprosody.mbrola.voice import Voice, voice_language
from ttsprosody.synthesis.pipeline import plan_text, synthesise
from ttsprosody.synthesis.prosody_prediction import change_pitch, predict_prosody
from ttsprosody.synthesis.sentence_plan import Cue
from ttsprosody.text.documents import read_document


def _from_ipa(text: str, chosen: ChosenVoice) -> Draft:
    """Only what the voice can say as it is written. The nearest phone will not do for an experiment."""
    voice, known, ipa = chosen.setup.voice, inventory(chosen.setup.lang), plain_ipa(text)
    phones = (*sounds_of(voice), *(known.phones if chosen.speaks_text else ()))
    try:
        return read_phones(
            known.doubled(ipa) if chosen.speaks_text else ipa, {one: one for one in phones}, known.lang
        )[0]
    except TextError as error:
        if chosen.is_bare and (own := voice_language(voice.name)):
            raise TextError(f"{error} For the phones of its language, add `lang: {own}`.") from None
        raise


def _as_given(prosody: Prosody, chosen: ChosenVoice) -> Prosody:
    """Prosody that no model made, at the condition's rate, pitch shift and range."""
    rate = chosen.setup.options.rate
    faster = replace(prosody, duration_ms=prosody.duration_ms / rate, pause_ms=prosody.pause_ms / rate)
    return change_pitch(faster, chosen.setup.options)


def _even(utt: Utterance, even: Even, voice: Voice) -> Prosody:
    blank = Prosody.blank(utt, reference_hz=voice.pitch_hz)
    timed = replace(blank, duration_ms=np.where(utt.phones.part == NUCLEUS, even.vowel_ms, even.consonant_ms))
    level = hz_to_semitones(even.pitch_hz or voice.pitch_hz, voice.pitch_hz)
    return timed.with_contour([0, timed.total_ms], [level, level])


def _check_syllables(utt: Utterance, node: Node) -> None:
    """A stream's control, test items and turns are all made from the syllables as they are written."""
    n_found = np.bincount(utt.syllables.word_index)
    for word, count in zip(node.text().split(" | "), n_found, strict=False):
        if "." not in word and count > 1:
            raise node.error(f"{word!r} has {count} syllables. Put dots between them, as in tu.pi.ro.")


def _cues(text: str, ssml: bool | None, chosen: ChosenVoice) -> tuple[Cue, ...]:
    """The SSML marks, by the words of the whole text."""
    cues, n_words = [], 0
    for plan in synthesise(read_document(text, ssml=ssml, lang=chosen.setup.lang), chosen.setup).plans:
        cues += [cue._replace(word_index=n_words + cue.word_index) for cue in plan.cues]
        n_words += len(plan.utt.words)
    return tuple(cues)


def first_plan(item: Item, condition: Node, chosen: ChosenVoice) -> Plan:
    """The item as the condition's voice and models say it, before any manipulation."""
    setup, source, node = chosen.setup, item.source, item.node[item.source]
    voice, symbols, recording = setup.voice, None, None
    repairs: tuple[str, ...] = ()
    cues: tuple[Cue, ...] = ()
    if "text" in condition and source not in ("text", "ssml"):
        raise condition["text"].error(f"'text' replaces text, but the item {item.name!r} has {source!r}.")
    if source in ("text", "ssml", "recording") and not chosen.speaks_text:
        raise node.error(
            f"the voice {voice.name} has no language, so it cannot speak text. "
            "Give the item as 'phones', 'ipa' or 'pho', or choose another voice."
        )
    if source != "recording" and condition.get("sound", "voice").text() != "voice":
        raise condition["sound"].error(
            f"the item {item.name!r} has no 'recording'. Add one, or narrow 'where'."
        )
    with blamed(node):
        if source in ("text", "ssml"):
            text = condition.get("text", node.text()).text()
            utt, prosody = plan_text(text, source == "ssml" or None, setup)
            cues = _cues(text, source == "ssml" or None, chosen) if "mark" in text and "<" in text else ()
        elif source == "recording":
            utt, prosody, recording = from_recording(item, condition, chosen)
        elif source == "pho":
            may_repair = condition.get("repair", False).boolean()
            utt, prosody, score = from_pho(path_in(node), item.columns["text"], chosen, may_repair)
            prosody = _as_given(prosody, chosen)
            symbols = tuple(line.name for line in score.lines if line.name != voice.silence)
            repairs = tuple(str(one).removeprefix(f"{path_in(node).parent}/") for one in score.repairs)
        else:
            if source == "ipa":
                draft = _from_ipa(node.text(), chosen)
            else:
                draft, spelled = read_phones(node.text(), own_symbols(voice), setup.lang)
                symbols = tuple(spelled)
            utt = assemble_as_given(draft)
            if item.even and item.columns["kind"] == "stream":
                _check_syllables(utt, node)
            prosody = (
                _as_given(_even(utt, item.even, voice), chosen) if item.even else predict_prosody(utt, setup)
            )
    return Plan(
        utt=utt,
        prosody=prosody,
        voice=chosen.options.get("voice", voice.name),
        voice_hz=voice.pitch_hz,
        is_bare=chosen.is_bare,
        symbols=symbols,
        recording=recording,
        is_stream=item.even is not None and item.columns["kind"] == "stream",
        fade_ms=item.even.fade_ms if item.even else 0,
        repairs=repairs,
        cues=cues,
    )
