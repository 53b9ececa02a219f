"""Audio samples in and out. Ours are mono float32 between -1 and 1."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ttsprosody.errors import InputError
from ttsprosody.files.inputs import note_input
from ttsprosody.files.reading import PathLike
from ttsprosody.limits import MAX_RECORDING_RATE_HZ, MAX_RECORDING_S, MAX_RECORDING_SAMPLES

Audio = NDArray[np.float32]

_UNSTATED_LENGTH = 2**63 - 1
_LARGE_BYTES = 100_000_000
_MOST_TAG_BYTES = 4096
_CANCELLED = 0.25
"""The share of the power that unrelated channels would keep in a mix, below which they have cancelled."""


def _check_size(sound: Any, path: PathLike) -> None:
    """By the header alone: libsndfile never decodes more than it states."""
    if sound.frames == _UNSTATED_LENGTH:
        raise InputError(
            f"{path} does not state its length: it is cut short or was piped. Convert it to WAV."
        )
    if sound.samplerate > MAX_RECORDING_RATE_HZ:
        raise InputError(
            f"{path} has a sample rate of {sound.samplerate} Hz, and the most is {MAX_RECORDING_RATE_HZ}. "
            "Resample it to 48 kHz."
        )
    if sound.frames > MAX_RECORDING_S * sound.samplerate:
        raise InputError(f"{path} is longer than {MAX_RECORDING_S // 3600} hours. Cut it up.")
    if sound.frames * sound.channels > MAX_RECORDING_SAMPLES:
        raise InputError(
            f"{path} is too long for {sound.channels} channel(s) at {sound.samplerate} Hz. "
            "Cut it up, or convert it to mono at 48 kHz."
        )


def check_large_audio(path: Path) -> None:
    """Refuse a file past the limits before time goes into hashing or sending it."""
    with suppress(OSError):
        if path.stat().st_size > _LARGE_BYTES:
            import soundfile

            with suppress(soundfile.SoundFileError, TypeError), path.open("rb") as file:
                _check_size(soundfile.info(file), path)


def _variances(channels: Audio) -> NDArray[np.float64]:
    """Without the copies that `numpy.var` makes."""
    squares = np.einsum("ij,ij->j", channels, channels, dtype=float)
    return squares / len(channels) - channels.mean(axis=0, dtype=float) ** 2


def _mono(channels: Audio) -> Audio:
    """The mean, or the loudest channel if they cancel, as those of a miswired cable do."""
    n_samples, n_channels = channels.shape
    if n_channels == 1 or not n_samples:
        return channels[:, 0]
    with np.errstate(invalid="ignore", over="ignore"):
        mix, powers = channels.mean(axis=1), _variances(channels)
        has_cancelled = _variances(mix[:, None])[0] < _CANCELLED * powers.sum() / n_channels**2
    return channels[:, powers.argmax()].copy() if has_cancelled else mix


def _read(source: PathLike, path: PathLike) -> tuple[Audio, int]:
    """`source` is `path`, or a decoded copy of it."""
    import soundfile

    # Given the file itself, libsndfile would read through callbacks, in which Ctrl-C is lost.
    with Path(source).open("rb") as file, soundfile.SoundFile(os.dup(file.fileno())) as sound:
        _check_size(sound, path)
        channels = sound.read(sound.frames, dtype="float32", always_2d=True)
        # Without a Xing header, libsndfile guesses the length from the first frame, and stops there.
        if sound.format == "MP3" and os.fstat(file.fileno()).st_size - file.tell() > _MOST_TAG_BYTES:
            raise InputError(f"{path} states too short a length to be read whole. Convert it to WAV.")
        return _mono(channels), sound.samplerate


def read_audio(path: PathLike) -> tuple[Audio, int]:
    """Read a file through libsndfile or else ffmpeg, mixed down to one channel, with its sample rate."""
    import soundfile

    try:
        try:
            return _read(note_input(path), path)
        except soundfile.SoundFileError:
            from tempfile import TemporaryDirectory

            from ttsprosody.signal.ffmpeg import decode

            with TemporaryDirectory(prefix="ttsprosody-") as folder:
                # A pipe has been read from already, and ffmpeg would wait for it.
                if not (Path(path).is_file() and decode(Path(path), Path(folder, "decoded.wav"))):
                    raise
                return _read(Path(folder, "decoded.wav"), path)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    except (soundfile.SoundFileError, TypeError):
        raise InputError(f"{path} is not audio that can be read. Convert it to WAV or FLAC.") from None
    except MemoryError:
        raise InputError(f"{path} states a length that does not fit in memory. Cut it up.") from None


def resample(audio: Audio, from_rate: int, to_rate: int) -> Audio:
    if from_rate == to_rate:
        return audio
    import soxr

    return soxr.resample(audio, from_rate, to_rate)


def to_pcm16(audio: Audio) -> NDArray[np.int16]:
    return np.rint(np.clip(audio, -1, 1) * 32767).astype("<i2")
