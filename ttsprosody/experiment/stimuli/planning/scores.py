"""The first plan of a `pho` item."""

from dataclasses import replace
from itertools import groupby
from pathlib import Path

import numpy as np

from ttsprosody.core.draft import Word
from ttsprosody.core.phone_strings import draft_of
from ttsprosody.core.phonetics.ipa import describe
from ttsprosody.core.phonetics.transcription import Pronunciation
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance, assemble_as_given
from ttsprosody.corpus.align.matching import counterparts
from ttsprosody.errors import PhoError, TextError
from ttsprosody.experiment.stimuli.design.voice_selection import ChosenVoice
from ttsprosody.experiment.stimuli.planning.splicing import spelled, utterance_of
from ttsprosody.mbrola.pho import read_pho
from ttsprosody.mbrola.score import PhoScore, score_lines
from ttsprosody.mbrola.voice import Voice
from ttsprosody.synthesis.pipeline import plan_text

_UNREADABLE = "ʔ"
"""Stands for a symbol whose sound cannot be told: edits then take it for a voiceless consonant."""
_FLUSH_MS = 0.1
_LEAST_MATCHED_SHARE, _LEAST_EQUAL_SHARE = 0.75, 0.5


def own_symbols(voice: Voice) -> dict[str, str]:
    """Each of a voice's symbols, with the one IPA phone that it is mostly."""

    def core(name: str) -> str:
        phones = voice.phone_map.reading(name) or (_UNREADABLE,)
        return next((ipa for ipa in phones if getattr(describe(ipa), "syllabic", False)), phones[0])

    return {name: core(name) for name in voice.phones if name != voice.silence}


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


def _with_words(phones: list[str], text: str, chosen: ChosenVoice) -> Utterance | None:
    """The phones in the words and syllables of a text, if that is what they say."""
    try:
        said = spelled(plan_text(text, False, chosen.setup)[0])
    except TextError:
        return None
    source = counterparts(phones, [one.symbol for one in said]).tolist()
    found = [(phone, said[index]) for phone, index in zip(phones, source, strict=True) if index >= 0]
    if (
        len(found) < _LEAST_MATCHED_SHARE * max(len(phones), len(said))
        or sum(phone[0] == one.symbol[0] for phone, one in found) < _LEAST_EQUAL_SHARE * len(found)
        or len({one.word_index for _, one in found}) <= said[-1].word_index
    ):
        return None
    rows, last = [], found[0][1]
    for phone, index in zip(phones, source, strict=True):
        last = said[index] if index >= 0 else last._replace(stress=0, opens_syllable=False)
        rows.append(last._replace(symbol=phone))
    return utterance_of(rows, chosen.setup.lang)


def from_pho(path: Path, text: str, chosen: ChosenVoice, repair: bool) -> tuple[Utterance, Prosody, PhoScore]:
    """Without a `text` that fits, each stretch between silences counts as a word."""
    voice = chosen.setup.voice
    score, ipa = score_lines(read_pho(path), voice, strict=not repair), own_symbols(voice)
    names = [line.name for line in score.lines]
    stretches = [tuple(run) for sounds, run in groupby(names, ipa.__contains__) if sounds]
    if not stretches:
        raise PhoError(f"{path} holds no phone. Write one a line, as its name, duration in ms and pitch.")
    phones = (Pronunciation(tuple(ipa[name] for name in run), (0,) * len(run)) for run in stretches)
    words = [Word("".join(run), (0, 0), citation=one) for run, one in zip(stretches, phones, strict=True)]
    utt = assemble_as_given(draft_of(words, "", chosen.setup.lang))
    if text and chosen.speaks_text:
        utt = _with_words(list(utt.phones.symbol), text, chosen) or utt
    return utt, _pho_prosody(utt, score, voice), score
