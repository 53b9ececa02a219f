"""From prosody, or from anyone's `.pho`, to `Speech`."""

import logging
import os
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ttsprosody.core.errors import PhoError
from ttsprosody.core.files import PathLike
from ttsprosody.core.phones import SILENCE
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.tables import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.mbrola.pho import PhoLine, parse_pho, read_pho
from ttsprosody.mbrola.process import limit_peaks, render_score
from ttsprosody.mbrola.program import Command
from ttsprosody.mbrola.score import Score, score_lines, score_utterance
from ttsprosody.mbrola.voice import Voice
from ttsprosody.signal.audio import Audio
from ttsprosody.synthesis.piece import Cue
from ttsprosody.synthesis.speech import Mark, PhoneTiming, PitchPoint, Speech, SyllableTiming, WordTiming

logger = logging.getLogger(__name__)

_GAIN_RAMP_S = 0.005
_GAIN_BLOCK = 1 << 20


def _with_gain(audio: Audio, score: Score, gain_db: Floats, sample_rate: int) -> Audio:
    """Hold each phone's gain, and glide between phones so that nothing clicks. `audio` is overwritten."""
    gain = 10 ** (np.where(np.isnan(gain_db), 0, gain_db) / 20)
    if (gain == 1).all():
        return audio
    ramp = np.minimum(_GAIN_RAMP_S * sample_rate, (score.end - score.start) / 2)
    corners = np.column_stack([score.start + ramp, score.end - ramp]).ravel()
    gain = gain.repeat(2)
    for start in range(0, len(audio), _GAIN_BLOCK):
        block = audio[start : start + _GAIN_BLOCK]
        block *= np.interp(np.arange(start, start + len(block), dtype=float), corners, gain)
    return limit_peaks(audio, sample_rate)


def _phones(
    names: Sequence[str], start: list[float], end: list[float], duration: float
) -> tuple[PhoneTiming, ...]:
    phones, reached = [], 0.0
    for phone in map(PhoneTiming, names, start, end):
        if phone.start > reached:
            phones.append(PhoneTiming(SILENCE, reached, phone.start))
        phones.append(phone)
        reached = phone.end
    return (*phones, PhoneTiming(SILENCE, reached, duration)) if duration > reached else tuple(phones)


def _pitch(score: Score) -> tuple[PitchPoint, ...]:
    points, start_ms = [], 0.0
    for line in score.lines:
        points += [PitchPoint((start_ms + at * line.duration_ms / 100) / 1000, hz) for at, hz in line.pitch]
        start_ms += line.duration_ms
    return tuple(points)


def _speech(score: Score, audio: Audio, names: Sequence[str], voice: Voice, **fields: Any) -> Speech:
    rate, repairs = voice.sample_rate, tuple(map(str, score.repairs))
    for repair in repairs:
        logger.warning("%s", repair)
    phones = _phones(names, (score.start / rate).tolist(), (score.end / rate).tolist(), len(audio) / rate)
    return Speech(
        audio=audio,
        sample_rate=rate,
        voice=voice.name,
        pho=score.pho,
        phones=phones,
        pitch=_pitch(score),
        repairs=repairs,
        **fields,
    )


def render_utterance(
    utt: Utterance,
    prosody: Prosody,
    voice: Voice,
    *,
    cues: Sequence[Cue] = (),
    strict: bool = False,
    command: Command = None,
) -> Speech:
    """Render an utterance exactly as `prosody` says. With `strict`, a missing diphone is an error."""
    score, rate = score_utterance(utt, prosody, voice, strict=strict), voice.sample_rate
    audio = _with_gain(render_score(score, voice, command=command), score, prosody.gain_db, rate)
    start, end, symbols = score.start / rate, score.end / rate, utt.phones.symbol.tolist()
    token = utt.words.token_index
    spans = zip(utt.tokens.start[token].tolist(), utt.tokens.end[token].tolist(), strict=True)
    words = tuple(
        map(
            WordTiming,
            utt.words.text,
            spans,
            start[utt.word_first_phone].tolist(),
            end[utt.word_last_phone].tolist(),
        )
    )
    extents = zip(
        utt.syllable_first_phone.tolist(),
        utt.syllable_last_phone.tolist(),
        utt.syllables.stress.tolist(),
        strict=True,
    )
    syllables = tuple(
        SyllableTiming(tuple(symbols[first : last + 1]), stress, start.item(first), end.item(last))
        for first, last, stress in extents
    )
    marks = []
    for name, word_index, at_end, offset_ms in cues:
        time = (words[word_index].end if at_end else words[word_index].start) + offset_ms / 1000
        marks.append(Mark(name, min(max(time, 0.0), len(audio) / rate)))
    return _speech(
        score, audio, symbols, voice, text=utt.text, words=words, syllables=syllables, marks=tuple(marks)
    )


def silence(voice: Voice, duration_ms: float, text: str) -> Speech:
    score = score_lines([PhoLine(SILENCE, duration_ms, origin="The text")], voice)
    audio = np.zeros(score.n_samples, np.float32)
    phones = (PhoneTiming(SILENCE, 0.0, len(audio) / voice.sample_rate),)
    return Speech(
        audio=audio, sample_rate=voice.sample_rate, voice=voice.name, pho=score.pho, text=text, phones=phones
    )


def _lines_of(pho: str | os.PathLike[str] | Iterable[Sequence[Any]]) -> tuple[list[Any], str]:
    """The lines, and what messages call them."""
    if isinstance(pho, os.PathLike) or (
        isinstance(pho, str) and "\n" not in pho and pho.lower().endswith(".pho")
    ):
        return read_pho(pho), os.fspath(pho)
    if isinstance(pho, bytes) or not isinstance(pho, Iterable):
        raise PhoError(f"The .pho is {type(pho).__name__}. Give its text, its path, or a list of phones.")
    return parse_pho(pho, "The .pho") if isinstance(pho, str) else list(pho), "The .pho"


def render(
    pho: str | os.PathLike[str] | Iterable[Sequence[Any]],
    *,
    voice: Voice | PathLike,
    strict: bool = False,
    mbrola: Command = None,
    voice_dirs: Sequence[PathLike] = (),
) -> Speech:
    """Render phones in a voice's own symbols, on any MBROLA voice.

    Parameters
    ----------
    pho
        The text of a ``.pho`` file; its path; or rows of a phone, its duration in ms and, if it has any,
        its pitch points as (percent, Hz).
    voice
        A name such as ``"en1"``, or the path of a database or voice file.
    strict
        Refuse a diphone that the voice lacks. Otherwise it is repaired, and listed in `Speech.repairs`.
    mbrola, voice_dirs
        As for `Synthesizer`.

    Examples
    --------
    >>> render([("_", 100), ("m", 100), ("A:", 300, [(0, 130), (100, 90)]), ("_", 100)], voice="en1").duration
    0.6
    """
    voice = voice if isinstance(voice, Voice) else Voice.load(voice, voice_dirs=voice_dirs)
    lines, where = _lines_of(pho)
    if not lines:
        raise PhoError(
            f"{where} holds no phone. Write one a line, as its name, duration in ms and pitch points."
        )
    score = score_lines(lines, voice, strict=strict)
    if not score.n_samples:
        raise PhoError(f"{where} lasts no time. Give its phones durations in ms.")
    return _speech(score, render_score(score, voice, command=mbrola), [line[0] for line in lines], voice)
