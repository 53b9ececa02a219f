"""Reading Praat TextGrids, in the long and the short text format."""

import math
import re
from collections.abc import Iterator

from ttsprosody.core.errors import CorpusError
from ttsprosody.core.files import PathLike, read_text
from ttsprosody.core.textgrid import Interval

# Praat reads only strings and free-standing numbers; the rest of the long format is comment.
_VALUE = re.compile(r'"((?:[^"]+|"")*)(?:"|\Z)|![^\r\n]*|(?<![^\s=])([-+]?[.,]?\d[-+.,\deE]*)(?!\S)')
_ROUNDING_S = 0.001


class _Values:
    def __init__(self, text: str, source: str) -> None:
        self._text, self._source = text, source
        self._found = (match for match in _VALUE.finditer(text) if match.lastindex)
        self._position = 0

    def fault(self, cause: str) -> CorpusError:
        line = len(self._text[: self._position + 1].splitlines())
        return CorpusError(f"{self._source}, line {line}: {cause}. Open it in Praat and save it again.")

    def _next(self, group: int, what: str) -> str:
        match = next(self._found, None)
        if match is None:
            raise self.fault("the TextGrid is cut short")
        self._position = match.start()
        if match[group] is None:
            raise self.fault(f"expected {what}, but found {match[0][:40]}")
        return match[group]

    def string(self) -> str:
        return self._next(1, "text in quotes").replace('""', '"').replace("\r\n", "\n")

    def number(self) -> float:
        written = self._next(2, "a number")
        try:
            value = float(written.replace(",", "."))
        except ValueError:
            value = math.nan
        if not math.isfinite(value):
            raise self.fault(f"{written[:40]} is not a number")
        return value


def _intervals(values: _Values, count: int) -> Iterator[Interval]:
    reached = -math.inf
    for _ in range(count):
        start, end, label = values.number(), values.number(), values.string()
        if min(start - reached, end - start) < -_ROUNDING_S:
            raise values.fault(f"the interval from {start:g} to {end:g} s is out of order")
        start = max(start, reached)
        if end > start:
            yield Interval(start, end, label)
            reached = end


def _points(values: _Values, count: int) -> Iterator[Interval]:
    for _ in range(count):
        time = values.number()
        yield Interval(time, time, values.string())


def parse_textgrid(text: str, source: str) -> dict[str, list[Interval]]:
    """The tiers of a TextGrid by name. A point is an interval that ends where it starts.

    Intervals without length are dropped and overlaps from rounding are trimmed; gaps stay.
    Of tiers with the same name, the first is kept.
    """
    if not re.match(r'\s*(File type\s*=\s*)?"ooTextFile[^"]*"\s*(Object class\s*=\s*)?"TextGrid"', text):
        raise CorpusError(f"{source} is not a TextGrid. In Praat, choose 'Save as text file'.")
    values = _Values(text, source)
    values.string(), values.string(), values.number(), values.number()
    tiers: dict[str, list[Interval]] = {}
    for _ in range(0 if "<absent>" in text[:300] else int(values.number())):
        kind, name = values.string(), values.string()
        if kind not in ("IntervalTier", "TextTier"):
            raise values.fault(f"expected a tier, but found {kind[:40]!r}")
        values.number(), values.number()
        read = _intervals if kind == "IntervalTier" else _points
        tiers.setdefault(name, list(read(values, int(values.number()))))
    return tiers


def read_textgrid(path: PathLike) -> dict[str, list[Interval]]:
    """Read a TextGrid file in any encoding; see `parse_textgrid`."""
    return parse_textgrid(read_text(path), str(path))
