"""Praat PitchTiers: read as long and short text and as both spreadsheets, and written as long text."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ttsprosody.errors import InputError
from ttsprosody.files.praat_text import TIME_DECIMALS, PraatValues, plain_number
from ttsprosody.files.reading import PathLike, read_text, split_lines
from ttsprosody.limits import MAX_PITCH_TIER_POINTS

_HEADING = re.compile(r'\s*(?:File type\s*=\s*)?"ooTextFile[^"]*"\s*(?:Object class\s*=\s*)?"(\w{1,40})')
_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d{1,2})?", re.ASCII)
_CURES = {"Pitch": "'Down to PitchTier'", "Manipulation": "'Extract pitch tier'"}
_SAVE = "In Praat, select a PitchTier and choose 'Save as text file'."
_TICK_S = 10.0**-TIME_DECIMALS


class PitchTier(NamedTuple):
    """At least one point. The pitch runs straight in Hz between them, and is level outside them."""

    source: str
    start: float
    """Of its time domain, in seconds like `end` and `times`."""
    end: float
    times: list[float]
    f0_hz: list[float]


def _objection(times: list[float], time: float, hz: float, range_hz: tuple[float, float]) -> tuple[str, str]:
    """What is wrong with the next point, if anything, and the cure."""
    if len(times) >= MAX_PITCH_TIER_POINTS:
        return f"there are over {MAX_PITCH_TIER_POINTS:,} points", "Thin them with Praat's 'Stylize'."
    if not math.isfinite(time) or (times and time < times[-1]):
        return f"the point at {time:g} s is out of order", "Sort the points by time."
    if not range_hz[0] <= hz <= range_hz[1]:
        cure = f"Remove the point, or give it {range_hz[0]:g} to {range_hz[1]:g} Hz."
        return f"the pitch at {time:g} s is {hz:g} Hz", cure
    return "", ""


def _from_object(text: str, source: str, range_hz: tuple[float, float]) -> PitchTier:
    values = PraatValues(text, source, "PitchTier")
    values.string(), values.string()
    tier = PitchTier(source, values.number(), values.number(), [], [])
    if tier.end <= tier.start:
        raise values.fault(f"it runs from {tier.start:g} to {tier.end:g} s", "Correct 'xmin' and 'xmax'.")
    for _ in range(int(values.number())):
        time, hz = values.number(), values.number()
        if any(objection := _objection(tier.times, time, hz, range_hz)):
            raise values.fault(*objection)
        tier.times.append(time)
        tier.f0_hz.append(hz)
    if values.has_more:
        raise values.fault("more follows than its size says", "Correct the number of points.")
    return tier


def _cells(line: str) -> list[str]:
    """A comma parts cells only where nothing else does, as it may be a decimal mark."""
    cells = re.findall(r'[^\s;"\x1a]+', re.sub(r'(?<=")\s*,|,(?=[\s"])|,+$', " ", line))
    return [cell for cell in cells[0].split(",") if cell] if len(cells) == 1 else cells


def _looks_like_data(cells: list[str]) -> bool:
    """A first row with a slip in it must not pass for a header."""
    return any(map(_NUMBER.fullmatch, (cells[0], cells[-1])))


def _from_rows(text: str, source: str, range_hz: tuple[float, float]) -> PitchTier:
    """Praat's headerless spreadsheet. Lines of words may stand above it."""
    times: list[float] = []
    f0_hz: list[float] = []
    for number, line in enumerate(split_lines(text, source), 1):
        cells = _cells(line)
        if not cells or not (times or _looks_like_data(cells)):
            continue
        if len(cells) != 2 or not all(map(_NUMBER.fullmatch, cells)):
            raise InputError(
                f"{source}, line {number}: expected a time in seconds and a pitch in Hz, "
                f"but found {line.strip()[:40]!r}. Correct or remove the line."
            )
        time, hz = (float(cell.replace(",", ".")) for cell in cells)
        if any(objection := _objection(times, time, hz, range_hz)):
            raise InputError(f"{source}, line {number}: {'. '.join(objection)}")
        times.append(time)
        f0_hz.append(hz)
    if not times:
        raise InputError(f"{source} is not a PitchTier. {_SAVE}")
    return PitchTier(source, times[0], times[-1], times, f0_hz)


def parse_pitch_tier(text: str, source: str, range_hz: tuple[float, float]) -> PitchTier:
    """Any of Praat's text forms. A pitch outside `range_hz` is refused with its line."""
    if not (heading := _HEADING.match(text)):
        return _from_rows(text, source, range_hz)
    if (kind := heading[1]) != "PitchTier":
        cure = f"In Praat, choose {_CURES[kind]}, and save that." if kind in _CURES else _SAVE
        raise InputError(f"{source} holds a {kind}, not a PitchTier. {cure}")
    tier = _from_object(text, source, range_hz)
    if not tier.times:
        raise InputError(f"{source} has no pitch point. Add at least one in Praat.")
    return tier


def read_pitch_tier(path: PathLike, range_hz: tuple[float, float]) -> PitchTier:
    """Read a PitchTier file in any encoding; see `parse_pitch_tier`."""
    return parse_pitch_tier(read_text(path), str(path), range_hz)


def _apart(points: Iterable[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """Praat keeps one point for each time, so the two of a step stand a tick apart."""
    last = (-math.inf, math.nan)
    for time, hz in points:
        if round(time, TIME_DECIMALS) > last[0] or hz != last[1]:
            yield (last := (round(max(time, last[0] + _TICK_S), TIME_DECIMALS), hz))


def pitch_tier_pieces(points: Iterable[tuple[float, float]], duration_s: float) -> Iterator[str]:
    """Points of seconds and Hz in Praat's long format, one at a time. They are gone through twice."""
    size = sum(1 for _ in _apart(points))
    yield 'File type = "ooTextFile"\nObject class = "PitchTier"\n\n'
    yield f"xmin = 0\nxmax = {plain_number(duration_s)}\npoints: size = {size}\n"
    for number, (time, hz) in enumerate(_apart(points), 1):
        yield f"points [{number}]:\n    number = {plain_number(time)}\n    value = {plain_number(hz)}\n"
