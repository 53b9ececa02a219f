"""Sending speech where ``-o`` says: to files, to standard output, or to the loudspeaker."""

import sys
from collections.abc import Iterable, Iterator, Sequence

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import writing
from ttsprosody.synthesis.audio_files import pcm_blocks, wav_header
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.speech import Speech

# So much is held back, so that a short text gets its true length in the header.
_HELD_S = 120


def _send(data: bytes | bytearray) -> None:
    with writing("standard output"):
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()


def _streamed(speeches: Iterable[Speech]) -> Iterator[Speech]:
    held, is_streaming, sample_rate = bytearray(), False, 0
    for speech in speeches:
        sample_rate = speech.sample_rate
        for block in pcm_blocks(speech.audio):
            held += block.tobytes()
            if not is_streaming and len(held) > 2 * _HELD_S * sample_rate:
                _send(wav_header(sample_rate))
                is_streaming = True
            if is_streaming:
                _send(held)
                held.clear()
        yield speech
    if not is_streaming:
        _send(wav_header(sample_rate, len(held)) + held)


def deliver(speeches: Iterable[Speech], outputs: Sequence[str]) -> None:
    if not outputs:
        from ttsprosody.cli.playback import play

        play(speeches)
        return
    if "-" in outputs:
        if sys.stdout.isatty():
            raise InputError("-o - would write audio to the terminal. Pipe it to a player, or name a file.")
        speeches = _streamed(speeches)
    write_speech(speeches, [path for path in outputs if path != "-"])
