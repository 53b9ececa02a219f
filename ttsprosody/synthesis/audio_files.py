"""Writing audio as it comes: WAV by ourselves, so that `say` starts quickly, and the rest by libsndfile."""

import os
import stat
import struct
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.errors import BackendError, InputError
from ttsprosody.signal.audio import Audio, to_pcm16
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.writer import Writer

# A stream's length is not known when its header is sent. This is the size that eSpeak and SoX declare then.
_UNKNOWN_WAV_BYTES = 0x7FFFF000
# libsndfile's Vorbis encoder overflows its stack on a long block.
_BLOCK = 65536


def wav_header(sample_rate: int, n_bytes: int = _UNKNOWN_WAV_BYTES) -> bytes:
    """The header of a mono 16-bit WAV file."""
    fields = (
        b"RIFF",
        36 + n_bytes,
        b"WAVEfmt ",
        16,
        1,
        1,
        sample_rate,
        2 * sample_rate,
        2,
        16,
        b"data",
        n_bytes,
    )
    return struct.pack("<4sI8sIHHIIHH4sI", *fields)


def pcm_blocks(audio: Audio) -> Iterator[NDArray[np.int16]]:
    """The samples in 16 bits, a block at a time, as there may be hours of them."""
    return (to_pcm16(audio[start : start + _BLOCK]) for start in range(0, len(audio), _BLOCK))


class WavWriter(Writer):
    sample_rate = n_bytes = 0

    def add(self, speech: Speech) -> None:
        if not self.sample_rate:
            self.sample_rate = speech.sample_rate
            self.file.write(wav_header(self.sample_rate))
        self.n_bytes += sum(self.file.write(block.tobytes()) for block in pcm_blocks(speech.audio))
        if self.n_bytes >= 2**32 - 36:
            raise InputError(f"{self.path} would pass the 4 GB that WAV can hold. Write .flac or .mp3.")

    def finish(self) -> None:
        if self.file.seekable():
            self.file.seek(0)
            self.file.write(wav_header(self.sample_rate, self.n_bytes))


class EncodingWriter(Writer):
    encoder: Any = None

    def _check_room(self) -> None:
        """libsndfile hides why a write failed, and on closing that one did. One byte more fails alike."""
        descriptor = self.file.fileno()
        if stat.S_ISREG((status := os.fstat(descriptor)).st_mode):
            os.lseek(descriptor, 0, os.SEEK_END)
            os.write(descriptor, b"\0")
            os.ftruncate(descriptor, status.st_size)

    def _guarded(self, action: Callable[[], None]) -> None:
        import soundfile

        try:
            action()
        except (soundfile.SoundFileError, AssertionError, ValueError) as error:
            self._check_room()
            raise BackendError(
                f"Cannot write {self.path}: {error} Check the free space, or write .wav."
            ) from None

    def add(self, speech: Speech) -> None:
        import soundfile

        def encode() -> None:
            if self.encoder is None:
                kind = self.path.suffix[1:].upper()
                self.encoder = soundfile.SoundFile(
                    self.file.fileno(), "w", speech.sample_rate, 1, format=kind, closefd=False
                )
            for block in pcm_blocks(speech.audio):
                self.encoder.write(block)

        self._guarded(encode)

    def finish(self) -> None:
        self._guarded(self.encoder.close)
        self._check_room()

    def release(self) -> None:
        if self.encoder is not None:
            self.encoder.close()
