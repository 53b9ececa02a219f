"""Labelled stretches of time, and writing them as a Praat TextGrid."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

_DECIMALS = 6


class Interval(NamedTuple):
    start: float
    """In seconds, like `end`."""
    end: float
    label: str


def _gapless(intervals: Sequence[Interval], duration_s: float) -> Iterator[Interval]:
    """Praat wants a tier covered from end to end, by intervals that each have a length."""
    reached = 0.0
    for interval in intervals:
        start = max(round(interval.start, _DECIMALS), reached)
        end = min(round(interval.end, _DECIMALS), duration_s)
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


def _seconds(time: float) -> str:
    return f"{time:.{_DECIMALS}f}".rstrip("0").rstrip(".")


def textgrid_pieces(tiers: Mapping[str, Sequence[Interval]], duration_s: float) -> Iterator[str]:
    """`format_textgrid` an interval at a time, as that of a book would fill the memory."""
    duration_s = round(duration_s, _DECIMALS)
    extent = ["xmin = 0", f"xmax = {_seconds(duration_s)}"]
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *extent]
    yield "\n".join([*lines, "tiers? <exists>", f"size = {len(tiers)}", "item []:\n"])
    for tier_number, (name, given) in enumerate(tiers.items(), 1):
        size = f"intervals: size = {sum(1 for _ in _gapless(given, duration_s))}"
        head = ['class = "IntervalTier"', f"name = {_quoted(name)}", *extent, size]
        yield f"    item [{tier_number}]:\n" + "".join(f"        {line}\n" for line in head)
        for number, (start, end, label) in enumerate(_gapless(given, duration_s), 1):
            body = [f"xmin = {_seconds(start)}", f"xmax = {_seconds(end)}", f"text = {_quoted(label)}"]
            yield f"        intervals [{number}]:\n" + "".join(f"            {line}\n" for line in body)


def format_textgrid(tiers: Mapping[str, Sequence[Interval]], duration_s: float) -> str:
    """A TextGrid in Praat's long format. Gaps become intervals with an empty label."""
    return "".join(textgrid_pieces(tiers, duration_s))
