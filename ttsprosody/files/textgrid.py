"""Praat TextGrids: read in the long, short and chronological text formats, and written in the long one.

The reader is ours because praatio 6.2 fails on files that Praat writes (Latin-1, a time such as 1e-05, the
chronological format), and reads a file that is cut short without a word.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ttsprosody.errors import CorpusError
from ttsprosody.files.praat_text import TIME_DECIMALS, PraatValues, plain_number
from ttsprosody.files.reading import PathLike, read_text

_BY_TIER = re.compile(r'\s*(File type\s*=\s*)?"ooTextFile[^"]*"\s*(Object class\s*=\s*)?"TextGrid"')
_BY_TIME = re.compile(r'\s*"Praat chronological TextGrid text file"')
_ROUNDING_S = 0.001


class Interval(NamedTuple):
    start: float
    """In seconds, like `end`."""
    end: float
    label: str


class _Tier:
    """Reads its own heading, and then one interval or point at a time."""

    def __init__(self, values: PraatValues) -> None:
        self._values, self._kind = values, values.string()
        if self._kind not in ("IntervalTier", "TextTier"):
            raise values.fault(f"expected a tier, but found {self._kind[:40]!r}")
        self.name = values.string()
        self.intervals: list[Interval] = []
        values.number(), values.number()

    def read_one(self) -> None:
        values, start = self._values, self._values.number()
        if self._kind == "TextTier":
            self.intervals.append(Interval(start, start, values.string()))
            return
        end, label = values.number(), values.string()
        reached = self.intervals[-1].end if self.intervals else -math.inf
        if min(start - reached, end - start) < -_ROUNDING_S:
            raise values.fault(f"the interval from {start:g} to {end:g} s is out of order", "Correct it.")
        if end > max(start, reached):
            self.intervals.append(Interval(max(start, reached), end, label))


def _tier_by_tier(values: PraatValues, *, has_tiers: bool) -> Iterator[_Tier]:
    values.string(), values.string(), values.number(), values.number()
    for _ in range(int(values.number()) if has_tiers else 0):
        tier = _Tier(values)
        for _ in range(int(values.number())):
            tier.read_one()
        yield tier
    if values.has_more:
        raise values.fault("more follows than its sizes say", "Correct the 'size' of the tiers or intervals.")


def _in_order_of_time(values: PraatValues) -> Iterator[_Tier]:
    values.string(), values.number(), values.number()
    tiers = [_Tier(values) for _ in range(int(values.number()))]
    while values.has_more:
        number = int(values.number())
        if not 1 <= number <= len(tiers):
            raise values.fault(f"there is no tier {number:g}")
        tiers[number - 1].read_one()
    yield from tiers


def parse_textgrid(text: str, source: str) -> dict[str, list[Interval]]:
    """The tiers of a TextGrid by name. A point is an interval that ends where it starts.

    Intervals without length are dropped and overlaps from rounding are trimmed; gaps stay.
    Of tiers with the same name, the first is kept.
    """
    values = PraatValues(text, source, "TextGrid", CorpusError)
    if _BY_TIER.match(text):
        found = _tier_by_tier(values, has_tiers=not text.rstrip().endswith("<absent>"))
    elif _BY_TIME.match(text):
        found = _in_order_of_time(values)
    else:
        raise CorpusError(f"{source} is not a TextGrid. In Praat, choose 'Save as text file'.")
    tiers: dict[str, list[Interval]] = {}
    for tier in found:
        tiers.setdefault(tier.name, tier.intervals)
    return tiers


def read_textgrid(path: PathLike) -> dict[str, list[Interval]]:
    """Read a TextGrid file in any encoding; see `parse_textgrid`."""
    return parse_textgrid(read_text(path), str(path))


def _gapless(intervals: Sequence[Interval], duration_s: float) -> Iterator[Interval]:
    """Praat wants a tier covered from end to end, by intervals that each have a length."""
    reached = 0.0
    for interval in intervals:
        start = max(round(interval.start, TIME_DECIMALS), reached)
        end = min(round(interval.end, TIME_DECIMALS), duration_s)
        if end <= start:
            continue
        if start > reached:
            yield Interval(reached, start, "")
        yield Interval(start, end, interval.label)
        reached = end
    if reached < duration_s:
        yield Interval(reached, duration_s, "")


def _quoted(label: str) -> str:
    return '"' + label.replace('"', '""') + '"'


def textgrid_pieces(tiers: Mapping[str, Sequence[Interval]], duration_s: float) -> Iterator[str]:
    """`format_textgrid` an interval at a time, as that of a book would fill the memory."""
    duration_s = round(duration_s, TIME_DECIMALS)
    extent = ["xmin = 0", f"xmax = {plain_number(duration_s)}"]
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *extent]
    yield "\n".join([*lines, "tiers? <exists>", f"size = {len(tiers)}", "item []:\n"])
    for tier_number, (name, given) in enumerate(tiers.items(), 1):
        size = f"intervals: size = {sum(1 for _ in _gapless(given, duration_s))}"
        head = ['class = "IntervalTier"', f"name = {_quoted(name)}", *extent, size]
        yield f"    item [{tier_number}]:\n" + "".join(f"        {line}\n" for line in head)
        for number, (start, end, label) in enumerate(_gapless(given, duration_s), 1):
            body = [
                f"xmin = {plain_number(start)}",
                f"xmax = {plain_number(end)}",
                f"text = {_quoted(label)}",
            ]
            yield f"        intervals [{number}]:\n" + "".join(f"            {line}\n" for line in body)


def format_textgrid(tiers: Mapping[str, Sequence[Interval]], duration_s: float) -> str:
    """A TextGrid in Praat's long format. Gaps become intervals with an empty label."""
    return "".join(textgrid_pieces(tiers, duration_s))
