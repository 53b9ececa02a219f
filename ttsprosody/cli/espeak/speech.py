"""Speaking as eSpeak's flags ask: where the text comes from, and where the `.pho` and the audio go."""

import html
import logging
import re
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ttsprosody.cli.espeak.flags import Flags
from ttsprosody.cli.reading import read_input
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.errors import InputError, TextError
from ttsprosody.files.inputs import note_input
from ttsprosody.files.reading import decode_text
from ttsprosody.files.writing import atomic_file
from ttsprosody.limits import MAX_PAUSE_MS, MAX_TEXT_FILE_BYTES
from ttsprosody.models.protocol import Model
from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.synthesizer import Synthesizer
from ttsprosody.synthesis.timeline import pho_of

logger = logging.getLogger(__name__)

_STANDARD_OUTPUT = ("", "-", "stdout", "/dev/stdout")
_BREAK_TIME = re.compile(
    r"""(<(?:\w+:)?break\s[^<>]*?\btime\s*=\s*["']\s*\+?)(\d+\.?\d*|\.\d+)\s*(m?s)""", re.I
)


@dataclass
class _GapsAndGain:
    """Wraps the last model to run, so that the others do not take a gap for the end of a phrase."""

    intensity: Model
    gap_ms: float
    gain_db: float

    def predict(self, utt: Utterance, prosody: Prosody) -> Prosody:
        prosody = self.intensity.predict(utt, prosody)
        pause_ms = np.nan_to_num(prosody.pause_ms)
        pause_ms[utt.word_last_phone] += self.gap_ms
        return replace(prosody, pause_ms=pause_ms, gain_db=np.nan_to_num(prosody.gain_db) + self.gain_db)


def _synthesizer(flags: Flags) -> Synthesizer:
    tts = Synthesizer(**flags.synthesizer_options())
    if not (flags.gap_ms or flags.gain_db):
        return tts
    return tts.replace(intensity=_GapsAndGain(tts.style.model("intensity"), flags.gap_ms, flags.gain_db))


def _texts(flags: Flags) -> Iterable[str]:
    if "-f" in flags:
        return [read_input(flags["-f"])]
    if flags.words and "--stdin" not in flags:
        return [" ".join(flags.words)]
    # An element may span lines, and UTF-16 cannot be cut at a byte.
    if "--stdin" in flags or "-m" in flags or flags["-b"] == "4" or not sys.stdin:
        return [read_input("-")]
    note_input(0)
    lines = iter(lambda: sys.stdin.buffer.readline(MAX_TEXT_FILE_BYTES), b"")
    return (decode_text(line, "Standard input") for line in lines if line.strip())


def _with_breaks_scaled(ssml: str, factor: float) -> str:
    """As in eSpeak, a break that has only a strength stays as it is."""

    def scaled(time: re.Match[str]) -> str:
        duration_ms = float(time[2]) * (1000 if time[3].lower() == "s" else 1)
        return f"{time[1]}{min(duration_ms * factor, MAX_PAUSE_MS):.3f}ms"

    return _BREAK_TIME.sub(scaled, ssml)


def _speeches(tts: Synthesizer, flags: Flags) -> Iterator[Speech]:
    for text in _texts(flags):
        if flags.break_factor != 1 and "-m" in flags:
            text = _with_breaks_scaled(text, flags.break_factor)
        try:
            stream = tts.stream(text, ssml="-m" in flags)
        except TextError as error:
            if "-m" not in flags:
                raise
            # Scripts count on eSpeak to read any markup, HTML included.
            logger.warning("%s The text is spoken without its tags.", error)
            stream = tts.stream(html.unescape(re.sub(r"<[^<>]*>", " ", text)), ssml=False)
        yield from stream


def _writing_pho(speeches: Iterable[Speech], file: BinaryIO, voice: str) -> Iterator[Speech]:
    for speech in speeches:
        file.write(pho_of(speech, voice).encode())
        file.flush()
        yield speech


def _write_wav(speeches: Iterable[Speech], file: BinaryIO, sample_rate: int) -> None:
    """Standard output may be a file that is appended to, so nothing in it is rewritten."""
    encoder = AudioEncoder("wav", sample_rate, None if file is sys.stdout.buffer else file)
    file.write(encoder.take())
    for speech in speeches:
        encoder.add(speech.resampled(sample_rate).audio)
        file.write(encoder.take())
        file.flush()
    file.write(encoder.finish())


def _lasting(speeches: Iterable[Speech], duration_s: float) -> Iterator[Speech]:
    """Up to the end of the sentence that passes the duration."""
    for speech in speeches:
        yield speech
        if (duration_s := duration_s - speech.duration) < 0:
            return


def _write_parts(speeches: Iterator[Speech], path: Path, sample_rate: int, duration_s: float) -> None:
    for number, first in enumerate(speeches, 1):
        part = path.parent / f"{path.stem}_{number:02}{path.suffix}"
        with atomic_file(part) as scratch, scratch.open("wb") as file:
            _write_wav(_lasting(chain([first], speeches), duration_s), file, sample_rate)


def speak(flags: Flags) -> None:
    with ExitStack() as stack:

        def opened(path: str) -> BinaryIO:
            if path in _STANDARD_OUTPUT:
                return sys.stdout.buffer
            return stack.enter_context(stack.enter_context(atomic_file(path)).open("wb"))

        tts = stack.enter_context(_synthesizer(flags))
        speeches, sample_rate = _speeches(tts, flags), tts.voice.sample_rate
        pho = opened(flags["--phonout"])
        writes_audio = "-q" not in flags and ("-w" in flags or "--stdout" in flags)
        is_split = flags.split_s > 0 and writes_audio and flags["-w"] not in _STANDARD_OUTPUT
        wav = opened(flags["-w"]) if writes_audio and not is_split else None
        if "--pho" in flags and pho is wav:
            raise InputError("The .pho and the audio cannot share standard output. Add --phonout=FILE or -q.")
        if "--pho" in flags:
            speeches = _writing_pho(speeches, pho, tts.voice.name)
        if is_split:
            _write_parts(speeches, Path(flags["-w"]), sample_rate, flags.split_s)
        elif wav is not None:
            _write_wav(speeches, wav, sample_rate)
        elif "-q" in flags or "--pho" in flags:
            deque(speeches, maxlen=0)
        else:
            from ttsprosody.cli.playback import play

            play(speeches)
