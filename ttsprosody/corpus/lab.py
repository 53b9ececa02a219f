"""Reading HTK and Festival label files."""

import re

from ttsprosody.core.errors import CorpusError
from ttsprosody.core.textgrid import Interval

_NUMBER = r"(\d+(?:[.,]\d*)?(?:[eE][-+]?\d{1,2})?)"
# Audacity's labels stand after a tab and may hold spaces, where HTK has a score or a second label.
_HTK_LINE = re.compile(rf"{_NUMBER}\s+{_NUMBER}(?:\s+((?<=\t)\S[^\t]*|\S+).*)?")
_FESTIVAL_LINE = re.compile(rf"{_NUMBER}\s+-?\d+(?:\s+([^\s;]+).*)?")
_CONTEXT = re.compile(r"[^-]+-([^+]+)\+.+")
_HTK_UNITS_PER_S = 1e7
_LATEST_PLAUSIBLE_S = 100_000


def parse_lab(text: str, source: str) -> list[Interval] | None:
    """The intervals of a ``.lab`` file, or None if it is a plain transcript, as aligners' inputs are.

    HTK lines are ``start end label``, in units of 100 ns or in seconds; of a label in context, such as
    ``a^b-c+d``, the centre is taken. Festival lines are ``end colour label``, after a line with ``#``.
    """
    lines = [(number, line.strip()) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    header = next((index + 1 for index, (_, line) in enumerate(lines) if line == "#"), 0)
    pattern, lines = _FESTIVAL_LINE if header else _HTK_LINE, lines[header:]
    matches = [pattern.fullmatch(line) for _, line in lines]
    if not header and sum(map(bool, matches)) <= max(len(lines) / 2, 1):
        return None
    intervals: list[Interval] = []
    for (number, line), match in zip(lines, matches, strict=True):
        reached = intervals[-1].end if intervals else 0.0
        if match:
            times = [float(written.replace(",", ".")) for written in match.groups()[:-1]]
            start, end = [reached, *times][-2:]
        if not match or end < max(start, reached):
            form = "end colour label" if header else "start end label"
            raise CorpusError(f"{source}, line {number}: {line[:60]!r} is not '{form}' in order of time.")
        label = match[pattern.groups] or ""
        centre = _CONTEXT.fullmatch(label)
        intervals.append(Interval(max(start, reached), end, centre[1] if centre else label))
    unit = _HTK_UNITS_PER_S if intervals and intervals[-1].end > _LATEST_PLAUSIBLE_S else 1
    return [Interval(start / unit, end / unit, label) for start, end, label in intervals if end > start]
