"""From recordings to examples: each an `Utterance` with the `Prosody` that was measured for it."""

import logging
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ttsprosody.core.columns import Floats
from ttsprosody.core.draft import Draft
from ttsprosody.core.prosody import Prosody, hz_to_semitones
from ttsprosody.core.utterance import Utterance, join_utterances
from ttsprosody.corpus.align.alignment import LEAST_CONFIDENCE, Alignment, cut_sentences, is_long
from ttsprosody.corpus.align.language import doubt_language
from ttsprosody.corpus.align.matching import match_labels
from ttsprosody.corpus.measure.audio_file import AudioFile, Tracks
from ttsprosody.corpus.measure.workers import align_each, audio_for, each_recording
from ttsprosody.corpus.read import Corpus, Recording, Skipped, nothing_usable
from ttsprosody.corpus.read.labels import read_labels
from ttsprosody.corpus.read.transcript import without_notes
from ttsprosody.errors import CorpusError, require_extra
from ttsprosody.files.reading import PathLike
from ttsprosody.parallel.workers import Workers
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

    Only `id`, `utt` and `prosody` are public.

    The times of `alignment` and `tracks` count from `offset_s` in the audio file. So do those of
    `prosody`, up to the first stretch that a given alignment leaves unlabelled, which takes no time there.
    """

    id: str
    """The recording's; a sentence adds its number, as in ``chapter_0007``."""
    utt: Utterance
    prosody: Prosody
    recording: Recording
    drafts: Sequence[Draft]
    """Its sentences as the text alone has them, so that training never reads a text twice."""
    alignment: Alignment
    tracks: Tracks | None
    """None without audio."""
    offset_s: float = 0.0
    is_annotated: bool = False
    """Whether its prominence was found in the speech. Until then it is only what the text suggests."""


class Measured(NamedTuple):
    """What `load_examples` gives: the recordings that can be used, and those that cannot."""

    examples: list[Example]
    skipped: list[Skipped]
    """What the reader skipped, and then what could not be measured."""


class Aligned(NamedTuple):
    recording: Recording
    drafts: Sequence[Draft]
    utt: Utterance
    alignment: Alignment


PitchRange = tuple[float, float]
"""A floor and a ceiling in Hz."""


def align_recording(front_end: FrontEnd, recording: Recording, audio: AudioFile | None) -> Aligned:
    """Read the text, and time its phones by the recording's own alignment, or else by its audio."""
    drafts = front_end.read(recording.text)
    utt = join_utterances([front_end.realise(draft.copy()) for draft in drafts])
    if recording.alignment:
        alignment = match_labels(utt, recording.alignment)
        # Labels of another text say nothing about where this one's phones are.
        if audio and alignment.confidence >= LEAST_CONFIDENCE:
            alignment = audio.checked(utt, alignment)
    elif audio:
        alignment = audio.alignment(utt)
    else:
        raise CorpusError(f"There is no audio file for it, such as wavs/{recording.id}.wav.")
    defect = doubt_language(recording.text, front_end.lang, alignment.confidence) or alignment.defect
    return Aligned(recording, drafts, utt, replace(alignment, defect=defect))


def _with_closures(utt: Utterance, alignment: Alignment) -> Alignment:
    """The aligner starts a stop after a pause at its burst, but MBROLA's stops include the closure."""
    is_closed = [utt.inventory[symbol].manner in ("stop", "affricate") for symbol in utt.phones.symbol]
    start_s = np.maximum(
        alignment.start_s - _CLOSURE_S * np.array(is_closed), np.append(0, alignment.end_s[:-1])
    )
    return replace(alignment, start_s=start_s)


def _first_pass(
    front_end: FrontEnd, recording: Recording, audio: AudioFile | None, closures: bool = True
) -> tuple[Aligned, Floats]:
    """The alignment, and F0 over a range that suits any voice."""
    aligned, given = align_recording(front_end, recording, audio), recording.alignment
    if audio is None:
        return aligned, np.empty(0)
    tracks, alignment = audio.tracks(), aligned.alignment
    if given is None:
        alignment = _with_closures(aligned.utt, alignment) if closures else alignment
    elif (end_s := given.phones[-1].end) > tracks.duration_s + _OVERHANG_S:
        raise CorpusError(
            f"Its alignment runs to {end_s:.2f} s, but {recording.audio} ends at {tracks.duration_s:.2f} s. "
            "Check that they belong together."
        )
    return aligned._replace(alignment=replace(alignment, duration_s=tracks.duration_s)), tracks.f0_hz


def _second_pass(
    common: PitchRange, recording: Recording, audio: AudioFile | None, aligned: Aligned, first_f0_hz: Floats
) -> Measured:
    """F0 in the speaker's range, and an example for each part whose text matches."""
    own = speaker_range([first_f0_hz])
    is_other_voice = abs(np.log(own[0] / common[0])) > np.log(_OTHER_VOICE_RATIO)
    tracks = audio.tracks(own if is_other_voice else common) if audio else None
    measured = Measured([], [])
    for example in _examples(aligned, tracks):
        if mismatch := example.alignment.mismatch(example.utt, example.offset_s):
            measured.skipped.append(Skipped(example.id, mismatch))
        else:
            measured.examples.append(example)
    return measured


def measure_prosody(
    utt: Utterance, alignment: Alignment, tracks: Tracks | None, reference_hz: float = 1.0
) -> Prosody:
    """Timing, F0 and intensity per phone. Intensity is relative to full scale."""
    start_s, end_s, measured = alignment.start_s, alignment.end_s, alignment.measured
    pause_s = np.append(start_s[1:], alignment.duration_s) - end_s
    prosody = replace(
        Prosody.blank(utt, reference_hz=reference_hz),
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
        f0_semitones=hz_to_semitones(tracks.f0_hz[voiced], reference_hz),
        intensity_db=total_db / np.where(n_frames, n_frames, np.nan),
    )


def _example(aligned: Aligned, tracks: Tracks | None, id_: str, offset_s: float = 0.0) -> Example:
    recording, drafts, utt, alignment = aligned
    if tracks is not None:
        frames = slice(round(offset_s / FRAME_S), int((offset_s + alignment.duration_s) / FRAME_S + 1e-6))
        tracks = Tracks(
            tracks.f0_hz[frames], tracks.intensity_db[frames], alignment.duration_s, tracks.is_clear[frames]
        )
    prosody = measure_prosody(utt, alignment, tracks)
    return Example(
        id=id_,
        utt=utt,
        prosody=prosody,
        recording=recording,
        drafts=drafts,
        alignment=alignment,
        tracks=tracks,
        offset_s=offset_s,
    )


def _examples(aligned: Aligned, tracks: Tracks | None) -> Iterator[Example]:
    recording, drafts, utt, alignment = aligned
    if not is_long(utt, alignment):
        yield _example(aligned, tracks, recording.id)
        return
    for number, (sentence, times, offset_s) in enumerate(cut_sentences(utt, alignment), 1):
        yield _example(
            Aligned(recording, [drafts[number - 1]], sentence, times),
            tracks,
            f"{recording.id}_{number:04}",
            offset_s,
        )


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


def measure_speaker(
    corpus: Corpus, front_end: FrontEnd, workers: Workers, progress: bool
) -> tuple[Measured, PitchRange]:
    """The examples, with F0 relative to 1 Hz and intensity to full scale, and the speaker's range."""
    require_extra("train", "Measuring")
    examples, skipped = measured = Measured([], list(corpus.skipped))
    waiting: deque[tuple[Aligned, Floats]] = deque()
    for first in align_each(partial(_first_pass, front_end), corpus, workers, progress):
        if isinstance(first, Skipped):
            skipped.append(first)
        else:
            waiting.append(first)
    common = speaker_range([np.empty(0), *(f0_hz for _, f0_hz in waiting)])
    # Each is let go as it is sent, since its examples come back with a copy.
    firsts = (waiting.popleft() for _ in range(len(waiting)))
    for second in each_recording(
        partial(_second_pass, common),
        ((one.recording, audio_for(workers, one.recording), one, f0_hz) for one, f0_hz in firsts),
        workers,
        total=len(waiting),
        title="Measuring",
        progress=progress,
    ):
        found = Measured([], [second]) if isinstance(second, Skipped) else second
        examples += found.examples
        skipped += found.skipped
    if not examples:
        raise nothing_usable(corpus.path, skipped)
    return measured, common


def measure_further(
    front_end: FrontEnd, common: PitchRange, recording: Recording, audio: AudioFile | None
) -> Measured:
    """One more recording of a speaker, as `measure_speaker` gives them."""
    return _second_pass(common, recording, audio, *_first_pass(front_end, recording, audio))


def measure_corpus(
    corpus: Corpus, front_end: FrontEnd, *, jobs: Workers = 1, progress: bool = False
) -> Measured:
    """Measure one speaker's timing, pitch and intensity, aligning what has no alignment.

    F0 is relative to the median of the whole corpus (100 Hz stands in if it has no audio), and intensity
    to its mean. A recording whose text does not match is skipped; of a long one, only that sentence.
    """
    (examples, skipped), _ = measure_speaker(corpus, front_end, jobs, progress)
    return Measured(_relative_to_speaker(examples), skipped)


def measure_recording(
    audio: PathLike,
    front_end: FrontEnd,
    *,
    text: str = "",
    labels: PathLike | None = None,
    closures: bool = True,
    check: bool = False,
) -> Example:
    """Measure one recording, whole.

    Parameters
    ----------
    text
        What is said. It may be left out if `labels` has words.
    labels
        A TextGrid or ``.lab`` file. If it has phones, their times are taken in place of the aligner's.
    closures
        Start a stop after a pause at its closure, as MBROLA does, and not at its burst.
    check
        Refuse a text that does not match the recording, rather than warn of it.
    """
    require_extra("train", "Measuring")
    given = read_labels(labels) if labels else None
    words = without_notes(text) or (given.text if given else "")
    if not words:
        raise CorpusError(f"{audio} has no text. Give it, or a TextGrid with a tier named 'words'.")
    recording = Recording(Path(audio).stem, words, Path(audio), given if given and given.phones else None)
    file = AudioFile(Path(audio))
    aligned, first_f0_hz = _first_pass(front_end, recording, file, closures)
    if mismatch := aligned.alignment.mismatch(aligned.utt):
        if check:
            raise CorpusError(f"{audio}: {mismatch} To go on all the same, give check=False.")
        logging.getLogger(__name__).warning("%s: %s", audio, mismatch)
    tracks = file.tracks(speaker_range([first_f0_hz]))
    return _relative_to_speaker([_example(aligned, tracks, recording.id)])[0]
