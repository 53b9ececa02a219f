"""Aligning a corpus into a folder of TextGrids, with a table of how far each can be trusted."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ttsprosody.corpus.align.alignment import LEAST_CONFIDENCE, cut_sentences, is_long
from ttsprosody.corpus.measure import Aligned, align_recording
from ttsprosody.corpus.measure.audio_file import AudioFile
from ttsprosody.corpus.measure.workers import align_each
from ttsprosody.corpus.read import Corpus, Recording, Skipped, nothing_usable
from ttsprosody.errors import CorpusError
from ttsprosody.files.reading import PathLike
from ttsprosody.files.tables import csv_lines
from ttsprosody.files.textgrid import Interval, format_textgrid
from ttsprosody.files.writing import add_to_file, staged
from ttsprosody.parallel.workers import Workers
from ttsprosody.synthesis.frontend import FrontEnd

_TABLE = "confidence.csv"


def _textgrid(aligned: Aligned) -> str:
    *_, utt, alignment = aligned
    tiers = alignment.tiers(utt)
    if is_long(utt, alignment):
        tiers["sentences"] = [
            Interval(offset_s + times.start_s[0], offset_s + times.end_s[-1], " ".join(sentence.words.text))
            for sentence, times, offset_s in cut_sentences(utt, alignment)
        ]
    return format_textgrid(tiers, alignment.duration_s)


def _mismatch(aligned: Aligned) -> str:
    """Of a long recording every faulty sentence is named, unless the whole text is another's."""
    *_, utt, alignment = aligned
    if not is_long(utt, alignment) or alignment.defect or alignment.confidence < LEAST_CONFIDENCE:
        return alignment.mismatch(utt)
    faults = (times.mismatch(part, offset_s) for part, times, offset_s in cut_sentences(utt, alignment))
    return " ".join(filter(None, faults)) or alignment.mismatch(utt)


def _align(front_end: FrontEnd, recording: Recording, audio: AudioFile | None) -> tuple[str, str, float, str]:
    aligned = align_recording(front_end, recording, audio)
    return recording.id, _textgrid(aligned), aligned.alignment.confidence, _mismatch(aligned)


def check_output(directory: PathLike, recordings: Sequence[Recording], table: str) -> None:
    """Refuse to replace a TextGrid, unless the folder has the table that the command writes beside them."""
    folder = Path(directory)
    if folder.is_file():
        raise CorpusError(f"{folder} is a file. Give a folder for the TextGrids.")
    if not folder.is_dir() or (folder / table).is_file():
        return
    for recording in recordings:
        if (path := folder / f"{recording.id}.TextGrid").exists():
            raise CorpusError(
                f"{path} exists, and is not from an earlier run of this command. "
                "Give another folder, or delete the TextGrids that may be replaced."
            )


def align_corpus(
    corpus: Corpus, front_end: FrontEnd, directory: PathLike, *, jobs: Workers = 1, progress: bool = False
) -> tuple[int, list[tuple[str, str]], list[Skipped]]:
    """Write ``<id>.TextGrid`` and ``confidence.csv``. Each result goes to disk as it arrives.

    Returns how many were aligned, the ids whose text does not match with why, and what was skipped.
    """
    check_output(directory, corpus.recordings, _TABLE)
    n_aligned, flagged, skipped = 0, [], list(corpus.skipped)
    with staged(directory, first=_TABLE) as scratch:
        add_to_file(scratch, _TABLE, csv_lines([("id", "status", "confidence", "reason")]))
        for one in align_each(partial(_align, front_end), corpus, jobs, progress):
            if isinstance(one, Skipped):
                skipped.append(one)
                continue
            id_, textgrid, confidence, mismatch = one
            status = "mismatch" if mismatch else "ok"
            add_to_file(scratch, f"{id_}.TextGrid", textgrid)
            add_to_file(scratch, _TABLE, csv_lines([(id_, status, f"{confidence:.3f}", mismatch)]))
            n_aligned += 1
            flagged += [(id_, mismatch)] if mismatch else []
        if not n_aligned:
            raise nothing_usable(corpus.path, skipped)
        add_to_file(scratch, _TABLE, csv_lines((id_, "skipped", "", reason) for id_, reason in skipped))
    return n_aligned, flagged, skipped
