"""A copy that remembers its recording's pitch, so that its picture can show both."""

import io
from dataclasses import dataclass, field
from pathlib import Path

from ttsprosody.core.columns import Floats
from ttsprosody.files.reading import PathLike
from ttsprosody.files.writing import write_file
from ttsprosody.synthesis.speech import Speech
from ttsprosody.synthesis.timeline import Timeline


def is_picture(path: PathLike) -> bool:
    return Path(path).name.lower().endswith(".png")


@dataclass(frozen=True, kw_only=True, eq=False)
class CopiedSpeech(Speech):
    _recorded_s: Floats = field(repr=False)
    """Each voiced frame of the recording, at the same place in its phone of the copy."""
    _recorded_hz: Floats = field(repr=False)
    _moved_semitones: float = field(repr=False)
    """How far the melody was moved to suit the voice."""

    def save(self, path: PathLike) -> None:
        if not is_picture(path):
            super().save(path)
            return
        from ttsprosody.synthesis.output.picture import Recorded, draw

        timeline, content = Timeline(), io.BytesIO()
        timeline.add(self)
        recorded = Recorded(self._recorded_s, self._recorded_hz, self._moved_semitones)
        draw(self.audio, timeline, recorded).savefig(content, format="png")
        write_file(path, content.getvalue())
