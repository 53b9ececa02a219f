"""Audio as the bytes of a file or a stream. WAV is written here, so that `say` starts without libsndfile."""

import io
import os
import stat
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, BinaryIO

from ttsprosody.errors import BackendError, InputError
from ttsprosody.signal.audio import Audio, to_pcm16

if TYPE_CHECKING:
    from ttsprosody.signal.ffmpeg import AacEncoder

# A stream's length is not known when its header is sent. This is the size that eSpeak and SoX declare then.
_UNKNOWN_WAV_BYTES = 0x7FFFF000
_MOST_WAV_BYTES = 2**32 - 37
# libsndfile's Vorbis encoder overflows its stack on a long block.
_BLOCK = 65536
_LIBSNDFILE = {"opus": {"format": "OGG", "subtype": "OPUS"}}
# A stream has no table of frames, and without one a player finds the length only at a constant bit rate.
_STREAMED_MP3 = {"bitrate_mode": "CONSTANT", "compression_level": 0.6}


class AudioEncoder:
    """Writes 16-bit audio as it comes: into `file`, or without one into a stream whose bytes are taken.

    `kind` is ``pcm`` for bare samples, or an extension such as ``wav``, ``flac``, ``mp3`` or ``aac``.
    A stream's header states the true length only if nothing was taken before `finish`.
    """

    def __init__(
        self, kind: str, sample_rate: int, file: BinaryIO | None = None, n_channels: int = 1
    ) -> None:
        self.sample_rate, self._kind, self._n_channels = sample_rate, kind, n_channels
        self._stream = io.BytesIO()
        self._file, self._n_bytes, self._n_taken = file or self._stream, 0, 0
        self._sound: Any = None
        self._aac: AacEncoder | None = None
        if kind == "wav":
            self._file.write(self._wav_header(_UNKNOWN_WAV_BYTES))
        elif kind == "aac":
            from ttsprosody.signal import ffmpeg

            self._aac = ffmpeg.AacEncoder(sample_rate, n_channels)
        elif kind != "pcm":
            import soundfile

            options: dict[str, Any] = _LIBSNDFILE.get(kind, {"format": kind.upper()})
            options = options | (_STREAMED_MP3 if kind == "mp3" and not file else {})
            with self._explained():
                # Given the file itself, libsndfile would write through callbacks, in which Ctrl-C is lost.
                target = file.fileno() if file else self._stream
                self._sound = soundfile.SoundFile(
                    target, "w", sample_rate, n_channels, closefd=False, **options
                )

    def _wav_header(self, n_bytes: int) -> bytes:
        rate, frame = self.sample_rate, 2 * self._n_channels
        layout = struct.pack("<4sIHHIIHH", b"fmt ", 16, 1, self._n_channels, rate, frame * rate, frame, 16)
        return struct.pack("<4sI4s24s4sI", b"RIFF", 36 + n_bytes, b"WAVE", layout, b"data", n_bytes)

    def _check_room(self) -> None:
        """libsndfile hides why a write failed, and on closing that one did. One byte more fails alike."""
        if self._file is not self._stream and stat.S_ISREG((status := os.fstat(self._file.fileno())).st_mode):
            os.lseek(self._file.fileno(), 0, os.SEEK_END)
            os.write(self._file.fileno(), b"\0")
            os.ftruncate(self._file.fileno(), status.st_size)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        import soundfile

        try:
            yield
        except (soundfile.SoundFileError, AssertionError, ValueError) as error:
            self._check_room()
            raise BackendError(
                f"Cannot write .{self._kind}: {error} Check the free space, or write .wav."
            ) from None

    def add(self, audio: Audio) -> None:
        """Samples at the encoder's rate, with a column per channel if there are several."""
        for start in range(0, len(audio), _BLOCK):
            block = to_pcm16(audio[start : start + _BLOCK])
            if self._aac is not None:
                self._file.write(self._aac.add(block.tobytes()))
            elif self._sound is None:
                self._n_bytes += self._file.write(block.tobytes())
            else:
                with self._explained():
                    self._sound.write(block)
        if self._n_bytes > _MOST_WAV_BYTES and self._file is not self._stream:
            raise InputError("The speech would pass the 4 GB that WAV can hold. Write .flac or .mp3.")

    def take(self) -> bytes:
        """What the stream has gained since the last call."""
        content = self._stream.getvalue()[self._n_taken if self._sound is not None else 0 :]
        self._n_taken += len(content)
        if self._sound is None:  # libsndfile goes back to its header, but ours need not be kept.
            self._stream.truncate(self._stream.seek(0))
        return content

    def stop(self) -> None:
        """End any program that encodes for us. Unlike `release`, it is safe while another thread adds."""
        if self._aac is not None:
            self._aac.stop()

    def release(self) -> None:
        """Let go of the file, finished or not."""
        self.stop()
        if self._sound is not None:
            self._sound.close()

    def finish(self) -> bytes:
        """Complete the file, or give the rest of the stream."""
        if self._sound is not None:
            with self._explained():
                self.release()
            self._check_room()
        elif self._aac is not None:
            self._file.write(self._aac.finish())
            self.stop()
        elif self._kind == "wav" and not self._n_taken and self._file.seekable():
            self._file.seek(0)
            self._file.write(self._wav_header(self._n_bytes))
        return self.take()


def encode(audio: Audio, sample_rate: int, kind: str = "wav") -> bytes:
    """A whole file."""
    encoder = AudioEncoder(kind, sample_rate, n_channels=audio.shape[1] if audio.ndim > 1 else 1)
    encoder.add(audio)
    return encoder.finish()
