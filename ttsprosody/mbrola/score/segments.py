"""A voice's symbols with their lengths in samples, and the changes that let MBROLA render them."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from ttsprosody.errors import PhoError
from ttsprosody.mbrola.score.repair import Repairer, Substitution
from ttsprosody.mbrola.voice import Voice
from ttsprosody.mbrola.voice.database import Database
from ttsprosody.mbrola.voice.phone_map import PhoneMap

# MBROLA gives up at 2000 pitch periods in a diphone, which may hold most of two phones.
_MOST_PERIODS = 900
_MOST_PAUSE_S = 4
_HELD_S = 0.7
_BRIDGE_S = 0.025
_MOST_NAMED = 6


class PhoSegment(NamedTuple):
    """One line of a `.pho` to be."""

    name: str
    n_samples: int
    owner_index: int
    """The phone or given line that it renders; for a pause, the one before."""


class Repair(NamedTuple):
    """One change made for want of diphones. `str` gives it in words."""

    voice: str
    place: str
    """The word, or the line of the `.pho`."""
    owner_index: int
    """The first phone or given line that is concerned."""
    missing: tuple[str, ...]
    """The diphones that the voice lacks, as in ``d-_``."""
    asked: tuple[str, ...]
    rendered: tuple[str, ...]

    def __str__(self) -> str:
        return (
            f"{self.place}: {self.voice} has no diphone {' or '.join(self.missing)}, "
            f"so '{' '.join(self.asked)}' is rendered as '{' '.join(self.rendered)}'."
        )


def divide(n_samples: int, shares: Sequence[float]) -> list[int]:
    """Whole parts in proportion to `shares` that add up to `n_samples`.

    Examples
    --------
    >>> divide(10, [1, 1, 1])
    [3, 4, 3]
    """
    edges = [0, *accumulate(shares)]
    return [end - start for start, end in pairwise(round(n_samples * edge / edges[-1]) for edge in edges)]


def split_long(segments: list[PhoSegment], voice: Voice, highest_hz: float) -> list[PhoSegment]:
    """Repeat each phone or pause that is too long for MBROLA to render in one piece."""
    highest_hz = max(highest_hz, voice.database.stored_pitch_hz)
    most = int(_MOST_PERIODS * voice.sample_rate / highest_hz)
    most_pause = min(most, _MOST_PAUSE_S * voice.sample_rate)
    pieces = []
    for segment in segments:
        n_pieces = -(-segment.n_samples // (most_pause if segment.name == voice.silence else most))
        if n_pieces <= 1:
            pieces.append(segment)
        else:
            pieces += [segment._replace(n_samples=n) for n in divide(segment.n_samples, [1] * n_pieces)]
    return pieces


def _changed(segment: PhoSegment, change: Substitution, sample_rate: int) -> list[PhoSegment]:
    n_bridges = len(change.before) + len(change.after)
    bridge = min(round(_BRIDGE_S * sample_rate), segment.n_samples // (n_bridges + 2))
    body = divide(segment.n_samples - n_bridges * bridge, [1] * len(change.names))
    lengths = [bridge] * len(change.before) + body + [bridge] * len(change.after)
    names = change.before + change.names + change.after
    return [PhoSegment(name, n, segment.owner_index) for name, n in zip(names, lengths, strict=True)]


def _runs(missing: list[int]) -> list[list[int]]:
    """Group the gaps that are so close that mending one may touch the other."""
    runs: list[list[int]] = []
    for index in missing:
        if runs and index - runs[-1][-1] <= 2:
            runs[-1].append(index)
        else:
            runs.append([index])
    return runs


@lru_cache(maxsize=32)
def _repairer(database: Database, phone_map: PhoneMap) -> Repairer:
    return Repairer(database, phone_map.reading)


def repair_segments(
    segments: list[PhoSegment], voice: Voice, place_of: Callable[[int], str], *, strict: bool
) -> tuple[list[PhoSegment], list[Repair]]:
    """Mend every missing diphone, those to the silence that MBROLA assumes at both ends included."""
    edges = [PhoSegment(voice.silence, 0, s.owner_index) for s in segments[:1] + segments[-1:]]
    padded = edges[:1] * 2 + segments + edges[1:] * 2
    names = [segment.name for segment in padded]
    repairer = _repairer(voice.database, voice.phone_map)
    mended: list[PhoSegment] = []
    repairs, done = [], 0
    for run in _runs(repairer.missing(names)):
        first, stop = max(run[0] - 1, 0), run[-1] + 3
        window = padded[first:stop]
        missing = tuple(dict.fromkeys(f"{names[index]}-{names[index + 1]}" for index in run))
        index = padded[run[0] + (names[run[0]] == voice.silence)].owner_index
        held = [segment.n_samples > _HELD_S * voice.sample_rate for segment in window]
        changes = None if strict else repairer.mend(names[first:stop], held)
        if changes is None:
            cure = "Change a phone, or allow repair." if strict else "No near phone helps; change one."
            lacking = missing[0] if strict else " or ".join(missing[:_MOST_NAMED])
            raise PhoError(f"{place_of(index)}: {voice.name} has no diphone {lacking}. {cure}")
        pieces = [_changed(*pair, voice.sample_rate) for pair in zip(window, changes, strict=True)]
        # Only a bridge can reach the two outer phones, and a run may share one with the run before.
        mended += padded[done:first] + [piece for group in pieces[:-1] for piece in group]
        *bridges, padded[stop - 1] = pieces[-1]
        mended += bridges
        done = stop - 1
        shown = slice(len(pieces[0]) == 1, len(pieces) - (not bridges))
        rendered = tuple(piece.name for group in pieces[shown] for piece in group)
        repairs.append(
            Repair(voice.name, place_of(index), index, missing, tuple(names[first:stop][shown]), rendered)
        )
    return (mended + padded[done:])[2:-2], repairs
