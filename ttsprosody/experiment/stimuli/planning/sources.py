"""An item's first plan: from text, phones, a ``.pho`` or a recording."""

from dataclasses import replace
from itertools import groupby
from pathlib import Path

import numpy as np

from ttsprosody.core.draft import Draft, Word
from ttsprosody.core.phone_strings import draft_of, read_phones
from ttsprosody.core.phonetics.inventory import inventory
from ttsprosody.core.phonetics.ipa import NUCLEUS, describe
from ttsprosody.core.phonetics.transcription import Pronunciation
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance, assemble_as_given
from ttsprosody.errors import PhoError, TextError
from ttsprosody.experiment.design_file import Node
from ttsprosody.experiment.stimuli.design.items import Item
from ttsprosody.experiment.stimuli.design.placeholders import blamed, path_in
from ttsprosody.experiment.stimuli.design.streams import Even
from ttsprosody.experiment.stimuli.design.voice_selection import ChosenVoice, plain_ipa, sounds_of
from ttsprosody.experiment.stimuli.plan import Plan
from ttsprosody.mbrola.pho import read_pho
from ttsprosody.mbrola.score import PhoScore, score_lines
from ttsprosody.mbrola.voice import Voice, voice_language
from ttsprosody.synthesis.pipeline import plan_text, synthesise
from ttsprosody.synthesis.prosody_prediction import change_pitch, predict_prosody
from ttsprosody.synthesis.sentence_plan import Cue
from ttsprosody.text.documents import read_document
from ttsprosody.training.copying import PART_OF_SLOT, PARTS, plan_copy

_UNREADABLE = "ʔ"
"""Stands for a symbol whose sound cannot be told: edits then take it for a voiceless consonant."""
_FLUSH_MS = 0.1


def own_symbols(voice: Voice) -> dict[str, str]:
    """Each of a voice's symbols, with the one IPA phone that it is mostly."""

    def core(name: str) -> str:
        phones = voice.phone_map.reading(name) or (_UNREADABLE,)
        return next((ipa for ipa in phones if getattr(describe(ipa), "syllabic", False)), phones[0])

    return {name: core(name) for name in voice.phones if name != voice.silence}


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


def _pho_prosody(utt: Utterance, score: PhoScore, voice: Voice) -> Prosody:
    length_ms = np.array([line.duration_ms for line in score.lines])
    length_ms = np.floor(length_ms * voice.sample_rate / 1000 + 1e-6) * 1000 / voice.sample_rate
    start_ms = np.cumsum(length_ms) - length_ms
    sounding = np.flatnonzero([line.name != voice.silence for line in score.lines])
    end_ms = (start_ms + length_ms)[sounding]
    # A silence of no length still parts two diphones.
    is_parted = np.append(np.diff(sounding) > 1, False)
    pause_ms = np.where(is_parted, np.maximum(np.append(start_ms[sounding[1:]], 0) - end_ms, _FLUSH_MS), 0)
    points = [(row, at / 100, hz) for row, line in enumerate(score.lines) for at, hz in line.pitch]
    times = [start_ms[row] + at * length_ms[row] for row, at, _ in points]
    phone_of = {row: index for index, row in enumerate(sounding.tolist())}
    own = [(phone_of[row], at, hz) for row, at, hz in points if row in phone_of]
    # A point in a silence belongs to no phone, so the phones beside it keep the pitch that it gave them.
    for row in {row for row, _, _ in points if row not in phone_of}:
        after = int(np.searchsorted(sounding, row))
        for index, at in ((after - 1, 1.0), (after, 0.0)):
            if 0 <= index < len(sounding):
                edge_ms = start_ms[sounding[index]] + at * length_ms[sounding[index]]
                own.append((index, at, float(np.interp(edge_ms, times, [point[2] for point in points]))))
    index, fraction, hz = np.array(sorted(own, key=lambda point: point[:2])).T
    return replace(
        Prosody.blank(utt, reference_hz=voice.pitch_hz),
        duration_ms=length_ms[sounding],
        pause_ms=pause_ms,
        f0_phone_index=index.astype(np.intp),
        f0_fraction=fraction,
        f0_semitones=hz_to_semitones(hz, voice.pitch_hz),
    )


def _from_pho(path: Path, chosen: ChosenVoice, repair: bool) -> tuple[Utterance, Prosody, PhoScore]:
    """Each stretch between silences counts as a word."""
    voice = chosen.setup.voice
    score, ipa = score_lines(read_pho(path), voice, strict=not repair), own_symbols(voice)
    names = [line.name for line in score.lines]
    stretches = [tuple(run) for sounds, run in groupby(names, ipa.__contains__) if sounds]
    if not stretches:
        raise PhoError(f"{path} holds no phone. Write one a line, as its name, duration in ms and pitch.")
    phones = (Pronunciation(tuple(ipa[name] for name in run), (0,) * len(run)) for run in stretches)
    words = [Word("".join(run), (0, 0), citation=one) for run, one in zip(stretches, phones, strict=True)]
    utt = assemble_as_given(draft_of(words, "", chosen.setup.lang))
    return utt, _as_given(_pho_prosody(utt, score, voice), chosen), score


def _copied_parts(condition: Node) -> list[str]:
    """Unless told, everything for which the condition names no model."""
    predicted = {part: slot for slot, part in PART_OF_SLOT.items() if slot in condition}
    if "copy" not in condition:
        return [part for part in PARTS if part not in predicted]
    parts = [part.choice(PARTS, "part of a recording") for part in condition["copy"].elements()]
    for part in parts:
        if part in predicted:
            slot = predicted[part]
            raise condition[slot].error(f"this {slot} model would never run, as 'copy' has {part}. Drop one.")
    return parts


def _from_recording(item: Item, condition: Node, chosen: ChosenVoice, text: str) -> tuple[Utterance, Prosody]:
    return plan_copy(
        chosen.setup,
        path_in(item.node["recording"]),
        text,
        labels=path_in(item.node["textgrid"]) if "textgrid" in item.node else None,
        parts=_copied_parts(condition),
        keep_pitch=condition.get("keep_pitch", False).boolean(),
    )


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
    voice, symbols = setup.voice, None
    repairs: tuple[str, ...] = ()
    cues: tuple[Cue, ...] = ()
    if "text" in condition and source not in ("text", "ssml"):
        raise condition["text"].error(f"'text' replaces text, but the item {item.name!r} has {source!r}.")
    if source in ("text", "ssml", "recording") and not chosen.speaks_text:
        raise node.error(
            f"the voice {voice.name} has no language, so it cannot speak text. "
            "Give the item as 'phones', 'ipa' or 'pho', or choose another voice."
        )
    with blamed(node):
        if source in ("text", "ssml"):
            text = condition.get("text", node.text()).text()
            utt, prosody = plan_text(text, source == "ssml" or None, setup)
            cues = _cues(text, source == "ssml" or None, chosen) if "mark" in text and "<" in text else ()
        elif source == "recording":
            utt, prosody = _from_recording(item, condition, chosen, item.columns["text"])
        elif source == "pho":
            utt, prosody, score = _from_pho(path_in(node), chosen, condition.get("repair", False).boolean())
            symbols = tuple(line.name for line in score.lines if line.name != voice.silence)
            repairs = tuple(str(one).removeprefix(f"{path_in(node).parent}/") for one in score.repairs)
        else:
            if source == "ipa":
                draft = _from_ipa(node.text(), chosen)
            else:
                draft, spelled = read_phones(node.text(), own_symbols(voice), setup.lang)
                symbols = tuple(spelled)
            utt = assemble_as_given(draft)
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
        fade_ms=item.even.fade_ms if item.even else 0,
        repairs=repairs,
        cues=cues,
    )
