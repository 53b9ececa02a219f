"""Writing alignments as TextGrids, with a table of how far each can be trusted."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from ttsprosody.core.errors import CorpusError
from ttsprosody.core.files import PathLike, make_directory, write_file
from ttsprosody.core.textgrid import Interval, format_textgrid
from ttsprosody.corpus.alignment import LEAST_CONFIDENCE
from ttsprosody.corpus.measure import Aligned
from ttsprosody.corpus.reader import Recording, Skipped
from ttsprosody.corpus.sentences import cut_sentences, is_long

_TABLE = "confidence.csv"


def _textgrid(aligned: Aligned) -> str:
    _, utt, alignment = aligned
    tiers = alignment.tiers(utt)
    if is_long(utt, alignment):
        tiers["sentences"] = [
            Interval(offset_s + times.start_s[0], offset_s + times.end_s[-1], " ".join(sentence.words.text))
            for sentence, times, offset_s in cut_sentences(utt, alignment)
        ]
    return format_textgrid(tiers, alignment.duration_s)


def _mismatch(aligned: Aligned) -> str:
    """Of a long recording every faulty sentence is named, unless the whole text is another's."""
    _, utt, alignment = aligned
    if not is_long(utt, alignment) or alignment.confidence < LEAST_CONFIDENCE:
        return alignment.mismatch(utt)
    faults = (times.mismatch(part, offset_s) for part, times, offset_s in cut_sentences(utt, alignment))
    return " ".join(filter(None, faults)) or alignment.mismatch(utt)


def check_output(directory: PathLike, recordings: Sequence[Recording]) -> None:
    """Refuse a place where a TextGrid would replace one that `write_alignments` did not write."""
    folder = Path(directory)
    if folder.is_file():
        raise CorpusError(f"{folder} is a file. Give a folder for the TextGrids.")
    if (folder / _TABLE).is_file():
        return
    for recording in recordings:
        if (path := folder / f"{recording.id}.TextGrid").exists():
            raise CorpusError(
                f"{path} exists, and is not from an earlier alignment into this folder. "
                "Give another folder, or delete the TextGrids that may be replaced."
            )


def write_alignments(
    directory: PathLike, aligned: Sequence[Aligned], skipped: Sequence[Skipped]
) -> list[tuple[str, str]]:
    """Write ``<id>.TextGrid`` and ``confidence.csv``. Returns the ids whose text does not match, with why."""
    folder, table, flagged = make_directory(directory), io.StringIO(), []
    rows = csv.writer(table, lineterminator="\n")
    rows.writerow(["id", "status", "confidence", "reason"])
    for one in aligned:
        id_, mismatch = one.recording.id, _mismatch(one)
        rows.writerow([id_, "mismatch" if mismatch else "ok", f"{one.alignment.confidence:.3f}", mismatch])
        flagged += [(id_, mismatch)] if mismatch else []
    rows.writerows([id_, "skipped", "", reason] for id_, reason in skipped)
    # The table comes first, so that `check_output` knows the folder of an interrupted run.
    write_file(folder / _TABLE, table.getvalue())
    for one in aligned:
        write_file(folder / f"{one.recording.id}.TextGrid", _textgrid(one))
    return flagged
