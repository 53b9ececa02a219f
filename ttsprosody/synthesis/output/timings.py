"""The times of speech as JSON."""

import json
from collections.abc import Iterable
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, BinaryIO

from ttsprosody.synthesis.output.detailed_timeline import DetailedTimeline
from ttsprosody.synthesis.output.spool import SpooledWriter
from ttsprosody.synthesis.timeline import TimedAudio, Timeline

_TIME_DECIMALS = 5
_BATCH_ROWS = 200
_TABLES = ("sentences", "words", "syllables", "phones", "visemes", "marks")


def _rows(table: Iterable[Any]) -> list[dict[str, Any]]:
    return [
        {
            key: round(value, _TIME_DECIMALS) if isinstance(value, float) else value
            for key, value in row._asdict().items()
        }
        for row in table
    ]


def timeline_content(timeline: Timeline) -> dict[str, Any]:
    """The tables of a `DetailedTimeline`, as JSON has them."""
    return {
        "format_version": 1,
        "engine": timeline.engine,
        "sample_rate": timeline.sample_rate,
        "duration": round(timeline.duration, _TIME_DECIMALS),
        **{name: _rows(getattr(timeline, name)) for name in _TABLES},
    }


def timings(speech: TimedAudio) -> dict[str, Any]:
    """The content of a ``.json`` file."""
    timeline = DetailedTimeline()
    timeline.add(speech)
    return timeline_content(timeline)


class JsonWriter(SpooledWriter):
    def __init__(self, file: BinaryIO, path: Path) -> None:
        super().__init__(file, path)
        self.timeline = DetailedTimeline()

    def _hold(self, n_left: int) -> None:
        for name in _TABLES:
            table = getattr(self.timeline, name)
            if done := table[: max(len(table) - n_left, 0)]:
                self.spools[name].extend(done)
                del table[: len(done)]

    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, pitch=()))
        self._hold(n_left=1)  # The next speech may lengthen a closing pause.

    def finish(self) -> None:
        self._hold(n_left=0)
        head = {key: value for key, value in timeline_content(self.timeline).items() if key not in _TABLES}
        self.file.write(json.dumps(head)[:-1].encode())
        for name in _TABLES:
            rows, joint = iter(self.spools[name]), ""
            self.file.write(f', "{name}": ['.encode())
            while batch := _rows(islice(rows, _BATCH_ROWS)):
                self.file.write(
                    (joint + json.dumps(batch, ensure_ascii=False)[1:-1]).encode(errors="replace")
                )
                joint = ", "
            self.file.write(b"]")
        self.file.write(b"}\n")
