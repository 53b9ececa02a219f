"""Speaking as eSpeak's flags ask: where the text comes from, and where the `.pho` and the audio go."""

import html
import logging
import re
import sys
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import BinaryIO, cast

import numpy as np

from ttsprosody.cli.espeak_flags import Flags
from ttsprosody.cli.options import read_input
from ttsprosody.core.errors import InputError, TextError
from ttsprosody.core.files import atomic_file, decode_text
from ttsprosody.core.limits import MAX_TEXT_FILE_BYTES
from ttsprosody.core.prosody import Prosody
from ttsprosody.core.utterance import Utterance
from ttsprosody.models.protocol import Model
from ttsprosody.signal.audio import to_pcm16
from ttsprosody.synthesis.audio_files import wav_header
from ttsprosody.synthesis.speech import Speech, pho_of
from ttsprosody.synthesis.synthesizer import Synthesizer

logger = logging.getLogger(__name__)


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
    options = flags.synthesizer_options()
    tts = Synthesizer(**options)
    if not (flags.gap_ms or flags.gain_db):
        return tts
    last = cast(Model, _GapsAndGain(tts.style.model("intensity"), flags.gap_ms, flags.gain_db))
    options.update(voice=tts.voice, style=tts.style, intensity=last)
    return Synthesizer(**options)


def _texts(flags: Flags) -> Iterable[str]:
    if "-f" in flags:
        return [read_input(flags["-f"])]
    if flags.words and "--stdin" not in flags:
        return [" ".join(flags.words)]
    # An element may span lines, and UTF-16 cannot be cut at a byte.
    if "--stdin" in flags or "-m" in flags or flags["-b"] == "4" or not sys.stdin:
        return [read_input("-")]
    lines = iter(lambda: sys.stdin.buffer.readline(MAX_TEXT_FILE_BYTES), b"")
    return (decode_text(line, "Standard input") for line in lines if line.strip())


def _speeches(tts: Synthesizer, flags: Flags) -> Iterator[Speech]:
    for text in _texts(flags):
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


def _write_wav(speeches: Iterable[Speech], file: BinaryIO, sample_rate: int) -> int:
    """Stream the audio, and return the number of its bytes."""
    n_bytes = 0
    file.write(wav_header(sample_rate))
    for speech in speeches:
        n_bytes += file.write(to_pcm16(speech.resampled(sample_rate).audio).tobytes())
        file.flush()
    return n_bytes


def speak(flags: Flags) -> None:
    with ExitStack() as stack:

        def opened(path: str) -> BinaryIO:
            if path in ("", "-", "stdout", "/dev/stdout"):
                return sys.stdout.buffer
            return stack.enter_context(stack.enter_context(atomic_file(path)).open("wb"))

        tts = stack.enter_context(_synthesizer(flags))
        speeches, sample_rate = _speeches(tts, flags), tts.voice.sample_rate
        pho = opened(flags["--phonout"])
        wav = opened(flags["-w"]) if "-q" not in flags and ("-w" in flags or "--stdout" in flags) else None
        if "--pho" in flags and pho is wav:
            raise InputError("The .pho and the audio cannot share standard output. Add --phonout=FILE or -q.")
        if "--pho" in flags:
            speeches = _writing_pho(speeches, pho, tts.voice.name)
        if wav is not None:
            n_bytes = _write_wav(speeches, wav, sample_rate)
            if wav is not sys.stdout.buffer and wav.seekable():
                wav.seek(0)
                wav.write(wav_header(sample_rate, min(n_bytes, 2**32 - 38)))
        elif "-q" in flags or "--pho" in flags:
            deque(speeches, maxlen=0)
        else:
            from ttsprosody.cli.playback import play

            play(speeches)
