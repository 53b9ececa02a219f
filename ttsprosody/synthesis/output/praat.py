"""The times of speech as a TextGrid, and its melody as a PitchTier."""

from dataclasses import replace

from ttsprosody.files.pitch_tier import pitch_tier_pieces
from ttsprosody.files.textgrid import format_textgrid, textgrid_pieces
from ttsprosody.synthesis.output.spool import SpooledWriter
from ttsprosody.synthesis.timeline import TimedAudio, tiers


def textgrid(speech: TimedAudio) -> str:
    """The content of a ``.TextGrid`` file."""
    return format_textgrid(tiers(speech.words, speech.syllables, speech.phones), speech.duration)


class TextGridWriter(SpooledWriter):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, pitch=()))
        times = self.timeline
        for name, intervals in tiers(times.words, times.syllables, times.phones).items():
            self.spools[name].extend(intervals)
        times.words, times.syllables, times.phones, times.sentence_starts = [], [], [], []

    def finish(self) -> None:
        pieces = textgrid_pieces(self.spools, self.timeline.duration)
        self.file.writelines(piece.encode(errors="replace") for piece in pieces)


class PitchTierWriter(SpooledWriter):
    def add(self, speech: TimedAudio) -> None:
        super().add(replace(speech, words=(), syllables=(), phones=()))
        self.spools["pitch"].extend(self.timeline.pitch)
        self.timeline.pitch = []

    def finish(self) -> None:
        pieces = pitch_tier_pieces(self.spools["pitch"], self.timeline.duration)
        self.file.writelines(map(str.encode, pieces))
