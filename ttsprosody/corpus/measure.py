"""From recordings to examples: each an `Utterance` with the `Prosody` that was measured for it."""

import logging
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.errors import CorpusError, InputError
from ttsprosody.core.extras import require_extra
from ttsprosody.core.files import PathLike
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.tables import Floats
from ttsprosody.core.utterance import Utterance
from ttsprosody.corpus.alignment import Alignment
from ttsprosody.corpus.analysis import AudioFile, Tracks
from ttsprosody.corpus.labels import read_labels
from ttsprosody.corpus.matching import match_labels
from ttsprosody.corpus.parallel import Result, run_each
from ttsprosody.corpus.reader import Corpus, Recording, Skipped, nothing_usable
from ttsprosody.corpus.sentences import cut_sentences, is_long
from ttsprosody.signal.pitch import speaker_range
from ttsprosody.signal.spectrum import FRAME_S
from ttsprosody.synthesis.frontend import FrontEnd

_OVERHANG_S = 0.1
_CLOSURE_S = 0.05
_OTHER_VOICE_RATIO = 1.3
"""A recording whose pitch floor is further than this from the corpus's keeps a range of its own."""
_SHORTEST_PAUSE_S = 0.001


@dataclass(frozen=True, kw_only=True, eq=False)
class Example:
    """A measured recording, or one sentence of a long one.

    The times of `alignment` and `tracks` count from `offset_s` in the audio file. So do those of
    `prosody`, up to the first stretch that a given alignment leaves unlabelled, which takes no time there.
    """

    id: str
    """The recording's; a sentence adds its number, as in ``chapter_0007``."""
    utt: Utterance
    prosody: Prosody
    recording: Recording
    alignment: Alignment
    tracks: Tracks | None
    """None without audio."""
    offset_s: float = 0.0


class Measured(NamedTuple):
    examples: list[Example]
    skipped: list[Skipped]
    """What the reader skipped, and then what could not be measured."""


class Aligned(NamedTuple):
    recording: Recording
    utt: Utterance
    alignment: Alignment


def _utterances(
    corpus: Corpus, front_end: FrontEnd, skipped: list[Skipped]
) -> Iterator[tuple[Recording, Utterance]]:
    for recording in corpus.recordings:
        try:
            yield recording, front_end.utterance(recording.text)
        except InputError as error:
            skipped.append(Skipped(recording.id, str(error)))


def _audio(recording: Recording) -> AudioFile:
    if recording.audio is None:
        raise CorpusError(f"There is no audio file for it, such as wavs/{recording.id}.wav.")
    return AudioFile(recording.audio)


def _force_align(recording: Recording, utt: Utterance) -> Alignment:
    return _audio(recording).alignment(utt)


def _align_each(
    work: Callable[[Recording, Utterance], Result],
    corpus: Corpus,
    front_end: FrontEnd,
    jobs: int | None,
    progress: bool,
) -> tuple[list[tuple[Recording, Utterance, Result]], list[Skipped]]:
    """What `work` makes of each usable recording, and the others with their reasons."""
    done, skipped = [], list(corpus.skipped)
    items = list(_utterances(corpus, front_end, skipped))
    results = run_each(work, items, jobs=jobs, title="Aligning" if progress else None)
    for (recording, utt), result in zip(items, results, strict=True):
        if isinstance(result, InputError):
            skipped.append(Skipped(recording.id, str(result)))
        else:
            done.append((recording, utt, result))
    if not done:
        raise nothing_usable(corpus.path, skipped)
    return done, skipped


def align_corpus(
    corpus: Corpus, front_end: FrontEnd, *, jobs: int | None = None, progress: bool = False
) -> tuple[list[Aligned], list[Skipped]]:
    """Align every recording from its audio, whether or not it brings an alignment."""
    require_extra("train", "Aligning")
    done, skipped = _align_each(_force_align, corpus, front_end, jobs, progress)
    aligned = [Aligned(*one) for one in done]
    return aligned, skipped


def _with_closures(utt: Utterance, alignment: Alignment) -> Alignment:
    """The aligner starts a stop after a pause at its burst, but MBROLA's stops include the closure."""
    is_closed = [utt.inventory[symbol].manner in ("stop", "affricate") for symbol in utt.phones.symbol]
    start_s = np.maximum(
        alignment.start_s - _CLOSURE_S * np.array(is_closed), np.append(0, alignment.end_s[:-1])
    )
    return replace(alignment, start_s=start_s)


def _first_pass(recording: Recording, utt: Utterance) -> tuple[Alignment, Floats | None]:
    """The alignment, and F0 over a range that suits any voice."""
    if recording.audio is None and recording.alignment:
        return match_labels(utt, recording.alignment), None
    audio = _audio(recording)
    tracks = audio.tracks()
    if recording.alignment is None:
        return _with_closures(utt, audio.alignment(utt)), tracks.f0_hz
    if (end_s := recording.alignment.phones[-1].end) > tracks.duration_s + _OVERHANG_S:
        raise CorpusError(
            f"Its alignment runs to {end_s:.2f} s, but {recording.audio} ends at {tracks.duration_s:.2f} s. "
            "Check that they belong together."
        )
    return replace(match_labels(utt, recording.alignment), duration_s=tracks.duration_s), tracks.f0_hz


def _second_pass(audio: Path | None, range_hz: tuple[float, float]) -> Tracks | None:
    return AudioFile(audio).tracks(range_hz) if audio else None


def _pitch_ranges(first_passes: Sequence[Floats | None]) -> list[tuple[float, float]]:
    tracks = [np.empty(0) if f0_hz is None else f0_hz for f0_hz in first_passes]
    common = speaker_range(tracks)
    ranges = [speaker_range([f0_hz]) for f0_hz in tracks]
    return [own if abs(np.log(own[0] / common[0])) > np.log(_OTHER_VOICE_RATIO) else common for own in ranges]


def _measure(utt: Utterance, alignment: Alignment, tracks: Tracks | None) -> Prosody:
    """With F0 relative to 1 Hz and intensity to full scale, until the speaker's levels are known."""
    start_s, end_s, measured = alignment.start_s, alignment.end_s, alignment.measured
    pause_s = np.append(start_s[1:], alignment.duration_s) - end_s
    prosody = replace(
        Prosody.blank(utt, reference_hz=1.0),
        duration_ms=np.where(measured, 1000 * (end_s - start_s), np.nan),
        pause_ms=np.where(pause_s < _SHORTEST_PAUSE_S, 0, 1000 * pause_s),
        lead_ms=1000 * float(start_s[0]),
    )
    if tracks is None:
        return prosody
    time_s = tracks.time_s
    owner = np.maximum(np.searchsorted(start_s, time_s, side="right") - 1, 0)
    within = measured[owner] & (time_s >= start_s[owner]) & (time_s < end_s[owner])
    n_frames = np.bincount(owner[within], minlength=len(start_s))
    total_db = np.bincount(owner[within], tracks.intensity_db[within], len(start_s))
    voiced = within & np.isfinite(tracks.f0_hz)
    return replace(
        prosody,
        f0_phone_index=owner[voiced],
        f0_fraction=(time_s - start_s[owner])[voiced] / (end_s - start_s)[owner[voiced]],
        f0_semitones=hz_to_semitones(tracks.f0_hz[voiced], 1.0),
        intensity_db=total_db / np.where(n_frames, n_frames, np.nan),
    )


def _example(aligned: Aligned, tracks: Tracks | None, id_: str, offset_s: float = 0.0) -> Example:
    recording, utt, alignment = aligned
    if tracks is not None:
        frames = slice(round(offset_s / FRAME_S), int((offset_s + alignment.duration_s) / FRAME_S + 1e-6))
        tracks = Tracks(tracks.f0_hz[frames], tracks.intensity_db[frames], alignment.duration_s)
    prosody = _measure(utt, alignment, tracks)
    return Example(
        id=id_,
        utt=utt,
        prosody=prosody,
        recording=recording,
        alignment=alignment,
        tracks=tracks,
        offset_s=offset_s,
    )


def _examples(aligned: Aligned, tracks: Tracks | None) -> Iterator[Example]:
    recording, utt, alignment = aligned
    if not is_long(utt, alignment):
        yield _example(aligned, tracks, recording.id)
        return
    for number, (sentence, times, offset_s) in enumerate(cut_sentences(utt, alignment), 1):
        yield _example(Aligned(recording, sentence, times), tracks, f"{recording.id}_{number:04}", offset_s)


def _relative_to_speaker(examples: Sequence[Example]) -> list[Example]:
    semitones = np.concatenate([example.prosody.f0_semitones for example in examples])
    levels_db = np.concatenate([example.prosody.intensity_db for example in examples])
    median = float(np.median(semitones) if len(semitones) else hz_to_semitones(100.0, 1.0))
    mean_db = np.nanmean(levels_db) if np.isfinite(levels_db).any() else 0.0
    return [
        replace(
            example,
            prosody=replace(
                example.prosody,
                f0_semitones=example.prosody.f0_semitones - median,
                reference_hz=round(2 ** (median / 12), 9),
                intensity_db=example.prosody.intensity_db - mean_db,
            ),
        )
        for example in examples
    ]


def measure_corpus(
    corpus: Corpus, front_end: FrontEnd, *, jobs: int | None = None, progress: bool = False
) -> Measured:
    """Measure one speaker's timing, pitch and intensity, aligning what has no alignment.

    F0 is relative to the median of the whole corpus (100 Hz stands in if it has no audio), and intensity
    to its mean. A recording whose text does not match is skipped; of a long one, only that sentence.

    Parameters
    ----------
    jobs
        The number of processes, by default one per core. It never changes the results.
    progress
        Show a bar if standard error is a terminal.
    """
    require_extra("train", "Measuring")
    done, skipped = _align_each(_first_pass, corpus, front_end, jobs, progress)
    aligned = [Aligned(recording, utt, alignment) for recording, utt, (alignment, _) in done]
    first_f0, examples = [f0_hz for _, _, (_, f0_hz) in done], []

    files = list(zip([one.recording.audio for one in aligned], _pitch_ranges(first_f0), strict=True))
    every_tracks = run_each(_second_pass, files, jobs=jobs, title="Measuring" if progress else None)
    for one, tracks in zip(aligned, every_tracks, strict=True):
        if isinstance(tracks, InputError):
            skipped.append(Skipped(one.recording.id, str(tracks)))
            continue
        for example in _examples(one, tracks):
            if mismatch := example.alignment.mismatch(example.utt, example.offset_s):
                skipped.append(Skipped(example.id, mismatch))
            else:
                examples.append(example)
    if not examples:
        raise nothing_usable(corpus.path, skipped)
    return Measured(_relative_to_speaker(examples), skipped)


def measure_recording(
    audio: PathLike, front_end: FrontEnd, *, text: str = "", labels: PathLike | None = None
) -> Example:
    """Measure one recording, whole. A text that does not match it gives a warning.

    Parameters
    ----------
    text
        What is said. It may be left out if `labels` has words.
    labels
        A TextGrid or ``.lab`` file. If it has phones, their times are taken in place of the aligner's.
    """
    require_extra("train", "Measuring")
    given = read_labels(labels) if labels else None
    words = text or (given.text if given else "")
    if not words:
        raise CorpusError(f"{audio} has no text. Give it, or a TextGrid with a tier named 'words'.")
    recording = Recording(
        Path(audio).stem, words, Path(audio), given if given and given.phones else None, bool(text)
    )
    utt = front_end.utterance(words)
    alignment, first_f0 = _first_pass(recording, utt)
    if mismatch := alignment.mismatch(utt):
        logging.getLogger(__name__).warning("%s: %s", audio, mismatch)
    tracks = _second_pass(recording.audio, *_pitch_ranges([first_f0]))
    return _relative_to_speaker([_example(Aligned(recording, utt, alignment), tracks, recording.id)])[0]
