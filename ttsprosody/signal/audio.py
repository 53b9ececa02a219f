"""Audio samples in and out. Ours are mono float32 between -1 and 1."""

import numpy as np
from numpy.typing import NDArray

from ttsprosody.core.errors import InputError
from ttsprosody.core.files import PathLike

Audio = NDArray[np.float32]


def read_audio(path: PathLike) -> tuple[Audio, int]:
    """Read any file that libsndfile knows, mixed down to one channel, with its sample rate."""
    import soundfile

    try:
        with open(path, "rb") as file:  # noqa: PTH123
            channels, sample_rate = soundfile.read(file, dtype="float32", always_2d=True)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    except (soundfile.SoundFileError, TypeError):
        raise InputError(f"{path} is not audio that can be read. Convert it to WAV or FLAC.") from None
    return channels.mean(axis=1), sample_rate


def resample(audio: Audio, from_rate: int, to_rate: int) -> Audio:
    if from_rate == to_rate:
        return audio
    import soxr

    return soxr.resample(audio, from_rate, to_rate)


def to_pcm16(audio: Audio) -> NDArray[np.int16]:
    return np.rint(np.clip(audio, -1, 1) * 32767).astype("<i2")
