"""From prosody, or from anyone's `.pho`, to `Speech`."""

import logging
import os
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.phonetics.ipa import SILENCE
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import PhoError
from ttsprosody.files.reading import PathLike
from ttsprosody.mbrola.engine import Engine, render_score
from ttsprosody.mbrola.engine.level import limit_peaks
from ttsprosody.mbrola.pho import PhoLine, parse_pho, read_pho
from ttsprosody.mbrola.score import PhoScore, score_lines, score_utterance
from ttsprosody.mbrola.voice import Voice
from ttsprosody.signal.audio import Audio
from ttsprosody.synthesis.sentence_plan import Cue, SentencePlan
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.timeline import Mark, PhoneTiming, PitchPoint, time_utterance

logger = logging.getLogger(__name__)

_GAIN_RAMP_S = 0.005
_GAIN_BLOCK = 1 << 20


def _with_gain(audio: Audio, score: PhoScore, gain_db: Floats, sample_rate: int) -> Audio:
    """Hold each phone's gain, and glide between phones so that nothing clicks. `audio` is overwritten."""
    if not gain_db.any():
        return audio
    gain = 10 ** (np.where(np.isnan(gain_db), 0, gain_db) / 20)
    ramp = np.minimum(_GAIN_RAMP_S * sample_rate, (score.end - score.start) / 2)
    corners = np.column_stack([score.start + ramp, score.end - ramp]).ravel()
    gain = gain.repeat(2)
    for start in range(0, len(audio), _GAIN_BLOCK):
        block = audio[start : start + _GAIN_BLOCK]
        block *= np.interp(np.arange(start, start + len(block), dtype=float), corners, gain)
    return limit_peaks(audio, sample_rate)


def _with_silences(spoken: Iterable[PhoneTiming], duration: float) -> tuple[PhoneTiming, ...]:
    phones, reached = [], 0.0
    for phone in spoken:
        if phone.start > reached:
            phones.append(PhoneTiming(SILENCE, reached, phone.start))
        phones.append(phone)
        reached = phone.end
    return (*phones, PhoneTiming(SILENCE, reached, duration)) if duration > reached else tuple(phones)


def _pitch(score: PhoScore) -> tuple[PitchPoint, ...]:
    points, start_ms = [], 0.0
    for line in score.lines:
        points += [PitchPoint((start_ms + at * line.duration_ms / 100) / 1000, hz) for at, hz in line.pitch]
        start_ms += line.duration_ms
    return tuple(points)


def _speech(
    score: PhoScore, audio: Audio, phones: Iterable[PhoneTiming], voice: Voice, engine: Engine, **fields: Any
) -> Speech:
    rate, repairs = voice.sample_rate, tuple(map(str, score.repairs))
    for repair in repairs:
        logger.warning("%s", repair)
    return Speech(
        audio=audio,
        sample_rate=rate,
        voice=voice.name,
        engine=engine.name,
        pho=score.pho,
        phones=_with_silences(phones, len(audio) / rate),
        pitch=_pitch(score),
        repairs=repairs,
        **fields,
    )


def render_utterance(
    utt: Utterance,
    prosody: Prosody,
    voice: Voice,
    engine: Engine,
    *,
    cues: Sequence[Cue] = (),
    strict: bool = False,
) -> Speech:
    """Render an utterance exactly as `prosody` says. With `strict`, a missing diphone is an error."""
    score, rate = score_utterance(utt, prosody, voice, strict=strict), voice.sample_rate
    audio = _with_gain(render_score(score, voice, engine), score, prosody.gain_db, rate)
    words, syllables, phones = time_utterance(utt, score.start / rate, score.end / rate)
    sentence_index = utt.phrases.sentence_index[utt.words.phrase_index]
    marks = []
    for name, word_index, at_end, offset_ms in cues:
        time = (words[word_index].end if at_end else words[word_index].start) + offset_ms / 1000
        marks.append(Mark(name, min(max(time, 0.0), len(audio) / rate)))
    return _speech(
        score,
        audio,
        phones,
        voice,
        engine,
        text=utt.text,
        words=words,
        sentence_starts=tuple(np.flatnonzero(np.diff(sentence_index, prepend=-1)).tolist()),
        syllables=syllables,
        marks=tuple(marks),
    )


def render_plan(plan: SentencePlan) -> Speech:
    setup = plan.setup
    return render_utterance(
        plan.utt, plan.prosody, setup.voice, setup.engine, cues=plan.cues, strict=setup.options.strict
    )


def silence(voice: Voice, engine: Engine, duration_ms: float, text: str) -> Speech:
    score = score_lines([PhoLine(SILENCE, duration_ms, origin="The text")], voice)
    phone = PhoneTiming(SILENCE, 0.0, score.n_samples / voice.sample_rate)
    return _speech(score, np.zeros(score.n_samples, np.float32), [phone], voice, engine, text=text)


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
    pitch_tier: PathLike | None = None,
    strict: bool = False,
    engine: str = "auto",
    mbrola: PathLike | Sequence[str] | None = None,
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
    pitch_tier
        A Praat PitchTier file, whose melody replaces the pitch points.
    strict
        Refuse a diphone that the voice lacks. Otherwise it is repaired, and listed in `Speech.repairs`.
    engine, mbrola, voice_dirs
        As for `Synthesizer`.

    Examples
    --------
    >>> render([("_", 100), ("m", 100), ("A:", 300, [(0, 130), (100, 90)]), ("_", 100)], voice="en1").duration
    0.6
    """
    voice = voice if isinstance(voice, Voice) else Voice.load(voice, voice_dirs=voice_dirs)
    renderer, (lines, where) = Engine(engine, mbrola), _lines_of(pho)
    if not lines:
        raise PhoError(
            f"{where} holds no phone. Write one a line, as its name, duration in ms and pitch points."
        )
    if pitch_tier is not None:
        from ttsprosody.synthesis.edits.melodies import lines_with_tier, read_melody

        lines = list(lines_with_tier(lines, voice, read_melody(pitch_tier)))
    score = score_lines(lines, voice, strict=strict)
    if not score.n_samples:
        raise PhoError(f"{where} lasts no time. Give its phones durations in ms.")
    times = ((samples / voice.sample_rate).tolist() for samples in (score.start, score.end))
    phones = map(PhoneTiming, [line[0] for line in lines], *times)
    return _speech(score, render_score(score, voice, renderer), phones, voice, renderer)
