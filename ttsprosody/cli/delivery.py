"""Sending speech where ``-o`` says: to files, to standard output, or to the loudspeaker."""

import sys
from collections.abc import Iterable, Iterator, Sequence

from ttsprosody.errors import InputError
from ttsprosody.files.writing import writing
from ttsprosody.signal.encoding import AudioEncoder
from ttsprosody.synthesis.output import write_speech
from ttsprosody.synthesis.speech import Speech

# So much is held back, so that a short text gets its true length in the header.
_HELD_S = 120
_SENT_SAMPLES = 1 << 16


def _send(data: bytes | bytearray) -> None:
    with writing("standard output"):
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()


def _streamed(speeches: Iterable[Speech]) -> Iterator[Speech]:
    """Pass the speeches on, and send them to standard output as one WAV."""
    encoder, held_s = None, float(_HELD_S)
    for speech in speeches:
        encoder = encoder or AudioEncoder("wav", speech.sample_rate)
        audio = speech.resampled(encoder.sample_rate).audio
        for start in range(0, len(audio), _SENT_SAMPLES):
            encoder.add(block := audio[start : start + _SENT_SAMPLES])
            if (held_s := held_s - len(block) / encoder.sample_rate) < 0:
                _send(encoder.take())
        yield speech
    if encoder:
        _send(encoder.finish())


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
