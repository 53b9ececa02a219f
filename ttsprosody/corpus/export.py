"""Writing alignments as TextGrids, with a table of how far each can be trusted."""

import csv
import io
from collections.abc import Sequence

from ttsprosody.core.files import PathLike, make_directory, write_file
from ttsprosody.core.textgrid import Interval, format_textgrid
from ttsprosody.corpus.measure import Aligned
from ttsprosody.corpus.reader import Skipped
from ttsprosody.corpus.sentences import cut_sentences, is_long


def _textgrid(aligned: Aligned) -> str:
    _, utt, alignment = aligned
    tiers = alignment.tiers(utt)
    if is_long(utt, alignment):
        tiers["sentences"] = [
            Interval(offset_s + times.start_s[0], offset_s + times.end_s[-1], " ".join(sentence.words.text))
            for sentence, times, offset_s in cut_sentences(utt, alignment)
        ]
    return format_textgrid(tiers, alignment.duration_s)


def write_alignments(
    directory: PathLike, aligned: Sequence[Aligned], skipped: Sequence[Skipped]
) -> list[tuple[str, str]]:
    """Write ``<id>.TextGrid`` and ``confidence.csv``. Returns the ids whose text does not match, with why."""
    folder, table, flagged = make_directory(directory), io.StringIO(), []
    rows = csv.writer(table, lineterminator="\n")
    rows.writerow(["id", "status", "confidence", "reason"])
    for one in aligned:
        id_, mismatch = one.recording.id, one.alignment.mismatch(one.utt)
        write_file(folder / f"{id_}.TextGrid", _textgrid(one))
        rows.writerow([id_, "mismatch" if mismatch else "ok", f"{one.alignment.confidence:.3f}", mismatch])
        flagged += [(id_, mismatch)] if mismatch else []
    rows.writerows([id_, "skipped", "", reason] for id_, reason in skipped)
    write_file(folder / "confidence.csv", table.getvalue())
    return flagged
