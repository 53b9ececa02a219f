"""Audio as the bytes of a reply, whole or as it comes."""

import io
from typing import Any, NamedTuple

from ttsprosody.signal.audio import to_pcm16
from ttsprosody.synthesis.audio_files import wav_header
from ttsprosody.synthesis.speech import Speech

# libsndfile's Ogg encoder overflows its stack on a long block.
_BLOCK = 65536


class _Format(NamedTuple):
    media_type: str
    libsndfile: dict[str, Any] | None = None


FORMATS = {
    "wav": _Format("audio/wav"),
    "pcm": _Format("audio/pcm"),
    "flac": _Format("audio/flac", {"format": "FLAC"}),
    "opus": _Format("audio/ogg", {"format": "OGG", "subtype": "OPUS"}),
    # A stream has no table of frames, and without one a player finds the length only at a constant bit rate.
    "mp3": _Format("audio/mpeg", {"format": "MP3", "bitrate_mode": "CONSTANT", "compression_level": 0.6}),
    "au": _Format("audio/basic", {"format": "AU"}),
    "aiff": _Format("audio/x-aiff", {"format": "AIFF"}),
}


class Encoder:
    """A header states the true length only if nothing was taken before `finish`."""

    def __init__(self, name: str, sample_rate: int) -> None:
        self._sample_rate, self._needs_header = sample_rate, name == "wav"
        self._buffer, self._n_taken = io.BytesIO(), 0
        self._file: Any = None
        if options := FORMATS[name].libsndfile:
            import soundfile

            self._file = soundfile.SoundFile(self._buffer, "w", sample_rate, 1, **options)

    def add(self, speech: Speech) -> None:
        samples = to_pcm16(speech.resampled(self._sample_rate).audio)
        if self._file is None:
            self._buffer.write(samples.tobytes())
            return
        for start in range(0, len(samples), _BLOCK):
            self._file.write(samples[start : start + _BLOCK])

    def _new_bytes(self) -> bytes:
        if self._file is None:
            content, self._buffer = self._buffer.getvalue(), io.BytesIO()
            return content
        content = self._buffer.getvalue()[self._n_taken :]
        self._n_taken += len(content)
        return content

    def take(self) -> bytes:
        """What has been encoded since the last call."""
        header, self._needs_header = wav_header(self._sample_rate) if self._needs_header else b"", False
        return header + self._new_bytes()

    def finish(self) -> bytes:
        if self._file is not None:
            self._file.close()
        content = self._new_bytes()
        return wav_header(self._sample_rate, len(content)) + content if self._needs_header else content


def encode(speech: Speech, name: str) -> bytes:
    encoder = Encoder(name, speech.sample_rate)
    encoder.add(speech)
    return encoder.finish()
