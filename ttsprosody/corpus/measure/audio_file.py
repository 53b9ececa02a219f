"""The costly analyses of one audio file, cached by its content so that an interrupted run resumes."""

import hashlib
import io
import zipfile
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ttsprosody import __version__
from ttsprosody.core.columns import Bools, Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.align.acoustic import shipped_model
from ttsprosody.corpus.align.aligner import align
from ttsprosody.corpus.align.alignment import Alignment, Doubt
from ttsprosody.corpus.align.given_times import doubt_times
from ttsprosody.corpus.align.quality import CLIPPED, REVERBERANT, is_clipped, is_reverberant
from ttsprosody.errors import CorpusError, TtsProsodyError
from ttsprosody.files.cache import cache_directory
from ttsprosody.files.reading import file_digest
from ttsprosody.files.writing import make_directory, write_file
from ttsprosody.limits import MAX_CLUSTER_FILE_BYTES
from ttsprosody.parallel.transfer import Parcel
from ttsprosody.signal.audio import Audio, check_large_audio, read_audio
from ttsprosody.signal.intensity import track_intensity
from ttsprosody.signal.pitch import ANY_VOICE_HZ, track_voice
from ttsprosody.signal.spectrum import FRAME_S, mel_power

FORMAT_VERSION = 4
"""Part of every key. Raise it whenever an analysis changes its results."""

_LOWEST_RATE = 4000


class Tracks(NamedTuple):
    """Values per frame of `FRAME_S`."""

    f0_hz: Floats
    """NaN where the speech is not voiced."""
    intensity_db: Floats
    """Relative to full scale."""
    duration_s: float
    is_clear: Bools = np.zeros(0, bool)
    """Where the spectrum proves the F0, so that it is neither creak nor an octave off."""

    @property
    def time_s(self) -> Floats:
        """The centre of each frame."""
        return (np.arange(len(self.f0_hz)) + 0.5) * FRAME_S


class AudioFile:
    """An audio file that is decoded at most once, and only if the cache lacks an answer."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def _unreadable(self, error: OSError) -> CorpusError:
        return CorpusError(f"Cannot read {self.path}: {error.strerror}. Check the path.")

    @cached_property
    def _digest(self) -> str:
        check_large_audio(self.path)
        try:
            return file_digest(self.path).hex()
        except OSError as error:
            raise self._unreadable(error) from None

    def _decode(self) -> tuple[Audio, int]:
        return read_audio(self.path)

    @cached_property
    def _sound(self) -> tuple[Audio, int]:
        audio, sample_rate = self._decode()
        if sample_rate < _LOWEST_RATE:
            raise CorpusError(f"{self.path} has a sample rate of {sample_rate} Hz, too low for speech.")
        if not np.isfinite(audio.sum(dtype=float)):
            raise CorpusError(f"{self.path} has samples that are not numbers. Export it again.")
        if len(audio) < FRAME_S * sample_rate or audio.min() == audio.max():
            raise CorpusError(f"{self.path} is silent. Record or export it again.")
        return audio, sample_rate

    @property
    def _duration_s(self) -> float:
        return len(self._sound[0]) / self._sound[1]

    def _cached(self, settings: object, compute: Callable[[], dict[str, Any]]) -> dict[str, Any]:
        key = hashlib.sha256(repr((__version__, FORMAT_VERSION, self._digest, settings)).encode()).hexdigest()
        path = cache_directory() / "measured" / key[:2] / f"{key[2:32]}.npz"
        damage = (OSError, ValueError, EOFError, zipfile.BadZipFile)
        with suppress(*damage), np.load(io.BytesIO(path.read_bytes()), allow_pickle=False) as stored:
            return {name: array if array.ndim else array.item() for name, array in stored.items()}
        values, content = compute(), io.BytesIO()
        np.savez(content, **values)
        with suppress(TtsProsodyError):
            make_directory(path.parent)
            write_file(path, content.getvalue())
        return values

    def tracks(self, range_hz: tuple[float, float] = ANY_VOICE_HZ) -> Tracks:
        """F0 within a range, and intensity."""

        def compute() -> dict[str, Any]:
            first = None if range_hz == ANY_VOICE_HZ else self.tracks()
            f0_hz, is_clear = track_voice(*self._sound, range_hz, first.f0_hz if first else None)
            intensity_db = first.intensity_db if first else track_intensity(*self._sound)
            return Tracks(f0_hz, intensity_db, self._duration_s, is_clear)._asdict()

        return Tracks(**self._cached(range_hz, compute))

    def alignment(self, utt: Utterance) -> Alignment:
        """The forced alignment of an utterance."""
        columns = utt.phones.symbol, utt.phones.word_index, utt.words.text, utt.words.punctuation
        settings = shipped_model().fingerprint, str(utt.inventory), [column.tolist() for column in columns]

        def compute() -> dict[str, Any]:
            power = mel_power(*self._sound)
            defect = CLIPPED if is_clipped(self._sound[0]) else REVERBERANT if is_reverberant(power) else ""
            return asdict(replace(align(utt, power, self._duration_s), defect=defect))

        return Alignment(**self._cached(settings, compute))

    def checked(self, utt: Utterance, given: Alignment) -> Alignment:
        """A given alignment, with the doubts that the audio casts on it."""
        columns = utt.phones.symbol, given.start_s, given.end_s, given.measured
        settings = shipped_model().fingerprint, str(utt.inventory), [column.tolist() for column in columns]

        def compute() -> dict[str, Any]:
            defect, is_misplaced = doubt_times(utt, given, mel_power(*self._sound))
            return {"defect": CLIPPED if is_clipped(self._sound[0]) else defect, "is_misplaced": is_misplaced}

        found = self._cached(settings, compute)
        doubt = np.where(found["is_misplaced"], Doubt.MISPLACED, 0 if given.doubt is None else given.doubt)
        return replace(given, defect=found["defect"], doubt=doubt)


class CarriedAudioFile(AudioFile):
    """One that holds its content, for a worker on another machine. Its path serves only in messages."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._parcel: Parcel | CorpusError = CorpusError(
            f"{path} is larger than {MAX_CLUSTER_FILE_BYTES // 10**6} MB, the most to send to a cluster. "
            "Cut it up, or convert it to FLAC."
        )
        try:
            if path.stat().st_size <= MAX_CLUSTER_FILE_BYTES:
                self._parcel = Parcel(path)
        except OSError as error:
            self._parcel = self._unreadable(error)

    def _arrived(self) -> Parcel:
        if isinstance(self._parcel, CorpusError):
            raise self._parcel
        return self._parcel

    @cached_property
    def _digest(self) -> str:
        return hashlib.sha256(self._arrived().files[""]).hexdigest()

    def _decode(self) -> tuple[Audio, int]:
        with self._arrived().unpacked() as copy:
            return read_audio(copy)
